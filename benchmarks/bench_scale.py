"""A network of 200,000 links, and how each study grows at ten times the size."""

import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

import analysis
from benchmarks.grids import grid
from benchmarks.harness import Finding, in_new_process
from projects import Depot, Project, load
from projects.hazard import Scenario, Site

# Each study's smaller size in links, and settings under which its work is proportional to the links.
CASES = {
    "connectivity": (20_000, {"method": "sample", "trials": 20_000}),
    "strengthen": (2_000, {"count": 5, "trials": 5_000}),
    "traffic": (5_000, {"gap": 1e-4}),
    "bounds": (200, {"method": "sample", "trials": 300, "tolerance": 0.1}),
    "access": (5_000, {"method": "sample", "trials": 2_000, "curve": False}),
    "restore": (5_000, {"strategy": "1"}),
    "compare": (2_000, {"scenarios": 1}),
    "estimate": (2_000, {}),
}


def import_draw_and_sample(folder: str) -> float:
    from benchmarks.desk import close_window, open_window

    started = time.perf_counter()
    project = load(folder)
    window = open_window(project)
    tab = window.studies.show("connectivity")
    tab.show_result(analysis.run(project.network(), "connectivity", trials=1000), project)
    window.canvas.grab()
    close_window(window)
    return time.perf_counter() - started


def region(links: int) -> Project:
    """A grid with the same ten zones, crews and twenty damage sites whatever its size."""
    project, rng = grid(links), np.random.default_rng(1)
    side = round(len(project.nodes) ** 0.5)
    zones = [str(int(y * side) * side + int(x * side)) for x, y in rng.random((10, 2))]
    sites = [
        Site(project.links.rows[int(share * len(project.links))].id, 1, 1 + n / 7, 2 + n / 9)
        for n, share in enumerate(rng.random(20))
    ]
    demand = {a: {b: 10.0 for b in zones if b != a} for a in zones}
    return replace(project, demand=demand, depots=(Depot(zones[0], 4),), scenarios=(Scenario("", tuple(sites)),))


def study_seconds(study: str, links: int) -> float:
    analysis.run(region(200).network(), study, **CASES[study][1])
    return analysis.run(region(links).network(), study, **CASES[study][1]).summary["seconds"]


def measure() -> Iterator[Finding]:
    project = grid(200_000)
    with tempfile.TemporaryDirectory() as folder:
        nodes = "".join(f"{n.id},{n.x},{n.y},{n.population},{n.opportunities}\n" for n in project.nodes)
        (Path(folder) / "nodes.csv").write_text("id,x,y,population,opportunities\n" + nodes)
        (Path(folder) / "links.csv").write_text(
            "from,to,length_km\n" + "".join(f"{k.start},{k.end},1\n" for k in project.links)
        )
        taken, memory = in_new_process(import_draw_and_sample, folder)
    yield Finding("200,000 links: import, draw and 1,000 trials", memory, "GB", None, 1, f"{taken:.1f} s")
    for study, (links, _) in CASES.items():
        (small, small_memory), (large, large_memory) = (
            in_new_process(study_seconds, study, n) for n in (links, 10 * links)
        )
        detail = f"{links:,} links {small:.2f} s, {small_memory:.2f} GB; ten times {large:.2f} s, {large_memory:.2f} GB"
        yield Finding(f"Growth of {study} at ten times the links", large / small, "times", None, 10, detail)
