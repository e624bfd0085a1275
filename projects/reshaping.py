"""Edits that change what joins what: splitting and reversing links, merging nodes, copying and pasting."""

import math
from collections.abc import Callable, Collection
from dataclasses import replace
from itertools import pairwise

from projects.edits import add_node, delete, free_ids, repoint
from projects.geometry import course, length_km, span
from projects.hazard import Site
from projects.model import Project
from projects.records import Items, Point
from projects.roads import Depot, Link

_ADD_UP = ("length_km", "cost", "minutes", "toll", "back_minutes", "back_length_km", "back_toll")
_DIRECTED = ("capacity", "minutes", "length_km", "b", "power", "toll")


def nearest_on(points: tuple[Point, ...], to: Point) -> tuple[int, Point]:
    """The leg of a course that passes nearest a point, and the nearest point on it."""
    feet = []
    for (ax, ay), (bx, by) in pairwise(points):
        along = ((to[0] - ax) * (bx - ax) + (to[1] - ay) * (by - ay)) / (((bx - ax) ** 2 + (by - ay) ** 2) or 1)
        along = min(max(along, 0), 1)
        feet.append((ax + along * (bx - ax), ay + along * (by - ay)))
    return min(enumerate(feet), key=lambda foot: math.dist(foot[1], to))


def split_link(project: Project, id: str, near: Point) -> tuple[Project, str]:
    """Put a new node on a link. The two halves together keep its length, safety, cost and damage."""
    link = project.links[id]
    points = course(project, link)
    leg, at = nearest_on(points, near)
    share = min(span((*points[: leg + 1], at)) / span(points), 1.0) if span(points) else 0.5
    split, node = add_node(project, at)
    first = replace(_share_of(link, share), end=node, bends=link.bends[:leg])
    second = replace(_share_of(link, 1 - share), id=next(free_ids(project.links)), start=node, bends=link.bends[leg:])
    split = replace(split, links=project.links.updated([first]).plus([second]))

    def new_place(along: float) -> tuple[Link, float]:
        return (first, along / share) if along < share or share == 1 else (second, (along - share) / (1 - share))

    return _carry(project, split, link, new_place), node


def reverse_links(project: Project, ids: Collection[str]) -> Project:
    """Swap each link's ends. A one-way link then runs the other way; a two-way link is the same road as before."""
    for id in ids:
        link = project.links[id]
        turned = replace(link, start=link.end, end=link.start, bends=link.bends[::-1])
        for name in () if link.one_way else _DIRECTED:
            if (back := getattr(link, f"back_{name}")) is not None:
                forward = length_km(project, link) if name == "length_km" else getattr(link, name)
                forward = 60 * length_km(project, link) / link.speed if forward is None else forward
                turned = replace(turned, **{name: back, f"back_{name}": forward})
        after = replace(project, links=project.links.updated([turned]))
        project = _carry(project, after, link, lambda along, turned=turned: (turned, 1 - along))  # type: ignore[misc]
    return project


def merge_nodes(project: Project, ids: Collection[str], into: str) -> Project:
    """One node with the people, opportunities, demand and crews of all. Straight links among them go."""
    merged = {*ids, into}
    nodes = [project.nodes[id] for id in (into, *sorted(merged - {into}))]
    kept = replace(
        nodes[0],
        name=next((node.name for node in nodes if node.name), ""),
        population=sum(node.population for node in nodes),
        opportunities=sum(node.opportunities for node in nodes),
        extra={key: value for node in reversed(nodes) for key, value in node.extra.items()},
    )
    inner = [k.id for k in project.links if k.start != k.end and {k.start, k.end} <= merged and not k.bends]
    project = delete(project, links=inner)
    project = replace(
        project,
        nodes=Items(
            kept if node.id == into else node for node in project.nodes if node.id == into or node.id not in merged
        ),
        depots=_pooled(project.depots, merged, into),
    )
    return repoint(project, dict.fromkeys(merged, into))


