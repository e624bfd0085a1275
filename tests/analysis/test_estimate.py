import json

import numpy as np
import pytest
from hypothesis import given

import analysis
import projects
from analysis import InputError, Progress
from analysis.connectivity.graph import graph_of
from analysis.estimate.accuracy import record, verdict
from analysis.estimate.calculator import Calculator
from analysis.estimate.corridor import corridors
from analysis.estimate.formula import FORMS, Strips, alpha_and_beta, fitted
from analysis.estimate.lattice import SHAPES, lattice
from analysis.estimate.line import fit_line
from analysis.estimate.loops import shortest_loops
from projects import Node, Project
from projects.lattices import LatticeSize, lattice_project
from scripts import fit_estimate
from tests.builders import project_of, random_projects
from tests.naive.estimate import loop_km, route_and_single_km


def run(project=None, **settings):
    return analysis.run((project or Project()).network(), "estimate", **{"trials": 2000, **settings})


def corridor(project, a, b):
    network = project.network()
    places = network.find_nodes([str(a), str(b)], "places")
    return corridors(graph_of(network, 0.84**network.length_km), network.length_km, places, Progress())


def test_a_line_is_recovered_and_faint_nodes_are_left_out():
    km = np.arange(1.0, 200)
    line = fit_line(km, np.maximum(0.9 ** (0.3 * km + 2), 0.009), 0.9)
    assert (line.alpha, line.beta) == pytest.approx((0.3, 2))


@pytest.mark.parametrize(("columns", "alpha"), [(1, 0.36), (3, 0.074), (10, 0.001)])
def test_squares_give_the_known_slopes(columns, alpha):
    summary = run(density=1, columns=columns, shape="square", trials=20_000).summary
    assert summary["alpha"] == pytest.approx(alpha, rel=0.05, abs=0.0005)
    assert summary["alpha_estimate"] == pytest.approx(alpha, rel=0.05, abs=0.0005)
    assert summary["error"] < 0.03 < summary["error_route"]


def test_the_shipped_coefficients_come_from_the_script():
    rows = fitted()["lattices"]
    assert next(fit_estimate.training_lattices()) == pytest.approx(rows[0])
    refitted = fit_estimate.fit(rows)
    strips = Strips.of(np.geomspace(0.3, 6, 9), np.linspace(1, 10, 9), "tall")
    for form in FORMS:
        shipped = alpha_and_beta(strips, 0.84, form)
        np.testing.assert_allclose(alpha_and_beta(strips, 0.84, form, refitted), shipped, rtol=0.01, atol=1e-5)
    assert refitted["r_squared"]["percolation"]["alpha"] >= 0.9585
    assert refitted["r_squared"]["percolation"]["beta"] >= 0.9547


def test_unseen_lattices_are_estimated_closely():
    assert fit_estimate.try_on_lattices(fitted(), seed=1, count=4)["errors"]["lattices"]["percolation"] <= 0.03


def test_twice_the_closures_on_cells_half_the_size_change_nothing():
    km = np.array([6.0, 30.0])
    sparse, dense = Calculator(1, 3, "wide", 0.9), Calculator(2, 3, "wide", 0.81)
    np.testing.assert_allclose(sparse.probability(km), dense.probability(km / 2))


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("form", FORMS)
def test_denser_and_wider_lattices_are_better_joined(shape, form):
    density, columns = np.meshgrid(np.geomspace(0.3, 100, 40), np.linspace(1, 10, 19))
    alpha, beta = alpha_and_beta(Strips.of(density.ravel(), columns.ravel(), shape), 0.84, form)
    assert (alpha >= 0).all() and (alpha < 2**0.5).all() and (beta >= 0).all() and (beta < 10).all()
    alpha = alpha.reshape(density.shape)
    assert (np.diff(alpha, axis=1) <= 1e-4).all()
    assert (np.diff(alpha[:, density[0] > 0.5], axis=0) <= 1e-4).all()


def test_the_calculator_gives_a_band_and_warns_outside_its_range():
    result = run(density=1, columns=3, distance=20)
    summary = result.summary
    assert 0.5 < summary["probability_low"] < summary["probability"] < summary["probability_high"] < 0.75
    assert not result.warnings
    assert "densities from 0.3 to 6" in Calculator(9, 3, "square").warnings()[0]
    assert "1 to 10 columns" in Calculator(1, 11, "square").warnings()[0]
    assert "distances from 2 to 200 km" in Calculator(1, 3, "square").warnings(500)[0]
    assert np.concatenate(Calculator(1, 3, "square").probability(np.zeros(1))).tolist() == [1, 1, 1]


@pytest.mark.parametrize("form", FORMS)
def test_every_result_says_how_accurate_the_form_was(form):
    result = run(form=form, length=10)
    worst = max(errors[form] for errors in record("roads")["errors"].values())
    assert verdict(form) in result.findings
    assert f"{100 * worst:.1f}" in verdict(form) and ("poor" in verdict(form)) == (worst > 0.1)
    np.testing.assert_array_equal(result.tables["pairs"]["estimate"], result.tables["pairs"][f"estimate_{form}"])


