"""Find a node or link by id or name."""

import unicodedata
from typing import Any

from PySide6.QtCore import QModelIndex, QSize, QStringListModel, Qt, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from analysis.text import tr
from gui.canvas.view import Canvas
from gui.document import Selection
from gui.theme import icon
from projects import Items, Project

_MOST_MATCHES = 30


def folded(text: str) -> str:
    """So that case and full-width letters do not matter in a search."""
    return text.lower() if text.isascii() else unicodedata.normalize("NFKC", text).casefold()


def matches(project: Project, text: str) -> list[tuple[str, Selection]]:
    """Whole matches first, then those at the start; nodes before links."""
    wanted = folded(text.strip())
    found = []
    kinds: tuple[Items[Any], ...] = (project.nodes, project.links) if wanted else ()
    for is_link, items in enumerate(kinds):
        for item in items:
            words = folded(item.id), folded(item.name)
            if wanted in words[0] or wanted in words[1]:
                found.append((wanted not in words, not any(word.startswith(wanted) for word in words), is_link, item))
    return [
        (f"{tr('Link {id}', id=item.id)}  {item.name}", Selection.of(links=[item.id]))
        if is_link
        else (f"{tr('Node {id}', id=item.id)}  {item.name}", Selection.of([item.id]))
        for _, _, is_link, item in sorted(found, key=lambda match: match[:3])[:_MOST_MATCHES]
    ]


class Finder(QLineEdit):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(placeholderText=tr("Find by id or name"))
        self.setEnabled(False)
        self.addAction(icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self._canvas = canvas
        self._found: list[tuple[str, Selection]] = []
        self._names = QStringListModel(self)
        self._completer = QCompleter(self._names, self)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setWidget(self)
        self._completer.activated[QModelIndex].connect(self._choose)  # type: ignore[index]
        self.textEdited.connect(self._search)
        canvas.document.replaced.connect(self._wake)

    def sizeHint(self) -> QSize:
        return QSize(220, super().sizeHint().height())  # the menu bar places its corner by this alone

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    @Slot()
    def _wake(self) -> None:
        self.setEnabled(True)
        self.clear()

    @Slot(str)
    def _search(self, text: str) -> None:
        self._found = matches(self._canvas.document.project, text)
        self._names.setStringList([name for name, _ in self._found] or [tr("Nothing matches")] * bool(text.strip()))
        self.setModified(False)  # there is nothing here to hand in
        self._completer.complete()

    @Slot(QModelIndex)
    def _choose(self, index: QModelIndex) -> None:
        if self._found:
            selection = self._found[max(index.row(), 0)][1]
            self._canvas.document.select(selection.nodes, selection.links)
            self._canvas.reveal(selection, close_up=True)
            self._canvas.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        popup = self._completer.popup()
        if popup and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            popup.hide()
            self._choose(popup.currentIndex())
        elif event.key() == Qt.Key.Key_Escape:
            self._canvas.setFocus()
            event.ignore()
        else:
            super().keyPressEvent(event)
