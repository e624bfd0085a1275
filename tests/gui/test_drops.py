import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

COPY, MOVE = Qt.DropAction.CopyAction, Qt.DropAction.MoveAction


def drop(widget, url, actions):
    """With Shift held, which asks for a move. Returns what the source is told, or None if the drop is refused."""
    data = QMimeData()
    data.setUrls([url])
    rest = actions, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
    for event in (QDragEnterEvent(QPointF(9, 9), *rest), QDropEvent(QPointF(9, 9), *rest)):
        QApplication.sendEvent(widget, event)
        if not event.isAccepted():
            return None
    return event.dropAction()


def test_a_dropped_file_is_taken_as_a_copy_so_that_its_source_keeps_it(window, qtbot, tmp_path):
    taken = []
    window.session.take_files = taken.extend
    assert drop(window, QUrl.fromLocalFile(tmp_path / "roads.csv"), COPY | MOVE) == COPY
    qtbot.waitUntil(lambda: taken == [tmp_path / "roads.csv"])


@pytest.mark.parametrize(("url", "actions"), [("file:///roads.csv", MOVE), ("https://example.org/roads.csv", COPY)])
def test_what_can_only_be_moved_or_is_no_file_is_refused(window, url, actions):
    assert drop(window, QUrl(url), actions) is None
