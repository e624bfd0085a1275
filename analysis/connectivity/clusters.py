"""The dendrogram of places, and the clusters that a threshold cuts from it."""

import numpy as np

from analysis.arrays import Floats, Ints

# Exact distances that differ only by rounding count as equal to the threshold.
_ROUNDING = 1e-12


def single_linkage(connected: Floats) -> Floats:
    """The matrix that scipy's `linkage` gives on the distance 1 - connected, without the wait for loading that."""
    count, upper = len(connected), np.triu(np.clip(1 - connected, 0, 1), 1)
    distance, nearest, joins, last = upper + upper.T, np.full(count, np.inf), [], 0
    for _ in range(count - 1):  # Prim's spanning tree
        distance[:, last] = nearest[last] = np.inf
        following = int(np.minimum(nearest, distance[last], out=nearest).argmin())
        joins.append((last, following, nearest[following]))
        last = following
    cluster, linkage = np.arange(count), np.zeros((len(joins), 4))
    for step, (a, b, height) in enumerate(sorted(joins, key=lambda join: join[2])):
        members = (cluster == cluster[a]) | (cluster == cluster[b])
        linkage[step] = *sorted(cluster[[a, b]]), height, np.count_nonzero(members)
        cluster[members] = count + step
    return linkage


def natural_threshold(linkage: Floats) -> float:
    """The middle of the widest gap between merges, where the clusters are most distinct."""
    if len(linkage) < 2:
        return float(linkage[:, 2].sum() / 2)
    widest = int(np.argmax(np.diff(linkage[:, 2])))
    return float(linkage[widest : widest + 2, 2].mean())


def clusters_at(linkage: Floats, threshold: float) -> Ints:
    """Each place's cluster after the merges at or below the threshold, numbered from 1, the largest first."""
    count = len(linkage) + 1
    top = np.arange(2 * count - 1)
    for step in np.flatnonzero(linkage[:, 2] <= threshold + _ROUNDING)[::-1]:
        top[linkage[step, :2].astype(int)] = top[count + step]
    _, firsts, group, sizes = np.unique(top[:count], return_index=True, return_inverse=True, return_counts=True)
    return np.argsort(np.lexsort((firsts, -sizes)))[group] + 1


def leaf_order(linkage: Floats) -> list[int]:
    """The places from left to right in a drawing without crossings."""
    count = len(linkage) + 1
    leaves, stack = [], [2 * count - 2]
    while stack:
        top = stack.pop()
        if top < count:
            leaves.append(top)
        else:
            stack += [int(linkage[top - count, 0]), int(linkage[top - count, 1])]
    return leaves
