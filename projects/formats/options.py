"""The choices that an import offers. Each one is a flag, a keyword of `load` and a field of the import dialog."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from analysis.parameters import About
from analysis.text import mark
from projects.model import Project

File = str | PathLike[str] | None

# The files that can be laid over a network, in the order in which they are applied.
LAYERS = {
    "facilities": About(mark("Facilities"), mark("Hospitals and the like: points, polygons or a table.")),
    "population": About(mark("Population"), mark("People: points, polygons or a table.")),
    "hazard": About(mark("Hazard"), mark("A ShakeMap grid.xml, or polygons with an intensity or closures per km.")),
    "bridges": About(mark("Bridges"), mark("Points, lines or a table of bridges, with their Hazus classes.")),
    "outlines": About(mark("Outlines"), mark("Coasts or boundaries, drawn behind the network.")),
    "demand": About(mark("Trips"), mark("An OD table, as a list or a matrix.")),
}

LOCATIONS = About(mark("Locations"), mark("Points or polygons that place the rows of a table with no coordinates."))

_FROM_FILE = mark("from the file")


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    length_unit: Annotated[
        Literal["km", "m", "mi", "ft"] | None,
        About(mark("Length unit"), mark("The unit of the lengths in the file."), blank=_FROM_FILE),
    ] = None
    time_unit: Annotated[
        Literal["min", "h", "s"] | None,
        About(mark("Time unit"), mark("The unit of the travel times in the file."), blank=_FROM_FILE),
    ] = None
    crs: Annotated[
        str,
        About(
            mark("Coordinate system"),
            mark("For files that name none, such as EPSG:6675; none for a plain drawing."),
            blank=_FROM_FILE,
        ),
    ] = ""
    encoding: Annotated[
        str, About(mark("Text encoding"), mark("How text is stored, such as cp932 or cp1252."), blank=_FROM_FILE)
    ] = ""
    decimal: Annotated[
        Literal["point", "comma"] | None,
        About(mark("Decimal mark"), mark("Whether one and a half is 1.5 or 1,5."), blank=_FROM_FILE),
    ] = None
    layer: Annotated[
        str, About(mark("Layer"), mark("The layer or sheet to read, in a file with several."), blank=_FROM_FILE)
    ] = ""
    join_within: Annotated[
        float,
        Field(ge=0, le=1000),
        About(mark("Join within"), mark("A line that ends this near another is joined to it."), mark("m")),
    ] = 1.0
    join_crossings: Annotated[
        bool,
        About(mark("Join at crossings"), mark("Also join lines that merely cross, except bridges and tunnels.")),
    ] = False
    road_classes: Annotated[
        tuple[str, ...],
        About(
            mark("Road classes"),
            mark("The OpenStreetMap highway values to keep; each includes its slip roads."),
            blank=mark("motorway to residential"),
        ),
    ] = ()
    largest_part: Annotated[
        bool, About(mark("Largest part only"), mark("Leave out the roads that are not joined to the main network."))
    ] = False
    leave_out_beyond: Annotated[
        float | None,
        Field(gt=0),
        About(
            mark("Leave out beyond"),
            mark("People and facilities further than this from any road are left out."),
            mark("km"),
            mark("keep all"),
        ),
    ] = None

    # The heading to use for a field, by "table.field" or just "field". An empty heading leaves the field unread.
    columns: Mapping[str, str] = field(default_factory=dict)

    facilities: File = None
    population: File = None
    hazard: File = None
    bridges: File = None
    outlines: File = None
    demand: File = None
    locations: File = None  # points or polygons that place the rows of a table with no coordinates


class Loaded(NamedTuple):
    project: Project
    notes: tuple[str, ...] = ()  # what was joined, dropped or assumed
