"""A USGS ShakeMap `grid.xml`, resampled on the project's plane."""

import io
import warnings
from pathlib import Path

import numpy as np
import shapely
from scipy.interpolate import RegularGridInterpolator

from analysis.arrays import Floats
from analysis.errors import InputError
from analysis.text import tr
from projects.formats import limits
from projects.formats.ground import plane_of, road_lines
from projects.formats.plane import WGS84, transform
from projects.formats.reading import Reading
from projects.hazard import Shaking
from projects.model import Project

_TO_CM_PER_S = {"": 1.0, "cms": 1.0, "cm/s": 1.0, "ms": 100.0, "m/s": 100.0}
_TO_G = {"": 0.01, "pctg": 0.01, "%g": 0.01, "g": 1.0}
_MOST_CELLS = 400  # along one side
_CELLS_TO_ONE = 4  # ours along one of theirs, so that interpolating twice blurs little
_KM_PER_DEGREE = 111.2


def read_shakemap(path: Path, project: Project, reading: Reading) -> Shaking:
    limits.check_file(path)
    plane = plane_of(project, str(path), WGS84)
    fields, name, text = {}, path.stem, ""
    for tag, element, _ in limits.xml_elements(path, "ShakeMap", reading.progress):
        if tag == "grid_field":
            fields[element.get("name", "").upper()] = element.get("index", ""), element.get("units", "").lower()
        elif tag == "event":
            name = element.get("event_description") or name
        elif tag == "grid_data":
            text = element.text or ""
    if not {"LON", "LAT", "PGV"} <= fields.keys() or not text.strip():
        raise InputError(tr("{file} is not a ShakeMap grid with LON, LAT and PGV.", file=path))
    for key in sorted(fields.keys() & {"LON", "LAT", "PGV", "PSA10"}):
        if not (index := fields[key][0].strip()).isdecimal() or not index.strip("0"):
            message = tr(
                "{file}: the index of {field} is “{value}”, but columns count from 1.",
                file=path,
                field=key,
                value=index[:80],
            )
            raise InputError(message)
    with warnings.catch_warnings(action="ignore"), limits.refusing(path, "ShakeMap", ValueError, IndexError):
        data = np.loadtxt(io.StringIO(text), ndmin=2)
        columns: dict[str, Floats] = {
            key: data[:, int(fields[key][0]) - 1] for key in ("LON", "LAT", "PGV", "PSA10") if key in fields
        }
    west = columns["LON"][0]
    (lons, across), (lats, up) = (
        np.unique(c, return_inverse=True) for c in (_east_of(columns["LON"], west), columns["LAT"])
    )
    if len(lons) * len(lats) != len(data) or min(len(lons), len(lats)) < 2 or not np.isfinite([*lons, *lats]).all():
        raise InputError(tr("{file}: its points do not make a whole grid.", file=path))

    nodes = shapely.points([(node.x, node.y) for node in project.nodes if node.x is not None])
    left, bottom, right, top = shapely.total_bounds([*road_lines(project), *nodes]).tolist()
    cell = float(np.median(np.diff(lats))) * _KM_PER_DEGREE / plane.km_per_unit
    step = float(f"{max(cell / _CELLS_TO_ONE, (max(right - left, top - bottom) + 4 * cell) / _MOST_CELLS):.3g}")
    x, y = np.arange(left - 2 * cell, right + 2 * cell, step), np.arange(bottom - 2 * cell, top + 2 * cell, step)
    degrees = transform(np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2), plane.crs, WGS84)
    wanted = np.column_stack([degrees[:, 1], _east_of(degrees[:, 0], west)])

    def resampled(key: str, factors: dict[str, float]) -> tuple[tuple[float | None, ...], ...]:
        unit = fields[key][1]
        if unit not in factors:
            raise InputError(tr("{file}: the unit {unit} of {field} is not known.", file=path, unit=unit, field=key))
        if not unit:
            reading.note(tr("{file} states no units, so the usual cm/s and per cent of g were taken.", file=path.name))
        grid = np.full((len(lats), len(lons)), np.nan)
        grid[up, across] = np.where((columns[key] >= 0) & (columns[key] < 1e6), columns[key], np.nan) * factors[unit]
        values = RegularGridInterpolator((lats, lons), grid, bounds_error=False)(wanted).reshape(len(y), len(x))
        return tuple(tuple(None if v != v else v for v in row) for row in values.round(4).tolist())

    if "PSA10" not in fields:
        reading.note(tr("{file} has no PSA10, which bridges need.", file=path.name))
    acceleration = resampled("PSA10", _TO_G) if "PSA10" in fields else ()
    reading.note(tr("The ShakeMap “{name}” was laid over the network.", name=name))
    return Shaking(name, float(x[0]), float(y[0]), step, resampled("PGV", _TO_CM_PER_S), acceleration)


def _east_of(longitude: Floats, west: float) -> Floats:
    """Longitudes that keep rising across the date line."""
    with np.errstate(invalid="ignore"):
        return (west + (longitude - west + 180) % 360 - 180).round(7)
