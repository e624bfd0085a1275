"""Either method of assignment, on the intact network and then with links closed, with its answer in one form."""

import math
from dataclasses import dataclass, field

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.network import Network
from analysis.progress import Progress
from analysis.text import tr
from analysis.traffic import incremental
from analysis.traffic.arcs import Pairs, by_arc, by_direction
from analysis.traffic.equilibrium import Solution, Solver, unloaded
from analysis.traffic.study import TrafficSettings
from analysis.traffic.trees import shortest_tree

# Elastic demand is measured against the usual costs, so these are found more finely than the answer itself.
_USUAL_FINER = 0.01
_FINEST_GAP = 1e-13
# Arcs looked at in one call of incremental loading, so that Cancel is prompt.
_ARCS_PER_CALL = 2_000_000


@dataclass(frozen=True, eq=False)
class Flows:
    flow: Floats  # [link, direction]
    minutes: Floats  # [link, direction], with any queue; NaN where it cannot be driven
    queue: Floats
    served: Floats  # by pair
    cost: Floats  # by pair: its best route's minutes, with toll and distance if weighted; infinite with no route
    gap: float
    objective: float = math.nan


@dataclass(frozen=True, eq=False)
class Stage:
    """One solution of the equilibrium."""

    title: str
    errors: Floats  # [iteration, (gap, demand error, capacity error)]
    converged: bool


@dataclass(frozen=True, eq=False)
class Assigned:
    pairs: Pairs
    closed: Flags  # by link
    now: Flows
    intact: Flows  # the same as `now` if no link is closed
    stages: list[Stage] = field(default_factory=list)


def by_equilibrium(network: Network, settings: TrafficSettings, closed_links: Ints, progress: Progress) -> Assigned:
    closed = np.isin(np.arange(network.link_count), closed_links)
    solver = Solver(unloaded(network, settings.toll_weight, settings.distance_weight))
    count = 1 + bool(settings.elasticity) + bool(closed.any())
    stages: list[Stage] = []

    def solve(title: str, aim: float) -> Solution:
        part, errors = progress.part(len(stages) / count, (len(stages) + 1) / count), []

        def record(*now: float) -> bool:
            errors.append(now)
            error = max(min(max(row) for row in errors), aim)
            part(math.log(error) / math.log(aim), tr("{stage}: gap {gap:.1e}", stage=title, gap=error))
            return progress.stopping

        part(0, title)
        solver.solve(aim, progress, settings.max_iterations, record)
        stages.append(Stage(title, np.array(errors), max(errors[-1]) <= settings.gap))
        return solver.solution()

    if settings.elasticity:
        solve(tr("Usual times"), min(settings.gap, max(settings.gap * _USUAL_FINER, _FINEST_GAP)))
        solver.make_elastic(settings.elasticity, settings.hard_capacity)
    solution = solve(tr("Intact network"), settings.gap)
    now = intact = _flows(network, solution)
    if closed.any():
        solver.restart(solution, closed)
        now = _flows(network, solve(tr("Links closed"), settings.gap))
    return Assigned(solution.pairs, closed, now, intact, stages)


def _flows(network: Network, solution: Solution) -> Flows:
    arcs, links = solution.arcs, network.link_count
    load = solution.flow / by_arc(arcs, network.capacity)
    with np.errstate(over="ignore", invalid="ignore"):
        growth = 1 + by_arc(arcs, network.b) * load ** by_arc(arcs, network.power)
        minutes = np.where(solution.closed, np.nan, by_arc(arcs, network.minutes) * growth + solution.queue)
    return Flows(
        by_direction(arcs, solution.flow, links),
        by_direction(arcs, minutes, links, np.nan),
        by_direction(arcs, solution.queue, links),
        solution.served,
        solution.least,
        solution.gap,
        solution.objective,
    )


def by_increments(network: Network, settings: TrafficSettings, closed_links: Ints, progress: Progress) -> Assigned:
    closed = np.isin(np.arange(network.link_count), closed_links)
    model = incremental.incremental_model(network, settings.increments)
    half = 0.5 if closed.any() else 1.0
    now = intact = _load(model, np.zeros_like(closed), progress.part(0, half))
    if closed.any():
        now = _load(model, closed, progress.part(half, 1))
    return Assigned(model.pairs, closed, now, intact)


def _load(model: incremental.IncrementalModel, closed: Flags, progress: Progress) -> Flows:
    room, arcs, pairs = incremental.new_room(model), model.arcs, model.pairs
    level = np.where(closed, incremental.CLOSED, incremental.WHOLE).astype(np.int8)
    groups, stride = len(pairs.origins), 1 + _ARCS_PER_CALL // (len(arcs.tail) + 1)
    for increment in range(model.increments):
        incremental.update_speeds(model, level, room)
        for group in range(0, groups, stride):
            progress((increment + group / groups) / (model.increments + 1), tr("Loading the trips"))
            incremental.load_increment(model, room, group, min(group + stride, groups))
    incremental.update_speeds(model, level, room)

    cost = np.zeros(len(pairs.trips))
    for group, origin in enumerate(pairs.origins.tolist()):
        progress.check()
        shortest_tree(arcs, room.hours, origin, room.trees, group)
        own = slice(pairs.first[group], pairs.first[group + 1])
        cost[own] = 60 * room.trees.label[pairs.destination[own]]
    minutes = by_direction(arcs, np.where(np.isfinite(room.hours), 60 * room.hours, np.nan), model.link_count, np.nan)
    routed, total = np.isfinite(cost), np.nansum(minutes * room.flow)
    gap = max(float(1 - pairs.trips[routed] @ cost[routed] / total), 0.0) if total else 0.0
    return Flows(room.flow, minutes, np.zeros_like(minutes), np.where(routed, pairs.trips, 0), cost, gap)
