"""One restoration as figures, tables, charts and plain words."""

import math
from dataclasses import replace

import numpy as np

from analysis.arrays import Floats
from analysis.charts import Chart, Plot, Series
from analysis.restoration import layout
from analysis.restoration import measures as m
from analysis.restoration.history import History
from analysis.restoration.search import Found, Goal
from analysis.restoration.strategies import LABELS, OWN_ORDER, RULES
from analysis.restoration.study import RestoreSettings
from analysis.result import LINK, NODE, Column, Figure, Measure, Result, Table
from analysis.text import listing, mark, tr
from resources.palette import CLOSED, ONE_LANE

_COUNTS = (
    (m.DAMAGED_LINKS, layout.DAMAGED_LINKS),
    (m.CLOSED_LINKS, layout.CLOSED_LINKS),
    (m.DAMAGED_SITES, layout.DAMAGED_SITES),
    (m.CLOSED_SITES, layout.CLOSED_SITES),
    (m.ZONES, layout.ZONES),
)
_NAME = Measure("name", mark("Name"), mark("As shown on the map."), style="text")
_OPENED = Measure(
    "opened_day", mark("Open from day"), mark("When a lane is open; 0 if it never closed."), colours="high is bad"
)
_REPAIRED = Measure("repaired_day", mark("Repaired on day"), mark("When its last site is done."), colours="high is bad")
_JOINED = Measure(
    "reconnected_day",
    mark("Reconnected on day"),
    mark("When it rejoins the largest region; 0 if it was never parted from it."),
    colours="high is bad",
)
_SERVED = Measure(
    "facility_day",
    mark("Reaches a facility on day"),
    mark("When its region has a facility again; 0 if it always had one."),
    colours="high is bad",
)
_CREW = Measure("crew", mark("Crew"), mark("The crew's number."), style="count")
_DEPOT = Measure("depot", mark("Depot"), mark("Where the crew is based."), style="text", refers="node")
_ON_LINK = replace(LINK, name="link")
_SEGMENT = Measure("segment", mark("Segment"), mark("Which km of the link, from its start."), style="count")
_KIND = m.Coded(
    "kind",
    mark("Work"),
    mark("To clear a closure, or to repair a site with one lane."),
    style="text",
    words={"clear": mark("Clearing"), "repair": mark("Repair")},
)
_METHOD = m.Coded(
    "method", mark("Strategy"), mark("What the crews take first."), style="text", words={**LABELS, "order": OWN_ORDER}
)
_START = Measure("start", mark("From day"), mark("When the crew starts."))
_END = Measure("end", mark("To day"), mark("When the crew leaves."))
_GAIN = Measure("gain", mark("Gain"), mark("How much less of the goal than the best rule gives."), style="share")
_TRIED = Measure("plans_tried", mark("Plans tried"), mark("How many orders of the links were tried."), style="count")
_RANK = Measure("rank", mark("Place"), mark("The link's place in the order."), style="count")


def present(
    history: History, hours: Floats | None, settings: RestoreSettings, found: Found | None, goal: Goal, sampled: bool
) -> Result:
    case, score = history.case, history.score
    region, network = case.region, case.network
    timeline = _timeline(history, hours, settings.time_weight)
    figures = [
        Figure(m.RECONNECTED, score.reconnected_day),
        Figure(m.DAYS, score.days),
        Figure(m.LOST_TRIP_DAYS, score.lost_trip_days),
        Figure(m.PERSON_DAYS, score.person_days),
        Figure(_METHOD, "order" if settings.order else settings.strategy),
    ]
    tables = [timeline, _links(history), _nodes(history), _work(history)]
    findings, warnings = _findings(history, hours), [*_unreached(history), *m.warnings(region)]
    assumptions = [
        tr("The damage is that of “{name}”. One earthquake proves little: Compare tries many.", name=case.name),
        *m.assumptions(region),
    ]
    if sampled:
        assumptions += network.hazard.assumptions()
        warnings += network.hazard.warnings()
    if settings.order and settings.strategy != "7":
        warnings.append(tr("Your own order is used in place of the strategy. Clear it to use the strategy."))
    if found:
        gain, sentence = _gain(found, goal)
        figures += [Figure(_GAIN, gain), Figure(_TRIED, found.tried)]
        tables += _search_tables(found)
        findings.insert(0, sentence)
        if found.exhaustive:
            assumptions.append(tr("The search tried every fixed order of the links that can matter."))
        elif found.timed_out:
            warnings.append(tr("The search ran out of time. More time, or another computer, may give a better plan."))
        else:
            assumptions.append(tr("The search ended when it found no better order. One may still exist."))
    return Result(figures, tables, _charts(timeline, history), findings, assumptions, warnings, details=history)


