"""Tables of scores, and the ranking of teams."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QWidget

from analysis import Progress
from analysis.text import tr
from gui import dialogs
from gui.jobs import run_modal
from gui.training.feature import drill_files
from gui.widgets import Banner, column, holder, label, scrolling

if TYPE_CHECKING:
    from projects.drills.attempt import Attempt
    from projects.drills.ranking import Ranking


_SHORT = 5  # characters of a heading that stays on one line, since Japanese may break anywhere


def score_grid(headings: Sequence[str], rows: Sequence[Sequence[str]], marked: int = -1) -> QGridLayout:
    """The second column holds names, and the others figures. Labels follow the size of the type, as a view does not."""
    grid = QGridLayout()
    grid.setHorizontalSpacing(14)
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(1, 1)
    for number, cells in enumerate([headings, *rows]):
        for place, text in enumerate(cells):
            cell = label(
                text,
                bold=number == marked + 1 > 0,
                faint=not number,
                wrap=not number and place > 1 and len(text) > _SHORT,
            )
            side = Qt.AlignmentFlag.AlignLeft if place == 1 else Qt.AlignmentFlag.AlignRight
            cell.setAlignment(side | Qt.AlignmentFlag.AlignBottom)
            grid.addWidget(cell, number, place)
    return grid


class RankingDialog(QDialog):
    def __init__(self, parent: QWidget, ranking: Ranking) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Ranking"))
        self.setFont(parent.font())
        self.ranking = ranking
        left_out = Banner()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        title, grid = label(ranking.title, bold=True), score_grid(ranking.headings, ranking.rows)
        body = scrolling(holder(column(title, grid, left_out, None)))
        left_out.say("\n".join(ranking.left_out))
        self.setLayout(column(body, buttons, margin=12))
        lines = 9 + len(ranking.rows) + 2 * len(ranking.left_out)
        wanted = QSize(72 * self.fontInfo().pixelSize(), lines * (self.fontMetrics().height() + 2))
        self.resize(wanted.boundedTo(self.screen().availableSize() - QSize(20, 60)))


def rank_teams(parent: QWidget, own: Attempt | None = None) -> Ranking | None:
    paths = dialogs.ask_open_many(parent, tr("Choose the teams' saved drills"), drill_files())

    def work(progress: Progress) -> Ranking:
        from projects.drills.ranking import rank_files

        return rank_files(paths, progress, own)

    if not paths or not (ranking := run_modal(parent, tr("Ranking the teams"), work)):
        return None
    dialog = RankingDialog(parent, ranking)
    dialogs.execute(dialog)
    dialog.deleteLater()
    return ranking
