"""Adds the Export menu, the report and each study tab's export button to the window.

The writers load matplotlib and GDAL, so they are imported on the worker, when they are wanted.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QUrl
from PySide6.QtGui import QDesktopServices

from analysis import InputError, Progress, Result, studies
from analysis.charts import Chart
from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.exporting.report_dialog import ReportDialog
from gui.jobs import run_modal
from gui.results.tab import StudyTab
from projects.exposure import current_scenario

if TYPE_CHECKING:
    from gui.window import Window

# By format: its command, and the name of its kind of file. A format with no such name is a folder.
_NETWORK_FORMATS = {
    "gpkg": (mark("&GeoPackage, for QGIS…"), mark("GeoPackage")),
    "geojson": (mark("Geo&JSON…"), mark("GeoJSON")),
    "xlsx": (mark("&Excel workbook…"), mark("Excel workbook")),
    "tables": (mark("Folder of &CSV tables…"), ""),
    "graphml": (mark("Graph&ML…"), mark("GraphML")),
    "gmns": (mark("GM&NS folder…"), ""),
}
_PICTURES = {"png": mark("PNG picture"), "svg": mark("SVG drawing"), "pdf": mark("PDF")}
_TABLES = {"xlsx": mark("Excel workbook"), "csv": mark("CSV table")}


def install(window: Window) -> None:
    def result() -> Result | None:
        tab = window.studies.current
        return tab.result if tab and not tab.running else None

    def action(name: str, text: str, run: Callable[[Window], None]) -> Action:
        return Action(f"export.{name}", text, partial(run, window), enabled=result)

    networks = window.commands.add_submenu("file", 40, tr("Export net&work and results"))
    for format, (text, _) in _NETWORK_FORMATS.items():
        networks.addAction(window.add_action(Action(f"export.{format}", text, partial(_network, window, format))))
    of_study = [
        action("page", mark("The &chart or table shown…"), _page),
        action("workbook", mark("All tables, as a &workbook…"), _workbook),
        action("folder", mark("All tables, as C&SV files…"), _folder),
        action("figures", mark("All maps and charts, as &pictures…"), _figures),
    ]
    made = [window.add_action(each) for each in of_study]
    window.commands.add_submenu("file", 40, tr("Export this s&tudy")).addActions(made)
    hint = mark("Write a PDF or HTML report that you can hand on.")
    for each in (
        Action("export.map", mark("Export the &map…"), partial(_map, window), "file", 40),
        Action(
            "report",
            mark("Write a re&port…"),
            partial(_report, window),
            "file",
            40,
            "file-document-outline",
            "Ctrl+P",
            hint,
            toolbar=True,
        ),
    ):
        made.append(window.add_action(each))
    window.panel_actions.setdefault("results", []).extend(made)


def _network(window: Window, format: str) -> None:
    project, results, kind = window.document.project, window.studies.results(), _NETWORK_FORMATS[format][1]
    left_out = [
        tr(
            "{study} was left out: its result is out of date or unfinished. Run it, and export again.",
            study=tr(study.title),
        )
        for name, study in studies().items()
        if name in _used(window) and name not in results
    ]

    def work(path: Path, progress: Progress) -> list[str]:
        from projects.formats.writers.export import export

        return export(project, path, results, format, progress) + left_out

    _write(window, _ask_file(window, {format: kind}) if kind else _ask_folder(window), work)


def _map(window: Window) -> None:
    """What the canvas shows: its colours, and its part of the network if the user has zoomed in."""
    canvas, project = window.canvas, window.document.project
    layers, closed, view = canvas.colouring.layers, canvas.colouring.closed, canvas.view
    if layers and canvas.colouring.stale:
        raise InputError(
            tr("The map shows a result that is out of date. Run its study again, or choose the plain map.")
        )
    zoomed_in = len(canvas.frame().nodes) < len(project.nodes)
    corners = (view.point(QPointF(0, view.height)), view.point(QPointF(view.width, 0))) if zoomed_in else None
    scenario = current_scenario(project) if not layers and window.commands["show_damage"].isChecked() else None

    def work(path: Path, progress: Progress) -> list[str]:
        from projects.reports.figures import write_figure
        from projects.reports.maps import Map

        return write_figure(Map(project, next(iter(layers), None), scenario, layers[1:], closed, corners), path)

    _write(window, _ask_file(window, _PICTURES, "map"), work)


def _page(window: Window) -> None:
    tab, _ = _current(window)
    if (table := tab.pages.shown_table()) is not None:

        def work(path: Path, progress: Progress) -> None:
            from projects.reports.tables import write_table

            write_table(table, path, progress)

        _write(window, _ask_file(window, _TABLES, f"{tab.study.name}-{table.name}"), work)
    elif charts := list(tab.pages.shown_charts()):
        _write(
            window, _ask_file(window, _PICTURES, f"{tab.study.name}-{charts[0].name}"), partial(_write_charts, charts)
        )
    else:
        raise InputError(tr("Turn to a chart or a table first."))


def _write_charts(charts: list[Chart], path: Path, progress: Progress) -> list[str]:
    from projects.reports.figures import write_figure

    return write_figure(charts, path)


def _workbook(window: Window) -> None:
    tab, result = _current(window)
    _write(window, _ask_file(window, {"xlsx": _TABLES["xlsx"]}, tab.study.name), partial(_write_result, result))


def _folder(window: Window) -> None:
    _write(window, _ask_folder(window), partial(_write_result, _current(window)[1]))


def _write_result(result: Result, path: Path, progress: Progress) -> None:
    from projects.reports.tables import write_result

    write_result(result, path, progress)


def _figures(window: Window) -> None:
    tab, result = _current(window)
    project, kinds = tab.source or window.document.project, list(_PICTURES)
    choice = dialogs.choose(
        window, tr("Save the maps and charts in which format?"), [*map(str.upper, kinds), tr("Cancel")]
    )

    def work(folder: Path, progress: Progress) -> list[str]:
        from projects.reports.figures import named_figures, write_figures

        return write_figures(named_figures(project, {result.study: result}), folder, kinds[choice], progress)

    if choice < len(kinds):
        _write(window, _ask_folder(window), work)


def _report(window: Window) -> None:
    ready = window.studies.results()
    dialog = ReportDialog(window.document.project, ready, _used(window), window)
    accepted, names, extension = dialogs.execute(dialog), dialog.names, dialog.extension
    if accepted and (titled := dialog.titled(window.document.project)) is not window.document.project:
        window.document.edit(tr("title the report"), titled)
    project = window.document.project
    dialog.deleteLater()

    def work(path: Path, progress: Progress) -> list[str]:
        from projects.reports.report import write_report

        return write_report(project, path, names, ready, progress=progress)

    if accepted:
        _write(window, _ask_file(window, {extension: mark("Report")}, "report"), work, offer_to_open=True)


def _used(window: Window) -> list[str]:
    """The studies that have been run, even if the project has changed since."""
    tabs = {name: window.docks[name].panel for name in studies() if window.docks[name].built}
    return [name for name, tab in tabs.items() if isinstance(tab, StudyTab) and (tab.result or tab.running)]


def _current(window: Window) -> tuple[StudyTab, Result]:
    tab = window.studies.current
    if not tab or not tab.result:
        raise InputError(tr("Run the study first."))
    return tab, tab.result


def _ask_file(window: Window, kinds: Mapping[str, str], part: str = "") -> Path | None:
    document = window.document
    name = document.path.stem if document.path else document.project.name or tr("Untitled")
    stem = re.sub(r"[^\w-]+", "-", f"{name[:60]} {part}").strip("-")
    filters = ";;".join(f"{tr(kind)} (*.{extension})" for extension, kind in kinds.items())
    return dialogs.ask_save(window, tr("Export"), filters, f"{stem}.{next(iter(kinds))}")


def _ask_folder(window: Window) -> Path | None:
    folder = dialogs.ask_folder(window, tr("Export to a folder"))
    if folder and any(folder.glob("*.*")):
        question = tr("{folder} is not empty. Files with the same names will be replaced.", folder=folder)
        if dialogs.choose(window, question, [tr("Export"), tr("Cancel")]):
            return None
    return folder


def _write(
    window: Window, path: Path | None, work: Callable[[Path, Progress], list[str] | None], offer_to_open: bool = False
) -> None:
    if path is None:
        return
    notes = run_modal(window, tr("Writing {file}", file=path.name), lambda progress: work(path, progress) or [])
    if notes is None:
        return
    done = tr("Wrote {file}.", file=path)
    window.say(done)
    if offer_to_open:
        if dialogs.choose(window, "\n\n".join([done, *notes]), [tr("Open it"), tr("Close")], calm=True) == 0:
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))
    elif notes:
        dialogs.inform(window, "\n\n".join([done, *notes]))
