"""A dendrogram whose threshold can be dragged. A click on a branch selects the places under it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QMetaMethod, Qt, Signal, Slot

from analysis.charts import Dendrogram
from analysis.connectivity.clusters import clusters_at, leaf_order
from analysis.layers import group_colour
from analysis.text import tr
from gui.charts.view import ChartView, MeasureAxis, NameAxis, clear, plot_widget
from gui.document import Selection
from gui.theme import theme

if TYPE_CHECKING:
    from gui.window import Window


class DendrogramView(ChartView):
    """The line can be dragged once something is connected to `threshold_moved`."""

    threshold_moved = Signal(float, bool)  # and whether the drag has ended
    chart: Dendrogram

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._names, self._height = NameAxis("bottom"), MeasureAxis("left")
        self.widget = plot_widget(self._names, self._height)
        self.widget.setMouseEnabled(y=False)
        self.body.addWidget(self.widget)
        self.line = pg.InfiniteLine(angle=0, bounds=(0, 1))
        self.line.setZValue(10)
        self.line.sigDragged.connect(lambda: self._announce(False))
        self.line.sigPositionChangeFinished.connect(lambda: self._announce(True))
        self._marks = pg.ScatterPlotItem(size=11, pen=pg.mkPen(None))
        self._branches: list[Any] = []
        self._linkage: object = None
        self._look: object = None
        self.widget.scene().sigMouseClicked.connect(self._click)

    def connectNotify(self, signal: QMetaMethod) -> None:
        if signal == QMetaMethod.fromSignal(self.threshold_moved):
            self.line.setMovable(True)
            self.line.setCursor(Qt.CursorShape.SizeVerCursor)

    def draw(self) -> None:
        chart = self.chart
        if chart.linkage is not self._linkage or theme() is not self._look:
            self._lay_out()
        count, cluster = len(chart.ids), clusters_at(chart.linkage, chart.threshold)
        colours = [group_colour(number) for number in cluster]
        strokes: dict[str, list[tuple[float, float]]] = {}
        for step, (a, b, height, _) in enumerate(chart.linkage.tolist()):
            below = cluster[self._leaf_under[int(a)]] == cluster[self._leaf_under[int(b)]]
            colours.append(colours[int(a)] if below else theme().faint)
            for child in (int(a), int(b)):
                foot, corner = (self._x[child], self._y[child]), (self._x[child], height)
                strokes.setdefault(colours[child], []).extend((foot, corner))
                strokes.setdefault(colours[-1], []).extend((corner, (self._x[count + step], height)))
        for branch in self._branches:
            self.widget.removeItem(branch)
        width = 2 if count <= 100 else 1
        self._branches = [
            pg.PlotCurveItem(*np.array(points).T, connect="pairs", pen=pg.mkPen(colour, width=width))
            for colour, points in strokes.items()
        ]
        for branch in self._branches:
            self.widget.addItem(branch)
        if not self.line.moving:
            self.line.setValue(chart.threshold)
        cut = tr("Clusters at {value}: {count:,}.", value=chart.measure.show(chart.threshold), count=cluster.max())
        self.say(" ".join(filter(None, (cut, chart.note))))

    def _lay_out(self) -> None:
        chart = self.chart
        self._linkage, self._look = chart.linkage, theme()
        count, leaves = len(chart.ids), leaf_order(chart.linkage)
        self._x = np.argsort(leaves).astype(float).tolist()
        self._y = [0.0] * count + chart.linkage[:, 2].tolist()
        self._leaf_under = list(range(count))
        for a, b in chart.linkage[:, :2].astype(int).tolist():
            self._x.append((self._x[a] + self._x[b]) / 2)
            self._leaf_under.append(self._leaf_under[a])
        clear(self.widget)
        self._branches = []
        self._names.show_names([chart.labels[leaf] for leaf in leaves])
        self._height.measure = chart.measure
        self.title.setText(chart.title)
        self.line.setPen(theme().error, width=2, style=Qt.PenStyle.DashLine)
        self.line.setHoverPen(theme().error, width=4)
        self.widget.addItem(self.line)
        self.widget.addItem(self._marks)
        top = max(*self._y, chart.threshold) * 1.08 or 1
        self.line.setBounds((0, min(top, 1)))
        self.widget.setLimits(xMin=-0.7, xMax=count - 0.3, minXRange=1)
        self.widget.setRange(xRange=(-0.7, count - 0.3), yRange=(0, top), padding=0)

    @Slot()
    def show_selection(self) -> None:
        chosen = [self._x[leaf] for leaf, id in enumerate(self.chart.ids) if id in self.document.selection.nodes]
        self._marks.setData(chosen, [0] * len(chosen), brush=theme().accent)

    def _announce(self, final: bool) -> None:
        self.threshold_moved.emit(float(f"{self.line.value():.3g}"), final)

    def _click(self, event: Any) -> None:
        chart, point = self.chart, self.widget.getViewBox().mapSceneToView(event.scenePos())
        cluster = clusters_at(chart.linkage, point.y())
        leaf = int(np.argmin(np.abs(np.array(self._x[: len(chart.ids)]) - point.x())))
        self.pick(Selection.of(id for id, number in zip(chart.ids, cluster, strict=True) if number == cluster[leaf]))
