"""A result on the map. It is matched to the network by id, so it stays right while the project is edited."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.layers import Classes, MapLayer
from analysis.text import tr
from projects import Items, Project


@dataclass(frozen=True, eq=False)
class Placed:
    """A layer with its items in the project's present order. Pairs keep their own order, and have `ends`."""

    layer: MapLayer
    classes: Classes
    index: Ints  # the class, or -1
    values: Floats
    thickness: Floats | None  # from 0 to 1
    ends: Ints | None = None


@dataclass(eq=False)
class Colouring:
    layers: Sequence[MapLayer] = ()  # at most one of each kind
    closed: Sequence[str] = ()  # links to show as closed
    stale: bool = False
    _placed: dict[str, tuple[object, Placed]] = field(default_factory=dict, init=False)

    def placed(self, kind: str, project: Project) -> Placed | None:
        layer = next((layer for layer in self.layers if layer.kind == kind), None)
        if layer is None:
            return None
        items: Items[Any] = project.links if kind == "link" else project.nodes
        if kind not in self._placed or self._placed[kind][0] is not items.positions:
            self._placed[kind] = items.positions, _place(layer, items)
        return self._placed[kind][1]

    def describe(self, kind: str, number: int, project: Project) -> str:
        placed = self.placed(kind, project)
        if not placed or placed.index[number] < 0:
            return ""
        return tr("{name}: {value}", name=placed.layer.title, value=placed.layer.measure.show(placed.values[number]))


def numbers_of(ids: Sequence[str] | frozenset[str], items: Items[Any]) -> Ints:
    """-1 for an id that is gone."""
    position = items.positions.get
    return np.array([position(id, -1) for id in ids], np.int64)


def _place(layer: MapLayer, items: Items[Any]) -> Placed:
    classes, rows = layer.classes(), numbers_of(layer.ids, items)
    widths = None if layer.widths is None else np.nan_to_num(layer.widths, posinf=0)
    thickness = None if widths is None else widths / (widths.max(initial=0) or 1)
    if layer.kind == "pair":
        ends = np.column_stack([rows, numbers_of(layer.other_ids, items)])
        return Placed(
            layer, classes, np.where((ends >= 0).all(axis=1), classes.index, -1), layer.values, thickness, ends
        )

    def spread(values: Any, missing: float) -> Any:
        full = np.full(len(items), missing)
        full[rows[rows >= 0]] = values[rows >= 0]
        return full

    spread_thickness = None if thickness is None else spread(thickness, 0.0)
    return Placed(layer, classes, spread(classes.index, -1), spread(layer.values, np.nan), spread_thickness)
