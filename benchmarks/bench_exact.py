"""Exact connectivity: against Graphillion on Sioux Falls, and on a grid, a ladder and Berlin-Friedrichshain."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

import analysis
import projects
from analysis import Network
from benchmarks.harness import Finding, in_new_process, seconds, tntp
from projects.lattices import LatticeSize, lattice_project

SAFETY = 0.9


def measure() -> Iterator[Finding]:
    yield sioux_falls()
    taken, memory = in_new_process(grid_seconds, 10, 10, ["1", "100"])
    yield Finding("Exact: shuffled 10 x 10 grid, two places", taken, "s", at_most=15)
    yield Finding("Exact: shuffled 10 x 10 grid, peak memory", memory, "GB", at_most=2)
    yield Finding("Exact: shuffled 150 x 2 grid, 300 places", grid_seconds(150, 2, []), "s")

    berlin = projects.load(tntp("Berlin-Friedrichshain")).network()
    zones = [berlin.node_ids[node] for node in np.flatnonzero(~berlin.through)]
    hospitals = np.isin(berlin.node_ids, zones[::5]) * 1.0
    peopled = replace(berlin, opportunities=hospitals, population=np.full(berlin.node_count, 100.0))
    for what, network in (("23 places", berlin), ("23 places, 5 facilities", peopled)):
        taken = seconds(lambda network=network: exact(network, zones))
        yield Finding(f"Exact: Berlin-Friedrichshain, {what}", taken, "s", at_most=15)


def exact(network: Network, places: list[str]) -> analysis.Result:
    return analysis.run(network, "connectivity", method="exact", safety=SAFETY, places=places)


def sioux_falls() -> Finding:
    from graphillion import GraphSet

    network = projects.load(tntp("SiouxFalls")).network()
    GraphSet.set_universe(list(zip(network.start.tolist(), network.end.tolist(), strict=True)))
    safeties = dict.fromkeys(GraphSet.universe(), SAFETY)
    pairs = list(itertools.combinations(range(network.node_count), 2))
    theirs: list[float] = []

    def peer() -> None:
        theirs[:] = [GraphSet.reliability(safeties, list(pair)) for pair in pairs]

    peer_seconds, own_seconds = seconds(peer), seconds(lambda: exact(network, []), repeats=20)
    np.testing.assert_allclose(exact(network, []).tables["pairs"]["connected"], theirs, atol=1e-10)
    return Finding(
        "Exact: every figure of Sioux Falls, against Graphillion's pairs",
        peer_seconds / own_seconds,
        "times as fast",
        at_least=100,
        detail=f"{own_seconds * 1000:.1f} ms against {peer_seconds:.2f} s",
    )


def grid_seconds(rows: int, columns: int, places: list[str]) -> float:
    project, rng = lattice_project(LatticeSize(columns=columns - 1, length=rows - 1)), np.random.default_rng(1)
    nodes, links = (
        projects.Items(rows[at] for at in rng.permutation(len(rows)))
        for rows in (project.nodes.rows, project.links.rows)
    )
    network = replace(project, nodes=nodes, links=links).network()
    return seconds(lambda: exact(network, places))
