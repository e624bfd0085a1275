"""The restoration's tab: it plays on the map, with its curves, Gantt chart and log below."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QSplitter, QWidget

from analysis.charts import Chart
from analysis.restoration.strategies import LABELS
from analysis.study import Study
from analysis.text import tr
from gui import dialogs
from gui.canvas.colouring import Colouring
from gui.results.tab import StudyTab
from gui.theme import icon
from gui.widgets import button, column, row

if TYPE_CHECKING:
    from gui.animation.stage import SceneLayer
    from gui.window import Window


class ReplayPage(QWidget):
    charts: Sequence[Chart] = ()  # for export

    def fill(self) -> None:
        """Only once there is a result, since the simulation's modules are slow to load."""
        from gui.animation.controls import CurvesView, ReplayLog, Transport
        from gui.animation.player import Player

        self.player = Player(self)
        self.transport = Transport(self.player, self)
        self.curves, self.log = CurvesView(self.player), ReplayLog(self.player)
        self.curves.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        splitter = QSplitter(Qt.Orientation.Horizontal)
        splitter.addWidget(self.curves)
        splitter.addWidget(self.log)
        splitter.setSizes([560, 220])
        self.setLayout(column(self.transport, splitter, grow=splitter, margin=1))


class RestoreTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self.layer: SceneLayer | None = None
        self.replay = ReplayPage()
        self.pages.add(self.replay, tr("Replay"), first=True)
        self.beside = QPushButton(tr("Side by side"))
        self.beside.setToolTip(tr("Play another strategy side by side with this one."))
        menu = QMenu(self.beside)
        for strategy, name in LABELS.items():
            menu.addAction(tr(name), partial(self.play_beside, strategy))
        self.beside.setMenu(menu)
        present = button(tr("Present"), window.commands["present"].trigger, hint=window.commands["present"].statusTip())
        film = button(tr("Film…"), window.commands["film"].trigger, hint=window.commands["film"].statusTip())
        self.extras.addLayout(row(self.beside, present, film))
        choose = self.form.editors["scenario"].addAction(icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition)
        choose.setToolTip(tr("Choose a scenario"))
        choose.triggered.connect(self._offer_scenarios)
        self.layer_choice.activated.connect(self._leave_replay)
        self.canvas.tool_changed.connect(self._make_way_for_drawing)

    def play_beside(self, strategy: str) -> None:
        from gui.animation.feature import play_beside

        play_beside(self.main_window, strategy)

    def result_shown(self) -> None:
        self.release_map()
        first, self.layer = self.layer is None, None
        if not self.result or not self.source:
            if self.replay.layout():
                self.replay.player.load(())
            return
        from gui.animation.scene import Scene
        from gui.animation.stage import SceneLayer

        if not self.replay.layout():
            self.replay.fill()
            self.replay.player.moved.connect(self._follow_clock)
        history = self.result.details
        self.layer, self.replay.charts = SceneLayer(self.source, Scene(history, 0.0)), self.result.charts
        self.replay.player.load([history], self.replay.player.day)
        if first and not self.result.warnings:
            self.pages.setCurrentWidget(self.replay)

    def colouring(self) -> Colouring:
        if self.layer and not self.stale and self.pages.currentWidget() is self.replay:
            self.canvas.add_layer(self.layer)
            return Colouring()
        self.release_map()
        return super().colouring()

    def release_map(self) -> None:
        if self.layer:
            self.replay.player.pause()
            self.canvas.remove_layer(self.layer)

    @Slot()
    def _follow_clock(self) -> None:
        if self.layer:
            self.layer.show_day(self.replay.player.day)
            self.layer.legend = self.canvas.legend.visible
            self.canvas.update()

    @Slot()
    def _leave_replay(self) -> None:
        """The user has asked for other colours on the map."""
        if self.pages.currentWidget() is self.replay:
            self.pages.setCurrentIndex(0)

    @Slot()
    def _make_way_for_drawing(self) -> None:
        """The replay covers the zones and sites that the tools work on."""
        if self.canvas.tool.name not in ("select", "pan"):
            self._leave_replay()

    @Slot()
    def _offer_scenarios(self) -> None:
        menu, field = QMenu(self), self.form.editors["scenario"]
        for scenario in self.document.project.scenarios:
            menu.addAction(scenario.name.replace("&", "&&"), partial(self._use_damage, scenario.name))
        menu.addAction(tr("Sample an earthquake by the seed"), partial(self._use_damage, ""))
        dialogs.pop_up(menu, field.mapToGlobal(field.rect().bottomLeft()))

    def _use_damage(self, name: str) -> None:
        changed = self.with_settings(self.document.project, scenario=name, sample=not name)
        self.document.edit(tr("change a setting"), changed)


TAB = RestoreTab
