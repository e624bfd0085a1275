"""Selecting, moving and bending."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter

from analysis.text import mark, tr
from gui.canvas.ground import grid_step
from gui.canvas.highlight import paint_ring
from gui.canvas.layer import Frame
from gui.canvas.naming import name_in_place
from gui.canvas.painting import draw_text, pen, tinted
from gui.canvas.tools.tool import ARROWS, DRAG_PIXELS, Tool
from gui.document import Selection
from projects import Project, edits, reshaping
from projects.geometry import course

if TYPE_CHECKING:
    from gui.canvas.view import Canvas

_EXTEND = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier
_HANDLE = 4  # half the side of a bend's handle, in pixels
_MOST_WITH_HANDLES = 5


class Gesture:
    def __init__(self, canvas: Canvas, start: QPointF) -> None:
        self.canvas, self.document, self.start = canvas, canvas.document, start

    def drag(self, to: QPointF) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        raise NotImplementedError

    def paint(self, painter: QPainter, frame: Frame) -> None:
        pass


class RubberBand(Gesture):
    def __init__(self, canvas: Canvas, start: QPointF, extend: bool) -> None:
        super().__init__(canvas, start)
        self._kept = self.document.selection if extend else Selection()
        self._box = QRectF()

    def drag(self, to: QPointF) -> None:
        self._box = QRectF(self.start, to).normalized()

    def finish(self) -> None:
        view, shapes, project = self.canvas.view, self.canvas.shapes, self.document.project
        corners = view.point(self._box.bottomLeft()), view.point(self._box.topRight())
        nodes = {project.nodes.rows[node].id for node in shapes.nodes_in(*corners)}
        links = {project.links.rows[link].id for link in shapes.links_inside(*corners)}
        self.document.select(nodes | self._kept.nodes, links | self._kept.links)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(pen(frame.theme.accent, 1))
        painter.setBrush(tinted(frame.theme.accent, 35))
        painter.drawRect(self._box)


class Move(Gesture):
    """A single node snaps to another, and merges with it if it is dropped there."""

    def __init__(self, canvas: Canvas, start: QPointF, held: str) -> None:
        super().__init__(canvas, start)
        self._held, self._nodes = held, moving_nodes(self.document.project, self.document.selection)
        self._held_pixel = canvas.node_pixel(held)
        self._moved, self._onto = self.document.project, ""

    def drag(self, to: QPointF) -> None:
        project = self.document.project
        others = [id for id in self.canvas.nodes_at(to) if id != self._held]
        self._onto = others[0] if others and len(self._nodes) == 1 and self.canvas.frame().node_radius > 2 else ""
        if self._onto:
            x, y = project.nodes[self._onto].x or 0, project.nodes[self._onto].y or 0
        else:
            x, y = self.canvas.snapped(self._held_pixel + to - self.start)
        held = project.nodes[self._held]
        moved = edits.move(project, self._nodes, (x - (held.x or 0), y - (held.y or 0)))
        self._moved = edits.change_nodes(moved, {self._held: {"x": x, "y": y}})
        self.canvas.preview(self._moved)

    def finish(self) -> None:
        if self._onto:
            merged = reshaping.merge_nodes(self.document.project, [self._held], self._onto)
            self.document.edit(tr("merge nodes"), merged, Selection.of([self._onto]))
        else:
            self.document.edit(tr("move"), self._moved)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self._onto:
            at = self.canvas.node_pixel(self._onto)
            paint_ring(painter, at, frame)
            draw_text(painter, at + QPointF(14, 10), tr("Release to merge"), frame.theme.accent, frame.theme.paper)


class Bend(Gesture):
    def __init__(self, canvas: Canvas, start: QPointF, link: str, bend: int | None) -> None:
        """With no `bend`, a new one is pulled out of the link."""
        super().__init__(canvas, start)
        project = self._bent = self.document.project
        bends = project.links[link].bends
        at = (
            reshaping.nearest_on(course(project, project.links[link]), canvas.view.point(start))[0]
            if bend is None
            else bend
        )
        self._link, self._before, self._after = link, bends[:at], bends[at + (bend is not None) :]

    def drag(self, to: QPointF) -> None:
        bends = (*self._before, self.canvas.snapped(to), *self._after)
        self._bent = edits.change_links(self.document.project, {self._link: {"bends": bends}})
        self.canvas.preview(self._bent)

    def finish(self) -> None:
        self.document.edit(tr("bend link"), self._bent)


@dataclass(frozen=True)
class _Press:
    at: QPointF
    under: list[Selection]  # one object each, topmost first
    extend: bool


class SelectTool(Tool):
    name = "select"
    title = mark("Select")
    hint = mark(
        "Click to select; click again for what lies beneath. Drag a node to move it, a link to bend it, or empty"
        " ground to select an area. Double-click to name."
    )
    icon = "cursor-default-outline"
    shortcut = "V"

    _press: _Press | None = None
    _gesture: Gesture | None = None

    def press(self, event: QMouseEvent) -> None:
        at = event.position()
        nodes = [Selection.of(nodes=[id]) for id in self.canvas.nodes_at(at)]
        links = [Selection.of(links=[id]) for id in self.canvas.links_at(at)]
        # Zoomed far out, nodes are not drawn, and what the user sees and points at is a link.
        under = nodes + links if self.canvas.frame().node_radius >= 1.5 else links + nodes
        self._press = _Press(at, under, bool(event.modifiers() & _EXTEND))

    def move(self, event: QMouseEvent) -> None:
        if not self._press:
            return
        if not self._gesture and (event.position() - self._press.at).manhattanLength() > DRAG_PIXELS:
            self._gesture = self._begin(self._press)
        if self._gesture:
            self._gesture.drag(event.position())
            self.canvas.update()

    def release(self, event: QMouseEvent) -> None:
        press, gesture = self._press, self._gesture
        self._press = self._gesture = None
        if gesture:
            gesture.finish()
            self.canvas.preview(None)
        elif press:
            self._click(press)

    def double_click(self, event: QMouseEvent) -> None:
        at, project = event.position(), self.document.project
        if handle := self._handle_at(at):
            link, bend = project.links[handle[0]], handle[1]
            straighter = replace(link, bends=link.bends[:bend] + link.bends[bend + 1 :])
            self.document.edit(tr("remove bend"), replace(project, links=project.links.updated([straighter])))
        elif nodes := self.canvas.nodes_at(at):
            self.document.select(nodes[:1])
            name_in_place(self.canvas)
        elif links := self.canvas.links_at(at):
            self.document.select(links=links[:1])
            name_in_place(self.canvas)

    def key(self, event: QKeyEvent) -> bool:
        project, view, step = self.document.project, self.canvas.view, ARROWS.get(event.key())
        if not step or not self.document.selection:
            return False
        size = (10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1) / view.scale
        size = grid_step(view, project.km_per_unit) if self.canvas.ground.show_grid else size
        moved = edits.move(project, moving_nodes(project, self.document.selection), (step[0] * size, step[1] * size))
        self.document.edit(tr("nudge"), moved, merge="nudge")
        return True

    def cancel(self) -> bool:
        busy = bool(self._press)
        self._press = self._gesture = None
        if busy:
            self.canvas.preview(None)
        return busy

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(pen(frame.theme.accent, 1.5))
        painter.setBrush(QColor(frame.theme.paper))
        for _, _, at in self._handles():
            painter.drawRect(QRectF(at.x() - _HANDLE, at.y() - _HANDLE, 2 * _HANDLE, 2 * _HANDLE))
        if self._gesture:
            self._gesture.paint(painter, frame)

    def _click(self, press: _Press) -> None:
        now = self.document.selection
        if press.extend:
            for top in press.under[:1]:
                self.document.select(now.nodes ^ top.nodes, now.links ^ top.links)
        elif not press.under:
            self.document.select()
        elif not self._handle_at(press.at):
            following = press.under[(press.under.index(now) + 1) % len(press.under) if now in press.under else 0]
            self.document.select(following.nodes, following.links)

    def _begin(self, press: _Press) -> Gesture:
        canvas, now = self.canvas, self.document.selection
        if press.extend or not press.under:
            return RubberBand(canvas, press.at, press.extend)
        if handle := self._handle_at(press.at):
            return Bend(canvas, press.at, *handle)
        kind = [one for one in press.under if bool(one.nodes) == bool(press.under[0].nodes)]
        held = next((one for one in kind if one.nodes <= now.nodes and one.links <= now.links), None)
        if held is None:
            held = now = kind[0]
            self.document.select(now.nodes, now.links)
        if held.nodes:
            return Move(canvas, press.at, *held.nodes)
        (link,) = held.links
        if now == held:
            return Bend(canvas, press.at, link, None)
        return Move(canvas, press.at, self.document.project.links[link].start)

    def _handles(self) -> list[tuple[str, int, QPointF]]:
        ids, links = self.document.selection.links, self.canvas.shapes.project.links
        if len(ids) > _MOST_WITH_HANDLES:
            return []
        return [(id, number, self.canvas.view.pixel(bend)) for id in ids for number, bend in enumerate(links[id].bends)]

    def _handle_at(self, pixel: QPointF) -> tuple[str, int] | None:
        near = [((at - pixel).manhattanLength(), id, number) for id, number, at in self._handles()]
        return min(near)[1:] if near and min(near)[0] <= 2.5 * _HANDLE else None


def moving_nodes(project: Project, selection: Selection) -> frozenset[str]:
    links = [project.links[id] for id in selection.links]
    return selection.nodes | {link.start for link in links} | {link.end for link in links}
