"""GraphML, as OSMnx and networkx save it."""

import re
from dataclasses import replace
from pathlib import Path

from analysis.errors import InputError
from analysis.parameters import parameters_of
from analysis.text import tr
from projects.formats import limits
from projects.formats.arcs import pair_arcs
from projects.formats.gis import LENIENT, tagged
from projects.formats.kinds import without_results
from projects.formats.network import Hints, build_network
from projects.formats.osm import speed_of
from projects.formats.reading import Reading, as_text, sheet_of
from projects.formats.table import Table
from projects.formats.tables import stated_plane, with_other_tables
from projects.hazard import Bridge, Hazard
from projects.model import Project
from projects.records import Items
from projects.roads import Link

Record = dict[str, str]

_QUOTED = re.compile(r"""(?:"[^"]*+"|'(?:[^'\\]|\\.)*+')""")


def read_graphml(path: Path, reading: Reading) -> Project:
    facts, nodes, edges = _parse(path, reading)
    exported = any("one_way" in edge for edge in edges)
    osmnx = not exported and any("osmid" in edge for edge in edges)
    arcs = {(edge["<source>"], edge["<target>"]) for edge in edges if edge["<directed>"]}
    for edge in edges:
        start, end, directed = edge.pop("<source>"), edge.pop("<target>"), edge.pop("<directed>")
        # An undirected graph forgets which end is which, so OSMnx notes it.
        if directed or (edge.get("from"), edge.get("to")) != (end, start):
            edge["from"], edge["to"] = start, end
        if osmnx:
            _tidy_osmnx(edge)
        if directed and (not edge.get("one_way") or (end, start) in arcs):
            edge["one_way"] = "yes"
        elif not exported:
            edge["one_way"] = edge.get("oneway", "")
    if osmnx:
        reading.note(tr("OSMnx's lanes and travel times were not read."))
        if unknown := sum(not edge["speed"] for edge in edges):
            speed = parameters_of(Link)["speed"].default
            reading.note(tr("Edges with no speed took {speed:g} km/h: {count:,}.", speed=speed, count=unknown))
    source = str(path)
    links = without_results(sheet_of(source, "links", edges or [{"from": "", "to": ""}])).take(range(len(edges)))
    table = Table(links, "links", reading, () if exported else ("b", "power", "minutes"), LENIENT if osmnx else ())
    node_table = Table(without_results(sheet_of(source, "nodes", nodes)), "nodes", reading)
    tables = {"project": sheet_of(source, "project", [facts])} if "km_per_unit" in facts else {}
    plane = stated_plane(tables)
    crs = "" if plane else re.sub(r"^\{'init': '(.*)'\}$|^\+init=(\S+).*", r"\1\2", facts.get("crs", ""))
    project = build_network(table, node_table, reading, Hints(crs, plane, "m" if osmnx else "", renumber=True))
    if arcs or not exported:
        paired = pair_arcs(project.links.rows, _road)
        if len(paired) < len(edges):
            reading.note(
                tr(
                    "{arcs:,} arcs became {links:,} links: a two-way road is one link.",
                    arcs=len(edges),
                    links=len(paired),
                )
            )
        bridges = tuple(Bridge(link.id, 0.5, name=link.name) for link in paired if tagged(link.extra.get("bridge", "")))
        project = replace(project, links=Items(paired), hazard=Hazard(bridges=bridges))
    return with_other_tables(project, tables, reading)


def _tidy_osmnx(edge: Record) -> None:
    """An edge that was merged from several ways has a Python list for each tag in which they differ."""
    edge["speed"] = edge.get("speed") or as_text(speed_of(edge.get("maxspeed", ""))) or edge.get("speed_kph", "")
    if edge.get("oneway", "").startswith("["):
        edge["oneway"] = as_text(tagged(edge["oneway"]))
    if edge.get("name", "").startswith(("['", '["', "[nan, ")):
        edge["name"] = "; ".join(name[1:-1].replace("\\'", "'") for name in _QUOTED.findall(edge["name"]))


def _road(arc: Link) -> object:
    """The two carriageways of a divided road are two OpenStreetMap ways, and stay two links."""
    return frozenset(re.findall(r"\d+", arc.extra.get("osmid", "")))


def _parse(path: Path, reading: Reading) -> tuple[Record, list[Record], list[Record]]:
    names: dict[str, str] = {}
    defaults: dict[str, Record] = {"node": {}, "edge": {}, "graph": {}}
    found: dict[str, list[Record]] = {"node": [], "edge": [], "graph": []}
    graphs = 0
    for tag, element, around in limits.xml_elements(path, "GraphML", reading.progress):
        # Data may hold another program's XML, with nodes and keys of its own.
        if tag != "data" and any(outer.tag.rpartition("}")[2] in ("data", "default") for outer in around):
            continue
        graphs += tag == "graph" and len(around) == 1
        if tag == "key":
            name = names[element.get("id", "")] = element.get("attr.name") or element.get("id", "")
            for default in element.findall("{*}default"):
                for kind in (kind for kind in defaults if element.get("for", "all") in (kind, "all")):
                    defaults[kind][name] = (default.text or "").strip()
        elif tag == "hyperedge":
            raise InputError(tr("{file} has hyperedges, which are not roads.", file=path))
        elif tag in found and around:
            data = {names.get(key := d.get("key", ""), key): (d.text or "").strip() for d in element.findall("{*}data")}
            record = defaults[tag] | data
            if tag == "node":
                record["id"] = element.get("id", "").strip()
            elif tag == "edge":
                directed = element.get("directed", "true" if around[-1].get("edgedefault") == "directed" else "false")
                record.setdefault("id", element.get("id", "").strip())
                record |= {f"<{end}>": element.get(end, "").strip() for end in ("source", "target")}
                record["<directed>"] = "yes" if directed in ("true", "1") else ""
                limits.check_links(len(found["edge"]) // 2, path)
            found[tag].append(record)
            element.clear()
    if not found["graph"] or not found["node"]:
        raise InputError(tr("{file} holds no graph with nodes.", file=path))
    if graphs > 1:
        reading.warn(tr("{file} holds {count:,} graphs, which were read as one network.", file=path, count=graphs))
    return found["graph"][-1], found["node"], found["edge"]
