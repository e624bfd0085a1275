"""The one undo command. Projects are immutable and share their parts, so it just keeps the one before and after."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtGui import QUndoCommand

from projects import Project

if TYPE_CHECKING:
    from gui.document import Document, Selection


class ReplaceProject(QUndoCommand):
    def __init__(self, document: Document, text: str, project: Project, selection: Selection, merge: str) -> None:
        super().__init__(text.replace("&", "&&"))
        self._document = document
        self._before = document.project, document.selection
        self._after = project, selection
        self._merge = merge

    def redo(self) -> None:
        self._document.show(*self._after)

    def undo(self) -> None:
        self._document.show(*self._before)

    def id(self) -> int:
        return 1 if self._merge else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, ReplaceProject) or (other._merge, other._before[1]) != (self._merge, self._after[1]):
            return False
        self._after = other._after
        return True
