"""The lists from which the trainee chooses a crew and its site."""

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QComboBox, QHeaderView, QTreeWidget, QTreeWidgetItem

from analysis.restoration.layout import CLOSED, FREE
from analysis.restoration.play import Play
from analysis.text import tr
from gui.animation.scene import Scene
from gui.animation.signs import site_sign
from gui.widgets import tip

_MOST_LISTED = 300
_SITE = Qt.ItemDataRole.UserRole


class CrewChoice(QComboBox):
    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__(minimumContentsLength=10, placeholderText=tr("Choose a crew to move"))
        self.setAccessibleName(tr("Crew"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.activated.connect(self._choose)

    def show_crews(self, play: Play, chosen: int) -> None:
        self.clear()
        for crew, site in enumerate(play.sites):
            words = {"crew": crew + 1, "depot": play.case.depot_name(crew)}
            if site == FREE:
                self.addItem(tr("Crew {crew} of {depot}: free", **words), crew)
            elif site >= 0:
                self.addItem(tr("Crew {crew}: {site}", site=play.case.site_name(site), **words), crew)
        self.setCurrentIndex(self.findData(chosen))

    def step(self, step: int) -> None:
        if self.count():
            self._choose((self.currentIndex() + step) % self.count())

    def _choose(self, index: int) -> None:
        self.chosen.emit(self.itemData(index))


class SiteList(QTreeWidget):
    """The sites in the chosen crew's reach, closures first."""

    chosen = Signal(int)
    pointed = Signal(int)  # -1 for none

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Sites in its reach"))
        self.setRootIsDecorated(False)
        self.setMinimumHeight(60)
        self.setMouseTracking(True)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # a road is known by both of its ends
        self.setHeaderLabels([tr("Sites in its reach"), tr("Days")])
        self.headerItem().setToolTip(1, tr("Days of work left for one crew"))
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.itemClicked.connect(self.choose_current)
        self.itemEntered.connect(self._point)
        self.currentItemChanged.connect(self._point)

    def show_sites(self, scene: Scene) -> None:
        self.clear()
        (needed, done), level = scene.work, scene.site_level
        sites = np.flatnonzero(scene.targets) if scene.targets is not None else np.zeros(0, int)
        signs = [QIcon(QPixmap.fromImage(site_sign(closed, 20.0, 0, 1.0))) for closed in (False, True)]
        for site in sites[np.argsort(-level[sites], kind="stable")][:_MOST_LISTED].tolist():
            name = scene.history.case.site_name(site)
            item = QTreeWidgetItem(self, [name, f"{max(needed[site] - done[site], 0.1):.1f}"])
            item.setIcon(0, signs[int(level[site] == CLOSED)])
            item.setToolTip(0, tip(name))
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            item.setData(0, _SITE, site)

    def step(self, step: int) -> None:
        if count := self.topLevelItemCount():
            place = self.currentIndex().row()
            self.setCurrentIndex(self.model().index((place + step) % count if place >= 0 else 0, 0))

    def choose_current(self) -> None:
        if item := self.currentItem():
            self.chosen.emit(item.data(0, _SITE))

    def _point(self, item: QTreeWidgetItem | None) -> None:
        self.pointed.emit(item.data(0, _SITE) if item else -1)
