import re
from dataclasses import replace

import numpy as np
import pytest

import analysis
import projects
from analysis import InputError
from projects import Items, Node
from projects.demand import with_generated_demand
from tests.builders import SAMPLES, project_of

RATE = 0.343 * 5 / 12


def towns():
    return projects.load(SAMPLES / "networks" / "damaged")


def table_of(project):
    network = project.network()
    table = np.zeros((network.node_count,) * 2)
    table[network.demand.origin, network.demand.destination] = network.demand.trips
    return table


def people(**population):
    return [Node(id, population=float(count)) for id, count in population.items()]


def test_gravity_uses_the_shortest_distance():
    links = [("A", "B", {"length_km": 1.0}), ("B", "C", {"length_km": 3.0}), ("A", "C", {"length_km": 9.0})]
    made, _ = with_generated_demand(project_of(links, people(A=1000, C=3000)), balance=False)
    expected = pytest.approx(0.02 * 1000 * RATE * 3000 * RATE / 4**1.5, rel=1e-5)
    assert made.demand == {"A": {"C": expected}, "C": {"A": expected}}


def test_fratar_matches_its_plain_form_and_meets_the_totals():
    project = towns()
    ends = project.network().population * RATE
    table, nodes = table_of(with_generated_demand(project, balance=False)[0]), range(len(ends))
    for _ in range(200):
        grow_out, grow_in = ends / table.sum(1), ends / table.sum(0)
        out = [table[i].sum() / (table[i] @ grow_in) for i in nodes]
        into = [table[:, j].sum() / (table[:, j] @ grow_out) for j in nodes]
        table = np.array(
            [[table[i, j] * grow_out[i] * grow_in[j] * (out[i] + into[j]) / 2 for j in nodes] for i in nodes]
        )
    made, report = with_generated_demand(project)
    np.testing.assert_allclose(table_of(made), table, rtol=1e-4)
    np.testing.assert_allclose([table_of(made).sum(0), table_of(made).sum(1)], [ends, ends], rtol=1e-5)
    assert not report.warnings and report.summary["trips"] == pytest.approx(ends.sum())


@pytest.mark.parametrize("level", [0.2, 1.0, 2.5])
def test_calibration_recovers_the_flows_of_other_trip_rates(level):
    project, rng = towns(), np.random.default_rng(3)
    other = Items(replace(n, population=n.population * level * rng.uniform(0.6, 1.5)) for n in project.nodes)
    flow = analysis.run(with_generated_demand(replace(project, nodes=other))[0].network(), "traffic").tables["links"][
        "flow"
    ]
    counted = replace(
        project, links=Items(replace(link, count=float(f)) for link, f in zip(project.links, flow, strict=True))
    )
    _, before = with_generated_demand(counted, calibrate=False)
    made, after = with_generated_demand(counted)
    assert after.summary["count_error"] < 0.02 and before.summary["count_error"] > 0.1
    rerun = analysis.run(made.network(), "traffic")
    assert rerun.summary["count_error"] == pytest.approx(after.summary["count_error"], abs=1e-3)
    assert after.charts[0].name == "counts"


@pytest.mark.parametrize("count", [0.0, 50.0, 1e5])
def test_one_count_scales_the_whole_table(count):
    project = towns()
    project = replace(project, links=project.links.updated([replace(project.links["L1"], count=count)]))
    report = with_generated_demand(project)[1]
    assert report.tables["counts"]["geh"][0] < 5


def test_calibration_finds_counts_far_below_the_generated_flows():
    project = projects.load("izu")
    flow = analysis.run(project.network(), "traffic").tables["links"]["flow"]
    counts = flow * np.random.default_rng(0).uniform(0.9, 1.1, len(flow)) / 2
    counted = [replace(link, count=float(count)) for link, count in zip(project.links, counts, strict=True)][1::2]
    project = replace(project, links=project.links.updated(counted))
    assert with_generated_demand(project, calibrate=False)[1].summary["count_error"] > 3
    assert with_generated_demand(project)[1].summary["count_error"] < 0.1


def test_many_nodes_are_gathered_to_zones():
    project = project_of([(n, n + 1) for n in range(39)], people(**{str(n): 100 + n for n in range(40)}))
    made, report = with_generated_demand(project, max_zones=8)
    assert len(made.demand) == 8 and "gathered" in report.warnings[0]
    assert table_of(made).sum() == pytest.approx(project.network().population.sum() * RATE, rel=1e-5)


def test_what_cannot_be_balanced_or_reached_is_reported():
    project = project_of([("Big", "B", {"length_km": 0.0}), ("B", "C")], people(Big=9000, B=100, C=100, Isle=50))
    made, report = with_generated_demand(project)
    assert np.isfinite(table_of(made)).all() and "Isle" not in made.demand
    assert "Isle" in report.warnings[0] and "cannot be balanced" in report.warnings[1]


@pytest.mark.parametrize(("nodes", "words"), [(people(A=5), "two nodes"), (people(A=5, C=5), "No road")])
def test_refusals(nodes, words):
    with pytest.raises(InputError, match=words):
        with_generated_demand(project_of([("A", "B")], nodes))


def test_a_table_that_the_roads_cannot_carry_is_warned_of_with_a_share_that_they_can():
    izu = projects.load("izu")
    _, report = with_generated_demand(izu)
    share = float(re.search(r"cannot carry.* to ([\d.]+) or less", report.warnings[0])[1])
    assert "7,405" in report.findings[1]
    _, lighter = with_generated_demand(izu, leaving_share=share)
    assert lighter.summary["trips"] == pytest.approx(share * report.summary["trips"])
    assert not any("cannot carry" in warning for warning in lighter.warnings)
