"""The network as arrays of points and segments, for painting and picking."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from analysis.arrays import Flags, Floats, Ints
from projects import Project
from projects.records import Point

_ARC_POINTS = 11
_FAN = 0.13  # how far apart parallel links bulge, as a share of their length
_LOOP = 0.16  # a loop's radius, as a share of the typical link's length


@dataclass(frozen=True, eq=False)
class _Topology:
    """What stays the same while nodes move."""

    start: Ints
    end: Ints
    one_way: Flags
    hardened: Flags
    bend_count: Ints
    bends: Floats
    rank: Ints  # among the straight links with the same ends
    siblings: Ints


class Shapes:
    """Parallel links are fanned out, and a link with no extent becomes a ring, so that each can be seen and picked."""

    def __init__(self, project: Project, earlier: "Shapes | None" = None) -> None:
        self.project = project
        old = earlier.project if earlier else None
        if earlier and old and old.nodes is project.nodes:
            self.xy: Floats = earlier.xy
        else:
            self.xy = np.array([[n.x for n in project.nodes], [n.y for n in project.nodes]], float).T.copy()
        if earlier and old and old.links is project.links and old.nodes.positions is project.nodes.positions:
            self.topology: _Topology = earlier.topology
        else:
            self.topology = _topology(project)
        self.points, self.first = self._courses()  # the points of link k are points[first[k] : first[k + 1]]
        counts = np.diff(self.first)
        starts = np.delete(np.arange(len(self.points)), self.first[1:] - 1)
        self.segments: Floats = np.hstack([self.points[starts], self.points[starts + 1]])
        self.link_of: Ints = np.repeat(np.arange(len(counts)), counts - 1)  # by segment

    @cached_property
    def facility(self) -> Flags:
        return np.array([node.opportunities > 0 for node in self.project.nodes], bool)

    @cached_property
    def population(self) -> Floats:
        return np.array([node.population for node in self.project.nodes], float)

    @cached_property
    def named(self) -> Flags:
        return np.array([bool(node.name) for node in self.project.nodes], bool)

    @cached_property
    def boxes(self) -> tuple[Floats, Floats, Floats, Floats]:
        """By segment: left, bottom, right, top."""
        x0, y0, x1, y1 = self.segments.T
        return np.minimum(x0, x1), np.minimum(y0, y1), np.maximum(x0, x1), np.maximum(y0, y1)

    @cached_property
    def _distance(self) -> Floats:
        """By point: the distance along all courses laid end to end."""
        steps = np.hypot(*np.diff(self.points, axis=0, prepend=self.points[:1]).T)
        steps[self.first[:-1]] = 0
        return np.cumsum(steps)

    @cached_property
    def spans(self) -> Floats:
        """By link: the distance between its ends."""
        return np.hypot(*(self.xy[self.topology.start] - self.xy[self.topology.end]).T)

    @cached_property
    def extent(self) -> tuple[Point, Point]:
        x, y = np.concatenate([self.xy, self.points]).T
        return ((x.min(), y.min()), (x.max(), y.max())) if len(x) else ((0, 0), (0, 0))

    def course(self, link: int) -> Floats:
        return self.points[self.first[link] : self.first[link + 1]]

    def drawn_length(self, links: Ints) -> Floats:
        return self._distance[self.first[links + 1] - 1] - self._distance[self.first[links]]

    def along(self, links: Ints, share: Floats | float) -> tuple[Floats, Floats]:
        """For each link, the point at that share of its drawn course, and the unit direction there."""
        wanted = self._distance[self.first[links]] + share * self.drawn_length(links)
        after = np.clip(np.searchsorted(self._distance, wanted), self.first[links] + 1, self.first[links + 1] - 1)
        step = self.points[after] - self.points[after - 1]
        direction = step / np.maximum(np.hypot(*step.T), 1e-300)[:, None]
        return self.points[after - 1] + direction * (wanted - self._distance[after - 1])[:, None], direction

    def segments_in(self, low: Point, high: Point) -> Ints:
        left, bottom, right, top = self.boxes
        return np.flatnonzero((right >= low[0]) & (left <= high[0]) & (top >= low[1]) & (bottom <= high[1]))

    def nodes_in(self, low: Point, high: Point) -> Ints:
        return np.flatnonzero(_inside(self.xy, low, high))

    def links_inside(self, low: Point, high: Point) -> Ints:
        if not len(self.points):
            return np.zeros(0, int)
        return np.flatnonzero(np.logical_and.reduceat(_inside(self.points, low, high), self.first[:-1]))

    def nodes_near(self, at: Point, reach: float) -> list[int]:
        """Nearest first."""
        nodes = self.nodes_in((at[0] - reach, at[1] - reach), (at[0] + reach, at[1] + reach))
        return _by_distance(nodes, np.hypot(*(self.xy[nodes] - at).T), reach)

    def links_near(self, at: Point, reach: float) -> list[int]:
        near = self.segments_in((at[0] - reach, at[1] - reach), (at[0] + reach, at[1] + reach))
        start, step = self.segments[near, :2], self.segments[near, 2:] - self.segments[near, :2]
        share = np.clip(((at - start) * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-300), 0, 1)
        return _by_distance(self.link_of[near], np.hypot(*(start + share[:, None] * step - at).T), reach)

    def _courses(self) -> tuple[Floats, Ints]:
        links = self.topology
        a, b = self.xy[links.start], self.xy[links.end]
        length = np.hypot(*(b - a).T)
        straight = links.bend_count == 0
        ring, arc = straight & (length == 0), straight & (length > 0) & (links.siblings > 1)
        inner = np.where(ring | arc, _ARC_POINTS, links.bend_count)
        first = np.concatenate([[0], np.cumsum(inner + 2)])
        points = np.empty((first[-1], 2))
        points[first[:-1]], points[first[1:] - 1] = a, b
        owner = np.repeat(np.arange(len(a)), links.bend_count)
        rows = first[owner] + 1 + np.arange(len(owner)) - (np.cumsum(links.bend_count) - links.bend_count)[owner]
        points[rows] = links.bends

        share = np.linspace(0, 1, _ARC_POINTS + 2)[1:-1, None]
        inner_rows = 1 + np.arange(_ARC_POINTS)
        if arc.any():
            step = (b - a)[arc]
            side = (links.rank - (links.siblings - 1) / 2) * np.where(links.start < links.end, 1, -1)
            bulge = step[:, ::-1] * (1, -1) * (_FAN * side[arc])[:, None]
            bent = a[arc, None] + share * step[:, None] + 4 * share * (1 - share) * bulge[:, None]
            points[first[:-1][arc, None] + inner_rows] = bent
        if ring.any():
            typical = np.median(length[length > 0]) if length.any() else 5 / self.project.km_per_unit
            radius = _LOOP * typical * (1 + 0.5 * links.rank[ring])
            circle = np.hstack([np.sin(2 * np.pi * share), 1 - np.cos(2 * np.pi * share)])
            points[first[:-1][ring, None] + inner_rows] = a[ring, None] + radius[:, None, None] * circle
        return points, first


def _topology(project: Project) -> _Topology:
    links, number = project.links.rows, project.nodes.positions
    start = np.array([number[link.start] for link in links], np.int64)
    end = np.array([number[link.end] for link in links], np.int64)
    bends = [link.bends for link in links]
    bend_count = np.fromiter(map(len, bends), np.int64, len(links))
    key = (np.minimum(start, end) * len(number) + np.maximum(start, end)) * 2 + (bend_count > 0)
    order = np.argsort(key, kind="stable")
    firsts = np.flatnonzero(np.diff(key[order], prepend=-1))
    sizes = np.diff(firsts, append=len(key))
    rank, siblings = np.empty_like(start), np.empty_like(start)
    rank[order], siblings[order] = np.arange(len(key)) - np.repeat(firsts, sizes), np.repeat(sizes, sizes)
    return _Topology(
        start,
        end,
        np.array([link.one_way for link in links], bool),
        np.array([link.hardened for link in links], bool),
        bend_count,
        np.fromiter(chain.from_iterable(chain.from_iterable(bends)), float).reshape(-1, 2),
        rank,
        siblings,
    )


def _inside(points: Floats, low: Point, high: Point) -> Flags:
    x, y = points.T
    return (x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1])


def _by_distance(items: Ints, distance: Floats, reach: float) -> list[int]:
    order = np.argsort(distance, kind="stable")
    return list(dict.fromkeys(items[order[distance[order] <= reach]].tolist()))
