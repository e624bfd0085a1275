"""Single sampled earthquakes, to look at one by one."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Flags, Ints
from analysis.connectivity.graph import Graph


@dataclass(frozen=True, eq=False)
class Earthquake:
    failed: Flags  # by link
    region: Ints  # by node: from 1, the largest first
    people_cut_off: float


def earthquake(graph: Graph, seed: int, number: int) -> Earthquake:
    # scipy, not a kernel: the window calls this directly and must never wait for the compiler.
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    failed = np.random.default_rng([seed, number]).random(len(graph.safety)) >= graph.safety
    ends = graph.start[~failed], graph.end[~failed]
    _, part = connected_components(coo_array((np.ones(len(ends[0])), ends), (graph.node_count,) * 2), directed=False)
    rank = np.argsort(np.argsort(-np.bincount(part), kind="stable"))
    unserved = ~np.isin(part, part[graph.facility])
    return Earthquake(failed, rank[part] + 1, float(graph.population[unserved].sum()))
