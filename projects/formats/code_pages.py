"""Which code page a text is in, where its file does not say. Many byte strings are valid in several."""

import re
from pathlib import Path

from analysis.errors import InputError
from analysis.text import mark, tr
from projects.formats.reading import Reading

_LANGUAGES = {
    "cp932": mark("Japanese"),
    "euc_jp": mark("Japanese"),
    "gbk": mark("Simplified Chinese"),
    "big5": mark("Traditional Chinese"),
    "cp949": mark("Korean"),
    "cp1251": mark("Cyrillic"),
    "cp1252": mark("Western European"),
}
_FOREIGN_RUN = re.compile(r"([A-Za-z]?)([^\x00-\x7f]+)(?=([A-Za-z]?))")
_FOREIGN_WORD = re.compile(r"[A-Za-z]{0,12}[^\x00-\x7f][^\x00-\x40|]{0,8}")
_NEVER_TYPED = re.compile("[\x80-\x9f\ue000-\uf8ff]")
_HALF_WIDTH = re.compile("[\uff61-\uff9f]")
_KANA = re.compile("[\u3041-\u30fc]")
_RARE_KANJI = 0x99  # in cp932, the first bytes from here on
_JUDGED_BYTES = 1_000_000


def encoding_of(raw: bytes, path: Path, reading: Reading) -> str:
    """The user's choice, or a guess that is shown with a word of the text. What stays in doubt is refused."""
    chosen = reading.consult("encoding").encoding
    if _is_utf8(raw):  # other text is all but never valid UTF-8 by chance
        return "utf-8"
    if chosen:
        return chosen
    texts = {encoding: text for encoding in _LANGUAGES if (text := _text_in(raw, encoding))}
    for encoding, fits in (("cp932", _is_shift_jis), ("euc_jp", _has_kana), ("cp1252", _is_western)):
        if encoding in texts and fits(texts[encoding][:_JUDGED_BYTES]):
            note = tr(
                "{file} names no text encoding, and was read as {encoding}. If “{word}” is misspelt, choose the text"
                " encoding (--encoding).",
                file=path.name,
                encoding=encoding,
                word=_sample(texts[encoding]),
            )
            reading.warn(note)
            return encoding
    raise _in_doubt(raw, path, texts)


def file_name(raw: bytes) -> str:
    """Of a file in an archive. A wrong guess spoils no data, so none is refused."""
    return _text_in(raw, "utf-8") or _text_in(raw, "cp932") or raw.decode("cp437")


def _is_utf8(raw: bytes) -> bool:
    """Also with a stray byte, whose line is then reported."""
    loosely = raw.decode("utf-8", "replace")
    broken = loosely.count("\ufffd") - raw.count("\ufffd".encode())
    return not broken or 3 * broken < len(loosely) - len(loosely.encode("ascii", "ignore")) - broken


def _text_in(raw: bytes, encoding: str) -> str:
    """Empty if it cannot be in that encoding."""
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError:
        return ""
    # Japanese offices do keep their own characters in cp932's private area.
    return "" if len(_NEVER_TYPED.findall(text)) > len(text) / 1000 else text


def _is_shift_jis(text: str) -> bool:
    """Chinese, Korean and Cyrillic give only half-width kana and rare kanji; accents give kanji inside Latin words."""
    runs = _FOREIGN_RUN.findall(text)
    words = sum(not (before or after) or len(run) > 2 for before, run, after in runs)
    wide = _HALF_WIDTH.sub("", "".join(run for _, run, _ in runs))
    common = sum(letter.encode("cp932")[0] < _RARE_KANJI for letter in wide)
    return words > len(runs) / 2 and common > 0.7 * len(wide) and common > 0.1 * len(_HALF_WIDTH.findall(text))


def _has_kana(text: str) -> bool:
    """Kanji alone in EUC-JP are just as valid as Chinese or Korean."""
    return len(_KANA.findall(text)) > 0.05 * sum(len(run) for _, run, _ in _FOREIGN_RUN.findall(text))


def _is_western(text: str) -> bool:
    """Accents stand one or two together in a Latin word, and signs such as ° alone."""
    runs = _FOREIGN_RUN.findall(text)
    return sum(len(run) <= 1 + bool(before or after) for before, run, after in runs) >= 0.7 * len(runs)


def _sample(text: str) -> str:
    found = _FOREIGN_WORD.search(text)
    return found[0] if found else ""


def _in_doubt(raw: bytes, path: Path, texts: dict[str, str]) -> InputError:
    from charset_normalizer import from_bytes

    readings = [f"{encoding} ({tr(_LANGUAGES[encoding])}): {_sample(text)}" for encoding, text in texts.items()]
    best = from_bytes(raw[:_JUDGED_BYTES]).best()
    if best and _sample(str(best)) not in map(_sample, texts.values()):
        readings.append(f"{best.encoding}: {_sample(str(best))}")
    message = tr(
        "{file} names no text encoding, and could be in several. Save it as UTF-8, or choose the text encoding"
        " (--encoding) that spells it right:",
        file=path,
    )
    return InputError("\n".join([message, *readings]))
