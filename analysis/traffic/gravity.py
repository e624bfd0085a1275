"""An OD table from population: trip generation, the gravity model and Fratar's balancing."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.errors import InputError
from analysis.network import Demand, Network
from analysis.progress import Progress
from analysis.text import tr
from analysis.traffic.arcs import arcs_of, by_arc
from analysis.traffic.trees import new_trees, shortest_tree

# Nodes joined by a link of no length would otherwise attract each other without limit.
_SHORTEST_KM = 0.1
_BALANCED = 1e-9
_MOST_ROUNDS = 2000
# Rounds are also bounded by the cells they visit, for the sake of large tables that cannot be balanced.
_MOST_CELLS = 150_000_000


@dataclass(frozen=True, eq=False)
class Zones:
    """The nodes at which trips start and end, in the project's order."""

    node: Ints
    population: Floats  # with that of the lesser nodes gathered to it
    km: Floats  # [from, to] by the shortest route; infinite where there is none

    def demand(self, trips: Floats) -> Demand:
        origin, destination = np.nonzero(trips > 0)
        return Demand(self.node[origin], self.node[destination], trips[origin, destination])


def zones_of(network: Network, most: int, progress: Progress) -> Zones:
    """Every node with people or, if they are too many, a spread of them to which the others' people are gathered."""
    peopled = np.flatnonzero(network.population > 0).astype(np.int32)
    if len(peopled) < 2:
        raise InputError(
            tr("An OD table needs people at two nodes or more. Type or import the nodes' population, and try again.")
        )
    arcs = arcs_of(network)
    length, trees = by_arc(arcs, network.route_km), new_trees(arcs, 1)
    people, count = network.population[peopled], min(most, len(peopled))
    chosen, rows = np.zeros(count, np.int64), np.zeros((count, len(peopled)))
    nearest, nearest_km = np.full(len(peopled), -1), np.full(len(peopled), np.inf)
    free = np.ones(len(peopled), bool)
    for zone in range(count):
        progress(zone / count, tr("Measuring distances"))
        # The next zone is where most people are furthest from one; no route counts as very far.
        pick = int(np.argmax(np.where(free, people * np.minimum(nearest_km, 1e4), -1)))
        shortest_tree(arcs, length, int(peopled[pick]), trees, 0)
        chosen[zone], rows[zone], free[pick] = pick, trees.label[peopled], False
        closer = rows[zone] < nearest_km
        closer[pick] = True
        nearest[closer], nearest_km[closer] = zone, rows[zone, closer]
    gathered = np.bincount(nearest[nearest >= 0], people[nearest >= 0], count).astype(float)
    order = np.argsort(chosen)
    return Zones(peopled[chosen[order]], gathered[order], rows[np.ix_(order, chosen[order])])


def gravity(ends: Floats, km: Floats, constant: float, power: float) -> Floats:
    """constant x T_i x U_j / km^power, with `ends` as both T and U; none within a zone or without a route."""
    joined = np.isfinite(km) & ~np.eye(len(ends), dtype=bool)
    return np.where(joined, constant * np.outer(ends, ends) / np.maximum(km, _SHORTEST_KM) ** power, 0.0)


def fratar(trips: Floats, ends: Floats, progress: Progress) -> Floats:
    """Scale the table until rows and columns sum to `ends`.

    A zone with no partner is left out. Some totals cannot be met, as when one zone outweighs all the others.
    """
    for _ in range(min(_MOST_ROUNDS, max(50, _MOST_CELLS // trips.size))):
        progress.check()
        out, into = trips.sum(1), trips.sum(0)
        row_growth, column_growth = _ratio(ends, out), _ratio(ends, into)
        miss = max(np.abs(1 / row_growth - 1).max(), np.abs(1 / column_growth - 1).max())
        if miss <= _BALANCED:
            break
        row_place = _ratio(out, (trips * column_growth).sum(1))
        column_place = _ratio(into, (trips * row_growth[:, None]).sum(0))
        trips = trips * np.outer(row_growth, column_growth) * (row_place[:, None] + column_place) / 2
    return trips


def _ratio(above: Floats, below: Floats) -> Floats:
    return np.divide(above, below, out=np.ones(len(above)), where=below > 0)
