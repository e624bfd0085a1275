import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import projects
from analysis import Cancelled, InputError, Progress, run
from analysis.access.estimate import problem_of
from analysis.connectivity import places
from analysis.connectivity.graph import graph_of
from analysis.safety import safeties
from analysis.strengthen import connectivity, search
from analysis.strengthen.limits import Limits, full_choices
from analysis.strengthen.objective import Upgrade, strengthened
from analysis.strengthen.rule import ClusterRule
from analysis.strengthen.settings import StrengthenSettings
from projects import Items, Node
from tests.builders import SAMPLES, project_of, random_project
from tests.naive import access as naive_access
from tests.naive import strengthen as naive

AFTER = {
    "regions": "regions_after",
    "people": "people_cut_off_after",
    "tcpai": "tcpai_after",
    "weighted-tcpai": "weighted_tcpai_after",
}
seeds = st.integers(0, 2**32)


def served(seed, node_count, link_count):
    project = random_project(seed, node_count, link_count)
    first = replace(project.nodes.rows[0], opportunities=50.0, population=10.0)
    return replace(project, nodes=project.nodes.updated([first])).network()


def sample(name):
    return projects.load(SAMPLES / "networks" / name).network()


def chosen(result):
    return list(result.tables["links"]["id"])


@pytest.fixture(scope="module")
def ten_node():
    return sample("ten-node")


@pytest.mark.parametrize("objective", AFTER)
@settings(max_examples=25)
@given(
    seeds,
    st.integers(1, 6),
    st.integers(0, 7),
    st.sampled_from([1.0, 0.8]),
    st.sampled_from([{"count": 1}, {"count": 3}, {"budget": 12}, {"budget": 20, "count": 2}]),
)
def test_the_optimum_equals_trying_every_choice(objective, seed, node_count, link_count, raise_to, limits):
    network = served(seed, node_count, link_count)
    safety = safeties(network).values
    result = run(network, "strengthen", objective=objective, raise_to=raise_to, **limits)
    links, after = network.find_links(chosen(result), ""), result.summary[AFTER[objective]]
    assert result.summary["optimal"] is True
    assert after == pytest.approx(naive.best(network, safety, objective, raise_to, **limits))
    assert after == pytest.approx(naive.mean_of(network, objective)(naive.raised(safety, links, raise_to)))
    assert len(links) <= limits.get("count", math.inf) and network.cost[links].sum() <= limits.get("budget", math.inf)


@settings(max_examples=15)
@given(seeds, st.integers(1, 5), st.integers(0, 5))
def test_the_best_sites_equal_trying_every_choice(seed, node_count, link_count):
    network = served(seed, node_count, link_count)
    result = run(network, "strengthen", objective="sites", budget=7, site_cost=3, site_size=80)

    def total(sites):
        sizes = network.opportunities + 80 * np.isin(np.arange(node_count), sites)
        return naive_access.cpai(network, safeties(network).values, opportunities=sizes) @ network.population

    best = max(total(sites) for sites in itertools.combinations(range(node_count), min(2, node_count)))
    assert result.summary["weighted_tcpai_before"] == pytest.approx(total([]))
    assert result.summary["weighted_tcpai_after"] == pytest.approx(best)
    assert total(network.find_nodes(result.details.sites, "")) == pytest.approx(best)


@given(st.lists(st.integers(0, 9), max_size=8), st.integers(0, 8), st.integers(0, 40))
def test_full_choices_are_exactly_those_that_cannot_grow(costs, count, budget):
    limits, items = Limits(np.array(costs, float), count, budget), range(len(costs))
    allowed = [set(c) for size in range(9) for c in itertools.combinations(items, size) if limits.allow(c)]
    full = sorted(sorted(c) for c in allowed if not any(limits.allow([*c, more]) for more in items if more not in c))
    assert sorted(map(sorted, full_choices(np.arange(len(costs)), limits, 1000))) == full


