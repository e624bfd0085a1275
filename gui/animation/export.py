"""Making a film from the window."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QDialog, QWidget

from analysis.parameters import parameters_of
from analysis.restoration.history import History
from analysis.text import tr
from gui import dialogs
from gui.animation.film import write_film
from gui.animation.options import FilmOptions
from gui.forms import Form
from gui.jobs import run_modal
from gui.widgets import column, dialog_buttons
from projects import Project


class FilmDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Export a film"))
        self.setMinimumWidth(380)
        self.values: dict[str, Any] = {}
        self.form = Form(parameters_of(FilmOptions).values(), self.values.__setitem__)
        self.form.show_values({})
        self.setLayout(column(self.form, dialog_buttons(self), margin=10))

    def accept(self) -> None:
        for editor in self.form.editors.values():
            editor.editingFinished.emit()
        if self.form.error.isHidden():
            super().accept()


def export_film(parent: QWidget, project: Project, histories: Sequence[History]) -> Path | None:
    dialog = FilmDialog(parent)
    accepted, options = dialogs.execute(dialog), FilmOptions(**dialog.values)
    dialog.deleteLater()
    filters = ";;".join([tr("MP4 film (*.mp4)"), tr("Animated GIF (*.gif)")])
    if accepted and (path := dialogs.ask_save(parent, tr("Export a film"), filters, "restoration.mp4")):
        return run_modal(parent, tr("Filming"), partial(write_film, project, histories, path, options))
    return None
