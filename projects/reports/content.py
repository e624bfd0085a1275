"""What a report says, as a list of blocks that the HTML and PDF writers both lay out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Literal

from analysis.charts import Chart, Ranking
from analysis.network import Network
from analysis.result import Column, Result, Table, show_interval, show_number
from analysis.study import SECONDS, Study, studies
from analysis.text import listing, tr
from projects.exposure import current_scenario
from projects.layout import with_layout
from projects.model import Project
from projects.reports.figures import Drawn, figures_of
from projects.reports.maps import Map
from resources import VERSION

_WHOLE_TABLE_ROWS = 15  # a longer table shows only its gravest rows
_GRAVEST_ROWS = 12
_MAPS_PER_STUDY = 4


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
    """A cell is its text, and perhaps an interval to show beneath it."""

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
        Heading(tr("The network"), 2),
        Paragraph(_size(network)),
        Map(placed, scenario=current_scenario(project)),
        *(block for name, result in results.items() for block in _study(placed, network, studies()[name], result)),
        *_assumptions(results, notes),
        *_settings(results),
    ]


def _findings(results: Mapping[str, Result], refused: Mapping[str, str]) -> Iterator[Block]:
    yield Heading(tr("Findings"), 2)
    for name, result in results.items():
        yield Heading(tr(studies()[name].question), 3)
        yield from (Paragraph(finding, "point") for finding in result.findings)
    if warnings := dict.fromkeys(warning for result in results.values() for warning in result.warnings):
        yield Heading(tr("Read with care"), 3)
        yield from (Paragraph(warning, "warning") for warning in warnings)
    if refused:
        yield Heading(tr("Not studied"), 3)
        for name, why in refused.items():
            yield Paragraph(tr("{study}: {why}", study=tr(studies()[name].title), why=why), "faint")


def _size(network: Network) -> str:
    return tr(
        "Nodes: {nodes:,}. Links: {links:,}, with {km} km of road. People: {people:,.0f}. Facilities: {facilities:,}.",
        nodes=network.node_count,
        links=network.link_count,
        km=show_number(network.length_km.sum()),
        people=network.population.sum(),
        facilities=(network.opportunities > 0).sum(),
    )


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
    yield from (_top_of(figure) for figure in figures if not isinstance(figure, Map))
    too_long = [table for table in result.table_list if len(table) > _WHOLE_TABLE_ROWS and not table.sort_by]
    yield from (_grid(network, table) for table in result.table_list if len(table) and table not in too_long)
    if too_long:
        titles = ", ".join(table.title for table in too_long)
        yield Paragraph(tr("Too long for this report, but in the exported tables: {titles}.", titles=titles), "faint")


def _top_of(chart: Chart) -> Chart:
    if not isinstance(chart, Ranking) or len(chart.values) <= _WHOLE_TABLE_ROWS:
        return chart
    parts = {name: getattr(chart, name) for name in ("labels", "values", "low", "high")}
    return replace(chart, **{name: part[:_GRAVEST_ROWS] for name, part in parts.items() if part is not None})


def _grid(network: Network, table: Table) -> Grid:
    rows = table.reading_order()[: None if len(table) <= _WHOLE_TABLE_ROWS else _GRAVEST_ROWS]
    # A column of ids gains the names, unless the table has its own.
    named = any(column.measure.style == "text" and not column.measure.refers for column in table.columns[1:3])

    def cell(column: Column, row: int) -> tuple[str, str]:
        measure, value = column.measure, column.values[row]
        if measure.refers == "node" and not named and value in network.node_ids:
            return network.node_labels[network.find_nodes([value], "")[0]], ""
        if measure.refers == "link" and not named and value in network.link_ids:
            return network.link_label(network.find_links([value], "")[0]), ""
        if column.low is None or column.high is None or column.low[row] == column.high[row]:
            return measure.show(value), ""
        return measure.show(value), show_interval(measure, column.low[row], column.high[row])

    notes = [table.note]
    if len(rows) < len(table):
        by = tr(table.column(table.sort_by).measure.label)
        notes.append(tr("The first {shown} of {total:,} rows, by “{by}”.", shown=len(rows), total=len(table), by=by))
    measures = [column.measure for column in table.columns]
    notes += [f"{tr(m.label)}: {tr(m.meaning)}" for m in measures if m.style != "text"]
    cells = [[cell(column, row) for column in table.columns] for row in rows]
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
        tr("A range beneath a figure is its 95% interval from sampling. It leaves out errors in the inputs.")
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
                shown = listing(value, 40) if parameter.kind == "ids" else parameter.show(value)
                said.append(f"{parameter.heading}: {tr(parameter.about.choices.get(shown, '')) or shown}")
        rows.append([(tr(study.title), ""), ("; ".join(said), "")])
    yield Grid("", (tr("Study"), tr("Settings")), rows, (False, False))
