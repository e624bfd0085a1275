"""Reading a SOURCE: a project, an example's name, a folder of tables, or a file of another program."""

import csv
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from analysis.errors import InputError
from analysis.parameters import parameters_of
from analysis.progress import Progress
from analysis.text import tr
from projects.examples import examples
from projects.formats.arcs import pair_arcs
from projects.formats.options import KM_PER, MINUTES_PER, ImportOptions, Loaded
from projects.hazard import Scenario, Site
from projects.model import Project
from projects.records import Items
from projects.roads import Depot, Link, Node
from projects.store import open_project

__all__ = ["ImportOptions", "Loaded", "load", "read_source"]


def load(source: str | Path, **options: Any) -> Project:
    return read_source(source, ImportOptions(**options)).project


def read_source(source: str | Path, options: ImportOptions | None = None, progress: Progress | None = None) -> Loaded:
    path = Path(source)
    if not path.exists() and str(source) in examples():
        path = examples()[str(source)].path
    if path.is_dir():
        return Loaded(_tables(path))
    if path.suffix == ".tntp":
        return Loaded(_tntp(path, options or ImportOptions()))
    return Loaded(open_project(path))


def _rows(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines())) if path.exists() else []


def _records(kind: type, path: Path) -> list[Any]:
    records, parameters = [], parameters_of(kind)
    for number, row in enumerate(_rows(path), 1):
        values: dict[str, Any] = {"id": str(number)} if kind is Link else {}
        for column, text in row.items():
            name = {"from": "start", "to": "end"}.get(column, column)
            try:
                values[name] = parameters[name].parse(text)
            except InputError as why:
                raise InputError(f"{path}, row {number + 1}, column {column}: {text}: {why}") from None
        records.append(kind(**values))
    return records


def _tables(folder: Path) -> Project:
    nodes = {node.id: node for node in _records(Node, folder / "nodes.csv")}
    links = _records(Link, folder / "links.csv")
    nodes |= {id: Node(id) for link in links for id in (link.start, link.end) if id not in nodes}
    demand: dict[str, dict[str, float]] = {}
    for row in _rows(folder / "demand.csv"):
        demand.setdefault(row["origin"], {})[row["destination"]] = float(row["trips"])
    sites = tuple(_records(Site, folder / "damage.csv"))
    return Project(
        folder.name,
        nodes=Items(nodes.values()),
        links=Items(links),
        demand=demand,
        depots=tuple(_records(Depot, folder / "depots.csv")),
        scenarios=(Scenario(tr("Damage"), sites),) if sites else (),
    )


def _tntp(path: Path, options: ImportOptions) -> Project:
    head, body = path.read_text().split("<END OF METADATA>")
    first = int(re.findall(r"THRU NODE>\s*(\d+)", head)[0])
    km, minutes = KM_PER[options.length_unit or "km"], MINUTES_PER[options.time_unit or "min"]
    arcs = []
    for row in (line.replace(";", " ").split() for line in body.splitlines()):
        if row and row[0].isdigit():
            capacity, length, time, b, power, _, toll = map(float, row[2:9])
            arc = Link(f"{row[0]}-{row[1]}", row[0], row[1], length_km=length * km, one_way=True, capacity=capacity)
            arcs.append(replace(arc, minutes=time * minutes, b=b, power=power, toll=toll))
    ids = sorted({int(id) for arc in arcs for id in (arc.start, arc.end)})
    trips, demand = path.with_name(path.name.replace("_net", "_trips")), {}
    for block in trips.read_text().split("Origin")[1:] if trips.exists() else ():
        demand[block.split()[0]] = {d: float(t) for d, t in re.findall(r"(\d+)\s*:\s*([^;\s]+)", block) if float(t)}
    links = [replace(link, id=str(n)) for n, link in enumerate(pair_arcs(arcs), 1)]
    nodes = Items(Node(str(id), through=id >= first) for id in ids)
    return Project(path.stem, nodes=nodes, links=Items(links), demand=demand)
