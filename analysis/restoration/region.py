"""A network made ready for restorations: its normal state, and its traffic under any damage."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.kernels.union_find import label_parts
from analysis.network import Network
from analysis.progress import Progress
from analysis.restoration.layout import CLOSED, Land
from analysis.restoration.routes import Routes
from analysis.restoration.states import with_normal_figures
from analysis.traffic.incremental import (
    IncrementalModel,
    assign,
    empty_roads,
    incremental_model,
    load_increment,
    new_room,
    update_speeds,
)

# About a twentieth of a second of loading; larger assignments are cut into calls of this size, for Cancel.
_ARCS_A_CALL = 5_000_000


@dataclass(frozen=True, eq=False)
class Traffic:
    mean_hours: float
    volume: Floats  # by link


class _Rooms(threading.local):
    room: Any = None

    def __reduce__(self) -> tuple[Any, ...]:
        return _Rooms, ()


@dataclass(frozen=True, eq=False)
class Region:
    network: Network
    land: Land
    model: IncrementalModel
    normal_zone: Ints  # by node
    by_initial_work: bool
    normal: Traffic
    _rooms: _Rooms = field(default_factory=_Rooms)

    @cached_property
    def capacity(self) -> Floats:
        """By link: that of its wider direction."""
        capacity = self.network.capacity
        return np.where(self.network.one_way, capacity[:, 0], capacity.max(axis=1, initial=0))

    @property
    def has_demand(self) -> bool:
        return len(self.land.trips) > 0

    def traffic(self, level: Ints, progress: Progress) -> Traffic:
        """Incremental assignment of the normal OD table, given each link's level as int8."""
        model, rooms = self.model, self._rooms
        if rooms.room is None:
            rooms.room = new_room(model)
        room, origins = rooms.room, len(model.pairs.origins)
        at_once = max(1, _ARCS_A_CALL // (len(model.km) + 1))
        progress.check()
        if origins * model.increments <= at_once:
            hours = assign(model, level, room)[0]
        else:
            empty_roads(room)
            for _ in range(model.increments):
                update_speeds(model, level, room)
                for first in range(0, origins, at_once):
                    progress.check()
                    load_increment(model, room, first, min(first + at_once, origins))
            hours = update_speeds(model, level, room)
        return Traffic(hours, room.flow[:, 0] + room.flow[:, 1])

    def zones(self, level: Ints) -> Ints:
        """By node: its zone, numbered from 0 in order of their first nodes."""
        return _parts(self.network, level != CLOSED)


def region_of(
    network: Network,
    closed: Sequence[str] = (),
    by_initial_work: bool = False,
    increments: int = 10,
    progress: Progress | None = None,
) -> Region:
    model = incremental_model(network, increments)
    arcs, pairs, nodes = model.arcs, model.pairs, network.node_count
    barred = np.zeros(network.link_count, bool)
    barred[network.find_links(closed, "closed")] = True
    zone = _parts(network, np.ones(network.link_count, bool))
    facility = network.opportunities > 0
    if not facility.any():
        facility[largest_of_each(zone, network.population)] = True
    land = Land(
        network.start.astype(np.int64),
        network.end.astype(np.int64),
        barred,
        network.population.copy(),
        facility,
        network.through.copy(),
        arcs.first.astype(np.int64),
        np.searchsorted(pairs.origin, np.arange(nodes + 1)).astype(np.int64),
        arcs.head.astype(np.int64),
        arcs.link.astype(np.int64),
        pairs.destination.astype(np.int64),
        pairs.trips,
        bool(network.one_way.any() or not network.through.all()),
        0.0,
        0.0,
        0.0,
    )
    # The window draws the crews' routes itself, and must not be the one to wait for the compiler.
    Routes(network).between(0, 0, barred)
    region = Region(network, with_normal_figures(land), model, zone, by_initial_work, Traffic(0.0, np.zeros(0)))
    return replace(region, normal=region.traffic(np.zeros(network.link_count, np.int8), progress or Progress()))


def largest_of_each(group: Ints, *sizes: Any) -> Ints:
    """For each group, numbered from 0, its largest member: by the first size, then the next, then the first listed."""
    order = np.lexsort((*(-size for size in reversed(sizes)), group))
    return order[np.unique(group[order], return_index=True)[1]]


def _parts(network: Network, is_open: Flags) -> Ints:
    return label_parts(network.node_count, network.start.copy(), network.end.copy(), is_open)[1]
