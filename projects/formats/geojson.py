"""GeoJSON (RFC 7946), and the `crs` member of its older form."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from analysis.errors import InputError
from analysis.text import listing, tr
from projects.formats import limits
from projects.formats.decoding import read_text
from projects.formats.plane import WGS84
from projects.formats.reading import Reading, Sheet, as_text, sheet_of
from projects.roads import HUGE

SUFFIXES = (".geojson", ".json")

_TABLES = ("demand", "depots", "damage")


def read_geojson(path: Path, reading: Reading) -> list[Sheet]:
    """The features, and the other tables of an exported project."""
    limits.check_file(path)
    text = read_text(path, reading)
    limits.check_json_nesting(text, path)
    with limits.refusing(path, "GeoJSON", ValueError):
        data = json.loads(text)
    kind = data.get("type") if isinstance(data, dict) else None
    if kind == "FeatureCollection" and isinstance(data.get("features"), list):
        features = data["features"]
    elif kind == "Feature":
        features = [data]
    elif kind and ("coordinates" in data or "geometries" in data):
        features = [{"geometry": data}]
    else:
        raise InputError(tr("{file} is not GeoJSON: it holds no features.", file=path))
    limits.check_rows(len(features), path)
    shapes, records = np.empty(len(features), object), []
    for position, feature in enumerate(features):
        if not position % 5_000:
            reading.progress(0.3 * position / len(features))
        shapes[position], record = _feature(feature, position + 1, path)
        records.append(record)
    sheet = replace(sheet_of(str(path), path.stem, records), shapes=shapes, crs=_crs(data))
    check_coordinates(sheet)
    # Any program may add members of these names, with a meaning of its own.
    if not isinstance(data.get("project"), dict) or "km_per_unit" not in data["project"]:
        if others := [name for name in _TABLES if data.get(name)]:
            reading.note(tr("{file}: members that were not read: {names}.", file=path, names=listing(others)))
        return [sheet]
    tables = {name: data.get(name) for name in _TABLES} | {"project": [data["project"]]}
    return [sheet] + [
        sheet_of(f"{path} [{name}]", name, list(map(_record, rows)))
        for name, rows in tables.items()
        if isinstance(rows, list) and rows and all(isinstance(row, dict) for row in rows)
    ]


def _feature(feature: Any, number: int, path: Path) -> tuple[Any, dict[str, str]]:
    import shapely

    try:
        record = _record(feature.get("properties") or {})
        if "id" in feature and not any(key.lower() == "id" for key in record):
            record["id"] = as_text(feature["id"])
        geometry = feature["geometry"]
        if geometry is None:
            return None, record
        with np.errstate(all="ignore"):
            return _shape(geometry), record
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError, shapely.errors.ShapelyError):
        raise InputError(
            tr("{file}, feature {number}: this is not a valid feature.", file=path, number=number)
        ) from None


def _shape(geometry: dict[str, Any]) -> Any:
    import shapely.geometry

    kind, points = geometry["type"], geometry.get("coordinates")
    if kind == "LineString" and points:
        # A line of one point breaks the specification, but is common; it has no length and is left out later.
        return shapely.linestrings([point[:2] for point in points * (1 + (len(points) == 1))])
    if kind in ("MultiLineString", "MultiPolygon") and points:
        # Clipping leaves parts that are empty, or lines of one point.
        parts = [_shape({"type": kind.removeprefix("Multi"), "coordinates": part}) for part in points if part != []]
        return getattr(shapely, kind)(parts)
    if kind == "GeometryCollection":
        # Later steps take a shape apart only once, so a collection must hold single parts.
        members = map(_shape, geometry["geometries"])
        return shapely.GeometryCollection([part for member in members for part in shapely.get_parts(member)])
    return shapely.force_2d(shapely.geometry.shape(geometry | {"coordinates": _flat(points)} if points else geometry))


def _flat(coordinates: list[Any]) -> list[Any]:
    """Positions without their heights and measures, which only some of them may have."""
    if coordinates and isinstance(coordinates[0], list):
        return [_flat(part) for part in coordinates]
    return coordinates[:2]


def _record(properties: dict[str, Any]) -> dict[str, str]:
    return {
        key.strip() or "column": json.dumps(value, ensure_ascii=False)
        if type(value) in (list, dict)
        else as_text(value)
        for key, value in properties.items()
    }


def _crs(data: dict[str, Any]) -> str:
    try:
        stated = data["crs"]["properties"]
        name = str(stated["name"] if "name" in stated else stated["code"])
    except (LookupError, TypeError):
        return WGS84
    return WGS84 if name.endswith(("CRS84", ":4326")) else name


def check_coordinates(sheet: Sheet) -> None:
    import shapely

    points, rows = shapely.get_coordinates(sheet.shapes, return_index=True)
    for row in rows[~(np.abs(points) <= HUGE).all(axis=1)][:1]:
        raise InputError(
            tr("{file}, feature {number}: a coordinate is no number.", file=sheet.source, number=sheet.rows[row])
        )
