"""Every connectivity figure from a plan."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from typing import Any

import numpy as np

from analysis.batches import worker_count
from analysis.connectivity.exact import planning
from analysis.connectivity.exact.blocks import within_parts
from analysis.connectivity.exact.facilities import Facilities
from analysis.connectivity.exact.pairs import across_blocks, run_pass
from analysis.connectivity.exact.passes import chances, expected_regions
from analysis.connectivity.exact.regions import distribution
from analysis.connectivity.graph import Figures
from analysis.errors import InputError
from analysis.progress import Progress
from analysis.text import tr

_WORTH_THREADS = 1e8  # units of work
_REPORT_SECONDS = 0.1

# It is given a function to call with the number of states that it has just passed.
Task = Callable[[Callable[[float], None]], Any]


def solve(plan: planning.Plan, workers: int | None, progress: Progress) -> Figures:
    """Raises `InputError` if the network is too wide, whether the plan foresaw it or not."""
    progress(0, tr("Computing exact figures"))
    built = planning.build_all(plan.layouts, planning.MOST_STATES, progress.part(0, 0.3)) if plan.feasible else None
    if built is None or not (cost := planning.cost_of(plan.graph, plan.places, built)).bearable:
        raise InputError(
            tr(
                "This network is too wide for an exact answer within 2 GB of memory: too many roads run side by side."
                " Use sampling instead (the method sample, or auto), which gives every figure with its interval."
            )
        )
    graph, forest = plan.graph, built[0].forest
    diagram, *pinned = (layout.diagram for layout in built if layout.diagram)
    by_level, parted = graph.safety[diagram.links], np.zeros(len(diagram.links))
    chance = chances(diagram.first, diagram.states, by_level)
    expected_regions(diagram.first, diagram.states, diagram.widest, by_level, chance, parted)
    cut = np.where(within_parts(graph), 0.0, 1.0)
    cut[diagram.links] = (1 - by_level) * np.clip(parted, 0, 1)
    cut_off = Facilities(built[1].forest, pinned[0]).cut_off(graph.safety) if pinned else np.ones(graph.node_count)

    tasks: list[tuple[Task, float]] = [(partial(distribution, diagram, graph.safety), cost.regions_work / diagram.size)]
    for job in cost.passes:
        states = diagram.first[job.levels.stop] - diagram.first[job.levels.start]
        tasks.append((partial(run_pass, diagram, graph.safety, chance, job), job.work / states))
    work = cost.regions_work + sum(job.work for job in cost.passes)
    fitting = int((planning.MEMORY_LIMIT - cost.fixed_memory) // max(cost.task_memory, 1))
    threads = min(worker_count(workers), fitting) if work > _WORTH_THREADS else 0
    (fewest, shares), *found = _run(tasks, work, threads, progress.part(0.3, 1))

    regions = np.zeros(graph.node_count + 1)
    fewest += forest.parts - len(forest.blocks)  # each block shares a region with the one that it hangs on
    regions[fewest : fewest + len(shares)] = np.minimum(shares, 1)
    vertices, vertex_of_place = np.unique(forest.vertex[plan.places], return_inverse=True)
    connected = across_blocks(diagram, vertices, list(zip(cost.passes, found, strict=True)))
    return Figures(regions, cut, cut_off, np.minimum(connected, 1)[np.ix_(vertex_of_place, vertex_of_place)])


def _run(tasks: list[tuple[Task, float]], work: float, threads: int, progress: Progress) -> list[Any]:
    """Each task comes with its work for a state. They share large tables, so they never leave this machine."""
    done = [0.0] * len(tasks)

    def run(number: int) -> Any:
        task, work_per_state = tasks[number]

        def advance(states: float) -> None:
            progress.check()
            done[number] += states * work_per_state

        return task(advance)

    if not threads:
        return [run(number) for number in range(len(tasks))]
    with ThreadPoolExecutor(threads, "exact") as pool:
        futures = [pool.submit(run, number) for number in range(len(tasks))]
        while wait(futures, _REPORT_SECONDS).not_done:
            progress(sum(done) / work, tr("Computing exact figures"))
        return [future.result() for future in futures]
