"""Visiting states until the bounds close, and sampling the rest when they will not."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Flags, Floats
from analysis.batches import batch_cores, batches, map_ordered
from analysis.bounds.ledger import Estimate, Totals, estimate
from analysis.bounds.outcomes import Limits, Outcome, intact_model, sample_states, solve_states
from analysis.bounds.states import States
from analysis.bounds.study import BoundsSettings
from analysis.errors import InputError
from analysis.intervals import Z95
from analysis.network import Network
from analysis.progress import Progress
from analysis.text import tr

MOST_EXACT_LINKS = 20
# Work is counted in arcs visited, so that every machine makes the same choices. Handling a state adds this much.
_WORK_PER_STATE = 200_000
_AUTO_EXACT_WORK = 300_000_000
_AUTO_BOUNDS_WORK = 3_000_000_000
_WORK_PER_BATCH = 30_000_000
# States are taken in rounds that grow with the number visited, so that the order is kept nearly and cores are busy.
_ROUND_SHARE, _LARGEST_ROUND, _CELLS_PER_ROUND = 1 / 8, 256, 4_000_000
_FEWEST_TRIALS = 100
_RECORD_GROWTH = 1.04


@dataclass(frozen=True, eq=False)
class Moment:
    """How matters stood after some number of states."""

    states: int
    unvisited: float
    proven: Floats  # by pair
    hits: Floats
    trials: int


class Search:
    def __init__(self, network: Network, safety: Floats, settings: BoundsSettings, progress: Progress) -> None:
        self._settings, self._progress = settings, progress
        safety = np.where(network.start == network.end, 1.0, safety)
        self._states = States(safety)
        if settings.method == "exact" and len(self._states.uncertain) > MOST_EXACT_LINKS:
            raise InputError(
                tr(
                    "{links:,} links may close, but the exact method can visit every state of at most {most}. Choose"
                    " bounds or sampling.",
                    links=len(self._states.uncertain),
                    most=MOST_EXACT_LINKS,
                )
            )
        limits = Limits(settings.loss_limit, settings.max_delay)
        weights = settings.toll_weight, settings.distance_weight
        self.model = intact_model(network, settings.elasticity, weights, limits, progress)
        self.method: str = "bounds" if settings.method == "auto" else settings.method
        self.reachable: Flags = np.isfinite(self.model.intact.least)
        self.visited, self.sampled = Totals(len(self.reachable), limits), Totals(len(self.reachable), limits)
        self.unvisited = 1.0
        self.solved = self.unconverged = 0
        self.history: list[Moment] = []
        self._work = 0
        self._recent_mass = 1.0  # settled by each state of the last round
        worst = solve_states(self.model, [safety < 1])
        self.works_at_worst: Flags = (
            limits.excess(worst[0].loss, worst[0].delay) <= 0 if worst else np.zeros_like(self.reachable)
        )

    @property
    def trials(self) -> int:
        return round(self.sampled.weight)

    def now(self) -> Moment:
        states = self.visited.states + self.trials
        return Moment(states, self.unvisited, self.visited.works, self.sampled.works, self.trials)

    def estimate(self, proven: Floats, hits: Floats) -> Estimate:
        """By pair, or by [pair, step]. A pair with no route on the intact network has none in any state."""
        unvisited = self.unvisited * self.reachable
        return estimate(proven, unvisited if proven.ndim == 1 else unvisited[:, None], hits, self.trials)

    def run(self, show: Callable[[], None]) -> None:
        """`show` is called whenever there is more to see."""
        while self._states and not self._progress.stopping and self._worth_visiting():
            self._visit_round()
            self._record(show)
        if self._progress.stopping:
            return
        if not self._states and self._settings.method == "auto":
            self.method = "exact"
        elif self._states and self.unvisited > 0 and self.method == "sample":
            self._sample(show)

    @property
    def _work_per_state(self) -> float:
        return _WORK_PER_STATE + (self._work / self.solved if self.solved else self.model.intact.work / 4)

    def _worth_visiting(self) -> bool:
        settings, visited = self._settings, self.visited.states
        if settings.method == "exact" or not visited:
            return True
        if (
            settings.method == "auto"
            and 2 ** min(len(self._states.uncertain), 60) * self._work_per_state <= _AUTO_EXACT_WORK
        ):
            return True
        closed = self.unvisited <= 2 * settings.tolerance and settings.tolerance > 0
        if settings.method == "bounds" or (settings.method == "auto" and closed):
            return not closed and visited < settings.max_states
        # Later states settle less each, so this many more is the fewest that could close the bounds.
        fewest_more = (self.unvisited - 2 * settings.tolerance) / max(self._recent_mass, 1e-300)
        may_close = settings.method == "auto" and (visited + fewest_more) * self._work_per_state <= _AUTO_BOUNDS_WORK
        # The trials needed go with the square of the unvisited mass, so each visit saves this many.
        saves_trials = 2 * self._trials_needed() * self._recent_mass > self.unvisited
        if (may_close or saves_trials) and visited < settings.max_states:
            return True
        self.method = "sample"
        return False

    def _trials_needed(self) -> int:
        """Enough for the tolerance at the worst share, a half. Fixed beforehand, so that the intervals stay honest."""
        settings = self._settings
        if settings.trials:
            return settings.trials
        spread = Z95 * self.unvisited / 2 / max(settings.tolerance, 1e-9)
        # Wilson's interval is lopsided, and its longer side needs a few more.
        return min(max(math.ceil(spread**2 + 2 * Z95**2), _FEWEST_TRIALS), settings.max_states)

    def _visit_round(self) -> None:
        states, settings = self._states, self._settings
        size = min(self.visited.states * _ROUND_SHARE, _LARGEST_ROUND, _CELLS_PER_ROUND / len(self.reachable))
        if settings.method != "exact":
            size = min(size, settings.max_states - self.visited.states)
        blocks = [states.take()]
        while states and len(blocks) + 1 <= size:
            blocks.append(states.take())
        closed = [states.closed_in(block) for block in blocks]
        share = min(math.ceil(len(blocks) / batch_cores(settings.workers)), self._batch_size())
        parts = [closed[first : first + share] for first in range(0, len(closed), share)]
        outcomes: list[Outcome] = []
        for found in map_ordered(solve_states, self.model, parts, settings.workers, self._progress):
            outcomes += found
            if self._progress.stopping:
                break
        masses = np.array([states.settle(b, outcome.used) for b, outcome in zip(blocks, outcomes, strict=False)])
        self.visited.add(outcomes, masses)
        self._count(outcomes)
        finished = not states and len(outcomes) == len(blocks)
        self.unvisited = 0.0 if finished else max(1 - self.visited.weight, 0.0)
        self._recent_mass = float(masses.sum()) / len(blocks)
        target = 0 if settings.method == "exact" else 2 * settings.tolerance
        # The last of the mass takes by far the most states, so progress follows its logarithm.
        done = math.log(self.unvisited + 1e-4) / math.log(min(target + 1e-4, 0.99))
        self._report(done * (1 if settings.method in ("exact", "bounds") else 0.3))

    def _sample(self, show: Callable[[], None]) -> None:
        settings, trials = self._settings, self._trials_needed()
        shared = self.model, self._states.unvisited()
        work = batches(trials, self._batch_size(), settings.seed)
        for outcomes, repeats in map_ordered(sample_states, shared, work, settings.workers, self._progress):
            self.sampled.add(outcomes, repeats)
            self._count(outcomes)
            self._report(0.3 + 0.7 * self.trials / trials)
            self._record(show)
            if self._progress.stopping:
                break

    def _batch_size(self) -> int:
        return max(int(_WORK_PER_BATCH / self._work_per_state), 1)

    def _count(self, outcomes: list[Outcome]) -> None:
        self._work += sum(outcome.work for outcome in outcomes)
        self.solved += sum(outcome.work > 0 for outcome in outcomes)
        self.unconverged += sum(not outcome.converged for outcome in outcomes)

    def _report(self, done: float) -> None:
        self._progress(done, tr("States examined: {states:,}", states=self.now().states))

    def _record(self, show: Callable[[], None]) -> None:
        now = self.now()
        if now.states and (not self.history or now.states >= self.history[-1].states * _RECORD_GROWTH):
            self.history.append(now)
        show()
