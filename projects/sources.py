"""Reading a SOURCE: a project, an example's name, a folder of tables, or a file of another program."""

from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from analysis.errors import InputError
from analysis.progress import Progress
from analysis.text import listing, tr
from projects.examples import examples
from projects.formats.options import LAYERS, ImportOptions, Loaded
from projects.formats.reading import Reading
from projects.model import Project
from projects.store import SUFFIX, open_project

__all__ = ["ImportOptions", "Loaded", "load", "read_into", "read_source"]

Source = str | PathLike[str]


def load(source: Source, **options: Any) -> Project:
    """The project that a source holds. The keywords are the fields of `ImportOptions`.

    >>> len(load("ten-node").links)
    15
    """
    return read_source(source, ImportOptions(**options)).project


def read_source(source: Source, options: ImportOptions | None = None, progress: Progress | None = None) -> Loaded:
    return read_into(Reading(options or ImportOptions(), progress or Progress()), source)


def read_into(reading: Reading, source: Source | Project) -> Loaded:
    """Read a source, or start from a project, and lay over it the files that the options name."""
    whole, layered = reading.progress, any(getattr(reading.options, name) for name in LAYERS)
    try:
        reading.progress = whole.part(0, 0.7 if layered else 1)
        project = source if isinstance(source, Project) else _network(source, reading)
        if layered or reading.options.largest_part:
            from projects.formats.layers import with_layers

            reading.progress = whole.part(0.7, 1)
            project = with_layers(project, reading)
    except OSError as error:
        file, why = error.filename or source, error.strerror or error
        raise InputError(tr("{file} could not be read: {why}.", file=file, why=why)) from None
    _check_choices(reading)
    return Loaded(project, tuple(reading.notes))


def _network(source: Source, reading: Reading) -> Project:
    path = Path(source)
    if not path.is_file() and str(source) in examples() and not any(path.glob("link*.*")):
        path = examples()[str(source)].path
    if not path.exists():
        names = ", ".join(examples())
        raise InputError(
            tr("There is no file, folder or example called {name}. The examples are {names}.", name=source, names=names)
        )
    if path.suffix.lower() == SUFFIX:
        return open_project(path)
    from projects.formats.kinds import read_network

    project = read_network(path, reading)
    return replace(project, name=project.name or path.resolve().name.partition(".")[0])


def _check_choices(reading: Reading) -> None:
    """A choice that fitted nothing is a slip, and passing over it would misread the file."""
    for key, heading in reading.options.columns.items():
        kind, _, field = key.rpartition(".")
        tables = [table for table in reading.glimpses.values() if kind in ("", table.kind)]
        chosen = [table.headings[table.chosen[field]] for table in tables if field in table.chosen]
        if heading and heading.casefold() not in map(str.casefold, chosen):
            raise InputError(tr("No table has a column {heading} to use as {field}.", heading=heading, field=key))
    if reading.options.layer and reading.options.layer not in reading.layers:
        names = listing(reading.layers, 12) or "–"
        raise InputError(
            tr("There is no layer called {name}. Choose from: {names}.", name=reading.options.layer, names=names)
        )
