"""The comparison of strategies as figures, tables, charts and plain words."""

from dataclasses import replace

import numpy as np
from scipy.special import stdtrit

from analysis.arrays import Floats
from analysis.charts import Chart, Plot, Ranking, Series
from analysis.intervals import wilson
from analysis.restoration import comparison as c
from analysis.restoration import measures as m
from analysis.restoration.region import Region
from analysis.restoration.strategies import LABELS, RULES, label_of
from analysis.restoration.study import CompareSettings
from analysis.result import Column, Figure, Measure, Result, Table
from analysis.text import listing, mark, tr

_GRID = 81
_TIE = 1e-9

_EQUIVALENT = Measure("equivalent_loss_days", mark("Equivalent loss-days"), mark("Equivalent loss over all the days."))
_LATE_HOURS = replace(
    m.MEAN_HOURS,
    label=mark("Mean time once reconnected"),
    meaning=mark("A vehicle's mean time on one link, from when every strategy has reconnected until all have ended."),
)
_WINS = Measure(
    "wins",
    mark("Wins"),
    mark("The share of earthquakes in which it does best. Strategies that tie share the win."),
    style="share",
)
_BEHIND = Measure(
    "behind", mark("Behind the leader"), mark("How much more it loses than the best strategy, in the same earthquakes.")
)
_EARTHQUAKES = Measure("scenarios", mark("Earthquakes"), mark("How many every strategy faced."), style="count")
_BEST = m.Coded(
    "best_strategy", mark("Best strategy"), mark("The one with the least mean loss."), style="text", words=LABELS
)
_ZONES = replace(m.ZONES, label=mark("Regions at first"), style="number")
_BANDS = (
    (c.CURVE_LOST, m.LOST_TRIPS, c.RECONNECTED),
    (c.CURVE_HOURS, m.MEAN_HOURS, c.DAYS),
    (c.CURVE_CLOSED, m.CLOSED_LINKS, c.DAYS),
    (c.CURVE_DAMAGED, m.DAMAGED_LINKS, c.DAYS),
)
_CURVE = m.Coded(
    "measure",
    mark("Measure"),
    mark("The name of the measure, as in the timeline."),
    style="text",
    words={measure.name: measure.label for _, measure, _ in _BANDS} | {m.MEAN_HOURS.name: mark("Mean time (h)")},
)
_PERCENTILES = (
    Measure("p10", mark("10th percentile"), mark("One earthquake in ten gives less.")),
    Measure("p50", mark("Median"), mark("Half of the earthquakes give less.")),
    Measure("p90", mark("90th percentile"), mark("One earthquake in ten gives more.")),
)


def present(region: Region, outcomes: c.Outcomes, settings: CompareSettings) -> Result:
    scores, sampled, count = outcomes.scores, outcomes.sampled, len(outcomes.scores)
    place, goal = (c.LOST, m.LOST_TRIP_DAYS) if region.has_demand else (c.RECONNECTED, m.RECONNECTED)
    names = [label_of(rule) for rule in RULES]
    means = [
        _mean(measure, scores[:, :, at], sampled) for at, measure in enumerate((*m.SCORES, _EQUIVALENT, _LATE_HOURS))
    ]
    losses = scores[:, :, place]
    tied = losses <= losses.min(axis=1, keepdims=True) * (1 + _TIE)
    won = (tied / tied.sum(axis=1, keepdims=True)).mean(axis=0)
    wins = Column(_WINS, won, *(wilson(won, count) if sampled else ()))
    ended = losses[np.isfinite(losses).all(axis=1)]
    leader = int(np.argmin(ended.mean(axis=0)) if len(ended) else np.argmax(won))
    behind = _mean(_BEHIND, ended - ended[:, [leader]], sampled, lowest=-np.inf)
    columns = [Column(m.STRATEGY, RULES), Column(m.STRATEGY_NAME, names), means[0], wins, behind, *means[1:]]
    table = Table("strategies", tr("Strategies"), columns, tr("Means over the earthquakes, with 95% intervals."))
    bands = _bands(outcomes)
    figures = [
        Figure(_BEST, RULES[leader]),
        _figure(means[place], leader),
        _figure(wins, leader),
        _figure(_mean(_ZONES, outcomes.zones[:, None], sampled), 0),
        Figure(_EARTHQUAKES, count),
    ]
    charts = [
        _ranking(means[place], names, goal.heading, tr("Less is better.")),
        _ranking(wins, names, tr("How often each wins"), tr("Strategies that tie share the win."), sign=-1),
        *_band_charts(bands, names, leader),
    ]
    assumptions, warnings = m.assumptions(region), m.warnings(region)
    if sampled:
        assumptions += region.network.hazard.assumptions()
        warnings += region.network.hazard.warnings()
    else:
        warnings.append(
            tr(
                "The project has no hazard to sample from, so its own scenarios ({count:,}) are used, with no"
                " intervals. Give links an intensity to sample earthquakes.",
                count=count,
            )
        )
    if count > c.MOST_CURVES:
        assumptions.append(tr("The bands are drawn from the first {count:,} earthquakes.", count=c.MOST_CURVES))
    if endless := np.count_nonzero(~np.isfinite(scores[:, :, : c.EQUIVALENT]).all(axis=(1, 2))):
        warnings.append(
            tr(
                "In {endless:,} of {count:,} earthquakes the crews can never reopen some road. A mean leaves out the"
                " earthquakes in which its measure has no end.",
                endless=endless,
                count=count,
            )
        )
    findings = _findings(names, leader, means, place, wins, behind)
    return Result(figures, [table, _band_table(bands)], charts, findings, assumptions, warnings, details=outcomes)


