"""The kernel that compares links for connectivity: what each earthquake cuts off, and what each link would rejoin.

One flood finds the main part in 64 earthquakes at once, a bit each. Only the few nodes left over are then searched
earthquake by earthquake.
"""

import numpy as np

from analysis.arrays import Array, Floats
from analysis.kernels import kernel
from analysis.kernels.bitwise import lowest_bit

_NONE, _ONE, _ALL = np.uint64(0), np.uint64(1), np.uint64(2**64 - 1)


@kernel
def _flood(arcs: tuple, is_open: Array, sources: Array, main: Array, queue: Array, queued: Array) -> None:
    first, neighbour, link_of = arcs
    wrap = len(queue) - 1  # a power of two, less one
    head = tail = 0
    for node in range(len(main)):
        main[node] = _NONE
    for source in sources:
        main[source], queue[tail], queued[source] = _ALL, source, True
        tail += 1
    while head < tail:
        node = queue[np.uint32(head & wrap)]
        head += 1
        queued[node] = False
        for arc in range(first[node], first[np.uint32(node + 1)]):
            other = neighbour[arc]
            gained = main[node] & is_open[link_of[arc]] & ~main[other]
            main[other] |= gained
            joins = (gained != _NONE) & ~queued[other]
            queue[np.uint32(tail & wrap)] = other
            tail += joins
            queued[other] |= joins


@kernel
def add_parted(
    arcs: tuple, sources: Array, population: Floats, by_people: bool, words: Array, parted: Floats, gains: Floats
) -> None:
    """Add to `parted`, by trial, the regions (or their people) that no source reaches, given words[word, link].

    Unless `gains` is empty, add to it, by link, how much of that reopening the link alone would undo.
    """
    first, neighbour, link_of = arcs
    node_count, room = len(population), 2
    while room <= node_count:
        room *= 2
    main, seen = np.empty(node_count, np.uint64), np.empty(node_count, np.uint64)
    queue, queued = np.empty(room, np.uint32), np.zeros(node_count, np.bool_)
    for word in range(len(words)):
        is_open = words[word]
        _flood(arcs, is_open, sources, main, queue, queued)
        unused = ~(_ALL >> np.uint64(max(0, 64 * word + 64 - len(parted))))
        for node in range(node_count):
            seen[node] = main[node] | unused
        for root in range(node_count):
            while seen[root] != _ALL:
                lane = lowest_bit(~seen[root])
                bit = _ONE << np.uint64(lane)
                seen[root] |= bit
                queue[0], size, at, people = root, 1, 0, 0.0
                while at < size:
                    here = queue[at]
                    at += 1
                    people += population[here]
                    queued[here] = True
                    for arc in range(first[here], first[np.uint32(here + 1)]):
                        if is_open[link_of[arc]] & ~seen[neighbour[arc]] & bit:
                            seen[neighbour[arc]] |= bit
                            queue[size] = neighbour[arc]
                            size += 1
                worth = people if by_people else 1.0
                parted[64 * word + lane] += worth
                for at in range(size if len(gains) else 0):
                    for arc in range(first[queue[at]], first[np.uint32(queue[at] + 1)]):
                        if main[neighbour[arc]] & bit:
                            gains[link_of[arc]] += worth
                        elif not (by_people or queued[neighbour[arc]]):
                            gains[link_of[arc]] += 0.5  # the region at its other end adds the other half
                for at in range(size):
                    queued[queue[at]] = False
