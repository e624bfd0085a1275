import pytest
from PySide6.QtCore import QPointF, Qt

from analysis.restoration.play import sites_of
from analysis.restoration.simulation import Plan, restore
from gui.training.room import DrillRoom
from projects.drill import Surprise
from tests.builders import SAMPLES

LEFT = Qt.MouseButton.LeftButton
WAIT = 120_000  # the first run compiles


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
    qtbot.waitUntil(lambda: room.review is not None, timeout=WAIT)
    debrief = room.review.debrief
    assert (debrief.trainee.label, debrief.trainee.score) == ("Blue", wanted.score)
    assert debrief.decisions

    answers.paths += [tmp_path / "debrief.html", tmp_path / "blue.qdrill"]
    qtbot.mouseClick(room.review.export_button, LEFT)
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
    qtbot.waitUntil(lambda: room.review is not None, timeout=WAIT)
    assert room.review.debrief.trainee.score == room.review.debrief.rivals[4].score
    answers.buttons = ["Cancel"]
    assert not room.parent().close() and room.isVisible()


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
