"""The table of depots. A second row for a node changes its crews from a later day."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from analysis import InputError
from analysis.text import tr
from gui.document import Selection
from gui.panels.records import RecordsModel, RecordsPanel
from gui.widgets import button
from projects import Depot, Project

if TYPE_CHECKING:
    from gui.window import Window


class DepotsModel(RecordsModel):
    record = Depot

    @property
    def rows(self) -> Sequence[Depot]:
        return self.project.depots

    def shown(self, record: int, column: int) -> str:
        node = self.project.nodes[self.rows[record].node]
        return f"{node.id}  {node.name}" if column == 0 else super().shown(record, column)

    def words(self, record: int) -> str:
        return self.shown(record, 0)

    def edited(self, changes: dict[int, dict[str, Any]], added: list[dict[str, Any]]) -> Project:
        depots = [replace(depot, **changes.get(record, {})) for record, depot in enumerate(self.rows)]
        depots = [
            replace(depot, node=self._node(depot.node)) for depot in (*depots, *(Depot(**fields) for fields in added))
        ]
        return replace(self.project, depots=tuple(depots))

    def _node(self, text: str) -> str:
        """By id, or by a name that only one node has."""
        named = [text] if text in self.project.nodes else [node.id for node in self.project.nodes if node.name == text]
        if len(named) != 1:
            raise InputError(tr("There is no node with the id {id}.", id=text))
        return named[0]


class DepotsPanel(RecordsPanel):
    def __init__(self, window: Window) -> None:
        self.add = button(
            tr("Add a depot or a change"),
            self._add,
            "plus",
            tr(
                "At the selected nodes. Where there is a depot already, the new row changes its crews from a later day."
            ),
        )
        advice = tr("No depots yet. Select a node on the map, then press “Add a depot or a change”.")
        super().__init__(window, DepotsModel(window.document), advice, self.add)

    def selection_of(self, records: list[int]) -> Selection:
        return Selection.of(self.model.rows[record].node for record in records)

    def records_of(self, selection: Selection) -> list[int]:
        return [record for record, depot in enumerate(self.model.rows) if depot.node in selection.nodes]

    def without(self, records: list[int]) -> Project:
        kept = (depot for record, depot in enumerate(self.model.rows) if record not in records)
        return replace(self.document.project, depots=tuple(kept))

    def _add(self) -> None:
        project, added = self.document.project, []
        for node in sorted(self.document.selection.nodes, key=project.nodes.positions.__getitem__):
            last = max((d for d in project.depots if d.node == node), key=lambda d: d.from_day, default=None)
            added.append(replace(last, from_day=last.from_day + 1) if last else Depot(node))
        self.document.edit(tr("add depot"), replace(project, depots=(*project.depots, *added)))
        self.error.say("" if added else tr("First select the depot's node on the map."))
