"""The main window: it holds the parts together, and is what features plug into."""

import importlib
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget, QTabBar, QTabWidget, QWidget

from analysis.text import tr
from gui import editing, menus, navigation, panels, tracing
from gui.actions import Action, Actions
from gui.canvas.tools.tool import Tool
from gui.canvas.view import Canvas
from gui.docks import Dock
from gui.document import Document
from gui.drops import accept_files
from gui.results.studies import Studies
from gui.session import Session
from gui.start import StartPage
from gui.widgets import label, later

SIDE, BELOW = Qt.DockWidgetArea.RightDockWidgetArea, Qt.DockWidgetArea.BottomDockWidgetArea


class Window(QMainWindow):
    closing = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        self.document = Document(parent=self)
        self.canvas = Canvas(self.document)
        self.session = Session(self, self.document)
        self.docks: dict[str, Dock] = {}
        self.tools: dict[str, Tool] = {}
        self.panel_actions: dict[str, list[QAction]] = {}  # by dock name: extra buttons that features offer there
        self.start_page = StartPage(self.session)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.canvas)
        self.setCentralWidget(self._pages)
        self.commands = Actions(self, lambda: self.has_project)
        self.hint = label(wrap=False)
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.statusBar().addWidget(self.hint, 1)
        self.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self.setCorner(Qt.Corner.BottomRightCorner, SIDE)
        self.panels_menu = self.commands.add_submenu("view", 10, tr("&Panels"))

        menus.install(self)
        editing.install(self)
        tracing.install(self)
        self.studies = Studies(self)
        panels.install(self)
        for feature in sorted(Path(__file__).parent.glob("*/feature.py")):
            importlib.import_module(f"gui.{feature.parent.name}.feature").install(self)
        self.commands.arrange()

        for signal in (self.document.changed, self.document.selection_changed, self.canvas.tool_changed):
            signal.connect(self.commands.refresh)
        self.document.undo_stack.indexChanged.connect(self.commands.refresh)
        self.document.file_changed.connect(self._show_title)
        self.document.replaced.connect(self._show_project)
        self.canvas.hinted.connect(self.hint.setText)
        self.session.autosave.failed.connect(self.say)
        self.resize(self.screen().availableSize() * 0.9)
        self._show_title()

    @property
    def has_project(self) -> bool:
        return self._pages.currentWidget() is self.canvas

    def add_action(self, action: Action) -> QAction:
        return self.commands.add(action)

    def add_tool(self, tool: Tool, group: int = 20, toolbar: bool = True) -> QAction:
        self.tools[tool.name] = tool
        return self.add_action(
            Action(
                f"tool.{tool.name}",
                tool.title,
                partial(self.use_tool, tool.name),
                "draw",
                group,
                tool.icon,
                tool.shortcut,
                tool.hint,
                toolbar,
                checked=lambda: self.canvas.tool is tool,
            )
        )

    def use_tool(self, name: str) -> None:
        self.canvas.set_tool(self.tools[name])
        self.canvas.setFocus()

    def add_dock(
        self,
        name: str,
        title: str,
        build: Callable[[], QWidget],
        area: Qt.DockWidgetArea = BELOW,
        caption: str = "",
        shortcut: str = "",
    ) -> Dock:
        """`title` is for its tab and `caption` for its heading; both are translated."""
        dock = self.docks[name] = Dock(self, name, title, caption, build)
        dock.setProperty("home", area)
        dock.hide()
        dock.visibilityChanged.connect(self._keep_keyboard_in_sight)
        self.panels_menu.addAction(title, dock.enter).setShortcut(shortcut)
        self.panels_menu.setEnabled(False)
        return dock

    def say(self, message: str) -> None:
        """A passing note in the status bar."""
        self.statusBar().showMessage(message, 6000)

    def arrange_docks(self) -> None:
        """Every dock back in its place, with the first of each side on top."""
        for area, size, direction in (
            (SIDE, 285, Qt.Orientation.Horizontal),
            (BELOW, int(self.height() * 0.4), Qt.Orientation.Vertical),
        ):
            docks = [dock for dock in self.docks.values() if dock.property("home") == area]
            for dock in docks:
                dock.blockSignals(True)  # or each would be built as it passes through the top
                dock.setFloating(False)
                self.addDockWidget(area, dock)
                if dock is not docks[0]:
                    self.tabifyDockWidget(docks[0], dock)
                dock.show()
            docks[0].raise_()
            self.resizeDocks(docks, [size] * len(docks), direction)
        self.layout().activate()  # type: ignore[union-attr]
        for dock in self.docks.values():
            dock.blockSignals(False)
            dock.visibilityChanged.emit(dock.geometry().right() >= 0 and dock.geometry().bottom() >= 0)
        for bar in self.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
            bar.setElideMode(Qt.TextElideMode.ElideNone)
            bar.setUsesScrollButtons(True)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return navigation.next_stop(self, forward) or super().focusNextPrevChild(forward)

    @Slot()
    def _keep_keyboard_in_sight(self) -> None:
        later(self, partial(navigation.leave_covered_panel, self))

    @Slot()
    def _show_project(self) -> None:
        if not self.has_project:
            self._pages.setCurrentWidget(self.canvas)
            self._pages.removeWidget(self.start_page)
            self.panels_menu.setEnabled(True)
            self.arrange_docks()
        self.use_tool("select" if self.document.project.nodes else "nodes")

    @Slot()
    def _show_title(self) -> None:
        document = self.document
        name = document.path.name if document.path else document.project.name or tr("Untitled")
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – QuakeRoad" if self.has_project else "QuakeRoad[*]")
        self.setWindowModified(document.modified)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        accept_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if not (paths := accept_files(event)):
            return
        # Later, so that the program that the files came from is not held up by our dialogs.
        if tracing.is_picture(paths[0]):
            later(self, partial(tracing.set_picture, self, paths[0]))
        else:
            later(self, partial(self.session.take_files, paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.session.may_discard():
            event.ignore()
            return
        self.session.autosave.end()
        self.closing.emit()
        self.document.undo_stack.blockSignals(True)  # it would report on its own destruction
        event.accept()
