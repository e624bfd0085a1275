"""The estimate's tables and sentences."""

import math
from dataclasses import replace

import numpy as np

from analysis.arrays import Flags
from analysis.connectivity.graph import graph_assumptions
from analysis.connectivity.measures import PLACE_A, PLACE_B
from analysis.estimate import measures, plots
from analysis.estimate.accuracy import POOR, Ground, error_band, mean_error, record, verdict
from analysis.estimate.calculator import Calculator
from analysis.estimate.comparison import Comparison
from analysis.estimate.corridor import Corridors
from analysis.estimate.formula import COLUMNS, DENSITIES, PAPER_RATE, fitted
from analysis.estimate.lattice import SHAPE_LABELS, SHAPES
from analysis.estimate.settings import EstimateSettings
from analysis.intervals import wilson
from analysis.network import Network
from analysis.result import NODE, TRIALS, Column, Figure, Result, Table, show_share
from analysis.text import tr


def present(network: Network | None, settings: EstimateSettings, found: Comparison) -> Result:
    """Without a network, the comparison is on a lattice."""
    ground: Ground = "roads" if network else "lattices"
    estimate, calculator = found.estimates[settings.form], found.calculator
    errors = {method: mean_error(values, found.simulated) for method, values in found.estimates.items()}
    origin = network.node_labels[found.origin] if network else tr("the corner")

    figures = [Figure(measures.ALPHA, found.line.alpha), Figure(measures.BETA, found.line.beta)]
    figures += _formula_figures(calculator, settings.distance)
    figures += [Figure(measures.ERROR, errors[settings.form]), Figure(measures.ROUTE_ERROR, errors["route"])]
    figures.append(Figure(TRIALS, settings.trials))

    tables = [_pairs(network, found, settings, ground), _accuracy(errors)]
    if network:
        nodes = [Column(NODE, network.node_ids), Column(measures.DISTANCE, found.origin_km)]
        nodes.append(Column(measures.REACHED, found.reach, *wilson(found.reach, settings.trials)))
        tables.insert(1, Table("nodes", tr("Nodes"), nodes, sort_by="reached"))

    others = np.arange(len(found.reach)) != found.origin
    formula = calculator.line if calculator and not network else None
    charts = [
        plots.distance_plot(found.origin_km[others], found.reach[others], found.line, formula, origin, found.by_road),
        plots.scatter_plot(found.simulated, estimate, found.estimates["route"]),
        *(plots.alpha_plots(calculator) if calculator else ()),
    ]
    findings = _findings(found, settings, errors, origin)
    warnings = _warnings(network, found, settings, errors[settings.form])
    return Result(figures, tables, charts, findings, _assumptions(network, found, settings), warnings, calculator)


def _formula_figures(calculator: Calculator | None, km: float | None) -> list[Figure]:
    kinds = measures.ALPHA_ESTIMATE, measures.BETA_ESTIMATE, measures.DENSITY, measures.COLUMNS, measures.SHAPE
    if calculator is None:
        return [Figure(measure, None) for measure in (*kinds, *[measures.PROBABILITY] * (km is not None))]
    values = calculator.line.alpha, calculator.line.beta, calculator.density, calculator.columns, calculator.shape
    figures = [Figure(measure, value) for measure, value in zip(kinds, values, strict=True)]
    if km is not None:
        figures.append(Figure(measures.PROBABILITY, *_at(calculator, km)))
    return figures


def _at(calculator: Calculator, km: float) -> tuple[float, float, float]:
    estimate, low, high = calculator.probability(np.array([km]))
    return float(estimate[0]), float(low[0]), float(high[0])


def _pairs(network: Network | None, found: Comparison, settings: EstimateSettings, ground: Ground) -> Table:
    ids = np.array(network.node_ids if network else [str(node + 1) for node in range(len(found.reach))], object)
    a, b = (measure if network else replace(measure, refers=None) for measure in (PLACE_A, PLACE_B))
    estimate = found.estimates[settings.form]
    low, high = error_band(estimate, settings.form, ground)
    columns = [Column(a, ids[found.a]), Column(b, ids[found.b]), Column(measures.DISTANCE, found.km)]
    if found.corridors:  # a single road's probability is no estimate, but exact
        low, high = (np.where(found.corridors.meshed, limit, estimate) for limit in (low, high))
    columns += [
        Column(measures.ESTIMATE, estimate, low, high),
        Column(measures.SIMULATED, found.simulated, *wilson(found.simulated, settings.trials)),
        *(_corridor_columns(found.corridors, found.line.safety_per_km) if found.corridors else ()),
        *(Column(measures.BY_METHOD[method], values) for method, values in found.estimates.items()),
    ]
    note = "" if network else tr("The lattice's nodes are numbered row by row, from 1 at the corner.")
    return Table("pairs", tr("Pairs of places"), columns, note)


def _corridor_columns(corridors: Corridors, safety_per_km: float) -> list[Column]:
    strips = corridors.strips
    return [
        Column(measures.ROUTE, corridors.route_km),
        Column(measures.SINGLE, corridors.single_km),
        Column(measures.DENSITY, strips.density),
        Column(measures.COLUMNS, strips.columns),
        Column(measures.SHAPE, np.where(corridors.meshed, np.array(SHAPES, object)[strips.shape], np.array(None))),
        Column(measures.IN_RANGE, ~_outside(corridors, safety_per_km)),
    ]


