"""Random networks with demand, for tests of traffic and bounds."""

from dataclasses import replace

import numpy as np

from projects import Node
from tests.builders import project_of


def busy_project(seed, node_count=7, link_count=14, awkward=True):
    """A congested multigraph. An awkward one has zero times, odd powers, tolls, centroids and unequal directions."""
    rng = np.random.default_rng(seed)

    def sometimes(chance, value):
        return value if awkward and rng.random() < chance else None

    nodes = [Node(f"N{n}", through=not sometimes(0.15, True)) for n in range(node_count)]
    links = []
    for _ in range(link_count):
        fields = {
            "length_km": float(rng.uniform(1, 12)),
            "capacity": float(rng.choice([300, 1000, 1200, 4000])),
            "speed": float(rng.choice([30, 50, 60])),
            "safety": float(rng.choice([0.0, 1.0, rng.random(), rng.uniform(0.7, 1)], p=[0.04, 0.16, 0.3, 0.5])),
            "one_way": bool(rng.random() < 0.15),
            "minutes": sometimes(0.08, 0.0),
            "b": sometimes(0.25, float(rng.choice([0, 1, 2.5]))),
            "power": sometimes(0.35, float(rng.choice([0, 0.3, 0.5, 1, 2.5, 7]))),
            "toll": sometimes(0.2, float(rng.uniform(0, 5))),
            "back_capacity": sometimes(0.2, float(rng.uniform(200, 2000))),
            "back_minutes": sometimes(0.2, float(rng.uniform(1, 15))),
        }
        given = {name: value for name, value in fields.items() if value is not None}
        links.append((f"N{rng.integers(node_count)}", f"N{rng.integers(node_count)}", given))
    demand = {}
    most = rng.choice([300, 1000, 3000]) * min(1, 7 / node_count)
    for _ in range(rng.integers(1, node_count**2 // 2 + 2)):
        origin, destination = rng.integers(node_count, size=2)
        demand.setdefault(f"N{origin}", {})[f"N{destination}"] = float(rng.uniform(1, most))
    return replace(project_of(links, nodes), demand=demand)
