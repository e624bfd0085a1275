"""Python's cycle collector could run on a worker and destroy a widget there, so it runs here or not at all."""

import gc
import sys

from PySide6.QtCore import QObject, QTimer, Slot

_INTERVAL_MS = 100  # often, so that each search is short
_FEWEST_NEW_OBJECTS = 700
_YOUNG_SEARCHES_PER_FULL = 300


class Collector(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        self._modules = 0
        timer = QTimer(self, interval=_INTERVAL_MS)
        timer.timeout.connect(self.collect)
        timer.start()

    @Slot()
    def collect(self) -> None:
        new_objects, _, young_searches = gc.get_count()
        if new_objects < _FEWEST_NEW_OBJECTS:
            return
        gc.collect(2 if young_searches >= _YOUNG_SEARCHES_PER_FULL else 1)
        if len(sys.modules) > self._modules:
            # A library's objects last, and searching them all again would stall the window.
            self._modules = len(sys.modules)
            gc.freeze()
