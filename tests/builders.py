"""Small projects for tests."""

from pathlib import Path

import numpy as np
from hypothesis import strategies as st

from projects import Items, Link, Node, Project

SAMPLES = Path(__file__).parent / "samples"


def project_of(links, nodes=(), **parts):
    """Links are (from, to) or (from, to, {fields}), 1 km long and numbered from 1. `nodes` come first."""
    known = {node.id: node for node in nodes}
    made = []
    for number, (start, end, *fields) in enumerate(links, 1):
        for id in (str(start), str(end)):
            known.setdefault(id, Node(id))
        made.append(Link(**{"id": str(number), "length_km": 1.0, **dict(*fields)}, start=str(start), end=str(end)))
    return Project(nodes=Items(known.values()), links=Items(made), **parts)


def random_project(seed, node_count=6, link_count=9):
    """A multigraph that may have loops, parallel and one-way links, islands, and safeties of 0 and 1."""
    rng = np.random.default_rng(seed)
    nodes = [
        Node(
            f"N{n}",
            x=float(rng.uniform(0, 20)),
            y=float(rng.uniform(0, 20)),
            population=float(rng.integers(0, 5000)),
            opportunities=float(rng.integers(1, 300)) * bool(rng.random() < 0.3),
        )
        for n in range(node_count)
    ]
    links = [
        (
            f"N{rng.integers(node_count)}",
            f"N{rng.integers(node_count)}",
            {
                "length_km": float(rng.uniform(0.5, 12)),
                "safety": float(rng.choice([0.0, 1.0, rng.random(), rng.uniform(0.7, 1)], p=[0.08, 0.12, 0.4, 0.4])),
                "one_way": bool(rng.random() < 0.15),
            },
        )
        for _ in range(link_count)
    ]
    return project_of(links, nodes)


def random_projects(most_nodes=7, most_links=10):
    return st.builds(random_project, st.integers(0, 2**32), st.integers(1, most_nodes), st.integers(0, most_links))
