from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analysis import Cancelled, InputError, Progress
from analysis.connectivity.exact import evaluator, order, pairs, plan, planning, solve, solving
from analysis.connectivity.graph import Graph
from tests.naive.exact import enumerate_figures

FIGURES = ("regions", "cut", "cut_off", "connected")


def graph_from(ends, safety, node_count=None, facilities=()):
    start, end = np.array(ends, np.int32).reshape(-1, 2).T
    node_count = node_count or int(max(start.max(), end.max())) + 1
    facility = np.isin(np.arange(node_count), facilities)
    return Graph(start, end, np.zeros(len(start)) + safety, facility, np.arange(1.0, node_count + 1))


def grid(rows, columns, safety=0.9, facilities=()):
    node = np.arange(rows * columns).reshape(rows, columns)
    along, across = np.stack([node[:, :-1], node[:, 1:]], -1), np.stack([node[:-1], node[1:]], -1)
    return graph_from(np.concatenate([along.reshape(-1, 2), across.reshape(-1, 2)]), safety, facilities=facilities)


def random_graph(seed, node_count, link_count):
    """Loops, parallel links and islands come by chance, as do safeties of 0 and 1."""
    rng = np.random.default_rng(seed)
    safety = np.clip(rng.uniform(-0.15, 1.15, link_count), 0, 1)
    facilities = np.flatnonzero(rng.random(node_count) < 0.25)
    return graph_from(rng.integers(0, node_count, (link_count, 2)), safety, node_count, facilities)


random_graphs = st.builds(random_graph, st.integers(0, 2**32), st.integers(1, 8), st.sampled_from(range(11, -1, -1)))


def shuffled(graph, seed):
    """The same graph with its rows in another order, and each old node's new number."""
    rng = np.random.default_rng(seed)
    number, links = rng.permutation(graph.node_count).astype(np.int32), rng.permutation(len(graph.safety))
    start, end = rng.permuted(np.stack([graph.start, graph.end]), axis=0)[:, links]
    old = np.argsort(number)
    return Graph(number[start], number[end], graph.safety[links], graph.facility[old], graph.population[old]), number


def planned(graph, places=None):
    return plan(graph, np.array(range(graph.node_count) if places is None else places, np.int32), Progress())


def exact(graph, places=None, workers=1):
    return solve(planned(graph, places), workers, Progress())


def assert_same(found, expected, within=1e-12):
    for name in FIGURES:
        np.testing.assert_allclose(getattr(found, name), getattr(expected, name), rtol=0, atol=within, err_msg=name)


@settings(max_examples=200)
@given(random_graphs, st.integers(0, 255))
def test_exact_equals_enumeration(graph, left_out):
    places = np.array([node for node in range(graph.node_count) if not left_out >> node & 1], np.int32)
    assert_same(exact(graph, places), enumerate_figures(graph, places))


@pytest.mark.parametrize("seed", range(12))
def test_searched_orders_and_split_passes_change_nothing(seed, monkeypatch):
    graph = random_graph(seed, 16, 30)
    expected = exact(graph)
    monkeypatch.setattr(order, "_SMALL_BLOCK", 6)
    monkeypatch.setattr(order, "_STATES_FOR_A_BEAM_STEP", 0.01)
    monkeypatch.setattr(pairs, "TABLE_SIZE", 1)
    monkeypatch.setattr(pairs, "_FEWEST_TARGETS", 3)
    monkeypatch.setattr(solving, "_WORTH_THREADS", 0)
    assert_same(exact(graph, workers=3), expected)


def test_a_grid_gives_the_known_reliability():
    figures = exact(grid(6, 6), [0, 35])
    assert figures.regions[1] == pytest.approx(0.9350876986506, abs=1e-12)
    assert figures.connected[0, 1] == pytest.approx(0.9756449952852, abs=1e-12)


def test_a_lone_facility_is_reached_as_a_place_is():
    figures = exact(grid(5, 7, 0.7, facilities=[17]))
    np.testing.assert_allclose(figures.cut_off, 1 - figures.connected[17], atol=1e-12)


