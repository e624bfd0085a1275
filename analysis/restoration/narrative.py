"""A restoration's events in plain words."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np

from analysis.restoration.case import Case, Twist
from analysis.restoration.history import History
from analysis.restoration.layout import (
    CLOSED,
    CLOSED_LINKS,
    DAMAGED_LINKS,
    DAMAGED_SITES,
    INSTANT,
    OFF_DUTY,
    ONE_LANE,
    WHOLE,
    ZONES,
)
from analysis.text import listing, tr


class Event(NamedTuple):
    day: float
    weight: Literal["minor", "good", "bad", "news"]
    text: str


def events_of(history: History, hidden: bool = False) -> list[Event]:
    """In order of time. With `hidden`, nothing is told of damage that no crew has worked on."""
    case, last = history.case, history.day[-1]
    events = [_opening(history, hidden)]
    events += [event for twist in case.twists if twist.day <= last + INSTANT for event in _told(case, twist, hidden)]
    events += [*_shifts(history), *_work_done(history), *_zones(history)]
    if len(history.now) > 1 and not history.now[-1, DAMAGED_SITES]:
        events.append(Event(last, "good", tr("All the damage is repaired.")))
    return sorted(events, key=lambda event: event.day)


def latest(events: Sequence[Event], day: float, count: int) -> Sequence[Event]:
    end = bisect_right(events, day, key=lambda event: event.day)
    return events[max(end - count, 0) : end]


def dated(event: Event) -> str:
    return tr("Day {day:.1f}: {event}", day=event.day, event=event.text)


def _opening(history: History, hidden: bool) -> Event:
    now = history.now[0]
    if hidden:
        return Event(0.0, "bad", tr("The earthquake strikes. Damage shows only where crews can reach it."))
    text = tr(
        "Earthquake. Roads damaged: {damaged:,.0f}; closed: {closed:,.0f}.",
        damaged=now[DAMAGED_LINKS],
        closed=now[CLOSED_LINKS],
    )
    return Event(0.0, "bad", text)


def _told(case: Case, twist: Twist, hidden: bool) -> Iterator[Event]:
    if twist.damage is not None:
        roads = listing([case.road_name(link) for link in np.unique(twist.damage.link)], 3)
        text = (
            tr("An aftershock damages {roads}.", roads=roads) if roads and not hidden else tr("An aftershock strikes.")
        )
        yield Event(twist.day, "bad", text)
    if twist.message:
        yield Event(twist.day, "news", tr(twist.message))


def _shifts(history: History) -> Iterator[Event]:
    on_duty, depot = history.post != OFF_DUTY, history.case.quake.depot
    for row in np.flatnonzero((on_duty[1:] != on_duty[:-1]).any(axis=1)) + 1:
        change = np.bincount(depot, on_duty[row].astype(int) - on_duty[row - 1])
        for node in np.flatnonzero(change):
            words = {"depot": history.case.network.node_labels[node], "count": int(on_duty[row, depot == node].sum())}
            if change[node] > 0:
                text = tr("Reinforcements reach {depot}. Crews there now: {count}.", **words)
            else:
                text = tr("Crews are withdrawn from {depot}. Crews there now: {count}.", **words)
            yield Event(history.day[row], "news", text)


def _work_done(history: History) -> Iterator[Event]:
    case, roads = history.case, history.road_levels
    level, told = np.zeros(len(case.segment), int), set()
    for row, site, new in history.changes.tolist():
        old, level[site] = level[site], new
        if new >= old:
            continue
        day, road = history.day[row], case.quake.road[site]
        if roads[row, road] < roads[row - 1, road] and (row, road) not in told:
            told.add((row, road))
            name = case.road_name(case.link[site])
            if roads[row, road] == ONE_LANE:
                yield Event(day, "good", tr("{road} opens with one lane.", road=name))
            elif roads[row - 1, road] == CLOSED and roads[row, road] == WHOLE:
                yield Event(day, "good", tr("{road} opens, fully repaired.", road=name))
            else:
                yield Event(day, "minor", tr("{road} is fully repaired.", road=name))
        elif old == CLOSED:
            yield Event(day, "minor", tr("The closure at {site} is cleared.", site=case.site_name(site)))
        else:
            yield Event(day, "minor", tr("The damage at {site} is repaired.", site=case.site_name(site)))


def _zones(history: History) -> Iterator[Event]:
    network, parted, unserved = history.case.network, history.parted, history.unserved

    def names(chosen: np.ndarray) -> str:
        nodes = np.flatnonzero(chosen)
        return listing(
            [network.node_labels[n] for n in nodes[np.argsort(-network.population[nodes], kind="stable")]], 3
        )

    for at, row in enumerate(history.zone_rows):
        day, before = history.day[row], parted[at - 1] if at else np.zeros_like(parted[0])
        if (parted[at] & ~before).any():
            yield Event(day, "bad", tr("Cut off: {towns}.", towns=names(parted[at] & ~before)))
        if not at:
            continue
        if (before & ~parted[at]).any():
            yield Event(day, "good", tr("Reconnected: {towns}.", towns=names(before & ~parted[at])))
        elif history.now[row, ZONES] < history.now[row - 1, ZONES]:
            yield Event(day, "good", tr("Two cut-off regions join."))
        if (served := unserved[at - 1] & ~unserved[at]).any() and network.opportunities.any():
            yield Event(day, "good", tr("A facility is in reach again for {towns}.", towns=names(served)))
        if before.any() and not parted[at].any():
            yield Event(day, "good", tr("Every town is reconnected."))
