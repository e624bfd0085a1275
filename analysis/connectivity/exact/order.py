"""The order in which a block's links are decided, and the number of states that it promises."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from analysis.arrays import Ints
from analysis.connectivity.exact.beam import search
from analysis.connectivity.exact.blocks import Block
from analysis.progress import Progress

WIDEST = 15  # a partition is packed into one word, four bits a vertex, and one label means "closed"

# On a flat map routes do not cross, so a frontier of w vertices has at most Catalan's number of partitions.
_STATES = [math.comb(2 * width, width) / (width + 1) for width in range(WIDEST + 4)]
# A beam, from how many of the best starts and how many new ones it is tried, and the most states that it could still
# bring within reach. The search also ends once it would cost more than a part of what it may save.
_ROUNDS = ((4, 0, 4, math.inf), (24, 4, 4, 1e10), (160, 4, 0, 3e8), (800, 2, 0, 1e8))
_STATES_FOR_A_BEAM_STEP = 12
_SMALL_BLOCK = 2000  # states; not worth any search


class Step(NamedTuple):
    """One link's turn. Slots are positions on the frontier, after the entering vertices have joined at its end."""

    link: int
    entering: tuple[int, ...]
    width: int
    slot_a: int
    slot_b: int
    leaving: int  # a bit for each slot whose vertex has no link left


@dataclass(frozen=True, eq=False)
class Sweep:
    root: int
    steps: list[Step]
    states: float  # predicted


def sweep_of(block: Block, pinned: bool, progress: Progress) -> Sweep | None:
    """The cheapest order found, or None if all are too wide. A `pinned` root stays in the first slot throughout."""
    vertices = sorted({end for _, *ends in block.links for end in ends} - ({block.root} if pinned else set()))
    best = _sweep(block, vertices, pinned)
    if best and best.states <= _SMALL_BLOCK:
        return best
    first, neighbour, touches_root = _simple_graph(block, vertices)
    code = np.random.default_rng(0).integers(1, 2**62, len(vertices))
    states, order = np.array(_STATES), np.zeros(len(vertices), np.int32)
    costs: dict[int, float] = {}  # by starting vertex
    spread = _far_apart(first, neighbour)
    for beam, best_starts, new_starts, hopeless in _ROUNDS:
        if min(costs.values(), default=0) > hopeless:
            break
        effort = beam * len(vertices) * _STATES_FOR_A_BEAM_STEP
        starts = chain(sorted(costs, key=costs.__getitem__)[:best_starts], islice(spread, new_starts))
        for attempt, start in enumerate(starts):
            if best and best.states < effort * (attempt + 2):
                return best
            progress.check()
            costs.setdefault(start, math.inf)
            if search(first, neighbour, touches_root, code, states, start, beam, order) < len(vertices):
                continue
            found = _sweep(block, [vertices[at] for at in order.tolist()], pinned, len(_STATES) - 1)
            if found:
                costs[start] = min(costs[start], found.states)
                # Where a good order ends is a good place to start the other way.
                costs.setdefault(int(order[-1]), found.states * 1.01)
                if max(step.width for step in found.steps) <= WIDEST and (not best or found.states < best.states):
                    best = found
    return best


def _sweep(block: Block, vertices: list[int], pinned: bool, widest: int = WIDEST) -> Sweep | None:
    links = _link_order(block, vertices, pinned)
    last = {end: turn for turn, (_, *ends) in enumerate(links) for end in ends}
    frontier, steps, states = [block.root] * pinned, [], 0.0
    idle_root = pinned
    if pinned:
        last[block.root] = len(links)
    for turn, (link, a, b) in enumerate(links):
        states += _STATES[len(frontier) - idle_root]
        idle_root = idle_root and block.root not in (a, b)
        entering = tuple(end for end in (a, b) if end not in frontier)
        frontier += entering
        if len(frontier) > widest:
            return None
        slot_a, slot_b = frontier.index(a), frontier.index(b)
        leaving = (last[a] == turn) << slot_a | (last[b] == turn) << slot_b
        steps.append(Step(link, entering, len(frontier), slot_a, slot_b, leaving))
        if leaving:
            frontier = [vertex for vertex in frontier if last[vertex] != turn]
    return Sweep(block.root, steps, states)


def _link_order(block: Block, vertices: list[int], pinned: bool) -> list[tuple[int, int, int]]:
    """Each vertex brings its links to earlier ones, first those that let a vertex leave the frontier."""
    if len(vertices) + pinned == 2:
        return block.links
    position = {vertex: at for at, vertex in enumerate(vertices)}
    inner = [(link, position[a], position[b]) for link, a, b in block.links if a in position and b in position]
    needed = list(range(len(vertices)))  # the latest neighbour
    for _, a, b in inner:
        needed[a], needed[b] = max(needed[a], b), max(needed[b], a)
    turns = {link: (max(a, b), needed[min(a, b)] > max(a, b), min(a, b), 1) for link, a, b in inner}
    if pinned:
        # A link to the root multiplies the states, so it waits until its vertex is about to leave.
        final: dict[int, tuple[int, bool, int, int]] = {}
        for link, a, b in sorted(inner, key=lambda row: turns[row[0]]):
            final[a] = final[b] = turns[link]
        for link, a, b in block.links:
            if link not in turns:
                turns[link] = (*final[position[b if a == block.root else a]][:3], 0)
    return sorted(block.links, key=lambda row: (turns[row[0]], min(row[1:]), max(row[1:])))


def _simple_graph(block: Block, vertices: list[int]) -> tuple[Ints, Ints, np.ndarray]:
    """The neighbours of each of the vertices among them, and whether it has a link to a root that is left out."""
    position = {vertex: at for at, vertex in enumerate(vertices)}
    ends = np.array([(position.get(a, -1), position.get(b, -1)) for _, a, b in block.links])
    inner = ends.min(axis=1) >= 0
    touches_root = np.zeros(len(vertices), bool)
    touches_root[ends[~inner].max(axis=1)] = True
    a, b = ends[inner].T
    tails, heads = np.divmod(np.unique([a * len(vertices) + b, b * len(vertices) + a]), len(vertices))
    return np.searchsorted(tails, np.arange(len(vertices) + 1)).astype(np.int64), heads.astype(np.int64), touches_root


def _far_apart(first: Ints, neighbour: Ints) -> Iterator[int]:
    """Vertices on the rim: each is the farthest from all before it."""
    starts, heads = first.tolist(), neighbour.tolist()
    hops = [len(starts)] * (len(starts) - 1)
    latest = len(hops) - 1  # vertices are numbered breadth first, so this one is on the rim
    while True:
        yield latest
        hops[latest], queue = 0, [latest]
        for vertex in queue:
            for other in heads[starts[vertex] : starts[vertex + 1]]:
                if hops[other] > hops[vertex] + 1:
                    hops[other] = hops[vertex] + 1
                    queue.append(other)
        latest = hops.index(max(hops))
