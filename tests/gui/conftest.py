import gc
import threading
from functools import partial

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QApplication

from gui import dialogs, jobs
from gui.theme import apply_theme
from gui.window import Window


class Answers:
    """Stands in for the user at modal dialogs. An unexpected question fails the test."""

    def __init__(self):
        self.buttons = []  # texts of the buttons to press, in turn
        self.paths = []  # for file dialogs, in turn
        self.texts = []
        self.fillers = []  # for other dialogs, in turn: works the dialog, and says if it was accepted
        self.messages = []  # all that was shown
        self.menus = []

    def choose(self, parent, text, choices, details="", calm=False):
        self.messages.append(text + details)
        return 0 if len(choices) == 1 else list(choices).index(self.buttons.pop(0))


@pytest.fixture
def qtbot(qtbot):
    """Waits long enough for a busy machine that must compile first. A wait that runs out means a hang."""
    for name in ("waitUntil", "waitSignal", "waitExposed"):
        setattr(qtbot, name, partial(getattr(qtbot, name), timeout=300_000))
    return qtbot


@pytest.fixture
def answers(monkeypatch):
    answers = Answers()
    monkeypatch.setattr(dialogs, "choose", answers.choose)
    for name in ("ask_open", "ask_open_many", "ask_save", "ask_folder"):
        monkeypatch.setattr(dialogs, name, lambda *_: answers.paths.pop(0))
    monkeypatch.setattr(dialogs, "ask_text", lambda *_: answers.texts.pop(0))
    monkeypatch.setattr(dialogs, "execute", lambda dialog: answers.fillers.pop(0)(dialog))
    monkeypatch.setattr(dialogs, "pop_up", lambda menu, at: answers.menus.append(menu))
    return answers


@pytest.fixture
def start_window(qapp, qtbot, answers, tmp_path, monkeypatch):
    """The window on its start page. The test fails if a thread or a window outlives it."""
    monkeypatch.setenv("QUAKEROAD_HOME", str(tmp_path / "home"))
    qapp.setStyle("Fusion")
    apply_theme("light")
    gc.disable()  # as in the program: never on a worker
    threads = set(threading.enumerate())
    window = Window()
    window.resize(1366, 740)
    window.show()
    qtbot.waitExposed(window)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    yield window
    window.document.undo_stack.setClean()
    answers.buttons = ["Discard changes"]
    window.close()
    assert jobs.end_all(120)
    QApplication.clipboard().clear()
    window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)
    # Before the collector is back on, or it could destroy a widget that is already in this list.
    left_open = [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]
    gc.enable()
    assert not left_open
    qtbot.waitUntil(lambda: set(threading.enumerate()) <= threads)


@pytest.fixture
def window(start_window, qtbot):
    """The window with a new, empty project."""
    start_window.session.new()
    qtbot.wait(1)
    return start_window
