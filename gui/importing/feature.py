"""File > Import, and files dropped on the window."""

from pathlib import Path

from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.window import Window
from projects.store import SUFFIX


def install(window: Window) -> None:
    window.session.take_files = lambda paths: import_files(window, paths)
    action = window.add_action(
        Action(
            "import",
            mark("&Import…"),
            lambda: import_files(window, dialogs.ask_open_many(window, tr("Import"), f"{tr('All files')} (*)")),
            menu="file",
            group=30,
            icon="import",
            shortcut="Ctrl+I",
            hint=mark("Bring in roads, people, facilities or a hazard from tables, a GIS or OpenStreetMap."),
            needs_project=False,
        )
    )
    window.start_page.add_button(action)


def import_files(window: Window, paths: list[Path]) -> None:
    if len(paths) == 1 and paths[0].suffix.lower() == SUFFIX:
        window.session.open(str(paths[0]))
    elif paths:
        from gui.importing.dialog import ImportDialog

        project = window.document.project
        dialog = ImportDialog(window, project if project.nodes else None)
        dialog.add_files(paths)
        if dialogs.execute(dialog) and (imported := dialog.project):
            if dialog.starts_anew:
                window.session.start(imported)
            else:
                window.document.edit(tr("Import"), imported)
        dialog.stop()
        dialog.deleteLater()
