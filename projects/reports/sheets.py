"""Plain tables, written as CSV files or a workbook so that a spreadsheet never runs users' text as a formula."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any

from analysis.errors import InputError
from analysis.progress import Progress
from analysis.text import tr
from projects.files import replacing

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_WHOLE_NUMBER = re.compile(r"-\d+")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SHEET_ROWS = 1_048_575  # below the header: Excel's limit
CELL_CHARACTERS = 32_767  # likewise
_ROWS_BETWEEN_CHECKS = 2000
_WIDEST = 90  # characters in a column
_LINE_POINTS = 17


@dataclass(frozen=True, eq=False)
class Sheet:
    """Cells are str, int, float, bool or None."""

    name: str
    header: Sequence[str]
    columns: Sequence[Sequence[Any]]
    headings: Sequence[str] = ()  # for a workbook, in place of the header
    shares: Sequence[bool] = ()  # by column: shown in per cent in a workbook
    title: str = ""  # what it holds, for a list of contents
    prose: bool = False  # its long texts are for reading, so a workbook wraps them

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def rows(self, progress: Progress | None = None) -> Iterator[tuple[Any, ...]]:
        for number, row in enumerate(zip(*self.columns, strict=True)):
            if progress and number % _ROWS_BETWEEN_CHECKS == 0:
                progress(number / len(self))
            yield row


def xml_safe(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_IN_XML.sub("", text)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            tr("The folder {folder} could not be made: {why}.", folder=folder, why=error.strerror)
        ) from error


def write_csv(sheet: Sheet, path: Path, progress: Progress | None = None) -> None:
    with replacing(path) as draft:
        _write_csv(sheet, draft, progress)


def write_folder(sheets: Sequence[Sheet], folder: Path, progress: Progress | None = None) -> None:
    """One CSV file a sheet. None replaces an older file until all have been written."""
    make_folder(folder)
    with ExitStack() as stack:
        for sheet, part in _with_progress(sheets, progress):
            _write_csv(sheet, stack.enter_context(replacing(folder / f"{sheet.name}.csv")), part)


def write_workbook(sheets: Sequence[Sheet], path: Path, progress: Progress | None = None) -> None:
    """A table too long for one sheet goes on in the next."""
    from openpyxl import Workbook

    with replacing(path) as draft, draft.open("wb") as file:
        book = Workbook(write_only=True)
        try:
            for sheet, part in _with_progress(sheets, progress):
                rows = sheet.rows(part)
                for page, _ in enumerate(range(0, len(sheet) or 1, _SHEET_ROWS), 1):
                    title = sheet.name[:31] if page == 1 else f"{sheet.name[:27]} {page}"
                    _fill(book.create_sheet(title), sheet, islice(rows, _SHEET_ROWS))
        finally:
            book.save(file)  # also after a failure: only saving removes openpyxl's temporary files


def _with_progress(sheets: Sequence[Sheet], progress: Progress | None) -> Iterator[tuple[Sheet, Progress]]:
    total, done = sum(map(len, sheets)) or 1, 0
    for sheet in sheets:
        yield sheet, (progress or Progress()).part(done / total, (done + len(sheet)) / total)
        done += len(sheet)


def _write_csv(sheet: Sheet, path: Path, progress: Progress | None) -> None:
    # Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        csv.writer(file).writerows(map(_csv_cell, row) for row in chain([sheet.header], sheet.rows(progress)))


def _csv_cell(value: Any) -> Any:
    if isinstance(value, str):
        return f"'{value}" if _FORMULA.match(value) and not _WHOLE_NUMBER.fullmatch(value) else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    return repr(value).removesuffix(".0") if isinstance(value, float) else value


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def _number_format(value: float) -> str:
    """About four significant figures, as in the window. The cell keeps them all."""
    if value.is_integer() or abs(value) >= 1000:
        return "#,##0" if abs(value) >= 1000 else "General"
    return (
        "0.00E+00" if abs(value) < 0.001 else "0.00" if abs(value) >= 10 else "0.000" if abs(value) >= 1 else "0.0000"
    )


def _fill(page: Any, sheet: Sheet, rows: Iterable[tuple[Any, ...]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    wrapping = Alignment(wrap_text=True, vertical="top")

    def cell(value: Any, share: bool = False) -> Any:
        if isinstance(value, bool):
            value = "yes" if value else "no"
        if isinstance(value, str):
            made = WriteOnlyCell(page, xml_safe(value))
            made.data_type = "s"  # openpyxl takes "=1+1" for a formula, and "#N/A" for an error
        elif value is not None and (share or (sheet.headings and isinstance(value, float))):
            made = WriteOnlyCell(page, value)
            made.number_format = "0.00%" if share else _number_format(value)
        else:
            return value
        if sheet.prose:
            made.alignment = wrapping
        return made

    header, bold = sheet.headings or sheet.header, Font(name="Calibri", size=11, bold=True)
    headings = [cell(heading) for heading in header]
    for number, (heading, column) in enumerate(zip(headings, sheet.columns, strict=True), 1):
        texts = [value[:_WIDEST] for value in column[:200] if isinstance(value, str)]
        widest = max(map(_width, (header[number - 1], *texts)))
        page.column_dimensions[get_column_letter(number)].width = min(max(1.1 * widest + 3, 14), _WIDEST)
        heading.font, heading.alignment = bold, Alignment(horizontal="left" if texts else "right")
    page.freeze_panes = "A2"
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = True
    page.append(headings)
    shares = sheet.shares or [False] * len(header)
    for number, row in enumerate(rows, 2):
        if sheet.prose:  # not every spreadsheet makes a row tall enough for its wrapped text
            longest = max((_width(value) for value in row if isinstance(value, str)), default=0)
            page.row_dimensions[number].height = _LINE_POINTS * (1 + int(1.2 * longest / _WIDEST))
        page.append(list(map(cell, row, shares)))
