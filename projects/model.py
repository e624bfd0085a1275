"""The user's document. It is immutable: an edit makes a new project that shares all it did not change."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field

from analysis.safety import SafetyRule
from analysis.study import studies
from projects.drill import Drill
from projects.hazard import Hazard, Scenario
from projects.records import Items, NewId, Point, Record
from projects.roads import HUGE, Depot, Link, Node

if TYPE_CHECKING:
    from analysis.network import Network

# Vehicles per hour by origin, then by destination. Pairs with no trips, and origins with no pairs, are left out.
Trips = Mapping[str, Mapping[str, Annotated[float, Field(ge=0, le=HUGE)]]]


@dataclass(frozen=True)
class Picture(Record):
    """A map to trace. (x, y) is its top left corner, and `pixel` one pixel's width, in the project's coordinates."""

    data: bytes  # the image file as it was
    x: float = 0.0
    y: float = 0.0
    pixel: Annotated[float, Field(gt=0)] = 1.0
    opacity: Annotated[float, Field(ge=0, le=1)] = 0.7


@dataclass(frozen=True, slots=True)
class Outline(Record):
    """A coastline or boundary behind the network. One that ends where it starts is filled as land."""

    points: tuple[Point, ...]
    name: str = ""

    @property
    def is_land(self) -> bool:
        return len(self.points) > 3 and self.points[0] == self.points[-1]


@dataclass(frozen=True)
class Project(Record):
    """Coordinates are always on a plane, x east and y north, in units of `km_per_unit`."""

    name: str = ""
    description: str = ""
    km_per_unit: Annotated[float, Field(gt=0)] = 1.0
    crs: str = ""  # where the plane lies on the Earth, in any form that PROJ reads; empty if unknown
    schematic: bool = False  # the positions were laid out by the program, and say nothing about the ground
    safety_rule: SafetyRule = field(default_factory=SafetyRule)
    settings: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # by study: those changed, as JSON values
    nodes: Items[Node] = field(default_factory=Items)
    links: Items[Link] = field(default_factory=Items)
    demand: Trips = field(default_factory=dict)
    depots: tuple[Depot, ...] = ()
    hazard: Hazard = field(default_factory=Hazard)
    scenarios: tuple[Scenario, ...] = ()
    drills: tuple[Drill, ...] = ()
    outlines: tuple[Outline, ...] = ()
    picture: Picture | None = None

    def network(self) -> Network:
        """The arrays that studies read."""
        from projects.snapshot import snapshot

        return snapshot(self)

    def with_ids(self, node: NewId, link: NewId) -> Project:
        """Carry all that refers to nodes and links over to their new ids. The nodes and links are left as they are."""
        demand: dict[str, dict[str, float]] = {}
        for old_origin, row in self.demand.items():
            if origin := node(old_origin):
                for old_destination, trips in row.items():
                    if destination := node(old_destination):
                        merged = demand.setdefault(origin, {})
                        merged[destination] = merged.get(destination, 0.0) + trips
        return replace(
            self,
            demand=demand,
            depots=tuple(replace(depot, node=id) for depot in self.depots if (id := node(depot.node))),
            hazard=self.hazard.with_ids(node, link),
            scenarios=tuple(scenario.with_ids(node, link) for scenario in self.scenarios),
            drills=tuple(drill.with_ids(node, link) for drill in self.drills),
            settings={study: _settings_with_ids(study, given, node, link) for study, given in self.settings.items()},
        )


def _settings_with_ids(study: str, given: Mapping[str, Any], node: NewId, link: NewId) -> Mapping[str, Any]:
    changed = dict(given)
    for parameter in studies()[study].parameters if study in studies() else ():
        value = given.get(parameter.name)
        if parameter.about.refers and value:
            new_id = node if parameter.about.refers == "node" else link
            if isinstance(value, str):
                changed[parameter.name] = new_id(value) or parameter.default
            else:
                changed[parameter.name] = list(dict.fromkeys(id for old in value if (id := new_id(old))))
    return changed
