"""The dialog in which an instructor prepares a project's drills."""

from dataclasses import replace

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDoubleSpinBox,
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QSpinBox,
    QTableWidget,
    QWidget,
)

from analysis import InputError
from analysis.text import tr
from gui.animation.export import dialog_buttons
from gui.forms import Choice
from gui.widgets import Banner, button, column, holder, label, row
from projects import Project
from projects.drill import LAST_DAY, MOST_CREWS, Drill, Surprise


class SurpriseRow:
    def __init__(self, project: Project, surprise: Surprise) -> None:
        self.day = QDoubleSpinBox(maximum=LAST_DAY, decimals=2, singleStep=0.5)
        self.day.setValue(surprise.day)
        self.aftershock = _choice(
            [(tr("none"), ""), *((s.name, s.name) for s in project.scenarios)], surprise.aftershock
        )
        self.crews = QSpinBox(minimum=-MOST_CREWS, maximum=MOST_CREWS)
        self.crews.setValue(surprise.crews)
        depots = dict.fromkeys(depot.node for depot in project.depots)
        nodes = sorted(project.nodes, key=lambda node: node.id not in depots)
        self.node = _choice([(node.label, node.id) for node in nodes], surprise.node or nodes[0].id)
        self.message = QLineEdit(surprise.message, placeholderText=tr("What the trainee is told"), cursorPosition=0)
        self.cells: tuple[QWidget, ...] = self.day, self.aftershock, self.crews, self.node, self.message

    def surprise(self) -> Surprise:
        crews = self.crews.value()
        node = self.node.currentData() if crews else ""
        return Surprise(self.day.value(), self.aftershock.currentData(), node, crews, self.message.text().strip())