def lanes_of(words, trials):
    return [(words[trial // 64] >> np.uint64(trial % 64) & np.uint64(1)).astype(bool) for trial in range(trials)]


def reopening_gains(network, patterns, objective):
    gains = np.zeros(network.link_count)
    for is_open in patterns:
        before = naive.figure(network, is_open, objective)
        for link in np.flatnonzero(~is_open):
            gains[link] += abs(naive.figure(network, is_open | (np.arange(len(gains)) == link), objective) - before)
    return gains


def earthquakes(network, trials):
    safety = safeties(network).values
    states = strengthened(Upgrade(safety, safety), trials, seed=5, stream=0)
    return states, next(states.batches(trials))


@pytest.mark.parametrize("objective", ["regions", "people"])
@settings(max_examples=15)
@given(seeds, st.integers(1, 12), st.integers(0, 16))
def test_the_connectivity_kernel_equals_its_plain_twin(objective, seed, node_count, link_count):
    network = served(seed, node_count, link_count)
    states, batch = earthquakes(network, 70)
    layout = connectivity._lay_out(graph_of(network, states.safety), objective == "people")
    gains, patterns = np.zeros(link_count), lanes_of(states.words(batch), 70)
    figures = layout.figures(states.words(batch), 70, gains)
    assert figures.tolist() == [naive.figure(network, is_open, objective) for is_open in patterns]
    assert gains == pytest.approx(reopening_gains(network, patterns, objective))


@settings(max_examples=10)
@given(seeds, st.integers(1, 7), st.integers(0, 10))
def test_the_reopening_kernel_equals_its_plain_twin(seed, node_count, link_count):
    network = served(seed, node_count, link_count)
    network = replace(network, through=np.arange(node_count) % 4 != seed % 4)
    states, batch = earthquakes(network, 32)
    problem = problem_of(network, network.opportunities, network.population, StrengthenSettings(), Progress())
    gains = problem.routes.reopening_gains(states.groups(batch)[0], slice(None), problem.people)
    assert gains == pytest.approx(reopening_gains(network, lanes_of(states.words(batch), 32), "weighted"), abs=1e-6)


@pytest.mark.parametrize("objective", [*AFTER, "sites"])
def test_sampling_finds_a_near_best_plan_and_brackets_its_gain_on_any_workers(objective):
    network, asked = sample("tangle"), {"objective": objective, "count": 2, "raise_to": 0.97}
    exact = run(network, "strengthen", **asked)
    one, three = (run(network, "strengthen", evaluation="sample", trials=20_001, workers=n, **asked) for n in (1, 3))
    assert one.to_json()["tables"] == three.to_json()["tables"]
    assert not one.summary["optimal"]
    truth = run(network, "strengthen", candidates=one.details.links, sites=one.details.sites, **asked).summary["gain"]
    assert truth >= 0.99 * exact.summary["gain"]
    # Twice the interval, since this is one draw.
    margin = one.summary["gain_high"] - one.summary["gain_low"]
    assert 0 < margin < 0.2 * exact.summary["gain"]
    assert one.summary["gain"] == pytest.approx(truth, abs=margin)
    alone = [dict(zip(r.tables["ranking"]["id"], r.tables["ranking"]["gain_alone"], strict=True)) for r in (one, exact)]
    assert alone[0] == pytest.approx(alone[1], abs=0.05 * max(alone[1].values()))


def test_the_reported_gain_is_not_flattered_by_the_choice():
    # All links are alike, so the search picks whichever was unluckiest on its own earthquakes.
    star = project_of([(0, n, {"safety": 0.5}) for n in range(1, 30)]).network()
    asked = {"evaluation": "sample", "trials": 64, "count": 1}
    gains = [run(star, "strengthen", seed=seed, **asked).summary["gain"] for seed in range(25)]
    assert np.mean(gains) == pytest.approx(0.5, abs=0.04)


def test_a_bridge_is_found_though_it_hardly_ever_fails():
    network = project_of([(1, 2), (2, 3), (3, 1), (3, 4, {"cost": 9.0})]).network()
    assert chosen(run(network, "strengthen", evaluation="sample", safety=1 - 1e-7, count=1)) == ["4"]


def test_the_papers_example(ten_node):
    best = run(ten_node, "strengthen", count=5, raise_to=0.75)
    assert best.summary["regions_before"] == pytest.approx(3.245270, abs=1e-6)
    assert best.summary["regions_after"] == pytest.approx(2.339034, abs=1e-6)
    assert "optimum" in best.findings[-1]
    assert np.all(np.diff(best.tables["budget"]["gain"]) > 0)
    for asked in ({"threshold": 0.3}, {"count": 5}):
        rule = run(ten_node, "strengthen", method="clusters", raise_to=0.75, **asked)
        assert rule.summary["regions_after"] == pytest.approx(2.343547, abs=1e-6)
        # The paper has 15 for 5. They are node 10's only links, so their exact cut probabilities tie.
        assert sorted(chosen(rule), key=int) == ["1", "5", "7", "8", "11"]


def test_the_rule_gives_the_papers_links_from_its_own_frequencies(ten_node):
    cut = np.array([43, 25, 22, 24, 33, 46, 45, 36, 24, 33, 34, 23, 32, 33, 37]) / 100
    rule = ClusterRule(graph_of(ten_node, cut), np.arange(10), cut, np.zeros((9, 4)), np.arange(15))
    assert sorted(link + 1 for link in rule.joining(np.array([1, 2, 3, 1, 4, 1, 5, 1, 1, 6]))) == [1, 7, 8, 11, 15]


def test_the_rule_keeps_to_a_budget_and_leaves_out_islands(ten_node):
    for asked in ({}, {"threshold": 0.3}):
        assert 0 < run(ten_node, "strengthen", method="clusters", budget=10, **asked).summary["cost"] <= 10
    network = project_of([(1, 2), (2, 3), (1, 2)], [Node("1"), Node("island")]).network()
    assert chosen(run(network, "strengthen", method="clusters", threshold=0, safety=0.5)) == ["1", "2"]


def test_the_rule_covers_nodes_that_are_not_places(monkeypatch):
    monkeypatch.setattr(places, "DEFAULT_PLACES", 3)
    road = [(n, n + 1, {"safety": 0.5 if n in (2, 5) else 0.99}) for n in range(8)]
    assert sorted(chosen(run(project_of(road).network(), "strengthen", method="clusters", count=2))) == ["3", "6"]


@pytest.mark.parametrize("limits", [{"count": 5}, {"budget": 17}])
def test_exchange_comes_close_to_the_optimum(ten_node, monkeypatch, limits):
    optimum = run(ten_node, "strengthen", raise_to=0.75, **limits).summary
    monkeypatch.setattr(search, "full_choices", lambda *_: None)
    found = run(ten_node, "strengthen", raise_to=0.75, **limits).summary
    assert not found["optimal"]
    assert found["gain"] == pytest.approx(optimum["gain"], rel=1e-3)


def test_two_links_that_help_only_together_are_found():
    nodes = [Node("town", population=100), Node("hospital", opportunities=1)]
    network = project_of([("town", "pass", {"safety": 0.0}), ("pass", "hospital", {"safety": 0.0})], nodes).network()
    assert run(network, "strengthen", objective="people", count=2).summary["gain"] == pytest.approx(100)


def test_closed_safe_and_useless_links_are_never_chosen():
    links = [(1, 2, {"safety": 0.2}), (2, 3, {"safety": 0.95}), (3, 4, {"safety": 0.5}), (4, 4, {"safety": 0.1})]
    network = project_of([*links, (4, 5, {"hardened": True}), (4, 5, {"safety": 0.3})]).network()
    assert chosen(run(network, "strengthen", raise_to=0.9, closed=["1"])) == ["3"]
    assert chosen(run(network, "strengthen", candidates=["2", "6"])) == ["2"]
    assert "allows nothing" in run(network, "strengthen", budget=0.5).findings[0]


@pytest.mark.parametrize("evaluation", ["auto", "sample"])
@pytest.mark.parametrize("objective", [*AFTER, "sites"])
def test_a_lone_node_needs_no_links(objective, evaluation):
    network = projects.Project(nodes=Items([Node("a", population=5, opportunities=1)])).network()
    for method in ("search", "clusters")[: 1 + (objective != "sites")]:
        result = run(network, "strengthen", objective=objective, evaluation=evaluation, method=method, trials=100)
        assert (result.summary["links_chosen"], result.summary["regions_after"]) == (0, 1)


def test_what_is_missing_is_explained(ten_node):
    with pytest.raises(InputError, match="No node is a facility"):
        run(ten_node, "strengthen", objective="tcpai")
    with pytest.raises(InputError, match="No node has a population"):
        run(projects.load("basic").network(), "strengthen", objective="people")
    with pytest.raises(InputError, match="chooses links, not sites"):
        run(ten_node, "strengthen", objective="sites", method="clusters")
    with pytest.raises(InputError, match="candidates names 99"):
        run(ten_node, "strengthen", candidates=["99"])


def test_cancel_ends_a_search(ten_node):
    progress = Progress(on_report=lambda done, _: done > 0.15 and progress.cancel.set())
    with pytest.raises(Cancelled):
        run(ten_node, "strengthen", progress, evaluation="sample")
