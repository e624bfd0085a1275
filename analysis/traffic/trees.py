"""Shortest-path trees that are mended when costs change, which is much less work than growing them again."""

from typing import Any, NamedTuple

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.kernels import kernel
from analysis.traffic.arcs import Arcs

UNREACHED = 0xFFFFFFFF
# Beyond this many nodes in all the trees together (400 MB), one tree is kept and is grown afresh for each origin.
_MOST_KEPT_NODES = 50_000_000
# Sweeps in the old order settle nearly every node without the heap.
_SWEEPS = 2


class Trees(NamedTuple):
    """The trees of several origins, and room to work on one at a time. Each thread needs its own."""

    size: Ints  # by slot: how many nodes its tree holds; 0 has it grown afresh
    order: Ints  # [slot, place]: the origin, then each node after its parent
    via: Ints  # [slot, node]: the arc into the node
    label: Floats  # by node, and one spare: the cost from the origin last worked on
    pending: Flags  # by node; all False between calls
    spare: Ints
    heap_node: Ints
    heap_label: Floats


def new_trees(arcs: Arcs, origins: int) -> Trees:
    nodes, room = len(arcs.relays), len(arcs.relays) + len(arcs.tail) + 2
    slots = origins if 0 < origins * nodes <= _MOST_KEPT_NODES else 1
    return Trees(
        np.zeros(slots, np.uint32),
        np.zeros((slots, nodes), np.uint32),
        np.zeros((slots, nodes), np.uint32),
        np.full(nodes + 1, np.inf),
        np.zeros(nodes, bool),
        np.zeros(nodes, np.uint32),
        np.zeros(room, np.uint32),
        np.zeros(room),
    )


@kernel(_nrt=False)
def shortest_tree(arcs: Arcs, cost: Floats, origin: int, trees: Trees, slot: int) -> int:
    """Bring the tree in `slot` up to date and fill `trees.label`. Returns the slot that holds the tree.

    A closed arc costs infinity. A node with an infinite label has no route, whatever `via` says.
    """
    if slot >= len(trees.size):
        slot = 0
    order, via, label, pending = trees.order[slot], trees.via[slot], trees.label, trees.pending
    first, relays, tail, head, gate = arcs.first, arcs.relays, arcs.tail, arcs.head, arcs.gate
    size: Any = np.int64(trees.size[slot])
    fresh = size == 0 or order[0] != origin
    if fresh:
        for node in range(len(via)):
            via[node] = UNREACHED
        order[0], size = origin, 1
    if size < len(via):
        for node in range(len(via)):
            label[node] = np.inf
    label[origin] = 0.0
    for place in range(1, size):
        node = order[np.uint32(place)]
        label[node] = label[tail[via[node]]] + cost[via[node]]

    changed = False
    own = first[origin + 1] - np.int64(first[origin])
    for step in range(own if fresh else own + len(head)):
        arc = np.uint32(first[origin] + step if step < own else step - own)
        reach = cost[arc] if step < own else label[gate[arc]] + cost[arc]
        node = head[arc]
        if reach < label[node]:
            if via[node] == UNREACHED:
                order[size] = node
                size += 1
            label[node], via[node], pending[node] = reach, arc, relays[node]
            changed = True
    if changed:
        for _ in range(0 if fresh else _SWEEPS):
            for place in range(1, size):
                parent = order[np.uint32(place)]
                if not pending[parent]:
                    continue
                pending[parent] = False
                for out in range(first[parent], first[parent + 1]):
                    arc = np.uint32(out)
                    reach, node = label[parent] + cost[arc], head[arc]
                    if reach < label[node]:
                        if via[node] == UNREACHED:
                            order[size] = node
                            size += 1
                        label[node], via[node], pending[node] = reach, arc, relays[node]
        size = _settle(arcs, cost, trees, order, via, size)
        _parents_first(tail, via, order, size, pending, trees.spare, trees.heap_node)
    trees.size[slot] = size
    return slot


@kernel(_nrt=False)
def _settle(arcs: Arcs, cost: Floats, trees: Trees, order: Ints, via: Ints, size: int) -> int:
    """Dijkstra's method from the pending nodes. Returns the tree's new size."""
    label, pending, nodes, labels = trees.label, trees.pending, trees.heap_node, trees.heap_label
    waiting = 0
    for place in range(size):
        if pending[order[place]]:
            pending[order[place]] = False
            waiting += 1
            _push(nodes, labels, waiting, order[place], label[order[place]])
    while waiting:
        parent, parent_label = nodes[1], labels[1]
        _pop(nodes, labels, waiting)
        waiting -= 1
        if parent_label > label[parent]:
            continue
        for out in range(arcs.first[parent], arcs.first[parent + 1]):
            arc = np.uint32(out)
            reach, node = parent_label + cost[arc], arcs.head[arc]
            if reach < label[node]:
                if via[node] == UNREACHED:
                    order[size] = node
                    size += 1
                label[node], via[node] = reach, arc
                if arcs.relays[node]:
                    waiting += 1
                    _push(nodes, labels, waiting, node, reach)
    return size


@kernel(_nrt=False)
def _push(nodes: Ints, labels: Floats, last: int, node: int, label: float) -> None:
    hole = np.uint32(last)
    while hole > 1 and labels[np.uint32(hole >> 1)] > label:
        above = np.uint32(hole >> 1)
        nodes[hole], labels[hole] = nodes[above], labels[above]
        hole = above
    nodes[hole], labels[hole] = node, label


@kernel(_nrt=False)
def _pop(nodes: Ints, labels: Floats, last: int) -> None:
    node, label, hole = nodes[last], labels[last], np.uint32(1)
    while 2 * hole < last:
        below = np.uint32(2 * hole + (labels[np.uint32(2 * hole + 1)] < labels[np.uint32(2 * hole)]))
        if labels[below] >= label:
            break
        nodes[hole], labels[hole] = nodes[below], labels[below]
        hole = below
    nodes[hole], labels[hole] = node, label


@kernel(_nrt=False)
def _parents_first(tail: Ints, via: Ints, order: Ints, size: int, placed: Flags, old: Ints, stack: Ints) -> None:
    """Mend the order, moving as few nodes as need be."""
    for place in range(size):
        old[place] = order[place]
    placed[order[0]] = True
    filled = 1
    for place in range(1, size):
        node, depth = old[np.uint32(place)], 0
        if placed[node]:
            continue
        while not placed[tail[via[node]]]:
            stack[depth] = node
            depth += 1
            node = tail[via[node]]
        while True:
            order[np.uint32(filled)], placed[node] = node, True
            filled += 1
            if depth == 0:
                break
            depth -= 1
            node = stack[depth]
    for node in range(len(placed)):
        placed[node] = False
