"""The dendrogram of places, and the clusters that a threshold cuts from it."""

import numpy as np

from analysis.arrays import Floats, Ints

# Exact distances that differ only by rounding count as equal to the threshold.
_ROUNDING = 1e-12


def single_linkage(connected: Floats) -> Floats:
    """scipy's linkage matrix on the distance 1 - connected."""
    if len(connected) < 2:
        return np.zeros((0, 4))
    from scipy.cluster.hierarchy import linkage

    return linkage(np.clip(1 - connected[np.triu_indices(len(connected), 1)], 0, 1), "single")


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
