"""Positions for nodes that have none. Lengths are never changed."""

import math
from dataclasses import replace

import numpy as np

from analysis.arrays import Floats
from projects.model import Project

_PIVOTS = 40
_MOST_FOR_STRESS = 400  # nodes in a part; beyond it the rough layout has to do
_STRESS_ROUNDS = 150


def with_layout(project: Project) -> Project:
    """The project with a position for every node. If none had one, it is marked as schematic."""
    xy = np.array([(node.x, node.y) for node in project.nodes], float).reshape(-1, 2)
    missing = np.isnan(xy).any(axis=1)
    if not missing.any():
        return project
    number = project.nodes.positions
    ends = np.array([(number[link.start], number[link.end]) for link in project.links], int).reshape(-1, 2)
    if missing.all():
        lengths = np.array([link.length_km or 0.0 for link in project.links]) / project.km_per_unit
        xy = _from_lengths(len(xy), ends, lengths)
    else:
        _beside_neighbours(xy, missing, ends)
    placed = [
        replace(project.nodes.rows[n], x=round(float(xy[n, 0]), 4), y=round(float(xy[n, 1]), 4))
        for n in np.flatnonzero(missing)
    ]
    return replace(project, nodes=project.nodes.updated(placed), schematic=project.schematic or bool(missing.all()))


def _from_lengths(count: int, ends: np.ndarray, lengths: Floats) -> Floats:
    """Each part is drawn so that distances resemble those by road; the parts are then set out in rows."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    typical = float(np.median(lengths[lengths > 0])) if (lengths > 0).any() else 1.0
    ends, first = np.unique(np.sort(ends, axis=1), axis=0, return_index=True)
    roads = coo_array((np.clip(lengths[first], typical / 3, typical * 5), tuple(ends.T)), (count, count)).tocsr()
    part = connected_components(roads, directed=False)[1]
    sizes = np.bincount(part)
    members = np.split(np.argsort(part, kind="stable"), np.cumsum(sizes)[:-1])
    xy = np.zeros((count, 2))
    x = y = row_height = 0.0
    row_width = 2 * typical * math.sqrt(count)
    for nodes in sorted(members, key=len, reverse=True):
        drawn = _draw_part(roads[nodes][:, nodes], typical) if len(nodes) > 1 else np.zeros((1, 2))
        width, height = np.ptp(drawn, axis=0) + typical
        if x > row_width:
            x, y, row_height = 0.0, y - row_height, 0.0
        xy[nodes] = drawn - (drawn[:, 0].min(), drawn[:, 1].max()) + (x, y)
        x, row_height = x + width, max(row_height, height)
    return xy


def _draw_part(roads: object, typical: float) -> Floats:
    """Pivot MDS (Brandes and Pich), which is linear in size, then stress majorisation where the part is small."""
    from scipy.sparse.csgraph import dijkstra

    columns = [dijkstra(roads, directed=False, indices=0)]
    nearest, count = columns[0], len(columns[0])
    while len(columns) < min(_PIVOTS, count):
        columns.append(dijkstra(roads, directed=False, indices=int(nearest.argmax())))
        nearest = np.minimum(nearest, columns[-1])
    squares = np.column_stack(columns) ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    left, strength, _ = np.linalg.svd(centred, full_matrices=False)
    xy = left[:, :2] * np.sqrt(strength[:2])
    xy *= columns[0].sum() / np.linalg.norm(xy - xy[0], axis=1).sum()
    xy += np.random.default_rng(0).normal(0, typical / 20, xy.shape)  # twins would otherwise share a spot
    if count > _MOST_FOR_STRESS:
        return xy
    wanted = dijkstra(roads, directed=False)
    weight = np.divide(1, wanted**2, out=np.zeros_like(wanted), where=wanted > 0)
    solve = np.linalg.pinv(np.diag(weight.sum(axis=1)) - weight, hermitian=True)
    for _ in range(_STRESS_ROUNDS):
        pull = weight * wanted / np.maximum(np.hypot(*(axis[:, None] - axis for axis in xy.T)), 1e-9 * typical)
        xy = solve @ (pull.sum(axis=1)[:, None] * xy - pull @ xy)
    return xy


def _beside_neighbours(xy: Floats, missing: np.ndarray, ends: np.ndarray) -> None:
    """Put each node near a placed neighbour, and those with none in a row below the map."""
    known = xy[~missing]
    step = (float(np.ptp(known, axis=0).max()) or 1.0) / (3 * math.sqrt(len(known)))
    neighbours: dict[int, list[int]] = {}
    for a, b in ends.tolist():
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    placed = ~missing

    def grow(queue: list[int]) -> None:
        for node in queue:
            for other in neighbours.get(node, ()):
                if not placed[other]:
                    around = [n for n in neighbours[other] if placed[n]]
                    angle = 2.4 * other  # near the golden angle, so that siblings fan out
                    xy[other] = xy[around].mean(axis=0) + step * np.array([math.cos(angle), math.sin(angle)])
                    placed[other] = True
                    queue.append(other)

    grow(np.flatnonzero(placed).tolist())
    for column, node in enumerate(np.flatnonzero(~placed).tolist()):
        if not placed[node]:
            xy[node], placed[node] = known.min(axis=0) + step * np.array([2 * column, -3]), True
            grow([node])
