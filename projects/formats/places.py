"""People and facilities, summed on the nearest node."""

from collections import Counter
from dataclasses import replace

import numpy as np
import shapely

from analysis.arrays import Array, Floats, Ints
from analysis.errors import InputError
from analysis.text import listing, tr
from projects.formats.ground import nearest, placed_shapes, road_lines
from projects.formats.headings import folded, plain
from projects.formats.reading import Reading, Sheet
from projects.formats.table import Table, any_number
from projects.model import Project

FAR_KM = 2.0

# Japan's census lists sums and former towns among the municipalities, and tells them apart in this column.
_CENSUS_KIND = "地域識別コード"
_WARDS_AND_TOWNS, _CITIES_AND_TOWNS = ("0", "2", "3"), ("1", "2", "3")


def with_places(project: Project, sheet: Sheet, kind: str, reading: Reading, locations: Sheet | None = None) -> Project:
    """Population replaces the nodes' own; facilities are added to theirs."""
    if _CENSUS_KIND in sheet.headings:
        kinds = _CITIES_AND_TOWNS if locations is None else _WARDS_AND_TOWNS
        sheet = sheet.keeping([text in kinds for text in sheet.column(_CENSUS_KIND)])
        reading.note(tr("{file}: sums and former towns were left out, so that nobody counts twice.", file=sheet.source))
    table = Table(sheet, kind, reading, skip=() if sheet.shapes is None else ("node",))
    table.drop_total("name")
    amounts = _amounts(table)
    shapes = placed_shapes(table, project)
    if shapes is None and locations is not None:
        shapes = _located(table, Table(locations, "locations", reading), project)
    labels = [name or tr("row {row}", row=row) for name, row in zip(table.texts("name"), table.sheet.rows, strict=True)]
    if shapes is None:
        return _summed(project, kind, _named_nodes(table, project), amounts, labels, sheet.source, reading)
    return with_points(project, kind, shapely.centroid(shapes), amounts, labels, sheet.source, reading)


def with_points(
    project: Project, kind: str, points: Array, amounts: Floats, labels: list[str], source: str, reading: Reading
) -> Project:
    joined = {id for link in project.links for id in (link.start, link.end)} or project.nodes
    nodes = [shapely.Point(n.x, n.y) if n.x is not None and n.id in joined else None for n in project.nodes]
    node, to_node = nearest(np.array(nodes, object), points)
    reading.progress.check()
    km = to_node * project.km_per_unit
    beyond = reading.consult("leave_out_beyond").leave_out_beyond
    doubtful = np.flatnonzero((km > min(FAR_KM, beyond or FAR_KM)) & (node >= 0))
    if len(doubtful):
        km[doubtful] = np.minimum(km[doubtful], nearest(road_lines(project), points[doubtful])[1] * project.km_per_unit)
    if beyond and (gone := (km > beyond) & (node >= 0) & (amounts > 0)).any():
        facts = {"file": source, "km": beyond, "count": int(gone.sum()), "sum": amounts[gone].sum()}
        reading.note(
            tr("{file}: places over {km:g} km from any road were left out: {count:,}, holding {sum:,.0f}.", **facts)
        )
        amounts = np.where(gone, 0.0, amounts)
    far = np.flatnonzero((km > FAR_KM) & (node >= 0) & (amounts > 0))
    if len(far):
        note = tr(
            "{file}: places over {km:g} km from any road: {count:,}, holding {sum:,.0f}. The furthest is {name}, at"
            " {most:,.1f} km. They count at their nearest nodes, unless you leave them out (--leave-out-beyond).",
            file=source,
            km=FAR_KM,
            count=len(far),
            sum=amounts[far].sum(),
            name=labels[far[km[far].argmax()]],
            most=km[far].max(),
        )
        reading.warn(note)
    return _summed(project, kind, node, amounts, labels, source, reading)


