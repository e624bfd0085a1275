"""The probability that two places stay connected, from five numbers and no network."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.estimate.accuracy import Ground, error_band
from analysis.estimate.formula import Strips, alpha_and_beta, fitted, range_warnings
from analysis.estimate.lattice import CELL_KM, PAPER_LENGTH, PAPER_SAFETY
from analysis.estimate.line import Line
from analysis.text import tr


@dataclass(frozen=True)
class Calculator:
    density: float  # km of road for each km²
    columns: float
    shape: str
    safety_per_km: float = PAPER_SAFETY
    form: str = "percolation"
    ground: Ground = "lattices"  # on real roads a place is a junction, which is cut off less easily than a corner

    @property
    def line(self) -> Line:
        alpha, beta = alpha_and_beta(self._strip, self.safety_per_km, self.form)
        share = fitted()["junction_share"] if self.ground == "roads" else 1
        return Line(float(alpha[0]), float(beta[0]) * share, self.safety_per_km)

    @property
    def cell_km(self) -> tuple[float, float]:
        """A cell's sides, along and across."""
        along, across = CELL_KM[self.shape]
        return along / self.density, across / self.density

    def probability(self, km: Floats) -> tuple[Floats, Floats, Floats]:
        """By straight-line distance: the estimate, and the low and high ends of its error band."""
        estimate = np.where(km > 0, self.line.at(km), 1.0)
        low, high = error_band(estimate, self.form, self.ground)
        return estimate, np.where(km > 0, low, 1.0), high

    def warnings(self, km: float | None = None) -> list[str]:
        warnings, (along, across) = range_warnings(self._strip, self.safety_per_km), self.cell_km
        nearest, farthest = min(along, across), float(np.hypot(along * PAPER_LENGTH, across * self.columns))
        if km and not nearest <= km <= farthest:
            warnings.append(
                tr(
                    "At this density the formula was fitted on distances from {low:.3g} to {high:,.0f} km."
                    " At {km:g} km its error is not known.",
                    low=nearest,
                    high=farthest,
                    km=km,
                )
            )
        return warnings

    @property
    def _strip(self) -> Strips:
        return Strips.of(self.density, self.columns, self.shape)
