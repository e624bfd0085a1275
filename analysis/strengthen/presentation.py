"""From a plan to the figures, tables and charts of a result."""

from dataclasses import replace

import numpy as np

from analysis.access.estimate import Estimate
from analysis.access.presentation import column_of, figure_at
from analysis.arrays import Ints
from analysis.charts import Chart, Dendrogram, Plot, Ranking, Series
from analysis.connectivity import measures as connectivity
from analysis.connectivity.clusters import natural_threshold, single_linkage
from analysis.connectivity.methods import Answer
from analysis.network import Network
from analysis.result import LINK, NODE, TRIALS, Column, Figure, Result, Table
from analysis.safety import Safeties
from analysis.strengthen import measures, wording
from analysis.strengthen.planning import Planned
from analysis.strengthen.proposal import Proposal
from analysis.strengthen.settings import StrengthenSettings
from analysis.text import tr

_RANKED = 30
_NEGLIGIBLE = 1e-4  # of the likeliest number of regions; the chart leaves out tails below this


def present(network: Network, settings: StrengthenSettings, safety: Safeties, planned: Planned) -> Result:
    sites, aim = settings.objective == "sites", measures.AIMS[settings.objective]
    chosen, cost, upgrade = np.array(planned.choice, np.int64), planned.limits.cost, planned.upgrade

    def table(name: str, title: str, items: Ints, of_sites: bool, *more: Column, note: str = "") -> Table:
        alone = aim.gain_alone if name == "ranking" else replace(aim.gain_alone, label=measures.OWN_GAIN)
        columns = [Column(alone, planned.gains_alone[items]), Column(measures.COST, cost[items])]
        return Table(name, title, [*_naming(network, items, of_sites), *columns, *more], note)

    links = chosen[: 0 if sites else None]
    raised = Column(measures.SAFETY_BEFORE, upgrade.before[links]), Column(measures.SAFETY_AFTER, upgrade.after[links])
    tables = [table("links", tr("Chosen links"), links, False, *raised, _order(links))]
    if sites:
        tables.insert(0, table("sites", tr("Chosen sites"), chosen, True, _order(chosen)))
    ranked = planned.options[np.argsort(-planned.gains_alone[planned.options], kind="stable")]
    with np.errstate(divide="ignore", invalid="ignore"):
        per_cost = Column(measures.GAIN_PER_COST, planned.gains_alone[ranked] / cost[ranked])
    is_chosen = Column(measures.IS_CHOSEN, np.isin(ranked, chosen))
    tables.append(table("ranking", tr("All candidates"), ranked, sites, per_cost, is_chosen))

    spent, gain = (
        np.array([planned.limits.spent(planned.choice[:step]) for step in planned.steps]),
        planned.outcomes.gain,
    )
    steps = [Column(measures.CHOSEN, planned.steps), Column(measures.COST, spent), column_of(aim.gain, gain)]
    tables.append(Table("budget", tr("Gain against budget"), [*steps, column_of(aim.after, planned.outcomes.figure)]))
    charts: list[Chart] = [
        Plot(
            "budget",
            tr("Gain against budget"),
            measures.COST,
            aim.gain,
            [Series("", spent, gain.value, "line", gain.low, gain.high), Series("", spent, gain.value, "points")],
            note=tr("The plan carried out in order. Where the line flattens, more money buys little."),
            page=tr("Budget"),
        ),
        _ranking(network, aim, planned, ranked[:_RANKED], sites),
    ]
    if planned.answers:
        tables.append(_distribution_table(planned.answers))
        charts += [_distribution_chart(tables[-1]), *_dendrograms(network, settings, planned, planned.answers)]

    if sites:
        proposal = Proposal(sites=tuple(tables[0]["id"]), site_size=settings.size_of_site(network))
    else:
        proposal = Proposal(tuple(tables[0]["id"]), settings.raise_to)
    return Result(
        _figures(settings, planned),
        tables,
        charts,
        wording.findings(network, settings, planned),
        wording.assumptions(network, settings, safety, planned),
        wording.warnings(network, settings, safety, planned),
        proposal,
    )


