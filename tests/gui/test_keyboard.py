"""The whole job can be done with no pointer."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from gui.actions import Action
from gui.focus import Ring
from projects import load
from tests.gui.driving import CTRL, PLAIN, SHIFT, panel, press, show

Key = Qt.Key


def keys(*strokes):
    """Each goes to whatever has the keyboard: text, a key, or a key with its modifiers."""
    for stroke in strokes:
        for one in stroke if isinstance(stroke, str) else [stroke]:
            key, modifiers = one if isinstance(one, tuple) else (one, PLAIN)
            press(QApplication.focusWidget(), key, modifiers)
            QTest.qWait(1)


def test_the_cross_draws_roads_and_snaps_to_towns(window):
    right, up, left, down = ((key, SHIFT) for key in (Key.Key_Right, Key.Key_Up, Key.Key_Left, Key.Key_Down))
    enter = Key.Key_Return
    keys("r", enter, enter, right, enter, up, enter, left, down, Key.Key_Right, enter, Key.Key_Escape)
    project = window.document.project
    assert [(link.start, link.end) for link in project.links] == [("1", "2"), ("2", "3"), ("3", "1")]
    assert len(project.nodes) == 3


def test_the_cross_pans_the_map_at_its_edge(window):
    keys(*[(Key.Key_Right, SHIFT)] * 30, Key.Key_Return)
    assert window.canvas.view.x > 0 and window.canvas.rect().contains(window.canvas.node_pixel("1").toPoint())


def test_the_cross_sets_the_scale(window, answers):
    answers.fillers = [lambda dialog: dialog.distance.setText("6") or dialog.accept() or True]
    window.use_tool("scale")
    keys(Key.Key_Right, Key.Key_Return, (Key.Key_Right, SHIFT), Key.Key_Return)
    assert 48 / window.canvas.view.scale * window.document.project.km_per_unit == pytest.approx(6)


def test_the_tables_add_nodes_and_join_them_by_name(window):
    keys((Key.Key_N, CTRL | SHIFT))
    for name in ("Ito", "Atami"):
        keys(Key.Key_Insert, name, Key.Key_Tab, "500", Key.Key_Return)
    keys((Key.Key_L, CTRL | SHIFT), Key.Key_Insert, "atami", Key.Key_Return, "Ito", Key.Key_Return)
    project = window.document.project
    assert [(node.name, node.population) for node in project.nodes] == [("Ito", 500), ("Atami", 500)]
    assert [(link.start, link.end) for link in project.links] == [("2", "1")] and project.network().length_km[0] > 0
    links = panel(window, "links")
    assert links.model.index(0, 1).data() == "2  Atami"
    keys("Ito", Key.Key_Return, "Oslo", Key.Key_Return)
    assert "“Oslo”" in links.error.text() and window.document.project is project


def test_enter_goes_down_the_column_unless_the_value_is_refused(window):
    show(window, load("ten-node"))
    keys((Key.Key_N, CTRL | SHIFT), (Key.Key_Home, CTRL), Key.Key_Right, Key.Key_Right)
    keys("11", Key.Key_Return, "x", Key.Key_Return, "22", Key.Key_Return, Key.Key_Return, "44", Key.Key_Return)
    nodes = window.document.project.nodes.rows
    assert [nodes[number].population for number in (0, 1, 3)] == [11, 22, 44]


def test_tab_goes_round_all_that_is_in_view_and_nothing_else(window):
    show(window, load("ten-node"))
    for name in ("links", "safety", "properties", "connectivity"):
        panel(window, name)
    window.canvas.setFocus()
    visited = []
    while window.canvas not in visited:
        keys(Key.Key_Tab)
        assert QApplication.focusWidget() not in visited
        visited.append(QApplication.focusWidget())
    tab = window.studies.current
    assert all(window.rect().contains(widget.mapTo(window, widget.rect().center())) for widget in visited)
    order = [tab.run_button, tab.form.editors["method"], tab.auto_refresh, tab.pages.summary]
    assert [widget for widget in visited if widget in order] == order


def test_f6_goes_from_area_to_area_with_a_ring(window):
    keys(Key.Key_F6)
    assert window.studies.current.run_button.hasFocus()
    keys(Key.Key_F6)
    assert window.docks["properties"].isAncestorOf(QApplication.focusWidget())
    keys(Key.Key_F6)
    assert [ring.parent() for ring in window.findChildren(Ring) if ring.isVisible()] == [window.canvas]


def test_the_keyboard_leaves_a_panel_that_is_covered(window):
    keys((Key.Key_N, CTRL | SHIFT), (Key.Key_2, CTRL))
    assert window.docks["strengthen"].isAncestorOf(QApplication.focusWidget())


def test_the_start_page_leaves_alt_keys_to_the_menus_and_takes_enter(start_window):
    buttons = start_window.start_page.findChildren(QPushButton)
    assert all(QKeySequence.mnemonic(button.text()).isEmpty() for button in buttons)
    buttons[0].setFocus()
    keys(Key.Key_Return)
    assert start_window.has_project


def test_a_table_leaves_alt_keys_to_the_menus(window):
    show(window, load("ten-node"))
    keys((Key.Key_N, CTRL | SHIFT), (Key.Key_V, Qt.KeyboardModifier.AltModifier))
    assert window.commands.menus["view"].isVisible()
    window.commands.menus["view"].close()


def test_buttons_do_not_show_a_menus_japanese_mnemonic(window):
    made = window.add_action(Action("example", "実行(&R)…", print, shortcut="F9"))
    assert (made.iconText(), made.toolTip()) == ("実行", "実行 (F9)")
