"""Sampled access against a loop over scipy's Dijkstra, with 20 facilities, 0.97 per km and a decay of 0.1."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

import projects
from analysis import Network, run
from benchmarks.harness import Finding, in_new_process, seconds, tntp

PER_KM, DECAY, FACILITIES = 0.97, 0.1, 20

# Our trials, and scipy's.
TRIALS = {"Chicago-Sketch": (20_000, 500), "chicago-regional": (2048, 40)}


def with_facilities(name: str, count: int = FACILITIES) -> Network:
    network = projects.load(tntp(name)).network()
    opportunities = np.zeros(network.node_count)
    opportunities[np.random.default_rng(1).choice(network.node_count, count, replace=False)] = 100
    return replace(network, opportunities=opportunities)


def scipy_tcpai(network: Network, trials: int) -> float:
    """The matrix is built once, and a failed link is made infinitely long. Centroids are allowed to carry traffic."""
    back = np.flatnonzero(~network.one_way)
    link = np.concatenate([np.arange(network.link_count), back])
    tail, head = np.concatenate([network.start, network.end[back]]), np.concatenate([network.end, network.start[back]])
    km, order = np.concatenate([network.route_km[:, 0], network.route_km[back, 1]]), np.argsort(head, kind="stable")
    link, km, first = link[order], km[order], np.searchsorted(head[order], np.arange(network.node_count + 1))
    matrix = csr_array((km.copy(), tail[order], first.astype(np.int32)), (network.node_count,) * 2)
    safety, roots, rng = PER_KM**network.length_km, np.flatnonzero(network.opportunities), np.random.default_rng(1)
    cpai = np.zeros(network.node_count)
    for _ in range(trials):
        matrix.data[:] = np.where((rng.random(len(safety)) < safety)[link], km, np.inf)
        cpai += network.opportunities[roots] @ np.exp(-DECAY * dijkstra(matrix, indices=roots))
    return float(cpai.sum() / trials)


def tcpai(network: Network, trials: int, workers: int | None = None) -> float:
    settings = {"safety_per_km": PER_KM, "decay": DECAY, "trials": trials, "workers": workers, "curve": False}
    return float(run(network, "access", method="sample", **settings).summary["tcpai"])


def tcpai_of(name: str, facilities: int, trials: int) -> float:
    return tcpai(with_facilities(name, facilities), trials)


def speeds(name: str, ours: int, theirs: int) -> Iterator[Finding]:
    network = with_facilities(name)
    peer = theirs / seconds(lambda: scipy_tcpai(network, theirs))
    for workers, cores in ((1, "one core"), (None, "all cores")):
        rate = ours / seconds(lambda workers=workers: tcpai(network, ours, workers))
        detail = f"{rate:,.0f} against {peer:,.0f} trials/s"
        yield Finding(f"Access on {name}, {cores}, against scipy", rate / peer, "times", at_least=10, detail=detail)


def measure() -> Iterator[Finding]:
    for name, trials in TRIALS.items():
        yield from speeds(name, *trials)
    few, many = (in_new_process(tcpai_of, "Chicago-Sketch", FACILITIES, trials)[1] for trials in (2000, 200_000))
    detail = f"{many:.3f} against {few:.3f} GB"
    yield Finding("Access memory with 100 times the trials", many / few, "times", at_most=1.1, detail=detail)
    # One float64 for each pair of nodes would take 1.35 GB.
    everywhere = in_new_process(tcpai_of, "chicago-regional", 12_000, 32)[1]
    yield Finding("Access memory on chicago-regional with 12,000 facilities", everywhere, "GB", at_most=0.6)
