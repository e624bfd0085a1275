"""The first half of an iteration: measure how far the flows are from equilibrium, and find better routes."""

import math

import numpy as np

from analysis.kernels import kernel
from analysis.traffic.state import LEAST_SHARE, State, capacity_error, set_flow
from analysis.traffic.trees import shortest_tree

# A route must be better by more than rounding to count as new.
_ROUNDING = 1 - 4e-15


@kernel(_nrt=False)
def start_pricing(state: State) -> None:
    """Add up the arcs' flows afresh, so that no rounding builds up, and fix the costs. Closed routes are emptied."""
    tally, routes, roads, cost = state.tally[0], state.routes, state.roads, state.cost
    flow, begin, arcs = routes.flow[tally.side], routes.begin[tally.side], routes.arcs[tally.side]
    for arc in range(len(cost)):
        cost[arc] = 0.0
    for route in range(routes.first[tally.side, len(state.served)]):
        if tally.iterations == 0:
            for place in range(begin[route], begin[route + 1]):
                if state.closed[arcs[np.uint32(place)]]:
                    flow[route] = 0.0
        trips = flow[route]
        for place in range(begin[route], begin[route + 1]):
            cost[arcs[np.uint32(place)]] += trips
    tally.excess = tally.total = tally.demand_error = tally.capacity_error = 0.0
    for arc in range(len(cost)):
        road = roads[arc]
        set_flow(road, cost[arc])
        if state.closed[arc]:
            road.price = 0.0
        cost[arc] = np.inf if state.closed[arc] else road.cost
        tally.total += road.flow * road.cost
        tally.capacity_error = max(tally.capacity_error, capacity_error(road))


@kernel(_nrt=False)
def price_origin(state: State, group: int) -> bool:
    """Copy an origin's used routes to the other side, adding each pair's shortest. False if there is no room.

    Trips that have no route yet are loaded onto the shortest, and make the excess infinite for this iteration.
    """
    tally, routes, pairs, cost, trees = state.tally[0], state.routes, state.pairs, state.cost, state.trees
    old, new = tally.side, 1 - tally.side
    old_first, old_flow, old_begin, old_arcs = routes.first[old], routes.flow[old], routes.begin[old], routes.arcs[old]
    first, flow, begin, arcs = routes.first[new], routes.flow[new], routes.begin[new], routes.arcs[new]
    origin, tail = np.int64(pairs.origins[group]), state.arcs.tail
    via = trees.via[shortest_tree(state.arcs, cost, origin, trees, group)]
    start, end = np.int64(pairs.first[group]), np.int64(pairs.first[group + 1])
    count = np.int64(first[start])
    filled = np.int64(begin[count])

    kept_arcs = np.int64(old_begin[old_first[end]]) - np.int64(old_begin[old_first[start]])
    if count + np.int64(old_first[end]) - np.int64(old_first[start]) + end - start > len(flow):
        return False
    if filled + kept_arcs + (end - start) * len(via) > len(arcs):
        return False

    loaded = False
    for pair in range(start, end):
        node = pairs.destination[pair]
        least, table = trees.label[node], pairs.trips[pair]
        served, best = 0.0, np.inf
        for route in range(old_first[pair], old_first[pair + 1]):
            trips = old_flow[route]
            if trips > 0.0:
                route_cost = 0.0
                for place in range(old_begin[route], old_begin[route + 1]):
                    arc = old_arcs[np.uint32(place)]
                    route_cost += cost[arc]
                    arcs[np.uint32(filled)] = arc
                    filled += 1
                flow[count], begin[count + 1] = trips, filled
                count += 1
                served, best = served + trips, min(best, route_cost)
                tally.excess += trips * (route_cost - least)

        unloaded = 0.0
        if least < np.inf:
            if state.patience[pair] > 0.0:
                wanted = table * max(
                    math.exp(min((state.usual[pair] - least) / state.patience[pair], 0.0)), LEAST_SHARE
                )
                tally.demand_error = max(tally.demand_error, abs(served - wanted) / table)
                unloaded = 0.0 if served > 0.0 else wanted
            elif tally.iterations == 0 and served < table * (1 - 1e-13):
                unloaded = table - served
        if least < best * _ROUNDING or unloaded > 0.0:
            while node != origin:
                arc = via[node]
                arcs[np.uint32(filled)], node = arc, tail[arc]
                filled += 1
                state.roads[arc].flow += unloaded
            flow[count], begin[count + 1] = unloaded, filled
            count += 1
            loaded |= unloaded > 0.0
        first[pair + 1], state.served[pair], state.least[pair] = count, served + unloaded, least

    tally.work += 4 * len(cost) + 2 * (filled - np.int64(begin[first[start]]))
    if loaded:
        tally.excess = np.inf
        for arc in range(len(cost)):
            road = state.roads[arc]
            set_flow(road, road.flow)
            cost[arc] = np.inf if state.closed[arc] else road.cost
    return True
