import math
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import projects
from analysis import Cancelled, InputError, Progress, run
from analysis.access import estimate, routes
from analysis.access.states import Sampled
from analysis.layers import layers_of
from analysis.safety import safeties
from projects import Items, Node
from tests.builders import SAMPLES, project_of, random_project
from tests.naive import access as naive

SHAPES = ("basic", "radial", "ring", "radial-ring")


def awkward(seed, node_count=6, link_count=8):
    """With zone centroids, links of no length, and directions that differ."""
    project, rng = random_project(seed, node_count, link_count), np.random.default_rng(seed)
    nodes = [replace(node, through=bool(rng.random() < 0.8)) for node in project.nodes]
    nodes[0] = replace(nodes[0], opportunities=40.0)
    links = [
        replace(
            link,
            length_km=link.length_km * bool(rng.random() < 0.9),
            back_length_km=float(rng.uniform(0, 12)) if rng.random() < 0.3 else None,
            speed=float(rng.uniform(20, 90)),
        )
        for link in project.links
    ]
    return replace(project, nodes=Items(nodes), links=Items(links)).network()


@pytest.fixture(scope="module")
def tangle():
    return projects.load(SAMPLES / "networks" / "tangle").network()


def hospital_road(**link):
    nodes = [Node("town", population=1000), Node("hospital", population=10, opportunities=100)]
    return project_of([("town", "hospital", {"length_km": 10.0, **link})], nodes).network()


@settings(max_examples=40)
@given(st.integers(0, 2**32), st.integers(1, 6), st.integers(0, 8), st.sampled_from(["km", "minutes"]))
def test_exact_equals_plain_enumeration(seed, node_count, link_count, impedance):
    network = awkward(seed, node_count, link_count)
    result = run(network, "access", method="exact", decay=0.08, impedance=impedance, curve=False)
    expected = naive.cpai(network, safeties(network).values, decay=0.08, impedance=impedance)
    intact = naive.access(network, np.ones(link_count, bool), 0.08, impedance)
    assert result.tables["nodes"]["cpai"] == pytest.approx(expected, abs=1e-9)
    assert result.tables["nodes"]["intact"] == pytest.approx(intact, abs=1e-9)
    assert result.summary["tcpai"] == pytest.approx(expected.sum())
    assert result.summary["weighted_tcpai"] == pytest.approx(expected @ network.population)


@pytest.mark.parametrize("safety", [0.55, 0.9])
def test_every_lane_equals_dijkstra_on_more_nodes_than_a_word_has_bits(safety):
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import dijkstra

    rng, side = np.random.default_rng(1), 18
    ends = [(n, n + 1) for n in range(side**2) if (n + 1) % side] + [(n, n + side) for n in range(side * (side - 1))]
    nodes = [Node(str(n), opportunities=float(n % 100 == 7)) for n in range(side**2)]
    network = project_of([(a, b, {"length_km": rng.uniform(0.1, 5)}) for a, b in ends], nodes).network()
    found, _ = routes.routes_to(network, network.opportunities, 0.1, "km", 1, Progress())
    states = Sampled(np.full(len(ends), safety), 64, seed=3)
    is_open, _ = states.groups(next(states.batches(64)))
    access = found.access(is_open, slice(None))
    for group, lane in np.ndindex(2, 32):
        kept = (is_open[group] >> lane & 1).astype(bool)
        graph = coo_array((network.length_km[kept], (network.start[kept], network.end[kept])), (side**2,) * 2)
        expected = np.exp(-0.1 * dijkstra(graph, directed=False, indices=found.roots)).sum(axis=0)
        np.testing.assert_allclose(access[group, :, lane], expected, rtol=1e-12)


def test_halving_distance_sets_the_decay():
    result = run(hospital_road(safety=0.8), "access", halves_every=10)
    assert result.tables["nodes"]["cpai"] == pytest.approx([40, 100])
    assert result.tables["nodes"]["share_lost"] == pytest.approx([0.2, 0])
    assert result.summary["weighted_share_lost"] == pytest.approx(10_000 / 51_000)
    assert "halves every 10 km" in result.assumptions[0]
    assert not result.warnings
    assert "was not used" in run(hospital_road(), "access", halves_every=10, decay=0.2).warnings[0]


def test_intact_ignores_closed_links():
    result = run(hospital_road(hardened=True), "access", closed=["1"])
    assert result.summary["tcpai"] == 100
    assert result.summary["tcpai_intact"] == pytest.approx(100 + 100 * math.exp(-0.5))


