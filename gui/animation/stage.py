"""A restoration on a canvas: as a layer of the main one, or on a canvas of its own where nothing can be edited."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Slot
from PySide6.QtGui import QFont, QPainter

from analysis.restoration.layout import CLOSED
from analysis.text import tr
from gui.animation.painter import Look, MapPainter, fitted
from gui.animation.scene import Scene
from gui.canvas.layer import SELECTION, Frame, Layer
from gui.canvas.tools.tool import PanTool
from gui.canvas.view import Canvas
from gui.document import Document
from gui.theme import theme
from projects import Project

_SITE_REACH = 12  # pixels


class SceneLayer(Layer):
    """Covers the map with a frame, for as long as the map shows the network that was restored."""

    height = SELECTION - 1
    live = True

    def __init__(self, project: Project, scene: Scene) -> None:
        self.scene, self.size, self.legend = scene, 1.0, True
        self.painter = MapPainter(project, scene.history.case)

    def show_day(self, day: float) -> None:
        self.scene = replace(self.scene, day=day)

    def look(self, frame: Frame, font: QFont, ratio: float) -> Look:
        return Look(frame.view, frame.theme, font.toString(), ratio, self.size, self.legend)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        own = self.painter.shapes.project
        if frame.project.nodes is own.nodes and frame.project.links is own.links:
            image = self.painter.render(
                self.scene, self.look(frame, painter.font(), painter.device().devicePixelRatioF())
            )
            painter.drawImage(QRectF(0, 0, frame.view.width, frame.view.height), image)

    def site_at(self, frame: Frame, pixel: QPointF) -> int:
        """The nearest site that is shown, or -1. A closure's sign is larger and lies on top."""
        level = self.scene.site_level
        gap = np.hypot(*(frame.view.to_screen(self.painter.marks.site_points) - pixel.toTuple()).T) / self.size
        gap = np.where(level == CLOSED, gap * 0.5, np.where(level > 0, gap, np.inf))
        if not len(gap):
            return -1
        site = int(np.argmin(gap))
        return site if gap[site] <= _SITE_REACH * (0.6 if level[site] == CLOSED else 1) else -1

    def describe(self, frame: Frame, pixel: QPointF) -> str:
        if (site := self.site_at(frame, pixel)) < 0:
            return ""
        needed, done = self.scene.work
        words = {"site": self.scene.history.case.site_name(site), "days": needed[site] - done[site]}
        if self.scene.site_level[site] == CLOSED:
            return tr("Closed at {site}. Crew-days to clear: {days:.1f}.", **words)
        return tr("One lane at {site}. Crew-days to repair: {days:.1f}.", **words)


class Stage(Canvas):
    def __init__(self, project: Project, scene: Scene) -> None:
        document = Document(project)
        super().__init__(document)
        document.setParent(self)
        self.layer = SceneLayer(project, scene)
        self.layers = [self.layer]
        self.setFont(QFont(self.font().family(), self.font().pointSize()))  # `set_size` enlarges it, not the parent
        self.set_tool(PanTool(self))

    def show_scene(self, scene: Scene) -> None:
        self.layer.scene = scene
        self.update()

    def show_day(self, day: float) -> None:
        self.layer.show_day(day)
        self.update()

    def toggle_legend(self) -> None:
        self.layer.legend = not self.layer.legend
        self.update()

    def set_size(self, size: float) -> None:
        """Of all type and symbols."""
        self.layer.size = size
        self.fit()
        self.update()

    @Slot()
    def fit(self) -> None:
        self.set_view(fitted(self.shapes, self.width(), self.height(), self.layer.size))
        self._fitted = True

    def follow(self, other: "Stage") -> None:
        """Look where another stage looks, and go on fitting the window if this one did."""
        self.view = replace(other.view, width=self.width(), height=self.height())
        self.redraw()

    def site_at(self, pixel: QPointF) -> int:
        return self.layer.site_at(self.frame(), pixel)

    def site_pixel(self, site: int) -> QPointF:
        return self.view.pixel(tuple(self.layer.painter.marks.site_points[site]))

    def crew_pixels(self) -> np.ndarray:
        look = Look(self.view, theme(), "", size=self.layer.size)
        return self.layer.painter.crew_pixels(self.layer.scene, look)

    def describe(self, pixel: QPointF) -> str:
        return self.layer.describe(self.frame(), pixel) or super().describe(pixel)
