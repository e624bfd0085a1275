"""The canvas: it pans, zooms and paints its layers, and hands the left button and the keys to the current tool."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer, Signal, Slot
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from analysis.text import tr
from gui.canvas.colouring import Colouring, numbers_of
from gui.canvas.ground import GroundLayer, grid_step
from gui.canvas.highlight import SelectionLayer
from gui.canvas.labels import LabelsLayer
from gui.canvas.layer import Frame, Layer
from gui.canvas.legend import LegendLayer
from gui.canvas.roads import NodesLayer, RoadsLayer
from gui.canvas.shapes import Shapes
from gui.canvas.tools.tool import ARROWS, DRAG_PIXELS, Tool
from gui.canvas.viewport import Viewport
from gui.document import Document, Selection
from gui.theme import theme
from gui.widgets import theme_changed, tip
from projects import Project
from projects.geometry import length_km
from projects.records import Point

_NODE_REACH, _LINK_REACH = 10, 6  # pixels
_ZOOM_PER_NOTCH = 1.25
_BREATH_MS = 15


class Canvas(QWidget):
    view_changed = Signal()
    tool_changed = Signal()
    tool_done = Signal()  # a tool that is used once has done its job
    hinted = Signal(str)
    menu_wanted = Signal(QPoint)

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent, mouseTracking=True, focusPolicy=Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(240, 140)
        self.setAccessibleName(tr("Map"))
        self.document = document
        self.view = Viewport()
        self.shapes = Shapes(document.project)
        self.ground, self.roads, self.nodes = GroundLayer(), RoadsLayer(), NodesLayer()
        self.labels, self.legend, self.highlight = LabelsLayer(), LegendLayer(), SelectionLayer(document)
        self.layers: list[Layer] = [self.ground, self.roads, self.nodes, self.labels, self.highlight]
        self.layers += [self.legend.reserver, self.legend]
        self.tool = Tool(self)
        self._picture: QImage | None = None
        self._frame: Frame | None = None
        self._fitted = True  # until the user moves the view, it keeps fitting as the window is resized
        self._grab: QPointF | None = None  # where a pan took hold
        self._panned = self._space_down = False
        self.button_down = False  # the left one, on behalf of the tool
        document.changed.connect(self._follow_document)
        document.replaced.connect(self._start_afresh)
        document.selection_changed.connect(self.update)

    # What is shown

    def add_layer(self, layer: Layer) -> None:
        if layer not in self.layers:
            self.layers.append(layer)
        self.redraw()

    def remove_layer(self, layer: Layer) -> None:
        if layer in self.layers:
            self.layers.remove(layer)
        self.redraw()

    @property
    def colouring(self) -> Colouring:
        return self.roads.colouring

    def set_colouring(self, colouring: Colouring) -> None:
        self.roads.colouring = self.nodes.colouring = self.legend.colouring = colouring
        self.redraw()

    def preview(self, project: Project | None) -> None:
        """Show a project that is not yet an edit, as during a drag. None goes back to the document's."""
        project = project or self.document.project
        if project is not self.shapes.project:
            self.shapes = Shapes(project, self.shapes)
            self.redraw()

    @Slot()
    def redraw(self) -> None:
        self._picture = self._frame = None
        self.update()

    def paint_later(self) -> None:
        """Call this before other slow work, so that input is handled between the two."""
        self.setUpdatesEnabled(False)
        QTimer.singleShot(_BREATH_MS, self, lambda: self.setUpdatesEnabled(True))

    def set_tool(self, tool: Tool) -> None:
        self.tool.cancel()
        self.tool = tool
        self.setCursor(tool.cursor)
        self.hinted.emit(tr(tool.hint))
        self.tool_changed.emit()
        self.update()

    # The view

    def set_view(self, view: Viewport) -> None:
        self._fitted = False
        view = replace(view, width=self.width(), height=self.height())
        if view != self.view:
            self.view = view
            self.redraw()
            self.view_changed.emit()

    @Slot()
    def fit(self) -> None:
        points = np.vstack([self.shapes.xy, self.shapes.points, self.ground.extent(self.shapes.project.picture)])
        start = Viewport(0, 0, 20 * self.shapes.project.km_per_unit, self.width(), self.height())
        self.set_view(start.fitting(points))
        self._fitted = True

    def zoom(self, factor: float) -> None:
        self.set_view(self.view.zoomed(factor, QPointF(self.width() / 2, self.height() / 2)))

    def reveal(self, selection: Selection, close_up: bool = False) -> None:
        """Bring these into view if they are not. `close_up` also zooms in until their links can be told apart."""
        nodes, links = (
            numbers_of(selection.nodes, self.shapes.project.nodes),
            numbers_of(selection.links, self.shapes.project.links),
        )
        points = np.vstack([self.shapes.xy[nodes[nodes >= 0]], *map(self.shapes.course, links[links >= 0][:500])])
        pixels = self.view.to_screen(points)
        closer = max(60 / max(self.frame().spacing, 0.1), 1) if close_up else 1
        if len(points) and (closer > 1 or (pixels < 0).any() or (pixels > (self.width(), self.height())).any()):
            wanted = replace(self.view, scale=self.view.scale * closer)
            fitting = wanted.fitting(points, margin=50)
            self.set_view(replace(fitting, scale=min(fitting.scale, wanted.scale)))

    # Picking

    def nodes_at(self, pixel: QPointF) -> list[str]:
        """Nearest first."""
        near = self.shapes.nodes_near(self.view.point(pixel), _NODE_REACH / self.view.scale)
        return [self.shapes.project.nodes.rows[node].id for node in near]

    def links_at(self, pixel: QPointF) -> list[str]:
        near = self.shapes.links_near(self.view.point(pixel), _LINK_REACH / self.view.scale)
        return [self.shapes.project.links.rows[link].id for link in near]

    def node_pixel(self, id: str) -> QPointF:
        return self.view.pixel(tuple(self.shapes.xy[self.shapes.project.nodes.positions[id]]))

    def snapped(self, pixel: QPointF) -> Point:
        """The point under a pixel, on the grid if that is shown."""
        x, y = self.view.point(pixel)
        if not self.ground.show_grid:
            return self.view.rounded((x, y))
        step = grid_step(self.view, self.document.project.km_per_unit)
        return float(f"{round(x / step) * step:.12g}"), float(f"{round(y / step) * step:.12g}")

    # Painting

    def frame(self) -> Frame:
        if self._frame is None:
            self._frame = Frame(self.view, self.shapes, theme())
        return self._frame

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        if self._picture is None or self._picture.devicePixelRatio() != ratio:
            self._picture = QImage(self.size() * ratio, QImage.Format.Format_RGB32)
            self._picture.setDevicePixelRatio(ratio)
            with QPainter(self._picture) as painter:
                self._paint_layers(painter, live=False)
        with QPainter(self) as painter:
            painter.drawImage(0, 0, self._picture)
            self._paint_layers(painter, live=True)
            self.tool.paint(painter, self.frame())

    def _paint_layers(self, painter: QPainter, live: bool) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self.font())
        frame = self.frame()
        for layer in sorted(self.layers, key=lambda layer: layer.height):
            if layer.visible and layer.live == live:
                painter.save()
                try:
                    layer.paint(painter, frame)
                finally:
                    painter.restore()

    # Events

    @Slot()
    def _follow_document(self) -> None:
        self.tool.project_changed()
        self._fitted = self._fitted and self.document.project.nodes is self.shapes.project.nodes
        self.preview(None)

    @Slot()
    def _start_afresh(self) -> None:
        self.set_colouring(Colouring())
        self.fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitted:
            self.fit()
        else:
            self.set_view(self.view)

    def changeEvent(self, event: QEvent) -> None:
        if theme_changed(event) or event.type() == QEvent.Type.FontChange:
            self.redraw()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tip(self.describe(QPointF(event.pos()))), self)
            return True
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self.set_view(self.view.zoomed(1 + event.value(), event.position()))
            return True
        return super().event(event)

    def describe(self, pixel: QPointF) -> str:
        project = self.shapes.project
        if nodes := self.nodes_at(pixel):
            node = project.nodes[nodes[0]]
            lines = [tr("Node {id}", id=node.id), node.name]
            lines += [tr("{count:,.0f} people", count=node.population) * bool(node.population)]
            lines += [self.colouring.describe("node", project.nodes.positions[node.id], project)]
        elif links := self.links_at(pixel):
            link = project.links[links[0]]
            lines = [tr("Link {id}", id=link.id), link.name, tr("{length:,.2f} km", length=length_km(project, link))]
            lines += [self.colouring.describe("link", project.links.positions[link.id], project)]
        else:
            lines = []
        return "\n".join(filter(None, lines))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.set_view(self.view.zoomed(_ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setFocus()
        if event.button() != Qt.MouseButton.LeftButton or self._space_down or self.tool.pans:
            self._grab, self._panned = event.position(), False
        else:
            self.button_down = True
            self.tool.press(event)
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grab is None:
            self.tool.move(event)
        elif self._panned or (event.position() - self._grab).manhattanLength() > DRAG_PIXELS:
            self.set_view(self.view.panned(event.position() - self._grab))
            self._grab, self._panned = event.position(), True

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.button_down:
            self.button_down = False
            self.tool.release(event)
        elif self._grab is not None:
            self._grab = None
            if event.button() == Qt.MouseButton.RightButton and not self._panned and not self.tool.cancel():
                self.menu_wanted.emit(event.position().toPoint())
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and not (self._space_down or self.tool.pans):
            self.button_down = True
            self.tool.double_click(event)
            self.update()
        else:
            self.mousePressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        # The right button also pans, so its menu waits for the release.
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            self.menu_wanted.emit(QPoint(-1, -1))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            if not self.tool.cancel():
                self.document.select()
                event.ignore()
        elif not self.tool.key(event):
            self._space_down |= event.key() == Qt.Key.Key_Space
            if step := ARROWS.get(event.key()):
                self.set_view(self.view.panned(QPointF(-60 * step[0], 60 * step[1])))
            else:
                event.ignore()
        self.update()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        self._space_down &= event.key() != Qt.Key.Key_Space or event.isAutoRepeat()

    def focusOutEvent(self, event: QEvent) -> None:
        self._space_down = False
