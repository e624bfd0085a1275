"""Each change of a file or a choice reads everything again on a worker, so what is shown is what is imported."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import compress, pairwise
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QColor, QDragEnterEvent, QDropEvent, QImage, QKeyEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLineEdit,
    QPlainTextEdit,
    QProgressBar,
    QTabWidget,
    QToolButton,
    QWidget,
)

from analysis import InputError, Progress
from analysis.parameters import About, parameters_of
from analysis.text import mark, tr
from gui import dialogs
from gui.drops import accept_files
from gui.forms import Form
from gui.importing.columns import Columns
from gui.importing.preview import Preview, key_of, picture_of
from gui.jobs import Job
from gui.theme import icon, theme
from gui.widgets import Banner, column, commit_typing, holder, label, row, scrolling, tip
from projects import Project
from projects.formats.ground import main_part
from projects.formats.options import LAYERS, LOCATIONS
from projects.formats.reading import Reading
from projects.formats.roles import NETWORK, guess_roles
from projects.geometry import length_km
from projects.sources import ImportOptions, read_into

_ROLES = {
    NETWORK: About(mark("Roads"), mark("Tables, a GIS file, OpenStreetMap, GraphML, GMNS or TNTP.")),
    **LAYERS,
    "locations": LOCATIONS,
}
_TITLES = {role: about.label for role, about in _ROLES.items()}
_TITLES |= {"links": mark("Links"), "nodes": mark("Nodes"), "depots": mark("Depots"), "damage": mark("Damage")}
_EXAMPLES = {
    "facilities": mark("such as hospitals"),
    "population": mark("such as a census mesh"),
    "hazard": mark("ShakeMap or zones"),
    "bridges": mark("points or a table"),
    "outlines": mark("coasts, boundaries"),
    "demand": mark("an OD table"),
    "locations": mark("to place a table's rows"),
}
# Messages name command-line flags, in Japanese within wide brackets; here the fields stand beside them.
_FLAGS = re.compile(r" ?[(（]--[^)）]*[)）]")


@dataclass(frozen=True)
class Attempt:
    reading: Reading
    project: Project | None = None
    size: str = ""
    picture: QImage | None = None
    error: str = ""


def attempt(source: Path | Project, options: ImportOptions, progress: Progress) -> Attempt:
    reading = Reading(options, progress)
    try:
        project = read_into(reading, source).project
    except InputError as error:
        return Attempt(reading, error=str(error))
    km = sum(length_km(project, link) for link in project.links)
    size = tr(
        "{nodes:,} nodes, {links:,} links, {km:,.1f} km", nodes=len(project.nodes), links=len(project.links), km=km
    )
    _advise(project, reading)
    return Attempt(reading, project, size, picture_of(project, progress))


def _advise(project: Project, reading: Reading) -> None:
    """What would spoil the results, while the choice that mends it is at hand."""
    _, others, km = main_part(project) if project.links else (None, 0, 0.0)
    if others:
        warning = tr(
            "Parts that no road joins to the main network: {count:,}, with {km:,.1f} km of road. They will always count"
            " as cut off, unless you tick “Largest part only”.",
            count=others,
            km=km,
        )
        reading.warn(warning)
    towns = [node for node in project.nodes if node.population]
    if project.crs and towns and all(node.label.isdecimal() for node in towns):
        reading.note(
            tr("Results will call places by number. To name them, add the municipalities' boundaries as Outlines.")
        )


def _tool(icon_name: str, words: str, role: About, run: Callable[[], None]) -> QToolButton:
    tool = QToolButton(autoRaise=True)
    tool.setAccessibleName(f"{words}: {tr(role.label)}")
    tool.setIcon(icon(icon_name))
    tool.setToolTip(tip(f"{words}\n{tr(role.meaning)}"))
    tool.clicked.connect(lambda: run())
    return tool


class ImportDialog(QDialog):
    """`project` is what Import would give. With no file of roads, the other files go onto the open project."""

    def __init__(self, parent: QWidget, current: Project | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import"))
        self.setAcceptDrops(True)
        self.project: Project | None = None
        self.files: dict[str, Path] = {}
        self._current, self._options = current, ImportOptions()
        self._job: Job | None = None
        self._relevant = {"largest_part"}
        self._shown_files: dict[str, QLineEdit] = {}
        self._removers: dict[str, QToolButton] = {}
        self.form = Form(parameters_of(ImportOptions).values(), self._set_option)
        self.form.show_values({})
        self.preview, self.tabs, self.error = Preview(), QTabWidget(), Banner()
        self.tabs.addTab(self.preview, tr("Map"))
        self.size_label = label(bold=True)
        self.summary = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.summary.setMaximumHeight(180)
        self.summary.setAccessibleName(tr("What was joined, dropped or assumed"))
        self._bar = QProgressBar(textVisible=False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        hint = label(tr("Drop more files here, or choose them."), faint=True)
        side = scrolling(
            holder(
                column(
                    label(tr("Files"), bold=True),
                    self._file_rows(),
                    hint,
                    label(tr("Choices"), bold=True),
                    self.form,
                    None,
                    margin=4,
                )
            )
        )
        side.setFixedWidth(370)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        main = holder(column(self.tabs, self.error, self.size_label, self.summary, grow=self.tabs))
        body = holder(row(side, main, grow=main))
        self.setLayout(column(body, row(self._bar, None, buttons), margin=8, grow=body))
        self.resize(1120, 660)
        self._read()

    @property
    def starts_anew(self) -> bool:
        return NETWORK in self.files

    def add_files(self, paths: list[Path]) -> None:
        self._start(lambda progress: guess_roles(paths, Reading(progress=progress)), self._take_roles)

    def set_file(self, role: str, path: Path | None) -> None:
        """A file has one role, so choosing it here takes it from where it was."""
        self.files = {r: file for r, file in self.files.items() if r != role and file != path}
        self._take_roles({role: path} if path else {})

    def stop(self) -> None:
        if self._job:
            self._job.cancel()

    def accept(self) -> None:
        commit_typing()
        if self.project:
            super().accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a field applies it; the user should see the effect before importing.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or not isinstance(self.focusWidget(), QLineEdit):
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        accept_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := accept_files(event):
            self.add_files(paths)

    def _file_rows(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setVerticalSpacing(3)
        for number, (role, about) in enumerate(_ROLES.items()):
            field = self._shown_files[role] = QLineEdit(readOnly=True)
            field.setAccessibleName(tr(about.label))
            field.setToolTip(tip(tr(about.meaning)))
            field.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            grid.addWidget(label(tr(about.label), wrap=False), number, 0)
            grid.addWidget(field, number, 1)
            field.setPlaceholderText(tr(_EXAMPLES[role]) if role in _EXAMPLES else "")
            grid.addWidget(
                _tool("folder-open-outline", tr("Choose a file"), about, partial(self._browse, role)), number, 2
            )
            self._removers[role] = _tool("close", tr("Remove"), about, partial(self.set_file, role, None))
            self._removers[role].setEnabled(False)
            grid.addWidget(self._removers[role], number, 3)
        self._shown_files[NETWORK].setPlaceholderText(tr("the open project") if self._current else "")
        return grid

    def _browse(self, role: str) -> None:
        if path := dialogs.ask_open(self, tr(_ROLES[role].label), f"{tr('All files')} (*)"):
            self.set_file(role, path)

    @Slot(object)
    def _take_roles(self, roles: dict[str, Path]) -> None:
        self.files |= roles
        for role, field in self._shown_files.items():
            field.setText(self.files[role].name if role in self.files else "")
            field.setCursorPosition(0)
            self._removers[role].setEnabled(role in self.files)

        def stands(key: str) -> bool:
            kind = key.partition(".")[0]
            role = kind if kind in _ROLES else NETWORK
            return role in self.files and role not in roles

        self._set_option("columns", {key: heading for key, heading in self._options.columns.items() if stands(key)})

    def _set_option(self, name: str, value: Any) -> None:
        self._options = replace(self._options, **{name: value})
        self._read()

    @Slot(dict)
    def _choose_columns(self, changes: dict[str, str]) -> None:
        self._set_option("columns", {**self._options.columns, **changes})

    def _read(self) -> None:
        source = self.files.get(NETWORK) or self._current
        if source is None or not self.files:
            self.stop()
            self._show(Attempt(Reading(), error=tr("Choose a file of roads.") if self.files else ""))
            return
        layers: dict[str, Any] = {role: file for role, file in self.files.items() if role != NETWORK}
        self._start(partial(attempt, source, replace(self._options, **layers)), self._show)

    def _start(self, work: Callable[[Progress], Any], then: Callable[[Any], None]) -> None:
        self.stop()
        self.project = None
        self.import_button.setEnabled(False)
        self.size_label.setText(tr("Reading…"))
        self._bar.setMaximum(0)
        self._bar.show()
        job = self._job = Job(work, self)
        job.progressed.connect(self._show_progress)
        job.succeeded.connect(then)
        job.failed.connect(self.error.say)
        job.ended.connect(self._end)

    @Slot(float, str)
    def _show_progress(self, done: float, doing: str) -> None:
        self._bar.setMaximum(100 if done else 0)
        self._bar.setValue(int(100 * done))

    @Slot()
    def _end(self) -> None:
        if self.sender() is self._job:
            self._job = None
            self._bar.hide()

    @Slot(object)
    def _show(self, done: Attempt) -> None:
        reading, self.project = done.reading, done.project
        self._bar.hide()
        self.import_button.setEnabled(done.project is not None)
        self.import_button.setDefault(True)
        self.size_label.setText(done.size)
        self.error.say(self._short(done.error))
        self._show_notes(reading, tr("Nothing was joined, dropped or assumed.") if done.project else "")
        if done.picture and done.project:
            self.preview.show_picture(done.picture, key_of(done.project))
        else:
            self.preview.show_picture(
                None, tr("There are no coordinates: the nodes will be laid out for you.") if done.project else ""
            )
        self._relevant |= reading.consulted | ({"crs", "encoding", "layer", "length_unit"} if done.error else set())
        self.form.hide_fields([name for name in parameters_of(ImportOptions) if name not in self._relevant])
        self._show_tables(reading, failed=bool(done.error))

    def _show_notes(self, reading: Reading, if_none: str) -> None:
        """Warnings come first, on the colour of a banner."""
        notes = sorted(reading.notes, key=lambda note: note not in reading.warnings)
        self.summary.setPlainText("" if notes else if_none)
        cursor = QTextCursor(self.summary.document())
        for number, note in enumerate(notes):
            style = QTextCharFormat()
            if note in reading.warnings:
                style.setBackground(QColor(theme().warning))
            cursor.insertText("\n" * bool(number) + f"• {self._short(note)}", style)
        self.summary.moveCursor(QTextCursor.MoveOperation.Start)

    def _show_tables(self, reading: Reading, failed: bool) -> None:
        index, shown = self.tabs.currentIndex(), self.tabs.currentWidget()
        scrolled = shown.horizontalScrollBar().value() if isinstance(shown, Columns) else 0
        focused = [choice is self.focusWidget() for choice in shown.choices] if isinstance(shown, Columns) else []
        order: list[QWidget] = [self.tabs.tabBar()]
        while page := self.tabs.widget(1):
            self.tabs.removeTab(1)
            page.deleteLater()
        for kind, glimpse in reading.glimpses.items():
            table = Columns(glimpse)
            table.chosen.connect(self._choose_columns)
            self.tabs.addTab(table, tr("{table} ({rows:,} rows)", table=tr(_TITLES[kind]), rows=glimpse.count))
            order += [*table.choices, table]
        for first, second in pairwise(order):
            QWidget.setTabOrder(first, second)
        self.tabs.setCurrentIndex(self.tabs.count() - 1 if failed and not index else index)
        if isinstance(shown := self.tabs.currentWidget(), Columns):
            shown.updateGeometries()
            for choice in compress(shown.choices, focused):
                choice.setFocus(Qt.FocusReason.TabFocusReason)
            shown.horizontalScrollBar().setValue(scrolled)

    def _short(self, message: str) -> str:
        for file in self.files.values():
            if file.parent.name:
                message = message.replace(f"{file.parent}{os.sep}", "")
        return _FLAGS.sub("", message)
