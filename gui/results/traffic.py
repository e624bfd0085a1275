"""The traffic tab: close links with a click on the map, and see where the traffic goes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QMouseEvent

from analysis.study import Study
from analysis.text import mark, tr
from gui.canvas.tools.tool import Tool
from gui.results.tab import StudyTab
from gui.widgets import button, row

if TYPE_CHECKING:
    from gui.window import Window

_EQUILIBRIUM_ONLY = ("gap", "max_iterations")


class CloseTool(Tool):
    name = "close"
    title = mark("Close links")
    hint = mark("Click a link to close it, and again to open it. The map shows the change in traffic.")
    cursor = Qt.CursorShape.PointingHandCursor

    def __init__(self, tab: TrafficTab) -> None:
        super().__init__(tab.canvas)
        self._tab = tab

    def press(self, event: QMouseEvent) -> None:
        if links := self.canvas.links_at(event.position()):
            closed = list(self._tab.settings.get("closed", ()))
            self._tab.close_links(
                [id for id in closed if id != links[0]] if links[0] in closed else [*closed, links[0]]
            )


class TrafficTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self._tool = CloseTool(self)
        self._showed_change = False
        self.close_button = button(tr(CloseTool.title), self._switch_tool, "boom-gate-outline", tr(CloseTool.hint))
        self.close_button.setCheckable(True)
        self.open_button = button(tr("Open all"), lambda: self.close_links([]), hint=tr("Open the closed links again."))
        self.extras.addLayout(row(self.close_button, self.open_button))
        self.canvas.tool_changed.connect(self._follow_tool)

    def close_links(self, ids: list[str]) -> None:
        self.document.edit(tr("close or open links"), self.with_settings(self.document.project, closed=tuple(ids)))
        self.run()

    @Slot()
    def refresh(self) -> None:
        super().refresh()
        self.open_button.setEnabled(bool(self.settings.get("closed")))
        self.form.hide_fields(_EQUILIBRIUM_ONLY if self.settings.get("method") == "incremental" else ("increments",))

    def result_shown(self) -> None:
        has_change = any(layer.name == "links.change" for layer in self.layers)
        if has_change and not self._showed_change:
            self.show_layer("links.change")
        self._showed_change = has_change

    def release_map(self) -> None:
        if self.canvas.tool is self._tool:
            self.main_window.use_tool("select")

    def _switch_tool(self) -> None:
        if self.canvas.tool is self._tool:
            self.main_window.use_tool("select")
        else:
            self.main_window.studies.give_map_to(self)
            self.canvas.set_tool(self._tool)
            self.canvas.setFocus()

    @Slot()
    def _follow_tool(self) -> None:
        self.close_button.setChecked(self.canvas.tool is self._tool)


TAB = TrafficTab
