"""From a table of links that names their ends, and perhaps one of nodes, to a network."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace
from itertools import repeat
from typing import Any

import numpy as np

from analysis.arrays import Floats
from analysis.parameters import parameters_of
from analysis.text import listing, tr
from projects.formats import limits
from projects.formats.drawing import Drawing, draw, settle_lengths
from projects.formats.headings import MINUTES_PER, folded
from projects.formats.plane import Plane
from projects.formats.reading import Reading
from projects.formats.shapes import points_of, position_fields_unused, shapes_of
from projects.formats.table import MISSING, Table
from projects.model import Project
from projects.records import Items
from projects.roads import Link, Node

_PROSE = re.compile(r"[\s:：、。*†(（]|[.!]$")
_AGAINST = frozenset({"-1", "reverse", "tf"})
_DIRECTION_WORDS = {"ft": "yes", "both": "no", "b": "no", "reversible": "no", "alternating": "no", "n": "no"}
_DIRECTION_WORDS |= {"一方通行": "yes", "双方向": "no", "両方向": "no"}


class Ids:
    """Ids in order of first mention. One that differs from a known id only in character width stands for it."""

    def __init__(self, known: Iterable[str], reading: Reading) -> None:
        self.positions = {id: position for position, id in enumerate(known)}
        self._by_form = {_form(id): id for id in self.positions}
        # A spreadsheet or a data frame may have turned the listed id 7 into 7.0 in another table.
        self._by_form = {f"{id}.0": id for id in self.positions if id.isdecimal()} | self._by_form
        self._reading = reading
        self._noted = False

    def find(self, id: str) -> str | None:
        if id in self.positions:
            return id
        found = self._by_form.get(_form(id))
        if found and not self._noted:
            self._noted = True
            self._reading.note(
                tr("Ids that are only written differently, as {a} and {b} are, were taken as one.", a=id, b=found)
            )
        return found

    def add(self, id: str) -> str:
        if found := self.find(id):
            return found
        self.positions[id] = len(self.positions)
        self._by_form[_form(id)] = id
        return id

    def of(self, table: Table, field: str, why: str) -> list[str]:
        """A column that may name known ids only."""
        texts = table.filled(field)
        found = {text: self.find(text) or "" for text in dict.fromkeys(texts)}
        for text, id in found.items():
            if not id:
                raise table.error(texts.index(text), field, why)
        return [found[text] for text in texts]


def _form(id: str) -> str:
    return id if id.isascii() else unicodedata.normalize("NFKC", id)


@dataclass(frozen=True)
class Hints:
    """What a format knows beyond its tables."""

    crs: str = ""
    plane: Plane | None = None  # the plane of an exported project
    length_unit: str = ""  # for a length column whose heading names none
    renumber: bool = False  # links whose ids clash get new ones
    mapped: bool = False  # the drawing is a map, so a length column counts only if it fits it


def build_network(links: Table, nodes: Table | None, reading: Reading, hints: Hints) -> Project:
    limits.check_links(len(links), links.sheet.source)
    links.require("from", "to")
    if len(links) and not (links.texts("from")[-1] and links.texts("to")[-1]):
        links.drop_total("id")
    starts, ends = links.filled("from"), links.filled("to")
    node_values: dict[str, list[Any]] = {"id": []}
    points, crs = np.zeros((0, 2)), ""
    if nodes is not None:
        node_values = _node_values(nodes, {*starts, *ends})
        points, crs = points_of(nodes)
    ids = Ids(node_values["id"], reading)
    named = [ids.add(id) for pair in zip(starts, ends, strict=True) for id in pair]
    added = list(ids.positions)[len(points) :]
    if added and len(points):
        reading.warn(tr("Nodes that only links name were created: {names}.", names=listing(added)))
    _note_lookalikes(ids.positions, reading)
    if nodes is not None and named:
        _note_strays(nodes, points, set(named))
    reading.progress(0.4)

    pairs = np.array([ids.positions[id] for id in named], int).reshape(-1, 2)
    points = np.vstack([points, np.full((len(added), 2), np.nan)])
    drawing = draw(points, pairs, shapes_of(links), crs or links.sheet.crs or hints.crs)
    drawing, lengths = settle_lengths(drawing, links, nodes, hints.plane, hints.length_unit, hints.mapped)
    reading.progress(0.6)

    values = link_values(links, unused=() if lengths.from_column else ("length_km",))
    values |= {"id": _link_ids(links, hints.renumber), "start": named[::2], "end": named[1::2]}
    values |= {"length_km": lengths.km, "bends": drawing.bends()}
    against = values.pop("against")
    made = [turned(link) if turn else link for link, turn in zip(records(Link, values), against, strict=True)]
    reading.progress(0.9)
    return Project(
        km_per_unit=drawing.plane.km_per_unit,
        crs=drawing.plane.crs,
        nodes=Items(_nodes(node_values, added, drawing)),
        links=Items(made),
    )


def records(kind: type, values: dict[str, list[Any]]) -> list[Any]:
    """A record for each row of these columns, with defaults for the fields that have none."""
    columns = [values[field.name] if field.name in values else repeat(field.default) for field in fields(kind)]
    return list(map(kind, *columns))


def turned(link: Link) -> Link:
    return replace(link, start=link.end, end=link.start, bends=link.bends[::-1])


def link_values(table: Table, unused: Sequence[str] = ()) -> dict[str, list[Any]]:
    """The columns of `Link` but for its id, ends and length; and `against`, for traffic that runs end to start."""
    values: dict[str, list[Any]] = {"extra": table.extras(unused), "against": [False] * len(table)}
    for name, parameter in parameters_of(Link).items():
        if name in table and name not in ("id", "length_km", "one_way"):
            unit = table.reading.consult("time_unit").time_unit if name.endswith("minutes") else None
            values[name] = table.values(name, parameter, MINUTES_PER[unit] if unit else None)
    if "one_way" in table:
        words = {text: folded(text) for text in set(table.texts("one_way"))}
        if "b" in words.values():  # both ways; then F is forwards and T is backwards, not false and true
            words = {text: {"f": "yes", "t": "-1"}.get(word, word) for text, word in words.items()}
        values["against"] = [words[text] in _AGAINST for text in table.texts("one_way")]
        plain = {
            t: "yes" if w in _AGAINST else "" if w in MISSING else _DIRECTION_WORDS.get(w, t) for t, w in words.items()
        }
        values["one_way"] = table.values("one_way", parameters_of(Link)["one_way"], synonyms=plain)
    return values


def _node_values(table: Table, used: set[str]) -> dict[str, list[Any]]:
    if "id" not in table and "name" in table:
        table.chosen["id"] = table.chosen.pop("name")
    _drop_remarks(table, used)
    table.drop_total("id", used)
    _check_unique(table, table.filled("id"))
    names = [name for name in parameters_of(Node) if name in table and name not in ("x", "y")]
    values = {name: table.values(name, parameters_of(Node)[name]) for name in names}
    return values | {"extra": table.extras(position_fields_unused(table))}


def _drop_remarks(table: Table, used: set[str]) -> None:
    """Leave out lines of words, such as a footnote, that stand alone in their row and that no link names."""
    sheet, ids = table.sheet, table.texts("id")
    longest = max(map(len, used), default=0)
    remarks = {}
    for position, id in enumerate(ids):
        if used and id not in used and sheet.shapes is None:
            cells = [column[position] for column in sheet.columns if column[position]]
            if len(cells) == 1 and (_PROSE.search(cells[0]) or len(cells[0]) > 2 * longest + 8):
                remarks[position] = cells[0]
    if remarks:
        table.sheet = sheet.keeping([position not in remarks for position in range(len(ids))])
        table.show()
        rows = listing([f"{sheet.rows[position]} “{text[:40]}”" for position, text in remarks.items()], 3)
        table.reading.warn(tr("{file}: rows read as remarks, not as nodes: {rows}.", file=sheet.source, rows=rows))


def _note_strays(table: Table, points: Floats, linked: set[str]) -> None:
    """A node with neither a link nor a position may be a line that was never meant as one."""
    unplaced = zip(table.texts("id"), np.isnan(points[:, 0]).tolist(), strict=True)
    if strays := [id[:40] for id, lost in unplaced if lost and id not in linked]:
        note = tr(
            "{file}: these became nodes, though they have no link and no position: {names}.",
            file=table.sheet.source,
            names=listing(strays),
        )
        table.reading.warn(note)


def _nodes(values: dict[str, list[Any]], added: list[str], drawing: Drawing) -> list[Node]:
    x, y = (optional(axis) for axis in drawing.points.T)
    listed = len(values["id"])
    nodes = records(Node, {"extra": [], **values, "x": x, "y": y})
    return nodes + [Node(id, x=x, y=y) for id, x, y in zip(added, x[listed:], y[listed:], strict=True)]


def optional(values: Floats) -> list[float | None]:
    return [None if value != value else value for value in values.tolist()]


def _link_ids(table: Table, renumber: bool) -> list[str]:
    given = table.texts("id")
    taken = set(given)
    if renumber and len(taken - {""}) < len(given) - given.count(""):
        given, taken = [""] * len(given), set()
    _check_unique(table, given)
    ids, spare = [], len(given)
    for number, id in enumerate(given, 1):
        if not id:
            id = str(number)
            while id in taken:
                spare += 1
                id = str(spare)
        ids.append(id)
    return ids


def _check_unique(table: Table, ids: list[str]) -> None:
    first: dict[str, int] = {}
    for position, id in enumerate(ids):
        if id and first.setdefault(id, position) != position:
            raise table.error(position, "id", tr("row {row} has the same id", row=table.sheet.rows[first[id]]))


def _note_lookalikes(ids: Iterable[str], reading: Reading) -> None:
    first: dict[str, str] = {}
    for id in ids:
        if (other := first.setdefault(id.casefold().removesuffix(".0"), id)) != id:
            reading.warn(tr("{a} and {b} are two nodes. If they are one place, spell them alike.", a=other, b=id))
            return
