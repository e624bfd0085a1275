"""The flags that say how to read a SOURCE, for every command that takes one."""

import functools
from collections.abc import Callable
from typing import Any

from analysis.parameters import parameters_of
from cli.common import given, options_for
from projects.sources import ImportOptions


def source_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the import flags to a command's function, and pass it one `options` argument in their place."""
    parameters = parameters_of(ImportOptions)

    @functools.wraps(command)
    def with_options(*arguments: Any, **values: Any) -> Any:
        chosen = given({name: values.pop(name) for name in parameters})
        return command(*arguments, options=ImportOptions(**chosen), **values)

    flags = [*reversed(options_for(parameters.values())), *getattr(command, "__click_params__", ())]
    with_options.__click_params__ = flags  # type: ignore[attr-defined]
    return with_options
