"""What a layer of the map is, and what it is given to paint with."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from analysis.arrays import Floats, Ints
from gui.canvas.shapes import Shapes
from gui.canvas.viewport import Viewport
from gui.theme import Theme
from projects import Project
from projects.records import Point

# The heights of the built-in layers, for placing others between them.
GROUND, ROADS, NODES, SYMBOLS, LABELS, SELECTION, LEGEND = 0, 20, 30, 40, 50, 60, 90

_MARGIN = 20  # pixels beyond the edge in which things still show


@dataclass(frozen=True, eq=False)
class Frame:
    view: Viewport
    shapes: Shapes
    theme: Theme
    taken: list[QRectF] = field(default_factory=list)  # add what labels must keep clear of

    @property
    def project(self) -> Project:
        return self.shapes.project

    @cached_property
    def bounds(self) -> tuple[Point, Point]:
        view = self.view
        return view.point(QPointF(-_MARGIN, view.height + _MARGIN)), view.point(QPointF(view.width + _MARGIN, -_MARGIN))

    @cached_property
    def _shows_all(self) -> bool:
        (low, high), (first, last) = self.bounds, self.shapes.extent
        return all(low[axis] <= first[axis] and last[axis] <= high[axis] for axis in (0, 1))

    @cached_property
    def nodes(self) -> Ints:
        """The numbers of the nodes in view."""
        return np.arange(len(self.shapes.xy)) if self._shows_all else self.shapes.nodes_in(*self.bounds)

    @cached_property
    def node_pixels(self) -> Floats:
        """For every node."""
        return self.view.to_screen(self.shapes.xy)

    @cached_property
    def _segments(self) -> Ints:
        return self.shapes.segments_in(*self.bounds)

    @cached_property
    def lines(self) -> Floats:
        """The segments in view, in pixels."""
        segments = self.shapes.segments
        return self.view.to_screen(segments if self._shows_all else segments.take(self._segments, axis=0))

    @cached_property
    def line_links(self) -> Ints:
        """The link of each of `lines`."""
        return self.shapes.link_of if self._shows_all else self.shapes.link_of[self._segments]

    @cached_property
    def spacing(self) -> float:
        """About how many pixels long the links in view are, which says how much detail there is room for."""
        if len(self.line_links) < 150:
            return 100.0
        some = self.line_links[:: max(len(self.line_links) // 500, 1)]
        return float(np.sort(self.shapes.spans.take(some))[len(some) // 2]) * self.view.scale

    @cached_property
    def road_width(self) -> float:
        return float(np.interp(self.spacing, (10, 18, 50), (1, 2, 3))) if len(self.lines) < 6000 else 1.0

    @cached_property
    def node_radius(self) -> float:
        return float(np.interp(self.spacing, (8, 20, 60), (1, 2.5, 5.5)))

    def lines_of(self, links: Ints) -> Floats:
        wanted = np.zeros(len(self.project.links), bool)
        wanted[links] = True
        return self.lines.compress(wanted[self.line_links], axis=0)


class Layer:
    """Paints in pixels. Layers are painted from the lowest `height` up.

    Most go into a picture that is kept until the view, the project or `Canvas.redraw()` changes it. A `live` one is
    painted over that picture at every `Canvas.update()`, which suits animation.
    """

    height = SYMBOLS
    live = False
    visible = True

    def paint(self, painter: QPainter, frame: Frame) -> None:
        raise NotImplementedError
