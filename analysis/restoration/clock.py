"""The step from one event to the next, whoever placed the crews."""

import numpy as np

from analysis.arrays import Ints
from analysis.kernels import kernel
from analysis.kernels.union_find import unite
from analysis.restoration.layout import (
    CLOSED,
    CLOSED_LINKS,
    CLOSED_SITES,
    DAMAGED_LINKS,
    DAMAGED_SITES,
    DAY,
    FREE,
    INSTANT,
    LOST_TRIP_DAYS,
    LOST_TRIPS,
    NEXT_SHIFT,
    NEXT_SHOCK,
    NOW_SIZE,
    OFF_DUTY,
    ONE_LANE,
    PEOPLE,
    PERSON_DAYS,
    RECONNECTED,
    ROW,
    TRAFFIC_STALE,
    WHOLE,
    ZONES,
    Land,
    Log,
    Quake,
    Scratch,
    State,
)


@kernel(_nrt=False)
def approach(land: Land, quake: Quake, state: State, post: int) -> int:
    """The zone whose crews can reach this post, or -1 if a closure on its own link is in the way."""
    site = post >> 1
    road = quake.road[site]
    first, last = state.first_closure[road], state.last_closure[road]
    if post & 1:
        return state.zone[land.end[quake.link[road]]] if site >= last else -1
    return state.zone[land.start[quake.link[road]]] if first < 0 or site <= first else -1


@kernel(_nrt=False)
def approaches(land: Land, quake: Quake, state: State, zones: Ints) -> None:
    for post in range(len(zones)):
        zones[post] = approach(land, quake, state, post)


@kernel(_nrt=False)
def _unserved(land: Land, state: State, scratch: Scratch) -> float:
    label, queue, total = state.zone, scratch.queue, 0.0
    if land.directed:
        label = scratch.by_node
        for node in range(len(label)):
            label[node] = -1
    for origin in range(len(label)):
        if land.directed and land.first_pair[origin] < land.first_pair[origin + 1]:
            label[origin], queue[0], done, size = origin, origin, 0, 1
            while done < size:
                node = queue[done]
                done += 1
                if node == origin or land.through[node]:
                    for arc in range(land.first_arc[node], land.first_arc[node + 1]):
                        head = land.arc_head[arc]
                        if label[head] != origin and state.link_level[land.arc_link[arc]] != CLOSED:
                            label[head], queue[size] = origin, head
                            size += 1
        own = label[origin]
        for pair in range(land.first_pair[origin], land.first_pair[origin + 1]):
            if label[land.destination[pair]] != own:
                total += land.trips[pair]
    return total


@kernel(_nrt=False)
def _survey(land: Land, state: State, scratch: Scratch, only_opened: bool) -> None:
    """Find the zones, and what they cut off."""
    zone, now, served = state.zone, state.now, scratch.by_node
    count = len(zone)
    for node in range(len(zone)):
        zone[node], served[node] = node, 0
    for link in range(len(land.start)):
        if state.link_level[link] != CLOSED and unite(zone, land.start[link], land.end[link]):
            count -= 1
    for node in range(len(zone)):
        zone[node] = zone[zone[node]]
        if land.facility[node]:
            served[zone[node]] = 1
    people = 0.0
    for node in range(len(zone)):
        if not served[zone[node]]:
            people += land.population[node]
    if not only_opened or (now[LOST_TRIPS] > 0 and (land.directed or count != now[ZONES])):
        now[LOST_TRIPS] = _unserved(land, state, scratch) - land.normal_unserved
    now[ZONES], now[PEOPLE] = count, people - land.normal_people


