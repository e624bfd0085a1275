"""Alpha and beta from density, columns and shape, in the paper's form and in one with terms from percolation.

Only the expected closures on a cell's side matter, so any safety per km is the paper's at another density. The
coefficients come from scripts/fit_estimate.py.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, Literal

import numpy as np

from analysis.arrays import Array, Floats
from analysis.estimate.lattice import CELL_KM, PAPER_SAFETY, SHAPES, has_diagonals
from analysis.text import tr

Form = Literal["percolation", "paper"]
FORMS: tuple[Form, ...] = ("percolation", "paper")

# What the coefficients are fitted on, at the paper's safety
DENSITIES = (0.3, 6.0)
COLUMNS = (1, 10)

PAPER_RATE = -math.log(PAPER_SAFETY)  # closures per km


@dataclass(frozen=True, eq=False)
class Strips:
    """Stretches of lattice, one for each entry. Columns need not be whole."""

    density: Floats
    columns: Floats
    shape: Array  # positions in SHAPES

    @classmethod
    def of(cls, density: Any, columns: Any, shape: str) -> "Strips":
        density, columns = np.broadcast_arrays(*np.atleast_1d(np.asarray(density, float), np.asarray(columns, float)))
        return cls(density, columns, np.full(len(density), SHAPES.index(shape)))

    def paper_density(self, safety_per_km: float) -> Floats:
        """The density that fares at the paper's safety as this one does at `safety_per_km`."""
        return self.density * (PAPER_RATE / -math.log(safety_per_km))

    def within_fit(self, safety_per_km: float) -> Array:
        density, slack = self.paper_density(safety_per_km), 1 + 1e-6
        return (
            (density * slack >= DENSITIES[0])
            & (density <= DENSITIES[1] * slack)
            & (self.columns * slack >= COLUMNS[0])
            & (self.columns <= COLUMNS[1] * slack)
        )


@cache
def fitted() -> Mapping[str, Any]:
    """The coefficients of each form, and the lattices that gave them."""
    return json.loads(files("resources").joinpath("estimate.json").read_text("utf-8"))  # type: ignore[no-any-return]


def alpha_and_beta(
    strips: Strips, safety_per_km: float, form: str, fit: Mapping[str, Any] | None = None
) -> tuple[Floats, Floats]:
    """The line's slope, and its intercept in km. Beyond the fitted range, the nearest fitted lattice stands in.

    The exception is a dense lattice in the percolation form, whose leading terms become exact as closures grow rare.
    """
    coefficients = (fit or fitted())[form]
    density = np.maximum(strips.paper_density(safety_per_km), DENSITIES[0])
    columns = np.clip(strips.columns, *COLUMNS)
    if form == "paper":
        strips = Strips(np.minimum(density, DENSITIES[1]), columns, strips.shape)
        alpha, beta = (paper_form(strips, np.array(coefficients[name])) for name in ("alpha", "beta"))
    else:
        strips = Strips(density, columns, strips.shape)
        alpha, beta = (
            percolation_form(strips, name, np.array([coefficients[name][shape] for shape in SHAPES])[strips.shape])
            for name in ("alpha", "beta")
        )
    return alpha, beta * (PAPER_RATE / -math.log(safety_per_km))


def paper_form(strips: Strips, coefficients: Floats) -> Floats:
    """The sum of a term for density, one for columns and a constant for each shape, bent so as to stay above 0."""
    scale, by_density, density_power, by_columns, columns_power = coefficients[:5]
    total = by_density * _rescaled(strips.density, density_power) + coefficients[5:][strips.shape]
    total += by_columns * _rescaled(strips.columns, columns_power)
    return scale * np.logaddexp(0, total)  # type: ignore[no-any-return]


def _rescaled(values: Floats, power: float) -> Floats:
    """Box and Cox's transform: the logarithm as the power nears 0, the value itself at 1."""
    return np.expm1(power * np.log(values)) / power  # type: ignore[no-any-return]


def percolation_form(strips: Strips, name: str, coefficients: Floats) -> Floats:
    """The likeliest way to be cut off, times a fitted correction for all the others."""
    leading, terms = percolation_terms(strips, name)
    return leading * np.exp((terms * coefficients).sum(axis=1))  # type: ignore[no-any-return]


def percolation_terms(strips: Strips, name: str) -> tuple[Floats, Floats]:
    """The leading term, and [strip, term] for the logarithm of its correction."""
    along, across = np.array([CELL_KM[shape] for shape in SHAPES])[strips.shape].T / strips.density
    diagonals = np.array([has_diagonals(shape) for shape in SHAPES])[strips.shape]
    fails_along, fails_across = -np.expm1(-PAPER_RATE * along), -np.expm1(-PAPER_RATE * across)
    fails_diagonal = np.where(diagonals, -np.expm1(-PAPER_RATE * np.hypot(along, across)), 1.0)
    columns = strips.columns
    if name == "alpha":  # every road across one row of cells fails
        leading = fails_along ** (columns + 1) * fails_diagonal**columns / (PAPER_RATE * along)
        widths = [np.ones_like(columns), 1 / columns, columns / COLUMNS[1]]
    else:  # every road from the corner fails
        leading = fails_along * fails_across * fails_diagonal / PAPER_RATE
        widths = [np.ones_like(columns), 1 / columns, 1 / columns**2]
    return leading, np.column_stack([width * fails_along**power for width in widths for power in range(4)])


def range_warnings(strip: Strips, safety_per_km: float) -> list[str]:
    """For a single strip."""
    scale, warnings = -math.log(safety_per_km) / PAPER_RATE, []
    if not Strips(strip.density, np.ones(1), strip.shape).within_fit(safety_per_km)[0]:
        warnings.append(
            tr(
                "At this safety the formula was fitted on densities from {low:.3g} to {high:.3g} km per km²."
                " At {density:.3g} its error is not known.",
                low=DENSITIES[0] * scale,
                high=DENSITIES[1] * scale,
                density=strip.density[0],
            )
        )
    if not COLUMNS[0] <= strip.columns[0] <= COLUMNS[1]:
        warnings.append(
            tr(
                "The formula was fitted on {low} to {high} columns. At {columns:g} it uses the nearest of those,"
                " and its error is not known.",
                low=COLUMNS[0],
                high=COLUMNS[1],
                columns=strip.columns[0],
            )
        )
    return warnings
