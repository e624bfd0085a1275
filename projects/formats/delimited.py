"""CSV and its kin, and finding a table among titles, blank rows and footnotes."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from analysis.errors import InputError
from analysis.text import tr
from projects.formats import limits
from projects.formats.decoding import read_text
from projects.formats.headings import known_headings, plain
from projects.formats.reading import Reading, Sheet

SUFFIXES = (".csv", ".tsv", ".txt")

Row = tuple[int, list[str]]  # its number in the file, and its cells

_TOP = 60  # rows in which the headings are sought
_BLANKS = " \t\r\n\xa0\u3000\u200b\ufeff"
_DELIMITERS = ",;\t|，"
_GUARDED = re.compile(r"'+[=+\-@\t\r]")
_QUOTED_FORMULA = re.compile(r'="([^"]*)"')
_LONGEST_CELL = 50_000_000  # a coastline as WKT fits


def read_delimited(path: Path, reading: Reading) -> Sheet:
    limits.check_file(path)
    text = read_text(path, reading)
    limits.check_rows(text.count("\n"), path)
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    if hint := re.match(r'"?sep=(.)"?[^\r\n]*', text, re.IGNORECASE):
        delimiter, text = hint[1], text[hint.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda delimiter: _fit(text[:200_000], delimiter, reading))
    if delimiter not in _DELIMITERS:
        raise InputError(tr("{file}: columns cannot be parted by “{sign}”.", file=path, sign=delimiter))
    rows = _rows(text, delimiter, path, reading)
    if "'" in text or '="' in text:
        rows = ((number, [_unguarded(cell) for cell in cells]) for number, cells in rows)
    sheet = find_table(str(path), path.stem, rows, reading, ragged=False)
    return replace(sheet, point="usual" if delimiter == "," else "unknown")


def _unguarded(cell: str) -> str:
    """Undo the two ways of making a spreadsheet take a cell as text."""
    if _GUARDED.match(cell):
        return cell[1:]
    return found[1] if (found := _QUOTED_FORMULA.fullmatch(cell)) else cell


def _rows(text: str, delimiter: str, path: Path, reading: Reading) -> Iterator[Row]:
    # A quote that is never closed swallows the rest of the file, and with it this last line.
    reader = csv.reader(io.StringIO(text + "\n\0", newline=""), delimiter=delimiter, skipinitialspace=True)
    with limits.refusing(path, "CSV", csv.Error):
        for number, cells in enumerate(reader, 1):
            if not number % 20_000:
                reading.progress.check()
            if cells and cells[-1].endswith("\0"):
                if cells != ["\0"]:
                    raise InputError(tr("{file}, row {row}: a quotation mark is never closed.", file=path, row=number))
                return
            yield number, [cell.strip(_BLANKS) for cell in cells]


def _fit(top: str, delimiter: str, reading: Reading) -> tuple[float, int]:
    """How well a delimiter parts the top of a file: by the headings it shows, then by rows of equal width."""
    try:
        rows = list(islice(filter(any, csv.reader(io.StringIO(top, newline=""), delimiter=delimiter)), _TOP))
    except csv.Error:
        return -1, 0
    wide = [row for row in rows if len(row) > 1]
    score = max((_heading_score(row, reading) for row in wide), default=0)
    return score if score >= 2 else 0, max(Counter(map(len, wide)).values(), default=0)


def _heading_score(cells: Sequence[str], reading: Reading) -> float:
    words = {plain(cell) for cell in cells[:500]}
    wanted = {plain(heading) for heading in reading.options.columns.values() if heading}
    # A single letter is as likely to be a node's id.
    return sum(1 if len(word) > 1 or not word.isascii() else 0.5 for word in words & (known_headings() | wanted))


def _header(top: list[Row], reading: Reading) -> int:
    scores = [_heading_score(cells, reading) for _, cells in top]
    filled = [sum(map(bool, cells)) for _, cells in top]
    if max(scores) >= 2 or (max(filled) == 1 and max(scores) >= 1):
        return scores.index(max(scores))
    return next(n for n, count in enumerate(filled) if count >= min(max(filled), max(2, 0.6 * max(filled))))


def find_table(source: str, name: str, rows: Iterable[Row], reading: Reading, ragged: bool = True) -> Sheet:
    """Unless rows may be `ragged`, a cell beyond the last heading is an error: its row has probably slipped."""
    filled = (row for row in rows if any(row[1]))
    top = list(islice(filled, _TOP))
    if not top:
        return Sheet(source, name, [], [], [])
    at = _header(top, reading)
    header = top[at][1]
    width, named = len(header), sum(map(bool, header))
    numbers, body, footnotes = [], [], []
    for part in (top[at + 1 :], filled):
        for number, cells in part:
            if len(cells) != width:
                if not ragged and any(cells[width:]) and not cells[0].startswith("#"):
                    raise _too_wide(source, number, cells, width)
                if ragged and len(cells) > width:
                    width = len(cells)
                cells = (cells + [""] * width)[:width]
            if named > 1 and cells[0].startswith(("#", "※", "注", "出典", "Source:", "Note:")) and not any(cells[1:]):
                footnotes.append(number)
            elif cells != header:
                numbers.append(number)
                body.append(cells)
    if footnotes:
        reading.note(
            tr(
                "{file}: rows read as remarks, from row {row}: {count:,}.",
                file=source,
                row=footnotes[0],
                count=len(footnotes),
            )
        )
    headings, columns = [], []
    for number in range(width):
        heading = header[number] if number < len(header) else ""
        column = [cells[number] if number < len(cells) else "" for cells in body]
        if heading or any(column):
            headings.append(heading or unnamed(number))
            columns.append(column)
    return Sheet(source, name, headings, columns, numbers)


def unnamed(position: int) -> str:
    return f"column {position + 1}"


def _too_wide(source: str, number: int, cells: list[str], width: int) -> InputError:
    return InputError(
        tr(
            "{file}, row {row}, column {column}: “{value}” has no heading. A comma inside a number or a name needs"
            " quotation marks around the cell.",
            file=source,
            row=number,
            column=next(n for n in range(width, len(cells)) if cells[n]) + 1,
            value=next(cell for cell in cells[width:] if cell)[:80],
        )
    )
