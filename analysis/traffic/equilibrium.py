"""User equilibrium by routes, with elastic demand and hard capacity. See docs/traffic.md for the method."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Array, Flags, Floats
from analysis.network import Network
from analysis.progress import Progress
from analysis.traffic.arcs import Arcs, Pairs, arcs_of, by_arc, pairs_of
from analysis.traffic.iteration import CONVERGED, GAVE_UP, MEASURED, NO_ROOM, START, advance
from analysis.traffic.state import ROAD, SWAP, TALLY, Routes, State
from analysis.traffic.trees import new_trees

MOST_ITERATIONS = 5000
# Arcs visited between two looks at Cancel.
_WORK_PER_CALL = 30_000_000
# The queue that a flow of twice the capacity adds at once, in units of the travellers' mean patience.
_STIFFNESS = 0.5
# A pair that usually costs nothing would give up all its trips at the least delay. It is taken to cost this much.
LEAST_USUAL_COST = 1e-3


@dataclass(frozen=True, eq=False)
class Solution:
    """A solver's state at one moment. It never changes, so threads may restart from it side by side."""

    arcs: Arcs
    pairs: Pairs
    usual: Floats  # by pair
    patience: Floats
    served: Floats
    least: Floats
    closed: Flags  # by arc
    roads: Array
    routes: Routes  # one side, and no spare room
    stiffness: float
    gap: float
    demand_error: float
    capacity_error: float
    iterations: int
    work: int

    @property
    def error(self) -> float:
        return max(self.gap, self.demand_error, self.capacity_error)

    @property
    def flow(self) -> Floats:
        return self.roads["flow"]

    @property
    def queue(self) -> Floats:
        roads = self.roads
        return np.maximum(roads["price"] + roads["stiffness"] * (roads["flow"] * roads["per_capacity"] - 1), 0)

    @property
    def objective(self) -> float:
        """Beckmann's integral of the arcs' costs, without queues."""
        roads = self.roads
        rise = roads["cost"] - roads["base"] - self.queue
        return float(np.sum(roads["flow"] * (roads["base"] + rise / (roads["power"] + 1))))


def unloaded(
    network: Network, toll_weight: float = 0.0, distance_weight: float = 0.0, pairs: Pairs | None = None
) -> Solution:
    """The empty roads, from which a first solution starts."""
    arcs, pairs = arcs_of(network), pairs or pairs_of(network)
    free, power = by_arc(arcs, network.minutes), by_arc(arcs, network.power)
    factor = free * by_arc(arcs, network.b)
    roads = np.zeros(len(free), ROAD)
    roads["base"] = free + by_arc(arcs, toll_weight * network.toll + distance_weight * network.route_km)
    roads["base"] += np.where(power == 0, factor, 0)
    roads["factor"] = np.where(power == 0, 0, factor)
    # Where the power has no effect, 4 is the quickest to compute.
    roads["power"] = np.where(roads["factor"] == 0, 4, power)
    roads["per_capacity"] = 1 / by_arc(arcs, network.capacity)
    none = np.zeros(len(pairs.trips))
    routes = Routes(np.zeros(len(none) + 1, np.uint32), np.zeros(0), np.zeros(1, np.uint32), np.zeros(0, np.uint32))
    return Solution(
        arcs, pairs, none, none, none, none, np.zeros(len(free), bool), roads, routes, 0.0, 1.0, 0.0, 0.0, 0, 0
    )


