"""The undirected graph on which connectivity is computed, and the figures that either method returns."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.network import Network
from analysis.text import natural_key, tr


@dataclass(frozen=True, eq=False)
class Graph:
    """Numbered as the network is. A link that takes no part appears as a loop, which joins and cuts nothing."""

    start: Ints  # by link
    end: Ints
    safety: Floats
    facility: Flags  # by node: has opportunities
    population: Floats

    @property
    def node_count(self) -> int:
        return len(self.facility)


@dataclass(frozen=True, eq=False)
class Figures:
    regions: Floats  # [count]: the probability of exactly that many regions, for counts 0 to node_count
    cut: Floats  # by link
    cut_off: Floats  # by node; 1 everywhere if no node is a facility
    connected: Floats  # [place, place], symmetric, with 1 on the diagonal

    @property
    def mean_regions(self) -> float:
        return float(self.regions @ np.arange(len(self.regions)))


def graph_of(network: Network, safety: Floats) -> Graph:
    end = np.where(_takes_part(network), network.end, network.start)
    return Graph(network.start.copy(), end, safety, network.opportunities > 0, network.population.copy())


def graph_assumptions(network: Network) -> list[str]:
    notes = [tr("Direction is ignored: a one-way link joins its ends like any other.")] * bool(network.one_way.any())
    if centroids := np.count_nonzero(~network.through):
        notes.append(
            tr(
                "Nodes with no through traffic ({count:,}) hang on their shortest link alone, so that they cannot"
                " bridge two roads. Their other links take no part.",
                count=centroids,
            )
        )
    return notes


def _takes_part(network: Network) -> Flags:
    takes_part = network.through[network.start] & network.through[network.end]
    shortest: dict[int, tuple[tuple[object, ...], int]] = {}
    for link in np.flatnonzero(~takes_part & (network.start != network.end)).tolist():
        ends = int(network.start[link]), int(network.end[link])
        for node, other in (ends, ends[::-1]):
            if not network.through[node]:
                # Ties go by id, so that the order of rows does not matter.
                rank = (
                    network.length_km[link],
                    natural_key(network.node_ids[other]),
                    natural_key(network.link_ids[link]),
                )
                shortest[node] = min(shortest.get(node, (rank, link)), (rank, link))
    takes_part[[link for _, link in shortest.values()]] = True
    return takes_part
