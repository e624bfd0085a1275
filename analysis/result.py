"""What a study returns: figures, tables and charts that carry their own units and meanings."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from analysis.arrays import Array, Floats
from analysis.parameters import Refers
from analysis.text import mark, tr

if TYPE_CHECKING:
    from analysis.charts import Chart


@dataclass(frozen=True)
class Measure:
    """One kind of figure. Its texts are `mark`ed, not yet translated.

    In a table whose first column refers to nodes or links, or whose first two refer to nodes, a measure with
    `colours` becomes a layer of the map.
    """

    name: str  # in JSON and Python; never changes once released
    label: str
    meaning: str
    unit: str = ""
    style: Literal["number", "share", "count", "text", "flag"] = "number"  # a share is 0 to 1, shown in per cent
    refers: Refers | None = None  # its values are ids
    colours: Literal["high is bad", "low is bad", "change", "groups"] | None = None
    width: str = ""  # the column that gives the lines' width in this measure's layer

    @property
    def heading(self) -> str:
        return f"{tr(self.label)} ({tr(self.unit)})" if self.unit else tr(self.label)

    def show(self, value: Any) -> str:
        """The value as a reader wants it, without the unit."""
        value = plain(value)
        if value is None:
            return "–"
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(value, str):
            return value
        if self.style == "share":
            return show_share(value)
        return f"{value:,.0f}" if self.style == "count" else show_number(value)


NODE = Measure("id", mark("Node"), mark("The node's id."), style="text", refers="node")
LINK = Measure("id", mark("Link"), mark("The link's id."), style="text", refers="link")
METHOD = Measure("method", mark("Method"), mark("How the figures were computed."), style="text")
TRIALS = Measure("trials", mark("Trials"), mark("How many earthquakes were sampled."), style="count")


@dataclass(frozen=True)
class Figure:
    """One value of the summary. A sampled one has its 95% interval."""

    measure: Measure
    value: Any
    low: float | None = None
    high: float | None = None

    def show(self) -> str:
        text = self.measure.show(self.value)
        return text if plain(self.value) is None else f"{text} {tr(self.measure.unit)}".strip()

    def show_interval(self) -> str:
        return "" if self.low is None else show_interval(self.measure, self.low, self.high)


@dataclass(frozen=True, eq=False)
class Column:
    measure: Measure
    values: Array | Sequence[Any]
    low: Floats | None = None
    high: Floats | None = None


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: str  # translated
    columns: Sequence[Column]
    note: str = ""  # translated: how to read it, or what to do if it is empty
    sort_by: str = ""  # the column that puts the gravest rows first for a reader; the data keeps its own order

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def __getitem__(self, name: str) -> Any:
        return self.column(name).values

    def column(self, name: str) -> Column:
        return {column.measure.name: column for column in self.columns}[name]

    def rows(self) -> list[dict[str, Any]]:
        """Plain values by column name. An interval adds NAME_low and NAME_high."""
        cells: dict[str, Any] = {}
        for column in self.columns:
            cells |= _with_interval(column.measure.name, column.values, column.low, column.high)
        lists = [[plain(cell) for cell in (v.tolist() if isinstance(v, np.ndarray) else v)] for v in cells.values()]
        return [dict(zip(cells, row, strict=True)) for row in zip(*lists, strict=True)]

    def reading_order(self) -> Array:
        """Row numbers, gravest first."""
        if not self.sort_by:
            return np.arange(len(self))
        column = self.column(self.sort_by)
        values = np.asarray(column.values, float)
        return np.argsort(values if column.measure.colours == "low is bad" else -values, kind="stable")


@dataclass(frozen=True, eq=False)
class Result:
    """Sentences are already translated. `details` is a study's own typed object, for its tab."""

    figures: Sequence[Figure] = ()
    table_list: Sequence[Table] = ()
    charts: Sequence[Chart] = ()
    findings: Sequence[str] = ()  # the answer in plain words, most important first
    assumptions: Sequence[str] = ()
    warnings: Sequence[str] = ()
    details: Any = None
    study: str = ""
    settings: Mapping[str, Any] = field(default_factory=dict)

    @property
    def summary(self) -> dict[str, Any]:
        """Plain values by name. An interval adds NAME_low and NAME_high."""
        return {
            name: plain(value)
            for figure in self.figures
            for name, value in _with_interval(figure.measure.name, figure.value, figure.low, figure.high).items()
        }

    @property
    def tables(self) -> dict[str, Table]:
        return {table.name: table for table in self.table_list}

    def to_json(self) -> dict[str, Any]:
        return {
            "study": self.study,
            "settings": dict(self.settings),
            "summary": self.summary,
            "tables": {table.name: table.rows() for table in self.table_list},
            "warnings": list(self.warnings),
            "findings": list(self.findings),
            "assumptions": list(self.assumptions),
        }


def plain(value: Any) -> Any:
    """A built-in value; None for what is infinite or undefined."""
    if isinstance(value, np.generic):
        value = value.item()
    return None if isinstance(value, float) and not math.isfinite(value) else value


def show_number(value: float) -> str:
    """Four significant figures, and every digit of a large number."""
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value + 0.0:.4g}"


def show_share(share: float) -> str:
    """Per cent, with enough decimals that a rare event never reads as impossible or a likely one as certain."""
    margin = min(abs(share), abs(1 - share))
    if margin < 1e-12:
        return f"{abs(share):.0%}"
    if margin < 1e-6:
        return "<0.0001%" if share < 0.5 else ">99.9999%"
    return f"{share:.{max(1, min(4, -math.floor(math.log10(margin)) - 1))}%}"


def show_interval(measure: Measure, low: Any, high: Any) -> str:
    return tr("{low} to {high}", low=measure.show(low), high=measure.show(high))


def _with_interval(name: str, value: Any, low: Any, high: Any) -> dict[str, Any]:
    return {name: value} if low is None else {name: value, f"{name}_low": low, f"{name}_high": high}
