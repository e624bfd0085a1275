"""Typing a name right on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit

from analysis.text import tr
from projects import edits

if TYPE_CHECKING:
    from gui.canvas.view import Canvas


def name_in_place(canvas: Canvas) -> None:
    """For the one selected node or link."""
    selection = canvas.document.selection
    if len(selection.nodes) + len(selection.links) == 1:
        canvas.reveal(selection)
        NameField(canvas)


class NameField(QLineEdit):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas, placeholderText=tr("Name"))
        self._canvas, self._selection, self._open = canvas, canvas.document.selection, True
        project = canvas.document.project
        (self._id,) = self._selection.nodes | self._selection.links
        if self._selection.nodes:
            name, at = project.nodes[self._id].name, canvas.node_pixel(self._id)
        else:
            middle = canvas.shapes.along(np.array([project.links.positions[self._id]]), 0.5)[0][0]
            name, at = project.links[self._id].name, canvas.view.pixel(tuple(middle))
        self.setText(name)
        self.selectAll()
        self.resize(160, self.sizeHint().height())
        top = min(max(int(at.y()) - self.height() // 2, 0), canvas.height() - self.height())
        self.move(min(int(at.x()) + 14, canvas.width() - self.width()), top)
        canvas.document.changed.connect(self._close)
        self.show()
        self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._commit()
        elif event.key() == Qt.Key.Key_Escape:
            self._close()
        else:
            super().keyPressEvent(event)
            event.accept()  # or an arrow key at the end of the text would nudge the node

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._commit()

    def _commit(self) -> None:
        if self._open:
            self._close()
            change, document = (
                edits.change_nodes if self._selection.nodes else edits.change_links,
                self._canvas.document,
            )
            document.edit(tr("change name"), change(document.project, {self._id: {"name": self.text().strip()}}))

    @Slot()
    def _close(self) -> None:
        self._open = False
        if self.hasFocus():
            self._canvas.setFocus()
        self.hide()
        self.deleteLater()
