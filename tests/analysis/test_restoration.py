import json
import math
import pickle
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import analysis
import projects
from analysis import Cancelled, InputError, Progress
from analysis.hazard.sampling import sample_damage
from analysis.restoration import layout
from analysis.restoration.case import Twist, case_of
from analysis.restoration.narrative import events_of
from analysis.restoration.region import region_of
from analysis.restoration.search import search
from analysis.restoration.shared import share
from analysis.restoration.simulation import Plan, Simulation, restore
from projects import Depot, Node
from projects.hazard import Scenario
from tests.builders import SAMPLES, project_of
from tests.naive import restoration as naive
from tests.restoration_builders import case_for, damaged_project, line_project

seeds = st.integers(0, 10_000)


def run(project, study="restore", **settings):
    return analysis.run(project.network(), study, **settings)


@pytest.fixture(scope="module")
def izu():
    return projects.load("izu").network()


@pytest.mark.parametrize("seed", range(40))
def test_every_measure_matches_the_plain_version(seed):
    project, rule, initial = damaged_project(seed), seed % 8, seed % 5 == 0
    network, order = project.network(), [5, 2, 8]
    choice = {"strategy": rule} if rule else {"order": [network.link_ids[link] for link in order]}
    rows = run(project, rank_by="initial" if initial else "left", **choice).tables["timeline"].rows()
    expected = naive.restore(network, network.scenarios[0], rule, order, initial)
    assert len(rows) == len(expected)
    for row, plain in zip(rows, expected, strict=True):
        assert {name: row[name] for name in plain} == pytest.approx(plain, abs=1e-7)


@given(seeds, st.integers(1, 7), st.booleans())
def test_invariants(seed, rule, aftershock):
    network = damaged_project(seed).network()
    twists = [Twist(3.3, network.scenarios[1]), Twist(5, node=0, crews=2), Twist(9, node=0, crews=-1)] * aftershock
    case = case_of(region_of(network), network.scenarios[0], twists)
    history = restore(case, Plan(rule))
    spells, last = history.spells, history.site_levels(len(history.now) - 1)

    for clearing in (True, False):  # work done equals work needed
        needed, done = history.work(history.day[-1], clearing)
        assert done[last == 0] == pytest.approx(needed[last == 0], abs=1e-7)
        assert (done <= needed + 1e-7).all()
    same_crew = spells.crew[1:] == spells.crew[:-1]  # no crew is in two places
    assert (spells.start[1:][same_crew] >= spells.end[:-1][same_crew]).all()
    for row, posts in enumerate(history.post):  # no crew passes a closure
        level, zone = history.site_levels(row), naive.zones_of(network, history.link_levels(row))
        working = posts[posts >= 0]
        assert len(set(working)) == len(working)
        for crew in np.flatnonzero(posts >= 0):
            site, side = divmod(posts[crew], 2)
            link = case.link[site]
            assert zone[(network.start, network.end)[side][link]] == zone[case.quake.depot[crew]]
            on_the_way = slice(site + 1, None) if side else slice(site)
            assert not ((case.link == link) & (level == 2))[on_the_way].any()
            assert 0 < np.count_nonzero(working >> 1 == site) <= level[site]
    rises = np.diff(history.now[:, layout.LOST_TRIPS]) > 0  # lost trips never rise, but for an aftershock
    assert set(history.day[1:][rises]) <= ({3.3} if aftershock else set())


def test_a_lone_closure_takes_a_crew_from_each_side():
    result = run(line_project([("2", 3, 4.0, 1.0)], [("A", 2), ("D", 1)]))
    assert (result.summary["reconnected_day"], result.summary["days"]) == (2, 3)
    assert (result.summary["lost_trip_days"], result.summary["person_days"]) == (160, 600)
    assert [(r["depot"], r["kind"], r["end"]) for r in result.tables["work"].rows()] == [
        ("A", "clear", 2),
        ("A", "repair", 3),
        ("D", "clear", 2),
    ]


def test_towns_rejoin_and_regain_a_facility():
    nodes = run(line_project([("2", 1, 1.0, 0.0), ("3", 1, 2.0, 0.0)])).tables["nodes"]
    assert list(nodes["reconnected_day"]) == list(nodes["facility_day"]) == [0, 0, 1, 3]


def test_damage_out_of_reach_is_reported():
    result = run(line_project([("1", 1, 1.0, 0.0), ("3", 1, 9.0, 0.0)], [("A", 1), ("A", 0, 2.0)]))
    assert result.summary["days"] is result.summary["lost_trip_days"] is result.summary["reconnected_day"] is None
    assert "No crew can ever reach" in result.warnings[0]
    assert [row["opened_day"] for row in result.tables["links"].rows()] == [1, 0, None]
    json.dumps(result.to_json(), allow_nan=False)


def test_crews_that_come_late_are_waited_for():
    assert run(line_project([("1", 1, 1.0, 1.0)], [("A", 1, 4.0)])).summary["days"] == 6


def test_a_link_closed_for_the_run_stays_closed():
    result = run(line_project([("1", 1, 1.0, 1.0)]), closed=["3"])
    assert (result.summary["days"], result.summary["reconnected_day"]) == (2, None)


