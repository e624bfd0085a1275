"""One thing to restore: an earthquake's damage, the crews, and any surprises to come."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.hazard.exposure import Damage
from analysis.network import Network
from analysis.progress import Progress
from analysis.restoration.layout import Quake
from analysis.restoration.region import Region, Traffic
from analysis.text import tr


@dataclass(frozen=True, eq=False)
class Twist:
    """A surprise, in the network's numbers: new damage, crews that join (+) or leave (-) a node, or only words."""

    day: float
    damage: Damage | None = None
    node: int = -1
    crews: int = 0
    message: str = ""


@dataclass(frozen=True, eq=False)
class Case:
    region: Region
    name: str
    quake: Quake
    segment: Ints  # by site
    twists: Sequence[Twist]
    solved: dict[bytes, Traffic] = field(default_factory=dict)  # by the roads' levels; strategies share many

    @property
    def network(self) -> Network:
        return self.region.network

    @cached_property
    def link(self) -> Ints:
        """By site."""
        return self.quake.link[self.quake.road]

    @cached_property
    def along(self) -> Floats:
        """By site: the share of its link's length from the start to the middle of its segment."""
        count = np.maximum(np.ceil(self.network.length_km[self.quake.link] - 1e-9), 1)
        np.maximum.at(count, self.quake.road, self.segment)
        return (self.segment - 0.5) / count[self.quake.road]

    def link_levels(self, road_level: Ints) -> Ints:
        level = self.region.land.barred.astype(np.int8) * np.int8(2)
        level[self.quake.link] = road_level
        return level

    def traffic(self, road_level: Ints, progress: Progress) -> Traffic:
        """`road_level` is int8."""
        key = road_level.tobytes()
        if key not in self.solved:
            self.solved[key] = self.region.traffic(self.link_levels(road_level), progress)
        return self.solved[key]

    def road_name(self, link: int) -> str:
        network = self.network
        return f"{network.node_labels[network.start[link]]} – {network.node_labels[network.end[link]]}"

    def site_name(self, site: int) -> str:
        return tr("km {km} of {road}", km=self.segment[site], road=self.road_name(self.link[site]))

    def depot_name(self, crew: int) -> str:
        return self.network.node_labels[self.quake.depot[crew]]


def case_of(region: Region, damage: Damage, twists: Sequence[Twist] = ()) -> Case:
    twists = sorted(twists, key=lambda twist: twist.day)
    dated = [(0.0, damage), *((twist.day, twist.damage) for twist in twists if twist.damage is not None)]
    day = np.concatenate([np.full(len(part.link), when, float) for when, part in dated])
    link, segment, clear, repair = (
        np.concatenate([getattr(part, name) for _, part in dated])
        for name in ("link", "segment", "clear_days", "repair_days")
    )
    link, segment = link.astype(np.int64), segment.astype(np.int64)
    real = (clear + repair > 0) & ~region.land.barred[link]
    stride = int(segment.max(initial=0)) + 1
    places, site = np.unique((link * stride + segment)[real], return_inverse=True)
    links, first_site, road = np.unique(places // stride, return_index=True, return_inverse=True)
    quake = Quake(
        links,
        np.append(first_site, len(places)).astype(np.int64),
        region.normal.volume[links],
        region.capacity[links],
        road.astype(np.int64),
        day[real],
        site.astype(np.int64),
        clear[real].astype(float),
        repair[real].astype(float),
        *_roster(region.network, twists),
        region.by_initial_work,
    )
    return Case(region, damage.name, quake, places % stride, twists)


def _roster(network: Network, twists: Sequence[Twist]) -> tuple[Ints, Floats, Ints, Flags]:
    """Each crew's depot, and the day, crew and sense of each shift. The crew that came last is the first to leave."""
    depots = network.depots
    planned: dict[float, dict[int, int]] = defaultdict(dict)
    for node, crews, day in zip(depots.node.tolist(), depots.crews.tolist(), depots.from_day.tolist(), strict=True):
        planned[day][node] = crews
    usual: dict[int, int] = defaultdict(int)
    extra: dict[int, int] = defaultdict(int)
    on_duty: dict[int, int] = defaultdict(int)
    numbers: dict[tuple[int, int], int] = {}
    shifts = []
    for day in sorted({*planned, *(twist.day for twist in twists)}):
        usual.update(planned.get(day, {}))
        for twist in twists:
            if twist.day == day and twist.crews:
                extra[twist.node] = max(extra[twist.node] + twist.crews, -usual[twist.node])
        for node in usual:
            before, after = on_duty[node], max(usual[node] + extra[node], 0)
            for place in range(min(before, after), max(before, after)):
                shifts.append((day, numbers.setdefault((node, place), len(numbers)), after > before))
            on_duty[node] = after
    columns = [[shift[column] for shift in shifts] for column in range(3)]
    depot = np.array([node for node, _ in numbers], np.int64)
    return depot, np.array(columns[0], float), np.array(columns[1], np.int64), np.array(columns[2], bool)
