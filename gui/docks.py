"""Dockable panels. Each is built when it is first shown, so the window does not wait for them."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtWidgets import QDockWidget, QMainWindow, QSizePolicy, QToolButton, QWidget

from analysis.text import tr
from gui.focus import give_keyboard, stops
from gui.theme import icon
from gui.widgets import holder, label, row

_FLOATING_SHARE = 0.8  # of the window's size


class Dock(QDockWidget):
    def __init__(self, window: QMainWindow, name: str, title: str, caption: str, build: Callable[[], QWidget]) -> None:
        super().__init__(title, window)
        self.setObjectName(name)
        self._window, self._build = window, build
        self._panel: QWidget | None = None
        self.on_top = False  # visible, and not behind another tab
        heading = label(caption or title, bold=True, wrap=False)
        heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        heading.setIndent(4)
        enlarge = self._button("dock-window", tr("Open in a window of its own, or put back"), self._toggle_floating)
        self.setTitleBarWidget(
            holder(row(heading, enlarge, self._button("close", tr("Close"), self.close), grow=heading, margin=1))
        )
        self.setWidget(QWidget())
        self.visibilityChanged.connect(self._follow_visibility)

    @property
    def built(self) -> bool:
        return self._panel is not None

    @property
    def panel(self) -> QWidget:
        if self._panel is None:
            self._panel = self._build()
            self.widget().deleteLater()  # type: ignore[union-attr]
            self.setWidget(self._panel)
            self._panel.show()
            if extra := getattr(self._panel, "title_widget", None):
                self.titleBarWidget().layout().insertWidget(1, extra)  # type: ignore[union-attr]
            if isinstance(self._panel, Panel):
                self._panel.catch_up()
        return self._panel

    def bring_up(self) -> QWidget:
        self.show()
        self.raise_()
        return self.panel

    def enter(self) -> None:
        """Bring it up with the keyboard in it."""
        self.bring_up()
        give_keyboard(self.first_stop())

    def first_stop(self) -> QWidget:
        """Its table if it has one, or else the first thing that takes keys."""
        places = stops(self.panel) or [self.panel]
        return next((place for place in places if place is getattr(self.panel, "table", None)), places[0])

    @Slot(bool)
    def _follow_visibility(self, visible: bool) -> None:
        self.on_top = visible
        if visible and isinstance(panel := self.panel, Panel):
            panel.catch_up()

    def _toggle_floating(self) -> None:
        self.setFloating(not self.isFloating())
        if self.isFloating():
            self.resize(self._window.size() * _FLOATING_SHARE)
            self.move(self._window.geometry().center() - self.rect().center())
        self.raise_()

    def _button(self, icon_name: str, hint: str, on_click: Callable[[], object]) -> QToolButton:
        made = QToolButton(autoRaise=True)
        made.setIconSize(QSize(14, 14))
        made.setToolTip(hint)
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        made.setIcon(icon(icon_name))
        made.clicked.connect(lambda: on_click())
        return made


class Panel(QWidget):
    """A dock's content that follows the document, but does no work while it cannot be seen."""

    def __init__(self) -> None:
        super().__init__()
        self._behind = True

    def refresh(self) -> None:
        raise NotImplementedError

    @Slot()
    def request_refresh(self) -> None:
        dock = self.parentWidget()
        self._behind = isinstance(dock, Dock) and not dock.on_top
        if not self._behind:
            self.refresh()

    def catch_up(self) -> None:
        if self._behind:
            self._behind = False
            self.refresh()
