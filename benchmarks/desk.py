"""A real window for the benchmarks, off screen unless QT_QPA_PLATFORM says otherwise."""

import gc
import os
import tempfile

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
_HOME = tempfile.TemporaryDirectory()
os.environ["QUAKEROAD_HOME"] = _HOME.name

from PySide6.QtWidgets import QApplication  # noqa: E402

from gui.application import prepare  # noqa: E402
from gui.window import Window  # noqa: E402
from projects import Project  # noqa: E402


def open_window(project: Project) -> Window:
    prepare(QApplication.instance() or QApplication([]))
    window = Window()
    window.resize(1366, 768)
    window.show()
    window.document.reset(project)
    settle()
    return window


def settle() -> None:
    """Until the window has been laid out and painted."""
    for _ in range(2):
        QApplication.processEvents()


def close_window(window: Window) -> None:
    window.document.undo_stack.setClean()
    window.close()
    gc.enable()
