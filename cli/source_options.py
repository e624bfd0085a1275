"""The flags that say how to read a SOURCE, for every command that takes one."""

import functools
from collections.abc import Callable
from typing import Any

import click

from analysis.errors import InputError
from analysis.parameters import parameters_of
from analysis.text import tr
from cli.common import given, options_for
from projects.sources import ImportOptions


def source_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the import flags to a command's function, and pass it one `options` argument in their place."""
    parameters = parameters_of(ImportOptions)

    @functools.wraps(command)
    def with_options(*arguments: Any, chosen_columns: tuple[str, ...], **values: Any) -> Any:
        chosen = given({name: values.pop(name) for name in parameters})
        return command(*arguments, options=ImportOptions(columns=dict(map(_pair, chosen_columns)), **chosen), **values)

    column = click.Option(
        ["--column", "chosen_columns"],
        multiple=True,
        metavar="TABLE.FIELD=HEADING",
        help=tr("The column to read a field from, such as links.safety=P. With no heading, the field is not read."),
    )
    flags = [column, *reversed(options_for(parameters.values())), *getattr(command, "__click_params__", ())]
    with_options.__click_params__ = flags  # type: ignore[attr-defined]
    return with_options


def _pair(text: str) -> tuple[str, str]:
    field, equals, heading = text.partition("=")
    if not equals:
        raise InputError(tr("--column is {value}, but it must look like links.safety=HEADING.", value=text))
    return field.strip(), heading.strip()
