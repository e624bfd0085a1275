"""Nearness, exp(-decay x route), from every node to a facility in 32 earthquakes at once.

Nearness is a product along the route, so no exponential is taken here. It spreads from the facility against the
direction of travel, in the order in which the intact network is reached. That order is nearly right for every
earthquake, so a node is visited only a few times for all 32.

`arcs` is (first, tail, link_of, factor, through): the arcs into node n are first[n] to first[n + 1]. Rows of nearness
and arcs are kept by rank in that order, so the front moves through adjacent memory.
"""

from heapq import heappop, heappush

import numpy as np

from analysis.access.lanes import LANES, add_row, improve, set_row
from analysis.arrays import Array, Floats
from analysis.kernels import kernel
from analysis.kernels.bitwise import lowest_bit

_ONE = np.uint64(1)


@kernel
def nearest_first(arcs: tuple, roots: Array, sizes: Floats, orders: Array, intact: Floats) -> None:
    """Dijkstra's search with no link failed: write each root's order of nodes, and add its access to `intact`."""
    first, tail, _, factor, through = arcs
    for index in range(len(roots)):
        root, order, count = np.int64(roots[index]), orders[index], 0
        nearness = np.zeros(len(intact))
        nearness[root] = 1.0
        heap = [(-1.0, root)]
        while heap:
            key, node = heappop(heap)
            if -key < nearness[node]:
                continue
            order[count] = node
            count += 1
            intact[node] += sizes[index] * nearness[node]
            if through[node] or node == root:
                for arc in range(first[node], first[node + 1]):
                    offer = nearness[node] * factor[arc]
                    if offer > nearness[tail[arc]]:
                        nearness[tail[arc]] = offer
                        heappush(heap, (-offer, np.int64(tail[arc])))
        for unreached in range(len(intact)):
            if nearness[unreached] == 0:
                order[count] = unreached
                count += 1


@kernel
def _spread(start: int, ranked: tuple, is_open: Array, near: Floats, scratch: tuple) -> int:
    """Pass on a rise at the rank `start`. Lists the ranks that rose in `risen`, and returns their number.

    Waiting nodes are bits, by rank. All behind the front is settled before it moves on, by sweeps to and fro:
    always taking the lowest would need exponential time where a detour enters a district from behind.
    """
    first, tail, link_of, factor = ranked
    waiting, risen, listed = scratch
    slot = np.int64(start >> 6)
    waiting[slot] = _ONE << np.uint64(start & 63)
    low, high, front, step, count = slot, slot, slot, -1, 0
    while True:
        while waiting[np.uint32(slot)]:
            word = waiting[np.uint32(slot)]
            while word:
                bit = lowest_bit(word)
                word &= word - _ONE
                waiting[np.uint32(slot)] &= ~(_ONE << np.uint64(bit))
                here = np.uint32((slot << 6) + bit)
                risen[np.uint32(count)] = here
                count += not listed[here]
                listed[here] = True
                for arc in range(first[here], first[np.uint32(here + 1)]):
                    place = tail[arc]
                    rose = improve(near, place, here, factor[arc], is_open[link_of[arc]])
                    other = np.int64(place >> 6)
                    waiting[np.uint32(other)] |= np.uint64(rose) << np.uint64(place & 63)
                    low = min(low, other if rose else low)
                    high = max(high, other if rose else high)
        while low <= high and not waiting[np.uint32(low)]:
            low += 1
        if low > high:
            break
        if low > front:
            slot = front = low
        else:
            step = 1 if slot < low else -1 if slot >= front else step
            slot = max(slot + step, low)
    for index in range(count):
        listed[risen[index]] = False
    return count


@kernel
def _reach(ranked: tuple, is_open: Array, near: Floats, scratch: tuple) -> int:
    """Fill `near`, which must be all zeros, for the facility of rank 0."""
    for lane in range(LANES):
        near[0, lane] = 1.0
    return _spread(np.int64(0), ranked, is_open, near, scratch)