def _figures(settings: StrengthenSettings, planned: Planned) -> list[Figure]:
    sites, aim = settings.objective == "sites", measures.AIMS[settings.objective]
    compared = {aim: planned.outcomes.ends(), measures.REGIONS: planned.regions, measures.PEOPLE: planned.people}
    pairs = [
        figure_at(measure, outcomes.figure, index)
        for each, outcomes in compared.items()
        if outcomes
        for index, measure in enumerate((each.before, each.after))
    ]
    sampled = any(outcomes and outcomes.figure.low is not None for outcomes in compared.values())
    return [
        *pairs[:2],
        figure_at(aim.gain, planned.outcomes.gain, -1),
        *[Figure(measures.SITES_CHOSEN, len(planned.choice))] * sites,
        Figure(measures.LINKS_CHOSEN, 0 if sites else len(planned.choice)),
        Figure(measures.COST, planned.limits.spent(planned.choice)),
        Figure(measures.OPTIMAL, planned.best and not planned.search_trials),
        *pairs[2:],
        *[Figure(connectivity.THRESHOLD, planned.threshold)] * (planned.threshold is not None),
        Figure(measures.METHOD, settings.method),
        Figure(measures.EVALUATION, "sample" if planned.search_trials else "exact"),
        *[Figure(TRIALS, settings.trials)] * sampled,
    ]


def _naming(network: Network, items: Ints, sites: bool) -> list[Column]:
    def labels(nodes: Ints) -> list[str]:
        return [network.node_labels[node] for node in nodes]

    if sites:
        return [Column(NODE, [network.node_ids[node] for node in items]), Column(connectivity.NAME, labels(items))]
    return [
        Column(LINK, [network.link_ids[link] for link in items]),
        Column(connectivity.FROM, labels(network.start[items])),
        Column(connectivity.TO, labels(network.end[items])),
    ]


def _order(items: Ints) -> Column:
    return Column(measures.ORDER, np.arange(1, len(items) + 1))


def _ranking(network: Network, aim: measures.Aim, planned: Planned, items: Ints, sites: bool) -> Chart:
    names = [network.node_labels[item] if sites else network.link_label(item) for item in items]
    ticked = [f"✓ {name}" if item in planned.choice else name for item, name in zip(items, names, strict=True)]
    if sites:
        title, note = tr("The best sites for a new facility"), tr("The chosen sites are ticked.")
    else:
        title = tr("The links that gain most by themselves")
        note = tr("The chosen links are ticked. They need not be the top few, since two links may do the same job.")
    ids = network.node_ids if sites else network.link_ids
    return Ranking(
        "ranking",
        title,
        aim.gain_alone,
        ticked,
        planned.gains_alone[items],
        refers="node" if sites else "link",
        ids=[(ids[item],) for item in items],
        note=note if len(items) else tr("There is nothing to choose from."),
        page=tr("Ranking"),
    )


def _distribution_table(answers: tuple[Answer, Answer]) -> Table:
    counts = np.flatnonzero(answers[0].figures.regions + answers[1].figures.regions > 0)
    columns = [Column(connectivity.COUNT, counts)]
    for measure, found in zip((measures.BEFORE, measures.AFTER), answers, strict=True):
        share = np.clip(found.figures.regions[counts], 0, 1)
        columns.append(Column(measure, share, *found.interval(share)))
    return Table("regions", tr("Number of regions"), columns)


def _distribution_chart(table: Table) -> Chart:
    likelier = np.maximum(table["before"], table["after"])
    rows, series = np.flatnonzero(likelier >= _NEGLIGIBLE * likelier.max()), []
    for column in table.columns[1:]:
        shown = Estimate(np.asarray(column.values), column.low, column.high).at(rows)
        series.append(
            Series(tr(column.measure.label), table["count"][rows], shown.value, "bars", shown.low, shown.high)
        )
    title = tr("How many separate regions the earthquake leaves")
    return Plot("regions", title, connectivity.COUNT, connectivity.PROBABILITY, series, page=tr("Regions"))


def _dendrograms(
    network: Network, settings: StrengthenSettings, planned: Planned, answers: tuple[Answer, Answer]
) -> list[Chart]:
    before, after = (single_linkage(found.figures.connected) for found in answers)
    threshold = next(t for t in (planned.threshold, settings.threshold, natural_threshold(before)) if t is not None)
    ids, labels = ([names[node] for node in planned.places] for names in (network.node_ids, network.node_labels))
    cases = (
        ("before", tr("Before"), before, tr("The higher two branches meet, the likelier an earthquake parts them.")),
        ("after", tr("After"), after, tr("The line cuts both at the same height.")),
    )
    return [
        Dendrogram(
            f"dendrogram_{name}",
            title,
            connectivity.DISTANCE,
            ids,
            labels,
            tree,
            threshold,
            note=note,
            page=tr("Clusters"),
        )
        for name, title, tree, note in cases
    ]
