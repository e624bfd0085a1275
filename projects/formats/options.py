"""The choices that an import offers. Each one is a flag, a keyword of `load` and a field of the import dialog."""

from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from analysis.parameters import About
from analysis.text import mark
from projects.model import Project

KM_PER = {"km": 1.0, "m": 0.001, "mi": 1.609344, "ft": 0.0003048}
MINUTES_PER = {"min": 1.0, "h": 60.0, "s": 1 / 60}

_FROM_FILE = mark("from the file")


@dataclass(frozen=True)
class ImportOptions:
    length_unit: Annotated[
        Literal["km", "m", "mi", "ft"] | None,
        About(mark("Length unit"), mark("The unit of the lengths in the file."), blank=_FROM_FILE),
    ] = None
    time_unit: Annotated[
        Literal["min", "h", "s"] | None,
        About(mark("Time unit"), mark("The unit of the travel times in the file."), blank=_FROM_FILE),
    ] = None


class Loaded(NamedTuple):
    project: Project
    notes: tuple[str, ...] = ()  # what was joined, dropped or assumed
