"""One restoration, or two side by side, in a window of their own or full screen."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QLabel, QSizePolicy, QWidget

from analysis.restoration.history import History
from analysis.restoration.narrative import Event, dated, events_of, latest
from analysis.text import tr
from gui.animation.controls import CurvesView, ReplayLog, Transport, add_key
from gui.animation.export import export_film
from gui.animation.hall import Hall
from gui.animation.player import Player
from gui.animation.scene import Scene
from gui.animation.stage import Stage
from gui.widgets import Banner, button, column, holder, label, later, row
from projects import Project


class Theatre(Hall):
    def __init__(self, parent: QWidget | None, project: Project, histories: Sequence[History], day: float = 0) -> None:
        super().__init__(parent, " | ".join(history.label for history in histories))
        self._project = project
        self.player = Player(self)
        self.stages = [Stage(project, Scene(history, day)) for history in histories]
        self._events = [[event for event in events_of(history) if event.weight != "minor"] for history in histories]
        self.captions = [label(bold=True) for _ in histories]
        self.logs = [ReplayLog(self.player, side) for side in range(len(histories))]
        self.transport = Transport(self.player, self)
        self.curves, self.brief_curves = CurvesView(self.player), CurvesView(self.player, brief=True)
        self._keys = label(tr("Space: play or pause   ← →: events   ↑ ↓: speed   C: charts   Esc: leave"), faint=True)
        self.notice = Banner()
        self._buttons = holder(row(button(tr("Film…"), self.film, "filmstrip"), self.present_button()))
        maps = row()
        for stage, caption, log in zip(self.stages, self.captions, self.logs, strict=True):
            stage.layer.legend = stage is self.stages[-1]
            stage.view_changed.connect(self._share_view)
            caption.setAlignment(Qt.AlignmentFlag.AlignTop)
            caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            log.setFixedHeight(4 * log.fontMetrics().height())
            maps.addLayout(column(stage, log, caption, grow=stage), 1)
        self._charts = holder(column(self.curves, self.brief_curves))
        body = QBoxLayout(QBoxLayout.Direction.LeftToRight if len(histories) == 1 else QBoxLayout.Direction.TopToBottom)
        body.addLayout(maps, 7)
        body.addWidget(self._charts, 3 if len(histories) == 1 else 2)
        layout = column(
            body, self.notice, row(self.transport, self._buttons, grow=self.transport), self._keys, margin=6
        )
        layout.setStretch(0, 1)
        self.setLayout(layout)
        add_key(self, tr("Charts"), ["C"], self._toggle_charts)
        add_key(self, tr("Leave"), ["Esc"], self._leave)
        add_key(self, tr("Legend"), ["L"], self.stages[-1].toggle_legend)
        add_key(self, tr("Fit"), ["0", "F"], self.stages[0].fit)
        add_key(self, tr("Zoom in"), ["+", "="], partial(self.stages[0].zoom, 1.25))
        add_key(self, tr("Zoom out"), ["-"], partial(self.stages[0].zoom, 0.8))
        self.player.moved.connect(self._follow)
        self.player.load(histories, day)
        self.arrange()
        self.enlarge(1.0)
        self.stages[0].setFocus()

    def present(self) -> None:
        """Full screen at once. Esc then closes it."""
        self.set_presenting(True)

    def film(self) -> None:
        self.player.pause()
        if path := export_film(self, self._project, self.player.histories):
            self.notice.say(tr("Wrote {file}.", file=path))

    def arrange(self) -> None:
        for widget in (self.curves, self.transport, self._buttons, *self.logs):
            widget.setVisible(not self.presenting)
        self.notice.say("")
        for widget in (self.brief_curves, self._keys, *self.captions):
            widget.setVisible(self.presenting)

    def enlarge(self, size: float) -> None:
        # Measured in the language's own script, whose lines may be taller than the font's.
        two_lines = self.fontMetrics().size(0, "\n".join([tr("Charts")] * 2)).height()
        for stage, caption in zip(self.stages, self.captions, strict=True):
            stage.set_size(size ** (1 / len(self.stages)))  # half a screen has less room for the clock
            caption.setFixedHeight(two_lines + 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        later(self, self._follow)  # once the captions have their new width

    def _toggle_charts(self) -> None:
        self._charts.setVisible(self._charts.isHidden())

    def _leave(self) -> None:
        if self.presenting and not self.isModal():
            self.set_presenting(False)
        else:
            self.close()

    @Slot()
    def _follow(self) -> None:
        for stage, caption, events in zip(self.stages, self.captions, self._events, strict=True):
            stage.show_day(self.player.day)
            *earlier, last = latest(events, self.player.day, 4)
            caption.setText(_fitting([*(event for event in earlier if event.day == last.day), last], caption))

    @Slot()
    def _share_view(self) -> None:
        moved = self.sender()
        for stage in self.stages:
            if isinstance(moved, Stage) and stage is not moved:
                stage.follow(moved)


def _fitting(events: Sequence[Event], caption: QLabel) -> str:
    """As many whole events of one day as the caption has room for, giving up the earliest first."""
    for first in range(len(events)):
        text = " ".join([dated(events[first]), *(event.text for event in events[first + 1 :])])
        if (
            caption.fontMetrics().boundingRect(caption.rect(), Qt.TextFlag.TextWordWrap, text).height()
            <= caption.height()
        ):
            break
    return text
