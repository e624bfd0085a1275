"""From a project to the arrays that studies read."""

from collections.abc import Iterable
from operator import attrgetter
from typing import Any

import numpy as np

from analysis.arrays import Array, Floats
from analysis.network import Demand, Depots, Network
from projects.exposure import damage_of, exposure_of
from projects.geometry import length_km
from projects.model import Project


def snapshot(project: Project) -> Network:
    nodes, links, number = project.nodes, project.links, project.nodes.positions
    length = np.array([length_km(project, link) for link in links], float)
    speed = _column(links, "speed")

    def both_ways(name: str, forward: Floats) -> Floats:
        return np.column_stack([forward, _filled(_column(links, f"back_{name}"), forward)])

    route_km = both_ways("length_km", length)
    own_minutes = both_ways("minutes", _column(links, "minutes"))
    xy = np.column_stack([_column(nodes, "x"), _column(nodes, "y")]) * project.km_per_unit
    return Network(
        node_ids=tuple(node.id for node in nodes),
        node_labels=tuple(node.label for node in nodes),
        xy=np.full_like(xy, np.nan) if project.schematic else xy,
        population=_column(nodes, "population"),
        opportunities=_column(nodes, "opportunities"),
        through=_column(nodes, "through", bool),
        link_ids=tuple(link.id for link in links),
        link_names=tuple(link.name for link in links),
        start=np.array([number[link.start] for link in links], np.int32),
        end=np.array([number[link.end] for link in links], np.int32),
        length_km=length,
        own_safety=_column(links, "safety"),
        hardened=_column(links, "hardened", bool),
        one_way=_column(links, "one_way", bool),
        speed=speed,
        min_speed=np.minimum(_column(links, "min_speed"), speed),
        cost=_filled(_column(links, "cost"), length),
        count=_column(links, "count"),
        capacity=both_ways("capacity", _column(links, "capacity")),
        minutes=_filled(own_minutes, 60 * route_km / speed[:, None]),
        route_km=route_km,
        b=both_ways("b", _column(links, "b")),
        power=both_ways("power", _column(links, "power")),
        toll=both_ways("toll", _column(links, "toll")),
        demand=_demand(project),
        depots=Depots(
            np.array([number[depot.node] for depot in project.depots], np.int32),
            _column(project.depots, "crews", np.int32),
            _column(project.depots, "from_day"),
        ),
        safety_rule=project.safety_rule,
        hazard=exposure_of(project, links.rows, length),
        scenarios=tuple(damage_of(project, scenario) for scenario in project.scenarios),
    )


def _column(records: Iterable[Any], name: str, dtype: Any = float) -> Array:
    """None becomes NaN."""
    return np.array(list(map(attrgetter(name), records)), dtype)


def _filled(values: Floats, fallback: Floats) -> Floats:
    return np.where(np.isnan(values), fallback, values)


def _demand(project: Project) -> Demand:
    number, rows = project.nodes.positions, project.demand.values()
    origin = np.repeat(np.array([number[id] for id in project.demand], np.int32), [len(row) for row in rows])
    destination = np.array([number[id] for row in rows for id in row], np.int32)
    trips = np.array([trips for row in rows for trips in row.values()], float)
    order = np.lexsort((destination, origin))
    order = order[trips[order] > 0]
    return Demand(origin[order], destination[order], trips[order])