@kernel
def _by_rank(arcs: tuple, order: Array) -> tuple:
    """(first, tail, link_of, factor) with ranks for nodes, and only the arcs that a route to this facility can use."""
    first, tail, link_of, factor, through = arcs
    rank = np.empty_like(order)
    for place in range(len(order)):
        rank[order[place]] = place
    firsts, tails = np.zeros_like(first), np.empty_like(tail)
    links, factors, count = np.empty_like(link_of), np.empty_like(factor), np.uint32(0)
    for place, node in enumerate(order):
        if through[node] or not place:
            for arc in range(first[node], first[np.uint32(node + 1)]):
                tails[count], links[count], factors[count] = rank[tail[arc]], link_of[arc], factor[arc]
                count = np.uint32(count + 1)
        firsts[place + 1] = count
    return firsts, tails, links, factors


@kernel
def _scratch(node_count: int) -> tuple:
    return (
        np.zeros(node_count // 64 + 1, np.uint64),
        np.empty(node_count + 1, np.uint32),
        np.zeros(node_count, np.bool_),
    )


@kernel
def add_access(arcs: tuple, is_open: Array, orders: Array, sizes: Floats, near: Floats, access: Floats) -> None:
    """Add these facilities' share to access[group, node, lane], given is_open[group, link] with a bit a lane."""
    scratch = _scratch(len(near))
    for index in range(len(orders)):
        ranked = _by_rank(arcs, orders[index])
        for group in range(len(is_open)):
            sums = access[group]
            _reach(ranked, is_open[group], near, scratch)
            for place in range(len(near)):
                add_row(sums, orders[index, place], near, place, sizes[index])
                set_row(near, place, near, place, 0.0)


@kernel(fastmath={"reassoc"})
def tally(access: Floats, chance: Floats, intact: Floats, people: Floats, by_node: Floats, totals: Floats) -> None:
    """Add each node's loss and its square to `by_node`, weighted by chance[group, lane].

    Add the loss of all nodes, plain and weighted by people, to totals[0 and 1, group, lane].
    """
    for group in range(len(access)):
        for node in range(len(intact)):
            total = squares = 0.0
            for lane in range(access.shape[2]):
                loss = intact[node] - access[group, node, lane]
                total += chance[group, lane] * loss
                squares += chance[group, lane] * loss * loss
                totals[0, group, lane] += loss
                totals[1, group, lane] += people[node] * loss
            by_node[0, node] += total
            by_node[1, node] += squares


@kernel
def add_reopening_gains(
    arcs: tuple, is_open: Array, orders: Array, sizes: Floats, weights: Floats, rows: Floats, gains: Floats
) -> None:
    """For each link, add what weighted access would gain if it alone were reopened, over the lanes where it failed.

    A best route crosses the link once, so each direction is tried by itself. `rows` is scratch, [3, rank, lane].
    """
    near, before, gained = rows[0], rows[1], rows[2]
    scratch = _scratch(len(near))
    for index, order in enumerate(orders):
        ranked = _by_rank(arcs, order)
        first, tail, link_of, factor = ranked
        for group in range(len(is_open)):
            lanes = is_open[group]
            _reach(ranked, lanes, near, scratch)
            for place in range(len(near)):
                set_row(before, place, near, place, 1.0)
            for place in range(len(near)):
                for arc in range(first[place], first[place + 1]):
                    start = np.int64(tail[arc])
                    if not improve(near, start, place, factor[arc], np.uint32(~lanes[link_of[arc]])):
                        continue
                    for at in range(_spread(start, ranked, lanes, near, scratch)):
                        risen = scratch[1][at]
                        add_row(near, risen, before, risen, -1.0)
                        add_row(gained, 0, near, risen, weights[order[risen]])
                        set_row(near, risen, before, risen, 1.0)
                    for lane in range(LANES):
                        gains[link_of[arc]] += sizes[index] * gained[0, lane]
                        gained[0, lane] = 0.0
            for place in range(len(near)):
                set_row(near, place, near, place, 0.0)
