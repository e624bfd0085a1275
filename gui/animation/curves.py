"""The curves and the Gantt chart of one or two restorations, with a cursor that moves over them all."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPen

from analysis.arrays import Floats
from analysis.restoration import layout
from analysis.restoration.history import History
from analysis.text import tr
from gui.animation.signs import blank
from gui.canvas.painting import pen, polygon
from gui.theme import Theme
from resources.palette import CLOSED, GROUPS, ONE_LANE

SIDE_COLOURS = (GROUPS[0], GROUPS[3], GROUPS[2])
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True, eq=False)
class _Panel:
    title: str
    keys: Sequence[tuple[str, str]] = ()  # colour and label
    lines: Sequence[tuple[str, Floats, Floats]] = ()  # colour, days, values
    gantt: History | None = None


def last_day(histories: Sequence[History]) -> float:
    return float(max(history.day[-1] for history in histories))


class Curves:
    def __init__(self, histories: Sequence[History], brief: bool = False) -> None:
        """`brief` keeps only the curves by which a strategy is judged."""
        self.end = last_day(histories) or 1.0
        self._panels = _panels(histories, brief)
        self._boxes: list[QRectF] = []
        self._sheet: tuple[object, QImage] | None = None

    def paint(self, painter: QPainter, width: float, height: float, day: float | None, theme: Theme) -> None:
        ratio = painter.device().devicePixelRatioF()
        key = width, height, theme, ratio, painter.font().toString()
        if self._sheet is None or self._sheet[0] != key:
            image = blank(width, height, ratio)
            image.fill(theme.paper)
            with QPainter(image) as sheet:
                sheet.setFont(painter.font())
                self._paint_all(sheet, width, height, theme)
            self._sheet = key, image
        painter.drawImage(0, 0, self._sheet[1])
        painter.setPen(QPen(QColor(theme.ink), 1.5))
        for box in self._boxes if day is not None else ():
            x = self._x(box, min(day or 0, self.end))
            painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))

    def day_at(self, at: QPointF, pressed: QPointF) -> float:
        """Along the chart nearest to where the button went down."""
        box = min(self._boxes, key=lambda box: _distance(box, pressed))
        return float(np.clip((at.x() - box.left()) / box.width(), 0, 1)) * self.end

    def describe(self, at: QPointF) -> str:
        for panel, box in zip(self._panels, self._boxes, strict=False):
            if panel.gantt and box.contains(at):
                spells, case, day = panel.gantt.spells, panel.gantt.case, self.day_at(at, at)
                crew = int((at.y() - box.top()) / box.height() * len(case.quake.depot))
                for spell in np.flatnonzero((spells.crew == crew) & (spells.start <= day) & (day < spells.end)):
                    words = {"crew": crew + 1, "site": case.site_name(spells.site[spell])}
                    words |= {"start": spells.start[spell], "end": spells.end[spell]}
                    if spells.clearing[spell]:
                        return tr("Crew {crew} clears {site}, day {start:.1f} to {end:.1f}.", **words)
                    return tr("Crew {crew} repairs {site}, day {start:.1f} to {end:.1f}.", **words)
        return ""

    def _x(self, box: QRectF, day: float) -> float:
        return box.left() + day / self.end * box.width()

    def _paint_all(self, painter: QPainter, width: float, height: float, theme: Theme) -> None:
        metrics, count = QFontMetricsF(painter.font()), len(self._panels)
        line, margin = metrics.height(), metrics.horizontalAdvance("88,888") + 6

        def quality(columns: int) -> float:
            return min((width / columns - margin) / 4, (height - line) / math.ceil(count / columns) - 1.5 * line)

        columns = max(range(1, count + 1), key=quality)
        rows = math.ceil(count / columns)
        cell_width, cell_height = width / columns, (height - line - 2) / rows
        self._boxes = []
        for number, panel in enumerate(self._panels):
            column, row = divmod(number, rows)
            cell = QRectF(column * cell_width, row * cell_height, cell_width, cell_height)
            box = cell.adjusted(margin, line * 1.5, -12, -3)
            box.setSize(box.size().expandedTo(QRectF(0, 0, 5, 5).size()))
            self._boxes.append(box)
            self._paint_title(painter, cell.adjusted(6, 1, -4, 0), panel, theme)
            self._paint_days(painter, box, row == rows - 1 or number == count - 1, theme)
            if panel.gantt:
                self._paint_gantt(painter, box, panel.gantt, theme)
            else:
                self._paint_lines(painter, box, panel, theme)

    def _paint_title(self, painter: QPainter, cell: QRectF, panel: _Panel, theme: Theme) -> None:
        font, bold = QFont(painter.font()), QFont(painter.font())
        bold.setBold(True)
        left, line = cell.left(), QFontMetricsF(font).height()
        for colour, text in (("", panel.title), *panel.keys):
            if cell.right() - left < 2 * line:
                break
            if colour:
                painter.fillRect(QRectF(left, cell.top() + line / 2 - 3, 9, 6), QColor(colour))
                left += 12
            painter.setFont(font if colour else bold)
            painter.setPen(QColor(theme.ink))
            shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(cell.right() - left))
            painter.drawText(QRectF(left, cell.top(), cell.right() - left, line), Qt.AlignmentFlag.AlignVCenter, shown)
            left += painter.fontMetrics().horizontalAdvance(shown) + 6
        painter.setFont(font)

    def _paint_days(self, painter: QPainter, box: QRectF, labelled: bool, theme: Theme) -> None:
        line = painter.fontMetrics().height()
        step = _round_up(self.end * 3 * line / box.width())
        for day in np.arange(0, self.end * (1 + 1e-9), step):
            x = self._x(box, day)
            painter.setPen(QColor(theme.grid))
            painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))
            if labelled:
                painter.setPen(QColor(theme.faint))
                text = f"{day:,.6g}" if day else tr("day 0")
                painter.drawText(QRectF(x - 50, box.bottom() + 3, 100, line), Qt.AlignmentFlag.AlignCenter, text)
        painter.setPen(QColor(theme.muted_road))
        painter.drawLine(box.bottomLeft(), box.bottomRight())

    def _paint_lines(self, painter: QPainter, box: QRectF, panel: _Panel, theme: Theme) -> None:
        most, line = max(values.max() for _, _, values in panel.lines), painter.fontMetrics().height()
        step = _round_up(most / 5) if most > 0 else 1.0
        top = step * max(math.ceil(most / step), 1)
        painter.setPen(QColor(theme.faint))
        for text, y in ((f"{top:,.6g}", box.top()), ("0", box.bottom() - line / 4))[: 1 + (box.height() > line)]:
            painter.drawText(QRectF(box.left() - 104, y - line / 2, 100, line), _RIGHT, text)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for number, (colour, days, values) in enumerate(panel.lines):
            across = box.left() + np.repeat(np.append(days, self.end), 2)[1:-1] / self.end * box.width()
            down = box.bottom() - np.repeat(values, 2) / top * box.height()
            painter.setPen(pen(colour, 1.6 if number else 2.2))
            painter.drawPolyline(polygon(np.column_stack([across, down])))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def _paint_gantt(self, painter: QPainter, box: QRectF, history: History, theme: Theme) -> None:
        case, spells, metrics = history.case, history.spells, painter.fontMetrics()
        crews, line = len(case.quake.depot), metrics.height()
        row = box.height() / max(crews, 1)
        painter.setPen(QColor(theme.faint))
        for crew in range(0, crews, math.ceil(0.8 * line / row)):
            y = box.top() + (crew + 0.5) * row
            painter.drawText(QRectF(box.left() - 104, y - line / 2, 100, line), _RIGHT, str(crew + 1))
        for crew, site, clearing, start, end in zip(*(part.tolist() for part in spells), strict=True):
            left, right = self._x(box, start), self._x(box, end)
            bar = QRectF(left, box.top() + crew * row, max(right - left - 1, 1), max(row - 1, row * 0.7))
            painter.fillRect(bar, QColor(CLOSED if clearing else ONE_LANE))
            name = case.road_name(case.link[site]) if row >= 0.85 * line else ""
            if name and metrics.horizontalAdvance(name) < bar.width() - 4:
                painter.setPen(QColor("white" if clearing else "black"))
                painter.drawText(bar.adjusted(0, -line, 0, line), Qt.AlignmentFlag.AlignCenter, name)


def _panels(histories: Sequence[History], brief: bool) -> list[_Panel]:
    sides, region = list(zip(SIDE_COLOURS, histories, strict=False)), histories[0].case.region
    keys = [(colour, history.label) for colour, history in sides] if len(sides) > 1 else []

    def compared(title: str, place: int, keys: Sequence[tuple[str, str]] = ()) -> _Panel:
        return _Panel(title, keys, [(colour, history.day, history.now[:, place]) for colour, history in sides])

    if region.has_demand:
        panels = [compared(tr("Lost trips (veh/h)"), layout.LOST_TRIPS, keys)]
    else:
        panels = [compared(tr("People cut off"), layout.PEOPLE, keys)]
    traffic = [[history.traffic(row) for row in range(len(history.day))] for history in histories]
    if region.has_demand and all(map(all, traffic)):
        minutes = [np.array([60 * state.mean_hours for state in states if state]) for states in traffic]
        lines = [(colour, history.day, values) for (colour, history), values in zip(sides, minutes, strict=True)]
        panels.append(_Panel(tr("Mean time on a link (min)"), (), lines))
    if brief:
        return panels
    if keys:
        panels += [
            compared(tr("Closed links"), layout.CLOSED_LINKS),
            compared(tr("Damaged links"), layout.DAMAGED_LINKS),
        ]
    else:
        day, now = histories[0].day, histories[0].now
        counts = (
            (ONE_LANE, tr("damaged"), layout.DAMAGED_LINKS),
            (CLOSED, tr("closed"), layout.CLOSED_LINKS),
            (GROUPS[7], tr("regions"), layout.ZONES),
        )
        panels.append(_Panel(tr("Links"), [c[:2] for c in counts], [(c[0], day, now[:, c[2]]) for c in counts]))
    work = ((CLOSED, tr("clear")), (ONE_LANE, tr("repair")))
    return panels + [_Panel(history.label if keys else tr("Crews"), work, gantt=history) for history in histories]


def _round_up(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= value * (1 - 1e-9))


def _distance(box: QRectF, at: QPointF) -> float:
    across = max(box.left() - at.x(), at.x() - box.right(), 0)
    return across + max(box.top() - at.y(), at.y() - box.bottom(), 0)
