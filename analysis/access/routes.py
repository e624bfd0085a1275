"""The network as the access kernels want it, and their work split into short tasks."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from analysis.access.kernels import add_access, add_reopening_gains, nearest_first
from analysis.access.lanes import zero_rows
from analysis.arrays import Array, Floats, Ints
from analysis.batches import map_ordered
from analysis.network import Network
from analysis.progress import Progress

# Work counts nodes and arcs, once for each facility and each group of 32 earthquakes.
TASK_WORK = 4_000_000
# Orders are kept up to this many entries. Beyond it each task finds its own, so memory never grows as nodes squared.
_MOST_KEPT = 2**23


@dataclass(frozen=True, eq=False)
class Routes:
    arcs: tuple[Array, Array, Array, Floats, Array]
    roots: Array  # the facilities' nodes
    sizes: Floats  # their opportunities
    link_count: int
    orders: Array | None = None  # [facility, rank]: nodes, the nearest first

    @property
    def node_count(self) -> int:
        return len(self.arcs[4])

    @property
    def size(self) -> int:
        return self.node_count + len(self.arcs[1])

    @property
    def work(self) -> int:
        """Of one group of earthquakes."""
        return self.size * max(len(self.roots), 1)

    @property
    def links(self) -> Ints:
        """Those that a route could use."""
        return np.unique(self.arcs[2]).astype(np.int64)

    def shares(self, effort: float = 1.0) -> list[slice]:
        """The facilities in runs that make short tasks, for a kernel with `effort` times the usual work."""
        step = max(int(TASK_WORK / (self.size * effort)), 1)
        return [slice(at, at + step) for at in range(0, max(len(self.roots), 1), step)]

    def access(self, is_open: Array, share: slice) -> Floats:
        """[group, node, lane]: the access to a share of the facilities, given is_open[group, link]."""
        access = zero_rows(len(is_open), self.node_count)
        add_access(self.arcs, is_open, self._orders(share), self.sizes[share], zero_rows(self.node_count), access)
        return access

    def reopening_gains(self, is_open: Array, share: slice, weights: Floats) -> Floats:
        """By link: the weighted access gained by reopening it alone, summed over the earthquakes that closed it."""
        gains, rows = np.zeros(self.link_count), zero_rows(3, self.node_count)
        add_reopening_gains(self.arcs, is_open, self._orders(share), self.sizes[share], weights, rows, gains)
        return gains

    def _orders(self, share: slice) -> Array:
        return _search(self, share)[0] if self.orders is None else self.orders[share]


def routes_to(
    network: Network,
    sizes: Floats,
    decay: float,
    impedance: Literal["km", "minutes"],
    workers: int | None,
    progress: Progress,
    *,
    outwards: bool = False,
) -> tuple[Routes, Floats]:
    """The routes to the nodes with a size above 0 (or `outwards` from them), and each node's intact access."""
    real = network.start != network.end
    forward, back = np.flatnonzero(real), np.flatnonzero(real & ~network.one_way)
    tail = np.concatenate([network.start[forward], network.end[back]])
    head = np.concatenate([network.end[forward], network.start[back]])
    if outwards:
        tail, head = head, tail
    costs = network.route_km if impedance == "km" else network.minutes
    factor = np.exp(-decay * np.concatenate([costs[forward, 0], costs[back, 1]]))
    order = np.argsort(head, kind="stable")
    starts = np.searchsorted(head[order], np.arange(network.node_count + 1))
    links = np.concatenate([forward, back])
    # Unsigned, because numba then skips its test for negative indices.
    first, tails, link_of = (a.astype(np.uint32) for a in (starts, tail[order], links[order]))
    arcs = first, tails, link_of, factor[order], network.through.copy()
    roots = np.flatnonzero(sizes > 0).astype(np.uint32)
    routes = Routes(arcs, roots, sizes[roots].astype(float), network.link_count)

    keep = len(roots) * network.node_count <= _MOST_KEPT
    intact, kept, shares = np.zeros(network.node_count), [], routes.shares()
    for done, (orders, access) in enumerate(map_ordered(_search, routes, shares, workers, progress)):
        progress(done / len(shares))
        intact += access
        kept += [orders] * keep
    return Routes(arcs, roots, routes.sizes, network.link_count, np.concatenate(kept) if keep else None), intact


def _search(routes: Routes, share: slice) -> tuple[Array, Floats]:
    roots = routes.roots[share]
    orders, intact = np.empty((len(roots), routes.node_count), np.uint32), np.zeros(routes.node_count)
    nearest_first(routes.arcs, roots, routes.sizes[share], orders, intact)
    return orders, intact