def _timeline(history: History, hours: Floats | None, weight: float) -> Table:
    now = history.now
    hours = np.full(len(now), np.nan) if hours is None else hours
    lost = now[:, layout.LOST_TRIPS]
    columns = [
        Column(m.DAY, history.day),
        *(Column(measure, now[:, place].astype(int)) for measure, place in _COUNTS),
        Column(m.LOST_TRIPS, lost),
        Column(m.PEOPLE, now[:, layout.PEOPLE]),
        Column(m.MEAN_HOURS, hours),
        Column(m.EQUIVALENT_LOSS, lost + weight * (hours - history.case.region.normal.mean_hours)),
    ]
    return Table("timeline", tr("Timeline"), columns, tr("A row at day 0 and after each event."))


def _links(history: History) -> Table:
    case = history.case
    columns = [
        Column(LINK, case.network.link_ids),
        Column(_NAME, [case.road_name(link) for link in range(case.network.link_count)]),
        Column(_OPENED, history.link_days(layout.CLOSED)),
        Column(_REPAIRED, history.link_days(layout.ONE_LANE)),
    ]
    return Table("links", tr("Links"), columns, tr("A dash means never."), sort_by="opened_day")


def _nodes(history: History) -> Table:
    network = history.case.network
    joined, served = history.node_days()
    columns = [
        Column(NODE, network.node_ids),
        Column(_NAME, network.node_labels),
        Column(_JOINED, joined),
        Column(_SERVED, served),
    ]
    return Table("nodes", tr("Towns"), columns, tr("A dash means never."), sort_by="reconnected_day")


def _work(history: History) -> Table:
    case, spells = history.case, history.spells
    network = case.network
    columns = [
        Column(_CREW, spells.crew + 1),
        Column(_DEPOT, [network.node_ids[node] for node in case.quake.depot[spells.crew]]),
        Column(_ON_LINK, [network.link_ids[link] for link in case.link[spells.site]]),
        Column(_SEGMENT, case.segment[spells.site]),
        Column(_KIND, ["clear" if clearing else "repair" for clearing in spells.clearing]),
        Column(_START, spells.start),
        Column(_END, spells.end),
    ]
    return Table("work", tr("Work"), columns, tr("Each unbroken spell of a crew at a site."))


def _search_tables(found: Found) -> list[Table]:
    histories, network = [*found.rules, found.history], found.history.case.network
    scores = np.array([history.score for history in histories])
    columns = [
        Column(m.STRATEGY, [*RULES, "best"]),
        Column(m.STRATEGY_NAME, [history.label for history in histories]),
        *(Column(measure, scores[:, place]) for place, measure in enumerate(m.SCORES)),
    ]
    order = found.plan.order
    plan = [
        Column(LINK, [network.link_ids[link] for link in order]),
        Column(_NAME, [found.history.case.road_name(link) for link in order]),
        Column(_RANK, np.arange(1, len(order) + 1)),
    ]
    note = (
        tr("Give these links as your own order to repeat the plan.")
        if order
        else tr("No order beat “{name}”, so that is the plan.", name=found.plan.label)
    )
    return [Table("strategies", tr("Strategies"), columns), Table("plan", tr("Plan"), plan, note)]


def _gain(found: Found, goal: Goal) -> tuple[float, str]:
    rule = min(found.rules, key=lambda history: getattr(history.score, goal))
    before, after = getattr(rule.score, goal), getattr(found.history.score, goal)
    if not after < before:
        return 0.0, tr("The search found no plan that beats “{name}”.", name=rule.label)
    measure = next(measure for measure in m.SCORES if measure.name == goal)
    return 1 - after / before, tr(
        "The searched plan beats the best rule, “{name}”, by {gain:.1%} ({measure}: {after} against {before}).",
        name=rule.label,
        gain=1 - after / before,
        measure=measure.heading,
        after=measure.show(after),
        before=measure.show(before),
    )


