import re
import tomllib

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QIcon, QTextDocument
from PySide6.QtWidgets import QLabel, QTextBrowser

from analysis import studies
from gui.help.about import LIBRARIES
from gui.help.feature import page_for, show_page
from gui.help.manual import Manual
from gui.help.pages import DOCS, html_of, titles
from resources import FOLDER, VERSION


@pytest.fixture
def manual(start_window):
    start_window.commands["help"].trigger()
    return start_window.findChild(Manual)


def test_the_start_page_opens_the_tutorial(manual):
    assert manual.isVisible() and manual.browser.toPlainText().startswith(titles()["tutorial"])


def test_f1_opens_the_page_of_the_study_in_view(start_window, qtbot):
    start_window.session.open("ten-node")
    pages = {}
    for study in studies():
        start_window.studies.show(study).run_button.setFocus()
        pages[study] = page_for(start_window)
    assert "editing" not in pages.values() and pages["strengthen"] == "strengthening"
    start_window.studies.show("bounds")
    start_window.canvas.setFocus()
    qtbot.keyClick(start_window.canvas, Qt.Key.Key_F1)
    manual = start_window.findChild(Manual)
    assert manual.browser.page == "bounds" and manual.contents.currentItem().text() == titles()["bounds"]


def test_drawing_and_the_tables_open_the_editing_page(window):
    assert page_for(window) == "editing"
    window.use_tool("select")
    window.docks["links"].bring_up()
    assert page_for(window) == "editing"


def test_links_lead_to_pages_and_headings_and_back(manual, monkeypatch):
    opened, browser = [], manual.browser
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    browser.anchorClicked.emit(QUrl("cluster.md"))
    assert browser.page == "cluster" and browser.verticalScrollBar().value() == 0
    browser.anchorClicked.emit(QUrl("#what-runs-where"))
    assert browser.page == "cluster" and browser.verticalScrollBar().value() > 0
    browser.anchorClicked.emit(QUrl("https://example.invalid/izu.md"))
    assert browser.page == "cluster" and len(opened) == 1
    manual.back.click()
    manual.back.click()
    assert browser.page == "tutorial" and manual.contents.currentRow() == 0


def test_pictures_are_shown_and_fit_the_page(manual, start_window):
    show_page(start_window, "restoration")
    kind = QTextDocument.ResourceType.ImageResource.value
    picture = manual.browser.document().resource(kind, QUrl("images/restoration.gif"))
    assert 100 < picture.width() < manual.browser.viewport().width()


def test_search_narrows_the_contents_and_finds_the_words(manual, qtbot):
    qtbot.keyClicks(manual.search, "--tls-ca-file\r")
    assert manual.contents.isRowHidden(0) and manual.browser.page == "cluster"
    assert manual.browser.textCursor().selectedText() == "--tls-ca-file"


@pytest.mark.parametrize("page", titles())
def test_every_link_and_picture_stays_within_the_manual(page):
    for target in re.findall(r'(?:href|src)="(?!https?:)([^"]+)"', html_of(page)):
        file, _, heading = target.partition("#")
        assert ".." not in file and (DOCS / file).exists(), target
        assert not heading or f'id="{heading}"' in html_of(file.removesuffix(".md") or page), target


def test_about_gives_the_version_papers_and_licences(start_window, answers):
    shown = []

    def read(dialog):
        shown.extend(label.text() for label in dialog.findChildren(QLabel))
        shown.extend(page.toPlainText() for page in dialog.findChildren(QTextBrowser))

    answers.fillers = [read]
    start_window.commands["about"].trigger()
    assert all(word in " ".join(shown) for word in (VERSION, "Masuya", "Yamada", "Fujiwara", "IV-125", "CPAI", "LGPL"))


def test_every_dependency_has_its_licence_listed():
    project = tomllib.loads((FOLDER.parent / "pyproject.toml").read_text("utf-8"))["project"]
    needed = project["dependencies"] + project["optional-dependencies"]["cluster"]
    assert {re.match(r"[\w-]+", name)[0].lower() for name in needed} <= set(", ".join(LIBRARIES).lower().split(", "))


def test_the_icon_draws(qapp):
    assert QIcon(str(FOLDER / "icon.svg")).pixmap(64).toImage().pixelColor(8, 16).name() == "#0b6fd0"
