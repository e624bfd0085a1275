"""Exact means for many safety vectors on one network, as the search for links to strengthen needs."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.connectivity.exact.diagram import Diagram
from analysis.connectivity.exact.facilities import Facilities
from analysis.connectivity.exact.passes import chances, expected_regions
from analysis.connectivity.exact.planning import build_if_quick, lay_out
from analysis.connectivity.graph import Graph
from analysis.progress import Progress

# In the planner's units of work
_REGIONS_WORK_PER_STATE, _PEOPLE_WORK_PER_STATE = 3, 20
_REGIONS_WORK_PER_CALL, _PEOPLE_WORK_PER_CALL = 3000, 25_000


@dataclass(frozen=True, eq=False)
class Evaluator:
    """Valid for any safeties that keep 1 on the links that have it in the graph. Those links' gradients are 0.

    Each mean is linear in every single safety, so gradient x change is the exact effect of changing one link.
    """

    graph: Graph
    _diagram: Diagram
    _shared_regions: int
    _facilities: Facilities | None

    @property
    def regions_work(self) -> float:
        """Operations, of about a nanosecond each, for one mean number of regions."""
        return _REGIONS_WORK_PER_STATE * self._diagram.size + _REGIONS_WORK_PER_CALL

    @property
    def people_work(self) -> float:
        states = self._facilities.diagram.size if self._facilities else 0
        return _PEOPLE_WORK_PER_STATE * states + _PEOPLE_WORK_PER_CALL

    @property
    def work(self) -> float:
        """Operations for one evaluation of either kind."""
        return max(self.regions_work, self.people_work if self._facilities else 0)

    def mean_regions(self, safety: Floats) -> Floats:
        """[vector] from [vector, link]."""
        diagram, no_chance, unused = self._diagram, np.empty(0), np.empty(len(self._diagram.links))
        tables = diagram.first, diagram.states, diagram.widest
        rows = np.ascontiguousarray(safety[:, diagram.links], float)
        return np.array([expected_regions(*tables, row, no_chance, unused) for row in rows]) - self._shared_regions

    def people_cut_off(self, safety: Floats) -> Floats:
        """[vector] from [vector, link]."""
        if self._facilities is None:
            return np.full(len(safety), float(self.graph.population.sum()))
        return np.array([self._facilities.cut_off(row) @ self.graph.population for row in safety])

    def mean_regions_gradient(self, safety: Floats) -> Floats:
        """By link: the change for each unit of its safety, which is never above 0."""
        diagram, gradient = self._diagram, np.zeros(len(safety))
        by_level, parted = safety[diagram.links], np.zeros(len(diagram.links))
        chance = chances(diagram.first, diagram.states, by_level)
        expected_regions(diagram.first, diagram.states, diagram.widest, by_level, chance, parted)
        gradient[diagram.links] = -np.clip(parted, 0, 1)
        return gradient

    def people_cut_off_gradient(self, safety: Floats) -> Floats:
        """By link: the change for each unit of its safety, which is never above 0."""
        if self._facilities is None:
            return np.zeros(len(safety))
        return np.minimum(self._facilities.gradient(safety, self.graph.population), 0)


def evaluator(graph: Graph, progress: Progress) -> Evaluator | None:
    """None if the network is too wide for exact means to be quick."""
    every_link = np.ones(len(graph.safety), bool)
    layouts = lay_out(graph, every_link, every_link, np.zeros(0, np.int32), progress)
    built = build_if_quick(layouts, progress) if layouts else None
    if built is None:
        return None
    diagram, *pinned = (layout.diagram for layout in built if layout.diagram)
    shared = len(built[0].forest.blocks) - built[0].forest.parts
    return Evaluator(graph, diagram, shared, Facilities(built[1].forest, pinned[0]) if pinned else None)
