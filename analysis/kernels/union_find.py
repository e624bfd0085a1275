"""Disjoint sets in a `parent` array that starts as 0, 1, 2, ... A set's root is its lowest member."""

import numpy as np

from analysis.arrays import Flags, Ints
from analysis.kernels import kernel


@kernel(inline="always")
def find(parent: Ints, node: int) -> int:
    while parent[node] != node:
        parent[node] = parent[parent[node]]
        node = parent[node]
    return node


@kernel(inline="always")
def unite(parent: Ints, a: int, b: int) -> bool:
    """Join two sets; False if they were one already."""
    root_a, root_b = find(parent, a), find(parent, b)
    parent[max(root_a, root_b)] = min(root_a, root_b)
    return root_a != root_b


@kernel
def label_parts(node_count: int, start: Ints, end: Ints, is_open: Flags) -> tuple[int, Ints]:
    """The number of connected parts, and each node's part, numbered in order of their first nodes."""
    parent = np.arange(node_count, dtype=np.int32)
    for link in range(len(start)):
        if is_open[link]:
            unite(parent, start[link], end[link])
    count = 0
    for node in range(node_count):
        if parent[node] == node:
            parent[node] = count
            count += 1
        else:
            parent[node] = parent[parent[node]]
    return count, parent
