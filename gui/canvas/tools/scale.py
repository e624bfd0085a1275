"""Giving the background picture its scale and its place."""

import math
from dataclasses import replace

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter
from PySide6.QtWidgets import QCheckBox, QDialog, QLineEdit, QWidget

from analysis import InputError
from analysis.parameters import About, Parameter
from analysis.text import mark, tr
from gui import dialogs
from gui.canvas.highlight import paint_ring
from gui.canvas.layer import Frame
from gui.canvas.painting import draw_text, pen
from gui.canvas.tools.crosshair import CrosshairTool
from gui.canvas.tools.tool import DRAG_PIXELS
from gui.forms import typed
from gui.widgets import Banner, column, dialog_buttons, label
from projects import Project
from projects.records import Point

_DISTANCE = Parameter("km", About("", ""), "number", 0.0, False, (), {"ge": 1e-6, "le": 1e5})


class DistanceDialog(QDialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set the scale"))
        self.km = 0.0
        self.distance = QLineEdit()
        self.network_too = QCheckBox(tr("The network was traced from this picture: scale it too"))
        # A network that knows its own size stays as it is, and the picture is fitted to it.
        measured = bool(project.crs) or any(link.length_km is not None for link in project.links)
        self.network_too.setChecked(not measured or not project.picture)
        self._error = Banner()
        buttons = dialog_buttons(self)
        question = label(tr("How far apart are the two points on the ground, in km?"), wrap=False)
        self.setLayout(column(question, self.distance, self._error, self.network_too, buttons, margin=12))
        self.network_too.setVisible(bool(project.picture and project.nodes and not project.crs))

    def accept(self) -> None:
        try:
            self.km = typed(_DISTANCE, self.distance.text().strip().removesuffix("km") or "0")
        except InputError as why:
            self._error.say(tr("The distance cannot be “{value}”: {why}.", value=self.distance.text(), why=why))
        else:
            super().accept()


class ScaleTool(CrosshairTool):
    name = "scale"
    title = mark("Scale")
    hint = mark(
        "Click two points whose distance you know, such as the ends of the map's scale bar. Drag to move the picture."
    )
    icon = "ruler"

    _pressed: QPointF | None = None
    _first: Point | None = None
    _pointer = QPointF()

    def press(self, event: QMouseEvent) -> None:
        self._pressed = event.position()

    def move(self, event: QMouseEvent) -> None:
        super().move(event)
        self._pointer = event.position()
        if dragged := self._dragged(event):
            self.canvas.preview(dragged)
        self.canvas.update()

    def release(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        dragged, first, point = self._dragged(event), self._first, self.canvas.view.point(event.position())
        self._pressed, self._pointer = None, event.position()
        if dragged:
            self.document.edit(tr("move picture"), dragged)
        elif first is None:
            self._first = point
        elif first != point:
            self._ask(first, point)  # with the measured line still in view
            self.cancel()

    def cancel(self) -> bool:
        busy = self._pressed is not None or self._first is not None
        self._pressed = self._first = None
        self.canvas.preview(None)
        return busy

    def paint(self, painter: QPainter, frame: Frame) -> None:
        super().paint(painter, frame)
        text = (
            tr("Now click the second point")
            if self._first
            else tr("Click the first of two points whose distance you know")
        )
        draw_text(painter, QPointF(10, 8), text, frame.theme.accent, frame.theme.paper)
        if self._first:
            paint_ring(painter, frame.view.pixel(self._first), frame)
            painter.setPen(pen(frame.theme.accent, 2, Qt.PenStyle.DashLine))
            painter.drawLine(frame.view.pixel(self._first), self._pointer)

    def _dragged(self, event: QMouseEvent) -> Project | None:
        project, scale = self.document.project, self.canvas.view.scale
        if self._pressed is None or not project.picture:
            return None
        by = event.position() - self._pressed
        if by.manhattanLength() <= DRAG_PIXELS:
            return None
        picture = project.picture
        return replace(project, picture=replace(picture, x=picture.x + by.x() / scale, y=picture.y - by.y() / scale))

    def _ask(self, first: Point, second: Point) -> None:
        project = self.document.project
        if project.crs and not project.picture:
            dialogs.show_error(self.canvas, tr("This network came with its place on the Earth, so its scale is known."))
            return
        dialog = DistanceDialog(self.canvas, project)
        accepted = dialogs.execute(dialog)
        dialog.deleteLater()
        if not accepted:
            return
        km_per_unit, picture = dialog.km / math.dist(first, second), project.picture
        if dialog.network_too.isChecked() or not picture:
            scaled = replace(project, km_per_unit=km_per_unit, schematic=False)
        else:
            grow = km_per_unit / project.km_per_unit
            x, y = first[0] + (picture.x - first[0]) * grow, first[1] + (picture.y - first[1]) * grow
            scaled = replace(project, picture=replace(picture, x=x, y=y, pixel=picture.pixel * grow))
        self.document.edit(tr("set scale"), scaled)
        self.canvas.tool_done.emit()
