"""Bridges, attached to the links that they carry, and tables of their fragility."""

import re
from dataclasses import replace

import numpy as np
import shapely

from analysis.arrays import Array, Ints
from analysis.errors import InputError
from analysis.hazard.model import BridgeClass
from analysis.text import tr
from projects.formats.ground import main_part, placed_shapes, road_lines
from projects.formats.headings import folded
from projects.formats.network import Ids
from projects.formats.reading import Reading, Sheet
from projects.formats.table import Table, any_number
from projects.hazard import Bridge
from projects.model import Project

REACH_KM = 0.1  # a bridge further from every link is on some other road

_CLASS = re.compile(r"(?:hwb[ ._-]*(?:gs[ ._-]*)?)?0?([1-9]|1\d|2[0-8])")


def hazus_class(text: str) -> str:
    return f"HWB{found[1]}" if (found := _CLASS.fullmatch(folded(text))) else ""


def with_bridges(project: Project, sheet: Sheet, reading: Reading) -> Project:
    """The new bridges replace those that their links had."""
    kinds = [text.casefold() for text in sheet.column("type")]
    if "bridge" in kinds and (others := len(kinds) - kinds.count("bridge")) and {"tunnel", "roadway"} & set(kinds):
        sheet = sheet.keeping([kind == "bridge" for kind in kinds])
        reading.note(
            tr(
                "{file}: tunnels and other features that are not bridges were left out: {count:,}.",
                file=sheet.source,
                count=others,
            )
        )
    table = Table(sheet, "bridges", reading)
    if "link" in table and all(table.texts("link")):
        links = Ids(project.links.positions, reading).of(table, "link", tr("there is no such link"))
        positions = np.nan_to_num(table.values("position", any_number("position", 0, 1)), nan=0.5)
    else:
        shapes = placed_shapes(table, project)
        if shapes is None:
            raise InputError(tr("{file} has neither coordinates nor a link column.", file=sheet.source))
        lines, points = road_lines(project), shapely.centroid(shapes)
        which = _carrying(project, lines, points, sheet.column("RoadID"))
        links = [project.links.rows[n].id if n >= 0 else "" for n in which.tolist()]
        with np.errstate(all="ignore"):
            positions = np.nan_to_num(
                shapely.line_locate_point(np.array([*lines, None], object)[which], points, normalized=True)
            )
    rows = zip(
        links,
        positions.round(6).tolist(),
        map(hazus_class, table.texts("hazus_class")),
        table.texts("name"),
        strict=True,
    )
    bridges = [Bridge(*row) for row in rows if row[0]]
    facts = {"file": sheet.source, "count": len(bridges), "far": len(table) - len(bridges), "metres": REACH_KM * 1000}
    reading.note(
        tr(
            "{file}: bridges attached to links: {count:,}; left out, as over {metres:g} m from any link: {far:,}.",
            **facts,
        )
    )
    unclassed = sum(not bridge.hazus_class for bridge in bridges)
    if unclassed and not (reading.options.hazard or project.hazard.shaking):  # or the hazard says so itself
        reading.note(
            tr(
                "Bridges with no Hazus class (HWB1 to HWB28) count as {name}: {count:,}.",
                name=project.hazard.model.unknown_bridge,
                count=unclassed,
            )
        )
    renewed = set(links)
    kept = [bridge for bridge in project.hazard.bridges if bridge.link not in renewed]
    return replace(project, hazard=replace(project.hazard, bridges=(*kept, *bridges)))


def _carrying(project: Project, lines: Array, points: Array, listed: list[str]) -> Ints:
    """By bridge, a link within reach or -1: one that its row lists, one on the main network, and then the nearest."""
    which = np.full(len(points), -1)
    rows, near = shapely.STRtree(lines).query(points, "dwithin", REACH_KM / project.km_per_unit)
    if len(rows):
        main, links = main_part(project)[0], [project.links.rows[number] for number in near.tolist()]
        named = [link.id in re.split(r"[,; ]+", listed[row]) for link, row in zip(links, rows.tolist(), strict=True)]
        order = np.lexsort((-shapely.distance(points[rows], lines[near]), [k.start in main for k in links], named))
        which[rows[order]] = near[order]  # the last, and best, stays
    return which


def is_fragility(sheet: Sheet) -> bool:
    return {"ID", "LS1-Theta_0", "LS4-Theta_0"} <= set(sheet.headings)


def with_fragility(project: Project, sheet: Sheet, reading: Reading) -> Project:
    """The highway bridge curves of a table in SimCenter's layout."""
    sheet = sheet.keeping([bool(hazus_class(id)) for id in sheet.column("ID")])
    table = Table(sheet, "locations", Reading())
    table.chosen = {heading: column for column, heading in enumerate(sheet.headings)}
    columns = [f"LS{state}-Theta_0" for state in (1, 2, 3, 4)]
    for column in columns:
        table.filled(column)
    positive = replace(any_number("median", 1e-6, 1e6), default=1e6)
    medians = zip(*(table.values(column, positive) for column in columns), strict=True)
    model = project.hazard.model
    new = [BridgeClass(hazus_class(id), row) for id, row in zip(sheet.column("ID"), medians, strict=True)]
    classes = {known.name: known for known in (*model.bridge_classes, *new)}
    reading.note(tr("{file}: bridge classes whose medians were read: {count:,}.", file=sheet.source, count=len(new)))
    return replace(
        project, hazard=replace(project.hazard, model=replace(model, bridge_classes=tuple(classes.values())))
    )
