"""The selection, on the map."""

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from gui.canvas.colouring import numbers_of
from gui.canvas.layer import SELECTION, Frame, Layer
from gui.canvas.painting import draw_dots, draw_lines, pen, tinted
from gui.document import Document

_MOST_RINGS = 300


class SelectionLayer(Layer):
    height = SELECTION
    live = True

    def __init__(self, document: Document) -> None:
        self._document = document

    def paint(self, painter: QPainter, frame: Frame) -> None:
        selection, accent = self._document.selection, frame.theme.accent
        if selection.links:
            links = numbers_of(selection.links, frame.project.links)
            lines = frame.lines_of(links[links >= 0])
            if len(lines) <= _MOST_RINGS:
                glow = pen(tinted(accent, 95), 11)
                glow.setCapStyle(Qt.PenCapStyle.FlatCap)
                draw_lines(painter, lines, glow)
            draw_lines(painter, lines, pen(accent, 1.5))
        if selection.nodes:
            pixels = frame.node_pixels[np.intersect1d(numbers_of(selection.nodes, frame.project.nodes), frame.nodes)]
            if len(pixels) > _MOST_RINGS:
                draw_dots(painter, pixels, frame.node_radius, accent, accent)
            else:
                for x, y in pixels.tolist():
                    paint_ring(painter, QPointF(x, y), frame)


def paint_ring(painter: QPainter, centre: QPointF, frame: Frame) -> None:
    painter.setPen(pen(frame.theme.accent, 2.5))
    painter.setBrush(tinted(frame.theme.accent, 45))
    painter.drawEllipse(centre, frame.node_radius + 5, frame.node_radius + 5)
