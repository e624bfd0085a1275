"""New, open and save, with the questions that keep work from being lost."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from analysis import InputError, Progress
from analysis.text import tr
from gui import dialogs
from gui.autosave import Autosave, Draft, abandoned
from gui.document import Document
from gui.jobs import run_modal
from gui.preferences import remember_file
from gui.widgets import commit_typing
from projects import Project, save
from projects.examples import examples
from projects.layout import with_layout
from projects.store import SUFFIX, open_project


class Session(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._on_disk: bytes | None = None  # a digest of the file as it was last read or written
        # For files that are chosen or dropped. Importing replaces it with one that knows what is not a project.
        self.take_files: Callable[[list[Path]], object] = lambda paths: self.open(str(paths[0]))
        self.autosave = Autosave(document, self)

    def new(self) -> None:
        self.start(Project(), modified=False)

    def start(self, project: Project, modified: bool = True) -> bool:
        """Replace the open project with one that has no file yet, if the user agrees."""
        if not self.may_discard():
            return False
        self._document.reset(with_layout(project), None, modified)
        return True

    def choose_and_open(self) -> None:
        filters = f"{tr('QuakeRoad projects')} (*{SUFFIX});;{tr('Anything that can be imported')} (*)"
        if path := dialogs.ask_open(self._window, tr("Open"), filters):
            self.take_files([path])

    def open(self, source: str) -> bool:
        """Any SOURCE. Only a project's own file is saved to again: an example or an import gets a new one."""
        if not self.may_discard():
            return False
        path = Path(source) if source.lower().endswith(SUFFIX) and Path(source).is_file() else None

        def read(progress: Progress) -> tuple[Project, list[str], bytes | None]:
            from projects.sources import read_source

            digest = _digest(path)
            loaded = read_source(source, None, progress)
            return with_layout(loaded.project), list(loaded.notes), digest

        opened = run_modal(self._window, tr("Opening {name}", name=Path(source).name), read)
        if opened is None:
            return False
        project, notes, self._on_disk = opened
        if source in examples():
            project = replace(project, name=tr(project.name), description=tr(project.description))
        self._document.reset(project, path.absolute() if path else None)
        if path:
            remember_file(path)
        if notes:
            dialogs.inform(self._window, "\n\n".join([tr("{name} was opened.", name=Path(source).name), *notes]))
        return True

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if _digest(path) not in (None, self._on_disk):
            question = tr("{name} has been changed by another program since you opened or saved it.", name=path.name)
            answer = dialogs.choose(
                self._window, question, [tr("Save under another name"), tr("Overwrite"), tr("Cancel")]
            )
            if answer != 1:
                return answer == 0 and self.save_as()
        return self._write(path)

    def save_as(self) -> bool:
        document = self._document
        name = re.sub(r'[\\/:*?"<>|]', "-", document.project.name) or tr("Untitled")
        suggested = str(document.path or name + SUFFIX)
        path = dialogs.ask_save(self._window, tr("Save as"), f"{tr('QuakeRoad projects')} (*{SUFFIX})", suggested)
        if path and path.suffix.lower() != SUFFIX:
            path = path.with_name(path.name + SUFFIX)
            question = tr("{name} already exists.", name=path.name)
            if path.exists() and dialogs.choose(self._window, question, [tr("Overwrite"), tr("Cancel")]):
                return False
        return path is not None and self._write(path)

    def may_discard(self) -> bool:
        """Whether the open project may go: it is unchanged, or the user has saved it or given it up."""
        commit_typing()
        if not self._document.modified:
            return True
        question = tr("The project has changes that are not saved.")
        answer = dialogs.choose(self._window, question, [tr("Save"), tr("Discard changes"), tr("Cancel")])
        return answer == 1 or (answer == 0 and self.save())

    def offer_recovery(self) -> bool:
        """Offer the work that a program which did not close properly left behind. True if some was recovered."""
        for draft in abandoned():
            question = tr(
                "QuakeRoad did not close properly. Your unsaved work on {name} was kept at {time}.",
                name=draft.name,
                time=draft.time.strftime("%Y-%m-%d %H:%M"),
            )
            answer = dialogs.choose(self._window, question, [tr("Recover"), tr("Delete it"), tr("Decide later")])
            if answer == 1:
                draft.delete()
            elif answer == 0 and (project := run_modal(self._window, tr("Recovering"), partial(_read_draft, draft))):
                # If the file was saved again after the draft, Save must warn before it overwrites that.
                self._on_disk = None if draft.is_outdated() else _digest(draft.original)
                self._document.reset(with_layout(project), draft.original, modified=True)
                self.autosave.adopt(draft)
                return True
        return False

    def _write(self, path: Path) -> bool:
        project = self._document.project
        try:
            save(project, path)
        except InputError as error:
            dialogs.show_error(
                self._window, tr("{why}\n\nYour work is still open. Use Save as to put it elsewhere.", why=error)
            )
            return False
        self._on_disk = _digest(path)
        self._document.mark_saved(path.absolute())
        remember_file(path)
        return True


def _digest(path: Path | None) -> bytes | None:
    try:
        return hashlib.sha256(path.read_bytes()).digest() if path else None
    except OSError:
        return None


def _read_draft(draft: Draft, progress: Progress) -> Project:
    return open_project(draft.file)
