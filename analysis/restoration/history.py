"""The record of one restoration, and all that follows from it."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.batches import map_ordered
from analysis.progress import Progress
from analysis.restoration.case import Case
from analysis.restoration.layout import (
    CLOSED,
    DAMAGED_SITES,
    DAY,
    INSTANT,
    LOST_TRIP_DAYS,
    LOST_TRIPS,
    PEOPLE,
    PERSON_DAYS,
    RECONNECTED,
    ZONES,
)
from analysis.restoration.region import Region, Traffic, largest_of_each
from analysis.restoration.shared import Shared, share
from analysis.text import tr


class Score(NamedTuple):
    """Infinite where the crews never get there."""

    lost_trip_days: float
    person_days: float
    reconnected_day: float
    days: float


class Spells(NamedTuple):
    """Unbroken stretches of one crew's work of one kind at one site, by crew and then by time."""

    crew: Ints
    site: Ints
    clearing: Flags
    start: Floats
    end: Floats


@dataclass(frozen=True, eq=False)
class History:
    """A row at day 0 and after each event. A row holds until the next."""

    case: Case
    label: str
    now: Floats  # [row, place], as `State.now`
    post: Ints  # [row, crew]
    changes: Ints  # [change, 3]: row, site, new level; in order of rows

    @cached_property
    def day(self) -> Floats:
        return np.ascontiguousarray(self.now[:, DAY])

    @property
    def score(self) -> Score:
        last = self.now[-1].tolist()
        return Score(
            math.inf if last[LOST_TRIPS] > 0 else last[LOST_TRIP_DAYS],
            math.inf if last[PEOPLE] > 0 else last[PERSON_DAYS],
            math.inf if last[ZONES] > self.case.region.land.normal_zones else last[RECONNECTED],
            math.inf if last[DAMAGED_SITES] else last[DAY],
        )

    def row_at(self, day: float) -> int:
        return max(int(np.searchsorted(self.day, day, "right")) - 1, 0)

    def site_levels(self, row: int) -> Ints:
        count = np.searchsorted(self.changes[:, 0], row, "right")
        latest = np.full(len(self.case.segment), -1)
        np.maximum.at(latest, self.changes[:count, 1], np.arange(count))
        return np.append(self.changes[:, 2], 0).astype(np.int8)[latest]

    @cached_property
    def road_levels(self) -> Ints:
        """By [row, road]."""
        row, site, level = self.changes.T
        by_site = np.argsort(site, kind="stable")
        row, site, level = row[by_site], site[by_site], level[by_site]
        before = np.zeros_like(level)
        before[1:] = np.where(site[1:] == site[:-1], level[:-1], 0)
        road, shape = self.case.quake.road[site], (len(self.now), len(self.case.quake.link))
        levels = np.zeros(shape, np.int8)
        for least in (1, 2):
            gained = np.zeros(shape, np.int32)
            np.add.at(gained, (row, road), (level >= least).astype(np.int32) - (before >= least))
            levels += gained.cumsum(axis=0, dtype=np.int32) > 0
        return levels

    def link_levels(self, row: int) -> Ints:
        return self.case.link_levels(self.road_levels[row])

    def link_days(self, level: int) -> Floats:
        """By link: the day from which it stays better than that level; 0 if it always was."""
        days = np.where(self.case.region.land.barred, np.inf, 0.0)
        days[self.case.quake.link] = self._ended(self.road_levels >= level, self.day)
        return days

    @cached_property
    def spells(self) -> Spells:
        site = self.post[:-1].T >> 1  # by [crew, row]
        breaks = np.ones((len(site), len(self.now)), bool)
        breaks[:, 1:-1] = site[:, 1:] != site[:, :-1]
        # Changes sorted by site and row tell a site's level at any row, and whether it changed there.
        rows = len(self.now)
        keys = self.changes[:, 1] * rows + self.changes[:, 0]
        order = np.argsort(keys)
        at = site.astype(np.int64) * rows + np.arange(rows - 1)
        breaks[:, :-1] |= np.isin(at, keys)
        crew, row = np.nonzero(breaks)
        opens = np.flatnonzero(row < rows - 1)
        opens = opens[site[crew[opens], row[opens]] >= 0]
        crew, first, end = crew[opens], row[opens], row[opens + 1]
        level = self.changes[order[np.searchsorted(keys[order], at[crew, first], "right") - 1], 2]
        return Spells(crew, site[crew, first], level == CLOSED, self.day[first], self.day[end])

    def work(self, day: float, clearing: bool) -> tuple[Floats, Floats]:
        """By site: the crew-days of that kind needed by this day, and those done."""
        quake, spells, sites = self.case.quake, self.spells, len(self.case.segment)
        amount = (quake.shock_clear if clearing else quake.shock_repair) * (quake.shock_day <= day + INSTANT)
        spent = (np.clip(day, spells.start, spells.end) - spells.start) * (spells.clearing == clearing)
        needed, done = np.bincount(quake.shock_site, amount, sites), np.bincount(spells.site, spent, sites)
        return needed.astype(float), done.astype(float)

    @cached_property
    def zone_rows(self) -> Ints:
        """The rows at which the zones may have changed."""
        row, _, level = self.changes.T
        changed = np.diff(self.now[:, ZONES], prepend=-1) != 0
        changed[row[level == CLOSED]] = True
        return np.flatnonzero(changed)

    @cached_property
    def zones(self) -> Ints:
        """By [zone row, node]."""
        return np.array([self.case.region.zones(self.link_levels(row)) for row in self.zone_rows])

    @cached_property
    def hubs(self) -> Ints:
        """By node: the largest town of the largest zone into which its part of the network first breaks."""
        population, normal = self.case.network.population, self.case.region.normal_zone
        zone = self.zones[np.argmax(self.now[self.zone_rows, ZONES] > self.case.region.land.normal_zones)]
        sizes = np.bincount(zone, population)[zone], np.bincount(zone)[zone]
        return largest_of_each(normal, *sizes, population)[normal]

    @cached_property
    def parted(self) -> Flags:
        """By [zone row, node]: whether it is cut off from its hub."""
        return self.zones != self.zones[:, self.hubs]

    @cached_property
    def unserved(self) -> Flags:
        """By [zone row, node]: whether its zone has no facility."""
        facility = self.case.region.land.facility
        return np.array([np.bincount(zone, facility)[zone] == 0 for zone in self.zones])

    def node_days(self) -> tuple[Floats, Floats]:
        """By node: the day it is reconnected for good, and the day it regains a facility."""
        days = self.day[self.zone_rows]
        return self._ended(self.parted, days), self._ended(self.unserved, days)

    def traffic(self, row: int) -> Traffic | None:
        """If it has been solved."""
        return self.case.solved.get(self.road_levels[row].tobytes())

    def solve_traffic(self, progress: Progress, workers: int | None = 1) -> Floats:
        """By row: the mean hours on a link."""
        case, levels = self.case, self.road_levels
        changed = np.append(True, (levels[1:] != levels[:-1]).any(axis=1))
        distinct = levels[changed]
        missing = [level for level in distinct if level.tobytes() not in case.solved]
        if workers != 1 and missing:
            shared = share(case.region, progress)
            answers = map_ordered(_solve, shared, map(case.link_levels, missing), workers, progress)
            for done, (level, answer) in enumerate(zip(missing, answers, strict=True), 1):
                case.solved[level.tobytes()] = answer
                progress(done / len(missing), tr("Assigning traffic"))
        return np.array([case.traffic(level, progress).mean_hours for level in distinct])[changed.cumsum() - 1]

    @staticmethod
    def _ended(holds: Flags, days: Floats) -> Floats:
        """For each column: the day after the last row in which it holds."""
        after = np.where(holds.any(axis=0), len(holds) - np.argmax(holds[::-1], axis=0), 0)
        return np.append(days, np.inf)[after]


def _solve(region: Shared[Region], level: Ints) -> Traffic:
    return region.value.traffic(level, region.progress)
