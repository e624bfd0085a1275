"""Work off the GUI thread. Workers never touch Qt: they leave news in a mailbox that a timer reads."""

import sys
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer, Signal, Slot
from PySide6.QtWidgets import QLabel, QProgressBar, QProgressDialog, QWidget

from analysis import Cancelled, InputError, Progress, Result
from analysis.text import tr
from gui import dialogs

T = TypeVar("T")

_POLL_MS = 25
_PREVIEW_SECONDS = 0.4
_DIALOG_DELAY_MS = 400
_STACK_BYTES = 32 * 2**20  # numba's compiler recurses deeply, and macOS gives a thread little

_running: dict[threading.Thread, Progress] = {}


@dataclass
class _Mailbox:
    report: tuple[float, str] = (0.0, "")
    preview: Result | None = None
    next_preview: float = 0.0
    outcome: tuple[Any, BaseException | None] | None = None

    def take_report(self, done: float, doing: str) -> None:
        self.report = done, doing or self.report[1]

    def take_preview(self, build: Callable[[], Result]) -> None:
        started = time.monotonic()
        if started >= self.next_preview:
            self.preview = build()
            # However large the result, previews take at most a tenth of the time.
            self.next_preview = time.monotonic() + max(_PREVIEW_SECONDS, 10 * (time.monotonic() - started))


class Job(QObject):
    """Runs `work(progress)` on a thread, starting now. It deletes itself after `ended`."""

    progressed = Signal(float, str)
    previewed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(str)  # with an InputError's message; any other error goes to the error dialog
    ended = Signal()  # last of all, also after `cancel`

    def __init__(self, work: Callable[[Progress], Any], parent: QObject) -> None:
        super().__init__(parent)
        self.compiled = False  # whether it had to wait for numba
        self._mailbox = mailbox = _Mailbox(next_preview=time.monotonic() + _PREVIEW_SECONDS)
        self._progress = Progress(mailbox.take_report, mailbox.take_preview)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._read_mail)
        self._timer.start()
        threading.stack_size(_STACK_BYTES)
        thread = threading.Thread(target=_run, args=(work, self._progress, mailbox), name="job", daemon=True)
        _running[thread] = self._progress
        thread.start()

    @Slot()
    def cancel(self) -> None:
        """Nothing more is heard from the work, which ends by itself at its next check."""
        self._progress.cancel.set()
        if self._timer.isActive():
            self._timer.stop()
            self._end()

    @Slot()
    def stop(self) -> None:
        """Ask the work to return what it has so far."""
        self._progress.stop.set()

    @Slot()
    def _read_mail(self) -> None:
        mailbox = self._mailbox
        if mailbox.outcome is None:
            done, doing = mailbox.report
            if getattr(sys.modules.get("analysis.kernels"), "compiling", bool)():
                self.compiled, doing = True, tr("Preparing the calculation for this computer (first time only)")
            self.progressed.emit(done, doing)
            if preview := mailbox.preview:
                mailbox.preview = None
                self.previewed.emit(preview)
            return
        self._timer.stop()
        (value, error), mailbox.outcome = mailbox.outcome, None
        if error is None:
            self.succeeded.emit(value)
        elif isinstance(error, InputError):
            self.failed.emit(str(error))
        elif isinstance(error, MemoryError):
            self.failed.emit(tr("This computer ran out of memory."))
        self._end()
        if error and not isinstance(error, InputError | MemoryError | Cancelled):
            raise error

    def _end(self) -> None:
        self.ended.emit()
        self.deleteLater()


def _run(work: Callable[[Progress], Any], progress: Progress, mailbox: _Mailbox) -> None:
    try:
        mailbox.outcome = work(progress), None
    except BaseException as error:
        mailbox.outcome = None, error
    finally:
        del _running[threading.current_thread()]


def end_all(seconds: float) -> bool:
    """Cancel every job and wait for its thread. False if one is still busy, as inside the compiler."""
    deadline = time.monotonic() + seconds
    running = dict(_running)
    for progress in running.values():
        progress.cancel.set()
    for thread in running:
        thread.join(max(deadline - time.monotonic(), 0))
    return not _running


def run_modal(parent: QWidget, title: str, work: Callable[[Progress], T]) -> T | None:
    """Wait for work while the window stays alive, with progress and Cancel if it takes a while.

    Returns None if it was cancelled, or failed with a message that the user has then seen.
    """
    values: list[T] = []
    errors: list[str] = []
    over: list[bool] = []
    loop = QEventLoop()
    job = Job(work, parent)
    job.succeeded.connect(lambda value: values.append(value))
    job.failed.connect(lambda message: errors.append(message))
    job.ended.connect(lambda: over.append(True))
    job.ended.connect(loop.quit)
    QTimer.singleShot(_DIALOG_DELAY_MS, loop, loop.quit)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    if not over:
        dialog = QProgressDialog(title, tr("Cancel"), 0, 1000, parent, autoClose=False, autoReset=False)
        label = QLabel(title, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        label.setMinimumWidth(380)
        dialog.setLabel(label)
        dialog.setWindowTitle(title)
        dialog.canceled.connect(job.cancel)

        def show(done: float, doing: str) -> None:
            label.setText(doing or title)
            dialog.setMaximum(1000 if done else 0)
            dialog.findChild(QProgressBar).setValue(int(done * 1000))  # type: ignore[union-attr]

        job.progressed.connect(show)  # the dialog's own setValue would process events, and so re-enter the job
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.show()
        loop.exec()
        dialog.hide()
        dialog.deleteLater()
    if errors:
        dialogs.show_error(parent, errors[0])
    return values.pop() if values else None
