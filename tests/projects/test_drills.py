import json
from dataclasses import replace

import pytest

import projects
from analysis import InputError, Progress
from analysis.restoration.debrief import debrief_of
from analysis.restoration.layout import FREE
from analysis.restoration.play import Refused, sites_of
from analysis.restoration.simulation import Plan, restore
from projects.drill import Drill, Surprise
from projects.drills.attempt import resume, save, start
from projects.drills.page import write_debrief
from projects.drills.ranking import rank_files
from projects.hazard import Scenario, Site
from scripts.make_drills import first_drill, izu_drill
from tests.builders import SAMPLES
from tests.restoration_builders import damaged_project, line_project

SURPRISES = (Surprise(2.5, "After"), Surprise(4, node="N1", crews=2), Surprise(6, node="N1", crews=-1))


def first(rule=0, team=""):
    project = first_drill()
    attempt = start(project, project.drills[0])
    attempt.team = team
    if rule:
        attempt.play.hand_over(rule)
    return attempt


def on_line(sites, crews=3, **drill):
    return start(line_project(sites, [("A", crews)]), Drill("Line", "Main", **drill)).play


@pytest.mark.parametrize("seed", range(1, 15))
def test_a_strategys_moves_give_exactly_its_score(seed):
    play = start(damaged_project(seed), Drill("D", "Main", surprises=SURPRISES, hidden=seed > 7)).play
    history = restore(play.case, Plan(seed % 7 + 1))
    for posts in history.post[:-1]:
        play.send_all(sites_of(posts))
        play.go()
    assert play.over
    assert play.history().score == history.score


@pytest.mark.parametrize("seed", range(1, 7))
def test_hints_are_always_legal(seed):
    play = start(damaged_project(seed), Drill("D", "Main", surprises=SURPRISES, hidden=True)).play
    while not play.over and len(play.turns) < 8:
        hint = play.hint()
        assert all(play.known[site] for site in hint.sites if site >= 0)
        play.send_all(hint.sites)
        play.go()


def test_refusals_give_their_reasons():
    play = on_line([("1", 2, 0.0, 1.0), ("1", 4, 2.0, 0.0), ("3", 1, 1.0, 0.0)])
    with pytest.raises(Refused, match="No crew is at work"):
        play.go()
    play.send(0, 0)
    play.send(1, 1)
    for site, reason in ((0, "takes one crew"), (1, "far side"), (2, "closed at km 4 of A – B, between the depot")):
        with pytest.raises(Refused, match=reason):
            play.send(2, site)
    assert play.sites == (0, 1, FREE)


def test_hidden_damage_shows_when_reached_and_rewinding_hides_it():
    play = on_line([("1", 4, 2.0, 0.0), ("3", 1, 1.0, 0.0)], hidden=True)
    play.send(0, 0)
    play.go()
    assert (play.day, play.known.tolist()) == (2, [True, True])
    play.rewind(0)
    assert (play.day, play.known.tolist(), play.sites[0]) == (0, [True, False], 0)


def test_the_debrief_prices_a_poor_decision():
    play = start(line_project([("1", 1, 0.0, 3.0), ("2", 1, 1.0, 0.0)]), Drill("Line", "Main")).play
    for site in (0, 1):
        play.send(0, site)
        play.go()
    debrief = debrief_of(play, "", Progress())
    [decision] = debrief.decisions
    assert (decision.day, decision.cost, decision.hindsight) == (0, 3 * 80, False)
    assert (decision.made, decision.better) == ("Crew 1 at km 1 of A – B.", "Crew 1 at km 1 of B – C.")
    assert debrief.standings()[-1] == (9, debrief.trainee)


def test_the_debrief_prices_handing_over_to_a_poor_strategy():
    debrief = debrief_of(first(2).play, "", Progress())
    [decision] = debrief.decisions
    assert decision.made == "Hand over to “2 Most work first”."
    assert decision.cost == pytest.approx(debrief.trainee.score.lost_trip_days - decision.history.score.lost_trip_days)


def test_a_crew_that_an_aftershock_cuts_off_is_recalled():
    project = line_project([("1", 1, 0.0, 9.0), ("3", 1, 9.0, 0.0)], [("A", 2)])
    project = replace(project, scenarios=(*project.scenarios, Scenario("Slide", (Site("2", 1, 1.0),))))
    play = start(project, Drill("Line", "Main", surprises=(Surprise(1, "Slide"),))).play
    play.send_all((0, 2))
    assert play.recalled() == []
    play.go()
    assert (play.day, play.recalled()) == (1, [1])


def test_the_page_keeps_text_as_text_and_owns_up_to_foresight(tmp_path):
    attempt = first(2)
    debrief = debrief_of(attempt.play, "<b>$x$", Progress())
    page = write_debrief(attempt.drill, debrief, None, tmp_path / "d.html", Progress()).read_text(encoding="utf-8")
    assert "&lt;b&gt;$x$" in page and "<b>$x$" not in page
    assert "knew them in advance" in page and "Searched plan" in page and "this team" in page


def test_saving_resuming_and_ranking(tmp_path):
    half = first(team="Half")
    half.play.send(0, 0)
    half.play.go()
    half.play.send(1, 2)
    other = start(line_project([("1", 1, 1.0, 0.0)]), Drill("Line", "Main"))
    attempts = {"half": half, "poor": first(2, "Poor"), "good": first(5, "Good"), "other": other}
    for name, attempt in attempts.items():
        save(attempt, tmp_path / f"{name}.qdrill")
    again = resume(tmp_path / "half.qdrill")
    assert (again.team, again.play.turns, again.play.sites) == ("Half", half.play.turns, half.play.sites)
    (tmp_path / "empty.qdrill").touch()
    ranking = rank_files(sorted(tmp_path.iterdir()), Progress())
    assert [row[:2] for row in ranking.rows] == [["1", "Good"], ["2", "Poor"]]
    assert len(ranking.left_out) == 3


def test_a_version_1_file_still_opens():
    play = resume(SAMPLES / "drill-v1.qdrill").play
    assert play.over and play.history().score == restore(play.case, Plan(5)).score


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "newer"),
        ({"format": "other"}, "not a saved drill"),
        ({"hints": -1}, "hints is -1"),
        ({"turns": [{"day": 0, "crews": [[1, "2", 5]]}]}, "Turn 1 breaks a rule.*closed at"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, change, words):
    data = json.loads((SAMPLES / "drill-v1.qdrill").read_text(encoding="utf-8"))
    (tmp_path / "bad.qdrill").write_text(json.dumps(data | change))
    with pytest.raises(InputError, match=f"bad.qdrill.*{words}"):
        resume(tmp_path / "bad.qdrill")


def test_surprises_follow_renamed_and_deleted_nodes():
    drill = Drill("D", "Main", surprises=(*SURPRISES[:2], Surprise(5, node="N2", crews=1)))
    carried = drill.with_ids({"N1": "X"}.get, str)
    assert carried.surprises == (SURPRISES[0], replace(SURPRISES[1], node="X"))


def test_the_bundled_drills_are_as_their_script_makes_them():
    assert projects.load("first-drill") == first_drill()
    assert projects.load("izu-drill") == izu_drill()
