"""Edits of a network. Each returns a new project, and carries along whatever refers to the things it changes."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from analysis.errors import InputError
from analysis.text import tr
from projects.model import Project
from projects.records import Items, Point
from projects.roads import Depot, Link, Node

Changes = Mapping[str, Mapping[str, Any]]  # by id, then by field


def free_ids(items: Items[Any]) -> Iterator[str]:
    return (id for id in map(str, count(len(items) + 1)) if id not in items)


def add_node(project: Project, at: Point) -> tuple[Project, str]:
    node = Node(next(free_ids(project.nodes)), x=at[0], y=at[1])
    return replace(project, nodes=project.nodes.plus([node])), node.id


def add_link(project: Project, start: str, end: str, bends: tuple[Point, ...] = ()) -> tuple[Project, str]:
    link = Link(next(free_ids(project.links)), start, end, bends=bends)
    return replace(project, links=project.links.plus([link])), link.id


def find_node(project: Project, text: str) -> str | None:
    """The id that the text means: itself, or that of the one node with that name."""
    if text in project.nodes:
        return text
    named = [node.id for node in project.nodes if node.name and node.name.casefold() == text.casefold()]
    if len(named) > 1:
        raise InputError(tr("Several nodes are called {name}. Type the id instead.", name=text))
    return next(iter(named), None)


def node_meant(project: Project, text: str) -> str:
    if (id := find_node(project, text)) is None:
        raise InputError(tr("There is no node with the id or name “{text}”.", text=text))
    return id


def change_nodes(project: Project, changes: Changes) -> Project:
    """Set fields on nodes. A new id is carried to links, demand, depots and settings."""
    if any(fields.get(axis, 0) is None for fields in changes.values() for axis in "xy"):
        raise InputError(tr("A node on the map needs both coordinates."))
    nodes, renamed = _changed(project.nodes, changes, tr("There is already a node with the id {id}."))
    project = replace(project, nodes=nodes)
    return repoint(project, renamed) if renamed else project


def change_links(project: Project, changes: Changes) -> Project:
    """Set fields on links. A new id is carried to damage, bridges and settings. An end may be a node's name."""
    changes = {
        id: {name: node_meant(project, value) if name in ("start", "end") else value for name, value in fields.items()}
        for id, fields in changes.items()
    }
    links, renamed = _changed(project.links, changes, tr("There is already a link with the id {id}."))
    project = replace(project, links=links)
    return project.with_ids(str, lambda id: renamed.get(id, id)) if renamed else project


def move(project: Project, nodes: Collection[str], by: Point) -> Project:
    """A link's bends move too when both its ends do."""
    dx, dy = by
    moved = (
        replace(node, x=(node.x or 0) + dx, y=(node.y or 0) + dy) for node in map(project.nodes.__getitem__, nodes)
    )
    carried = [
        replace(link, bends=tuple((x + dx, y + dy) for x, y in link.bends))
        for link in project.links
        if link.bends and link.start in nodes and link.end in nodes
    ]
    links = project.links.updated(carried) if carried else project.links
    return replace(project, nodes=project.nodes.updated(moved), links=links)


def delete(project: Project, nodes: Collection[str] = (), links: Collection[str] = ()) -> Project:
    """A node takes its links, demand and depots with it, and a link its damage and bridges."""
    nodes = set(nodes)
    links = {*links, *(link.id for link in project.links if link.start in nodes or link.end in nodes)}
    remaining = replace(
        project,
        nodes=Items(node for node in project.nodes if node.id not in nodes) if nodes else project.nodes,
        links=Items(link for link in project.links if link.id not in links),
    )
    return remaining.with_ids(lambda id: None if id in nodes else id, lambda id: None if id in links else id)


def repoint(project: Project, new_ids: Mapping[str, str]) -> Project:
    """Make all that refers to these nodes refer to the new ids."""
    relinked = [
        replace(link, start=new_ids.get(link.start, link.start), end=new_ids.get(link.end, link.end))
        for link in project.links
        if link.start in new_ids or link.end in new_ids
    ]
    return replace(project, links=project.links.updated(relinked)).with_ids(lambda id: new_ids.get(id, id), str)


def set_trips(project: Project, cells: Iterable[tuple[str, str, float]]) -> Project:
    demand = dict(project.demand)
    rows: dict[str, dict[str, float]] = {}
    for origin, destination, trips in cells:
        if origin not in rows:
            rows[origin] = dict(demand.get(origin, {}))
        if trips:
            rows[origin][destination] = trips
        else:
            rows[origin].pop(destination, None)
    return replace(project, demand={origin: row for origin, row in (demand | rows).items() if row})


def make_symmetric(project: Project) -> Project:
    """Both directions of a pair get their mean; where only one has trips, the other gets the same."""
    cells = []
    for origin, row in project.demand.items():
        for destination, trips in row.items():
            back = project.demand.get(destination, {}).get(origin)
            cells.append((origin, destination, (trips + back) / 2) if back else (destination, origin, trips))
    return set_trips(project, cells)


def first_crews(project: Project, node: str) -> int:
    """The crews at a node when the earthquake strikes."""
    return next((d.crews for d in reversed(project.depots) if d.node == node and d.from_day == 0), 0)


def set_first_crews(project: Project, nodes: Iterable[str], crews: int) -> Project:
    waiting = dict.fromkeys(nodes)
    kept = tuple(depot for depot in project.depots if depot.node not in waiting or depot.from_day)
    return replace(project, depots=kept + tuple(Depot(node, crews) for node in waiting if crews))


def set_settings(project: Project, study: str, changes: Mapping[str, Any], defaults: Mapping[str, Any]) -> Project:
    """Only settings that differ from their defaults are kept, in the form they have in a file."""
    merged = {**project.settings.get(study, {}), **changes}
    plain = {name: tuple(value) if isinstance(value, list) else value for name, value in merged.items()}
    kept = {n: list(v) if isinstance(v, tuple) else v for n, v in plain.items() if n in defaults and v != defaults[n]}
    return replace(project, settings={name: s for name, s in {**project.settings, study: kept}.items() if s})


def _changed(items: Items[Any], changes: Changes, complaint: str) -> tuple[Items[Any], dict[str, str]]:
    renamed = {id: fields["id"] for id, fields in changes.items() if fields.get("id", id) != id}
    if not renamed:
        return items.updated(replace(items[id], **fields) for id, fields in changes.items()), renamed
    changed = Items(replace(item, **changes[item.id]) if item.id in changes else item for item in items)
    for position, item in enumerate(changed):
        if changed.positions[item.id] != position:
            raise InputError(complaint.format(id=item.id))
    return changed, renamed
