"""The window's commands for presenting and filming a restoration."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from analysis import run
from analysis.text import mark, tr
from gui.actions import Action
from gui.jobs import run_modal

if TYPE_CHECKING:
    from analysis.restoration.history import History
    from gui.window import Window


def install(window: Window) -> None:
    hint = mark("Show the restoration full screen in large type, with editing locked.")
    window.add_action(
        Action("present", mark("&Present"), partial(present, window), "training", 40, "presentation", "F11", hint)
    )
    hint = mark("Export the restoration as an MP4 or GIF film.")
    window.add_action(
        Action("film", mark("Export a &film…"), partial(film, window), "training", 40, "filmstrip", "", hint)
    )


def present(window: Window) -> None:
    if history := _restoration(window):
        from gui.animation.theatre import Theatre

        Theatre(window, window.document.project, [history]).present()


def film(window: Window) -> None:
    if history := _restoration(window):
        from gui.animation.export import export_film

        if path := export_film(window, window.document.project, [history]):
            window.say(tr("Wrote {file}.", file=path))


def play_beside(window: Window, strategy: str) -> None:
    if (own := _restoration(window)) and (other := _restoration(window, strategy=strategy, order=())):
        from gui.animation.theatre import Theatre

        Theatre(window, window.document.project, [own, other]).show()


def _restoration(window: Window, **changes: Any) -> History | None:
    """That in the Restore tab if it is up to date; otherwise a new one with the tab's settings."""
    project = window.document.project
    settings = {**project.settings.get("restore", {}), **changes}
    result = None if changes else window.studies.results().get("restore")
    result = result or run_modal(
        window, tr("Restoring"), lambda progress: run(project.network(), "restore", progress, **settings)
    )
    return result.details if result else None
