"""The running totals over the states, and the bounds and estimates that follow from them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Array, Floats
from analysis.bounds.outcomes import SLACK, Limits, Outcome
from analysis.intervals import wilson

# With more pairs than this, the curves have every fifth step only, to save memory.
_MOST_PAIRS_IN_FULL = 5000
# At a limit of no loss or no delay, unaffected pairs sit right on it, and states are not solved finely for the curves.
_FIRST_STEP_SLACK = 1e-4


@dataclass(frozen=True, eq=False)
class Estimate:
    """`lower` and `upper` are proven. `low` and `high` are the same, or a 95% interval if the rest was sampled."""

    lower: Floats
    upper: Floats
    value: Floats
    low: Floats
    high: Floats

    @property
    def error(self) -> Floats:
        return np.maximum(self.value - self.low, self.high - self.value)

    def mean(self, weights: Floats) -> "Estimate":
        """Over the pairs. The mean of their intervals is no narrower than the interval of their mean."""
        parts = self.lower, self.upper, self.value, self.low, self.high
        return Estimate(*(np.clip(weights @ part / weights.sum(), 0, 1) for part in parts))


def estimate(proven: Floats, unvisited: Array, hits: Floats, trials: int) -> Estimate:
    """From the mass of visited states in which something holds, and how many sampled unvisited ones it holds in."""
    lower, upper = np.minimum(proven, 1), np.minimum(proven + unvisited, 1)
    if not trials:
        return Estimate(lower, upper, (lower + upper) / 2, lower, upper)
    share = hits / trials
    value, low, high = (np.minimum(proven + unvisited * part, 1) for part in (share, *wilson(share, trials)))
    return Estimate(lower, upper, value, low, high)


class Totals:
    """For each pair, the weight of the states in which it works, has a route, or first meets each step of a limit."""

    def __init__(self, pairs: int, limits: Limits) -> None:
        stride = 1 if pairs <= _MOST_PAIRS_IN_FULL else 5
        self.limits = limits
        self.steps = {"loss": np.linspace(0, 1, 101)[::stride], "delay": np.linspace(1, 5, 201)[::stride]}
        self.states = 0
        self.weight = 0.0
        self.works = np.zeros(pairs)
        self.routed = np.zeros(pairs)
        self.first_works = {name: np.zeros((pairs, len(steps) + 1)) for name, steps in self.steps.items()}

    def add(self, outcomes: Sequence[Outcome], weights: Array) -> None:
        if not outcomes:
            return
        loss, delay = np.array([o.loss for o in outcomes]), np.array([o.delay for o in outcomes])
        weight = np.asarray(weights, float)[:, None]
        self.states += len(outcomes)
        self.weight += float(weight.sum())
        self.works = self.works + (weight * (self.limits.excess(loss, delay) <= 0)).sum(0)
        self.routed = self.routed + (weight * np.isfinite(delay)).sum(0)
        for name, values in (("loss", loss), ("delay", delay)):
            edges, table = self.steps[name] + SLACK, self.first_works[name]
            edges[0] += _FIRST_STEP_SLACK
            cells = np.searchsorted(edges, values) + np.arange(len(table)) * table.shape[1]
            np.add.at(table.ravel(), cells.ravel(), np.broadcast_to(weight, cells.shape).ravel())

    def curves(self, name: str) -> Floats:
        """[pair, step]: the weight of the states in which the pair meets that limit alone."""
        return np.cumsum(self.first_works[name][:, :-1], axis=1)
