"""From access figures to the tables, charts and sentences of a result."""

import numpy as np

from analysis.access import measures
from analysis.access.curve import Curve
from analysis.access.estimate import Access, Estimate, Problem
from analysis.access.settings import AccessSettings
from analysis.arrays import Floats, Ints
from analysis.charts import Chart, Plot, Ranking, Series
from analysis.connectivity.measures import NAME, POPULATION
from analysis.network import Network
from analysis.result import METHOD, NODE, TRIALS, Column, Figure, Measure, Result, Table, show_number, show_share
from analysis.safety import Safeties
from analysis.text import listing, tr

_RANKED = 30


def present(
    network: Network, settings: AccessSettings, safety: Safeties, problem: Problem, access: Access, curve: Curve | None
) -> Result:
    intact = (problem.weights * problem.intact).sum(axis=1)
    lost, total_lost = _share_lost(access.cpai, problem.intact), _share_lost(access.totals, intact)
    figures = [
        figure_at(measures.TCPAI, access.totals, 0),
        Figure(measures.TCPAI_INTACT, intact[0]),
        figure_at(measures.SHARE_LOST, total_lost, 0),
    ]
    if network.population.any():
        figures += [
            figure_at(measures.WEIGHTED_TCPAI, access.totals, 1),
            Figure(measures.WEIGHTED_INTACT, intact[1]),
            figure_at(measures.WEIGHTED_SHARE_LOST, total_lost, 1),
        ]
    figures.append(Figure(METHOD, "sample" if access.trials else "exact"))
    figures += [Figure(TRIALS, access.trials)] * bool(access.trials)
    columns = [
        Column(NODE, network.node_ids),
        Column(NAME, network.node_labels),
        column_of(measures.CPAI, access.cpai),
        column_of(measures.SHARE_LOST, lost),
        Column(measures.INTACT, problem.intact),
        Column(POPULATION, network.population),
        Column(measures.OPPORTUNITIES, network.opportunities),
    ]
    tables = [Table("nodes", tr("Nodes"), columns, sort_by="cpai")]
    towns = np.flatnonzero(network.population > 0) if network.population.any() else np.arange(network.node_count)
    worst = towns[np.argsort(access.cpai.value[towns], kind="stable")]
    served = towns[problem.intact[towns] > 0]
    hardest_hit = served[np.argsort(-lost.value[served], kind="stable")]
    charts = [
        _ranking(network, measures.CPAI, access.cpai, worst, tr("The worst-served towns"), tr("Worst served")),
        _ranking(network, measures.SHARE_LOST, lost, hardest_hit, tr("Towns that lose most"), tr("Greatest losses")),
    ]
    if curve:
        sums = [column_of(measures.TCPAI, curve.with_hardening), column_of(measures.UNHARDENED, curve.without)]
        tables.append(Table("curve", tr("Access against safety"), [Column(measures.PER_KM, curve.per_km), *sums]))
        charts.append(_curve_chart(curve, bool(network.hardened.any())))

    findings = [
        tr(
            "On average an earthquake takes {share} of all access to facilities: the total (TCPAI) falls"
            " from {intact} to {left}.",
            share=show_share(total_lost.value[0]),
            intact=show_number(intact[0]),
            left=show_number(access.totals.value[0]),
        )
    ]
    if intact[1] > 0:
        findings.append(
            tr(
                "The average resident keeps {left} of a normal {intact} opportunities within reach, a loss of {share}.",
                left=show_number(access.totals.value[1] / network.population.sum()),
                intact=show_number(intact[1] / network.population.sum()),
                share=show_share(total_lost.value[1]),
            )
        )
    if len(hardest_hit) and lost.value[hardest_hit[0]] > 0:
        findings.append(
            tr(
                "The worst-served town is {worst}, with {cpai} opportunities within reach. The town that loses the"
                " largest share is {hit}, at {share}.",
                worst=network.node_labels[worst[0]],
                cpai=show_number(access.cpai.value[worst[0]]),
                hit=network.node_labels[hardest_hit[0]],
                share=show_share(lost.value[hardest_hit[0]]),
            )
        )
    warnings = [*safety.warnings(), *settings.decay_warnings()]
    if unserved := [network.node_labels[node] for node in towns[problem.intact[towns] == 0]]:
        warnings.append(tr("These have no access even with every link open: {towns}.", towns=listing(unserved)))
    return Result(
        figures,
        tables,
        charts,
        findings,
        [*route_assumptions(settings.decay_assumption()), *_how(safety, access)],
        warnings,
    )


def figure_at(measure: Measure, estimate: Estimate, index: int) -> Figure:
    low, high = (None if limit is None else float(limit[index]) for limit in (estimate.low, estimate.high))
    return Figure(measure, float(estimate.value[index]), low, high)


def column_of(measure: Measure, estimate: Estimate) -> Column:
    return Column(measure, estimate.value, estimate.low, estimate.high)


def route_assumptions(decay: str) -> list[str]:
    return [
        decay,
        tr("Routes run from the town to the facility and obey one-way links. Roads do not jam."),
        tr("A node's own opportunities count in full. Facilities are never damaged and never full."),
    ]


def _how(safety: Safeties, access: Access) -> list[str]:
    if access.trials:
        how = tr(
            "The figures come from {trials:,} sampled earthquakes. Ranges are 95% intervals.", trials=access.trials
        )
    else:
        how = tr("The figures are exact: they cover every possible pattern of failures.")
    return [*safety.assumptions(), how]


def _share_lost(left: Estimate, intact: Floats) -> Estimate:
    """Undefined where there is no access to lose."""
    known = np.where(intact > 0, intact, np.nan)
    return Estimate(*(np.maximum(1 - v / known, 0) for v in (left.value, left.high, left.low) if v is not None))


def _ranking(network: Network, measure: Measure, found: Estimate, nodes: Ints, title: str, page: str) -> Chart:
    nodes = nodes[:_RANKED]
    shown = found.at(nodes)
    name = tr("{town} ({people:,.0f} people)") if network.population.any() else "{town}"
    return Ranking(
        measure.name,
        title,
        measure,
        [name.format(town=network.node_labels[node], people=network.population[node]) for node in nodes],
        shown.value,
        shown.low,
        shown.high,
        refers="node",
        ids=[(network.node_ids[node],) for node in nodes],
        note=tr(measure.meaning),
        page=page,
    )


def _curve_chart(curve: Curve, any_hardened: bool) -> Chart:
    def series(label: str, totals: Estimate, dashed: bool = False) -> Series:
        return Series(label, curve.per_km, totals.value, "dashes" if dashed else "line", totals.low, totals.high)

    notes = [tr("Here safety follows from length alone. Stronger earthquakes lie to the left.")]
    if any_hardened:
        lines = [series(tr("With hardened links"), curve.with_hardening), series(tr("Without"), curve.without, True)]
    else:
        lines = [series("", curve.without)]
        notes.append(tr("No link is hardened; if some were, a second line would show the gain."))
    if curve.trials:
        notes.append(tr("Bands are 95% intervals from {trials:,} earthquakes a point.", trials=curve.trials))
    title = tr("Total access against the safety of a km of road")
    return Plot("curve", title, measures.PER_KM, measures.TCPAI, lines, note=" ".join(notes), page=tr("Against safety"))
