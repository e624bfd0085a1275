"""The arrays of an equilibrium in the making, and the cost of an arc."""

from typing import Any, NamedTuple

import numpy as np

from analysis.arrays import Array, Flags, Floats, Ints
from analysis.kernels import kernel
from analysis.traffic.arcs import Arcs, Pairs
from analysis.traffic.trees import Trees

# An arc's cost is base + factor x load^power + max(0, price + stiffness x (load - 1)), where load = flow / capacity.
# The last term is the queue of the augmented Lagrangian; price and stiffness are 0 without hard capacity.
ROAD = np.dtype(
    [(name, float) for name in ("flow", "cost", "slope", "base", "factor", "per_capacity", "power")]
    + [(name, float) for name in ("price", "stiffness", "last_overload")]
)

# A way to move trips: off the `main` route of a pair and onto its `other` route, or to `HOME` (not travelling).
# Only the arcs in which the two differ are listed: main's from `begin` to `middle`, then the other's up to `end`.
# The floats are the Newton step's vectors.
SWAP = np.dtype(
    [(name, np.uint32) for name in ("pair", "main", "other", "begin", "middle", "end")]
    + [(name, float) for name in ("served", "weight", "residual", "heading", "response", "moved")]
)
HOME = 0xFFFFFFFF

# Where the solver has got to, and how far it is from equilibrium. `error` is the largest of the three before it.
TALLY = np.dtype(
    [(name, np.int64) for name in ("side", "stage", "group", "swaps", "sweeps", "newton_steps", "lag")]
    + [(name, np.int64) for name in ("iterations", "idle", "careful", "work")]
    + [(name, float) for name in ("excess", "total", "gap", "demand_error", "capacity_error", "error")]
    + [(name, float) for name in ("best", "swept_error", "stiffness")]
)

# Elastic trips stop falling at this share of the table's entry, so that their logarithm stays finite.
LEAST_SHARE = 1e-15
# A power below 1 has an infinite slope on the empty road.
_LEAST_LOAD = 1e-12
# Far above any real cost, yet never mistaken for the infinity of a closed arc.
_MOST_RISE = 1e150


class Routes(NamedTuple):
    """The routes in use. Each iteration copies those worth keeping from one side to the other."""

    first: Ints  # [side, pair and one more]: a pair's routes are first[pair] to first[pair + 1]
    flow: Floats  # [side, route]
    begin: Ints  # [side, route and one more]: where its arcs start in `arcs`
    arcs: Ints  # [side, place], each route's from its destination back


class State(NamedTuple):
    arcs: Arcs
    pairs: Pairs
    # trips = table x exp(-(cost - usual) / patience), at most the table's. A patience of 0 means fixed demand.
    usual: Floats  # by pair
    patience: Floats
    served: Floats
    least: Floats  # the cost of its best route; infinite if it has none

    closed: Flags  # by arc
    roads: Array  # ROAD
    cost: Floats  # as it stood when the routes were last priced; infinite if closed
    marks: Ints  # all 0 between uses

    routes: Routes
    swaps: Array  # SWAP
    swap_arcs: Ints
    trees: Trees
    tally: Array  # one TALLY


@kernel(_nrt=False)
def set_flow(road: Any, flow: float) -> None:
    """Give an arc this flow, with the cost and slope that follow."""
    load = max(flow, 0.0) * road.per_capacity
    if road.power == 4.0:
        rise, slope = load * load * load * load, 4.0 * load * load * load
    else:
        rise = min(load**road.power, _MOST_RISE)
        slope = road.power * (rise / load if load > _LEAST_LOAD else _LEAST_LOAD ** (road.power - 1.0))
    queue = road.price + road.stiffness * (load - 1.0)
    road.flow = flow
    road.cost = road.base + road.factor * rise + max(queue, 0.0)
    road.slope = (road.factor * slope + (road.stiffness if queue > 0.0 else 0.0)) * road.per_capacity


@kernel(_nrt=False)
def capacity_error(road: Any) -> float:
    """The share by which an arc is over its capacity, or under it although it has a queue."""
    if road.stiffness == 0.0:
        return 0.0
    return abs(max(road.flow * road.per_capacity - 1.0, -road.price / road.stiffness))
