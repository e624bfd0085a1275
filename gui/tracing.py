"""The map picture that a network is traced from."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from analysis import InputError
from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.canvas.ground import read_picture
from gui.canvas.tools.scale import ScaleTool
from projects.files import read_bytes
from projects.model import Picture

if TYPE_CHECKING:
    from gui.window import Window

_PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".bmp", ".gif", ".tif", ".tiff", ".webp")


def install(window: Window) -> None:
    canvas, document = window.canvas, window.document
    window.add_tool(ScaleTool(canvas), group=40, toolbar=False)
    canvas.tool_done.connect(partial(window.use_tool, "nodes"))
    table = [
        Action(
            "picture",
            mark("Trace a &map picture…"),
            partial(_choose_picture, window),
            "file",
            30,
            "image-outline",
            hint=mark("Put a scan or screenshot of a map behind the network, and draw over it."),
            needs_project=False,
        ),
        Action(
            "remove_picture",
            mark("Remove the map picture"),
            lambda: document.edit(tr("remove picture"), replace(document.project, picture=None)),
            "draw",
            40,
            enabled=lambda: document.project.picture,
        ),
    ]
    for action in table:
        window.add_action(action)
    window.start_page.add_button(window.commands["picture"])


def is_picture(path: Path) -> bool:
    return path.suffix.lower() in _PICTURE_SUFFIXES


def set_picture(window: Window, path: Path) -> None:
    """The picture fills the view, and the scale tool then asks for its true size."""
    try:
        data = read_bytes(path)
        image = read_picture(data)
        if image.isNull():
            raise InputError(
                tr("{file} is not a picture that can be read, or is too large. Save it as PNG or JPEG.", file=path)
            )
    except InputError as error:
        dialogs.show_error(window, str(error))
        return
    if not window.has_project:
        window.session.new()
    view = window.canvas.view
    pixel = min(view.width / image.width(), view.height / image.height()) / view.scale
    picture = Picture(data, view.x - image.width() * pixel / 2, view.y + image.height() * pixel / 2, pixel)
    window.document.edit(tr("add picture"), replace(window.document.project, picture=picture))
    window.use_tool("scale")


def _choose_picture(window: Window) -> None:
    patterns = " ".join(f"*{suffix}" for suffix in _PICTURE_SUFFIXES)
    if path := dialogs.ask_open(window, tr("Map picture"), f"{tr('Pictures')} ({patterns})"):
        set_picture(window, path)
