"""A network from GIS layers: by the nodes that its lines name, or else by joining the lines where they meet."""

import re
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from analysis.arrays import Array
from analysis.errors import InputError
from analysis.parameters import parameters_of, parse_number
from analysis.text import listing, tr
from projects.formats import limits
from projects.formats.arcs import pair_arcs
from projects.formats.bridges import with_bridges
from projects.formats.chains import Stretch, stretches
from projects.formats.drawing import commonest_tips
from projects.formats.headings import FIELDS, KM_PER, folded, table_kind
from projects.formats.joining import join
from projects.formats.network import Hints, build_network, link_values, records
from projects.formats.places import with_places
from projects.formats.plane import Plane, plane_for
from projects.formats.reading import Reading, Sheet
from projects.formats.shapes import shapes_of, system_of
from projects.formats.table import MISSING, Table, match_columns
from projects.formats.tables import stated_plane, with_other_tables
from projects.hazard import Bridge, Hazard
from projects.model import Project
from projects.records import Items
from projects.roads import Link, Node

# Other programs put their own codes in such columns, as 0 for an unknown speed.
LENIENT = ("speed", "min_speed", "capacity", "cost", "count", "minutes", "toll", "one_way", "length_km")

_FACILITY_WORDS = ("hospital", "facilit", "病院")
_NOT_TAGGED = MISSING | {"no", "0", "0.0", "f", "false"}
_SHARED_OUT = ("minutes", "cost", "toll", "back_minutes", "back_length_km", "back_toll")  # among a line's pieces


def read_layers(sheets: list[Sheet], reading: Reading) -> Project:
    tables = {kind: s for s in sheets if s.shapes is None and (kind := table_kind(s.name))}
    drawn = [sheet for sheet in sheets if sheet.shapes is not None]
    roads = [part for sheet in drawn if len(part := _lines_in(sheet, reading)) or table_kind(sheet.name) == "links"]
    points = [part.without_empty_columns() for s in drawn if len(part := s.keeping(_points_in(s)))]
    if not roads and "project" in tables:
        roads = [
            Sheet(drawn[0].source, "links", ["from", "to", "one_way"], [[], [], []], [], shapes=np.zeros(0, object))
        ]
    if not roads:
        message = tr(
            "{file} holds no lines, so it is not a network. Add it to one as a layer (--facilities, --population,"
            " --hazard, --bridges or --outlines).",
            file=drawn[0].source,
        )
        raise InputError(message)
    reading.layers += [sheet.name for sheet in roads]
    lines = max(roads, key=lambda s: (s.name == reading.options.layer, table_kind(s.name) == "links", len(s)))
    if len(roads) > 1:
        reading.consult("layer")
        names = listing([sheet.name for sheet in roads if sheet is not lines])
        reading.note(tr("The layer {name} was read. The others are {names} (--layer).", name=lines.name, names=names))
    exported = {"one_way", "from", "to"} <= set(lines.headings)
    table = _link_table(lines.without_empty_columns() if len(lines) else lines, reading, exported)
    nodes = next((sheet for sheet in points if _holds_ends(sheet, table, reading)), None)
    if exported or _names_its_ends(table):
        hints = Hints(plane=stated_plane(tables), renumber=True, mapped=True)
        project = build_network(table, None if nodes is None else Table(nodes, "nodes", reading), reading, hints)
        project = project if exported else _without_twins(project, reading)
    else:
        project, nodes = _joined(table, reading), None
    project = with_other_tables(project, tables, reading)
    if not exported:
        project = _with_tagged_bridges(project, reading)
    for sheet in (sheet for sheet in points if sheet is not nodes):
        if any("bridge" in text.casefold() for text in {sheet.name, *sheet.column("type")}):
            project = with_bridges(project, sheet, reading)
        elif any(word in sheet.name.casefold() for word in _FACILITY_WORDS) and not reading.options.facilities:
            project = with_places(project, sheet, "facilities", reading)
        else:
            reading.note(tr("{file}: points that were not used: {count:,}.", file=sheet.source, count=len(sheet)))
    return project


def read_unnamed_lines(sheet: Sheet, reading: Reading) -> Project | None:
    """A table of WKT lines; None if it names their ends, and so is an ordinary table of links."""
    if {"from", "to"} <= match_columns(sheet, "links", reading).keys():
        return None
    shapes = shapes_of(Table(sheet, "links", reading))
    return None if shapes is None else read_layers([replace(sheet.without("geometry", "wkt"), shapes=shapes)], reading)


def _unplaced_links(sheet: Sheet) -> Array:
    return shapely.is_missing(sheet.shapes) & np.array(list(map(bool, sheet.column("from"))), bool)


def _lines_of_collections(sheet: Sheet) -> Sheet:
    """A collection that holds lines is a road, whatever points or areas come with them."""
    shapes = np.array(sheet.shapes, object)
    for row in np.flatnonzero(shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION):
        parts = shapely.get_parts(shapely.get_parts(shapes[row]))
        if lines := [part for part in parts if isinstance(part, shapely.LineString) and not part.is_empty]:
            shapes[row] = shapely.MultiLineString(lines)
    return replace(sheet, shapes=shapes)


