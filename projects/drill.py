"""A training drill, as the instructor prepares it."""

from dataclasses import dataclass
from typing import Self

from projects.records import NewId, Record


@dataclass(frozen=True)
class Drill(Record):
    name: str
    scenario: str
    briefing: str = ""

    def with_ids(self, node: NewId, link: NewId) -> Self:
        return self
