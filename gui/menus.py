"""The table of commands for files, undo and the view."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from analysis.text import mark, tr
from gui.actions import Action
from gui.navigation import next_area
from gui.preferences import preferences, recent_files
from gui.theme import apply_theme
from projects.examples import examples

if TYPE_CHECKING:
    from gui.window import Window

Key = QKeySequence.StandardKey


def install(window: Window) -> None:
    session, canvas, stack = window.session, window.canvas, window.document.undo_stack

    def switch(name: str, text: str, owner: object, attribute: str, shortcut: str = "", icon: str = "") -> Action:
        def flip() -> None:
            setattr(owner, attribute, not getattr(owner, attribute))
            canvas.redraw()

        return Action(
            name, text, flip, "view", 30, icon, shortcut, toolbar=bool(icon), checked=lambda: getattr(owner, attribute)
        )

    def look(name: str, text: str) -> Action:
        def choose() -> None:
            preferences().setValue("theme", name)
            state["theme"] = name
            apply_theme(name)

        return Action(
            f"theme.{name}", text, choose, "view", 40, needs_project=False, checked=lambda: state["theme"] == name
        )

    state = {"theme": preferences().value("theme", "system")}
    always = partial(Action, needs_project=False)
    table = [
        always("new", mark("&New project"), session.new, "file", 10, "file-outline", Key.New, toolbar=True),
        always(
            "open", mark("&Open…"), session.choose_and_open, "file", 10, "folder-open-outline", Key.Open, toolbar=True
        ),
        Action("save", mark("&Save"), session.save, "file", 20, "content-save-outline", Key.Save, toolbar=True),
        Action("save_as", mark("Save &as…"), session.save_as, "file", 20, shortcut="Ctrl+Shift+S"),
        always("quit", mark("&Quit"), window.close, "file", 99, shortcut="Ctrl+Q"),
        Action(
            "undo",
            mark("&Undo"),
            partial(_undo, window),
            "edit",
            10,
            "undo",
            Key.Undo,
            toolbar=True,
            enabled=stack.canUndo,
        ),
        Action(
            "redo",
            mark("&Redo"),
            stack.redo,
            "edit",
            10,
            "redo",
            "Ctrl+Y|Ctrl+Shift+Z",
            toolbar=True,
            enabled=stack.canRedo,
        ),
        Action("arrange", mark("&Reset the panels"), window.arrange_docks, "view", 10),
        Action(
            "next_area",
            mark("Ne&xt area"),
            partial(next_area, window, 1),
            "view",
            10,
            shortcut="F6",
            hint=mark("Move the keyboard between the map and the panels."),
        ),
        Action("previous_area", mark("Previous area"), partial(next_area, window, -1), shortcut="Shift+F6"),
        Action("fit", mark("Zoom to &fit"), canvas.fit, "view", 20, "fit-to-screen-outline", "F|Ctrl+0", toolbar=True),
        Action(
            "zoom_in",
            mark("Zoom &in"),
            partial(canvas.zoom, 1.5),
            "view",
            20,
            "magnify-plus-outline",
            "Ctrl++|Ctrl+=|+|=",
        ),
        Action(
            "zoom_out",
            mark("Zoom &out"),
            partial(canvas.zoom, 1 / 1.5),
            "view",
            20,
            "magnify-minus-outline",
            "Ctrl+-|-",
        ),
        switch("grid", mark("Snap to &grid"), canvas.ground, "show_grid", "G", "grid"),
        switch("node_names", mark("&Node names"), canvas.labels, "show_nodes"),
        switch("link_names", mark("&Link names"), canvas.labels, "show_links", "L"),
        switch("legend", mark("L&egend and scale"), canvas.legend, "visible"),
        look("system", mark("Theme as the &system")),
        look("light", mark("Ligh&t theme")),
        look("dark", mark("&Dark theme")),
    ]
    for action in table:
        window.add_action(action)
    for name in ("new", "open"):
        window.start_page.add_button(window.commands[name])
    stack.undoTextChanged.connect(lambda text: window.commands["undo"].setText(tr("&Undo {edit}", edit=text).strip()))
    stack.redoTextChanged.connect(lambda text: window.commands["redo"].setText(tr("&Redo {edit}", edit=text).strip()))

    recent = window.commands.add_submenu("file", 10, tr("Open &recent"))
    recent.aboutToShow.connect(partial(_list_recent, window, recent))
    bundled = window.commands.add_submenu("file", 10, tr("Open an &example"))
    for example in examples().values():
        bundled.addAction(tr(example.title), partial(session.open, example.name))


def _undo(window: Window) -> None:
    """In the middle of a drag, what the user wants undone is the drag."""
    if not (window.canvas.button_down and window.canvas.tool.cancel()):
        window.document.undo_stack.undo()
    window.canvas.update()


def _list_recent(window: Window, menu: QMenu) -> None:
    menu.clear()
    for path in recent_files():
        menu.addAction(str(path).replace("&", "&&"), partial(window.session.open, str(path)))
    if menu.isEmpty():
        menu.addAction(tr("Nothing yet")).setEnabled(False)
