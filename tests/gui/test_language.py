import re

import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtWidgets import QDialogButtonBox, QMessageBox

import analysis
import projects
from analysis.text import install_translator, tr
from gui import language
from gui.preferences import preferences
from scripts import translations
from tests.gui.driving import run_study, show

JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
UPDATE = "Run scripts/translations.py; docs/languages.md says how."


@pytest.fixture
def start_in(qapp, tmp_path, monkeypatch):
    """Installs a language as the program does when it starts, and brings English back afterwards."""
    monkeypatch.setenv("QUAKEROAD_HOME", str(tmp_path / "home"))
    locale = QLocale()

    def start(preference, system="en_GB"):
        monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
        preferences().setValue("language", preference)
        return language.install_language(qapp)

    yield start
    install_translator(str)
    QLocale.setDefault(locale)
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)


@pytest.fixture
def japanese(start_in):
    assert start_in("ja") == "ja"


def test_every_string_is_translated_and_none_is_left_over():
    catalogue, sources = translations.read_catalogue(), translations.source_strings()
    assert [english for english in sources if not catalogue.get(english)] == [], UPDATE
    assert sorted(set(catalogue) - set(sources)) == [], UPDATE


def test_translations_keep_their_placeholders():
    assert [pair for pair in translations.read_catalogue().items() if pair[1] and not translations.fits(*pair)] == []


@pytest.mark.parametrize("wrong", ["{n}本", "{m:,}本", "本", "{n:,本", "{n:,}本<b>"])
def test_a_changed_placeholder_is_noticed(wrong):
    assert translations.fits("{n:,} links", "{n:,}本")
    assert not translations.fits("{n:,} links", wrong)


def test_menus_keep_their_keys():
    for english, japanese in translations.read_catalogue().items():
        if japanese and (key := re.search(r"&(\w)", english)):
            assert f"&{key[1].upper()}" in japanese.upper(), english


def test_the_compiled_catalogue_is_up_to_date(japanese):
    stale = [english for english, text in translations.read_catalogue().items() if text and tr(english) != text]
    assert stale == [], UPDATE


@pytest.mark.parametrize(
    ("preference", "system", "expected"),
    [
        ("system", "ja_JP", "ja"),
        ("system", "de_DE", "en"),
        ("en", "ja_JP", "en"),
        ("ja", "en_GB", "ja"),
        ("nonsense", "ja_JP", "ja"),
    ],
)
def test_the_preference_comes_before_the_system(start_in, preference, system, expected):
    assert start_in(preference, system) == expected
    assert tr("&File") == {"en": "&File", "ja": "ファイル(&F)"}[expected]


def test_qt_s_own_buttons_are_japanese(japanese):
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert "キャンセル" in box.buttons()[0].text()


def test_the_window_opens_and_answers_in_japanese(japanese, window, qtbot):
    assert all(JAPANESE.search(menu.title()) for menu in window.commands.menus.values())
    assert all(JAPANESE.search(window.docks[name].windowTitle()) for name in analysis.studies())
    show(window, projects.load("ten-node"))
    run_study(qtbot, window, "connectivity")
    findings = window.studies.results()["connectivity"].findings
    assert findings
    assert all(JAPANESE.search(finding) for finding in findings)


def test_the_menu_keeps_the_choice_for_the_next_start(start_window, monkeypatch):
    notices = []
    monkeypatch.setattr(QMessageBox, "information", lambda _parent, _title, text: notices.append(text))
    menu = next(action for action in start_window.commands.menus["view"].actions() if "言語" in action.text()).menu()
    system, _, japanese = menu.actions()
    assert system.isChecked()
    assert "model-translated" in japanese.text()
    japanese.trigger()
    assert (system.isChecked(), japanese.isChecked()) == (False, True)
    assert language.preferred_language() == "ja"
    assert "next start" in notices[0]
