"""Choosing 20 links on Chicago Sketch, against taking the 20 highest cut probabilities."""

from collections.abc import Iterator

import projects
from analysis import Network, run
from benchmarks.bench_access import with_facilities
from benchmarks.harness import Finding, seconds, tntp

COUNT = 20


def gain_of(network: Network, links: list[str], trials: int) -> float:
    """The fall in mean regions with just these links hardened, on earthquakes that no search has seen."""
    plan = run(network, "strengthen", candidates=links, count=len(links), trials=trials, seed=2)
    return float(plan.summary["gain"])


def against_highest_cuts(network: Network, trials: int = 400_000) -> Finding:
    links = run(network, "connectivity").tables["links"]
    highest = [links["id"][row] for row in links.reading_order()[:COUNT]]
    searched = list(run(network, "strengthen", count=COUNT).tables["links"]["id"])
    ours, plain = gain_of(network, searched, trials), gain_of(network, highest, trials)
    detail = f"{ours:.3f} against {plain:.3f} fewer regions"
    return Finding("Their gain against the 20 highest cut probabilities", ours / plain, "times", 1, detail=detail)


def measure() -> Iterator[Finding]:
    network = projects.load(tntp("Chicago-Sketch")).network()
    taken = seconds(lambda: run(network, "strengthen", count=COUNT), repeats=1)
    yield Finding("20 links to strengthen on Chicago-Sketch", taken, "s", at_most=10)
    yield against_highest_cuts(network)
    served = with_facilities("Chicago-Sketch")
    taken = seconds(lambda: run(served, "strengthen", count=COUNT, objective="tcpai", decay=0.1), repeats=1)
    yield Finding("The same for TCPAI, with 20 facilities", taken, "s")
