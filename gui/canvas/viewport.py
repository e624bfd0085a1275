"""The mapping between the project's coordinates (y north) and the canvas's pixels (y down)."""

import math
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QTransform

from analysis.arrays import Floats
from projects.records import Point

_SCALES = (1e-9, 1e9)


@dataclass(frozen=True)
class Viewport:
    x: float = 0.0  # of the centre
    y: float = 0.0
    scale: float = 20.0  # pixels per unit
    width: int = 1
    height: int = 1

    def to_screen(self, points: Floats) -> Floats:
        """For an array whose last axis holds x, y, or x, y, x, y."""
        # As complex numbers, each step is one pass over adjacent memory.
        corner = complex(*self.point(QPointF(0, 0)))
        screen = np.ascontiguousarray(points, float).reshape(-1).view(complex) - corner
        flat = np.conjugate(screen, out=screen).view(float)
        flat *= self.scale
        return flat.reshape(points.shape)

    def pixel(self, point: Point) -> QPointF:
        return QPointF(
            (point[0] - self.x) * self.scale + self.width / 2, (self.y - point[1]) * self.scale + self.height / 2
        )

    def point(self, pixel: QPointF) -> Point:
        return self.x + (pixel.x() - self.width / 2) / self.scale, self.y - (pixel.y() - self.height / 2) / self.scale

    def rounded(self, point: Point) -> Point:
        """To a tenth of a pixel or so, which keeps saved coordinates short."""
        digits = math.ceil(math.log10(self.scale)) + 1
        return round(point[0], digits), round(point[1], digits)

    def transform(self) -> QTransform:
        origin = self.pixel((0, 0))
        return QTransform(self.scale, 0, 0, -self.scale, origin.x(), origin.y())

    def panned(self, by: QPointF) -> "Viewport":
        return replace(self, x=self.x - by.x() / self.scale, y=self.y + by.y() / self.scale)

    def zoomed(self, factor: float, about: QPointF) -> "Viewport":
        closer = replace(self, scale=min(max(self.scale * factor, _SCALES[0]), _SCALES[1]))
        return closer.panned(about - closer.pixel(self.point(about)))

    def fitting(self, points: Floats, margin: float = 36) -> "Viewport":
        if not len(points):
            return self
        low, high = points.min(axis=0), points.max(axis=0)
        room = np.maximum([self.width - 2 * margin, self.height - 2 * margin], 20)
        needed = float(((high - low) / room).max())
        scale = min(max(1 / needed, _SCALES[0]), _SCALES[1]) if needed else self.scale
        return replace(self, x=float(low[0] + high[0]) / 2, y=float(low[1] + high[1]) / 2, scale=scale)

    def round_distance(self, pixels: float, km_per_unit: float) -> float:
        """The longest of 1, 2 and 5 times a power of ten km that fits in so many pixels."""
        km = pixels / self.scale * km_per_unit
        power = 10.0 ** math.floor(math.log10(km))
        return max(step * power for step in (1, 2, 5) if step == 1 or step * power <= km)
