"""The window of a drill: its briefing, its command page and its debrief."""

import re
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, Slot
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QLineEdit, QStackedWidget, QWidget

from analysis import InputError
from analysis.restoration.debrief import debrief_of, goal_of
from analysis.restoration.play import Play
from analysis.text import tr
from gui import dialogs
from gui.animation.controls import add_key
from gui.animation.hall import Hall
from gui.jobs import run_modal
from gui.training.command import CommandPage
from gui.training.feature import drill_files
from gui.training.review import DebriefPage
from gui.widgets import button, column, holder, label, later, row, scrolling
from projects.drills.attempt import SUFFIX, Attempt, save


class DrillRoom(Hall):
    def __init__(self, parent: QWidget | None, attempt: Attempt) -> None:
        super().__init__(parent, tr(attempt.drill.name))
        self.attempt, self.unsaved = attempt, False
        self.team = QLineEdit(attempt.team, placeholderText=tr("Your team's name"), maxLength=40)
        self.team.setAccessibleName(tr("Team"))
        self.team.returnPressed.connect(self.begin)
        self.start_button = button(tr("Continue") if attempt.play.turns else tr("Start"), self.begin, "play")
        self.command = CommandPage(attempt)
        self.review: DebriefPage | None = None
        self.pages = QStackedWidget()
        self._briefing = self._briefing_page()
        self.pages.addWidget(self._briefing)
        self.pages.addWidget(self.command)
        self.setLayout(column(self.pages, margin=6))
        for text, do in ((tr("Briefing"), self.brief), (tr("Save…"), self.save)):
            made = button(text, do)
            made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self.command.tools.addWidget(made)
        self.command.tools.addWidget(self.present_button())
        add_key(self, tr("Save"), ["Ctrl+S"], self.save)
        add_key(self.command, tr("Briefing"), ["B"], self.brief)
        add_key(self, tr("Leave the full screen"), ["Esc"], self._leave)
        self.command.played.connect(self._note_change)
        self.command.ended.connect(self._end)
        self.team.setFocus()
        if parent:
            parent.installEventFilter(self)

    def brief(self) -> None:
        self.start_button.setText(tr("Continue"))
        self.pages.setCurrentWidget(self._briefing)
        self.team.setFocus()

    @Slot()
    def begin(self) -> None:
        self.attempt.team = self.team.text().strip()
        self.pages.setCurrentWidget(self.command)
        self.command.stage.setFocus()
        if self.attempt.play.over:
            self._end()

    def try_again(self, turn: int) -> None:
        self.command.rewind(turn)
        self.begin()

    def start_afresh(self) -> None:
        """For the next team, which inherits no moves, hints or rewinds."""
        if self._may_drop_moves():
            self.attempt.play, self.unsaved = Play(self.attempt.play.case, self.attempt.play.hidden), False
            self.command.message.say("")
            self.command.refresh()
            self.brief()
            self.start_button.setText(tr("Start"))
            self.team.selectAll()

    def debrief(self) -> None:
        work = partial(debrief_of, self.attempt.play.copy(), self.attempt.team)
        if self.attempt.play.over and (debrief := run_modal(self, tr("Preparing the debrief"), work)):
            if self.review:
                self.review.deleteLater()
            self.review = DebriefPage(self, debrief)
            self.pages.addWidget(self.review)
            self.pages.setCurrentWidget(self.review)
            self.review.replay_button.setFocus()

    def save(self) -> bool:
        self.attempt.team = self.team.text().strip()
        name = re.sub(r'[\\/:*?"<>|]', "-", self.attempt.team or self.attempt.drill.name)
        if not (path := dialogs.ask_save(self, tr("Save the drill"), drill_files(), name + SUFFIX)):
            return False
        path = path if path.suffix.lower() == SUFFIX else path.with_name(path.name + SUFFIX)
        try:
            save(self.attempt, path)
        except InputError as error:
            dialogs.show_error(self, str(error))
            return False
        self.unsaved = False
        page = self.review if self.review and self.review.isVisible() else self.command
        page.message.say(tr("Wrote {file}.", file=path))
        return True

    def enlarge(self, size: float) -> None:
        self.command.enlarge(size)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self._may_drop_moves())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The main window waits for this one, so that quitting loses no drill."""
        if event.type() == QEvent.Type.Close and self.isVisible() and not self.close():
            event.ignore()
            return True
        return False

    def _may_drop_moves(self) -> bool:
        if not (self.unsaved and self.attempt.play.turns):
            return True
        question = tr("The drill “{name}” has moves that are not saved.", name=tr(self.attempt.drill.name))
        answer = dialogs.choose(self, question, [tr("Save"), tr("Discard changes"), tr("Cancel")])
        return answer == 1 or (answer == 0 and self.save())

    def _briefing_page(self) -> QWidget:
        drill = self.attempt.drill
        goal = goal_of(self.attempt.play)
        rules = [
            tr(
                "Your score is the {score}: the fewer, the better. {meaning}",
                score=tr(goal.label).lower(),
                meaning=tr(goal.meaning),
            ),
            tr(
                "Click a site to send the free crew, or drag any crew to a site. Then run the clock: it stops whenever"
                " a crew comes free."
            ),
            tr(
                "Crews cannot pass a closure. A closure takes one crew from each side; once cleared it leaves one lane,"
                " which is enough for trips to pass. A site with one lane takes one crew."
            ),
            tr("The figure beside a closure is the days of work left for one crew."),
            *[tr("You see damage only where a crew can reach it.")] * drill.hidden,
            tr(
                "Keys: 1 to 9 choose a crew, ↑ ↓ and Enter a site. Space: run the clock. H: hint. Backspace: rewind."
                " S: hand over. B: briefing. Ctrl+S: save. F11: full screen."
            ),
        ]
        parts = (
            label(tr(drill.name), bold=True),
            label(tr(drill.briefing)),
            label(tr("How to play"), bold=True),
            *map(label, rules),
        )
        text = column(*parts, None)
        text.setSpacing(10)
        body = scrolling(holder(text))
        buttons = row(self.team, self.start_button, self.present_button())
        page = row(None, column(body, buttons, grow=body), None, margin=14)
        page.setStretch(1, 10)
        return holder(page)

    @Slot()
    def _note_change(self) -> None:
        self.unsaved = True

    @Slot()
    def _end(self) -> None:
        later(self, self.debrief)

    def _leave(self) -> None:
        if self.presenting:
            self.set_presenting(False)
