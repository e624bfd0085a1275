"""A project's hazard, and its named damage scenarios."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Annotated, Self

from pydantic import Field

from analysis.errors import InputError
from analysis.hazard.model import DamageModel
from analysis.hazard.scale import COLOURS, OWN_RATE, intensity_class, legend
from analysis.parameters import About
from analysis.text import mark, tr
from projects.records import NewId, Point, Record
from projects.roads import HUGE, JMA_CLASSES

_DAYS = Field(ge=0, le=HUGE)


@dataclass(frozen=True, slots=True)
class Zone(Record):
    """An area with one intensity, or with its own rate of closures."""

    outline: tuple[Point, ...]
    holes: tuple[tuple[Point, ...], ...] = ()
    name: Annotated[str, About(mark("Name"), mark("What the zone is called on the map."))] = ""
    intensity: Annotated[
        float | None,
        Field(ge=0, le=7.5),
        About(
            mark("Intensity"),
            mark("Shaking on the JMA scale, such as 5.2, 5+ or 6-. Where zones overlap, the highest counts."),
            mark("JMA"),
            blank=mark("none"),
            words=JMA_CLASSES,
        ),
    ] = None
    closures_per_km: Annotated[
        float | None,
        Field(ge=0),
        About(
            mark("Closures"),
            mark("The mean number of closures on each km of road. It replaces the damage table's."),
            mark("per km"),
            mark("from the intensity"),
        ),
    ] = None

    def __post_init__(self) -> None:
        if any(len(ring) < 3 for ring in (self.outline, *self.holes)):
            raise InputError(tr("A zone needs at least three corners."))

    @property
    def colour(self) -> str:
        return OWN_RATE if self.intensity is None else COLOURS[intensity_class(self.intensity)]

    @property
    def severity(self) -> str:
        """What the zone does, in words for a legend."""
        if self.closures_per_km is not None:
            return tr("{rate:g} closures per km", rate=self.closures_per_km)
        return tr("No hazard") if self.intensity is None else tr("Intensity {value:g}", value=self.intensity)

    @property
    def is_mild(self) -> bool:
        """Whether maps leave it unfilled, since it would only dull them."""
        return self.colour == COLOURS[0] and not self.closures_per_km


def drawing_order(zones: Iterable[Zone]) -> list[Zone]:
    """The gravest last."""
    return sorted(zones, key=lambda zone: (zone.intensity is None, zone.intensity, zone.closures_per_km or 0))


def zone_legend(zones: Iterable[Zone]) -> dict[str, str]:
    """Labels and colours: each zone's own value where there are few, and otherwise the classes of the scale."""
    own = {zone.severity: zone.colour for zone in drawing_order(zones)}
    if len(own) <= len(COLOURS):
        return own
    classes = legend(range(len(COLOURS))) | {tr("Own rate of closures"): OWN_RATE}
    return {label: colour for label, colour in classes.items() if colour in own.values()}


@dataclass(frozen=True, slots=True)
class Shaking(Record):
    """Ground motion on a regular grid in the project's coordinates: row by row, northwards from (x, y)."""

    name: str
    x: float
    y: float
    step: Annotated[float, Field(gt=0)]
    velocity: tuple[tuple[float | None, ...], ...]  # peak, in cm/s; None where the source has none
    acceleration: tuple[tuple[float | None, ...], ...] = ()  # Sa(1.0 s), in g

    def __post_init__(self) -> None:
        grids = [grid for grid in (self.velocity, self.acceleration) if grid]
        if len({(len(grid), len(row)) for grid in grids for row in grid}) > 1:
            raise InputError(tr("The rows of a grid of shaking must all be as long as each other."))


@dataclass(frozen=True, slots=True)
class Bridge(Record):
    link: Annotated[str, About(mark("Link"), mark("The link that the bridge carries."), refers="link")]
    position: Annotated[
        float, Field(ge=0, le=1), About(mark("Position"), mark("From 0 at the link's start to 1 at its end."))
    ]
    hazus_class: str = ""  # such as HWB5; empty where unknown
    name: Annotated[str, About(mark("Name"), mark("What the bridge is called."))] = ""


@dataclass(frozen=True)
class Hazard(Record):
    zones: tuple[Zone, ...] = ()
    shaking: Shaking | None = None
    bridges: tuple[Bridge, ...] = ()
    model: DamageModel = field(default_factory=DamageModel)

    def with_ids(self, node: NewId, link: NewId) -> Self:
        return replace(self, bridges=tuple(replace(b, link=id) for b in self.bridges if (id := link(b.link))))


@dataclass(frozen=True, slots=True)
class Site(Record):
    link: Annotated[str, About(mark("Link"), mark("The damaged link."), refers="link")]
    segment: Annotated[
        int, Field(ge=1), About(mark("Segment"), mark("Which km of the link, counted from 1 at its start."))
    ] = 1
    clear_days: Annotated[
        float, _DAYS, About(mark("Clearing"), mark("Work to open one lane; 0 if one is open."), mark("crew-days"))
    ] = 0.0
    repair_days: Annotated[
        float, _DAYS, About(mark("Repair"), mark("Work to restore the road once a lane is open."), mark("crew-days"))
    ] = 0.0


@dataclass(frozen=True)
class Scenario(Record):
    name: str
    sites: tuple[Site, ...] = ()

    def with_ids(self, node: NewId, link: NewId) -> Self:
        return replace(self, sites=tuple(replace(s, link=id) for s in self.sites if (id := link(s.link))))
