"""Names on the map. The most important are placed first, and one that finds no free spot is left out."""

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from analysis.arrays import Floats, Ints
from gui.canvas.layer import LABELS, Frame, Layer
from gui.canvas.painting import haloed_text

_CELL = 3  # pixels in a cell of the grid that records what is taken
_MOST_LABELS = 150
_LONGEST = 28
_CLEAR_OF_OTHERS = 6  # pixels
_SIDES = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)], float)


class Space:
    """The parts of the canvas that are still free."""

    def __init__(self, width: int, height: int) -> None:
        self._size = width, height
        self._taken = np.zeros((height // _CELL + 1, width // _CELL + 1), bool)

    def block(self, left: float, top: float, width: float, height: float) -> None:
        self._cells(left, top, width, height)[:] = True

    def claim(self, left: float, top: float, width: float, height: float) -> bool:
        if left < 0 or top < 0 or left + width > self._size[0] or top + height > self._size[1]:
            return False
        cells = self._cells(left, top, width, height)
        if cells.any():
            return False
        cells[:] = True
        return True

    def _cells(self, left: float, top: float, width: float, height: float) -> np.ndarray:
        rows = slice(max(int(top) // _CELL, 0), max(int(top + height) // _CELL + 1, 0))
        return self._taken[rows, max(int(left) // _CELL, 0) : max(int(left + width) // _CELL + 1, 0)]


class LabelsLayer(Layer):
    height = LABELS

    def __init__(self) -> None:
        self.show_nodes = True
        self.show_links = False
        self.placed: list[tuple[str, float, float, float, float]] = []  # text, left, top, width, height

    def paint(self, painter: QPainter, frame: Frame) -> None:
        self.placed = []
        roomy, radius = frame.spacing >= 30 and len(frame.nodes) <= 3 * _MOST_LABELS, frame.node_radius
        if not roomy and not frame.shapes.named.any():
            return
        space = Space(frame.view.width, frame.view.height)
        for box in frame.taken:
            space.block(box.x(), box.y(), box.width(), box.height())
        for x, y in frame.node_pixels[frame.nodes].tolist() if roomy else ():
            space.block(x - radius, y - radius, 2 * radius, 2 * radius)
        if self.show_nodes and len(nodes := self._worth_naming(frame, roomy)):
            texts = [frame.project.nodes.rows[node].label for node in nodes]
            self._place(painter, frame, space, texts, frame.node_pixels[nodes], _open_sides(frame, nodes), radius + 5)
        if self.show_links and roomy:
            links = np.unique(frame.line_links)[:_MOST_LABELS]
            texts = [link.name or link.id for link in map(frame.project.links.rows.__getitem__, links)]
            middles = frame.view.to_screen(frame.shapes.along(links, 0.42)[0])
            self._place(painter, frame, space, texts, middles, np.zeros((len(links), 1, 2)), 0, frame.theme.accent)

    def _worth_naming(self, frame: Frame, roomy: bool) -> Ints:
        shapes, nodes = frame.shapes, frame.nodes
        if not roomy:
            nodes = nodes[shapes.named[nodes]]
        order = np.lexsort((-shapes.population[nodes], ~shapes.named[nodes]))
        return nodes[order[: _MOST_LABELS if roomy else _MOST_LABELS // 3]]

    def _place(
        self,
        painter: QPainter,
        frame: Frame,
        space: Space,
        texts: list[str],
        anchors: Floats,
        sides: Floats,
        gap: float,
        ink: str = "",
    ) -> None:
        look = (
            painter.font().toString(),
            ink or frame.theme.ink,
            frame.theme.paper,
            painter.device().devicePixelRatioF(),
        )
        images = [haloed_text(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…", *look) for text in texts]
        sizes = np.array([(image.width(), image.height()) for image in images]).reshape(-1, 2) / look[3]
        spots = _spots(anchors, sizes, sides, gap)
        for text, image, (width, height), choices in zip(texts, images, sizes.tolist(), spots.tolist(), strict=True):
            for left, top in choices:
                if space.claim(left + 1, top + 2, width - 2, height - 4):
                    painter.drawImage(QPointF(round(left), round(top)), image)
                    self.placed.append((text, left + 1, top + 2, width - 2, height - 4))
                    break


def _spots(anchors: Floats, sizes: Floats, sides: Floats, gap: float) -> Floats:
    """[label, choice]: its top left corner. Those beside another named place come last, as they would mislead."""
    half = sizes[:, None] / 2
    reach = gap * np.where(sides.all(axis=2, keepdims=True), 0.8, 1)
    centres = anchors[:, None] + sides * (reach + half - (0, 2))
    clear = half + gap + _CLEAR_OF_OTHERS
    across, down = (np.abs(centres[..., axis, None] - anchors[:, axis]) < clear[..., axis, None] for axis in (0, 1))
    misleading = (across & down).sum(axis=2) > 1  # its own place is one
    order = np.argsort(misleading, kind="stable")
    return np.take_along_axis(centres - half, order[..., None], axis=1)


def _open_sides(frame: Frame, nodes: Ints) -> Floats:
    """For each node the eight sides, those furthest from any of its roads first."""
    shapes = frame.shapes
    row = np.full(len(shapes.xy), -1)
    row[nodes] = np.arange(len(nodes))
    crowding = np.tile(np.arange(len(_SIDES)) * 0.04, (len(nodes), 1))
    units = _SIDES / np.hypot(*_SIDES.T)[:, None]
    for ends, next_points in (
        (shapes.topology.start, shapes.first[:-1] + 1),
        (shapes.topology.end, shapes.first[1:] - 2),
    ):
        links = np.flatnonzero(row[ends] >= 0)
        away = (shapes.points[next_points[links]] - shapes.xy[ends[links]]) * (1, -1)
        away /= np.maximum(np.hypot(*away.T), 1e-300)[:, None]
        np.add.at(crowding, row[ends[links]], np.maximum(away @ units.T, 0) ** 4)
    return _SIDES[np.argsort(crowding, axis=1)]
