"""Edits to the hazard and scenarios, and which zone, site or bridge is chosen. The tools and the panel share one."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Signal, Slot

from analysis import InputError
from analysis.hazard.fragility import segment_counts
from analysis.text import tr
from gui.document import Document
from projects import Project
from projects.exposure import current_scenario
from projects.geometry import length_km
from projects.hazard import Bridge, Scenario, Site, Zone
from projects.records import Point

_SLOPE_CLOSED, _SURFACE_ONE_LANE = 1, 2  # the kinds of damage whose mean work a new site gets


class HazardEditor(QObject):
    chosen = Signal()  # `zone_number`, `site_number` or `bridge_number`

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.zone_number: int | None = None
        self.site_number: int | None = None
        self.bridge_number: int | None = None
        self._new_intensity = 6.0
        self._place: tuple[str, str, int] | None = None  # of the chosen site: its scenario, link and segment
        document.changed.connect(self._follow_document)
        document.replaced.connect(self.choose)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def zone(self) -> Zone | None:
        zones = self.project.hazard.zones
        return zones[self.zone_number] if self.zone_number is not None and self.zone_number < len(zones) else None

    @property
    def scenario(self) -> Scenario | None:
        return current_scenario(self.project)

    @property
    def sites(self) -> tuple[Site, ...]:
        return scenario.sites if (scenario := self.scenario) else ()

    @property
    def site(self) -> Site | None:
        return (
            self.sites[self.site_number]
            if self.site_number is not None and self.site_number < len(self.sites)
            else None
        )

    @property
    def bridge(self) -> Bridge | None:
        bridges, number = self.project.hazard.bridges, self.bridge_number
        return bridges[number] if number is not None and number < len(bridges) else None

    def road_name(self, link: str) -> str:
        road, nodes = self.project.links[link], self.project.nodes
        return f"{nodes[road.start].label} – {nodes[road.end].label}"

    @Slot()
    def choose(self, zone: int | None = None, site: int | None = None, bridge: int | None = None) -> None:
        self.zone_number, self.site_number, self.bridge_number = zone, site, bridge
        scenario, chosen = self.scenario, self.site
        self._place = (scenario.name, chosen.link, chosen.segment) if scenario and chosen else None
        if zone is not None or site is not None:
            self.document.select()  # so that Delete can mean only one thing
        self.chosen.emit()

    # The hazard

    def change_hazard(self, text: str, **fields: Any) -> None:
        self.document.edit(text, replace(self.project, hazard=replace(self.project.hazard, **fields)))

    def add_zone(self, outline: Iterable[Point]) -> None:
        zones = (*self.project.hazard.zones, Zone(tuple(outline), intensity=self._new_intensity))
        self.change_hazard(tr("add zone"), zones=zones)
        self.choose(zone=len(zones) - 1)

    def with_zone(self, zone: Zone | None) -> Project:
        """The project with this in place of the chosen zone; None removes it."""
        zones = _replaced(self.project.hazard.zones, self.zone_number, zone)
        return replace(self.project, hazard=replace(self.project.hazard, zones=zones))

    def change_zone(self, **fields: Any) -> None:
        if zone := self.zone:
            zone = replace(zone, **fields)
            if zone.intensity is None and zone.closures_per_km is None:
                raise InputError(tr("A zone needs an intensity, or its own closures per km."))
            self._new_intensity = fields.get("intensity") or self._new_intensity
            self.document.edit(tr("change zone"), self.with_zone(zone))

    def delete_zone(self) -> None:
        if self.zone:
            self.document.edit(tr("delete zone"), self.with_zone(None))
            self.choose()

    # Bridges

    def add_bridge(self, link: str) -> None:
        bridges = (*self.project.hazard.bridges, Bridge(link, 0.5))
        self.change_hazard(tr("add bridge"), bridges=bridges)
        self.choose(bridge=len(bridges) - 1)

    def change_bridge(self, **fields: Any) -> None:
        if bridge := self.bridge:
            bridge = replace(bridge, **fields)
            self._check_link(bridge.link)
            bridges = _replaced(self.project.hazard.bridges, self.bridge_number, bridge)
            self.change_hazard(tr("change bridge"), bridges=bridges)

    def delete_bridge(self) -> None:
        if self.bridge:
            bridges = _replaced(self.project.hazard.bridges, self.bridge_number, None)
            self.change_hazard(tr("delete bridge"), bridges=bridges)
            self.choose()

    # Scenarios

    def show_scenario(self, name: str) -> None:
        self.document.edit(tr("choose scenario"), _showing(self.project, name))

    def add_scenario(self, scenario: Scenario) -> None:
        """It gets a number after its name if that is taken, and becomes the current one."""
        self.document.edit(tr("add scenario"), self._with_added(scenario))

    def rename_scenario(self, name: str) -> None:
        project, scenario = self.project, self.scenario
        if not scenario or name == scenario.name:
            return
        if not name or any(other.name == name for other in project.scenarios):
            raise InputError(tr("A scenario needs a name that no other has."))
        drills = tuple(drill.with_scenario_renamed(scenario.name, name) for drill in project.drills)
        renamed = replace(self._with_scenario(replace(scenario, name=name)), drills=drills)
        self.document.edit(tr("rename scenario"), _showing(renamed, name))

    def delete_scenario(self) -> None:
        if not (scenario := self.scenario):
            return
        for drill in self.project.drills:
            if scenario.name in drill.scenario_names:
                raise InputError(
                    tr("The drill “{drill}” uses this scenario. Change or delete the drill first.", drill=drill.name)
                )
        self.document.edit(tr("delete scenario"), _showing(self._with_scenario(None), ""))

    # Sites

    def segment_count(self, link: str) -> int:
        return int(segment_counts(np.array(length_km(self.project, self.project.links[link]))))

    def site_at(self, link: str, segment: int) -> int | None:
        return next((n for n, site in enumerate(self.sites) if (site.link, site.segment) == (link, segment)), None)

    def add_site(self, link: str, segment: int, closed: bool) -> None:
        """In the current scenario, or in a new one if there is none."""
        work = self.project.hazard.model.work[_SLOPE_CLOSED if closed else _SURFACE_ONE_LANE]
        site = Site(link, segment, sum(work.clear_days) / 2, sum(work.repair_days) / 2)
        self._check(site, None)
        if scenario := self.scenario:
            project = self._with_scenario(replace(scenario, sites=(*scenario.sites, site)))
        else:
            project = self._with_added(Scenario(tr("Damage"), (site,)))
        self.document.edit(tr("add damage"), project)
        self.choose(site=len(self.sites) - 1)

    def change_site(self, **fields: Any) -> None:
        if site := self.site:
            number, site = self.site_number, replace(site, **fields)
            self._check(site, number)
            self._replace_site(tr("change damage"), site)
            self.choose(site=number)

    def delete_site(self) -> None:
        if self.site:
            self._replace_site(tr("delete damage"), None)

    def _check_link(self, link: str) -> None:
        if link not in self.project.links:
            raise InputError(tr("There is no link {id}.", id=link))

    def _check(self, site: Site, number: int | None) -> None:
        self._check_link(site.link)
        if site.segment > (last := self.segment_count(site.link)):
            raise InputError(tr("The last segment of link {id} is {count}.", id=site.link, count=last))
        if self.site_at(site.link, site.segment) not in (None, number):
            raise InputError(tr("That segment already has a site."))
        if not (site.clear_days or site.repair_days):
            raise InputError(tr("A site needs some work. To remove it, delete it."))

    def _replace_site(self, text: str, site: Site | None) -> None:
        if scenario := self.scenario:
            sites = _replaced(scenario.sites, self.site_number, site)
            self.document.edit(text, self._with_scenario(replace(scenario, sites=sites)))

    def _with_scenario(self, scenario: Scenario | None) -> Project:
        scenarios = self.project.scenarios
        number = next(n for n, other in enumerate(scenarios) if other is self.scenario)
        return replace(self.project, scenarios=_replaced(scenarios, number, scenario))

    def _with_added(self, scenario: Scenario) -> Project:
        taken = {other.name for other in self.project.scenarios}
        names = (f"{scenario.name} ({n})" if n > 1 else scenario.name for n in count(1))
        scenario = replace(scenario, name=next(name for name in names if name not in taken))
        return _showing(replace(self.project, scenarios=(*self.project.scenarios, scenario)), scenario.name)

    @Slot()
    def _follow_document(self) -> None:
        """After an edit or an undo, the chosen site is the one that is still in its place."""
        scenario, place = self.scenario, self._place
        site = self.site_at(*place[1:]) if place and scenario and scenario.name == place[0] else None
        zone = self.zone_number if self.zone else None
        bridge = self.bridge_number if self.bridge else None
        if (zone, site, bridge) != (self.zone_number, self.site_number, self.bridge_number):
            self.choose(zone, site, bridge)


def _replaced(items: tuple[Any, ...], number: int | None, item: Any) -> tuple[Any, ...]:
    return items if number is None else (*items[:number], *[item] * (item is not None), *items[number + 1 :])


def _showing(project: Project, name: str) -> Project:
    """The current scenario is the restoration's setting, so the map and that study cannot disagree."""
    restore = {
        key: value for key, value in project.settings.get("restore", {}).items() if key not in ("scenario", "sample")
    }
    if name and name != project.scenarios[0].name:
        restore["scenario"] = name
    return replace(
        project, settings={study: given for study, given in {**project.settings, "restore": restore}.items() if given}
    )
