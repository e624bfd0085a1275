"""Incremental assignment (Yamada, Noda and Igarashi): load the OD table in equal parts, updating speeds after each.

    model = incremental_model(network)      # shared, never changed
    room = new_room(model)                  # one for each thread
    mean_hours, unserved = assign(model, level, room)       # from Python or from a kernel; flows in `room.flow`

The answer depends on `level` alone, never on what the room was last used for.
"""

from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.kernels import kernel
from analysis.network import Network
from analysis.traffic.arcs import Arcs, Pairs, arcs_of, by_arc, pairs_of
from analysis.traffic.trees import Trees, new_trees, shortest_tree

WHOLE, ONE_LANE, CLOSED = 0, 1, 2


class IncrementalModel(NamedTuple):
    arcs: Arcs
    pairs: Pairs
    km: Floats  # by arc
    speed: Floats  # km/h on the empty, undamaged road
    min_speed: Floats
    slowing: Floats  # km/h lost for each vehicle per hour
    link_count: int
    increments: int


class Room(NamedTuple):
    """What `assign` works in, and leaves its results in."""

    flow: Floats  # [link, direction], vehicles per hour
    arc_flow: Floats  # by arc
    hours: Floats  # by arc, at the present speeds; infinite if closed
    bound_for: Floats  # by node: trips on their way to it or beyond; all 0 between origins
    trees: Trees


def incremental_model(network: Network, increments: int = 10) -> IncrementalModel:
    arcs = arcs_of(network)
    km, hours = by_arc(arcs, network.route_km), by_arc(arcs, network.minutes) / 60
    speed = network.speed[arcs.link]
    # A link's own free time outranks its speed. With no length or no time it keeps its speed, over a length to suit.
    own_time = ~np.isclose(hours * speed, km, rtol=1e-12, atol=0)
    np.divide(km, hours, out=speed, where=own_time & (km > 0) & (hours > 0))
    km = np.where(own_time, hours * speed, km)
    min_speed = np.minimum(network.min_speed[arcs.link], speed)
    slowing = (speed - min_speed) / by_arc(arcs, network.capacity)
    return IncrementalModel(arcs, pairs_of(network), km, speed, min_speed, slowing, network.link_count, increments)


def new_room(model: IncrementalModel) -> Room:
    arcs = model.arcs
    return Room(
        np.zeros((model.link_count, 2)),
        np.zeros(len(arcs.tail)),
        np.zeros(len(arcs.tail)),
        np.zeros(len(arcs.relays)),
        new_trees(arcs, len(model.pairs.origins)),
    )


@kernel(_nrt=False)
def assign(model: IncrementalModel, level: Ints, room: Room) -> tuple[float, float]:
    """Mean hours on a link (0 with no traffic) and unserved trips, given each link's level. Fills `room.flow`."""
    empty_roads(room)
    unserved = 0.0
    for _ in range(model.increments):
        update_speeds(model, level, room)
        unserved = load_increment(model, room, 0, len(model.pairs.origins))
    return update_speeds(model, level, room), unserved


@kernel(_nrt=False)
def empty_roads(room: Room) -> None:
    for arc in range(len(room.arc_flow)):
        room.arc_flow[arc] = 0.0
    for slot in range(len(room.trees.size)):
        room.trees.size[slot] = 0


@kernel(_nrt=False)
def update_speeds(model: IncrementalModel, level: Ints, room: Room) -> float:
    """Set `room.hours` and `room.flow` from the arcs' flows. Returns the mean hours on a link."""
    vehicles = vehicle_hours = 0.0
    for arc in range(len(room.hours)):
        link, flow = model.arcs.link[arc], room.arc_flow[arc]
        room.flow[link, model.arcs.direction[arc]] = flow
        if level[link] >= CLOSED:
            room.hours[arc] = np.inf
            continue
        empty = model.speed[arc] if level[link] == WHOLE else (model.speed[arc] + model.min_speed[arc]) / 2
        room.hours[arc] = model.km[arc] / max(model.min_speed[arc], empty - model.slowing[arc] * flow)
        vehicles += flow
        vehicle_hours += flow * room.hours[arc]
    return vehicle_hours / vehicles if vehicles > 0 else 0.0


@kernel(_nrt=False)
def load_increment(model: IncrementalModel, room: Room, first_group: int, end_group: int) -> float:
    """Load one part of these origins' trips, a whole tree at a time. Returns all their trips that have no route."""
    pairs, trees, bound_for, tail = model.pairs, room.trees, room.bound_for, model.arcs.tail
    share, unserved = 1.0 / model.increments, 0.0
    for group in range(first_group, end_group):
        origin = np.int64(pairs.origins[group])
        slot = shortest_tree(model.arcs, room.hours, origin, trees, group)
        for number in range(pairs.first[group], pairs.first[group + 1]):
            pair = np.uint32(number)
            if trees.label[pairs.destination[pair]] < np.inf:
                bound_for[pairs.destination[pair]] = share * pairs.trips[pair]
            else:
                unserved += pairs.trips[pair]
        order, via = trees.order[slot], trees.via[slot]
        for place in range(np.int64(trees.size[slot]) - 1, 0, -1):
            node = order[np.uint32(place)]
            arc, trips = via[node], bound_for[node]
            room.arc_flow[arc] += trips
            bound_for[tail[arc]] += trips
            bound_for[node] = 0.0
        bound_for[origin] = 0.0
    return unserved
