"""A list of zones, sites or bridges, and the form for the one that is picked."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QModelIndex, QStringListModel, Qt, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListView

from gui.forms import Form
from projects.records import Record


class Picker(QListView):
    """A list of texts. It calls `on_pick` only when the user moves in it."""

    def __init__(self, name: str, on_pick: Callable[[int], None], on_delete: Callable[[], None]) -> None:
        super().__init__(uniformItemSizes=True)
        self.setAccessibleName(name)
        self.setMinimumHeight(70)
        self.texts = QStringListModel(self)
        self.setModel(self.texts)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self._on_pick, self._on_delete, self._showing = on_pick, on_delete, False
        self.selectionModel().selectionChanged.connect(self._pick)

    def show_rows(self, texts: Sequence[str], current: int | None) -> None:
        self._showing = True
        if self.texts.stringList() != texts:
            self.texts.setStringList(texts)
        self.setCurrentIndex(QModelIndex() if current is None else self.texts.index(current))
        self._showing = False

    def event(self, event: QEvent) -> bool:
        """Here Delete means the picked row, and not what is selected on the map."""
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Delete:
            if event.type() == QEvent.Type.KeyPress:
                self._on_delete()
            event.accept()
            return True
        return super().event(event)

    @Slot()
    def _pick(self) -> None:
        if not self._showing and (chosen := self.selectedIndexes()):
            self._on_pick(chosen[0].row())


def show_record(form: Form, record: Record | None) -> None:
    form.setVisible(record is not None)
    if record:
        form.show_values({name: getattr(record, name) for name in form.editors})
