"""Who reaches a facility. The facilities are merged into vertex 0, on which the blocks of a pinned diagram hang."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.exact.blocks import Forest
from analysis.connectivity.exact.diagram import Diagram
from analysis.connectivity.exact.passes import chances, reach_gradient, reach_root
from analysis.kernels import kernel


@dataclass(frozen=True, eq=False)
class Facilities:
    """`safety` is by the graph's link throughout."""

    forest: Forest
    diagram: Diagram

    def cut_off(self, safety: Floats) -> Floats:
        """By node."""
        _, within = self._within_blocks(safety[self.diagram.links])
        return np.clip(1 - _outwards(self._hangs_on, within)[self.forest.vertex], 0, 1)

    def gradient(self, safety: Floats, population: Floats) -> Floats:
        """By link: how the mean number of people cut off changes with its safety."""
        diagram, by_level = self.diagram, safety[self.diagram.links]
        chance, within = self._within_blocks(by_level)
        reach = _outwards(self._hangs_on, within)
        people = np.bincount(self.forest.vertex, population, self.forest.vertex_count)
        for vertex, root in self._hangs_on.tolist():
            people[root] += within[vertex] * people[vertex]
        vertices, roots = self._hangs_on.T
        people[vertices] *= reach[roots]
        gradient = np.zeros(len(safety))
        gradient[diagram.links] = -reach_gradient(
            diagram.first, diagram.states, diagram.widest, diagram.entering, by_level, chance, people
        )
        return gradient

    def _within_blocks(self, by_level: Floats) -> tuple[Floats, Floats]:
        diagram, within = self.diagram, np.zeros(self.forest.vertex_count)
        chance = chances(diagram.first, diagram.states, by_level)
        reach_root(diagram.first, diagram.states, diagram.widest, diagram.entering, by_level, chance, within)
        return chance, within

    @cached_property
    def _hangs_on(self) -> Ints:
        """Rows of a vertex and the root of its block, from the outermost in."""
        rows = [(new, sweep.root) for sweep in self.diagram.sweeps for step in sweep.steps for new in step.entering]
        return np.array(rows, np.int64).reshape(-1, 2)


@kernel
def _outwards(hangs_on: Ints, within: Floats) -> Floats:
    """By vertex: the probability that it reaches vertex 0."""
    reach = np.zeros(len(within))
    reach[0] = 1.0
    for row in range(len(hangs_on) - 1, -1, -1):
        reach[hangs_on[row, 0]] = within[hangs_on[row, 0]] * reach[hangs_on[row, 1]]
    return reach
