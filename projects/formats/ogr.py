"""Shapefile, GeoPackage and FlatGeobuf, through GDAL."""

import warnings
from pathlib import Path

from analysis.errors import InputError
from analysis.text import tr
from projects.formats import limits
from projects.formats.code_pages import encoding_of
from projects.formats.delimited import unnamed
from projects.formats.geojson import check_coordinates
from projects.formats.reading import Reading, Sheet, as_text

# GDAL goes by content, and some of its formats point at other files or at servers: only these three are let in.
_SIGNATURES = {".shp": b"\x00\x00\x27\x0a", ".gpkg": b"SQLite format 3\x00", ".fgb": b"fgb\x03fgb"}


def read_ogr(path: Path, reading: Reading) -> list[Sheet]:
    import pyogrio
    import shapely

    limits.check_file(path)
    suffix, sheets = path.suffix.lower(), []
    with path.open("rb") as file:
        if not file.read(16).startswith(_SIGNATURES[suffix]):
            raise InputError(tr("{file} is not a {kind} file.", file=path, kind=suffix))
    encoding = _shapefile_encoding(path, reading) if suffix == ".shp" else None
    # The libraries raise errors of many kinds on a damaged file.
    with warnings.catch_warnings(action="ignore"), limits.refusing(path, suffix, Exception):
        names = [name for name, _ in pyogrio.list_layers(path.resolve())]
        for name in names:
            reading.progress.check()
            source = f"{path} [{name}]" if len(names) > 1 else str(path)
            count = pyogrio.read_info(path.resolve(), layer=name, encoding=encoding)["features"]
            limits.check_rows(count, source)
            facts, rows, wkb, columns = pyogrio.raw.read(
                path.resolve(), layer=name, encoding=encoding, force_2d=True, datetime_as_string=True, return_fids=True
            )
            headings = [heading.strip() or unnamed(n) for n, heading in enumerate(facts["fields"])]
            cells = [list(map(as_text, column.tolist())) for column in columns]
            shapes = None if wkb is None else shapely.from_wkb(wkb, on_invalid="fix")
            sheet = Sheet(source, name, headings, cells, range(1, len(rows) + 1), shapes=shapes, crs=facts["crs"] or "")
            if shapes is not None:
                check_coordinates(sheet)
                if suffix == ".shp" and (lost := int(shapely.is_missing(shapes).sum())):
                    reading.note(tr("{file}: records with no readable shape: {count:,}.", file=source, count=lost))
            sheets.append(sheet)
    return sheets


def _shapefile_encoding(path: Path, reading: Reading) -> str | None:
    beside = {file.suffix.lower(): file for file in path.parent.iterdir() if file.stem == path.stem}
    if ".shx" not in beside:
        raise InputError(tr("{file} needs its .shx and .dbf files beside it.", file=path))
    if ".dbf" not in beside:
        reading.note(tr("{file} has no .dbf file beside it, so it has no attributes.", file=path))
        return None
    if (chosen := reading.consult("encoding").encoding) or ".cpg" in beside:
        return chosen or None
    with beside[".dbf"].open("rb") as file:
        raw = file.read(5_000_000)
    start = int.from_bytes(raw[8:10], "little")
    names = [raw[at : at + 11].partition(b"\0")[0] for at in range(32, start - 1, 32)]
    return encoding_of(b" ".join([*names, raw[start:].rpartition(b" ")[0]]), path, reading)
