"""Where Tab and F6 take the keyboard in the main window."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QTabBar, QWidget

from gui.docks import Dock
from gui.focus import give_keyboard, stops

if TYPE_CHECKING:
    from gui.window import Window


def next_area(window: Window, step: int) -> None:
    """Among the map and the panels in view."""
    areas: list[QWidget] = [window.canvas, *(d for d in window.docks.values() if d.on_top and stops(d.panel))]
    area = areas[((_holding(areas, QApplication.focusWidget()) or 0) + step) % len(areas)]
    give_keyboard(area.first_stop() if isinstance(area, Dock) else area)


def next_stop(window: Window, forward: bool) -> bool:
    """Qt's own order is that in which widgets were made, and takes in the panels that lie behind other tabs."""
    places = stops(window.canvas if window.has_project else window.start_page)
    bars = window.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly)
    for dock in window.docks.values():
        if dock.on_top and not dock.isFloating():
            places += [bar for bar in bars if bar.isVisible() and bar.tabText(bar.currentIndex()) == dock.windowTitle()]
            places += stops(dock)
    now = _holding(places, window.focusWidget())
    if now is None:
        return False
    reason = Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason
    give_keyboard(places[(now + (1 if forward else -1)) % len(places)], reason)
    return True


def leave_covered_panel(window: Window) -> None:
    """For the one that covers it."""
    focus = window.focusWidget()
    for dock in window.docks.values():
        if focus and not dock.on_top and dock.isAncestorOf(focus) and window.isActiveWindow():
            for other in window.tabifiedDockWidgets(dock):
                if isinstance(other, Dock) and other.on_top:
                    other.first_stop().setFocus()


def _holding(widgets: list[QWidget], focus: QWidget | None) -> int | None:
    return next((number for number, widget in enumerate(widgets) if focus and widget.isAncestorOf(focus)), None)
