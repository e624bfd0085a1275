"""`quakeroad export SOURCE -o TARGET`: the network and its results as data, or as figures."""

from collections.abc import Mapping
from pathlib import Path

import click

from analysis import InputError, Progress, Result
from analysis.text import tr
from cli.common import print_notes, print_warnings, progress_bar, read
from cli.source_options import source_options
from projects import Project
from projects.sources import ImportOptions

_DATA = ("tables", "xlsx", "gpkg", "geojson", "graphml", "gmns", "qroad")
_PICTURES = ("png", "svg", "pdf")


@click.command(
    "export",
    short_help=tr("Write the network, its results or its figures for other programs."),
    help=tr(
        "Write the network in the format of TARGET's extension: .gpkg, .geojson, .xlsx, .graphml, .gmns (a folder) or"
        " .qroad. A plain folder gets CSV tables. A .png, .svg or .pdf file gets the map or a chart."
    ),
)
@click.argument("source")
@click.option(
    "-o",
    "--out",
    required=True,
    type=click.Path(path_type=Path),
    metavar="TARGET",
    help=tr("The file or folder to write."),
)
@click.option(
    "--study",
    "names",
    multiple=True,
    metavar="STUDY",
    help=tr("Run this study with the project's saved settings, and include its results. Give it again for more."),
)
@click.option(
    "--format",
    "format",
    type=click.Choice(_DATA + _PICTURES, case_sensitive=False),
    help=tr("For a folder: gmns, or png, svg or pdf for every map and chart."),
)
@click.option("--figure", metavar="NAME", help=tr("Which map or chart of the study to draw. Default: its first."))
@source_options
def command(
    source: str, out: Path, names: tuple[str, ...], format: str | None, figure: str | None, options: ImportOptions
) -> None:
    from projects.formats.writers.export import export, format_of
    from projects.reports.running import run_studies

    extension = out.suffix.lower().lstrip(".")
    format = format or (extension if extension in _PICTURES else format_of(out))
    if extension in _DATA + _PICTURES and extension != format:
        raise InputError(tr("--format is {format}, but {file} is named as another format.", format=format, file=out))
    if figure and extension not in _PICTURES:
        raise InputError(tr("--figure needs a target that ends in .png, .svg or .pdf."))
    project, _ = read(source, options)
    with progress_bar(tr("Export")) as progress:
        results, refused = run_studies(project, names, {}, progress.part(0, 0.6))
        for why in refused.values():
            raise InputError(why)
        if format in _PICTURES:
            notes = _draw(project, results, out, format, figure, progress.part(0.6, 1))
        else:
            notes = export(project, out, results, format, progress.part(0.6, 1))
    print_warnings(dict.fromkeys(warning for result in results.values() for warning in result.warnings))
    print_notes(notes)
    click.echo(tr("Wrote {file}.", file=out))


def _draw(
    project: Project, results: Mapping[str, Result], out: Path, kind: str, name: str | None, progress: Progress
) -> list[str]:
    from projects.reports.figures import named_figures, write_figure, write_figures

    figures = named_figures(project, results)
    if out.suffix.lower() != f".{kind}":
        return write_figures(figures, out, kind, progress)
    if not name:
        return write_figure(list(figures.values())[min(len(figures) - 1, 1)], out)
    for full_name in (name, *(f"{study}-{name}" for study in results)):
        if full_name in figures:
            return write_figure(figures[full_name], out)
    raise InputError(
        tr(
            "There is no figure called {name}. Choose from {names}, or add a --study.",
            name=name,
            names=", ".join(figures),
        )
    )
