"""A small map of what would be imported, drawn off the GUI thread."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from analysis.progress import Progress
from analysis.text import tr
from projects import Project
from projects.exposure import bridge_points
from projects.geometry import course
from projects.records import Point

_WIDTH, _HEIGHT, _MARGIN = 1300, 760, 24
_MOST_LINKS = 100_000
_ROAD, _LAND, _ZONE, _PEOPLE, _FACILITY, _BRIDGE = "#39424e", "#ece8dc", "#40e69f00", "#600072b2", "#d55e00", "#009e73"


def picture_of(project: Project, progress: Progress) -> QImage | None:
    placed = [node for node in project.nodes if node.x is not None]
    if not placed:
        return None
    points = np.array([(node.x, node.y) for node in placed], float)
    middle_x, middle_y = ((points.min(axis=0) + points.max(axis=0)) / 2).tolist()
    scale = float(((np.array([_WIDTH, _HEIGHT]) - 2 * _MARGIN) / np.maximum(np.ptp(points, axis=0), 1e-9)).min())

    def at(point: Point) -> QPointF:
        return QPointF(_WIDTH / 2 + (point[0] - middle_x) * scale, _HEIGHT / 2 - (point[1] - middle_y) * scale)

    image = QImage(_WIDTH, _HEIGHT, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor("#c9c4b4"))
        for colour, rings in (
            (_LAND, [o.points for o in project.outlines]),
            (_ZONE, [z.outline for z in project.hazard.zones]),
        ):
            painter.setBrush(QColor(colour))
            for ring in rings:
                progress.check()
                draw = painter.drawPolygon if colour == _ZONE or ring[0] == ring[-1] else painter.drawPolyline
                draw(list(map(at, ring)))
        painter.setPen(QPen(QColor(_ROAD), 2 if len(project.links) < 5000 else 1))
        for link in project.links.rows[:: len(project.links) // _MOST_LINKS + 1]:
            progress.check()
            painter.drawPolyline(list(map(at, course(project, link))))
        painter.setPen(Qt.PenStyle.NoPen)
        most = max(node.population for node in placed)
        painter.setBrush(QColor(_PEOPLE))
        for node, point in zip(placed, points.tolist(), strict=True):
            if node.population:
                radius = 3 + 12 * (node.population / most) ** 0.5
                painter.drawEllipse(at(point), radius, radius)
        facilities = points[[node.opportunities > 0 for node in placed]]
        for colour, marks in ((_FACILITY, facilities), (_BRIDGE, bridge_points(project))):
            painter.setBrush(QColor(colour))
            for point in marks[np.isfinite(marks).all(axis=1)].tolist():
                painter.drawEllipse(at(point), 6, 6)
    return image


def key_of(project: Project) -> str:
    marks = {
        tr("Blue: people."): any(node.population for node in project.nodes),
        tr("Orange: facilities."): any(node.opportunities for node in project.nodes),
        tr("Green: bridges."): project.hazard.bridges,
    }
    return " ".join(words for words, shown in marks.items() if shown)


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__(minimumHeight=180)
        self._image: QImage | None = None
        self._words = ""

    def show_picture(self, image: QImage | None, words: str) -> None:
        """`words` are the key to the picture, or say why there is none."""
        self._image, self._words = image, words
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self._image is None:
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self._words)
                return
            painter.fillRect(self.rect(), QColor("white"))
            room = self.rect().adjusted(0, 0, 0, -self.fontMetrics().height())
            target = QRectF(QPointF(), self._image.size().scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio))
            target.moveCenter(QRectF(room).center())
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(target, self._image)
            painter.setPen(QColor(_ROAD))
            painter.drawText(self.rect().adjusted(6, 0, 0, -2), Qt.AlignmentFlag.AlignBottom, self._words)
