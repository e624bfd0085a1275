from PySide6.QtTest import QTest

import projects
from analysis.estimate.calculator import Calculator
from analysis.result import show_share
from gui.estimate.calculator import CalculatorDialog
from tests.gui.driving import run_study, show, type_into


def retype(field, text):
    """Without pressing Return."""
    field.selectAll()
    QTest.keyClicks(field, text)


def test_a_new_lattice_opens_as_a_project(start_window, answers):
    def fill(dialog):
        type_into(dialog.form.editors["length"], "0")
        assert not dialog.create_button.isEnabled()
        retype(dialog.form.editors["length"], "5")
        retype(dialog.form.editors["columns"], "2")
        assert "18 nodes and 27 links" in dialog.extent.text()
        return dialog.create_button.isEnabled()

    answers.fillers.append(fill)
    start_window.commands["new_lattice"].trigger()
    project = start_window.document.project
    assert (len(project.nodes), len(project.links)) == (18, 27)


def test_the_calculator_answers_as_one_types_with_no_project(start_window):
    start_window.commands["calculator"].trigger()
    dialog = start_window.findChild(CalculatorDialog)
    retype(dialog.form.editors["distance"], "50")
    assert show_share(Calculator(1, 3, "square").line.at(50.0)) in dialog.answer.text()
    assert not dialog.warning.text()
    retype(dialog.form.editors["density"], "20")
    assert "fitted on densities" in dialog.warning.text()
    retype(dialog.form.editors["safety_per_km"], "84")
    assert "%" not in dialog.answer.text()


def test_the_tab_colours_the_map_and_draws_every_chart(qtbot, window):
    show(window, projects.load("izu"))
    tab = run_study(qtbot, window, "estimate", trials=500)
    assert [layer.name for layer in window.canvas.colouring.layers] == ["nodes.reached"]
    assert [len(tab.pages.turn_to(page).views) for page in ("Distance", "Scatter", "Alpha")] == [1, 1, 2]
    tab.set_setting("roads", "lattice")
    assert tab.form.editors["origin"].isHidden()
