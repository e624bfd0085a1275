"""OpenStreetMap: .osm, compressed or not, and .pbf."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import shapely

from analysis.errors import InputError
from analysis.text import listing, tr
from projects.formats import limits
from projects.formats.chains import Stretch, stretches
from projects.formats.decoding import decode_xml
from projects.formats.headings import KM_PER
from projects.formats.osm_xml import additions, without_shapes
from projects.formats.places import with_points
from projects.formats.plane import WGS84, plane_for
from projects.formats.reading import Reading
from projects.hazard import Bridge, Hazard
from projects.model import Project
from projects.records import Items, Point
from projects.roads import Link, Node

# The classes kept unless the user chooses, each with the km/h taken where a way has no maxspeed.
SPEEDS = {"motorway": 100, "trunk": 70, "primary": 60, "secondary": 50, "tertiary": 40, "unclassified": 30}
SPEEDS |= {"residential": 30, "living_street": 10, "road": 30}

_OTHER_SPEED = 20
_LANE_CAPACITY = 1000.0
_KEPT_TAGS = ("highway", "name", "ref", "oneway", "junction", "maxspeed", "lanes", "bridge", "tunnel", "bridge:name")
_SPEED_TAGS = {1: ("maxspeed:forward",), -1: ("maxspeed:backward",), 0: ("maxspeed:forward", "maxspeed:backward")}
_LANE_TAGS = ("lanes:forward", "lanes:backward", "lanes:both_ways")
_ACCESS_TAGS = ("motorcar", "motor_vehicle", "vehicle", "access")  # each overrides those after it
_SAME_HOSPITAL_KM = 0.2
_SPEED = re.compile(r"(?<![\w:.])([0-9]{1,3}(?:\.[0-9]+)?)(?![0-9]) ?(mph|knots)?")


@dataclass(frozen=True, slots=True)
class Way:
    id: int
    nodes: list[int]
    tags: dict[str, str]

    @property
    def direction(self) -> int:
        stated = self.tags.get("oneway", "")
        if stated:
            return 1 if stated in ("yes", "true", "1") else -1 if stated in ("-1", "reverse") else 0
        return int(self.tags.get("junction") in ("roundabout", "circular") or self.tags["highway"] == "motorway")

    @property
    def limit(self) -> float | None:
        """The lowest speed limit of the directions that may be driven."""
        general = self.tags.get("maxspeed", "")
        return speed_of(";".join({self.tags.get(key, general) for key in _SPEED_TAGS[self.direction]}))

    @property
    def speed(self) -> float:
        usual = SPEEDS.get(self.tags["highway"].removesuffix("_link"), _OTHER_SPEED)
        return self.limit or usual

    @property
    def closed(self) -> bool:
        return next((self.tags[key] for key in _ACCESS_TAGS if key in self.tags), "") in ("no", "private")

    def capacity(self, backwards: bool) -> float:
        """`lanes` counts both directions, and also a middle lane for turning."""
        total, forward, backward, shared = (
            int(text) if re.fullmatch("[0-9]{1,2}", text := self.tags.get(key, "")) else 0
            for key in ("lanes", *_LANE_TAGS)
        )
        if self.direction:
            backwards = self.direction < 0
        own, opposite = (backward, forward) if backwards else (forward, backward)
        rest = total - shared - opposite
        return _LANE_CAPACITY * max(1, own or (rest if opposite or self.direction else rest // 2))


def speed_of(maxspeed: str) -> float | None:
    """The lowest speed in a tag such as "30 mph" or "40;50", in km/h."""
    factors = {"": 1.0, "mph": KM_PER["mi"], "knots": 1.852}
    return min(
        (float(number) * factors[unit] for number, unit in _SPEED.findall(maxspeed) if float(number)), default=None
    )


def read_osm(path: Path, reading: Reading) -> Project:
    classes = {name.casefold() for name in reading.consult("road_classes").road_classes} or set(SPEEDS)
    with TemporaryDirectory(prefix="quakeroad-") as folder:
        plain = path
        if path.suffix.lower() in (".gz", ".bz2"):
            limits.decompress(path, plain := Path(folder, "map.osm"), reading.progress)
        elif path.suffix.lower() != ".pbf" and _is_utf16(path):
            text = re.sub(r"^<\?xml[^>]*>", "", decode_xml(path))  # a re-saved file still declares UTF-8
            (plain := Path(folder, "map.osm")).write_text(text, "utf-8")
        with limits.refusing(path, "OpenStreetMap", Exception):  # osmium's errors share no narrower base
            is_xml = path.suffix.lower() != ".pbf"
            deleted, failure = additions(plain) if is_xml else (set(), "")
            plain = without_shapes(plain, Path(folder, "plain.osm")) if is_xml else plain
            ways, hospitals, degrees = _gather(plain, classes, deleted, reading)
    if failure:
        reading.warn(tr("{file} may be incomplete. Its server reported: {why}", file=path, why=failure))
    runs = [(way, run) for way in ways for run in _placed_runs(way.nodes, degrees)]
    if not runs:
        raise InputError(
            tr("{file} holds no roads of the classes {names}.", file=path, names=listing(sorted(classes), 12))
        )
    if cut := sum(any(node not in degrees for node in way.nodes) for way in ways):
        reading.note(tr("Ways that run out of the file's area were cut short: {count:,}.", count=cut))
    ids, vertices = np.unique([node for _, run in runs for node in run], return_inverse=True)
    points = np.array([degrees[id] for id in ids.tolist()])
    plane = plane_for(points, WGS84, str(path))
    points = plane.place(points, WGS84, str(path))
    lines = np.repeat(np.arange(len(runs)), [len(run) for _, run in runs])
    owners = [way for way, _ in runs]
    pieces, _ = stretches(vertices, lines, np.array([way.direction for way in owners]), points, plane)
    reading.progress(0.8)
    names, spots = list(map(str, ids.tolist())), list(zip(*points.T.tolist(), strict=True))
    links, bridges, ends = [], [], set()
    for number, chain in enumerate(_chains(pieces, owners), 1):
        links.append(_link(str(number), chain, owners, names, spots))
        bridges += _bridges(str(number), chain, owners)
        ends |= {chain[0].start, chain[-1].end}
    limits.check_links(len(links), path)
    nodes = Items(Node(names[vertex], "", *spots[vertex]) for vertex in sorted(ends))
    project = Project(
        "",
        "© OpenStreetMap contributors",
        plane.km_per_unit,
        plane.crs,
        nodes=nodes,
        links=Items(links),
        hazard=Hazard(bridges=tuple(bridges)),
    )
    reading.note(
        tr(
            "{ways:,} ways became {links:,} links. Road classes: {names}.",
            ways=len(ways),
            links=len(links),
            names=listing(sorted(classes), 12),
        )
    )
    if guessed := sum(way.limit is None for way in ways):
        reading.note(tr("Ways with no speed limit took the usual speed of their class: {count:,}.", count=guessed))
    if closed := sum(way.closed for way in ways):
        reading.note(tr("Ways that are private or closed to cars were kept as roads: {count:,}.", count=closed))
    reading.note(tr("Capacity was taken as {capacity:,.0f} veh/h a lane.", capacity=_LANE_CAPACITY))
    if bridges:
        reading.note(
            tr(
                "Bridges with no Hazus class (HWB1 to HWB28) count as {name}: {count:,}.",
                name=project.hazard.model.unknown_bridge,
                count=len(bridges),
            )
        )
    sites = [
        (name, np.mean(found, axis=0))
        for name, refs in hospitals
        if (found := [degrees[r] for r in set(refs) if r in degrees])
    ]
    if (lost := len(hospitals) - len(sites)) and not reading.options.facilities:
        reading.warn(tr("Hospitals with no position in the file were left out: {count:,}.", count=lost))
    if not sites or not links or reading.options.facilities:
        return project
    places = shapely.points(plane.place(np.array([site for _, site in sites]), WGS84, str(path)))
    # A hospital is often mapped twice, as a point and as its grounds.
    one, other = shapely.STRtree(places).query(places, "dwithin", _SAME_HOSPITAL_KM / plane.km_per_unit)
    twins = {b for a, b in zip(one.tolist(), other.tolist(), strict=True) if a < b and sites[a][0] == sites[b][0] != ""}
    amounts = np.array([float(n not in twins) for n in range(len(sites))])
    return with_points(
        project, "facilities", places, amounts, [name or tr("a hospital") for name, _ in sites], str(path), reading
    )


def _is_utf16(path: Path) -> bool:
    with path.open("rb") as file:
        return b"\0" in file.read(4)


def _gather(
    path: Path, classes: set[str], deleted: set[tuple[str, int]], reading: Reading
) -> tuple[list[Way], list[tuple[str, list[int]]], dict[int, Point]]:
    """The roads, the hospitals' nodes, and where all their nodes lie. Separate passes let a file be in any order."""
    import osmium

    def objects(kinds: Any, *filters: Any) -> Iterator[Any]:
        processor: Any = osmium.FileProcessor(
            osmium.io.File(str(path.resolve()), "pbf" if path.suffix.lower() == ".pbf" else "osm"), kinds
        )
        for test in filters:
            processor.with_filter(test)
        for count, found in enumerate(processor):
            if not count % 20_000:
                reading.progress.check()
            if found.visible and not (deleted and (found.type_str(), found.id) in deleted):
                yield found

    def nodes_of(way: Any) -> list[int]:
        # Some files give the positions in the ways, and list no nodes.
        nodes = list(way.nodes)
        if nodes and (nodes[0].location.valid() or nodes[-1].location.valid()):
            carried.update((node.ref, (node.lon, node.lat)) for node in nodes if node.location.valid())
        return [node.ref for node in nodes]

    ways: dict[int, Way] = {}
    carried: dict[int, Point] = {}
    versions: dict[int, int] = {}
    hospitals, members = {}, defaultdict(list)
    for found in objects(
        osmium.osm.NODE | osmium.osm.WAY | osmium.osm.RELATION, osmium.filter.KeyFilter("highway", "amenity")
    ):
        tags = found.tags
        if tags.get("amenity") == "hospital":
            refs = [found.id] if found.is_node() else nodes_of(found) if found.is_way() else []
            hospitals[found.type_str(), found.id] = tags.get("name", ""), refs
            for member in found.members if found.is_relation() else ():
                if member.type == "w":
                    members[member.ref].append(refs)
                elif member.type == "n":
                    refs.append(member.ref)
        elif (
            found.is_way()
            and {(kind := tags.get("highway", "")), kind.removesuffix("_link")} & classes
            and tags.get("area") != "yes"
        ):
            kept = {key: tags[key] for key in (*_KEPT_TAGS, *_SPEED_TAGS[0], *_LANE_TAGS, *_ACCESS_TAGS) if key in tags}
            ways[found.id] = Way(found.id, nodes_of(found), kept)
            if versions.setdefault(found.id, found.version) != found.version:
                reading.warn(tr("The file holds several versions of its ways, so it may include deleted roads."))
            limits.check_links(len(ways), path)
    reading.progress(0.3)
    for found in objects(osmium.osm.WAY) if members else ():
        for refs in members.get(found.id, ()):
            refs += nodes_of(found)
    wanted = {node for way in ways.values() for node in way.nodes}
    wanted.update(ref for _, refs in hospitals.values() for ref in refs)
    nodes = (node for node in objects(osmium.osm.NODE) if node.id in wanted and node.location.valid())
    return list(ways.values()), list(hospitals.values()), carried | {node.id: (node.lon, node.lat) for node in nodes}


