"""Damaged projects for the tests of restoration and drills."""

import math
from dataclasses import replace

import numpy as np

from analysis.restoration.case import case_of
from analysis.restoration.region import region_of
from projects import Depot, Items, Node
from projects.hazard import Scenario, Site
from tests.builders import project_of, random_project


def random_sites(project, rng, whole_days=False):
    def days(most):
        return float(rng.integers(1, most)) if whole_days else float(rng.uniform(0.1, most))

    return tuple(
        Site(link.id, segment, days(6) * (rng.random() < 0.45), days(4) * (rng.random() < 0.8))
        for link in project.links
        for segment in range(1, math.ceil(link.length_km) + 1)
        if rng.random() < 0.25
    )


def damaged_project(seed, node_count=7, link_count=10):
    """Loops, parallel and one-way links, islands, a centroid, ties in work, and crews that come and go."""
    rng = np.random.default_rng(seed)
    project = random_project(seed, node_count, link_count)
    ids = [node.id for node in project.nodes]
    links = [replace(link, capacity=float(rng.choice([1000, 1200]))) for link in project.links]
    nodes = [replace(node, through=bool(rng.random() > 0.05)) for node in project.nodes]
    depots = [Depot(str(node), int(rng.integers(1, 3))) for node in rng.choice(ids, min(2, len(ids)), replace=False)]
    depots += [
        Depot(str(rng.choice(ids)), int(rng.integers(0, 3)), float(day)) for day in (2, 7.5) if rng.random() < 0.5
    ]
    scenarios = [Scenario(name, random_sites(project, rng, seed % 3 == 0)) for name in ("Main", "After")]
    return replace(
        project,
        nodes=Items(nodes),
        links=Items(links),
        demand={a: {b: float(rng.uniform(5, 90)) for b in ids} for a in ids},
        depots=tuple(depots),
        scenarios=tuple(scenarios),
    )


def line_project(sites, depots=(("A", 1),), **parts):
    """A - B - C - D by links 1 to 3, each of 5 km, with a hospital at A and 10 trips an hour between all pairs."""
    nodes = [
        Node(id, x=5.0 * n, y=0.0, population=100.0 * (4 - n), opportunities=float(n == 0))
        for n, id in enumerate("ABCD")
    ]
    return project_of(
        [(a, b, {"length_km": 5.0}) for a, b in ("AB", "BC", "CD")],
        nodes,
        **{
            "demand": {a: {b: 10.0 for b in "ABCD" if b != a} for a in "ABCD"},
            "depots": tuple(Depot(*depot) for depot in depots),
            "scenarios": (Scenario("Main", tuple(Site(*site) for site in sites)),),
            **parts,
        },
    )


def case_for(project, twists=(), **options):
    network = project.network()
    return case_of(region_of(network, **options), network.scenarios[0], twists)
