"""The geometry of a table's rows, whether a GIS gave it, a WKT column or a pair of coordinates."""

import numpy as np

from analysis.arrays import Array, Floats
from analysis.text import tr
from projects.formats import limits
from projects.formats.plane import WGS84, in_degree_range, looks_like_degrees, on_earth
from projects.formats.reading import Reading
from projects.formats.table import Table, any_number
from projects.roads import HUGE


def shapes_of(table: Table) -> Array | None:
    """By row, a geometry or None; None altogether if the table has no shapes."""
    if table.sheet.shapes is not None:
        return table.sheet.shapes
    texts = table.texts("geometry")
    if not any(texts):
        return None
    import shapely

    # Only collections can nest without end.
    limits.check_nesting(max(text.upper().count("COLLECTION") for text in texts), table.sheet.source)
    cells = np.array([text.rpartition(";")[2] or None for text in texts], object)
    with np.errstate(all="ignore"), limits.refusing(table.sheet.source, "WKT", NotImplementedError):
        shapes = shapely.from_wkt(cells, on_invalid="ignore")
    points, row = shapely.get_coordinates(shapes, return_index=True)
    bad = shapely.is_missing(shapes) & np.array(list(map(bool, texts)))
    bad[row[~(np.abs(points) <= HUGE).all(axis=1)]] = True
    if bad.any():
        raise table.error(int(bad.argmax()), "geometry", tr("it must be WKT, such as LINESTRING (0 0, 1 1)"))
    return shapes


def points_of(table: Table) -> tuple[Floats, str]:
    """By row, its position or NaN; and the coordinate system, if the table shows it."""
    if table.sheet.shapes is None:
        for names, crs, bounds in (
            (("x", "y"), table.sheet.crs, (HUGE, HUGE)),
            (("longitude", "latitude"), WGS84, (360, 90)),
        ):
            if any(any(table.texts(name)) for name in names):
                table.require(*names)
                columns = [table.values(n, any_number(n, -b, b), 1.0) for n, b in zip(names, bounds, strict=True)]
                points = np.array(columns, float).T
                for row, axis in np.argwhere(np.isnan(points) & ~np.isnan(points[:, ::-1]))[:1].tolist():
                    raise table.error(row, names[axis], tr("a position needs both coordinates"))
                return points, crs
    points = np.full((len(table), 2), np.nan)
    if (shapes := shapes_of(table)) is not None:
        import shapely

        found, rows = shapely.get_coordinates(shapely.centroid(shapes), return_index=True)
        points[rows] = found
    return points, table.sheet.crs


def position_fields_unused(table: Table) -> list[str]:
    """Longitude and latitude beside x and y are just more columns."""
    return ["longitude", "latitude"] if table.sheet.shapes is not None or any(table.texts("x")) else []


def system_of(points: Floats, stated: str, source: str, reading: Reading) -> str:
    """The system that the file states, or the user's, or degrees if the numbers look like them."""
    crs = on_earth(stated)
    if not np.isfinite(points).any():
        return crs
    # GeoJSON is in degrees by definition, yet is often saved with other coordinates.
    if crs and (crs != WGS84 or in_degree_range(points)):
        return crs
    if chosen := reading.consult("crs").crs:
        return on_earth(chosen)
    if not crs and stated != "none" and looks_like_degrees(points):
        note = tr(
            "The coordinates in {file} were taken as longitude and latitude. If they are not, choose the coordinate"
            " system (--crs), or none.",
            file=source,
        )
        reading.warn(note)
        return WGS84
    return crs
