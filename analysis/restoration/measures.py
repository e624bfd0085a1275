"""The figures of a restoration, and the assumptions behind them."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from analysis.restoration.region import Region
from analysis.result import Measure
from analysis.text import mark, tr

_DAYS, _PER_HOUR = mark("days"), mark("veh/h")


@dataclass(frozen=True)
class Coded(Measure):
    """Its values are codes in the data, and words for a reader."""

    words: Mapping[str, str] = field(default_factory=dict, compare=False)

    def show(self, value: Any) -> str:
        return tr(self.words[value]) if value in self.words else super().show(value)


DAYS = Measure("days", mark("All repaired after"), mark("When the last site is repaired."), _DAYS)
RECONNECTED = Measure(
    "reconnected_day", mark("Reconnected after"), mark("When the number of regions is back to normal."), _DAYS
)
LOST_TRIP_DAYS = Measure(
    "lost_trip_days",
    mark("Lost trip-days"),
    mark("Trips an hour that have no route, multiplied by the days for which they have none."),
)
PERSON_DAYS = Measure(
    "person_days",
    mark("Person-days cut off"),
    mark("People who cannot reach a facility, multiplied by the days for which they cannot."),
)
SCORES = (LOST_TRIP_DAYS, PERSON_DAYS, RECONNECTED, DAYS)  # in the order of `Score`

DAY = Measure("day", mark("Day"), mark("Days since the earthquake."))
DAMAGED_LINKS = Measure(
    "damaged_links", mark("Damaged links"), mark("Links that are closed or have one lane."), style="count"
)
CLOSED_LINKS = Measure("closed_links", mark("Closed links"), mark("Links with a closure."), style="count")
DAMAGED_SITES = Measure("damaged_sites", mark("Damaged sites"), mark("Sites with work left."), style="count")
CLOSED_SITES = Measure("closed_sites", mark("Closures"), mark("Sites that nothing can pass."), style="count")
ZONES = Measure("zones", mark("Regions"), mark("Parts of the network that no open road joins."), style="count")
LOST_TRIPS = Measure(
    "lost_trips", mark("Lost trips"), mark("Trips with no route, beyond those that normally have none."), _PER_HOUR
)
PEOPLE = Measure(
    "people_cut_off",
    mark("People cut off"),
    mark("People whose region has no facility, beyond those who normally have none."),
    style="count",
)
MEAN_HOURS = Measure("mean_hours", mark("Mean time"), mark("A vehicle's mean time on one link."), mark("h"))
MEAN_MINUTES = replace(MEAN_HOURS, name="mean_minutes", unit=mark("min"))  # for charts
EQUIVALENT_LOSS = Measure(
    "equivalent_loss", mark("Equivalent loss"), mark("Lost trips plus the weighted rise in mean time."), _PER_HOUR
)
STRATEGY = Measure("strategy", mark("Strategy"), mark("The strategy's number."), style="text")
STRATEGY_NAME = Measure("name", mark("Rule"), mark("What the strategy takes first."), style="text")


def assumptions(region: Region) -> list[str]:
    network = region.network
    said = [
        tr("Crews lose no time travelling and ignore one-way rules, but never pass a closure or leave their region."),
        tr("All crews are placed afresh at every event, and clearing always comes before repair."),
        tr("People keep their normal trips throughout. A trip with no route is lost."),
    ]
    if not (network.opportunities > 0).any():
        said.append(tr("The project has no facilities, so people count as cut off when parted from the largest town."))
    if not network.through.all():
        said.append(tr("Crews, unlike traffic, may pass through nodes that have no through traffic."))
    if count := np.count_nonzero(region.land.barred):
        said.append(tr("The links closed for this run ({count:,}) stay closed, and no crew works there.", count=count))
    return said


def warnings(region: Region) -> list[str]:
    network, said = region.network, []
    if not region.has_demand:
        said.append(
            tr(
                "The project has no trips, so none can be lost and strategies 3 to 5 have no traffic to go by."
                " Make or import an OD table."
            )
        )
    rows = Counter(zip(network.depots.node.tolist(), network.depots.from_day.tolist(), strict=True))
    return said + [
        tr(
            "The depot at {node} has more than one number of crews for day {day:g}. The last is used.",
            node=network.node_labels[node],
            day=day,
        )
        for (node, day), count in rows.items()
        if count > 1
    ]
