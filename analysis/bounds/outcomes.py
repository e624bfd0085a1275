"""What happens to each pair in one state of the links, against the intact state."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.batches import Batch
from analysis.bounds.states import Unvisited
from analysis.network import Network
from analysis.progress import Progress
from analysis.text import tr
from analysis.traffic.equilibrium import LEAST_USUAL_COST, Solution, Solver, unloaded

# A state is solved to the first gap. If some pair is then nearer to its limit than the margin, the next gap is tried.
_GAPS_AND_MARGINS = ((1e-6, 1e-3), (1e-8, 1e-5), (1e-10, 0.0))
_USUAL_GAP, _INTACT_GAP = 1e-12, 1e-11
# A pair that is exactly at its limit works, whatever the rounding.
SLACK = 1e-7
_MOST_ITERATIONS = 500
_MOST_REFINING_ITERATIONS = 40


@dataclass(frozen=True)
class Limits:
    loss: float | None
    delay: float | None

    def excess(self, loss: Floats, delay: Floats) -> Floats:
        """By how much each pair misses the limits: it works where this is at most 0."""
        excess = np.where(np.isfinite(delay), -1.0, np.inf)
        if self.loss is not None:
            excess = np.maximum(excess, loss - self.loss - SLACK)
        if self.delay is not None:
            excess = np.maximum(excess, delay / self.delay - 1 - SLACK)
        return excess


@dataclass(frozen=True, eq=False)
class Outcome:
    loss: Floats  # by pair: the share of its intact trips that it loses; infinite with no route
    delay: Floats  # its time over its intact time; infinite with no route
    used: Flags  # by link: whether it carries traffic
    work: int  # 0 if the solver was not needed
    converged: bool


@dataclass(frozen=True)
class Signals:
    """Lets threads see Cancel and Stop in the middle of a state. Another process gets signals that are never set."""

    progress: Progress = field(default_factory=Progress)

    def __reduce__(self) -> tuple[Any, ...]:
        return Signals, ()


@dataclass(frozen=True, eq=False)
class Model:
    """What every state is solved from and measured against."""

    intact: Solution
    intact_outcome: Outcome
    limits: Limits
    signals: Signals


def intact_model(
    network: Network, elasticity: float, weights: tuple[float, float], limits: Limits, progress: Progress
) -> Model:
    progress(0, tr("Solving the intact network"))
    solver = Solver(unloaded(network, *weights))
    converged = _solve_finely(solver, _USUAL_GAP, progress)
    solver.make_elastic(elasticity, hard_capacity=True)
    converged &= _solve_finely(solver, _INTACT_GAP, progress)
    intact = solver.solution()
    outcome = Outcome(*_against(intact, intact.least), _used(intact, intact.flow, network.link_count), 0, converged)
    return Model(intact, outcome, limits, Signals(progress))


def _solve_finely(solver: Solver, gap: float, progress: Progress) -> bool:
    converged = solver.solve(_GAPS_AND_MARGINS[0][0], progress, _MOST_ITERATIONS, stoppable=True)
    solver.solve(gap, progress, solver.iterations + _MOST_REFINING_ITERATIONS, stoppable=True)
    return converged


def solve_states(model: Model, states: Sequence[Flags]) -> list[Outcome]:
    """The outcome of each state, given as its closed links. After Stop, the list may be short."""
    solver, progress, outcomes = Solver(model.intact), model.signals.progress, []
    for closed in states:
        if not (closed & model.intact_outcome.used).any():
            outcomes.append(model.intact_outcome)
            continue
        solver.restart(model.intact, closed)
        converged, most = False, _MOST_ITERATIONS
        for gap, margin in _GAPS_AND_MARGINS:
            reached = solver.solve(gap, progress, most, stoppable=True)
            converged |= reached
            loss, delay = _against(model.intact, solver.least)
            if not reached or np.abs(model.limits.excess(loss, delay)).min() >= margin:
                break
            most = solver.iterations + _MOST_REFINING_ITERATIONS
        if progress.stopping:
            break
        outcomes.append(Outcome(loss, delay, _used(model.intact, solver.flow, len(closed)), solver.work, converged))
    return outcomes


def sample_states(shared: tuple[Model, Unvisited], batch: Batch) -> tuple[list[Outcome], Ints]:
    """The outcomes of the different states drawn, and how often each was. Nothing, if Stop cut the batch short."""
    model, unvisited = shared
    rng = np.random.default_rng(batch.seed)
    drawn = Counter(unvisited.draw(rng).tobytes() for _ in range(batch.size))
    outcomes = solve_states(model, [np.frombuffer(state, bool) for state in drawn])
    repeats = np.array(list(drawn.values()))
    return (outcomes, repeats) if len(outcomes) == len(drawn) else ([], repeats[:0])


def _against(intact: Solution, cost: Floats) -> tuple[Floats, Floats]:
    """Loss and delay. Loss comes from the demand function, which stays exact for pairs left with very few trips."""
    routed = np.isfinite(cost)
    cost, before = np.where(routed, cost, 0.0), np.where(routed, intact.least, 0.0)
    rise = (np.maximum(cost, intact.usual) - np.maximum(before, intact.usual)) / intact.patience
    delay = 1 + (cost - before) / np.maximum(before, LEAST_USUAL_COST)
    return np.where(routed, -np.expm1(-np.maximum(rise, -1.0)), np.inf), np.where(routed, delay, np.inf)


def _used(intact: Solution, flow: Floats, link_count: int) -> Flags:
    used = np.zeros(link_count, bool)
    used[intact.arcs.link[flow > 0]] = True
    return used
