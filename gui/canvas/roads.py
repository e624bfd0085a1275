"""The network itself: links, nodes and their symbols, in the colours of the shown result."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from analysis.arrays import Floats, Ints
from gui.canvas.colouring import Colouring, Placed, numbers_of
from gui.canvas.layer import NODES, ROADS, Frame, Layer
from gui.canvas.painting import draw_dots, draw_lines, pen, polygon, tinted
from resources.palette import CLOSED, DEPOT, FACILITY

WIDEST_BAND = 12.0
_BAND_STEPS = 8
_MOST_SYMBOLS = 400
_ARROW_ROOM = 26  # pixels of link that an arrow needs


def widest_band(frame: Frame) -> float:
    return min(WIDEST_BAND, 4 * frame.road_width)


class RoadsLayer(Layer):
    height = ROADS

    def __init__(self) -> None:
        self.colouring = Colouring()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.colouring.stale:
            painter.setOpacity(0.55)
        theme, hardened = frame.theme, frame.shapes.topology.hardened
        if hardened.any():
            draw_lines(painter, frame.lines_of(np.flatnonzero(hardened)), pen(theme.ink, 2 * frame.road_width + 1))
        if self.colouring.layers or self.colouring.closed:
            self._paint_coloured(painter, frame)
        else:
            draw_lines(painter, frame.lines, pen(theme.road, frame.road_width))
        self._paint_arrows(painter, frame)
        if pairs := self.colouring.placed("pair", frame.project):
            self._paint_pairs(painter, frame, pairs)

    def _paint_coloured(self, painter: QPainter, frame: Frame) -> None:
        closed, width = numbers_of(self.colouring.closed, frame.project.links), frame.road_width
        closed = closed[closed >= 0]
        index, colours, thickness = self._link_classes(frame)
        index[closed] = -2
        of_line = index[frame.line_links]
        plain = frame.theme.muted_road if self.colouring.layers else frame.theme.road
        draw_lines(painter, frame.lines.compress(of_line == -1, axis=0), pen(plain, width))
        steps = np.zeros_like(of_line) if thickness is None else np.ceil(thickness[frame.line_links] * _BAND_STEPS)
        for number, colour in enumerate(colours):
            in_class = of_line == number
            for step in np.unique(steps[in_class]):
                band = width * 1.35 if thickness is None else max(1, widest_band(frame) * step / _BAND_STEPS)
                draw_lines(painter, frame.lines.compress(in_class & (steps == step), axis=0), pen(colour, band))
        self._paint_closed(painter, frame, closed)

    def _link_classes(self, frame: Frame) -> tuple[Ints, list[str], Floats | None]:
        if placed := self.colouring.placed("link", frame.project):
            return placed.index.copy(), list(placed.classes.colours), placed.thickness
        nodes, links = self.colouring.placed("node", frame.project), frame.shapes.topology
        if nodes and nodes.layer.measure.colours == "groups":
            inside = nodes.values[links.start] == nodes.values[links.end]
            return np.where(inside, nodes.index[links.start], -1), list(nodes.classes.colours), None
        return np.full(len(links.start), -1), [], None

    def _paint_closed(self, painter: QPainter, frame: Frame, closed: Ints) -> None:
        if not len(closed):
            return
        lines = frame.lines_of(closed)
        if len(lines) > _MOST_SYMBOLS:
            draw_lines(painter, lines, pen(CLOSED, 1))
            return
        draw_lines(painter, lines, pen(CLOSED, max(frame.road_width / 2, 1), Qt.PenStyle.DotLine))
        middles = np.tile(frame.view.to_screen(frame.shapes.along(closed, 0.5)[0]), 2)
        arm = max(frame.node_radius * 0.8, 2)
        for stroke in ((-arm, -arm, arm, arm), (-arm, arm, arm, -arm)):
            draw_lines(painter, middles + stroke, pen(CLOSED, max(arm / 2, 1)))

    def _paint_arrows(self, painter: QPainter, frame: Frame) -> None:
        shapes = frame.shapes
        if frame.spacing < _ARROW_ROOM / 4 or not shapes.topology.one_way.any():
            return
        links = np.unique(frame.line_links[shapes.topology.one_way[frame.line_links]])
        links = links[shapes.drawn_length(links) * frame.view.scale > _ARROW_ROOM]
        at, direction = shapes.along(links, 0.56)
        tips, back = frame.view.to_screen(at), direction * (-1, 1) * (4 + frame.road_width)
        side = back[:, ::-1] * (0.65, -0.65)
        wings = np.vstack([np.hstack([tips, tips + back + side]), np.hstack([tips, tips + back - side])])
        draw_lines(painter, wings, pen(frame.theme.ink, min(frame.road_width, 1.8)))

    def _paint_pairs(self, painter: QPainter, frame: Frame, pairs: Placed) -> None:
        assert pairs.ends is not None
        for number, colour in enumerate(pairs.classes.colours):
            lines = frame.node_pixels[pairs.ends[pairs.index == number]].reshape(-1, 4)
            draw_lines(painter, lines, pen(tinted(colour, 200), 2.5 if len(pairs.ends) < 60 else 1))


class NodesLayer(Layer):
    height = NODES

    def __init__(self) -> None:
        self.colouring = Colouring()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        theme, nodes, radius = frame.theme, frame.nodes, frame.node_radius
        placed = self.colouring.placed("node", frame.project)
        if radius >= 1.5:
            plain = nodes[placed.index[nodes] < 0] if placed else nodes
            draw_dots(painter, frame.node_pixels[plain], radius, theme.paper, theme.road)
        if placed:
            index = placed.index[nodes]
            painter.setOpacity(0.55 if self.colouring.stale else 1)
            size = 1.4 * radius if np.count_nonzero(index >= 0) > 1000 else max(1.4 * radius, 3.5)
            for number, colour in enumerate(placed.classes.colours):
                draw_dots(painter, frame.node_pixels[nodes[index == number]], size, colour, theme.paper)
            painter.setOpacity(1)
        size = float(np.interp(radius, (1, 5.5), (8, 13)))
        offset = 0 if radius < 1.5 else radius + size / 4
        facilities = nodes[frame.shapes.facility[nodes]]
        for x, y in frame.view.to_screen(frame.shapes.xy[facilities[:_MOST_SYMBOLS]]).tolist():
            frame.taken.append(paint_facility(painter, QPointF(x - offset, y - offset), size))
        for node in dict.fromkeys(depot.node for depot in frame.project.depots if depot.crews):
            x, y = frame.node_pixels[frame.project.nodes.positions[node]]
            frame.taken.append(paint_depot(painter, QPointF(x + offset, y - offset), size))


def paint_facility(painter: QPainter, centre: QPointF, size: float) -> QRectF:
    """A white cross on a square."""
    box = QRectF(centre.x() - size / 2, centre.y() - size / 2, size, size)
    painter.setPen(pen("white", 1))
    painter.setBrush(QColor(FACILITY))
    painter.drawRoundedRect(box, 2, 2)
    arm, thick = size * 0.32, size * 0.11
    for across, down in ((arm, thick), (thick, arm)):
        painter.fillRect(QRectF(centre.x() - across, centre.y() - down, 2 * across, 2 * down), QColor("white"))
    return box


def paint_depot(painter: QPainter, centre: QPointF, size: float) -> QRectF:
    """A shed with a door."""
    shed = np.array([(-1, 1), (-1, -0.2), (0, -1.1), (1, -0.2), (1, 1)]) * size / 2 + (centre.x(), centre.y())
    painter.setPen(pen("#3a2c00", 1))
    painter.setBrush(QColor(DEPOT))
    painter.drawPolygon(polygon(shed))
    painter.fillRect(QRectF(centre.x() - size / 6, centre.y(), size / 3, size / 2), QColor("#3a2c00"))
    return QRectF(centre.x() - size / 2, centre.y() - size / 2, size, size)
