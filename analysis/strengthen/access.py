"""Access as an objective: links to strengthen, and sites for new facilities."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from analysis.access.estimate import QUICK_WORK, Problem, expected_access, losses, problem_of, require_enumerable
from analysis.access.lanes import LANES
from analysis.access.states import WORD, Enumerated, Sampled
from analysis.arrays import Floats, Ints
from analysis.batches import Batch, map_ordered
from analysis.network import Network
from analysis.progress import Progress
from analysis.strengthen.objective import (
    SEARCH_STREAM,
    SEARCH_WORK,
    Choice,
    Objective,
    SampledObjective,
    Strengthened,
    Upgrade,
    failures,
    search_trials,
    strengthened,
)
from analysis.strengthen.settings import StrengthenSettings

# Steps for one unit of `Routes.work`.
_STEPS = 8
# Trying every link costs about this many plain runs, times the square root of the nodes.
_REOPENING = 0.5
# The table of all choices has 2 to this power entries at most: 130 MB.
_MOST_TABULATED = 24
_STRETCH = 2**16  # trials


def access_objective(network: Network, upgrade: Upgrade, settings: StrengthenSettings, progress: Progress) -> Objective:
    problem = problem_of(network, network.opportunities, network.population, settings, progress.part(0, 0))
    row = int(settings.objective == "weighted-tcpai")
    varied = np.union1d(problem.uncertain(upgrade.before), np.intersect1d(problem.routes.links, upgrade.links))
    if settings.evaluation == "exact":
        require_enumerable(problem, len(varied), _MOST_TABULATED)
    quick = len(varied) <= _MOST_TABULATED and problem.exact_work(len(varied)) <= 2 * QUICK_WORK
    if settings.evaluation == "exact" or (settings.evaluation == "auto" and quick):
        return TabulatedAccess(problem, row, upgrade, varied, settings.workers, progress)
    return SampledAccess(problem, row, upgrade, settings)


class TabulatedAccess(Objective):
    """The exact figure of every choice at once, from that of every pattern of failures."""

    def __init__(
        self, problem: Problem, row: int, upgrade: Upgrade, varied: Ints, workers: int | None, progress: Progress
    ) -> None:
        states = Enumerated(upgrade.before, varied)
        table = np.concatenate([batch.totals[row] for batch in losses(problem, states, workers, progress)])
        # Averaging over one link turns its bit from "open or not" into "chosen or not".
        for bit, link in enumerate(varied):
            progress.check()
            pairs = table.reshape(-1, 2, 2**bit)
            rise = pairs[:, 1] - pairs[:, 0]
            pairs[:, 1] = pairs[:, 0] + upgrade.after[link] * rise
            pairs[:, 0] += upgrade.before[link] * rise
        self._table = problem.total(row) - table
        self._bit = np.zeros(len(upgrade.before), np.int64)
        self._bit[varied] = 1 << np.arange(len(varied))

    def figures(self, choices: Sequence[Choice], progress: Progress) -> Floats:
        return self._table[[self._entry(choice) for choice in choices]]

    def gains(self, choice: Choice, progress: Progress) -> Floats:
        entry = self._entry(choice)
        return np.maximum(self._table[entry | self._bit] - self._table[entry], 0)

    def _entry(self, choice: Choice) -> int:
        return int(sum(self._bit[link] for link in choice))


class SampledAccess(SampledObjective):
    def __init__(self, problem: Problem, row: int, upgrade: Upgrade, settings: StrengthenSettings) -> None:
        self._problem, self._row, self._upgrade, self._settings = problem, row, upgrade, settings
        per_trial = _STEPS * problem.routes.work / LANES
        self._effort = 2 + _REOPENING * problem.routes.node_count**0.5
        self.trials = search_trials(settings.trials, per_trial * self._effort, settings.effort)
        self.fresh_trials = settings.trials
        self.figure_work, self.outcome_work = per_trial * self.trials, per_trial * settings.trials
        self.gains_work = self.figure_work * self._effort
        self.jump = problem.total(row) * bool(len(problem.uncertain(upgrade.before)) or len(upgrade.links))

    def by_trial(self, choices: Sequence[Choice], trials: int, stream: int, progress: Progress) -> Iterator[Floats]:
        states = strengthened(self._upgrade, trials, self._settings.seed, stream)
        cases = [(self._problem, replace(states, choice=choice)) for choice in choices]
        return _side_by_side(cases, self._row, self._settings.workers, progress)

    def gains(self, choice: Choice, progress: Progress) -> Floats:
        states = strengthened(self._upgrade, self.trials, self._settings.seed, SEARCH_STREAM)
        size = max(int(self._problem.batch_size / self._effort) // WORD, 1) * WORD
        shares = self._problem.routes.shares(self._effort * size / LANES)
        tasks = [(batch, share) for batch in states.batches(size) for share in shares]
        shared = self._problem, self._row, replace(states, choice=choice, probe=True)
        gained, failed = np.zeros((2, len(states.safety)))
        for done, found in enumerate(map_ordered(_reopen, shared, tasks, self._settings.workers, progress)):
            progress(done / len(tasks))
            gained += found[0]
            failed += found[1] / len(shares)
        return gained / np.maximum(failed, 1) * (self._upgrade.after - self._upgrade.safety(choice))


def _reopen(shared: tuple[Problem, int, Strengthened], task: tuple[Batch, slice]) -> tuple[Floats, Ints]:
    (problem, row, states), (batch, share) = shared, task
    is_open, weight = states.groups(batch)
    # Lanes beyond the last trial get no failures, and so no gains.
    is_open[-1] |= np.uint32(2**LANES - 2 ** int(weight[-1].sum()))
    gains = problem.routes.reopening_gains(is_open, share, problem.weights[row])
    return gains, failures(states.words(batch), batch.size)


def _side_by_side(
    cases: Sequence[tuple[Problem, Sampled]], row: int, workers: int | None, progress: Progress
) -> Iterator[Floats]:
    """The total access of each case by trial, a stretch of trials at a time so that memory does not grow with them."""
    size, trials = min(problem.batch_size for problem, _ in cases), cases[0][1].count
    stretch = size * max(_STRETCH // size, 1)
    for number, first in enumerate(range(0, trials, stretch)):
        count, rows = min(stretch, trials - first), []
        for index, (problem, states) in enumerate(cases):
            start, end = ((first + count * at / len(cases)) / trials for at in (index, index + 1))
            some = replace(states, count=count, stream=states.stream + 2**8 * number)
            batches = losses(problem, some, workers, progress.part(start, end), size)
            rows.append(problem.total(row) - np.concatenate([batch.totals[row] for batch in batches]))
        yield np.array(rows)


def site_objective(network: Network, safety: Floats, settings: StrengthenSettings, progress: Progress) -> Objective:
    """A site's gain is the access from it, against the direction of travel, to the people that it would serve."""
    people = network.population if network.population.any() else np.ones(network.node_count)
    size = settings.size_of_site(network)
    served = problem_of(network, people * size, people, settings, progress.part(0, 0.1), outwards=True)
    affordable = SEARCH_WORK * settings.effort / (_STEPS * served.routes.work) * LANES
    trials = min(settings.trials, max(int(affordable), WORD))
    run = settings.seed, settings.workers
    gains = expected_access(served, safety, settings.evaluation, trials, *run, progress.part(0.1, 0.9))
    present = problem_of(network, network.opportunities, people, settings, progress.part(0.9, 0.9))
    if gains.trials:
        return SampledSites(network, safety, present, gains.cpai.value, gains.trials, settings)
    before = expected_access(present, safety, "exact", trials, *run, progress.part(0.9, 1))
    return ExactSites(before.totals.value[1], gains.cpai.value)


