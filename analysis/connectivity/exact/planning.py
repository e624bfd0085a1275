"""Predicting what an exact answer costs. Work is counted, never timed, so every machine decides alike."""

from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Flags, Ints
from analysis.connectivity.exact.blocks import Forest, facility_forest, whole_forest, within_parts
from analysis.connectivity.exact.diagram import BYTES_PER_STATE, Diagram, build
from analysis.connectivity.exact.order import Sweep, sweep_of
from analysis.connectivity.exact.pairs import Pass, plan_passes
from analysis.connectivity.exact.regions import likely_counts
from analysis.connectivity.graph import Graph
from analysis.progress import Progress

MEMORY_LIMIT = 1.7e9  # bytes in tables, which leaves room for the program itself within 2 GB
MOST_STATES = 30_000_000

# A unit of work is one multiplication and addition in a table, about a nanosecond.
QUICK_WORK = 2e9
BEARABLE_WORK = 3e11
WORK_PER_STATE = 150  # listing it, and the passes that carry one number
WORK_PER_LEVEL = 40_000
QUICK_STATES = 5_000_000
# Sparse roads reach only some of the partitions that their frontier allows, so a prediction may be this much too high.
_SLACK = 1.5


@dataclass(frozen=True, eq=False)
class Layout:
    """A forest with an order for each block, and once it is built, its diagram."""

    forest: Forest
    sweeps: list[Sweep]
    diagram: Diagram | None = None

    @property
    def states(self) -> float:
        return self.diagram.size if self.diagram else sum(sweep.states for sweep in self.sweeps)

    @property
    def levels(self) -> int:
        return sum(len(sweep.steps) for sweep in self.sweeps)


@dataclass(frozen=True, eq=False)
class Plan:
    """`feasible` predicts that the answer fits the memory limit and a bearable time; `quick`, a second or two."""

    graph: Graph
    places: Ints
    feasible: bool = False
    quick: bool = False
    layouts: tuple[Layout, ...] = ()  # of the whole graph, and if it has facilities, of the routes to them

    @property
    def states(self) -> float:
        return sum(layout.states for layout in self.layouts)


@dataclass(frozen=True, eq=False)
class Cost:
    """What is left to do once the diagrams are built."""

    passes: list[Pass]
    regions_work: float
    work: float
    fixed_memory: float
    task_memory: float  # of the largest task

    @property
    def bearable(self) -> bool:
        return self.work <= BEARABLE_WORK and self.fixed_memory + self.task_memory <= MEMORY_LIMIT


def plan(graph: Graph, places: Ints, progress: Progress) -> Plan:
    """Find narrow link orders. Where they promise a quick answer, list the states to make sure."""
    layouts = lay_out(graph, within_parts(graph), graph.safety > 0, places, progress)
    if layouts is None:
        return Plan(graph, places)
    built = build_if_quick(layouts, progress)
    if built is None:
        return Plan(graph, places, True, False, layouts)
    cost = cost_of(graph, places, built)
    return Plan(graph, places, cost.bearable, cost.bearable and cost.work <= QUICK_WORK, built)


def lay_out(
    graph: Graph, in_whole: Flags, to_facilities: Flags, places: Ints, progress: Progress
) -> tuple[Layout, ...] | None:
    """None if the graph is too wide. The flags say which links each layout takes."""
    layouts: list[Layout] = []
    states = 0.0
    for pinned in (False, True)[: 1 + bool(graph.facility.any())]:
        forest = facility_forest(graph, to_facilities) if pinned else whole_forest(graph, in_whole, places)
        sweeps: dict[int, Sweep] = {}
        for at in sorted(range(len(forest.blocks)), key=lambda at: -len(forest.blocks[at].links)):
            sweep = sweep_of(forest.blocks[at], pinned, progress)
            if sweep is None or (states := states + sweep.states) > MOST_STATES * _SLACK:
                return None
            sweeps[at] = sweep
        layouts.append(Layout(forest, [sweeps[at] for at in range(len(sweeps))]))
    return tuple(layouts)


def build_if_quick(layouts: tuple[Layout, ...], progress: Progress) -> tuple[Layout, ...] | None:
    if sum(layout.states for layout in layouts) > QUICK_STATES * _SLACK:
        return None
    return build_all(layouts, QUICK_STATES, progress)


def build_all(layouts: tuple[Layout, ...], most_states: float, progress: Progress) -> tuple[Layout, ...] | None:
    """The layouts with their diagrams, or None if together they have more than `most_states`."""
    built: list[Layout] = []
    for at, layout in enumerate(layouts):
        room = most_states - sum(done.states for done in built)
        diagram = layout.diagram or build(
            layout.sweeps, room, progress.part(at / len(layouts), (at + 1) / len(layouts))
        )
        if diagram is None:
            return None
        built.append(replace(layout, diagram=diagram))
    return tuple(built)


def cost_of(graph: Graph, places: Ints, built: tuple[Layout, ...]) -> Cost:
    whole, *pinned = (layout.diagram for layout in built if layout.diagram)
    forest = built[0].forest
    passes = list(plan_passes(whole, np.unique(forest.vertex[places])))
    counts = likely_counts(graph.safety[whole.links], forest.vertex_count)
    states, regions_work = sum(layout.states for layout in built), 2.0 * whole.size * counts
    work = WORK_PER_STATE * states + WORK_PER_LEVEL * sum(layout.levels for layout in built) + regions_work
    task_memory = max(
        [16 * whole.widest * counts, *(job.memory for job in passes), *(256 * diagram.widest for diagram in pinned)]
    )
    return Cost(passes, regions_work, work + sum(job.work for job in passes), BYTES_PER_STATE * states, task_memory)
