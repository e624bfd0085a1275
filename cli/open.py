"""`quakeroad [SOURCE]`: the window."""

import os
import sys

import click

from analysis.errors import InputError
from analysis.text import tr


@click.command("open", help=tr("Open the window. The word `open` may be left out."))
@click.argument("source", required=False)
def command(source: str | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise InputError(
            tr(
                "There is no display to open the window on. Every study also runs from the command line:\n\n"
                "    quakeroad run ten-node connectivity\n\n"
                "In a checkout, type scripts/run for quakeroad. --help lists the commands."
            )
        )
    try:
        from gui.application import run_application
    except ImportError as error:  # Qt loads the system's libraries as it is imported
        raise InputError(
            tr("The window needs a library that is missing ({why}). In a checkout, scripts/run installs it.", why=error)
        ) from error
    return run_application(source)
