"""Newton's method on all swaps at once, for when they hinder each other and taking turns makes little headway."""

import math

import numpy as np

from analysis.kernels import kernel
from analysis.traffic.state import HOME, LEAST_SHARE, State, set_flow

_MOST_STEPS, _MOST_WORK = 300, 200_000_000  # of conjugate gradients
_ENOUGH = 1e-6  # of the first residual, squared
_MOST_TRIES = 40  # of the line search


@kernel(_nrt=False)
def newton_step(state: State) -> None:
    """Minimise the quadratic model over the routes in use, then go as far towards that as the true costs allow."""
    tally, swaps, flow = state.tally[0], state.swaps, state.routes.flow[state.tally[0].side]
    for number in range(tally.swaps):
        swap = swaps[number]
        slope = 0.0
        for place in range(swap.begin, swap.end):
            slope += state.roads[state.swap_arcs[place]].slope
        swap.served = state.served[swap.pair]
        if swap.other == HOME:
            free = swap.served < state.pairs.trips[swap.pair] * (1 - 1e-14)
            slope += state.patience[swap.pair] / swap.served
        else:
            free = flow[swap.other] > 0.0
        swap.weight = 1.0 / slope if free and slope > 0.0 and flow[swap.main] > 0.0 else 0.0
        swap.residual, swap.moved, swap.heading = _saving(state, number), 0.0, 0.0
    gain = _conjugate_gradients(state)

    # `gain` is the saving along the step at its start. Look for the share of the step at which little is left.
    low, high, share, taken = 0.0, 1.0, 1.0, 0.0
    for _ in range(_MOST_TRIES):
        for number in range(tally.swaps):
            swaps[number].heading = swaps[number].moved
        if taken > 0.0:
            _shift_routes(state, share - taken)
        _spread(state)
        for arc in range(len(state.roads)):
            set_flow(state.roads[arc], state.roads[arc].flow + (share - taken) * state.cost[arc])
        taken, left = share, 0.0
        for number in range(tally.swaps):
            left += swaps[number].moved * _saving(state, number)
        if not gain > 0.0 or (left >= -0.1 * gain and (share == 1.0 or left <= 0.1 * gain)):
            break
        low, high = (share, high) if left > 0.0 else (low, share)
        share = (low + high) / 2


@kernel(_nrt=False)
def _conjugate_gradients(state: State) -> float:
    """Move the routes' flows, leaving the arcs' as they are. A swap that meets a limit is held there (weight 0)."""
    tally, swaps, listed = state.tally[0], state.swaps, state.swap_arcs
    flow = state.routes.flow[tally.side]
    first_size = last_size = 0.0
    end_at = tally.work + _MOST_WORK
    for _ in range(_MOST_STEPS):
        size = 0.0
        for number in range(tally.swaps):
            size += swaps[number].residual ** 2 * swaps[number].weight
        first_size = first_size or size
        if not size > _ENOUGH * first_size or tally.work > end_at:
            break
        for number in range(tally.swaps):
            swap = swaps[number]
            swap.heading = swap.residual * swap.weight + (swap.heading * size / last_size if last_size else 0.0)
        _spread(state)
        curve, limit, stopper, main_stops, off_main = 0.0, np.inf, 0, False, 0.0
        for number in range(tally.swaps):
            swap = swaps[number]
            swap.response = 0.0
            if swap.weight > 0.0:
                for place in range(swap.begin, swap.end):
                    rise = state.roads[listed[place]].slope * state.cost[listed[place]]
                    swap.response += rise if place >= swap.middle else -rise
                if swap.other == HOME:
                    # The logarithm is near enough to a parabola between half and twice the present trips.
                    swap.response += state.patience[swap.pair] / swap.served * swap.heading
                    table, served = state.pairs.trips[swap.pair], state.served[swap.pair]
                    fewest, most = max(swap.served / 2, table * LEAST_SHARE), min(2 * swap.served, table)
                    room = served - fewest if swap.heading > 0.0 else most - served
                else:
                    room = np.inf if swap.heading > 0.0 else flow[swap.other]
                curve += swap.heading * swap.response
                if room < limit * abs(swap.heading):
                    limit, stopper, main_stops = max(room, 0.0) / abs(swap.heading), number, False
            off_main += swap.heading
            if number + 1 == tally.swaps or swaps[number + 1].pair != swap.pair:
                if off_main > 0.0 and flow[swap.main] < limit * off_main:
                    limit, stopper, main_stops = flow[swap.main] / off_main, number, True
                off_main = 0.0
        length = min(limit, size / curve) if curve > 0.0 else limit
        if not length < np.inf:
            break
        _shift_routes(state, length)
        last_size = size if length < limit else 0.0
        for number in range(tally.swaps):
            swap = swaps[number]
            swap.moved += length * swap.heading
            swap.residual -= length * swap.response
            if length == limit and (number == stopper or (main_stops and swap.pair == swaps[stopper].pair)):
                swap.weight = 0.0
    gain = 0.0
    for number in range(tally.swaps):
        swap = swaps[number]
        served, state.served[swap.pair] = state.served[swap.pair], swap.served
        gain += swap.moved * _saving(state, number)
        state.served[swap.pair] = served
    return gain


@kernel(_nrt=False)
def _saving(state: State, number: int) -> float:
    """What one trip gains by this swap."""
    swap, saving = state.swaps[number], 0.0
    for place in range(swap.begin, swap.end):
        cost = state.roads[state.swap_arcs[place]].cost
        saving += cost if place < swap.middle else -cost
    if swap.other == HOME:
        pair = swap.pair
        saving -= state.usual[pair] + state.patience[pair] * math.log(state.pairs.trips[pair] / state.served[pair])
    return saving


@kernel(_nrt=False)
def _spread(state: State) -> None:
    """How each arc's flow changes along the swaps' headings, in `state.cost`, which is idle between pricings."""
    tally, change = state.tally[0], state.cost
    for arc in range(len(change)):
        change[arc] = 0.0
    for number in range(tally.swaps):
        swap = state.swaps[number]
        if swap.heading != 0.0:
            for place in range(swap.begin, swap.end):
                change[state.swap_arcs[place]] += swap.heading if place >= swap.middle else -swap.heading
        tally.work += 2 * (np.int64(swap.end) - np.int64(swap.begin)) + 12


@kernel(_nrt=False)
def _shift_routes(state: State, length: float) -> None:
    tally = state.tally[0]
    flow, off_main = state.routes.flow[tally.side], 0.0
    for number in range(tally.swaps):
        swap = state.swaps[number]
        step = length * swap.heading
        off_main += step
        if swap.other == HOME:
            state.served[swap.pair] -= step
        else:
            flow[swap.other] = _less(flow[swap.other], -step)
        if number + 1 == tally.swaps or state.swaps[number + 1].pair != swap.pair:
            flow[swap.main], off_main = _less(flow[swap.main], off_main), 0.0


@kernel(_nrt=False)
def _less(flow: float, step: float) -> float:
    """A route that is emptied must be exactly empty."""
    return flow - step if step < flow * (1 - 1e-15) else 0.0
