"""How a strategy ranks the roads and places the crews, and the loops that drive the clock with it."""

import numpy as np

from analysis.arrays import Floats
from analysis.kernels import kernel
from analysis.restoration.clock import advance, approach
from analysis.restoration.layout import (
    BY_PRIORITY,
    ENDED,
    FREE,
    NEEDS_TRAFFIC,
    NOW_SIZE,
    OFF_DUTY,
    ONE_LANE,
    PAUSED,
    TRAFFIC_STALE,
    ZONES,
    Land,
    Log,
    Quake,
    Scratch,
    State,
)

# Keys are rounded to this many steps a unit, so that amounts equal but for rounding tie.
_GRAIN = 1e9


@kernel(_nrt=False)
def _rank(land: Land, quake: Quake, state: State, scratch: Scratch, rule: int, priority: Floats) -> None:
    """Sort `state.rank`, lowest key first. It is nearly sorted from the last event."""
    key, tie, rank = scratch.key, scratch.tie, state.rank
    if rule == 7:
        rule = 1 if state.now[ZONES] > land.normal_zones else 3
    for road in range(len(rank)):
        closed, volume = state.first_closure[road] >= 0, quake.volume[road]
        clear, repair = state.clear_given[road], state.repair_given[road]
        if not quake.by_initial_work and (rule == 1 or rule == 2 or rule == 5):
            clear = repair = 0.0
            for site in range(quake.first_site[road], quake.first_site[road + 1]):
                clear += state.clear[site]
                repair += state.repair[site]
        if rule == BY_PRIORITY:
            value = priority[road]
        elif rule <= 2:
            value = (clear if closed else repair) * (1 if rule == 1 else -1)
        elif rule <= 4:
            value = -volume if rule == 3 or closed else -state.present[road]
        elif rule == 5:
            value = -volume / (clear + repair) if clear + repair > 0 else 0.0
        else:
            value = -quake.capacity[road]
        key[road], tie[road] = np.rint(value * _GRAIN), -np.rint(volume * _GRAIN) if rule == 6 else 0.0
    for sorted_count in range(1, len(rank)):
        road, hole = rank[sorted_count], sorted_count
        while hole > 0:
            other = rank[hole - 1]
            if key[other] < key[road] or (
                key[other] == key[road] and (tie[other] < tie[road] or (tie[other] == tie[road] and other < road))
            ):
                break
            rank[hole] = other
            hole -= 1
        rank[hole] = road


@kernel(_nrt=False)
def _choose_posts(land: Land, quake: Quake, state: State, scratch: Scratch) -> int:
    """List the posts to be filled, clearing before repair, and mark each with its zone. Returns how many."""
    spare, crews, count = scratch.by_node, 0, 0
    for node in range(len(spare)):
        spare[node] = 0
    for crew in range(len(state.post)):
        if state.post[crew] != OFF_DUTY:
            spare[state.zone[quake.depot[crew]]] += 1
            crews += 1
    for road in state.rank:
        if count < crews and state.first_closure[road] >= 0:
            for side in range(2):
                post = 2 * state.last_closure[road] + 1 if side else 2 * state.first_closure[road]
                zone = state.zone[land.end[quake.link[road]] if side else land.start[quake.link[road]]]
                if spare[zone]:
                    spare[zone] -= 1
                    scratch.wanted[post], scratch.posts[count] = zone, post
                    count += 1
    for road in state.rank:
        if count == crews:
            break
        for site in range(quake.first_site[road], quake.first_site[road + 1]):
            if state.site_level[site] == ONE_LANE:
                for post in range(2 * site, 2 * site + 2):
                    zone = approach(land, quake, state, post)
                    if zone >= 0 and spare[zone]:
                        spare[zone] -= 1
                        scratch.wanted[post], scratch.posts[count] = zone, post
                        count += 1
                        break
    return count


@kernel(_nrt=False)
def place(land: Land, quake: Quake, state: State, scratch: Scratch, rule: int, priority: Floats) -> None:
    """Place all crews afresh. A crew whose site is still wanted is the one that stays on it."""
    _rank(land, quake, state, scratch, rule, priority)
    count = _choose_posts(land, quake, state, scratch)
    post, wanted, first_free = state.post, scratch.wanted, scratch.by_node
    for crew in range(len(post)):
        first_free[state.zone[quake.depot[crew]]] = -1
    for crew in range(len(post) - 1, -1, -1):
        if post[crew] == OFF_DUTY:
            continue
        zone = state.zone[quake.depot[crew]]
        if post[crew] >= 0 and wanted[post[crew]] != zone:
            post[crew] ^= 1
        if post[crew] >= 0 and wanted[post[crew]] == zone:
            wanted[post[crew]] = -1
        else:
            post[crew], scratch.next_crew[crew], first_free[zone] = FREE, first_free[zone], crew
    for number in range(count):
        open_post = scratch.posts[number]
        zone = wanted[open_post]
        if zone >= 0:
            crew = first_free[zone]
            post[crew], first_free[zone], wanted[open_post] = open_post, scratch.next_crew[crew], -1


@kernel(_nrt=False)
def run(
    land: Land, quake: Quake, state: State, scratch: Scratch, log: Log, rule: int, priority: Floats, events: int
) -> int:
    """Follow a strategy for at most that many events."""
    for _ in range(events):
        if rule == 4 and state.marks[TRAFFIC_STALE]:
            return NEEDS_TRAFFIC
        place(land, quake, state, scratch, rule, priority)
        if not advance(land, quake, state, scratch, log):
            return ENDED
    return PAUSED


@kernel(_nrt=False)
def try_plans(
    land: Land, quake: Quake, start: State, state: State, scratch: Scratch, log: Log, plans: Floats, ends: Floats
) -> None:
    """Follow each row of priorities from `start`, and put its last `now` in that row of `ends`."""
    for plan in range(len(plans)):
        for at in range(len(start.floats)):
            state.floats[at] = start.floats[at]
        for at in range(len(start.ints)):
            state.ints[at] = start.ints[at]
        run(land, quake, state, scratch, log, np.int64(BY_PRIORITY), plans[plan], np.int64(1 << 62))
        for column in range(NOW_SIZE):
            ends[plan, column] = state.now[column]
