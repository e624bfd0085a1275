"""`quakeroad demand SOURCE -o PROJECT.qroad`: make an OD table from population."""

from pathlib import Path
from typing import Any

import click

from analysis.errors import InputError
from analysis.text import tr
from analysis.traffic.generation import demand_parameters
from cli.common import given, options_for, print_notes, progress_bar, read
from cli.printing import print_result
from cli.source_options import source_options
from projects.demand import with_generated_demand
from projects.sources import ImportOptions
from projects.store import save


@click.command(
    "demand",
    short_help=tr("Make an OD table from population."),
    help=tr("Make an OD table from the nodes' population, fit it to any counted traffic, and save it in a project."),
    params=options_for(demand_parameters()),
)
@click.argument("source")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    metavar="PROJECT.qroad",
    help=tr("The project to write."),
)
@click.option(
    "--plot",
    type=click.Path(path_type=Path),
    metavar="FILE.png|FILE.svg|FILE.pdf",
    help=tr("Draw the assigned against the counted flows."),
)
@click.option("--json", "as_json", is_flag=True, help=tr("Print the whole result as one JSON object."))
@source_options
def command(source: str, options: ImportOptions, output: Path, plot: Path | None, as_json: bool, **flags: Any) -> None:
    if output.suffix.lower() != ".qroad":
        raise InputError(tr("{file} must end in .qroad.", file=output))
    if plot and plot.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise InputError(tr("{file} must end in .png, .svg or .pdf.", file=plot))
    project, notes = read(source, options, bar=not as_json)
    if plot and all(link.count is None for link in project.links):
        raise InputError(tr("No link has counted traffic, so there is nothing to plot. Give the links a count column."))
    with progress_bar(tr("Making the OD table"), shown=not as_json) as progress:
        made, report = with_generated_demand(project, progress, **given(flags))
    save(made, output)
    if project.demand:
        print_notes([tr("In {file}, the new OD table takes the place of the source's own.", file=output)])
    if plot:
        from projects.reports.figures import write_figure

        print_notes(write_figure(next(chart for chart in report.charts if chart.name == "counts"), plot))
    print_result(report, as_json, notes)
