"""The settings of a new OD table, beside a report on it that follows each change."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar

from analysis import Result
from analysis.study import Study
from analysis.text import mark, tr
from analysis.traffic.generation import DemandSettings, demand_parameters, make_demand
from gui.forms import Form
from gui.jobs import Job
from gui.results.pages import Pages
from gui.widgets import Banner, column, commit_typing, holder, label, row, scrolling
from projects import Project
from projects.demand import with_generated_demand

if TYPE_CHECKING:
    from gui.window import Window

# The pages of a result ask for its study.
_STUDY = Study(
    "demand",
    mark("OD table"),
    mark("How many trips run between the nodes?"),
    DemandSettings,
    lambda network, settings, progress: make_demand(network, settings, progress).report,
    position=0,
)
_ROUNDED = {"peak_share": round(DemandSettings().peak_share, 4)}  # a twelfth, as it is shown


class DemandDialog(QDialog):
    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Make trips from population"))
        self._project = window.document.project
        self._values: dict[str, Any] = {}
        self._job: Job | None = None
        self.made: Project | None = None  # with the table that the present settings give

        self.form = Form(demand_parameters(), self._set)
        self.form.show_values(_ROUNDED)
        self.pages, self.banner = Pages(window), Banner()
        self._progress, self._doing = QProgressBar(maximum=1000, textVisible=False), label(faint=True)
        self._progress.setMaximumHeight(10)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use_button = buttons.addButton(tr("Use this table"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        notes = [tr("It replaces the present OD table. Undo brings that back.")] * bool(self._project.demand)
        if all(link.count is None for link in self._project.links):
            notes.append(tr("To fit the table to real traffic, first give some links their counted traffic."))
        settings = scrolling(holder(column(self.form, label("\n\n".join(notes), faint=True), None, margin=2)))
        settings.setFixedWidth(310)
        settings.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        report = holder(column(self.banner, self.pages, grow=self.pages))
        body = holder(row(settings, report, grow=report))
        self.setLayout(column(body, self._progress, row(self._doing, buttons, grow=self._doing), margin=10, grow=body))
        self.resize(960, 500)
        self._start()

    def accept(self) -> None:
        commit_typing()
        if self.made:
            super().accept()

    def cancel(self) -> None:
        if self._job:
            self._job.cancel()

    def _set(self, name: str, value: Any) -> None:
        self._values[name] = value
        self.form.show_values(_ROUNDED | self._values)
        self._start()

    def _start(self) -> None:
        self.cancel()
        project, values = self._project, dict(self._values)
        self.made = None
        self.banner.say("")
        self.use_button.setEnabled(False)
        self._progress.show()
        self._job = job = Job(lambda progress: with_generated_demand(project, progress, **values), self)
        job.progressed.connect(self._show_progress)
        job.succeeded.connect(self._succeed)
        job.failed.connect(self.banner.say)
        job.ended.connect(self._end)

    @Slot(float, str)
    def _show_progress(self, done: float, doing: str) -> None:
        self._progress.setValue(int(done * 1000))
        self._doing.setText(doing)

    @Slot(object)
    def _succeed(self, outcome: tuple[Project, Result]) -> None:
        self.made, report = outcome
        self.pages.show_result(report, _STUDY)
        self.use_button.setEnabled(True)

    @Slot()
    def _end(self) -> None:
        self._job = None
        self._progress.hide()
        self._doing.clear()
