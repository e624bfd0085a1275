"""Starting and ending the window's process."""

import gc
import importlib
import logging
import os
import signal
import sys
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from gui import jobs
from gui.errors import ErrorReporter
from gui.garbage import Collector
from gui.language import install_language
from gui.preferences import preferences
from gui.theme import apply_theme
from gui.widgets import later
from gui.window import Window
from resources import FOLDER, VERSION

_SECONDS_FOR_JOBS_TO_END = 2
_MS_FOR_FIRST_PAINT = 200


def prepare(application: QApplication) -> None:
    application.setStyle("Fusion")
    apply_theme(str(preferences().value("theme", "system")))
    # Every call into Qt gives up the GIL. By default a busy worker then keeps it for 5 ms, and the window crawls.
    sys.setswitchinterval(0.0002)
    Collector(application)


def load_chart_libraries() -> None:
    """While the user reads the first page, so that the first chart or replay does not stall the window."""
    for name in ("gui.charts", "scipy.ndimage"):
        importlib.import_module(name)


def run_application(source: str | None) -> int:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("QuakeRoad")
    application.setApplicationVersion(VERSION)
    install_language(application)
    prepare(application)
    application.setWindowIcon(QIcon(str(FOLDER / "icon.svg")))
    signal.signal(signal.SIGINT, lambda *_: application.closeAllWindows())

    window = Window()
    sys.excepthook = ErrorReporter(window)
    window.showMaximized()
    gc.freeze()
    later(window, partial(_begin, window, source))
    QTimer.singleShot(_MS_FOR_FIRST_PAINT, window, load_chart_libraries)
    code = application.exec()
    jobs.end_all(_SECONDS_FOR_JOBS_TO_END)
    logging.shutdown()
    sys.stdout.flush()
    # Everything is written. A thread inside the compiler cannot be interrupted, and would hold up a normal exit.
    os._exit(code)


def _begin(window: Window, source: str | None) -> None:
    if not window.session.offer_recovery() and source:
        window.session.open(source)
