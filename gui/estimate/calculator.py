"""The calculator: five numbers in, a probability and its error band out, as they are typed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import numpy as np
from pydantic import Field
from PySide6.QtCore import Slot
from PySide6.QtWidgets import QDialog

from analysis.estimate.accuracy import Ground, verdict
from analysis.estimate.calculator import Calculator
from analysis.estimate.formula import Form
from analysis.estimate.lattice import PAPER_SAFETY, Shape
from analysis.estimate.plots import calculator_plot
from analysis.estimate.settings import COLUMNS, DENSITY, FORM, SHAPE
from analysis.parameters import About
from analysis.result import show_number, show_share
from analysis.text import mark, tr
from gui.charts import view_for
from gui.estimate.live_form import LiveForm
from gui.widgets import Banner, column, holder, label, row

if TYPE_CHECKING:
    from gui.window import Window


@dataclass(frozen=True)
class Question:
    density: Annotated[float, Field(ge=0.001, le=1000), DENSITY] = 1.0
    columns: Annotated[float, Field(ge=1, le=1000), COLUMNS] = 3.0
    shape: Annotated[Shape, SHAPE] = "square"
    safety_per_km: Annotated[
        float,
        Field(gt=0, lt=1),
        About(mark("Safety per km"), mark("The probability that a km of road stays passable.")),
    ] = PAPER_SAFETY
    distance: Annotated[
        float,
        Field(ge=0, le=100_000),
        About(mark("Distance"), mark("Between the two places, in a straight line."), mark("km")),
    ] = 20.0
    ground: Annotated[
        Ground,
        About(
            mark("Roads"),
            mark("On real roads the places are junctions, and the error band is wider."),
            choices={"lattices": mark("A regular lattice"), "roads": mark("Real roads")},
        ),
    ] = "lattices"
    form: Annotated[Form, FORM] = "percolation"


class CalculatorDialog(QDialog):
    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Instant estimate"))
        self.form = LiveForm(Question())
        self.answer, self.band, self.working = label(bold=True), label(), label(faint=True)
        self.warning, self.accuracy = Banner(), label(faint=True)
        font = self.answer.font()
        font.setPointSizeF(font.pointSizeF() * 1.5)
        self.answer.setFont(font)
        self.view = view_for(calculator_plot(self._calculator(), self.form.values.distance), window)
        left = holder(column(self.form, self.working, None, self.accuracy))
        left.setFixedWidth(350)
        right = holder(column(self.answer, self.band, self.warning, self.view, grow=self.view))
        layout = row(left, right, margin=10, grow=right)
        layout.setSpacing(14)
        self.setLayout(layout)
        self.resize(900, 450)
        self.form.changed.connect(self._calculate)
        self._calculate()

    def _calculator(self) -> Calculator:
        asked = self.form.values
        return Calculator(asked.density, asked.columns, asked.shape, asked.safety_per_km, asked.form, asked.ground)

    @Slot()
    def _calculate(self) -> None:
        for widget in (self.view, self.working):
            widget.setEnabled(self.form.valid)
        if not self.form.valid:
            self.answer.setText("–")
            self.band.setText(tr("Complete the numbers on the left."))
            return
        calculator, km = self._calculator(), self.form.values.distance
        chance, low, high = (show_share(float(values[0])) for values in calculator.probability(np.array([km])))
        self.answer.setText(tr("{chance} chance of staying connected", chance=chance))
        self.band.setText(tr("Error band: {low} to {high}, which held 95% of tested pairs.", low=low, high=high))
        along, across = calculator.cell_km
        self.working.setText(
            tr(
                "Cells are {along} km long and {across} km wide. Alpha is {alpha} and beta {beta} km. Every km of road"
                " is taken to be alike, and to fail independently.",
                along=show_number(along),
                across=show_number(across),
                alpha=show_number(calculator.line.alpha),
                beta=show_number(calculator.line.beta),
            )
        )
        self.warning.say(" ".join(calculator.warnings(km)))
        self.accuracy.setText(verdict(calculator.form))
        self.view.show_chart(calculator_plot(calculator, km))
