"""The pages of a result: its summary, its charts, its tables, and any that the study's own tab adds."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QWidget

from analysis import Result, Table
from analysis.charts import Chart
from analysis.study import Study
from analysis.text import tr
from gui.results.summary import Summary
from gui.results.tables import Tables

if TYPE_CHECKING:
    from gui.charts.view import ChartView
    from gui.window import Window


class ChartsPage(QWidget):
    """Charts side by side, drawn only when the page is looked at."""

    view_made = Signal(object)

    def __init__(self, window: Window) -> None:
        super().__init__()
        self._window = window
        self.charts: Sequence[Chart] = ()
        self.views: list[ChartView] = []
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)

    def draw(self) -> None:
        from gui.charts import view_for

        if [type(view.chart) for view in self.views] != [type(chart) for chart in self.charts]:
            for view in self.views:
                view.hide()
                view.deleteLater()
            self.views = [view_for(chart, self._window) for chart in self.charts]
            for view in self.views:
                self._row.addWidget(view, 1)
                self.view_made.emit(view)
        for view, chart in zip(self.views, self.charts, strict=True):
            if view.chart is not chart:
                view.show_chart(chart)


class Pages(QTabWidget):
    turned = Signal()  # the user went to another page or table
    view_made = Signal(object)  # a ChartView, for a tab that wants to connect to it

    def __init__(self, window: Window) -> None:
        super().__init__(documentMode=True, usesScrollButtons=True)
        self._window = window
        self.summary, self.tables = Summary(), Tables(window)
        self.chart_pages: dict[str, ChartsPage] = {}
        self._own: dict[QWidget, bool] = {}  # whether each needs a result
        self.addTab(self.summary, tr("Summary"))
        self.addTab(self.tables, tr("Tables"))
        self.setTabVisible(1, False)
        self.tabBar().setExpanding(False)
        self.currentChanged.connect(self._turn)
        self.tables.turned.connect(self.turned)

    def add(self, page: QWidget, title: str, needs_result: bool = True, first: bool = False) -> None:
        """A page of the tab's own, after the charts or, if `first`, before them."""
        self._own[page] = needs_result
        index = self.insertTab(1 if first else self.indexOf(self.tables), page, title)
        page.setProperty("first", first)
        self.setTabVisible(index, not needs_result)

    def turn_to(self, title: str) -> QWidget:
        self.setCurrentIndex([self.tabText(index) for index in range(self.count())].index(title))
        return self.currentWidget()

    def shown_charts(self) -> Sequence[Chart]:
        """An own page can offer its charts for export in an attribute `charts`."""
        return getattr(self.currentWidget(), "charts", ())

    def shown_table(self) -> Table | None:
        return self.tables.table if self.currentWidget() is self.tables else None

    def show_result(self, result: Result | None, study: Study[Any]) -> None:
        by_page: dict[str, list[Chart]] = {}
        for chart in result.charts if result else ():
            by_page.setdefault(chart.page or chart.title, []).append(chart)
        self.blockSignals(True)
        for title in [title for title in self.chart_pages if title not in by_page]:
            gone = self.chart_pages.pop(title)
            if gone is self.currentWidget():
                self.setCurrentIndex(0)
            self.removeTab(self.indexOf(gone))
            gone.deleteLater()
        for place, (title, charts) in enumerate(by_page.items(), 1 + sum(p.property("first") for p in self._own)):
            if title not in self.chart_pages:
                self.chart_pages[title] = ChartsPage(self._window)
                self.chart_pages[title].view_made.connect(self.view_made)
                self.insertTab(place, self.chart_pages[title], title)
            self.chart_pages[title].charts = charts
        for page, needs_result in (*self._own.items(), (self.tables, True)):
            if needs_result and not result and page is self.currentWidget():
                self.setCurrentIndex(0)
            self.setTabVisible(self.indexOf(page), bool(result) or not needs_result)
        self.blockSignals(False)
        self.summary.show_result(result, study)
        self.tables.offer(result.table_list if result else ())
        self._draw()

    @Slot()
    def _turn(self) -> None:
        self._draw()
        self.turned.emit()

    def _draw(self) -> None:
        page = self.currentWidget()
        if isinstance(page, ChartsPage | Tables):
            page.draw()
