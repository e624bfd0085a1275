"""A project as columns of plain values, which every writer lays out in its own way."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, Literal

import numpy as np

from analysis.parameters import parameters_of
from analysis.result import Result, Table
from projects.formats.headings import RESULT_PREFIX
from projects.formats.plane import WGS84, transform
from projects.geometry import course, length_km
from projects.hazard import Site
from projects.model import Project
from projects.records import Items, Point
from projects.reports.sheets import Sheet
from projects.reports.tables import column_parts
from projects.roads import Depot, Link, Node

Columns = dict[str, list[Any]]
Kind = Literal["text", "flag", "whole", "number"]

_HEADINGS = {"start": "from", "end": "to"}
# Names that some format or reader gives a meaning of its own, so a user's column must not take them.
_RESERVED = {"from", "to", "geometry", "geom", "fid", *parameters_of(Node), *parameters_of(Link)} - {"start", "end"}
_DEGREE_DECIMALS = 9


@dataclass(frozen=True, eq=False)
class Tables:
    nodes: Columns
    links: Columns
    courses: list[tuple[Point, ...]]  # by link; empty where an end has no position
    demand: Columns
    depots: Columns
    damage: Columns
    facts: dict[str, Any]  # the one row of the `project` table

    def other_sheets(self) -> list[Sheet]:
        """All but the nodes and links. Empty ones too, so that they replace those of an earlier export."""
        facts = {name: [value] for name, value in self.facts.items()}
        tables = {"demand": self.demand, "depots": self.depots, "damage": self.damage, "project": facts}
        return [sheet(name, columns) for name, columns in tables.items()]

    def in_degrees(self) -> "Tables":
        """With longitude and latitude in place of the plane's x and y, if the plane lies on the Earth."""
        if not self.facts["crs"] or not self.nodes["id"]:
            return self
        points = [*zip(self.nodes["x"], self.nodes["y"], strict=True), *(p for line in self.courses for p in line)]
        moved = transform(np.array(points, float), self.facts["crs"], WGS84).round(_DEGREE_DECIMALS).tolist()
        count = len(self.nodes["id"])
        x, y = ([point[axis] for point in moved[:count]] for axis in (0, 1))
        ends = np.cumsum([count, *map(len, self.courses)]).tolist()
        courses = [tuple(map(tuple, moved[first:last])) for first, last in pairwise(ends)]
        return replace(self, nodes=self.nodes | {"x": x, "y": y}, courses=courses)


def tables_of(project: Project, results: Mapping[str, Result]) -> Tables:
    """Results by node and by link join those tables as columns named result_STUDY_COLUMN."""
    nodes, links = _fields(Node, project.nodes.rows), _fields(Link, project.links.rows)
    links["length_km"] = [float(length_km(project, link)) for link in project.links]
    pairs = [
        (origin, destination, float(trips))
        for origin, row in project.demand.items()
        for destination, trips in row.items()
    ]
    sites = [(scenario.name, site) for scenario in project.scenarios for site in scenario.sites]
    return Tables(
        nodes | _extras(project.nodes) | _results(project.nodes, "node", results),
        links | _extras(project.links) | _results(project.links, "link", results),
        [course(project, link) for link in project.links],
        {name: [pair[n] for pair in pairs] for n, name in enumerate(("origin", "destination", "trips"))},
        _fields(Depot, project.depots),
        _fields(Site, [site for _, site in sites]) | {"scenario": [name for name, _ in sites]},
        {
            "name": project.name,
            "description": project.description,
            "km_per_unit": float(project.km_per_unit),
            "crs": project.crs,
            "schematic": project.schematic,
            "safety_rule": project.safety_rule.kind,
            "safety_value": float(project.safety_rule.value),
        },
    )


def sheet(name: str, columns: Columns) -> Sheet:
    return Sheet(name, list(columns), list(columns.values()))


def without(columns: Columns, *names: str) -> Columns:
    return {name: values for name, values in columns.items() if name not in names}


def rows_of(columns: Columns) -> Iterable[dict[str, Any]]:
    return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


def kind_of(values: Iterable[Any]) -> Kind:
    """A column with no values counts as numbers, since text is never None."""
    types = set(map(type, values)) - {type(None)}
    return "text" if str in types else "flag" if types == {bool} else "whole" if types == {int} else "number"


def well_known_text(points: Sequence[Point]) -> str:
    return f"LINESTRING ({', '.join(f'{x} {y}' for x, y in points)})" if points else ""


def _fields(record: type, rows: Sequence[Any]) -> Columns:
    """Every field, but for the values of the way back where no link has any."""
    columns = {}
    for name, parameter in parameters_of(record).items():
        values = [getattr(row, name) for row in rows]
        if parameter.kind == "number":
            values = [None if value is None else float(value) for value in values]
        if not name.startswith("back_") or any(value is not None for value in values):
            columns[_HEADINGS.get(name, name)] = values
    return columns


def _extras(items: Items[Any]) -> Columns:
    columns, taken = {}, set(_RESERVED)
    for key in dict.fromkeys(key for item in items for key in item.extra):
        name = key
        while not name or name.casefold() in taken or name.startswith(RESULT_PREFIX):
            name = f"extra_{name}"
        taken.add(name.casefold())
        columns[name] = [item.extra.get(key, "") for item in items]
    return columns


def _results(items: Items[Any], refers: str, results: Mapping[str, Result]) -> Columns:
    columns: Columns = {}
    for study, result in results.items():
        for table in filter(lambda table: _one_row_each(table, refers), result.table_list):
            row_of = {id: row for row, id in enumerate(table.columns[0].values)}
            rows = [row_of.get(item.id) for item in items]
            for name, _, values in (part for column in table.columns[1:] for part in column_parts(column)):
                if name not in ("name", "from", "to"):
                    key = f"{RESULT_PREFIX}{study}_{name}"
                    key = f"{RESULT_PREFIX}{study}_{table.name}_{name}" if key in columns else key
                    columns[key] = [None if row is None else values[row] for row in rows]
    return columns


def _one_row_each(table: Table, refers: str) -> bool:
    kinds = [column.measure.refers for column in table.columns[:2]]
    return kinds[0] == refers and kinds != ["node", "node"] and len(set(table.columns[0].values)) == len(table)
