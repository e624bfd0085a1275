"""The tables of nodes and links."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import MISSING, replace
from itertools import count
from typing import TYPE_CHECKING, Any, ClassVar

from PySide6.QtCore import QPointF, Slot
from PySide6.QtWidgets import QLineEdit, QWidget

from analysis import InputError
from analysis.parameters import parameters_of
from analysis.result import show_number
from analysis.text import tr
from gui.docks import Panel
from gui.document import Document, Selection
from gui.forms import typed
from gui.sheet import Cell, Sheet, SheetModel
from gui.widgets import Banner, button, column, label, row
from projects import Items, Link, Node, Project, edits
from projects.geometry import length_km
from projects.layout import with_layout

if TYPE_CHECKING:
    from gui.window import Window


class RecordsModel(SheetModel):
    """A column for each field of a kind of record. Rows pasted past the end become new records."""

    editable = True
    record: ClassVar[type]

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.project = document.project
        self.parameters = sorted(parameters_of(self.record).values(), key=lambda parameter: parameter.about.advanced)
        self.extras: list[str] = []  # the user's own columns

    @property
    def rows(self) -> Sequence[Any]:
        raise NotImplementedError

    def edited(self, changes: dict[int, dict[str, Any]], added: list[dict[str, Any]]) -> Project:
        raise NotImplementedError

    def follow(self) -> None:
        before, self.project = self.rows, self.document.project
        if before is not self.rows or not self.headings:
            self.extras = list(dict.fromkeys(name for record in self.rows for name in getattr(record, "extra", ())))
        self.reload(keep_order=len(before) == len(self.rows))

    def record_count(self) -> int:
        return len(self.rows)

    def column_headings(self) -> list[str]:
        return [parameter.heading for parameter in self.parameters] + self.extras

    def column_of(self, name: str) -> int:
        return [parameter.name for parameter in self.parameters].index(name)

    def meaning(self, column: int) -> str:
        return tr(self.parameters[column].about.meaning) if column < len(self.parameters) else ""

    def is_number(self, column: int) -> bool:
        return column < len(self.parameters) and self.parameters[column].kind in ("number", "whole")

    def value(self, record: int, column: int) -> Any:
        if column < len(self.parameters):
            return getattr(self.rows[record], self.parameters[column].name)
        return self.rows[record].extra.get(self.extras[column - len(self.parameters)], "")

    def text(self, record: int, column: int) -> str:
        value = self.value(record, column)
        return self.parameters[column].show(value) if column < len(self.parameters) else value

    def shown(self, record: int, column: int) -> str:
        value = self.value(record, column)
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if column < len(self.parameters) and self.parameters[column].about.refers == "node":
            return f"{value}  {self.project.nodes[value].name}".strip()
        return f"{value:,.7g}" if isinstance(value, float) and abs(value) < 1e7 else self.text(record, column)

    def words(self, record: int) -> str:
        return "\n".join(self.shown(record, c) for c in range(len(self.headings)) if not self.is_number(c))

    def write(self, cells: Sequence[Cell]) -> None:
        by_row: dict[int, dict[str, Any]] = {}
        for cell in cells:
            place, number, text = cell
            fields = by_row.setdefault(place, {})
            is_new = place >= len(self.order)
            if number >= len(self.parameters):
                extra = fields.get("extra", {} if is_new else self.rows[self.order[place]].extra)
                extra = {**extra, self.extras[number - len(self.parameters)]: text.strip()}
                fields["extra"] = {name: value for name, value in extra.items() if value}
            elif text.strip() or not is_new:
                try:
                    fields[self.parameters[number].name] = typed(self.parameters[number], text)
                except InputError as why:
                    raise self.complaint(cell, why) from None
        changes = {int(self.order[place]): fields for place, fields in by_row.items() if place < len(self.order)}
        added = [fields for place, fields in by_row.items() if place >= len(self.order) and fields]
        for fields in added:
            for parameter in self.parameters:
                if parameter.default is MISSING and parameter.name not in (*fields, "id"):
                    raise InputError(tr("A new row needs a value in the column {column}.", column=parameter.heading))
        self.document.edit(tr("edit cells"), self.edited(changes, added))


class NodesModel(RecordsModel):
    record = Node

    @property
    def rows(self) -> Sequence[Node]:
        return self.project.nodes.rows

    def edited(self, changes: dict[int, dict[str, Any]], added: list[dict[str, Any]]) -> Project:
        project = edits.change_nodes(self.project, {self.rows[record].id: fields for record, fields in changes.items()})
        nodes = [Node(**fields) for fields in _with_ids(project.nodes, added)]
        return with_layout(replace(project, nodes=project.nodes.plus(nodes))) if nodes else project


class LinksModel(RecordsModel):
    record = Link

    @property
    def rows(self) -> Sequence[Link]:
        return self.project.links.rows

    def value(self, record: int, column: int) -> Any:
        return (
            length_km(self.project, self.rows[record])
            if self._is_drawn(record, column)
            else super().value(record, column)
        )

    def text(self, record: int, column: int) -> str:
        return "" if self._is_drawn(record, column) else super().text(record, column)

    def shown(self, record: int, column: int) -> str:
        return (
            show_number(self.value(record, column)) if self._is_drawn(record, column) else super().shown(record, column)
        )

    def edited(self, changes: dict[int, dict[str, Any]], added: list[dict[str, Any]]) -> Project:
        project = edits.change_links(self.project, {self.rows[record].id: fields for record, fields in changes.items()})
        if not added:
            return project
        typed_links = (Link(**fields) for fields in _with_ids(project.links, added))
        links = [
            replace(
                link,
                start=edits.find_node(project, link.start) or link.start,
                end=edits.find_node(project, link.end) or link.end,
            )
            for link in typed_links
        ]
        named = dict.fromkeys(id for link in links for id in (link.start, link.end) if id not in project.nodes)
        return with_layout(
            replace(project, nodes=project.nodes.plus(map(Node, named)), links=project.links.plus(links))
        )

    def _is_drawn(self, record: int, column: int) -> bool:
        is_length = column < len(self.parameters) and self.parameters[column].name == "length_km"
        return is_length and self.rows[record].length_km is None


def _with_ids(items: Items[Any], added: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    taken = set(items.positions)
    for id in (fields["id"] for fields in added if "id" in fields):
        if id in taken:
            raise InputError(tr("The id {id} would be used twice. Nothing was changed.", id=id))
        taken.add(id)
    free = (id for id in edits.free_ids(items) if id not in taken)
    return ({**fields, "id": fields.get("id") or next(free)} for fields in added)


class RecordsPanel(Panel):
    """A table whose selected rows are the selection on the map."""

    def __init__(self, window: Window, model: RecordsModel, empty_text: str, *buttons: QWidget) -> None:
        super().__init__()
        self.document, self._canvas, self.model = window.document, window.canvas, model
        self.table, self.error, self._count = Sheet(model, empty_text), Banner(), label(faint=True, wrap=False)
        self.table.removable = True
        self._delete = button(tr("Delete rows"), self._remove, "delete-outline")
        bar = row(self.table.filter, *buttons, self._delete, None, self._count)
        self.setLayout(column(bar, self.error, self.table, margin=3))
        model.refused.connect(self.error.say)
        model.modelReset.connect(self._show_selection)
        self.table.picked.connect(self._pick)
        self.table.addition_wanted.connect(self._add)
        self.table.removal_wanted.connect(self._remove)
        self.document.changed.connect(self.request_refresh)
        self.document.selection_changed.connect(self.request_refresh)
        self.document.replaced.connect(self._start_afresh)
        self._afresh = False

    def selection_of(self, records: list[int]) -> Selection:
        raise NotImplementedError

    def records_of(self, selection: Selection) -> list[int]:
        raise NotImplementedError

    def _add(self) -> None:
        raise NotImplementedError

    def without(self, records: list[int]) -> Project:
        selection = self.selection_of(records)
        return edits.delete(self.document.project, selection.nodes, selection.links)

    def refresh(self) -> None:
        if self.model.project is not self.document.project or not self.model.headings:
            self.error.say("")
            self.model.follow()
        if self._afresh:
            self._afresh = False
            self.table.filter.clear()
            self.model.reload()
        self._show_selection()

    @Slot()
    def _start_afresh(self) -> None:
        self._afresh = True
        self.request_refresh()

    @Slot()
    def _show_selection(self) -> None:
        if self.model.project is not self.document.project:
            return
        if self.selection_of(self.table.selected_records()) != self.document.selection:
            self.table.show_selected(self.records_of(self.document.selection))
        self._delete.setEnabled(bool(self.table.selected_rows()))
        self._count.setText(
            tr("Rows: {shown:,} of {total:,}", shown=self.model.rowCount(), total=self.model.record_count())
        )

    @Slot(list)
    def _pick(self, records: list[int]) -> None:
        selection = self.selection_of(records)
        self.document.select(selection.nodes, selection.links)
        self._canvas.reveal(selection)
        self._delete.setEnabled(bool(records))

    @Slot()
    def _remove(self) -> None:
        self.document.edit(tr("delete"), self.without(self.table.selected_records()))


class NodesPanel(RecordsPanel):
    def __init__(self, window: Window) -> None:
        advice = tr("No nodes yet. Click on the map, press “Add a node”, or paste rows from a spreadsheet here.")
        self.add = button(
            tr("Add a node"),
            self._add,
            "plus",
            tr("At a free spot on the map. In the table, the Insert key adds one too."),
        )
        super().__init__(window, NodesModel(window.document), advice, self.add)

    def selection_of(self, records: list[int]) -> Selection:
        return Selection.of(nodes=(self.model.rows[record].id for record in records))

    def records_of(self, selection: Selection) -> list[int]:
        return [self.document.project.nodes.positions[id] for id in selection.nodes]

    def _add(self) -> None:
        canvas = self._canvas
        middle = QPointF(canvas.rect().center())
        spiral = (middle + QPointF(math.cos(2.4 * n), math.sin(2.4 * n)) * 45 * math.sqrt(n) for n in count())
        free = next(pixel for pixel in spiral if not canvas.nodes_at(pixel))
        project, node = edits.add_node(self.document.project, canvas.view.rounded(canvas.view.point(free)))
        self.document.edit(tr("add node"), project, Selection.of([node]))
        self.table.edit_cell(project.nodes.positions[node], self.model.column_of("name"))


class LinksPanel(RecordsPanel):
    def __init__(self, window: Window) -> None:
        advice = tr("No links yet. Drag from one node to another, type their names above, or paste rows here.")
        self.ends = QLineEdit(placeholderText=tr("From")), QLineEdit(placeholderText=tr("To"))
        self.add = button(tr("Add a link"), self._add, "plus", tr("Between the two nodes typed on the left."))
        super().__init__(window, LinksModel(window.document), advice, *self.ends, self.add)
        for field in self.ends:
            field.setMaximumWidth(130)
            field.setAccessibleName(field.placeholderText())
            field.setToolTip(tr("A node's name or id"))
            field.returnPressed.connect(self._add)

    def selection_of(self, records: list[int]) -> Selection:
        return Selection.of(links=(self.model.rows[record].id for record in records))

    def records_of(self, selection: Selection) -> list[int]:
        return [self.document.project.links.positions[id] for id in selection.links]

    def _add(self) -> None:
        project = self.document.project
        if blank := [field for field in self.ends if not field.text().strip()]:
            self.error.say(tr("Type the names or ids of the two nodes to join.") * (len(blank) == 2))
            blank[0].setFocus()
            return
        try:
            start, end = (edits.node_meant(project, field.text().strip()) for field in self.ends)
            if start == end:
                raise InputError(tr("A link needs two different nodes."))
        except InputError as error:
            self.error.say(str(error))
            return
        project, link = edits.add_link(project, start, end)
        self.document.edit(tr("add link"), project, Selection.of(links=[link]))
        for field in self.ends:
            field.clear()
        self.ends[0].setFocus()
