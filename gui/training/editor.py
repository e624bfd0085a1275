"""The dialog in which an instructor prepares a project's drills."""

from dataclasses import replace
from functools import partial
from itertools import count, pairwise

from PySide6.QtCore import Qt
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
    QToolButton,
    QWidget,
)

from analysis import InputError
from analysis.hazard.sampling import sample_aftershock
from analysis.text import tr
from gui.forms import Choice
from gui.jobs import run_modal
from gui.theme import icon
from gui.widgets import Banner, button, column, dialog_buttons, holder, label, row
from projects import Project
from projects.drill import LAST_DAY, MOST_CREWS, Drill, Surprise
from projects.exposure import current_scenario, scenario_of

_NEW_AFTERSHOCK = 0  # the data of the choice that samples one; all the others have a name


class SurpriseRow:
    def __init__(self, project: Project, surprise: Surprise) -> None:
        self.day = QDoubleSpinBox(maximum=LAST_DAY, decimals=2, singleStep=0.5)
        self.day.setValue(surprise.day)
        self.aftershock = Choice()
        self.offer_aftershocks(project, surprise.aftershock)
        self.crews = QSpinBox(minimum=-MOST_CREWS, maximum=MOST_CREWS)
        self.crews.setValue(surprise.crews)
        depots = dict.fromkeys(depot.node for depot in project.depots)
        nodes = sorted(project.nodes, key=lambda node: node.id not in depots)
        self.node = Choice()
        _fill(self.node, [(node.label, node.id) for node in nodes], surprise.node or nodes[0].id)
        self.message = QLineEdit(surprise.message, placeholderText=tr("What the trainee is told"), cursorPosition=0)
        self.remove = QToolButton()
        self.remove.setIcon(icon("delete-outline"))
        self.remove.setToolTip(tr("Remove"))
        self.cells: tuple[QWidget, ...] = self.day, self.aftershock, self.crews, self.node, self.message, self.remove
        for cell, name in zip(self.cells, (*_headings(), tr("Remove")), strict=True):
            cell.setAccessibleName(name)

    def offer_aftershocks(self, project: Project, chosen: str) -> None:
        _fill(self.aftershock, [(tr("none"), ""), *((s.name, s.name) for s in project.scenarios)], chosen)
        self.aftershock.addItem(tr("Sample a small one"), _NEW_AFTERSHOCK)

    def surprise(self) -> Surprise:
        crews = self.crews.value()
        node = self.node.currentData() if crews else ""
        return Surprise(self.day.value(), self.aftershock.currentData(), node, crews, self.message.text().strip())


