"""Scaling the zones' trips until the assigned flows fit the counts."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from analysis.arrays import Floats, Ints
from analysis.network import Network
from analysis.progress import Progress
from analysis.text import tr
from analysis.traffic.arcs import grouped_pairs
from analysis.traffic.equilibrium import Solution, Solver, unloaded
from analysis.traffic.gravity import Zones

_LEVELLING_ROUNDS, _MOST_ROUNDS = 2, 25
_GAP = 1e-6
_MOST_ITERATIONS = 50
_LARGEST_STEP = 0.5  # in the logarithm of a zone's factor
_SMALLEST_SHARE = 0.03  # of a step that made the fit worse
_WORTHWHILE = 0.995  # a round must bring the misfit down to this share of the last


@dataclass(frozen=True, eq=False)
class Trial:
    """An OD table and its equilibrium."""

    ends: Floats  # by zone
    trips: Floats  # [zone, zone]
    solution: Solution
    flow: Floats  # by link


def try_table(network: Network, zones: Zones, ends: Floats, trips: Floats, progress: Progress) -> Trial:
    demand = zones.demand(trips)
    solver = Solver(unloaded(network, pairs=grouped_pairs(demand.origin, demand.destination, demand.trips)))
    solver.solve(_GAP, progress, _MOST_ITERATIONS)
    solution = solver.solution()
    return Trial(
        ends, trips, solution, np.bincount(solution.arcs.link, solution.flow, network.link_count).astype(float)
    )


def calibrate(
    network: Network, zones: Zones, start: Trial, table_for: Callable[[Floats], Floats], progress: Progress
) -> Trial:
    """Gauss and Newton's method on a factor for each zone, which multiplies the trips both from it and to it.

    The misfit is the sum of (flow - count)² / count. To that is added the square of each factor's logarithm, less a
    part that all share, so that zones which the counts do not tell apart are scaled alike.
    """
    counted = np.flatnonzero(~np.isnan(network.count))
    count = network.count[counted]
    weight = 1 / np.sqrt(np.maximum(count, max(0.05 * count.mean(), 1.0)))

    def misfit(trial: Trial, own: Floats) -> float:
        return float(np.sum((weight * (trial.flow[counted] - count)) ** 2) + own @ own)

    best, own, share = start, np.zeros(len(zones.node)), 1.0
    # The overall level comes first: far from it, the zones' own factors would chase the wrong routes.
    for _ in range(_LEVELLING_ROUNDS if start.flow[counted].any() else 0):
        ends = best.ends * np.clip(count.sum() / max(best.flow[counted].sum(), 1e-9), 0.01, 100)
        best = try_table(network, zones, ends, table_for(ends), progress)
    for turn in range(_MOST_ROUNDS):
        progress(turn / _MOST_ROUNDS, tr("Fitting the counts"))
        response = weight[:, None] * _response(best.solution, zones, counted, network.link_count)
        step = _step(response, weight * (count - best.flow[counted]), own, share * _LARGEST_STEP)
        factor = np.exp(step[:-1] + step[-1])
        scaled = best.trips * np.outer(factor, factor)
        ends = best.ends * _growth(scaled.sum(0) + scaled.sum(1), best.trips.sum(0) + best.trips.sum(1))
        trial = try_table(network, zones, ends, table_for(ends), progress)
        before, after = misfit(best, own), misfit(trial, own + step[:-1])
        if after < before:
            best, own = trial, own + step[:-1]
        else:
            share /= 2
        if _WORTHWHILE * before <= after <= before or share < _SMALLEST_SHARE:
            break
    return best


def _step(response: Floats, miss: Floats, own: Floats, largest: float) -> Floats:
    """The change in each zone's own logarithm and, last, in the shared one: damped until none exceeds `largest`."""
    system = np.column_stack([response, response.sum(1)])
    curvature = system.T @ system + np.diag(np.append(np.ones(len(own)), 1e-9))
    slope, damping = system.T @ miss - np.append(own, 0), 0.0
    while True:
        step = np.linalg.solve(curvature + damping * np.eye(len(slope)), slope)
        if not np.abs(step).max() > largest:
            return step
        damping = max(4 * damping, 1.0)


def _growth(after: Floats, before: Floats) -> Floats:
    return np.divide(after, before, out=np.ones(len(after)), where=before > 0)


def _response(solution: Solution, zones: Zones, counted: Ints, link_count: int) -> Floats:
    """[counted link, zone]: the flow on the link that starts or ends at the zone."""
    first, flow, begin, arcs = solution.routes
    pair = np.repeat(np.arange(len(solution.served)), np.diff(first))
    uses = sparse.csr_array((np.ones(len(arcs)), solution.arcs.link[arcs], begin), (len(flow), link_count))
    ends = np.concatenate([solution.pairs.origin[pair], solution.pairs.destination[pair]])
    cells = np.tile(np.arange(len(flow)), 2), np.searchsorted(zones.node, ends)
    touches = sparse.csr_array((np.tile(flow, 2), cells), (len(flow), len(zones.node)))
    return (uses[:, counted].T @ touches).toarray()
