"""The settings of the estimate."""

import math
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from analysis.estimate.lattice import PAPER_LENGTH, PAPER_SAFETY, SHAPE_LABELS
from analysis.parameters import About
from analysis.settings import Settings, Trials
from analysis.text import mark

DEFAULT_PLACES = 60

DENSITY = About(mark("Road density"), mark("Kilometres of road on each km² of land."), mark("km/km²"))
COLUMNS = About(mark("Columns"), mark("The width in cells: one less than the roads side by side."))
SHAPE = About(
    mark("Shape"),
    mark("The shape of the cells between roads. Tall ones are long in the direction of travel."),
    choices=SHAPE_LABELS,
)
FORM = About(
    mark("Formula"),
    mark("The paper's form is simpler, but less accurate."),
    choices={"percolation": mark("Percolation"), "paper": mark("Paper's")},
)

_MEASURED = mark("measured")


class EstimateSettings(Settings):
    roads: Annotated[
        Literal["auto", "network", "lattice"],
        About(
            mark("Roads"),
            mark("What to simulate. Automatic takes a lattice if you give a density, columns or shape."),
            choices={"auto": mark("Automatic"), "network": mark("This project's"), "lattice": mark("A lattice")},
        ),
    ] = "auto"
    density: Annotated[float | None, Field(ge=0.001, le=1000), replace(DENSITY, blank=_MEASURED)] = None
    columns: Annotated[int | None, Field(ge=1, le=100), replace(COLUMNS, blank=_MEASURED)] = None
    shape: Annotated[
        Literal["auto", "square", "tall", "wide", "triangle-a", "triangle-b"],
        replace(SHAPE, choices={"auto": mark("Measured"), **SHAPE_LABELS}),
    ] = "auto"
    safety_per_km: Annotated[
        float | None,
        Field(gt=0, lt=1),
        About(
            mark("Safety per km"),
            mark("The probability that a km of road stays passable. The estimate takes all roads alike."),
            blank=str(PAPER_SAFETY),
        ),
    ] = None
    form: Annotated[Literal["percolation", "paper"], FORM] = "percolation"
    distance: Annotated[
        float | None,
        Field(ge=0, le=100_000),
        About(
            mark("Distance"),
            mark("Also give the estimate for two places this far apart in a straight line."),
            mark("km"),
            mark("none"),
            advanced=True,
        ),
    ] = None
    origin: Annotated[
        str,
        About(
            mark("Origin"),
            mark("The node from which alpha and beta are fitted; at first, the one with most people."),
            blank=mark("largest"),
            refers="node",
        ),
    ] = ""
    places: Annotated[
        tuple[str, ...],
        About(
            mark("Places"),
            mark("The nodes between which corridors are measured."),
            blank=mark("up to 60"),
            refers="node",
            advanced=True,
        ),
    ] = ()
    length: Annotated[
        int,
        Field(ge=1, le=1000),
        About(mark("Length of the lattice"), mark("How many cells long it is."), mark("cells"), advanced=True),
    ] = PAPER_LENGTH
    trials: Trials = 20_000

    @property
    def describes_lattice(self) -> bool:
        return self.density is not None or self.columns is not None or self.shape != "auto"

    @property
    def lattice(self) -> tuple[float, int, str]:
        """Density, columns and shape; those of the paper's example where none is given."""
        return self.density or 1.0, self.columns or 3, "square" if self.shape == "auto" else self.shape

    @property
    def per_km(self) -> float:
        return math.exp(-self.damage_rate) if self.damage_rate is not None else self.safety_per_km or PAPER_SAFETY
