"""The `quakeroad` command: finds the subcommands, and turns expected errors into plain messages."""

import importlib
import io
import os
import sys
from pathlib import Path

import click

from analysis.errors import Cancelled, InputError
from analysis.text import tr
from resources import VERSION

_NOT_COMMANDS = {"__init__", "app", "common", "printing", "source_options"}


class Commands(click.Group):
    """Each module of this package gives one command, and is imported only when it is wanted."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(self._modules())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = self._modules().get(cmd_name)
        return importlib.import_module(f"cli.{module}").command if module else None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        names_a_command = args and (args[0] in self._modules() or args[0] in ("-h", "--help", "--version"))
        return super().parse_args(ctx, args if names_a_command else ["open", *args])

    @staticmethod
    def _modules() -> dict[str, str]:
        stems = (path.stem for path in Path(__file__).parent.glob("*.py"))
        return {stem.rstrip("_"): stem for stem in stems if stem not in _NOT_COMMANDS}


@click.group(
    cls=Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    help=tr(
        "What an earthquake does to a road network. With no command, the window opens.\n\n"
        "A SOURCE is a .qroad project, a bundled example's name, a folder of tables, or a file that can be imported."
    ),
)
@click.version_option(VERSION, prog_name="QuakeRoad", message="%(prog)s %(version)s")
def quakeroad() -> None:
    pass


def run_command_line(arguments: list[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a narrow console must not fail on a town's name
    try:
        return quakeroad.main(arguments, "quakeroad", standalone_mode=False) or 0
    except InputError as error:
        click.echo(tr("Error: {message}", message=error), err=True)
        return 1
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except (Cancelled, click.Abort):
        click.echo(tr("Cancelled."), err=True)
        return 130
    except MemoryError:
        click.echo(tr("Error: this computer ran out of memory."), err=True)
        return 1
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # the reader, such as `head`, has had enough
        return 0
