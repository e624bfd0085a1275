"""Restoration: many earthquakes on Izu, one on Chicago Sketch, and the frames a second of their playback."""

import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

import analysis
import projects
from analysis.hazard.sampling import sample_damages
from analysis.restoration.history import History
from benchmarks.harness import Finding, seconds, tntp
from projects import Depot, Project
from projects.hazard import Scenario, Site
from projects.layout import with_layout
from tests.naive import restoration as naive


def measure(earthquakes: int = 1000, sites: int = 300, frames: int = 900) -> Iterator[Finding]:
    izu = projects.load("izu")
    network = izu.network()
    analysis.run(network, "compare", scenarios=2)
    ours = seconds(lambda: analysis.run(network, "compare", scenarios=earthquakes), 1, warm=False)
    yield Finding(f"Izu, {earthquakes:,} earthquakes x 7 strategies with all measures", ours, "s", at_most=60)

    some, normal = list(sample_damages(network, 1, min(earthquakes, 3))), naive.assign(network, [0] * len(izu.links))
    plain = seconds(lambda: [naive.restore(network, d, s, normal=normal) for d in some for s in range(1, 8)], 1, False)
    plain *= earthquakes / len(some)
    detail = f"{ours:.1f} s on all cores against {plain:,.0f} s on one, scaled from {len(some)} earthquakes"
    yield Finding("The same, against plain networkx", plain / ours, "times", at_least=50, detail=detail)
    yield _playback("Izu", izu, analysis.run(network, "restore").details, frames)

    chicago = _chicago(sites)
    for strategy in ("4", "7"):  # 4 needs each assignment before it can go on, so it uses one core
        result = analysis.run(chicago.network(), "restore", strategy=strategy)
        what = f"Chicago Sketch, {sites} sites and 20 crews, strategy {strategy}"
        yield Finding(what, result.summary["seconds"], "s", at_most=60)
    yield _playback("Chicago Sketch", chicago, result.details, frames)


def _chicago(sites: int) -> Project:
    """Sites fall evenly over the segments, and a fifth are closures. Five depots have four crews each."""
    project, rng = with_layout(projects.load(tntp("Chicago-Sketch"))), np.random.default_rng(1)
    counts = np.ceil(project.network().length_km).astype(int)
    segments = [(link.id, km + 1) for link, count in zip(project.links, counts, strict=True) for km in range(count)]
    damage = tuple(
        Site(*segments[at], rng.uniform(0, 5) * (rng.random() < 0.2), rng.uniform(0.5, 4))
        for at in rng.choice(len(segments), sites, replace=False)
    )
    depots = tuple(Depot(project.nodes.rows[at].id, 4) for at in rng.choice(len(project.nodes), 5, replace=False))
    return replace(project, scenarios=(Scenario("Benchmark", damage),), depots=depots)


def _playback(name: str, project: Project, history: History, frames: int) -> Finding:
    """Map, curves and Gantt chart, painted offscreen. 900 frames are the whole restoration at normal speed."""
    from gui.animation.film import Reel, start_without_display

    start_without_display()
    reel = Reel(project, [history], 1366)
    reel.frame(0.0)
    started = time.perf_counter()
    for day in np.linspace(0, history.day[-1], frames).tolist():
        reel.frame(day)
    rate = frames / (time.perf_counter() - started)
    return Finding(f"Playback of {name} at 1366 x 768, offscreen", rate, "frames/s", at_least=30)
