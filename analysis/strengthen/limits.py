"""What a plan may spend, and every way to spend it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from analysis.arrays import Floats, Ints

# Costs of 0.1 and 0.2 fit a budget of 0.3.
_ROUNDING = 1e-9
# The listing gives up after this many steps for each choice that it may return.
_STEPS_PER_CHOICE = 8


@dataclass(frozen=True, eq=False)
class Limits:
    cost: Floats  # by link, or by node for sites
    count: int
    budget: float = math.inf

    @property
    def ceiling(self) -> float:
        return self.budget * (1 + _ROUNDING)

    def spent(self, choice: Sequence[int]) -> float:
        return math.fsum(self.cost[item] for item in choice)

    def allow(self, choice: Sequence[int]) -> bool:
        return len(choice) <= self.count and self.spent(choice) <= self.ceiling


def full_choices(options: Ints, limits: Limits, most: int) -> list[tuple[int, ...]] | None:
    """Every choice to which nothing more can be added, or None if there are more than `most`.

    Strengthening never does harm, so one of these is a best choice.
    """
    items = options[np.argsort(-limits.cost[options], kind="stable")].tolist()
    count = min(limits.count, len(items))
    if limits.allow(items[:count]):
        return list(combinations(options.tolist(), count)) if math.comb(len(items), count) <= max(most, 1) else None
    cost = limits.cost[items].tolist()
    cost_from = [*np.cumsum(cost[::-1])[::-1].tolist(), 0.0]
    found: list[tuple[int, ...]] = []
    # Each entry: the next item, those taken, the money left, and the cheapest item passed over.
    stack: list[tuple[int, tuple[int, ...], float, float]] = [(0, (), limits.ceiling, math.inf)]
    for _ in range(_STEPS_PER_CHOICE * most + 4 * len(items)):
        if not stack:
            return found
        at, taken, left, passed = stack.pop()
        if len(taken) == count or left < cost[-1] or at == len(items):
            found += [taken] * (len(taken) == count or left < passed)
            if len(found) > most:
                return None
        elif left - cost_from[at] < passed or len(taken) + len(items) - at >= count:
            stack.append((at + 1, taken, left, cost[at]))
            if cost[at] <= left:
                stack.append((at + 1, (*taken, items[at]), left - cost[at], passed))
    return None
