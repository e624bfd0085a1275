"""From lines that share vertices to the stretches of road between junctions."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints
from projects.formats.plane import Plane
from projects.records import Point


@dataclass(frozen=True, slots=True)
class Stretch:
    line: int
    start: int  # vertices
    end: int
    bends: tuple[Point, ...]
    km: float
    one_way: bool
    turned: bool = False  # a two-way stretch that runs against its line


def stretches(
    vertices: Ints, lines: Ints, direction: Ints, points: Floats, plane: Plane
) -> tuple[list[Stretch], float]:
    """Cut lines at their junctions. Also gives the km that were drawn more than once, which count once.

    `vertices` and `lines` run along one line after another. `direction` is by line: 1, -1, or 0 for both ways.
    """
    steps = np.flatnonzero((lines[:-1] == lines[1:]) & (vertices[:-1] != vertices[1:]))
    if not len(steps):
        return [], 0.0
    tail, head, line = vertices[steps], vertices[steps + 1], lines[steps]
    km = plane.km(points[tail], points[head])
    pairs = np.minimum(tail, head).astype(np.int64) * len(points) + np.maximum(tail, head)
    _, first, same = np.unique(pairs, return_index=True, return_inverse=True)
    sense = direction[line] * np.where(tail < head, 1, -1)
    one_way = (np.abs(np.bincount(same, sense)) == np.bincount(same))[same]
    kept = np.sort(first)
    repeated_km = float(km.sum() - km[kept].sum())
    tail, head, line, km, one_way = tail[kept], head[kept], line[kept], km[kept], one_way[kept]
    degree = np.bincount(np.concatenate([tail, head]))
    runs_on = (
        (line[1:] == line[:-1]) & (tail[1:] == head[:-1]) & (one_way[1:] == one_way[:-1]) & (degree[tail[1:]] == 2)
    )
    starts = np.flatnonzero(np.concatenate([[True], ~runs_on]))
    stops = np.append(starts[1:], len(tail))
    corners = list(zip(*points[tail].T.tolist(), strict=True))
    columns = starts, stops, line[starts], tail[starts], head[stops - 1], np.add.reduceat(km, starts), one_way[starts]
    found = []
    for start, stop, number, a, b, length, single in zip(*(column.tolist() for column in columns), strict=True):
        bends = tuple(corners[start + 1 : stop])
        if single and direction[number] < 0:
            a, b, bends = b, a, bends[::-1]
        found.append(Stretch(number, a, b, bends, length, single))
    return found, repeated_km
