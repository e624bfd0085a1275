"""The line log(R) = alpha x distance + beta, where R is the probability of reaching a node from an origin."""

import math
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats

LEAST_FITTED = 0.01  # below this, the logarithm of a sampled R is mostly noise


@dataclass(frozen=True)
class Line:
    """R = safety_per_km ^ (alpha x km + beta). Both are NaN where no line can be fitted."""

    alpha: float
    beta: float  # km
    safety_per_km: float

    def at(self, km: Floats) -> Floats:
        return self.safety_per_km ** np.maximum(self.alpha * km + self.beta, 0)  # type: ignore[no-any-return]


def fit_line(km: Floats, reach: Floats, safety_per_km: float) -> Line:
    """Least squares on the logarithms. Leave the origin itself out."""
    used = (reach >= LEAST_FITTED) & np.isfinite(km)
    if not 0 < safety_per_km < 1 or not used.any() or np.ptp(km[used]) <= 1e-9 * km[used].max():
        return Line(math.nan, math.nan, safety_per_km)
    x, y = km[used], np.log(reach[used]) / math.log(safety_per_km)
    alpha = float(((x - x.mean()) * y).sum() / ((x - x.mean()) ** 2).sum())
    return Line(alpha, float(y.mean() - alpha * x.mean()), safety_per_km)
