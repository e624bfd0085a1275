"""Using the window as a person would."""

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from projects.layout import with_layout

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
CTRL = Qt.KeyboardModifier.ControlModifier


def point(at):
    return at.toPoint() if isinstance(at, QPointF) else at if isinstance(at, QPoint) else QPoint(*map(round, at))


def click(widget, at, modifiers=PLAIN, button=LEFT):
    QTest.mouseClick(widget, button, modifiers, point(at))


def drag(widget, start, end, modifiers=PLAIN, button=LEFT, release=True):
    start, end = point(start), point(end)
    QTest.mousePress(widget, button, modifiers, start)
    for step in (1, 2, 3):
        QTest.mouseMove(widget, start + (end - start) * step / 3)
    if release:
        QTest.mouseRelease(widget, button, modifiers, end)


def press(widget, key, modifiers=PLAIN):
    QTest.keyClick(widget, key, modifiers)


def type_into(field, text):
    field.setFocus()
    field.selectAll()
    press(field, Qt.Key.Key_Delete)
    QTest.keyClicks(field, text)
    press(field, Qt.Key.Key_Return)


def show(window, project):
    """Put a project in the window, as if it had just been opened."""
    window.document.reset(with_layout(project))
    QApplication.processEvents()


def panel(window, name):
    made = window.docks[name].bring_up()
    QApplication.processEvents()
    return made


def run_study(qtbot, window, name, **settings):
    """Press Run in the study's tab and wait, long enough for its kernels to compile. Returns the tab."""
    tab = window.studies.show(name)
    for setting, value in settings.items():
        tab.set_setting(setting, value)
    tab.run_button.click()
    qtbot.waitUntil(lambda: not tab.running)
    return tab
