"""The dialog for the damage table, the ranges of work and the bridge curves."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QWidget,
)

from analysis import InputError
from analysis.hazard.model import BRIDGE_DAYS, BRIDGE_STATES, KINDS, BridgeClass, DamageModel, DamageRow, Work
from analysis.parameters import About, Parameter
from analysis.text import tr
from gui.forms import Choice, typed
from gui.widgets import Banner, button, column, holder, label, row
from projects.roads import JMA_CLASSES


def _number(words: dict[str, float] | None = None, **limits: float) -> Parameter:
    return Parameter("", About("", "", words=words or {}), "number", 0.0, False, (), limits)


_INTENSITY, _SHARE = _number(JMA_CLASSES, ge=0, le=7.5), _number(ge=0, le=1)
_DAYS, _POSITIVE, _TERM = _number(ge=0, le=1e6), _number(gt=0, le=1e6), _number(ge=-1e3, le=1e3)


class Numbers(QTableWidget):
    """A small table of numbers. Columns beyond those in `kinds` are only shown."""

    def __init__(
        self, title: str, headings: Sequence[str], kinds: Sequence[Parameter], fixed_height: bool = True
    ) -> None:
        super().__init__(0, len(headings))
        self._title, self._headings, self._kinds, self._fixed_height = title, headings, kinds, fixed_height
        self.setAccessibleName(title)
        self.setHorizontalHeaderLabels(list(headings))
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)

    def fill(self, rows: Sequence[Sequence[float]], names: Sequence[str] = ()) -> None:
        self.blockSignals(True)
        self.setRowCount(len(rows))
        self.setVerticalHeaderLabels(list(names))
        self.verticalHeader().setVisible(bool(names))
        for number, values in enumerate(rows):
            for place, value in enumerate(values):
                self.put(number, place, f"{value:.12g}")
        self.blockSignals(False)
        if self._fixed_height:
            lines = len(rows) * self.verticalHeader().defaultSectionSize()
            self.setFixedHeight(self.horizontalHeader().sizeHint().height() + lines + 2 * self.frameWidth() + 1)

    def put(self, number: int, place: int, text: str) -> None:
        item = QTableWidgetItem(text)
        item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if place >= len(self._kinds):
            item.setFlags(Qt.ItemFlag.NoItemFlags)
        self.setItem(number, place, item)

    def values(self) -> list[Any]:
        return [
            tuple(self._value(number, place) for place in range(len(self._kinds))) for number in range(self.rowCount())
        ]

    def _value(self, number: int, place: int) -> float:
        item, kind = self.item(number, place), self._kinds[place]
        text = item.text().strip() if item else ""
        try:
            return float(typed(kind, text or "0"))
        except InputError as why:
            where = {"table": self._title, "row": number + 1, "column": self._headings[place].replace("\n", " ")}
            raise InputError(
                tr("{table}, row {row}, “{column}” is “{value}”, but {why}.", **where, value=text, why=why)
            ) from None


class ModelDialog(QDialog):
    """`model` is the last one that made sense. While the fields hold none, a banner says why and OK is off."""

    def __init__(self, model: DamageModel, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Damage table and work"))
        self.model = model
        kinds, states = [tr(kind) for kind in KINDS], [tr(state) for state in BRIDGE_STATES]
        headings = [tr("From\nintensity"), *(kind.replace(", ", ",\n") for kind in kinds), tr("No\ndamage")]
        self.chances = Numbers(tr("Damage"), headings, [_INTENSITY, *[_SHARE] * 4], fixed_height=False)
        headings = [tr("Clear, least"), tr("Clear, most"), tr("Repair, least"), tr("Repair, most")]
        self.work = Numbers(tr("Work"), headings, [_DAYS] * 4)
        self.days = Numbers(tr("Bridge work"), states, [_POSITIVE] * 4)
        self.medians = Numbers(tr("Bridge curves"), states, [_POSITIVE] * 4, fixed_height=False)
        self.spread = Numbers(tr("Spread"), [tr("Standard deviation of ln Sa")], [_POSITIVE])
        self.terms = Numbers(tr("Velocity"), ["a", "b", "c"], [_TERM] * 3)
        self.unknown = Choice()
        self.unknown.setAccessibleName(tr("Class of a bridge that has none"))
        self.error = Banner()
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel | standard.RestoreDefaults)
        self.ok = buttons.button(standard.Ok)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        buttons.button(standard.RestoreDefaults).clicked.connect(self.restore_defaults)
        pages = self._pages()
        self.setLayout(column(pages, self.error, buttons, margin=10, grow=pages))
        self.resize(640, 520)
        self._show(model)
        for table in (self.chances, self.work, self.days, self.medians, self.spread, self.terms):
            table.itemChanged.connect(self._read)
        self.unknown.activated.connect(self._read)

    def _pages(self) -> QTabWidget:
        roads = column(
            label(tr("Probability of each kind of damage on 1 km of road, by JMA intensity"), bold=True),
            label(
                tr("The first figures come from the mountain roads of Izu in 1978. Put in your own if you can."),
                faint=True,
            ),
            self.chances,
            row(button(tr("Add a row"), self.add_row), button(tr("Remove the row"), self.remove_row), None),
            label(tr("Crew-days for one site, drawn evenly from these ranges"), bold=True),
            label(tr("Clearing opens one lane of a closed road. Repair then restores it."), faint=True),
            self.work,
            margin=8,
        )
        presets = [button(tr("As in {source}", source=name), partial(self.use_days, name)) for name in BRIDGE_DAYS]
        bridges = column(
            label(tr("Crew-days for each damage state"), bold=True),
            label(
                tr("Slight and moderate damage leave one lane. Extensive and complete damage close the road."),
                faint=True,
            ),
            self.days,
            row(*presets, None),
            label(tr("Median Sa(1.0 s) in g at which each Hazus class reaches each state"), bold=True),
            self.medians,
            row(self.spread, None, label(tr("Class of a bridge that has none"), wrap=False), self.unknown),
            margin=8,
        )
        velocity = column(
            label(tr("Intensity = a + b log₁₀ v + c (log₁₀ v)², from a ShakeMap's peak velocity v in cm/s"), bold=True),
            label(
                tr("The first figures are Fujimoto and Midorikawa's (2005), and hold from intensity 4 up."), faint=True
            ),
            self.terms,
            None,
            margin=8,
        )
        pages = QTabWidget()
        for title, page in ((tr("Roads"), roads), (tr("Bridges"), bridges), (tr("Velocity"), velocity)):
            pages.addTab(holder(page), title)
        return pages

    def add_row(self) -> None:
        last = self.model.rows[-1]
        if self.ok.isEnabled() and last.from_intensity < 7.5:
            added = replace(last, from_intensity=min(last.from_intensity + 0.5, 7.5))
            self._show(replace(self.model, rows=(*self.model.rows, added)))

    def remove_row(self) -> None:
        """The current row, or else the last. The first, which starts at 0, stays."""
        number = self.chances.currentRow() if self.chances.currentRow() >= 0 else self.chances.rowCount() - 1
        if number:
            self.chances.removeRow(number)
            self._read()

    def use_days(self, source: str) -> None:
        self.days.fill([BRIDGE_DAYS[source]])
        self._read()

    @Slot()
    def restore_defaults(self) -> None:
        self._show(DamageModel())

    def accept(self) -> None:
        self.ok.setFocus()  # which commits a cell that is still being typed in
        if self.ok.isEnabled():
            super().accept()

    def _show(self, model: DamageModel) -> None:
        self.model, names = model, [known.name for known in model.bridge_classes]
        self.chances.fill([(entry.from_intensity, *entry.chances) for entry in model.rows])
        self.work.fill([(*work.clear_days, *work.repair_days) for work in model.work], [tr(kind) for kind in KINDS])
        self.days.fill([model.bridge_days])
        self.medians.fill([known.medians for known in model.bridge_classes], names)
        self.spread.fill([(model.bridge_spread,)])
        self.terms.fill([model.velocity_terms])
        self.unknown.clear()
        self.unknown.addItems(names)
        self.unknown.setCurrentText(model.unknown_bridge)
        self._read()

    @Slot()
    def _read(self) -> None:
        names = [known.name for known in self.model.bridge_classes]
        try:
            rows = [DamageRow(values[0], values[1:]) for values in self.chances.values()]
            work: Any = tuple(Work(values[:2], values[2:]) for values in self.work.values())
            self.model = DamageModel(
                tuple(sorted(rows, key=lambda entry: entry.from_intensity)),
                work,
                self.terms.values()[0],
                tuple(map(BridgeClass, names, self.medians.values())),
                self.spread.values()[0][0],
                self.days.values()[0],
                self.unknown.currentText(),
            )
        except InputError as error:
            self.error.say(str(error))
        else:
            self.error.say("")
            self.chances.blockSignals(True)
            for number, entry in enumerate(rows):
                self.chances.put(number, len(KINDS) + 1, f"{entry.undamaged:.12g}")
            self.chances.blockSignals(False)
        self.ok.setEnabled(not self.error.text())
