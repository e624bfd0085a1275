"""Sending crews with the mouse: click a crew and then a site, or drag the one to the other."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter

from analysis.restoration.layout import FREE
from gui.animation.signs import CREW_RADIUS, TARGET
from gui.animation.stage import Stage
from gui.canvas.layer import Frame
from gui.canvas.painting import pen
from gui.canvas.tools.tool import DRAG_PIXELS, Tool

if TYPE_CHECKING:
    from gui.training.command import CommandPage


class DispatchTool(Tool):
    """A drag that starts on no crew moves the map."""

    def __init__(self, stage: Stage, page: CommandPage) -> None:
        super().__init__(stage)
        self._stage, self._page = stage, page
        self._from: QPointF | None = None
        self._at = QPointF()
        self._crew, self._dragged = -1, False

    def press(self, event: QMouseEvent) -> None:
        self._page.skip_ahead()
        self._from = self._at = event.position()
        self._crew, self._dragged = self._crew_at(event.position()), False
        if self._crew >= 0:
            self._page.choose_crew(self._crew)

    def move(self, event: QMouseEvent) -> None:
        at, stage = event.position(), self._stage
        if self._from is not None:
            self._dragged |= (at - self._from).manhattanLength() > DRAG_PIXELS
            if self._dragged and self._crew < 0:
                stage.set_view(stage.view.panned(at - self._at))
            if self._dragged:
                self._at = at
                stage.update()
        on_crew = self._from is None and self._crew_at(at) >= 0
        site = -1 if on_crew else stage.site_at(at)
        self._page.point_at(site)
        stage.setCursor(Qt.CursorShape.PointingHandCursor if on_crew or site >= 0 else Qt.CursorShape.ArrowCursor)

    def release(self, event: QMouseEvent) -> None:
        crew, dragged = self._crew, self._dragged
        if not self.cancel() or dragged != (crew >= 0):
            return
        site = self._stage.site_at(event.position())
        if site >= 0:
            self._page.send(site)
        elif dragged and self._is_depot(crew, event.position()):
            self._page.send(FREE)

    def cancel(self) -> bool:
        held, self._from = self._from is not None, None
        return held

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self._from is not None and self._dragged and self._crew >= 0:
            painter.setPen(pen(TARGET, 3 * self._stage.layer.size))
            painter.drawLine(self._from, self._at)

    def _crew_at(self, pixel: QPointF) -> int:
        gap = np.abs(self._stage.crew_pixels() - pixel.toTuple()).max(axis=1)
        near = np.flatnonzero(gap <= (CREW_RADIUS + 1) * self._stage.layer.size)
        return int(near[np.argmin(gap[near])]) if len(near) else -1

    def _is_depot(self, crew: int, pixel: QPointF) -> bool:
        case = self._page.play.case
        return case.network.node_ids[case.quake.depot[crew]] in self._stage.nodes_at(pixel)
