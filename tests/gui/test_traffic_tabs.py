from dataclasses import replace

import projects
from tests.builders import project_of
from tests.gui.driving import click, run_study, show, type_into


def test_a_click_closes_a_link_and_shows_the_change(qtbot, window):
    show(window, projects.load("nine-towns"))
    tab = run_study(qtbot, window, "traffic")
    (layer,) = window.canvas.colouring.layers
    assert (layer.name, layer.width_measure.name) == ("links.load", "flow")
    tab.close_button.click()
    click(window.canvas, (window.canvas.node_pixel("Crossways") + window.canvas.node_pixel("Bridgetown")) / 2)
    qtbot.waitUntil(lambda: not tab.running)
    assert tab.result.settings["closed"] == ["6"] and window.canvas.colouring.layers[0].name == "links.change"
    tab.open_button.click()
    qtbot.waitUntil(lambda: not tab.running)
    assert not tab.result.settings["closed"] and window.canvas.colouring.layers[0].name == "links.load"
    window.studies.show("bounds")
    assert not tab.close_button.isChecked()


def test_selecting_two_nodes_shows_their_curves_without_a_new_run(qtbot, window):
    show(window, projects.load("nine-towns"))
    tab = run_study(qtbot, window, "bounds", tolerance=0.02)
    result, page = tab.result, tab.pages.turn_to("Limits")
    assert window.canvas.colouring.layers[0].kind == "pair"
    window.document.select(["Harbour"])
    assert len(window.canvas.colouring.layers[0].ids) == 2 * 8
    window.document.select(["Harbour", "Lakeside"])
    assert all("Harbour" in chart.title for chart in page.charts) and tab.subject.count() == 3
    window.document.select()
    assert all("All trips" in chart.title for chart in page.charts) and tab.result is result


def test_the_dialog_makes_a_table_in_one_undo_step(qtbot, window, answers):
    show(window, replace(projects.load("nine-towns"), demand={}))

    def fill(dialog):
        dialog.show()
        type_into(dialog.form.editors["cars_per_person"], "0.6")
        qtbot.waitUntil(dialog.use_button.isEnabled)
        dialog.use_button.click()
        return True

    answers.fillers = [fill]
    window.panel_actions["demand"][0].trigger()
    assert round(sum(window.document.project.demand["Harbour"].values())) == 5200 * 0.6 * 5 / 12
    window.document.undo_stack.undo()
    assert not window.document.project.demand


def test_the_dialog_says_what_is_missing(qtbot, window, answers):
    show(window, project_of([("A", "B")]))

    def fill(dialog):
        qtbot.waitUntil(lambda: "population" in dialog.banner.text())
        return dialog.use_button.isEnabled()

    answers.fillers = [fill]
    window.commands["make_demand"].trigger()
    assert not answers.fillers and not window.document.project.demand