def _amounts(table: Table) -> Floats:
    field = "population" if table.kind == "population" else "opportunities"
    file, blank = table.sheet.source, 0.0 if field == "population" else 1.0
    if field == "population" and field not in table:
        words = [plain(heading) for heading in table.sheet.headings]
        likely = [
            n
            for n, word in enumerate(words)
            if word.startswith(("pop", "人口")) and not any(w in word for w in ("密度", "dens"))
        ]
        if likely:
            table.chosen[field] = likely[0]
        table.require(field)
    if field not in table:
        table.reading.note(tr("{file}: each facility counts as 1.", file=file))
        return np.ones(len(table))
    amounts = np.array(table.values(field, any_number(field, 0)), float)
    table.reading.note(tr("{file}: the amounts come from the column {column}.", file=file, column=table.heading(field)))
    if blanks := int(np.isnan(amounts).sum()):
        table.reading.note(
            tr("{file}: blank amounts that count as {value:g}: {count:,}.", file=file, value=blank, count=blanks)
        )
    return np.nan_to_num(amounts, nan=blank)


def _best_match(keys: list[list[str]], targets: list[list[str]]) -> Ints:
    """By row, the one target that it names or -1, from the pair of columns that matches most rows."""
    best = np.full(len(keys[0]), -1)
    for target in targets:
        times = Counter(target)
        position = {text: number for number, text in enumerate(target) if text and times[text] == 1}
        for key in keys:
            found = np.array([position.get(text, -1) for text in key], int)
            best = found if (found >= 0).sum() > (best >= 0).sum() else best
    return best


def _name_columns(table: Table) -> list[list[str]]:
    unnamed = [c for h, c in zip(table.sheet.headings, table.sheet.columns, strict=True) if h.startswith("column ")]
    return [table.texts("node"), table.texts("name"), *unnamed]


def _named_nodes(table: Table, project: Project) -> Ints:
    table.reading.consult("locations")
    found = _best_match(_name_columns(table), [[n.id for n in project.nodes], [n.name for n in project.nodes]])
    if not (found >= 0).any():
        raise InputError(
            tr(
                "{file} has no coordinates, and names none of the nodes."
                " Choose its columns, or add a file that places its rows (--locations).",
                file=table.sheet.source,
            )
        )
    return found


def _located(table: Table, places: Table, project: Project) -> Array:
    def loose(columns: list[list[str]]) -> list[list[str]]:
        return [[folded(text).lstrip("0") for text in column] for column in columns]

    shapes = placed_shapes(places, project)
    if shapes is None:
        raise InputError(tr("{file} has no coordinates.", file=places.sheet.source))
    found = _best_match(loose([table.texts("code"), *_name_columns(table)]), loose(places.sheet.columns))
    return np.array([*shapes, None], object)[found]


def _summed(
    project: Project, kind: str, node: Ints, amounts: Floats, labels: list[str], source: str, reading: Reading
) -> Project:
    placed = node >= 0
    if lost := [labels[row] for row in np.flatnonzero(~placed & (amounts > 0))]:
        reading.warn(
            tr(
                "{file}: rows that could not be placed were left out: {count:,} ({names}).",
                file=source,
                count=len(lost),
                names=listing(lost, 3),
            )
        )
    sums = np.bincount(node[placed], amounts[placed], len(project.nodes)).astype(float)
    if not sums.any():
        raise InputError(tr("Nothing in {file} could be put on a node.", file=source))
    facts = {"sum": sums.sum(), "count": int((placed & (amounts > 0)).sum()), "nodes": int((sums > 0).sum())}
    pairs = zip(project.nodes, np.minimum(sums, 1e11).tolist(), strict=True)
    if kind == "population":
        if any(n.population for n in project.nodes):
            reading.note(tr("The nodes' earlier populations were replaced."))
        changed = [replace(n, population=amount) for n, amount in pairs if amount != n.population]
        reading.note(tr("People: {sum:,.0f}, from {count:,} places, on {nodes:,} nodes.", **facts))
    else:
        if any(n.opportunities for n in project.nodes):
            reading.note(tr("The facilities were added to those that the nodes already had."))
        changed = [replace(n, opportunities=n.opportunities + amount) for n, amount in pairs if amount]
        reading.note(tr("Facilities: {count:,}, with {sum:,.0f} opportunities, on {nodes:,} nodes.", **facts))
    return replace(project, nodes=project.nodes.updated(changed))
