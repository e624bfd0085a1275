"""The table of depots. A second row for a node changes its crews from a later day."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from analysis.text import tr
from gui.document import Selection
from gui.panels.records import RecordsModel, RecordsPanel
from gui.widgets import button
from projects import Depot, Project, edits

if TYPE_CHECKING:
    from gui.window import Window


class DepotsModel(RecordsModel):
    record = Depot

    @property
    def rows(self) -> Sequence[Depot]:
        return self.project.depots

    def edited(self, changes: dict[int, dict[str, Any]], added: list[dict[str, Any]]) -> Project:
        depots = [replace(depot, **changes.get(record, {})) for record, depot in enumerate(self.rows)]
        depots += [Depot(**fields) for fields in added]
        depots = [replace(depot, node=edits.node_meant(self.project, depot.node)) for depot in depots]
        return replace(self.project, depots=tuple(depots))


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
