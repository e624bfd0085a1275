"""The comparison's tab: any of its earthquakes can be watched under two strategies."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtWidgets import QComboBox, QSpinBox

from analysis import Progress
from analysis.restoration.strategies import RULES, label_of
from analysis.study import Study
from analysis.text import tr
from gui.jobs import run_modal
from gui.results.tab import StudyTab
from gui.widgets import button, column, holder, label, row

if TYPE_CHECKING:
    from analysis.restoration.history import History
    from gui.window import Window


class CompareTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self.earthquake = QSpinBox(minimum=1)
        self.sides = QComboBox(), QComboBox()
        self.earthquake.setAccessibleName(tr("Earthquake"))
        for side in self.sides:
            side.setAccessibleName(tr("Strategy"))
            side.addItems([label_of(rule) for rule in RULES])
        self.watch_button = button(tr("Play side by side"), self.watch, "play")
        advice = tr(
            "Watch two strategies restore one of these earthquakes. The best and the worst are chosen at first."
        )
        choices = row(label(tr("Earthquake"), wrap=False), self.earthquake, *self.sides, self.watch_button, None)
        self.pages.add(holder(column(label(advice), choices, None, margin=8)), tr("Watch"))

    def result_shown(self) -> None:
        if self.result:
            self.earthquake.setMaximum(self.result.summary["scenarios"])
            wins, behind = (self.result.tables["strategies"][name] for name in ("wins", "behind"))
            order = np.lexsort((-wins, np.nan_to_num(behind)))
            for side, rule in zip(self.sides, order[[0, -1]], strict=True):
                side.setCurrentIndex(int(rule))

    def watch(self) -> None:
        from analysis.restoration.comparison import replay
        from gui.animation.theatre import Theatre

        if not self.result or not (source := self.source):
            return
        settings = self.study.settings.of(**self.result.settings)
        number, rules = self.earthquake.value() - 1, [side.currentIndex() + 1 for side in self.sides]

        def work(progress: Progress) -> list[History]:
            return replay(source.network(), settings, number, rules, progress)

        if histories := run_modal(self, tr("Restoring"), work):
            Theatre(self.main_window, source, histories).show()


TAB = CompareTab
