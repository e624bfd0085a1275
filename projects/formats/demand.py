"""OD tables: a list of pairs, or a matrix with ids down the side and along the top."""

from analysis.errors import InputError
from analysis.text import tr
from projects.formats.headings import plain
from projects.formats.network import Ids
from projects.formats.reading import Reading, Sheet
from projects.formats.table import TOTALS, Table, any_number

Demand = dict[str, dict[str, float]]

_TRIPS = any_number("trips", 0)


def read_demand(sheet: Sheet, nodes: Ids, reading: Reading) -> Demand:
    table = Table(sheet, "demand", reading)
    listed = all(field in table for field in ("origin", "destination", "trips"))
    across = [heading for heading in sheet.headings[1:] if nodes.find(heading)]
    if (listed and len(across) < len(sheet.headings) - 1) or not across:
        return _from_list(table, nodes)
    return _from_matrix(table, nodes)


def _from_list(table: Table, nodes: Ids) -> Demand:
    table.require("origin", "destination", "trips")
    table.drop_total("origin", nodes.positions)
    origins, destinations = (nodes.of(table, field, _no_node()) for field in ("origin", "destination"))
    demand: Demand = {}
    repeats = 0
    for origin, destination, trips in zip(origins, destinations, table.values("trips", _TRIPS), strict=True):
        if trips > 0:
            row = demand.setdefault(origin, {})
            repeats += destination in row
            row[destination] = row.get(destination, 0.0) + trips
    if repeats:
        file = table.sheet.source
        table.reading.note(tr("{file}: rows that repeat a pair were added to it: {count:,}.", file=file, count=repeats))
    return demand


def _from_matrix(table: Table, nodes: Ids) -> Demand:
    sheet = table.sheet
    del table.reading.glimpses["demand"]  # a matrix has no columns to choose
    destinations: dict[str, int] = {}
    for column, heading in enumerate(sheet.headings[1:], 1):
        node = nodes.find(heading)
        if node and node not in destinations:
            destinations[node] = column
        elif node or plain(heading) not in TOTALS:
            why = tr("it comes twice") if node else _no_node()
            place = {"file": sheet.source, "column": column + 1, "value": heading}
            raise InputError(tr("{file}, the heading of column {column}: “{value}” – {why}.", **place, why=why))
    table.chosen = {"origin": 0} | {f"to {node}": column for node, column in destinations.items()}
    table.drop_total("origin", nodes.positions)
    origins = nodes.of(table, "origin", _no_node())
    demand: Demand = {}
    for position, origin in enumerate(origins):
        if origin in demand:
            raise table.error(position, "origin", tr("it comes twice"))
        demand[origin] = {}
    for node in destinations:
        for origin, trips in zip(origins, table.values(f"to {node}", _TRIPS, 1.0), strict=True):
            if trips > 0:
                demand[origin][node] = trips
    return {origin: row for origin, row in demand.items() if row}


def _no_node() -> str:
    return tr("there is no such node")