def _lines_in(sheet: Sheet, reading: Reading) -> Sheet:
    sheet = _lines_of_collections(sheet)
    lines = (shapely.get_dimensions(sheet.shapes) == 1) | _unplaced_links(sheet)
    areas = int((shapely.get_dimensions(sheet.shapes) == 2).sum())
    if lines.any() and areas:
        reading.note(tr("{file}: polygons that were not used: {count:,}.", file=sheet.source, count=areas))
    return sheet if lines.all() else sheet.keeping(lines)


def _points_in(sheet: Sheet) -> Any:
    unplaced_nodes = shapely.is_missing(sheet.shapes) & ~_unplaced_links(sheet)
    return (shapely.get_dimensions(sheet.shapes) == 0) | unplaced_nodes


def _link_table(sheet: Sheet, reading: Reading, exported: bool) -> Table:
    if exported:
        return Table(sheet, "links", reading, skip=FIELDS["links"].keys() - set(sheet.headings))
    return Table(sheet, "links", reading, skip=("b", "power", "geometry"), lenient=LENIENT)


def _holds_ends(points: Sheet, links: Table, reading: Reading) -> bool:
    column = match_columns(points, "nodes", reading).get("id")
    ends = {*links.texts("from"), *links.texts("to")}
    return column is not None and ends <= set(points.columns[column])


def _names_its_ends(table: Table) -> bool:
    """Columns called from and to may also hold street names or distances, so they must agree with the lines."""
    starts, ends = table.texts("from"), table.texts("to")
    path, owners = shapely.get_coordinates(table.sheet.shapes, return_index=True)
    _, first, count = np.unique(owners, return_index=True, return_counts=True)
    if not len(table) or "" in starts or "" in ends or len(first) < len(table):
        return False
    ids, pairs = np.unique(np.array([starts, ends]).T, return_inverse=True)
    tips, pairs = np.stack([path[first], path[first + count - 1]], axis=1), pairs.reshape(-1, 2)
    nodes = commonest_tips(tips, pairs, len(ids))[pairs]
    gaps = np.minimum(*(np.linalg.norm(nodes - way, axis=2).max(axis=1) for way in (tips, tips[:, ::-1])))
    agree = (gaps <= 0.2 * np.median(shapely.length(table.sheet.shapes))).mean() >= 0.98
    spots = len(np.unique(tips[..., 0] + 1j * tips[..., 1]))
    if agree and len(ids) <= 1.25 * spots:
        names = {"start": table.heading("from"), "end": table.heading("to")}
        table.reading.note(tr("The lines were joined as their columns {start} and {end} say.", **names))
        return True
    return False


def _without_twins(project: Project, reading: Reading) -> Project:
    def course(link: Link) -> object:
        return min((link.start, link.end, link.bends), (link.end, link.start, link.bends[::-1]))

    first: dict[object, Link] = {}
    for link in pair_arcs(project.links.rows, course):
        first.setdefault(course(link), link)
    if twins := len(project.links) - len(first):
        reading.note(tr("Lines that repeat another, either way round, were merged with it: {count:,}.", count=twins))
    return replace(project, links=Items(first.values()))