class DrillEditor(QDialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        if not (current := current_scenario(project)):
            raise InputError(tr("A drill needs a damage scenario. Sample an earthquake, or place damage sites, first."))
        super().__init__(parent)
        self.setWindowTitle(tr("Prepare drills"))
        self._project, self.drills, self._shown = project, list(project.drills), -1
        self._usual_scenario = current.name
        self._sampled: set[str] = set()
        self.rows: list[SurpriseRow] = []
        self.choice = QComboBox()
        self.choice.setAccessibleName(tr("Drill"))
        self.name, self.briefing, self.scenario = QLineEdit(), QPlainTextEdit(tabChangesFocus=True), Choice()
        self.hidden = QCheckBox(tr("Hide damage until a crew can reach it"))
        self.briefing.setPlaceholderText(tr("What has happened, and what the trainee must do"))
        self.table = QTableWidget(0, 6)
        self.table.setHorizontalHeaderLabels([*_headings(), ""])
        self.table.setTabKeyNavigation(False)  # it would go round the table for ever
        self.table.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.table.verticalHeader().hide()
        for place, width in enumerate((80, 170, 70, 140, 0, 32)):
            self.table.setColumnWidth(place, width)
        self.table.horizontalHeader().setSectionResizeMode(4, QHeaderView.ResizeMode.Stretch)
        self.problem = Banner()
        self.add_button = button(tr("Add a surprise"), self._add_surprise, "plus")
        self.new_button, self.delete_button = button(tr("New drill"), self._new), button(tr("Delete"), self._delete)
        form = QFormLayout()
        for text, field in ((tr("Name"), self.name), (tr("Damage"), self.scenario), (tr("Briefing"), self.briefing)):
            form.addRow(text, field)
        form.addRow("", self.hidden)
        advice = tr(
            "An aftershock adds all of a scenario's damage. Crews above 0 are reinforcements; below 0, withdrawn."
        )
        edits = row(self.add_button, None)
        self._body = holder(
            column(form, label(tr("Surprises"), bold=True), label(advice, faint=True), self.table, edits)
        )
        top = row(self.choice, self.new_button, self.delete_button, grow=self.choice)
        self.setLayout(column(top, self._body, self.problem, dialog_buttons(self), margin=10))
        for made in (self.add_button, self.new_button, self.delete_button):
            made.setAutoDefault(False)
        self.choice.activated.connect(self._turn_to)
        self.resize(860, 560)
        if self.drills:
            self._show(0)
        else:
            self._new()

    def prepared(self) -> Project:
        """The project with these drills, and those of the sampled aftershocks that they use."""
        used = {name for drill in self.drills for name in drill.scenario_names}
        scenarios = tuple(s for s in self._project.scenarios if s.name in used or s.name not in self._sampled)
        return replace(self._project, scenarios=scenarios, drills=tuple(self.drills))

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
        for name in drill.scenario_names:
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
        drill = self.drills[number] if number >= 0 else Drill("", self._usual_scenario)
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
        self.drills.append(Drill(name, self._usual_scenario))
        self._show(len(self.drills) - 1)

    def _delete(self) -> None:
        del self.drills[self._shown]
        self._show(min(self._shown, len(self.drills) - 1))

    def _add_row(self, surprise: Surprise) -> None:
        made, before = SurpriseRow(self._project, surprise), self.rows[-1].remove if self.rows else self.hidden
        self.rows.append(made)
        self.table.setRowCount(len(self.rows))
        for place, cell in enumerate(made.cells):
            self.table.setCellWidget(len(self.rows) - 1, place, cell)
        for first, second in pairwise((before, *made.cells)):
            self.setTabOrder(first, second)
        made.aftershock.activated.connect(partial(self._sample_aftershock, made))
        made.remove.clicked.connect(partial(self._remove_surprise, made))

    def _add_surprise(self) -> None:
        self._add_row(Surprise(min(max((made.day.value() for made in self.rows), default=0) + 1, LAST_DAY)))
        self.table.scrollToBottom()
        self.rows[-1].day.setFocus(Qt.FocusReason.TabFocusReason)

    def _remove_surprise(self, made: SurpriseRow, _checked: bool = False) -> None:
        self.add_button.setFocus()
        self.table.removeRow(self.rows.index(made))
        self.rows.remove(made)

    def _sample_aftershock(self, made: SurpriseRow, _index: int) -> None:
        if made.aftershock.currentData() != _NEW_AFTERSHOCK:
            return
        made.aftershock.setCurrentIndex(0)
        project, taken = self._project, {scenario.name for scenario in self._project.scenarios}
        number = next(n for n in count(1) if tr("Aftershock {number}", number=n) not in taken)
        scenario = run_modal(
            self,
            tr("Sampling an earthquake"),
            lambda _: scenario_of(project, sample_aftershock(project.network(), number)),
        )
        if scenario:
            self._project = replace(project, scenarios=(*project.scenarios, scenario))
            self._sampled.add(scenario.name)
            self.scenario.addItem(scenario.name, scenario.name)
            for each in self.rows:
                each.offer_aftershocks(self._project, scenario.name if each is made else each.surprise().aftershock)


def _headings() -> list[str]:
    return [tr("Day"), tr("Aftershock"), tr("Crews"), tr("Crews at"), tr("Message")]


def _fill(choice: QComboBox, options: list[tuple[str, str]], value: str) -> None:
    """A value that is no longer an option is still shown, so that nothing changes unseen."""
    choice.clear()
    for text, data in options:
        choice.addItem(text, data)
    if choice.findData(value) < 0:
        choice.addItem(tr("{name} (gone)", name=value), value)
    choice.setCurrentIndex(choice.findData(value))
