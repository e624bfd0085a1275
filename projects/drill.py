"""A training drill, as the instructor prepares it."""

from dataclasses import dataclass, replace
from typing import Annotated, Self

from pydantic import Field

from projects.records import NewId, Record

MOST_CREWS = 1000
LAST_DAY = 10_000.0


@dataclass(frozen=True, slots=True)
class Surprise(Record):
    day: Annotated[float, Field(ge=0, le=LAST_DAY)]
    aftershock: str = ""  # the name of the scenario whose damage is added
    node: str = ""  # where crews join or leave
    crews: Annotated[int, Field(ge=-MOST_CREWS, le=MOST_CREWS)] = 0  # reinforcements if above 0, withdrawn if below
    message: str = ""


@dataclass(frozen=True)
class Drill(Record):
    name: str
    scenario: str
    briefing: str = ""
    surprises: tuple[Surprise, ...] = ()
    hidden: bool = False  # damage shows only once a crew can reach it

    @property
    def scenario_names(self) -> tuple[str, ...]:
        """Of the earthquake and its aftershocks."""
        return self.scenario, *(surprise.aftershock for surprise in self.surprises if surprise.aftershock)

    def with_ids(self, node: NewId, link: NewId) -> Self:
        """Damage is named by scenario, which carries its own links. Crews at a node that is gone go with it."""
        kept = []
        for surprise in self.surprises:
            id = node(surprise.node) if surprise.node else ""
            if id is not None or surprise.aftershock:
                kept.append(replace(surprise, node=id or "", crews=surprise.crews if id else 0))
        return replace(self, surprises=tuple(kept))

    def with_scenario_renamed(self, old: str, new: str) -> Self:
        surprises = tuple(replace(s, aftershock=new) if s.aftershock == old else s for s in self.surprises)
        return replace(self, scenario=new if self.scenario == old else self.scenario, surprises=surprises)
