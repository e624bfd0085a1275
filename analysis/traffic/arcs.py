"""The directed graph and the pairs, laid out for kernels. Unsigned numbers spare numba a test on each index."""

from typing import NamedTuple

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.network import Network


class Arcs(NamedTuple):
    """One arc for each direction that a link can be driven in, sorted by tail. Loops lead nowhere and have none."""

    first: Ints  # by node, and one more: the arcs out of a node are first[node] to first[node + 1]
    relays: Flags  # by node: whether a route can pass through it
    tail: Ints  # by arc
    head: Ints
    gate: Ints  # the tail if it relays, else the number of nodes: a spare label that stays infinite
    link: Ints
    direction: Ints  # 0 from the link's start to its end, 1 back


class Pairs(NamedTuple):
    """The entries of the OD table that join two different nodes, grouped by origin."""

    origins: Ints  # by group: its node
    first: Ints  # by group, and one more: its pairs are first[group] to first[group + 1]
    origin: Ints  # by pair
    destination: Ints
    trips: Floats


def arcs_of(network: Network) -> Arcs:
    nodes = network.node_count
    road = network.start != network.end
    link, direction = np.nonzero(np.column_stack([road, road & ~network.one_way]))
    ends = np.column_stack([network.start, network.end]).astype(np.int64)
    by_tail = np.argsort(ends[link, direction], kind="stable")
    link, direction = link[by_tail], direction[by_tail]
    tail, head = ends[link, direction], ends[link, 1 - direction]
    neighbours = np.unique(np.concatenate([tail * nodes + head, head * nodes + tail])) // max(nodes, 1)
    relays = network.through & (np.bincount(neighbours, minlength=nodes) > 1)
    first = np.searchsorted(tail, np.arange(nodes + 1))
    gate = np.where(relays[tail], tail, nodes)
    return Arcs(_numbers(first), relays, *(_numbers(values) for values in (tail, head, gate, link, direction)))


def pairs_of(network: Network) -> Pairs:
    demand = network.demand
    apart = demand.origin != demand.destination
    return grouped_pairs(demand.origin[apart], demand.destination[apart], demand.trips[apart])


def grouped_pairs(origin: Ints, destination: Ints, trips: Floats) -> Pairs:
    """`origin` is sorted."""
    origins, first = np.unique(origin, return_index=True)
    first = np.append(first, len(origin))
    return Pairs(_numbers(origins), _numbers(first), _numbers(origin), _numbers(destination), np.array(trips, float))


def by_arc(arcs: Arcs, values: Floats) -> Floats:
    """Values by [link, direction], put in the arcs' order."""
    return values[arcs.link, arcs.direction]


def by_direction(arcs: Arcs, values: Floats, link_count: int, missing: float = 0.0) -> Floats:
    """Values by arc, as [link, direction]."""
    spread = np.full((link_count, 2), missing)
    spread[arcs.link, arcs.direction] = values
    return spread


def _numbers(values: Ints) -> Ints:
    return values.astype(np.uint32)
