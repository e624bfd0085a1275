from dataclasses import replace

import pytest
from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QGuiApplication

from analysis.safety import SafetyRule
from projects import Depot, Node, edits, load
from tests.builders import project_of
from tests.gui.driving import CTRL, click, panel, press, show, type_into

Key = Qt.Key


@pytest.fixture
def document(window):
    nodes = [Node("A", "=1+1", 0.0, 0.0), Node("B", "Ito", 5.0, 0.0), Node("C", "", 5.0, 5.0)]
    links = [("A", "B", {"safety": 0.5}), ("B", "C", {"length_km": 2.0})]
    show(window, project_of(links, nodes, demand={"A": {"B": 10.0}}, depots=(Depot("A", 2),)))
    return window.document


def paste(sheet, row, column, text):
    sheet.selectionModel().select(sheet.model().index(row, column), QItemSelectionModel.SelectionFlag.ClearAndSelect)
    QGuiApplication.clipboard().setText(text)
    press(sheet, Key.Key_V, CTRL)


def test_the_panel_says_which_rule_gave_the_safety(window, document):
    properties = panel(window, "properties")
    document.select(links=["2"])
    assert properties.safety_note.text() == "Safety is 94.1%, from the project's rule (0.97 per km)."
    type_into(properties.link_form.editors["safety"], "80%")
    assert properties.safety_note.text() == "Safety is 80.0%, from the link's own value."
    properties.link_form.editors["hardened"].click()
    assert properties.safety_note.text() == "Safety is 100%, from hardening."


def test_many_objects_are_edited_in_one_undo_step(window, document):
    field = panel(window, "properties").link_form.editors["safety"]
    before = document.project
    document.select(links=["1", "2"])
    assert field.placeholderText() == "various"
    type_into(field, "0,7")
    assert [link.safety for link in document.project.links] == [0.7, 0.7]
    press(field, Key.Key_Z, CTRL)
    assert document.project is before and field.text() == ""


def test_a_bad_value_is_explained_and_changes_nothing(window, document):
    form = panel(window, "properties").link_form
    document.select(links=["1"])
    for name, text, said in (("safety", "1.2", "at most 1"), ("id", "2", "already a link"), ("end", "Z", "no node")):
        type_into(form.editors[name], text)
        assert said in form.error.text() and form.error.isVisible() and not document.modified


def test_typing_is_kept_when_the_user_clicks_elsewhere(qtbot, window, document):
    field = panel(window, "properties").node_form.editors["population"]
    document.select(["A"])
    field.setFocus()
    field.selectAll()
    qtbot.keyClicks(field, "1,200")
    click(window.canvas, window.canvas.node_pixel("B"))
    assert [node.population for node in document.project.nodes] == [1200, 0, 0]


def test_undo_while_the_panel_shows_the_undone_object(window, document):
    properties = panel(window, "properties")
    window.use_tool("nodes")
    click(window.canvas, (30, 30))
    assert properties.node_form.editors["id"].text() == "4"
    press(window.canvas, Key.Key_Z, CTRL)
    assert not properties.node_form.isVisible() and not document.selection
    press(window.canvas, Key.Key_Y, CTRL)
    assert properties.node_form.isVisible() and document.selection.nodes == {"4"}


def test_renaming_and_deleting_carry_demand_and_depots_and_undo_brings_them_back(window, document):
    before = document.project
    document.select(["A"])
    type_into(panel(window, "properties").node_form.editors["id"], "X")
    assert document.project.demand == {"X": {"B": 10}} and document.selection.nodes == {"X"}
    window.commands["delete"].trigger()
    assert not document.project.demand and not document.project.depots
    document.undo_stack.setIndex(0)
    assert document.project == before


