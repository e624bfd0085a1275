"""Beam search for an order of vertices that keeps the frontier narrow."""

import numpy as np

from analysis.arrays import Array, Flags, Floats, Ints
from analysis.kernels import kernel

# A frontier is expected to stay about as wide for this many links more.
_LOOK_AHEAD = 12.0
# Of two equal frontiers, the one with fewer links ahead of it tends to narrow sooner.
_PER_OPEN_LINK = 0.1


@kernel
def search(
    first: Ints, neighbour: Ints, touches_root: Flags, code: Array, states: Floats, start: int, beam: int, order: Ints
) -> int:
    """Fill `order`, and return how many vertices it holds: too few if every order tried grew wider than `states`.

    The graph is connected and has no parallel links. The frontier is the placed vertices with a neighbour yet to be
    placed, and the root once a vertex that touches it is placed. `states` is the cost of a link by the frontier's
    width, and `code` a random word by vertex.
    """
    count, widest = len(first) - 1, len(states) - 2
    words = (count + 31) >> 5
    # Two generations of partial orders
    placed = np.zeros((2, beam, words), np.int64)
    frontier = np.zeros((2, beam, widest + 1), np.int64)
    facts = np.zeros((2, beam, 3), np.int64)  # the frontier's width, whether the root is on it, a hash of the placed
    spent = np.zeros((2, beam))
    came_from = np.zeros((count, beam, 2), np.int32)  # the order that it extends, and by which vertex
    # The moves that could extend them
    room = beam * 4 * widest
    move, move_spent, move_rank = np.zeros((room, 2), np.int64), np.zeros(room), np.zeros(room)
    waiting, tried = np.zeros(count, np.int64), np.zeros(count, np.int64)
    seen = np.zeros(64 * beam + 1, np.int64)

    placed[0, 0, start >> 5] = 1 << (start & 31)
    frontier[0, 0, 0] = came_from[0, 0, 1] = start
    facts[0, 0, 0], facts[0, 0, 1], facts[0, 0, 2] = 1, touches_root[start], code[start]
    alive, visit = 1, 0
    for step in range(1, count):
        old, new, moves = (step - 1) & 1, step & 1, 0
        for entry in range(alive):
            visit += 1
            width, open_links, first_move = facts[old, entry, 0], 0, moves
            for slot in range(width):
                vertex = frontier[old, entry, slot]
                waiting[vertex] = 0
                for arc in range(first[vertex], first[vertex + 1]):
                    waiting[vertex] += 1 - (placed[old, entry, neighbour[arc] >> 5] >> (neighbour[arc] & 31) & 1)
                open_links += waiting[vertex]
            forced = False
            for slot in range(width):
                for arc in range(first[frontier[old, entry, slot]], first[frontier[old, entry, slot] + 1]):
                    vertex = neighbour[arc]
                    if forced or tried[vertex] == visit or placed[old, entry, vertex >> 5] >> (vertex & 31) & 1:
                        continue
                    tried[vertex] = visit
                    back = closed = 0
                    for other in range(first[vertex], first[vertex + 1]):
                        if placed[old, entry, neighbour[other] >> 5] >> (neighbour[other] & 31) & 1:
                            back += 1
                            closed += waiting[neighbour[other]] == 1
                    ahead = first[vertex + 1] - first[vertex] - back
                    after = width - closed + (ahead > 0)
                    if after <= width:  # such a move never makes the widest frontier wider, so try no other
                        forced, moves = True, first_move
                    if after <= widest and moves < room:
                        cost = states[after + (facts[old, entry, 1] | touches_root[vertex])]
                        move[moves, 0], move[moves, 1] = entry, vertex
                        move_spent[moves] = spent[old, entry] + back * cost
                        outlook = _LOOK_AHEAD * (1 + _PER_OPEN_LINK * (open_links - back + ahead - after))
                        move_rank[moves] = move_spent[moves] + outlook * cost
                        moves += 1
        alive = 0
        for best in np.argsort(move_rank[:moves]):
            entry, vertex = move[best, 0], move[best, 1]
            hashed = facts[old, entry, 2] ^ code[vertex]
            if seen[hashed % len(seen)] == hashed:
                continue
            seen[hashed % len(seen)] = hashed
            for word in range(words):
                placed[new, alive, word] = placed[old, entry, word]
            placed[new, alive, vertex >> 5] |= 1 << (vertex & 31)
            width = 0
            for slot in range(facts[old, entry, 0] + 1):
                member = frontier[old, entry, slot] if slot < facts[old, entry, 0] else vertex
                for arc in range(first[member], first[member + 1]):
                    if not placed[new, alive, neighbour[arc] >> 5] >> (neighbour[arc] & 31) & 1:
                        frontier[new, alive, width] = member
                        width += 1
                        break
            facts[new, alive, 0], facts[new, alive, 2] = width, hashed
            facts[new, alive, 1] = facts[old, entry, 1] | touches_root[vertex]
            spent[new, alive] = move_spent[best]
            came_from[step, alive, 0], came_from[step, alive, 1] = entry, vertex
            alive += 1
            if alive == beam:
                break
        if not alive:
            count = step
            break
    entry = 0
    for step in range(count - 1, -1, -1):
        entry, order[step] = came_from[step, entry, 0], came_from[step, entry, 1]
    return count
