import socket

from PySide6.QtWidgets import QLabel

from analysis import cluster
from gui.cluster.feature import chosen_address
from gui.preferences import preferences
from tests.cluster_tasks import Machines


def test_studies_run_on_the_chosen_cluster_until_it_is_cleared(start_window, answers, qtbot, tmp_path, monkeypatch):
    window, sent, submit = start_window, [], cluster.Cluster.submit
    monkeypatch.setattr(cluster.Cluster, "submit", lambda *args: sent.append(1) or submit(*args))
    note = window.findChild(QLabel, "cluster_note")
    assert not note.isVisible()
    with Machines(tmp_path, workers=1) as machines:
        answers.texts = [machines.address.removeprefix("tcp://")]
        window.commands["cluster"].trigger()
        assert chosen_address() == machines.address and machines.address in note.text() and note.isVisible()
        window.session.open("ten-node")
        tab = window.studies.show("connectivity")
        tab.set_setting("method", "sample")
        tab.run()
        qtbot.waitUntil(lambda: not tab.running)
    assert tab.result and sent
    answers.texts = [""]
    window.commands["cluster"].trigger()
    assert not chosen_address() and not note.isVisible()


def test_an_address_that_does_not_answer_is_not_kept(start_window, answers):
    answers.texts = ["not an address", None]
    start_window.commands["cluster"].trigger()
    assert "tcp://HOST:PORT" in answers.messages[0] and not chosen_address()


def test_a_cluster_that_has_gone_is_explained_in_the_tab(start_window, qtbot, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    start_window.session.open("ten-node")
    tab = start_window.studies.show("connectivity")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        preferences().setValue("cluster", f"127.0.0.1:{closed.getsockname()[1]}")
        tab.run()
        qtbot.waitUntil(lambda: not tab.running)
    assert "No Dask scheduler" in tab.banner.text()
