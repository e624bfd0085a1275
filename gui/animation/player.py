"""The clock of a replay. Maps, charts and logs all follow it."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal, Slot

from analysis.restoration.history import History

SPEEDS = (0.25, 0.5, 1.0, 2.0, 4.0, 8.0)

_SECONDS = 30.0  # for a whole restoration at normal speed
_FRAME_MS = 16
_STEP = 0.1  # days


class Player(QObject):
    moved = Signal()
    changed = Signal()  # the histories, the speed, or whether it is playing

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.histories: Sequence[History] = ()
        self.day, self.speed = 0.0, 1.0
        self._events = np.zeros(1)
        self._watch = QElapsedTimer()
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)

    @property
    def end(self) -> float:
        return float(self._events[-1])

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def load(self, histories: Sequence[History], day: float = 0.0) -> None:
        self.histories = histories
        self._events = np.unique(np.concatenate([[0.0], *(history.day for history in histories)]))
        self.day = min(day, self.end)
        self.pause()
        self.moved.emit()

    def seek(self, day: float) -> None:
        self.day = min(max(day, 0.0), self.end)
        self.moved.emit()

    def toggle(self) -> None:
        if self.playing:
            self.pause()
            return
        if self.day >= self.end:
            self.seek(0)
        self._watch.start()
        self._timer.start()
        self.changed.emit()

    def pause(self) -> None:
        self._timer.stop()
        self.changed.emit()

    def jump(self, day: float) -> None:
        self.pause()
        self.seek(day)

    def step(self, sense: int) -> None:
        self.jump(round(self.day / _STEP + sense) * _STEP)

    def next_event(self) -> None:
        self.jump(
            float(self._events[min(int(np.searchsorted(self._events, self.day, "right")), len(self._events) - 1)])
        )

    def previous_event(self) -> None:
        self.jump(float(self._events[max(int(np.searchsorted(self._events, self.day)) - 1, 0)]))

    def set_speed(self, place: int) -> None:
        self.speed = SPEEDS[min(max(place, 0), len(SPEEDS) - 1)]
        self.changed.emit()

    def change_speed(self, sense: int) -> None:
        self.set_speed(SPEEDS.index(self.speed) + sense)

    @Slot()
    def _tick(self) -> None:
        self.seek(self.day + self._watch.restart() / 1000 * self.speed * self.end / _SECONDS)
        if self.day >= self.end:
            self.pause()
