"""The docks in which the project is edited, one a module."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

from analysis.text import tr
from gui.panels.demand import DemandPanel
from gui.panels.depots import DepotsPanel
from gui.panels.problems import ProblemsPanel
from gui.panels.properties import PropertiesPanel
from gui.panels.records import LinksPanel, NodesPanel
from gui.panels.safety import SafetyPanel

if TYPE_CHECKING:
    from gui.window import Window

_SHORTCUTS = {"nodes": "Ctrl+Shift+N", "links": "Ctrl+Shift+L", "demand": "Ctrl+Shift+O", "depots": "Ctrl+Shift+D"}


def install(window: Window) -> None:
    side, document = Qt.DockWidgetArea.RightDockWidgetArea, window.document
    window.add_dock("properties", tr("Properties"), partial(PropertiesPanel, document), side, shortcut="Ctrl+Shift+P")
    window.add_dock("safety", tr("Safety"), partial(SafetyPanel, document), side, tr("How safe are the roads?"))
    for name, title, panel, caption in (
        (
            "nodes",
            tr("Nodes"),
            NodesPanel,
            tr("Towns and junctions. For a hospital, type its beds as the opportunities."),
        ),
        ("links", tr("Links"), LinksPanel, tr("Roads")),
        (
            "demand",
            tr("OD table"),
            DemandPanel,
            tr("Trips in vehicles per hour, from each row's node to each column's"),
        ),
        ("depots", tr("Depots"), DepotsPanel, tr("Where repair crews are based, and how their number changes")),
        ("problems", tr("Problems"), ProblemsPanel, tr("What looks wrong in the network")),
    ):
        window.add_dock(name, title, partial(panel, window), caption=caption, shortcut=_SHORTCUTS.get(name, ""))
