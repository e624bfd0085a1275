"""Painting whole arrays in one call. Coordinates here are pixels."""

from functools import lru_cache

import numpy as np
import shiboken6
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QPen, QPolygonF

from analysis.arrays import Floats

# Qt outlines and fills every line wider than a pixel, which costs some twenty times as much as a hairline.
_MOST_WIDE_LINES = 500
_MOST_ROUND_DOTS = 2500


def pen(colour: QColor | str, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def tinted(colour: str, alpha: int) -> QColor:
    made = QColor(colour)
    made.setAlpha(alpha)
    return made


def draw_lines(painter: QPainter, segments: Floats, with_pen: QPen) -> None:
    """Rows of x, y, x, y. Many wide lines are drawn as hairlines side by side, which looks the same and is quick."""
    if not len(segments):
        return
    width = with_pen.widthF() * painter.device().devicePixelRatioF()
    if len(segments) > _MOST_WIDE_LINES and with_pen.style() == Qt.PenStyle.SolidLine:
        some = segments[:: len(segments) // 50]
        # Caps blur a dense network, but a curve of pieces shorter than a pixel fades without them.
        tiny = np.count_nonzero(np.hypot(*(some[:, 2:] - some[:, :2]).T) < 1) > len(some) / 2
        with_pen = QPen(with_pen.color(), 0, c=Qt.PenCapStyle.SquareCap if tiny else Qt.PenCapStyle.FlatCap)
        if width > 1.5:
            step = segments[:, 2:] - segments[:, :2]
            steep = np.abs(step[:, 1]) > np.abs(step[:, 0])
            across = np.column_stack([steep, ~steep] * 2) / painter.device().devicePixelRatioF()
            offsets = np.linspace(-(width - 1) / 2, (width - 1) / 2, round(width * 1.2))
            segments = (segments + offsets[:, None, None] * across).reshape(-1, 4)
    painter.setPen(with_pen)
    lines = np.ascontiguousarray(segments, np.float64)
    # A QLineF is four doubles, so Qt can read the array in place.
    painter.drawLines(shiboken6.wrapInstance(lines.ctypes.data, QLineF), len(lines))  # type: ignore[call-overload]


def draw_dots(painter: QPainter, points: Floats, radius: float, fill: str, outline: str) -> None:
    if len(points) > _MOST_ROUND_DOTS or radius < 1.5:
        reach = np.array([-radius, 0, radius, 0])
        draw_lines(
            painter, np.hstack([points, points]) + reach, QPen(QColor(fill), 2 * radius, c=Qt.PenCapStyle.FlatCap)
        )
        return
    stamp = _dot(round(radius * 2) / 2, fill, outline, painter.device().devicePixelRatioF())
    half = stamp.deviceIndependentSize().width() / 2
    for x, y in (points - half).tolist():
        painter.drawImage(QPointF(x, y), stamp)


def polygon(points: Floats) -> QPolygonF:
    made = QPolygonF()
    made.resize(len(points))
    if len(points):
        memory = shiboken6.VoidPtr(made.data(), len(points) * 16, True)  # type: ignore[arg-type,call-arg]
        np.frombuffer(memory, np.float64).reshape(-1, 2)[:] = points  # type: ignore[call-overload]
    return made


@lru_cache(maxsize=2000)
def haloed_text(text: str, font_description: str, ink: str, halo: str, ratio: float) -> QImage:
    """Text with a rim of the ground's colour, so that it reads over roads and pictures."""
    font = QFont()
    font.fromString(font_description)
    metrics = QFontMetricsF(font)
    image = _blank(metrics.horizontalAdvance(text) + 5, metrics.height() + 1, ratio)
    baseline = QPointF(2, metrics.ascent())
    path = QPainterPath()
    path.addText(baseline, font, text)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(path, pen(tinted(halo, 225), 3.5))
        painter.setFont(font)
        painter.setPen(QColor(ink))
        painter.drawText(baseline, text)
    return image


def draw_text(painter: QPainter, at: QPointF, text: str, ink: str, halo: str) -> None:
    """`at` is the top left corner."""
    painter.drawImage(at, haloed_text(text, painter.font().toString(), ink, halo, painter.device().devicePixelRatioF()))


@lru_cache(maxsize=200)
def _dot(radius: float, fill: str, outline: str, ratio: float) -> QImage:
    size = 2 * np.ceil(radius + 1)
    image = _blank(size, size, ratio)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(outline, min(1.5, radius / 3)))
        painter.setBrush(QColor(fill))
        painter.drawEllipse(QRectF(size / 2 - radius, size / 2 - radius, 2 * radius, 2 * radius))
    return image


def _blank(width: float, height: float, ratio: float) -> QImage:
    image = QImage(int(np.ceil(width * ratio)), int(np.ceil(height * ratio)), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    return image
