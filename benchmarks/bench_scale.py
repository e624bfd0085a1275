"""A network of 200,000 links, and how each study grows at ten times the size."""

import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

import analysis
from analysis.traffic.equilibrium import Solver
from benchmarks.grids import grid
from benchmarks.harness import Finding, in_new_process
from projects import Depot, Project, load
from projects.hazard import Scenario, Site

REPEATS = 3
# Each study's smaller size in links, and settings that are the same at both sizes.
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


def seconds_and_work(study: str, links: int) -> tuple[float, int]:
    """Work is the links, or for a study that iterates to an equilibrium, the arcs that its solver visits."""
    run, visits, solve = partial(analysis.run, study=study, **CASES[study][1]), [], Solver.solve

    def counting(solver: Solver, *arguments: Any, **options: Any) -> bool:
        before = solver.work
        reached = solve(solver, *arguments, **options)
        visits.append(solver.work - before)
        return reached

    run(region(200).network())
    network = region(links).network()
    with patch.object(Solver, "solve", counting):
        taken = min(run(network).summary["seconds"] for _ in range(REPEATS))
    return taken, sum(visits) // REPEATS or network.link_count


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
        ((small, little), small_memory), ((large, much), large_memory) = (
            in_new_process(seconds_and_work, study, n) for n in (links, 10 * links)
        )
        work, growth = much / little, max(large / small, large_memory / small_memory)
        detail = f"work ×{work:.1f}, time ×{large / small:.1f} to {large:.2f} s, {large_memory:.2f} GB"
        yield Finding(
            f"Growth of {study} from {links:,} links, over its work's", growth / work, "times", None, 1, detail
        )
