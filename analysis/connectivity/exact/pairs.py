"""The probability that two places are joined: within each block by one backward pass, then across the blocks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.exact.diagram import CLOSED, Diagram, States
from analysis.kernels import kernel

# The most numbers in one level's table of targets. With more targets than fit, a block takes several passes.
TABLE_SIZE = 12_000_000
_FEWEST_TARGETS = 8


@dataclass(frozen=True, eq=False)
class Pass:
    """One pass over a block, which joins some of its terminals, the targets, to all that enter before them."""

    block: int
    levels: range
    terminals: dict[int, int]  # each vertex's rank, from the last to enter to the first
    targets: range  # ranks
    rows: int  # the most groups on a level, over all its states
    width: int
    work: float  # numbers computed

    @property
    def memory(self) -> int:
        return 16 * self.rows * (self.width + len(self.targets))


def plan_passes(diagram: Diagram, places: Ints) -> Iterator[Pass]:
    """A block's terminals are its root, and the vertices that are places or on which places hang."""
    wanted, end = set(places.tolist()), 0
    rows = np.add.reduceat(diagram.states.groups[: diagram.size], diagram.first[:-1], dtype=np.int64)
    for block, sweep in enumerate(diagram.sweeps):
        levels = range(end, end + len(sweep.steps))
        end = levels.stop
        entries = [(at, vertex) for at, step in enumerate(sweep.steps) for vertex in step.entering]
        entries = [(at, vertex) for at, vertex in entries[::-1] if vertex in wanted or vertex == sweep.root]
        if len(entries) < 2 or len(places) < 2:
            continue
        wanted.add(sweep.root)
        terminals = {vertex: rank for rank, (_, vertex) in enumerate(entries)}
        own = rows[levels.start : end]
        before, most, width = np.cumsum(own).tolist(), int(own.max()), max(step.width for step in sweep.steps)
        together = max(TABLE_SIZE // most, _FEWEST_TARGETS)
        for rank in range(0, len(entries) - 1, together):
            targets = range(rank, min(rank + together, len(entries) - 1))
            work = sum(before[entries[target][0]] for target in targets) + 2 * width * before[-1]
            yield Pass(block, levels, terminals, targets, most, width, work)


def run_pass(diagram: Diagram, safety: Floats, chance: Floats, job: Pass, advance: Callable[[float], None]) -> Floats:
    """[terminal, target]: the probability that they are joined, where the terminal has the higher rank."""
    found = np.zeros((len(job.terminals), len(job.targets)))
    meets, reaches = np.zeros((2, job.rows, job.width)), np.zeros((2, job.rows * len(job.targets)))
    below, rows_below, met = reaches[0, :0].reshape(1, 0), np.zeros(2, np.int64), 0
    for level in reversed(job.levels):
        ranks = [job.terminals.get(vertex, -1) for vertex in diagram.entering[level].tolist()]
        met += sum(rank >= 0 for rank in ranks)
        columns = min(max(met - job.targets.start, 0), len(job.targets))
        here = reaches[level & 1, : job.rows * columns].reshape(job.rows, columns)
        first, stop = diagram.first[level : level + 2].tolist()
        tables = meets[~level & 1], meets[level & 1], below, here
        needs_meets = below.shape[1] < len(job.targets)
        rows = _step_back(diagram.states, first, stop, safety[diagram.links[level]], needs_meets, rows_below, *tables)
        for from_last, rank in enumerate(ranks):
            if rank >= 0:
                column = rank - job.targets.start
                _enter(chance[first:stop], rows, from_last, column, meets[level & 1], here, found[rank])
        advance(stop - first)
        if met == len(job.terminals):
            break
        below, rows_below = here, rows
    return found


@kernel
def _step_back(
    states: States,
    first: int,
    stop: int,
    safety: float,
    needs_meets: bool,
    rows_below: Ints,
    meets_below: Floats,
    meets: Floats,
    reaches_below: Floats,
    reaches: Floats,
) -> Ints:
    """Fill one level's tables from the next one's, and return where each state's rows start.

    The tables have a row for each group of each state. Given the state, `meets` is the probability that the group ends
    up joined to each other group, and `reaches` that it ends up joined to each target.
    """
    rows = np.zeros(stop - first + 1, np.int64)
    for state in range(first, stop):
        row, count = rows[state - first], np.int64(states.groups[state])
        rows[state - first + 1] = row + count
        row_0, row_1 = rows_below[states.follower[state, 0]], rows_below[states.follower[state, 1]]
        move_0, move_1 = states.moves[state, 0], states.moves[state, 1]
        for group in range(count):
            to_0, to_1 = move_0 >> 4 * group & 15, move_1 >> 4 * group & 15
            share_0, from_0 = (0.0, 0) if to_0 == CLOSED else (1 - safety, row_0 + to_0)
            share_1, from_1 = (0.0, 0) if to_1 == CLOSED else (safety, row_1 + to_1)
            for target in range(reaches_below.shape[1]):
                reaches[row + group, target] = (
                    share_0 * reaches_below[from_0, target] + share_1 * reaches_below[from_1, target]
                )
            if needs_meets:
                meets[row + group, group] = 1.0
                for other in range(group):
                    other_0, other_1 = move_0 >> 4 * other & 15, move_1 >> 4 * other & 15
                    joined = 0.0 if other_0 == CLOSED else share_0 * meets_below[from_0, other_0]
                    joined += 0.0 if other_1 == CLOSED else share_1 * meets_below[from_1, other_1]
                    meets[row + group, other] = meets[row + other, group] = joined
        a, b = states.ends[state] & 15, states.ends[state] >> 4
        if needs_meets and a != b and move_1 >> 4 * a & 15 == CLOSED:  # joined by the link, and closed at once
            meets[row + a, b] = meets[row + b, a] = safety
    return rows


@kernel
def _enter(
    chance: Floats, rows: Ints, from_last: int, column: int, meets: Floats, reaches: Floats, found: Floats
) -> None:
    """A terminal enters: find how it joins the targets before its `column`, and start that column if there is one."""
    for at in range(len(chance)):
        own = rows[at + 1] - 1 - from_last
        for target in range(min(column, reaches.shape[1])):
            found[target] += chance[at] * reaches[own, target]
        if 0 <= column < reaches.shape[1]:
            for row in range(rows[at], rows[at + 1]):
                reaches[row, column] = meets[row, own - rows[at]]


def across_blocks(diagram: Diagram, places: Ints, passes: list[tuple[Pass, Floats]]) -> Floats:
    """[place, place] for distinct vertices. All routes between two blocks pass the same roots, so chances multiply."""
    within: dict[int, tuple[dict[int, int], Floats]] = {}
    for job, found in passes:
        _, table = within.setdefault(job.block, (job.terminals, np.zeros((len(job.terminals),) * 2)))
        table[:, job.targets.start : job.targets.stop] = found
    connected = np.zeros((len(places),) * 2)
    # By vertex: the places that hang on it, and the probability that each is joined to it
    hanging = {vertex: (np.array([place]), np.ones(1)) for place, vertex in enumerate(places.tolist())}
    for block, (terminals, table) in sorted(within.items()):
        table, root = table + table.T + np.eye(len(table)), diagram.sweeps[block].root
        held = [(rank, *hanging.pop(vertex)) for vertex, rank in terminals.items() if vertex in hanging]
        members, joined = np.concatenate([own for _, own, _ in held]), np.concatenate([own for _, _, own in held])
        owner, done = np.repeat([rank for rank, _, _ in held], [len(own) for _, own, _ in held]), 0
        for rank, own, own_joined in held:
            connected[own[:, None], members[:done]] = own_joined[:, None] * (joined[:done] * table[rank, owner[:done]])
            done += len(own)
        hanging[root] = members, joined * table[terminals[root], owner]
    return connected + connected.T + np.eye(len(places))
