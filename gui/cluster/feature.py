"""The command that chooses a cluster, and a note in the status bar while one is in use."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from analysis import Progress
from analysis.cluster import Cluster, full_address, using_cluster
from analysis.text import mark, tr
from gui import dialogs
from gui.actions import Action
from gui.jobs import run_modal
from gui.preferences import preferences
from gui.widgets import label

if TYPE_CHECKING:
    from gui.window import Window

T = TypeVar("T")


def chosen_address() -> str:
    return str(preferences().value("cluster", ""))


def on_chosen_cluster(work: Callable[[Progress], T]) -> Callable[[Progress], T]:
    """`work` for a `Job`, with its batches on the user's cluster if there is one."""
    address = chosen_address()

    def run(progress: Progress) -> T:
        with using_cluster(address, progress):
            return work(progress)

    return run


def install(window: Window) -> None:
    note = label(wrap=False)
    note.setObjectName("cluster_note")
    window.statusBar().addPermanentWidget(note)

    def show() -> None:
        address = chosen_address()
        note.setText(tr("Cluster: {address}", address=address))
        note.setVisible(bool(address))

    def choose() -> None:
        _choose(window)
        show()

    hint = mark("Share the work of long studies among several computers.")
    window.add_action(Action("cluster", mark("Use a cl&uster…"), choose, "study", 90, hint=hint, needs_project=False))
    show()


def _choose(window: Window) -> None:
    """An address is kept only once it has answered; after an error the question comes back with what was typed."""
    question = tr(
        "The address of a Dask scheduler that you trust, such as tcp://HOST:8786.\n"
        "Leave it empty to run studies on this computer."
    )
    typed: str | None = chosen_address()
    while typed := dialogs.ask_text(window, tr("Use a cluster"), question, typed or ""):
        if cores := run_modal(window, tr("Connecting to the cluster"), partial(_cores, typed)):
            preferences().setValue("cluster", full_address(typed))
            window.say(tr("Studies now run on the cluster. Processor cores: {cores:,}.", cores=cores))
            return
    if typed is not None:
        preferences().remove("cluster")
        window.say(tr("Studies now run on this computer."))


def _cores(address: str, progress: Progress) -> int:
    with Cluster(address, progress) as cluster:
        return cluster.cores
