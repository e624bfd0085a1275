"""A pointer for the keyboard: the arrow keys move a cross over the map, and Enter clicks there."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter

from analysis.text import tr
from gui.canvas.layer import Frame
from gui.canvas.painting import draw_text, pen
from gui.canvas.tools.tool import ARROWS, ENTER, Tool
from gui.canvas.view import Canvas
from projects.records import Point

_STEP, _LONG_STEP = 8, 48  # pixels; a plain step cannot jump over a node or a link
_ARM = 12


class CrosshairTool(Tool):
    """Subclasses call `super().move` and `super().paint`."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._cross: Point | None = None  # shown from the first key until the mouse moves
        self.document.selection_changed.connect(self._follow_selection)

    def move(self, event: QMouseEvent) -> None:
        if event.spontaneous():
            self._cross = None

    def _follow_selection(self) -> None:
        """So that Find leads the cross to a town."""
        nodes = self.document.selection.nodes
        if self._cross and len(nodes) == 1:
            node = self.document.project.nodes[next(iter(nodes))]
            self._cross = node.x or 0, node.y or 0

    def key(self, event: QKeyEvent) -> bool:
        step, keys = ARROWS.get(event.key()), event.modifiers()
        if not step and event.key() not in ENTER:
            return False
        at = self.canvas.view.pixel(self._cross) if self._cross else None
        if at is None or not QRectF(self.canvas.rect()).contains(at):
            at = self._first_place()
        elif step:
            fine, far = keys & Qt.KeyboardModifier.ControlModifier, keys & Qt.KeyboardModifier.ShiftModifier
            by = QPointF(step[0], -step[1]) * (1 if fine else _LONG_STEP if far else _STEP)
            if QRectF(self.canvas.rect()).adjusted(_ARM, _ARM, -_ARM, -_ARM).contains(at + by):
                at += by
            else:
                self.canvas.set_view(self.canvas.view.panned(-by))
        else:
            self.press(_mouse(QEvent.Type.MouseButtonPress, at, keys))
            self.release(_mouse(QEvent.Type.MouseButtonRelease, at, keys))
        self._cross = self.canvas.view.point(at)
        self.move(_mouse(QEvent.Type.MouseMove, at, keys))
        return True

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if not self._cross:
            return
        at, theme = frame.view.pixel(self._cross), frame.theme
        for colour, width in ((theme.paper, 4), (theme.ink, 1.5)):
            painter.setPen(pen(colour, width))
            for arm in (QPointF(_ARM, 0), QPointF(0, _ARM)):
                painter.drawLine(at - arm, at + arm)
        text = tr("Arrows move the cross (Shift: far, Ctrl: finely). Enter clicks.")
        draw_text(painter, QPointF(10, 12 + painter.fontMetrics().height()), text, theme.accent, theme.paper)

    def _first_place(self) -> QPointF:
        area = QRectF(self.canvas.rect())
        nodes = self.document.selection.nodes
        at = self.canvas.node_pixel(*nodes) if len(nodes) == 1 else area.center()
        return at if area.contains(at) else area.center()


def _mouse(kind: QEvent.Type, at: QPointF, keys: Qt.KeyboardModifier) -> QMouseEvent:
    return QMouseEvent(kind, at, at, Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, keys)
