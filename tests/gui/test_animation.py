import os
import subprocess
import sys

import imageio_ffmpeg
import pytest
from PySide6.QtCore import Qt

import analysis
import projects
from analysis import Cancelled, Progress
from gui.animation.film import write_film
from gui.animation.options import FilmOptions
from gui.animation.theatre import Theatre
from tests.builders import SAMPLES


@pytest.fixture
def tab(start_window, qtbot):
    start_window.session.open("first-drill")
    tab = start_window.studies.show("restore")
    tab.run()
    qtbot.waitUntil(lambda: tab.result is not None)
    return tab


def test_the_replay_moves_the_map_and_the_log(tab, qtbot):
    page, history = tab.replay, tab.result.details
    before, lines = tab.canvas.grab().toImage(), page.log.count()
    page.transport.buttons["next"].click()
    assert page.player.day == history.day[1]
    assert tab.canvas.grab().toImage() != before and page.log.count() > lines
    page.transport.buttons["play"].click()
    qtbot.waitUntil(lambda: page.player.day > history.day[1])
    page.transport.slider.setValue(page.transport.slider.maximum())
    assert not page.player.playing and "All the damage is repaired" in page.log.item(0).text()
    tab.pages.setCurrentIndex(0)
    assert tab.layer not in tab.canvas.layers


def test_side_by_side_and_presenting(tab, qtbot):
    tab.play_beside("2")
    theatre = tab.main_window.findChild(Theatre)
    theatre.hide()
    theatre.present()
    qtbot.waitUntil(theatre.isActiveWindow)
    qtbot.keyClick(theatre.stages[0], Qt.Key.Key_End)
    assert theatre.isFullScreen() and theatre.isModal() and theatre.stages[0].layer.size > 1
    assert [stage.layer.scene.day for stage in theatre.stages] == [theatre.player.end] * 2
    assert [history.label[0] for history in theatre.player.histories] == ["7", "2"]
    theatre.close()


def test_a_film_from_the_window(tab, answers, tmp_path):
    answers.fillers.append(lambda dialog: dialog.values.update(seconds=1, width=320) or True)
    answers.paths.append(tmp_path / "film.gif")
    tab.main_window.commands["film"].trigger()
    assert (tmp_path / "film.gif").read_bytes().startswith(b"GIF89a")


def test_a_cancelled_film_leaves_the_old_file(qapp, tmp_path):
    project, path = projects.load("first-drill"), tmp_path / "film.mp4"
    path.write_text("old")
    progress = Progress(lambda done, doing: progress.cancel.set())
    with pytest.raises(Cancelled):
        write_film(project, [analysis.run(project.network(), "restore").details], path, FilmOptions(), progress)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_animate_needs_no_display_and_no_coordinates(tmp_path):
    environment = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    film, source = tmp_path / "film.mp4", SAMPLES / "networks" / "damaged"
    flags = ["--seconds", "1", "--fps", "6", "--width", "480", "--beside", "best"]
    command = [sys.executable, SAMPLES.parents[1] / "main.py", "animate", source, "-o", film, *flags]
    subprocess.run(command, check=True, env=environment)
    about, *frames = imageio_ffmpeg.read_frames(str(film))
    assert (about["size"], len(frames)) == ((480, 270), 6)
    assert frames[0] != frames[-1]


def test_a_compared_earthquake_can_be_watched(start_window, qtbot):
    start_window.session.open("first-drill")
    tab = start_window.studies.show("compare")
    tab.run()
    qtbot.waitUntil(lambda: tab.result is not None)
    tab.watch_button.click()
    theatre = start_window.findChild(Theatre)
    losses = tab.result.tables["strategies"]["lost_trip_days"]
    assert [history.score.lost_trip_days for history in theatre.player.histories] == [min(losses), max(losses)]
    theatre.close()


def test_a_caption_holds_only_the_events_that_fit(qtbot):
    project = projects.load("izu")
    history = analysis.run(project.network(), "restore").details
    theatre = Theatre(None, project, [history, history])
    qtbot.addWidget(theatre)
    theatre.present()
    for day in history.day[history.zone_rows]:
        theatre.player.jump(day)
        caption = theatre.captions[0]
        needed = caption.fontMetrics().boundingRect(caption.rect(), Qt.TextFlag.TextWordWrap, caption.text())
        assert caption.text().endswith(".") and needed.height() <= caption.height()
