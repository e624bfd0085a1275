"""How access falls with distance, and the settings of the access study."""

import math
from typing import Annotated, Literal

from pydantic import Field

from analysis.parameters import About
from analysis.result import show_number
from analysis.settings import Settings
from analysis.text import mark, tr

PAPER_DECAY = 0.05


class DecaySettings(Settings):
    halves_every: Annotated[
        float | None,
        Field(ge=1e-6),
        About(
            mark("Access halves every"),
            mark("A facility this far away counts half as much as one at home. It takes the place of the decay."),
            unit=mark("km or min"),
            blank=mark("by the decay"),
        ),
    ] = None
    decay: Annotated[
        float,
        Field(ge=0, le=1e6),
        About(
            mark("Decay"),
            mark("How fast a facility's worth falls along the route. At 0.05 it halves every 13.9 km or minutes."),
            unit=mark("per km or min"),
            advanced=True,
        ),
    ] = PAPER_DECAY
    impedance: Annotated[
        Literal["km", "minutes"],
        About(
            mark("Measure routes by"),
            mark("A route's length, or the time to drive it on empty roads."),
            choices={"km": mark("Kilometres"), "minutes": mark("Minutes")},
        ),
    ] = "km"

    @property
    def decay_in_force(self) -> float:
        return self.decay if self.halves_every is None else math.log(2) / self.halves_every

    def decay_assumption(self) -> str:
        if not self.decay_in_force:
            return tr("With no decay, every facility that can be reached counts in full.")
        half, decay = show_number(math.log(2) / self.decay_in_force), show_number(self.decay_in_force)
        if self.impedance == "km":
            sentence = tr("Access halves every {half} km along the shortest open route (a decay of {decay} per km).")
        else:
            sentence = tr("Access halves every {half} minutes on empty roads (a decay of {decay} per minute).")
        return sentence.format(half=half, decay=decay)

    def decay_warnings(self) -> list[str]:
        if self.halves_every is None or self.decay == PAPER_DECAY:
            return []
        return [tr("The decay of {decay:g} was not used, because “Access halves every” is set.", decay=self.decay)]


class AccessSettings(DecaySettings):
    method: Annotated[
        Literal["auto", "exact", "sample"],
        About(
            mark("Method"),
            mark("The exact method tries every pattern of failures, so it suits networks of up to about 25 links."),
            choices={"auto": mark("Exact if quick"), "exact": mark("Exact"), "sample": mark("Sampling")},
        ),
    ] = "auto"
    curve: Annotated[
        bool,
        About(
            mark("Vary the safety"),
            mark("Also compute total access at several safeties per km, with and without hardened links."),
            advanced=True,
        ),
    ] = True
