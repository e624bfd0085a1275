from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from gui.canvas.naming import NameField
from gui.finder import Finder
from gui.theme import apply_theme, theme
from projects import Node, load
from projects.geometry import length_km
from tests.builders import project_of
from tests.gui.driving import CTRL, LEFT, PLAIN, SHIFT, click, drag, point, press, show

Key = Qt.Key
DRAWN = {"length_km": None}
PLACES = [Node("A", x=0.0, y=0.0), Node("B", x=10.0, y=0.0), Node("C", x=10.0, y=5.0, name="Ｉto")]


@pytest.fixture
def canvas(window):
    show(window, project_of([("A", "B", DRAWN), ("B", "C", DRAWN)], PLACES))
    window.canvas.zoom(0.7)
    return window.canvas


def ends(canvas):
    return [(link.start, link.end) for link in canvas.document.project.links]


def test_a_chain_with_a_bend_closes_on_its_first_node(window):
    canvas = window.canvas
    press(canvas, Key.Key_R)
    for at, keys in (
        ((100, 100), PLAIN),
        ((300, 100), PLAIN),
        ((330, 180), SHIFT),
        ((300, 250), PLAIN),
        ((103, 98), PLAIN),
    ):
        click(canvas, at, keys)
    press(canvas, Key.Key_Escape)
    click(canvas, (600, 200))
    project = window.document.project
    assert ends(canvas) == [("1", "2"), ("2", "3"), ("3", "1")] and len(project.nodes) == 4
    assert len(project.links["2"].bends) == 1 and length_km(project, project.links["1"]) == pytest.approx(10)


def test_drawing_onto_a_link_makes_a_junction_in_one_step(window, canvas):
    window.use_tool("nodes")
    drag(canvas, canvas.node_pixel("C"), canvas.view.pixel((4, 0)))
    assert sorted(ends(canvas)) == [("4", "B"), ("A", "4"), ("B", "C"), ("C", "4")]
    assert window.document.undo_stack.count() == 1


def test_dragging_moves_a_node_and_dropping_it_on_another_merges(window, canvas):
    drag(canvas, canvas.node_pixel("A"), canvas.view.pixel((2, 3)))
    node = window.document.project.nodes["A"]
    assert (node.x, node.y) == pytest.approx((2, 3), abs=0.1)
    drag(canvas, canvas.node_pixel("A"), canvas.node_pixel("C"))
    assert ends(canvas) == [("C", "B"), ("B", "C")]


def test_the_grid_snaps(window, canvas):
    press(canvas, Key.Key_G)
    drag(canvas, canvas.node_pixel("A"), canvas.view.pixel((2.1, 2.9)))
    assert window.document.project.nodes["A"] == Node("A", x=2.0, y=3.0)


def test_a_bend_is_pulled_out_moved_and_removed(window, canvas):
    drag(canvas, canvas.view.pixel((5, 0)), canvas.view.pixel((5, 2)))
    drag(canvas, canvas.view.pixel((5, 2)), canvas.view.pixel((4, 3)))
    assert window.document.project.links["1"].bends[0] == pytest.approx((4, 3), abs=0.1)
    QTest.mouseDClick(canvas, LEFT, PLAIN, point(canvas.view.pixel((4, 3))))
    assert window.document.project.links["1"].bends == ()


@pytest.mark.parametrize("tool", ["select", "nodes", "roads"])
@pytest.mark.parametrize("keys", [(Key.Key_Escape, PLAIN), (Key.Key_Z, CTRL)], ids=["escape", "undo"])
def test_escape_or_undo_in_mid_gesture_cancels_it(window, canvas, tool, keys):
    window.document.edit("", replace(window.document.project, name="edited"))
    before = window.document.project
    window.use_tool(tool)
    drag(canvas, canvas.node_pixel("A"), canvas.view.pixel((3, 3)), release=False)
    press(canvas, *keys)
    QTest.mouseRelease(canvas, LEFT, PLAIN, point(canvas.view.pixel((3, 3))))
    assert window.document.project is before and canvas.shapes.project is before


def test_undoing_the_node_that_a_chain_hangs_on_ends_the_chain(window):
    window.use_tool("roads")
    click(window.canvas, (100, 100))
    press(window.canvas, Key.Key_Z, CTRL)
    click(window.canvas, (300, 100))
    assert len(window.document.project.nodes) == 1 and not window.document.project.links


