"""Slow, plain twins of the traffic kernels, and the checker of invariants that every solver faces."""

import itertools

import networkx as nx
import numpy as np
from scipy.optimize import minimize


def directions(network, closed=()):
    """(link, direction, tail, head) for every way that can be driven."""
    for link in range(network.link_count):
        start, end = int(network.start[link]), int(network.end[link])
        if link not in closed and start != end:
            yield link, 0, start, end
            if not network.one_way[link]:
                yield link, 1, end, start


def graph_from(network, origin, cost, closed=()):
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(range(network.node_count))
    for link, direction, tail, head in directions(network, closed):
        if tail == origin or network.through[tail]:
            graph.add_edge(tail, head, key=(link, direction), weight=cost[link, direction])
    return graph


def least_costs(network, origin, cost, closed=()):
    found = nx.single_source_dijkstra_path_length(graph_from(network, origin, cost, closed), origin)
    return np.array([found.get(node, np.inf) for node in range(network.node_count)], float)


def pairs(network):
    demand = network.demand
    entries = zip(demand.origin.tolist(), demand.destination.tolist(), demand.trips.tolist(), strict=True)
    return [(origin, destination, trips) for origin, destination, trips in entries if origin != destination]


def pair_costs(network, cost, closed=()):
    labels = {origin: least_costs(network, origin, cost, closed) for origin in {pair[0] for pair in pairs(network)}}
    return np.array([labels[origin][destination] for origin, destination, _ in pairs(network)])


def link_minutes(network, flow):
    return network.minutes * (1 + network.b * (flow / network.capacity) ** network.power)


def incremental_hours(network, flow, level):
    speed, lowest = network.speed[:, None], network.min_speed[:, None]
    empty = np.where(np.asarray(level)[:, None] == 1, (speed + lowest) / 2, speed)
    return network.route_km / np.maximum(lowest, empty - (speed - lowest) / network.capacity * flow)


def incremental(network, level, increments=10):
    """Flows by [link, direction], mean hours and unserved trips."""
    flow, closed = np.zeros((network.link_count, 2)), set(np.flatnonzero(np.asarray(level) == 2))
    for _ in range(increments):
        hours, unserved = incremental_hours(network, flow, level), 0.0
        for origin, destination, trips in pairs(network):
            graph = graph_from(network, origin, hours, closed)
            if not nx.has_path(graph, origin, destination):
                unserved += trips
                continue
            for tail, head in itertools.pairwise(nx.dijkstra_path(graph, origin, destination)):
                flow[min(graph[tail][head], key=hours.__getitem__)] += trips / increments
    hours = incremental_hours(network, flow, level)
    return flow, (hours * flow).sum() / flow.sum() if flow.any() else 0.0, unserved


def equilibrium(network):
    """Beckmann's least objective with fixed demand, by a general optimiser over every simple route."""
    routes = [
        (number, [key for _, _, key in route])
        for number, (origin, destination, _) in enumerate(pairs(network))
        for route in nx.all_simple_edge_paths(graph_from(network, origin, network.minutes), origin, destination)
    ]
    uses = np.zeros((network.link_count, 2, len(routes)))
    for column, (number, keys) in enumerate(routes):
        for key in keys:
            uses[(*key, column)] = pairs(network)[number][2]
    owner = np.array([number for number, _ in routes])
    belongs = (np.unique(owner)[:, None] == owner).astype(float)

    def objective(shares):
        flow = uses @ np.maximum(shares, 0)
        minutes = link_minutes(network, flow)
        integral = flow * (network.minutes + (minutes - network.minutes) / (network.power + 1))
        return integral.sum(), np.tensordot(minutes, uses)

    start = (belongs / belongs.sum(1, keepdims=True)).sum(0)
    scale = objective(start)[0]
    found = minimize(
        lambda shares: tuple(part / scale for part in objective(shares)),
        start,
        jac=True,
        method="SLSQP",
        bounds=[(0, 1)] * len(routes),
        constraints={"type": "eq", "fun": lambda shares: belongs @ shares - 1, "jac": lambda _: belongs},
        options={"ftol": 1e-14, "maxiter": 1000},
    )
    return found.fun * scale


def check_invariants(network, result, usual=None):
    """Hold a traffic result to what any solver must deliver. `usual` are the pairs' costs that elasticity refers to."""
    settings, links, served = result.settings, result.tables["links"], result.tables["pairs"]["trips"]
    closed = set(network.find_links(settings["closed"], "closed").tolist())
    flow = np.column_stack([links["flow_forward"], links["flow_back"]])
    origin, destination, table = (np.array(column) for column in zip(*pairs(network), strict=True))
    tolerance, rounding = 1.01 * settings["gap"] + 1e-13, 1e-11 * table.sum()

    assert (flow >= 0).all() and (served >= 0).all() and (served <= table + rounding).all()
    drivable = np.zeros_like(flow, bool)
    out, into = np.zeros((2, network.node_count))
    for link, direction, tail, head in directions(network, closed):
        drivable[link, direction] = True
        out[tail] += flow[link, direction]
        into[head] += flow[link, direction]
    assert not flow[~drivable].any()
    leaving, arriving = (np.bincount(end, served, network.node_count) for end in (origin, destination))
    np.testing.assert_allclose(out - leaving, into - arriving, atol=rounding)
    np.testing.assert_allclose(out[~network.through], leaving[~network.through], atol=rounding)

    minutes = np.column_stack([links["minutes_forward"], links["minutes_back"]])
    queue = np.column_stack([links["queue_forward"], links["queue_back"]]) if settings["hard_capacity"] else 0 * flow
    if settings["method"] == "equilibrium":
        np.testing.assert_allclose(minutes[drivable], (link_minutes(network, flow) + queue)[drivable], rtol=1e-12)
    cost = minutes + settings["toll_weight"] * network.toll + settings["distance_weight"] * network.route_km
    least = pair_costs(network, cost, closed)
    routed = np.isfinite(least)
    np.testing.assert_allclose(result.tables["pairs"]["minutes"], least, rtol=1e-10, atol=1e-10)
    np.testing.assert_allclose(result.summary["unserved"], table[~routed].sum())
    assert not served[~routed].any()
    total = (flow * cost)[drivable].sum()
    gap = 1 - served[routed] @ least[routed] / total if total else 0.0
    assert abs(gap - result.summary["gap"]) < 1e-11
    if settings["method"] == "equilibrium":
        assert result.summary["converged"] and gap <= tolerance

    wanted = table[routed]
    if settings["elasticity"]:
        rise = (least[routed] - usual[routed]) / np.maximum(usual[routed], 1e-3)
        wanted = wanted * np.exp(-settings["elasticity"] * np.maximum(rise, 0))
    # `usual` comes from a run of its own, so it agrees only so far with the one used.
    assert (np.abs(served[routed] - wanted) <= (1e-6 if settings["elasticity"] else 1e-12) * table[routed]).all()
    if settings["hard_capacity"]:
        load = flow / network.capacity
        assert (queue >= 0).all() and (load <= 1 + tolerance).all() and (load[queue > 0] >= 1 - tolerance).all()
