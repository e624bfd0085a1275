"""The access tab: the generic one, with the decay shown as a distance."""

import math

from PySide6.QtCore import Slot

from analysis.access.settings import PAPER_DECAY
from analysis.text import tr
from gui.results.tab import StudyTab


def hint_halving(tab: StudyTab) -> None:
    """While "Access halves every" is blank, it shows what the decay comes to."""
    decay = tab.settings.get("decay", PAPER_DECAY)
    if not isinstance(decay, int | float) or decay <= 0:
        return
    hint = tr("{half:.3g} min") if tab.settings.get("impedance") == "minutes" else tr("{half:.3g} km")
    tab.form.editors["halves_every"].setPlaceholderText(hint.format(half=math.log(2) / decay))


class AccessTab(StudyTab):
    @Slot()
    def refresh(self) -> None:
        super().refresh()
        hint_halving(self)


TAB = AccessTab
