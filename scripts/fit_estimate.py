"""Make the coefficients and the accuracy figures that the estimate ships with.

    python -m scripts.fit_estimate                       simulate lattices, fit, and write resources/estimate.json
    python -m scripts.fit_estimate --road NAME FILE ...  test on real networks, and write resources/estimate_roads.json

Everything is seeded. Real networks only ever test the coefficients; they take no part in the fit.
"""

import itertools
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import click
import numpy as np
from scipy.optimize import least_squares

from analysis.arrays import Floats
from analysis.connectivity.places import choose_places
from analysis.estimate import formula
from analysis.estimate.accuracy import mean_error, telling
from analysis.estimate.comparison import on_network
from analysis.estimate.corridor import route_lengths
from analysis.estimate.formula import FORMS, Strips
from analysis.estimate.lattice import PAPER_LENGTH, PAPER_SAFETY, SHAPES, lattice
from analysis.estimate.line import Line, fit_line
from analysis.estimate.settings import EstimateSettings
from analysis.estimate.simulation import graph_of_lattice, simulate
from analysis.progress import Progress

RESOURCES = Path(__file__).resolve().parents[1] / "resources"
SEED = 2017
TRIALS = 30_000
FITTED_DENSITIES = np.geomspace(*formula.DENSITIES, 12).round(3).tolist()
FITTED_COLUMNS = (1, 2, 3, 4, 5, 6, 8, 10)
JUNCTION_COLUMNS = (2, 4, 8)
LEFT_OUT = 150  # lattices

# A small alpha acts over a long distance, so errors count relative to the root of the value, down to these.
FLOORS = {"alpha": 0.001, "beta": 0.05}
RIDGE = 1e-3  # keeps still the coefficients that the simulations do not pin down
BAND_EDGES = (0, 0.01, 0.05, 0.15, 0.3, 0.45, 0.6, 0.75, 0.85, 0.95, 1.001)

# By pair: "simulated", "route", each form, and "uncertain", which is false where a single road makes the estimate exact
Pairs = Mapping[str, Any]


def simulated_lattice(
    shape: str, density: float, columns: int, per_km: float, seed: int, origin: int = 0
) -> tuple[Line, Pairs]:
    grid = lattice(shape, density, columns)
    graph = graph_of_lattice(grid, per_km**grid.length_km)
    others = np.arange(len(grid.xy)) != origin
    reach = 1 - simulate(graph, origin, np.zeros(0, np.int32), TRIALS, seed, None, Progress()).cut_off[others]
    km = np.hypot(*(grid.xy[others] - grid.xy[origin]).T)
    route_km = route_lengths(len(grid.xy), grid.start, grid.end, grid.length_km, np.array([origin]))[0, others]
    return fit_line(km, reach, per_km), {"km": km, "simulated": reach, "route": per_km**route_km, "uncertain": km > 0}


def training_lattices() -> Iterator[list[Any]]:
    """Rows of shape, density, columns, alpha and beta."""
    for number, size in enumerate(itertools.product(SHAPES, FITTED_DENSITIES, FITTED_COLUMNS)):
        line, _ = simulated_lattice(*size, PAPER_SAFETY, SEED + number)
        yield [*size, round(line.alpha, 8), round(line.beta, 6)]


def junction_share(rows: list[list[Any]]) -> float:
    """Beta from a junction of three roads halfway along a square lattice's side, as a share of beta from its corner."""
    shares = []
    for number, (shape, density, columns, _, beta) in enumerate(rows):
        if shape == "square" and columns in JUNCTION_COLUMNS:
            origin = PAPER_LENGTH // 2 * (columns + 1)
            line, _ = simulated_lattice(shape, density, columns, PAPER_SAFETY, SEED + number, origin)
            shares.append(line.beta / beta)
    return round(float(np.median(shares)), 3)


def fit(rows: list[list[Any]]) -> dict[str, Any]:
    shape, density, columns, alpha, beta = zip(*rows, strict=True)
    strips = Strips(np.array(density), np.array(columns, float), np.array([SHAPES.index(name) for name in shape]))
    values = {"alpha": np.array(alpha), "beta": np.array(beta)}
    found: dict[str, Any] = {
        "paper": {name: _fit_paper(strips, name, values[name]) for name in values},
        "percolation": {
            name: {shape: _fit_percolation(strips, name, values[name], shape) for shape in SHAPES} for name in values
        },
    }
    found["r_squared"] = {
        form: _r_squared(formula.alpha_and_beta(strips, PAPER_SAFETY, form, found), (values["alpha"], values["beta"]))
        for form in FORMS
    }
    return found


def _fit_paper(strips: Strips, name: str, values: Floats) -> list[float]:
    guess = np.array([1, -1, 0.5, -0.5, 0.5, *[0] * len(SHAPES)])
    return _least_squares(lambda trial: formula.paper_form(strips, trial), guess, name, values)


def _fit_percolation(strips: Strips, name: str, values: Floats, shape: str) -> list[float]:
    own = strips.shape == SHAPES.index(shape)
    strips = Strips(strips.density[own], strips.columns[own], strips.shape[own])
    guess = np.zeros(formula.percolation_terms(strips, name)[1].shape[1])
    return _least_squares(lambda trial: formula.percolation_form(strips, name, trial), guess, name, values[own])


