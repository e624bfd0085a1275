"""Density, columns and shape for the corridor between two places of a real network.

A unit of current is sent from one place to the other, with each link's length as its resistance. The links that carry
it are the corridor, and each counts by its length and its current. So dead ends and far-off roads count for nothing,
and no coordinates are needed. Links with no way round are set apart as single road.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_array, csr_array, diags_array
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.sparse.linalg import splu

from analysis.arrays import Flags, Floats, Ints
from analysis.connectivity.exact.blocks import whole_forest
from analysis.connectivity.graph import Graph
from analysis.estimate.formula import Strips, alpha_and_beta, fitted
from analysis.estimate.lattice import CELL_KM, SHAPES, has_diagonals
from analysis.estimate.loops import shortest_loops
from analysis.progress import Progress

_SHORTEST_KM = 1e-5  # keeps the conductances within what the solver can resolve
# The share of a cell's outline that runs along the lattice is 1/3 if it is wide, 1/2 if square and 2/3 if tall.
_WIDE_BELOW, _TALL_ABOVE = 5 / 12, 7 / 12
_TRIANGLE_ROADS = 11  # the fewest that meet at the three corners of a triangle in either lattice
_ROADS_PER_TRIANGLE_COLUMN = 1 + 2**-0.5  # a diagonal conducts less, being longer


@dataclass(frozen=True, eq=False)
class Corridors:
    """By pair of places, in the order of `numpy.triu_indices`. Links that cannot fail count as having no length."""

    route_km: Floats  # the shortest; infinite if there is none
    single_km: Floats  # the part of it with no way round
    strips: Strips  # the rest; density is NaN and columns are 0 where there is none

    @property
    def meshed(self) -> Flags:
        return self.strips.columns > 0

    def estimate(self, safety_per_km: float, form: str) -> Floats:
        """The single road must hold, and then the lattice. No pair fares worse than its shortest route alone."""
        meshed, strips = self.meshed, self.strips
        alpha, beta = alpha_and_beta(
            Strips(strips.density[meshed], strips.columns[meshed], strips.shape[meshed]), safety_per_km, form
        )
        km, single = self.route_km.copy(), self.single_km[meshed]
        km[meshed] = np.minimum(km[meshed], single + alpha * (km[meshed] - single) + beta * fitted()["junction_share"])
        return safety_per_km**km  # type: ignore[no-any-return]


@dataclass(frozen=True, eq=False)
class _Mesh:
    """The links that lie on a loop."""

    km: Floats
    loops: csr_array
    outline_km: Floats
    triangular: Flags


def corridors(graph: Graph, length_km: Floats, places: Ints, progress: Progress) -> Corridors:
    graph = replace(graph, safety=np.where(length_km > 0, graph.safety, graph.safety > 0))
    forest = whole_forest(graph, graph.safety > 0, places[:0])
    rows = [(*row, len(block.links) > 1) for block in forest.blocks for row in block.links]
    link, start, end, looped = np.array(rows, np.int64).reshape(-1, 4).T
    km, on_loop, count = np.maximum(length_km[link], _SHORTEST_KM), looped > 0, forest.vertex_count
    at = forest.vertex[places]
    mesh = _mesh(count, start[on_loop], end[on_loop], km[on_loop], progress.part(0, 0.3))
    potential = _potentials(count, start, end, km, at)
    current = (potential[start] - potential[end]) / km[:, None]  # [link, place]
    in_mesh, in_single = current[on_loop], np.rint(current[~on_loop])

    found = [np.zeros((4, 0))]
    for first in range(len(places) - 1):
        progress(0.3 + 0.7 * (1 - (1 - first / len(places)) ** 2))
        single_km = km[~on_loop] @ np.abs(in_single[:, first + 1 :] - in_single[:, [first]])
        found.append(np.vstack([single_km, *_measure(mesh, np.abs(in_mesh[:, first + 1 :] - in_mesh[:, [first]]))]))
    single_km, density, columns, shape = np.hstack(found)
    route_km = route_lengths(count, start, end, km, at)[:, at][np.triu_indices(len(places), 1)]
    meshed = np.isfinite(route_km) & (route_km - single_km > _SHORTEST_KM / 2)
    strips = Strips(np.where(meshed, density, math.nan), np.where(meshed, columns, 0), shape.astype(np.int64))
    return Corridors(route_km, np.where(np.isfinite(route_km), single_km, math.nan), strips)


def route_lengths(count: int, start: Ints, end: Ints, km: Floats, sources: Ints) -> Floats:
    """[source, vertex], ignoring direction."""
    order = np.argsort(km, kind="stable")
    low, high = np.minimum(start, end)[order].astype(np.int64), np.maximum(start, end)[order]
    _, shortest = np.unique(low * count + high, return_index=True)  # parallel links would be added up
    ends = low[shortest].astype(np.int32), high[shortest].astype(np.int32)
    return dijkstra(csr_array((km[order][shortest], ends), shape=(count, count)), False, sources)  # type: ignore[no-any-return]


def _mesh(count: int, start: Ints, end: Ints, km: Floats, progress: Progress) -> _Mesh:
    loops = shortest_loops(count, start, end, km, progress)
    roads = np.bincount(np.concatenate([start, end]), minlength=count)
    corner = roads > 2
    # Each vertex of a loop ends two of its links.
    corners = loops @ (corner[start] / 2 + corner[end] / 2)
    meeting = loops @ ((roads * corner)[start] + (roads * corner)[end]) / 2
    return _Mesh(km, loops, loops @ km, (corners == 3) & (meeting >= _TRIANGLE_ROADS))


def _potentials(count: int, start: Ints, end: Ints, km: Floats, sources: Ints) -> Floats:
    """[vertex, source], for a unit of current from the source to the first vertex of its part."""
    joins = coo_array((1 / km, (start.astype(np.int32), end.astype(np.int32))), shape=(count, count)).tocsr()
    joins = joins + joins.T
    to_ground = np.zeros(count)
    to_ground[np.unique(connected_components(joins)[1], return_index=True)[1]] = 1
    supply = np.zeros((count, len(sources)))
    supply[sources, np.arange(len(sources))] = 1
    return splu((diags_array(joins.sum(axis=1) + to_ground) - joins).tocsc()).solve(supply)  # type: ignore[no-any-return]


def _measure(mesh: _Mesh, current: Floats) -> tuple[Floats, Floats, Ints]:
    """Density, columns and shape by pair, from the currents [link, pair]."""
    # Failures matter most where the current crowds, so a link counts by more than its share of it.
    carried = current * mesh.km[:, None]
    weight = carried * np.sqrt(current)
    crowding, total = weight * current, weight.sum(axis=0)
    with np.errstate(invalid="ignore", divide="ignore"):
        outline_km = (np.sqrt(mesh.outline_km) @ weight / total) ** 2  # so that a few vast faces do not swamp the mean
        roads = total / crowding.sum(axis=0)  # k roads side by side carry 1/k each
        along = (weight * (mesh.loops @ carried)).sum(axis=0) / (mesh.outline_km @ crowding)
        triangular = mesh.triangular @ weight > total / 2
        shape = np.select(
            [triangular, along < _WIDE_BELOW, along > _TALL_ABOVE],
            [SHAPES.index(name) for name in ("triangle-a", "wide", "tall")],
            SHAPES.index("square"),
        )
        density = np.array([_unit_outline_km(name) for name in SHAPES])[shape] / outline_km
    return density, np.maximum((roads - 1) / np.where(triangular, _ROADS_PER_TRIANGLE_COLUMN, 1), 1), shape


def _unit_outline_km(shape: str) -> float:
    """Of one face of the lattice with a density of 1."""
    along, across = CELL_KM[shape]
    return along + across + (math.hypot(along, across) if has_diagonals(shape) else along + across)
