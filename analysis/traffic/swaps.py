"""The second half of an iteration: move trips between each pair's routes until their costs agree."""

import math
from typing import Any

import numpy as np

from analysis.arrays import Array, Ints
from analysis.kernels import kernel
from analysis.traffic.state import HOME, LEAST_SHARE, State, capacity_error, set_flow

# A step may pass the point of balance by this share of the difference that it set out to remove.
_OVERSHOOT = 0.7
_MOST_RETREATS = 60
_ROUNDING = 4e-16


@kernel(_nrt=False)
def list_swaps(state: State) -> bool:
    """Set each of a pair's routes, and staying at home, against its busiest route. False if there is no room."""
    tally, routes, marks, listed = state.tally[0], state.routes, state.marks, state.swap_arcs
    first, flow = routes.first[tally.side], routes.flow[tally.side]
    begin, arcs = routes.begin[tally.side], routes.arcs[tally.side]
    count = filled = 0
    for pair in range(len(state.served)):
        start, end = np.int64(first[pair]), np.int64(first[pair + 1])
        if end - start + (state.patience[pair] > 0.0) < 2:
            continue
        main: Any = start
        for route in range(start + 1, end):
            if flow[route] > flow[main]:
                main = route
        for route in range(start, end):
            if route == main and state.patience[pair] == 0.0:
                continue
            if filled + 2 * len(state.arcs.relays) > len(listed):
                return False
            swap = state.swaps[count]
            swap.pair, swap.main, swap.other, swap.begin = pair, main, HOME if route == main else route, filled
            count += 1
            others = range(begin[route], begin[route] if route == main else begin[route + 1])
            for place in others:
                marks[arcs[place]] = 1
            for place in range(begin[main], begin[main + 1]):
                listed[filled] = arcs[place]
                filled += 1 - marks[arcs[place]]
                marks[arcs[place]] = 0
            swap.middle = filled
            for place in others:
                listed[filled] = arcs[place]
                filled += marks[arcs[place]]
                marks[arcs[place]] = 0
            swap.end = filled
    tally.swaps = count
    tally.work += 4 * filled
    return True


@kernel(_nrt=False)
def _stride(count: int) -> int:
    """A step that visits each of `count` places once, and mixes them well.

    Two groups of pairs that undo each other's swaps trade a few trips whenever the turn passes between them. In their
    own order, which follows the origins, that is once a sweep.
    """
    stride = max(int(0.618 * count), 1)
    while math.gcd(stride, count) > 1:
        stride += 1
    return stride


@kernel(_nrt=False)
def sweep(state: State, worth: float) -> tuple[float, float]:
    """Balance every swap in turn.

    A swap whose excess cost and demand error are no more than `worth` (a share of the total cost, and of the pair's
    trips) is left alone. Returns the excess and demand error met.
    """
    tally, roads, listed = state.tally[0], state.roads, state.swap_arcs
    flow = state.routes.flow[tally.side]
    least_excess = worth * tally.total / max(tally.swaps, 1)
    excess = demand_error = 0.0
    work = np.int64(0)
    stride, number = _stride(tally.swaps) if tally.careful else 1, -1
    for _ in range(tally.swaps):
        number += stride
        number -= tally.swaps if number >= tally.swaps else 0
        swap = state.swaps[number]
        main_cost = other_cost = slope = 0.0
        for place in range(swap.begin, swap.middle):
            road = roads[listed[np.uint32(place)]]
            main_cost += road.cost
            slope += road.slope
        for place in range(swap.middle, swap.end):
            road = roads[listed[np.uint32(place)]]
            other_cost += road.cost
            slope += road.slope
        arcs = np.int64(swap.end) - np.int64(swap.begin)
        work += arcs + 8

        if swap.other == HOME:
            pair = swap.pair
            table, served, patience = state.pairs.trips[pair], state.served[pair], state.patience[pair]
            saving = main_cost - state.usual[pair]
            if served < table:
                saving -= patience * math.log(table / served)
                work += 8
            growth = saving / (slope * served + patience)
            if saving > 0.0:
                step = min(served * growth / (1.0 + growth), flow[swap.main], max(served - table * LEAST_SHARE, 0.0))
            else:
                step = max(served * growth, min(served - table, 0.0))
            miss = min(abs(saving) * served / patience, served if saving > 0.0 else table - served) / table
            if saving > 0.0 and flow[swap.main] == 0.0:
                continue
            demand_error = max(demand_error, miss)
            if miss <= worth and abs(step) <= 0.01 * served:
                continue
            step = _move(roads, listed, swap, step, saving, main_cost, patience, served)
            state.served[pair] = served - step
        else:
            saving = main_cost - other_cost
            most = flow[swap.main] if saving > 0.0 else flow[swap.other]
            excess += most * abs(saving)
            # However few an elastic pair's trips, the cost of its best route decides how many there should be.
            miss = 0.0
            if saving > 0.0 and most > 0.0 and state.patience[swap.pair] > 0.0:
                miss = min(saving / state.patience[swap.pair], 1.0)
                share = state.served[swap.pair] / state.pairs.trips[swap.pair]
                demand_error = max(demand_error, min(miss * share, 1.0 - share))
            if (most * abs(saving) <= least_excess and miss <= worth) or abs(saving) <= _ROUNDING * main_cost:
                continue
            step = math.copysign(min(most, abs(saving) / slope), saving)
            step = _move(roads, listed, swap, step, saving, saving, 0.0, 0.0)
            flow[swap.other] += step
        flow[swap.main] -= step
        work += 3 * arcs + 8
    tally.work += work
    return excess, demand_error


@kernel(_nrt=False)
def _move(
    roads: Array, listed: Ints, swap: Any, step: float, saving: float, before: float, patience: float, served: float
) -> float:
    """Move `step` trips off the main route, or fewer if that goes far past the balance. Returns how many.

    `saving` is what the first trip gains, and `before` the arcs' part in that.
    """
    moved = 0.0
    for _ in range(_MOST_RETREATS):
        change, now = step - moved, 0.0
        for place in range(swap.begin, swap.middle):
            road = roads[listed[np.uint32(place)]]
            set_flow(road, road.flow - change)
            now += road.cost
        for place in range(swap.middle, swap.end):
            road = roads[listed[np.uint32(place)]]
            set_flow(road, road.flow + change)
            now -= road.cost
        moved = step
        left = saving + (now - before)
        if patience > 0.0:
            left -= patience * step / (served - step / 2)
        if not left / saving < -_OVERSHOOT or abs(left) <= 4 * _ROUNDING * abs(before):
            break
        step *= max(saving / (saving - left), 0.25)
    return moved


@kernel(_nrt=False)
def update_prices(roads: Array, stiffest: float, notable: float) -> None:
    """Make each arc's queue its multiplier. An arc whose error is notable and hardly falls is stiffened."""
    for arc in range(len(roads)):
        road = roads[arc]
        miss = capacity_error(road)
        if miss > 0.0:
            overload = road.flow * road.per_capacity - 1.0
            road.price = max(road.price + road.stiffness * overload, 0.0)
            if miss > notable and overload * road.last_overload > 0.0 and abs(overload) > 0.5 * abs(road.last_overload):
                road.stiffness = min(2.0 * road.stiffness, stiffest)
            road.last_overload = overload
            set_flow(road, road.flow)
