from gui import dialogs
from gui.importing.dialog import ImportDialog
from tests.projects.formats.samples import PEOPLE, ROADS, write


def drop(window, qtbot, monkeypatch, paths, use):
    def execute(dialog):
        qtbot.waitUntil(lambda: dialog.project is not None or bool(dialog.error.text()))
        return use(dialog)

    monkeypatch.setattr(dialogs, "execute", execute)
    window.session.take_files(paths)


def test_dropped_files_find_their_roles_and_a_layer_can_be_undone(window, qtbot, monkeypatch, tmp_path):
    drop(
        window,
        qtbot,
        monkeypatch,
        [write(tmp_path, "a.geojson", ROADS)],
        lambda d: "3 links" in d.summary.toPlainText(),
    )
    assert len(window.document.project.links) == 3
    drop(window, qtbot, monkeypatch, [write(tmp_path, "p.csv", PEOPLE)], lambda dialog: True)
    assert window.document.project.nodes["1"].population == 157
    window.document.undo_stack.undo()
    assert window.document.project.nodes["1"].population == 0


def test_a_failed_import_changes_nothing_until_its_column_is_chosen(window, qtbot, monkeypatch, tmp_path):
    path = write(tmp_path, "a.csv", "from,Ziel,length\nA,B,2\n")
    drop(window, qtbot, monkeypatch, [path], lambda dialog: True)
    assert not window.document.project.links

    def choose(dialog):
        assert not dialog.import_button.isEnabled()
        choice = dialog.tabs.currentWidget().cellWidget(0, 1)
        choice.setFocus()
        choice.activated.emit(choice.findData("to"))
        qtbot.waitUntil(dialog.import_button.isEnabled)
        assert dialog.focusWidget() is dialog.tabs.currentWidget().choices[1]
        return True

    drop(window, qtbot, monkeypatch, [path], choose)
    assert window.document.project.links["1"].end == "B"


def test_separate_parts_are_warned_of_before_other_notes(window, qtbot, monkeypatch, tmp_path):
    path, said = write(tmp_path, "a.csv", "from,to,length_km,safety\nA,B,2,NA\nC,D,1,1\n"), []
    drop(window, qtbot, monkeypatch, [path], lambda dialog: said.extend(dialog.summary.toPlainText().splitlines()))
    assert "Largest part only" in said[0] and "taken as blank" in said[1]


def test_messages_lose_their_flags_in_either_language(window):
    dialog = ImportDialog(window, None)
    assert dialog._short("Choose it (--crs). 座標系（--crs）を選択") == "Choose it. 座標系を選択"
