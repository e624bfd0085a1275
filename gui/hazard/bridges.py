"""The Hazard panel's page of bridges."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QWidget

from analysis.hazard.fragility import class_numbers
from analysis.parameters import parameters_of
from analysis.text import tr
from gui.canvas.view import Canvas
from gui.document import Selection
from gui.forms import Choice, Form
from gui.hazard.editor import HazardEditor
from gui.hazard.picker import Picker, show_record
from gui.widgets import button, column, holder, label, row, tip
from projects.hazard import Bridge


class BridgesPage(QWidget):
    def __init__(self, canvas: Canvas, editor: HazardEditor) -> None:
        super().__init__()
        self._canvas, self._editor = canvas, editor
        self._listed: list[int] = []  # the bridge in each row
        self._summary = label(faint=True)
        self.bridges = Picker(tr("Bridges"), self._pick, editor.delete_bridge)
        self.add = button(tr("Add a bridge"), self._add, "plus", tr("Add a bridge in the middle of the selected link."))
        self.delete = button(tr("Delete"), editor.delete_bridge, "delete-outline")
        self.remove_all = button(
            tr("Remove all bridges"), lambda: editor.change_hazard(tr("remove bridges"), bridges=())
        )
        self.form = Form(parameters_of(Bridge).values(), lambda name, value: editor.change_bridge(**{name: value}))
        self.hazus_class = Choice()
        self.hazus_class.setAccessibleName(tr("Hazus class"))
        self.hazus_class.setToolTip(tip(tr("It gives the bridge its curves, which are in Damage table and work.")))
        self.hazus_class.activated.connect(self._choose_class)
        self._class_row = holder(row(label(tr("Hazus class"), wrap=False), self.hazus_class, grow=self.hazus_class))
        parts = self._summary, self.bridges, row(self.add, self.delete), self._class_row, self.form, self.remove_all
        self.setLayout(column(*parts, margin=4, grow=self.bridges))

    def refresh(self) -> None:
        """Selecting links narrows the list to their bridges, which is how one is found among thousands."""
        editor, links = self._editor, self._editor.document.selection.links
        bridges, model = editor.project.hazard.bridges, editor.project.hazard.model
        self._listed = [number for number, bridge in enumerate(bridges) if not links or bridge.link in links]
        names = [known.name for known in model.bridge_classes]
        classes = class_numbers([bridge.hazus_class for bridge in bridges], model).tolist()
        shown = [*names, tr("no class")]  # the last is for -1
        self.bridges.show_rows(
            [f"{bridges[n].name or editor.road_name(bridges[n].link)}: {shown[classes[n]]}" for n in self._listed],
            self._listed.index(editor.bridge_number) if editor.bridge_number in self._listed else None,
        )
        if not bridges:
            self._summary.setText(tr("No bridges yet. Import them as points, or select a link and add one."))
        elif links:
            self._summary.setText(tr("Bridges on the selected links: {count:,}.", count=len(self._listed)))
        else:
            self._summary.setText(tr("Bridges: {count:,}. Select a link to list only its own.", count=len(bridges)))
        self.add.setEnabled(bool(links))
        self.delete.setEnabled(editor.bridge is not None)
        self.remove_all.setVisible(bool(bridges))
        self._class_row.setVisible(editor.bridge is not None)
        show_record(self.form, editor.bridge)
        if editor.bridge and editor.bridge_number is not None:
            self.hazus_class.clear()
            self.hazus_class.addItems([tr("none: taken as {name}", name=model.unknown_bridge), *names])
            self.hazus_class.setCurrentIndex(classes[editor.bridge_number] + 1)

    def _pick(self, place: int) -> None:
        self._editor.choose(bridge=self._listed[place])
        if bridge := self._editor.bridge:
            self._canvas.reveal(Selection.of(links=[bridge.link]))

    def _add(self) -> None:
        if link := min(self._editor.document.selection.links, default=None):
            self._editor.add_bridge(link)
            self.refresh()
            self.hazus_class.setFocus()

    @Slot(int)
    def _choose_class(self, index: int) -> None:
        self._editor.change_bridge(hazus_class=self.hazus_class.itemText(index) if index else "")
