"""Shrinking a graph and parting it into blocks, which share no link and so fail independently."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Array, Flags, Ints
from analysis.connectivity.graph import Graph
from analysis.kernels.union_find import label_parts

# Nodes that still look alike from this many links away are as good as interchangeable.
_MOST_REFINEMENTS = 48

Arcs = list[list[tuple[int, int]]]  # by vertex: (neighbour, link)


@dataclass(frozen=True, eq=False)
class Block:
    """A bridge, or a largest piece that the loss of no single vertex would split."""

    root: int  # the vertex by which it hangs on the rest
    links: list[tuple[int, int, int]]  # the graph's link, and the vertices at its ends


@dataclass(frozen=True, eq=False)
class Forest:
    """A vertex is a set of nodes that never part. A block comes after all those that hang on it."""

    vertex: Ints  # by node
    vertex_count: int
    blocks: list[Block]
    parts: int  # the connected parts that the blocks form, lone vertices included


def whole_forest(graph: Graph, usable: Flags, places: Ints) -> Forest:
    """The blocks that the usable links form."""
    count, vertex = label_parts(graph.node_count, *_ends(graph), graph.safety >= 1)
    return _forest(graph, usable, vertex, count, places, rooted=False)


def facility_forest(graph: Graph, usable: Flags) -> Forest:
    """With all facilities merged into vertex 0, the blocks that hang on it. There must be a facility."""
    facilities = np.flatnonzero(graph.facility).astype(np.int32)
    start, end = _ends(graph)
    count, vertex = label_parts(
        graph.node_count,
        np.concatenate([start, facilities[:-1]]),
        np.concatenate([end, facilities[1:]]),
        np.concatenate([graph.safety >= 1, np.ones(len(facilities) - 1, bool)]),
    )
    return _forest(graph, usable, vertex, count, facilities, rooted=True)


def within_parts(graph: Graph) -> Flags:
    """The links whose ends can be joined at all. The others are closed, and cut for certain."""
    _, part = label_parts(graph.node_count, *_ends(graph), graph.safety > 0)
    return part[graph.start] == part[graph.end]  # type: ignore[no-any-return]


def _ends(graph: Graph) -> tuple[Ints, Ints]:
    return np.array(graph.start, np.int32), np.array(graph.end, np.int32)


def _forest(graph: Graph, usable: Flags, vertex: Ints, count: int, marked: Ints, rooted: bool) -> Forest:
    links = np.flatnonzero(usable & (vertex[graph.start] != vertex[graph.end]))
    start, end = vertex[graph.start[links]], vertex[graph.end[links]]
    colour = _colours(count, start, end, vertex[marked])
    _, kind, alike = np.unique(colour, return_inverse=True, return_counts=True)
    seeds = np.lexsort((colour, alike[kind])).tolist()
    if rooted:
        seeds.insert(0, int(vertex[marked[0]]))
    number = _breadth_first(_arcs(count, start, end, links, colour), seeds)
    arcs = _arcs(count, number[start], number[end], links, np.arange(count))
    blocks, parts = _blocks(arcs, [0] if rooted else list(range(count)))
    return Forest(number[vertex], count, blocks, parts)


def _colours(count: int, start: Ints, end: Ints, marked: Ints) -> Array:
    """A hash of each vertex's surroundings, so that ties are broken by shape and never by the order of rows."""
    tails, heads = np.concatenate([start, end]), np.concatenate([end, start])
    colour = np.ones(count, np.uint64)
    colour[marked] = 2
    for _ in range(min(count // 2 + 1, _MOST_REFINEMENTS)):
        mixed = colour * np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(29)
        np.add.at(colour, tails, (mixed * mixed)[heads])
    return colour


def _arcs(count: int, start: Ints, end: Ints, links: Ints, rank: Array) -> Arcs:
    tails, heads = np.concatenate([start, end]), np.concatenate([end, start])
    order = np.lexsort((rank[heads], tails))
    flat = list(zip(heads[order].tolist(), np.tile(links, 2)[order].tolist(), strict=True))
    first = np.searchsorted(tails[order], np.arange(count + 1)).tolist()
    return [flat[first[vertex] : first[vertex + 1]] for vertex in range(count)]


def _breadth_first(arcs: Arcs, seeds: list[int]) -> Ints:
    """Each vertex's number in the order of visits."""
    number, visited = [-1] * len(arcs), 0
    for seed in seeds:
        if number[seed] < 0:
            number[seed], queue = visited, [seed]
            for vertex in queue:
                for neighbour, _ in arcs[vertex]:
                    if number[neighbour] < 0:
                        number[neighbour] = visited + len(queue)
                        queue.append(neighbour)
            visited += len(queue)
    return np.array(number, np.int32)


def _blocks(arcs: Arcs, seeds: list[int]) -> tuple[list[Block], int]:
    """Hopcroft and Tarjan's search. Unlike networkx's, it keeps parallel links and says where each block hangs."""
    depth, low = [-1] * len(arcs), [0] * len(arcs)
    blocks: list[Block] = []
    pending: list[tuple[int, int, int]] = []
    parts = 0
    for seed in seeds:
        if depth[seed] >= 0:
            continue
        parts += 1
        depth[seed] = 0
        path = [(seed, -1, 0, iter(arcs[seed]))]
        while path:
            vertex, came_by, first_pending, untried = path[-1]
            for neighbour, link in untried:
                if depth[neighbour] < 0:
                    depth[neighbour] = low[neighbour] = len(path)
                    path.append((neighbour, link, len(pending), iter(arcs[neighbour])))
                    pending.append((link, vertex, neighbour))
                    break
                if link != came_by and depth[neighbour] < depth[vertex]:
                    low[vertex] = min(low[vertex], depth[neighbour])
                    pending.append((link, vertex, neighbour))
            else:
                path.pop()
                if path:
                    parent = path[-1][0]
                    low[parent] = min(low[parent], low[vertex])
                    if low[vertex] >= depth[parent]:
                        blocks.append(Block(parent, pending[first_pending:]))
                        del pending[first_pending:]
    return blocks, parts
