"""The shortest loop through each link. On a flat map it is the smaller of the two faces beside the link."""

import heapq

import numpy as np
from scipy.sparse import csr_array

from analysis.arrays import Floats, Ints
from analysis.kernels import kernel
from analysis.progress import Progress

_LINKS_PER_CALL = 500


def shortest_loops(vertex_count: int, start: Ints, end: Ints, km: Floats, progress: Progress) -> csr_array:
    """[link, link]: 1 for each member of the row's loop. Every link must lie on one."""
    tails, heads = np.concatenate([start, end]), np.concatenate([end, start])
    order = np.argsort(tails, kind="stable")
    first = np.searchsorted(tails[order], np.arange(vertex_count + 1)).astype(np.int64)
    arcs = first, heads[order].astype(np.int64), order % max(len(km), 1)
    ends = np.column_stack([start, end]).astype(np.int64)
    members, sizes = [np.zeros(0, np.int64)], np.zeros(len(km), np.int64)
    for low in range(0, len(km), _LINKS_PER_CALL):
        progress(low / len(km))
        members.append(_loops(*arcs, ends, km, low, min(low + _LINKS_PER_CALL, len(km)), sizes))
    rows = np.concatenate([[0], np.cumsum(sizes)])
    return csr_array((np.ones(rows[-1]), np.concatenate(members), rows), shape=(len(km),) * 2)


@kernel
def _loops(first: Ints, head: Ints, link_of: Ints, ends: Ints, km: Floats, low: int, high: int, sizes: Ints) -> Ints:
    """Dijkstra's search from one end of each link to the other, without it. Returns the loops end to end."""
    distance, came_by = np.zeros(len(first)), np.zeros(len(first), np.int64)
    reached_for = np.zeros(len(first), np.int64)  # the link, counted from 1, whose search last came here
    members = [low][:0]
    for link in range(low, high):
        source, target = ends[link, 0], ends[link, 1]
        distance[source], reached_for[source] = 0.0, link + 1
        heap = [(0.0, source)]
        while heap[0][1] != target:
            so_far, vertex = heapq.heappop(heap)
            if so_far > distance[vertex]:
                continue
            for arc in range(first[vertex], first[vertex + 1]):
                other, further = head[arc], so_far + km[link_of[arc]]
                if link_of[arc] != link and (reached_for[other] != link + 1 or further < distance[other]):
                    distance[other], came_by[other], reached_for[other] = further, link_of[arc], link + 1
                    heapq.heappush(heap, (further, other))
        before = len(members)
        members.append(link)
        while target != source:
            members.append(came_by[target])
            target = ends[came_by[target], 0] + ends[came_by[target], 1] - target
        sizes[link] = len(members) - before
    return np.array(members)
