"""`quakeroad check SOURCE`."""

import click

from analysis.text import tr
from cli.common import read
from cli.printing import print_result
from cli.source_options import source_options
from projects.sources import ImportOptions


@click.command("check", help=tr("Show a network's size, and what looks wrong in it."))
@click.argument("source")
@click.option("--json", "as_json", is_flag=True, help=tr("Print the whole result as one JSON object."))
@source_options
def command(source: str, as_json: bool, options: ImportOptions) -> None:
    from projects.problems import check

    project, notes = read(source, options, bar=not as_json)
    print_result(check(project), as_json, notes)
