"""Where links run, and how long they are."""

import math
from itertools import pairwise

import numpy as np

from analysis.errors import InputError
from analysis.text import tr
from projects.model import Project
from projects.records import Point
from projects.roads import Link

_ASHORE = 0.8  # a simplified coast leaves some nodes in the sea


def course(project: Project, link: Link) -> tuple[Point, ...]:
    """The link's points from start to end; none if an end has no position."""
    start, end = project.nodes[link.start], project.nodes[link.end]
    if start.x is None or start.y is None or end.x is None or end.y is None:
        return ()
    return (start.x, start.y), *link.bends, (end.x, end.y)


def span(points: tuple[Point, ...]) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(points))


def length_km(project: Project, link: Link) -> float:
    """The typed length, or else the drawn one."""
    if link.length_km is not None:
        return link.length_km
    points = course(project, link)
    if not points:
        raise InputError(tr("Link {id} has no length, and its ends have no coordinates.", id=link.id))
    return span(points) * project.km_per_unit


def has_sea(project: Project) -> bool:
    """Whether the closed outlines are a coast. Those of part of the region would put other roads in the sea."""
    rings = [outline.points for outline in project.outlines if outline.is_land]
    some = [(node.x, node.y) for node in project.nodes.rows[:: len(project.nodes) // 200 + 1] if node.x is not None]
    if not rings or not some:
        return bool(rings)
    import shapely

    land = shapely.STRtree([shapely.polygons(np.array(points)) for points in rings])
    return len(set(land.query(shapely.points(np.array(some, float)), "intersects")[0])) >= _ASHORE * len(some)


def point_along(points: tuple[Point, ...], share: float) -> Point:
    """The point at that share of the way along a course."""
    left = share * span(points)
    for a, b in pairwise(points):
        step = math.dist(a, b)
        if 0 < step >= left:
            return a[0] + (b[0] - a[0]) * left / step, a[1] + (b[1] - a[1]) * left / step
        left -= step
    return points[-1]
