"""Moving the keyboard between the map and the panels, and showing where it is."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractSpinBox, QLineEdit, QScrollArea, QWidget

from gui.theme import theme

_OVERLAP = 2  # pixels that neighbours may share, as a tab bar does with its page


class Ring(QWidget):
    """Outlines its parent until that loses the keyboard. The style's own mark is faint, and the map has none."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(parent.size())
        parent.installEventFilter(self)
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.resize(watched.size())
        elif event.type() in (QEvent.Type.FocusOut, QEvent.Type.MouseButtonPress):
            self.hide()
            self.deleteLater()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QPen(QColor(theme().accent), 2))
            painter.drawRect(self.rect().adjusted(1, 1, -1, -1))


def give_keyboard(widget: QWidget, reason: Qt.FocusReason = Qt.FocusReason.TabFocusReason) -> None:
    widget.activateWindow()
    widget.setFocus(reason)
    for parent in _ancestors(widget):
        if isinstance(parent, QScrollArea):
            parent.ensureWidgetVisible(widget, 0, 8)
    if not isinstance(widget, QLineEdit | QAbstractSpinBox):
        Ring(widget)


def stops(area: QWidget) -> list[QWidget]:
    """Where Tab stops inside a widget, in reading order."""
    if not area.isVisible() or not area.isEnabled():
        return []
    takes_keys = bool(area.focusPolicy() & Qt.FocusPolicy.TabFocus) and not area.focusProxy()
    if takes_keys and not isinstance(area, QScrollArea):
        return [area]
    children = area.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly)
    shown = [child for child in children if child.isVisible() and not child.isWindow()]
    return [stop for child in _in_reading_order(shown) for stop in stops(child)]


def _in_reading_order(widgets: list[QWidget]) -> list[QWidget]:
    """Cut into rows wherever no widget is in the way, those into columns, and so on."""
    for start, size in ((QWidget.y, QWidget.height), (QWidget.x, QWidget.width)):
        bands: list[list[QWidget]] = []
        reach = 0
        for widget in sorted(widgets, key=start):
            if not bands or start(widget) + _OVERLAP >= reach:
                bands.append([])
            bands[-1].append(widget)
            reach = max(reach, start(widget) + size(widget))
        if len(bands) > 1:
            return [widget for band in bands for widget in _in_reading_order(band)]
    return sorted(widgets, key=QWidget.y)


def _ancestors(widget: QWidget) -> Iterator[QWidget]:
    parent = widget.parentWidget()
    while parent:
        yield parent
        parent = parent.parentWidget()
