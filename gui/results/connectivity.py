"""The connectivity tab: a threshold to drag on the dendrogram, and single earthquakes to step through."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import Slot
from PySide6.QtWidgets import QSpinBox, QWidget

from analysis.connectivity.earthquakes import earthquake
from analysis.connectivity.measures import CLUSTER, PEOPLE_CUT_OFF
from analysis.layers import MapLayer
from analysis.study import Study
from analysis.text import listing, mark, tr
from gui.canvas.colouring import Colouring
from gui.results.tab import StudyTab
from gui.widgets import button, column, label, row

if TYPE_CHECKING:
    from gui.window import Window

_REGION = replace(CLUSTER, name="region", label=mark("Region"))
_MOST_LISTED = 5


class Stepper(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.number = QSpinBox(minimum=1, maximum=10**6)
        self.previous = button(tr("Previous"), self.number.stepDown, "skip-previous")
        self.next = button(tr("Next"), self.number.stepUp, "skip-next")
        self.headline, self.story = label(bold=True), label()
        bar = row(self.previous, label(tr("Earthquake"), wrap=False), self.number, self.next, None)
        advice = label(
            tr("Each is one random outcome from the same safeties. The map shows its closed links and regions."),
            faint=True,
        )
        self.setLayout(column(bar, self.headline, self.story, None, advice, margin=8))


class ConnectivityTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self.stepper = Stepper()
        self.pages.add(self.stepper, tr("One earthquake"))
        self._layer_before: str | None = None  # to go back to after the single earthquakes
        self.layer_choice.setPlaceholderText(tr("One earthquake"))
        self.stepper.number.valueChanged.connect(self._follow_stepper)
        self.pages.turned.connect(self._follow_stepper)
        self.pages.view_made.connect(self._watch)
        self.pages.turned.connect(self._follow_dendrogram)

    def result_shown(self) -> None:
        self._follow_stepper()

    def colouring(self) -> Colouring:
        if not self.result or self.pages.currentWidget() is not self.stepper:
            return super().colouring()
        network, graph = self.result.details.network, self.result.details.graph
        quake = earthquake(graph, self.result.settings.get("seed", 1), self.stepper.number.value())
        regions = int(quake.region.max())
        headline = tr(
            "Closed links: {closed:,} of {links:,}. Regions: {regions:,}.",
            closed=quake.failed.sum(),
            links=network.link_count,
            regions=regions,
        )
        if graph.facility.any():
            headline += " " + tr(
                "People who can reach no facility: {people}.", people=PEOPLE_CUT_OFF.show(quake.people_cut_off)
            )
        self.stepper.headline.setText(headline)
        lines = [
            tr(
                "Region {number}: {towns}",
                number=region,
                towns=listing([network.node_labels[n] for n in np.flatnonzero(quake.region == region)], 8),
            )
            for region in range(1, min(regions, _MOST_LISTED) + 1)
        ]
        self.stepper.story.setText("\n".join(lines + ["…"] * (regions > _MOST_LISTED)))
        if self.layer_choice.currentIndex() >= 0:
            return super().colouring()
        layer = MapLayer("regions", _REGION, "node", network.node_ids, quake.region.astype(float))
        return Colouring([layer], [network.link_ids[link] for link in np.flatnonzero(quake.failed)])

    @Slot()
    def _follow_stepper(self) -> None:
        """The map's chooser names no layer while the map shows a single earthquake."""
        choice = self.layer_choice
        if self.pages.currentWidget() is self.stepper:
            if choice.currentIndex() >= 0:
                self._layer_before = choice.currentData()
            choice.setCurrentIndex(-1)
        elif choice.currentIndex() < 0:
            choice.setCurrentIndex(max(choice.findData(self._layer_before), 0))
        self.update_map()

    @Slot(object)
    def _watch(self, view: Any) -> None:
        if hasattr(view, "threshold_moved"):
            view.threshold_moved.connect(self._cut_at)

    @Slot()
    def _follow_dendrogram(self) -> None:
        if any(chart.name == "dendrogram" for chart in self.pages.shown_charts()):
            self.show_layer("clusters.cluster")

    @Slot(float, bool)
    def _cut_at(self, threshold: float, final: bool) -> None:
        """Cutting the dendrogram elsewhere needs no new run, so the result is as up to date as it was."""
        from analysis.connectivity.presentation import with_threshold

        if not self.result or not self.source:
            return
        result = with_threshold(self.result, threshold)
        if final:
            self.source = self.with_settings(self.source, threshold=threshold)
            self.set_setting("threshold", threshold)
        self.show_result(result, self.source)
        self.show_layer("clusters.cluster")


TAB = ConnectivityTab
