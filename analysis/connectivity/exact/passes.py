"""Passes over a whole diagram. `safety` is by level, and `chance` by state."""

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.exact.diagram import CLOSED, States
from analysis.kernels import kernel


@kernel
def chances(first: Ints, states: States, safety: Floats) -> Floats:
    """The probability of each state. Those of a level add up to 1."""
    follower = states.follower
    chance = np.zeros(first[-1])
    chance[0] = 1.0
    for level in range(len(safety)):
        holds, below = safety[level], first[level + 1]
        for state in range(first[level], below):
            chance[below + follower[state, 0]] += (1 - holds) * chance[state]
            chance[below + follower[state, 1]] += holds * chance[state]
    return chance


@kernel
def expected_regions(first: Ints, states: States, widest: int, safety: Floats, chance: Floats, parted: Floats) -> float:
    """The mean number of regions that the diagram closes.

    Given `chance`, it also fills `parted`, by level: how many more there are if the link fails than if it holds, which
    is the probability that no other route joins its ends.
    """
    follower, finished = states.follower, states.finished
    ahead = np.zeros((2, widest))
    for level in range(len(safety) - 1, -1, -1):
        holds, here, below, gain = safety[level], level & 1, ~level & 1, 0.0
        for state in range(first[level], first[level + 1]):
            if_fails = finished[state, 0] + ahead[below, follower[state, 0]]
            more = if_fails - (finished[state, 1] + ahead[below, follower[state, 1]])
            ahead[here, state - first[level]] = if_fails - holds * more
            if len(chance):
                gain += chance[state] * more
        parted[level] = gain
    return ahead[0, 0]  # type: ignore[no-any-return]


@kernel
def reach_root(
    first: Ints, states: States, widest: int, entering: Ints, safety: Floats, chance: Floats, reach: Floats
) -> None:
    """Fill `reach`, by vertex: the probability that it is joined to the pinned root of its block."""
    follower, moves, groups = states.follower, states.moves, states.groups
    joins = np.zeros((2, widest, CLOSED + 1))  # by state and group; a closed group never does
    joins[len(safety) & 1, 0, 0] = 1.0
    for level in range(len(safety) - 1, -1, -1):
        holds, here, below = safety[level], level & 1, ~level & 1
        last = before_last = 0.0
        for state in range(first[level], first[level + 1]):
            at, count = state - first[level], groups[state]
            for group in range(count):
                if_fails = joins[below, follower[state, 0], moves[state, 0] >> 4 * group & 15]
                if_holds = joins[below, follower[state, 1], moves[state, 1] >> 4 * group & 15]
                joins[here, at, group] = if_fails + holds * (if_holds - if_fails)
            last += chance[state] * joins[here, at, count - 1]
            before_last += chance[state] * joins[here, at, max(count - 2, 0)]
        if entering[level, 0] >= 0:
            reach[entering[level, 0]] = last
        if entering[level, 1] >= 0:
            reach[entering[level, 1]] = before_last


@kernel
def reach_gradient(
    first: Ints, states: States, widest: int, entering: Ints, safety: Floats, chance: Floats, weight: Floats
) -> Floats:
    """By level: how the sum over vertices of weight x reach changes with the link's safety."""
    follower, moves, groups = states.follower, states.moves, states.groups
    row = np.zeros(first[-1] + 1, np.int64)
    for state in range(first[-1]):
        row[state + 1] = row[state] + max(groups[state], 1)
    carried = np.zeros(row[-1])  # by state and group: its mean weight, times the state's probability
    for level in range(len(safety)):
        for state in range(first[level], first[level + 1]):
            for new in range(2):
                if entering[level, new] >= 0:
                    carried[row[state + 1] - 1 - new] = chance[state] * weight[entering[level, new]]
            for holds in range(2):
                share = safety[level] if holds else 1 - safety[level]
                target = row[first[level + 1] + follower[state, holds]]
                for group in range(1, groups[state]):
                    moved = moves[state, holds] >> 4 * group & 15
                    if moved != CLOSED:
                        carried[target + moved] += share * carried[row[state] + group]
    gradient = np.zeros(len(safety))
    joins = np.zeros((2, widest, CLOSED + 1))
    joins[len(safety) & 1, 0, 0] = 1.0
    ahead = np.zeros((2, widest))  # the mean weight that reaches the root, of the vertices yet to enter
    for level in range(len(safety) - 1, -1, -1):
        here, below = level & 1, ~level & 1
        for state in range(first[level], first[level + 1]):
            at, count = state - first[level], groups[state]
            gain = ahead[below, follower[state, 1]] - ahead[below, follower[state, 0]]
            ahead[here, at] = ahead[below, follower[state, 0]] + safety[level] * gain
            gradient[level] += chance[state] * gain
            for group in range(count):
                if_fails = joins[below, follower[state, 0], moves[state, 0] >> 4 * group & 15]
                gain = joins[below, follower[state, 1], moves[state, 1] >> 4 * group & 15] - if_fails
                joins[here, at, group] = if_fails + safety[level] * gain
                gradient[level] += carried[row[state] + group] * gain
            for new in range(2):
                if entering[level, new] >= 0:
                    ahead[here, at] += weight[entering[level, new]] * joins[here, at, count - 1 - new]
    return gradient
