"""TNTP, the format of the Transportation Networks for Research: a `_net` file with its trips and node files."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from analysis.errors import InputError
from analysis.parameters import parameters_of, parse_number
from analysis.text import tr
from projects.formats import limits
from projects.formats.arcs import pair_arcs
from projects.formats.decoding import read_text
from projects.formats.demand import Demand
from projects.formats.drawing import Drawing, fitting_unit, median_ratio, place
from projects.formats.headings import KM_PER, MINUTES_PER
from projects.formats.network import optional, records
from projects.formats.reading import Reading, Sheet
from projects.formats.shapes import points_of
from projects.formats.table import Table, any_number
from projects.model import Project
from projects.records import Items
from projects.roads import HUGE, Link, Node

_ARC_COLUMNS = ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "type"]
_PART = re.compile(r"(.*)_(net|trips|nodes?|flow)", re.IGNORECASE)
_METADATA = re.compile(r"\s*<([^>]*)>\s*(.*)")

Lines = list[tuple[int, str]]


def read_tntp(path: Path, reading: Reading) -> Project:
    """Any file of the set stands for the whole. A `_flow` file also gives the links their counted traffic."""
    named = _PART.fullmatch(path.stem)
    stem, part = (named[1], named[2].lower()) if named else (path.stem, "net")
    beside = {file.name.lower(): file for file in path.parent.iterdir()}

    def sibling(*endings: str) -> Path | None:
        return next((beside[name] for end in endings if (name := f"{stem}_{end}".lower()) in beside), None)

    net = path if part == "net" else sibling("net.tntp", "net.txt")
    if net is None:
        raise InputError(tr("{file} needs its network, {name}, beside it.", file=path, name=f"{stem}_net.tntp"))
    facts, lines = _read(net, reading)
    arcs = _arcs(net, facts, lines, reading)
    if part == "flow":
        arcs = _with_flows(arcs, path, reading)
    links = [replace(link, id=str(number)) for number, link in enumerate(pair_arcs(arcs), 1)]
    reading.note(
        tr("{arcs:,} arcs became {links:,} links: a two-way road is one link.", arcs=len(arcs), links=len(links))
    )
    reading.progress(0.5)
    trips = sibling("trips.tntp", "trips.txt")
    zones = int(min(facts.get("NUMBER OF ZONES", 0), limits.LINKS))
    ids = {id for link in links for id in (link.start, link.end)}
    demand = read_trips(trips, ids | set(map(str, range(1, zones + 1))), reading) if trips else {}
    ids |= demand.keys() | {id for row in demand.values() for id in row}
    order = sorted(ids, key=int)
    drawing = _drawing(sibling("node.tntp", "nodes.tntp", "node.txt", "nodes.geojson"), order, links, reading)
    first_through = facts.get("FIRST THRU NODE", 1)
    x, y = map(optional, drawing.points.T)
    nodes = (
        Node(id, x=x[n], y=y[n], through=first_through <= 1 or int(id) >= first_through) for n, id in enumerate(order)
    )
    plane = drawing.plane
    return Project(stem, "", plane.km_per_unit, plane.crs, nodes=Items(nodes), links=Items(links), demand=demand)


def _read(path: Path, reading: Reading) -> tuple[dict[str, float], Lines]:
    """The metadata that are numbers, and the lines that are neither metadata nor comments."""
    limits.check_file(path)
    facts, lines = {}, []
    for number, line in enumerate(read_text(path, reading).splitlines(), 1):
        if found := _METADATA.match(line):
            if (value := parse_number(found[2].partition("~")[0])) >= 0:
                facts[found[1].upper().strip()] = value
            elif found[1].upper().startswith(("NUMBER OF", "FIRST THRU")):
                place = {"file": path, "row": number, "value": line.strip()[:80]}
                raise InputError(tr("{file}, row {row}: “{value}” needs a number.", **place))
        elif (line := line.partition("~")[0].strip()).strip(";"):
            lines.append((number, line))
    return facts, lines


def _table(path: Path, lines: Lines, headings: list[str], least: int) -> Table:
    rows = [line.replace(";", " ").split() for _, line in lines]
    if rows and rows[0] and rows[0][0][0].isalpha():
        rows, lines = rows[1:], lines[1:]
    for (number, line), row in zip(lines, rows, strict=True):
        if len(row) < least:
            place = {"file": path, "row": number, "value": line[:80], "names": ", ".join(headings[:least])}
            raise InputError(tr("{file}, row {row}: “{value}” should give {names}.", **place))
    columns = [[row[n] if n < len(row) else "" for row in rows] for n in range(len(headings))]
    sheet = Sheet(str(path), path.stem, headings, columns, [number for number, _ in lines])
    table = Table(sheet, "links", Reading())  # the columns are fixed, so the user's choices do not apply
    table.chosen = {heading: column for column, heading in enumerate(headings)}
    return table


def _node_ids(table: Table, column: str) -> list[str]:
    whole = replace(any_number(column, 0), kind="whole", default=-1)
    numbers = table.values(column, whole, 1.0)
    if -1 in numbers:
        raise table.error(numbers.index(-1), column, whole.requirement)
    return list(map(str, numbers))


def _arcs(path: Path, facts: dict[str, float], lines: Lines, reading: Reading) -> list[Link]:
    limits.check_links(len(lines) // 2, path)
    table = _table(path, lines, _ARC_COLUMNS, 5)
    if not len(table):
        raise InputError(tr("{file} holds no links.", file=path))
    if facts.get("NUMBER OF LINKS", len(table)) != len(table):
        counts = {"stated": facts["NUMBER OF LINKS"], "found": len(table)}
        reading.warn(tr("{file} announces {stated:,.0f} arcs but holds {found:,}.", file=path, **counts))
    options = reading.consult("length_unit", "time_unit")
    if not options.length_unit:
        reading.note(
            tr("TNTP states no units: lengths were taken as km. You can choose the length unit (--length-unit).")
        )
    if not options.time_unit:
        reading.note(
            tr("TNTP states no units: times were taken as minutes. You can choose the time unit (--time-unit).")
        )
    field = parameters_of(Link)
    values = {name: table.values(name, field[name], 1.0) for name in ("capacity", "b", "power", "toll")}
    for name, column, factor in (
        ("length_km", "length", KM_PER[options.length_unit or "km"]),
        ("minutes", "free_flow_time", MINUTES_PER[options.time_unit or "min"]),
    ):
        values[name] = table.values(column, field[name], factor)
        if None in values[name]:
            raise table.error(values[name].index(None), column, field[name].requirement)
    values["speed"] = [
        min(max(float(f"{60 * km / minutes:.6g}"), 1e-6), HUGE) if km and minutes else field["speed"].default
        for km, minutes in zip(values["length_km"], values["minutes"], strict=True)
    ]
    values |= {"start": _node_ids(table, "init_node"), "end": _node_ids(table, "term_node")}
    values["extra"] = [{"type": kind} if kind else {} for kind in table.texts("type")]
    return records(Link, values | {"id": [""] * len(table), "one_way": [True] * len(table)})


def _with_flows(arcs: list[Link], path: Path, reading: Reading) -> list[Link]:
    lines = [(number, line.replace(":", " ")) for number, line in _read(path, reading)[1]]
    table = _table(path, lines, ["from", "to", "volume"], 3)
    pairs = zip(_node_ids(table, "from"), _node_ids(table, "to"), strict=True)
    flows = dict(zip(pairs, table.values("volume", parameters_of(Link)["count"], 1.0), strict=True))
    reading.note(tr("The flows in {file} became the links' counted traffic.", file=path.name))
    return [replace(arc, count=flows.pop((arc.start, arc.end), None)) for arc in arcs]


def read_trips(path: Path, nodes: set[str], reading: Reading) -> Demand:
    facts, lines = _read(path, reading)
    demand: Demand = {}
    row: dict[str, float] | None = None

    def node(text: str, number: int) -> str:
        id = text.strip().lstrip("0") or "0"
        if id not in nodes:
            raise InputError(
                tr("{file}, row {row}: there is no node “{value}”.", file=path, row=number, value=text[:80])
            )
        return id

    for number, line in lines:
        if line[:6].lower() == "origin":
            reading.progress.check()
            origin, line = [*line[6:].split(maxsplit=1), "", ""][:2]
            row = demand.setdefault(node(origin, number), {})
        for entry in filter(str.strip, line.split(";")):
            destination, _, text = entry.partition(":" if ":" in entry else ",")
            try:
                trips = float(text)
            except ValueError:
                trips = -1.0
            if row is None or not 0 <= trips <= HUGE:
                place = {"file": path, "row": number, "value": entry.strip()[:80]}
                raise InputError(
                    tr("{file}, row {row}: “{value}” should be an origin, or destination : trips.", **place)
                )
            if trips:
                id = node(destination, number)
                row[id] = row.get(id, 0.0) + trips
    total = sum(sum(row.values()) for row in demand.values())
    if abs(facts.get("TOTAL OD FLOW", total) - total) > 1e-3 * total:
        totals = {"stated": facts["TOTAL OD FLOW"], "found": total}
        reading.warn(tr("{file} announces {stated:,.0f} trips but holds {found:,.0f}.", file=path, **totals))
    return {origin: row for origin, row in demand.items() if row}


def _drawing(path: Path | None, order: list[str], links: list[Link], reading: Reading) -> Drawing:
    position = {id: number for number, id in enumerate(order)}
    points, crs = np.full((len(order), 2), np.nan), ""
    if path:
        if path.suffix.lower() == ".geojson":
            from projects.formats.geojson import read_geojson

            table = Table(read_geojson(path, reading)[0], "nodes", Reading())
        else:
            table = _table(path, _read(path, reading)[1], ["id", "x", "y"], 3)
        found, crs = points_of(table)
        for id, point in zip(_node_ids(table, "id"), found, strict=True):
            if id in position:
                points[position[id]] = point
    ends = np.array([(position[link.start], position[link.end]) for link in links], int)
    typed = np.array([link.length_km for link in links], float)
    drawing, to_scale = place(
        Drawing(points, ends, np.zeros((0, 2)), np.zeros(0, int), crs), typed, None, str(path), reading
    )
    if (
        to_scale
        and not reading.options.length_unit
        and fitting_unit(ratio := median_ratio(typed, drawing.km())) in ("m", "ft")
    ):
        reading.note(tr("The coordinates suggest that the lengths are in {unit}.", unit=fitting_unit(ratio)))
    return drawing
