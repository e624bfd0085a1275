"""Which reader a file or folder needs."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from analysis.errors import InputError
from analysis.text import listing, tr
from projects.formats import delimited, geojson, limits, workbook
from projects.formats.headings import RESULT_PREFIX, plain, table_kind
from projects.formats.reading import Reading, Sheet
from projects.formats.tables import read_tables, sort_sheets
from projects.formats.tntp import read_tntp
from projects.model import Project

GIS = (".shp", ".gpkg", ".fgb")
OSM = (".osm", ".pbf", ".gz", ".bz2")
TABLES = (*delimited.SUFFIXES, *workbook.SUFFIXES)
SHAPES = (*GIS, *geojson.SUFFIXES)
SUFFIXES = (*TABLES, *SHAPES, *OSM, ".zip", ".graphml", ".tntp", ".xml")


def read_network(path: Path, reading: Reading) -> Project:
    suffix = path.suffix.lower()
    if path.is_dir():
        return _read_folder(path, reading)
    limits.check_file(path)
    if is_shakemap(path):
        raise InputError(
            tr("{file} is a ShakeMap, not a network. Add it to a network as its hazard (--hazard).", file=path)
        )
    if suffix == ".zip":
        with unpacked(path, reading) as folder:
            return _read_folder(folder, reading)
    if path.name.lower().endswith((".graphml.gz", ".graphml.bz2")):
        with unpacked(path, reading) as folder:
            return read_network(folder / path.stem, reading)
    if suffix == ".tntp" or path.name.lower().endswith("_net.txt"):
        return read_tntp(path, reading)
    if suffix == ".graphml" or (suffix == ".xml" and b"<graphml" in top_of(path)):
        from projects.formats.graphml import read_graphml

        return read_graphml(path, reading)
    if suffix in OSM or (suffix == ".xml" and b"<osm" in top_of(path)):
        from projects.formats.osm import read_osm

        return read_osm(path, reading)
    if suffix in delimited.SUFFIXES and table_kind(path.stem) in ("links", "nodes"):
        files = _named_tables(sorted(path.parent.iterdir()))
        if table_kind(path.stem) == "links":
            files = [file for file in files if file == path or table_kind(file.stem) != "links"]
        if others := [file.name for file in files if file != path]:
            reading.note(
                tr("The tables beside {file} were read with it: {names}.", file=path.name, names=listing(others))
            )
        return _from_files(files, path.parent, reading)
    return _from_files([path], path.parent, reading)


def top_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4000).replace(b"\0", b"")


def is_shakemap(path: Path) -> bool:
    """A grid, plain or alone in a zip, as the USGS also gives it out."""
    if path.suffix.lower() != ".zip":
        return path.suffix.lower() == ".xml" and b"shakemap_grid" in top_of(path)
    limits.check_file(path)
    limits.check_archive(path)
    with limits.refusing(path, "zip", *limits.UNPACKING_ERRORS), zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if not name.endswith("/") and "__MACOSX" not in name]
        if len(names) != 1 or not names[0].lower().endswith(".xml"):
            return False
        with archive.open(names[0]) as file:
            return b"shakemap_grid" in file.read(4000).replace(b"\0", b"")


def _named_tables(files: list[Path]) -> list[Path]:
    return [file for file in files if file.suffix.lower() in TABLES and table_kind(file.stem)]


def _files_in(folder: Path) -> list[Path]:
    """Its files; or, as in many archives, those of the one folder that it holds."""
    for _ in range(limits.NESTING):
        entries = sorted(e for e in islice(folder.iterdir(), limits.PACKED_FILES) if not e.name.startswith((".", "~$")))
        inner = [entry for entry in entries if entry.is_dir()]
        files = [
            e for e in entries if e.suffix.lower() in SUFFIXES and e.is_file() and not e.name.startswith(RESULT_PREFIX)
        ]
        if len(inner) != 1 or any(file.suffix.lower() not in (".txt", ".xml") for file in files):
            return files
        folder = inner[0]
    return []


def _read_folder(folder: Path, reading: Reading) -> Project:
    files = _files_in(folder)
    named = _named_tables(files)
    if any(table_kind(file.stem) == "links" for file in named):
        return _from_files(named, named[0].parent, reading)
    whole = [f for f in files if f.suffix.lower() in (*OSM, ".graphml") or f.name.lower().endswith("_net.tntp")]
    if len(whole) == 1:
        return read_network(whole[0], reading)
    usable = [f for f in files if f.suffix.lower() in SHAPES] or [f for f in files if f.suffix.lower() in TABLES]
    if whole or not usable:
        raise InputError(tr("{folder} holds no links.csv, nor just one other network.", folder=folder))
    return _from_files(usable, folder, reading)


def _from_files(files: list[Path], folder: Path, reading: Reading) -> Project:
    sheets = [sheet for file in files for sheet in read_sheets(file, reading)]
    reading.progress(0.3)
    if any(sheet.shapes is not None for sheet in sheets):
        from projects.formats.gis import read_layers

        return read_layers(sheets, reading)
    tables = sort_sheets(sheets, reading)
    if "links" not in tables:
        raise InputError(tr("{file} holds no table of links.", file=files[0] if len(files) == 1 else folder))
    links = tables["links"]
    headings = set(map(plain, links.headings))
    if {"linkid", "fromnodeid", "tonodeid"} <= headings and "nodes" in tables and links.name.lower() == "link":
        from projects.formats.gmns import read_gmns

        return read_gmns(tables, folder, reading)
    if {"geometry", "wkt"} & headings:
        from projects.formats.gis import read_unnamed_lines

        if project := read_unnamed_lines(links, reading):
            return project
    return read_tables(tables, reading)


def read_sheets(path: Path, reading: Reading) -> list[Sheet]:
    """Every table or layer in a file."""
    suffix = path.suffix.lower()
    if suffix == ".zip":
        limits.check_file(path)
        with unpacked(path, reading) as folder:
            files = _files_in(folder)
            files = [f for f in files if f.suffix.lower() in SHAPES] or [f for f in files if f.suffix.lower() in TABLES]
            sheets = [sheet for file in files for sheet in read_sheets(file, reading)]
            return [replace(sheet, source=sheet.source.replace(str(folder), str(path))) for sheet in sheets]
    if suffix in delimited.SUFFIXES:
        sheets = [delimited.read_delimited(path, reading)]
    elif suffix in workbook.SUFFIXES:
        sheets = workbook.read_workbook(path, reading)
    elif suffix in geojson.SUFFIXES:
        sheets = geojson.read_geojson(path, reading)
    elif suffix in GIS:
        from projects.formats.ogr import read_ogr

        sheets = read_ogr(path, reading)
    elif suffix in (".xls", ".ods"):
        raise InputError(tr("{file} is a kind of workbook that cannot be read. Save it as .xlsx.", file=path))
    else:
        kinds = ", ".join(SUFFIXES)
        raise InputError(
            tr("{file} cannot be read here. The kinds of file known are .qroad, {kinds}.", file=path, kinds=kinds)
        )
    return [without_results(sheet) for sheet in sheets if not sheet.name.startswith(RESULT_PREFIX)]


def without_results(sheet: Sheet) -> Sheet:
    return sheet.without(*(heading.casefold() for heading in sheet.headings if heading.startswith(RESULT_PREFIX)))


@contextmanager
def unpacked(path: Path, reading: Reading) -> Iterator[Path]:
    """A folder with the archive's files. Messages name the archive in its place."""
    with TemporaryDirectory(prefix="quakeroad-") as folder:
        if path.suffix.lower() == ".zip":
            limits.unzip(path, Path(folder), reading.progress)
        else:
            limits.decompress(path, Path(folder, path.stem), reading.progress)
        try:
            yield Path(folder)
        except InputError as error:
            raise InputError(str(error).replace(folder, str(path))) from None
        for notes in (reading.notes, reading.warnings):
            notes[:] = [note.replace(folder, str(path)) for note in notes]
