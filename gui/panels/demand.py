"""The OD table as a matrix, with totals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QCheckBox

from analysis import InputError
from analysis.arrays import Ints
from analysis.parameters import About, Parameter
from analysis.text import tr
from gui.docks import Panel
from gui.document import Document
from gui.forms import typed
from gui.sheet import Cell, Index, Role, Sheet, SheetModel
from gui.widgets import Banner, action_button, button, column, label, row
from projects import Node, edits
from projects.roads import HUGE

if TYPE_CHECKING:
    from gui.window import Window

_TRIPS = Parameter("trips", About("", ""), "number", 0.0, False, (), {"ge": 0, "le": HUGE})
_MOST_FOR_ALL_NODES = 100  # a larger network opens showing only its zones


class DemandModel(SheetModel):
    """Record 0 and column 0 hold the totals, where they stay in sight; node k of `zones` is at k + 1."""

    editable = True

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.project = document, document.project
        self.only_zones = False
        self.zones: list[Node] = []
        self._arriving: Counter[str] = Counter()

    def follow(self) -> None:
        project = self.project = self.document.project
        self._arriving = Counter()
        for trips in project.demand.values():
            self._arriving.update(trips)
        before = self.zones
        self.zones = [
            node
            for node in project.nodes
            if not self.only_zones or node.population or node.id in project.demand or node.id in self._arriving
        ]
        self.reload(keep_order=len(before) == len(self.zones))

    @property
    def total(self) -> float:
        return sum(self._arriving.values())

    def record_count(self) -> int:
        return len(self.zones) + 1 if self.zones else 0

    def column_headings(self) -> list[str]:
        return [tr("Total"), *(node.label for node in self.zones)] if self.zones else []

    def is_number(self, column: int) -> bool:
        return True

    def value(self, record: int, column: int) -> float:
        if not record:
            return self._arriving[self.zones[column - 1].id] if column else self.total
        trips = self.project.demand.get(self.zones[record - 1].id, {})
        return trips.get(self.zones[column - 1].id, 0.0) if column else sum(trips.values())

    def text(self, record: int, column: int) -> str:
        return _TRIPS.show(self.value(record, column) or None)

    def shown(self, record: int, column: int) -> str:
        trips = self.value(record, column)
        if not trips:
            return ""
        return f"{trips:,.0f}" if trips >= 100 else f"{trips:.3g}"

    def words(self, record: int) -> str:
        return f"{self.zones[record - 1].id}\n{self.zones[record - 1].name}" if record else ""

    def sorted_by(self, column: int, descending: bool) -> Ints:
        order = super().sorted_by(column, descending)
        return np.concatenate([[0], order[order > 0]])

    def write(self, cells: Sequence[Cell]) -> None:
        """Totals cannot be written. A block that has their shape, as when all is copied back, passes over them."""
        trips = []
        for cell in cells:
            place, number, text = cell
            if place >= len(self.order):
                raise InputError(tr("The block is taller than the table from this cell on. Nothing was changed."))
            if self.order[place] and number:
                try:
                    value = typed(_TRIPS, "" if text.strip() in ("-", "–", "－") else text)
                except InputError as why:
                    raise self.complaint(cell, why) from None
                trips.append((self.zones[self.order[place] - 1].id, self.zones[number - 1].id, value))
        self.document.edit(tr("edit trips"), edits.set_trips(self.project, trips))

    def paste_corner(self, top: int, left: int, height: int, width: int) -> tuple[int, int]:
        # A block without totals belongs past them, wherever the cursor is.
        if not left and width != len(self.headings):
            left = 1
        if len(self.order) and not self.order[top] and height != len(self.order):
            top += 1
        return top, left

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags if index.column() and self.order[index.row()] else flags & ~Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.FontRole and not (index.column() and self.order[index.row()]):
            font = QFont()
            font.setBold(True)
            return font
        return super().data(index, role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical and role == Role.DisplayRole and section < len(self.order):
            return self.headings[self.order[section]]
        return super().headerData(section, orientation, role)


class DemandPanel(Panel):
    def __init__(self, window: Window) -> None:
        super().__init__()
        self._document = document = window.document
        self.model = DemandModel(document)
        self.table = Sheet(
            self.model, tr("Draw some nodes first, or untick “Only zones”. Then type or paste the trips here.")
        )
        self.error, self._total = Banner(), label(faint=True, wrap=False)
        self._only_zones = QCheckBox(tr("Only zones"))
        self._only_zones.setToolTip(tr("Leave out nodes that have neither people nor trips."))
        self.symmetric = button(
            tr("Make symmetric"),
            lambda: document.edit(tr("make symmetric"), edits.make_symmetric(document.project)),
            "swap-horizontal",
            tr("Both directions of each pair get their mean. Where only one has trips, the other gets the same."),
        )
        clear = button(tr("Clear"), lambda: document.edit(tr("clear trips"), replace(document.project, demand={})))
        offered = map(action_button, window.panel_actions.get("demand", ()))
        bar = row(self.table.filter, self._only_zones, *offered, self.symmetric, clear, None, self._total)
        self.setLayout(column(bar, self.error, self.table, margin=3))
        self.model.refused.connect(self.error.say)
        self.table.picked.connect(self._pick)
        self._only_zones.toggled.connect(self.request_refresh)
        document.changed.connect(self.request_refresh)
        document.replaced.connect(self._start_afresh)
        self._start_afresh()

    def refresh(self) -> None:
        self.model.only_zones = self._only_zones.isChecked()
        self.model.follow()
        self._total.setText(tr("{trips:,.0f} veh/h in all", trips=self.model.total))

    @Slot()
    def _start_afresh(self) -> None:
        self._only_zones.setChecked(len(self._document.project.nodes) > _MOST_FOR_ALL_NODES)

    @Slot(list)
    def _pick(self, records: list[int]) -> None:
        ends = {*records, max(self.table.currentIndex().column(), 0)} - {0}
        self._document.select(self.model.zones[end - 1].id for end in ends)