def _placed_runs(nodes: list[int], placed: dict[int, Point]) -> list[list[int]]:
    runs: list[list[int]] = [[]]
    for node in nodes:
        if node in placed:
            runs[-1].append(node)
        else:
            runs.append([])
    return [run for run in runs if len(run) > 1]


def _chains(pieces: list[Stretch], ways: list[Way]) -> Iterator[list[Stretch]]:
    """Stretches end to end, through the nodes at which only the way changes, not its class or direction."""
    touching = defaultdict(list)
    for number, piece in enumerate(pieces):
        touching[piece.start].append(number)
        touching[piece.end].append(number)
    taken = set()

    def onwards(piece: Stretch, forwards: bool) -> Iterator[Stretch]:
        while len(here := touching[vertex := piece.end if forwards else piece.start]) == 2:
            number = here[here[0] in taken]
            following = pieces[number]
            turn = (following.start if forwards else following.end) != vertex
            alike = ways[following.line].tags["highway"] == ways[piece.line].tags["highway"]
            if number in taken or not alike or following.one_way != piece.one_way or (turn and piece.one_way):
                return
            taken.add(number)
            piece = (
                replace(following, start=following.end, end=following.start, bends=following.bends[::-1], turned=True)
                if turn
                else following
            )
            yield piece

    for number, piece in enumerate(pieces):
        if number not in taken:
            taken.add(number)
            after = list(onwards(piece, True))
            yield [*reversed(list(onwards(piece, False))), piece, *after]


