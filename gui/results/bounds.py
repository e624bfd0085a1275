"""The bounds tab: its bounds and curves are for all trips, or for the pair whose two nodes are selected."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import Slot

from analysis.bounds.measures import slowness_warning
from analysis.study import Study
from analysis.text import tr
from gui.canvas.colouring import Colouring
from gui.forms import Choice
from gui.results.tab import StudyTab
from gui.widgets import Banner, tip

if TYPE_CHECKING:
    from gui.window import Window

_PAIRS_DRAWN = 50  # more lines than this hide the roads


class BoundsTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self._turned = False  # to the bounds, during this run
        self._offered: list[int | None] = []
        self.subject = Choice()
        self.subject.setToolTip(
            tip(tr("Select two nodes, or click a pair, to see the bounds and curves of that pair."))
        )
        self.subject.hide()
        self.slowness = Banner()
        self.extras.addWidget(self.slowness)
        self.extras.addWidget(self.subject)
        self.subject.activated.connect(self._show_subject)
        self.document.selection_changed.connect(self._follow_selection)
        self.document.selection_changed.connect(self.update_map)

    @Slot()
    def refresh(self) -> None:
        super().refresh()
        project = self.document.project
        self.slowness.say(slowness_warning(len(project.links), len(project.demand)))

    def colouring(self) -> Colouring:
        """The gravest pairs: of the selected node if there is just one, and else of all."""
        colouring = super().colouring()
        if not self.result or not colouring.layers:
            return colouring
        table, layer, selected = self.result.tables["pairs"], colouring.layers[0], self.document.selection.nodes
        origin, destination, values = table["origin"], table["destination"], table[layer.measure.name]
        rows = np.argsort(values if layer.measure.colours == "low is bad" else -values, kind="stable")
        if len(selected) == 1:
            own = rows[np.isin(origin[rows], list(selected)) | np.isin(destination[rows], list(selected))]
            rows = own if len(own) else rows
        rows = rows[:_PAIRS_DRAWN]
        layer = replace(layer, ids=list(origin[rows]), other_ids=list(destination[rows]), values=values[rows])
        return Colouring([layer], colouring.closed)

    def result_shown(self) -> None:
        self._follow_selection()
        if self.running and self.result and not self._turned and self.pages.currentWidget() is self.pages.summary:
            self.pages.turn_to(tr("Bounds"))
        self._turned = self.running

    @Slot()
    def _follow_selection(self) -> None:
        offered: list[int | None] = [None, *self._selected_pairs()]
        self.subject.setVisible(bool(self.result))
        if not self.result:
            return
        index = self.subject.currentIndex() if offered == self._offered else min(1, len(offered) - 1)
        self._offered = offered
        self.subject.clear()
        self.subject.addItems([tr("Charts: {subject}", subject=self.result.details.subject(pair)) for pair in offered])
        self.subject.setCurrentIndex(index)
        self._show_subject()

    def _selected_pairs(self) -> list[int]:
        """Both directions between the two selected nodes, the less reliable first."""
        selected = self.document.selection.nodes
        if not self.result or len(selected) != 2:
            return []
        table = self.result.tables["pairs"]
        rows = np.flatnonzero(np.isin(table["origin"], list(selected)) & np.isin(table["destination"], list(selected)))
        return sorted(rows.tolist(), key=lambda row: table["estimate"][row])

    @Slot()
    def _show_subject(self) -> None:
        from analysis.bounds.curves import closing_chart, limit_chart

        if not self.result:
            return
        shown, details, pair = self.result, self.result.details, self._offered[self.subject.currentIndex()]
        if pair is not None:
            charts = [closing_chart(details, pair), *(limit_chart(details, limit, pair) for limit in details.steps)]
            own = {chart.name: chart for chart in charts}
            shown = replace(shown, charts=[own.get(chart.name, chart) for chart in shown.charts])
        self.pages.show_result(shown, self.study)


TAB = BoundsTab
