import gc
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test
from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtWidgets import QApplication

from analysis import studies
from gui.autosave import abandoned
from gui.errors import ErrorReporter
from gui.preferences import home, recent_files
from projects import edits, load, save
from projects.store import open_project
from tests.builders import random_project
from tests.gui.driving import PLAIN, SHIFT, click, drag, panel, press, show


@pytest.fixture
def file(window, tmp_path):
    path = tmp_path / "a.qroad"
    save(load("ten-node"), path)
    assert window.session.open(str(path))
    return path


def edit(window, name="edited"):
    window.document.edit("", replace(window.document.project, name=name))


def test_closing_asks_only_when_there_are_changes(window, file, answers):
    for name in window.docks:
        panel(window, name)
    assert window.session.may_discard()
    edit(window)
    answers.buttons = ["Cancel"]
    assert not window.close() and window.isWindowModified()
    window.document.undo_stack.undo()
    assert window.close() and len(answers.messages) == 1 and recent_files() == [file]


def test_a_network_that_only_got_a_layout_closes_without_a_question(window):
    assert window.session.open(str(Path(__file__).parents[1] / "samples/networks/parallel"))
    assert window.document.project.schematic and not window.document.modified


def test_save_as_a_open_b_save_leaves_a_alone(window, file, answers, tmp_path):
    answers.paths = [tmp_path / "first.qroad"]
    window.commands["save_as"].trigger()
    first = (tmp_path / "first.qroad").read_bytes()
    window.session.open(str(file))
    edit(window)
    window.commands["save"].trigger()
    assert (tmp_path / "first.qroad").read_bytes() == first and open_project(file).name == "edited"
    window.session.open("izu")
    assert window.document.path is None


def test_a_file_that_changed_on_disk_is_not_overwritten_unasked(window, file, answers):
    save(random_project(1), file)
    edit(window)
    answers.buttons = ["Cancel", "Overwrite"]
    assert not window.session.save() and open_project(file) == random_project(1)
    assert window.session.save() and open_project(file).name == "edited"


def test_a_failed_save_or_open_keeps_the_work(window, file, answers, tmp_path):
    edit(window)
    answers.paths = [tmp_path / "missing" / "b.qroad"]
    assert not window.session.save_as()
    (tmp_path / "bad.qroad").write_text("{")
    answers.buttons = ["Discard changes"]
    assert not window.session.open(str(tmp_path / "bad.qroad")) and "bad.qroad is damaged" in answers.messages[-1]
    assert window.document.modified and window.document.path == file and window.document.project.name == "edited"


KILLED = """
import os, sys
from dataclasses import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from gui.window import Window
application = QApplication([])
window = Window()
window.session.open(sys.argv[1])
window.document.edit("", replace(window.document.project, name="nearly lost"))
timer = QTimer(interval=20)
timer.timeout.connect(lambda: window.session.autosave.draft.file.exists() and os._exit(9))
timer.start()
application.exec()
"""


def test_work_is_recovered_after_a_killed_process(window, file, answers):
    done = subprocess.run(
        [sys.executable, "-c", KILLED, file], cwd=Path(__file__).parents[2], env=os.environ, timeout=120
    )
    assert done.returncode == 9
    answers.buttons = ["Decide later", "Recover"]
    assert not window.session.offer_recovery() and window.session.offer_recovery()
    assert window.document.project.name == "nearly lost" and window.document.modified
    assert not list(abandoned())  # the draft is now this window's own, and locked
    assert window.session.save() and open_project(file).name == "nearly lost"
    assert window.close() and not list((home() / "recovery").iterdir())


def test_an_unexpected_error_is_shown_and_logged_and_the_project_can_be_saved(qtbot, window, answers, tmp_path):
    edit(window)
    answers.buttons, answers.paths = ["Save a copy…"], [tmp_path / "rescued.qroad"]
    report = ErrorReporter(window)
    for _ in range(3):
        report(KeyError, KeyError("surprise"), None)
    qtbot.waitUntil((tmp_path / "rescued.qroad").exists)
    assert len(answers.messages) == 1 and "surprise" in answers.messages[0]
    assert "surprise" in (home() / "errors.log").read_text()


