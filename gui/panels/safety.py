"""The project's rule for the safety of links."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from analysis.parameters import About, parameters_of
from analysis.result import show_share
from analysis.safety import SafetyRule
from analysis.text import mark, tr
from gui.docks import Panel
from gui.document import Document
from gui.forms import Form
from gui.widgets import button, column, holder, label, scrolling

_SHARE = Field(ge=0, le=1)
_EXAMPLE_KM = np.array([1.0, 5.0, 20.0])


@dataclass(frozen=True)
class _Fields:
    kind: Annotated[
        Literal["per_km", "uniform", "damage_rate"],
        About(
            mark("Rule"),
            mark("How a link's safety follows from its length."),
            choices={
                "per_km": mark("Safety per km"),
                "uniform": mark("All links alike"),
                "damage_rate": mark("Closures per km"),
            },
        ),
    ] = "per_km"
    per_km: Annotated[float, _SHARE, About(mark("Safety per km"), mark("Probability that one km stays passable."))] = (
        0.97
    )
    uniform: Annotated[float, _SHARE, About(mark("Safety"), mark("Probability that a link stays passable."))] = 0.9
    damage_rate: Annotated[
        float, Field(ge=0, le=1e6), About(mark("Closures per km"), mark("The mean number of closures on one km."))
    ] = 0.03


class SafetyPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.form = Form(parameters_of(_Fields).values(), self._edit)
        self._effect = label()
        self.presets = [
            button(text, partial(self._use, SafetyRule("per_km", value)), hint=hint)
            for value, text, hint in (
                (0.97, tr("0.97 per km: the default"), ""),
                (0.84, tr("0.84 per km: Tohoku, 2011"), tr("National roads in the area hit by the 2011 earthquake.")),
            )
        ]
        meaning = label(tr("A link's safety is the probability that it stays passable."))
        order = label(
            tr(
                "The first of these that applies gives a link its safety:\n1. A hardened link never fails.\n2. A safety"
                " set for one run.\n3. The link's own value.\n4. The hazard along the link.\n5. The rule above."
            ),
            faint=True,
        )
        self.setLayout(
            column(scrolling(holder(column(meaning, self.form, self._effect, *self.presets, order, None, margin=6))))
        )
        document.changed.connect(self.request_refresh)

    def refresh(self) -> None:
        rule = self._document.project.safety_rule
        self.form.hide_fields([name for name in parameters_of(_Fields) if name not in ("kind", rule.kind)])
        self.form.show_values({"kind": rule.kind, rule.kind: rule.value})
        a, b, c = map(show_share, rule.apply(_EXAMPLE_KM))
        self._effect.setText(tr("A link of 1 km then has {a}, of 5 km {b} and of 20 km {c}.", a=a, b=b, c=c))

    def _edit(self, name: str, value: Any) -> None:
        rule = self._document.project.safety_rule
        if name != "kind":
            self._use(replace(rule, value=value))
        elif value != rule.kind:
            self._use(SafetyRule(value, getattr(_Fields, value)))

    def _use(self, rule: SafetyRule) -> None:
        self._document.edit(tr("change the safety rule"), replace(self._document.project, safety_rule=rule))