@kernel(_nrt=False)
def settle(land: Land, quake: Quake, state: State, scratch: Scratch, afresh: bool) -> None:
    """Take in the shocks and shifts now due, bring levels and zones up to date, and free the crews that are done."""
    now, marks, post = state.now, state.marks, state.post
    while marks[NEXT_SHOCK] < len(quake.shock_day) and quake.shock_day[marks[NEXT_SHOCK]] <= now[DAY] + INSTANT:
        shock = marks[NEXT_SHOCK]
        site = quake.shock_site[shock]
        state.clear[site] += quake.shock_clear[shock]
        state.repair[site] += quake.shock_repair[shock]
        state.clear_given[quake.road[site]] += quake.shock_clear[shock]
        state.repair_given[quake.road[site]] += quake.shock_repair[shock]
        marks[NEXT_SHOCK] += 1
        afresh = True
    while marks[NEXT_SHIFT] < len(quake.shift_day) and quake.shift_day[marks[NEXT_SHIFT]] <= now[DAY] + INSTANT:
        post[quake.shift_crew[marks[NEXT_SHIFT]]] = FREE if quake.shift_on[marks[NEXT_SHIFT]] else OFF_DUTY
        marks[NEXT_SHIFT] += 1
    for crew in range(len(post)):
        site = post[crew] >> 1
        if site >= 0 and state.site_level[site] != (CLOSED if state.clear[site] > 0 else int(state.repair[site] > 0)):
            post[crew] = FREE

    opened = False
    damaged_links = closed_links = damaged_sites = closed_sites = 0
    for road in range(len(quake.link)):
        worst, first, last = WHOLE, -1, -1
        for site in range(quake.first_site[road], quake.first_site[road + 1]):
            level = WHOLE
            if state.clear[site] > 0:
                level, first, last = CLOSED, site if first < 0 else first, site
                closed_sites += 1
            elif state.repair[site] > 0:
                level = ONE_LANE
            state.site_level[site], worst = level, max(worst, level)
            damaged_sites += level != WHOLE
        state.first_closure[road], state.last_closure[road] = first, last
        damaged_links += worst != WHOLE
        closed_links += worst == CLOSED
        link = quake.link[road]
        if worst != state.link_level[link]:
            opened = opened or state.link_level[link] == CLOSED
            state.link_level[link], marks[TRAFFIC_STALE] = worst, 1
    now[DAMAGED_LINKS], now[CLOSED_LINKS] = damaged_links, closed_links
    now[DAMAGED_SITES], now[CLOSED_SITES] = damaged_sites, closed_sites
    if afresh or opened:
        _survey(land, state, scratch, not afresh)
    if afresh:
        for crew in range(len(post)):
            if post[crew] >= 0 and approach(land, quake, state, post[crew]) != state.zone[quake.depot[crew]]:
                post[crew] = FREE


@kernel(_nrt=False)
def record(state: State, log: Log) -> None:
    """Write the present row. It may be written again until the clock moves."""
    if not len(log.now):
        return
    row = state.marks[ROW]
    for column in range(NOW_SIZE):
        log.now[row, column] = state.now[column]
    for crew in range(len(state.post)):
        log.post[row, crew] = state.post[crew]
    for site in range(len(state.site_level)):
        if log.site_level[site] != state.site_level[site]:
            log.site_level[site] = state.site_level[site]
            change = log.change_count[0]
            log.changes[change, 0], log.changes[change, 1] = row, site
            log.changes[change, 2] = state.site_level[site]
            log.change_count[0] += 1


@kernel(_nrt=False)
def advance(land: Land, quake: Quake, state: State, scratch: Scratch, log: Log) -> bool:
    """Let the crews work where they stand until the next event. False if there will never be one."""
    record(state, log)
    now, marks, post, hands = state.now, state.marks, state.post, scratch.hands
    due = quake.shock_day[marks[NEXT_SHOCK]] if marks[NEXT_SHOCK] < len(quake.shock_day) else np.inf
    if now[DAMAGED_SITES] == 0 and due == np.inf:
        return False
    if marks[NEXT_SHIFT] < len(quake.shift_day):
        due = min(due, quake.shift_day[marks[NEXT_SHIFT]])
    days = due - now[DAY]
    for crew in range(len(post)):
        site = post[crew] >> 1
        if site >= 0:
            hands[site] += 1
            days = min(days, (state.clear[site] if state.clear[site] > 0 else state.repair[site]) / hands[site])
    if days == np.inf:
        return False
    for crew in range(len(post)):
        site = post[crew] >> 1
        if site >= 0 and hands[site]:
            work = state.clear if state.clear[site] > 0 else state.repair
            work[site] = 0.0 if work[site] / hands[site] <= days + INSTANT else work[site] - hands[site] * days
            hands[site] = 0
    now[DAY] = due if days == due - now[DAY] else now[DAY] + days
    now[LOST_TRIP_DAYS] += now[LOST_TRIPS] * days
    now[PERSON_DAYS] += now[PEOPLE] * days
    if now[ZONES] > land.normal_zones:
        now[RECONNECTED] = now[DAY]
    marks[ROW] += 1
    settle(land, quake, state, scratch, np.bool_(False))
    return True
