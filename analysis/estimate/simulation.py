"""The probability of reaching each node from an origin, by sampling."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.graph import Figures, Graph
from analysis.connectivity.sampling import sample
from analysis.estimate.lattice import Lattice
from analysis.progress import Progress
from analysis.text import tr


def graph_of_lattice(lattice: Lattice, safety: Floats) -> Graph:
    count = len(lattice.xy)
    return Graph(lattice.start, lattice.end, safety, np.zeros(count, bool), np.zeros(count))


def simulate(
    graph: Graph, origin: int, places: Ints, trials: int, seed: int, workers: int | None, progress: Progress
) -> Figures:
    """Sampled with the origin as the only facility, so that 1 - `cut_off` is R."""
    nodes = np.arange(graph.node_count)
    graph = replace(graph, facility=nodes == origin, population=np.zeros(len(nodes)))
    for tally in sample(graph, places, trials, seed, workers, progress):
        progress(tally.trials / trials, tr("{trials:,} earthquakes sampled", trials=tally.trials))
    return tally.figures()
