"""A lattice as a project, to draw on or to study."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from analysis.estimate.lattice import PAPER_LENGTH, PAPER_SAFETY, SHAPE_LABELS, Shape, lattice
from analysis.estimate.settings import COLUMNS, DENSITY, SHAPE
from analysis.parameters import About
from analysis.safety import SafetyRule
from analysis.text import mark, tr
from projects.model import Project
from projects.records import Items
from projects.roads import Link, Node


@dataclass(frozen=True)
class LatticeSize:
    shape: Annotated[Shape, SHAPE] = "square"
    density: Annotated[float, Field(ge=0.001, le=1000), DENSITY] = 1.0
    columns: Annotated[int, Field(ge=1, le=100), COLUMNS] = 3
    length: Annotated[
        int, Field(ge=1, le=1000), About(mark("Length"), mark("How many cells long it is."), mark("cells"))
    ] = PAPER_LENGTH


def lattice_project(size: LatticeSize) -> Project:
    """Nodes are numbered from 1 at the top left corner, row by row. Links take their lengths from the drawing."""
    grid = lattice(size.shape, size.density, size.columns, size.length)
    ends = zip(grid.start.tolist(), grid.end.tolist(), strict=True)
    return Project(
        name=tr("Lattice of {length} by {columns} cells", length=size.length, columns=size.columns),
        description=tr(
            "{shape}, sized to {density:g} km of road on each km².",
            shape=tr(SHAPE_LABELS[size.shape]),
            density=size.density,
        ),
        safety_rule=SafetyRule("per_km", PAPER_SAFETY),
        nodes=Items(Node(str(number), x=x, y=y) for number, (x, y) in enumerate(grid.xy.tolist(), 1)),
        links=Items(Link(str(number), str(start + 1), str(end + 1)) for number, (start, end) in enumerate(ends, 1)),
    )
