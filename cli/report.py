"""`quakeroad report SOURCE -o FILE.html|FILE.pdf`."""

from pathlib import Path

import click

from analysis.text import tr
from cli.common import print_notes, progress_bar, read
from cli.source_options import source_options
from projects.sources import ImportOptions


@click.command(
    "report",
    short_help=tr("Write a report to hand on."),
    help=tr(
        "Write one self-contained HTML or PDF report: findings first, then maps, tables, assumptions and settings."
        " It runs every study that the project can support, with the project's saved settings."
    ),
)
@click.argument("source")
@click.option(
    "-o",
    "--out",
    required=True,
    type=click.Path(path_type=Path),
    metavar="FILE.html|FILE.pdf",
    help=tr("The file to write."),
)
@click.option(
    "--study", "names", multiple=True, metavar="STUDY", help=tr("Cover only this study. Give it again for more.")
)
@source_options
def command(source: str, out: Path, names: tuple[str, ...], options: ImportOptions) -> None:
    from projects.reports.report import write_report

    project, notes = read(source, options)
    with progress_bar(tr("Report")) as progress:
        said = write_report(project, out, names or None, notes=notes, progress=progress)
    print_notes(said)
    click.echo(tr("Wrote {file}.", file=out))
