"""A study's result as CSV files or a workbook."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from analysis.errors import InputError
from analysis.progress import Progress
from analysis.result import Column, Measure, Result, Table, plain
from analysis.study import studies
from analysis.text import tr
from projects.reports.sheets import Sheet, write_csv, write_folder, write_workbook
from resources import VERSION


def write_result(result: Result, target: Path, progress: Progress | None = None) -> None:
    """Write the summary, every table, the notes and the settings to a folder of CSV files, or to an .xlsx file."""
    if target.suffix.lower() == ".xlsx":
        write_workbook(result_sheets(result), target, progress)
    elif not target.is_dir() and target.suffix[1:].isalpha():
        raise InputError(
            tr("A result has several tables. Write it to a folder or an .xlsx file, not {file}.", file=target)
        )
    elif (target / "links.csv").exists() and not (target / "summary.csv").exists():
        raise InputError(
            tr("{folder} holds a network's tables, which results would replace. Choose another.", folder=target)
        )
    else:
        write_folder(result_sheets(result), target, progress)


def write_table(table: Table, target: Path, progress: Progress | None = None) -> None:
    """Write one table to a .csv or .xlsx file."""
    if target.suffix.lower() == ".xlsx":
        write_workbook([sheet_of(table)], target, progress)
    else:
        write_csv(sheet_of(table), target, progress)


def result_sheets(result: Result, prefix: str = "") -> list[Sheet]:
    sheets = [_summary(result), *map(sheet_of, result.table_list), _notes(result), _settings(result), _meanings(result)]
    return [replace(sheet, name=prefix + sheet.name) for sheet in sheets]


def contents_sheet(name: str, by_study: Mapping[str, Sequence[Sheet]]) -> Sheet:
    """A guide to the results in a workbook, whose sheets have fixed names."""
    header = {"study": tr("Study"), "title": tr("Table"), "sheet": tr("Sheet"), "rows": tr("Rows")}
    rows = [(tr(studies()[study].title), s.title, s.name, len(s)) for study, sheets in by_study.items() for s in sheets]
    return _from_rows(name, "", header, rows)


def sheet_of(table: Table) -> Sheet:
    parts = [(*part, column.measure.style == "share") for column in table.columns for part in column_parts(column)]
    names, headings, values, shares = zip(*parts, strict=True)
    return Sheet(table.name, names, values, headings, shares, table.title)


def column_parts(column: Column) -> Iterator[tuple[str, str, list[Any]]]:
    """The name, heading and plain values of a column, and then of the two ends of its interval."""
    name, heading = column.measure.name, column.measure.heading
    yield name, heading, _plain(column.values)
    if column.low is not None and column.high is not None:
        yield f"{name}_low", tr("{heading}, low", heading=heading), _plain(column.low)
        yield f"{name}_high", tr("{heading}, high", heading=heading), _plain(column.high)


def _plain(values: Any) -> list[Any]:
    return [plain(value) for value in (values.tolist() if isinstance(values, np.ndarray) else values)]


def _from_rows(name: str, title: str, header: dict[str, str], rows: Sequence[Sequence[Any]]) -> Sheet:
    columns = [[row[n] for row in rows] for n in range(len(header))]
    return Sheet(name, list(header), columns, list(header.values()), title=title, prose=True)


def _unit(measure: Measure) -> str:
    return tr("0 to 1") if measure.style == "share" else tr(measure.unit)


def _summary(result: Result) -> Sheet:
    header = {"name": tr("Name"), "label": tr("Figure"), "value": tr("Value"), "low": tr("Low"), "high": tr("High")}
    rows = [
        (m.name, tr(m.label), *_plain((figure.value, figure.low, figure.high)), _unit(m), tr(m.meaning))
        for figure in result.figures
        for m in [figure.measure]
    ]
    return _from_rows("summary", tr("Summary"), {**header, "unit": tr("Unit"), "meaning": tr("Meaning")}, rows)


def _notes(result: Result) -> Sheet:
    kinds = {tr("Finding"): result.findings, tr("Warning"): result.warnings, tr("Assumption"): result.assumptions}
    rows = [(kind, text) for kind, texts in kinds.items() for text in texts]
    return _from_rows("notes", tr("Findings, warnings and assumptions"), {"kind": tr("Kind"), "text": tr("Text")}, rows)


def _settings(result: Result) -> Sheet:
    values = {"version": VERSION, "study": result.study, **result.settings}
    rows = [(name, ", ".join(map(str, v)) if isinstance(v, list) else v) for name, v in values.items()]
    return _from_rows("settings", tr("Settings"), {"name": tr("Setting"), "value": tr("Value")}, rows)


def _meanings(result: Result) -> Sheet:
    header = {"table": tr("Table"), "name": tr("Name"), "label": tr("Column"), "unit": tr("Unit")}
    rows = [
        (table.name, m.name, tr(m.label), _unit(m), tr(m.meaning))
        for table in result.table_list
        for m in (column.measure for column in table.columns)
    ]
    return _from_rows("meanings", tr("What each column means"), {**header, "meaning": tr("Meaning")}, rows)
