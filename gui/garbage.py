"""Python's cycle collector could run on a worker and destroy a widget there, so it runs here or not at all."""

import gc
import sys

from PySide6.QtCore import QElapsedTimer, QObject, QTimer, Slot

_INTERVAL_MS = 100  # often, so that each search is short
_LATE_MS = 120
_FEWEST_NEW_OBJECTS = 700
_YOUNG_SEARCHES_PER_FULL = 300


class Collector(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        self._modules, self._gave_way, self._since_turn = 0, False, QElapsedTimer()
        self._since_turn.start()
        timer = QTimer(self, interval=_INTERVAL_MS)
        timer.timeout.connect(self.collect)
        timer.start()

    @Slot()
    def collect(self) -> None:
        new_objects, _, young_searches = gc.get_count()
        # After the window has been busy, input comes first; but not twice in a row, or garbage would pile up.
        self._gave_way = self._since_turn.restart() > _LATE_MS and not self._gave_way
        if self._gave_way or new_objects < _FEWEST_NEW_OBJECTS:
            return
        gc.collect(2 if young_searches >= _YOUNG_SEARCHES_PER_FULL else 1)
        if len(sys.modules) > self._modules:
            # A library's objects last, and searching them all again would stall the window.
            self._modules = len(sys.modules)
            gc.freeze()
