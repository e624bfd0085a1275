"""The strengthening tab: the plan numbered on the map, and Apply."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QPointF, QRectF, Qt, Slot
from PySide6.QtGui import QColor, QPainter

from analysis.strengthen.proposal import Proposal
from analysis.study import Study
from analysis.text import tr
from gui.canvas.colouring import Colouring, numbers_of
from gui.canvas.layer import ROADS, SYMBOLS, Frame, Layer
from gui.canvas.legend import Entry, dot_sign
from gui.canvas.painting import draw_dots, draw_lines, pen
from gui.document import Selection
from gui.results.access import hint_halving
from gui.results.tab import StudyTab
from gui.widgets import button, row
from projects import Project
from projects.strengthening import with_proposal
from resources.palette import GROUPS

if TYPE_CHECKING:
    from gui.window import Window

_CHOSEN = GROUPS[2]
_MOST_NUMBERED = 99
_BADGE_RADIUS = 9

_FOR_ACCESS = ("halves_every", "decay", "impedance")
_FOR_SITES = ("sites", "site_size", "site_cost")
_FOR_LINKS = ("raise_to", "candidates", "threshold")


class PlanBands(Layer):
    """A band under each chosen link, and a disc under each chosen site."""

    height = ROADS - 1
    proposal = Proposal()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        links = numbers_of(self.proposal.links, frame.project.links)
        nodes = numbers_of(self.proposal.sites, frame.project.nodes)
        draw_lines(painter, frame.lines_of(links[links >= 0]), pen(_CHOSEN, 2 * frame.road_width + 7))
        draw_dots(painter, frame.node_pixels[nodes[nodes >= 0]], frame.node_radius + 7, _CHOSEN, _CHOSEN)


class PlanNumbers(Layer):
    """Each choice's place in the plan."""

    height = SYMBOLS + 1
    proposal = Proposal()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.proposal.sites:
            items = numbers_of(self.proposal.sites[:_MOST_NUMBERED], frame.project.nodes)
            away = frame.node_radius + _BADGE_RADIUS  # below and to the left, clear of the facility's symbol
            pixels = frame.node_pixels[items[items >= 0]] + (-away, away)
        else:
            items = numbers_of(self.proposal.links[:_MOST_NUMBERED], frame.project.links)
            pixels = frame.view.to_screen(frame.shapes.along(items[items >= 0], 0.5)[0])
        numbers = [number for number, item in enumerate(items, 1) if item >= 0]
        font = painter.font()
        font.setBold(True)
        font.setPixelSize(11)
        painter.setFont(font)
        painter.setBrush(QColor(frame.theme.paper))
        corner = QPointF(_BADGE_RADIUS, _BADGE_RADIUS)
        # The first goes on top.
        for number, (x, y) in list(zip(numbers, pixels.tolist(), strict=True))[::-1]:
            badge = QRectF(QPointF(x, y) - corner, QPointF(x, y) + corner)
            painter.setPen(pen(_CHOSEN, 2))
            painter.drawEllipse(badge)
            painter.setPen(QColor(frame.theme.ink))
            painter.drawText(badge, Qt.AlignmentFlag.AlignCenter, str(number))
            frame.taken.append(badge)


class StrengthenTab(StudyTab):
    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__(window, study)
        self._applied: Project | None = None  # as Apply left it
        self.plan_layers = PlanBands(), PlanNumbers()
        hint = tr("Carry out the plan, which is green on the map. Undo takes it back.")
        self.apply_button = button(tr("Apply"), self.apply, "check", hint)
        hint = tr("Select the chosen links or sites.")
        self.select_button = button(tr("Select"), self.select, "cursor-default-outline", hint)
        self.extras.addLayout(row(self.apply_button, self.select_button))
        self.result_changed.connect(self._follow_result)
        self.pages.turned.connect(self._level_dendrograms)
        self.pages.turned.connect(self._follow_ranking)
        self._follow_result()

    @property
    def proposal(self) -> Proposal:
        return self.result.details if self.result else Proposal()

    def colouring(self) -> Colouring:
        for layer in self.plan_layers:
            layer.proposal = self.proposal
            layer.visible = bool(self.proposal.links or self.proposal.sites) and not self.stale
            self.canvas.add_layer(layer)
        if self._legend not in self.canvas.legend.sources:
            self.canvas.legend.sources.append(self._legend)
        return super().colouring()

    def release_map(self) -> None:
        self.canvas.legend.sources = [source for source in self.canvas.legend.sources if source != self._legend]
        for layer in self.plan_layers:
            self.canvas.remove_layer(layer)

    def apply(self) -> None:
        proposal = self.proposal
        if proposal.sites:
            edit, said = tr("build the facilities"), tr("Facilities added: {count:,}.", count=len(proposal.sites))
        else:
            edit, said = tr("strengthen the links"), tr("Links strengthened: {count:,}.", count=len(proposal.links))
        changed = self._applied = with_proposal(self.document.project, proposal)
        if changed == self.document.project:
            said = tr("Nothing has changed: in the project, these links are already that safe.")
        self.document.edit(edit, changed, Selection.of(proposal.sites, proposal.links))
        self.main_window.say(said)

    def select(self) -> None:
        self.document.select(self.proposal.sites, self.proposal.links)
        self.canvas.reveal(self.document.selection)

    def _legend(self, frame: Frame) -> list[Entry]:
        return [Entry(tr("Chosen, numbered in order"), dot_sign(_CHOSEN))] * self.plan_layers[0].visible

    @Slot()
    def _follow_ranking(self) -> None:
        if any(chart.name == "ranking" for chart in self.pages.shown_charts()):
            self.show_layer("ranking.gain_alone")

    @Slot()
    def _follow_result(self) -> None:
        anything = bool(self.proposal.links or self.proposal.sites)
        self.apply_button.setEnabled(anything and not self.stale)
        self.select_button.setEnabled(anything)
        self._level_dendrograms()

    @Slot()
    def refresh(self) -> None:
        super().refresh()
        if self.stale and self.document.project is self._applied:
            self.cancel()  # a refresh would put the next plan in the place of the one that was just carried out
            self.banner.say(tr("This plan has been applied. Undo takes it back, and Run looks for what to do next."))
        self._hide_idle_settings()

    def _hide_idle_settings(self) -> None:
        aim, by_rule = self.settings.get("objective", "regions"), self.settings.get("method") == "clusters"
        hidden = [*_FOR_LINKS] if aim == "sites" else [*_FOR_SITES]
        hidden += _FOR_ACCESS * (aim in ("regions", "people"))
        if not by_rule:
            hidden += ["threshold", *["method"] * (aim == "sites")]
        self.form.hide_fields(hidden)
        hint_halving(self)

    @Slot()
    def _level_dendrograms(self) -> None:
        """One scale for before and after, or the improvement would not show."""
        views = [view for view in getattr(self.pages.currentWidget(), "views", ()) if hasattr(view.chart, "linkage")]
        tops = [view.widget.viewRange()[1][1] for view in views]
        for view in views:
            view.widget.setYRange(0, max(tops), padding=0)


TAB = StrengthenTab
