"""Where a table's nodes and links lie, and how its lengths and its coordinates are reconciled."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from analysis.arrays import Array, Floats, Ints
from analysis.parameters import parameters_of
from analysis.text import tr
from projects.formats.headings import KM_PER, LENGTH_UNITS
from projects.formats.plane import WGS84, Plane, in_degree_range, looks_like_degrees, on_earth, plane_for
from projects.formats.reading import Reading
from projects.formats.shapes import system_of
from projects.formats.table import Table, any_number
from projects.records import Point
from projects.roads import Link

# Typed lengths fit a drawing if their median ratio to the drawn ones lies in this range.
_FITTING = (0.8, 1.25)
_WINDING = 3.0  # how much longer than a straight line a mountain road may be


@dataclass(frozen=True, eq=False)
class Drawing:
    points: Floats  # by node; NaN where unknown
    ends: Ints  # by link, its two nodes
    corners: Floats  # the bends of all links, link after link
    owners: Ints  # by bend, its link
    crs: str = ""  # of the coordinates, until they are on `plane`
    plane: Plane = Plane()  # noqa: RUF009

    def on(self, plane: Plane, crs: str, source: str) -> "Drawing":
        points, corners = (plane.place(part, crs, source) for part in (self.points, self.corners))
        return replace(self, points=points, corners=corners, plane=plane)

    def on_earth(self, crs: str, source: str) -> "Drawing":
        return self.on(plane_for(np.vstack([self.points, self.corners]), crs, source), crs, source)

    def km(self, plane: Plane | None = None) -> Floats:
        """By link, its drawn length; NaN if an end has no position."""
        links = np.arange(len(self.ends))
        owners = np.concatenate([links, self.owners, links])
        order = np.argsort(owners, kind="stable")
        path = np.vstack([self.points[self.ends[:, 0]], self.corners, self.points[self.ends[:, 1]]])[order]
        inside = np.flatnonzero(np.diff(owners[order]) == 0)
        steps = (plane or self.plane).km(path[inside], path[inside + 1])
        return np.bincount(owners[order][inside], steps, len(links)).astype(float)

    def bends(self) -> list[tuple[Point, ...]]:
        corners = list(zip(*self.corners.T.tolist(), strict=True))
        firsts = np.searchsorted(self.owners, np.arange(len(self.ends) + 1)).tolist()
        return [tuple(corners[first:last]) for first, last in pairwise(firsts)]


def draw(points: Floats, ends: Ints, shapes: Array | None, crs: str) -> Drawing:
    """Nodes with no position take it from their links' lines. A line drawn from end to start is turned round."""
    if shapes is None:
        return Drawing(points, ends, np.zeros((0, 2)), np.zeros(0, int), crs)
    import shapely

    path, owners = shapely.get_coordinates(shapes, return_index=True)
    drawn, first, count = np.unique(owners, return_index=True, return_counts=True)
    last = first + count - 1
    tips = np.stack([path[first], path[last]], axis=1)
    points = np.where(np.isnan(points), commonest_tips(tips, ends[drawn], len(points)), points)
    nodes = points[ends[drawn]]
    backwards = _gap(nodes, tips[:, ::-1]) < _gap(nodes, tips)
    order = np.arange(len(path))
    order = np.where(np.repeat(backwards, count), np.repeat(first + last, count) - order, order)
    inner = np.ones(len(path), bool)
    inner[first] = inner[last] = False
    return Drawing(points, ends, path[order][inner], owners[inner], crs)


def commonest_tips(tips: Floats, ends: Ints, count: int) -> Floats:
    """By node, the point where most of its lines end, whichever way they were drawn."""
    points = np.full((count, 2), np.nan)
    if not len(ends):
        return points
    spots, spot = np.unique(tips[..., 0] + 1j * tips[..., 1], return_inverse=True)
    spot = spot.reshape(-1, 2)
    # A line votes for both of its tips, and a little more for the one that the table implies.
    keys = np.concatenate([ends * len(spots) + spot, ends * len(spots) + spot[:, ::-1]]).ravel()
    keys, which = np.unique(keys, return_inverse=True)
    votes = np.bincount(which, np.repeat([1.001, 1.0], ends.size))
    nodes, spot = np.divmod(keys[np.argsort(votes, kind="stable")], len(spots))
    points[nodes] = np.column_stack([spots.real, spots.imag])[spot]
    return points


def _gap(a: Floats, b: Floats) -> Floats:
    return np.linalg.norm(a - b, axis=2).sum(axis=1)


@dataclass(frozen=True)
class Lengths:
    km: list[float | None]
    from_column: bool


def median_ratio(typed: Floats, drawn: Floats) -> float:
    both = (typed > 0) & (drawn > 0)
    with np.errstate(over="ignore"):
        return float(np.median(typed[both] / drawn[both])) if both.any() else math.nan


def fitting_unit(ratio: float, winding: float = _FITTING[1]) -> str:
    """The unit in which typed lengths fit the drawing, from their ratio to drawn km."""
    return next((unit for unit, km in KM_PER.items() if _FITTING[0] <= ratio * km <= winding), "")


