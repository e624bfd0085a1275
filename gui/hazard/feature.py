"""Adds the hazard's layers, tools, panel and commands to the window."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.canvas.layer import Layer
from gui.hazard.editor import HazardEditor
from gui.hazard.layers import BridgeLayer, ChosenBridgeLayer, DamageLayer, HazardLayer
from gui.hazard.model_dialog import ModelDialog
from gui.hazard.panel import HazardPanel
from gui.hazard.site_tool import SiteTool
from gui.hazard.zone_tool import ZoneTool

if TYPE_CHECKING:
    from gui.window import Window


def install(window: Window) -> None:
    canvas, editor = window.canvas, HazardEditor(window.document, window)

    def under_result(tool: str) -> bool:
        return bool(canvas.colouring.layers) and canvas.tool.name != tool

    shaking, bridges = HazardLayer(partial(under_result, ZoneTool.name)), BridgeLayer()
    damage = DamageLayer(partial(under_result, SiteTool.name))
    for layer in (shaking, bridges, damage, ChosenBridgeLayer(lambda: editor.bridge)):
        canvas.add_layer(layer)
    canvas.legend.sources += [shaking.legend, bridges.legend, damage.legend]
    window.add_tool(ZoneTool(canvas, editor))
    window.add_tool(SiteTool(canvas, editor, damage))
    dock = window.add_dock(
        "hazard", tr("Hazard"), partial(HazardPanel, window, editor), Qt.DockWidgetArea.RightDockWidgetArea
    )

    def show_panel(page: int) -> None:
        panel = dock.bring_up()
        assert isinstance(panel, HazardPanel)
        panel.pages.setCurrentIndex(page)

    def follow_tool() -> None:
        """What a tool edits must be in sight."""
        for page, (tool, layer) in enumerate(((ZoneTool, shaking), (SiteTool, damage))):
            if isinstance(canvas.tool, tool):
                layer.visible = True
                show_panel(page)
        canvas.redraw()

    def switch(name: str, text: str, layer: Layer) -> Action:
        def flip() -> None:
            layer.visible = not layer.visible
            canvas.redraw()

        return Action(name, text, flip, "view", 30, checked=lambda: layer.visible)

    canvas.tool_changed.connect(follow_tool)
    editor.chosen.connect(canvas.update)
    for action in (
        Action("damage_table", mark("Damage &table and work…"), partial(_edit_model, window, editor), "study", 30),
        Action("scenarios", mark("Damage &scenarios"), partial(window.use_tool, SiteTool.name), "study", 30),
        switch("show_hazard", mark("&Hazard zones and shaking"), shaking),
        switch("show_bridges", mark("&Bridges"), bridges),
        switch("show_damage", mark("Da&mage"), damage),
    ):
        window.add_action(action)


def _edit_model(window: Window, editor: HazardEditor) -> None:
    dialog = ModelDialog(editor.project.hazard.model, window)
    if dialogs.execute(dialog):
        editor.change_hazard(tr("change the damage table"), model=dialog.model)
    dialog.deleteLater()
