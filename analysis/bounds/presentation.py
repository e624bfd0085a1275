"""From the totals over the states to the tables, charts and sentences of a result."""

from dataclasses import replace

import numpy as np

from analysis.bounds import measures
from analysis.bounds.curves import Details, closing_chart, limit_chart
from analysis.bounds.ledger import Estimate, estimate
from analysis.bounds.search import Search
from analysis.bounds.study import BoundsSettings
from analysis.charts import Chart, Ranking
from analysis.network import Network
from analysis.result import METHOD, TRIALS, Column, Figure, Measure, Result, Table, show_share
from analysis.safety import Safeties
from analysis.text import tr
from analysis.traffic.presentation import (
    RANKED,
    elastic_assumption,
    equilibrium_assumptions,
    no_route_warnings,
    pair_columns,
    pair_ids,
    pair_labels,
)

_TELLING_ERROR = 0.25


def present(network: Network, safety: Safeties, settings: BoundsSettings, search: Search, live: bool = False) -> Result:
    """A `live` result is one of a run that is still going."""
    visited, sampled, pairs, now = search.visited, search.sampled, search.model.intact.pairs, search.now()
    works, connected = search.estimate(visited.works, sampled.works), search.estimate(visited.routed, sampled.routed)
    details = Details(
        network,
        pairs,
        search.reachable,
        [*(moment for moment in search.history if moment.states < now.states), now],
        connected,
        visited.steps,
        {limit: visited.curves(limit) for limit in visited.steps},
        {limit: sampled.curves(limit) for limit in visited.steps},
    )
    uncertain = search.unvisited > 0 or search.method != "exact"

    def with_range(measure: Measure, found: Estimate) -> tuple:
        return (measure, found.value, found.low, found.high) if uncertain else (measure, found.value)

    overall, overall_connected = works.mean(pairs.trips), connected.mean(pairs.trips)
    figures = [
        Figure(*with_range(measures.RELIABILITY, overall)),
        Figure(*with_range(measures.CONNECTED, overall_connected)),
        Figure(measures.LARGEST_ERROR, works.error.max()),
        Figure(measures.UNVISITED, search.unvisited),
        Figure(measures.STATES, now.states),
        Figure(measures.SOLVED, search.solved),
        Figure(METHOD, search.method),
        *[Figure(TRIALS, search.trials)] * bool(search.trials),
    ]
    too_slow = search.estimate(visited.routed - visited.works, sampled.routed - sampled.works)
    columns = [
        *pair_columns(network, pairs),
        Column(*with_range(measures.ESTIMATE, works)),
        Column(measures.ERROR, works.error),
        Column(measures.LOWER, works.lower),
        Column(measures.UPPER, works.upper),
        Column(*with_range(measures.CONNECTED, connected)),
        Column(*with_range(measures.CONGESTION, too_slow)),
        Column(measures.TRIPS, search.model.intact.served),
        Column(measures.LOWER_IF_MONOTONE, np.where(search.works_at_worst, works.upper, works.lower)),
    ]
    tables = [Table("pairs", tr("Pairs"), columns, sort_by="estimate"), _convergence(details)]
    for limit, title in (("loss", tr("By loss limit")), ("delay", tr("By delay limit"))):
        curve = Column(*with_range(measures.RELIABILITY, details.curve(limit, None)))
        tables.append(Table(f"by_{limit}", title, [Column(measures.LIMITS[limit], details.steps[limit]), curve]))
    charts = [
        closing_chart(details),
        _ranking(details, tables[0], works),
        *(limit_chart(details, n) for n in details.steps),
    ]
    assumptions = [
        _criterion(settings),
        _how(search),
        *safety.assumptions(),
        *equilibrium_assumptions(settings.toll_weight, settings.distance_weight, hard_capacity=True),
        elastic_assumption(settings.elasticity),
    ]
    warnings = [*safety.warnings(), *no_route_warnings(network, pairs, search.model.intact.least)]
    if not live:
        warnings += _shortfalls(settings, search, works)
    return Result(
        figures, tables, charts, _findings(details, works, overall, overall_connected), assumptions, warnings, details
    )