class ExactSites(Objective):
    additive = True

    def __init__(self, before: float, gains: Floats) -> None:
        self._before, self._gains = before, gains

    def figures(self, choices: Sequence[Choice], progress: Progress) -> Floats:
        return np.array([self._before + self._gains[list(choice)].sum() for choice in choices])

    def gains(self, choice: Choice, progress: Progress) -> Floats:
        return self._gains


class SampledSites(SampledObjective):
    additive = True

    def __init__(
        self, network: Network, safety: Floats, now: Problem, gains: Floats, trials: int, settings: StrengthenSettings
    ) -> None:
        self._network, self._safety, self._people, self._gains = network, safety, now.people, gains
        self._settings = settings
        self.trials, self.fresh_trials = trials, settings.trials
        self.outcome_work = _STEPS * now.routes.work / LANES * settings.trials
        self.jump = max(now.total(1), gains.max()) * bool(len(now.uncertain(safety)))

    def by_trial(self, choices: Sequence[Choice], trials: int, stream: int, progress: Progress) -> Iterator[Floats]:
        network, settings, cases = self._network, self._settings, []
        for choice in choices:
            sizes = network.opportunities.copy()
            sizes[list(choice)] += settings.size_of_site(network)
            problem = problem_of(network, sizes, self._people, settings, progress.part(0, 0))
            cases.append((problem, Sampled(self._safety, trials, settings.seed, stream)))
        return _side_by_side(cases, 1, settings.workers, progress)

    def gains(self, choice: Choice, progress: Progress) -> Floats:
        return self._gains
