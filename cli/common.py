"""What the commands share: progress, notes, reading a source, and flags made from settings."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from analysis.errors import InputError
from analysis.parameters import Parameter
from analysis.progress import Progress
from analysis.text import tr

if TYPE_CHECKING:
    from projects import Project
    from projects.sources import ImportOptions


@contextmanager
def progress_bar(title: str, shown: bool = True) -> Iterator[Progress]:
    """A bar on standard error, if that is a terminal. Ctrl+C cancels the work's threads too."""
    if not (shown and sys.stderr.isatty()):
        with _cancelled_on_interrupt(Progress()) as progress:
            yield progress
        return
    from rich import progress as bars
    from rich.console import Console

    columns = bars.TextColumn("{task.description}", markup=False), bars.BarColumn(), bars.TaskProgressColumn()
    with bars.Progress(*columns, bars.TimeElapsedColumn(), console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(title, total=1)
        reporting = Progress(lambda done, doing: bar.update(task, completed=done, description=doing or title))
        with _cancelled_on_interrupt(reporting) as progress:
            yield progress


@contextmanager
def _cancelled_on_interrupt(progress: Progress) -> Iterator[Progress]:
    try:
        yield progress
    except KeyboardInterrupt:
        progress.cancel.set()
        raise


def print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        click.echo(tr("Note: {message}", message=note), err=True)


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(tr("Warning: {message}", message=warning), err=True)


def read(source: str, options: "ImportOptions | None" = None, bar: bool = True) -> "tuple[Project, list[str]]":
    """The project, and the notes on what was assumed in reading it, which are also printed."""
    from projects.sources import read_source

    with progress_bar(tr("Reading"), bar) as progress:
        loaded = read_source(source, options, progress)
    print_notes(loaded.notes)
    return loaded.project, list(loaded.notes)


def options_for(parameters: Iterable[Parameter]) -> list[click.Parameter]:
    """A flag for each parameter. Its value is None when it is not given."""
    return [_option(parameter) for parameter in parameters]


def given(values: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def _option(parameter: Parameter) -> click.Option:
    name, about = parameter.name.replace("_", "-"), parameter.about
    default = tr(about.blank) if parameter.default in (None, (), "") else parameter.show(parameter.default)
    words = [tr(about.meaning), f"[{tr(about.unit)}]" * bool(about.unit)]
    text = " ".join(filter(None, [*words, tr("Default: {value}.", value=default) * bool(default)]))
    if parameter.kind == "flag":
        return click.Option([f"--{name}/--no-{name}"], default=None, help=text)

    def parse(context: click.Context, option: click.Parameter, value: str | None) -> Any:
        try:
            return None if value is None else parameter.parse(value)
        except InputError as why:
            raise InputError(tr("--{flag} is {value}, but {why}.", flag=name, value=value, why=why)) from None

    shapes = {"number": "NUMBER", "whole": "N", "text": "TEXT", "ids": "ID,ID", "choice": "|".join(parameter.choices)}
    return click.Option([f"--{name}"], callback=parse, metavar=shapes[parameter.kind], help=text)
