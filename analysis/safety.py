"""Each link's probability of staying passable, and the rule that gave it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import TYPE_CHECKING, Annotated, Literal

import numpy as np
from pydantic import Field

from analysis.arrays import Floats, Ints
from analysis.result import Column, Measure
from analysis.text import mark, tr

if TYPE_CHECKING:
    from analysis.hazard.exposure import Exposure
    from analysis.network import Network
    from analysis.settings import Settings


@dataclass(frozen=True)
class SafetyRule:
    kind: Literal["per_km", "uniform", "damage_rate"] = "per_km"
    value: Annotated[float, Field(ge=0)] = 0.97

    def __post_init__(self) -> None:
        if self.kind != "damage_rate" and self.value > 1:
            raise ValueError(tr("a safety must be at most 1"))

    def apply(self, length_km: Floats) -> Floats:
        if self.kind == "uniform":
            return np.full(len(length_km), float(self.value))
        return np.exp(-self.value * length_km) if self.kind == "damage_rate" else self.value**length_km

    def __str__(self) -> str:
        if self.kind == "uniform":
            return tr("{value:g} for every link", value=self.value)
        if self.kind == "damage_rate":
            return tr("{value:g} closures per km", value=self.value)
        return tr("{value:g} per km", value=self.value)


class Source(IntEnum):
    """The rules, strongest first."""

    CLOSED = 0
    HARDENED = 1
    OVERRIDE = 2
    OWN = 3
    HAZARD = 4
    PROJECT = 5


SAFETY = Measure(
    "safety", mark("Safety"), mark("Probability that the link stays passable."), style="share", colours="low is bad"
)
SAFETY_RULE = Measure("safety_rule", mark("Safety comes from"), mark("The rule that gave the safety."), style="text")


@dataclass(frozen=True, eq=False)
class Safeties:
    values: Floats  # by link
    sources: Ints  # by link, a `Source`
    rule: SafetyRule  # the run's override, or else the project's rule
    hazard: Exposure | None = None  # unless the run overrides it

    def explain(self, source: int) -> str:
        return (
            tr("closed for this run"),
            tr("hardening"),
            tr("this run's setting ({rule})", rule=self.rule),
            tr("the link's own value"),
            tr("the hazard along the link"),
            tr("the project's rule ({rule})", rule=self.rule),
        )[source]

    def columns(self) -> list[Column]:
        words = np.array([self.explain(source) for source in Source], object)
        return [Column(SAFETY, self.values), Column(SAFETY_RULE, words[self.sources])]

    def assumptions(self) -> list[str]:
        counts = np.bincount(self.sources, minlength=len(Source))
        shares = [tr("{rule}: {count:,}", rule=self.explain(s), count=counts[s]) for s in Source if counts[s]]
        return [
            tr("Each link fails as a whole, independently of the others. Nodes do not fail."),
            *([tr("Links by the source of their safety – {shares}.", shares="; ".join(shares))] if shares else []),
            *(self.hazard.assumptions() if self.hazard and counts[Source.HAZARD] else ()),
        ]

    def warnings(self) -> list[str]:
        return list(self.hazard.warnings()) if self.hazard else []


def safeties(network: Network, settings: Settings | None = None) -> Safeties:
    """The safeties in force for a run, or with no settings those of the project itself."""
    override = _override(settings) if settings else None
    closed = network.find_links(settings.closed if settings else (), "closed")
    found = resolve(
        network.length_km,
        network.own_safety,
        network.hazard.safety,
        network.hardened,
        network.safety_rule,
        override,
        closed,
    )
    return found if override else replace(found, hazard=network.hazard)


def resolve(
    length_km: Floats,
    own: Floats,
    hazard: Floats,
    hardened: np.ndarray,
    project_rule: SafetyRule,
    override: SafetyRule | None = None,
    closed: Ints | None = None,
) -> Safeties:
    """Apply the rules from the weakest up. `own` and `hazard` are NaN where they do not apply."""
    rule = override or project_rule
    values = rule.apply(length_km)
    sources = np.full(len(values), Source.OVERRIDE if override else Source.PROJECT, np.int8)
    if not override:
        for source, given in ((Source.HAZARD, hazard), (Source.OWN, own)):
            applies = ~np.isnan(given)
            values[applies], sources[applies] = given[applies], source
    values[hardened], sources[hardened] = 1.0, Source.HARDENED
    if closed is not None:
        values[closed], sources[closed] = 0.0, Source.CLOSED
    return Safeties(values, sources, rule)


def _override(settings: Settings) -> SafetyRule | None:
    if settings.safety is not None:
        return SafetyRule("uniform", settings.safety)
    if settings.safety_per_km is not None:
        return SafetyRule("per_km", settings.safety_per_km)
    if settings.damage_rate is not None:
        return SafetyRule("damage_rate", settings.damage_rate)
    return None
