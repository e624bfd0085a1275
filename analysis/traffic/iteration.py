"""The solver's loop, as a kernel that can pause and be called again."""

import numpy as np

from analysis.kernels import kernel
from analysis.traffic.newton import newton_step
from analysis.traffic.pricing import price_origin, start_pricing
from analysis.traffic.state import State, capacity_error
from analysis.traffic.swaps import list_swaps, sweep, update_prices

# Why `advance` returned.
CONVERGED, GAVE_UP, MEASURED, PAUSED, NO_ROOM = range(5)
# Where it resumes.
START, PRICING, LISTING, BALANCING = range(4)

# An iteration is idle if it fails to halve the best error so far. A few in a row make the solver careful: it then
# adds Newton steps, and lets the flows catch up before it changes the queues. Very many make it give up.
_IDLE_UNTIL_CAREFUL, _MOST_IDLE = 3, 200
# Sweeps end once they have cut the error to this share, since better routes may be missing.
_AIM = 0.1
_MOST_SWEEPS, _MOST_CAREFUL_SWEEPS, _MOST_NEWTON_STEPS = 30, 60, 6
# A Newton step starts afresh at each route that it empties, so among many swaps it pays less and is taken less often.
_MANY_SWAPS = 3000
# Swaps that add less than this share of the present error are passed over.
_WORTH, _CAREFUL_WORTH = 0.05, 0.01
# The flows have caught up when their error is within this factor of the capacity error.
_CAUGHT_UP = 3.0
# Queues are softened when the flows have lagged for this many sweeps, and stay within this factor of their start.
_LONG_LAG, _STIFFNESS_RANGE = 10, 1000.0


@kernel(_nrt=False)
def advance(state: State, gap: float, most_iterations: int, most_work: int, every_iteration: bool) -> int:
    """Iterate until the error is at most `gap`, or about `most_work` arcs have been visited.

    After CONVERGED, GAVE_UP and MEASURED (only with `every_iteration`), flows, costs and errors all agree.
    """
    tally = state.tally[0]
    pause_at = tally.work + most_work
    while True:
        if tally.stage == LISTING:
            if not list_swaps(state):
                return NO_ROOM
            tally.stage, tally.swept_error = BALANCING, tally.error
            tally.sweeps = tally.newton_steps = tally.lag = 0
        while tally.stage == BALANCING:
            if tally.work > pause_at:
                return PAUSED
            if _balance(state, gap):
                tally.stage = START
        if tally.stage == START:
            start_pricing(state)
            tally.stage, tally.group = PRICING, 0
        while tally.group < len(state.pairs.origins):
            if tally.work > pause_at:
                return PAUSED
            if not price_origin(state, tally.group):
                return NO_ROOM
            tally.group += 1
        tally.side, tally.stage = 1 - tally.side, LISTING
        tally.iterations += 1
        if tally.excess == np.inf:
            tally.gap = tally.error = 1.0
            continue
        tally.gap = max(tally.excess, 0.0) / tally.total if tally.total > 0.0 else 0.0
        tally.error = max(tally.gap, tally.demand_error, tally.capacity_error)
        if tally.error < tally.best / 2:
            tally.idle, tally.best = 0, tally.error
        else:
            tally.idle += 1
            tally.careful |= tally.idle >= _IDLE_UNTIL_CAREFUL
        if tally.error <= gap:
            return CONVERGED
        if tally.iterations >= most_iterations or tally.idle > _MOST_IDLE:
            return GAVE_UP
        if every_iteration:
            return MEASURED


@kernel(_nrt=False)
def _balance(state: State, gap: float) -> bool:
    """One sweep over the swaps, and what follows from it. True when it is time to look for new routes."""
    tally, roads = state.tally[0], state.roads
    excess, demand_error = sweep(state, (_CAREFUL_WORTH if tally.careful else _WORTH) * tally.swept_error)
    flow_error = max(excess / tally.total if tally.total > 0.0 else 0.0, demand_error)
    overload = 0.0
    for arc in range(len(roads)):
        overload = max(overload, capacity_error(roads[arc]))
    tally.swept_error = max(flow_error, overload)
    tally.sweeps += 1

    if not tally.careful or flow_error <= _CAUGHT_UP * overload:
        stiffest = tally.stiffness * (_STIFFNESS_RANGE if tally.careful else 1.0)
        update_prices(roads, stiffest, max(0.1 * overload, gap))
        tally.lag = 0
    else:
        tally.lag += 1
        if tally.lag % (2 if tally.swaps < _MANY_SWAPS else _MOST_CAREFUL_SWEEPS) == 0:
            newton_step(state)
            tally.newton_steps += 1

    done = (
        tally.swept_error <= max(_AIM * tally.error, 0.3 * gap)
        or tally.sweeps >= (_MOST_CAREFUL_SWEEPS if tally.careful else _MOST_SWEEPS)
        or tally.newton_steps >= _MOST_NEWTON_STEPS
    )
    if done and tally.lag >= _LONG_LAG:
        for arc in range(len(roads)):
            roads[arc].stiffness = max(roads[arc].stiffness / 2, tally.stiffness / _STIFFNESS_RANGE)
    return done
