"""Access the slow, plain way: one Dijkstra search for each node and each pattern of failures."""

import heapq
import itertools
import math

import numpy as np


def distances(network, is_open, origin, impedance="km"):
    costs = network.route_km if impedance == "km" else network.minutes
    settled, heap = {}, [(0.0, origin)]
    while heap:
        distance, node = heapq.heappop(heap)
        if node in settled:
            continue
        settled[node] = distance
        if node != origin and not network.through[node]:
            continue
        for link in np.flatnonzero(is_open):
            if network.start[link] == node:
                heapq.heappush(heap, (distance + costs[link, 0], int(network.end[link])))
            if network.end[link] == node and not network.one_way[link]:
                heapq.heappush(heap, (distance + costs[link, 1], int(network.start[link])))
    return settled


def access(network, is_open, decay=0.05, impedance="km", opportunities=None):
    sizes = network.opportunities if opportunities is None else opportunities
    reached = [distances(network, is_open, origin, impedance) for origin in range(network.node_count)]
    return np.array([sum(sizes[node] * math.exp(-decay * cost) for node, cost in row.items()) for row in reached])


def patterns(safety):
    """Every possible pattern of open links, with its probability."""
    cases = [[(is_open, chance) for is_open, chance in ((True, p), (False, 1 - p)) if chance] for p in safety]
    for pattern in itertools.product(*cases):
        yield np.array([is_open for is_open, _ in pattern], bool), math.prod(chance for _, chance in pattern)


def cpai(network, safety, **how):
    return sum(chance * access(network, is_open, **how) for is_open, chance in patterns(safety))
