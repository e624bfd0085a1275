"""`quakeroad run SOURCE STUDY`: each study's flags follow from its declaration."""

from pathlib import Path
from typing import Any

import click

from analysis.cluster import using_cluster
from analysis.settings import combined
from analysis.study import Study, studies
from analysis.text import tr
from cli.common import given, options_for, progress_bar, read
from cli.printing import print_result
from cli.source_options import source_options
from projects.sources import ImportOptions


class Studies(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(studies())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in studies():
            ctx.fail(
                tr("There is no study called {name}. Choose from {names}.", name=cmd_name, names=", ".join(studies()))
            )
        return _command_for(studies()[cmd_name])


@click.group(
    "run",
    cls=Studies,
    subcommand_metavar="STUDY [SETTINGS]",
    short_help=tr("Run a study."),
    help=tr("Run a study. `quakeroad run SOURCE STUDY --help` lists its settings, which override those in a project."),
)
@click.argument("source")
@click.pass_context
def command(context: click.Context, source: str) -> None:
    context.obj = source


def _command_for(study: Study[Any]) -> click.Command:
    @click.command(study.name, help=tr(study.question), params=options_for(study.parameters))
    @click.option("--json", "as_json", is_flag=True, help=tr("Print the whole result as one JSON object."))
    @click.option(
        "--out",
        type=click.Path(path_type=Path),
        metavar="FOLDER|FILE.xlsx",
        help=tr("Write every table to a folder of CSV files, or to a workbook."),
    )
    @click.option(
        "--cluster",
        metavar="ADDRESS",
        help=tr("Run on the Dask cluster whose scheduler has this address, such as tcp://HOST:8786."),
    )
    @source_options
    @click.pass_obj
    def run_study(
        source: str, options: ImportOptions, as_json: bool, out: Path | None, cluster: str | None, **flags: Any
    ) -> None:
        project, notes = read(source, options, bar=not as_json)
        settings = study.settings.of(**combined(project.settings.get(study.name, {}), given(flags)))
        with progress_bar(tr(study.title), shown=not as_json) as progress, using_cluster(cluster, progress):
            result = study.run(project.network(), settings, progress)
        print_result(result, as_json, notes)
        if out:
            from projects.reports.tables import write_result

            write_result(result, out)

    return run_study
