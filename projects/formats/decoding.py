"""From a file's bytes to its text, whichever program saved it."""

import codecs
import re
from pathlib import Path

from analysis.errors import InputError
from analysis.text import tr
from projects.files import read_bytes
from projects.formats.reading import Reading

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FOREIGN_RUN = re.compile(r"([a-z]?)([^\x00-\x7f]+)(?=([a-z]?))")
_NEVER_TYPED = re.compile("[\x80-\x9f\ue000-\uf8ff]")
_HALF_WIDTH = re.compile("[\uff61-\uff9f]")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")


def read_text(path: Path, reading: Reading) -> str:
    raw = read_bytes(path)
    encoding = _marked(raw)
    if not encoding and not raw.isascii():
        chosen = reading.consult("encoding").encoding
        encoding = guess_encoding(raw)
        if chosen and encoding != "utf-8":  # other text is all but never valid UTF-8 by chance
            encoding = chosen
        elif encoding != "utf-8":
            note = tr(
                "{file} was read as {encoding} text. If names look wrong, choose the text encoding (--encoding).",
                file=path.name,
                encoding=encoding,
            )
            reading.note(note)
    return _decoded(raw, encoding or "utf-8", path)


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


def guess_encoding(raw: bytes) -> str:
    if _text_in(raw, "utf-8") is not None:
        return "utf-8"
    loosely = raw[:1_000_000].decode("utf-8", "replace")
    broken = loosely.count("\ufffd")
    if 0 < 3 * broken < len(loosely) - len(loosely.encode("ascii", "ignore")) - broken:
        return "utf-8"  # with a stray byte, whose line is then reported
    for encoding in ("cp932", "euc_jp"):
        if _looks_japanese(_text_in(raw, encoding)):
            return encoding
    western = _FOREIGN_RUN.findall(_text_in(raw, "cp1252") or "")
    if western and sum(len(run) <= 2 for _, run, _ in western) >= 0.7 * len(western):
        return "cp1252"
    if _text_in(raw, "cp932") is not None and not re.search(rb"[\xe0-\xfc]{3}", raw):
        return "cp932"  # half-width katakana
    from charset_normalizer import from_bytes

    best = from_bytes(raw[:1_000_000]).best()
    return best.encoding if best else "utf-8"


def _text_in(raw: bytes, encoding: str) -> str | None:
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError:
        return None


def _looks_japanese(text: str | None) -> bool:
    """Western accents read as Japanese give lone characters inside Latin words."""
    if text is None or _NEVER_TYPED.search(text):
        return False
    runs = _FOREIGN_RUN.findall(text)
    words = sum(not (before or after) or len(run) > 2 for before, run, after in runs)
    return words > len(runs) / 2 and len(_HALF_WIDTH.findall(text)) < 0.4 * sum(len(run) for _, run, _ in runs)
