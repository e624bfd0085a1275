import pickle
from collections import Counter
from functools import cache

import numpy as np
import pytest

import analysis
import projects
from analysis import Cancelled, InputError, Progress
from analysis.bounds import search
from analysis.bounds.curves import closing_chart, limit_chart
from analysis.bounds.outcomes import Limits, intact_model, solve_states
from analysis.bounds.states import States
from projects import Node
from tests.builders import SAMPLES, project_of
from tests.naive import bounds as naive
from tests.traffic_networks import busy_project

SEEDS = [1, 2, 3, 6, 8, 9]


@cache
def small(seed):
    network = busy_project(seed, 4, 8, awkward=False).network()
    return network, naive.every_state(network)


def congested():
    return projects.load(SAMPLES / "networks" / "congested").network()


def bounds(network, progress=None, **settings):
    return analysis.run(network, "bounds", progress, **settings)


def test_states_come_likeliest_first_and_each_once():
    safety = np.array([0.9, 0.2, 1.0, 0.5, 0.0, 0.7, 0.95])
    states, seen, masses = States(safety), set(), []
    while states:
        block = states.take()
        closed = states.closed_in(block)
        seen.add(closed.tobytes())
        masses.append(states.settle(block, np.ones(7, bool)))
        assert masses[-1] == pytest.approx(np.prod(np.where(closed, 1 - safety, safety)))
    assert len(seen) == len(masses) == 2**5
    assert (np.diff(masses) <= 1e-15).all() and sum(masses) == pytest.approx(1)


def test_unvisited_states_are_drawn_in_proportion():
    safety = np.array([0.8, 0.3, 0.6, 0.7])
    states, visited, unvisited = States(safety), set(), 1.0
    for _ in range(3):
        block = states.take()
        visited.add(tuple(states.closed_in(block)[:3]))
        unvisited -= states.settle(block, np.array([True, True, True, False]))
    rest, rng = states.unvisited(), np.random.default_rng(0)
    drawn = Counter(tuple(rest.draw(rng)) for _ in range(10_000))
    assert len(drawn) == 10 and not any(closed[:3] in visited for closed in drawn)
    for closed, count in drawn.items():
        assert count / 10_000 == pytest.approx(np.prod(np.where(closed, 1 - safety, safety)) / unvisited, abs=0.012)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "limits", [{"max_loss": 0.1}, {"max_delay": 1.5}, {"max_loss": 0.3, "max_delay": 1.6}, {"max_delay": 1.0}], ids=str
)
def test_every_method_agrees_with_plain_enumeration(seed, limits):
    network, states = small(seed)
    truth = naive.reliability(states, **limits)
    exact = bounds(network, method="exact", **limits).tables["pairs"]
    np.testing.assert_allclose(exact["estimate"], truth, atol=1e-12)
    np.testing.assert_allclose(exact["connected"], naive.reliability(states), atol=1e-12)
    assert not exact["error"].any()
    for method in ("bounds", "sample"):
        pairs = bounds(network, method=method, tolerance=0.08, **limits).tables["pairs"]
        assert (pairs["lower"] - 1e-12 <= truth).all() and (truth <= pairs["upper"] + 1e-12).all()
        assert pairs["error"].max() <= 0.08 and np.abs(pairs["estimate"] - truth).max() <= 0.08


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_curves_give_the_reliability_at_other_limits(seed):
    network, states = small(seed)
    details = bounds(network, method="exact").details
    for limit, step in (("loss", 7), ("loss", 100), ("delay", 0), ("delay", 31)):
        truth = naive.reliability(states, **{f"max_{limit}": details.steps[limit][step]})
        found = [limit_chart(details, limit, pair).series[0].y[step] for pair in range(len(truth))]
        np.testing.assert_allclose(found, truth, atol=1e-12)


def test_sampled_intervals_cover_the_truth():
    network = projects.load("nine-towns").network()
    truth = bounds(network, method="bounds", tolerance=0.0005).tables["pairs"]["estimate"]
    covered = []
    for seed in range(15):
        column = bounds(network, method="sample", tolerance=0.1, seed=seed).tables["pairs"].column("estimate")
        covered += list((column.low - 1e-12 <= truth) & (truth <= column.high + 1e-12))
    assert np.mean(covered) >= 0.9


def test_idle_links_are_settled_without_solving():
    links = [("A", "B", {"safety": 0.9}), *[("B", f"far {n}", {"safety": 0.8}) for n in range(15)]]
    result = bounds(project_of(links, demand={"A": {"B": 10.0}}).network(), method="exact")
    assert (result.summary["states"], result.summary["solved"]) == (2, 1)
    assert result.tables["pairs"]["estimate"] == pytest.approx([0.9])


