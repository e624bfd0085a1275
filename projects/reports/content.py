"""What a report says, as a list of blocks that the HTML and PDF writers both lay out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Literal

import numpy as np

from analysis.arrays import Array
from analysis.charts import Chart, Dendrogram, HeatMap, Ranking
from analysis.network import Network
from analysis.parameters import Parameter
from analysis.result import Column, Result, Table, plain, show_interval, show_number
from analysis.safety import Source, safeties
from analysis.study import SECONDS, Study, studies
from analysis.text import listing, tr
from projects.exposure import current_scenario
from projects.layout import with_layout
from projects.model import Project
from projects.reports.charts import MOST_LABELS
from projects.reports.figures import Drawn, figures_of
from projects.reports.maps import Map
from resources import VERSION

_WHOLE_TABLE_ROWS = 15  # a longer table shows only its gravest rows
_GRAVEST_ROWS = 12
_MAPS_PER_STUDY = 4
_WORKINGS = "convergence"  # the name of the charts and tables that are about the calculation, not the roads


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[1, 2, 3]


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Literal["plain", "faint", "point", "warning"] = "plain"


@dataclass(frozen=True)
class Grid:
    """A cell is its text, and perhaps an interval or a name to show beneath it."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[tuple[str, str]]]
    numeric: Sequence[bool]
    note: str = ""


Block = Heading | Paragraph | Grid | Drawn


def blocks_of(
    project: Project, results: Mapping[str, Result], refused: Mapping[str, str], notes: Sequence[str]
) -> list[Block]:
    """`notes` say what was assumed in reading the source."""
    network, placed = project.network(), with_layout(project)
    return [
        Heading(project.name or tr("Road network"), 1),
        Paragraph(tr("What an earthquake does to this road network. {date}.", date=date.today().isoformat()), "faint"),
        *[Paragraph(project.description)] * bool(project.description),
        *_findings(results, refused),
        *_earthquake(network, results),
        Heading(tr("The network"), 2),
        Paragraph(_size(network)),
        Map(placed, scenario=current_scenario(project)),
        *(block for name, result in results.items() for block in _study(placed, network, studies()[name], result)),
        *_assumptions(results, notes),
        *_settings(results),
    ]


def _earthquake(network: Network, results: Mapping[str, Result]) -> Iterator[Block]:
    """Every figure rests on this, so it follows the findings; unless no study took the project's own safeties."""
    own = safeties(network)
    if not any(set(own.assumptions()) <= set(result.assumptions) for result in results.values()):
        return
    yield Heading(tr("The earthquake assumed"), 2)
    if np.isin(own.sources, (Source.PROJECT, Source.HARDENED)).all():
        said = tr(
            "No particular earthquake is modelled. A link's safety, its chance of staying passable, follows one rule"
            " everywhere: {rule}.",
            rule=own.rule,
        )
        yield Paragraph(said)
    else:
        yield Paragraph(tr("A link's safety is its chance of staying passable."))
        yield from (Paragraph(assumption, "point") for assumption in own.assumptions())


def _findings(results: Mapping[str, Result], refused: Mapping[str, str]) -> Iterator[Block]:
    if results or refused:
        yield Heading(tr("Findings"), 2)
    warned: set[str] = set()
    for name, result in results.items():
        yield Heading(tr(studies()[name].question), 3)
        yield from (Paragraph(finding, "point") for finding in result.findings)
        yield from (Paragraph(warning, "warning") for warning in result.warnings if warning not in warned)
        warned.update(result.warnings)
    if refused:
        yield Heading(tr("Not studied"), 3)
        for name, why in refused.items():
            yield Paragraph(tr("{study}: {why}", study=tr(studies()[name].title), why=why), "faint")


def _size(network: Network) -> str:
    km = show_number(network.length_km.sum())
    said = [
        tr(
            "{km} km of road, as {links:,} links between {nodes:,} nodes (towns and junctions).",
            km=km,
            links=network.link_count,
            nodes=network.node_count,
        )
    ]
    if people := network.population.sum():
        said.append(tr("People: {people:,.0f}.", people=people))
    if facilities := np.count_nonzero(network.opportunities):
        said.append(tr("Nodes with facilities: {count:,}.", count=facilities))
    return " ".join(said)


def _study(project: Project, network: Network, study: Study[Any], result: Result) -> Iterator[Block]:
    yield Heading(tr(study.title), 2)
    yield Paragraph(tr(study.question), "faint")
    rows = [
        [(tr(figure.measure.label), ""), (study.show(figure), figure.show_interval()), (tr(figure.measure.meaning), "")]
        for figure in result.figures
        if figure.measure is not SECONDS
    ]
    yield Grid("", (tr("Figure"), tr("Value"), tr("Meaning")), rows, (False, True, False))
    figures = figures_of(project, result)
    # Straight lines between pairs of places need the window's zoom to be read.
    maps = [f for f in figures if isinstance(f, Map) and f.layer and f.layer.kind != "pair"]
    yield from maps[:_MAPS_PER_STUDY]
    yield from (_top_of(figure) for figure in figures if not isinstance(figure, Map) and _is_for_readers(figure))
    tables = [table for table in result.table_list if len(table) and table.name != _WORKINGS]
    too_long = [table for table in tables if len(table) > _WHOLE_TABLE_ROWS and not table.sort_by]
    yield from (_grid(network, table) for table in tables if table not in too_long)
    if too_long:
        titles = ", ".join(table.title for table in too_long)
        yield Paragraph(tr("Too long for this report, but in the exported tables: {titles}.", titles=titles), "faint")


