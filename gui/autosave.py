"""Drafts of unsaved work. A draft whose lock no running program holds was left by one that was killed."""

import logging
import uuid
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal, Slot

from analysis.text import tr
from gui.document import Document
from gui.preferences import home
from projects import Project, save

_DELAY_MS = 2000
_DELAY_MS_PER_LINK = 0.5  # a large project takes longer to write, so it is written less often


@dataclass(frozen=True)
class Draft:
    file: Path

    @property
    def _note(self) -> Path:
        return self.file.with_suffix(".origin")

    @property
    def original(self) -> Path | None:
        with suppress(OSError):
            return Path(text) if (text := self._note.read_text("utf-8", "surrogateescape")) else None
        return None

    @property
    def name(self) -> str:
        return self.original.name if self.original else tr("a new project")

    @property
    def time(self) -> datetime:
        return datetime.fromtimestamp(self.file.stat().st_mtime)

    def is_outdated(self) -> bool:
        original = self.original
        return bool(original and original.exists() and original.stat().st_mtime > self.file.stat().st_mtime)

    def lock(self) -> QLockFile | None:
        """None if a running program holds it."""
        lock = QLockFile(str(self.file.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # only the death of its process frees a lock, never its age
        return lock if lock.tryLock(0) else None

    def write(self, project: Project, original: Path | None) -> None:
        self._note.write_text(str(original or ""), "utf-8", "surrogateescape")
        save(project, self.file)

    def delete(self) -> None:
        for path in (self.file, self._note):
            with suppress(OSError):
                path.unlink()


def abandoned() -> Iterator[Draft]:
    """Newest first. Each is locked while the caller looks at it."""
    for draft in sorted(map(Draft, _folder().glob("[!.]*.qroad")), key=lambda draft: draft.time, reverse=True):
        if lock := draft.lock():
            try:
                yield draft
            finally:
                lock.unlock()


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.draft = Draft(_folder() / f"{uuid.uuid4().hex}.qroad")
        self._lock: QLockFile | None = None
        self._writer = ThreadPoolExecutor(1, "autosave")  # one thread, so writes and deletions keep their order
        self._last: Future[None] | None = None
        self._ended = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.write)
        document.changed.connect(self._schedule)
        document.file_changed.connect(self._schedule)

    def adopt(self, recovered: Draft) -> None:
        """The recovered draft goes only once our own is safely written."""
        self.write()
        if self._last and not self._last.exception():
            recovered.delete()

    @Slot()
    def write(self) -> None:
        if self._last and self._last.done() and (error := self._last.exception()):
            logging.getLogger("quakeroad").warning("Autosave failed: %s", error)
            self.failed.emit(tr("Autosave is not working, so save often. {why}", why=error))
        if self._document.modified:
            with suppress(OSError):
                _folder().mkdir(parents=True, exist_ok=True)
            self._lock = self._lock or self.draft.lock()
            self._last = self._writer.submit(self.draft.write, self._document.project, self._document.path)

    def end(self) -> None:
        self._ended = True
        self._timer.stop()
        self._writer.shutdown(cancel_futures=True)
        self.draft.delete()
        if self._lock:
            self._lock.unlock()

    @Slot()
    def _schedule(self) -> None:
        if self._ended:
            return
        if not self._document.modified and self._last:
            self._last = None
            self._writer.submit(self.draft.delete)
        if not self._timer.isActive():
            self._timer.start(int(_DELAY_MS + _DELAY_MS_PER_LINK * len(self._document.project.links)))


def _folder() -> Path:
    return home() / "recovery"
