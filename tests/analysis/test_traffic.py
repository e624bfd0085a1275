import numpy as np
import pytest

import analysis
import projects
from analysis import Cancelled, InputError, Progress
from analysis.layers import layers_of
from analysis.traffic import equilibrium, incremental, trees
from analysis.traffic.arcs import arcs_of, by_arc
from projects import Node
from projects.demand import with_generated_demand
from projects.sources import ImportOptions, read_source
from tests.builders import SAMPLES, project_of
from tests.naive import traffic as naive
from tests.traffic_networks import busy_project


def busy_networks(count, *size, **options):
    networks = (busy_project(seed, *size, **options).network() for seed in range(count))
    return [network for network in networks if naive.pairs(network)]


def sample(name):
    return projects.load(SAMPLES / "networks" / name).network()


def traffic(network, **settings):
    return analysis.run(network, "traffic", **settings)


def test_a_mended_tree_is_as_short_as_a_new_one():
    rng = np.random.default_rng(1)
    for network in busy_networks(15, 25, 50):
        arcs = arcs_of(network)
        room = trees.new_trees(arcs, 1)
        for _ in range(8):
            cost = rng.choice([0, 1, 2, 3.5, np.inf], (network.link_count, 2), p=[0.15, 0.25, 0.25, 0.25, 0.1])
            trees.shortest_tree(arcs, by_arc(arcs, cost), 3, room, 0)
            assert room.label[:-1].tolist() == naive.least_costs(network, 3, cost).tolist()
            order = room.order[0, : room.size[0]].tolist()
            assert all(arcs.tail[room.via[0, node]] in order[:place] for place, node in enumerate(order) if place)


@pytest.mark.parametrize("kept_nodes", [10**6, 0])
def test_incremental_assignment_matches_its_twin_whatever_came_before(monkeypatch, kept_nodes):
    monkeypatch.setattr(trees, "_MOST_KEPT_NODES", kept_nodes)
    rng = np.random.default_rng(2)
    for network in busy_networks(10, awkward=False):
        model = incremental.incremental_model(network)
        room = incremental.new_room(model)
        for _ in range(2):
            level = rng.choice(3, network.link_count, p=[0.6, 0.25, 0.15]).astype(np.int8)
            flow, *figures = naive.incremental(network, level)
            assert incremental.assign(model, level, room) == pytest.approx(figures)
            np.testing.assert_allclose(room.flow, flow, atol=1e-8)


def test_incremental_assignment_heeds_a_links_own_time():
    links = [("A", "B", {"minutes": 30.0, "length_km": 10.0}), ("B", "C", {"minutes": 0.0})]
    result = traffic(project_of(links, demand={"A": {"C": 500.0}}).network(), method="incremental")
    # 20 km/h when empty and 5 at capacity, so 12.5 when half full.
    assert result.tables["pairs"]["minutes"] == pytest.approx([60 * 10 / 12.5])


@pytest.mark.parametrize(
    "settings",
    [
        {"method": "incremental"},
        {"gap": 1e-12},
        {"gap": 1e-12, "toll_weight": 2, "distance_weight": 0.3},
        {"gap": 1e-10, "elasticity": 0.5},
        {"gap": 1e-10, "elasticity": 0.5, "hard_capacity": True},
        {"gap": 1e-9, "elasticity": 0.05, "hard_capacity": True},
    ],
    ids=str,
)
@pytest.mark.parametrize("closed", [(), ("2", "5")], ids=["intact", "closed"])
def test_every_solver_keeps_the_invariants(settings, closed):
    for network in busy_networks(25) + busy_networks(6, 16, 36):
        usual = traffic(network, gap=1e-13).tables["pairs"]["minutes"]
        naive.check_invariants(network, traffic(network, closed=closed, **settings), usual)


def test_equilibrium_matches_a_general_optimiser():
    for network in busy_networks(8, 4, 7, awkward=False):
        result = traffic(network, gap=1e-12)
        if result.summary["trips"]:
            assert result.summary["objective"] == pytest.approx(naive.equilibrium(network), rel=1e-7)


def test_newton_steps_settle_a_grossly_overloaded_network():
    network = busy_project(355, 20, 45).network()
    naive.check_invariants(network, traffic(network, gap=1e-12))


def test_braess_closing_a_road_helps():
    steep, flat = {"minutes": 1e-6, "b": 1e10, "power": 1.0}, {"minutes": 50.0, "b": 20.0, "power": 1.0}
    short_cut = {"minutes": 10.0, "b": 100.0, "power": 1.0}
    links = [("O", "A", steep), ("A", "D", flat), ("O", "B", flat), ("B", "D", steep), ("A", "B", short_cut)]
    project = project_of([(a, b, {**fields, "one_way": True}) for a, b, fields in links], demand={"O": {"D": 6.0}})
    result = traffic(project.network(), closed=("5",), gap=1e-12)
    (row,) = result.tables["pairs"].rows()
    assert (row["intact_minutes"], row["minutes"], row["extra_minutes"]) == pytest.approx((92, 83, -9), abs=1e-4)
    assert result.tables["links"]["change"] == pytest.approx([-1, 1, 1, -1, -2], abs=1e-4)
    assert {"links.load", "links.change"} <= {layer.name for layer in layers_of(result)}


def test_a_full_link_queues_until_demand_fits():
    network = project_of([("A", "B", {"minutes": 10.0, "b": 0.0})], demand={"A": {"B": 2000.0}}).network()
    result = traffic(network, elasticity=0.5, hard_capacity=True, gap=1e-12)
    assert result.tables["links"]["queue_forward"] == pytest.approx([10 * np.log(2) / 0.5])
    assert (result.summary["trips"], result.summary["given_up"]) == pytest.approx((1000, 1000))
    assert result.summary["unserved"] == 0


