from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from analysis.hazard.model import BRIDGE_DAYS, DamageModel
from analysis.safety import safeties
from projects import Node, load
from projects.drill import Drill
from projects.hazard import Bridge, Hazard, Scenario, Shaking, Site, Zone
from resources.palette import CLOSED
from tests.builders import project_of
from tests.gui.driving import SHIFT, click, drag, panel, point, press, show, type_into

SQUARE = ((-1.0, -2.0), (4.0, -2.0), (4.0, 2.0), (-1.0, 2.0))


def roads(**parts):
    nodes = [Node("A", x=0.0, y=0.0), Node("B", x=10.0, y=0.0), Node("C", x=10.0, y=6.0), Node("D", x=-3.0, y=-4.0)]
    return project_of([("A", "B", {"length_km": None}), ("B", "C", {"length_km": None})], nodes, **parts)


def at(window, x, y):
    return point(window.canvas.view.pixel((x, y)))


def colour_at(window, x, y, up=0):
    pixel = at(window, x, y)
    return window.canvas.grab().toImage().pixelColor(pixel.x(), pixel.y() - up)


def choose(menu, text):
    next(action for action in menu.actions() if action.text() == text).trigger()


def test_a_zone_drawn_by_clicks_gives_the_links_their_safety(window):
    show(window, roads())
    window.use_tool("zones")
    before = colour_at(window, 2, 1)
    for corner in SQUARE:
        click(window.canvas, at(window, *corner))
    press(window.canvas, Qt.Key.Key_Return)
    assert safeties(window.document.project.network()).values[0] == pytest.approx(0.89**4)
    assert colour_at(window, 2, 1) != before

    type_into(panel(window, "hazard").zone_form.editors["intensity"], "5+")
    assert safeties(window.document.project.network()).values[0] == pytest.approx(0.92**4)
    window.commands["undo"].trigger()
    window.commands["undo"].trigger()
    assert window.document.project.hazard.zones == ()


def test_a_zone_drawn_freehand_and_one_given_up(window):
    show(window, roads())
    window.use_tool("zones")
    canvas, corners = window.canvas, [at(window, *corner) for corner in SQUARE]
    drag(canvas, corners[0], corners[1], release=False)
    for corner in corners[2:]:
        QTest.mouseMove(canvas, corner)
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=corners[3])
    assert window.document.project.network().hazard.safety[0] == pytest.approx(0.89**4)

    for corner in ((6, 2), (8, 2), (8, 4)):
        click(canvas, at(window, *corner))
    press(canvas, Qt.Key.Key_Escape)
    press(canvas, Qt.Key.Key_Return)
    assert len(window.document.project.hazard.zones) == 1


def test_a_zone_is_reshaped_moved_and_deleted(window):
    show(window, roads(hazard=Hazard((Zone(SQUARE, intensity=6.0),))))
    window.use_tool("zones")
    canvas = window.canvas

    def outline():
        return window.document.project.hazard.zones[0].outline

    drag(canvas, at(window, 4, 2), at(window, 6, 3))
    assert outline()[2] == pytest.approx((6, 3), abs=0.05)
    drag(canvas, at(window, -1, 1), at(window, -2, 1))
    assert outline()[4] == pytest.approx((-2, 1), abs=0.05)
    QTest.mouseDClick(canvas, Qt.MouseButton.LeftButton, pos=at(window, -2, 1))
    assert len(outline()) == 4
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, SHIFT, at(window, 1, -2))
    QTest.mouseMove(canvas, at(window, 2, -2))
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, SHIFT, at(window, 2, -2))
    assert len(outline()) == 4
    assert outline()[0] == pytest.approx((0, -2), abs=0.08)
    press(canvas, Qt.Key.Key_Delete)
    assert window.document.project.hazard.zones == ()
    assert window.document.undo_stack.count() == 5


def test_sites_are_placed_edited_moved_and_deleted(window):
    show(window, roads())
    window.use_tool("damage")
    canvas, form = window.canvas, panel(window, "hazard").site_form

    def sites():
        return window.document.project.scenarios[0].sites

    click(canvas, at(window, 2.3, 0))
    click(canvas, at(window, 10, 4.8), SHIFT)
    assert sites() == (Site("1", 3, 2.5, 2.5), Site("2", 5, 0.0, 3.0))
    assert colour_at(window, 2.5, 0, up=3).name() == CLOSED

    click(canvas, at(window, 2.5, 0))
    type_into(form.editors["clear_days"], "7")
    type_into(form.editors["segment"], "11")
    assert "last segment of link 1 is 10" in form.error.text()
    drag(canvas, at(window, 2.5, 0), at(window, 10, 1.5))
    assert sites()[0] == Site("2", 2, 7.0, 2.5)
    press(canvas, Qt.Key.Key_Delete)
    assert sites() == (Site("2", 5, 0.0, 3.0),)


def test_a_seed_samples_the_same_named_scenario(window):
    izu = load("izu")
    show(window, replace(izu, scenarios=()))
    hazard = panel(window, "hazard")
    for seed in (1978, 5, 1978):
        hazard.seed.setValue(seed)
        hazard.sample()
    project = window.document.project
    assert [scenario.name for scenario in project.scenarios] == ["Earthquake 1978", "Earthquake 5"]
    assert project.scenarios[0] == izu.scenarios[0]
    assert hazard.scenario.currentText() == "Earthquake 1978"
    hazard.scenario.activated.emit(1)
    assert window.document.project.settings == {"restore": {"scenario": "Earthquake 5"}}


