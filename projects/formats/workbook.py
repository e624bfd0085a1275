"""Excel workbooks: each visible worksheet is a sheet."""

import re
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from projects.formats import limits
from projects.formats.delimited import Row, find_table
from projects.formats.numbers import decimal_marks, doubtful_mark
from projects.formats.reading import Reading, Sheet, as_text

SUFFIXES = (".xlsx", ".xlsm")

_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f]|005[Ff])_")


def read_workbook(path: Path, reading: Reading) -> list[Sheet]:
    import openpyxl

    limits.check_file(path)
    limits.check_archive(path)
    with ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings(action="ignore"))  # of styles and charts that are not read

        @cache
        def book(values: bool) -> Any:
            file = stack.enter_context(path.open("rb"))
            return stack.enter_context(closing(openpyxl.load_workbook(file, read_only=True, data_only=values)))

        # openpyxl has no error of its own for a damaged file: it raises whatever it runs into.
        with limits.refusing(path, "xlsx", Exception):
            pages = [page for page in book(False).worksheets if page.sheet_state == "visible"]
            sheets = [_sheet(path, page, book, reading) for page in pages]
    return [sheet for sheet in sheets if sheet.headings]


def _sheet(path: Path, page: Any, book: Any, reading: Reading) -> Sheet:
    typed: set[str] = set()
    sheet = find_table(f"{path} [{page.title}]", page.title, _rows(page, book, typed, reading), reading)
    if "," not in decimal_marks(typed):
        return sheet
    # Beside the text 27,5 the text 1.200 may mean 1200, though a cell that holds the number 1.234 never means 1234.
    doubtful = {text for column in sheet.columns for text in column if doubtful_mark(text) == "."}
    return replace(sheet, point="unknown") if doubtful and doubtful <= typed else sheet


def _rows(page: Any, book: Any, typed: set[str], reading: Reading) -> Iterator[Row]:
    """Adds to `typed` the cells that are stored as text and end in a digit."""
    page.reset_dimensions()  # some programs state them wrongly
    results: Iterator[tuple[int, Any]] | None = None
    for number, cells in enumerate(page.iter_rows(), 1):
        if not number % 2_000:
            reading.progress.check()
            limits.check_rows(number, page.title)
        texts = [_text(cell) for cell in cells]
        typed.update(t for t, cell in zip(texts, cells, strict=True) if cell.data_type == "s" and t[-1:].isdigit())
        if any(cell.data_type == "f" for cell in cells):
            if results is None:
                computed = book(True)[page.title]
                computed.reset_dimensions()
                results = enumerate(computed.iter_rows(), 1)
            values = next(row for at, row in results if at == number)
            # A formula that was never calculated stays as it is written, so that it is not taken for a blank.
            texts = [
                text if cell.value is None and cell.data_type == "n" else _text(cell)
                for text, cell in zip(texts, values, strict=True)
            ]
        while texts and not texts[-1]:
            texts.pop()
        yield number, texts


def _text(cell: Any) -> str:
    value = cell.value
    if type(value) in (int, float):
        style = cell.number_format or ""
        if style.endswith("%"):
            return f"{value * 100:.15g}%"
        if len(style) > 1 and not style.strip("0") and value == int(value):
            return str(int(value)).zfill(len(style))  # an id such as 007
    if isinstance(value, str):
        value = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
    return as_text(value)
