"""The undirected graph on which connectivity is computed, and the figures that either method returns."""

from collections import defaultdict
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
    links = np.flatnonzero(~takes_part & (network.start != network.end))
    start, end = network.start[links], network.end[links]
    nodes, others, links = np.concatenate([start, end]), np.concatenate([end, start]), np.tile(links, 2)
    least = np.full(len(network.through), np.inf)
    np.minimum.at(least, nodes, network.length_km[links])
    shortest = ~network.through[nodes] & (network.length_km[links] == least[nodes])
    tied = shortest & (np.bincount(nodes[shortest], minlength=len(least))[nodes] > 1)
    takes_part[links[shortest & ~tied]] = True
    # Ties go by id, so that the order of rows does not matter.
    ranks = defaultdict(list)
    for node, other, link in zip(nodes[tied].tolist(), others[tied].tolist(), links[tied].tolist(), strict=True):
        ranks[node].append((natural_key(network.node_ids[other]), natural_key(network.link_ids[link]), link))
    takes_part[[min(rivals)[-1] for rivals in ranks.values()]] = True
    return takes_part
