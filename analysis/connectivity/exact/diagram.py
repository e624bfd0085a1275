"""The states of the frontier before each link, and the state that follows if the link fails or holds.

A state is a partition of the frontier into groups, which the links decided so far have joined. Groups are numbered in
the order of their first slots, so entering vertices form the last groups and a pinned root is in group 0.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from analysis.arrays import Array, Ints
from analysis.connectivity.exact.order import Sweep
from analysis.kernels import kernel
from analysis.progress import Progress

CLOSED = 15  # where a group goes when its last vertex leaves the frontier: it is then a finished region
BYTES_PER_STATE = 37  # in `States`, and its probability


class States(NamedTuple):
    """By state. Where there is a second index, it is 0 if the link fails and 1 if it holds."""

    follower: Array  # counted from the next level's first state
    moves: Array  # four bits for each group: its number in the follower
    finished: Array  # how many regions close
    groups: Array
    ends: Array  # the groups at the link's two ends, four bits each


@dataclass(frozen=True, eq=False)
class Diagram:
    """A level for each link, block after block. Every block starts from a single state."""

    sweeps: list[Sweep]
    links: Ints  # by level
    entering: Ints  # [level, 2]: the vertices of the last group and of the one before it, or -1 if they are not new
    first: Ints  # by level: its first state. One more level, of a single state, ends the diagram.
    states: States

    @property
    def size(self) -> int:
        return int(self.first[-1])

    @property
    def widest(self) -> int:
        """The most states on one level."""
        return int(np.diff(self.first).max())


def build(sweeps: list[Sweep], most_states: float, progress: Progress) -> Diagram | None:
    """None as soon as it proves to have more than `most_states`."""
    steps = [step for sweep in sweeps for step in sweep.steps]
    room = 1024
    states = States(
        np.zeros((room, 2), np.uint32),
        np.zeros((room, 2), np.int64),
        np.zeros((room, 2), np.uint8),
        np.zeros(room, np.uint8),
        np.zeros(room, np.uint8),
    )
    first, keys = [0], np.zeros(1, np.int64)
    for level, step in enumerate(steps):
        if len(keys) > 1000 or not level % 1000:
            progress(level / len(steps))
        first.append(first[-1] + len(keys))
        if first[-1] > most_states:
            return None
        if first[-1] >= room:
            room = first[-1] * 5 // 4 + 1
            for array in states:
                array.resize((room, *array.shape[1:]), refcheck=False)
        keys = _expand(keys, len(step.entering), step.width, step.slot_a, step.slot_b, step.leaving, first[-2], states)
    entering = np.array([(*step.entering[::-1], -1, -1)[:2] for step in steps], np.int64).reshape(-1, 2)
    links = np.array([step.link for step in steps], np.int64)
    return Diagram(sweeps, links, entering, np.array([*first, first[-1] + 1], np.int64), states)


@kernel
def _expand(
    keys: Array, entering: int, width: int, slot_a: int, slot_b: int, leaving: int, first: int, states: States
) -> Array:
    """Fill in one level, and return the next one's keys. A key has four bits for each slot: its group."""
    follower, moves, finished, groups, ends = states
    bits = 3
    while 1 << bits < 4 * len(keys):
        bits += 1
    table = np.zeros(1 << bits, np.int32)  # a follower's number, from 1
    next_keys, found = np.empty(2 * len(keys), np.int64), 0
    for at in range(len(keys)):
        state, key, count = first + at, keys[at], 0
        for slot in range(width - entering):
            count = max(count, (key >> 4 * slot & 15) + 1)
        for slot in range(width - entering, width):
            key |= count << 4 * slot
            count += 1
        a, b = key >> 4 * slot_a & 15, key >> 4 * slot_b & 15
        groups[state], ends[state] = count, a | b << 4
        for holds in range(2):
            if holds and a == b:
                follower[state, 1], moves[state, 1] = follower[state, 0], moves[state, 0]
                finished[state, 1] = finished[state, 0]
                break
            move, next_key, kept, shift = -1, 0, 0, 0  # every group starts as closed
            for slot in range(width):
                if not leaving >> slot & 1:
                    group = key >> 4 * slot & 15
                    group = a if holds and group == b else group
                    is_new = 1 if move >> 4 * group & 15 == CLOSED else 0
                    move ^= is_new * (CLOSED ^ kept) << 4 * group
                    kept += is_new
                    next_key |= (move >> 4 * group & 15) << shift
                    shift += 4
            if holds:
                move ^= (CLOSED ^ move >> 4 * a & 15) << 4 * b
            cell = np.int64(np.uint64(next_key) * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(64 - bits))
            while table[cell] and next_keys[table[cell] - 1] != next_key:
                cell = (cell + 1) & (len(table) - 1)
            if not table[cell]:
                next_keys[found] = next_key
                found += 1
                table[cell] = found
            follower[state, holds], moves[state, holds] = table[cell] - 1, move
            finished[state, holds] = count - holds - kept
    return next_keys[:found]
