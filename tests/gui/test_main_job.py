"""From a drawing to a result."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt

from analysis import InputError
from gui import jobs
from gui.jobs import Job
from projects import edits, load
from tests.builders import project_of
from tests.gui.driving import click, drag, panel, press, run_study, show, type_into


def test_draw_save_reopen_run_and_read_the_figure(qtbot, start_window, answers, tmp_path):
    window, canvas = start_window, start_window.canvas
    window.commands["new"].trigger()
    qtbot.wait(1)
    corners = [(200, 100), (400, 100), (300, 250)]
    for corner in corners:
        click(canvas, corner)
    for number, corner in enumerate(corners):
        drag(canvas, corner, corners[number - 1])
    press(canvas, Qt.Key.Key_V)
    drag(canvas, (100, 40), (500, 300))
    type_into(panel(window, "properties").link_form.editors["safety"], "0.9")
    answers.paths = [tmp_path / "triangle.qroad"] * 2
    window.commands["save"].trigger()
    window.commands["new"].trigger()
    assert not window.document.project.nodes
    window.commands["open"].trigger()
    tab = run_study(qtbot, window, "connectivity")
    # All three roads, or any two: 0.729 + 3 x 0.081. Then 0.027 for two regions and 0.001 for three.
    assert "97.2%" in tab.pages.summary.toPlainText() and "1.029 regions" in tab.pages.summary.toPlainText()


@pytest.fixture
def tab(qtbot, window):
    show(window, load("ten-node"))
    return run_study(qtbot, window, "connectivity")


def test_an_edit_marks_the_result_stale_and_undo_clears_that(window, tab):
    tab.auto_refresh.setChecked(False)
    window.document.edit("", edits.change_links(window.document.project, {"1": {"safety": 0.9}}))
    assert tab.stale and "changed" in tab.banner.text() and window.canvas.colouring.stale
    assert window.studies.results() == {}
    window.document.undo_stack.undo()
    assert not tab.stale and not tab.banner.isVisible()


@pytest.mark.parametrize(("study", "stale"), [("connectivity", False), ("traffic", True), ("restore", True)])
def test_new_trips_outdate_only_the_studies_that_read_them(qtbot, window, study, stale):
    show(window, load("izu"))
    tab = run_study(qtbot, window, study)
    tab.auto_refresh.setChecked(False)
    window.document.edit("", replace(window.document.project, demand={}))
    assert tab.stale == stale


def test_a_small_network_refreshes_by_itself(qtbot, window, tab):
    run_study(qtbot, window, "connectivity")  # warm, and so known to be quick
    window.document.edit(
        "", edits.change_links(window.document.project, {str(n): {"safety": 1.0} for n in range(1, 16)})
    )
    qtbot.waitUntil(lambda: not tab.stale)
    assert tab.result.summary["regions"] == 1


def test_dragging_the_threshold_colours_the_clusters(qtbot, window, tab):
    view = tab.pages.turn_to("Clusters").views[0]
    qtbot.wait(20)

    def at(height):
        return view.widget.mapFromScene(view.widget.getViewBox().mapViewToScene(QPointF(4.5, height)))

    def clusters():
        return window.canvas.colouring.placed("node", window.document.project).values.max()

    assert clusters() == 6
    for height in (0.2, 0.3):  # pyqtgraph drags what the pointer last hovered over
        qtbot.mouseMove(view.widget.viewport(), at(height))
        qtbot.wait(30)
    drag(view.widget.viewport(), at(0.3), at(0.385))
    assert clusters() == 3 and not tab.stale
    assert tab.settings["threshold"] == pytest.approx(0.385, abs=0.02)


def test_plots_and_tables_share_the_selection_with_the_map(qtbot, window, tab):
    document = window.document
    ranking = tab.pages.turn_to("Weak links").views[0]
    qtbot.wait(1)
    click(ranking.list.viewport(), ranking.list.visualItemRect(ranking.list.item(3)).center())
    assert document.selection.links == {"14"}
    tables = tab.pages.turn_to("Tables")
    assert [tables.table["id"][record] for record in tables.sheet.selected_records()] == ["14"]
    tables.choose("pairs")
    document.select(["2", "5"])
    (record,) = tables.sheet.selected_records()
    assert (tables.table["a"][record], tables.table["b"][record]) == ("2", "5")
    heat = tab.pages.turn_to("Pairs").views[0]
    qtbot.wait(20)
    click(heat.widget.viewport(), heat.widget.mapFromScene(heat.widget.getViewBox().mapViewToScene(QPointF(6, 2))))
    assert document.selection.nodes == {"3", "7"}


def test_the_stepper_shows_one_earthquake_after_another(window, tab):
    tab.pages.turn_to("One earthquake")
    seen = set()
    for _ in range(4):
        closed = window.canvas.colouring.closed
        assert f"Closed links: {len(closed)} of 15" in tab.stepper.headline.text()
        seen.add(tuple(closed))
        tab.stepper.next.click()
    assert len(seen) == 4


def test_results_stay_with_their_links_after_sorting_and_deleting_a_row(window, tab):
    tab.auto_refresh.setChecked(False)
    cut = dict(zip(tab.result.tables["links"]["id"], tab.result.tables["links"]["cut"], strict=True))
    links = panel(window, "links")
    links.table.sortByColumn(links.model.headings.index("Length (km)"), Qt.SortOrder.DescendingOrder)
    links.table.selectRow(0)
    press(links.table, Qt.Key.Key_Delete)
    project = window.document.project
    assert "13" not in project.links and len(project.links) == 14
    assert list(window.canvas.colouring.placed("link", project).values) == [cut[link.id] for link in project.links]


def start_a_long_run(qtbot, window):
    show(window, load("ten-node"))
    tab = window.studies.show("connectivity")
    tab.set_setting("method", "sample")
    tab.set_setting("trials", 10**10)
    tab.run_button.click()
    qtbot.waitUntil(lambda: tab.result is not None)
    assert tab.running and "Convergence" in tab.pages.chart_pages
    return tab


def test_cancel_drops_the_preview_and_stop_keeps_it(qtbot, window):
    tab = start_a_long_run(qtbot, window)
    tab.cancel_button.click()
    assert not tab.running and tab.result is None
    tab = start_a_long_run(qtbot, window)
    tab.stop_button.click()
    qtbot.waitUntil(lambda: not tab.running)
    assert 0 < tab.result.summary["trials"] < 10**10


def test_the_stop_command_keeps_what_was_found(qtbot, window):
    tab = start_a_long_run(qtbot, window)
    window.commands["stop"].trigger()
    qtbot.waitUntil(lambda: not tab.running)
    assert 0 < tab.result.summary["trials"] < 10**10


def test_closing_in_mid_run_is_clean(qtbot, window, answers):
    tab = start_a_long_run(qtbot, window)
    answers.buttons = ["Discard changes"]
    assert window.close() and not tab.running and jobs.end_all(30)


def test_a_study_says_what_is_missing(qtbot, window):
    assert "no nodes yet" in run_study(qtbot, window, "connectivity").banner.text()


def test_a_job_runs_off_the_gui_thread_and_reports_on_it(qtbot, window):
    with qtbot.waitSignal(Job(lambda progress: threading.current_thread(), window).succeeded) as done:
        pass
    assert done.args[0] is not threading.current_thread()

    def refuse(progress):
        raise InputError("no")

    with qtbot.waitSignal(Job(refuse, window).failed) as failed:
        pass
    assert failed.args == ["no"]


def test_users_text_stays_text(qtbot, window):
    show(window, project_of([("<b>x</b>", "&amp;")]))
    assert "<b>x</b> – &amp;" in run_study(qtbot, window, "connectivity").pages.summary.toPlainText()


@pytest.mark.parametrize("name", ["SiouxFalls/SiouxFalls", "Chicago-Sketch/ChicagoSketch"])
def test_published_networks_open_and_run(qtbot, window, data, name):
    assert window.session.open(str(data / "tntp" / f"{name}_net.tntp")) and window.document.path is None
    tab = run_study(qtbot, window, "connectivity", trials=2000)
    for title in tab.pages.chart_pages:
        assert tab.pages.turn_to(title).grab().width() > 100
    assert tab.result.summary["regions"] > 1


def test_the_map_chooser_says_when_the_map_shows_one_earthquake(qtbot, window):
    show(window, load("ten-node"))
    tab = run_study(qtbot, window, "connectivity")

    def shown():
        return tab.layer_choice.currentText(), window.canvas.colouring.layers[0].measure.name

    tab.pages.turn_to("Clusters")
    tab.pages.turn_to("One earthquake")
    assert shown() == ("", "region") and tab.layer_choice.placeholderText() == "One earthquake"
    tab.show_layer("links.cut")
    assert shown() == ("Cut probability", "cut")
    tab.stepper.next.click()
    assert shown() == ("", "region")
    tab.pages.turn_to("Summary")
    assert shown() == ("Cut probability", "cut")


@pytest.mark.parametrize("study", ["connectivity", "strengthen"])
def test_a_lone_node_is_told_that_it_needs_links(qtbot, window, study):
    click(window.canvas, (200, 100))
    assert "no links yet" in run_study(qtbot, window, study).result.warnings[-1]
