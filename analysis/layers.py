"""A result's columns as layers of a map, sorted into a few coloured classes with a legend."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.result import Measure, Result, Table, show_interval
from analysis.text import tr
from resources.palette import DIVERGING, GROUPS, RAMP

_MOST_PAIRS = 300  # more lines than this hide the map, so only the gravest are drawn
_NAMED_GROUPS = 7


@dataclass(frozen=True, eq=False)
class Classes:
    index: Ints  # by item: its class, or -1 where it has no value. Draw the higher classes on top.
    colours: Sequence[str]  # by class
    legend: Sequence[tuple[str, str]]  # colour and label, from the top down


@dataclass(frozen=True, eq=False)
class MapLayer:
    name: str  # TABLE.COLUMN
    measure: Measure
    kind: Literal["node", "link", "pair"]
    ids: Sequence[str]
    values: Floats
    other_ids: Sequence[str] = ()  # a pair's second node
    widths: Floats | None = None  # by item, in `width_measure`
    width_measure: Measure | None = None

    @property
    def title(self) -> str:
        return self.measure.heading

    def classes(self) -> Classes:
        return classify(self.values, self.measure)


def layers_of(result: Result) -> list[MapLayer]:
    return [layer for table in result.table_list for layer in _layers(table)]


def _layers(table: Table) -> list[MapLayer]:
    refers = [column.measure.refers for column in table.columns[:2]]
    if not len(table) or not refers[0]:
        return []
    kind: Literal["node", "link", "pair"] = "pair" if refers == ["node", "node"] else refers[0]
    layers = []
    for column in table.columns:
        measure = column.measure
        if not measure.colours:
            continue
        values = np.asarray(column.values, float)
        rows: Any = slice(None)
        if kind == "pair":
            rows = np.argsort(values if measure.colours == "low is bad" else -np.abs(values), kind="stable")[
                :_MOST_PAIRS
            ]
        ids = [np.asarray(key.values, object)[rows].tolist() for key in table.columns[: 1 + (kind == "pair")]]
        width = table.column(measure.width) if measure.width else None
        layers.append(
            MapLayer(
                f"{table.name}.{measure.name}",
                measure,
                kind,
                ids[0],
                values[rows],
                ids[1] if kind == "pair" else (),
                np.abs(np.asarray(width.values, float))[rows] if width else None,
                width.measure if width else None,
            )
        )
    return layers


def classify(values: Floats, measure: Measure) -> Classes:
    known = np.isfinite(values)
    if not known.any():
        return Classes(np.full(len(values), -1), (), ())
    if measure.colours == "groups":
        return _groups(np.where(known, values, 0).astype(int), measure)
    edges = _change_edges(values[known]) if measure.colours == "change" else _edges(values[known], measure)
    index = np.clip(np.searchsorted(edges, values, "right") - 1, 0, len(edges) - 2)
    labels = [measure.show(low) if low == high else show_interval(measure, low, high) for low, high in pairwise(edges)]
    if not any(re.search(r"\.(?!0%)", label) for label in labels):
        labels = [label.replace(".0%", "%") for label in labels]
    if measure.colours == "low is bad":
        index, labels = len(labels) - 1 - index, labels[::-1]
    if measure.colours == "change":
        colours = list(DIVERGING) if len(labels) > 1 else [DIVERGING[2]]
    else:
        colours = [RAMP[round(step)] for step in np.linspace(0, len(RAMP) - 1, len(labels))]
    return Classes(np.where(known, index, -1), colours, list(zip(colours, labels, strict=True))[::-1])


def group_colour(group: int) -> str:
    """Groups count from 1. The first, which is the largest, shares its colour with no other."""
    return GROUPS[0] if group <= 1 else GROUPS[1 + (group - 2) % (len(GROUPS) - 1)]


def _groups(group: Ints, measure: Measure) -> Classes:
    present = np.unique(group[group > 0]).tolist()
    legend = [
        (group_colour(g), tr("{kind} {number}", kind=tr(measure.label), number=g)) for g in present[:_NAMED_GROUPS]
    ]
    if len(present) > _NAMED_GROUPS:
        legend.append(("", tr("{count:,} more; colours repeat", count=len(present) - _NAMED_GROUPS)))
    return Classes(np.where(group > 1, 1 + (group - 2) % (len(GROUPS) - 1), group - 1), GROUPS, legend)


def _edges(values: Floats, measure: Measure) -> list[float]:
    """Round class limits: even steps, or growing ones where most values crowd at the harmless end."""
    low, high = float(values.min()), float(values.max())
    if high - low <= 1e-9 * max(abs(high), 1e-3):
        return [low, low]
    from_one = measure.style == "share" and measure.colours == "low is bad" and high <= 1
    harm = 1 - values if from_one else values
    if harm.min() >= 0 and np.median(harm) < 0.1 * harm.max() and (from_one or measure.colours != "low is bad"):
        edges = [_round_up(float(harm.max()))]
        while len(edges) < len(RAMP):
            edges.append(_round_up(edges[-1] / 2.6))
        return [1 - edge for edge in edges] + [1.0] if from_one else [0.0, *edges[::-1]]
    step = _round_up((high - low) / len(RAMP))
    while math.ceil(high / step - 1e-9) - math.floor(low / step + 1e-9) > len(RAMP):
        step = _round_up(step * 1.1)
    return [float(f"{n * step:.12g}") for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _change_edges(values: Floats) -> list[float]:
    largest = float(np.abs(values).max())
    if largest < 1e-9:
        return [0.0, 0.0]
    top = _round_up(largest)
    clear, slight = _round_up(top / 5), _round_up(top / 50)
    return [-top, -clear, -slight, slight, clear, top]


def _round_up(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= value * (1 - 1e-9))