@pytest.mark.parametrize("graph", [grid(6, 7, facilities=[3, 30]), random_graph(3, 60, 95), grid(40, 2)])
def test_the_order_of_rows_changes_neither_the_answer_nor_its_cost(graph):
    expected = exact(graph)
    for seed in range(3):
        other, number = shuffled(graph, seed)
        assert planned(other).states == planned(graph).states
        figures = exact(other)
        np.testing.assert_allclose(figures.regions, expected.regions, atol=1e-12)
        np.testing.assert_allclose(figures.connected[np.ix_(number, number)], expected.connected, atol=1e-12)


def test_the_search_finds_a_narrow_order_for_a_shuffled_grid(monkeypatch):
    monkeypatch.setattr(planning, "QUICK_STATES", 0)
    found = planned(shuffled(grid(10, 10), 1)[0], [0, 1])
    assert found.feasible and found.states < 2.4e6


def test_long_narrow_networks_are_quick():
    assert planned(grid(150, 2)).quick
    chain = exact(graph_from([(node, node + 1) for node in range(400)], 0.5), [0, 3, 400])
    assert chain.mean_regions == pytest.approx(201)
    assert chain.connected[0, 1] == 0.125


def test_certain_links_are_quick_at_any_size():
    graph = grid(60, 60, facilities=[0])
    graph = replace(graph, safety=(np.random.default_rng(1).random(len(graph.safety)) < 0.5) * 1.0)
    found = planned(graph, range(50))
    assert found.quick
    figures = solve(found, 1, Progress())
    assert all(set(np.unique(getattr(figures, name))) == {0, 1} for name in FIGURES)


def test_a_wide_network_is_refused_and_pointed_to_sampling():
    found = planned(grid(25, 25), [0, 1])
    assert not found.feasible and not found.quick
    assert evaluator(found.graph, Progress()) is None
    with pytest.raises(InputError, match="sampling"):
        solve(found, 1, Progress())


@pytest.mark.parametrize("limit", ["MOST_STATES", "MEMORY_LIMIT"])
def test_overrunning_the_prediction_is_refused_too(limit, monkeypatch):
    monkeypatch.setattr(planning, "QUICK_STATES", 0)
    found = planned(grid(6, 6))
    assert found.feasible and not found.quick
    monkeypatch.setattr(planning, limit, 500)
    with pytest.raises(InputError, match="sampling"):
        solve(found, 1, Progress())


def test_cancelling_reaches_the_threads(monkeypatch):
    monkeypatch.setattr(solving, "_WORTH_THREADS", 0)
    found, progress = planned(grid(5, 5)), Progress()
    progress = replace(progress, on_report=lambda done, doing: progress.cancel.set())
    with pytest.raises(Cancelled):
        solve(found, 2, progress)


@given(random_graphs)
def test_the_evaluator_agrees_with_a_fresh_answer_for_raised_links(graph):
    raised = np.maximum(graph.safety, np.random.default_rng(0).uniform(-1, 1.2, (3, len(graph.safety))).clip(0, 1))
    means = evaluator(graph, Progress())
    fresh = [exact(replace(graph, safety=safety), []) for safety in raised]
    assert means.mean_regions(raised) == pytest.approx([figures.mean_regions for figures in fresh])
    assert means.people_cut_off(raised) == pytest.approx([figures.cut_off @ graph.population for figures in fresh])


@pytest.mark.parametrize("seed", range(25))
def test_a_gradient_is_the_effect_of_hardening_one_link(seed):
    graph = random_graph(seed, 14, 20)
    means = evaluator(graph, Progress())
    hardened = np.maximum(graph.safety, np.eye(len(graph.safety)))
    for mean, gradient in (
        (means.mean_regions, means.mean_regions_gradient),
        (means.people_cut_off, means.people_cut_off_gradient),
    ):
        change = mean(hardened) - mean(graph.safety[None])
        np.testing.assert_allclose(gradient(graph.safety) * (1 - graph.safety), change, atol=1e-11)