def extract(project: Project, nodes: Collection[str], links: Collection[str]) -> Project:
    """What to copy: these nodes and links, the links' ends, the links among the nodes, and their demand and depots."""
    copied = [k for k in project.links if k.id in links or (k.start in nodes and k.end in nodes)]
    ends = {*nodes, *(link.start for link in copied), *(link.end for link in copied)}
    part = Project(
        km_per_unit=project.km_per_unit,
        nodes=Items(node for node in project.nodes if node.id in ends),
        links=Items(copied),
        demand=project.demand,
        depots=project.depots,
    )
    return part.with_ids(lambda id: id if id in ends else None, str)


def paste(project: Project, part: Project, centre: Point) -> tuple[Project, list[str], list[str]]:
    """Add a copied part around a point, at its true size. Returns the new nodes' and links' ids too."""
    xs, ys = [node.x or 0 for node in part.nodes], [node.y or 0 for node in part.nodes]
    middle, scale = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2), part.km_per_unit / project.km_per_unit

    def placed(x: float, y: float) -> Point:
        return centre[0] + (x - middle[0]) * scale, centre[1] + (y - middle[1]) * scale

    node_id = dict(zip(part.nodes.positions, free_ids(project.nodes), strict=False))
    nodes = [replace(n, id=node_id[n.id], x=x, y=y) for n, (x, y) in zip(part.nodes, map(placed, xs, ys), strict=True)]
    links = [
        replace(
            link, id=id, start=node_id[link.start], end=node_id[link.end], bends=tuple(placed(*p) for p in link.bends)
        )
        for link, id in zip(part.links, free_ids(project.links), strict=False)
    ]
    part = part.with_ids(node_id.get, str)
    pasted = replace(
        project,
        nodes=project.nodes.plus(nodes),
        links=project.links.plus(links),
        demand={**project.demand, **part.demand},
        depots=project.depots + part.depots,
    )
    return pasted, [node.id for node in nodes], [link.id for link in links]


def _share_of(link: Link, share: float) -> Link:
    parts = {name: value * share for name in _ADD_UP if (value := getattr(link, name))}
    return replace(link, **parts, safety=None if link.safety is None else link.safety**share)


def _carry(before: Project, after: Project, link: Link, new_place: Callable[[float], tuple[Link, float]]) -> Project:
    """Keep a link's bridges and damage where they are on the ground."""

    def segments(project: Project, link: Link) -> int:
        return max(math.ceil(length_km(project, link) - 1e-9), 1)

    def moved(sites: tuple[Site, ...]) -> tuple[Site, ...]:
        placed: dict[tuple[str, int], Site] = {}
        for site in sites:
            if site.link == link.id:
                home, along = new_place(min((site.segment - 0.5) / segments(before, link), 1))
                count = segments(after, home)
                site = replace(site, link=home.id, segment=min(int(along * count) + 1, count))
            if other := placed.get((site.link, site.segment)):  # a segment holds one site, so the work adds up
                clear, repair = site.clear_days + other.clear_days, site.repair_days + other.repair_days
                site = replace(site, clear_days=clear, repair_days=repair)
            placed[site.link, site.segment] = site
        return tuple(placed.values())

    bridges = []
    for bridge in before.hazard.bridges:
        if bridge.link == link.id:
            home, along = new_place(bridge.position)
            bridge = replace(bridge, link=home.id, position=min(along, 1.0))
        bridges.append(bridge)
    return replace(
        after,
        hazard=replace(after.hazard, bridges=tuple(bridges)),
        scenarios=tuple(replace(scenario, sites=moved(scenario.sites)) for scenario in after.scenarios),
    )


def _pooled(depots: tuple[Depot, ...], merged: set[str], into: str) -> tuple[Depot, ...]:
    """The merged depots become one that has, on each day, the sum of their crews."""
    crews: dict[str, int] = {}
    by_day: dict[float, Depot] = {}
    for depot in sorted((depot for depot in depots if depot.node in merged), key=lambda depot: depot.from_day):
        crews[depot.node] = depot.crews
        by_day[depot.from_day] = Depot(into, sum(crews.values()), depot.from_day)
    return (*(depot for depot in depots if depot.node not in merged), *by_day.values())
