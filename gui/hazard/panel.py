"""The Hazard panel: a page for zones, one for scenarios and their sites, and one for bridges."""

from __future__ import annotations

import secrets
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QLayout, QMenu, QSpinBox, QTabWidget, QToolButton

from analysis import InputError
from analysis.hazard.sampling import sample_damage
from analysis.parameters import parameters_of
from analysis.text import tr
from gui import dialogs
from gui.docks import Panel
from gui.document import Selection
from gui.forms import Choice, Form
from gui.hazard.bridges import BridgesPage
from gui.hazard.editor import HazardEditor
from gui.hazard.picker import Picker, show_record
from gui.jobs import run_modal
from gui.theme import icon
from gui.widgets import Banner, button, column, holder, label, row, scrolling, tip
from projects.exposure import scenario_of
from projects.hazard import Scenario, Site, Zone

if TYPE_CHECKING:
    from gui.window import Window

_SEEDS = 100_000  # that the dice choose among


class HazardPanel(Panel):
    def __init__(self, window: Window, editor: HazardEditor) -> None:
        super().__init__()
        self._window, self._editor = window, editor
        self.pages = QTabWidget(documentMode=True)
        self.pages.addTab(scrolling(holder(self._shaking_page())), tr("Shaking"))
        self.pages.addTab(scrolling(holder(self._damage_page())), tr("Damage"))
        self.bridges_page = BridgesPage(window.canvas, editor)
        self.pages.addTab(scrolling(self.bridges_page), tr("Bridges"))
        self.pages.currentChanged.connect(self._turn_page)
        self.error = Banner()
        self.setLayout(column(self.pages, self.error, grow=self.pages))
        window.document.changed.connect(self.request_refresh)
        window.document.selection_changed.connect(self._follow_selection)
        editor.chosen.connect(self.request_refresh)

    def _shaking_page(self) -> QLayout:
        editor = self._editor
        self.zones = Picker(tr("Zones"), self._pick_zone, editor.delete_zone)
        self.zone_form = Form(parameters_of(Zone).values(), lambda name, value: editor.change_zone(**{name: value}))
        self._zones_hint = label(faint=True)
        self.delete_zone = button(tr("Delete"), editor.delete_zone, "delete-outline")
        draw = button(tr("Draw a zone"), partial(self._window.use_tool, "zones"), "shape-polygon-plus")
        self._shaking = label()
        self.remove_shaking = button(tr("Remove"), partial(editor.change_hazard, tr("remove ShakeMap"), shaking=None))
        return column(
            self._zones_hint,
            self.zones,
            row(draw, self.delete_zone),
            self.zone_form,
            row(self._shaking, self.remove_shaking, grow=self._shaking),
            button(tr("Damage table and work…"), self._window.commands["damage_table"].trigger, "table-edit"),
            margin=4,
            grow=self.zones,
        )

    def _damage_page(self) -> QLayout:
        editor = self._editor
        self.scenario = Choice()
        self.scenario.setAccessibleName(tr("Scenario"))
        self.scenario.setPlaceholderText(tr("No scenario yet"))
        self.scenario.activated.connect(self._pick_scenario)
        more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setToolTip(tr("Scenarios"))
        more.setIcon(icon("dots-horizontal"))
        self.menu = QMenu(more)
        more.setMenu(self.menu)
        for text, run in (
            (tr("New empty scenario"), lambda: editor.add_scenario(Scenario(tr("Damage")))),
            (tr("Duplicate"), self._duplicate),
            (tr("Rename…"), self._rename),
            (tr("Delete"), editor.delete_scenario),
        ):
            self.menu.addAction(text, partial(self._attempt, run))
        self.seed = QSpinBox(maximum=2**31 - 1, value=1)
        self.seed.setAccessibleName(tr("Seed"))
        self.seed.setMinimumWidth(60)
        self.seed.setToolTip(tip(tr("The same seed samples the same earthquake.")))
        sample = button(tr("Sample"), self.sample, hint=tr("Sample an earthquake from the hazard, as a new scenario."))
        dice = QToolButton()
        dice.setToolTip(tr("Sample with a random seed"))
        dice.setIcon(icon("dice-5-outline"))
        dice.clicked.connect(self._sample_any)
        self._summary = label(faint=True)
        self.sites = Picker(tr("Sites"), self._pick_site, editor.delete_site)
        self.site_form = Form(parameters_of(Site).values(), lambda name, value: editor.change_site(**{name: value}))
        hint = tr("Add a site on the selected link, or else place sites by clicking the map.")
        self.add_site = button(tr("Add a site"), partial(self._attempt, self._add_site), "plus", hint)
        self.delete_site = button(tr("Delete"), editor.delete_site, "delete-outline")
        return column(
            row(self.scenario, more, grow=self.scenario),
            row(label(tr("Seed"), wrap=False), self.seed, sample, dice, grow=self.seed),
            self._summary,
            self.sites,
            row(self.add_site, self.delete_site),
            self.site_form,
            margin=4,
            grow=self.sites,
        )

    def refresh(self) -> None:
        self.error.say("")
        self._show_shaking()
        self._show_damage()
        if self.bridges_page.isVisibleTo(self):
            self.bridges_page.refresh()

    def sample(self) -> None:
        project, seed = self._editor.project, self.seed.value()
        scenario = run_modal(
            self, tr("Sampling an earthquake"), lambda _: scenario_of(project, sample_damage(project.network(), seed))
        )
        if scenario is None:
            return
        if scenario in project.scenarios:
            self._editor.show_scenario(scenario.name)
        else:
            self._editor.add_scenario(scenario)
        self._window.use_tool("damage")

    def _show_shaking(self) -> None:
        hazard, zone = self._editor.project.hazard, self._editor.zone
        names = [f"{z.name or tr('Zone {number}', number=n)}: {z.severity}" for n, z in enumerate(hazard.zones, 1)]
        self.zones.show_rows(names, self._editor.zone_number)
        self._zones_hint.setText(
            tr("Where zones overlap, the highest counts. A link's own intensity overrides them.")
            if hazard.zones or hazard.shaking
            else tr("Draw zones of shaking over the roads, or import a ShakeMap. They give each link its safety.")
        )
        show_record(self.zone_form, zone)
        self.delete_zone.setEnabled(zone is not None)
        self._shaking.setText(tr("ShakeMap: {name}", name=hazard.shaking.name) if hazard.shaking else "")
        for widget in (self._shaking, self.remove_shaking):
            widget.setVisible(hazard.shaking is not None)

    def _show_damage(self) -> None:
        editor, project = self._editor, self._editor.project
        self.scenario.clear()
        self.scenario.addItems([scenario.name for scenario in project.scenarios])
        self.scenario.setCurrentIndex(self.scenario.findText(editor.scenario.name) if editor.scenario else -1)
        for action in self.menu.actions()[1:]:
            action.setEnabled(editor.scenario is not None)
        sites, closed, narrowed = editor.sites, tr("{road}, km {km}: closed"), tr("{road}, km {km}: one lane")
        roads = {link: editor.road_name(link) for link in {site.link for site in sites}}
        texts = [(closed if s.clear_days else narrowed).format(road=roads[s.link], km=s.segment) for s in sites]
        self.sites.show_rows(texts, editor.site_number)
        self._summary.setText(
            tr(
                "Sites: {sites:,}, of which closed: {closed:,}. Work: {work:,.1f} crew-days.",
                sites=len(sites),
                closed=sum(site.clear_days > 0 for site in sites),
                work=sum(site.clear_days + site.repair_days for site in sites),
            )
            if sites
            else tr("No damage yet. Sample an earthquake from the hazard, or add sites by hand.")
        )
        show_record(self.site_form, editor.site)
        self.delete_site.setEnabled(editor.site is not None)

    @Slot()
    def _turn_page(self) -> None:
        """Bridges are found by selecting links, so a click on the map must not draw."""
        canvas = self._window.canvas
        if self.bridges_page.isVisibleTo(self) and canvas.tool.name in ("zones", "damage"):
            canvas.set_tool(self._window.tools["select"])
        if self._editor.bridge:
            self._editor.choose()
        self.request_refresh()

    @Slot()
    def _follow_selection(self) -> None:
        if self.bridges_page.isVisibleTo(self):
            self.request_refresh()

    def _pick_zone(self, number: int) -> None:
        self._editor.choose(zone=number)
        self._window.canvas.set_tool(self._window.tools["zones"])

    def _pick_site(self, number: int) -> None:
        self._editor.choose(site=number)
        self._window.canvas.set_tool(self._window.tools["damage"])
        self._window.canvas.reveal(Selection.of(links=[self._editor.sites[number].link]))

    @Slot(int)
    def _pick_scenario(self, number: int) -> None:
        self._editor.show_scenario(self._editor.project.scenarios[number].name)

    @Slot()
    def _sample_any(self) -> None:
        self.seed.setValue(secrets.randbelow(_SEEDS))
        self.sample()

    def _duplicate(self) -> None:
        if scenario := self._editor.scenario:
            self._editor.add_scenario(scenario)

    def _rename(self) -> None:
        if scenario := self._editor.scenario:
            name = dialogs.ask_text(self, tr("Rename the scenario"), tr("Name"), scenario.name)
            if name is not None:
                self._editor.rename_scenario(name)

    def _add_site(self) -> None:
        editor = self._editor
        if link := min(editor.document.selection.links, default=None):
            free = (n for n in range(1, editor.segment_count(link) + 1) if editor.site_at(link, n) is None)
            editor.add_site(link, next(free, 1), closed=True)
        self._window.use_tool("damage")

    def _attempt(self, edit: Callable[[], object]) -> None:
        try:
            edit()
        except InputError as error:
            self.error.say(str(error))
