"""From a file's bytes to its text, whichever program saved it."""

import codecs
import re
from pathlib import Path

from analysis.errors import InputError
from analysis.text import tr
from projects.files import read_bytes
from projects.formats.code_pages import encoding_of
from projects.formats.reading import Reading

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")


def read_text(path: Path, reading: Reading) -> str:
    raw = read_bytes(path)
    encoding = _marked(raw) or ("utf-8" if raw.isascii() else encoding_of(raw, path, reading))
    return _decoded(raw, encoding, path)


def decode_xml(path: Path) -> str:
    """The XML parser knows no multi-byte encodings but Unicode's, so it is given text."""
    raw = read_bytes(path)
    declared = _DECLARED.match(raw[:200])
    encoding = _marked(raw) or (declared[1].decode() if declared else "utf-8")
    return _decoded(raw, "cp932" if encoding.lower() in ("shift_jis", "windows-31j") else encoding, path).lstrip()


def _decoded(raw: bytes, encoding: str, path: Path) -> str:
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        message = tr(
            "{file}, line {line}: this is not {encoding} text. Save the file as UTF-8, or choose its text encoding"
            " (--encoding).",
            file=path,
            line=line,
            encoding=encoding,
        )
        raise InputError(message) from None
    except (LookupError, ValueError):
        raise InputError(tr("{file}: there is no text encoding called {name}.", file=path, name=encoding)) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError(tr("{file} is not a text file.", file=path))
    return text


def _marked(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    even, odd = raw[:2000:2].count(0), raw[1:2000:2].count(0)
    if max(even, odd) > min(len(raw), 2000) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""
