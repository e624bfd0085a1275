"""The search for a better plan than any rule: an order of the links, tried on the same simulation.

Few links: every order. Otherwise iterated local search from the rules' own orders, in seeded chains, so the
answer depends on the machine only when the time budget cuts it short.
"""

import math
import time
from dataclasses import dataclass
from itertools import islice, permutations
from typing import Literal

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.batches import map_ordered
from analysis.progress import Progress
from analysis.restoration import layout
from analysis.restoration.clock import settle
from analysis.restoration.history import History
from analysis.restoration.layout import CLOSED, NEXT_SHOCK, NOW_SIZE, Land, Quake, State
from analysis.restoration.rules import try_plans
from analysis.restoration.shared import Shared, share
from analysis.restoration.simulation import Plan, Simulation
from analysis.restoration.states import copy_state, new_log, new_scratch
from analysis.text import tr

Goal = Literal["lost_trip_days", "person_days", "reconnected_day", "days"]

_MOST_ORDERS = math.factorial(8)  # all are tried, up to this many
_PATIENCE = 14  # chains in a row that find nothing better end the search
_KICKS = 6  # fresh starts near its best plan, in each chain
_BATCH_WORK = 4_000_000  # array entries in one kernel call
_GAIN = 1e-11  # the share by which a plan must be better, beyond rounding
_FOREVER = 1e7  # days for which a loss that never ends is counted, so that such plans can still be ranked


@dataclass(frozen=True, eq=False)
class Found:
    plan: Plan
    history: History
    rules: list[History]  # of strategies 1 to 7
    tried: int
    exhaustive: bool  # every order that can matter was tried
    timed_out: bool


@dataclass(frozen=True, eq=False)
class _Problem:
    land: Land
    quake: Quake
    start: State
    goal: Goal
    movable: Ints  # the roads whose order can change the cost
    batch: int
    deadline: float
    seed: int
    starts: Floats  # [start, movable]
    kicks: int


def cost_of(now: Floats, goal: Goal, land: Land) -> Floats:
    """The goal's value in rows of `now` at which restorations ended."""
    total, lasting = {
        "lost_trip_days": (layout.LOST_TRIP_DAYS, layout.LOST_TRIPS),
        "person_days": (layout.PERSON_DAYS, layout.PEOPLE),
        "reconnected_day": (layout.RECONNECTED, layout.ZONES),
        "days": (layout.DAY, layout.DAMAGED_SITES),
    }[goal]
    left = now[..., lasting] - (land.normal_zones if lasting == layout.ZONES else 0)
    # A lasting loss runs to one fixed day, whenever the crews happen to stop.
    days = _FOREVER - now[..., layout.DAY] if goal in ("lost_trip_days", "person_days") else _FOREVER
    return now[..., total] + left * days


def search(
    simulation: Simulation,
    goal: Goal,
    seconds: float,
    progress: Progress,
    seed: int = 1,
    workers: int | None = 1,
    quick: bool = False,
) -> Found:
    """The best way on from the simulation's present state. `quick` makes one short descent from each rule."""
    land, row = simulation.land, int(simulation.state.marks[layout.ROW])
    plans = [Plan(rule) for rule in range(1, 8)]
    rules = []
    for number, plan in enumerate(plans):
        part = progress.part(number / 35, (number + 1) / 35)
        rules.append(simulation.copy().follow(plan, part).history(plan.label))
    costs = [float(cost_of(history.now[-1], goal, land)) for history in rules]
    # In a tie the paper's choice, 7, comes first: it also does well once the network is reconnected.
    ranked = sorted(range(7), key=lambda rule: (costs[rule], rule != 6))
    problem = _problem(simulation, goal, [rules[rule] for rule in ranked], row, time.time() + seconds, seed, quick)
    count = len(problem.movable)
    exhaustive = math.factorial(min(count, 20)) <= (120 if quick else _MOST_ORDERS)
    progress = progress.part(0.2, 1)
    if exhaustive:
        keys, tried, complete = _try_all(problem, progress)
    else:
        keys, tried, complete = _run_chains(problem, seconds, workers, progress, quick)

    quake = simulation.quake
    rest = np.setdiff1d(np.arange(len(quake.link)), problem.movable)
    roads = [*problem.movable[np.argsort(keys, kind="stable")], *rest[np.argsort(-quake.volume[rest], kind="stable")]]
    plan = Plan(order=tuple(quake.link[roads].tolist()))
    history = simulation.copy().follow(plan, Progress(cancel=progress.cancel)).history(tr("Searched plan"))
    if not _better(float(cost_of(history.now[-1], goal, land)), costs[ranked[0]]):
        plan, same = plans[ranked[0]], rules[ranked[0]]
        history = History(same.case, history.label, same.now, same.post, same.changes)
    return Found(plan, history, rules, tried, exhaustive and complete, not complete)


def _better(cost: float, best: float) -> bool:
    return cost < best * (1 - _GAIN)


