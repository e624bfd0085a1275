"""Masuya and Saito's rule: tie every cluster to the largest, ring by ring, by its link most likely to cut."""

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.clusters import clusters_at, natural_threshold
from analysis.connectivity.graph import Graph
from analysis.progress import Progress
from analysis.strengthen.limits import Limits
from analysis.strengthen.objective import Choice

# Exact probabilities that differ beyond this many decimals differ only by rounding.
_DECIMALS = 11


class ClusterRule:
    def __init__(self, graph: Graph, places: Ints, cut: Floats, linkage: Floats, candidates: Ints) -> None:
        self._graph, self._linkage = graph, linkage
        self._place_of = _nearest_places(graph, places, cut)
        self._links = candidates[np.argsort(-cut[candidates].round(_DECIMALS), kind="stable")]

    def at_threshold(self, threshold: float | None, limits: Limits) -> tuple[Choice, float]:
        """The links, inner rings first for as far as the limits allow, and the threshold used."""
        threshold = natural_threshold(self._linkage) if threshold is None else threshold
        links = self.joining(clusters_at(self._linkage, threshold))
        fitting = int(np.searchsorted(np.cumsum(limits.cost[list(links)]), limits.ceiling, "right"))
        return links[: min(fitting, limits.count)], threshold

    def within(self, limits: Limits, progress: Progress) -> tuple[Choice, float]:
        """The links of the most clusters that can be joined within the limits, and a threshold that cuts them."""
        steps = len(self._linkage)
        heights = np.concatenate([[0.0], self._linkage[:, 2], [1.0]])
        # Merges of equal height must be told apart, so the dendrogram is cut by step.
        by_step = np.column_stack([self._linkage[:, :2], np.arange(1, steps + 1), self._linkage[:, 3]])
        best: tuple[Choice, int] = ((), steps)
        for merges in range(steps - 1, -1, -1):
            progress.check()
            if heights[merges + 1] <= 10.0**-_DECIMALS:
                break
            links = self.joining(clusters_at(by_step, merges))
            if limits.allow(links) and len(links) > len(best[0]):
                best = links, merges
        return best[0], float(heights[best[1] : best[1] + 2].mean())

    def joining(self, cluster_of_place: Ints) -> Choice:
        cluster = np.append(cluster_of_place, 0)[self._place_of]
        sizes = np.bincount(cluster)
        a, b = cluster[self._graph.start[self._links]], cluster[self._graph.end[self._links]]
        links, a, b = self._links[a != b], a[a != b], b[a != b]
        attached = np.zeros(len(sizes), bool)
        attached[1 + np.argmax(sizes[1:])] = True
        chosen: list[int] = []
        while (crossing := np.flatnonzero(attached[a] != attached[b])).size:
            ring, firsts = np.unique(np.where(attached[a], b, a)[crossing], return_index=True)
            chosen += links[crossing[np.sort(firsts)]].tolist()
            attached[ring] = True
        return tuple(chosen)


def _nearest_places(graph: Graph, places: Ints, cut: Floats) -> Ints:
    """By node: the place that single linkage along the links would join it to first, or -1 if none."""
    place_of = np.full(graph.node_count, -1)
    place_of[places] = np.arange(len(places))
    if len(places) == graph.node_count:
        return place_of
    from scipy.cluster.hierarchy import DisjointSet

    groups, owner = DisjointSet(range(graph.node_count)), place_of.tolist()
    order = np.lexsort((-graph.safety, cut))
    for start, end in zip(graph.start[order].tolist(), graph.end[order].tolist(), strict=True):
        owners = owner[groups[start]], owner[groups[end]]
        if min(owners) < 0:
            groups.merge(start, end)
            owner[groups[start]] = max(owners)
    return np.array([owner[groups[node]] for node in range(graph.node_count)])
