"""The window's study tabs, and which of them has the map."""

from __future__ import annotations

import importlib
import importlib.util
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal

from analysis import Result, studies
from analysis.study import Study
from analysis.text import mark, tr
from gui.actions import Action
from gui.results.tab import StudyTab

if TYPE_CHECKING:
    from gui.window import Window


class Studies(QObject):
    changed = Signal()  # the current tab, or a tab's result

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._window = window
        self._current: StudyTab | None = None
        for number, study in enumerate(studies().values(), 1):
            dock = window.add_dock(study.name, tr(study.title), partial(self._build, study), caption=tr(study.question))
            dock.visibilityChanged.connect(partial(self._follow, study.name))
            show = partial(self.show, study.name)
            window.add_action(
                Action(
                    f"show.{study.name}",
                    study.title,
                    show,
                    "study",
                    20,
                    "",
                    f"Ctrl+{number}" * (number < 10),
                    study.question,
                )
            )
        hint = mark("Run the study whose tab was shown last.")
        window.add_action(
            Action("run", mark("&Run"), self._run_current, "study", 10, "play", "F5|Ctrl+R", hint, toolbar=True)
        )
        hint = mark("End the running study, and keep what it has found so far if it can.")
        window.add_action(Action("stop", mark("&Stop"), self._stop_current, "study", 10, "stop", "Shift+F5", hint))
        self.changed.connect(window.commands.refresh)

    @property
    def current(self) -> StudyTab | None:
        """The tab shown last. It keeps the map while the user looks at the project's tables."""
        return self._current

    def show(self, name: str) -> StudyTab:
        tab = self._window.docks[name].bring_up()
        assert isinstance(tab, StudyTab)
        self.give_map_to(tab)
        return tab

    def results(self) -> dict[str, Result]:
        """By study, those that are finished and up to date."""
        tabs: list[Any] = [self._window.docks[name].panel for name in studies() if self._window.docks[name].built]
        return {tab.study.name: tab.result for tab in tabs if tab.result and not tab.stale and not tab.running}

    def give_map_to(self, tab: StudyTab) -> None:
        if tab is not self._current:
            previous, self._current = self._current, tab
            if previous:
                previous.release_map()
            tab.update_map()
            self.changed.emit()

    def _build(self, study: Study[Any]) -> StudyTab:
        module = f"gui.results.{study.name}"
        kind = importlib.import_module(module).TAB if importlib.util.find_spec(module) else StudyTab
        tab: StudyTab = kind(self._window, study)
        tab.result_changed.connect(self.changed)
        tab.refresh()
        return tab

    def _follow(self, name: str, visible: bool) -> None:
        if visible and isinstance(tab := self._window.docks[name].panel, StudyTab):
            self.give_map_to(tab)

    def _stop_current(self) -> None:
        if tab := self._current:
            (tab.stop if tab.study.stoppable else tab.cancel)()

    def _run_current(self) -> None:
        self.show(self._current.study.name if self._current else next(iter(studies()))).run()
