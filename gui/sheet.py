"""Virtual tables that sort, filter, and exchange blocks of cells with a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
    Slot,
)
from PySide6.QtGui import QColor, QContextMenuEvent, QGuiApplication, QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QHeaderView,
    QLineEdit,
    QMenu,
    QTableView,
    QWidget,
)

from analysis import InputError
from analysis.arrays import Ints
from analysis.text import natural_key, tr
from gui import dialogs
from gui.finder import folded
from gui.theme import theme
from gui.widgets import tip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
Key = QKeySequence.StandardKey
Cell = tuple[int, int, str]  # row as shown, column, text

_FORMULA_STARTS = ("=", "+", "-", "@", "'")
_ROOT = QModelIndex()


class SheetModel(QAbstractTableModel):
    """Subclasses speak of *records*, in their own order. `order` lists those that are shown, row by row."""

    refused = Signal(str)
    editable = False

    def __init__(self) -> None:
        super().__init__()
        self.order: Ints = np.zeros(0, int)
        self.headings: list[str] = []
        self._sorting: tuple[int, bool] = -1, False
        self._filter = ""

    # For subclasses

    def record_count(self) -> int:
        raise NotImplementedError

    def column_headings(self) -> list[str]:
        raise NotImplementedError

    def value(self, record: int, column: int) -> Any:
        """What the cell sorts by: a number, text or None."""
        raise NotImplementedError

    def text(self, record: int, column: int) -> str:
        """What is edited and copied."""
        raise NotImplementedError

    def shown(self, record: int, column: int) -> str:
        return self.text(record, column)

    def is_number(self, column: int) -> bool:
        return False

    def meaning(self, column: int) -> str:
        return ""

    def words(self, record: int) -> str:
        """What the filter searches."""
        columns = (column for column in range(len(self.headings)) if not self.is_number(column))
        return "\n".join(self.text(record, column) for column in columns)

    def first_order(self) -> Ints:
        return np.arange(self.record_count())

    def sorted_by(self, column: int, descending: bool) -> Ints:
        values = [self.value(record, column) for record in range(self.record_count())]
        if self.is_number(column):
            return np.argsort(np.array(values, float) * (-1 if descending else 1), kind="stable")
        keys = [natural_key(str(value)) for value in values]
        return np.array(sorted(range(len(keys)), key=keys.__getitem__, reverse=descending), int)

    def write(self, cells: Sequence[Cell]) -> None:
        """Make all the changes as one edit, or raise `InputError` and make none. Rows may lie past the last."""
        raise NotImplementedError

    def paste_corner(self, top: int, left: int, height: int, width: int) -> tuple[int, int]:
        """Where a block of that size goes, given the selection's top left cell."""
        return top, left

    def complaint(self, cell: Cell, why: object) -> InputError:
        row, column, text = cell
        names = {"row": row + 1, "column": self.headings[column], "value": text, "why": why}
        return InputError(tr("Row {row}, column {column}, cannot be “{value}”: {why}. Nothing was changed.", **names))

    # For the view

    def reload(self, keep_order: bool = False) -> None:
        """With `keep_order`, rows stay where they are, so that an edited one does not jump away."""
        if keep_order and self.column_headings() == self.headings:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.order) - 1, len(self.headings) - 1))
            return
        self.beginResetModel()
        self.headings = self.column_headings()
        column, descending = self._sorting
        self.order = self.sorted_by(column, descending) if 0 <= column < len(self.headings) else self.first_order()
        if self._filter:
            self.order = self.order[
                np.array([self._filter in folded(self.words(r)) for r in self.order.tolist()], bool)
            ]
        self.endResetModel()

    @Slot(str)
    def set_filter(self, text: str) -> None:
        self._filter = folded(text.strip())
        self.reload()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order == Qt.SortOrder.DescendingOrder
        self.reload()

    def try_write(self, cells: Sequence[Cell]) -> bool:
        try:
            self.write(cells)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        self.refused.emit("")
        return True

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.editable else _READ_ONLY

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _ANSWERED:
            return None
        record, column = int(self.order[index.row()]), index.column()
        if record >= self.record_count():  # a hidden table lags behind the project
            return None
        if role == Role.TextAlignmentRole:
            return _RIGHT if self.is_number(column) else None
        if role == Role.ForegroundRole:
            return None if self.text(record, column) else QColor(theme().faint)
        return self.shown(record, column) if role == Role.DisplayRole else self.text(record, column)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        return value == self.data(index, Role.EditRole) or self.try_write([(index.row(), index.column(), str(value))])

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return section + 1 if role == Role.DisplayRole else None
        if section >= len(self.headings):
            return None
        return (
            self.headings[section]
            if role == Role.DisplayRole
            else tip(self.meaning(section))
            if role == Role.ToolTipRole
            else None
        )


