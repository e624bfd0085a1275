"""The debrief's page."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QComboBox, QLayout, QPushButton, QWidget

from analysis.restoration.debrief import Debrief, Decision
from analysis.restoration.history import History
from analysis.text import tr
from gui import dialogs
from gui.animation.controls import CurvesView
from gui.animation.player import Player
from gui.animation.theatre import Theatre
from gui.jobs import run_modal
from gui.training.teams import rank_teams, score_grid
from gui.widgets import Banner, button, column, holder, label, row, scrolling
from projects.drills.ranking import Ranking, standing_headings, standing_rows

if TYPE_CHECKING:
    from gui.training.room import DrillRoom


class DebriefPage(QWidget):
    def __init__(self, room: DrillRoom, debrief: Debrief) -> None:
        super().__init__()
        self._room, self.debrief = room, debrief
        self.ranking: Ranking | None = None
        self.retry_buttons: list[QPushButton] = []
        own = [history for _, history in debrief.standings()].index(debrief.trainee)
        grid = score_grid(standing_headings(), standing_rows(debrief), own)
        self._player = Player(self)
        curves = CurvesView(self._player, brief=True)
        curves.setMinimumHeight(150)
        curves.setMaximumHeight(330)
        left = column(grid, curves, grow=curves)
        left.addStretch(0)
        right = column(label(tr("The decisions that cost most"), bold=True))
        for decision in debrief.decisions:
            right.addLayout(self._decision(decision))
        if not debrief.decisions:
            right.addWidget(label(tr("No better move was found for any decision.")))
        right.addStretch(1)
        for note in debrief.notes:
            right.addWidget(label(note, faint=True))
        # Each scrolls by itself, so that long notes do not push the curves out of sight.
        scores, decisions = scrolling(holder(left)), scrolling(holder(right))
        sides = row(scores, decisions)
        sides.setSpacing(16)
        sides.setStretch(0, 13)
        sides.setStretch(1, 7)
        body = holder(sides)

        self.rival = QComboBox()
        self.rival.setAccessibleName(tr("Compare with"))
        self.rival.addItems([history.label for history in debrief.rivals])
        self.rival.currentIndexChanged.connect(self._compare)
        self.rival.setCurrentIndex(len(debrief.rivals) - 1)
        self.replay_button = button(tr("Replay beside"), self.replay, "play")
        self.export_button = button(tr("Export…"), self.export, hint=tr("Write this debrief as one HTML page."))
        self.rank_button = button(tr("Rank teams…"), self.rank)
        again, save = button(tr("Play again"), room.start_afresh), button(tr("Save…"), room.save)
        buttons = row(self.replay_button, self.rival, None, again, save, self.rank_button, self.export_button)
        self.message = Banner()
        self.setLayout(column(label(debrief.verdict, bold=True), body, self.message, buttons, grow=body, margin=8))

    def replay(self) -> None:
        self._watch(self.debrief.rivals[self.rival.currentIndex()], 0.0)

    def rank(self) -> None:
        self.ranking = rank_teams(self._room, self._room.attempt) or self.ranking

    def export(self) -> None:
        from projects.drills.page import write_debrief

        if path := dialogs.ask_save(self, tr("Export the debrief"), tr("Web page (*.html)"), "debrief.html"):
            work = partial(write_debrief, self._room.attempt.drill, self.debrief, self.ranking, path)
            if run_modal(self, tr("Writing the debrief"), work):
                self.message.say(tr("Wrote {file}.", file=path))

    def _decision(self, decision: Decision) -> QLayout:
        watch = button(tr("Watch both"), partial(self._watch, decision.history, decision.day))
        self.retry_buttons.append(button(tr("Try again from here"), partial(self._room.try_again, decision.turn)))
        heading, *lines = self.debrief.tell(decision)
        return column(label(heading, bold=True), *map(label, lines), row(watch, self.retry_buttons[-1], None), margin=3)

    def _compare(self, index: int) -> None:
        self._player.load([self.debrief.trainee, self.debrief.rivals[index]])

    def _watch(self, other: History, day: float) -> None:
        theatre = Theatre(self._room, self._room.attempt.project, [self.debrief.trainee, other], day)
        if self._room.presenting:
            theatre.present()
        else:
            theatre.show()
