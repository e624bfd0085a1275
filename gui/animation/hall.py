"""A window that can fill the screen in large type, for a room."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from analysis.text import tr
from gui.animation.controls import add_key
from gui.widgets import button

_LINES = 34  # the type's size is this share of the screen's height: 21 pixels on a projector of 720


class Hall(QWidget):
    """It shows a copy of the project, and offers no way to edit it."""

    def __init__(self, parent: QWidget | None, title: str) -> None:
        super().__init__(parent, Qt.WindowType.Window, windowTitle=title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.presenting = False
        self._size = 1.0
        self._present_buttons: list[QPushButton] = []
        add_key(self, tr("Present"), ["F11"], self.toggle_presenting)
        self.resize(self.screen().availableSize().boundedTo(self.screen().availableSize() * 0.94))

    def present_button(self) -> QPushButton:
        """It leaves the keyboard where it is, and in the full screen offers the way back."""
        made = button(
            self._present_text(),
            self.toggle_presenting,
            hint=tr("Between a window and the full screen in large type (F11)"),
        )
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._present_buttons.append(made)
        return made

    def toggle_presenting(self) -> None:
        self.set_presenting(not self.presenting)

    def set_presenting(self, presenting: bool) -> None:
        self.presenting = presenting
        if presenting and not self.isVisible():  # hiding a window to make it modal would lose its keys
            self.setWindowModality(Qt.WindowModality.ApplicationModal)
        for made in self._present_buttons:
            made.setText(self._present_text())
        self.arrange()
        if presenting:
            self.showFullScreen()
        else:
            self.showNormal()
        self.activateWindow()
        self._choose_size()

    def arrange(self) -> None:
        """Show what suits `presenting`."""

    def enlarge(self, size: float) -> None:
        """The type has become `size` times the usual."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._choose_size()

    def _present_text(self) -> str:
        return tr("Window") if self.presenting else tr("Present")

    def _choose_size(self) -> None:
        font = QFont(QApplication.font())
        usual = font.pointSizeF() * self.logicalDpiY() / 72 if font.pointSizeF() > 0 else font.pixelSize()
        screen = self.screen().size()
        size = max(min(screen.height(), screen.width() * 9 / 16) / _LINES / usual, 1.0) if self.presenting else 1.0
        if size != self._size:
            self._size = size
            font.setPixelSize(round(usual * size))
            self.setFont(font)
            self.enlarge(size)
