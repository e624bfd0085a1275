"""Making the arrays that the kernels write in."""

from itertools import accumulate, pairwise

import numpy as np

from analysis.arrays import Array
from analysis.restoration.clock import settle
from analysis.restoration.layout import (
    CLOSED,
    LOST_TRIPS,
    NOW_SIZE,
    OFF_DUTY,
    PEOPLE,
    TRAFFIC_STALE,
    ZONES,
    Land,
    Log,
    Quake,
    Scratch,
    State,
)


def first_state(land: Land, quake: Quake, scratch: Scratch) -> State:
    """Day 0, with every crew free."""
    state = _blank_state(land, quake)
    state.post[:] = OFF_DUTY
    state.rank[:] = np.arange(len(state.rank))
    state.link_level[land.barred] = CLOSED
    state.marks[TRAFFIC_STALE] = 1
    settle(land, quake, state, scratch, True)
    return state


def copy_state(land: Land, quake: Quake, state: State) -> State:
    copy = _blank_state(land, quake)
    copy.floats[:], copy.ints[:] = state.floats, state.ints
    return copy


def new_scratch(land: Land, quake: Quake) -> Scratch:
    roads, sites, crews, nodes = len(quake.link), len(quake.road), len(quake.depot), len(land.population)
    by_node, queue, wanted, *rest = _views(np.int64, nodes, nodes, 2 * sites, crews, crews, sites)[1:]
    wanted[:] = -1
    return Scratch(np.zeros(roads), np.zeros(roads), by_node, queue, wanted, *rest)


def new_log(quake: Quake, keep: bool = True) -> Log:
    # Each shock can cause an event of its own, a clearing and a repair.
    changes = 3 * len(quake.shock_day) * keep
    rows = (changes + len(quake.shift_day) + 1) * keep
    return Log(
        np.empty((rows, NOW_SIZE)),
        np.empty((rows, len(quake.depot)), np.int32),
        np.zeros(len(quake.road), np.int64),
        np.empty((changes, 3), np.int64),
        np.zeros(1, np.int64),
    )


def with_normal_figures(land: Land) -> Land:
    """The land, knowing its zones, unserved trips and people cut off when nothing is closed."""
    whole, real, flags = np.zeros(0, np.int64), np.zeros(0), np.zeros(0, bool)
    calm = Quake(
        whole, np.zeros(1, np.int64), real, real, whole, real, whole, real, real, whole, real, whole, flags, False
    )
    now = first_state(land._replace(barred=np.zeros_like(land.barred)), calm, new_scratch(land, calm)).now
    return land._replace(
        normal_zones=float(now[ZONES]), normal_unserved=float(now[LOST_TRIPS]), normal_people=float(now[PEOPLE])
    )


def _blank_state(land: Land, quake: Quake) -> State:
    roads, sites, crews, nodes = len(quake.link), len(quake.road), len(quake.depot), len(land.population)
    floats, *real = _views(np.float64, NOW_SIZE, sites, sites, roads, roads, roads)
    ints, *whole = _views(np.int64, 4, sites, len(land.start), roads, roads, nodes, crews, roads)
    return State(floats, ints, *real, *whole)


def _views(dtype: type, *sizes: int) -> list[Array]:
    """An array of zeros, then its consecutive parts."""
    limits = [0, *accumulate(sizes)]
    whole: Array = np.zeros(limits[-1], dtype)
    return [whole, *(whole[first:end] for first, end in pairwise(limits))]
