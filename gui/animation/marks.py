"""The sites and crews of a frame, with their rings and labels, placed so that none hides another."""

from itertools import product

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetrics, QPainter

from analysis.arrays import Flags, Floats
from analysis.restoration import layout
from analysis.restoration.case import Case
from analysis.text import tr
from gui.animation import signs
from gui.animation.scene import Scene
from gui.animation.signs import CREW_RADIUS, crew_sign, site_sign, stamp
from gui.canvas.layer import Frame
from gui.canvas.painting import draw_lines, draw_text, pen, polygon, tinted
from gui.canvas.shapes import Shapes
from gui.canvas.viewport import Viewport

MOST_CREWS = 200  # beyond this their signs would hide the map
_MOST_PARTED = 30  # up to this many crews step aside, so that none hides another or a name
_CREW_REACH = 21  # pixels from a site to its crew
# Where a crew may stand, as multiples of its first choice in the complex plane: round the site, then further out.
_TURNS = np.outer([1, 1.6, 2.2], np.exp(1j * np.radians([0, 180, 45, -45, 135, -135, 90, -90]))).ravel()
_IN_A_ROW = 4  # free crews beside their depot
_RING = 9  # pixels from a site's sign to a ring round it
_MOST_LABELS = 60
_SIDES = ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1))  # of a site, for its label


