"""The drawing tools, the commands that act on the selection, and the map's context menu."""

from __future__ import annotations

import json
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QByteArray, QMimeData, QPoint, QPointF
from PySide6.QtGui import QCursor, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu

from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.canvas.naming import name_in_place
from gui.canvas.tools.draw import NodeTool, RoadTool
from gui.canvas.tools.select import SelectTool
from gui.canvas.tools.tool import PanTool
from gui.document import Document, Selection
from gui.finder import Finder
from projects import edits, reshaping, store
from projects.geometry import course, point_along
from projects.layout import with_layout
from projects.records import Point

if TYPE_CHECKING:
    from gui.window import Window

Key = QKeySequence.StandardKey

_CLIPBOARD_TYPE = "application/x-quakeroad"
_IN_CONTEXT_MENU = (
    "rename",
    "merge",
    "reverse",
    "straighten",
    "",
    "cut",
    "copy",
    "paste",
    "delete",
    "",
    "select_all",
    "fit",
)


def install(window: Window) -> None:
    canvas, document = window.canvas, window.document
    for tool in (SelectTool, NodeTool, RoadTool, PanTool):
        window.add_tool(tool(canvas), group=10)
    canvas.menu_wanted.connect(partial(_show_menu, window))
    finder = Finder(canvas)
    window.menuBar().setCornerWidget(finder)

    def anything() -> Selection:
        return document.selection

    def links() -> frozenset[str]:
        return document.selection.links

    def just_one() -> bool:
        return len(document.selection.nodes) + len(links()) == 1

    table = [
        Action("cut", mark("Cu&t"), partial(_cut, document), "edit", 20, "content-cut", Key.Cut, enabled=anything),
        Action("copy", mark("&Copy"), partial(_copy, document), "edit", 20, "content-copy", Key.Copy, enabled=anything),
        Action("paste", mark("&Paste"), partial(_paste, window), "edit", 20, "content-paste", Key.Paste),
        Action(
            "delete",
            mark("&Delete"),
            partial(delete_selection, document),
            "edit",
            20,
            "delete-outline",
            "Del|Backspace",
            enabled=anything,
        ),
        Action("select_all", mark("Select &all"), partial(_select_all, document), "edit", 30, shortcut=Key.SelectAll),
        Action("find", mark("&Find"), finder.begin, "edit", 30, "magnify", Key.Find),
        Action(
            "rename", mark("&Name"), partial(name_in_place, canvas), "edit", 40, "form-textbox", "F2", enabled=just_one
        ),
        Action(
            "split",
            mark("&Split link in the middle"),
            partial(_split, document, None),
            "edit",
            40,
            shortcut="S",
            enabled=lambda: just_one() and links(),
        ),
        Action(
            "merge",
            mark("&Merge nodes"),
            partial(_merge, document),
            "edit",
            40,
            shortcut="M",
            enabled=lambda: len(document.selection.nodes) > 1,
        ),
        Action(
            "join",
            mark("&Join two nodes with a link"),
            partial(_join, document),
            "edit",
            40,
            shortcut="J",
            enabled=lambda: len(document.selection.nodes) == 2,
        ),
        Action("reverse", mark("Re&verse direction"), partial(_reverse, document), "edit", 40, enabled=links),
        Action("straighten", mark("Remove &bends"), partial(_straighten, document), "edit", 40, enabled=links),
    ]
    for action in table:
        window.add_action(action)


def delete_selection(document: Document) -> None:
    document.edit(tr("delete"), edits.delete(document.project, document.selection.nodes, document.selection.links))


def _copy(document: Document) -> None:
    part = reshaping.extract(document.project, document.selection.nodes, document.selection.links)
    data = QMimeData()
    data.setData(_CLIPBOARD_TYPE, QByteArray(json.dumps(store.to_data(part)).encode()))
    QGuiApplication.clipboard().setMimeData(data)


def _cut(document: Document) -> None:
    _copy(document)
    delete_selection(document)


def _paste(window: Window) -> None:
    """Under the pointer if that is over the map, and otherwise near the middle."""
    canvas, data = window.canvas, QGuiApplication.clipboard().mimeData()
    if not data or not data.hasFormat(_CLIPBOARD_TYPE):
        window.say(tr("Copy some nodes or links first. Cells from a spreadsheet go into the tables below the map."))
        return
    part = with_layout(store.from_data(json.loads(bytes(data.data(_CLIPBOARD_TYPE).data())), tr("The clipboard")))
    pointer = canvas.mapFromGlobal(QCursor.pos())
    at = pointer if canvas.rect().contains(pointer) else canvas.rect().center() + QPoint(24, 24)
    project, nodes, links = reshaping.paste(window.document.project, part, canvas.snapped(QPointF(at)))
    window.document.edit(tr("paste"), project, Selection.of(nodes, links))


def _select_all(document: Document) -> None:
    document.select(document.project.nodes.positions, document.project.links.positions)


def _split(document: Document, at: Point | None) -> None:
    (id,) = document.selection.links
    at = at or point_along(course(document.project, document.project.links[id]), 0.5)
    project, node = reshaping.split_link(document.project, id, at)
    document.edit(tr("split link"), project, Selection.of([node]))


def _selected_nodes(document: Document) -> list[str]:
    return sorted(document.selection.nodes, key=document.project.nodes.positions.__getitem__)


def _merge(document: Document) -> None:
    """The node with most people keeps its id and its place."""
    ids = _selected_nodes(document)
    into = ids[int(np.argmax([document.project.nodes[id].population for id in ids]))]
    document.edit(tr("merge nodes"), reshaping.merge_nodes(document.project, ids, into), Selection.of([into]))


def _join(document: Document) -> None:
    start, end = _selected_nodes(document)
    project, link = edits.add_link(document.project, start, end)
    document.edit(tr("add link"), project, Selection.of(links=[link]))


def _reverse(document: Document) -> None:
    document.edit(tr("reverse"), reshaping.reverse_links(document.project, document.selection.links))


def _straighten(document: Document) -> None:
    changes = {id: {"bends": ()} for id in document.selection.links}
    document.edit(tr("remove bends"), edits.change_links(document.project, changes))


def _show_menu(window: Window, at: QPoint) -> None:
    """`at` lies outside the canvas when the keyboard asked for the menu."""
    canvas, document = window.canvas, window.document
    menu = QMenu(canvas)
    if canvas.rect().contains(at):
        nodes, links = canvas.nodes_at(QPointF(at)), canvas.links_at(QPointF(at))
        if nodes and document.selection.nodes.isdisjoint(nodes):
            document.select(nodes[:1])
        elif links and not nodes and document.selection.links.isdisjoint(links):
            document.select(links=links[:1])
        if links and not nodes and len(document.selection.links) == 1:
            menu.addAction(tr("Split link here"), partial(_split, document, canvas.view.point(QPointF(at))))
    else:
        at = canvas.rect().center()
    for name in ("join", *_IN_CONTEXT_MENU):
        if not name:
            menu.addSeparator()
        elif window.commands[name].isEnabled():
            menu.addAction(window.commands[name])
    menu.addActions([action for action in window.panel_actions.get("map", ()) if action.isEnabled()])
    dialogs.pop_up(menu, canvas.mapToGlobal(at))
