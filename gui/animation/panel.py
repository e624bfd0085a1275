"""The clock and the legend that stand on the map."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from analysis.restoration import layout
from analysis.text import tr
from gui.animation import zones
from gui.animation.scene import Scene
from gui.animation.signs import crew_sign, site_sign, stamp
from gui.canvas.legend import Entry, line_sign
from gui.canvas.painting import pen, tinted
from gui.theme import Theme

ROOM = 175, 115, 150  # about the clock's width, the legend's width, and the taller one's height

_PAD = 7
_CLOCK = 1.9  # times the size of the text
_LONGEST = 190  # pixels of a label


def clock_box(font: QFont, scene: Scene) -> QRectF:
    """Wide enough for the greatest figures, so that it stays still."""
    metrics, history = QFontMetricsF(font), scene.history
    lines = _lines(scene, history.now.max(axis=0).tolist())
    width = max(
        *(metrics.horizontalAdvance(line) for line in lines),
        min(QFontMetricsF(_sized(font, 1)).horizontalAdvance(history.label), _LONGEST),
        QFontMetricsF(_sized(font, _CLOCK)).horizontalAdvance(_day(max(history.day[-1], 88))),
    )
    return QRectF(8, 8, width + 2 * _PAD + 4, (len(lines) + _CLOCK + bool(history.label)) * metrics.height() + 2 * _PAD)


def paint_clock(painter: QPainter, scene: Scene, theme: Theme) -> None:
    font, label = QFont(painter.font()), scene.history.label
    box, step = clock_box(font, scene), QFontMetricsF(font).height()
    painter.setPen(pen(theme.muted_road, 1))
    painter.setBrush(tinted(theme.paper, 235))
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(QColor(theme.ink))
    lines = [(label, _sized(font, 1), 1.0)] * bool(label) + [(_day(scene.day), _sized(font, _CLOCK), _CLOCK)]
    lines += [(text, font, 1.0) for text in _lines(scene, scene.history.now[scene.row].tolist())]
    top, width = box.y() + _PAD, box.width() - 2 * _PAD
    for text, face, height in lines:
        painter.setFont(face)
        shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(width) + 3)
        painter.drawText(QRectF(box.x() + _PAD, top, width + 4, step * height), Qt.AlignmentFlag.AlignVCenter, shown)
        top += step * height


def legend_entries(scene: Scene, theme: Theme, band: tuple[float, float] | None) -> list[Entry]:
    """`band` is the widest road's width and volume."""

    def site(text: str, closed: bool, step: int = 0) -> Entry:
        def paint(painter: QPainter, at: QPointF) -> None:
            sign = site_sign(closed, 4.0 if step else 6.0, step, painter.device().devicePixelRatioF())
            stamp(painter, at.x(), at.y(), sign)

        return Entry(text, paint)

    def crew(painter: QPainter, at: QPointF) -> None:
        line_sign(theme.accent, 1.6)(painter, at)
        sign = crew_sign("1", True, False, painter.font().family(), 2 * painter.device().devicePixelRatioF())
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(QRectF(at.x() - 10, at.y() - 10, 20, 20), sign)

    def patch(text: str, colour: str) -> Entry:
        shade = tinted(colour, zones.ALPHA + 30)
        return Entry(text, lambda painter, at: painter.fillRect(QRectF(at.x() - 9, at.y() - 5, 18, 10), shade))

    entries = [
        site(tr("Closed"), True),
        site(tr("One lane"), False),
        site(tr("Work done"), True, 15),
        Entry(tr("Crew, route"), crew),
        patch(tr("Cut off"), zones.COLOURS[0]),
    ]
    if scene.known is not None:
        entries.append(patch(tr("Not yet seen"), zones.FOG))
    if band:
        entries.append(Entry(tr("{volume:,.0f} veh/h", volume=band[1]), line_sign(theme.road, band[0])))
    return entries


def _day(day: float) -> str:
    return tr("Day {day:.1f}", day=day)


def _lines(scene: Scene, now: list[float]) -> list[str]:
    lines = [tr("Roads closed: {count:,.0f}", count=now[layout.CLOSED_LINKS])] * (scene.known is None)
    if scene.history.case.region.has_demand:
        lines.append(tr("Trips lost: {trips:,.0f} an hour", trips=now[layout.LOST_TRIPS]))
    if scene.history.case.network.population.any():
        lines.append(tr("People cut off: {count:,.0f}", count=now[layout.PEOPLE]))
    if scene.in_drill and scene.history.case.region.has_demand:
        lines.append(tr("Score: {loss:,.0f} trip-days lost", loss=now[layout.LOST_TRIP_DAYS]))
    elif scene.in_drill:
        lines.append(tr("Score: {loss:,.0f} person-days lost", loss=now[layout.PERSON_DAYS]))
    return lines


def _sized(font: QFont, times: float) -> QFont:
    made = QFont(font)
    made.setBold(True)
    if font.pixelSize() > 0:
        made.setPixelSize(round(font.pixelSize() * times))
    else:
        made.setPointSizeF(font.pointSizeF() * times)
    return made