_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_RIGHT = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
_ANSWERED = {int(role) for role in (Role.DisplayRole, Role.EditRole, Role.TextAlignmentRole, Role.ForegroundRole)}


class _Header(QHeaderView):
    """Qt's own header asks the model about every selected cell to draw itself, which takes seconds on a large table."""

    def __init__(self, orientation: Qt.Orientation) -> None:
        super().__init__(orientation)
        self.setSectionsClickable(True)

    def setSelectionModel(self, selection: QItemSelectionModel) -> None:
        super().setSelectionModel(QItemSelectionModel(self.model(), self))


class Sheet(QTableView):
    picked = Signal(list)  # the records whose cells the user has just selected
    addition_wanted = Signal()
    removal_wanted = Signal()

    def __init__(self, model: SheetModel, empty_text: str = "") -> None:
        super().__init__(wordWrap=False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        model.setParent(self)
        self.sheet, self.empty_text, self.removable = model, empty_text, False
        self._quiet = self._refused = False
        self._sized: list[str] = []
        self.setHorizontalHeader(_Header(Qt.Orientation.Horizontal))
        self.setVerticalHeader(_Header(Qt.Orientation.Vertical))
        self.setModel(model)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.horizontalHeader().setSortIndicatorClearable(True)
        model.modelReset.connect(self._size_columns)
        model.dataChanged.connect(self._size_columns)
        model.refused.connect(self._note_refusal)
        self.setSortingEnabled(True)
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setMaximumWidth(200)
        self.filter.textChanged.connect(model.set_filter)
        self.selectionModel().selectionChanged.connect(self._announce)

    def selected_rows(self) -> list[int]:
        return sorted({row for block in self._blocks() for row in range(block.top(), block.bottom() + 1)})

    def selected_records(self) -> list[int]:
        return self.sheet.order[self.selected_rows()].tolist()

    def show_selected(self, records: Iterable[int]) -> None:
        """Select these records' rows without announcing it, unless they are the selected ones already."""
        rows = np.flatnonzero(np.isin(self.sheet.order, list(records)))
        if rows.tolist() == self.selected_rows():
            return
        selection, model = QItemSelection(), self.sheet
        for run in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1) if len(rows) else ():
            selection.select(model.index(run[0], 0), model.index(run[-1], model.columnCount() - 1))
        self._quiet = True
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if len(rows):
            self.selectionModel().setCurrentIndex(
                model.index(rows[0], max(self.columnAt(0), 0)), QItemSelectionModel.SelectionFlag.NoUpdate
            )
        self._quiet = False

    def edit_cell(self, record: int, column: int) -> None:
        self.filter.clear()
        self.setFocus()
        self.setCurrentIndex(self.sheet.index(self.sheet.order.tolist().index(record), column))
        self.edit(self.currentIndex())

    def copy(self, headings: bool = False) -> None:
        model, columns = self.sheet, self._selected_columns()
        lines = [[model.headings[column] for column in columns]] * headings
        for record in self.selected_records():
            lines.append(
                [model.text(record, c) if model.is_number(c) else _defused(model.text(record, c)) for c in columns]
            )
        text = io.StringIO()
        csv.writer(text, "excel-tab", lineterminator="\n").writerows(lines)
        QGuiApplication.clipboard().setText(text.getvalue())

    def paste(self) -> None:
        """From the selection's top left cell. A single value fills the whole selection."""
        try:
            block = list(
                csv.reader(io.StringIO(QGuiApplication.clipboard().text().rstrip("\r\n"), newline=""), "excel-tab")
            )
        except csv.Error:
            block = []
        block = [[_restored(text) for text in line] or [""] for line in block]
        top, left = min(self.selected_rows(), default=0), min(self._selected_columns(), default=0)
        if len(block) > 1 and block[0] == self.sheet.headings[left : left + len(block[0])]:
            block = block[1:]
        top, left = self.sheet.paste_corner(top, left, len(block), max(map(len, block), default=0))
        if not block:
            self.sheet.refused.emit(tr("The clipboard holds no cells to paste."))
        elif len(block) == len(block[0]) == 1 and self._blocks():
            self._fill(block[0][0])
        elif left + max(map(len, block)) > self.sheet.columnCount():
            self.sheet.refused.emit(tr("The block is wider than the table from this cell on. Nothing was changed."))
        else:
            self.sheet.try_write(
                [(top + r, left + c, text) for r, line in enumerate(block) for c, text in enumerate(line)]
            )

    def event(self, event: QEvent) -> bool:
        # These keys mean cells while the table has the keyboard, not things on the map.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            typing = self.sheet.editable and _starts_typing(event)
            if typing or _erases(event) or any(map(event.matches, (Key.Copy, Key.Cut, Key.Paste, Key.SelectAll))):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(Key.Copy) or event.matches(Key.Cut):
            self.copy()
        elif self.sheet.editable and event.matches(Key.Paste):
            self.paste()
        elif self.sheet.editable and _erases(event):
            if self.removable and len(self._selected_columns()) == self.sheet.columnCount():
                self.removal_wanted.emit()
            else:
                self._fill("")
        elif event.key() == Qt.Key.Key_Insert and self.removable:
            self.addition_wanted.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.state() != self.State.EditingState:
            self._step_down()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Enter goes on down the column, as in a spreadsheet, unless the value was refused."""
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and not self._refused:
            self._step_down()

    def commitData(self, editor: QWidget) -> None:
        self._refused = False
        super().commitData(editor)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.addAction(tr("Copy"), self.copy)
        menu.addAction(tr("Copy with headings"), lambda: self.copy(headings=True))
        if self.sheet.editable:
            menu.addAction(tr("Paste"), self.paste)
        if self.removable:
            menu.addAction(tr("Delete rows"), self.removal_wanted.emit)
        menu.addAction(tr("Select all"), self.selectAll)
        dialogs.pop_up(menu, event.globalPos())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.sheet.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(theme().faint))
                text = tr("No row matches the filter.") if self.sheet.record_count() else self.empty_text
                painter.drawText(
                    self.viewport().rect().adjusted(20, 0, -20, 0),
                    Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap,
                    text,
                )

    def _step_down(self) -> None:
        now = self.currentIndex()
        if (below := now.siblingAtRow(now.row() + 1)).isValid():
            self.selectionModel().setCurrentIndex(below, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    @Slot(str)
    def _note_refusal(self, why: str) -> None:
        self._refused = bool(why)

    def _blocks(self) -> list[Any]:
        selection = self.selectionModel().selection()
        return [selection.at(number) for number in range(selection.count())]

    def _selected_columns(self) -> list[int]:
        return sorted({column for block in self._blocks() for column in range(block.left(), block.right() + 1)})

    def _fill(self, text: str) -> None:
        spans = [(range(b.top(), b.bottom() + 1), range(b.left(), b.right() + 1)) for b in self._blocks()]
        self.sheet.try_write([(row, column, text) for rows, columns in spans for row in rows for column in columns])

    @Slot()
    def _announce(self) -> None:
        if not self._quiet:
            self.picked.emit(self.selected_records())

    @Slot()
    def _size_columns(self) -> None:
        model, metrics = self.sheet, self.fontMetrics()
        widen_only = model.headings == self._sized
        self._sized = model.headings
        records = model.order[: 20 if len(model.headings) < 60 else 3].tolist()
        records += model.order[self.currentIndex().row() :][:1].tolist()
        records = [record for record in records if record < model.record_count()]
        for column, heading in enumerate(model.headings):
            widths = [metrics.horizontalAdvance(model.shown(record, column)) + 14 for record in records]
            least = self.columnWidth(column) if widen_only else 56
            self.setColumnWidth(column, max(least, min(max([metrics.horizontalAdvance(heading) + 28, *widths]), 520)))


def _starts_typing(event: QKeyEvent) -> bool:
    is_command = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
    return event.key() == Qt.Key.Key_F2 or (bool(event.text()) and event.text().isprintable() and not is_command)


def _erases(event: QKeyEvent) -> bool:
    return event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


def _defused(text: str) -> str:
    """A spreadsheet takes a leading apostrophe to mean text, and so does not run a name as a formula."""
    return "'" + text if text.startswith(_FORMULA_STARTS) else text


def _restored(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].startswith(_FORMULA_STARTS) else text