def test_rubber_band_copy_paste_nudge_and_delete(window, canvas):
    document = window.document
    drag(canvas, canvas.view.pixel((8, -0.7)), canvas.view.pixel((12, 5.7)))
    assert (document.selection.nodes, document.selection.links) == ({"B", "C"}, {"2"})
    press(canvas, Key.Key_C, CTRL)
    press(canvas, Key.Key_V, CTRL)
    assert ends(canvas)[-1] == ("4", "5") and document.selection.nodes == {"4", "5"}
    x = document.project.nodes["4"].x
    for _ in range(3):
        press(canvas, Key.Key_Right)
    assert (
        document.project.nodes["4"].x == pytest.approx(x + 3 / canvas.view.scale) and document.undo_stack.count() == 2
    )
    press(canvas, Key.Key_Delete)
    assert len(document.project.nodes) == 3


def test_two_linked_nodes_on_one_spot_and_their_link_can_all_be_picked(window):
    show(window, project_of([("A", "A2", DRAWN), ("A", "B", DRAWN)], [*PLACES[:2], Node("A2", x=0.0, y=0.0)]))
    picked = []
    for _ in range(4):
        click(window.canvas, window.canvas.node_pixel("A"))
        picked += [*window.document.selection.nodes, *window.document.selection.links]
    assert picked[:2] == ["A", "A2"] and sorted(picked[2:]) == ["1", "2"]
    assert window.canvas.grab().width() and window.document.project.network().length_km[0] == 0


def test_parallel_links_and_loops_are_drawn_apart(window):
    links = [("A", "B"), ("B", "A", {"one_way": True}), ("A", "B"), ("A", "A"), ("A", "A")]
    show(window, project_of(links, PLACES))
    for number, middle in enumerate(window.canvas.shapes.along(np.arange(5), 0.5)[0], 1):
        assert window.canvas.links_at(window.canvas.view.pixel(middle)) == [str(number)]


def test_double_click_names_a_node(window, canvas):
    QTest.mouseDClick(canvas, LEFT, PLAIN, point(canvas.node_pixel("A")))
    field = canvas.findChild(NameField)
    QTest.keyClicks(field, "Shimoda vn")
    press(field, Key.Key_Return)
    assert window.document.project.nodes["A"].name == "Shimoda vn" and canvas.tool.name == "select"


def test_the_right_button_pans_or_opens_the_menu(window, canvas, answers):
    before = canvas.node_pixel("A")
    drag(canvas, (300, 50), (330, 80), button=Qt.MouseButton.RightButton)
    assert point(canvas.node_pixel("A") - before) == point((30, 30)) and not answers.menus
    click(canvas, canvas.view.pixel((3, 0)), button=Qt.MouseButton.RightButton)
    next(action for action in answers.menus[0].actions() if action.text() == "Split link here").trigger()
    assert window.document.project.nodes["4"].x == pytest.approx(3, abs=0.1)


def test_a_picture_is_scaled_by_two_points_and_kept_with_the_project(window, answers, tmp_path):
    image = QImage(400, 200, QImage.Format.Format_RGB32)
    image.fill("#00ff00")
    image.save(str(tmp_path / "map.png"))
    answers.paths = [tmp_path / "map.png", tmp_path / "a.qroad"]
    window.commands["picture"].trigger()

    def answer(dialog):
        dialog.distance.setText("12,5")
        dialog.accept()
        return True

    answers.fillers = [answer]
    for at in ((400, 100), (500, 100), (400, 200), (600, 200)):  # the scale, and then two nodes
        click(window.canvas, at)
    drag(window.canvas, (400, 200), (600, 200))
    window.session.save()
    (tmp_path / "map.png").unlink()
    assert window.session.open(str(tmp_path / "a.qroad"))
    assert window.document.project.network().length_km[0] == pytest.approx(25, rel=1e-3)
    colour = window.canvas.grab().toImage().pixelColor(window.canvas.width() // 2, 60)
    assert colour.green() > 200 > colour.red()


def test_find_goes_to_a_name(window, canvas):
    canvas.set_view(canvas.view.panned(QPointF(5000, 0)))
    finder = window.findChild(Finder)
    window.commands["find"].trigger()
    QTest.keyClicks(finder, "it")
    press(finder, Key.Key_Return)
    assert window.document.selection.nodes == {"C"} and canvas.rect().contains(point(canvas.node_pixel("C")))


def test_labels_do_not_collide(window):
    show(window, load("izu"))
    window.canvas.grab()
    boxes = [QRectF(*box) for _, *box in window.canvas.labels.placed]
    assert len(boxes) >= 12 and not any(a.intersects(b) for a, b in combinations(boxes, 2))


def test_the_map_follows_the_theme(qtbot, window, canvas):
    apply_theme("dark")
    qtbot.wait(1)
    assert theme().dark and canvas.grab().toImage().pixelColor(3, 3).name() == theme().paper


def test_every_tool_has_a_hint_and_no_two_commands_share_a_shortcut(window):
    for name in window.tools:
        window.use_tool(name)
        assert len(window.hint.text()) > 20
    keys = [keys.toString() for action in window.actions() for keys in action.shortcuts()]
    assert len(keys) == len(set(keys))
