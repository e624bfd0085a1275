"""Laying a file's shapes over a project's plane."""

from dataclasses import replace

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from analysis.arrays import Array, Floats
from analysis.errors import InputError
from analysis.text import tr
from projects.formats.plane import WGS84, Plane, in_degree_range, on_earth, system
from projects.formats.shapes import points_of, shapes_of, system_of
from projects.formats.table import Table
from projects.geometry import course, length_km
from projects.model import Project

_LONGEST_EDGE = 0.05  # degrees; such an edge strays under a metre from its course on the plane


def plane_of(project: Project, source: str, crs: str) -> Plane:
    if project.schematic or not any(node.x is not None for node in project.nodes):
        raise InputError(tr("The network has no coordinates, so {file} cannot be laid over it.", file=source))
    if crs and not project.crs:
        raise InputError(
            tr(
                "The network has no place on the Earth, so {file} cannot be laid over it."
                " Import the network with its coordinate system (--crs).",
                file=source,
            )
        )
    return Plane(project.crs, project.km_per_unit)


def placed_shapes(table: Table, project: Project) -> Array | None:
    """By row, its geometry on the project's plane or None; None altogether if the table has no positions."""
    shapes, crs, source = shapes_of(table), table.sheet.crs, table.sheet.source
    if shapes is None:
        points, crs = points_of(table)
        if not np.isfinite(points).any():
            return None
        shapes = np.array(shapely.points(np.nan_to_num(points)), object)
        shapes[np.isnan(points[:, 0])] = None
    points = shapely.get_coordinates(shapes)
    nodes = np.array([(node.x, node.y) for node in project.nodes if node.x is not None], float).reshape(-1, 2)
    if not project.crs and len(points) and len(nodes) and _among(points, nodes):
        crs = ""  # a plain drawing, in the network's own coordinates
    elif not on_earth(crs) and project.crs and in_degree_range(points) and not _among(points, nodes):
        crs = WGS84
    else:
        crs = system_of(points, crs, source, table.reading)
    plane = plane_of(project, source, crs)
    if table.kind == "hazard" and crs and system(crs).is_geographic:
        shapes = _with_short_edges(shapes)
    return shapely.transform(shapes, lambda points: plane.place(points, crs, source))


def _with_short_edges(shapes: Array) -> Array:
    """An edge is straight in longitude and latitude, so a long one is a curve on the plane."""
    west, south, east, north = shapely.bounds(shapes).T
    # Cutting would send an edge over the date line round the Earth, and drop part of a ring that crosses itself.
    safe = (np.maximum(east - west, north - south) < 180) & shapely.is_valid(shapes)
    shapes = shapes.copy()
    shapes[safe] = shapely.segmentize(shapes[safe], _LONGEST_EDGE)
    return shapes


def _among(points: Floats, nodes: Floats) -> bool:
    if not len(nodes):
        return False
    margin = np.ptp(nodes, axis=0).max()
    return bool(
        ((points.max(axis=0) >= nodes.min(axis=0) - margin) & (points.min(axis=0) <= nodes.max(axis=0) + margin)).all()
    )


def road_lines(project: Project) -> Array:
    """By link, its line; None where an end has no position."""
    courses = [course(project, link) for link in project.links]
    lines = np.full(len(courses), None, object)
    if points := [point for points in courses for point in points]:
        shapely.linestrings(points, indices=np.repeat(np.arange(len(courses)), list(map(len, courses))), out=lines)
    return lines


def nearest(targets: Array, shapes: Array, reach: float | None = None) -> tuple[Array, Floats]:
    """By shape, the nearest target and its distance; -1 and infinity if there is none within reach."""
    which, distance = np.full(len(shapes), -1), np.full(len(shapes), np.inf)
    (rows, found), gaps = shapely.STRtree(targets).query_nearest(shapes, reach, return_distance=True, all_matches=False)
    which[rows], distance[rows] = found, gaps
    return which, distance


def main_part(project: Project) -> tuple[set[str], int, float]:
    """The nodes of the part with most road; and how many other parts there are, with how many km."""
    number = project.nodes.positions
    start, end = np.array([(number[link.start], number[link.end]) for link in project.links]).T
    km = np.array([length_km(project, link) for link in project.links])
    count, part = connected_components(coo_array((np.ones(len(km)), (start, end)), (len(number),) * 2), directed=False)
    sizes = np.bincount(part[start], km + 1e-9)
    largest = sizes.argmax()
    return {id for id, position in number.items() if part[position] == largest}, count - 1, sizes.sum() - sizes.max()


def only(project: Project, nodes: set[str]) -> Project:
    """The project without the other nodes and all that refers to them."""
    links = type(project.links)(link for link in project.links if link.start in nodes)
    kept = project.with_ids(lambda id: id if id in nodes else None, lambda id: id if id in links else None)
    return replace(kept, nodes=type(project.nodes)(node for node in project.nodes if node.id in nodes), links=links)