class Solver:
    """Starts from a solution, and may be restarted from any other on the same network and pairs. One for a thread."""

    def __init__(self, start: Solution) -> None:
        arcs, pairs = start.arcs, start.pairs
        # Pricing an origin asks for room for its worst case. Memory that is never written to costs nothing.
        headroom = int(np.diff(pairs.first).max(initial=0) + 2) * len(arcs.relays)
        routes, swaps, swap_arcs = _room(len(pairs.trips), 3 * len(pairs.trips) + 1, 40 * len(pairs.trips) + headroom)
        usual, patience, served, least = np.zeros((4, len(pairs.trips)))
        self._state = State(
            arcs,
            pairs,
            usual,
            patience,
            served,
            least,
            np.zeros(len(arcs.tail), bool),
            start.roads.copy(),
            np.zeros(len(arcs.tail)),
            np.zeros(len(arcs.tail), np.uint8),
            routes,
            swaps,
            swap_arcs,
            new_trees(arcs, len(pairs.origins)),
            np.zeros(1, TALLY),
        )
        self.restart(start)

    def restart(self, start: Solution, closed_links: Flags | None = None) -> None:
        """Take up `start` with these links closed. What follows does not depend on what was solved before."""
        while len(start.routes.flow) > len(self._state.swaps) or len(start.routes.arcs) > len(self._state.swap_arcs):
            self._grow()
        state = self._state
        for mine, theirs in zip(state.routes, start.routes, strict=True):
            mine[0, : len(theirs)] = theirs
        state.usual[:], state.patience[:] = start.usual, start.patience
        state.roads.view(float)[:] = start.roads.view(float)
        state.closed[:] = False if closed_links is None else closed_links[state.arcs.link]
        state.trees.size[:] = 0
        state.tally.view(np.int64)[:] = 0
        state.tally["stiffness"] = state.roads["stiffness"] = start.stiffness
        self._resume()

    def make_elastic(self, elasticity: float, hard_capacity: bool) -> None:
        """From now on, trips fall as costs rise above those of the present solution."""
        state = self._state
        routed = np.isfinite(state.least)
        state.usual[:] = np.where(routed, state.least, 0)
        state.patience[:] = np.maximum(state.usual, LEAST_USUAL_COST) / elasticity
        if hard_capacity and routed.any():
            patience = np.average(state.patience[routed], weights=state.pairs.trips[routed])
            state.tally["stiffness"] = state.roads["stiffness"] = _STIFFNESS * patience
        state.tally["iterations"] = 0
        self._resume()

    def solve(
        self,
        gap: float,
        progress: Progress | None = None,
        most_iterations: int = MOST_ITERATIONS,
        each_iteration: Callable[[float, float, float], bool] | None = None,
        stoppable: bool = False,
    ) -> bool:
        """Whether the gap was reached. `each_iteration` gets the gap and the demand and capacity errors; True stops."""
        while True:
            why = advance(self._state, gap, most_iterations, _WORK_PER_CALL, each_iteration is not None)
            if progress:
                progress.check()
                if stoppable and progress.stopping:
                    return False
            if why == NO_ROOM:
                self._grow()
            elif why in (CONVERGED, GAVE_UP, MEASURED):
                stop = each_iteration is not None and each_iteration(*self._errors())
                if stop or why != MEASURED:
                    return why == CONVERGED

    @property
    def served(self) -> Floats:
        return self._state.served

    @property
    def least(self) -> Floats:
        return self._state.least

    @property
    def flow(self) -> Floats:
        return self._state.roads["flow"]

    @property
    def iterations(self) -> int:
        return int(self._state.tally["iterations"][0])

    @property
    def work(self) -> int:
        """Roughly how many arcs have been visited since the restart: a measure of time that every machine shares."""
        return int(self._state.tally["work"][0])

    def solution(self) -> Solution:
        state = self._state
        first, flow, begin, arcs = (sides[state.tally["side"][0]] for sides in state.routes)
        count = int(first[-1])
        routes = Routes(first.copy(), flow[:count].copy(), begin[: count + 1].copy(), arcs[: begin[count]].copy())
        return Solution(
            state.arcs,
            state.pairs,
            state.usual.copy(),
            state.patience.copy(),
            state.served.copy(),
            state.least.copy(),
            state.closed.copy(),
            state.roads.copy(),
            routes,
            float(state.tally["stiffness"][0]),
            *self._errors(),
            self.iterations,
            self.work,
        )

    def _errors(self) -> tuple[float, float, float]:
        tally = self._state.tally[0]
        return float(tally["gap"]), float(tally["demand_error"]), float(tally["capacity_error"])

    def _resume(self) -> None:
        tally = self._state.tally
        tally["stage"], tally["idle"], tally["careful"], tally["best"] = START, 0, 0, np.inf

    def _grow(self) -> None:
        old = self._state
        routes, swaps, swap_arcs = _room(len(old.served), 2 * len(old.swaps), 2 * len(old.swap_arcs))
        for larger, smaller in zip(routes, old.routes, strict=True):
            larger[:, : smaller.shape[1]] = smaller
        self._state = old._replace(routes=routes, swaps=swaps, swap_arcs=swap_arcs)


def _room(pairs: int, routes: int, arcs: int) -> tuple[Routes, Array, Array]:
    sides = Routes(
        np.zeros((2, pairs + 1), np.uint32),
        np.zeros((2, routes)),
        np.zeros((2, routes + 1), np.uint32),
        np.zeros((2, arcs), np.uint32),
    )
    return sides, np.zeros(routes, SWAP), np.zeros(arcs, np.uint32)