class Marks:
    def __init__(self, shapes: Shapes, case: Case) -> None:
        self.shapes, self.case = shapes, case
        self.site_points, self._directions = shapes.along(case.link, case.along)
        self.names: list[QRectF] = []  # where the towns' names stand

    def paint(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        self._paint_sites(painter, frame, scene)
        self._paint_crews(painter, frame, scene)
        if scene.in_drill:
            for text, box in self.work_labels(scene, frame.view, painter.fontMetrics()):
                draw_text(painter, box.topLeft() - QPointF(0, 3), text, frame.theme.error, frame.theme.paper)

    def crew_places(self, scene: Scene, view: Viewport) -> Floats:
        posts, depots = scene.history.post[scene.row], self.case.quake.depot
        places = np.full((len(posts), 2), np.nan)
        for crew in np.flatnonzero(posts == layout.FREE)[:MOST_CREWS]:
            number = int(np.count_nonzero(depots[:crew] == depots[crew]))  # its own spot, whoever else has left
            row, column = divmod(number, _IN_A_ROW)
            offset = np.array([column + 0.8, row + 1.0]) * (2 * CREW_RADIUS + 4)
            places[crew] = view.to_screen(self.shapes.xy[depots[crew]]) + offset
        working = np.flatnonzero(posts >= 0)
        site, side = np.divmod(posts[working], 2)
        # Two crews on one closure, or on neighbouring sites, stand on opposite sides of the road.
        sense = np.where((side + self.case.segment[site]) % 2, 1.0, -1.0)[:, None]
        places[working] = view.to_screen(self.site_points[site]) + self._directions[site, ::-1] * sense * _CREW_REACH
        # In a drill, free crews keep their spots, where no name is put.
        moving = working if scene.in_drill else np.append(working, np.flatnonzero(posts == layout.FREE))
        if len(moving) <= _MOST_PARTED:
            free = moving[len(working) :]
            feet = view.to_screen(np.vstack([self.site_points[site], self.shapes.xy[depots[free]]]))
            places[free] = feet[len(working) :] + np.array([0, _CREW_REACH])
            closures = view.to_screen(self.site_points[scene.site_level == layout.CLOSED][:_MOST_PARTED])
            boxes = [name.getCoords() for name in self.names] + [(x - 7, y - 7, x + 7, y + 7) for x, y in closures]
            for crew, foot in zip(moving, feet, strict=True):
                x, y = places[crew] = _clearest(foot, places[crew] - foot, np.array(boxes).reshape(-1, 4))
                boxes.append((x - CREW_RADIUS, y - CREW_RADIUS, x + CREW_RADIUS, y + CREW_RADIUS))
        return places

    def hint_rings(self, scene: Scene, view: Viewport) -> list[QRectF]:
        sites = view.to_screen(self.site_points[list(scene.hinted_moves.values())])
        return _squares(sites, self._site_radius(view) + _RING)

    def work_labels(self, scene: Scene, view: Viewport, metrics: QFontMetrics) -> list[tuple[str, QRectF]]:
        """The days left at each closure. One that has no room clear of the rings is written over them."""
        (needed, done), pixels, radius = scene.work, view.to_screen(self.site_points), self._site_radius(view)
        sites = np.flatnonzero(_in_sight(pixels, view) & (scene.site_level == layout.CLOSED))
        crews, rings = self.crew_places(scene, view)[:MOST_CREWS], self.hint_rings(scene, view)
        taken = _squares(pixels[sites], 6) + _squares(crews[np.isfinite(crews[:, 0])], CREW_RADIUS) + self.names
        labels = []
        for site in sites[:_MOST_LABELS]:
            text = tr("{days:.1f} d", days=max(needed[site] - done[site], 0.1))
            box = QRectF(0, 0, metrics.horizontalAdvance(text) + 4, metrics.height() - 6)
            for avoided, gap, side in product((taken + rings, taken), (radius + 6, radius + _RING + 1), _SIDES):
                reach = (gap + box.width() / 2, gap + box.height() / 2)
                box.moveCenter(QPointF(*pixels[site] + np.multiply(side, reach)))
                if not any(box.intersects(other) for other in avoided):
                    labels.append((text, box))
                    taken.append(box)
                    break
        return labels

    def _site_radius(self, view: Viewport) -> float:
        return round(float(np.clip(0.5 * view.scale / self.shapes.project.km_per_unit, 3, 7)) * 2) / 2

    def _paint_sites(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        pixels, level, (needed, done) = frame.view.to_screen(self.site_points), scene.site_level, scene.work
        view, ratio, radius = frame.view, painter.device().devicePixelRatioF(), self._site_radius(frame.view)
        steps = np.ceil(done / np.maximum(needed, 1e-300) * (signs.STEPS - 1) - 1e-6).astype(int)
        shown = _in_sight(pixels, view)
        for value, size in ((layout.ONE_LANE, radius), (layout.CLOSED, radius + frame.road_width - 1)):
            sites = np.flatnonzero(shown & (level == value))
            if scene.targets is not None:
                painter.setPen(pen(signs.TARGET, 1.5))
                painter.setBrush(tinted(signs.TARGET, 110))
                halo = size + (5.5 if value == layout.CLOSED else 2)
                for x, y in pixels[sites[scene.targets[sites]]].tolist():
                    painter.drawEllipse(QPointF(x, y), halo, halo)
            for (x, y), step in zip(pixels[sites].tolist(), steps[sites].tolist(), strict=True):
                stamp(painter, x, y, site_sign(value == layout.CLOSED, round(size * 2) / 2, step, ratio))
        if scene.pointed >= 0:
            painter.setPen(pen(frame.theme.ink, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(*pixels[scene.pointed]), radius + _RING, radius + _RING)

    def _paint_crews(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        posts, places = scene.history.post[scene.row], self.crew_places(scene, frame.view)
        sites, family = frame.view.to_screen(self.site_points), painter.font().family()
        crews, radius = np.flatnonzero(posts != layout.OFF_DUTY)[:MOST_CREWS], self._site_radius(frame.view)
        working = crews[posts[crews] >= 0]
        feet = sites[posts[working] >> 1]
        arms = places[working] - feet
        feet += arms * (radius + 1) / np.maximum(np.hypot(*arms.T), 1)[:, None]
        draw_lines(painter, np.hstack([places[working], feet]), pen(frame.theme.accent, 2))
        painter.setPen(pen(signs.HINT, 2.5, Qt.PenStyle.DashLine))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for crew, ring in zip(scene.hinted_moves, self.hint_rings(scene, frame.view), strict=True):
            way = places[crew] - ring.center().toTuple()
            edge = ring.center().toTuple() + way * min(ring.width() / 2 / max(np.hypot(*way), 1), 1)
            painter.drawPolyline(polygon(np.array([places[crew], edge])))
            painter.drawEllipse(ring)
        ratio = painter.device().devicePixelRatioF()
        for crew in crews.tolist():
            sign = crew_sign(str(crew + 1), bool(posts[crew] >= 0), crew == scene.crew, family, ratio)
            stamp(painter, places[crew, 0], places[crew, 1], sign)


def _in_sight(pixels: Floats, view: Viewport) -> Flags:
    return np.asarray(((pixels > -20) & (pixels < (view.width + 20, view.height + 20))).all(axis=1))


def _squares(centres: Floats, half: float) -> list[QRectF]:
    return [QRectF(x - half, y - half, 2 * half, 2 * half) for x, y in centres.tolist()]


def _clearest(foot: Floats, arm: Floats, boxes: Floats) -> Floats:
    """The first spot round `foot` at which a crew's sign covers least of the boxes (left, top, right, bottom)."""
    turned = complex(*arm) * _TURNS
    spots = foot + np.column_stack([turned.real, turned.imag])
    low = np.maximum(spots[:, None] - CREW_RADIUS - 1, boxes[:, :2])
    high = np.minimum(spots[:, None] + CREW_RADIUS + 1, boxes[:, 2:])
    return spots[np.argmin(np.maximum(high - low, 0).prod(axis=2).sum(axis=1))]
