"""The base of the tools."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter

from analysis.text import mark
from gui.canvas.layer import Frame

if TYPE_CHECKING:
    from gui.canvas.view import Canvas

DRAG_PIXELS = 5  # a press that wanders less than this is a click
ENTER = Qt.Key.Key_Return, Qt.Key.Key_Enter
ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class Tool:
    """A gesture changes nothing until it ends in one `document.edit`, so cancelling it only means forgetting it."""

    name = ""
    title = ""  # these two are `mark`ed
    hint = ""
    icon = ""
    shortcut = ""
    cursor = Qt.CursorShape.ArrowCursor
    pans = False

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.document = canvas.document

    def press(self, event: QMouseEvent) -> None:
        pass

    def move(self, event: QMouseEvent) -> None:
        """With or without the button down. Call `canvas.update()` if there is something new to paint."""

    def release(self, event: QMouseEvent) -> None:
        pass

    def double_click(self, event: QMouseEvent) -> None:
        """Comes in place of the second press."""
        self.press(event)

    def key(self, event: QKeyEvent) -> bool:
        """Whether the key was used."""
        return False

    def cancel(self) -> bool:
        """Drop the gesture under way; False if there was none."""
        return False

    def project_changed(self) -> None:
        """After any edit, undo or redo, the tool's own included."""
        self.cancel()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        pass


class PanTool(Tool):
    name = "pan"
    title = mark("Pan")
    hint = mark("Drag to move the map, and scroll to zoom. With any tool, the right button drags the map too.")
    icon = "hand-back-right-outline"
    shortcut = "H"
    cursor = Qt.CursorShape.OpenHandCursor
    pans = True
