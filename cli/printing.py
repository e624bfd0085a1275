"""A result on standard output, as JSON or for a reader."""

import json
from dataclasses import replace

import click

from analysis.result import Result, Table, show_interval
from analysis.text import tr
from cli.common import print_warnings

_ROWS_SHOWN = 10


def print_result(result: Result, as_json: bool, notes: list[str]) -> None:
    """`notes` came from reading the source, and have been printed already."""
    print_warnings(result.warnings)
    if as_json:
        click.echo(json.dumps(replace(result, warnings=[*notes, *result.warnings]).to_json(), allow_nan=False))
    else:
        _print_readably(result)


def _print_readably(result: Result) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table as Grid

    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = 160
    for finding in result.findings:
        console.print(finding, style="bold")
    summary = Grid(box=None, show_header=False, pad_edge=False)
    for figure in result.figures:
        interval = f" ({figure.show_interval()})" * (figure.low is not None)
        summary.add_row(tr(figure.measure.label), figure.show() + interval, tr(figure.measure.meaning))
    console.line()
    console.print(summary)
    for table in result.table_list:
        if not len(table):
            continue
        grid = Grid(box=box.SIMPLE_HEAD, show_edge=False)
        for column in table.columns:
            justify = column.measure.style != "text"
            grid.add_column(column.measure.heading, justify="right" if justify else "left", overflow="fold")
        for row in table.reading_order()[:_ROWS_SHOWN]:
            grid.add_row(*_cells(table, row))
        console.print("\n" + table.title, style="bold")
        console.print(grid)
        if len(table) > _ROWS_SHOWN:
            console.print(tr("... and {count:,} more rows: use --out or --json.", count=len(table) - _ROWS_SHOWN))
        if table.note:
            console.print(table.note)
    if result.assumptions:
        console.print("\n" + tr("Assumptions"), style="bold")
        for assumption in result.assumptions:
            console.print(f"- {assumption}")


def _cells(table: Table, row: int) -> list[str]:
    return [
        column.measure.show(column.values[row])
        + (
            ""
            if column.low is None or column.high is None
            else f" ({show_interval(column.measure, column.low[row], column.high[row])})"
        )
        for column in table.columns
    ]
