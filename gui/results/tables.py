"""A result's tables. Rows that stand for nodes or links are selected together with the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QWidget

from analysis import Table
from analysis.arrays import Ints
from analysis.result import Column, plain, show_interval
from analysis.text import natural_key, tr
from gui.document import Selection
from gui.sheet import Sheet, SheetModel
from gui.widgets import column, label, row

if TYPE_CHECKING:
    from gui.window import Window


class ResultModel(SheetModel):
    def __init__(self) -> None:
        super().__init__()
        self.table: Table | None = None
        self._columns: list[tuple[Column, bool]] = []  # with whether this is the column's interval

    def show_table(self, table: Table | None) -> None:
        self.table = table
        columns = table.columns if table is not None else ()
        self._columns = [
            (c, interval) for c in columns for interval in (False, True) if not interval or c.low is not None
        ]
        self.reload()

    def record_count(self) -> int:
        return 0 if self.table is None else len(self.table)

    def column_headings(self) -> list[str]:
        return [tr("95% interval") if interval else each.measure.heading for each, interval in self._columns]

    def meaning(self, column: int) -> str:
        each, interval = self._columns[column]
        return tr("The true value lies in this range in 19 runs out of 20.") if interval else tr(each.measure.meaning)

    def is_number(self, column: int) -> bool:
        return self._columns[column][0].measure.style != "text"

    def first_order(self) -> Ints:
        return super().first_order() if self.table is None else self.table.reading_order()

    def sorted_by(self, column: int, descending: bool) -> Ints:
        values = self._columns[column][0].values
        if self.is_number(column):
            return np.argsort(np.asarray(values, float) * (-1 if descending else 1), kind="stable")
        rank = {
            value: n
            for n, value in enumerate(sorted(set(values), key=lambda v: natural_key(str(v)), reverse=descending))
        }
        return np.argsort([rank[value] for value in values], kind="stable")

    def value(self, record: int, column: int) -> Any:
        return plain(self._columns[column][0].values[record])

    def text(self, record: int, column: int) -> str:
        value = self.value(record, column)
        if self._columns[column][1] or isinstance(value, bool):
            return self.shown(record, column)
        return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)

    def shown(self, record: int, column: int) -> str:
        each, interval = self._columns[column]
        if interval and each.low is not None and each.high is not None:
            return show_interval(each.measure, each.low[record], each.high[record])
        return each.measure.show(each.values[record])


class Tables(QWidget):
    turned = Signal()

    def __init__(self, window: Window) -> None:
        super().__init__()
        self._document, self._canvas = window.document, window.canvas
        self._tables: Sequence[Table] = ()
        self.choice, self._note = (
            QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents),
            label(faint=True),
        )
        self.model = ResultModel()
        self.sheet = Sheet(self.model, tr("This table has no rows."))
        self.sheet.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setLayout(
            column(
                row(self.choice, self.sheet.filter, self._note, grow=self._note), self.sheet, grow=self.sheet, margin=2
            )
        )
        self.choice.currentIndexChanged.connect(self._turn)
        self.sheet.picked.connect(self._pick)
        self.model.modelReset.connect(self._show_selection)
        self._document.selection_changed.connect(self._show_selection)

    @property
    def table(self) -> Table | None:
        return self._tables[self.choice.currentIndex()] if self._tables else None

    def offer(self, tables: Sequence[Table]) -> None:
        self._tables, chosen = tables, self.choice.currentData()
        if [table.name for table in tables] != [self.choice.itemData(n) for n in range(self.choice.count())]:
            self.choice.blockSignals(True)
            self.choice.clear()
            for table in tables:
                self.choice.addItem(table.title, table.name)
            self.choice.setCurrentIndex(max(self.choice.findData(chosen), 0))
            self.choice.blockSignals(False)
        if not tables:
            self.draw()

    def choose(self, name: str) -> None:
        self.choice.setCurrentIndex(self.choice.findData(name))

    def draw(self) -> None:
        table = self.table
        if table is not self.model.table:
            self._note.setText("" if table is None else table.note)
            self.model.show_table(table)
        self._show_selection()

    @Slot()
    def _turn(self) -> None:
        self.model.show_table(None)
        self.sheet.filter.clear()
        self.sheet.horizontalHeader().setSortIndicator(-1, self.sheet.horizontalHeader().sortIndicatorOrder())
        self.draw()
        self.turned.emit()

    def _keys(self) -> list[Column]:
        return [] if self.model.table is None else [each for each in self.model.table.columns if each.measure.refers]

    def _selection_of(self, records: list[int]) -> Selection:
        ids: dict[str | None, list[str]] = {"node": [], "link": []}
        for key in self._keys():
            ids[key.measure.refers] += [key.values[record] for record in records]
        return Selection.of(ids["node"], ids["link"])

    @Slot(list)
    def _pick(self, records: list[int]) -> None:
        if self._keys():
            selection = self._selection_of(records)
            self._document.select(selection.nodes, selection.links)
            self._canvas.reveal(selection)

    @Slot()
    def _show_selection(self) -> None:
        selection, keys = self._document.selection, self._keys()
        if not keys or not self.isVisible() or self._selection_of(self.sheet.selected_records()) == selection:
            return
        ids = {"node": selection.nodes, "link": selection.links}
        hits = np.array(
            [np.fromiter(map(ids[key.measure.refers or ""].__contains__, key.values), bool) for key in keys]
        )
        # Two selected nodes mean their pair; one means every pair that it is in.
        self.sheet.show_selected(
            np.flatnonzero(hits.all(axis=0) if hits.all(axis=0).any() else hits.any(axis=0)).tolist()
        )