def test_the_papers_lower_bound_is_no_proof():
    """A→C works with both roads to it open. With its own closed and its rival's open, it is crowded out."""
    hard, flat = {"hardened": True, "b": 0.0}, {"b": 0.0, "one_way": True}
    links = [("A", "C", {**flat, "safety": 0.8}), ("R", "A", {**flat, "safety": 0.9}), ("A", "C", hard)]
    network = project_of(links, demand={"A": {"C": 900.0}, "R": {"C": 900.0}}).network()
    assert bounds(network, method="exact").tables["pairs"]["estimate"][0] == pytest.approx(1 - 0.2 * 0.9)
    early = bounds(network, method="bounds", max_states=1)
    row = early.tables["pairs"].rows()[0]
    assert (row["lower"], row["upper"], row["lower_if_monotone"]) == pytest.approx((0.72, 1, 1))
    assert "above the" in early.warnings[0]


def test_closed_links_are_measured_against_the_intact_network():
    links = [("A", "B", {"hardened": True}), ("A", "B", {"length_km": 3.0, "safety": 0.7})]
    network = project_of(links, demand={"A": {"B": 1.0}}).network()
    assert bounds(network, closed=("1",), max_delay=2).summary["reliability"] == 0
    assert bounds(network, closed=("1",), max_delay=3).summary["reliability"] == pytest.approx(0.7)


def test_a_pair_that_never_has_a_route_is_settled_at_once():
    project = project_of([("A", "B", {"safety": 0.6})], [Node("C")], demand={"A": {"B": 1.0, "C": 1.0}})
    row = bounds(project.network(), method="bounds", max_states=1).tables["pairs"].rows()[0]
    assert (row["destination"], row["upper"], row["error"]) == ("C", 0, 0)
    assert (
        bounds(project_of([], [Node("A"), Node("B")], demand={"A": {"B": 1.0}}).network()).summary["reliability"] == 0
    )


@pytest.mark.parametrize("method", ["bounds", "sample"])
def test_workers_never_change_the_answer(method):
    network = projects.load("nine-towns").network()
    one, three = (bounds(network, method=method, tolerance=0.01, workers=workers) for workers in (1, 3))
    assert one.to_json()["tables"] == three.to_json()["tables"]


def test_auto_chooses_by_work(monkeypatch):
    network = congested()
    assert bounds(network).summary["method"] == "exact"
    monkeypatch.setattr(search, "_AUTO_EXACT_WORK", 0)
    assert bounds(network, tolerance=0.1).summary["method"] == "bounds"
    monkeypatch.setattr(search, "_AUTO_BOUNDS_WORK", 0)
    sampled = bounds(projects.load("nine-towns").network(), tolerance=0.01)
    assert sampled.summary["method"] == "sample" and sampled.summary["error"] <= 0.01


def test_the_bounds_close_in_live_and_stop_keeps_them():
    network, errors = congested(), []

    def watch(build):
        errors.append(build().summary["error"])
        if len(errors) == 6:
            progress.stop.set()

    progress = Progress(on_preview=watch)
    stopped, truth = bounds(network, progress, method="exact"), bounds(network).tables["pairs"]["estimate"]
    pairs = stopped.tables["pairs"]
    assert (np.diff(errors) < 0).all() and stopped.summary["error"] == errors[-1] > 0
    assert (pairs["lower"] <= truth).all() and (truth <= pairs["upper"]).all() and stopped.warnings
    upper, lower = closing_chart(stopped.details, 0).series
    assert (np.diff(upper.y) <= 1e-15).all() and (np.diff(lower.y) >= 0).all()


def test_stop_before_anything_is_proven_and_cancel():
    progress = Progress()
    progress.stop.set()
    result = bounds(congested(), progress)
    pairs, (finding,) = result.tables["pairs"], result.findings
    assert "between 0% and 100%" in finding
    assert not pairs["lower"].any() and (pairs["upper"] == 1).all()
    progress.cancel.set()
    with pytest.raises(Cancelled):
        bounds(congested(), progress)


def test_the_model_can_go_to_another_process():
    model = intact_model(congested(), 0.5, (0, 0), Limits(0.2, None), Progress(on_report=lambda *_: None))
    state = [np.arange(7) == 1]
    sent = pickle.loads(pickle.dumps(model))
    assert solve_states(sent, state)[0].delay.tolist() == solve_states(model, state)[0].delay.tolist()


def test_refusals():
    with pytest.raises(InputError, match="exact method"):
        bounds(busy_project(1, 20, 45).network(), method="exact")
    with pytest.raises(InputError, match="elasticity"):
        bounds(congested(), elasticity=0)
    with pytest.raises(InputError, match="no trips"):
        bounds(project_of([], [Node("A")]).network())