def settle_lengths(
    drawing: Drawing, links: Table, nodes: Table | None, plane: Plane | None, unit: str, mapped: bool
) -> tuple[Drawing, Lengths]:
    """Put the drawing on a plane, and give each link its typed length in km, or None to follow the drawing."""
    reading, source = links.reading, links.sheet.source
    typed = np.array(links.values("length_km", any_number("length_km", 0), 1.0), float)
    chosen = reading.consult("length_unit").length_unit
    stated = KM_PER[chosen] if chosen else links.factor("length_km") if links.unit("length_km") else None
    expected = stated or KM_PER.get(unit, 1.0)
    axis_unit = LENGTH_UNITS.get(nodes.unit("x")) if nodes is not None else None
    if plane is None and axis_unit and not drawing.crs:
        plane = Plane("", axis_unit)
    drawing, to_scale = place(drawing, typed * expected, plane, (nodes or links).sheet.source, reading, mapped)
    drawn = drawing.km()

    ratio = median_ratio(typed, drawn) if to_scale else math.nan
    factor = stated or _unit_by_drawing(links, ratio, unit, mapped)
    if stated and plane is None:
        note_misfit(ratio * stated, source, reading)
    km = links.values("length_km", parameters_of(Link)["length_km"], factor) if factor else [None] * len(links)
    flat = drawing.km(Plane("", drawing.plane.km_per_unit)) if drawing.plane.crs else drawn
    for position in (position for position, length in enumerate(km) if length is None):
        if not np.isfinite(drawn[position]):
            raise links.error(position, "length_km", tr("a link needs a length, or coordinates for both its ends"))
        if (mapped and plane is None) or abs(flat[position] - drawn[position]) > 1e-3 * drawn[position]:
            km[position] = round(float(drawn[position]), 7)
    return drawing, Lengths(km, bool(factor))


def place(
    drawing: Drawing, typed_km: Floats, plane: Plane | None, source: str, reading: Reading, mapped: bool = False
) -> tuple[Drawing, bool]:
    """The drawing on its plane, and whether its scale is known apart from the typed lengths."""
    points = drawing.points
    if not np.isfinite(points).any():
        return replace(drawing, plane=plane or Plane()), False
    if plane:
        return drawing.on(plane, on_earth(drawing.crs) if plane.crs else "", source), True
    per_unit = median_ratio(typed_km, drawing.km(Plane()))
    # A degree is some 100 km, so lengths far shorter than that show a plain drawing, whatever the format implies.
    plain = not reading.options.crs and drawing.crs in ("", WGS84) and not math.isnan(per_unit)
    if plain and (mapped or not drawing.crs):
        plain = not in_degree_range(points) or (per_unit < 10 if drawing.crs or looks_like_degrees(points) else True)
    else:
        plain = False
    if plain:
        reading.consult("crs")
    elif crs := system_of(points, drawing.crs, source, reading):
        return drawing.on_earth(crs, source), True
    if 1e-12 < per_unit < 1e12:
        return replace(drawing, plane=Plane("", float(f"{per_unit:.6g}"))), False
    unit = reading.options.length_unit or ("m" if mapped else "km")
    if not reading.options.length_unit and np.isnan(typed_km).any():
        note = tr(
            "The coordinates in {file} were taken as {unit}. If they are not, choose the length unit (--length-unit)"
            " or the coordinate system (--crs).",
            file=source,
            unit=unit,
        )
        reading.note(note)
    return replace(drawing, plane=Plane("", KM_PER[unit])), False


def _unit_by_drawing(links: Table, ratio: float, expected: str, mapped: bool) -> float | None:
    """The km in a unit of a length column that names none; None if the column is not to be used."""
    if not any(links.texts("length_km")):
        return 1.0
    links.factor("length_km")  # refuses a unit that is not known
    place = {"file": links.sheet.source, "column": links.heading("length_km")}
    usual = expected or "km"
    if math.isnan(ratio) or _FITTING[0] <= ratio * KM_PER[usual] <= (_FITTING[1] if mapped else _WINDING):
        if not expected:
            note = tr(
                "{file}: {column} was taken as km. If it is not, choose the length unit (--length-unit).", **place
            )
            links.reading.note(note)
        return KM_PER[usual]
    if unit := fitting_unit(ratio) or (not mapped and fitting_unit(ratio, _WINDING)):
        links.reading.note(tr("{file}: {column} was taken as {unit}, which fits the coordinates.", **place, unit=unit))
        return KM_PER[unit]
    if mapped:
        links.reading.note(tr("{file}: {column} does not fit the lines, so their own lengths were used.", **place))
        return None
    note_misfit(ratio * KM_PER[usual], links.sheet.source, links.reading)
    return KM_PER[usual]


def note_misfit(ratio: float, source: str, reading: Reading) -> None:
    if ratio < 0.5 or ratio > _WINDING * 2:
        note = tr(
            "The lengths in {file} are about {ratio:,.4g} times the distances between the coordinates. Check the"
            " length unit (--length-unit).",
            file=source,
            ratio=ratio,
        )
        reading.note(note)
