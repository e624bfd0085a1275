"""Asks which studies a report should cover."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QRadioButton,
    QWidget,
)

from analysis import studies
from analysis.bounds.measures import slowness_warning
from analysis.text import tr
from gui.widgets import column, dialog_buttons, label, row, tip
from projects import Project


class ReportDialog(QDialog):
    def __init__(self, project: Project, ready: Collection[str], used: Collection[str], parent: QWidget) -> None:
        """It ticks the studies that have been `used` in the window or, if none has, all but the very slow."""
        super().__init__(parent)
        self.setWindowTitle(tr("Write a report"))
        self.setMinimumWidth(520)
        self.title, self.introduction = QLineEdit(project.name), QLineEdit(project.description)
        self.introduction.setPlaceholderText(tr("such as who it is for, and the sources of the data"))
        self.introduction.setCursorPosition(0)
        heading = QFormLayout()
        heading.addRow(tr("Title"), self.title)
        heading.addRow(tr("Introduction"), self.introduction)
        self.boxes: dict[str, QCheckBox] = {}
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        slow = {"bounds": slowness_warning(len(project.links), len(project.demand))}
        for number, (name, study) in enumerate(studies().items()):
            box = self.boxes[name] = QCheckBox(tr(study.title))
            box.setChecked(name in ready or ((name in used or not used) and not slow.get(name)))
            box.setToolTip(tip(tr(study.question)))
            if name in ready:
                state = tr("uses the result in its tab")
            else:
                state = slow.get(name) or (
                    tr("out of date, so it is run again") if name in used else tr("run if ticked")
                )
            grid.addWidget(box, number, 0)
            grid.addWidget(label(state, faint=True), number, 1)
        self.pdf, self.html = QRadioButton(tr("PDF, to print")), QRadioButton(tr("HTML, for a browser"))
        self.pdf.setChecked(True)
        buttons = dialog_buttons(self)
        about = tr(
            "One file to hand on: findings first, then maps, tables, assumptions and settings. A study that the"
            " project cannot support is left out, with the reason."
        )
        self.setLayout(column(label(about), heading, grid, row(self.pdf, self.html, None), buttons, margin=12))

    def titled(self, project: Project) -> Project:
        """The title and introduction are the project's name and description, so they are typed only once."""
        typed = {"name": self.title, "description": self.introduction}
        changes: dict[str, Any] = {name: field.text().strip() for name, field in typed.items() if field.isModified()}
        return replace(project, **changes) if changes else project

    @property
    def names(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    @property
    def extension(self) -> str:
        return "pdf" if self.pdf.isChecked() else "html"
