"""TCPAI as earthquakes grow stronger, with and without the hardened links."""

from dataclasses import dataclass

import numpy as np

from analysis.access.estimate import QUICK_WORK, Estimate, Method, Problem, expected_access
from analysis.access.lanes import LANES
from analysis.access.settings import AccessSettings
from analysis.arrays import Floats
from analysis.network import Network
from analysis.progress import Progress

# The paper's four, on down to the national roads of 2011.
SAFETIES_PER_KM = (1.0, 0.99, 0.97, 0.95, 0.92, 0.88, 0.84)

# A total settles sooner than one node's figure, so each point takes a small part of the trials, unless they are cheap.
_TRIALS_DIVISOR = 64
_FEWEST_TRIALS = 128
_POINT_WORK = QUICK_WORK // 50


@dataclass(frozen=True, eq=False)
class Curve:
    per_km: Floats
    with_hardening: Estimate
    without: Estimate
    trials: int  # at each sampled point; none if all are exact


def safety_curve(problem: Problem, network: Network, settings: AccessSettings, progress: Progress) -> Curve | None:
    """None if the user stopped it."""
    closed = network.find_links(settings.closed, "closed")
    cheap = _POINT_WORK // problem.routes.work * LANES
    trials = min(settings.trials, max(settings.trials // _TRIALS_DIVISOR, _FEWEST_TRIALS, cheap))
    cases = [(hardened, per_km) for hardened in (True, False) for per_km in SAFETIES_PER_KM]
    cases = cases if network.hardened.any() else cases[: len(SAFETIES_PER_KM)]
    points, sampled = [], False
    for done, (hardened, per_km) in enumerate(cases):
        safety = np.where(network.hardened & hardened, 1.0, per_km**network.length_km)
        safety[closed] = 0.0
        varied = len(problem.uncertain(safety))
        quick = settings.method != "sample" and problem.exact_work(varied) <= 4 * _POINT_WORK
        method: Method = "exact" if quick or not varied else "sample"
        stage = progress.part(done / len(cases), (done + 1) / len(cases))
        totals = expected_access(problem, safety, method, trials, settings.seed, settings.workers, stage).totals
        if progress.stopping:
            return None
        points.append([(totals.value if v is None else v)[0] for v in (totals.value, totals.low, totals.high)])
        sampled |= method == "sample"
    rows = np.array(points).T[: 3 if sampled else 1]
    count = len(SAFETIES_PER_KM)
    return Curve(np.array(SAFETIES_PER_KM), Estimate(*rows[:, :count]), Estimate(*rows[:, -count:]), trials * sampled)
