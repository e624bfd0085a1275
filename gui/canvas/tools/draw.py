"""Drawing nodes and links."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPolygonF

from analysis.text import mark, tr
from gui.canvas.highlight import paint_ring
from gui.canvas.layer import Frame
from gui.canvas.naming import name_in_place
from gui.canvas.painting import draw_text, pen
from gui.canvas.tools.crosshair import CrosshairTool
from gui.canvas.tools.tool import DRAG_PIXELS, ENTER
from gui.document import Selection
from projects import Project, edits, reshaping
from projects.geometry import course, span
from projects.records import Point


@dataclass(frozen=True)
class Spot:
    """Where a link would end: on a node, on a link that is then split, or on open ground."""

    point: Point
    node: str = ""
    link: str = ""

    def make(self, project: Project) -> tuple[Project, str]:
        if self.node:
            return project, self.node
        return (
            reshaping.split_link(project, self.link, self.point) if self.link else edits.add_node(project, self.point)
        )


class NodeTool(CrosshairTool):
    name = "nodes"
    title = mark("Nodes")
    hint = mark("Click to place a town or junction. Drag from one to another to join them. Double-click to name one.")
    icon = "map-marker-plus-outline"
    shortcut = "N"

    _pressed: QPointF | None = None
    _start: Spot | None = None  # of the link being drawn
    _bends: tuple[Point, ...] = ()
    _hover: Spot | None = None

    def press(self, event: QMouseEvent) -> None:
        self._pressed = event.position()

    def move(self, event: QMouseEvent) -> None:
        super().move(event)
        if self._pressed is not None and not self._start and self._is_drag(event):
            self._start = self._spot(self._pressed)
        self._hover = self._spot(event.position())
        self.canvas.update()

    def release(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        spot, start, dragged = self._spot(event.position()), self._start, self._is_drag(event)
        if dragged and not start:
            start = self._spot(self._pressed)
        self._pressed = None
        # A hand that slips a little in a click should not leave a tiny link.
        if (
            start
            and dragged
            and (self.canvas.view.pixel(start.point) - event.position()).manhattanLength() > 3 * DRAG_PIXELS
        ):
            self._join(start, spot)
        else:
            self._click(spot, event)

    def double_click(self, event: QMouseEvent) -> None:
        if nodes := self.canvas.nodes_at(event.position()):
            self.cancel()
            self.document.select(nodes[:1])
            name_in_place(self.canvas)
        else:
            self.press(event)

    def cancel(self) -> bool:
        busy = bool(self._start) or self._pressed is not None
        self._pressed, self._start, self._bends, self._hover = None, None, (), None
        return busy

    def paint(self, painter: QPainter, frame: Frame) -> None:
        super().paint(painter, frame)
        hover, view, theme = self._hover, frame.view, frame.theme
        if not (frame.project.nodes or frame.project.picture or self._cross):
            painter.setPen(pen(theme.faint))
            text = tr(
                "Click to place towns, and drag between them to make roads.\n"
                "To draw over a map: File > Trace a map picture."
            )
            text += "\n" + tr("Without a mouse, use the arrow keys and Enter.")
            painter.drawText(self.canvas.rect(), Qt.AlignmentFlag.AlignCenter, text)
        if not hover:
            return
        if hover.node or hover.link:
            paint_ring(painter, view.pixel(hover.point), frame)
        if self._start:
            points = (self._start.point, *self._bends, hover.point)
            painter.setPen(pen(theme.accent, 2, Qt.PenStyle.DashLine))
            painter.drawPolyline(QPolygonF([view.pixel(point) for point in points]))
            length = tr("{length:,.2f} km", length=span(points) * frame.project.km_per_unit)
            draw_text(painter, view.pixel(hover.point) + QPointF(14, 10), length, theme.ink, theme.paper)

    def _click(self, spot: Spot, event: QMouseEvent) -> None:
        self.cancel()
        self._place(spot)

    def _place(self, spot: Spot) -> str:
        project, node = spot.make(self.document.project)
        self.document.edit(tr("add node"), project, Selection.of([node]))
        self.document.select([node])
        return node

    def _join(self, start: Spot, end: Spot) -> str:
        """Returns the node at the end."""
        bends = self._bends
        self.cancel()
        if start.node and start.node == end.node and not bends:
            return end.node
        project, first = start.make(self.document.project)
        if end.link and end.link == start.link:
            end = Spot(end.point)  # that link has just been split, and the point may lie on either half
        project, last = end.make(project)
        project, link = edits.add_link(project, first, last, bends)
        self.document.edit(tr("add link"), project, Selection.of(links=[link]) if end.node else Selection.of([last]))
        return last

    def _is_drag(self, event: QMouseEvent) -> bool:
        return self._pressed is not None and (event.position() - self._pressed).manhattanLength() > DRAG_PIXELS

    def _spot(self, pixel: QPointF) -> Spot:
        project, canvas = self.document.project, self.canvas
        if nodes := canvas.nodes_at(pixel):
            return self._on_node(nodes[0])
        if links := canvas.links_at(pixel):
            on_link = reshaping.nearest_on(course(project, project.links[links[0]]), canvas.view.point(pixel))[1]
            return Spot(on_link, link=links[0])
        return Spot(canvas.snapped(pixel))

    def _on_node(self, id: str) -> Spot:
        node = self.document.project.nodes[id]
        return Spot((node.x or 0, node.y or 0), node=id)


class RoadTool(NodeTool):
    name = "roads"
    title = mark("Roads")
    hint = mark(
        "Click from place to place to draw a chain of links. Shift+click adds a bend. Esc, Enter or a right click ends"
        " the chain."
    )
    icon = "vector-polyline-plus"
    shortcut = "R"

    def key(self, event: QKeyEvent) -> bool:
        return (event.key() in ENTER and not self._cross and self.cancel()) or super().key(event)

    def _click(self, spot: Spot, event: QMouseEvent) -> None:
        if self._start and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._bends += (self.canvas.snapped(event.position()),)
        else:
            self._start = self._on_node(self._join(self._start, spot) if self._start else self._place(spot))
