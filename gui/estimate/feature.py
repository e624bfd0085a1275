"""The commands that open the calculator and make a lattice. Neither needs a project."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from analysis.text import mark
from gui import dialogs
from gui.actions import Action

if TYPE_CHECKING:
    from gui.window import Window


def install(window: Window) -> None:
    window.add_action(
        Action(
            "new_lattice",
            mark("New &lattice…"),
            partial(_new_lattice, window),
            "file",
            10,
            "grid-large",
            hint=mark("Start from a regular network of squares, rectangles or triangles."),
            needs_project=False,
        )
    )
    calculator = window.add_action(
        Action(
            "calculator",
            mark("Instant &estimate…"),
            partial(_open_calculator, window),
            "study",
            80,
            "calculator-variant-outline",
            hint=mark("Estimate whether two places stay connected, with no network at all."),
            needs_project=False,
        )
    )
    window.start_page.add_button(calculator)


def _new_lattice(window: Window) -> None:
    from gui.estimate.new_lattice import LatticeDialog
    from projects.lattices import lattice_project

    dialog = LatticeDialog(window)
    if dialogs.execute(dialog):
        window.session.start(lattice_project(dialog.values))
    dialog.deleteLater()


def _open_calculator(window: Window) -> None:
    from gui.estimate.calculator import CalculatorDialog

    dialog = window.findChild(CalculatorDialog) or CalculatorDialog(window)  # kept, with its numbers
    dialog.show()
    dialog.raise_()
    dialog.activateWindow()