def _least_squares(model: Any, guess: Floats, name: str, values: Floats) -> list[float]:
    scale = np.sqrt(np.abs(values) + FLOORS[name])
    best = least_squares(lambda trial: np.concatenate([(model(trial) - values) / scale, RIDGE * trial]), guess)
    return best.x.round(6).tolist()


def _r_squared(predicted: Any, actual: Any) -> dict[str, float]:
    return {
        name: round(float(1 - np.mean((ours - theirs) ** 2) / np.var(theirs)), 4)
        for name, ours, theirs in zip(("alpha", "beta"), predicted, actual, strict=True)
    }


def try_on_lattices(coefficients: Mapping[str, Any], seed: int, count: int = LEFT_OUT) -> dict[str, Any]:
    """Lattices of any shape, columns and safety, with densities drawn from between the fitted ones."""
    rng = np.random.default_rng(seed)
    tested, actual, predicted = [], [], {form: [] for form in FORMS}
    for _ in range(count):
        shape, columns = (
            SHAPES[rng.integers(len(SHAPES))],
            int(rng.integers(formula.COLUMNS[0], formula.COLUMNS[1] + 1)),
        )
        per_km = rng.uniform(0.7, 0.99)
        scale = -np.log(per_km) / formula.PAPER_RATE  # beta is compared as it would be at the paper's safety
        density = scale * np.exp(rng.uniform(*np.log(formula.DENSITIES)))
        line, pairs = simulated_lattice(shape, density, columns, per_km, int(rng.integers(2**32, 2**33)))
        actual.append((line.alpha, line.beta * scale))
        for form in FORMS:
            (alpha,), (beta,) = formula.alpha_and_beta(Strips.of(density, columns, shape), per_km, form, coefficients)
            predicted[form].append((alpha, beta * scale))
            pairs = {**pairs, form: Line(alpha, beta, per_km).at(pairs["km"])}
        tested.append(pairs)
    r_squared = {form: _r_squared(np.transpose(predicted[form]), np.transpose(actual)) for form in FORMS}
    return {"r_squared": r_squared, **summarise({"lattices": _pooled(tested)})}


def try_on_road(path: Path) -> Pairs:
    """All pairs of the 300 places that the connectivity study would choose, at the paper's safety."""
    import projects

    network = projects.load(path).network()
    places = tuple(network.node_ids[node] for node in choose_places(network))
    found = on_network(network, EstimateSettings(places=places, trials=TRIALS, seed=SEED), Progress())
    return {**found.estimates, "simulated": found.simulated, "uncertain": found.corridors.meshed}


def summarise(tests: Mapping[str, Pairs]) -> dict[str, Any]:
    errors = {
        name: {
            "pairs": int(telling(pairs["simulated"]).sum()),
            **{method: round(mean_error(pairs[method], pairs["simulated"]), 4) for method in (*FORMS, "route")},
        }
        for name, pairs in tests.items()
    }
    pooled = _pooled(list(tests.values()))
    banded = pooled["uncertain"]
    return {
        "errors": errors,
        "bands": {form: _band(pooled[form][banded], pooled["simulated"][banded]) for form in FORMS},
    }


def _pooled(tests: list[Pairs]) -> Pairs:
    return {name: np.concatenate([pairs[name] for pairs in tests]) for name in tests[0]}


def _band(estimate: Floats, simulated: Floats) -> dict[str, list[float]]:
    """For each class of estimates, their median, and the middle 95% of the simulated values' differences from them."""
    classes = np.digitize(estimate, BAND_EDGES)
    rows = [
        (np.median(estimate[own]), *np.quantile((simulated - estimate)[own], [0.025, 0.975]))
        for own in (classes == number for number in np.unique(classes))
    ]
    return dict(zip(("estimate", "below", "above"), np.transpose(rows).round(4).tolist(), strict=True))


def _write(name: str, content: Mapping[str, Any]) -> None:
    """One line for each entry, so that a refit gives a readable difference."""
    lines = ",\n".join(f" {json.dumps(key)}: {json.dumps(value)}" for key, value in content.items())
    (RESOURCES / name).write_text(f"{{\n{lines}\n}}\n", "utf-8")


@click.command(help=__doc__)
@click.option("--road", "roads", type=(str, click.Path(exists=True, path_type=Path)), multiple=True)
def main(roads: tuple[tuple[str, Path], ...]) -> None:
    if roads:
        tested = summarise({name: try_on_road(path) for name, path in roads})
        _write("estimate_roads.json", tested)
    else:
        rows = list(training_lattices())
        found = fit(rows)
        tested = try_on_lattices(found, SEED)
        _write("estimate.json", {**found, "junction_share": junction_share(rows), "left_out": tested, "lattices": rows})
        click.echo(f"R² in the fit: {found['r_squared']}\nR² left out: {tested['r_squared']}")
    click.echo(f"Mean absolute errors: {tested['errors']}")


if __name__ == "__main__":
    main()
