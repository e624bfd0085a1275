"""The open project, with its undo history and the selection that every view shares."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from gui.commands import ReplaceProject
from projects import Project

_UNDO_STEPS = 1000


@dataclass(frozen=True)
class Selection:
    nodes: frozenset[str] = frozenset()
    links: frozenset[str] = frozenset()

    @classmethod
    def of(cls, nodes: Iterable[str] = (), links: Iterable[str] = ()) -> "Selection":
        return cls(frozenset(nodes), frozenset(links))

    def __bool__(self) -> bool:
        return bool(self.nodes or self.links)


class Document(QObject):
    changed = Signal()  # `project` is another one: after an edit, undo, redo or reset
    replaced = Signal()  # by `reset`, after `changed`: what belonged to the old project should go
    selection_changed = Signal()
    file_changed = Signal()  # `path` or `modified`

    def __init__(self, project: Project | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project or Project()
        self.selection = Selection()
        self.path: Path | None = None
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)
        self.undo_stack.cleanChanged.connect(self.file_changed)

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    def edit(self, text: str, project: Project, select: Selection | None = None, merge: str = "") -> None:
        """Make `project` the current one, in one undo step. Consecutive edits with the same `merge` share a step."""
        if project != self.project:
            after = self.selection if select is None else select
            self.undo_stack.push(ReplaceProject(self, text, project, after, merge))

    def select(self, nodes: Iterable[str] = (), links: Iterable[str] = ()) -> None:
        """Ids that the project no longer has, as from an old result, are left out."""
        selection = self._existing(Selection.of(nodes, links))
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def reset(self, project: Project, path: Path | None = None, modified: bool = False) -> None:
        """Start again with another project, in which every node has a position."""
        self.path = path
        self.undo_stack.clear()
        if modified:
            self.undo_stack.resetClean()
        self.show(project, Selection())
        self.replaced.emit()
        self.file_changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.path = path
        self.undo_stack.setClean()
        self.file_changed.emit()

    def show(self, project: Project, selection: Selection) -> None:
        """For undo commands. Project and selection change together, so no view ever sees an id that is gone."""
        old, old_selection = self.project, self.selection
        self.project = project
        self.selection = self._existing(selection)
        self.changed.emit()
        if self.selection != old_selection:
            self.selection_changed.emit()
        for before, now in ((old.nodes, project.nodes), (old.links, project.links)):
            before.hand_over_index(now)  # type: ignore[arg-type]

    def _existing(self, selection: Selection) -> Selection:
        nodes, links = self.project.nodes, self.project.links
        return Selection.of(filter(nodes.__contains__, selection.nodes), filter(links.__contains__, selection.links))
