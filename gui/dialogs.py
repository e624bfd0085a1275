"""Every modal dialog goes through here, so that a test can answer it. Call these as `dialogs.name(...)`."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QMenu, QMessageBox, QWidget

from analysis.text import tr
from gui.preferences import preferences


def execute(dialog: QDialog) -> bool:
    """Show a dialog until it is closed; True if it was accepted."""
    return dialog.exec() == QDialog.DialogCode.Accepted


def pop_up(menu: QMenu, at: QPoint) -> None:
    menu.exec(at)
    menu.deleteLater()


def choose(parent: QWidget | None, text: str, choices: Sequence[str], details: str = "", calm: bool = False) -> int:
    """The number of the button pressed. The first is the default, and the last is what Esc gives."""
    box = QMessageBox(
        QMessageBox.Icon.Information if calm else QMessageBox.Icon.Warning, "QuakeRoad", "", parent=parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setDetailedText(details)
    buttons = [box.addButton(choice, QMessageBox.ButtonRole.ActionRole) for choice in choices]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    execute(box)
    box.deleteLater()
    return next((number for number, button in enumerate(buttons) if button is box.clickedButton()), len(buttons) - 1)


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    choose(parent, text, [tr("OK")], details)


def inform(parent: QWidget | None, text: str) -> None:
    choose(parent, text, [tr("OK")], calm=True)


def ask_text(parent: QWidget, title: str, label: str, text: str = "") -> str | None:
    answer, accepted = QInputDialog.getText(parent, title, label, text=text)
    return answer.strip() if accepted else None


def ask_open(parent: QWidget, title: str, filters: str) -> Path | None:
    return _remember(QFileDialog.getOpenFileName(parent, title, _folder(), filters)[0])


def ask_open_many(parent: QWidget, title: str, filters: str) -> list[Path]:
    names = QFileDialog.getOpenFileNames(parent, title, _folder(), filters)[0]
    return [path for name in names if (path := _remember(name))]


def ask_folder(parent: QWidget, title: str) -> Path | None:
    return _remember(QFileDialog.getExistingDirectory(parent, title, _folder()))


def ask_save(parent: QWidget, title: str, filters: str, suggested: str) -> Path | None:
    """A name typed without a suffix gets that of the chosen filter, before the question about overwriting."""
    dialog = QFileDialog(parent, title, str(Path(_folder()) / suggested), filters)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(Path(suggested).suffix)
    dialog.filterSelected.connect(
        lambda chosen: dialog.setDefaultSuffix(
            chosen.partition("*.")[2].split()[0].rstrip(")") if "*." in chosen else ""
        )
    )
    accepted = execute(dialog)
    dialog.deleteLater()
    return _remember(dialog.selectedFiles()[0]) if accepted else None


def _folder() -> str:
    return str(preferences().value("folder", str(Path.home())))


def _remember(name: str) -> Path | None:
    if not name:
        return None
    preferences().setValue("folder", str(Path(name).parent))
    return Path(name)