def _link(id: str, chain: list[Stretch], ways: list[Way], names: list[str], spots: list[Point]) -> Link:
    km, hours = sum(piece.km for piece in chain), sum(piece.km / ways[piece.line].speed for piece in chain)
    main = ways[max(chain, key=lambda piece: piece.km).line]
    extra: dict[str, str] = {key: main.tags[key] for key in ("highway", "ref") if key in main.tags}
    extra["osm_ways"] = " ".join(dict.fromkeys(str(ways[piece.line].id) for piece in chain))
    if any(ways[piece.line].tags.get("tunnel", "no") != "no" for piece in chain):
        extra["tunnel"] = "yes"
    ahead, back = (min(ways[piece.line].capacity(piece.turned != turn) for piece in chain) for turn in (False, True))
    return Link(
        id,
        names[chain[0].start],
        names[chain[-1].end],
        main.tags.get("name") or main.tags.get("ref", ""),
        round(km, 7),
        one_way=chain[0].one_way,
        capacity=ahead,
        back_capacity=None if back == ahead else back,
        speed=float(f"{km / hours if hours else main.speed:.6g}"),
        bends=tuple(point for piece in chain for point in (*piece.bends, spots[piece.end]))[:-1],
        extra=extra,
    )


def _bridges(id: str, chain: list[Stretch], ways: list[Way]) -> list[Bridge]:
    """One for each run of stretches that are tagged as a bridge."""
    spans: list[tuple[float, float, str]] = []
    walked = 0.0
    for piece in chain:
        tags, reached = ways[piece.line].tags, walked + piece.km
        if tags.get("bridge", "no") != "no":
            start = spans.pop()[0] if spans and spans[-1][1] == walked else walked
            spans.append((start, reached, tags.get("bridge:name") or tags.get("name", "")))
        walked = reached
    return [Bridge(id, round((start + end) / 2 / (walked or 1), 6), name=name) for start, end, name in spans]
