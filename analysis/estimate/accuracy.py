"""How far the estimate was from simulation on lattices and real roads that the fit never saw."""

import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any, Literal

import numpy as np

from analysis.arrays import Flags, Floats
from analysis.estimate.formula import fitted
from analysis.text import tr

Ground = Literal["lattices", "roads"]

# Errors are judged on pairs that are neither all but certain nor all but lost, since those would flatter any formula.
TELLING = (0.05, 0.95)
POOR = 0.10  # a mean error above this


def telling(simulated: Floats) -> Flags:
    return (simulated >= TELLING[0]) & (simulated <= TELLING[1])


def mean_error(estimate: Floats, simulated: Floats) -> float:
    """The mean absolute error over the telling pairs; NaN if there are none."""
    errors = np.abs(estimate - simulated)[telling(simulated)]
    return float(errors.mean()) if len(errors) else float("nan")


@cache
def record(ground: Ground) -> Mapping[str, Any]:
    """`errors` by network and method, and `bands` by form, as scripts/fit_estimate.py measured them."""
    if ground == "lattices":
        return fitted()["left_out"]  # type: ignore[no-any-return]
    return json.loads(files("resources").joinpath("estimate_roads.json").read_text("utf-8"))  # type: ignore[no-any-return]


def error_band(estimate: Floats, form: str, ground: Ground) -> tuple[Floats, Floats]:
    """The range that held the simulated value for 95% of the tested pairs with about this estimate."""
    band = record(ground)["bands"][form]
    low = estimate + np.interp(estimate, band["estimate"], band["below"])
    high = estimate + np.interp(estimate, band["estimate"], band["above"])
    return np.clip(low, 0, estimate), np.clip(high, estimate, 1)


def verdict(form: str) -> str:
    """What a reader should know of the error, wherever an estimate is shown."""
    on_roads = max(errors[form] for errors in record("roads")["errors"].values())
    points = {"lattices": 100 * record("lattices")["errors"]["lattices"][form], "roads": 100 * on_roads}
    if on_roads > POOR:
        return tr(
            "In tests this form was out by {lattices:.1f} percentage points on average on lattices, and by up to"
            " {roads:.1f} on real road networks. That is poor: simulate real roads before you rely on it.",
            **points,
        )
    return tr(
        "In tests this form was out by {lattices:.1f} percentage points on average on lattices, and by up to"
        " {roads:.1f} on real road networks whose corridors the program measured. Networks that mix dense towns with"
        " open country can do worse, as can figures read off a map by eye.",
        **points,
    )
