"""What happens after an error that nobody expected: a log, a dialog, and the project still there to save."""

import platform
import sys
import traceback
from contextlib import suppress
from datetime import datetime
from types import TracebackType

from analysis import InputError
from analysis.text import tr
from gui import dialogs
from gui.preferences import home
from gui.widgets import later
from gui.window import Window
from resources import VERSION

_LONGEST_LOG = 1_000_000  # bytes


class ErrorReporter:
    """For `sys.excepthook`."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self._showing = False
        self._shown: set[str] = set()

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, InputError):
            later(self._window, lambda: dialogs.show_error(self._window, str(error)))
            return
        report = "".join(traceback.format_exception(kind, error, trace))
        # An error in painting comes again with every frame, and must not lock the user out with dialogs.
        if report in self._shown:
            self._window.say(tr("The same error happened again. Save your work and restart QuakeRoad."))
            return
        self._shown.add(report)
        versions = f"QuakeRoad {VERSION}, Python {platform.python_version()}, {sys.platform}"
        entry = f"{datetime.now():%Y-%m-%d %H:%M:%S} {versions}\n{report}\n"
        _log(entry)
        self._window.session.autosave.write()
        if not self._showing:
            self._showing = True
            later(self._window, lambda: self._show(entry))

    def _show(self, entry: str) -> None:
        text = tr(
            "Something went wrong inside QuakeRoad. Your project is unharmed and can be saved.\n\n"
            "The details are below, and in {file}.",
            file=home() / "errors.log",
        )
        choices = [tr("Save a copy…")] * self._window.has_project + [tr("Carry on")]
        try:
            if dialogs.choose(self._window, text, choices, entry) < len(choices) - 1:
                self._window.session.save_as()
        finally:
            self._showing = False


def _log(entry: str) -> None:
    file = home() / "errors.log"
    with suppress(OSError):
        print(entry, file=sys.stderr)
        home().mkdir(parents=True, exist_ok=True)
        with file.open("a" if file.exists() and file.stat().st_size < _LONGEST_LOG else "w", encoding="utf-8") as log:
            log.write(entry)
