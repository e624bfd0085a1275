from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.cluster.hierarchy import fcluster
from scipy.cluster.hierarchy import linkage as scipy_linkage

import analysis
from analysis import Cancelled, InputError, Progress
from analysis.connectivity import sampling
from analysis.connectivity.clusters import clusters_at, single_linkage
from analysis.connectivity.flood import draw_open
from analysis.connectivity.graph import graph_of
from analysis.connectivity.places import choose_places
from analysis.intervals import wilson
from projects import Node, load
from tests.builders import project_of, random_project, random_projects
from tests.naive.connectivity import enumerated, figures_of_one


def run(project, **settings):
    return analysis.run(project.network(), "connectivity", **{"method": "sample", **settings})


def graph(project):
    network = project.network()
    return graph_of(network, network.own_safety.copy())


def as_list(figures):
    return figures.regions, figures.cut, figures.cut_off, figures.connected


@given(random_projects(150, 260), st.integers(1, 150), st.booleans())
def test_the_kernel_counts_what_a_plain_search_finds_in_the_same_earthquakes(project, trials, few_places):
    roads = graph(project)
    places = np.arange(0, roads.node_count, 7 if few_places else 1, dtype=np.int32)
    *_, tally = sampling.sample(roads, places, trials, 5, 1, Progress())
    layout = sampling._lay_out(roads, places)
    state, words = next(sampling.batches(trials, 10**6, 5)).seed, np.empty(len(layout.links), np.uint64)
    totals, people = [0.0] * 4, 0.0
    for trial in range(trials):
        if trial % 64 == 0:
            state = np.uint64(draw_open(state, layout.threshold, words))
        is_open = np.zeros(len(roads.safety), bool)
        is_open[layout.links] = words >> np.uint64(trial % 64) & np.uint64(1)
        one = figures_of_one(roads, is_open)
        totals = [total + each / trials for total, each in zip(totals, one, strict=True)]
        people += roads.population[one[2]].sum() * roads.facility.any()
    totals[3] = totals[3][np.ix_(places, places)]
    for got, wanted in zip(as_list(tally.figures()), totals, strict=True):
        np.testing.assert_allclose(got, wanted, atol=1e-12)
    assert tally.people == pytest.approx(people)


@pytest.mark.parametrize("seed", range(6))
def test_sampling_agrees_with_enumeration(seed):
    roads = graph(random_project(seed))
    *_, tally = sampling.sample(roads, np.arange(6, dtype=np.int32), 400_000, seed, 2, Progress())
    for got, wanted in zip(as_list(tally.figures()), enumerated(roads), strict=True):
        np.testing.assert_allclose(got, wanted, atol=0.004)


def test_the_answer_depends_on_the_seed_and_not_on_the_workers():
    project = random_project(3, 400, 700)
    one, three, other = (run(project, trials=80_000, workers=w, seed=s) for w, s in ((1, 7), (3, 7), (1, 8)))
    assert one.to_json()["tables"] == three.to_json()["tables"]
    assert one.summary["people_cut_off_high"] == three.summary["people_cut_off_high"]
    assert one.summary["regions"] != other.summary["regions"]


@pytest.mark.parametrize(("safety", "trials"), [(0.5, 200), (0.97, 300), (0.995, 500), (0.9999, 500)])
def test_intervals_cover_the_exact_answer_even_where_failures_are_rare(safety, trials):
    project = load("ten-node")
    exact = run(project, method="exact", safety=safety)
    runs = [run(project, safety=safety, trials=trials, seed=seed) for seed in range(300)]
    for name in ("regions", "all_connected", "people_cut_off"):
        covered = [r.summary[f"{name}_low"] <= exact.summary[name] <= r.summary[f"{name}_high"] for r in runs]
        assert np.mean(covered) >= 0.92, name  # 95%, less the luck of 300 runs
    truth, cuts = exact.tables["links"]["cut"], [r.tables["links"].column("cut") for r in runs]
    assert np.mean([(cut.low <= truth) & (truth <= cut.high) for cut in cuts]) >= 0.94


def test_wilson_is_honest_at_the_ends():
    low, high = wilson(np.array([0.0, 0.5, 1.0]), 100)
    np.testing.assert_allclose(low, [0, 0.40383, 0.96301], atol=1e-5)
    np.testing.assert_allclose(high, [0.03699, 0.59617, 1], atol=1e-5)


