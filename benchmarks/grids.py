"""Made-up networks of any size."""

import math

import numpy as np

from projects import Items, Link, Node, Project


def grid(links: int) -> Project:
    """About that many links of 1 km on a shaken square grid, with people everywhere and 20 facilities."""
    side, rng = round(math.sqrt(links / 2)) + 1, np.random.default_rng(0)
    facilities = set(rng.choice(side**2, min(20, side), replace=False).tolist())
    shake = rng.uniform(-0.2, 0.2, (side**2, 2)).round(3).tolist()
    nodes = [
        Node(str(n), x=n % side + dx, y=n // side + dy, population=100.0, opportunities=100.0 * (n in facilities))
        for n, (dx, dy) in enumerate(shake)
    ]
    ends = [(n, n + 1) for n in range(side**2) if (n + 1) % side] + [(n, n + side) for n in range(side**2 - side)]
    return Project(
        nodes=Items(nodes), links=Items(Link(str(k), str(a), str(b), length_km=1.0) for k, (a, b) in enumerate(ends))
    )
