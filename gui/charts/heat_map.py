"""A table of nodes against nodes, in colour. A click on a cell selects its two nodes."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Slot
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel

from analysis.charts import HeatMap
from analysis.layers import classify
from analysis.text import tr
from gui.charts.view import ChartView, NameAxis, clear, plot_widget
from gui.document import Selection
from gui.theme import theme
from gui.widgets import row

if TYPE_CHECKING:
    from gui.window import Window

_MOST_MARKED = 12


class HeatMapView(ChartView):
    chart: HeatMap

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._axes = NameAxis("bottom"), NameAxis("left")
        self.widget = plot_widget(*self._axes)
        self.widget.invertY(True)
        self.legend = QLabel(textFormat=Qt.TextFormat.RichText)
        self.body.addLayout(row(self.widget, self.legend, grow=self.widget))
        self._marks = pg.PlotCurveItem(connect="finite")
        self.widget.scene().sigMouseMoved.connect(self._hover)
        self.widget.scene().sigMouseClicked.connect(self._click)

    def draw(self) -> None:
        chart, count = self.chart, len(self.chart.ids)
        clear(self.widget)
        values = np.where(np.eye(count, dtype=bool), np.nan, chart.values)
        classes = classify(values.ravel(), chart.measure)
        colours = np.array([QColor(colour).getRgb() for colour in (*classes.colours, theme().grid)], np.uint8)
        image = pg.ImageItem(colours[classes.index].reshape(count, count, 4), axisOrder="row-major", levels=(0, 255))
        image.setRect(QRectF(-0.5, -0.5, count, count))
        self.widget.addItem(image)
        self._marks.setPen(theme().ink, width=2)
        self.widget.addItem(self._marks, ignoreBounds=True)
        edge = count - 0.5
        self.widget.setLimits(xMin=-0.5, xMax=edge, yMin=-0.5, yMax=edge, minXRange=1, minYRange=1)
        self.widget.setRange(xRange=(-0.5, edge), yRange=(-0.5, edge), padding=0)
        for axis in self._axes:
            axis.show_names(chart.labels)
        self.legend.setText(
            "<br>".join(f"<span style='color:{colour}'>■</span> {escape(text)}" for colour, text in classes.legend)
        )
        self.say(tr("Point at a cell to read it, click to see the pair on the map, and scroll to zoom."))

    @Slot()
    def show_selection(self) -> None:
        chosen = [n for n, id in enumerate(self.chart.ids) if id in self.document.selection.nodes][:_MOST_MARKED]
        last = len(self.chart.ids) - 1
        boxes = (
            [(0, n, last, n) for n in chosen]
            if len(chosen) == 1
            else [(a, b, a, b) for a in chosen for b in chosen if a != b]
        )
        corners = [
            point
            for left, top, right, bottom in np.array(boxes, float).reshape(-1, 4) + np.array([-0.5, -0.5, 0.5, 0.5])
            for point in ((left, top), (right, top), (right, bottom), (left, bottom), (left, top), (np.nan, np.nan))
        ]
        self._marks.setData(*np.array(corners).reshape(-1, 2).T, connect="finite")

    def _cell(self, at: QPointF) -> tuple[int, int] | None:
        box = self.widget.getViewBox()
        if not box.sceneBoundingRect().contains(at):
            return None
        point, last = box.mapSceneToView(at), len(self.chart.ids) - 1
        return min(max(round(point.y()), 0), last), min(max(round(point.x()), 0), last)

    def _hover(self, at: QPointF) -> None:
        if cell := self._cell(at):
            chart, (a, b) = self.chart, cell
            self.say(
                tr(
                    "{a} and {b}: {value}",
                    a=chart.labels[a],
                    b=chart.labels[b],
                    value=chart.measure.show(chart.values[a, b]),
                )
            )

    def _click(self, event: Any) -> None:
        if cell := self._cell(event.scenePos()):
            self.pick(Selection.of(self.chart.ids[n] for n in cell))
