"""Making an OD table: its settings, the steps from population to a calibrated table, and the report on it."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated

import numpy as np
from pydantic import Field

from analysis.arrays import Floats
from analysis.charts import Ranking
from analysis.connectivity.measures import NAME
from analysis.errors import InputError
from analysis.network import Demand, Network
from analysis.parameters import About, Parameter, parameters_of
from analysis.progress import Progress
from analysis.result import NODE, Column, Figure, Measure, Result, Table, show_number
from analysis.settings import Settings
from analysis.text import listing, mark, tr
from analysis.traffic.counts import fit_to_counts
from analysis.traffic.measures import PER_HOUR

if TYPE_CHECKING:
    from analysis.traffic.gravity import Zones

_RANKED = 30
# Rows and columns that miss their totals by more than this share are reported.
_NOTABLE_MISS = 0.01

TRIPS = Measure("trips", mark("Trips"), mark("All the trips in the table."), PER_HOUR)
ZONES = Measure("zones", mark("Zones"), mark("Nodes at which trips start and end."), style="count")
MEAN_KM = Measure("mean_km", mark("Mean trip length"), mark("By the shortest route."), mark("km"))
POPULATION = Measure("population", mark("Population"), mark("People who start their trips here."), style="count")
TRIPS_FROM = Measure("trips_from", mark("Trips from"), mark("Trips that start at the node."), PER_HOUR)
TRIPS_TO = Measure("trips_to", mark("Trips to"), mark("Trips that end at the node."), PER_HOUR)
SCALE = Measure("scale", mark("Scaled by"), mark("The factor by which calibration changed the node's trips."))


class DemandSettings(Settings):
    cars_per_person: Annotated[
        float, Field(ge=1e-6, le=10), About(mark("Cars per person"), mark("How many cars there are for each resident."))
    ] = 0.343
    trips_per_car: Annotated[
        float,
        Field(ge=1e-6, le=100),
        About(mark("Trips per car"), mark("How many trips a car makes in a day."), mark("a day")),
    ] = 5.0
    peak_share: Annotated[
        float,
        Field(ge=1e-6, le=1),
        About(mark("Peak-hour share"), mark("The share of a day's trips that falls in the busiest hour.")),
    ] = 1 / 12
    leaving_share: Annotated[
        float,
        Field(ge=1e-6, le=1),
        About(
            mark("Share that leaves"),
            mark(
                "The share of a node's trips that go to other nodes. It is near 1 where a node is a few blocks, and far"
                " less where it is a whole town."
            ),
        ),
    ] = 1.0
    distance_power: Annotated[
        float,
        Field(ge=0, le=10),
        About(mark("Distance power"), mark("Trips between two nodes fall with this power of their distance.")),
    ] = 1.5
    calibrate: Annotated[
        bool,
        About(mark("Fit to counts"), mark("Where links have counted traffic, scale the nodes' trips to fit it.")),
    ] = True
    balance: Annotated[
        bool,
        About(
            mark("Balance"), mark("Scale the table until each node sends and receives its own trips."), advanced=True
        ),
    ] = True
    gravity_constant: Annotated[
        float,
        Field(ge=1e-12, le=1000),
        About(mark("Gravity constant"), mark("The size of the table before it is balanced."), advanced=True),
    ] = 0.02
    max_zones: Annotated[
        int,
        Field(ge=2, le=3000),
        About(
            mark("Most zones"),
            mark("If more nodes than this have people, they are gathered to this many."),
            advanced=True,
        ),
    ] = 300

    @property
    def trips_per_person(self) -> float:
        """In the peak hour, to other nodes."""
        return self.cars_per_person * self.trips_per_car * self.peak_share * self.leaving_share


def demand_parameters() -> list[Parameter]:
    """The settings that making a table heeds: none of those that studies share."""
    return [parameter for name, parameter in parameters_of(DemandSettings).items() if name not in Settings.model_fields]


@dataclass(frozen=True, eq=False)
class Made:
    demand: Demand
    report: Result


def make_demand(network: Network, settings: DemandSettings, progress: Progress) -> Made:
    from analysis.traffic.gravity import fratar, gravity, zones_of

    zones = zones_of(network, settings.max_zones, progress.part(0, 0.2))

    def table_for(ends: Floats) -> Floats:
        trips = gravity(ends, zones.km, settings.gravity_constant, settings.distance_power)
        return fratar(trips, ends, progress) if settings.balance else trips

    ends = generated = zones.population * settings.trips_per_person
    trips, fit = table_for(ends), None
    if not trips.any():
        raise InputError(tr("No road joins any two nodes that have people, so there can be no trips."))
    if not np.isnan(network.count).all():
        from analysis.traffic.calibration import calibrate, try_table

        trial = try_table(network, zones, ends, trips, progress)
        if settings.calibrate:
            trial = calibrate(network, zones, trial, table_for, progress.part(0.2, 1))
        ends, trips = trial.ends, trial.trips
        fit = fit_to_counts(network, trial.flow)
    report = _report(network, settings, zones, trips, ends, ends / generated)
    if fit:
        report = replace(
            report,
            figures=[*report.figures, fit.figure],
            table_list=[*report.table_list, fit.table],
            charts=[fit.chart, *report.charts],
            findings=[*report.findings, fit.finding],
        )
    return Made(zones.demand(trips), report)


def _report(
    network: Network, settings: DemandSettings, zones: "Zones", trips: Floats, ends: Floats, scale: Floats
) -> Result:
    ids, labels = (np.array(names, object)[zones.node] for names in (network.node_ids, network.node_labels))
    out, into, total = trips.sum(1), trips.sum(0), trips.sum()
    mean_km = trips[trips > 0] @ zones.km[trips > 0] / total
    columns = map(Column, (NODE, NAME, POPULATION, TRIPS_FROM, TRIPS_TO), (ids, labels, zones.population, out, into))
    table = Table("zones", tr("Zones"), [*columns, Column(SCALE, scale)], sort_by="trips_from")
    rows = table.reading_order()[:_RANKED]
    chart = Ranking(
        "zones",
        tr("The nodes at which most trips start"),
        TRIPS_FROM,
        list(labels[rows]),
        out[rows],
        refers="node",
        ids=[(id,) for id in ids[rows]],
        page=tr("Busiest zones"),
    )
    finding = tr(
        "The table has {trips} trips an hour between {zones:,} nodes. The mean trip is {km} km long.",
        trips=show_number(total),
        zones=len(ids),
        km=show_number(mean_km),
    )
    assumptions = [
        tr(
            "In the peak hour each resident starts {rate:.4g} car trips to other nodes, and ends as many.",
            rate=settings.trips_per_person,
        ),
        tr("The default rates are those of a study of Izu in 1978, which then scaled its table to counted traffic."),
        tr(
            "Trips between two nodes grow with both nodes' trips and fall with distance to the power {power:g}.",
            power=settings.distance_power,
        ),
    ]
    if (scale != 1).any():
        assumptions.append(tr("The nodes' trips were then scaled so that equilibrium flows fit the counts."))
    findings = [finding]
    if present := network.demand.trips.sum():
        findings.append(tr("The project's present table has {trips} trips an hour.", trips=show_number(present)))
    warnings = _warnings(network, settings, zones, out, into, ends)
    if (scale == 1).all():
        warnings = [*_overload_warnings(network, settings, zones, out), *warnings]
    return Result(
        [Figure(TRIPS, total), Figure(ZONES, len(ids)), Figure(MEAN_KM, mean_km)],
        [table],
        [chart],
        findings,
        assumptions,
        warnings,
        study="demand",
        settings={parameter.name: getattr(settings, parameter.name) for parameter in demand_parameters()},
    )


def _overload_warnings(network: Network, settings: DemandSettings, zones: "Zones", out: Floats) -> list[str]:
    """A table that the roads cannot carry on an ordinary day says nothing about an earthquake."""
    forward, back = network.capacity.T
    room = np.bincount(network.start, forward, network.node_count)
    room = (room + np.bincount(network.end, np.where(network.one_way, 0, back), network.node_count))[zones.node]
    load = np.divide(out, room, out=np.zeros(len(out)), where=room > 0)
    if load[worst := load.argmax()] <= 1:
        return []
    warning = tr(
        "The roads cannot carry this table: {trips} trips an hour leave {node}, whose roads take {capacity}. Check the"
        " capacities or, as many trips stay within a town, lower “Share that leaves” to {share:.2g} or less.",
        trips=show_number(out[worst]),
        node=network.node_labels[zones.node[worst]],
        capacity=show_number(room[worst]),
        share=0.95 * settings.leaving_share / load[worst],  # still below the limit when rounded
    )
    return [warning]


def _warnings(
    network: Network, settings: DemandSettings, zones: "Zones", out: Floats, into: Floats, ends: Floats
) -> list[str]:
    labels, warnings = np.array(network.node_labels, object)[zones.node], []
    if (peopled := np.count_nonzero(network.population)) > len(labels):
        warnings.append(
            tr(
                "{nodes:,} nodes have people, so they were gathered to the nearest of {zones:,} zones.",
                nodes=peopled,
                zones=len(labels),
            )
        )
    if (left_out := network.population.sum() - zones.population.sum()) >= 0.5:
        warnings.append(tr("People whom no zone reaches, and who make no trips: {people:,.0f}.", people=left_out))
    alone = (out == 0) & (into == 0)
    if alone.any():
        names = listing(list(labels[alone]))
        warnings.append(tr("No road joins these nodes to other people, so they have no trips: {nodes}.", nodes=names))
    miss = np.where(alone, 0, np.maximum(np.abs(out - ends), np.abs(into - ends)) / ends)
    if settings.balance and miss.max() > _NOTABLE_MISS:
        warnings.append(
            tr(
                "The table cannot be balanced: the trips of {node} miss their total by {miss:.0%}. This happens when"
                " one node has more people than all those it can reach, or one-way links allow no return.",
                node=labels[miss.argmax()],
                miss=miss.max(),
            )
        )
    return warnings