def _mean(measure: Measure, values: Floats, sampled: bool, lowest: float = 0.0) -> Column:
    """Over the earthquakes in which every strategy has a value, with Student's interval."""
    values = values[np.isfinite(values).all(axis=1)]
    count, unknown = len(values), np.full(values.shape[1], np.nan)
    mean = values.mean(axis=0) if count else unknown
    if not sampled:
        return Column(measure, mean)
    half = stdtrit(count - 1, 0.975) * values.std(axis=0, ddof=1) / count**0.5 if count > 1 else unknown
    lowest = -np.inf if measure is _EQUIVALENT else lowest
    return Column(measure, mean, np.maximum(mean - half, lowest), mean + half)


def _figure(column: Column, row: int) -> Figure:
    if column.low is None or column.high is None:
        return Figure(column.measure, column.values[row])
    return Figure(column.measure, column.values[row], column.low[row], column.high[row])


def _findings(
    names: list[str], leader: int, means: list[Column], place: int, wins: Column, behind: Column
) -> list[str]:
    loss = np.asarray(means[place].values)
    if not np.isfinite(loss).all():
        return [tr("The crews never reconnect the network, so the strategies cannot be ranked.")]
    if np.ptp(loss) <= _TIE * loss.max():
        said = [tr("Until reconnection, all the strategies do equally well.")]
    else:
        said = [
            tr(
                "Until reconnection, “{best}” does best and wins {share:.0%} of the earthquakes. “{worst}” does worst.",
                best=names[leader],
                share=wins.values[leader],
                worst=names[int(np.argmax(loss))],
            )
        ]
        gap = np.asarray(behind.values if behind.low is None else behind.low)
        if close := [name for rule, name in enumerate(names) if rule != leader and not gap[rule] > 0]:
            said.append(tr("Too close to the best to tell apart: {names}.", names=listing(close, 6)))
    hours = np.asarray(means[c.HOURS].values)
    if np.isfinite(hours).all() and np.ptp(hours) > _TIE:
        said.append(
            tr(
                "After reconnection, “{best}” gives the shortest mean time: {least:.2f} minutes a link, against"
                " {most:.2f} for the slowest.",
                best=names[int(np.argmin(hours))],
                least=60 * hours.min(),
                most=60 * hours.max(),
            )
        )
    return said


def _ranking(column: Column, names: list[str], title: str, note: str, sign: int = 1) -> Ranking:
    values = np.nan_to_num(np.asarray(column.values))
    order = np.argsort(sign * values, kind="stable")
    low, high = (None if v is None or np.isnan(v).any() else v[order] for v in (column.low, column.high))
    labels = [names[rule] for rule in order]
    return Ranking(
        column.measure.name, title, column.measure, labels, values[order], low, high, note=note, page=tr("Ranking")
    )


def _bands(outcomes: c.Outcomes) -> list[tuple[Measure, Floats, Floats]]:
    """For each measure: the days, and the values by [percentile, strategy, day]."""
    bands, last = [], max(curve[c.CURVE_DAY, -1] for curves in outcomes.curves for curve in curves)
    for row, measure, until in _BANDS:
        if np.isnan(outcomes.curves[0][0][row, 0]):
            continue
        ends = np.minimum(outcomes.scores[:, :, until], last)
        days = np.linspace(0, 1.05 * np.percentile(ends, 92, axis=0).max() or 1.0, _GRID)
        values = [
            [curve[row][curve[c.CURVE_DAY].searchsorted(days, "right") - 1] for curve in curves]
            for curves in outcomes.curves
        ]
        bands.append((measure, days, np.percentile(values, (10, 50, 90), axis=0)))
    return bands


def _band_table(bands: list[tuple[Measure, Floats, Floats]]) -> Table:
    rows = len(RULES) * _GRID
    values = np.concatenate([band.reshape(3, rows) for _, _, band in bands], axis=1)
    columns = [
        Column(m.STRATEGY, [rule for rule in RULES for _ in range(_GRID)] * len(bands)),
        Column(_CURVE, [measure.name for measure, _, _ in bands for _ in range(rows)]),
        Column(m.DAY, np.concatenate([np.tile(days, len(RULES)) for _, days, _ in bands])),
        *(Column(measure, row) for measure, row in zip(_PERCENTILES, values, strict=True)),
    ]
    return Table("bands", tr("Bands"), columns, tr("How far the earthquakes differ, day by day."))


def _band_charts(bands: list[tuple[Measure, Floats, Floats]], names: list[str], leader: int) -> list[Chart]:
    note = tr("Medians. The band holds eight earthquakes in ten under “{name}”.", name=names[leader])
    charts: list[Chart] = []
    for measure, days, band in bands:
        shown, (low, median, high) = (m.MEAN_MINUTES, 60 * band) if measure is m.MEAN_HOURS else (measure, band)
        series = [
            Series(name, days, median[rule], "line", *((low[rule], high[rule]) if rule == leader else ()))
            for rule, name in enumerate(names)
        ]
        # A page each, since the seven strategies' legend needs the whole width.
        charts.append(Plot(f"{measure.name}_by_day", tr(measure.label), m.DAY, shown, series, note=note))
    return charts
