"""The way from a crew's depot to its site. It takes no time, so it matters only to the eye and to explanations."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Flags, Ints
from analysis.network import Network
from analysis.traffic.arcs import arcs_of
from analysis.traffic.trees import new_trees, shortest_tree

Leg = tuple[int, bool]  # a link, and whether it is driven from its start to its end

_MOST_KEPT = 256


class Routes:
    def __init__(self, network: Network) -> None:
        anywhere = replace(network, one_way=np.zeros_like(network.one_way), through=np.ones_like(network.through))
        self._arcs = arcs_of(anywhere)
        self._km = network.length_km[self._arcs.link]
        self._trees = new_trees(self._arcs, 1)
        self._via: dict[tuple[int, bytes], Ints] = {}

    def between(self, depot: int, node: int, closed: Flags) -> list[Leg] | None:
        """The shortest of the routes with the fewest closed links; None if no road leads there at all."""
        arcs, key = self._arcs, (depot, np.packbits(closed).tobytes())
        if key not in self._via:
            if len(self._via) > _MOST_KEPT:
                self._via.clear()
            self._trees.size[0] = 0
            shortest_tree(arcs, self._km + closed[arcs.link] * (self._km.sum() + 1), int(depot), self._trees, 0)
            self._via[key] = np.where(np.isfinite(self._trees.label[:-1]), self._trees.via[0].astype(np.int64), -1)
        via, legs = self._via[key], []
        while node != depot:
            if (arc := via[node]) < 0:
                return None
            legs.append((int(arcs.link[arc]), not arcs.direction[arc]))
            node = arcs.tail[arc]
        return legs[::-1]