def test_memory_stays_flat_over_200_reloads(window, tmp_path):
    save(random_project(1, 150, 300), tmp_path / "a.qroad")
    panel(window, "links")

    def reload(times):
        for _ in range(times):
            window.session.open(str(tmp_path / "a.qroad"))
            window.document.edit("", edits.delete(window.document.project, ["N1"]))
            window.document.undo_stack.setClean()
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        gc.collect()
        return sys.getallocatedblocks(), len(window.findChildren(QObject))

    before, after = reload(5), reload(200)
    assert after[0] - before[0] < 3000 and after[1] == before[1]  # one project is some 3,000 blocks


def test_the_start_page_owns_its_lists_even_when_one_is_empty(start_window):
    page = start_window.start_page
    assert page.isAncestorOf(page.recent) and not page.recent.isVisible()


def test_random_edits_can_all_be_undone_and_survive_saving(window, tmp_path):
    document, canvas = window.document, window.canvas
    start = load("izu")
    pixels = st.tuples(st.integers(300, 750), st.integers(10, 330))
    tables = [name for name in window.docks if name not in studies() and name != "problems"]

    class Editing(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            show(window, start)
            self.first = document.project

        def spot(self, pixel, node):
            nodes = document.project.nodes.rows
            return canvas.node_pixel(nodes[node % len(nodes)].id) if node and nodes else pixel

        @rule(
            tool=st.sampled_from(["select", "nodes", "roads"]),
            a=pixels,
            b=pixels,
            on=st.tuples(*[st.integers(0, 30)] * 2),
        )
        def dragging(self, tool, a, b, on):
            window.use_tool(tool)
            drag(canvas, self.spot(a, on[0]), self.spot(b, on[1] * (on[1] % 2)))

        @rule(at=pixels, node=st.integers(0, 30), keys=st.sampled_from([PLAIN, SHIFT]))
        def clicking(self, at, node, keys):
            click(canvas, self.spot(at, node), keys)

        @rule(
            nodes=st.sets(st.integers(0, 24), max_size=3),
            links=st.sets(st.integers(0, 37), max_size=2),
            name=st.sampled_from(
                ["delete", "cut", "paste", "merge", "join", "split", "reverse", "straighten", "undo", "redo"]
            ),
        )
        def command(self, nodes, links, name):
            project = document.project
            document.select(
                *(
                    [rows[n].id for n in picks if n < len(rows)]
                    for rows, picks in ((project.nodes.rows, nodes), (project.links.rows, links))
                )
            )
            window.commands[name].trigger()

        @rule(key=st.sampled_from([Qt.Key.Key_Left, Qt.Key.Key_Up, Qt.Key.Key_Escape]))
        def key(self, key):
            press(canvas, key)

        @rule(
            name=st.sampled_from(["nodes", "links", "demand", "depots"]),
            row=st.integers(0, 3),
            column=st.integers(0, 8),
            text=st.sampled_from(["", "3", "0.5", "yes", "伊東", "-1"]),
        )
        def cell(self, name, row, column, text):
            model = panel(window, name).model
            if row < model.rowCount() and column < model.columnCount():
                model.setData(model.index(row, column), text)

        @rule(name=st.sampled_from(tables))
        def look(self, name):
            panel(window, name).grab()

        @rule()
        def pause(self):
            QApplication.processEvents()

        @invariant()
        def the_map_shows_the_project(self):
            assert canvas.shapes.project is document.project

        def teardown(self):
            last, steps = document.project, document.undo_stack.index()
            last.network()
            save(last, tmp_path / "a.qroad")
            assert open_project(tmp_path / "a.qroad") == last
            document.undo_stack.setIndex(0)
            assert document.project == self.first and not document.modified
            document.undo_stack.setIndex(steps)
            assert document.project == last
            QApplication.processEvents()  # so that an error in painting belongs to the steps that led to it

    run_state_machine_as_test(Editing, settings=settings(max_examples=12, stateful_step_count=25))
