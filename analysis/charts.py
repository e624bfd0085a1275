"""Charts as data. The window draws them live, and reports draw the same ones for print.

Titles, notes and labels are already translated. Charts that name the same `page` stand side by side.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from analysis.arrays import Array, Floats
from analysis.parameters import Refers
from analysis.result import Measure


@dataclass(frozen=True, eq=False)
class Chart:
    name: str
    title: str
    _: KW_ONLY
    note: str = ""  # how to read it
    page: str = ""  # a word or two for its tab; the title if empty


@dataclass(frozen=True, eq=False)
class Series:
    """A step holds until the next x. Spans are the bars of a Gantt chart: each joins two points in turn."""

    label: str
    x: Array
    y: Array
    mark: Literal["line", "dashes", "steps", "bars", "points", "spans"] = "line"
    low: Floats | None = None  # a band around a line, whiskers on bars and points
    high: Floats | None = None
    colour: str = ""  # only where a colour has a meaning elsewhere


@dataclass(frozen=True, eq=False)
class Plot(Chart):
    x: Measure
    y: Measure
    series: Sequence[Series]
    log_x: bool = False
    log_y: bool = False
    diagonal: bool = False  # the line y = x


@dataclass(frozen=True, eq=False)
class Ranking(Chart):
    """Horizontal bars, the first at the top. Pass only the rows worth showing."""

    measure: Measure
    labels: Sequence[str]
    values: Floats
    low: Floats | None = None
    high: Floats | None = None
    refers: Refers | None = None
    ids: Sequence[tuple[str, ...]] = ()  # for each bar, what a click on it selects


@dataclass(frozen=True, eq=False)
class HeatMap(Chart):
    """A square table of nodes against nodes."""

    measure: Measure
    ids: Sequence[str]
    labels: Sequence[str]
    values: Floats


@dataclass(frozen=True, eq=False)
class Dendrogram(Chart):
    """`linkage` is in scipy's form, over the nodes in `ids`."""

    measure: Measure
    ids: Sequence[str]
    labels: Sequence[str]
    linkage: Floats
    threshold: float
