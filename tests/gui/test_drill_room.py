import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QPushButton

from analysis.restoration.play import sites_of
from analysis.restoration.simulation import Plan, restore
from gui.training.room import DrillRoom
from projects.drill import Drill, Surprise
from tests.builders import SAMPLES
from tests.gui.driving import panel

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def room(start_window, qtbot):
    start_window.commands["first-drill"].trigger()
    room = start_window.findChild(DrillRoom)
    room.resize(1280, 700)
    qtbot.waitExposed(room)
    qtbot.keyClicks(room.team, "Blue")
    qtbot.mouseClick(room.start_button, LEFT)
    return room


def drag(qtbot, stage, crew, site):
    qtbot.mousePress(stage, LEFT, pos=QPointF(*stage.crew_pixels()[crew]).toPoint())
    qtbot.mouseMove(stage, stage.site_pixel(site).toPoint())
    qtbot.mouseRelease(stage, LEFT, pos=stage.site_pixel(site).toPoint())


def test_a_whole_drill_with_the_mouse(room, qtbot, answers, tmp_path):
    page, stage = room.command, room.command.stage
    qtbot.mouseClick(stage, LEFT, pos=stage.site_pixel(1).toPoint())
    assert "closed at km 5 of Harbour – Millford" in page.message.text()
    wanted = restore(page.play.case, Plan(2))
    for sites in map(sites_of, wanted.post[:-1]):
        # Crews that swap sites must make room for each other, so a refused move is tried again.
        for _ in sites:
            for crew, site in enumerate(sites):
                if site >= 0 and page.play.sites[crew] != site:
                    drag(qtbot, stage, crew, site)
        assert page.play.sites == sites
        qtbot.mouseClick(page.go_button, LEFT)
        qtbot.mouseClick(page.go_button, LEFT)  # a second click ends the clock's run at once
    qtbot.waitUntil(lambda: room.review is not None)
    debrief = room.review.debrief
    assert (debrief.trainee.label, debrief.trainee.score) == ("Blue", wanted.score)
    assert debrief.decisions

    answers.paths += [tmp_path / "debrief.html", tmp_path / "blue.qdrill"]
    qtbot.mouseClick(room.review.export_button, LEFT)
    assert "debrief.html" in room.review.message.text()
    assert room.save() and {path.name for path in tmp_path.glob("*.*")} == {"debrief.html", "blue.qdrill"}
    qtbot.mouseClick(room.review.retry_buttons[0], LEFT)
    assert page.isVisible() and page.play.day == debrief.decisions[0].day


def test_hint_rewind_and_hand_over(room, qtbot, answers):
    page = room.command
    qtbot.mouseClick(page.stage, LEFT, pos=page.stage.site_pixel(0).toPoint())
    assert page.play.sites[0] == 0 and page.crew == 1
    for button in (page.hint_button, page.hint_button, page.go_button):
        qtbot.mouseClick(button, LEFT)
    qtbot.waitUntil(lambda: not page.running)
    qtbot.mouseClick(page.rewind_button, LEFT)
    assert (page.play.day, page.play.hints, page.play.rewinds) == (0, 1, 1)
    qtbot.mouseClick(page.hand_button, LEFT)
    answers.menus[-1].actions()[4].trigger()
    qtbot.waitUntil(lambda: room.review is not None)
    assert room.review.debrief.trainee.score == room.review.debrief.rivals[4].score
    answers.buttons = ["Cancel"]
    assert not room.parent().close() and room.isVisible()
    answers.buttons = ["Discard changes"]
    room.start_afresh()
    assert room.team.isVisible() and (page.play.turns, page.play.hints, page.play.rewinds) == ([], 0, 0)


def test_the_instructor_adds_a_surprise(start_window, answers):
    start_window.session.open("first-drill")

    def fill(editor):
        editor.add_button.click()
        editor.accept()
        assert "needs an aftershock" in editor.problem.text()
        editor.rows[-1].crews.setValue(-1)
        editor.hidden.setChecked(True)
        editor.accept()
        return editor.result()

    answers.fillers.append(fill)
    start_window.commands["prepare_drills"].trigger()
    [drill] = start_window.document.project.drills
    assert drill.hidden and drill.surprises[-1] == Surprise(4, node="Harbour", crews=-1)


def test_saved_drills_are_ranked_and_resumed_from_the_menu(start_window, qtbot, answers):
    rows, saved = [], SAMPLES / "drill-v1.qdrill"
    answers.paths += [[saved], saved]
    answers.fillers.append(lambda dialog: rows.extend(dialog.ranking.rows))
    start_window.commands["rank_teams"].trigger()
    assert [row[:2] for row in rows] == [["1", "Sample"]]
    start_window.commands["resume_drill"].trigger()
    room = start_window.findChild(DrillRoom)
    assert room.team.text() == "Sample" and room.attempt.play.over


def test_a_hint_tells_of_the_chosen_crew_and_its_rings_cover_no_label(room):
    page, stage = room.command, room.command.stage
    page.hint()
    scene, marks = stage.layer.scene, stage.layer.painter.marks
    for crew in scene.hinted_moves:
        page.choose_crew(crew)
        assert page.message.text().startswith(f"Crew {crew + 1}: ") and page.message.text().count("Crew ") == 1
    stage.grab()
    rings, labels = marks.hint_rings(scene, stage.view), marks.work_labels(scene, stage.view, stage.fontMetrics())
    assert len(rings) > 1 and len(labels) == (scene.site_level == 2).sum()
    assert not any(box.intersects(ring) for _, box in labels for ring in rings)


def test_presenting_leaves_the_keyboard_alone_and_offers_the_way_back(room, qtbot):
    room.brief()
    [present] = [made for made in room.findChildren(QPushButton) if made.text() == "Present" and made.isVisible()]
    qtbot.mouseClick(present, LEFT)
    assert room.presenting and present.text() == "Window" and room.focusWidget() is room.team


def test_a_new_drill_has_the_scenario_on_the_map_and_can_sample_an_aftershock(start_window, answers):
    start_window.session.open("izu")
    start_window.use_tool("damage")
    panel(start_window, "hazard").sample()

    def fill(editor):
        editor.show()
        for _ in range(2):
            editor.add_button.click()
        editor.hidden.setFocus()
        for widget in (*editor.rows[0].cells, *editor.rows[1].cells, editor.add_button):
            editor.focusNextChild()
            assert editor.focusWidget() is widget
        editor.rows[0].remove.click()
        choice = editor.rows[0].aftershock
        for _ in range(2):
            choice.setCurrentIndex(choice.count() - 1)
            choice.activated.emit(choice.count() - 1)
        editor.accept()
        return editor.result()

    answers.fillers.append(fill)
    start_window.commands["prepare_drills"].trigger()
    project = start_window.document.project
    assert project.drills == (Drill("Drill 1", "Earthquake 1", surprises=(Surprise(2, "Aftershock 2"),)),)
    assert [scenario.name for scenario in project.scenarios[2:]] == ["Aftershock 2"]
    assert [site.clear_days > 0 for site in project.scenarios[-1].sites] == [True, True]