def _joined(table: Table, reading: Reading) -> Project:
    options, source = reading.consult("join_within", "join_crossings"), table.sheet.source
    limits.check_links(len(table), source)
    parts, rows = shapely.get_parts(table.sheet.shapes, return_index=True)
    usable = (shapely.get_type_id(parts) == shapely.GeometryType.LINESTRING) & (shapely.length(parts) > 0)
    if not usable.any():
        raise InputError(tr("{file} holds no line that has a length.", file=source))
    parts, rows = parts[usable], rows[usable]
    path, lines = shapely.get_coordinates(parts, return_index=True)
    if crs := system_of(path, table.sheet.crs, source, reading):
        plane = plane_for(path, crs, source)
        path = plane.place(path, crs, source)
    else:
        unit = reading.consult("length_unit").length_unit or "m"
        plane = Plane("", KM_PER[unit])
        note = tr(
            "{file} names no coordinate system, so its coordinates were taken as {unit} (--crs, --length-unit).",
            file=source,
            unit=unit,
        )
        reading.warn(note)
    ends = ("from", "to")
    if any(key.removeprefix("links.") in ends and heading for key, heading in options.columns.items()):
        reading.warn(tr("From and To do not agree with the lines, which were joined where they meet instead."))
    else:
        for field in ends:
            table.chosen.pop(field, None)
    typed = "length_km" in table and any(key.endswith("length_km") for key in options.columns)
    values = link_values(table, unused=ends if typed else (*ends, "length_km"))
    direction = np.array(values.get("one_way", [0] * len(table)), int) * np.where(values.pop("against"), -1, 1)
    metre = 0.001 / plane.km_per_unit
    levels = _levels(table.sheet)[rows]
    joined = join(
        path,
        lines,
        levels,
        options.join_within * metre,
        metre / 1000,
        options.join_crossings,
        reading.progress.part(0.3, 0.7),
    )
    points = joined.points.round(max(0, round(np.log10(plane.km_per_unit)) + 6))
    found, repeated_km = stretches(joined.vertices, joined.lines, direction[rows], points, plane)
    limits.check_links(len(found), source)
    if not found:
        raise InputError(
            tr("{file}: every line is shorter than the distance within which lines are joined.", file=source)
        )
    owners = rows[[stretch.line for stretch in found]].tolist()
    if typed:
        factor = KM_PER[options.length_unit] if options.length_unit else None
        values["length_km"] = table.values("length_km", parameters_of(Link)["length_km"], factor)
    vertices = list(dict.fromkeys(vertex for stretch in found for vertex in (stretch.start, stretch.end)))
    ids = {vertex: str(number) for number, vertex in enumerate(vertices, 1)}
    links = _pieces(found, owners, values, ids, table.texts("id"))
    nodes = (Node(id, x=x, y=y) for id, (x, y) in zip(ids.values(), points[vertices].tolist(), strict=True))
    counts = {
        "lines": len(table),
        "links": len(links),
        "within": options.join_within,
        "gaps": joined.gaps,
        "tees": joined.tees,
    }
    reading.note(
        tr(
            "{lines:,} lines became {links:,} links. Within {within:g} m, gaps closed: {gaps:,};"
            " T-junctions joined: {tees:,}.",
            **counts,
        )
    )
    if joined.crossings and options.join_crossings:
        reading.note(tr("Crossings that were made junctions: {count:,}.", count=joined.crossings))
    elif joined.crossings:
        reading.note(
            tr("Lines that merely cross were not joined (--join-crossings): {count:,} places.", count=joined.crossings)
        )
    if repeated_km > 1e-6:
        reading.note(tr("{km:,.3f} km of road were drawn more than once, and count once.", km=repeated_km))
    if dropped := len(table) - len(set(owners)):
        reading.note(tr("Lines that were too short, or lay wholly on others, were left out: {count:,}.", count=dropped))
    return Project(km_per_unit=plane.km_per_unit, crs=plane.crs, nodes=Items(nodes), links=Items(links))


def _pieces(
    found: list[Stretch], owners: list[int], by_row: dict[str, list[Any]], nodes: dict[int, str], names: list[str]
) -> list[Link]:
    """A line that is cut shares out its totals, and its safety, so that the pieces in a row are as the whole was."""
    km = np.array([stretch.km for stretch in found])
    shares = (km / np.maximum(np.bincount(owners, km)[owners], 1e-300)).tolist()
    values = {name: [column[row] for row in owners] for name, column in by_row.items()}
    for name in values.keys() & {*_SHARED_OUT, "length_km", "safety"}:
        pairs = zip(values[name], shares, strict=True)
        values[name] = [v if v is None else v**share if name == "safety" else v * share for v, share in pairs]
    typed = values.get("length_km", [None] * len(found))
    values["length_km"] = [round(s.km, 7) if own is None else own for s, own in zip(found, typed, strict=True)]
    pieces, seen, ids = Counter(owners), Counter[int](), []
    for row in owners:
        seen[row] += 1
        ids.append(f"{names[row]}-{seen[row]}" if pieces[row] > 1 else names[row])
    if "" in names or len(set(ids)) < len(ids):
        ids = [str(number) for number in range(1, len(ids) + 1)]
        values["extra"] = [
            e | {"source_id": names[r]} if names[r] else e for e, r in zip(values["extra"], owners, strict=True)
        ]
    values |= {"id": ids, "start": [nodes[s.start] for s in found], "end": [nodes[s.end] for s in found]}
    return records(Link, values | {"bends": [s.bends for s in found], "one_way": [s.one_way for s in found]})


def tagged(text: str) -> bool:
    """Also for a list, such as OSMnx gives an edge that it merged from several ways."""
    return any(word.strip(" '\"") not in _NOT_TAGGED for word in re.split(r"[][,;]", folded(text)))


def _levels(sheet: Sheet) -> Array:
    def level(layer: str, bridge: str, tunnel: str) -> int:
        number = parse_number(layer)
        return int(number) if 1 <= abs(number) <= 10 else 1 if tagged(bridge) else -1 if tagged(tunnel) else 0

    tags = list(zip(*(sheet.column(name) for name in ("layer", "bridge", "tunnel")), strict=True))
    known = {tag: level(*tag) for tag in set(tags)}
    return np.array([known[tag] for tag in tags], int)


def _with_tagged_bridges(project: Project, reading: Reading) -> Project:
    links = [k for k in project.links if any(key.casefold() == "bridge" and tagged(v) for key, v in k.extra.items())]
    if links:
        reading.note(tr("Links tagged as bridges, which have no Hazus class: {count:,}.", count=len(links)))
    return replace(project, hazard=Hazard(bridges=tuple(Bridge(link.id, 0.5, name=link.name) for link in links)))