def _is_for_readers(chart: Chart) -> bool:
    """On paper, a chart of more places than it can name tells nothing."""
    return chart.name != _WORKINGS and not (isinstance(chart, HeatMap | Dendrogram) and len(chart.ids) > MOST_LABELS)


def _top_of(chart: Chart) -> Chart:
    if not isinstance(chart, Ranking) or len(chart.values) <= _WHOLE_TABLE_ROWS:
        return chart
    parts = {name: getattr(chart, name) for name in ("labels", "values", "low", "high")}
    return replace(chart, **{name: part[:_GRAVEST_ROWS] for name, part in parts.items() if part is not None})


def _rows_to_show(network: Network, table: Table) -> tuple[Array, str]:
    """Gravest first, and a note on what was left out. Among many nodes, those with people are what matters."""
    rows = table.reading_order()
    if len(rows) <= _WHOLE_TABLE_ROWS:
        return rows, ""
    facts = {"by": tr(table.column(table.sort_by).measure.label), "shown": _GRAVEST_ROWS}
    if [column.measure.refers for column in table.columns[:2]] == ["node", None]:
        towns = {id for id, people in zip(network.node_ids, network.population, strict=True) if people}
        peopled = rows[[table.columns[0].values[row] in towns for row in rows]]
        if _GRAVEST_ROWS <= len(peopled) < len(rows):
            note = tr("The first {shown} of {total:,} nodes with people, by “{by}”.", total=len(peopled), **facts)
            return peopled[:_GRAVEST_ROWS], note
    return rows[:_GRAVEST_ROWS], tr("The first {shown} of {total:,} rows, by “{by}”.", total=len(rows), **facts)


def _grid(network: Network, table: Table) -> Grid:
    rows, left_out = _rows_to_show(network, table)
    ids = table.columns[0].values
    columns = [c for c in table.columns if c.measure.name != "name" or any(c.values[r] != ids[r] for r in rows)]
    # A column of ids gains the names, unless the table has its own.
    named = any(column.measure.style == "text" and not column.measure.refers for column in columns[1:3])

    def cell(column: Column, row: int) -> tuple[str, str]:
        measure, value = column.measure, column.values[row]
        if measure.refers == "node" and not named and value in network.node_ids:
            return network.node_labels[network.find_nodes([value], "")[0]], ""
        if measure.refers == "link" and value in network.link_ids:
            link = network.find_links([value], "")[0]
            return (value, network.link_names[link]) if named else (network.link_label(link), "")
        if column.low is None or column.high is None or plain(value) is None or column.low[row] == column.high[row]:
            return measure.show(value), ""
        return measure.show(value), show_interval(measure, column.low[row], column.high[row])

    measures = [column.measure for column in columns]
    notes = [table.note, left_out, *(f"{tr(m.label)}: {tr(m.meaning)}" for m in measures if m.style != "text")]
    cells = [[cell(column, row) for column in columns] for row in rows]
    numeric = [measure.style != "text" for measure in measures]
    return Grid(table.title, [measure.heading for measure in measures], cells, numeric, " ".join(filter(None, notes)))


def _assumptions(results: Mapping[str, Result], notes: Sequence[str]) -> Iterator[Block]:
    """Each is said once, under all the studies that make it."""
    makers: dict[str, list[str]] = {note: [tr("Reading the source")] for note in notes}
    for name, result in results.items():
        for assumption in dict.fromkeys(result.assumptions):
            makers.setdefault(assumption, []).append(tr(studies()[name].title))
    groups: dict[str, list[str]] = {}
    for assumption, titles in makers.items():
        groups.setdefault(", ".join(titles), []).append(assumption)
    yield Heading(tr("Assumptions"), 2)
    yield Paragraph(
        tr(
            "A range beneath a figure is its 95% interval, unless said otherwise below. It leaves out errors in the"
            " inputs."
        )
    )
    for heading, assumptions in groups.items():
        yield Heading(heading, 3)
        yield from (Paragraph(assumption, "point") for assumption in assumptions)


def _settings(results: Mapping[str, Result]) -> Iterator[Block]:
    yield Heading(tr("Settings, seeds and version"), 2)
    yield Paragraph(tr("Made with QuakeRoad {version}. These settings and seeds repeat its studies.", version=VERSION))
    rows = []
    for name, result in results.items():
        study, said = studies()[name], []
        for parameter in study.parameters:
            value = result.settings.get(parameter.name)
            if value not in (None, [], "") and parameter.name not in (*study.unused, "workers"):
                said.append(f"{parameter.heading}: {_shown(parameter, value)}")
        rows.append([(tr(study.title), ""), ("; ".join(said), "")])
    yield Grid("", (tr("Study"), tr("Settings")), rows, (False, False))


def _shown(parameter: Parameter, value: Any) -> str:
    if parameter.kind == "ids":
        return listing(value, 40)
    if parameter.kind == "flag":
        return tr("yes") if value else tr("no")
    return tr(parameter.about.choices.get(parameter.show(value), "")) or parameter.show(value)
