"""The one simulation. A strategy, the search and a trainee differ only in how they place the crews between steps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.progress import Progress
from analysis.restoration import clock, rules
from analysis.restoration.case import Case
from analysis.restoration.history import History
from analysis.restoration.layout import (
    BY_PRIORITY,
    DAMAGED_SITES,
    DAY,
    ENDED,
    NEEDS_TRAFFIC,
    NEXT_SHOCK,
    ROW,
    TRAFFIC_STALE,
    Log,
    State,
)
from analysis.restoration.states import copy_state, first_state, new_log, new_scratch
from analysis.restoration.strategies import label_of
from analysis.text import tr

_WORK_A_CALL = 20_000_000  # array entries; keeps each kernel call short


@dataclass(frozen=True)
class Plan:
    """A strategy's number, or else links in order of priority, which the other links follow in the project's order."""

    rule: int = BY_PRIORITY
    order: tuple[int, ...] = ()

    @property
    def label(self) -> str:
        return label_of(str(self.rule))

    def priority(self, case: Case) -> Floats:
        """By road, lowest first."""
        by_link = np.full(case.network.link_count, float(len(self.order)))
        by_link[list(self.order)] = np.arange(len(self.order))
        return by_link[case.quake.link]


class Simulation:
    def __init__(self, case: Case, state: State | None = None, log: Log | None = None) -> None:
        self.case, self.land, self.quake = case, case.region.land, case.quake
        self.scratch = new_scratch(self.land, self.quake)
        self.state = state or first_state(self.land, self.quake, self.scratch)
        self.log = log or new_log(self.quake)

    def copy(self) -> Simulation:
        state = copy_state(self.land, self.quake, self.state)
        return Simulation(self.case, state, Log._make(part.copy() for part in self.log))

    @property
    def day(self) -> float:
        return float(self.state.now[DAY])

    @property
    def finished(self) -> bool:
        """Whether all is repaired, with no aftershock to come."""
        return not self.state.now[DAMAGED_SITES] and self.state.marks[NEXT_SHOCK] == len(self.quake.shock_day)

    @property
    def event_size(self) -> int:
        """Roughly how many array entries an event can touch."""
        land = self.land
        routes = len(land.arc_head) * len(self.case.region.model.pairs.origins) * land.directed
        return len(self.state.ints) + len(land.trips) + routes

    def approaches(self) -> Ints:
        """By [site, side]: the zone whose crews can get there, or -1."""
        zones = np.empty(2 * len(self.quake.road), np.int64)
        clock.approaches(self.land, self.quake, self.state, zones)
        return zones.reshape(-1, 2)

    def place(self, plan: Plan, progress: Progress | None = None) -> None:
        if plan.rule == 4:
            self._count_traffic(progress or Progress())
        rules.place(self.land, self.quake, self.state, self.scratch, plan.rule, plan.priority(self.case))

    def step(self) -> bool:
        """Work until the next event, with the crews where they stand. False if there will never be one."""
        return clock.advance(self.land, self.quake, self.state, self.scratch, self.log)

    def follow(self, plan: Plan, progress: Progress) -> Simulation:
        """Place and step until the end."""
        arguments = self.land, self.quake, self.state, self.scratch, self.log, plan.rule, plan.priority(self.case)
        events = max(1, _WORK_A_CALL // self.event_size)
        while (why := rules.run(*arguments, events)) != ENDED:
            if why == NEEDS_TRAFFIC:
                self._count_traffic(progress)
            if progress.on_report:
                progress(self.state.marks[ROW] / len(self.log.now) * 2, tr("Day {day:.0f}", day=self.day))
            progress.check()
        return self

    def history(self, label: str) -> History:
        """All that has happened so far. Later steps do not change it."""
        log = self.log
        clock.record(self.state, log)
        rows = self.state.marks[ROW] + 1
        changes = log.changes[: log.change_count[0]].copy()
        return History(self.case, label, log.now[:rows].copy(), log.post[:rows].copy(), changes)

    def _count_traffic(self, progress: Progress) -> None:
        state, links = self.state, self.quake.link
        state.present[:] = self.case.traffic(state.link_level[links].astype(np.int8), progress).volume[links]
        state.marks[TRAFFIC_STALE] = 0


def restore(case: Case, plan: Plan, progress: Progress | None = None, label: str = "") -> History:
    return Simulation(case).follow(plan, progress or Progress()).history(label or plan.label)
