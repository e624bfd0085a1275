"""The Training menu. What it opens is imported late, since the simulation is slow to load."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QMenu

from analysis import Progress
from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.jobs import run_modal
from projects import Project
from projects.drill import Drill
from projects.examples import examples

if TYPE_CHECKING:
    from gui.window import Window
    from projects.drills.attempt import Attempt

BUNDLED = {"first-drill": mark("Play the &five-minute drill"), "izu-drill": mark("Play the full &Izu drill")}


def drill_files() -> str:
    return tr("Saved drills (*.qdrill)")


def install(window: Window) -> None:
    anywhere = partial(Action, menu="training", needs_project=False)
    hint = mark("Command the repair crews yourself, and see how you compare.")
    table = [
        Action("drill", mark("&Drill"), partial(_offer, window), "training", 10, "school-outline", "", hint, True),
        Action("prepare_drills", mark("P&repare drills…"), partial(prepare, window), "training", 10, "pencil-outline"),
        *(
            anywhere(name, text, partial(play_bundled, window, name), group=20, icon="school-outline", hint=hint)
            for name, text in BUNDLED.items()
        ),
        anywhere("resume_drill", mark("Resume a &saved drill…"), partial(_resume, window), group=30),
        anywhere("rank_teams", mark("Rank &teams…"), partial(_rank, window), group=30, icon="podium"),
    ]
    for action in table:
        window.add_action(action)
    window.start_page.add_button(window.commands["first-drill"])


def play(window: Window, project: Project, drill: Drill) -> None:
    def work(progress: Progress) -> Attempt:
        from projects.drills.attempt import start

        return start(project, drill, progress)

    _open(window, work)


def play_bundled(window: Window, name: str) -> None:
    """The open project stays as it is."""
    from projects.store import open_project

    project = open_project(examples()[name].path)
    play(window, project, project.drills[0])


def prepare(window: Window) -> None:
    from gui.training.editor import DrillEditor

    editor = DrillEditor(window, window.document.project)
    if dialogs.execute(editor):
        window.document.edit(tr("prepare drills"), editor.prepared())
        if editor.drills:
            window.say(tr("Press Drill on the toolbar to play. Save the project to hand it out."))
    editor.deleteLater()


def _offer(window: Window) -> None:
    """The project's only drill starts at once."""
    project = window.document.project
    if len(project.drills) == 1:
        play(window, project, project.drills[0])
        return
    menu = QMenu(window)
    for drill in project.drills:
        menu.addAction(tr(drill.name).replace("&", "&&"), partial(play, window, project, drill))
    menu.addSeparator()
    menu.addActions([window.commands[name] for name in ("prepare_drills", *BUNDLED, "resume_drill")])
    menu.setActiveAction(next(action for action in menu.actions() if not action.isSeparator()))
    at = QCursor.pos()  # which may be anywhere, if the keyboard asked
    dialogs.pop_up(menu, at if window.geometry().contains(at) else window.geometry().center())


def _resume(window: Window) -> None:
    if path := dialogs.ask_open(window, tr("Resume a saved drill"), drill_files()):

        def work(progress: Progress) -> Attempt:
            from projects.drills.attempt import resume

            return resume(path, progress)

        _open(window, work)


def _rank(window: Window) -> None:
    from gui.training.teams import rank_teams

    rank_teams(window)


def _open(window: Window, work: Callable[[Progress], Attempt]) -> None:
    def prepared(progress: Progress) -> Attempt:
        from projects.layout import with_layout

        attempt = work(progress)
        attempt.project = with_layout(attempt.project)
        attempt.play.warm_up()
        return attempt

    if attempt := run_modal(window, tr("Preparing the drill"), prepared):
        from gui.training.room import DrillRoom

        DrillRoom(window, attempt).show()
