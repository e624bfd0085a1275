"""`quakeroad import SOURCE -o PROJECT.qroad`."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from analysis.errors import InputError
from analysis.text import tr
from cli.common import read
from cli.source_options import source_options
from projects.formats.options import LAYERS, LOCATIONS
from projects.sources import ImportOptions
from projects.store import SUFFIX, save


@click.command(
    "import",
    help=tr("Make a project from other files, or lay people, facilities and hazards over one."),
    params=[
        click.Option([f"--{name}"], metavar="FILE", help=tr(about.meaning))
        for name, about in {**LAYERS, "locations": LOCATIONS}.items()
    ],
)
@click.argument("source")
@click.option(
    "-o",
    "--out",
    required=True,
    type=click.Path(path_type=Path),
    metavar="PROJECT.qroad",
    help=tr("The project to write."),
)
@source_options
def command(source: str, out: Path, options: ImportOptions, **files: Any) -> None:
    if out.suffix.lower() != SUFFIX:
        raise InputError(tr("{file} must end in .qroad. For other formats, use quakeroad export.", file=out))
    project, _ = read(source, replace(options, **files))
    save(project, out)
    click.echo(
        tr(
            "Wrote {file}. Nodes: {nodes:,}. Links: {links:,}.",
            file=out,
            nodes=len(project.nodes),
            links=len(project.links),
        )
    )