def _convergence(details: Details) -> Table:
    states, found = details.closing(None)
    errors = [
        estimate(moment.proven, moment.unvisited * details.reachable, moment.hits, moment.trials).error.max()
        for moment in details.moments
    ]
    columns = [
        Column(measures.STATES, states),
        Column(measures.LOWER, found.lower),
        Column(measures.UPPER, found.upper),
        Column(replace(measures.RELIABILITY, name="estimate"), found.value),
        Column(measures.LARGEST_ERROR, np.array(errors)),
    ]
    return Table("convergence", tr("Convergence"), columns, tr("Bounds and reliability are means over all trips."))


def _ranking(details: Details, table: Table, works: Estimate) -> Chart:
    rows, column = table.reading_order()[:RANKED], table.column("estimate")
    ranged = column.low is not None
    return Ranking(
        "pairs",
        tr("The pairs least likely to work"),
        measures.ESTIMATE,
        pair_labels(details.network, details.pairs, rows),
        works.value[rows],
        works.low[rows] if ranged else None,
        works.high[rows] if ranged else None,
        refers="node",
        ids=pair_ids(details.network, details.pairs, rows),
        note=tr("Whiskers show the error: proven, or the 95% interval if sampled.") if ranged else "",
        page=tr("Weak pairs"),
    )


def _findings(details: Details, works: Estimate, overall: Estimate, connected: Estimate) -> list[str]:
    if works.error.max() > _TELLING_ERROR:
        # The middle of wide bounds is no estimate, and ranks nothing.
        return [
            tr(
                "Too few states have been examined for an answer. So far, a trip is only known to stay practicable with"
                " a probability between {low} and {high} on average.",
                low=show_share(float(overall.low)),
                high=show_share(float(overall.high)),
            )
        ]
    worst = int(np.argmin(np.where(details.reachable, works.value, np.inf)))
    return [
        tr(
            "A trip stays practicable with probability {works} on average. It has some route with probability"
            " {connected}; the difference is what detours and congestion cost.",
            works=show_share(float(overall.value)),
            connected=show_share(float(connected.value)),
        ),
        tr(
            "The least reliable pair is {pair}, at {chance}.",
            pair=details.subject(worst),
            chance=show_share(works.value[worst]),
        ),
    ]


def _criterion(settings: BoundsSettings) -> str:
    loss, delay = settings.loss_limit, settings.max_delay
    if loss is None:
        return tr("A pair works if it takes at most {delay:g} times as long as on the intact network.", delay=delay)
    if delay is None:
        return tr("A pair works if it loses at most {loss:g}% of its trips on the intact network.", loss=100 * loss)
    return tr(
        "A pair works if it loses at most {loss:g}% of its trips on the intact network, and takes at most {delay:g}"
        " times as long.",
        loss=100 * loss,
        delay=delay,
    )


def _how(search: Search) -> str:
    if not search.unvisited:
        return tr("The figures are exact: they cover every possible pattern of closures.")
    covered = show_share(1 - search.unvisited)
    if not search.trials:
        return tr("The states visited cover {share} of the probability. Ranges are proven bounds.", share=covered)
    return tr(
        "The states visited cover {share} of the probability, and {trials:,} were sampled from the rest. Ranges are"
        " 95% intervals, each for its own pair.",
        share=covered,
        trials=search.trials,
    )


def _shortfalls(settings: BoundsSettings, search: Search, works: Estimate) -> list[str]:
    warnings = []
    asked = 0.0 if settings.method == "exact" else settings.tolerance
    if works.error.max() > asked + 1e-12:
        warnings.append(
            tr(
                "The run ended with errors of up to {error}, above the {tolerance} asked for. The bounds still hold.",
                error=show_share(works.error.max()),
                tolerance=show_share(asked),
            )
        )
    if not search.model.intact_outcome.converged:
        warnings.append(tr("Traffic on the intact network did not reach equilibrium, so every figure is in doubt."))
    elif search.unconverged:
        warnings.append(
            tr(
                "States in which traffic stopped short of equilibrium: {count:,}. Pairs close to their limit may be"
                " misjudged in them.",
                count=search.unconverged,
            )
        )
    return warnings
