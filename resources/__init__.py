"""Files that ship with the program: icons, translations, templates and default tables."""

from pathlib import Path

VERSION = "0.1.0"
FOLDER = Path(__file__).parent
