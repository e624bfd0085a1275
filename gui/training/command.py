"""The page on which the trainee commands the crews."""

from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import Qt, QVariantAnimation, Signal, Slot
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from analysis import Progress
from analysis.restoration.layout import FREE, OFF_DUTY, ZONES
from analysis.restoration.narrative import events_of
from analysis.restoration.play import Hint, Play, Refused
from analysis.restoration.strategies import RULES, label_of
from analysis.text import listing, tr
from gui import dialogs
from gui.animation.controls import EventLog, add_key
from gui.animation.scene import Scene
from gui.animation.stage import Stage
from gui.jobs import run_modal
from gui.training.choices import CrewChoice, SiteList
from gui.training.dispatch import DispatchTool
from gui.widgets import Banner, button, column, holder, label, row
from projects.drills.attempt import Attempt

_MS_A_DAY, _LEAST_MS, _MOST_MS = 500, 250, 1500
_PANEL_CHARACTERS = 27  # the side panel's width, in the height of its type


class CommandPage(QWidget):
    played = Signal()  # there is something new to save
    ended = Signal()

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self.attempt = attempt
        self.crew = -1
        self._hint: Hint | None = None
        self.stage = Stage(attempt.project, Scene(self.play.history(), self.play.day))
        self.stage.set_tool(DispatchTool(self.stage, self))
        self.prompt, self.message, self.log = label(bold=True), Banner(), EventLog()
        self.crews, self.sites = CrewChoice(), SiteList()
        self.crews.chosen.connect(self.choose_crew)
        self.sites.chosen.connect(self.send)
        self.sites.pointed.connect(self.point_at)
        self.go_button = button(tr("Run the clock"), self.go, "play", tr("Until a crew comes free (Space)"))
        self.hint_button = button(tr("Hint"), self.hint, hint=tr("Show a good move. Ask again to make it. (H)"))
        self.rewind_button = button(tr("Rewind"), self.rewind, hint=tr("Go back one stop (Backspace)"))
        self.hand_button = button(tr("Hand over"), self.offer_strategies, hint=tr("Let a strategy do the rest (S)"))
        self.tools = row()  # the room puts its own buttons here
        moves = row(self.hint_button, self.rewind_button, self.hand_button)
        side = column(self.prompt, self.crews, self.sites, self.message, self.go_button, moves, self.log, self.tools)
        side.setStretchFactor(self.sites, 3)
        side.setStretchFactor(self.log, 2)
        self._panel = holder(side)
        self.setLayout(row(self.stage, self._panel, grow=self.stage))
        for made in self.findChildren(QPushButton):
            made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._clock = QVariantAnimation(self)
        self._clock.valueChanged.connect(self._show_day)
        self._clock.finished.connect(self._arrive)
        self._add_keys()
        self.enlarge(1.0)
        self.refresh()

    @property
    def play(self) -> Play:
        return self.attempt.play

    @property
    def running(self) -> bool:
        return self._clock.state() == QVariantAnimation.State.Running

    def enlarge(self, size: float) -> None:
        self.stage.set_size(size**0.6)  # the panel leaves the map less room
        self._panel.setFixedWidth(round(self.fontInfo().pixelSize() * _PANEL_CHARACTERS / size**0.3))

    # Moves

    def choose_crew(self, crew: int) -> None:
        self.skip_ahead()
        if crew < len(self.play.sites) and self.play.sites[crew] != OFF_DUTY:
            self.crew = crew
            self._show_choice()

    def send(self, site: int) -> None:
        """The chosen crew."""
        self.skip_ahead()
        if self.crew < 0:
            self.message.say(tr("Click a crew first, and then its site."))
            return
        try:
            self.play.send(self.crew, site)
        except Refused as why:
            self.message.say(str(why))
            return
        if not self._hint or self._hint.sites[self.crew] != site:
            self._drop_hint()
        self._changed()

    def go(self) -> None:
        if self.skip_ahead():
            return
        play, before = self.play, self._scene()
        if play.over:
            self.ended.emit()
            return
        try:
            play.go()
        except Refused as why:
            self.message.say(str(why))
            return
        self._drop_hint()
        self.played.emit()
        self.prompt.setText(tr("The crews are at work…"))
        self.stage.show_scene(replace(before, history=play.history(), targets=None, crew=-1, hinted=()))
        self._clock.setStartValue(before.day)
        self._clock.setEndValue(float(np.nextafter(play.day, 0)))
        self._clock.setDuration(int(np.clip((play.day - before.day) * _MS_A_DAY, _LEAST_MS, _MOST_MS)))
        self._clock.start()

    def skip_ahead(self) -> bool:
        """End the clock's run at once. False if it was not running."""
        if not self.running:
            return False
        self._clock.stop()
        self._arrive()
        return True

    def hint(self) -> None:
        self.skip_ahead()
        if self._hint:
            self.play.send_all(self._hint.sites)
            self._drop_hint()
            self._changed()
        elif not self.play.over and (hint := run_modal(self, tr("Looking for a good move"), self.play.copy().hint)):
            self.play.hints += 1
            if hint.advice:
                self._hint = hint
            else:
                self.message.say(tr("The crews are well placed. Run the clock."))
            self.played.emit()
            self._show_choice()

    def rewind(self, turn: int | None = None) -> None:
        self._clock.stop()
        if self.play.turns:
            own = [number for number, made in enumerate(self.play.turns) if not made.rule]
            handed = len(own) if len(own) < len(self.play.turns) else len(own) - 1
            self.play.rewind(handed if turn is None else turn)
            self._drop_hint()
            self.message.say(tr("Back on day {day:.1f}, with the crews where they were.", day=self.play.day))
            self._changed()

    def offer_strategies(self) -> None:
        menu = QMenu(self)
        menu.setFont(self.font())
        for rule in RULES:
            menu.addAction("&" + label_of(rule), partial(self.hand_over, int(rule)))
        keys = self.actions()
        for key in keys:  # or they would take the digits from the menu
            self.removeAction(key)
        dialogs.pop_up(menu, self.hand_button.mapToGlobal(self.hand_button.rect().bottomLeft()))
        self.addActions(keys)

    def hand_over(self, rule: int) -> None:
        self._clock.stop()
        twin = self.play.copy()

        def work(progress: Progress) -> Play:
            twin.hand_over(rule, progress)
            return twin

        self.attempt.play = run_modal(self, tr("Restoring"), work) or self.play
        self._drop_hint()
        self.played.emit()
        self._arrive()

    def point_at(self, site: int) -> None:
        if site != self.stage.layer.scene.pointed:
            self.stage.show_scene(replace(self.stage.layer.scene, pointed=site))

    # Showing

    def refresh(self) -> None:
        play = self.play
        history = play.history()
        if play.traffic_is_quick:
            history.solve_traffic(Progress())
        self.log.show_events(events_of(history, play.hidden), play.day + 1e-9)
        self.crew = next(iter(play.idle()), -1)
        self.rewind_button.setEnabled(bool(play.turns))
        for made in (self.hint_button, self.hand_button):
            made.setEnabled(not play.over)
        self.go_button.setText(tr("See the debrief") if play.over else tr("Run the clock"))
        self._show_choice()

    def _scene(self) -> Scene:
        play, hidden = self.play, self.play.hidden
        return Scene(
            play.history(),
            play.day,
            known=play.known.copy() if hidden else None,
            seen=play.crew_zones() if hidden else None,
            targets=play.open_to(self.crew) if self.crew >= 0 else None,
            crew=self.crew,
            hinted=self._hint.sites if self._hint else (),
            in_drill=True,
        )

    def _show_choice(self) -> None:
        scene = self._scene()
        self.prompt.setText(self._next_step())
        self.crews.show_crews(self.play, self.crew)
        self.sites.show_sites(scene)
        self.stage.show_scene(scene)
        if self._hint:
            self._show_hint(self._hint, list(scene.hinted_moves))

    def _next_step(self) -> str:
        play = self.play
        if play.over:
            return tr("The drill is over.")
        if self.crew >= 0 and play.sites[self.crew] == FREE:
            return tr("Crew {crew} is free. Click a site marked in green.", crew=self.crew + 1)
        if self.crew >= 0:
            return tr("To move crew {crew}, click a site marked in green.", crew=self.crew + 1)
        if FREE in play.sites:
            return tr("No free crew can reach any work. Run the clock, or click a crew to move it.")
        return tr("Every crew has a site. Run the clock, or click a crew to move it.")

    def _show_hint(self, hint: Hint, crews: list[int]) -> None:
        """One crew's move in words, since those of many would fill the panel."""
        if not crews:
            self._drop_hint()
            return
        others = [tr("The dashed lines show the other crews' moves.")] * (len(crews) > 1)
        self.message.say(" ".join([hint.advice[self.crew if self.crew in crews else crews[0]], *others]))
        self.hint_button.setText(tr("Do it"))

    def _changed(self) -> None:
        self.played.emit()
        self.refresh()

    def _drop_hint(self) -> None:
        self._hint = None
        self.hint_button.setText(tr("Hint"))
        self.message.say("")

    @Slot()
    def _arrive(self) -> None:
        play = self.play
        self.refresh()
        history, since = play.history(), play.turns[-1].day if play.turns else 0.0
        events = events_of(history, play.hidden)
        news = [event.text for event in events if event.day > since and event.weight in ("bad", "news")]
        zones = history.now[-2:, ZONES] - play.case.region.land.normal_zones
        if recalled := play.recalled():
            crews = listing([str(crew + 1) for crew in recalled], 6)
            news.append(tr("Crews cut off from their sites are back at their depots: {crews}.", crews=crews))
        if news:
            self.message.say(" ".join(news))
        elif zones[0] > 0 >= zones[-1] and not play.over:
            self.message.say(tr("Every town is reconnected. Play on, or hand the rest over to a strategy."))
        if play.over:
            self.ended.emit()

    def _show_day(self, day: float) -> None:
        if self.running:
            self.stage.show_day(day)

    def _add_keys(self) -> None:
        add_key(self, tr("Run the clock"), ["Space"], self.go)
        add_key(self, tr("Hint"), ["H"], self.hint)
        add_key(self, tr("Rewind"), ["Backspace", "Ctrl+Z"], self.rewind)
        add_key(self, tr("Hand over"), ["S"], self.offer_strategies)
        add_key(self, tr("Send"), ["Return", "Enter"], self.sites.choose_current)
        add_key(self, tr("Call the crew back"), ["Del"], partial(self.send, FREE))
        add_key(self, tr("Next site"), ["Down"], partial(self.sites.step, 1))
        add_key(self, tr("Previous site"), ["Up"], partial(self.sites.step, -1))
        add_key(self, tr("Next crew"), ["Right"], partial(self.crews.step, 1))
        add_key(self, tr("Previous crew"), ["Left"], partial(self.crews.step, -1))
        add_key(self, tr("Legend"), ["L"], self.stage.toggle_legend)
        add_key(self, tr("Fit"), ["0", "F"], self.stage.fit)
        add_key(self, tr("Zoom in"), ["+", "="], partial(self.stage.zoom, 1.25))
        add_key(self, tr("Zoom out"), ["-"], partial(self.stage.zoom, 0.8))
        for crew in range(9):
            add_key(self, tr("Crew {crew}", crew=crew + 1), [str(crew + 1)], partial(self.choose_crew, crew))
