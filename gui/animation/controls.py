"""The widgets that follow a player: its buttons, its charts and its log."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QEvent, QPointF, QSignalBlocker, Qt, Slot
from PySide6.QtGui import QAction, QColor, QHelpEvent, QKeySequence, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QSlider, QToolButton, QToolTip, QWidget

from analysis.restoration.history import History
from analysis.restoration.narrative import Event, dated, events_of
from analysis.text import tr
from gui.animation.curves import Curves
from gui.animation.player import SPEEDS, Player
from gui.theme import icon, theme
from gui.widgets import row, tip

_SLIDER_STEPS = 2000
_MOST_LINES = 300  # of the log; older ones drop off the end


def add_key(widget: QWidget, text: str, keys: Sequence[str], do: Callable[[], object]) -> QAction:
    """An action that works while the focus is anywhere inside the widget."""
    action = QAction(text, widget)
    action.setShortcuts([QKeySequence(key) for key in keys])
    action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    action.setToolTip(
        f"{text} ({action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})" if keys else text
    )
    action.triggered.connect(lambda: do())
    widget.addAction(action)
    return action


class Transport(QWidget):
    """Its keys work inside `scope`."""

    def __init__(self, player: Player, scope: QWidget | None = None) -> None:
        super().__init__()
        self._player = player
        table: list[tuple[str, str, str, list[str], Callable[[], object]]] = [
            ("start", "skip-backward", tr("Back to the start"), ["Home"], partial(player.jump, 0)),
            ("previous", "skip-previous", tr("Previous event"), ["Left", "PgUp"], player.previous_event),
            ("back", "chevron-left", tr("A tenth of a day back"), ["Shift+Left"], partial(player.step, -1)),
            ("play", "play", tr("Play or pause"), ["Space"], player.toggle),
            ("step", "chevron-right", tr("A tenth of a day on"), ["Shift+Right"], partial(player.step, 1)),
            ("next", "skip-next", tr("Next event"), ["Right", "PgDown"], player.next_event),
            ("end", "", tr("To the end"), ["End"], partial(player.jump, float("inf"))),
            ("faster", "", tr("Faster"), ["Up"], partial(player.change_speed, 1)),
            ("slower", "", tr("Slower"), ["Down"], partial(player.change_speed, -1)),
        ]
        self.buttons: dict[str, QToolButton] = {}
        for name, picture, text, keys, do in table:
            action = add_key(scope or self, text, keys, do)
            if picture:
                action.setIcon(icon(picture))
                self.buttons[name] = QToolButton(autoRaise=name != "play")
                self.buttons[name].setDefaultAction(action)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(_SLIDER_STEPS)
        self.slider.setPageStep(_SLIDER_STEPS // 20)
        self.slider.setAccessibleName(tr("Day"))
        self.slider.valueChanged.connect(self._scrub)
        self.speed = QComboBox()
        self.speed.setToolTip(tr("Speed"))
        self.speed.setAccessibleName(tr("Speed"))
        self.speed.addItems([f"{speed:g}×" for speed in SPEEDS])
        self.speed.activated.connect(player.set_speed)
        self.setLayout(row(*self.buttons.values(), self.slider, self.speed, grow=self.slider))
        self.layout().setSpacing(1)  # type: ignore[union-attr]
        player.moved.connect(self._show_day)
        player.changed.connect(self._show_state)
        self._show_state()

    @Slot(int)
    def _scrub(self, value: int) -> None:
        self._player.jump(self._player.end * value / _SLIDER_STEPS)

    @Slot()
    def _show_day(self) -> None:
        with QSignalBlocker(self.slider):
            self.slider.setValue(round(_SLIDER_STEPS * self._player.day / (self._player.end or 1)))

    @Slot()
    def _show_state(self) -> None:
        self.buttons["play"].defaultAction().setIcon(icon("pause" if self._player.playing else "play"))
        self.speed.setCurrentIndex(SPEEDS.index(self._player.speed))


class CurvesView(QWidget):
    """Click or drag on it to move the clock."""

    def __init__(self, player: Player, brief: bool = False) -> None:
        super().__init__(minimumWidth=240, minimumHeight=90)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(tr("Curves and Gantt chart"))
        self._player, self._brief = player, brief
        self._shown: tuple[Sequence[History], Curves] | None = None
        self._pressed = QPointF()
        player.moved.connect(self.update)

    def paintEvent(self, event: QPaintEvent) -> None:
        histories = self._player.histories
        with QPainter(self) as painter:
            if not histories:
                painter.fillRect(self.rect(), QColor(theme().paper))
                return
            if self._shown is None or self._shown[0] is not histories:
                self._shown = histories, Curves(histories, self._brief)
            self._shown[1].paint(painter, self.width(), self.height(), self._player.day, theme())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = event.position()
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._shown:
            self._player.jump(self._shown[1].day_at(event.position(), self._pressed))

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self._shown:
            QToolTip.showText(event.globalPos(), tip(self._shown[1].describe(QPointF(event.pos()))), self)
            return True
        return super().event(event)


class EventLog(QListWidget):
    """The events so far, the latest first."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setMinimumSize(150, 40)
        self.setAccessibleName(tr("Events"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self._events: Sequence[Event] = ()
        self._told = 0

    def show_events(self, events: Sequence[Event], day: float) -> None:
        count = bisect_right(events, day, key=lambda event: event.day)
        if events is not self._events or count < self._told:
            self.clear()
            self._events, self._told = events, 0
        for event in events[max(self._told, count - _MOST_LINES) : count]:
            item, look = QListWidgetItem(dated(event)), theme()
            colours = {"minor": look.faint, "bad": look.error, "news": look.accent}
            if event.weight in colours:
                item.setForeground(QColor(colours[event.weight]))
            self.insertItem(0, item)
        while self.count() > _MOST_LINES:
            self.takeItem(_MOST_LINES)
        self._told = count


class ReplayLog(EventLog):
    """Of one of a player's histories."""

    def __init__(self, player: Player, side: int = 0) -> None:
        super().__init__()
        self._player, self._side = player, side
        self._history: History | None = None
        player.moved.connect(self._follow)

    @Slot()
    def _follow(self) -> None:
        history = self._player.histories[self._side] if self._player.histories else None
        events = self._events if history is self._history else events_of(history) if history else ()
        self._history = history
        self.show_events(events, self._player.day)