def test_trips_within_a_node_and_with_no_route_are_counted():
    demand = {"A": {"A": 7.0, "B": 5.0, "C": 10.0}}
    result = traffic(project_of([("A", "B"), ("B", "C")], [Node("B", through=False)], demand=demand).network())
    assert [result.summary[name] for name in ("trips", "unserved", "trips_within")] == [5, 10, 7]
    assert result.tables["pairs"].rows()[1] | {"trips": 0, "minutes": None} == result.tables["pairs"].rows()[1]
    assert "A → C" in result.warnings[0]


@pytest.mark.parametrize("settings", [{}, {"method": "incremental"}, {"elasticity": 1, "hard_capacity": True}])
def test_a_network_with_no_links(settings):
    result = traffic(project_of([], [Node("A"), Node("B")], demand={"A": {"B": 3.0}}).network(), **settings)
    assert result.summary["unserved"] == 3 and result.summary["mean_hours"] is None


def test_a_restart_takes_less_work_and_forgets_what_came_before():
    network = busy_project(6, 20, 45, awkward=False).network()
    empty, closed = equilibrium.unloaded(network), np.arange(45) == 7
    solver = equilibrium.Solver(empty)
    assert solver.solve(1e-12)
    intact, answers = solver.solution(), []
    for start, links in ((intact, closed), (intact, ~closed), (intact, closed), (empty, closed), (intact, None)):
        solver.restart(start, links)
        assert solver.solve(1e-12)
        answers.append(solver.solution())
    assert answers[0].flow.tolist() == answers[2].flow.tolist()
    assert answers[0].objective == pytest.approx(answers[3].objective, rel=1e-11)
    assert answers[4].iterations == 1


def test_pausing_and_growing_change_nothing(monkeypatch):
    network = busy_project(6, 20, 45).network()
    settings = {"elasticity": 0.5, "hard_capacity": True, "closed": ("3",)}
    expected, room = traffic(network, **settings).tables["links"]["flow"], equilibrium._room
    sizes = iter([(1, 1)])
    monkeypatch.setattr(equilibrium, "_WORK_PER_CALL", 50)
    monkeypatch.setattr(equilibrium, "_room", lambda pairs, *asked: room(pairs, *next(sizes, asked)))
    assert traffic(network, **settings).tables["links"]["flow"].tolist() == expected.tolist()


def test_a_gap_that_is_small_enough_for_planning_is_no_warning():
    network = busy_project(6, 20, 45).network()
    runs = (traffic(network, gap=1e-12, max_iterations=most) for most in range(2, 100))
    result = next(run for run in runs if run.summary["gap"] <= 1e-4)
    assert result.summary["converged"] is False and "close enough" in result.assumptions[-1]
    assert not any("short of" in warning for warning in result.warnings)


def test_one_capacity_for_every_link_is_pointed_out():
    result = traffic(project_of([("A", "B"), ("B", "C")], demand={"A": {"C": 10.0}}).network())
    assert "same capacity, 1,000" in result.findings[-1]


def test_a_run_that_stops_short_says_so():
    network = busy_project(6, 20, 45).network()
    stopped = Progress()
    stopped.stop.set()
    for result in (traffic(network, max_iterations=2), analysis.run(network, "traffic", stopped)):
        assert result.summary["converged"] is False and "short of" in result.warnings[0]


def test_cancel():
    progress = Progress()
    progress.cancel.set()
    with pytest.raises(Cancelled):
        analysis.run(sample("congested"), "traffic", progress)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"hard_capacity": True}, "elasticity above 0"),
        ({"method": "incremental", "elasticity": 1}, "equilibrium method"),
        ({"closed": ("nowhere",)}, "nowhere"),
        ({"gap": 0}, "gap"),
    ],
)
def test_refusals(settings, words):
    with pytest.raises(InputError, match=words):
        traffic(sample("congested"), **settings)


def test_no_trips_says_how_to_add_them():
    with pytest.raises(InputError, match="from population"):
        traffic(project_of([], [Node("A")], demand={"A": {"A": 1.0}}).network())


def test_counts_are_compared():
    project = project_of([("A", "B", {"count": 100.0}), ("B", "C")], demand={"A": {"C": 150.0}})
    result = traffic(project.network())
    assert result.summary["count_error"] == pytest.approx(0.5)
    assert result.tables["counts"]["geh"] == pytest.approx([50 / 125**0.5])
    assert "counts" not in traffic(project.network(), closed=("2",)).tables


@pytest.mark.parametrize(("name", "objective"), [("SiouxFalls", 4231335.28710744), ("Anaheim", 1286032.17109602)])
def test_published_equilibria(data, name, objective):
    network = projects.load(data / "tntp" / name / f"{name}_net.tntp").network()
    result = traffic(network, gap=1e-12)
    assert result.summary["objective"] == pytest.approx(objective, rel=1e-12)
    naive.check_invariants(network, result)


def test_many_pairs_on_a_few_overloaded_roads_converge(data):
    options = ImportOptions(population=data / "japan" / "population_mesh_data.geojson", largest_part=True)
    project = read_source(data / "japan" / "N10-20_16-17.fgb", options).project
    solver = equilibrium.Solver(equilibrium.unloaded(with_generated_demand(project)[0].network()))
    assert solver.solve(1e-5, most_iterations=40)  # with the swaps in their own order it takes about 80
