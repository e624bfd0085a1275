"""Choosing the language, and loading its catalogue."""

from functools import cache
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources
from analysis.text import install_translator
from gui.preferences import preferences

LANGUAGES = {"en": "English", "ja": "日本語"}
_CONTEXT = "QuakeRoad"
_CATALOGUES = Path(resources.__file__).parent / "translations"


def preferred_language() -> str:
    """A key of LANGUAGES, or "system"."""
    code = str(preferences().value("language", "system"))
    return code if code in LANGUAGES else "system"


def system_language() -> str:
    """The first of the system's languages that the program has."""
    codes = (name.split("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), "en")


def install_language(application: QCoreApplication) -> str:
    """Call before any widget is made. Returns the code of the language now in use."""
    preferred = preferred_language()
    code = system_language() if preferred == "system" else preferred
    ours = QTranslator(application)
    if code == "en" or not ours.load(f"quakeroad_{code}", str(_CATALOGUES)):
        install_translator(str)
        return "en"
    # Qt chooses between Japanese and Chinese forms of a character by the default locale.
    QLocale.setDefault(QLocale(code))
    qt = QTranslator(application)
    if qt.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(qt)
    # Cached, as tables and workers ask often and each call into Qt gives up the GIL.
    install_translator(cache(lambda text: ours.translate(_CONTEXT, text) or text))
    return code
