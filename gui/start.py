"""The first thing the window shows: new, open, recent files and examples."""

from collections.abc import Callable

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QAction, QFont, QPainter, QPalette
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from analysis.text import tr
from gui.actions import without_mnemonic
from gui.preferences import recent_files
from gui.session import Session
from gui.theme import theme
from gui.widgets import column, holder, label, row, tip
from projects.examples import examples

_SOURCE, _DETAIL = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1
_PAD, _INDENT = 6, 10


class StartPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        title = label("QuakeRoad", bold=True)
        font = title.font()
        font.setPointSizeF(font.pointSizeF() * 2.4)
        title.setFont(font)
        self._buttons = column()
        self.recent = Choices(session.open, wrap=False)
        for path in recent_files():
            if path.exists():
                self.recent.offer(path.stem, str(path.parent), str(path))
        self.examples = Choices(session.open, wrap=True)
        for example in examples().values():
            self.examples.offer(tr(example.title), tr(example.description), example.name)
        left = column(label(tr("Start"), bold=True), self._buttons, label(""), label(tr("Recent"), bold=True))
        left.addWidget(self.recent)
        if not self.recent.count():
            self.recent.hide()
            left.addWidget(label(tr("Projects that you save will appear here."), faint=True))
            left.addStretch(1)
        lists = row(left, column(label(tr("Examples"), bold=True), self.examples))
        lists.setSpacing(28)
        lists.setStretch(0, 2)
        lists.setStretch(1, 4)
        page = holder(
            column(title, label(tr("See what an earthquake does to a road network."), faint=True), label(""), lists)
        )
        page.setMaximumSize(1000, 720)
        self.setLayout(row(page, margin=24))

    def add_button(self, action: QAction) -> None:
        # A button's mnemonic would take Alt+F from the File menu.
        button = QPushButton(action.icon(), " " + without_mnemonic(action.text()), autoDefault=True)
        button.setIconSize(QSize(22, 22))
        button.setToolTip(tip(action.statusTip()))
        button.setStyleSheet("text-align: left; padding: 7px 10px")
        button.clicked.connect(action.trigger)
        self._buttons.addWidget(button)


class Choices(QListWidget):
    """One click, or Enter, opens an entry."""

    def __init__(self, open_source: Callable[[str], object], wrap: bool) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self._open = open_source
        self.setItemDelegate(_TitleAndDetail(self, wrap))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def offer(self, title: str, detail: str, source: str) -> None:
        item = QListWidgetItem(title, self)
        item.setData(_SOURCE, source)
        item.setData(_DETAIL, detail)
        item.setToolTip(tip(detail))

    def _choose(self, item: QListWidgetItem) -> None:
        if self.isVisible():  # some styles send both signals for one click
            self._open(item.data(_SOURCE))


class _TitleAndDetail(QStyledItemDelegate):
    def __init__(self, parent: QListWidget, wrap: bool) -> None:
        super().__init__(parent)
        self._list, self._wrap = parent, wrap

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        metrics, room = option.fontMetrics, QRect(0, 0, self._list.viewport().width() - 2 * _INDENT, 0)
        detail = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data(_DETAIL) if self._wrap else "/")
        return QSize(100, metrics.lineSpacing() + detail.height() + 2 * _PAD)

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        if option.state & (QStyle.StateFlag.State_MouseOver | QStyle.StateFlag.State_HasFocus):
            painter.fillRect(option.rect, theme().grid)
        box, metrics, bold = (
            option.rect.adjusted(_INDENT, _PAD, -_INDENT, -_PAD),
            option.fontMetrics,
            QFont(option.font),
        )
        bold.setBold(True)
        painter.setFont(bold)
        painter.setPen(option.palette.color(QPalette.ColorRole.Link))
        painter.drawText(
            box, 0, painter.fontMetrics().elidedText(index.data(), Qt.TextElideMode.ElideRight, box.width())
        )
        painter.setFont(option.font)
        painter.setPen(theme().faint)
        detail = index.data(_DETAIL)
        if not self._wrap:
            detail = metrics.elidedText(detail, Qt.TextElideMode.ElideMiddle, box.width())
        painter.drawText(box.adjusted(0, metrics.lineSpacing(), 0, 0), Qt.TextFlag.TextWordWrap, detail)
