"""Equilibrium against AequilibraE, a city-sized network, and reliability bounds on Sioux Falls."""

import os
import time
from collections.abc import Iterator

import numpy as np

import analysis
import projects
from analysis import Network
from analysis.traffic.arcs import arcs_of, by_arc, pairs_of
from benchmarks.harness import Finding, in_new_process, seconds, tntp

GAP = 1e-6
# By folder: the weights of toll and distance in the published solution.
NETWORKS = {"SiouxFalls": (0.0, 0.0), "Chicago-Sketch": (0.02, 0.04)}
# AequilibraE refuses a free time of 0.
_LEAST_MINUTES = 1e-8


def peer(network: Network, weights: tuple[float, float], gap: float) -> tuple[float, float, np.ndarray]:
    """AequilibraE's bi-conjugate Frank-Wolfe on all cores: its seconds without set-up, its gap, and its link flows."""
    os.environ["AEQ_SHOW_PROGRESS"] = "FALSE"
    import pandas as pd
    from aequilibrae.matrix import AequilibraeMatrix
    from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass

    arcs, pairs = arcs_of(network), pairs_of(network)
    ids = np.arange(1, len(arcs.tail) + 1)
    zones = np.arange(1, max(pairs.origin.max(), pairs.destination.max()) + 2, dtype=np.int64)
    graph = Graph()
    graph.network = pd.DataFrame(
        {
            "link_id": ids,
            "a_node": arcs.tail.astype(np.int64) + 1,
            "b_node": arcs.head.astype(np.int64) + 1,
            "direction": 1,
            "minutes": np.maximum(by_arc(arcs, network.minutes), _LEAST_MINUTES),
            "extra": by_arc(arcs, weights[0] * network.toll + weights[1] * network.route_km),
            **{name: by_arc(arcs, getattr(network, name)) for name in ("capacity", "b", "power")},
        }
    )
    graph.prepare_graph(zones)
    graph.set_graph("minutes")
    graph.set_blocked_centroid_flows(not network.through.all())

    matrix = AequilibraeMatrix()
    matrix.create_empty(zones=len(zones), matrix_names=["trips"], memory_only=True)
    matrix.index[:] = zones
    matrix.matrices[:] = 0
    matrix.matrices[pairs.origin, pairs.destination, 0] = pairs.trips
    matrix.computational_view(["trips"])

    cars = TrafficClass("cars", graph, matrix)
    if any(weights):
        cars.set_fixed_cost("extra")
    assignment = TrafficAssignment()
    assignment.set_classes([cars])
    assignment.set_vdf("BPR")
    assignment.set_vdf_parameters({"alpha": "b", "beta": "power"})
    assignment.set_capacity_field("capacity")
    assignment.set_time_field("minutes")
    assignment.set_algorithm("bfw")
    assignment.max_iter, assignment.rgap_target = 100_000, gap
    started = time.perf_counter()
    assignment.execute()
    taken = time.perf_counter() - started
    flow = assignment.results()["PCE_tot"].reindex(ids).fillna(0).to_numpy()
    return taken, assignment.assignment.rgap, np.bincount(arcs.link, flow, network.link_count)


def ours(network: Network, weights: tuple[float, float], gap: float) -> analysis.Result:
    result = analysis.run(network, "traffic", gap=gap, toll_weight=weights[0], distance_weight=weights[1])
    assert result.summary["converged"]
    return result


def berlin_seconds() -> float:
    """From the files to the result."""
    return seconds(lambda: ours(projects.load(tntp("Berlin-Center")).network(), (0, 0), GAP), repeats=1, warm=False)


def against_peer(name: str, gap: float = GAP) -> Iterator[Finding]:
    network, weights = projects.load(tntp(name)).network(), NETWORKS[name]
    own = seconds(lambda: ours(network, weights, gap))
    peer(network, weights, 0.1)
    theirs, reached, their_flow = peer(network, weights, gap)
    flow = ours(network, weights, gap).tables["links"]["flow"]
    differ = np.abs(flow - their_flow).sum() / flow.sum()
    detail = f"{own:.3g} s against {theirs:.3g} s (its gap {reached:.1e}); flows differ by {differ:.3%}"
    yield Finding(f"Equilibrium on {name} to {gap:g}, against AequilibraE", theirs / own, "times", 100, detail=detail)
    yield Finding(f"Equilibrium on {name} to 1e-10", seconds(lambda: ours(network, weights, 1e-10)), "s")


def measure() -> Iterator[Finding]:
    sioux_falls = projects.load(tntp("SiouxFalls")).network()
    ours(sioux_falls, (0, 0), GAP)
    taken, gigabytes = in_new_process(berlin_seconds)
    yield Finding("Equilibrium on Berlin Center to 1e-06, with reading", taken, "s", at_most=60)
    yield Finding("Equilibrium on Berlin Center, peak memory", gigabytes, "GB", at_most=2)

    summary = analysis.run(sioux_falls, "bounds", safety=0.95, elasticity=0.5, max_loss=0.2, tolerance=0.02).summary
    yield Finding("Bounds on Sioux Falls", summary["seconds"], "s", at_most=60, detail=f"{summary['states']:,} states")
    yield Finding("Bounds on Sioux Falls, largest error", summary["error"], "probability", at_most=0.02)

    example = projects.load("nine-towns")
    closing = seconds(lambda: analysis.run(example.network(), "bounds", **example.settings["bounds"]))
    yield Finding("Bounds on the nine-towns example", closing, "s", at_most=2)

    for name in NETWORKS:
        yield from against_peer(name)
