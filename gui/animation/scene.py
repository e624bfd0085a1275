"""What one frame of a restoration shows."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from analysis.restoration.history import History
from analysis.restoration.layout import CLOSED


@dataclass(frozen=True, eq=False)
class Scene:
    history: History
    day: float
    known: Flags | None = None  # by site, where damage is hidden
    seen: Flags | None = None  # by node, likewise: whether a crew can get there
    targets: Flags | None = None  # by site: where the chosen crew may go
    crew: int = -1  # the chosen one
    pointed: int = -1  # a site to ring
    hinted: tuple[int, ...] = ()  # by crew: a suggested site
    in_drill: bool = False  # it then shows the score, and the work left beside closures

    @cached_property
    def row(self) -> int:
        return self.history.row_at(self.day)

    @cached_property
    def site_level(self) -> Ints:
        level = self.history.site_levels(self.row)
        return level if self.known is None else level * self.known

    @cached_property
    def link_level(self) -> Ints:
        case = self.history.case
        level = np.zeros(len(case.quake.link), np.int8)
        np.maximum.at(level, case.quake.road, self.site_level)
        return case.link_levels(level)

    @cached_property
    def work(self) -> tuple[Floats, Floats]:
        """By site, in its present stage: the crew-days needed, and those done."""
        clearing, repair = self.history.work(self.day, True), self.history.work(self.day, False)
        closed = self.site_level == CLOSED
        return np.where(closed, clearing[0], repair[0]), np.where(closed, clearing[1], repair[1])

    @cached_property
    def hinted_moves(self) -> dict[int, int]:
        """The suggested site of each crew that is not yet there."""
        posts = self.history.post[self.row]
        return {crew: site for crew, site in enumerate(self.hinted) if site >= 0 and site != posts[crew] >> 1}

    @cached_property
    def zone_row(self) -> int:
        return int(np.searchsorted(self.history.zone_rows, self.row, "right")) - 1

    @property
    def volume(self) -> Floats | None:
        """None where it would give hidden damage away, or was not worked out."""
        traffic = self.history.traffic(self.row) if self.known is None else None
        return traffic.volume if traffic else None
