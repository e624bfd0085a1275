"""A project's size, and what looks wrong in it."""

import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import breadth_first_order, connected_components
from scipy.spatial import KDTree

from analysis.arrays import Ints
from analysis.network import Network
from analysis.progress import Progress
from analysis.result import Column, Figure, Measure, Result, Table
from analysis.study import SECONDS
from analysis.text import listing, mark, tr
from projects.geometry import course
from projects.model import Project

# A dead end this near another road, as a share of the median link's drawn length, was probably meant to join it.
_NEARLY = 0.05
_MOST_OF_A_KIND = 200

_SIZES = (
    Measure("nodes", mark("Nodes"), mark("Towns and junctions."), style="count"),
    Measure("links", mark("Links"), mark("Roads between nodes; a two-way road is one link."), style="count"),
    Measure("km", mark("Length"), mark("Of all links together."), mark("km")),
    Measure("parts", mark("Parts"), mark("Pieces that no road joins, before any damage."), style="count"),
    Measure("largest_part_km", mark("Largest part"), mark("The length of the part with most road."), mark("km")),
    Measure("trips", mark("Trips"), mark("The whole OD table."), mark("veh/h")),
    Measure("population", mark("Population"), mark("Of all nodes together."), mark("people")),
    Measure("opportunities", mark("Opportunities"), mark("Of all facilities together.")),
)
_KIND = Measure("kind", mark("Kind"), mark("The sort of problem."), style="text")
_MESSAGE = Measure("message", mark("Problem"), mark("What looks wrong, and where."), style="text")


@dataclass(frozen=True)
class Problem:
    kind: str
    message: str
    nodes: tuple[str, ...] = ()
    links: tuple[str, ...] = ()


def check(project: Project) -> Result:
    started = time.perf_counter()
    network = project.network()
    part = _parts(network)
    part_km = np.bincount(part[network.start], network.length_km)
    totals = network.demand.trips.sum(), network.population.sum(), network.opportunities.sum()
    lengths = network.length_km.sum(), int(part.max(initial=-1)) + 1, part_km.max(initial=0)
    sizes = map(Figure, _SIZES, (network.node_count, network.link_count, *lengths, *totals))
    problems = find_problems(project, Progress(), network)
    columns = [Column(_KIND, [p.kind for p in problems]), Column(_MESSAGE, [p.message for p in problems])]
    return Result(
        [*sizes, Figure(SECONDS, time.perf_counter() - started)],
        [Table("problems", tr("Problems"), columns)],
        findings=[tr("Possible problems: {count:,}.", count=len(problems)) if problems else tr("Nothing looks wrong.")],
        study="check",
    )


def find_problems(project: Project, progress: Progress, network: Network | None = None) -> list[Problem]:
    network = network or project.network()
    problems = [Problem("hazard", warning) for warning in network.hazard.warnings()]
    finders = (
        _separate_parts(network),
        _near_misses(project, network),
        _duplicates(project),
        _unrouted(network, progress),
    )
    for found in finders:
        progress.check()
        for number, problem in enumerate(found):
            if number == _MOST_OF_A_KIND:
                problems.append(Problem(problem.kind, tr("There are more like these; mend some to see the rest.")))
                break
            problems.append(problem)
    return problems


def _parts(network: Network) -> Ints:
    if not network.node_count:
        return np.zeros(0, int)
    roads = coo_array((np.ones(network.link_count), (network.start, network.end)), (network.node_count,) * 2)
    return connected_components(roads, directed=False)[1]


def _separate_parts(network: Network) -> Iterator[Problem]:
    part = _parts(network)
    sizes = np.bincount(part)
    members = np.split(np.argsort(part, kind="stable"), np.cumsum(sizes)[:-1])
    for number in np.argsort(-sizes, kind="stable")[1:]:
        names = listing([network.node_labels[node] for node in members[number]], 3)
        message = tr("No road joins {names} to the rest of the network.", names=names)
        yield Problem("separate", message, tuple(network.node_ids[node] for node in members[number]))


