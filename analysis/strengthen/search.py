"""One search for every objective: try every choice if there are few; otherwise add greedily, then exchange."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.progress import Progress
from analysis.strengthen.limits import Limits, full_choices
from analysis.strengthen.objective import SEARCH_WORK, Choice, Objective
from analysis.text import tr

# Differences below this share of the figure are rounding.
_ROUNDING = 1e-12
# What a call and a choice cost in Python, however small the network.
_CALL_WORK = 1e6
_CHOICE_WORK = 2e4
_EXACT_AT_ONCE, _SAMPLED_AT_ONCE = 2048, 16
_FEWEST_ROUNDS = 5
# On sampled earthquakes, exchanging two at a time in a longer choice costs much and finds mostly noise.
_MOST_FOR_PAIRS = 8


@dataclass(frozen=True, eq=False)
class Found:
    choice: Choice  # the best value for money first
    gains_alone: Floats  # by link or node
    best: bool  # no other choice does better, on the earthquakes by which they were compared


def search(objective: Objective, options: Ints, limits: Limits, effort: float, progress: Progress) -> Found:
    options = options[limits.cost[options] <= limits.ceiling]
    searcher = _Searcher(objective, limits, SEARCH_WORK * effort, progress)
    alone = searcher.gains(())
    if objective.additive:
        return Found(tuple(searcher.ranked((), options, False, limits.count)[0]), alone, True)

    searcher.tolerance = _ROUNDING * abs(searcher.value(()))
    by_money = (True, False) if limits.budget < math.inf else (False,)
    starts = [tuple(searcher.ranked((), options, thrifty, limits.count)[0]) for thrifty in by_money]
    rounds = max(searcher.allowance / 2 / len(by_money) / (objective.gains_work + _CALL_WORK), _FEWEST_ROUNDS)
    searcher.each_round = max(math.ceil(len(starts[0]) / rounds), 1)
    starts = [searcher.fill((), options, thrifty)[0] for thrifty in by_money] + starts
    choice = max(starts, key=searcher.value)

    everything = full_choices(options, limits, int(searcher.allowance / (objective.figure_work + _CHOICE_WORK)))
    better = searcher.exchange(choice, options, by_money) if everything is None else searcher.best(everything, choice)
    if not objective.trials or (everything is not None and better != choice):
        better = searcher.without_idle(better)
    if better not in starts[:1]:
        ordered = searcher.fill((), np.array(better, np.int64), by_money[0])[0]
        better = tuple(dict.fromkeys(ordered + better))
    return Found(better, alone, everything is not None)


@dataclass(eq=False)
class _Searcher:
    objective: Objective
    limits: Limits
    allowance: float
    progress: Progress
    tolerance: float = 0.0
    each_round: int = 1  # how many to add before the gains are found again
    spent: float = 0.0
    _values: dict[frozenset[int], float] = field(default_factory=dict)
    _gains: dict[frozenset[int], Floats] = field(default_factory=dict)

    def value(self, choice: Choice) -> float:
        """Higher is better."""
        key = frozenset(choice)
        if key not in self._values:
            self._values[key] = float(self.values([choice])[0])
        return self._values[key]

    def values(self, choices: Sequence[Choice]) -> Floats:
        stage = self._spend(len(choices) * (self.objective.figure_work + _CHOICE_WORK))
        return self.objective.sign * self.objective.figures(choices, stage)

    def gains(self, choice: Choice) -> Floats:
        key = frozenset(choice)
        if key not in self._gains:
            self._gains[key] = self.objective.gains(choice, self._spend(self.objective.gains_work))
        return self._gains[key]

    def ranked(self, choice: Choice, options: Ints, thrifty: bool, most: int) -> tuple[list[int], float]:
        """Up to `most` more that fit, by their present gain (for their cost, if `thrifty`), and their gains' sum."""
        cost, left = self.limits.cost, self.limits.ceiling - self.limits.spent(choice)
        most = min(most, self.limits.count - len(choice))
        options = options[(cost[options] <= left) & ~np.isin(options, choice)]
        if most <= 0 or not len(options):
            return [], 0.0
        gains = self.gains(choice)
        options = options[gains[options] > self.tolerance]
        with np.errstate(divide="ignore"):
            merit = gains[options] / (cost[options] if thrifty else 1)
        added: list[int] = []
        # Gains that differ only by rounding tie, and then the cheaper comes first.
        for item in options[np.lexsort((cost[options], -_coarse(merit)))].tolist():
            if cost[item] <= left:
                added.append(item)
                left -= cost[item]
                if len(added) == most:
                    break
        return added, float(gains[added].sum())

    def fill(self, choice: Choice, options: Ints, thrifty: bool) -> tuple[Choice, float]:
        """Add greedily while anything fits and gains. Also returns the gain foreseen."""
        foreseen = 0.0
        while True:
            added, gain = self.ranked(choice, options, thrifty, self.each_round)
            if not added:
                return choice, foreseen
            choice, foreseen = (*choice, *added), foreseen + gain

    def exchange(self, choice: Choice, options: Ints, by_money: Sequence[bool]) -> Choice:
        """Take out one, or else two, and fill up with others, for as long as that helps."""
        size = 1
        while size <= (1 if self.objective.trials and len(choice) > _MOST_FOR_PAIRS else 2):
            before = choice
            for dropped in combinations(before[::-1], size):
                if self.spent >= self.allowance:
                    return choice
                if set(dropped) <= set(choice):
                    choice = self._replace(choice, dropped, options[~np.isin(options, dropped)], by_money)
            size = size + 1 if choice == before else 1
        return choice

    def _replace(self, choice: Choice, dropped: Choice, others: Ints, by_money: Sequence[bool]) -> Choice:
        rest = tuple(item for item in choice if item not in dropped)
        self._spend(0)
        for thrifty in by_money:
            offer, foreseen = self.fill(rest, others, thrifty)
            hopeless = offer == rest or (len(dropped) == 1 and foreseen <= self.gains(rest)[dropped[0]])
            if not hopeless and self.value(offer) > self.value(choice) + self.tolerance:
                return offer
        return choice

    def best(self, choices: Sequence[Choice], holder: Choice) -> Choice:
        """Of equals, the cheapest, and the `holder` before any other."""
        step = _SAMPLED_AT_ONCE if self.objective.trials else _EXACT_AT_ONCE
        batches = [self.values(choices[at : at + step]) for at in range(0, len(choices), step)]
        values, everyone = np.concatenate([[self.value(holder)], *batches]), [holder, *choices]
        equals = np.flatnonzero(values >= values.max() - self.tolerance)
        # A sample that cannot tell them apart has seen too few failures, and the holder was chosen with more care.
        if self.objective.trials and equals[0] == 0:
            return holder
        return min((everyone[at] for at in equals), key=self.limits.spent)

    def without_idle(self, choice: Choice) -> Choice:
        """Leave out, dearest first, what adds nothing beside the rest."""
        for item in sorted(choice, key=lambda item: self.limits.cost[item])[::-1]:
            rest = tuple(other for other in choice if other != item)
            if self.spent < 2 * self.allowance and self.value(rest) >= self.value(choice) - self.tolerance:
                choice = rest
        return choice

    def _spend(self, work: float) -> Progress:
        # The end is not known in advance, so the bar nears it ever more slowly.
        start, end = (1 - math.exp(-3 * spent / self.allowance) for spent in (self.spent, self.spent + work))
        self.spent += work + _CALL_WORK
        self.progress(start, tr("Comparing choices"))
        return self.progress.part(start, end)


def _coarse(values: Floats) -> Floats:
    """Rounded to about nine figures."""
    mantissa, exponent = np.frexp(values)
    return np.ldexp(np.round(mantissa, 9), exponent)
