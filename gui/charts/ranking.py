"""A ranking, as a list of bars that scrolls and selects like any other list."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Slot
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QAbstractItemView, QFrame, QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from analysis.charts import Ranking
from analysis.result import show_interval
from analysis.text import tr
from gui.canvas.painting import pen, tinted
from gui.charts.view import ChartView
from gui.document import Selection
from gui.sheet import Index
from gui.theme import theme
from gui.widgets import tip
from resources.palette import GROUPS

if TYPE_CHECKING:
    from gui.window import Window


class RankingView(ChartView):
    chart: Ranking

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self.list = QListWidget()
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setUniformItemSizes(True)
        self.list.setMinimumHeight(50)
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._bars = _Bars(self.list)
        self.list.setItemDelegate(self._bars)
        self.list.itemSelectionChanged.connect(self._pick)
        self.body.addWidget(self.list)

    def draw(self) -> None:
        chart, position = self.chart, self.list.verticalScrollBar().value()
        self.list.blockSignals(True)
        self.list.clear()
        self._bars.measure_up(chart, self.list)
        self.list.addItems(list(chart.labels))
        for row, name in enumerate(chart.labels):
            self.list.item(row).setToolTip(tip(f"{name}\n{chart.measure.heading}: {self._bars.texts[row]}"))
        self.list.blockSignals(False)
        self.list.doItemsLayout()
        self.list.verticalScrollBar().setValue(position)

    @Slot()
    def show_selection(self) -> None:
        if not self.chart or not self.chart.refers or self._picked() == self.document.selection:
            return
        selected = self.document.selection.nodes if self.chart.refers == "node" else self.document.selection.links
        self.list.blockSignals(True)
        for row, ids in enumerate(self.chart.ids):
            self.list.item(row).setSelected(selected.issuperset(ids))
        self.list.blockSignals(False)
        for item in self.list.selectedItems()[:1]:
            self.list.scrollToItem(item)

    def _picked(self) -> Selection:
        ids = [id for index in self.list.selectedIndexes() for id in self.chart.ids[index.row()]]
        return Selection.of(ids) if self.chart.refers == "node" else Selection.of(links=ids)

    @Slot()
    def _pick(self) -> None:
        if self.chart.refers:
            self.pick(self._picked())


class _Bars(QStyledItemDelegate):
    def measure_up(self, chart: Ranking, view: QListWidget) -> None:
        self._chart, measure = chart, chart.measure
        self.texts = [f"{measure.show(value)} {tr(measure.unit)}".strip() for value in chart.values]
        if chart.low is not None and chart.high is not None:
            intervals = (show_interval(measure, *limits) for limits in zip(chart.low, chart.high, strict=True))
            self.texts = [f"{text} ({interval})" for text, interval in zip(self.texts, intervals, strict=True)]
        every = np.concatenate([[0], *(v for v in (chart.values, chart.low, chart.high) if v is not None)])
        every = every[np.isfinite(every)]
        self._low, self._span = every.min(), np.ptp(every) or 1
        advance = view.fontMetrics().horizontalAdvance
        self._name_width, self._text_width = (max(map(advance, t), default=0) + 10 for t in (chart.labels, self.texts))

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(50, option.fontMetrics.height() + 4)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        chart, row, box = self._chart, index.row(), QRectF(option.rect)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, tinted(theme().accent, 60))
        names = min(self._name_width, max(box.width() * 0.3, box.width() - self._text_width - 60))
        room = max(box.width() - names - self._text_width, 0)

        def x(value: float) -> float:
            return box.x() + names + room * (np.nan_to_num(value, posinf=0, neginf=0) - self._low) / self._span

        painter.fillRect(
            QRectF(QPointF(x(0), box.top() + 3), QPointF(x(chart.values[row]), box.bottom() - 3)).normalized(),
            QColor(GROUPS[0]),
        )
        painter.setPen(pen(theme().ink))
        if chart.low is not None and chart.high is not None:
            painter.drawLine(
                QPointF(x(chart.low[row]), box.center().y()), QPointF(x(chart.high[row]), box.center().y())
            )
        name = option.fontMetrics.elidedText(chart.labels[row], Qt.TextElideMode.ElideRight, int(names) - 6)
        painter.drawText(box.adjusted(2, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, name)
        painter.drawText(
            box.adjusted(0, 0, -4, 0), Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, self.texts[row]
        )