def test_shortest_loops_match_a_plain_search():
    grid = lattice("triangle-b", 1, 3, 4)
    start, end = np.append(grid.start, 0), np.append(grid.end, 1)
    km = np.random.default_rng(0).lognormal(0, 1.5, len(start))
    loops = shortest_loops(len(grid.xy), start, end, km, Progress())
    np.testing.assert_allclose(loops @ km, loop_km(start, end, km))


@pytest.mark.parametrize("shape", ["square", "tall", "wide", "triangle-a"])
@pytest.mark.parametrize("columns", [1, 4])
def test_a_lattice_is_measured_as_itself(shape, columns):
    project = lattice_project(LatticeSize(shape, 1.5, columns))
    strips = corridor(project, 1, len(project.nodes)).strips
    assert SHAPES[strips.shape[0]] == shape
    assert strips.density[0] == pytest.approx(1.5)
    assert strips.columns[0] == pytest.approx(columns, rel=0.2)


def test_dead_ends_and_extra_nodes_on_a_road_change_no_corridor():
    ring = [("a", "b", {"length_km": 4.0}), ("b", "c"), ("c", "a"), ("c", "d", {"length_km": 2.0})]
    cluttered = [("a", "m", {"length_km": 3.0}), ("m", "b"), ("m", "farm"), *ring[1:]]
    plain, other = corridor(project_of(ring), "a", "d"), corridor(project_of(cluttered), "a", "d")
    assert (plain.route_km[0], plain.single_km[0]) == pytest.approx((3, 2))
    assert other.estimate(0.84, "percolation") == pytest.approx(plain.estimate(0.84, "percolation"))


@given(random_projects())
def test_routes_and_single_roads_match_a_plain_search(project):
    network = project.network()
    places = np.arange(network.node_count, dtype=np.int32)
    found = corridors(graph_of(network, 0.84**network.length_km), network.length_km, places, Progress())
    estimate = found.estimate(0.84, "percolation")
    for pair, (a, b) in enumerate(zip(*np.triu_indices(len(places), 1), strict=True)):
        expected = route_and_single_km(network.start, network.end, network.length_km, a, b)
        if expected is None:
            assert estimate[pair] == 0
        else:
            assert (found.route_km[pair], found.single_km[pair]) == pytest.approx(expected)
            assert 0.84 ** expected[0] - 1e-9 <= estimate[pair] <= 0.84 ** expected[1] + 1e-9


def test_hardened_and_closed_links_count_in_estimate_and_simulation():
    project = project_of([("a", "b", {"hardened": True}), ("b", "c"), ("b", "c")])
    pairs = run(project, closed=["3"]).tables["pairs"]
    assert pairs["estimate"] == pytest.approx([1, 0.84, 0.84])
    assert pairs["simulated"] == pytest.approx(pairs["estimate"], abs=0.03)


def test_izu_is_estimated_better_than_by_its_shortest_routes():
    result = run(projects.load("izu"), safety_per_km=0.97)
    assert result.summary["error"] < 0.1 < result.summary["error_route"]
    assert {chart.name for chart in result.charts} == {"distance", "scatter", "alpha_by_columns", "alpha_by_density"}
    json.dumps(result.to_json(), allow_nan=False)


def test_the_line_is_fitted_from_the_chosen_origin():
    road = project_of([(n, n + 1) for n in range(6)], [Node(str(n), x=float(n), y=0.0) for n in range(7)])
    result = run(road, origin="3", trials=50_000)
    assert result.tables["nodes"]["reached"][3] == 1
    assert (result.summary["alpha"], result.summary["beta"]) == pytest.approx((1, 0), abs=0.05)


def test_given_figures_replace_measured_ones_and_may_leave_the_range():
    result = run(lattice_project(LatticeSize(length=4)), roads="network", density=50)
    assert set(result.tables["pairs"]["density"]) == {50} and not result.tables["pairs"]["in_range"].any()
    assert "outside the fitted range" in result.warnings[0]


@pytest.mark.parametrize("links", [[("a", "a")], [("a", "b", {"length_km": 0.0})], [("a", "b"), ("c", "d")]])
def test_a_network_too_small_for_a_line_says_so(links):
    result = run(project_of(links))
    assert result.summary["alpha"] is None and "No line can be fitted" in result.warnings[-1]
    json.dumps(result.to_json(), allow_nan=False)


@pytest.mark.parametrize("settings", [{"safety": 1}, {"damage_rate": 0}, {"origin": "nowhere"}, {"columns": 0}])
def test_bad_settings_are_refused(settings):
    with pytest.raises(InputError):
        run(project_of([("a", "b")]), **settings)


def test_an_empty_project_has_only_the_lattice():
    with pytest.raises(InputError, match="no links"):
        run(roads="network")


def test_a_project_without_links_is_told_that_a_lattice_stands_in():
    assert "no links yet" in analysis.run(project_of([]).network(), "estimate").findings[0]