def test_what_is_missing_is_named():
    project = line_project([("1", 1, 1.0, 1.0)])
    for broken, settings, word in [
        (replace(project, depots=()), {}, "depots"),
        (replace(project, scenarios=()), {}, "no damage"),
        (project, {"scenario": "Other"}, "Other.*Main"),
        (project, {"order": ["9"]}, "order.*9"),
    ]:
        with pytest.raises(InputError, match=word):
            run(broken, **settings)
    without_trips = run(replace(project, demand={}), strategy="best")
    assert without_trips.summary["days"] == 2
    assert "no trips" in without_trips.warnings[0]


@pytest.mark.parametrize(("study", "settings"), [("restore", {}), ("restore", {"strategy": "best"}), ("compare", {})])
def test_a_single_node(study, settings):
    project = project_of([], [Node("A")], depots=(Depot("A"),), scenarios=(Scenario("Calm"),))
    result = run(project, study, **settings)
    assert result.findings
    json.dumps(result.to_json(), allow_nan=False)


@pytest.mark.parametrize("goal", ["lost_trip_days", "person_days", "reconnected_day", "days"])
@pytest.mark.parametrize("seed", [1, 2, 4, 9])
def test_the_search_matches_the_best_of_all_orders_and_rules(seed, goal):
    case = case_for(damaged_project(seed, 4, 5))
    plans = [*(Plan(order=order) for order in permutations(case.quake.link.tolist())), *map(Plan, range(1, 8))]
    best = min(getattr(restore(case, plan).score, goal) for plan in plans)
    assert getattr(search(Simulation(case), goal, 60, Progress()).history.score, goal) == pytest.approx(best)


def test_local_search_finds_the_best_order_on_any_number_of_workers(monkeypatch):
    case = case_for(projects.load(SAMPLES / "networks" / "damaged"))
    whole = search(Simulation(case), "days", 60, Progress())
    monkeypatch.setattr("analysis.restoration.search._MOST_ORDERS", 1)
    one, two = (search(Simulation(case), "days", 60, Progress(), workers=workers) for workers in (1, 2))
    assert whole.exhaustive and not one.exhaustive and not one.timed_out
    assert (one.plan, one.tried) == (two.plan, two.tried)
    assert one.history.score.days == pytest.approx(whole.history.score.days)


def test_the_searched_plan_can_be_repeated_as_an_order():
    project = projects.load(SAMPLES / "networks" / "damaged")
    best = run(project, strategy="best")
    again = run(project, order=best.tables["plan"]["id"])
    assert again.summary["lost_trip_days"] == best.summary["lost_trip_days"]
    assert best.summary["gain"] == pytest.approx(1 - 9244.991438 / 9820.8470045)


def test_a_search_out_of_time_is_still_as_good_as_the_rules(izu):
    result = analysis.run(izu, "restore", strategy="best", search_seconds=1e-9, traffic=False)
    *rules, best = result.tables["strategies"]["lost_trip_days"]
    assert best <= min(rules)
    assert any("ran out of time" in warning for warning in result.warnings)


def test_compare_is_the_mean_of_single_runs_on_any_number_of_workers(izu):
    one, two = (analysis.run(izu, "compare", scenarios=6, seed=3, workers=workers) for workers in (1, 2))
    assert one.to_json()["tables"] == two.to_json()["tables"]
    table, scores = one.tables["strategies"], one.details.scores
    single = restore(case_of(region_of(izu), sample_damage(izu, 3)), Plan(5)).score
    assert tuple(scores[0, 4, :4]) == single
    assert table["lost_trip_days"] == pytest.approx(scores[:, :, 0].mean(axis=0))
    assert sum(table["wins"]) == pytest.approx(1)
    assert all(row["days_low"] < row["days"] < row["days_high"] for row in table.rows())
    assert all(row["p10"] <= row["p50"] <= row["p90"] for row in one.tables["bands"].rows())


def test_cancel_and_stop(izu):
    progress = Progress(lambda done, doing: progress.stop.set())
    assert analysis.run(izu, "compare", progress, scenarios=10_000).summary["scenarios"] == 1
    progress.cancel.set()
    with pytest.raises(Cancelled):
        analysis.run(izu, "restore", progress, strategy="best")


def test_batches_can_go_to_another_process(izu):
    region = pickle.loads(pickle.dumps(share(region_of(izu), Progress()))).value
    assert math.isfinite(restore(case_of(region, sample_damage(izu, 1)), Plan(4)).score.days)


def test_events_are_told_in_plain_words():
    case = case_for(line_project([("2", 1, 1.0, 0.0), ("2", 4, 2.0, 1.0)], [("A", 1), ("A", 2, 0.5)]))
    assert [(event.day, event.text) for event in events_of(restore(case, Plan(1)))][1:] == [
        (0, "Cut off: C, D."),
        (0.5, "Reinforcements reach A. Crews there now: 2."),
        (1, "The closure at km 1 of B – C is cleared."),
        (3, "B – C opens with one lane."),
        (3, "Reconnected: C, D."),
        (3, "A facility is in reach again for C, D."),
        (3, "Every town is reconnected."),
        (4, "B – C is fully repaired."),
        (4, "All the damage is repaired."),
    ]


def test_codes_stay_in_the_data_and_readers_get_words(izu):
    result = analysis.run(izu, "restore", strategy="2")
    [method] = [figure for figure in result.figures if figure.measure.name == "method"]
    assert (result.summary["method"], method.show()) == ("2", "2 Most work first")
    kind = result.tables["work"].column("kind")
    assert (kind.values[0], kind.measure.show(kind.values[0])) == ("clear", "Clearing")
