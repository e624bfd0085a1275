"""Nodes, links and depots. Files leave out values that equal these defaults, so a default never changes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated

from pydantic import Field

from analysis.parameters import About
from analysis.text import mark
from projects.records import Point, Record

# The middle of each class of the JMA scale, as people write it.
JMA_CLASSES = {
    **{"5-": 4.75, "5+": 5.25, "6-": 5.75, "6+": 6.25, "5弱": 4.75, "5強": 5.25, "6弱": 5.75, "6強": 6.25},
    **{"i": 1.0, "ii": 2.0, "iii": 3.0, "iv": 4.0, "v": 5.0, "vi": 6.0, "vii": 7.0},
}

# Far beyond any real value, yet small enough that no sum or power overflows.
HUGE = 1e12

_PER_HOUR = mark("veh/h")
_AS_FORWARD = mark("as forward")
_NOT_NEGATIVE = Field(ge=0, le=HUGE)
_POSITIVE = Field(gt=0, le=HUGE)
_COORDINATE = Field(ge=-HUGE, le=HUGE)


def _backward(label: str, unit: str = "") -> About:
    meaning = mark("The value from the link's end back to its start, where it differs.")
    return About(label, meaning, unit, blank=_AS_FORWARD, advanced=True)


@dataclass(frozen=True, slots=True)
class Node(Record):
    id: Annotated[str, Field(min_length=1), About(mark("Id"), mark("A short name that no other node has."))]
    name: Annotated[str, About(mark("Name"), mark("The town or junction, as shown on the map."))] = ""
    x: Annotated[float | None, _COORDINATE, About(mark("X"), mark("Position, eastwards."), advanced=True)] = None
    y: Annotated[float | None, _COORDINATE, About(mark("Y"), mark("Position, northwards."), advanced=True)] = None
    population: Annotated[
        float, _NOT_NEGATIVE, About(mark("Population"), mark("People who live at or near this node."))
    ] = 0.0
    opportunities: Annotated[
        float,
        _NOT_NEGATIVE,
        About(
            mark("Opportunities"),
            mark("What people need to reach here, such as hospital beds. Above 0, the node is a facility."),
        ),
    ] = 0.0
    through: Annotated[
        bool, About(mark("Through traffic"), mark("Off for a zone's centre, where trips only start and end."))
    ] = True
    extra: Mapping[str, str] = field(default_factory=dict)  # the user's other columns

    @property
    def label(self) -> str:
        return self.name or self.id


@dataclass(frozen=True, slots=True)
class Link(Record):
    id: Annotated[str, Field(min_length=1), About(mark("Id"), mark("A short name that no other link has."))]
    start: Annotated[str, Field(alias="from"), About(mark("From"), mark("The node it starts at."), refers="node")]
    end: Annotated[str, Field(alias="to"), About(mark("To"), mark("The node it ends at."), refers="node")]
    name: Annotated[str, About(mark("Name"), mark("The road's name or number."))] = ""
    length_km: Annotated[
        float | None,
        Field(ge=0, le=1e6),
        About(mark("Length"), mark("Follows the drawing unless you type one."), mark("km"), mark("as drawn")),
    ] = None
    safety: Annotated[
        float | None,
        Field(ge=0, le=1),
        About(mark("Safety"), mark("Probability that the link stays passable, from 0 to 1."), blank=mark("by rule")),
    ] = None
    hardened: Annotated[bool, About(mark("Hardened"), mark("A hardened link never fails."))] = False
    one_way: Annotated[bool, About(mark("One-way"), mark("Traffic runs only from its start to its end."))] = False
    capacity: Annotated[
        float, _POSITIVE, About(mark("Capacity"), mark("Vehicles per hour in each direction."), _PER_HOUR)
    ] = 1000.0
    speed: Annotated[float, _POSITIVE, About(mark("Speed"), mark("On the empty road."), mark("km/h"))] = 50.0
    min_speed: Annotated[
        float, _POSITIVE, About(mark("Lowest speed"), mark("On the jammed road."), mark("km/h"), advanced=True)
    ] = 5.0
    intensity: Annotated[
        float | None,
        Field(ge=0, le=7.5),
        About(
            mark("Intensity"),
            mark("Shaking on the JMA scale, such as 5.2, 5+ or 6-. It overrides hazard zones."),
            blank=mark("from the hazard"),
            words=JMA_CLASSES,
        ),
    ] = None
    cost: Annotated[
        float | None,
        _NOT_NEGATIVE,
        About(mark("Cost"), mark("Of strengthening it, in the unit of your budget."), blank=mark("its length")),
    ] = None
    count: Annotated[
        float | None,
        _NOT_NEGATIVE,
        About(mark("Counted traffic"), mark("Observed, in both directions together."), _PER_HOUR, advanced=True),
    ] = None
    minutes: Annotated[
        float | None,
        _NOT_NEGATIVE,
        About(mark("Free time"), mark("To drive the empty road."), mark("min"), mark("length / speed"), advanced=True),
    ] = None
    b: Annotated[
        float,
        _NOT_NEGATIVE,
        About(mark("Delay factor"), mark("The share by which time has grown at capacity."), advanced=True),
    ] = 0.15
    power: Annotated[
        float,
        Field(ge=0, le=100),
        About(mark("Delay power"), mark("How sharply time grows with traffic."), advanced=True),
    ] = 4.0
    toll: Annotated[
        float, _NOT_NEGATIVE, About(mark("Toll"), mark("For one vehicle, in any currency."), advanced=True)
    ] = 0.0
    back_capacity: Annotated[float | None, _POSITIVE, _backward(mark("Capacity back"), _PER_HOUR)] = None
    back_minutes: Annotated[float | None, _NOT_NEGATIVE, _backward(mark("Free time back"), mark("min"))] = None
    back_length_km: Annotated[float | None, _NOT_NEGATIVE, _backward(mark("Length back"), mark("km"))] = None
    back_b: Annotated[float | None, _NOT_NEGATIVE, _backward(mark("Delay factor back"))] = None
    back_power: Annotated[float | None, Field(ge=0, le=100), _backward(mark("Delay power back"))] = None
    back_toll: Annotated[float | None, _NOT_NEGATIVE, _backward(mark("Toll back"))] = None
    bends: tuple[Point, ...] = ()  # between its ends, from the start
    extra: Mapping[str, str] = field(default_factory=dict)  # the user's other columns


@dataclass(frozen=True, slots=True)
class Depot(Record):
    node: Annotated[str, About(mark("Node"), mark("Where the crews are based."), refers="node")]
    crews: Annotated[int, Field(ge=0, le=10_000), About(mark("Crews"), mark("How many it has from that day on."))] = 1
    from_day: Annotated[
        float, _NOT_NEGATIVE, About(mark("From day"), mark("Days after the earthquake at which this number starts."))
    ] = 0.0
