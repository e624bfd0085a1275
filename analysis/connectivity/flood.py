"""The sampling kernel: 64 earthquakes at once, one in each bit of a word.

Nodes are numbered breadth first. From each node in turn, a flood fills its region in every earthquake in which no
earlier flood reached it. A flood always takes its lowest waiting node, so detours round failed links catch up before
the front moves on, and a node is visited only a few times for all 64.
"""

import numpy as np

from analysis.arrays import Array, Flags, Floats, Ints
from analysis.kernels import kernel
from analysis.kernels.bitwise import count_bits, lowest_bit
from analysis.kernels.rng import bits

LANES = 64
_NONE, _ONE, _ALL = np.uint64(0), np.uint64(1), np.uint64(2**64 - 1)


@kernel
def breadth_first(first: Ints, neighbour: Ints, roots: Ints) -> Ints:
    """Every node, part by part, each part starting from its earliest node in `roots`."""
    order = np.empty(len(roots), np.int32)
    seen = np.zeros(len(roots), np.bool_)
    head = tail = 0
    for root in roots:
        if not seen[root]:
            seen[root], order[tail] = True, root
            tail += 1
        while head < tail:
            for arc in range(first[order[head]], first[order[head] + 1]):
                if not seen[neighbour[arc]]:
                    seen[neighbour[arc]], order[tail] = True, neighbour[arc]
                    tail += 1
            head += 1
    return order


@kernel
def draw_open(state: np.uint64, threshold: Array, is_open: Array) -> np.uint64:
    """Set each lane's bit with probability threshold / 2^64; the highest threshold stands for certainty.

    All lanes compare a random fraction with the threshold from the top bit down. Each draw settles half of them.
    """
    for link in range(len(threshold)):
        left = threshold[link]
        below, unsettled = (_ALL, _NONE) if left == _ALL else (_NONE, _ALL)
        while unsettled and left:
            for _ in range(4):
                state, word = bits(state)
                top = _NONE - (left >> np.uint64(63))
                below |= unsettled & word & top
                unsettled &= ~word
                left <<= _ONE
        is_open[link] = below
    return state


@kernel(inline="always")
def _flood(root: int, first: Array, neighbour: Array, link_of: Array, is_open: Array, scratch: tuple) -> int:
    """Spread `member[root]` along open links. Lists the nodes reached in `reached`, and returns their number."""
    member, waiting, reached, listed = scratch
    size, low = 0, root >> 6
    high = low
    waiting[low] = _ONE << np.uint64(root & 63)
    while low <= high:
        word = waiting[low]
        if not word:
            low += 1
            continue
        waiting[low] = word & (word - _ONE)
        node = np.uint32((low << 6) + lowest_bit(word))
        reached[size] = node
        size += not listed[node]
        listed[node] = True
        lanes = member[node]
        for arc in range(first[node], first[node + np.uint32(1)]):
            other = neighbour[arc]
            gained = lanes & is_open[link_of[arc]] & ~member[other]
            member[other] |= gained
            slot = int(np.int64(other >> 6))
            waiting[np.uint32(slot)] |= np.uint64(gained != _NONE) << np.uint64(other & 63)
            low = min(low, slot if gained else low)
            high = max(high, slot if gained else high)
    return size


@kernel
def tally_trials(
    seed: np.uint64,
    trials: int,
    threshold: Array,
    first: Array,
    neighbour: Array,
    link_of: Array,
    facility: Flags,
    population: Floats,
    place_of: Ints,
    cut: Ints,
    cut_off: Ints,
    together: Ints,
    regions: Ints,
    people: Floats,
) -> None:
    """Add up events by link, node and pair of places (in either order); write `regions` and `people` by trial."""
    node_count, link_count = len(facility), len(threshold)
    is_open, parted = np.empty(link_count, np.uint64), np.zeros(link_count, np.uint64)
    left, member = np.empty(node_count, np.uint64), np.zeros(node_count, np.uint64)
    reached, listed = np.empty(node_count + 1, np.uint32), np.zeros(node_count, np.bool_)
    scratch = member, np.zeros(node_count // 64 + 1, np.uint64), reached, listed
    places, place_lanes = np.empty(len(together), np.uint32), np.empty(len(together), np.uint64)
    by_place = np.zeros(len(together), np.uint64)
    state = seed
    for base in range(0, trials, LANES):
        state = draw_open(state, threshold, is_open)
        in_use = _ALL >> np.uint64(max(0, base + LANES - trials))
        for node in range(node_count):
            left[node] = in_use
        for root in range(node_count):
            lanes = left[root]
            if not lanes:
                continue
            member[root] = lanes
            size = _flood(root, first, neighbour, link_of, is_open, scratch)
            while lanes:
                regions[base + lowest_bit(lanes)] += 1
                lanes &= lanes - _ONE

            served, place_count = _NONE, 0
            for index in range(size):
                here = reached[index]
                lanes = member[here]
                served |= lanes if facility[here] else _NONE
                for arc in range(first[here], first[here + np.uint32(1)]):
                    parted[link_of[arc]] |= lanes & ~member[neighbour[arc]]
                if place_of[here] >= 0:
                    places[place_count], place_lanes[place_count] = place_of[here], lanes
                    place_count += 1
            if place_count > 1:
                _tally_pairs(places, place_lanes, place_count, by_place, together)

            for index in range(size):
                here = reached[index]
                lanes = member[here] & ~served
                cut_off[here] += count_bits(lanes)
                while population[here] and lanes:
                    people[base + lowest_bit(lanes)] += population[here]
                    lanes &= lanes - _ONE
                left[here] &= ~member[here]
                member[here], listed[here] = _NONE, False
        for link in range(link_count):
            cut[link] += count_bits(parted[link])
            parted[link] = _NONE


@kernel
def _tally_pairs(places: Array, lanes: Array, count: int, by_place: Array, together: Ints) -> None:
    if 4 * count < len(by_place):
        for a in range(count):
            for b in range(a):
                together[places[a], places[b]] += count_bits(lanes[a] & lanes[b])
        return
    # With most places in the region, whole rows are quicker: they compile to vector instructions.
    for a in range(count):
        by_place[places[a]] = lanes[a]
    for a in range(count):
        row, mine = together[places[a]], lanes[a]
        for b in range(places[a]):
            row[b] += count_bits(mine & by_place[b])
    for a in range(count):
        by_place[places[a]] = _NONE