def _findings(history: History, hours: Floats | None) -> list[str]:
    first, score, region = history.now[0], history.score, history.case.region
    if not first[layout.DAMAGED_SITES]:
        return [tr("This earthquake damages nothing.")]
    said = []
    if first[layout.ZONES] <= region.land.normal_zones:
        said.append(tr("The damage cuts no town off."))
    elif math.isfinite(score.reconnected_day):
        joined = history.node_days()[0]
        last = np.flatnonzero(joined == joined.max())
        said.append(
            tr(
                "The network breaks into {zones:.0f} regions and is whole again on day {day:.1f}."
                " Last to rejoin: {names}.",
                zones=first[layout.ZONES],
                day=score.reconnected_day,
                names=listing([region.network.node_labels[node] for node in last], 3),
            )
        )
    else:
        said.append(
            tr("The network breaks into {zones:.0f} regions and is never whole again.", zones=first[layout.ZONES])
        )
    if first[layout.LOST_TRIPS]:
        said.append(tr("At first {trips:,.0f} trips an hour have no route.", trips=first[layout.LOST_TRIPS]))
    normal = region.normal.mean_hours
    if hours is not None and normal and score.reconnected_day < score.days:
        said.append(
            tr(
                "With all towns joined, the mean time on a link is {now:.1f} minutes, against {normal:.1f} normally.",
                now=60 * hours[history.row_at(score.reconnected_day)],
                normal=60 * normal,
            )
        )
    if math.isfinite(score.days):
        said.append(tr("The last site is repaired on day {day:.1f}.", day=score.days))
    return said


def _unreached(history: History) -> list[str]:
    left = np.flatnonzero(history.site_levels(len(history.now) - 1))
    if not len(left):
        return []
    links = [history.case.network.link_ids[link] for link in np.unique(history.case.link[left])]
    return [
        tr(
            "No crew can ever reach some sites ({count:,}), so the work never ends. They are on the links {links}."
            " Add a depot in that part of the network, or keep its crews longer.",
            count=len(left),
            links=listing(links, 10),
        )
    ]


def _charts(timeline: Table, history: History) -> list[Chart]:
    def steps(*measures: Measure) -> list[Series]:
        return [Series(tr(measure.label), history.day, timeline[measure.name], "steps") for measure in measures]

    traffic, damage = tr("Traffic"), tr("Damage")
    links = Measure("links", mark("Links or regions"), mark("The number at that time."), style="count")
    sites = Measure("sites", mark("Sites"), mark("The number at that time."), style="count")
    note = tr("Judge a strategy by this until the network is reconnected.")
    charts: list[Chart] = [
        Plot("lost_trips", tr("Lost trips"), m.DAY, m.LOST_TRIPS, steps(m.LOST_TRIPS), note=note, page=traffic)
    ]
    if np.isfinite(timeline["mean_hours"]).all():
        normal = np.full(2, 60 * history.case.region.normal.mean_hours)
        series = [
            Series(tr(m.MEAN_MINUTES.label), history.day, 60 * np.asarray(timeline["mean_hours"]), "steps"),
            Series(tr("Normal"), history.day[[0, -1]], normal, "dashes"),
        ]
        note = tr("Judge by this afterwards. Before, it leaves out the trips that are lost.")
        charts.append(Plot("mean_hours", tr("Mean time"), m.DAY, m.MEAN_MINUTES, series, note=note, page=traffic))
    return [
        *charts,
        Plot(
            "links",
            tr("Links and regions"),
            m.DAY,
            links,
            steps(m.DAMAGED_LINKS, m.CLOSED_LINKS, m.ZONES),
            page=damage,
        ),
        Plot("sites", tr("Damage sites"), m.DAY, sites, steps(m.DAMAGED_SITES, m.CLOSED_SITES), page=damage),
        _gantt_chart(history),
    ]


def _gantt_chart(history: History) -> Chart:
    spells = history.spells
    days = np.column_stack([spells.start, spells.end])
    series = [
        Series(name, days[chosen].ravel(), np.repeat(spells.crew[chosen] + 1, 2), "spans", colour=colour)
        for name, chosen, colour in (
            (tr("Clearing"), spells.clearing, CLOSED),
            (tr("Repair"), ~spells.clearing, ONE_LANE),
        )
    ]
    return Plot("work", tr("Work"), m.DAY, _CREW, series)
