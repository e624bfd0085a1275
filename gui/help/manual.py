"""The window that shows the manual, from the installed files alone."""

from typing import Any

from PySide6.QtCore import QEvent, QSignalBlocker, QSize, Qt, QUrl, Slot
from PySide6.QtGui import QDesktopServices, QImage, QKeySequence, QShortcut, QTextCursor, QTextDocument
from PySide6.QtWidgets import QLineEdit, QListWidget, QSplitter, QTextBrowser, QWidget

from analysis.text import tr
from gui.help.pages import DOCS, html_of, text_of, titles
from gui.theme import theme
from gui.widgets import button, column, holder, label, row, theme_changed

_MARGIN = 16


def style_sheet() -> str:
    colours = theme()
    return f"""
        a {{ color: {colours.accent}; }}
        h2, h3 {{ margin-top: 18px; }}
        table {{ border-collapse: collapse; margin-top: 6px; margin-bottom: 6px; }}
        th, td {{ border: 1px solid {colours.coast}; padding: 4px; }}
        th {{ background-color: {colours.grid}; text-align: left; }}
        pre {{ background-color: {colours.grid}; white-space: pre-wrap; }}
    """


def _page_of(url: QUrl) -> str:
    return url.fileName().removesuffix(".md")


class Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.document().setDocumentMargin(_MARGIN)
        self.document().setDefaultStyleSheet(style_sheet())
        self.anchorClicked.connect(self.follow)

    @property
    def page(self) -> str:
        return _page_of(self.source())

    @Slot(QUrl)
    def follow(self, link: QUrl) -> None:
        """A page of the manual opens here, and a web address in the user's browser."""
        page = _page_of(link) or self.page
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif page in titles():
            url = QUrl.fromLocalFile(DOCS / f"{page}.md")
            if link.hasFragment():
                url.setFragment(link.fragment())
            self.setSource(url, QTextDocument.ResourceType.HtmlResource)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        url = QUrl(name)
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return html_of(_page_of(url))
        image = QImage(DOCS / (url.toLocalFile() or url.path()))
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 3 * _MARGIN
        if image.width() > room:
            ratio = self.devicePixelRatio()
            image = image.scaledToWidth(int(room * ratio), Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(ratio)
        return image

    def changeEvent(self, event: QEvent) -> None:
        if theme_changed(event) and self.page:
            self.document().setDefaultStyleSheet(style_sheet())
            self.reload()
        super().changeEvent(event)


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("QuakeRoad manual"))
        self.browser = Browser()
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setSpacing(1)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems(list(titles().values()))
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self._nothing = label(tr("No page has these words."), faint=True)
        self._nothing.hide()
        self.back = button(tr("Back"), self.browser.backward, "arrow-left")
        self.back.setEnabled(False)

        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(holder(column(row(self.back, self.search), self._nothing, self.contents)))
        splitter.addWidget(self.browser)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([260, 780])
        self.setLayout(column(splitter, margin=6))
        self.resize(self.screen().availableSize().boundedTo(QSize(1120, 900)) * 0.92)

        self.browser.backwardAvailable.connect(self.back.setEnabled)
        self.browser.sourceChanged.connect(self._mark_page)
        self.contents.currentRowChanged.connect(self._turn_to)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence("Esc"), self).activated.connect(self.close)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)

    def open_page(self, page: str) -> None:
        self.show()  # first, so that pictures are fitted to the real width
        self.raise_()
        self.activateWindow()
        self.search.clear()
        self.browser.follow(QUrl(f"{page}.md"))
        self.browser.setFocus()

    @Slot(QUrl)
    def _mark_page(self, url: QUrl) -> None:
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(list(titles()).index(_page_of(url)))

    @Slot(int)
    def _turn_to(self, number: int) -> None:
        if number >= 0 and (page := list(titles())[number]) != self.browser.page:
            self.browser.follow(QUrl(f"{page}.md"))
            self.browser.find(self.search.text().strip())

    @Slot(str)
    def _filter(self, words: str) -> None:
        found = [words.strip().casefold() in text_of(page).casefold() for page in titles()]
        for number, shown in enumerate(found):
            self.contents.setRowHidden(number, not shown)
        self._nothing.setVisible(not any(found))

    @Slot()
    def _find_next(self) -> None:
        """On this page, or else on the next that has the words."""
        words, count, current = self.search.text().strip(), self.contents.count(), self.contents.currentRow()
        if not words or self.browser.find(words):
            return
        following = [(current + step) % count for step in range(1, count + 1)]
        self.contents.setCurrentRow(next((n for n in following if not self.contents.isRowHidden(n)), current))
        self.browser.moveCursor(QTextCursor.MoveOperation.Start)
        self.browser.find(words)
