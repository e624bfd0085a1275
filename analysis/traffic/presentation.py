"""From assigned flows to the tables, charts and sentences of a result."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Array, Floats, Ints
from analysis.charts import Chart, Plot, Ranking, Series
from analysis.connectivity.measures import FROM, TO
from analysis.network import Network
from analysis.result import LINK, METHOD, Column, Figure, Result, Table, show_number
from analysis.text import listing, tr
from analysis.traffic import measures
from analysis.traffic.arcs import Pairs
from analysis.traffic.assignment import Assigned, Flows, Stage
from analysis.traffic.counts import fit_to_counts
from analysis.traffic.study import TrafficSettings

RANKED = 30
_FULL = 0.9999
_GOOD_GAP = 1e-4  # the usual standard in practice
_ROUNDING = 1e-16  # the lowest error that the chart shows


def present(network: Network, settings: TrafficSettings, assigned: Assigned) -> Result:
    now, pairs, stages = assigned.now, assigned.pairs, assigned.stages
    routed, demand = np.isfinite(now.cost), network.demand
    minutes, vehicles = np.nansum(now.flow * now.minutes), now.flow.sum()
    given_up = np.maximum(pairs.trips - now.served, 0)[routed].sum() if settings.elasticity else 0.0
    figures = [
        Figure(measures.TRIPS, now.served.sum()),
        Figure(measures.TRIP_MINUTES, _trip_minutes(now)),
        Figure(measures.UNSERVED, pairs.trips[~routed].sum()),
        Figure(measures.GIVEN_UP, given_up),
        Figure(measures.WITHIN, demand.trips[demand.origin == demand.destination].sum()),
        Figure(measures.MEAN_HOURS, minutes / 60 / vehicles if vehicles else np.nan),
        Figure(measures.OBJECTIVE, now.objective),
        Figure(measures.GAP, now.gap),
        *[Figure(measures.CONVERGED, all(stage.converged for stage in stages))] * bool(stages),
        Figure(METHOD, settings.method),
    ]
    links, pair_table = _links(network, settings, assigned), _pairs(network, assigned)
    tables = [links, pair_table]
    charts = [_link_ranking(network, links, "load"), _pair_ranking(network, assigned, pair_table)]
    if assigned.closed.any():
        charts.insert(0, _link_ranking(network, links, "change"))
    if stages:
        tables.append(_convergence_table(stages))
        charts.append(_convergence_chart(stages))
    findings = _findings(network, assigned, links, given_up)
    if not assigned.closed.any() and (fit := fit_to_counts(network, links["flow"])):
        figures, tables, charts = [*figures, fit.figure], [*tables, fit.table], [*charts, fit.chart]
        findings.append(fit.finding)
    assumptions = [*_assumptions(network, settings), *_near_enough(settings, stages)]
    return Result(figures, tables, charts, findings, assumptions, _warnings(network, settings, assigned))


def pair_columns(network: Network, pairs: Pairs) -> list[Column]:
    ids = np.array(network.node_ids, object)
    return [Column(measures.ORIGIN, ids[pairs.origin]), Column(measures.DESTINATION, ids[pairs.destination])]


def pair_labels(network: Network, pairs: Pairs, rows: Ints) -> list[str]:
    labels = network.node_labels
    return [f"{labels[pairs.origin[row]]} → {labels[pairs.destination[row]]}" for row in rows]


def pair_ids(network: Network, pairs: Pairs, rows: Ints) -> list[tuple[str, ...]]:
    return [(network.node_ids[pairs.origin[row]], network.node_ids[pairs.destination[row]]) for row in rows]


def _trip_minutes(flows: Flows) -> float:
    trips = flows.served.sum()
    return float(np.nansum(flows.flow * flows.minutes) / trips) if trips else np.nan


def _links(network: Network, settings: TrafficSettings, assigned: Assigned) -> Table:
    now, labels, closing = assigned.now, np.array(network.node_labels, object), assigned.closed.any()
    flow, load = now.flow.sum(1), (now.flow / network.capacity).max(1)
    columns = [
        Column(LINK, network.link_ids),
        Column(FROM, labels[network.start]),
        Column(TO, labels[network.end]),
        Column(measures.FLOW, flow),
        Column(measures.LOAD, np.where(assigned.closed, np.nan, load)),
    ]
    if closing:
        columns += [
            Column(measures.CHANGE, flow - assigned.intact.flow.sum(1)),
            Column(measures.CLOSED, assigned.closed),
        ]
    by_direction = [(measures.FLOWS, now.flow), (measures.TIMES, now.minutes)]
    for both, values in by_direction + [(measures.QUEUES, now.queue)] * settings.hard_capacity:
        columns += [Column(measure, values[:, direction]) for direction, measure in enumerate(both)]
    return Table("links", tr("Links"), columns, sort_by="change" if closing else "load")


def _pairs(network: Network, assigned: Assigned) -> Table:
    now, intact = assigned.now, assigned.intact
    columns = [
        *pair_columns(network, assigned.pairs),
        Column(measures.TRIPS, now.served),
        Column(measures.PAIR_MINUTES, now.cost),
        Column(measures.DEMAND, assigned.pairs.trips),
    ]
    if assigned.closed.any():
        extra = np.subtract(now.cost, intact.cost, out=np.full(len(now.cost), np.nan), where=np.isfinite(intact.cost))
        columns += [Column(measures.INTACT_MINUTES, intact.cost), Column(measures.EXTRA_MINUTES, extra)]
    note = "" if np.isfinite(now.cost).all() else tr("A pair with no time has no route.")
    return Table("pairs", tr("Pairs"), columns, note, sort_by=columns[-1 if assigned.closed.any() else 3].measure.name)


def _greatest(values: Floats) -> Array:
    rows = np.flatnonzero(np.isfinite(values))
    return rows[np.argsort(-values[rows], kind="stable")[:RANKED]]


def _link_ranking(network: Network, table: Table, name: str) -> Chart:
    column = table.column(name)
    rows = _greatest(table[name])
    if name == "change":
        rows = rows[table[name][rows] >= 0.05]
    title, page = {
        "load": (tr("The links nearest to their capacity, or furthest over it"), tr("Load")),
        "change": (tr("The links that take the diverted traffic"), tr("Change")),
    }[name]
    return Ranking(
        name,
        title,
        column.measure,
        [network.link_label(link) for link in rows],
        table[name][rows],
        refers="link",
        ids=[(network.link_ids[link],) for link in rows],
        note=tr(column.measure.meaning) if len(rows) else tr("No link carries more traffic than before."),
        page=page,
    )


def _pair_ranking(network: Network, assigned: Assigned, table: Table) -> Chart:
    column = table.column(table.sort_by)
    rows = _greatest(table[table.sort_by])
    return Ranking(
        "pairs",
        tr("The trips that lose most time") if assigned.closed.any() else tr("The longest trips"),
        column.measure,
        pair_labels(network, assigned.pairs, rows),
        table[table.sort_by][rows],
        refers="node",
        ids=pair_ids(network, assigned.pairs, rows),
        note=tr("Pairs with no route are in the table of pairs.") if table.note else tr(column.measure.meaning),
        page=tr("Trip times"),
    )


def _convergence_table(stages: list[Stage]) -> Table:
    errors = np.concatenate([stage.errors for stage in stages])
    columns = [
        Column(measures.ITERATION, np.arange(1, len(errors) + 1)),
        Column(measures.STAGE, [stage.title for stage in stages for _ in stage.errors]),
        *map(Column, (measures.GAP, measures.DEMAND_ERROR, measures.CAPACITY_ERROR), errors.T),
    ]
    return Table("convergence", tr("Convergence"), columns)


def _convergence_chart(stages: list[Stage]) -> Chart:
    series, done = [], 0
    for stage in stages:
        error = np.maximum(stage.errors.max(1), _ROUNDING)
        series.append(
            Series(stage.title, done + 1 + np.arange(len(error)), error, "line" if len(error) > 1 else "points")
        )
        done += len(error)
    return Plot(
        "convergence",
        tr("The flows settle into equilibrium"),
        measures.ITERATION,
        replace(measures.GAP, name="error"),
        series,
        log_y=True,
        note=tr("The gap or, where it is larger, the error in demand or in capacity."),
        page=tr("Convergence"),
    )


def _findings(network: Network, assigned: Assigned, links: Table, given_up: float) -> list[str]:
    now, intact, findings = assigned.now, assigned.intact, []
    if now.served.any():
        values = {"trips": show_number(now.served.sum()), "minutes": show_number(_trip_minutes(now))}
        if assigned.closed.any():
            findings.append(
                tr(
                    "With the links closed, {trips} trips an hour are made and take {minutes} minutes on average."
                    " On the intact network, {trips_before} take {minutes_before} minutes.",
                    **values,
                    trips_before=show_number(intact.served.sum()),
                    minutes_before=show_number(_trip_minutes(intact)),
                )
            )
        else:
            findings.append(tr("{trips} trips an hour are made, and take {minutes} minutes on average.", **values))
    if unserved := assigned.pairs.trips[~np.isfinite(now.cost)].sum():
        findings.append(tr("{trips} trips an hour have no route.", trips=show_number(unserved)))
    if given_up >= 0.5:
        findings.append(
            tr("{trips} trips an hour are given up because they take too long.", trips=show_number(given_up))
        )
    if now.flow.any():
        link = int(np.nanargmax(links["load"]))
        findings.append(
            tr(
                "The most loaded link is {link}, at {load:.0%} of its capacity. Links at or over capacity: {full:,}.",
                link=network.link_label(link),
                load=links["load"][link],
                full=np.count_nonzero(links["load"] >= _FULL),
            )
        )
        if network.link_count > 1 and len(capacities := np.unique(network.capacity)) == 1:
            findings.append(
                tr(
                    "Every link has the same capacity, {capacity} veh/h each way. If the real roads differ, so do"
                    " their loads.",
                    capacity=show_number(capacities[0]),
                )
            )
    return findings


def _warnings(network: Network, settings: TrafficSettings, assigned: Assigned) -> list[str]:
    warnings = [
        tr(
            "{stage}: the run stopped at a gap of {reached:.1e}, short of the {gap:.1e} asked for. The figures are"
            " not yet in equilibrium.",
            stage=stage.title,
            reached=stage.errors[-1].max(),
            gap=settings.gap,
        )
        for stage in assigned.stages
        if not stage.converged and not stage.errors[-1].max() <= _GOOD_GAP
    ]
    return warnings + no_route_warnings(network, assigned.pairs, assigned.intact.cost)


def _near_enough(settings: TrafficSettings, stages: list[Stage]) -> list[str]:
    return [
        tr(
            "{stage}: the run stopped at a gap of {reached:.1e}, short of the {gap:.1e} asked for but close enough to"
            " equilibrium for planning.",
            stage=stage.title,
            reached=stage.errors[-1].max(),
            gap=settings.gap,
        )
        for stage in stages
        if not stage.converged and stage.errors[-1].max() <= _GOOD_GAP
    ]


def no_route_warnings(network: Network, pairs: Pairs, intact_cost: Floats) -> list[str]:
    rows = np.flatnonzero(~np.isfinite(intact_cost))
    if not len(rows):
        return []
    names = listing(pair_labels(network, pairs, rows), 3)
    return [tr("Even with no link closed, these pairs have no route: {pairs}.", pairs=names)]


def elastic_assumption(elasticity: float) -> str:
    return tr(
        "Trips fall as a journey grows longer than usual: by the factor exp(-{elasticity:g} x (time / usual time - 1))."
        " The usual time is that on the intact network with every trip made.",
        elasticity=elasticity,
    )


def equilibrium_assumptions(toll_weight: float, distance_weight: float, hard_capacity: bool) -> list[str]:
    notes = [
        tr(
            "Drivers know the state of every road and take their best route. A link's time is its free time x"
            " (1 + delay factor x (flow / capacity) ^ delay power), in each direction."
        )
    ]
    if toll_weight or distance_weight:
        notes.append(
            tr(
                "A pair's time includes {toll:g} minutes for each unit of toll and {distance:g} for each km.",
                toll=toll_weight,
                distance=distance_weight,
            )
        )
    if hard_capacity:
        notes.append(tr("No direction carries more than its capacity. A full one adds a queue, which counts as time."))
    return notes


def _assumptions(network: Network, settings: TrafficSettings) -> list[str]:
    if settings.method == "incremental":
        notes = [
            tr(
                "The trips are loaded in {count:,} equal parts, each on the quickest routes at the speeds left by the"
                " last. Speed falls in a straight line to the lowest speed at capacity. This is not an equilibrium.",
                count=settings.increments,
            )
        ]
    else:
        notes = equilibrium_assumptions(settings.toll_weight, settings.distance_weight, settings.hard_capacity)
    fixed = tr("Every trip that has a route is made, however long it takes.")
    notes.append(elastic_assumption(settings.elasticity) if settings.elasticity else fixed)
    if settings.closed:
        notes.append(tr("Closed links: {links}. All others are whole.", links=listing(settings.closed, 10)))
    else:
        notes.append(tr("Every link is open, whatever its safety."))
    return notes + [tr("No route passes through a node that is closed to through traffic.")] * (
        not network.through.all()
    )
