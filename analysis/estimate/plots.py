"""The estimate's charts."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Floats
from analysis.charts import Plot, Series
from analysis.connectivity.measures import CONNECTED
from analysis.estimate import measures
from analysis.estimate.calculator import Calculator
from analysis.estimate.formula import COLUMNS, DENSITIES, PAPER_RATE, Strips, alpha_and_beta
from analysis.estimate.lattice import PAPER_LENGTH, SHAPE_LABELS, SHAPES
from analysis.estimate.line import LEAST_FITTED, Line
from analysis.text import tr

_MOST_POINTS = 2500
_DRAWN_COLUMNS = (1, 2, 3, 5, 10)
_LEAST_ALPHA = 1e-4  # the simulations cannot tell a smaller one from 0


def distance_plot(km: Floats, reach: Floats, line: Line, formula: Line | None, origin: str, by_road: bool) -> Plot:
    """Far beyond the last node worth fitting there is nothing to see."""
    farthest = km[reach >= LEAST_FITTED].max(initial=0) * 1.5 or np.inf
    shown = _some(np.flatnonzero(np.isfinite(km) & (km <= farthest)))
    along = np.linspace(0, km[shown].max(initial=0), 101)
    series = [Series(tr("Simulated"), km[shown], reach[shown], "points")]
    if not np.isnan(line.alpha):
        series.append(Series(tr("Fitted line"), along, line.at(along)))
    if formula:
        series.append(Series(tr("Estimated"), along, formula.at(along), "dashes"))
    return Plot(
        "distance",
        tr("Probability of staying connected to {origin}", origin=origin),
        measures.ROUTE if by_road else measures.DISTANCE,
        CONNECTED,
        series,
        note=tr("Each point is a node. The line is straight in the logarithm of the probability."),
        page=tr("Distance"),
    )


def scatter_plot(simulated: Floats, estimate: Floats, route: Floats) -> Plot:
    shown = _some(np.arange(len(simulated)))
    return Plot(
        "scatter",
        tr("Estimate against simulation"),
        measures.SIMULATED,
        measures.ESTIMATE,
        [
            Series(tr("Estimated"), simulated[shown], estimate[shown], "points"),
            Series(tr("Shortest route alone"), simulated[shown], route[shown], "points"),
        ],
        diagonal=True,
        note=tr("Each point is a pair of places. Above the diagonal, the estimate is too hopeful."),
        page=tr("Scatter"),
    )


def alpha_plots(calculator: Calculator) -> list[Plot]:
    def curve(label: str, x: Floats, strips: Strips) -> Series:
        alpha, _ = alpha_and_beta(strips, calculator.safety_per_km, calculator.form)
        return Series(label, x[alpha >= _LEAST_ALPHA], alpha[alpha >= _LEAST_ALPHA])

    columns = np.linspace(*COLUMNS, 91)
    densities = np.geomspace(*DENSITIES, 60) * -np.log(calculator.safety_per_km) / PAPER_RATE
    by_columns = [curve(tr(SHAPE_LABELS[s]), columns, Strips.of(calculator.density, columns, s)) for s in SHAPES]
    by_density = [
        curve(tr("Columns: {count}", count=count), densities, Strips.of(densities, count, calculator.shape))
        for count in _DRAWN_COLUMNS
    ]
    return [
        Plot(name, title, x, measures.ANY_ALPHA, series, log_y=True, page=tr("Alpha"), note=note)
        for name, title, x, series, note in (
            (
                "alpha_by_columns",
                tr("Alpha at {density:.3g} km/km²", density=calculator.density),
                measures.COLUMNS,
                by_columns,
                tr("From the formula. A smaller alpha is better connected."),
            ),
            (
                "alpha_by_density",
                tr("Alpha for: {shape}", shape=tr(SHAPE_LABELS[calculator.shape])),
                measures.DENSITY,
                by_density,
                tr("Curves end where alpha is too small to matter."),
            ),
        )
    ]


def calculator_plot(calculator: Calculator, km: float) -> Plot:
    """The estimate and its band, out to twice the distance asked about."""
    along = np.linspace(0, 2 * km or calculator.cell_km[0] * PAPER_LENGTH, 121)[1:]
    estimate, low, high = calculator.probability(along)
    other = replace(calculator, form="paper" if calculator.form == "percolation" else "percolation")
    here = np.array([km])
    return Plot(
        "calculator",
        tr("Probability of staying connected"),
        measures.DISTANCE,
        CONNECTED,
        [
            Series(tr(measures.BY_METHOD[calculator.form].label), along, estimate, low=low, high=high),
            Series(tr(measures.BY_METHOD[other.form].label), along, other.line.at(along), "dashes"),
            Series(tr("Your distance"), here, calculator.probability(here)[0], "points"),
        ],
    )


def _some(rows: np.ndarray) -> np.ndarray:
    """More points would hide each other. They are drawn by lot, since a stride would follow a lattice's columns."""
    return np.sort(np.random.default_rng(0).permutation(rows)[:_MOST_POINTS])
