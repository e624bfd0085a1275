from dataclasses import replace

from openpyxl import load_workbook

from gui.exporting.report_dialog import ReportDialog
from projects import edits, load
from tests.builders import project_of
from tests.gui.driving import run_study, show


def test_a_study_is_exported_page_by_page_and_whole(window, answers, qtbot, tmp_path):
    show(window, load("ten-node"))
    assert not window.commands["export.page"].isEnabled()
    tab = run_study(qtbot, window, "connectivity", method="sample", trials=640)

    def export(command, name):
        answers.paths.append(tmp_path / name)
        window.commands[f"export.{command}"].trigger()
        return tmp_path / name

    tab.pages.turn_to("Clusters")
    assert "stay together" in export("page", "tree.svg").read_text("utf-8")
    tab.pages.turn_to("Tables")
    assert export("page", "links.csv").read_text("utf-8-sig").startswith("id,")
    assert "pairs" in load_workbook(export("workbook", "all.xlsx")).sheetnames
    assert (export("folder", "all") / "summary.csv").exists()
    tab.show_layer("links.cut")
    assert tab.layers[0].title in export("map", "map.svg").read_text("utf-8")
    assert "result_connectivity_cut" in export("geojson", "roads.geojson").read_text("utf-8")
    answers.buttons.append("SVG")
    assert (export("figures", "figures") / "connectivity-pairs.svg").exists()


def test_a_report_takes_the_windows_results(window, answers, qtbot, tmp_path):
    def fill(dialog):
        assert dialog.names == ["connectivity"]
        dialog.html.click()
        return True

    show(window, load("ten-node"))
    tab = run_study(qtbot, window, "connectivity", method="sample", trials=640)
    answers.fillers.append(fill)
    answers.paths.append(tmp_path / "report.html")
    answers.buttons.append("Close")
    window.commands["report"].trigger()
    assert tab.result.findings[0] in (tmp_path / "report.html").read_text("utf-8")


def test_a_failure_is_shown_and_a_full_folder_is_asked_about(window, answers, tmp_path):
    show(window, load("ten-node"))
    answers.paths += [tmp_path / "missing" / "roads.gpkg", tmp_path]
    window.commands["export.gpkg"].trigger()
    assert "could not be written" in answers.messages[0]
    (tmp_path / "links.csv").write_text("mine")
    answers.buttons.append("Cancel")
    window.commands["export.tables"].trigger()
    assert (tmp_path / "links.csv").read_text() == "mine"


def test_a_result_out_of_date_is_run_again_for_a_report_and_named_in_an_export(window, answers, qtbot, tmp_path):
    def fill(dialog):
        assert dialog.names == ["connectivity"]
        dialog.title.selectAll()
        qtbot.keyClicks(dialog.title, "For the council")
        dialog.html.click()
        return True

    show(window, load("ten-node"))
    run_study(qtbot, window, "connectivity", method="sample", trials=640)
    window.studies.show("traffic")
    window.document.edit("safety", edits.change_links(window.document.project, {"1": {"safety": 0.9}}))
    answers.paths += [tmp_path / "roads.graphml", tmp_path / "report.html"]
    window.commands["export.graphml"].trigger()
    assert "Cut off was left out" in answers.messages[0]
    answers.fillers.append(fill)
    answers.buttons.append("Close")
    window.commands["report"].trigger()
    assert window.document.project.name == "For the council"
    assert "<title>For the council" in (tmp_path / "report.html").read_text("utf-8")


def test_a_report_does_not_start_a_study_of_hours_unasked(window):
    grid = project_of([(n, n + 1) for n in range(400)])
    busy = replace(grid, demand={node.id: {"0": 1.0} for node in grid.nodes})
    assert "bounds" in ReportDialog(grid, (), (), window).names
    assert "bounds" not in ReportDialog(busy, (), (), window).names
