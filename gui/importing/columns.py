"""The top of a table, with a choice above each column of what it holds."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from analysis.parameters import parameters_of
from analysis.text import mark, tr
from gui.forms import Choice
from projects.formats.headings import FIELDS
from projects.formats.reading import Glimpse
from projects.hazard import Site, Zone
from projects.roads import Depot, Link, Node

_LABELS = {
    **{name: p.about.label for kind in (Zone, Site, Depot, Link, Node) for name, p in parameters_of(kind).items()},
    "from": mark("From"),
    "to": mark("To"),
    "geometry": mark("Shape (WKT)"),
    "longitude": mark("Longitude"),
    "latitude": mark("Latitude"),
    "origin": mark("Origin"),
    "destination": mark("Destination"),
    "trips": mark("Trips"),
    "scenario": mark("Scenario"),
    "code": mark("Area code"),
    "hazus_class": mark("Hazus class"),
    "position": mark("Position on link"),
}
_MOST_COLUMNS = 200


class Columns(QTableWidget):
    chosen = Signal(dict)  # headings by "table.field", as `ImportOptions.columns` takes them

    def __init__(self, glimpse: Glimpse) -> None:
        super().__init__(len(glimpse.rows) + 1, min(len(glimpse.headings), _MOST_COLUMNS))
        self._glimpse = glimpse
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalHeaderLabels(glimpse.headings[:_MOST_COLUMNS])
        self.setVerticalHeaderLabels([tr("Read as"), *map(str, glimpse.numbers)])
        self.horizontalHeader().setDefaultSectionSize(140)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self._fields = {column: field for field, column in glimpse.chosen.items()}
        self.choices = [Choice() for _ in range(self.columnCount())]
        for column, choice in enumerate(self.choices):
            choice.setAccessibleName(glimpse.headings[column])
            choice.addItem(tr("(no field)"), "")
            for field in FIELDS[glimpse.kind]:
                choice.addItem(tr(_LABELS[field]), field)
            choice.setCurrentIndex(choice.findData(self._fields.get(column, "")))
            choice.activated.connect(partial(self._choose, column))
            self.setCellWidget(0, column, choice)
            for row, cells in enumerate(glimpse.rows, 1):
                self.setItem(row, column, QTableWidgetItem(cells[column][:100]))

    def _choose(self, column: int, index: int) -> None:
        kind = self._glimpse.kind
        changes = {f"{kind}.{self._fields[column]}": ""} if column in self._fields else {}
        if index:
            changes[f"{kind}.{list(FIELDS[kind])[index - 1]}"] = self._glimpse.headings[column]
        self.chosen.emit(changes)
