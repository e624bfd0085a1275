"""Placing damage sites by hand, and moving them."""

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter

from analysis.text import mark, tr
from gui.canvas.layer import Frame
from gui.canvas.painting import draw_text
from gui.canvas.tools.crosshair import CrosshairTool
from gui.canvas.tools.tool import DRAG_PIXELS
from gui.canvas.view import Canvas
from gui.hazard.editor import HazardEditor
from gui.hazard.layers import DamageLayer, paint_ring, paint_site, segment_middles

_REACH = 7  # pixels
_PROBES = 2000  # along a link, to find the point nearest the pointer

Place = tuple[str, int]  # a link, and a segment of it


class SiteTool(CrosshairTool):
    name = "damage"
    title = mark("Damage")
    hint = mark("Click a road to close it there; Shift+click leaves one lane. Click a site to edit it, or drag it.")
    icon = "boom-gate-alert-outline"
    shortcut = "D"

    def __init__(self, canvas: Canvas, editor: HazardEditor, layer: DamageLayer) -> None:
        super().__init__(canvas)
        self._editor, self._layer = editor, layer
        self._pressed: QPointF | None = None
        self._holding = False  # the chosen site
        self._target: Place | None = None  # the free segment that a click or a drop would use
        self._closed = True

    def press(self, event: QMouseEvent) -> None:
        site = self._site_at(event.position())
        self._pressed, self._holding = event.position(), site is not None
        self._editor.choose(site=site)
        self.move(event)

    def move(self, event: QMouseEvent) -> None:
        super().move(event)
        at, held = event.position(), self._editor.site if self._holding else None
        if held and self._pressed is not None:
            moved = (at - self._pressed).manhattanLength() > DRAG_PIXELS
            self._target, self._closed = self._free_place(at) if moved else None, held.clear_days > 0
        else:
            self._target = self._free_place(at) if self._site_at(at) is None else None
            self._closed = not event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        self.canvas.update()

    def release(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        self.move(event)
        target, holding = self._target, self._holding
        self.cancel()
        if target and holding:
            self._editor.change_site(link=target[0], segment=target[1])
        elif target:
            self._editor.add_site(*target, self._closed)

    def key(self, event: QKeyEvent) -> bool:
        if deleting := event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._editor.delete_site()
        return deleting or super().key(event)

    def cancel(self) -> bool:
        busy = self._pressed is not None
        self._pressed, self._holding, self._target = None, False, None
        return busy

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self._editor.site:
            paint_ring(painter, frame, QPointF(*self._layer.pixels(frame)[self._editor.site_number]))
        if self._target:
            link, segment = self._target
            middle = segment_middles(frame.shapes, np.array([frame.project.links.positions[link]]), np.array([segment]))
            at = frame.view.pixel(tuple(middle[0]))
            text = tr("km {km} of {road}", km=segment, road=self._editor.road_name(link))
            draw_text(painter, at + QPointF(12, 8), text, frame.theme.ink, frame.theme.paper)
            painter.setOpacity(0.65)
            paint_site(self._closed, painter, at)
            painter.setOpacity(1)
        super().paint(painter, frame)

    def _site_at(self, pixel: QPointF) -> int | None:
        distances = np.hypot(*(self._layer.pixels(self.canvas.frame()) - pixel.toTuple()).T)
        if len(distances) and distances.min() <= _REACH:
            return int(distances.argmin())
        place = self._place(pixel)
        return self._editor.site_at(*place) if place else None

    def _free_place(self, pixel: QPointF) -> Place | None:
        place = self._place(pixel)
        return place if place and self._editor.site_at(*place) is None else None

    def _place(self, pixel: QPointF) -> Place | None:
        if not (links := self.canvas.links_at(pixel)):
            return None
        shares = (np.arange(_PROBES) + 0.5) / _PROBES
        points = self.canvas.shapes.along(np.full(_PROBES, self.document.project.links.positions[links[0]]), shares)[0]
        share = shares[np.hypot(*(points - self.canvas.view.point(pixel)).T).argmin()]
        return links[0], int(share * self._editor.segment_count(links[0])) + 1
