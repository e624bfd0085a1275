"""The immutable arrays that every study reads."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.errors import InputError
from analysis.hazard.exposure import Damage, Exposure
from analysis.safety import SafetyRule
from analysis.text import tr


class ReadOnly:
    """Locks a dataclass's arrays, since worker threads share them."""

    def __post_init__(self) -> None:
        for field in fields(self):  # type: ignore[arg-type]
            value = getattr(self, field.name)
            if isinstance(value, np.ndarray):
                value.flags.writeable = False


@dataclass(frozen=True, eq=False)
class Demand(ReadOnly):
    """One entry for each pair with trips, sorted by origin and then destination. A node may pair with itself."""

    origin: Ints
    destination: Ints
    trips: Floats  # vehicles per hour


@dataclass(frozen=True, eq=False)
class Depots(ReadOnly):
    """From `from_day` on, the depot at `node` has that many `crews`. Entries keep the project's order."""

    node: Ints
    crews: Ints
    from_day: Floats


@dataclass(frozen=True, eq=False)
class Network(ReadOnly):
    """A snapshot of a project. Nodes and links are numbered in the project's order; numbers are int32."""

    # By node
    node_ids: tuple[str, ...]
    node_labels: tuple[str, ...]  # the name, or else the id
    xy: Floats  # [node, 2] in km east and north; NaN where the project has no true position
    population: Floats
    opportunities: Floats
    through: Flags

    # By link
    link_ids: tuple[str, ...]
    link_names: tuple[str, ...]  # often empty
    start: Ints
    end: Ints
    length_km: Floats
    own_safety: Floats  # NaN where the link has none; `analysis.safety.safeties` gives the values in force
    hardened: Flags
    one_way: Flags
    speed: Floats  # km/h
    min_speed: Floats
    cost: Floats  # of strengthening
    count: Floats  # observed vehicles per hour in both directions together; NaN where not counted

    # By [link, direction]: 0 runs from start to end, 1 back (unused on a one-way link)
    capacity: Floats  # vehicles per hour
    minutes: Floats  # free-flow
    route_km: Floats
    b: Floats
    power: Floats
    toll: Floats

    demand: Demand
    depots: Depots
    safety_rule: SafetyRule
    hazard: Exposure
    scenarios: tuple[Damage, ...]

    @property
    def node_count(self) -> int:
        return len(self.node_ids)

    @property
    def link_count(self) -> int:
        return len(self.link_ids)

    def link_label(self, link: int) -> str:
        """Such as "12: Ito – Atami", or with the road's name where it has one."""
        ends = f"{self.node_labels[self.start[link]]} – {self.node_labels[self.end[link]]}"
        name = self.link_names[link]
        return f"{self.link_ids[link]}: {ends} ({name})" if name else f"{self.link_ids[link]}: {ends}"

    def find_nodes(self, ids: Iterable[str], setting: str) -> Ints:
        """The numbers of the nodes that a setting names."""
        return _find(self._node_numbers, ids, setting, tr("The setting {setting} names {id}, which is not a node."))

    def find_links(self, ids: Iterable[str], setting: str) -> Ints:
        """The numbers of the links that a setting names."""
        return _find(self._link_numbers, ids, setting, tr("The setting {setting} names {id}, which is not a link."))

    @cached_property
    def _node_numbers(self) -> Mapping[str, int]:
        return {id: number for number, id in enumerate(self.node_ids)}

    @cached_property
    def _link_numbers(self) -> Mapping[str, int]:
        return {id: number for number, id in enumerate(self.link_ids)}


def _find(numbers: Mapping[str, int], ids: Iterable[str], setting: str, complaint: str) -> Ints:
    try:
        return np.array([numbers[id] for id in dict.fromkeys(ids)], np.int32)
    except KeyError as missing:
        raise InputError(complaint.format(setting=setting, id=missing.args[0])) from None
