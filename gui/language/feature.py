"""The Language submenu."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMessageBox

from analysis.text import tr
from gui.language import preferred_language
from gui.preferences import preferences

if TYPE_CHECKING:
    from gui.window import Window

# In both languages and never translated: whoever needs this menu may not read the language in use.
_TITLE = "L&anguage / 言語"
_CHOICES = {"en": "&English", "ja": "日本語（モデルによる翻訳） / &Japanese (model-translated)"}
_NOTICE = "The language changes when you next start QuakeRoad.\n言語は、次に QuakeRoad を起動したときに切り替わります。"


def install(window: Window) -> None:
    menu = window.commands.add_submenu("view", 50, _TITLE)
    group = QActionGroup(menu)
    for code, text in {"system": tr("As the &system"), **_CHOICES}.items():
        action = menu.addAction(text, partial(_choose, window, code))
        action.setObjectName(f"language.{code}")
        action.setCheckable(True)
        action.setChecked(code == preferred_language())
        group.addAction(action)


def _choose(window: Window, code: str) -> None:
    if code != preferred_language():
        preferences().setValue("language", code)
        QMessageBox.information(window, _TITLE.replace("&", ""), _NOTICE)