class DrillEditor(QDialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        if not project.scenarios:
            raise InputError(tr("A drill needs a damage scenario. Sample an earthquake, or place damage sites, first."))
        super().__init__(parent)
        self.setWindowTitle(tr("Prepare drills"))
        self._project, self.drills, self._shown = project, list(project.drills), -1
        self.rows: list[SurpriseRow] = []
        self.choice = QComboBox()
        self.choice.setAccessibleName(tr("Drill"))
        self.name, self.briefing, self.scenario = QLineEdit(), QPlainTextEdit(tabChangesFocus=True), Choice()
        self.hidden = QCheckBox(tr("Hide damage until a crew can reach it"))
        self.table = QTableWidget(0, 5)
        self.table.setHorizontalHeaderLabels([tr("Day"), tr("Aftershock"), tr("Crews"), tr("At"), tr("Message")])
        self.table.horizontalHeader().setSectionResizeMode(4, QHeaderView.ResizeMode.Stretch)
        for place, width in enumerate((80, 170, 70, 140)):
            self.table.setColumnWidth(place, width)
        self.problem = Banner()
        self.add_button = button(tr("Add a surprise"), self._add_surprise, "plus")
        self.remove_button = button(tr("Remove"), self._remove_surprise, "minus")
        self.new_button, self.delete_button = button(tr("New drill"), self._new), button(tr("Delete"), self._delete)
        form = QFormLayout()
        for text, field in ((tr("Name"), self.name), (tr("Damage"), self.scenario), (tr("Briefing"), self.briefing)):
            form.addRow(text, field)
        form.addRow("", self.hidden)
        advice = tr("An aftershock adds a scenario's damage. Crews above 0 are reinforcements; below 0, withdrawn.")
        edits = row(self.add_button, self.remove_button, None)
        self._body = holder(
            column(form, label(tr("Surprises"), bold=True), label(advice, faint=True), self.table, edits)
        )
        top = row(self.choice, self.new_button, self.delete_button, grow=self.choice)
        self.setLayout(column(top, self._body, self.problem, dialog_buttons(self), margin=10))
        for made in (self.add_button, self.remove_button, self.new_button, self.delete_button):
            made.setAutoDefault(False)
        self.choice.activated.connect(self._turn_to)
        self.resize(860, 560)
        if self.drills:
            self._show(0)
        else:
            self._new()

    def accept(self) -> None:
        self._keep()
        for number, drill in enumerate(self.drills):
            if problem := self._problem_of(drill):
                self._show(number)
                self.problem.say(problem)
                return
        super().accept()

    def _problem_of(self, drill: Drill) -> str:
        if not drill.name or sum(other.name == drill.name for other in self.drills) > 1:
            return tr("Give each drill a name of its own.")
        known = {scenario.name for scenario in self._project.scenarios}
        for name in (drill.scenario, *(surprise.aftershock for surprise in drill.surprises if surprise.aftershock)):
            if name not in known:
                return tr("The scenario “{name}” is no longer in the project. Choose another.", name=name)
        for surprise in drill.surprises:
            if not (surprise.aftershock or surprise.crews or surprise.message):
                return tr("The surprise on day {day:g} needs an aftershock, crews or a message.", day=surprise.day)
        return ""

    def _keep(self) -> None:
        if self._shown >= 0:
            self.drills[self._shown] = replace(
                self.drills[self._shown],
                name=self.name.text().strip(),
                scenario=self.scenario.currentData(),
                briefing=self.briefing.toPlainText().strip(),
                surprises=tuple(sorted((made.surprise() for made in self.rows), key=lambda surprise: surprise.day)),
                hidden=self.hidden.isChecked(),
            )

    def _show(self, number: int) -> None:
        self._shown = number
        self.problem.say("")
        self.choice.clear()
        self.choice.addItems([drill.name for drill in self.drills])
        self.choice.setCurrentIndex(number)
        for widget in (self._body, self.delete_button):
            widget.setEnabled(number >= 0)
        drill = self.drills[number] if number >= 0 else Drill("", self._project.scenarios[0].name)
        self.name.setText(drill.name)
        self.briefing.setPlainText(drill.briefing)
        self.hidden.setChecked(drill.hidden)
        _fill(self.scenario, [(s.name, s.name) for s in self._project.scenarios], drill.scenario)
        self.rows = []
        self.table.setRowCount(0)
        for surprise in drill.surprises:
            self._add_row(surprise)

    def _turn_to(self, number: int) -> None:
        self._keep()
        self._show(number)

    def _new(self) -> None:
        self._keep()
        names = (tr("Drill {number}", number=number) for number in range(1, len(self.drills) + 2))
        name = next(name for name in names if all(drill.name != name for drill in self.drills))
        self.drills.append(Drill(name, self._project.scenarios[0].name))
        self._show(len(self.drills) - 1)

    def _delete(self) -> None:
        del self.drills[self._shown]
        self._show(min(self._shown, len(self.drills) - 1))

    def _add_row(self, surprise: Surprise) -> None:
        self.rows.append(SurpriseRow(self._project, surprise))
        self.table.setRowCount(len(self.rows))
        for place, cell in enumerate(self.rows[-1].cells):
            self.table.setCellWidget(len(self.rows) - 1, place, cell)

    def _add_surprise(self) -> None:
        self._add_row(Surprise(min(max((made.day.value() for made in self.rows), default=0) + 1, LAST_DAY)))
        self.table.setCurrentCell(len(self.rows) - 1, 0)

    def _remove_surprise(self) -> None:
        if self.rows:
            place = self.table.currentRow() if self.table.currentRow() >= 0 else len(self.rows) - 1
            del self.rows[place]
            self.table.removeRow(place)


def _choice(options: list[tuple[str, str]], value: str) -> Choice:
    choice = Choice()
    _fill(choice, options, value)
    return choice


def _fill(choice: QComboBox, options: list[tuple[str, str]], value: str) -> None:
    """A value that is no longer an option is still shown, so that nothing changes unseen."""
    choice.clear()
    for text, data in options:
        choice.addItem(text, data)
    if choice.findData(value) < 0:
        choice.addItem(tr("{name} (gone)", name=value), value)
    choice.setCurrentIndex(choice.findData(value))
