"""What lies under the network: coastlines, the picture being traced, and the grid."""

import math

import numpy as np
from PySide6.QtCore import QBuffer, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QImageReader, QPainter, QPen

from analysis.arrays import Floats
from gui.canvas.layer import GROUND, Frame, Layer
from gui.canvas.painting import draw_lines, polygon
from gui.canvas.viewport import Viewport
from projects.geometry import has_sea
from projects.model import Outline, Picture

_GRID_PIXELS = 50


def grid_step(view: Viewport, km_per_unit: float) -> float:
    return view.round_distance(_GRID_PIXELS, km_per_unit) / km_per_unit


class GroundLayer(Layer):
    height = GROUND

    def __init__(self) -> None:
        self.show_grid = False
        self._outlines: tuple[Outline, ...] = ()
        self._rings: list[Floats] = []
        self._sea = False
        self._data = b""
        self._images: list[QImage] = []  # the picture, then halves of it, as far as they have been needed

    def extent(self, picture: Picture | None) -> Floats:
        """Two corners of the picture, if there is one."""
        if not picture:
            return np.zeros((0, 2))
        size = self._image(picture, 0).size()
        far = picture.x + size.width() * picture.pixel, picture.y - size.height() * picture.pixel
        return np.array([(picture.x, picture.y), far])

    def paint(self, painter: QPainter, frame: Frame) -> None:
        project = frame.project
        if project.outlines is not self._outlines:
            self._outlines = project.outlines
            self._rings = [np.array(outline.points, float).reshape(-1, 2) for outline in project.outlines]
            self._sea = has_sea(project)
        painter.fillRect(
            0, 0, frame.view.width, frame.view.height, QColor(frame.theme.water if self._sea else frame.theme.paper)
        )
        self._paint_outlines(painter, frame)
        if project.picture:
            self._paint_picture(painter, frame, project.picture)
        if self.show_grid:
            self._paint_grid(painter, frame)

    def _paint_outlines(self, painter: QPainter, frame: Frame) -> None:
        rings = [frame.view.to_screen(ring) for ring in self._rings]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(frame.theme.land))
        for outline, ring in zip(self._outlines, rings, strict=True):
            if outline.is_land:
                painter.drawPolygon(polygon(ring))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(frame.theme.coast), 0))
        for ring in rings:
            painter.drawPolyline(polygon(ring))

    def _paint_picture(self, painter: QPainter, frame: Frame, picture: Picture) -> None:
        view = frame.view
        shrink = 1 / (picture.pixel * view.scale * painter.device().devicePixelRatioF())
        image = self._image(picture, int(min(max(math.log2(shrink), 0), 8)))
        left, top, right, bottom = view.to_screen(self.extent(picture)).ravel()
        whole = QRectF(QPointF(left, top), QPointF(right, bottom))
        shown = whole.intersected(QRectF(0, 0, view.width, view.height))
        if shown.isEmpty():
            return
        across, down = image.width() / whole.width(), image.height() / whole.height()
        source = QRectF(
            (shown.x() - left) * across, (shown.y() - top) * down, shown.width() * across, shown.height() * down
        )
        # Maps are mostly white, and the dark theme's roads are pale.
        painter.setOpacity(picture.opacity * (0.5 if frame.theme.dark else 1))
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(shown, image, source)
        painter.setOpacity(1)

    def _paint_grid(self, painter: QPainter, frame: Frame) -> None:
        step = grid_step(frame.view, frame.project.km_per_unit)
        (left, bottom), (right, top) = frame.bounds
        lines = [(x * step, bottom, x * step, top) for x in range(math.ceil(left / step), math.ceil(right / step))]
        lines += [(left, y * step, right, y * step) for y in range(math.ceil(bottom / step), math.ceil(top / step))]
        colour = frame.theme.coast if frame.project.picture or self._rings else frame.theme.grid
        draw_lines(painter, frame.view.to_screen(np.array(lines, float)).round() + 0.5, QPen(QColor(colour), 0))

    def _image(self, picture: Picture, halvings: int) -> QImage:
        if picture.data is not self._data:
            self._data, self._images = picture.data, [read_picture(picture.data)]
        while len(self._images) <= halvings and self._images[-1].width() > 1:
            last = self._images[-1]
            self._images.append(last.scaledToWidth(last.width() // 2, Qt.TransformationMode.SmoothTransformation))
        return self._images[min(halvings, len(self._images) - 1)]


def read_picture(data: bytes) -> QImage:
    """Upright as a camera or scanner meant it; a null image if it cannot be read."""
    buffer = QBuffer()
    buffer.setData(data)
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    return reader.read().convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
