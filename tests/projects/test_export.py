import json
from dataclasses import fields, replace

import networkx
import numpy as np
import pytest
from click.testing import CliRunner
from pyogrio import list_layers, raw

import analysis
from analysis import InputError
from analysis.safety import SafetyRule, safeties
from cli.export import command
from projects import Depot, Items, Node, load
from projects.formats.writers.export import export
from projects.hazard import Scenario, Site
from tests.builders import SAMPLES, project_of, random_project

TARGETS = ["tables", "out.xlsx", "out.gpkg", "out.geojson", "out.graphml", "out.gmns"]


def awkward():
    nodes = [
        Node("007", "=1+1", 0.0, 0.0, 1200.0, extra={"note": "<b>&", "Name": "other"}),
        Node("7", "下田", 4.0, 3.0, opportunities=2.5),
        Node("-x", "$x$", 8.0, -1.0, through=False),
        Node("1e3", "'=alone", 9.0, 9.0),
    ]
    links = [
        (
            "007",
            "7",
            {"id": "01", "length_km": None, "bends": ((1.0, 2.0), (3.0, 2.5)), "safety": 0.9, "name": "@road"},
        ),
        ("7", "007", {"id": "1", "length_km": 6.5, "one_way": True, "toll": 2.0, "extra": {"lanes": "3"}}),
        ("007", "7", {"length_km": 6.5, "one_way": True, "intensity": 5.25, "count": 300.0, "cost": 0.0}),
        ("7", "-x", {"length_km": 0.0, "hardened": True, "back_capacity": 400.0, "minutes": 3.0, "back_minutes": 4.0}),
        ("-x", "-x", {"capacity": 1234.5, "speed": 33.0, "min_speed": 7.0, "b": 0.5, "power": 2.0}),
    ]
    return project_of(
        links,
        nodes,
        name="Awkward <roads>",
        safety_rule=SafetyRule("damage_rate", 0.2),
        demand={"007": {"7": 12.5, "007": 1.0}},
        depots=(Depot("7", 2), Depot("7", 0, 3.5)),
        scenarios=(Scenario("=first", (Site("01", 2, 1.5, 2.0),)), Scenario("second", (Site("1", 7, 0.0, 1.0),))),
    )


def assert_same_network(before, after, with_tables):
    old, new = before.network(), after.network()
    parts = [(old, new), *[(old.demand, new.demand), (old.depots, new.depots)] * with_tables]
    for a, b in parts:
        for field in fields(a):
            value, found = getattr(a, field.name), getattr(b, field.name)
            if field.name in ("node_ids", "node_labels", "link_ids", "link_names", "safety_rule"):
                assert found == value
            elif isinstance(value, np.ndarray) and field.name not in ("own_safety", "xy"):
                np.testing.assert_allclose(found, value, rtol=1e-12, err_msg=field.name)
    np.testing.assert_allclose(new.xy, old.xy, atol=1e-5)
    np.testing.assert_allclose(safeties(new).values, safeties(old).values, rtol=1e-12)
    for a, b in zip(before.links, after.links, strict=True):
        np.testing.assert_allclose(b.bends, a.bends, atol=1e-5)
    assert (after.name, after.crs) == (before.name, before.crs)
    assert after.scenarios == (before.scenarios if with_tables else ())


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize(
    "make",
    [
        awkward,
        lambda: load("izu"),
        lambda: load(SAMPLES / "networks" / "text-ids"),
        lambda: replace(random_project(3, 9, 20), name="random"),
        lambda: project_of([], [Node("A", x=1.0, y=2.0)], name="one node"),
    ],
    ids=["awkward", "izu", "no-positions", "random", "one-node"],
)
def test_export_then_import_gives_the_same_network(make, target, tmp_path):
    project = make()
    export(project, tmp_path / target)
    assert_same_network(project, load(tmp_path / target), with_tables=target != "out.graphml")


@pytest.mark.parametrize("target", TARGETS)
def test_results_and_other_columns_do_not_disturb_the_import(target, tmp_path):
    project = awkward()
    results = {"connectivity": analysis.run(project.network(), "connectivity", method="sample", trials=64)}
    export(project, tmp_path / target, results)
    again = load(tmp_path / target)
    assert_same_network(project, again, with_tables=target != "out.graphml")
    assert again.nodes["007"].extra == {"note": "<b>&", "extra_Name": "other"}


