"""The hazard along each link, and damage that has been placed on it."""

from dataclasses import dataclass

from analysis.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Exposure:
    safety: Floats  # by link: the probability that nothing on it is closed; NaN where no hazard is given


@dataclass(frozen=True, eq=False)
class Damage:
    """One earthquake's damage, by site."""

    name: str
    link: Ints
    segment: Ints  # from 1 at the link's start
    clear_days: Floats
    repair_days: Floats
