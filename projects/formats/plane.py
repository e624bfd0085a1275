"""From a file's coordinates to the project's plane, and true distances on it."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from analysis.arrays import Floats
from analysis.errors import InputError
from analysis.text import tr

WGS84 = "EPSG:4326"

# A projection that stretches lengths by more than this, as Web Mercator does, is replaced by a local one.
_MOST_STRETCH = 0.005


@dataclass(frozen=True)
class Plane:
    crs: str = ""
    km_per_unit: float = 1.0

    def place(self, points: Floats, crs: str, source: str) -> Floats:
        """Points of another system on this plane. NaN stays NaN."""
        if not crs or crs == self.crs or not len(points):
            return points
        placed = transform(points, crs, self.crs)
        lost = np.isfinite(points).all(axis=1) & ~np.isfinite(placed).all(axis=1)
        if lost.any():
            raise _outside(points[lost][0], crs, source)
        return placed.round(max(0, round(np.log10(self.km_per_unit)) + 6))  # to a millimetre

    def km(self, a: Floats, b: Floats) -> Floats:
        """The ground distance between each pair of points."""
        if not self.crs or not len(a):
            return np.hypot(*(a - b).T) * self.km_per_unit
        import pyproj

        a, b = transform(a, self.crs, WGS84), transform(b, self.crs, WGS84)
        return np.asarray(pyproj.Geod(ellps="WGS84").inv(*a.T.tolist(), *b.T.tolist())[2]) / 1000


@lru_cache(32)
def system(crs: str) -> Any:
    import pyproj

    try:
        return pyproj.CRS.from_user_input(crs)
    except (pyproj.exceptions.CRSError, ValueError):
        message = tr("The coordinate system {name} is not known. Give a code such as EPSG:4326.", name=crs[:80])
        raise InputError(message) from None


def on_earth(crs: str) -> str:
    """The system's short name; nothing for a drawing that has no place on the Earth."""
    if crs.casefold() in ("", "none"):
        return ""
    found = system(crs)
    if not (found.is_geographic or found.is_projected) or "undefined" in found.name.lower():
        return ""
    return f"EPSG:{crs}" if crs.isdigit() else crs


def transform(points: Floats, source: str, target: str) -> Floats:
    import pyproj

    try:
        transformer = pyproj.Transformer.from_crs(system(source), system(target), always_xy=True)
    except pyproj.exceptions.ProjError:
        raise InputError(tr("Coordinates in {name} cannot be converted.", name=system(source).name)) from None
    # pyproj takes an array of one for a number, so a lone point is given twice.
    given = np.repeat(points, 2, axis=0) if len(points) == 1 else points
    moved = np.column_stack(transformer.transform(given[:, 0], given[:, 1]))[: len(points)]
    return np.where(np.isnan(points), np.nan, moved)


def in_degree_range(points: Floats) -> bool:
    return not (np.abs(points) > (360, 90)).any()


def looks_like_degrees(points: Floats) -> bool:
    """A small patch, far from the origin and given to several decimals, is seldom anything else."""
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points) or not in_degree_range(points):
        return False
    extent = np.ptp(points, axis=0).max()
    fine = np.abs(points - points.round(1)).max() > 1e-9
    return bool(extent < 8 and np.abs(points).max() > max(10, 4 * extent) and (fine or 0 < extent < 1))


def plane_for(points: Floats, crs: str, source: str) -> Plane:
    """The file's own projection if it is true to scale at these points; otherwise one centred on them."""
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points):
        return Plane()
    sample = points[[*points.argmin(axis=0), *points.argmax(axis=0)]]
    degrees = transform(sample, crs, WGS84)
    for point, found in zip(sample, degrees, strict=True):
        if not np.isfinite(found).all() or not in_degree_range(found):
            raise _outside(point, crs, source)
    if system(crs).is_projected:
        own = Plane(crs, system(crs).axis_info[0].unit_conversion_factor / 1000)
        step = 0.1 / own.km_per_unit
        true_km = np.concatenate([own.km(sample, sample + shift) for shift in ((step, 0), (0, step))])
        if np.abs(true_km / 0.1 - 1).max() <= _MOST_STRETCH:
            return own
    longitude = np.angle(np.exp(1j * np.radians(degrees[:, 0])).mean(), deg=True)  # also across the date line
    centre = f"+lat_0={degrees[:, 1].mean():.2f} +lon_0={longitude:.2f}"
    return Plane(f"+proj=tmerc {centre} +datum=WGS84 +units=m +type=crs", 0.001)


def _outside(point: Floats, crs: str, source: str) -> InputError:
    return InputError(
        tr(
            "{file}: the point ({x:g}, {y:g}) lies outside {name}, or too far from the roads. Check that longitude"
            " and latitude are not swapped, or choose the coordinate system (--crs).",
            file=source,
            x=point[0],
            y=point[1],
            name=system(crs).name,
        )
    )