def _problem(
    simulation: Simulation, goal: Goal, rules: list[History], row: int, deadline: float, seed: int, quick: bool
) -> _Problem:
    land, quake = simulation.land, simulation.quake
    start = copy_state(land, quake, simulation.state)
    if goal != "days":
        # Clearing always comes before repair, so under a fixed order repair cannot change when a road opens.
        quake = quake._replace(shock_repair=np.zeros_like(quake.shock_repair))
        start.repair[:] = 0
        settle(land, quake, start, simulation.scratch, True)
    coming = slice(start.marks[NEXT_SHOCK], None)
    work = start.clear + start.repair
    np.add.at(work, quake.shock_site[coming], quake.shock_clear[coming] + quake.shock_repair[coming])
    movable = np.unique(quake.road[work > 0])
    starts = []
    for history in rules:
        spells = history.spells
        begun = np.full(len(quake.link), np.inf)
        np.minimum.at(begun, quake.road[spells.site], np.where(spells.end > history.day[row], spells.start, np.inf))
        done = history.link_days(1 if goal == "days" else CLOSED)[quake.link]
        starts += [
            np.argsort(np.lexsort(keys)) for keys in ((done[movable], begun[movable]), (begun[movable], done[movable]))
        ]
    batch = int(np.clip(_BATCH_WORK // (simulation.event_size * (np.count_nonzero(work) + 1)), 1, 512))
    kicks = 0 if quick else _KICKS
    return _Problem(land, quake, start, goal, movable, batch, deadline, seed, np.array(starts, float), kicks)


class _Trials:
    """Scores plans, each a row of keys by movable road."""

    def __init__(self, problem: _Problem) -> None:
        land, quake = problem.land, problem.quake
        self.problem, self.count = problem, 0
        self._room = copy_state(land, quake, problem.start), new_scratch(land, quake), new_log(quake, keep=False)

    def best(self, keys: Floats) -> tuple[float, Floats]:
        problem = self.problem
        plans, ends = np.zeros((len(keys), len(problem.quake.link))), np.empty((len(keys), NOW_SIZE))
        plans[:, problem.movable] = keys
        try_plans(problem.land, problem.quake, problem.start, *self._room, plans, ends)
        self.count += len(keys)
        costs = cost_of(ends, problem.goal, problem.land)
        first = int(np.argmax(costs <= costs.min() * (1 + _GAIN)))
        return float(costs[first]), keys[first]


def _try_all(problem: _Problem, progress: Progress) -> tuple[Floats, int, bool]:
    trials, first = _Trials(problem), problem.starts[0]
    best, keys = trials.best(first[None])
    orders, total = permutations(first.tolist()), math.factorial(len(first))
    while batch := list(islice(orders, problem.batch)):
        if time.time() > problem.deadline or progress.stopping:
            return keys, trials.count - 1, False
        cost, found = trials.best(np.array(batch))
        if _better(cost, best):
            best, keys = cost, found
        progress(trials.count / total, tr("Trying every order"))
    return keys, total, True


def _run_chains(
    problem: _Problem, seconds: float, workers: int | None, progress: Progress, quick: bool
) -> tuple[Floats, int, bool]:
    trials = _Trials(problem)
    best, keys = min((trials.best(start[None]) for start in problem.starts), key=lambda pair: pair[0])
    tried, idle = trials.count, 0
    numbers = range(2 if quick else 10**9)
    for cost, found, count, complete in map_ordered(_chain, share(problem, progress), numbers, workers, progress):
        tried, idle = tried + count, idle + 1
        if _better(cost, best):
            best, keys, idle = cost, found, 0
        if not complete or idle == _PATIENCE:
            return keys, tried, complete
        spent = 1 - (problem.deadline - time.time()) / seconds
        progress(max(spent, idle / _PATIENCE), tr("Tried {count:,} plans", count=tried))
    return keys, tried, True


def _chain(shared: Shared[_Problem], number: int) -> tuple[float, Floats, int, bool]:
    """Move one road at a time while that helps; then shake the best plan and descend again."""
    problem = shared.value
    trials, rng = _Trials(problem), np.random.default_rng([problem.seed, number])
    count, batch = len(problem.movable), min(problem.batch, 32)
    best, best_keys = cost, keys = trials.best(problem.starts[number % len(problem.starts)][None])
    for kick in range(problem.kicks + 1):
        if kick:
            keys = best_keys.copy()
            keys[rng.integers(count, size=3)] = rng.uniform(-1, count, 3)
            cost, keys = trials.best(np.argsort(np.argsort(keys))[None].astype(float))
        moves, since_gain, at = rng.permutation(count * (count + 1)), 0, 0
        while since_gain < len(moves):
            shared.progress.check()
            if shared.progress.stopping or time.time() > problem.deadline:
                return (*min((cost, keys), (best, best_keys), key=lambda pair: pair[0]), trials.count, False)
            road, place = np.divmod(moves.take(range(at, at + batch), mode="wrap"), count + 1)
            near = np.tile(keys, (batch, 1))
            near[np.arange(batch), road] = place - 0.5
            near_cost, near_keys = trials.best(near)
            at, since_gain = (at + batch) % len(moves), since_gain + batch
            if _better(near_cost, cost):
                cost, keys, since_gain = near_cost, np.argsort(np.argsort(near_keys)).astype(float), 0
        if not _better(best, cost):
            best, best_keys = cost, keys
    return best, best_keys, trials.count, True
