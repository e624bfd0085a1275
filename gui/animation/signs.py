"""The symbols for sites and crews, painted once and then stamped."""

from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from gui.canvas.painting import pen, polygon
from resources.palette import CLOSED, ONE_LANE

CREW = "#0b57b0"
DONE = "#00a06e"
TARGET = "#00b37a"
HINT = "#a02bd6"
CREW_RADIUS = 9.0
STEPS = 24  # of a site's progress


def blank(width: float, height: float, ratio: float) -> QImage:
    across, down = (max(int(np.ceil(side * ratio)), 1) for side in (width, height))
    image = QImage(across, down, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    return image


def stamp(painter: QPainter, x: float, y: float, image: QImage) -> None:
    half = image.width() / image.devicePixelRatio() / 2
    painter.drawImage(QPointF(x - half, y - half), image)


@lru_cache(maxsize=600)
def site_sign(closed: bool, radius: float, step: int, ratio: float) -> QImage:
    """A no-entry sign or a diamond. A ring round it fills as the work is done."""
    ring = radius + 2.2
    image = blank(2 * ring + 6, 2 * ring + 6, ratio)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(image.width() / ratio / 2, image.width() / ratio / 2)
        if step:
            box = QRectF(-ring, -ring, 2 * ring, 2 * ring)
            painter.setPen(pen("white", 4.5))
            painter.drawEllipse(box)
            painter.setPen(pen(DONE, 3))
            painter.drawArc(box, 90 * 16, -360 * 16 * step // STEPS)
        painter.setPen(pen("white" if closed else "#5c3f00", 1.2 if closed else 0.7))
        painter.setBrush(QColor(CLOSED if closed else ONE_LANE))
        if closed:
            painter.drawEllipse(QPointF(), radius, radius)
            painter.fillRect(QRectF(-0.62 * radius, -0.19 * radius, 1.24 * radius, 0.38 * radius), QColor("white"))
        else:
            painter.drawPolygon(polygon(np.array([(0, -1), (1, 0), (0, 1), (-1, 0)]) * radius))
    return image


@lru_cache(maxsize=400)
def crew_sign(text: str, working: bool, chosen: bool, family: str, ratio: float) -> QImage:
    """A numbered square: solid at work, hollow when free."""
    radius = CREW_RADIUS
    image = blank(2 * radius + 10, 2 * radius + 10, ratio)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(image.width() / ratio / 2, image.width() / ratio / 2)
        box = QRectF(-radius, -radius, 2 * radius, 2 * radius)
        if chosen:
            painter.setPen(pen(TARGET, 3))
            painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), 6, 6)
        painter.setPen(pen("white" if working else CREW, 1.5))
        painter.setBrush(QColor(CREW if working else "white"))
        painter.drawRoundedRect(box, 4, 4)
        font = QFont(family, weight=QFont.Weight.Bold)
        font.setPixelSize({1: 13, 2: 11}.get(len(text), 8))
        painter.setFont(font)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    return image
