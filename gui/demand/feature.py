"""The command that makes an OD table, in the Edit menu and the OD panel."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action

if TYPE_CHECKING:
    from gui.window import Window


def install(window: Window) -> None:
    action = Action(
        "make_demand",
        mark("Make trips from p&opulation…"),
        partial(_make_demand, window),
        "edit",
        80,
        "account-group-outline",
        hint=mark("Make an OD table from the nodes' population, and fit it to any counted traffic."),
    )
    window.panel_actions.setdefault("demand", []).append(window.add_action(action))


def _make_demand(window: Window) -> None:
    from gui.demand.dialog import DemandDialog

    dialog = DemandDialog(window)
    if dialogs.execute(dialog) and dialog.made:
        window.document.edit(tr("make the OD table"), dialog.made)
        window.docks["demand"].bring_up()
    dialog.cancel()
    dialog.deleteLater()
