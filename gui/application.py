"""Starting and ending the window's process."""

import gc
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
from gui.language import install_language
from gui.preferences import preferences
from gui.theme import apply_theme
from gui.widgets import later
from gui.window import Window
from resources import FOLDER, VERSION

_SECONDS_FOR_JOBS_TO_END = 2


def prepare(application: QApplication) -> None:
    application.setStyle("Fusion")
    apply_theme(str(preferences().value("theme", "system")))
    # Every call into Qt gives up the GIL. By default a busy worker then keeps it for 5 ms, and the window crawls.
    sys.setswitchinterval(0.0002)
    # The cycle collector could run on a worker and destroy a widget there, so it runs here or not at all.
    gc.disable()
    collector = QTimer(application, interval=500)
    collector.timeout.connect(collect_garbage)
    collector.start()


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
    code = application.exec()
    jobs.end_all(_SECONDS_FOR_JOBS_TO_END)
    logging.shutdown()
    sys.stdout.flush()
    # Everything is written. A thread inside the compiler cannot be interrupted, and would hold up a normal exit.
    os._exit(code)


def collect_garbage() -> None:
    """Each generation when Python itself would have collected it."""
    due = [count > threshold for count, threshold in zip(gc.get_count(), gc.get_threshold(), strict=True)]
    if due[0]:
        gc.collect(2 if due[2] else int(due[1]))


def _begin(window: Window, source: str | None) -> None:
    if not window.session.offer_recovery() and source:
        window.session.open(source)
