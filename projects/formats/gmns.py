"""GMNS, the General Modeling Network Specification: node.csv and link.csv, with config, geometry and demand."""

from dataclasses import replace
from pathlib import Path

from analysis.errors import InputError
from analysis.text import tr
from projects.formats.arcs import pair_arcs
from projects.formats.delimited import read_delimited
from projects.formats.headings import KM_PER, LENGTH_UNITS, SPEED_UNITS, folded, plain
from projects.formats.network import Hints, build_network
from projects.formats.reading import Reading, Sheet
from projects.formats.table import MISSING, Table, any_number, match_columns
from projects.formats.tables import stated_plane, with_other_tables
from projects.model import Project
from projects.records import Items

_NOT_DRIVEN = {"walk", "bike", "pedestrian", "bicycle", "rail"}
_COLUMNS = (
    "from_node_id",
    "to_node_id",
    "geometry_id",
    "dir_flag",
    "free_speed",
    "allowed_uses",
    "node_id",
    "zone_id",
    "node_type",
)


def read_gmns(tables: dict[str, Sheet], folder: Path, reading: Reading) -> Project:
    beside = {file.name.lower(): file for file in folder.iterdir()}
    config = read_delimited(beside["config.csv"], reading) if "config.csv" in beside else None
    length, speed, crs = (_cells(config, name)[0] if config else "" for name in ("long_length", "speed", "crs"))
    links, nodes = _respelt(tables["links"]), _respelt(tables["nodes"])
    exported = "one_way" in links.headings
    if any(links.column("geometry")):
        links = links.with_column("geometry", _cells(links, "geometry"))
    if "geometry.csv" in beside:
        shapes = read_delimited(beside["geometry.csv"], reading)
        by_id = dict(zip(shapes.column("geometry_id"), _cells(shapes, "geometry"), strict=True))
        own = zip(links.column("geometry"), links.column("geometry_id"), strict=True)
        links = links.with_column("geometry", [text or by_id.get(id, "") for text, id in own])
    if not exported:
        links, nodes = _roads_only(links, nodes, reading)
        links = links.with_column("one_way", _directed(links, reading))
    links = _in_our_units(links, speed, reading).without("directed", "dir_flag", "geometry_id")
    if exported:
        links = (
            links.without("lanes", "length")
            if set(links.column("lanes")) <= {"1"} and "length_km" in links.headings
            else links
        )
    elif not any(nodes.column("through")):
        nodes = nodes.with_column(
            "through", ["no" if folded(kind) == "centroid" else "" for kind in nodes.column("node_type")]
        )
    unit = next((name for name, km in KM_PER.items() if LENGTH_UNITS.get(folded(length)) == km), "")
    hints = Hints(crs, stated_plane(tables), unit, mapped=bool(crs) and any(links.column("geometry")) and not exported)
    project = build_network(Table(links, "links", reading), Table(nodes, "nodes", reading), reading, hints)
    if not exported:
        project = replace(project, links=Items(pair_arcs(project.links.rows)))
        reading.note(
            tr(
                "{arcs:,} arcs became {links:,} links: a two-way road is one link.",
                arcs=len(links),
                links=len(project.links),
            )
        )
        if "demand" in tables:
            tables = tables | {"demand": _zones_as_nodes(tables["demand"], nodes, reading)}
    return with_other_tables(project, tables, reading)


def _cells(sheet: Sheet, heading: str) -> list[str]:
    """GMNS allows NaN for a blank in any column, even one of text."""
    return ["" if text == "NaN" else text for text in sheet.column(heading)]


def _respelt(sheet: Sheet) -> Sheet:
    standard = {plain(name): name for name in _COLUMNS}
    return replace(sheet, headings=[standard.get(plain(h), h) if "(" not in h else h for h in sheet.headings])


def _roads_only(links: Sheet, nodes: Sheet, reading: Reading) -> tuple[Sheet, Sheet]:
    uses = [set(folded(text).replace(",", " ").replace(";", " ").split()) for text in links.column("allowed_uses")]
    driven = [not use or not use <= _NOT_DRIVEN for use in uses]
    if all(driven):
        return links, nodes
    reading.note(tr("Links that are closed to motor traffic were left out: {count:,}.", count=driven.count(False)))
    roads = links.keeping(driven)
    before, after = ({*sheet.column("from_node_id"), *sheet.column("to_node_id")} for sheet in (links, roads))
    return roads, nodes.keeping([id in after or id not in before for id in nodes.column("node_id")])


def _directed(links: Sheet, reading: Reading) -> list[str]:
    """A blank means directed if the file lists any road in both directions."""
    stated = links.column("directed")
    ends = zip(links.column("from_node_id"), links.column("to_node_id"), stated, strict=True)
    blank = {(start, end) for start, end, text in ends if folded(text) in MISSING}
    arcs = any((end, start) in blank for start, end in blank if start != end)
    if blank:
        reading.note(
            tr("Where directed is blank, links were taken as one-way arcs.")
            if arcs
            else tr("Where directed is blank, links were taken as two-way.")
        )
    return [("yes" if arcs else "no") if folded(text) in MISSING else text for text in stated]


def _in_our_units(links: Sheet, speed_unit: str, reading: Reading) -> Sheet:
    """GMNS gives capacity by lane and speed in the configured unit, and allows 0 for either."""
    table = Table(links, "links", reading)
    table.chosen = {folded(heading): column for column, heading in enumerate(links.headings)}
    capacity, lanes, speed = (
        table.values(name, any_number(name, 0), 1.0) for name in ("capacity", "lanes", "free_speed")
    )
    totals = [each * (count if count > 0 else 1) for each, count in zip(capacity, lanes, strict=True)]
    links = links.with_column("capacity", [f"{total:.17e}" if total > 0 else "" for total in totals])
    if "speed" in table or "free_speed" not in table:
        return links.without("free_speed")
    if not speed_unit:
        reading.note(tr("No config.csv gives the unit of speed, so km/h was taken."))
    elif folded(speed_unit) not in SPEED_UNITS:
        raise InputError(tr("config.csv, column speed: the unit {unit} is not known. Use kph or mph.", unit=speed_unit))
    factor = SPEED_UNITS.get(folded(speed_unit), 1.0)
    return links.without("free_speed").with_column("speed", [f"{v * factor:.12e}" if v > 0 else "" for v in speed])


def _zones_as_nodes(demand: Sheet, nodes: Sheet, reading: Reading) -> Sheet:
    """A zone's trips start at its centroid, or else the node of the same number, or else its first node."""
    rows = zip(nodes.column("zone_id"), nodes.column("node_id"), nodes.column("through"), strict=True)
    centre: dict[str, str] = {}
    for zone, id, _ in sorted(rows, key=lambda row: (row[2] != "no", row[0] != row[1])):
        centre.setdefault(zone, id)
    columns, chosen = list(demand.columns), match_columns(demand, "demand", reading)
    for column in (chosen[field] for field in ("origin", "destination") if field in chosen):
        if any(word in demand.headings[column].casefold() for word in ("zone", "taz")):
            columns[column] = [zone and centre.get(zone, zone) for zone in columns[column]]
    return replace(demand, columns=columns)
