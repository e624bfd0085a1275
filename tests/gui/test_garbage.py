import gc
import threading
import weakref

from PySide6.QtCore import QObject

from gui.garbage import Collector


class Cycle:
    def __init__(self):
        self.itself = self


def test_a_workers_cycles_are_freed_on_the_gui_thread(qtbot):
    def make_garbage():
        for _ in range(5000):
            weakref.finalize(Cycle(), lambda: freed_on.append(threading.current_thread()))

    freed_on, was_enabled, owner = [], gc.isenabled(), QObject()
    try:
        Collector(owner)
        worker = threading.Thread(target=make_garbage)
        worker.start()
        worker.join()
        assert not freed_on
        qtbot.waitUntil(lambda: len(freed_on) == 5000)
        assert set(freed_on) == {threading.main_thread()}
    finally:
        del owner
        gc.unfreeze()
        if was_enabled:
            gc.enable()
