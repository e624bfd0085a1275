"""GeoPackage and GeoJSON, for QGIS and its like."""

import json
import warnings
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from analysis.arrays import Array
from analysis.errors import InputError
from analysis.progress import Progress
from analysis.text import tr
from projects.files import replacing
from projects.formats.writers.columns import Columns, Tables, kind_of, rows_of, without
from projects.reports.sheets import Sheet

_DTYPES = {"flag": bool, "whole": np.int64, "number": np.float64}
_FEATURES_BETWEEN_CHECKS = 2000
_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def write_geopackage(tables: Tables, more: Sequence[Sheet], path: Path, progress: Progress) -> None:
    """Layers of links and nodes in the project's own coordinate system, and the other tables without geometry."""
    import pyogrio.errors
    import shapely

    counts = list(map(len, tables.courses))
    corners = np.array(list(chain.from_iterable(tables.courses)), float).reshape(-1, 2)
    lines = (
        shapely.linestrings(corners, indices=np.repeat(range(len(counts)), counts)) if counts else np.empty(0, object)
    )
    points = shapely.points(np.array([tables.nodes["x"], tables.nodes["y"]], float).T)
    layers: list[tuple[str, Columns, str | None, Array | None]] = [
        ("links", tables.links, "LineString", shapely.to_wkb(lines)),
        ("nodes", without(tables.nodes, "x", "y"), "Point", shapely.to_wkb(points)),
    ]
    for sheet in filter(len, (*tables.other_sheets(), *more)):
        layers.append((sheet.name, dict(zip(sheet.header, map(list, sheet.columns), strict=True)), None, None))
    with replacing(path) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        draft.touch()  # so that a folder that cannot be written is reported as it is for other formats
        draft.unlink()
        try:
            for number, (name, columns, kind, shapes) in enumerate(layers):
                progress(number / len(layers))
                _write_layer(draft, name, columns, kind, shapes, tables.facts["crs"] if kind else "")
        except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
            raise InputError(tr("{file} could not be written: {why}.", file=path, why=error)) from error


def write_geojson(tables: Tables, path: Path, progress: Progress) -> None:
    """One collection of links and nodes, a feature a line. The other tables are foreign members (RFC 7946, 6.1)."""
    tables = tables.in_degrees()
    others = {"demand": tables.demand, "depots": tables.depots, "damage": tables.damage}
    members = {"project": tables.facts} | {name: rows for name, c in others.items() if (rows := list(rows_of(c)))}
    total = len(tables.courses) + len(tables.nodes["id"])
    with replacing(path) as draft, draft.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
        file.write('{"type": "FeatureCollection",\n"features": [')
        for number, feature in enumerate(_features(tables)):
            if number % _FEATURES_BETWEEN_CHECKS == 0:
                progress(number / total)
            file.write(("," if number else "") + "\n" + _encode(feature))
        file.write("\n]" + "".join(f",\n{_encode(name)}: {_encode(value)}" for name, value in members.items()) + "}\n")


def _features(tables: Tables) -> Iterator[dict[str, Any]]:
    for row, points in zip(rows_of(tables.links), tables.courses, strict=True):
        yield {"type": "Feature", "properties": row, "geometry": {"type": "LineString", "coordinates": points}}
    for row in rows_of(tables.nodes):
        point = row.pop("x"), row.pop("y")
        yield {"type": "Feature", "properties": row, "geometry": {"type": "Point", "coordinates": point}}


def _write_layer(path: Path, name: str, columns: Columns, kind: str | None, shapes: Array | None, crs: str) -> None:
    from pyogrio.raw import write

    write(
        str(path),
        shapes,
        [_field(values) for values in columns.values()],
        list(columns),
        field_mask=[np.array([value is None for value in values], bool) for values in columns.values()],
        layer=name,
        driver="GPKG",
        geometry_type=kind,
        crs=crs or None,
        dataset_options={"VERSION": "1.2"},  # older QGIS warns about anything newer
    )


def _field(values: list[Any]) -> Array:
    kind = kind_of(values)
    if kind == "text":
        return np.array([str(value).encode("utf-8", "replace").decode() for value in values], object)
    return np.array([value or 0 for value in values], _DTYPES[kind])