def test_a_geopackage_holds_the_results_for_qgis(tmp_path):
    project = load("izu")
    result = analysis.run(project.network(), "connectivity", method="sample", trials=640)
    (note,) = export(project, tmp_path / "izu.gpkg", {"connectivity": result})
    assert "holds the hazard" in note
    assert dict(list_layers(tmp_path / "izu.gpkg"))["nodes"] == "Point"
    about, _, _, (cut,) = raw.read(tmp_path / "izu.gpkg", "links", columns=["result_connectivity_cut"])
    assert about["crs"]
    assert cut.tolist() == result.tables["links"]["cut"].tolist()


def test_geojson_is_in_longitude_and_latitude(tmp_path):
    export(load("izu"), tmp_path / "izu.geojson")
    features = json.loads((tmp_path / "izu.geojson").read_text("utf-8"))["features"]
    shimoda = next(feature for feature in features if feature["properties"]["name"] == "Shimoda")
    assert shimoda["geometry"]["coordinates"] == pytest.approx([138.945, 34.679], abs=1e-3)


def test_networkx_reads_the_graphml(tmp_path):
    export(awkward(), tmp_path / "out.graphml")
    graph = networkx.read_graphml(tmp_path / "out.graphml")
    assert (graph.number_of_edges(), graph.nodes["7"]["name"], graph.nodes["-x"]["through"]) == (5, "下田", False)


def test_a_curve_too_long_for_a_cell_is_thinned(tmp_path):
    bends = tuple((n / 3000, n % 2 / 7) for n in range(3000))
    project = project_of([("A", "B", {"bends": bends})], [Node("A", x=0.0, y=0.0), Node("B", x=1.0, y=0.0)])
    assert "thinned" in export(project, tmp_path / "out.xlsx")[0]
    assert 300 < len(load(tmp_path / "out.xlsx").links["1"].bends) < 3000


def test_a_second_export_leaves_nothing_of_the_first(tmp_path):
    export(awkward(), tmp_path)
    export(project_of([("A", "B")]), tmp_path)
    again = load(tmp_path)
    assert (len(again.nodes), again.demand, again.depots, again.scenarios) == (2, {}, (), ())


@pytest.mark.parametrize("target", ["out.shp", *(f"missing/{name}" for name in TARGETS[1:5])])
def test_a_bad_target_is_a_plain_error(target, tmp_path):
    with pytest.raises(InputError, match="out"):
        export(awkward(), tmp_path / target)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("target", TARGETS)
def test_an_empty_project_can_be_written(target, tmp_path):
    export(
        replace(awkward().with_ids(lambda id: None, lambda id: None), nodes=Items(), links=Items()), tmp_path / target
    )
    assert (tmp_path / target).exists()


def run(*arguments):
    return CliRunner().invoke(command, list(map(str, arguments)), catch_exceptions=False)


def test_the_command_writes_data_and_figures(tmp_path):
    run("ten-node", "-o", tmp_path / "gmns", "--format", "gmns")
    assert len(load(tmp_path / "gmns").links) == 15
    run("ten-node", "-o", tmp_path / "tree.svg", "--study", "connectivity", "--figure", "dendrogram")
    assert "stay together" in (tmp_path / "tree.svg").read_text("utf-8")
    run("ten-node", "-o", tmp_path / "figures", "--study", "connectivity", "--format", "svg")
    assert {"map", "connectivity-map-links-cut", "connectivity-pairs"} <= {
        p.stem for p in (tmp_path / "figures").iterdir()
    }


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["map.png", "--figure", "nothing"], "Choose from map"),
        (["out.gpkg", "--study", "nothing"], "no study called"),
        (["out.gpkg", "--format", "png"], "another format"),
        (["out.gpkg", "--figure", "map"], "needs a target"),
    ],
)
def test_the_command_says_what_is_wrong(arguments, words, tmp_path):
    with pytest.raises(InputError, match=words):
        run("ten-node", "-o", tmp_path / arguments[0], *arguments[1:])
