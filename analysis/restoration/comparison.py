"""Every strategy on the same earthquakes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.batches import map_ordered
from analysis.hazard.exposure import Damage
from analysis.hazard.sampling import DamageSampler
from analysis.network import Network
from analysis.progress import Progress
from analysis.restoration.case import case_of
from analysis.restoration.history import History
from analysis.restoration.layout import CLOSED_LINKS, DAMAGED_LINKS, LOST_TRIPS, ZONES
from analysis.restoration.region import Region
from analysis.restoration.shared import Shared, share
from analysis.restoration.simulation import Plan, restore
from analysis.restoration.study import CompareSettings, region_for
from analysis.text import tr

# Places in a row of scores. The first four are those of `Score`.
LOST, PERSON, RECONNECTED, DAYS, EQUIVALENT, HOURS = range(6)
# Rows of a curve.
CURVE_DAY, CURVE_LOST, CURVE_HOURS, CURVE_CLOSED, CURVE_DAMAGED = range(5)

MOST_CURVES = 2000  # earthquakes whose curves are kept for the bands


@dataclass(frozen=True, eq=False)
class Outcomes:
    scores: Floats  # [earthquake, strategy, place]
    zones: Floats  # by earthquake, on day 0
    curves: list[list[Floats]]  # by earthquake and strategy: [curve row, event]
    sampled: bool  # or else they are the project's scenarios


@dataclass(frozen=True, eq=False)
class _Series:
    region: Region
    sampler: DamageSampler | None
    settings: CompareSettings

    def damage(self, number: int) -> Damage:
        if self.sampler:
            return self.sampler.sample(self.settings.seed, number)
        return self.region.network.scenarios[number]


def run_earthquakes(region: Region, settings: CompareSettings, progress: Progress) -> Outcomes:
    series = share(_series(region, settings), progress)
    sampler = series.value.sampler
    total = settings.scenarios if sampler else len(region.network.scenarios)
    scores, zones, curves = [], [], []
    for score, zone_count, curve in map_ordered(_earthquake, series, range(total), settings.workers, progress):
        scores.append(score)
        zones.append(zone_count)
        if curve:
            curves.append(curve)
        progress(len(scores) / total, tr("Earthquake {done:,} of {total:,}", done=len(scores), total=total))
        if progress.stopping:
            break
    return Outcomes(np.array(scores), np.array(zones), curves, sampler is not None)


def replay(
    network: Network, settings: CompareSettings, number: int, rules: Sequence[int], progress: Progress
) -> list[History]:
    """One of the comparison's earthquakes again, in full, under these strategies."""
    region = region_for(network, settings, progress)
    case = case_of(region, _series(region, settings).damage(number))
    histories = [restore(case, Plan(rule), progress) for rule in rules]
    for history in histories if settings.traffic else ():
        history.solve_traffic(progress, settings.workers)
    return histories


def _series(region: Region, settings: CompareSettings) -> _Series:
    return _Series(region, DamageSampler(region.network) if region.network.hazard.given else None, settings)


def _earthquake(shared: Shared[_Series], number: int) -> tuple[Floats, float, list[Floats]]:
    series, progress = shared.value, shared.progress
    case, normal = case_of(series.region, series.damage(number)), series.region.normal.mean_hours
    histories = [restore(case, Plan(rule), progress) for rule in range(1, 8)]
    scores = np.full((len(histories), 6), np.nan)
    scores[:, :4] = [history.score for history in histories]
    # Mean times are comparable only over the same days, on which no strategy still has a town cut off.
    since, until = scores[:, RECONNECTED].max(), scores[:, DAYS].max()
    curves = []
    for history, score in zip(histories, scores, strict=True):
        day, now = history.day, history.now
        hours = history.solve_traffic(progress) if series.settings.traffic else np.full(len(day), np.nan)
        if np.isfinite(until) and np.isfinite(since):
            rise = hours[:-1] - normal
            score[EQUIVALENT] = score[LOST] + series.settings.time_weight * (rise @ np.diff(day))
            late = rise @ np.diff(np.maximum(day, since)) / (until - since) if until > since else 0.0
            score[HOURS] = hours[-1] + late
        if number < MOST_CURVES:
            curves.append(np.array([day, now[:, LOST_TRIPS], hours, now[:, CLOSED_LINKS], now[:, DAMAGED_LINKS]]))
    if not series.settings.traffic:
        scores[:, EQUIVALENT] = np.nan
    return scores, histories[0].now[0, ZONES], curves
