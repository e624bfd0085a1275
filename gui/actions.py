"""Commands as data, and the menus and toolbar that are built from them."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QObject, QSize, Qt, Slot
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from analysis import InputError
from analysis.text import mark, tr
from gui import dialogs
from gui.theme import icon
from gui.widgets import commit_typing

MENUS = {
    "file": mark("&File"),
    "edit": mark("&Edit"),
    "draw": mark("&Draw"),
    "view": mark("&View"),
    "study": mark("&Study"),
    "training": mark("&Training"),
    "help": mark("&Help"),
}


def without_mnemonic(text: str) -> str:
    """Of either form: "&Run", or "実行(&R)"."""
    return re.sub(r"\(&\w\)|&", "", text)


@dataclass(frozen=True)
class Action:
    name: str
    text: str  # `mark`ed
    run: Callable[[], object]  # an InputError from it is shown to the user
    menu: str = ""  # a key of MENUS
    group: int = 50  # groups stand in rising order, with separators between them
    icon: str = ""
    shortcut: str | QKeySequence.StandardKey = ""
    hint: str = ""  # `mark`ed
    toolbar: bool = False
    enabled: Callable[[], object] | None = None  # asked again whenever the project or the selection changes
    checked: Callable[[], bool] | None = None  # likewise; giving it makes the action checkable
    needs_project: bool = True  # off on the start page


class Actions(QObject):
    def __init__(self, window: QMainWindow, has_project: Callable[[], bool]) -> None:
        super().__init__(window)
        self._window, self._has_project = window, has_project
        self._made: dict[str, tuple[Action, QAction]] = {}
        self._entries: dict[str, list[tuple[int, QAction]]] = {name: [] for name in MENUS}
        self.menus = {name: window.menuBar().addMenu(tr(title)) for name, title in MENUS.items()}
        self.toolbar = window.addToolBar(tr("Toolbar"))
        self.toolbar.setObjectName("toolbar")
        self.toolbar.setMovable(False)
        self.toolbar.setIconSize(QSize(20, 20))
        self.toolbar.toggleViewAction().setVisible(False)

    def __getitem__(self, name: str) -> QAction:
        return self._made[name][1]

    def __contains__(self, name: str) -> bool:
        return name in self._made

    def add(self, action: Action) -> QAction:
        made = QAction(tr(action.text), self._window, checkable=action.checked is not None)
        made.setObjectName(action.name)
        made.setIconText(without_mnemonic(made.text()).removesuffix("…"))
        made.setToolTip(made.iconText())
        made.setStatusTip(tr(action.hint))
        if action.icon:
            made.setIcon(icon(action.icon))
        if isinstance(action.shortcut, str):
            made.setShortcuts([QKeySequence(keys) for keys in action.shortcut.split("|") if keys])
        else:
            made.setShortcuts(action.shortcut)
        if keys := made.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            made.setToolTip(f"{made.toolTip()} ({keys})")
        made.triggered.connect(lambda: self._run(action))
        self._made[action.name] = action, made
        self._window.addAction(made)
        if action.menu:
            self._entries[action.menu].append((action.group, made))
        return made

    def add_submenu(self, menu: str, group: int, title: str) -> QMenu:
        submenu = QMenu(title, self._window)
        self._entries[menu].append((group, submenu.menuAction()))
        return submenu

    def arrange(self) -> None:
        """Fill the menus and the toolbar, once all actions have been added."""
        on_toolbar = {made for action, made in self._made.values() if action.toolbar}
        for name, menu in self.menus.items():
            entries = sorted(self._entries[name], key=lambda entry: entry[0])
            menu.menuAction().setVisible(bool(entries))
            for number, (group, made) in enumerate(entries):
                if number and group != entries[number - 1][0]:
                    menu.addSeparator()
                menu.addAction(made)
            buttons = [made for _, made in entries if made in on_toolbar]
            if buttons and self.toolbar.actions():
                self.toolbar.addSeparator()
            for made in buttons:
                self.toolbar.addAction(made)
                if name not in ("file", "edit", "view"):  # whose icons everyone knows
                    self.toolbar.widgetForAction(made).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)  # type: ignore[attr-defined]
        self.refresh()

    @Slot()
    def refresh(self) -> None:
        has_project = self._has_project()
        for action, made in self._made.values():
            made.setEnabled(
                (has_project or not action.needs_project) and (not action.enabled or bool(action.enabled()))
            )
            if action.checked:
                made.setChecked(action.checked())

    def _run(self, action: Action) -> None:
        commit_typing()
        try:
            action.run()
        except InputError as error:
            dialogs.show_error(self._window, str(error))
        self.refresh()