def test_blocks_go_to_and_from_a_spreadsheet(window, document):
    nodes = panel(window, "nodes")
    nodes.table.selectAll()
    press(nodes.table, Key.Key_C, CTRL)
    copied = QGuiApplication.clipboard().text()
    assert copied.startswith("A\t'=1+1\t0\t0\tyes")
    paste(nodes.table, 0, 0, copied)
    assert not document.modified
    paste(nodes.table, 2, 0, 'C\t"Two\tparts"\t1,500\r\nD\t下田\t２０\r\n')
    assert [(n.name, n.population) for n in document.project.nodes][2:] == [("Two\tparts", 1500), ("下田", 20)]
    assert document.undo_stack.count() == 1 and document.project.nodes["D"].x is not None


def test_a_bad_block_names_its_cell_and_changes_nothing(window, document):
    nodes = panel(window, "nodes")
    paste(nodes.table, 0, 2, "5\nmany\n")
    assert "Row 2, column Population, cannot be “many”" in nodes.error.text() and not document.modified


def test_links_pasted_into_an_empty_project_bring_their_nodes(window):
    paste(panel(window, "links").table, 0, 0, "\tA\tB\t\t3\n\tB\tC\t\t4\n")
    assert list(window.document.project.network().length_km) == [3, 4] and len(window.document.project.nodes) == 3


def test_pasted_and_typed_ends_may_be_names(window, document):
    links = panel(window, "links")
    paste(links.table, 1, 1, "ito\tA\nC\tIto\n")
    assert [(link.start, link.end) for link in document.project.links][1:] == [("B", "A"), ("C", "B")]
    document.edit("", edits.change_nodes(document.project, {"C": {"name": "Ito"}}))
    paste(links.table, 0, 1, "Ito")
    assert "Several nodes are called Ito" in links.error.text() and len(document.project.nodes) == 3


def test_edits_in_a_sorted_and_filtered_table_reach_the_right_row(window):
    show(window, load("izu"))
    nodes = panel(window, "nodes")
    nodes.table.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    nodes.table.filter.setText("SHIMO")
    assert [nodes.model.index(row, 1).data() for row in range(nodes.model.rowCount())] == ["Shimogamo", "Shimoda"]
    nodes.model.setData(nodes.model.index(1, 2), "77")
    assert [node.name for node in window.document.project.nodes if node.population == 77] == ["Shimoda"]


def test_the_od_matrix_has_totals_and_can_be_made_symmetric(window, document):
    demand = panel(window, "demand")
    paste(demand.table, 0, 0, "-\t10\t20\n30\t-\t\n\t\t-\n")
    assert document.project.demand == {"A": {"B": 10, "C": 20}, "B": {"A": 30}}
    assert [demand.model.index(*cell).data() for cell in ((0, 0), (1, 0), (0, 1))] == ["60", "30", "30"]
    demand.symmetric.click()
    assert document.project.demand == {"A": {"B": 20, "C": 20}, "B": {"A": 20}, "C": {"A": 20}}


def test_a_depots_crews_change_over_time(window, document):
    depots = panel(window, "depots")
    document.select(["A"])
    depots.add.click()
    paste(depots.table, 1, 1, "5\t3.5\n")
    paste(depots.table, 1, 0, "A\t5\t3.5\nIto\t1\n")
    assert document.project.depots == (Depot("A", 2), Depot("A", 5, 3.5), Depot("B", 1))


def test_the_safety_panel_sets_the_projects_rule(window, document):
    safety = panel(window, "safety")
    safety.presets[1].click()
    assert document.project.safety_rule == SafetyRule("per_km", 0.84)
    safety.form.editors["kind"].activated.emit(1)
    type_into(safety.form.editors["uniform"], "0.6")
    assert document.project.safety_rule == SafetyRule("uniform", 0.6)


def test_a_problem_jumps_to_its_place(qtbot, window, document):
    project, far = edits.add_node(document.project, (900, 900))
    document.edit("", replace(project, demand={}))
    problems = panel(window, "problems")
    qtbot.waitUntil(lambda: problems.problems is not None)
    click(problems.list.viewport(), problems.list.visualItemRect(problems.list.item(0)).center())
    assert document.selection.nodes == {far} and window.canvas.rect().contains(window.canvas.node_pixel(far).toPoint())