def _near_misses(project: Project, network: Network) -> Iterator[Problem]:
    if not network.link_count or np.isnan(network.xy).any():
        return
    import shapely

    courses = [course(project, link) for link in project.links]
    points = np.array([point for points in courses for point in points]) * project.km_per_unit
    lines = shapely.linestrings(points, indices=np.repeat(np.arange(len(courses)), [len(c) for c in courses]))
    reach = _NEARLY * float(np.median(shapely.length(lines)))
    joined = {frozenset(ends) for ends in zip(network.start.tolist(), network.end.tolist(), strict=True)}
    degree = np.bincount(np.concatenate([network.start, network.end]), minlength=network.node_count)
    ends = np.flatnonzero((degree <= 1) & network.through)
    reported: set[int] = set()
    for node, near in zip(ends.tolist(), KDTree(network.xy).query_ball_point(network.xy[ends], reach), strict=True):
        other = next((n for n in near if n != node and frozenset((node, n)) not in joined), None)
        if other is not None and node not in reported:
            reported |= {node, other}
            names = {"a": network.node_labels[node], "b": network.node_labels[other]}
            message = tr("{a} and {b} nearly touch but are not joined. Merge them if they are one place.", **names)
            yield Problem("near", message, (network.node_ids[node], network.node_ids[other]))
    hits = shapely.STRtree(lines).query(shapely.points(network.xy[ends]), "dwithin", reach)
    for node, link in zip(ends[hits[0]].tolist(), hits[1].tolist(), strict=True):
        link_ends = int(network.start[link]), int(network.end[link])
        if node not in reported and not any(end == node or frozenset((node, end)) in joined for end in link_ends):
            reported.add(node)
            names = {"node": network.node_labels[node], "link": network.link_label(link)}
            message = tr("{node} nearly touches link {link} but is not joined to it.", **names)
            yield Problem("near", message, (network.node_ids[node],), (network.link_ids[link],))


def _duplicates(project: Project) -> Iterator[Problem]:
    same: dict[object, list[str]] = defaultdict(list)
    for link in project.links:
        line = min((link.start, link.end, link.bends), (link.end, link.start, link.bends[::-1]))
        same[line, link.length_km].append(link.id)
    for ids in same.values():
        if len(ids) > 1:
            message = tr(
                "Links {links} have the same ends, course and length. Each counts as a road of its own, which makes"
                " the connection look safer. Delete the copies if they are one road.",
                links=listing(ids),
            )
            yield Problem("duplicate", message, links=tuple(ids))


def _unrouted(network: Network, progress: Progress) -> Iterator[Problem]:
    demand, count = network.demand, network.node_count
    if not len(demand.trips):
        return
    # A zone's centre leaves from a copy of itself that nothing enters, so no route can pass through it.
    exit_of = np.arange(count) + count * ~network.through
    tails = exit_of[np.concatenate([network.start, network.end[~network.one_way]])]
    heads = np.concatenate([network.end, network.start[~network.one_way]])
    arcs = coo_array((np.ones(len(tails)), (tails, heads)), (2 * count,) * 2).tocsr()
    origins, firsts = np.unique(demand.origin, return_index=True)
    for origin, rows in zip(origins, np.split(np.arange(len(demand.trips)), firsts[1:]), strict=True):
        progress.check()
        reached = np.zeros(2 * count, bool)
        reached[origin] = True
        reached[breadth_first_order(arcs, exit_of[origin], return_predecessors=False)] = True
        lost = rows[~reached[demand.destination[rows]]]
        if len(lost):
            message = tr(
                "{trips:,.6g} veh/h from {origin} have no route to {destinations}.",
                trips=demand.trips[lost].sum(),
                origin=network.node_labels[origin],
                destinations=listing([network.node_labels[node] for node in demand.destination[lost]], 3),
            )
            yield Problem("no route", message, tuple(network.node_ids[n] for n in (origin, *demand.destination[lost])))
