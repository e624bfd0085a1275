"""The estimate's accuracy, on fresh lattices and on real networks that took no part in the fit."""

from collections.abc import Iterator, Mapping

from analysis.estimate.formula import fitted
from benchmarks.harness import DATA, Finding
from scripts.fit_estimate import summarise, try_on_lattices, try_on_road

ROADS = {"Andorra": DATA / "osm" / "andorra.osm.pbf", "Ishikawa and Toyama": DATA / "japan" / "N10-20_16-17.fgb"}


def measure() -> Iterator[Finding]:
    fresh = try_on_lattices(fitted(), seed=1, count=100)
    for name, target in (("alpha", 0.9585), ("beta", 0.9547)):
        ours, papers = (fresh["r_squared"][form][name] for form in ("percolation", "paper"))
        yield Finding(f"Estimate: R² of {name}, fresh lattices", ours, "", target, detail=f"paper's form {papers}")
    yield _error("fresh lattices", fresh["errors"]["lattices"], 0.03)
    for name, errors in summarise({name: try_on_road(path) for name, path in ROADS.items()})["errors"].items():
        yield _error(name, errors, 0.10)


def _error(ground: str, errors: Mapping[str, float], target: float) -> Finding:
    detail = f"paper's form {errors['paper']}, shortest route {errors['route']}, {errors['pairs']:,} pairs"
    return Finding(f"Estimate: mean absolute error, {ground}", errors["percolation"], "", at_most=target, detail=detail)