def test_sampling_with_no_hazard_says_what_to_do(window, answers):
    show(window, roads())
    panel(window, "hazard").sample()
    assert "Draw intensity zones" in answers.messages[0]


def test_scenarios_are_copied_renamed_and_deleted_with_their_drills_in_mind(window, answers):
    show(window, roads(scenarios=(Scenario("One", (Site("1", 1, 1.0),)),), drills=(Drill("Drill", "One"),)))
    hazard = panel(window, "hazard")
    answers.texts += ["<b>", "<b>"]
    choose(hazard.menu, "Rename…")
    assert window.document.project.drills[0].scenario == "<b>"
    choose(hazard.menu, "Delete")
    assert "uses this scenario" in hazard.error.text()
    choose(hazard.menu, "Duplicate")
    choose(hazard.menu, "Rename…")
    assert "no other has" in hazard.error.text()
    assert [scenario.name for scenario in window.document.project.scenarios] == ["<b>", "<b> (2)"]
    choose(hazard.menu, "Delete")
    assert (len(window.document.project.scenarios), window.document.project.settings) == (1, {})


def test_the_damage_table_is_edited_and_checked(window, answers):
    def fill(dialog):
        dialog.chances.item(1, 2).setText("lots")
        assert "row 2, “Slope, closed” is “lots”" in dialog.error.text()
        dialog.chances.item(1, 2).setText("0.9")
        assert "more than 1" in dialog.error.text()
        assert not dialog.ok.isEnabled()
        dialog.chances.item(1, 2).setText("50%")
        assert dialog.chances.item(1, 5).text() == "0.3"
        dialog.work.item(1, 1).setText("9")
        dialog.add_row()
        dialog.use_days("SimCenter")
        return dialog.ok.isEnabled()

    show(window, roads())
    answers.fillers += [fill, lambda dialog: dialog.restore_defaults() or True]
    window.commands["damage_table"].trigger()
    model = window.document.project.hazard.model
    assert (len(model.rows), model.rows[1].chances[1], model.work[1].clear_days) == (4, 0.5, (0, 9))
    assert model.bridge_days == BRIDGE_DAYS["SimCenter"]
    window.commands["damage_table"].trigger()
    assert window.document.project.hazard.model == DamageModel()


def test_shaking_and_bridges_are_shown_and_removed(window):
    shaking = Shaking("grid", 0.0, -2.0, 4.0, ((5.0, 5.0, None), (90.0, 90.0, None)))
    show(window, roads(hazard=Hazard(shaking=shaking, bridges=(Bridge("1", 0.5),))))
    south, north = colour_at(window, 2, -2), colour_at(window, 2, 2)
    assert north.red() > north.blue() + 20
    assert south.blue() > south.red()
    assert {"Bridge", "Intensity 6+"} <= {entry.text for entry in window.canvas.legend.entries}
    hazard = panel(window, "hazard")
    hazard.remove_shaking.click()
    hazard.pages.setCurrentIndex(2)
    panel(window, "hazard").bridges_page.remove_all.click()
    assert window.document.project.hazard == Hazard()


def test_bridges_are_listed_and_edited_one_by_one(window):
    bridges = Bridge("1", 0.5, "hwb 05", "Old bridge"), Bridge("2", 0.5)
    show(window, roads(hazard=Hazard((Zone(((9, 1), (11, 1), (11, 5), (9, 5)), intensity=6.0),), bridges=bridges)))
    window.use_tool("damage")
    hazard = panel(window, "hazard")
    hazard.pages.setCurrentIndex(2)
    assert window.canvas.tool.name == "select"
    page, before = hazard.bridges_page, safeties(window.document.project.network()).values[1]
    assert page.bridges.texts.stringList() == ["Old bridge: HWB5", "B – C: no class"]
    window.document.select(links=["2"])
    assert page.bridges.texts.stringList() == ["B – C: no class"]
    page.bridges.setCurrentIndex(page.bridges.texts.index(0))
    page.hazus_class.activated.emit(page.hazus_class.findText("HWB5"))
    assert safeties(window.document.project.network()).values[1] < before
    type_into(page.form.editors["link"], "9")
    assert "no link 9" in page.form.error.text()
    page.add.click()
    assert window.document.project.hazard.bridges == (bridges[0], Bridge("2", 0.5, "HWB5"), Bridge("2", 0.5))
    press(page.bridges, Qt.Key.Key_Delete)
    assert (len(window.document.project.hazard.bridges), len(window.document.project.links)) == (2, 2)
    window.commands["undo"].trigger()
    assert len(window.document.project.hazard.bridges) == 3


def test_a_zone_and_a_site_are_placed_with_the_keyboard(window):
    show(window, roads())
    window.use_tool("zones")
    enter, right, up, left = Qt.Key.Key_Return, Qt.Key.Key_Right, Qt.Key.Key_Up, Qt.Key.Key_Left
    for key in (enter, enter, right, right, enter, up, up, enter, enter):
        press(window.canvas, key)
    assert [len(zone.outline) for zone in window.document.project.hazard.zones] == [3]
    window.document.select(["B"])
    window.use_tool("damage")
    for key in (enter, left, left, enter):
        press(window.canvas, key)
    assert [(site.link, site.segment) for site in window.document.project.scenarios[0].sites] == [("1", 10)]
