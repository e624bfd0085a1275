"""The Help menu."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QApplication

from analysis.text import mark
from gui import dialogs
from gui.actions import Action

if TYPE_CHECKING:
    from gui.window import Window

# By the name of a dock. Any other is described on the page of its own name, or else on the editing page.
_PAGES = {"strengthen": "strengthening", "restore": "restoration", "compare": "restoration"}


def install(window: Window) -> None:
    always = partial(Action, menu="help", needs_project=False)
    hint = mark("Open the manual at the page for what you are doing.")
    for action in (
        always(
            "help",
            mark("&Manual"),
            lambda: show_page(window, page_for(window)),
            group=10,
            icon="help-circle-outline",
            shortcut="F1",
            hint=hint,
        ),
        always("tutorial", mark("&Tutorial"), partial(show_page, window, "tutorial"), group=10),
        always("about", mark("&About QuakeRoad"), partial(_about, window), group=90),
    ):
        window.add_action(action)


def page_for(window: Window) -> str:
    """That of the panel with the keyboard, or else of the study in view, unless the user is drawing."""
    from gui.help.pages import titles

    if not window.has_project:
        return "tutorial"
    focus, tab = QApplication.focusWidget(), window.studies.current
    names = [name for name, dock in window.docks.items() if focus and dock.isAncestorOf(focus)]
    if not names and tab and not tab.visibleRegion().isEmpty() and window.canvas.tool is window.tools["select"]:
        names = [tab.study.name]
    page = _PAGES.get(names[0], names[0]) if names else ""
    return page if page in titles() else "editing"


def show_page(window: Window, page: str) -> None:
    from gui.help.manual import Manual

    manual = window.findChild(Manual)
    if manual is None:
        manual = Manual(window)
        window.closing.connect(manual.close)
    manual.open_page(page)


def _about(window: Window) -> None:
    from gui.help.about import AboutDialog

    dialog = AboutDialog(window)
    dialogs.execute(dialog)
    dialog.deleteLater()
