"""From connectivity figures to the tables, charts and sentences of a result."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from analysis.arrays import Array, Floats, Ints
from analysis.charts import Chart, Dendrogram, HeatMap, Plot, Ranking, Series
from analysis.connectivity import measures
from analysis.connectivity.clusters import clusters_at, natural_threshold, single_linkage
from analysis.connectivity.graph import Graph, graph_assumptions
from analysis.connectivity.methods import Answer
from analysis.network import Network
from analysis.result import LINK, METHOD, NODE, TRIALS, Column, Figure, Measure, Result, Table, show_share
from analysis.safety import Safeties
from analysis.text import tr

_RANKED = 30
_NEGLIGIBLE = 1e-4  # of the likeliest number of regions; the chart leaves out tails below this


@dataclass(frozen=True, eq=False)
class Details:
    network: Network
    graph: Graph
    places: Ints
    linkage: Floats


def present(network: Network, safety: Safeties, places: Ints, answer: Answer, threshold: float | None) -> Result:
    figures = answer.figures
    details = Details(network, answer.graph, places, single_linkage(figures.connected))
    threshold = natural_threshold(details.linkage) if threshold is None else threshold
    ids, labels = np.array(network.node_ids, object), np.array(network.node_labels, object)

    def column(measure: Measure, share: Floats) -> Column:
        share = np.clip(share, 0, 1)
        return Column(measure, share, *answer.interval(share))

    has_facility = bool(answer.graph.facility.any())
    counts = np.flatnonzero(figures.regions > 0) if answer.trials else np.arange(1, network.node_count + 1)
    a, b = np.triu_indices(len(places), 1)
    links = [Column(LINK, network.link_ids), Column(measures.FROM, labels[network.start])]
    links += [Column(measures.TO, labels[network.end]), column(measures.CUT, figures.cut), *safety.columns()]
    nodes = [Column(NODE, ids), Column(measures.NAME, labels), Column(measures.POPULATION, network.population)]
    nodes += [column(measures.CUT_OFF if has_facility else replace(measures.CUT_OFF, colours=None), figures.cut_off)]
    pairs = [Column(measures.PLACE_A, ids[places[a]]), Column(measures.PLACE_B, ids[places[b]])]
    merges = [Column(measures.STEP, np.arange(1, len(places))), column(measures.DISTANCE, details.linkage[:, 2])]
    regions = [Column(measures.COUNT, counts), column(measures.PROBABILITY, figures.regions[counts])]
    tables = [
        Table("links", tr("Links"), links, sort_by="cut"),
        Table("nodes", tr("Nodes"), nodes, "" if has_facility else _no_facility(), sort_by="cut_off"),
        Table("regions", tr("Number of regions"), regions),
        Table("pairs", tr("Pairs of places"), [*pairs, column(measures.CONNECTED, figures.connected[a, b])]),
        Table("merges", tr("Dendrogram steps"), [*merges, Column(measures.SIZE, details.linkage[:, 3].astype(int))]),
        _clusters(details, threshold),
    ]
    charts = [
        _distribution(tables[2], figures.mean_regions),
        _link_ranking(network, tables[0]),
        _town_ranking(network, tables[1], has_facility),
        HeatMap(
            "pairs",
            tr("Probability that two places stay connected"),
            replace(measures.CONNECTED, colours="low is bad"),
            list(ids[places]),
            list(labels[places]),
            figures.connected,
            page=tr("Pairs"),
        ),
        _dendrogram(details, threshold),
    ]
    if answer.convergence is not None:
        tables.append(_convergence_table(answer.convergence))
        charts.append(_convergence_chart(answer.convergence))
    one_region = figures.regions[1:2]
    low, high = answer.interval(one_region)
    people = measures.PEOPLE_CUT_OFF if network.population.any() else measures.NOBODY_TO_CUT_OFF
    summary = [
        Figure(measures.REGIONS, figures.mean_regions, *answer.regions_interval),
        Figure(measures.ALL_CONNECTED, one_region[0], *(() if low is None or high is None else (low[0], high[0]))),
        Figure(people, answer.people_cut_off, *answer.people_interval),
        Figure(measures.THRESHOLD, threshold),
        Figure(METHOD, answer.method),
        *[Figure(TRIALS, answer.trials)] * bool(answer.trials),
    ]
    assumptions = [*safety.assumptions(), *graph_assumptions(network), _how(answer)]
    if len(places) < network.node_count:
        assumptions.append(
            tr("Pairs and the dendrogram cover {places:,} of the {nodes:,} nodes.", places=len(places), nodes=len(ids))
        )
    warnings = [*safety.warnings(), *[_no_facility()] * (not has_facility and bool(network.population.any()))]
    warnings += link_warnings(network)
    return Result(summary, tables, charts, _findings(network, answer), assumptions, warnings, details)


def with_threshold(result: Result, threshold: float) -> Result:
    """The same result with its dendrogram cut elsewhere."""
    details = result.details
    return replace(
        result,
        figures=[replace(f, value=threshold) if f.measure is measures.THRESHOLD else f for f in result.figures],
        table_list=[_clusters(details, threshold) if t.name == "clusters" else t for t in result.table_list],
        charts=[_dendrogram(details, threshold) if c.name == "dendrogram" else c for c in result.charts],
        settings={**result.settings, "threshold": threshold},
    )


def link_in_words(network: Network, link: int) -> str:
    start, end = network.node_labels[network.start[link]], network.node_labels[network.end[link]]
    return tr("{start} – {end} (link {id})", start=start, end=end, id=network.link_ids[link])


def link_warnings(network: Network) -> list[str]:
    return (
        [] if network.link_count else [tr("The network has no links yet. Drag from one node to another to draw one.")]
    )


def _no_facility() -> str:
    return tr(
        "No node is a facility, so everyone counts as cut off. Select the nodes that have a hospital or fire station"
        " and give them opportunities above 0."
    )


def _how(answer: Answer) -> str:
    if not answer.trials:
        return tr("The figures are exact: they cover every possible pattern of failures.")
    return tr("The figures come from {trials:,} sampled earthquakes. Ranges are 95% intervals.", trials=answer.trials)


def _findings(network: Network, answer: Answer) -> list[str]:
    figures = answer.figures
    findings = [
        tr(
            "After an earthquake the network lies in {mean:,.2f} separate regions on average. The chance that it all"
            " stays connected is {chance}.",
            mean=figures.mean_regions,
            chance=show_share(figures.regions[1]),
        )
    ]
    if answer.graph.facility.any() and answer.people_cut_off > 0:
        node = int(np.argmax(figures.cut_off * network.population))
        findings.append(
            tr(
                "On average {people} people can reach no facility. The largest share of them live at {town}, which is"
                " cut off with probability {chance}.",
                people=measures.PEOPLE_CUT_OFF.show(answer.people_cut_off),
                town=network.node_labels[node],
                chance=show_share(figures.cut_off[node]),
            )
        )
    if figures.cut.max(initial=0) > 0:
        link = int(np.argmax(figures.cut))
        findings.append(
            tr(
                "The link most likely to fail and leave its ends apart is {link}, at {chance}.",
                link=link_in_words(network, link),
                chance=show_share(figures.cut[link]),
            )
        )
    return findings


def _clusters(details: Details, threshold: float) -> Table:
    network, places = details.network, details.places
    columns = [
        Column(NODE, [network.node_ids[node] for node in places]),
        Column(measures.NAME, [network.node_labels[node] for node in places]),
        Column(measures.CLUSTER, clusters_at(details.linkage, threshold)),
    ]
    return Table("clusters", tr("Clusters"), columns)


def _dendrogram(details: Details, threshold: float) -> Chart:
    network, places = details.network, details.places
    return Dendrogram(
        "dendrogram",
        tr("Places that tend to stay together"),
        measures.DISTANCE,
        [network.node_ids[node] for node in places],
        [network.node_labels[node] for node in places],
        details.linkage,
        threshold,
        note=tr("The higher two branches meet, the likelier an earthquake parts them. The line cuts the clusters."),
        page=tr("Clusters"),
    )


def _distribution(table: Table, mean: float) -> Chart:
    column = table.column("probability")
    shown = table["probability"] >= _NEGLIGIBLE * table["probability"].max()
    series = Series("", table["count"][shown], table["probability"][shown], "bars", **_limits(column, shown))
    title = tr("How many separate regions the earthquake leaves")
    note = tr("{name}: {value}", name=tr(measures.REGIONS.label), value=measures.REGIONS.show(mean))
    return Plot("regions", title, measures.COUNT, measures.PROBABILITY, [series], note=note, page=tr("Regions"))


def _link_ranking(network: Network, table: Table) -> Chart:
    rows = table.reading_order()[:_RANKED]
    return Ranking(
        "links",
        tr("Links most likely to cut the network"),
        measures.CUT,
        [network.link_label(link) for link in rows],
        table["cut"][rows],
        **_limits(table.column("cut"), rows),
        refers="link",
        ids=[(network.link_ids[link],) for link in rows],
        note=tr(measures.CUT.meaning) if len(rows) else tr("The network has no links yet."),
        page=tr("Weak links"),
    )


def _town_ranking(network: Network, table: Table, has_facility: bool) -> Chart:
    rows = table.reading_order()
    if network.population.any():
        rows = rows[network.population[rows] > 0]
    rows = rows[: _RANKED * has_facility]
    name = tr("{town} ({people:,.0f} people)") if network.population.any() else "{town}"
    return Ranking(
        "nodes",
        tr("Towns most likely to be cut off from every facility"),
        measures.CUT_OFF,
        [name.format(town=network.node_labels[node], people=network.population[node]) for node in rows],
        table["cut_off"][rows],
        **_limits(table.column("cut_off"), rows),
        refers="node",
        ids=[(network.node_ids[node],) for node in rows],
        note=tr(measures.CUT_OFF.meaning) if has_facility else _no_facility(),
        page=tr("People"),
    )


def _convergence_table(rows: Floats) -> Table:
    columns = [Column(TRIALS, rows[:, 0].astype(np.int64)), Column(measures.REGIONS, *rows[:, 1:].T)]
    return Table("convergence", tr("Convergence"), columns)


def _convergence_chart(rows: Floats) -> Chart:
    return Plot(
        "convergence",
        tr("The estimate settles as more earthquakes are sampled"),
        TRIALS,
        replace(measures.REGIONS, unit=""),
        [Series("", rows[:, 0], rows[:, 1], "line", rows[:, 2], rows[:, 3])],
        log_x=True,
        note=tr("The band is the 95% interval."),
        page=tr("Convergence"),
    )


def _limits(column: Column, rows: Array) -> dict[str, Any]:
    return {} if column.low is None or column.high is None else {"low": column.low[rows], "high": column.high[rows]}
