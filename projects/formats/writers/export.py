"""Writing a network, with any results, in the format that the target's name implies."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from analysis.errors import InputError
from analysis.hazard.model import DamageModel
from analysis.progress import Progress
from analysis.result import Result
from analysis.safety import Source, safeties
from analysis.text import mark, tr
from projects.formats.headings import RESULT_PREFIX
from projects.formats.writers.columns import Tables, sheet, tables_of, well_known_text
from projects.formats.writers.gis import write_geojson, write_geopackage
from projects.formats.writers.gmns import gmns_sheets
from projects.formats.writers.graphml import write_graphml
from projects.layout import with_layout
from projects.model import Project
from projects.records import Point
from projects.reports.sheets import CELL_CHARACTERS, Sheet, write_folder, write_workbook
from projects.reports.tables import contents_sheet, result_sheets
from projects.store import save

# By name, which for a file is also its extension.
FORMATS = {
    "gpkg": mark("GeoPackage, for QGIS"),
    "geojson": mark("GeoJSON"),
    "xlsx": mark("Excel workbook"),
    "tables": mark("Folder of CSV tables"),
    "graphml": mark("GraphML"),
    "gmns": mark("GMNS folder"),
    "qroad": mark("QuakeRoad project"),
}
FOLDERS = ("tables", "gmns")
_NEED_POSITIONS = ("gpkg", "geojson", "gmns")


def format_of(target: Path) -> str:
    extension = target.suffix.lower().lstrip(".")
    if extension in FORMATS and (extension in FOLDERS or not target.is_dir()):
        return extension
    if target.is_dir() or not extension[:1].isalpha():
        return "tables"
    if extension == "json":
        return "geojson"
    raise InputError(
        tr(
            "{file} is not a kind of file that can be exported. Give a folder for CSV tables, or a name that ends in"
            " .gpkg, .geojson, .xlsx, .graphml, .gmns, .qroad, .png, .svg or .pdf.",
            file=target,
        )
    )


def export(
    project: Project,
    target: Path,
    results: Mapping[str, Result] | None = None,
    format: str = "",
    progress: Progress | None = None,
) -> list[str]:
    """Write the network so that importing it gives the same one. Returns notes on what the format cannot hold."""
    format, results, progress = format or format_of(target), results or {}, progress or Progress()
    if format == "qroad":
        save(project, target)
        return [tr("A project file holds no results.")] * bool(results)
    project, notes = _with_hazard_as_safeties(project)
    if format in _NEED_POSITIONS and (placed := with_layout(project)) is not project:
        project = placed
        notes.append(tr("Nodes with no coordinates were given schematic positions."))
    if format in _NEED_POSITIONS and not project.crs:
        notes.append(tr("The project has no coordinate system, so a GIS cannot place it on the Earth."))
    tables = tables_of(project, results)
    progress(0.2)
    by_study = {study: result_sheets(result, f"{RESULT_PREFIX}{study}_") for study, result in results.items()}
    more = [each for sheets in by_study.values() for each in sheets]
    writing = progress.part(0.2, 1)
    if format == "gpkg":
        write_geopackage(tables, more, target, writing)
    elif format == "geojson":
        write_geojson(tables, target, writing)
    elif format == "graphml":
        write_graphml(tables, target, writing)
        if project.demand or project.depots or project.scenarios:
            notes.append(tr("GraphML holds only nodes and links, so trips, depots and damage were left out."))
    elif format == "gmns":
        write_folder([*gmns_sheets(tables), *more], target, writing)
    elif format == "xlsx":
        courses = list(map(_fitting_a_cell, tables.courses))
        if courses != tables.courses:
            notes.append(tr("Some curves were thinned to fit a workbook's cell. Their lengths are unchanged."))
        contents = [contents_sheet(f"{RESULT_PREFIX}contents", by_study)] * bool(results)
        write_workbook([*contents, *_plain_sheets(replace(tables, courses=courses)), *more], target, writing)
    else:
        write_folder([*_plain_sheets(tables), *more], target, writing)
    return notes


def _with_hazard_as_safeties(project: Project) -> tuple[Project, list[str]]:
    """Other formats have no place for zones, shaking or bridges, so links take along the safety that these gave."""
    hazard = project.hazard
    if not (hazard.zones or hazard.shaking or hazard.bridges or hazard.model != DamageModel()):
        return project, []
    found = safeties(project.network())
    fixed = [
        replace(project.links.rows[link], safety=float(found.values[link]))
        for link in np.flatnonzero(found.sources == Source.HAZARD)
    ]
    note = tr(
        "Only a .qroad file holds the hazard. The safety it gives was written as the own safety of {count:,} links.",
        count=len(fixed),
    )
    return replace(project, links=project.links.updated(fixed)), [note]


def _plain_sheets(tables: Tables) -> list[Sheet]:
    curves = [well_known_text(points) if len(points) > 2 else "" for points in tables.courses]
    links = tables.links | ({"geometry": curves} if any(curves) else {})
    return [sheet("links", links), sheet("nodes", tables.nodes), *tables.other_sheets()]


def _fitting_a_cell(points: Sequence[Point]) -> tuple[Point, ...]:
    while len(points) > 100 and (length := len(well_known_text(points))) > CELL_CHARACTERS:
        points = (*points[: -1 : math.ceil(length / CELL_CHARACTERS)], points[-1])
    return tuple(points)
