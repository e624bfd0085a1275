"""The distribution of the number of regions."""

import math
from collections.abc import Callable

import numpy as np

from analysis.arrays import Floats
from analysis.connectivity.exact.diagram import Diagram, States
from analysis.kernels import kernel

# Counts less likely than this are dropped as the pass goes, far below the rounding error of the others.
_NEGLIGIBLE = 1e-30


def likely_counts(safety: Floats, vertices: int) -> int:
    """About how many counts of regions are not negligible. A failure adds at most one region."""
    return min(vertices, math.ceil(14 + 12 * math.sqrt(float((safety * (1 - safety)).sum()))))


def distribution(diagram: Diagram, safety: Floats, advance: Callable[[float], None]) -> tuple[int, Floats]:
    """The fewest regions that the diagram closes, and the probabilities of that count and those above it."""
    first, by_level = diagram.first.tolist(), safety[diagram.links].tolist()
    fewest, so_far, level = 0, np.ones(1), 0
    buffers = [np.empty(0), np.empty(0)]  # reused, since fresh memory is slow to touch
    for sweep in diagram.sweeps:
        table, low, high = np.ones((1, 1)), 0, 1
        for step in sweep.steps:
            shape = first[level + 2] - first[level + 1], high - low + step.leaving.bit_count()
            if len(buffers[level & 1]) < math.prod(shape):
                buffers[level & 1] = np.empty(math.prod(shape) * 3 // 2)
            following = buffers[level & 1][: math.prod(shape)].reshape(shape)
            low, high = _carry(diagram.states, first[level], by_level[level], table, low, high, following)
            advance(len(table))
            table, fewest, level = following, fewest + low, level + 1
        so_far = np.convolve(so_far, table[0, low:high])
        kept = np.flatnonzero(so_far > _NEGLIGIBLE)
        fewest, so_far = fewest + int(kept[0]), so_far[kept[0] : kept[-1] + 1]
    return fewest, so_far


@kernel
def _carry(
    states: States, first: int, safety: float, table: Floats, low: int, high: int, following: Floats
) -> tuple[int, int]:
    """Carry the columns `low` to `high` of [state, regions closed] past one link; return the columns worth keeping."""
    for at in range(len(following)):
        for count in range(following.shape[1]):
            following[at, count] = 0.0
    for at in range(len(table)):
        for holds in range(2):
            share = safety if holds else 1 - safety
            follower, closing = states.follower[first + at, holds], np.uint64(states.finished[first + at, holds])
            for count in range(np.uint64(high - low)):
                following[follower, closing + count] += share * table[at, np.uint64(low) + count]
    low, high = 0, following.shape[1]
    while _is_negligible(following, low):
        low += 1
    while _is_negligible(following, high - 1):
        high -= 1
    return low, high


@kernel(inline="always")
def _is_negligible(table: Floats, column: int) -> bool:
    total, at = 0.0, 0
    while at < len(table) and total <= _NEGLIGIBLE:
        total += table[at, column]
        at += 1
    return total <= _NEGLIGIBLE
