"""A project as a set of tables: the files of a folder, the sheets of a workbook or the layers of a GeoPackage."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from analysis.errors import InputError
from analysis.parameters import parameters_of
from analysis.safety import SafetyRule
from analysis.text import listing, tr
from projects.formats.demand import read_demand
from projects.formats.headings import folded, table_kind
from projects.formats.network import Hints, Ids, build_network, records
from projects.formats.plane import Plane, on_earth
from projects.formats.reading import Reading, Sheet
from projects.formats.table import Table, any_number, match_columns
from projects.geometry import length_km
from projects.hazard import Scenario, Site
from projects.model import Project
from projects.roads import Depot, Node

Sheets = Mapping[str, Sheet]  # by kind of table

_TELLING_FIELDS = {
    "demand": ({"origin", "destination", "trips"},),
    "links": ({"from", "to"},),
    "depots": ({"node", "crews"},),
    "damage": ({"link", "clear_days"}, {"link", "repair_days"}),
    "nodes": ({"id", "x", "y"}, {"id", "longitude", "latitude"}, {"id", "population"}, {"id", "opportunities"}),
}


def sort_sheets(sheets: Sequence[Sheet], reading: Reading) -> dict[str, Sheet]:
    """Which sheet is which table: by the user's choice, by its name, or else by its headings."""
    if len(sheets) > 1:
        reading.layers += [sheet.name for sheet in sheets]
        reading.consult("layer")
    chosen = next((sheet for sheet in sheets if sheet.name == reading.options.layer), None)
    found = {} if chosen is None else {"links": chosen}
    for sheet in sheets:
        kind = table_kind(sheet.name)
        if kind and sheet is not chosen and not (chosen is not None and kind == "links"):
            if kind in found:
                names = {"a": found[kind].source, "b": sheet.source, "table": kind}
                raise InputError(tr("Both {a} and {b} hold the {table} table. Remove or rename one.", **names))
            found[kind] = sheet
    for sheet in sheets:
        if not any(sheet is taken for taken in found.values()):
            kind = next((kind for kind in _TELLING_FIELDS if kind not in found and _fits(sheet, kind, reading)), None)
            if kind:
                found[kind] = sheet
                if len(sheets) > 1:
                    reading.note(tr("{file} was read as the {table} table.", file=sheet.source, table=kind))
    rest = [sheet for sheet in sheets if not any(sheet is taken for taken in found.values())]
    if "links" not in found and (rest or len(sheets) == 1):
        return {"links": sheets[0]} if len(sheets) == 1 else found | {"links": rest[0]}
    if rest:
        reading.note(tr("These tables were not used: {names}.", names=listing([sheet.name for sheet in rest])))
    return found


def _fits(sheet: Sheet, kind: str, reading: Reading) -> bool:
    if kind == "demand" and {"length_km", "id", "safety"} & match_columns(sheet, "links", reading).keys():
        return False
    return any(fields <= match_columns(sheet, kind, reading).keys() for fields in _TELLING_FIELDS[kind])


def read_tables(sheets: Sheets, reading: Reading) -> Project:
    links = Table(sheets["links"], "links", reading)
    nodes = Table(sheets["nodes"], "nodes", reading) if "nodes" in sheets else None
    project = build_network(links, nodes, reading, Hints(plane=stated_plane(sheets)))
    return with_other_tables(project, sheets, reading)


def _facts(sheets: Sheets) -> Table | None:
    sheet = sheets.get("project")
    return Table(replace(sheet, point="certain"), "project", Reading()) if sheet is not None and len(sheet) else None


def stated_plane(sheets: Sheets) -> Plane | None:
    facts = _facts(sheets)
    if facts is None or not facts.texts("km_per_unit")[0]:
        return None
    scale = facts.values("km_per_unit", any_number("km_per_unit", 1e-12))[0]
    return None if math.isnan(scale) else Plane(on_earth(facts.texts("crs")[0]), scale)


def with_other_tables(project: Project, sheets: Sheets, reading: Reading) -> Project:
    """Add the trips, depots, damage and the project's own facts."""
    nodes = Ids(project.nodes.positions, reading)
    if len(sheets.get("demand", ())):
        project = replace(project, demand=read_demand(sheets["demand"], nodes, reading))
    if len(sheets.get("depots", ())):
        project = replace(project, depots=_depots(Table(sheets["depots"], "depots", reading), nodes))
    if len(sheets.get("damage", ())):
        project = replace(project, scenarios=_scenarios(Table(sheets["damage"], "damage", reading), project))
    if (facts := _facts(sheets)) is not None:
        project = replace(
            project,
            name=facts.texts("name")[0],
            description=facts.texts("description")[0],
            schematic=facts.values("schematic", replace(parameters_of(Node)["through"], default=False))[0],
            safety_rule=_safety_rule(facts),
        )
    return project


def _safety_rule(facts: Table) -> SafetyRule:
    kind = folded(facts.texts("safety_rule")[0])
    if not kind:
        return SafetyRule()
    if kind not in ("per_km", "uniform", "damage_rate"):
        raise facts.error(0, "safety_rule", tr("it must be one of {choices}", choices="per_km, uniform, damage_rate"))
    limit = replace(any_number("safety_value", 0, 1e6 if kind == "damage_rate" else 1), default=SafetyRule().value)
    return SafetyRule(kind, facts.values("safety_value", limit)[0])  # type: ignore[arg-type]


def _depots(table: Table, nodes: Ids) -> tuple[Depot, ...]:
    table.drop_total("node", nodes.positions)
    values = {name: table.values(name, parameter) for name, parameter in parameters_of(Depot).items()}
    depots = records(Depot, values | {"node": nodes.of(table, "node", tr("there is no such node"))})
    first: dict[tuple[str, float], int] = {}
    for position, depot in enumerate(depots):
        if (other := first.setdefault((depot.node, depot.from_day), position)) != position:
            why = tr("row {row} already gives its crews from that day", row=table.sheet.rows[other])
            raise table.error(position, "node", why)
    return tuple(depots)


def _scenarios(table: Table, project: Project) -> tuple[Scenario, ...]:
    links = Ids(project.links.positions, table.reading)
    table.drop_total("link", links.positions)
    if "repair_days" not in table:
        table.require("clear_days")
    values = {name: table.values(name, parameter) for name, parameter in parameters_of(Site).items()}
    sites = records(Site, values | {"link": links.of(table, "link", tr("there is no such link"))})
    scenarios: dict[str, dict[tuple[str, int], Site]] = {}
    for position, (name, site) in enumerate(zip(table.texts("scenario"), sites, strict=True)):
        segments = max(1, math.ceil(length_km(project, project.links[site.link])))
        if site.segment > segments:
            why = tr("the last segment of link {link} is {count}", link=site.link, count=segments)
            raise table.error(position, "segment", why)
        if scenarios.setdefault(name, {}).setdefault((site.link, site.segment), site) is not site:
            raise table.error(position, "segment", tr("link {link} already has damage there", link=site.link))
    return tuple(Scenario(name or tr("Imported damage"), tuple(found.values())) for name, found in scenarios.items())