def test_sampling_stops_at_the_requested_precision():
    rare, even = (run(load("ten-node"), safety=safety, precision=0.0005) for safety in (0.99, 0.5))
    for result in (rare, even):
        for table, name in (("links", "cut"), ("pairs", "connected"), ("regions", "probability")):
            column = result.tables[table].column(name)
            assert np.maximum(column.high - column.values, column.values - column.low).max() <= 0.0005
    assert rare.summary["trials"] < even.summary["trials"] / 10
    assert even.tables["convergence"]["regions"][-1] == pytest.approx(even.summary["regions"])


def test_cancel_raises_and_stop_keeps_the_trials_so_far():
    network = load("ten-node").network()
    stopping = Progress(lambda done, doing: stopping.stop.set())
    assert analysis.run(network, "connectivity", stopping, method="sample", trials=10**9).summary["trials"] < 10**7
    cancelling = Progress(lambda done, doing: cancelling.cancel.set())
    with pytest.raises(Cancelled):
        analysis.run(network, "connectivity", cancelling, method="sample", trials=10**9)


def test_a_zone_centre_hangs_on_its_shortest_link_and_bridges_nothing():
    links = [("Z", "A", {"length_km": 2.0}), ("Z", "B", {"length_km": 1.0})]
    result = run(project_of(links, [Node("Z", through=False)]), safety=1)
    connected = {(row["a"], row["b"]): row["connected"] for row in result.tables["pairs"].rows()}
    assert connected == {("Z", "A"): 0, ("Z", "B"): 1, ("A", "B"): 0}
    assert any("shortest link" in note for note in result.assumptions)


def test_the_first_rule_that_applies_gives_the_safety():
    fields = [{"hardened": True, "safety": 0.1}, {"safety": 0.3}, {"intensity": 6.0}, {"length_km": 2.0}]
    project = project_of([("A", "B", each) for each in fields])

    def safeties(**settings):
        return list(run(project, trials=1, **settings).tables["links"]["safety"])

    assert safeties() == pytest.approx([1, 0.3, 0.89, 0.97**2])
    assert safeties(safety_per_km=0.5) == pytest.approx([1, 0.5, 0.5, 0.25])
    assert safeties(damage_rate=1, closed=["1"]) == pytest.approx([0, np.exp(-1), np.exp(-1), np.exp(-2)])
    with pytest.raises(InputError, match="only one"):
        safeties(safety=0.5, damage_rate=1)
    with pytest.raises(InputError, match="closed names 9"):
        safeties(closed=["9"])


def test_the_papers_clusters():
    def clusters(threshold):
        return list(run(load("ten-node"), method="exact", threshold=threshold).tables["clusters"]["cluster"])

    assert clusters(0.4) == [1, 2, 3, 1, 1, 1, 1, 1, 1, 1]
    assert clusters(0.3) == [1, 2, 3, 1, 4, 1, 5, 1, 1, 6]


@given(st.integers(0, 1000), st.floats(0, 0.5))
def test_clusters_match_scipy(seed, threshold):
    linkage = single_linkage(np.random.default_rng(seed).random((9, 9)))
    ours, theirs = clusters_at(linkage, threshold), fcluster(linkage, threshold, "distance")
    assert ((ours[:, None] == ours) == (theirs[:, None] == theirs)).all()


def test_places_are_the_most_populous_and_then_an_even_spread():
    nodes = [Node(str(n), x=float(n % 40), y=float(n // 40), population=float(n in (7, 1599))) for n in range(1600)]
    network = project_of([], nodes).network()
    places = choose_places(network)
    assert len(set(places)) == 300 and {7, 1599} <= set(places)
    assert np.histogram2d(*network.xy[places].T, bins=4)[0].min() >= 15
    assert len(choose_places(replace(network, xy=network.xy * np.nan))) == 300


@pytest.mark.parametrize("count", [2, 3, 9, 60])
@pytest.mark.parametrize("decimals", [0, 1, 9])
def test_the_linkage_is_scipys_even_with_ties(count, decimals):
    connected = np.random.default_rng(count).random((count, count)).round(decimals)
    expected = scipy_linkage(1 - connected[np.triu_indices(count, 1)], "single")
    np.testing.assert_array_equal(single_linkage(connected), expected)
