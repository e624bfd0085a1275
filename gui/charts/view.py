"""What the chart views share: a title, a note, themed axes, and the selection."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QEvent, QRectF, Qt, Slot  # before pyqtgraph, which then uses this Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPalette
from PySide6.QtWidgets import QWidget

import pyqtgraph as pg  # isort: skip

from analysis.result import Measure
from gui.document import Selection
from gui.theme import theme
from gui.widgets import column, label, theme_changed

if TYPE_CHECKING:
    from gui.window import Window

# The limit drops a drag's last move, which leaves a dragged line short of the pointer.
pg.setConfigOption("mouseRateLimit", 0)


class ChartView(QWidget):
    chart: Any = None

    def __init__(self, window: Window) -> None:
        super().__init__(autoFillBackground=True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.document, self._canvas = window.document, window.canvas
        self.title, self.note = label(bold=True), label(faint=True)
        self.body = column()
        layout = column(self.title, self.body, self.note, margin=4)
        layout.setSpacing(1)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.document.selection_changed.connect(self.show_selection)

    def show_chart(self, chart: Any) -> None:
        self.chart = chart
        self.title.setText(chart.title)
        self.say(chart.note)
        self.draw()
        self.show_selection()

    def say(self, note: str) -> None:
        self.note.setText(note)
        self.note.setVisible(bool(note))

    def draw(self) -> None:
        raise NotImplementedError

    @Slot()
    def show_selection(self) -> None:
        pass

    def pick(self, selection: Selection) -> None:
        self.document.select(selection.nodes, selection.links)
        self._canvas.reveal(selection)

    def changeEvent(self, event: QEvent) -> None:
        if theme_changed(event) and self.chart:
            self.show_chart(self.chart)


class MeasureAxis(pg.AxisItem):
    """Ticks as the measure is written elsewhere: shares in per cent, counts whole."""

    measure: Measure | None = None

    def show_measure(self, measure: Measure) -> None:
        self.measure = measure
        self.enableAutoSIPrefix(False)
        self.setLabel(escape(measure.heading), color=theme().faint)

    def tickSpacing(self, minVal: float, maxVal: float, size: float) -> list[tuple[float, float]]:
        levels = super().tickSpacing(minVal, maxVal, size)[:2]
        if self.logMode or (self.measure and self.measure.style == "count"):
            return [level for level in levels if level[0] >= 1 and level[0] == int(level[0])] or [(1, 0)]
        return levels

    def tickValues(self, minVal: float, maxVal: float, size: float) -> Any:
        levels = super().tickValues(minVal, maxVal, size)
        return levels[:1] if self.logMode and abs(maxVal - minVal) > 1.5 else levels

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        numbers = [10.0**value if self.logMode else round(value, 12) + 0.0 for value in values]
        if self.measure and self.measure.style == "share":
            return [f"{number * 100:.6g}%" for number in numbers]
        return [
            f"{number:,.0f}" if 1000 <= abs(number) < 1e12 and number == round(number, 0) else f"{number:.6g}"
            for number in numbers
        ]


class NameAxis(pg.AxisItem):
    """A name at each whole number, thinned out and slanted as far as is needed to keep them apart."""

    _LONGEST = 110  # pixels

    def __init__(self, orientation: str) -> None:
        super().__init__(orientation)
        self.setStyle(showValues=False, tickLength=0)
        self._names: Sequence[str] = ()

    def show_names(self, names: Sequence[str]) -> None:
        self._names = names
        self._make_room()
        self.update()

    def resizeEvent(self, ev: Any = None) -> None:
        super().resizeEvent(ev)
        if getattr(self, "_names", ()):
            self._make_room()

    def _metrics(self) -> tuple[int, int, bool]:
        """The widest name, the height of one, and whether they are slanted."""
        metrics = QFontMetrics(self.font())
        widest = min(max(map(metrics.horizontalAdvance, self._names), default=0), self._LONGEST)
        slanted = self.orientation == "bottom" and widest > 30 and (widest + 6) * len(self._names) > self.width()
        return widest, metrics.height(), slanted

    def _make_room(self) -> None:
        widest, height, slanted = self._metrics()
        if self.orientation == "left":
            self.setWidth(widest + 8)
        else:
            self.setHeight(height + 4 + slanted * widest * 0.5)

    def boundingRect(self) -> QRectF:
        return super().boundingRect().adjusted(-self._LONGEST, 0, 20, 0)

    def paint(self, painter: QPainter, *_: Any) -> None:
        low, high = self.range
        if not self._names or low == high:
            return
        widest, height, slanted = self._metrics()
        across = self.orientation == "bottom"
        pitch = (self.width() if across else self.height()) / abs(high - low)
        needed = (height * 1.5 if slanted else widest + 6) if across else height - 3
        painter.setPen(QColor(theme().ink))
        painter.setFont(self.font())
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        for number in range(0, len(self._names), int(needed // max(pitch, 0.01)) + 1):
            if not min(low, high) <= number <= max(low, high):
                continue
            at = (number - min(low, high)) * pitch  # the left axis belongs to a view whose y runs down
            name = painter.fontMetrics().elidedText(self._names[number], Qt.TextElideMode.ElideRight, widest + 2)
            if slanted:
                painter.save()
                painter.translate(at + 3, height / 2)
                painter.rotate(-30)
                painter.drawText(QRectF(-widest - 4, -height / 2, widest + 4, height), right, name)
                painter.restore()
            elif across:
                painter.drawText(QRectF(at - widest, 2, 2 * widest, height), Qt.AlignmentFlag.AlignCenter, name)
            else:
                painter.drawText(QRectF(0, at - height / 2, self.width() - 4, height), right, name)


def plot_widget(bottom: Any, left: Any) -> Any:
    widget = pg.PlotWidget(axisItems={"bottom": bottom, "left": left}, enableMenu=False)
    widget.setMinimumSize(120, 80)
    widget.getPlotItem().layout.setContentsMargins(2, 8, 14, 0)
    widget.setAntialiasing(True)
    widget.hideButtons()
    widget.scene().sigMouseClicked.connect(lambda event: event.double() and widget.autoRange(padding=0.02))
    return widget


def clear(widget: Any) -> None:
    """Empty a plot, and give it the theme's colours."""
    widget.clear()
    widget.setBackground(theme().paper)
    for side in ("bottom", "left"):
        widget.getAxis(side).setPen(theme().muted_road)
        widget.getAxis(side).setTextPen(theme().ink)
