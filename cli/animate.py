"""`quakeroad animate SOURCE -o FILE`: a restoration as a film."""

from pathlib import Path
from typing import Any

import click

from analysis.parameters import parameters_of
from analysis.restoration.strategies import LABELS
from analysis.settings import combined
from analysis.study import studies
from analysis.text import tr
from cli.common import given, options_for, print_warnings, progress_bar, read
from cli.source_options import source_options
from gui.animation.options import FilmOptions, check_target
from projects.sources import ImportOptions

_STUDY = studies()["restore"]
_FILM = parameters_of(FilmOptions)


@click.command(
    "animate",
    short_help=tr("Film a restoration."),
    help=tr("Film a restoration as MP4 or GIF. It takes the settings of the restore study, and needs no display."),
    params=options_for([*_FILM.values(), *(p for p in _STUDY.parameters if p.name not in _STUDY.unused)]),
)
@click.argument("source")
@click.option(
    "-o",
    "--out",
    required=True,
    type=click.Path(path_type=Path),
    metavar="FILE.mp4|FILE.gif",
    help=tr("The film to write."),
)
@click.option("--beside", type=click.Choice(list(LABELS)), help=tr("A second strategy, to play side by side."))
@source_options
def command(source: str, out: Path, beside: str | None, options: ImportOptions, **flags: Any) -> None:
    check_target(out)
    from gui.animation.film import start_without_display, write_film
    from projects.layout import with_layout

    film = FilmOptions(**given({name: flags.pop(name) for name in _FILM}))
    project, _ = read(source, options)
    settings = combined(project.settings.get(_STUDY.name, {}), given(flags))
    runs = [settings, *([{**settings, "strategy": beside, "order": ()}] if beside else [])]
    network = project.network()
    with progress_bar(tr("Filming")) as progress:
        results = [
            _STUDY.run(network, _STUDY.settings.of(**run), progress.part(0.1 * number, 0.1 * (number + 1)))
            for number, run in enumerate(runs)
        ]
        start_without_display()
        write_film(with_layout(project), [result.details for result in results], out, film, progress.part(0.2, 1))
    print_warnings(dict.fromkeys(warning for result in results for warning in result.warnings))
    click.echo(tr("Wrote {file}.", file=out))
