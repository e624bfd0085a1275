"""What the search needs to know about a figure that a plan should improve."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from analysis.access.estimate import Estimate
from analysis.access.states import WORD, Sampled, draw_words
from analysis.arrays import Array, Floats, Ints
from analysis.batches import Batch
from analysis.intervals import mean_interval
from analysis.progress import Progress

# The numbers of the chosen links, or of the nodes chosen as sites.
Choice = tuple[int, ...]

# Connectivity and access use stream 0. The search has its own, and the reported gain another still.
SEARCH_STREAM, FRESH_STREAM = 1, 2

# Work is counted in steps of about a nanosecond, so that objectives can share one allowance.
SEARCH_WORK = 6e9
_ROUND_WORK = 1.5e8
_FEWEST_SEARCH_TRIALS = 256
# A link that is expected to fail fewer times than this might never be seen to.
_RARE_FAILURES = 8


@dataclass(frozen=True, eq=False)
class Upgrade:
    """What strengthening does to the links' safeties."""

    before: Floats
    after: Floats  # by link, if it is chosen

    @property
    def links(self) -> Ints:
        return np.flatnonzero(self.after > self.before)

    def safety(self, choice: Choice) -> Floats:
        safety = self.before.copy()
        safety[list(choice)] = self.after[list(choice)]
        return safety


@dataclass(frozen=True, eq=False)
class Outcomes:
    """By choice: the figure, and how much better it is than with the first choice."""

    figure: Estimate
    gain: Estimate

    def ends(self) -> "Outcomes":
        """Those of the first choice and the last."""
        return Outcomes(self.figure.at([0, -1]), self.gain.at([0, -1]))


@dataclass(frozen=True, eq=False, kw_only=True)
class Strengthened(Sampled):
    """The same earthquakes for every choice: a chosen link is spared some of its failures, and gains none."""

    spared: Floats  # by link: the share of its failures that choosing it prevents
    choice: Choice = ()
    probe: bool = False  # make each link that seldom fails do so once, to show what it is worth

    def words(self, batch: Batch) -> Array:
        return next(self.words_of(batch, [self.choice]))

    def words_of(self, batch: Batch, choices: Sequence[Choice]) -> Iterator[Array]:
        words = super().words(batch)
        if self.probe:
            rare = np.flatnonzero((self.safety < 1) & ((1 - self.safety) * self.count < _RARE_FAILURES))
            trial = np.random.default_rng(self.seed).permutation(len(self.safety))[rare] % self.count - batch.first
            here = (trial >= 0) & (trial < batch.size)
            words[trial[here] // WORD, rare[here]] &= ~(np.uint64(1) << (trial[here] % WORD).astype(np.uint64))
        spared = draw_words(self.spared, batch.size, ~batch.seed) if any(choices) else words
        for choice in choices:
            is_open = words.copy()
            is_open[:, list(choice)] |= spared[:, list(choice)]
            yield is_open


def strengthened(upgrade: Upgrade, trials: int, seed: int, stream: int) -> Strengthened:
    raised = upgrade.after > upgrade.before
    spared = np.divide(upgrade.after - upgrade.before, 1 - upgrade.before, np.zeros(len(raised)), where=raised)
    return Strengthened(upgrade.before, trials, seed, stream, spared=spared)


def failures(words: Array, trials: int) -> Ints:
    """By link: in how many of the earthquakes it is closed."""
    closed = ~words
    closed[-1] &= np.uint64(2 ** (trials % WORD or WORD) - 1)
    return np.bitwise_count(closed).sum(axis=0, dtype=np.int64)


def search_trials(trials: int, round_work_per_trial: float, effort: float) -> int:
    """As many as were asked for, unless a round of the search would then be slow."""
    affordable = max(_ROUND_WORK / round_work_per_trial, _FEWEST_SEARCH_TRIALS) * effort
    return min(trials, -(-int(affordable) // WORD) * WORD)


class Objective(ABC):
    sign = 1.0  # -1 where a lower figure is better
    additive = False  # whether each item's gain is the same whatever else is chosen
    trials = 0  # on which choices are compared; none if the figures are exact
    figure_work = 0.0  # of one choice
    gains_work = 0.0
    outcome_work = 0.0

    @abstractmethod
    def figures(self, choices: Sequence[Choice], progress: Progress) -> Floats: ...

    @abstractmethod
    def gains(self, choice: Choice, progress: Progress) -> Floats:
        """By link or node: how much better the figure would be with it added to the choice."""

    def outcomes(self, choices: Sequence[Choice], progress: Progress) -> Outcomes:
        figures = self.figures(choices, progress)
        return Outcomes(Estimate(figures), Estimate(np.maximum(self.sign * (figures - figures[0]), 0)))


class SampledObjective(Objective):
    fresh_trials: int
    jump: float  # the change that an earthquake too rare to have been sampled could make
    lowest = 0.0

    @abstractmethod
    def by_trial(self, choices: Sequence[Choice], trials: int, stream: int, progress: Progress) -> Iterator[Floats]:
        """Batches of the figure by [choice, trial], every choice meeting the same earthquakes."""

    def figures(self, choices: Sequence[Choice], progress: Progress) -> Floats:
        batches = self.by_trial(choices, self.trials, SEARCH_STREAM, progress)
        return sum((batch.sum(axis=1) for batch in batches), np.zeros(len(choices))) / self.trials

    def outcomes(self, choices: Sequence[Choice], progress: Progress) -> Outcomes:
        """On fresh earthquakes, since those of the search flatter the choice that won on them."""
        count, trials = len(choices), self.fresh_trials
        total, squares = np.zeros(2 * count), np.zeros(2 * count)
        for batch in self.by_trial(choices, trials, FRESH_STREAM, progress):
            both = np.concatenate([batch, np.maximum(self.sign * (batch - batch[0]), 0)])
            total += both.sum(axis=1)
            squares += (both * both).sum(axis=1)
        jump = self.jump * np.array([True] * count + [choice != choices[0] for choice in choices])
        rows = np.array(
            [total / trials, *mean_interval(total, squares, trials, jump, np.repeat([self.lowest, 0], count))]
        )
        return Outcomes(Estimate(*rows[:, :count]), Estimate(*rows[:, count:]))
