"""The files that are laid over a network: people, facilities, hazards, bridges, outlines and trips."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from analysis.arrays import Array
from analysis.errors import InputError
from analysis.parameters import parameters_of
from analysis.text import tr
from projects.formats.bridges import is_fragility, with_bridges, with_fragility
from projects.formats.demand import read_demand
from projects.formats.ground import main_part, nearest, only, placed_shapes
from projects.formats.headings import plain, table_kind
from projects.formats.kinds import is_shakemap, read_sheets, unpacked
from projects.formats.network import Ids
from projects.formats.options import LAYERS
from projects.formats.places import with_places
from projects.formats.reading import Reading, Sheet
from projects.formats.shakemap import read_shakemap
from projects.formats.table import Table
from projects.formats.tntp import read_trips
from projects.hazard import Zone
from projects.model import Outline, Project
from projects.records import Point

_BORDER_KM = 0.5  # simplified outlines miss nodes on a coast or a border


def with_layers(project: Project, reading: Reading) -> Project:
    options = reading.options
    if options.largest_part and project.links:
        project = _largest_part(project, reading)
    files = {kind: Path(file) for kind in LAYERS if (file := getattr(options, kind))}
    for done, (kind, path) in enumerate(files.items()):
        reading.progress(done / len(files), tr(LAYERS[kind].label))
        project = _with_layer(project, kind, path, reading)
    if files.keys() & {"hazard", "bridges"}:
        for warning in project.network().hazard.warnings():
            reading.warn(warning)
    return project


def _with_layer(project: Project, kind: str, path: Path, reading: Reading) -> Project:
    if kind == "hazard" and path.suffix.lower() == ".xml":
        return replace(project, hazard=replace(project.hazard, shaking=read_shakemap(path, project, reading)))
    if kind == "hazard" and is_shakemap(path):
        with unpacked(path, reading) as folder:
            return _with_layer(project, kind, next(file for file in folder.rglob("*") if file.is_file()), reading)
    if kind == "demand" and path.suffix.lower() == ".tntp":
        return replace(project, demand=read_trips(path, set(project.nodes.positions), reading))
    sheet = best_sheet(path, kind, reading)
    if kind in ("facilities", "population"):
        locations = reading.options.locations
        return with_places(
            project, sheet, kind, reading, best_sheet(Path(locations), "locations", reading) if locations else None
        )
    if kind == "demand":
        return replace(project, demand=read_demand(sheet, Ids(project.nodes.positions, reading), reading))
    if is_fragility(sheet):
        return with_fragility(project, sheet, reading)
    if kind == "bridges":
        return with_bridges(project, sheet, reading)
    table = Table(sheet, kind, reading)
    shapes = placed_shapes(table, project)
    if shapes is None:
        raise InputError(tr("{file} has no coordinates.", file=sheet.source))
    return _with_zones(project, table, shapes) if kind == "hazard" else _with_outlines(project, table, shapes)


def best_sheet(path: Path, kind: str, reading: Reading) -> Sheet:
    """Of a file's layers: the user's choice, one named for its kind, or else one that is not the roads."""
    sheets = [sheet for sheet in read_sheets(path, reading) if len(sheet) and sheet.name != "project"]
    if not sheets:
        raise InputError(tr("{file} holds no rows.", file=path))

    def merit(sheet: Sheet) -> tuple[bool, ...]:
        lines = sheet.shapes is not None and bool((shapely.get_dimensions(sheet.shapes) == 1).all())
        named = plain(sheet.name).startswith(kind[:5]) or table_kind(sheet.name) == kind
        return sheet.name == reading.options.layer, named, not lines, sheet.shapes is not None

    best = max(sheets, key=merit)
    reading.layers += [sheet.name for sheet in sheets]
    if len(sheets) > 1:
        reading.consult("layer")
        reading.note(
            tr(
                "{file} has several layers; {name} was read. You can choose another (--layer).",
                file=path.name,
                name=best.name,
            )
        )
    return best


def _corners(line: Any) -> tuple[Point, ...]:
    return tuple(zip(*shapely.get_coordinates(line).T.tolist(), strict=True))


def _with_zones(project: Project, table: Table, shapes: Array) -> Project:
    if "closures_per_km" not in table:
        table.require("intensity")
    intensity, closures = (table.values(name, parameters_of(Zone)[name]) for name in ("intensity", "closures_per_km"))
    parts, rows = shapely.get_parts(shapes, return_index=True)
    names, zones, used = table.texts("name"), [], set()
    for part, row in zip(parts, rows.tolist(), strict=True):
        if isinstance(part, shapely.Polygon) and part.area > 0 and (intensity[row], closures[row]) != (None, None):
            holes = tuple(corners[:-1] for ring in part.interiors if len(corners := _corners(ring)) > 3)
            zones.append(Zone(_corners(part.exterior)[:-1], holes, names[row], intensity[row], closures[row]))
            used.add(row)
    facts = {"file": table.sheet.source, "count": len(zones), "rest": len(table) - len(used)}
    if not zones:
        raise InputError(tr("{file} holds no polygon with an intensity or closures per km.", **facts))
    table.reading.note(
        tr("{file}: hazard zones: {count:,}; left out for want of an area or a value: {rest:,}.", **facts)
    )
    if project.hazard.zones:
        table.reading.note(tr("The project's earlier hazard zones were replaced."))
    return replace(project, hazard=replace(project.hazard, zones=tuple(zones)))


def _with_outlines(project: Project, table: Table, shapes: Array) -> Project:
    parts, rows = shapely.get_parts(shapes, return_index=True)
    lines = [part.exterior if isinstance(part, shapely.Polygon) else part for part in parts]
    names = table.texts("name")
    outlines = [
        Outline(_corners(line), names[row]) for line, row in zip(lines, rows.tolist(), strict=True) if line.length
    ]
    if not outlines:
        raise InputError(tr("{file} holds no polygons or lines.", file=table.sheet.source))
    table.reading.note(tr("{file}: outlines: {count:,}.", file=table.sheet.source, count=len(outlines)))
    project = replace(project, outlines=tuple(dict.fromkeys((*project.outlines, *outlines))))
    return _named_after_areas(project, parts, [names[row] for row in rows.tolist()], table.reading)


def _named_after_areas(project: Project, areas: Array, names: list[str], reading: Reading) -> Project:
    """Results speak of nodes, and a bare number does not tell a planner who is cut off."""
    nodes = [node for node in project.nodes if node.population and not node.name and node.x is not None]
    points = shapely.points(np.array([(node.x, node.y) for node in nodes], float).reshape(-1, 2))
    found = enumerate(nearest(areas, points, _BORDER_KM / project.km_per_unit)[0].tolist())
    named = {
        n: replace(nodes[n], name=f"{names[area]} {nodes[n].id}") for n, area in found if area >= 0 and names[area]
    }
    if named:
        reading.note(tr("Nodes with people but no name were named after their areas: {count:,}.", count=len(named)))
    return replace(project, nodes=project.nodes.updated(named.values()))


def _largest_part(project: Project, reading: Reading) -> Project:
    nodes, others, km = main_part(project)
    if others:
        reading.note(
            tr("Separate parts that were left out: {count:,}, with {km:,.1f} km of road.", count=others, km=km)
        )
    return only(project, nodes)
