"""What the program remembers between sessions, and where."""

import os
from pathlib import Path

import platformdirs
from PySide6.QtCore import QSettings

_MOST_RECENT = 8


def home() -> Path:
    """The folder for preferences, autosaves and the log. QUAKEROAD_HOME names another."""
    return Path(os.environ.get("QUAKEROAD_HOME") or platformdirs.user_data_dir("quakeroad", appauthor=False))


def preferences() -> QSettings:
    return QSettings(str(home() / "preferences.ini"), QSettings.Format.IniFormat)


def recent_files() -> list[Path]:
    names = str(preferences().value("recent", "")).split("\n")
    return [Path(name) for name in names if name]


def remember_file(path: Path) -> None:
    paths = dict.fromkeys([path.resolve(), *recent_files()])
    preferences().setValue("recent", "\n".join(map(str, list(paths)[:_MOST_RECENT])))
