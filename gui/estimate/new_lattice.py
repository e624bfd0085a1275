"""The dialog behind File > New lattice."""

import numpy as np
from PySide6.QtCore import QLineF, Slot
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from analysis.estimate.lattice import CELL_KM, has_diagonals, lattice
from analysis.text import tr
from gui.estimate.live_form import LiveForm
from gui.theme import theme
from gui.widgets import column, label, row
from projects.lattices import LatticeSize

_PREVIEW_CELLS = 6


class Preview(QWidget):
    """The top left corner of the lattice."""

    def __init__(self, form: LiveForm) -> None:
        super().__init__()
        self._form = form
        self.setFixedSize(150, 150)

    def paintEvent(self, event: QPaintEvent) -> None:
        size = self._form.values
        corner = lattice(size.shape, 1, min(size.columns, _PREVIEW_CELLS), min(size.length, _PREVIEW_CELLS))
        xy = (corner.xy - corner.xy.mean(axis=0)) * (1, -1)
        pixels = xy / np.abs(xy).max() * self.width() * 0.44 + self.width() / 2
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(theme().paper))
            painter.setPen(QPen(QColor(theme().ink), 1.2))
            painter.drawLines(
                [QLineF(*ends) for ends in np.hstack([pixels[corner.start], pixels[corner.end]]).tolist()]
            )


class LatticeDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New lattice"))
        self.form, self.extent = LiveForm(LatticeSize(length=10)), label(faint=True)
        self.form.setMinimumWidth(340)
        self._preview = Preview(self.form)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.create_button = buttons.addButton(tr("Create"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(row(column(self.form, None), self._preview), self.extent, buttons, margin=10))
        self.form.changed.connect(self._describe)
        self._describe()

    @property
    def values(self) -> LatticeSize:
        return self.form.values  # type: ignore[no-any-return]

    @Slot()
    def _describe(self) -> None:
        size = self.values
        along, across = (side / size.density for side in CELL_KM[size.shape])
        self.extent.setText(
            tr(
                "{long:,.4g} km by {wide:,.4g} km, with {nodes:,} nodes and {links:,} links.",
                long=along * size.length,
                wide=across * size.columns,
                nodes=(size.length + 1) * (size.columns + 1),
                links=(2 + has_diagonals(size.shape)) * size.length * size.columns + size.length + size.columns,
            )
        )
        self.create_button.setEnabled(self.form.valid)
        self._preview.update()
