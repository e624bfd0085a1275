"""Shading for cut-off zones. The ground belongs to the nearest piece of road, so zones meet at the closures."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from analysis.arrays import Flags, Ints
from analysis.restoration.layout import CLOSED
from analysis.restoration.region import largest_of_each
from gui.animation.scene import Scene
from gui.canvas.painting import polygon
from gui.canvas.shapes import Shapes
from gui.canvas.viewport import Viewport
from projects.geometry import has_sea

# No red, amber or blue: those are closures, single lanes and crews.
COLOURS = ("#7a5fd0", "#cc79a7", "#44aa99", "#a0714f", "#999933", "#aa4499")
FOG = "#6b7480"
ALPHA = 85

_CELLS = 450  # along the longer side
_REACH = 1.0  # of the typical link's length


class ZoneShading:
    def __init__(self, shapes: Shapes) -> None:
        from scipy.ndimage import distance_transform_edt

        self._shapes = shapes
        self._colour_of: dict[int, int] = {}  # by a zone's largest town, so that a merged zone keeps a colour
        links, points = np.arange(len(shapes.topology.start)), np.vstack([shapes.xy, shapes.points])
        length = shapes.drawn_length(links)
        extent = float(np.ptp(points, axis=0).max()) or 1.0
        reach = float(np.clip(_REACH * np.median(length) if len(links) else 0, extent / 100, extent / 6))
        low, high = points.min(axis=0) - reach, points.max(axis=0) + reach
        cell = float((high - low).max()) / _CELLS
        width, height = ((high - low) / cell).astype(int) + 1
        self._corners = np.array([(low[0], high[1]), (low[0] + width * cell, high[1] - height * cell)])

        counts = (length / cell).astype(int) + 1
        self._link = np.repeat(links, counts)
        self._share = (np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts) + 0.5) / counts[self._link]
        samples = np.vstack([shapes.along(self._link, self._share)[0], shapes.xy])
        x, y = ((samples - self._corners[0]) * (1, -1) / cell).astype(int).T
        owner = np.full((height, width), -1, np.int32)
        owner[y, x] = np.arange(len(samples))
        distance, nearest = distance_transform_edt(owner < 0, return_indices=True)
        ashore = self._land(int(width), int(height), cell) | (distance < 2)
        self._owner = np.where((distance * cell <= reach) & ashore, owner[nearest[0], nearest[1]], -1)

    def paint(self, painter: QPainter, view: Viewport, scene: Scene) -> None:
        by_sample = self._colours(scene)
        if not by_sample.any():
            return
        pixels = np.ascontiguousarray(np.append(by_sample, np.uint32(0))[self._owner])
        image = QImage(pixels.data, pixels.shape[1], pixels.shape[0], QImage.Format.Format_ARGB32_Premultiplied)
        left, top, right, bottom = view.to_screen(self._corners).ravel()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(QRectF(QPointF(left, top), QPointF(right, bottom)), image)

    def _colours(self, scene: Scene) -> Ints:
        """For the samples along the links, then for the nodes."""
        history, ends = scene.history, self._shapes.topology
        case, zone, parted = history.case, history.zones[scene.zone_row], history.parted[scene.zone_row]
        if scene.seen is not None:
            parted = parted & scene.seen
        towns = largest_of_each(zone, case.network.population)
        by_zone = np.zeros(len(towns), np.uint32)
        for number in np.flatnonzero(parted[towns]):
            colour = self._colour_of.setdefault(int(towns[number]), len(self._colour_of))
            by_zone[number] = _premultiplied(COLOURS[colour % len(COLOURS)])
        by_node, fog = by_zone[zone], _premultiplied(FOG)
        if scene.seen is not None:
            by_node[~scene.seen] = fog
        closures = scene.site_level == CLOSED
        first, last = np.full(len(ends.start), np.inf), np.full(len(ends.start), -np.inf)
        np.minimum.at(first, case.link[closures], case.along[closures])
        np.maximum.at(last, case.link[closures], case.along[closures])
        first, last = np.where(np.isfinite(first), first, 0.5), np.where(np.isfinite(last), last, 0.5)
        link, share = self._link, self._share
        along = by_node[np.where(share < (first + last)[link] / 2, ends.start[link], ends.end[link])]
        if scene.seen is not None:
            along[(share > first[link]) & (share < last[link])] = fog
        return np.concatenate([along, by_node])

    def _land(self, width: int, height: int, cell: float) -> Flags:
        rings = [outline.points for outline in self._shapes.project.outlines if outline.is_land]
        mask = QImage(width, height, QImage.Format.Format_RGB32)
        mask.fill(Qt.GlobalColor.black if has_sea(self._shapes.project) else Qt.GlobalColor.white)
        with QPainter(mask) as painter:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(Qt.GlobalColor.white)
            for ring in rings:
                painter.drawPolygon(polygon((np.array(ring) - self._corners[0]) * (1, -1) / cell))
        return np.frombuffer(mask.constBits(), np.uint8).reshape(height, width, 4)[:, :, 1] > 0


def _premultiplied(colour: str) -> int:
    made = QColor(colour)
    red, green, blue = (part * ALPHA // 255 for part in (made.red(), made.green(), made.blue()))
    return ALPHA << 24 | red << 16 | green << 8 | blue
