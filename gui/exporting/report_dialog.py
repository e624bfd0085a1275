"""Asks which studies a report should cover."""

from collections.abc import Collection

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QGridLayout, QRadioButton, QWidget

from analysis import studies
from analysis.text import tr
from gui.widgets import column, label, row, tip


class ReportDialog(QDialog):
    def __init__(self, ready: Collection[str], parent: QWidget | None = None) -> None:
        """It offers the studies that have a result in the window, or all if none has."""
        super().__init__(parent)
        self.setWindowTitle(tr("Write a report"))
        self.setMinimumWidth(440)
        self.boxes: dict[str, QCheckBox] = {}
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        for number, (name, study) in enumerate(studies().items()):
            box = self.boxes[name] = QCheckBox(tr(study.title))
            box.setChecked(name in ready or not ready)
            box.setToolTip(tip(tr(study.question)))
            grid.addWidget(box, number, 0)
            grid.addWidget(
                label(tr("uses the result in its tab") if name in ready else tr("will be run"), faint=True), number, 1
            )
        self.pdf, self.html = QRadioButton(tr("PDF, to print")), QRadioButton(tr("HTML, for a browser"))
        self.pdf.setChecked(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        about = tr(
            "One file to hand on: findings first, then maps, tables, assumptions and settings. A study that the"
            " project cannot support is left out, with the reason."
        )
        self.setLayout(column(label(about), grid, row(self.pdf, self.html, None), buttons, margin=12))

    @property
    def names(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    @property
    def extension(self) -> str:
        return "pdf" if self.pdf.isChecked() else "html"
