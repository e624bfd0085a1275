"""The properties of whatever is selected, or of the project when nothing is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from analysis.parameters import About, parameters_of
from analysis.result import show_number, show_share
from analysis.safety import resolve
from analysis.text import mark, tr
from gui.docks import Panel
from gui.document import Document, Selection
from gui.forms import MIXED, Form
from gui.widgets import column, holder, label, scrolling
from projects import Link, Node, Project, edits
from projects.exposure import exposure_of
from projects.geometry import length_km

_MOST_EXPLAINED = 200  # links whose safeties are worked out as the selection changes


@dataclass(frozen=True)
class _Others:
    """Fields shown here that are not those of a node or link."""

    name: Annotated[str, About(mark("Name"), mark("The project's title in reports."))] = ""
    description: Annotated[str, About(mark("Description"), mark("A sentence or two about the project."))] = ""
    opacity: Annotated[
        float, Field(ge=0, le=1), About(mark("Picture strength"), mark("From 0, invisible, to 1, as it is."))
    ] = 0.7
    crews: Annotated[
        int,
        Field(ge=0, le=10_000),
        About(mark("Repair crews"), mark("Above 0, the node is a depot. The Depots table sets later changes.")),
    ] = 0


class PropertiesPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        others = dict(parameters_of(_Others))
        self.node_form = Form([*parameters_of(Node).values(), others.pop("crews")], self._set_on_nodes)
        self.link_form = Form(parameters_of(Link).values(), self._set_on_links)
        self.project_form = Form(others.values(), self._set_on_project)
        self.safety_note = label(faint=True)
        self.link_form.add_below("safety", self.safety_note)
        hospital = label(tr("For a hospital, type its beds as the opportunities."), faint=True)
        self.node_form.add_below("opportunities", hospital)
        self._headings = [label(bold=True) for _ in range(3)]
        self._extras = [label(faint=True) for _ in range(3)]
        forms = self.node_form, self.link_form, self.project_form
        self._sections = [holder(column(*parts)) for parts in zip(self._headings, forms, self._extras, strict=True)]
        self.setLayout(column(scrolling(holder(column(*self._sections, None, margin=6)))))
        self._shown: tuple[Project, Selection] | None = None
        document.changed.connect(self.request_refresh)
        document.selection_changed.connect(self.request_refresh)

    def refresh(self) -> None:
        project, selection = self._document.project, self._document.selection
        if self._shown and self._shown[0] is project and self._shown[1] is selection:
            return
        self._shown = project, selection
        for section, shown in zip(self._sections, (selection.nodes, selection.links, not selection), strict=True):
            section.setVisible(bool(shown))
        if selection.nodes:
            self._show_nodes(project, [project.nodes[id] for id in selection.nodes])
        if selection.links:
            self._show_links(project, [project.links[id] for id in selection.links])
        if not selection:
            self._show_project(project)

    def _show_nodes(self, project: Project, nodes: list[Node]) -> None:
        several = len(nodes) > 1
        self._headings[0].setText(tr("{count:,} nodes", count=len(nodes)) if several else tr("Node"))
        crews = {edits.first_crews(project, node.id) for node in nodes}
        self.node_form.hide_fields(["id"] * several)
        self.node_form.show_values({**_common(nodes), "crews": crews.pop() if len(crews) == 1 else MIXED})
        self._extras[0].setText(_other_columns(nodes))

    def _show_links(self, project: Project, links: list[Link]) -> None:
        several = len(links) > 1
        ends = {"start": project.nodes[links[0].start].label, "end": project.nodes[links[0].end].label}
        self._headings[1].setText(
            tr("{count:,} links", count=len(links)) if several else tr("Link {start} – {end}", **ends)
        )
        hints = {}
        if not several:
            hints["length_km"] = tr(
                "{length} as drawn", length=show_number(length_km(project, replace(links[0], length_km=None)))
            )
        self.link_form.hide_fields(["id", "start", "end"] * several)
        self.link_form.show_values(_common(links), hints)
        self.safety_note.setText(_explain_safety(project, links) if len(links) <= _MOST_EXPLAINED else "")
        self._extras[1].setText(_other_columns(links))

    def _show_project(self, project: Project) -> None:
        self._headings[2].setText(tr("Project"))
        opacity = project.picture.opacity if project.picture else None
        self.project_form.hide_fields(["opacity"] * (opacity is None))
        self.project_form.show_values({"name": project.name, "description": project.description, "opacity": opacity})
        size = tr("Nodes: {nodes:,}. Links: {links:,}.", nodes=len(project.nodes), links=len(project.links))
        advice = tr("Select nodes or links on the map to edit them here.")
        self._extras[2].setText("\n\n".join(filter(None, (project.description, size, advice))))

    def _set_on_nodes(self, name: str, value: Any) -> None:
        document, selection = self._document, self._document.selection
        if name == "crews":
            document.edit(tr("change crews"), edits.set_first_crews(document.project, sorted(selection.nodes), value))
        else:
            project = edits.change_nodes(document.project, {id: {name: value} for id in selection.nodes})
            renamed = replace(selection, nodes=frozenset([value])) if name == "id" else None
            document.edit(_change(Node, name), project, renamed)

    def _set_on_links(self, name: str, value: Any) -> None:
        document, selection = self._document, self._document.selection
        project = edits.change_links(document.project, {id: {name: value} for id in selection.links})
        document.edit(
            _change(Link, name), project, replace(selection, links=frozenset([value])) if name == "id" else None
        )

    def _set_on_project(self, name: str, value: Any) -> None:
        project = self._document.project
        changes = (
            {"picture": replace(project.picture, opacity=value)}
            if name == "opacity" and project.picture
            else {name: value}
        )
        self._document.edit(_change(_Others, name), replace(project, **changes))


def _change(record: type, name: str) -> str:
    return tr("change of “{field}”", field=tr(parameters_of(record)[name].about.label))


def _common(records: Sequence[Any]) -> dict[str, Any]:
    values = {}
    for name in parameters_of(Node if isinstance(records[0], Node) else Link):
        first = getattr(records[0], name)
        values[name] = first if all(getattr(record, name) == first for record in records) else MIXED
    return values


def _other_columns(records: Sequence[Node | Link]) -> str:
    return "\n".join(f"{name}: {value}" for name, value in records[0].extra.items()) if len(records) == 1 else ""


def _explain_safety(project: Project, links: list[Link]) -> str:
    lengths = np.array([length_km(project, link) for link in links])
    own, hardened = np.array([link.safety for link in links], float), np.array([link.hardened for link in links])
    safeties = resolve(lengths, own, exposure_of(project, links, lengths).safety, hardened, project.safety_rule)
    low, high = show_share(safeties.values.min()), show_share(safeties.values.max())
    return tr(
        "Safety is {value}, from {rule}.",
        value=low if low == high else tr("{low} to {high}", low=low, high=high),
        rule=", ".join(map(safeties.explain, np.unique(safeties.sources))),
    )
