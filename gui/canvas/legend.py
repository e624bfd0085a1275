"""The legend and the scale bar."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from analysis.text import tr
from gui.canvas.colouring import Colouring
from gui.canvas.layer import LABELS, LEGEND, Frame, Layer
from gui.canvas.painting import draw_text, pen, tinted
from gui.canvas.roads import paint_depot, paint_facility, widest_band
from resources.palette import CLOSED

_WIDEST = 250
_PAD = 7


@dataclass(frozen=True)
class Entry:
    """A line of the legend. With no `sign`, which paints round the centre it is given, it is a heading."""

    text: str
    sign: Callable[[QPainter, QPointF], object] | None = None


def line_sign(
    colour: str, width: float = 4, style: Qt.PenStyle = Qt.PenStyle.SolidLine
) -> Callable[[QPainter, QPointF], None]:
    def paint(painter: QPainter, centre: QPointF) -> None:
        if colour:
            painter.setPen(pen(colour, width, style))
            reach = QPointF(max(9 - width / 2, 2), 0)
            painter.drawLine(centre - reach, centre + reach)

    return paint


def dot_sign(colour: str) -> Callable[[QPainter, QPointF], None]:
    def paint(painter: QPainter, centre: QPointF) -> None:
        if colour:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            painter.drawEllipse(centre, 5.5, 5.5)

    return paint


class LegendLayer(Layer):
    """Other layers add their own lines through `sources`."""

    height = LEGEND

    def __init__(self) -> None:
        self.colouring = Colouring()
        self.sources: list[Callable[[Frame], Sequence[Entry]]] = []
        self.entries: list[Entry] = []
        self.reserver = _Reserver(self)
        self.box, self._step = QRectF(), 0.0

    def lay_out(self, frame: Frame, font: QFont) -> None:
        """Gather the entries and find their box. The reserver does this before each painting."""
        self.entries = [*self._result_entries(frame), *self._symbol_entries(frame)]
        self.entries += [entry for source in self.sources for entry in source(frame)]
        self.box = QRectF()
        if not self.entries:
            return
        metrics = QFontMetricsF(_bold(font))
        self._step = step = metrics.height()
        self.entries = self.entries[: int((frame.view.height - 16 - 2 * _PAD) / step)]
        widths = [
            QFontMetricsF(font).horizontalAdvance(e.text) + 26 if e.sign else metrics.horizontalAdvance(e.text)
            for e in self.entries
        ]
        width = min(max(widths, default=0) + 2, max(_WIDEST, frame.view.width / 3)) + 2 * _PAD
        self.box = QRectF(frame.view.width - width - 8, 8, width, step * len(self.entries) + 2 * _PAD)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        font, box, step = QFont(painter.font()), self.box, self._step
        self._paint_scale(painter, frame)
        if box.isEmpty():
            return
        painter.setPen(pen(frame.theme.muted_road, 1))
        painter.setBrush(tinted(frame.theme.paper, 235))
        painter.drawRoundedRect(box, 4, 4)
        for number, entry in enumerate(self.entries):
            line = QRectF(box.x() + _PAD, box.y() + _PAD + number * step, box.width() - 2 * _PAD, step)
            if entry.sign:
                entry.sign(painter, QPointF(line.x() + 10, line.center().y()))
                line.setLeft(line.x() + 26)
            painter.setFont(font if entry.sign else _bold(font))
            painter.setPen(QColor(frame.theme.ink))
            text = painter.fontMetrics().elidedText(entry.text, Qt.TextElideMode.ElideRight, int(line.width()) + 1)
            painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, text)

    def _result_entries(self, frame: Frame) -> list[Entry]:
        entries = [Entry(tr("Out of date: run again"))] * (self.colouring.stale and bool(self.colouring.layers))
        for kind in ("link", "node", "pair"):
            if placed := self.colouring.placed(kind, frame.project):
                layer, sign = placed.layer, dot_sign if kind == "node" else line_sign
                entries += [Entry(layer.title), *(Entry(text, sign(colour)) for colour, text in placed.classes.legend)]
                if kind == "link" and layer.widths is not None and layer.width_measure:
                    most = layer.width_measure.show(np.nanmax(layer.widths, initial=0))
                    entries += [
                        Entry(layer.width_measure.heading),
                        Entry(most, line_sign(frame.theme.road, widest_band(frame))),
                    ]
        if self.colouring.closed:
            entries.append(Entry(tr("Closed"), line_sign(CLOSED, 2, Qt.PenStyle.DotLine)))
        return entries

    def _symbol_entries(self, frame: Frame) -> list[Entry]:
        def hardened(painter: QPainter, centre: QPointF) -> None:
            line_sign(frame.theme.ink, 7)(painter, centre)
            line_sign(frame.theme.muted_road, 3)(painter, centre)

        return [
            *[Entry(tr("Facility"), partial(paint_facility, size=12))] * bool(frame.shapes.facility.any()),
            *[Entry(tr("Depot"), partial(paint_depot, size=12))] * bool(frame.project.depots),
            *[Entry(tr("Hardened"), hardened)] * bool(frame.shapes.topology.hardened.any()),
        ]

    def _paint_scale(self, painter: QPainter, frame: Frame) -> None:
        view, theme = frame.view, frame.theme
        text_at = QPointF(10, view.height - 14 - painter.fontMetrics().height())
        if frame.project.schematic:
            draw_text(painter, text_at + QPointF(0, 6), tr("Diagram, not to scale"), theme.faint, theme.paper)
            return
        km = view.round_distance(130, frame.project.km_per_unit)
        length, y = round(km / frame.project.km_per_unit * view.scale), view.height - 10
        bar = QRect(9, y - 1, length + 2, 2), QRect(9, y - 6, 2, 6), QRect(9 + length, y - 6, 2, 6)
        for colour, rim in ((QColor(theme.paper), 1), (QColor(theme.ink), 0)):
            for part in bar:
                painter.fillRect(part.adjusted(-rim, -rim, rim, rim), colour)
        text = tr("{length:,g} km", length=km) if km >= 1 else tr("{length:g} m", length=km * 1000)
        draw_text(painter, text_at + QPointF(3, 0), text, theme.ink, theme.paper)


class _Reserver(Layer):
    """Keeps labels out from under the legend, which is painted after them."""

    height = LABELS - 1

    def __init__(self, legend: LegendLayer) -> None:
        self._legend = legend

    def paint(self, painter: QPainter, frame: Frame) -> None:
        frame.taken.append(QRectF(0, frame.view.height - 36, 145, 36))
        if self._legend.visible:
            self._legend.lay_out(frame, painter.font())
            frame.taken.append(self._legend.box)


def _bold(font: QFont) -> QFont:
    bold = QFont(font)
    bold.setBold(True)
    return bold
