import math
from dataclasses import replace

import numpy as np
import pytest

from analysis import InputError, Progress
from projects import Depot, Node, edits, reshaping
from projects.geometry import length_km
from projects.hazard import Bridge, Hazard, Scenario, Site
from projects.layout import with_layout
from projects.problems import check, find_problems
from tests.builders import project_of

DRAWN = {"length_km": None}


@pytest.fixture
def project():
    return project_of(
        [("A", "B", {**DRAWN, "safety": 0.64}), ("B", "C", DRAWN)],
        [Node("A", x=0.0, y=0.0, population=10.0), Node("B", x=4.0, y=0.0, population=5.0), Node("C", x=4.0, y=3.0)],
        demand={"A": {"B": 7.0, "C": 2.0}, "B": {"C": 1.0}, "C": {"A": 4.0}},
        depots=(Depot("A", 2), Depot("B", 1), Depot("B", 3, 5.0)),
        scenarios=(Scenario("s", (Site("1", 1, 1.0, 2.0), Site("1", 4, 0.0, 3.0))),),
        hazard=Hazard(bridges=(Bridge("1", 0.75),)),
        settings={"connectivity": {"closed": ["1"], "places": ["A", "C"]}},
    )


def test_length_follows_the_drawing_unless_typed(project):
    moved = edits.move(edits.change_links(project, {"2": {"length_km": 9.0}}), {"B"}, (2, 0))
    assert list(moved.network().length_km) == [6, 9]


def test_renaming_carries_everything_along(project):
    renamed = edits.change_links(edits.change_nodes(project, {"A": {"id": "X"}}), {"1": {"id": "R"}})
    assert renamed.links["R"].start == "X" and renamed.depots[0].node == "X"
    assert renamed.demand["X"] == {"B": 7, "C": 2} and renamed.demand["C"] == {"X": 4}
    assert renamed.scenarios[0].sites[0].link == renamed.hazard.bridges[0].link == "R"
    assert renamed.settings["connectivity"] == {"closed": ["R"], "places": ["X", "C"]}
    with pytest.raises(InputError, match="already a node with the id B"):
        edits.change_nodes(project, {"A": {"id": "B"}})


def test_deleting_a_node_takes_what_hangs_on_it(project):
    left = edits.delete(project, ["A"])
    assert [link.id for link in left.links] == ["2"] and left.demand == {"B": {"C": 1}}
    assert {depot.node for depot in left.depots} == {"B"}
    assert not left.scenarios[0].sites and not left.hazard.bridges


def test_the_halves_of_a_split_link_keep_its_length_safety_and_damage(project):
    split, node = reshaping.split_link(project, "1", (2, 0.3))
    first, second = split.links["1"], split.links["3"]
    assert (first.end, second.start, second.end) == (node, node, "B")
    assert length_km(split, first) == length_km(split, second) == 2 and first.safety == second.safety == 0.8
    assert [(site.link, site.segment) for site in split.scenarios[0].sites] == [("1", 1), ("3", 2)]
    assert split.hazard.bridges == (Bridge("3", 0.5),)


def test_reversing_leaves_damage_where_it_is_on_the_ground(project):
    turned = reshaping.reverse_links(edits.change_links(project, {"1": {"back_capacity": 400.0}}), ["1"])
    assert turned.links["1"].start == "B" and list(turned.network().capacity[0]) == [400, 1000]
    assert [site.segment for site in turned.scenarios[0].sites] == [4, 1] and turned.hazard.bridges[0].position == 0.25


def test_merging_adds_up_people_trips_and_crews(project):
    merged = reshaping.merge_nodes(project, ["A"], "B")
    assert merged.nodes["B"].population == 15 and "A" not in merged.nodes and "1" not in merged.links
    assert merged.demand == {"B": {"B": 7, "C": 3}, "C": {"B": 4}}
    assert merged.depots == (Depot("B", 3), Depot("B", 5, 5.0))


def test_a_paste_has_new_ids_and_its_true_size(project):
    part = reshaping.extract(project, [], ["1"])
    pasted, nodes, links = reshaping.paste(replace(project, km_per_unit=0.5), part, (50, 50))
    assert nodes == ["4", "5"] and length_km(pasted, pasted.links[links[0]]) == 4
    assert pasted.demand["4"] == {"5": 7} and len(pasted.depots) == 6


def test_make_symmetric(project):
    assert edits.make_symmetric(project).demand == {"A": {"B": 7, "C": 3}, "B": {"A": 7, "C": 1}, "C": {"A": 3, "B": 1}}


def test_a_layout_keeps_the_lengths_and_resembles_them():
    ring = [(n, (n + 1) % 12, {"length_km": 2.0}) for n in range(12)]
    bare = project_of([*ring, ("x", "y"), (0, 0), (0, 1, {"length_km": 0.0})], [Node("alone")])
    laid = with_layout(bare)
    xy = {node.id: (node.x, node.y) for node in laid.nodes}
    assert laid.schematic and laid.links is bare.links and len(set(xy.values())) == 15
    assert all(1.5 < math.dist(xy[str(a)], xy[str(b)]) < 3 for a, b, _ in ring)
    assert np.isnan(laid.network().xy).all()


def test_a_node_without_a_position_joins_a_map_without_moving_it(project):
    laid = with_layout(project_of([("A", "new")], [*project.nodes, Node("far")]))
    assert not laid.schematic and laid.nodes.rows[:3] == project.nodes.rows
    assert 0 < math.hypot(laid.nodes["new"].x, laid.nodes["new"].y) < 2 and laid.nodes["far"].y < 0


def test_each_kind_of_problem_is_found(project):
    assert check(project).summary["km"] == 7
    assert [problem.kind for problem in find_problems(project, Progress())] == ["hazard"]  # a bridge, but no shaking
    nodes = [*project.nodes, Node("D", x=4.05, y=3.0), Node("E", x=2.0, y=0.05)]
    links = [("A", "B", DRAWN), ("B", "A", DRAWN), ("B", "C", {**DRAWN, "one_way": True}), ("D", "E", DRAWN)]
    found = find_problems(project_of(links, nodes, demand=project.demand), Progress())
    assert [(problem.kind, problem.nodes, problem.links) for problem in found] == [
        ("separate", ("D", "E"), ()),
        ("near", ("C", "D"), ()),
        ("near", ("E",), ("1",)),
        ("duplicate", (), ("1", "2")),
        ("no route", ("C", "A"), ()),
    ]
