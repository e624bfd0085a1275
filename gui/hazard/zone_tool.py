"""Drawing zones and reshaping them."""

from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter

from analysis.arrays import Floats
from analysis.text import mark, tr
from gui.canvas.layer import Frame
from gui.canvas.painting import pen, polygon, tinted
from gui.canvas.tools.crosshair import CrosshairTool
from gui.canvas.tools.tool import DRAG_PIXELS, ENTER
from gui.canvas.view import Canvas
from gui.hazard.editor import HazardEditor
from projects.hazard import Zone
from projects.records import Point

_REACH = 7  # pixels
_FREEHAND_STEP = 16  # pixels between the corners of a zone drawn by dragging
_MOST_HANDLES = 400


@dataclass(frozen=True)
class Grip:
    """A corner of a zone's outline, or the edge that follows that corner."""

    zone: int
    corner: int
    on_edge: bool


class ZoneTool(CrosshairTool):
    name = "zones"
    title = mark("Zones")
    hint = mark(
        "Drag round an area, or click its corners and press Enter. Drag a zone's edge to reshape it, with Shift to"
        " move it. Double-click a corner to remove it."
    )
    icon = "shape-polygon-plus"
    shortcut = "Z"

    def __init__(self, canvas: Canvas, editor: HazardEditor) -> None:
        super().__init__(canvas)
        self._editor = editor
        self._corners: list[Point] = []  # of the zone being drawn
        self._pressed: QPointF | None = None
        self._dragged = self._freehand = self._whole = False
        self._grip: Grip | None = None
        self._reshaped: Zone | None = None
        self._hover: QPointF | None = None

    def press(self, event: QMouseEvent) -> None:
        self._pressed, self._dragged = event.position(), False
        self._grip = None if self._corners else self._grip_at(event.position())
        self._freehand = not self._corners and not self._grip
        self._whole = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if self._grip:
            self._editor.choose(zone=self._grip.zone)

    def move(self, event: QMouseEvent) -> None:
        super().move(event)
        at = self._hover = event.position()
        if self._pressed is None:
            on_zone = not self._corners and self._grip_at(at)
            self.canvas.setCursor(Qt.CursorShape.SizeAllCursor if on_zone else self.cursor)
        elif self._dragged or (at - self._pressed).manhattanLength() > DRAG_PIXELS:
            self._dragged = True
            if self._grip:
                self._reshape(self._grip, self._pressed, event)
            elif self._freehand:
                self._corners = self._corners or [self.canvas.snapped(self._pressed)]
                if not self._is_near(self._corners[-1], at, _FREEHAND_STEP):
                    self._corners.append(self.canvas.snapped(at))
        self.canvas.update()

    def release(self, event: QMouseEvent) -> None:
        at, pressed, self._pressed = event.position(), self._pressed, None
        if pressed is None:
            return
        if self._reshaped:
            self.document.edit(tr("reshape zone"), self._editor.with_zone(self._reshaped))
            self.cancel()
        elif self._grip:
            self._grip = None
        elif len(self._corners) >= 3 and (self._freehand or self._is_near(self._corners[0], at)):
            self._finish()
        elif not (self._corners and self._is_near(self._corners[-1], at)):
            self._corners.append(self.canvas.snapped(at))

    def double_click(self, event: QMouseEvent) -> None:
        grip, zone = self._grip_at(event.position()), self._editor.zone
        if self._corners and self._is_near(self._corners[-1], event.position()):
            self._finish()
        elif not self._corners and grip and not grip.on_edge and zone and len(zone.outline) > 3:
            self._editor.change_zone(outline=zone.outline[: grip.corner] + zone.outline[grip.corner + 1 :])
        else:
            self.press(event)

    def key(self, event: QKeyEvent) -> bool:
        # With the keyboard's cross, Enter places a corner, and a second one on the same spot ends the zone.
        if event.key() in ENTER and self._corners and not self._cross_has_left(self._corners[-1]):
            self._finish()
        elif event.key() not in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            return super().key(event)
        elif self._corners:
            self._corners.pop()
        else:
            self._editor.delete_zone()
        return True

    def cancel(self) -> bool:
        busy = bool(self._corners) or self._pressed is not None
        if self._reshaped:
            self.canvas.preview(None)
        self._corners, self._pressed, self._grip, self._reshaped = [], None, None, None
        return busy

    def paint(self, painter: QPainter, frame: Frame) -> None:
        self._paint_outline(painter, frame)
        super().paint(painter, frame)

    def _cross_has_left(self, corner: Point) -> bool:
        return self._cross is not None and not self._is_near(corner, self.canvas.view.pixel(self._cross))

    def _paint_outline(self, painter: QPainter, frame: Frame) -> None:
        accent, zone = frame.theme.accent, self._reshaped or self._editor.zone
        if self._corners:
            corners = frame.view.to_screen(np.array(self._corners))
            painter.setPen(pen(accent, 2, Qt.PenStyle.DashLine))
            painter.setBrush(tinted(accent, 35))
            painter.drawPolygon(
                polygon(corners if self._hover is None else np.vstack([corners, self._hover.toTuple()]))
            )
        elif zone:
            corners = frame.view.to_screen(np.array(zone.outline, float))
            painter.setPen(pen(accent, 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawPolygon(polygon(corners))
        else:
            return
        corners = corners[((corners > 0) & (corners < (frame.view.width, frame.view.height))).all(axis=1)]
        painter.setPen(pen(accent, 1.2))
        painter.setBrush(QColor(frame.theme.paper))
        for x, y in corners.tolist() if len(corners) <= _MOST_HANDLES else ():
            painter.drawRect(QRectF(x - 2.5, y - 2.5, 5, 5))

    def _finish(self) -> None:
        if len(set(self._corners)) < 3:
            self.canvas.hinted.emit(tr("A zone needs at least three corners."))
        else:
            self._editor.add_zone(self._corners)

    def _reshape(self, grip: Grip, start: QPointF, event: QMouseEvent) -> None:
        zone, view = self.document.project.hazard.zones[grip.zone], self.canvas.view
        if self._whole:
            dx, dy = np.subtract(view.point(event.position()), view.point(start)).tolist()
            outline, *holes = (tuple(view.rounded((x + dx, y + dy)) for x, y in r) for r in (zone.outline, *zone.holes))
            self._reshaped = replace(zone, outline=outline, holes=tuple(holes))
        else:
            before, after = zone.outline[: grip.corner + grip.on_edge], zone.outline[grip.corner + 1 :]
            self._reshaped = replace(zone, outline=(*before, self.canvas.snapped(event.position()), *after))
        self.canvas.preview(self._editor.with_zone(self._reshaped))

    def _is_near(self, point: Point, pixel: QPointF, reach: float = _REACH) -> bool:
        return (self.canvas.view.pixel(point) - pixel).manhattanLength() <= reach

    def _grip_at(self, pixel: QPointF) -> Grip | None:
        """The chosen zone comes first, and then the one drawn last."""
        zones, at = self.document.project.hazard.zones, np.array(pixel.toTuple())
        for number in sorted(range(len(zones)), key=lambda n: (n != self._editor.zone_number, -n)):
            corners = self.canvas.view.to_screen(np.array(zones[number].outline, float)) - at
            if (corners.min(axis=0) > _REACH).any() or (corners.max(axis=0) < -_REACH).any():
                continue
            for on_edge, distances in ((False, np.hypot(*corners.T)), (True, _edge_distances(corners))):
                if distances.min() <= _REACH:
                    return Grip(number, int(distances.argmin()), on_edge)
        return None


def _edge_distances(corners: Floats) -> Floats:
    """From the origin to the edge that follows each corner."""
    step = np.roll(corners, -1, axis=0) - corners
    share = np.clip(-(corners * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-12), 0, 1)
    return np.hypot(*(corners + share[:, None] * step).T)
