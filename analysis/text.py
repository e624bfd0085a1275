"""Translation of user-facing text, without Qt: the window installs the translator."""

import re
from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def mark(text: str) -> str:
    """Flag a literal in a declaration, which goes through `tr` when it is shown."""
    return text


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {placeholders}. Users' own words belong in `values`."""
    translated = _translate(text) if text else text
    return translated.format(**values) if values else translated


def listing(names: Sequence[str], most: int = 5) -> str:
    """The first few names, and how many were left out."""
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else tr("{names} and {count:,} more", names=shown, count=len(names) - most)


def natural_key(text: str) -> tuple[str, str]:
    """A sort key that puts L2 before L10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), text).casefold(), text
