"""The five families of lattices on which the estimate is fitted."""

import math
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.text import mark

Shape = Literal["square", "tall", "wide", "triangle-a", "triangle-b"]
SHAPES: tuple[Shape, ...] = get_args(Shape)
SHAPE_LABELS: dict[str, str] = {
    "square": mark("Squares"),
    "tall": mark("Tall rectangles"),
    "wide": mark("Wide rectangles"),
    "triangle-a": mark("Triangles, parallel"),
    "triangle-b": mark("Triangles, alternating"),
}

PAPER_SAFETY = 0.84  # per km: national roads in the area hit in 2011
PAPER_LENGTH = 100  # cells

_DIAGONAL_SIDE = 2 + math.sqrt(2)
# A cell's sides along and across the lattice, in km, where an endless one would have 1 km of road on each km².
CELL_KM: dict[str, tuple[float, float]] = {
    "square": (2.0, 2.0),
    "tall": (3.0, 1.5),
    "wide": (1.5, 3.0),
    "triangle-a": (_DIAGONAL_SIDE, _DIAGONAL_SIDE),
    "triangle-b": (_DIAGONAL_SIDE, _DIAGONAL_SIDE),
}


@dataclass(frozen=True, eq=False)
class Lattice:
    """Nodes run row by row from the top left corner, node 0. The length runs southwards."""

    xy: Floats
    start: Ints
    end: Ints

    @property
    def length_km(self) -> Floats:
        return np.hypot(*(self.xy[self.start] - self.xy[self.end]).T)  # type: ignore[no-any-return]


def has_diagonals(shape: str) -> bool:
    return shape.startswith("triangle")


def lattice(shape: str, density: float, columns: int, length: int = PAPER_LENGTH) -> Lattice:
    """`length` by `columns` cells, sized to `density` km of road for each km²."""
    along, across = (side / density for side in CELL_KM[shape])
    row, column = np.indices((length + 1, columns + 1))
    node = row * (columns + 1) + column
    ends = [(node[:, :-1], node[:, 1:]), (node[:-1], node[1:])]
    if has_diagonals(shape):
        flipped = ((row + column)[:-1, :-1] % 2 == 1) & (shape == "triangle-b")
        ends.append((np.where(flipped, node[:-1, 1:], node[:-1, :-1]), np.where(flipped, node[1:, :-1], node[1:, 1:])))
    start, end = (np.concatenate([pair[side].ravel() for pair in ends]).astype(np.int32) for side in (0, 1))
    order = np.lexsort((end, start))
    return Lattice(np.column_stack([column.ravel() * across, (length - row.ravel()) * along]), start[order], end[order])