@pytest.mark.parametrize("overrides", [{}, {"safety": 0.999}])
def test_intervals_cover_the_exact_answer_even_where_failures_are_rare(tangle, overrides):
    exact = run(tangle, "access", method="exact", curve=False, **overrides)
    covered = []
    for seed in range(100):
        sampled = run(tangle, "access", method="sample", trials=333, seed=seed, curve=False, **overrides)
        column, truth, summary = sampled.tables["nodes"].column("cpai"), exact.tables["nodes"]["cpai"], sampled.summary
        total = summary["tcpai_low"] <= exact.summary["tcpai"] <= summary["tcpai_high"]
        covered.append([*(column.low <= truth) & (truth <= column.high), total])
    assert np.mean(covered, axis=0).min() >= 0.9


def test_workers_and_the_splitting_of_facilities_change_nothing(monkeypatch):
    network = projects.load("radial").network()

    def cpai(workers):
        return run(network, "access", trials=700, workers=workers, curve=False).tables["nodes"]["cpai"]

    assert cpai(1).tolist() == cpai(3).tolist()
    monkeypatch.setattr(estimate, "_BATCH_ROWS", 1)
    whole = cpai(2)
    monkeypatch.setattr(routes, "TASK_WORK", 1000)
    monkeypatch.setattr(routes, "_MOST_KEPT", 0)
    assert cpai(2) == pytest.approx(whole, rel=1e-12)


def test_memory_does_not_grow_with_the_trials():
    network, peaks = hospital_road(), []
    for trials in (1, 1_000_000, 5_000_000):
        tracemalloc.start()
        run(network, "access", method="sample", trials=trials, workers=1, curve=False)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 2 * peaks[1]


def test_denser_and_hardened_shapes_lose_a_smaller_share():
    plain, hardened = {}, {}
    for shape in SHAPES:
        curve = run(projects.load(shape).network(), "access", trials=2000).tables["curve"]
        assert curve["safety_per_km"][:4].tolist() == [1, 0.99, 0.97, 0.95]
        for shares, name in ((plain, "tcpai_unhardened"), (hardened, "tcpai")):
            shares[shape] = 1 - curve[name][1:4] / curve[name][0]
            assert (np.diff(shares[shape]) > 0).all()
    for shape in ("radial", "ring"):
        # At 0.99 one set of unhardened short cuts is only more to lose; docs/access.md gives the figures.
        assert (plain["basic"] > plain[shape])[1:].all() and (plain[shape] > plain["radial-ring"]).all()
        assert (hardened["basic"] > hardened[shape]).all() and (hardened[shape] > hardened["radial-ring"]).all()
    assert all((hardened[shape] < plain[shape]).all() for shape in SHAPES[1:])


def test_the_curve_agrees_with_runs_at_those_safeties(tangle):
    curve = run(tangle, "access", closed=["L4"]).tables["curve"]
    for per_km, total in zip(curve["safety_per_km"], curve["tcpai"], strict=True):
        assert total == pytest.approx(run(tangle, "access", closed=["L4"], safety_per_km=per_km).summary["tcpai"])


def test_the_map_and_rankings_show_the_worst_served(tangle):
    result = run(tangle, "access")
    assert [layer.name for layer in layers_of(result)][:2] == ["nodes.cpai", "nodes.share_lost"]
    assert result.charts[0].ids[:2] == [("island",), ("N2",)]
    assert result.to_json()["tables"]["nodes"][-1]["share_lost"] is None
    assert "island" in result.warnings[0]


def test_what_is_missing_or_too_hard_is_explained():
    with pytest.raises(InputError, match="opportunities above 0"):
        run(project_of([(1, 2)]).network(), "access")
    with pytest.raises(InputError, match="40 links that may fail"):
        run(projects.load("basic").network(), "access", method="exact")


def test_stop_keeps_the_trials_so_far_and_cancel_ends_the_run():
    network, progress = projects.load("basic").network(), Progress()
    progress.stop.set()
    summary = run(network, "access", progress, trials=10**9).summary
    assert summary["trials"] < 10**6 and summary["tcpai_low"] < summary["tcpai"] < summary["tcpai_high"]
    progress.cancel.set()
    with pytest.raises(Cancelled):
        run(network, "access", progress)