def _outside(corridors: Corridors, safety_per_km: float) -> Flags:
    return corridors.meshed & ~corridors.strips.within_fit(safety_per_km)


def _accuracy(errors: dict[str, float]) -> Table:
    rows = [(tr("Mean error in this run"), errors)]
    rows.append((tr("Mean error on lattices left out of the fit"), record("lattices")["errors"]["lattices"]))
    rows += [(tr("Mean error on {roads}", roads=name), scores) for name, scores in record("roads")["errors"].items()]
    for name, label in (("alpha", tr("R² of alpha in the fit")), ("beta", tr("R² of beta in the fit"))):
        rows.append((label, {form: scores[name] for form, scores in fitted()["r_squared"].items()}))
    columns = [Column(measures.TEST, [label for label, _ in rows])]
    columns += [
        Column(measure, np.array([scores.get(method, math.nan) for _, scores in rows]))
        for method, measure in measures.SCORES.items()
    ]
    note = tr("Errors are in probability, over pairs whose simulated probability is 0.05 to 0.95. R² is 1 at best.")
    return Table("accuracy", tr("Accuracy"), columns, note)


def _findings(found: Comparison, settings: EstimateSettings, errors: dict[str, float], origin: str) -> list[str]:
    findings = []
    if found.calculator and settings.distance is not None:
        chance, low, high = map(show_share, _at(found.calculator, settings.distance))
        findings.append(
            tr(
                "Two places {km:g} km apart stay connected with probability about {chance} ({low} to {high}).",
                km=settings.distance,
                chance=chance,
                low=low,
                high=high,
            )
        )
    if not math.isnan(errors["route"]):
        findings.append(
            tr(
                "Here the estimate is out by {error:.1f} percentage points on average. Judging by the shortest route"
                " alone would be out by {route:.1f}.",
                error=100 * errors[settings.form],
                route=100 * errors["route"],
            )
        )
    if found.line.alpha > 0:
        findings.append(
            tr(
                "Seen from {origin}, each km of distance is as risky as {alpha:.3g} km of a single road.",
                origin=origin,
                alpha=found.line.alpha,
            )
        )
    elif found.line.alpha <= 0:
        findings.append(tr("Seen from {origin}, far nodes are no harder to reach than near ones.", origin=origin))
    if settings.safety is None:
        findings.append(
            tr(
                "This study gives every km of road a safety of {safety:.4g}, whatever the project's hazard, so its"
                " figures differ from those of the other studies.",
                safety=found.line.safety_per_km,
            )
        )
    return [*findings, verdict(settings.form)]


def _assumptions(network: Network | None, found: Comparison, settings: EstimateSettings) -> list[str]:
    assumptions = [
        tr(
            "Every km of road stays passable with probability {safety:.4g}, independently. The project's own safeties"
            " and hazard are not used.",
            safety=found.line.safety_per_km,
        )
        if settings.safety is None
        else tr(
            "Every link is simulated with safety {safety:g}. The estimate takes that as {per_km:.4g} per km.",
            safety=settings.safety,
            per_km=found.line.safety_per_km,
        ),
        tr("Alpha and beta are fitted over the nodes that are reached with probability at least 1%."),
        tr("An estimate's range held the simulated value for 95% of the tested pairs with a like estimate."),
    ]
    if network is None:
        density, columns, shape = settings.lattice
        lattice = tr(
            "The roads are a lattice, not the project's: {length} by {columns} cells ({shape}) at {density:g} km/km².",
            length=settings.length,
            columns=columns,
            shape=tr(SHAPE_LABELS[shape]),
            density=density,
        )
        return [lattice, *assumptions]
    return [
        *assumptions,
        tr("Each pair has its own corridor. The summary gives their median density and columns, and commonest shape."),
        *[tr("The density, columns or shape that you gave replace the measured ones.")] * settings.describes_lattice,
        *[tr("Some nodes have no true position, so distances are along the roads.")] * found.by_road,
        *graph_assumptions(network),
    ]


def _warnings(network: Network | None, found: Comparison, settings: EstimateSettings, error: float) -> list[str]:
    per_km, warnings = found.line.safety_per_km, []
    if found.calculator and not network:
        warnings += found.calculator.warnings(settings.distance)
    if found.corridors and (outside := int(_outside(found.corridors, per_km).sum())):
        low, high = (density * -math.log(per_km) / PAPER_RATE for density in DENSITIES)
        warnings.append(
            tr(
                "{outside:,} of the {count:,} corridors lie outside the fitted range: {low:.3g} to {high:.3g} km/km²"
                " at this safety, and up to {columns} columns. The table of pairs marks them.",
                outside=outside,
                count=len(found.a),
                low=low,
                high=high,
                columns=COLUMNS[1],
            )
        )
    if error > POOR:
        warnings.append(tr("The estimate is poor on these roads. Use the simulated values."))
    if math.isnan(found.line.alpha):
        warnings.append(
            tr(
                "No line can be fitted: the origin needs to reach nodes at two different distances, each with"
                " probability at least 1%. Choose another origin or a higher safety per km."
            )
        )
    return warnings
