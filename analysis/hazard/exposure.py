"""The hazard along each link, and damage that has been placed on it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.hazard.fragility import acceleration_from_intensity, bridge_chances, segment_chances
from analysis.hazard.model import CLOSES, FIRST_CLOSED_STATE, IZU_ROWS, DamageModel
from analysis.text import tr


@dataclass(frozen=True, eq=False)
class Segments:
    """The shaking on every segment of some links, sorted by link and segment. NaN is where none is given."""

    link: Ints
    number: Ints  # from 1 at the link's start
    km: Floats
    intensity: Floats
    closures: Floats  # the mean number on the segment, in a zone that gives its own rate
    from_velocity: Flags  # the intensity was worked out from peak velocity

    @property
    def covered(self) -> Flags:
        return ~(np.isnan(self.intensity) & np.isnan(self.closures))


@dataclass(frozen=True, eq=False)
class Bridges:
    segment: Ints  # its row in `Segments`
    classes: Ints  # its place among the model's classes; -1 if unknown
    acceleration: Floats  # Sa(1.0 s) in g; NaN where none is given


def no_segments() -> Segments:
    whole, real = np.zeros(0, np.int32), np.zeros(0)
    return Segments(whole, whole, real, real, real, np.zeros(0, bool))


def no_bridges() -> Bridges:
    return Bridges(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))


@dataclass(frozen=True, eq=False)
class Exposure:
    """Make one with `expose`."""

    safety: Floats  # by link: the probability that nothing on it is closed; NaN where no hazard is given
    segments: Segments = field(default_factory=no_segments)
    bridges: Bridges = field(default_factory=no_bridges)
    chances: Floats = field(default_factory=lambda: np.zeros((0, 4)))  # by [segment, kind]
    bridge_chances: Floats = field(default_factory=lambda: np.zeros((0, 4)))  # by [bridge, state]: at least that state
    model: DamageModel = field(default_factory=DamageModel)
    drawn: bool = False  # the project has zones or shaking, whether or not they reach a road

    @property
    def given(self) -> bool:
        """Whether any link has a hazard."""
        return not np.isnan(self.safety).all()

    def assumptions(self) -> list[str]:
        segments, bridges, said = self.segments, self.bridges, []
        if not np.isnan(segments.intensity).all():
            said.append(
                tr(
                    "Damage for each intensity follows a table from the mountain roads of Izu in the 1978 earthquake."
                    " It may overstate damage on flat ground and on modern roads."
                )
                if self.model.rows == IZU_ROWS
                else tr("Damage for each intensity follows this project's own damage table.")
            )
        if segments.from_velocity.any():
            said.append(tr("Intensity is estimated from peak ground velocity, which holds from intensity 4 up."))
        if not np.isnan(segments.closures).all():
            said.append(tr("In a zone with its own rate, closures fall at random along the road."))
        shaken, measured = self._shaken_bridges(), ~np.isnan(bridges.acceleration)
        if shaken.any():
            said.append(
                tr(
                    "Bridges ({count:,}) follow Hazus curves for shaking; ground failure is left out."
                    " Extensive or complete damage closes one.",
                    count=shaken.sum(),
                )
            )
        if count := (shaken & ~measured).sum():
            said.append(tr("Bridges whose acceleration is only estimated from the intensity: {count:,}.", count=count))
        return said

    def warnings(self) -> list[str]:
        if not self.given:
            if self.drawn and len(self.safety):
                return [tr("The hazard covers none of the network, so it has no effect. Check where each lies.")]
            if len(self.bridges.segment):
                return [tr("The bridges have no effect until there is shaking: add a ShakeMap or intensity zones.")]
            return []
        said, outside = [], np.isnan(self.safety)
        if outside.any():
            said.append(
                tr(
                    "The hazard does not cover {count:,} of {total:,} links. They keep their own safety or the"
                    " project's rule, and sampled damage leaves them whole.",
                    count=outside.sum(),
                    total=len(outside),
                )
            )
        if km := self.segments.km[~self.segments.covered & ~outside[self.segments.link]].sum():
            said.append(tr("Links run out of the hazard for {km:,.1f} km, which is taken as undamaged.", km=km))
        shaken = self._shaken_bridges()
        if count := (shaken & (self.bridges.classes < 0)).sum():
            said.append(
                tr(
                    "Bridges with no known Hazus class: {count:,}. They are taken as {name}, and may well be weaker.",
                    count=count,
                    name=self.model.unknown_bridge,
                )
            )
        if count := (~shaken).sum():
            said.append(tr("Bridges where no shaking is given: {count:,}. They are taken as undamaged.", count=count))
        return said

    def _shaken_bridges(self) -> Flags:
        return ~(np.isnan(self.bridges.acceleration) & np.isnan(self.segments.intensity[self.bridges.segment]))


def expose(link_count: int, segments: Segments, bridges: Bridges, model: DamageModel, drawn: bool = False) -> Exposure:
    """The chances of damage, and from them each link's safety: that no segment and no bridge of it is closed."""
    chances = segment_chances(segments.intensity, segments.closures, segments.km, model)
    estimated = acceleration_from_intensity(segments.intensity[bridges.segment], model)
    acceleration = np.where(np.isnan(bridges.acceleration), estimated, bridges.acceleration)
    unknown = [known.name for known in model.bridge_classes].index(model.unknown_bridge)
    reached = bridge_chances(
        np.nan_to_num(acceleration), np.where(bridges.classes < 0, unknown, bridges.classes), model
    )

    bridge_link = segments.link[bridges.segment]
    safety = np.full(link_count, np.nan)
    safety[segments.link[segments.covered]] = safety[bridge_link[~np.isnan(acceleration)]] = 1.0
    np.multiply.at(safety, segments.link, np.maximum(1 - chances[:, np.array(CLOSES)].sum(axis=1), 0))
    np.multiply.at(safety, bridge_link, 1 - reached[:, FIRST_CLOSED_STATE])
    return Exposure(safety, segments, bridges, chances, reached, model, drawn)


@dataclass(frozen=True, eq=False)
class Damage:
    """One earthquake's damage, by site. A site is closed while it has clearing work left."""

    name: str
    link: Ints
    segment: Ints  # from 1 at the link's start
    clear_days: Floats
    repair_days: Floats
