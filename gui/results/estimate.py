"""The estimate's tab: the way to the calculator, and only the settings that apply."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Slot

from analysis.study import Study
from gui.results.tab import StudyTab
from gui.widgets import action_button, row

if TYPE_CHECKING:
    from gui.window import Window

_UNUSED = {"lattice": ("origin", "places", "closed"), "network": ("length",)}


class EstimateTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self.extras.addLayout(row(action_button(window.commands["calculator"]), None))
        self.document.changed.connect(self._follow_roads)
        self._follow_roads()

    @Slot()
    def _follow_roads(self) -> None:
        self.form.hide_fields(_UNUSED.get(self.settings.get("roads", ""), ()))


TAB = EstimateTab
