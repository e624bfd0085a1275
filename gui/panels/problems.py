"""The list of what looks wrong. Choosing an entry shows the place."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Slot
from PySide6.QtWidgets import QListWidget

from analysis import Progress
from analysis.text import tr
from gui.docks import Panel
from gui.document import Selection
from gui.jobs import Job
from gui.widgets import column, label
from projects import Project

if TYPE_CHECKING:
    from gui.window import Window
    from projects.problems import Problem

_SETTLE_MS = 250


class ProblemsPanel(Panel):
    def __init__(self, window: Window) -> None:
        super().__init__()
        self._document, self._canvas = window.document, window.canvas
        self.problems: list[Problem] | None = None  # None while they are being looked for
        self.status = label(faint=True)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setAlternatingRowColors(True)
        self.setLayout(column(self.status, self.list, margin=3))
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._timer.timeout.connect(self._search)
        self.list.itemSelectionChanged.connect(self._jump)
        self.list.itemClicked.connect(self._jump)
        self._document.changed.connect(self.request_refresh)
        window.closing.connect(self._timer.stop)

    def refresh(self) -> None:
        for job in self.findChildren(Job):
            job.cancel()
        self.problems = None
        self.status.setText(tr("Checking…"))
        self._timer.start()

    @Slot()
    def _search(self) -> None:
        project = self._document.project
        job = Job(lambda progress: _find(project, progress), self)
        job.succeeded.connect(self._show)
        job.failed.connect(self.status.setText)

    @Slot(object)
    def _show(self, problems: list[Problem]) -> None:
        self.list.clear()
        self.list.addItems([problem.message for problem in problems])
        self.problems = problems
        self.status.setText(
            tr("Possible problems: {count:,}. Click one to see the place.", count=len(problems))
            if problems
            else tr("No separate parts, ends that nearly touch, duplicate links or trips without a route.")
        )

    @Slot()
    def _jump(self) -> None:
        if self.problems and self.list.selectedItems():
            problem = self.problems[self.list.currentRow()]
            self._document.select(problem.nodes, problem.links)
            self._canvas.reveal(Selection.of(problem.nodes, problem.links), close_up=True)


def _find(project: Project, progress: Progress) -> list[Problem]:
    from projects.problems import find_problems

    return find_problems(project, progress)
