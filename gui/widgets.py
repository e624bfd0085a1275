"""Small widgets used all over the window."""

from collections.abc import Callable
from html import escape

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QAction, QColor, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QToolButton,
    QWidget,
)

from gui.theme import icon, theme


def label(text: str = "", *, bold: bool = False, faint: bool = False, wrap: bool = True) -> QLabel:
    """Always plain text, so that a user's <b> stays as typed."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if bold:
        font = made.font()
        font.setBold(True)
        made.setFont(font)
    if faint:
        made.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return made


def tip(text: str) -> str:
    """Plain text as a tooltip that wraps."""
    return f"<qt>{escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def button(text: str, on_click: Callable[[], object], icon_name: str = "", hint: str = "") -> QPushButton:
    made = QPushButton(icon(icon_name), text) if icon_name else QPushButton(text)
    made.setToolTip(tip(hint))
    made.setAutoDefault(True)  # Enter presses it, outside dialogs too
    made.clicked.connect(lambda: on_click())
    return made


def action_button(action: QAction) -> QToolButton:
    made = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    made.setDefaultAction(action)
    return made


def row(*parts: QWidget | QLayout | None, margin: int = 0, grow: QWidget | None = None) -> QBoxLayout:
    """None is a stretch."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, margin, grow)


def column(*parts: QWidget | QLayout | None, margin: int = 0, grow: QWidget | None = None) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, parts, margin, grow)


def holder(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidget(widget)
    return area


def _box(
    direction: QBoxLayout.Direction, parts: tuple[QWidget | QLayout | None, ...], margin: int, grow: QWidget | None
) -> QBoxLayout:
    layout = QBoxLayout(direction)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(5)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part, int(part is grow))
    return layout


class Banner(QLabel):
    """A message that needs attention. It takes no room while it is empty."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True, margin=4)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().warning))
        super().paintEvent(event)


def theme_changed(event: QEvent) -> bool:
    """For `changeEvent`, in widgets that hold colours of their own."""
    return event.type() == QEvent.Type.PaletteChange


def commit_typing() -> None:
    """Have the field with the keyboard hand in what was typed, as if the user had left it."""
    field = QApplication.focusWidget()
    if isinstance(field, QLineEdit) and field.isModified():
        field.clearFocus()
        if field.isVisible():
            field.setFocus()


def dialog_buttons(dialog: QDialog) -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def later(owner: QObject, call: Callable[[], object]) -> None:
    """Once the present event has been handled, unless `owner` is gone by then."""
    QTimer.singleShot(0, owner, call)
