"""What every reader shares: the state of one import, and a table as it was found in a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from analysis.arrays import Array
from analysis.errors import InputError
from analysis.progress import Progress
from analysis.text import tr
from projects.formats.options import ImportOptions


@dataclass(frozen=True, eq=False)
class Sheet:
    """Columns of trimmed text, from a CSV file, a worksheet, a GIS layer or a graph."""

    source: str  # the file, and the sheet or layer in it, as messages name it
    name: str
    headings: list[str]
    columns: list[list[str]]
    rows: Sequence[int]  # each row's number in the file
    # What the file's kind says of the decimal mark: a point for certain, a point as a rule, or nothing.
    point: Literal["certain", "usual", "unknown"] = "certain"
    shapes: Array | None = None  # by row, a shapely geometry or None
    crs: str = ""

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, heading: str) -> list[str]:
        """The cells under a heading, in any case; blanks if there is none."""
        found = (c for h, c in zip(self.headings, self.columns, strict=True) if h.casefold() == heading.casefold())
        return next(found, [""] * len(self))

    def take(self, positions: Sequence[int]) -> Sheet:
        return replace(
            self,
            columns=[[column[position] for position in positions] for column in self.columns],
            rows=[self.rows[position] for position in positions],
            shapes=None if self.shapes is None else self.shapes[np.array(positions, int)],
        )

    def keeping(self, wanted: Sequence[bool]) -> Sheet:
        return self.take([position for position, keep in enumerate(wanted) if keep])

    def without(self, *headings: str) -> Sheet:
        kept = [n for n, heading in enumerate(self.headings) if heading.casefold() not in headings]
        return replace(self, headings=[self.headings[n] for n in kept], columns=[self.columns[n] for n in kept])

    def with_column(self, heading: str, cells: list[str]) -> Sheet:
        rest = self.without(heading)
        return replace(rest, headings=[*rest.headings, heading], columns=[*rest.columns, cells])

    def without_empty_columns(self) -> Sheet:
        kept = [n for n, column in enumerate(self.columns) if any(column)]
        return replace(self, headings=[self.headings[n] for n in kept], columns=[self.columns[n] for n in kept])


@dataclass(frozen=True)
class Glimpse:
    """The top of a table and the columns chosen in it, for the import dialog."""

    kind: str
    source: str
    headings: list[str]
    rows: list[tuple[str, ...]]
    numbers: Sequence[int]  # of those rows in the file
    count: int
    chosen: dict[str, int]  # by field, the column


@dataclass
class Reading:
    """One import. What it has gathered stays readable after a failure, so that the user can mend the choices."""

    options: ImportOptions = field(default_factory=ImportOptions)
    progress: Progress = field(default_factory=Progress)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # those of the notes that the user should check
    glimpses: dict[str, Glimpse] = field(default_factory=dict)
    layers: list[str] = field(default_factory=list)  # those that `options.layer` could name
    consulted: set[str] = field(default_factory=set)  # the options that have a bearing on these files

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)
            self.warnings.append(text)

    def consult(self, *names: str) -> ImportOptions:
        self.consulted.update(names)
        return self.options


def as_text(value: object) -> str:
    """A typed value as the text that stands for it."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return "" if value != value else repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def sheet_of(source: str, name: str, records: Sequence[dict[str, str]]) -> Sheet:
    """A sheet from rows that each have their own keys."""
    headings = list({key: None for record in records for key in record})
    if len(headings) * len(records) > 100 * sum(map(len, records)) + 10_000_000:
        raise InputError(tr("{file} has too many different attributes to make a table of.", file=source))
    columns = [[record.get(heading, "") for record in records] for heading in headings]
    return Sheet(source, name, headings, columns, range(1, len(records) + 1))
