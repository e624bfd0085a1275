"""One frame of a restoration, as an image. It needs no window, and each instance may be used on any one thread."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QImage, QPainter

from analysis.arrays import Floats
from analysis.restoration import layout
from analysis.restoration.case import Case
from analysis.restoration.routes import Routes
from analysis.text import tr
from gui.animation import panel, signs
from gui.animation.scene import Scene
from gui.animation.signs import CREW_RADIUS, blank, crew_sign, site_sign, stamp
from gui.animation.zones import ZoneShading
from gui.canvas.ground import GroundLayer
from gui.canvas.labels import LabelsLayer
from gui.canvas.layer import Frame
from gui.canvas.legend import LegendLayer
from gui.canvas.painting import draw_lines, draw_text, pen, polygon, tinted
from gui.canvas.roads import NodesLayer, widest_band
from gui.canvas.shapes import Shapes
from gui.canvas.viewport import Viewport
from gui.theme import Theme
from projects import Project
from resources.palette import CLOSED, ONE_LANE

_MARGIN = 30
_BAND_STEPS = 8
_MOST_DASHED = 400
_MOST_CREWS = 200  # beyond this their signs would hide the map
_MOST_PARTED = 30  # up to this many crews step aside, so that none hides another or a name
_CREW_REACH = 21  # pixels from a site to its crew
# Where a crew may stand, as multiples of its first choice in the complex plane: round the site, then further out.
_TURNS = np.outer([1, 1.6, 2.2], np.exp(1j * np.radians([0, 180, 45, -45, 135, -135, 90, -90]))).ravel()
_IN_A_ROW = 4  # free crews beside their depot


@dataclass(frozen=True)
class Look:
    view: Viewport
    theme: Theme
    font: str  # as `QFont.toString` gives it
    ratio: float = 1.0  # device pixels in a pixel
    size: float = 1.0  # of all type and symbols
    legend: bool = True

    @cached_property
    def inner(self) -> Viewport:
        """The view in units of `size` pixels, in which everything is painted."""
        view, size = self.view, self.size
        width, height = round(view.width / size), round(view.height / size)
        return replace(view, scale=view.scale / size, width=max(width, 1), height=max(height, 1))


class MapPainter:
    """What stays the same between frames is kept in sheets: the ground, the roads' state, and the names."""

    def __init__(self, project: Project, case: Case) -> None:
        self.shapes, self.case = Shapes(project), case
        self.site_points, self._directions = self.shapes.along(case.link, case.along)
        self._routes = Routes(case.network)
        self._ground = GroundLayer()
        self._sheets: dict[str, tuple[object, QImage]] = {}
        self._frame: tuple[Look, Frame] | None = None
        self._names: list[QRectF] = []
        self._ways: dict[tuple[int, int, bytes], Floats] = {}

    @cached_property
    def shading(self) -> ZoneShading:
        return ZoneShading(self.shapes)

    def render(self, scene: Scene, look: Look) -> QImage:
        if self._frame is None or self._frame[0] != look:
            self._frame = look, Frame(look.inner, self.shapes, look.theme)
        frame, volume = self._frame[1], scene.volume
        closures = (scene.site_level == layout.CLOSED).tobytes()
        zones = (
            look,
            closures,
            scene.history.parted[scene.zone_row].tobytes(),
            None if scene.seen is None else scene.seen.tobytes(),
        )
        ground = self._sheet("ground", look, look, None, lambda p: self._ground.paint(p, frame))
        shaded = self._sheet("zones", zones, look, ground, lambda p: self.shading.paint(p, frame.view, scene))
        state = zones, scene.link_level.tobytes(), volume is None
        roads = self._sheet("roads", state, look, shaded, lambda p: self._paint_roads(p, frame, scene))
        names_key = look, volume is None, scene.known is None, scene.show_work
        names = self._sheet("names", names_key, look, None, lambda p: self._paint_names(p, look, scene))
        image = roads.copy()
        with self._painter(image, look) as painter:
            self._paint_ways(painter, frame, scene)
            painter.drawImage(0, 0, names)
            self._paint_sites(painter, frame, scene)
            self._paint_crews(painter, frame, scene, look)
            panel.paint_clock(painter, scene, look.theme)
        return image

    def crew_pixels(self, scene: Scene, look: Look) -> Floats:
        """By crew, in the view's own pixels; NaN for one that is off duty."""
        return self._crew_places(scene, look.inner) * look.size

    def _sheet(
        self, name: str, key: object, look: Look, under: QImage | None, paint: Callable[[QPainter], None]
    ) -> QImage:
        if name not in self._sheets or self._sheets[name][0] != key:
            view = look.view
            if under is None:
                image = blank(view.width, view.height, look.ratio)
                image.setDevicePixelRatio(look.ratio * look.size)
                if name == "ground":
                    image.fill(look.theme.paper)
            else:
                image = under.copy()
            with self._painter(image, look) as painter:
                paint(painter)
            self._sheets[name] = key, image
        return self._sheets[name][1]

    def _painter(self, image: QImage, look: Look) -> QPainter:
        painter, font = QPainter(image), QFont()
        font.fromString(look.font)
        painter.setFont(font)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        return painter

    def _paint_roads(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        level, volume, width = scene.link_level[frame.line_links].copy(), scene.volume, frame.road_width
        if scene.seen is not None:
            ends = self.shapes.topology
            level[~(scene.seen[ends.start] | scene.seen[ends.end])[frame.line_links] & (level == 0)] = -1
        steps = np.zeros(len(level))
        if volume is not None:
            steps = np.ceil(np.minimum(volume[frame.line_links] / self._widest_volume, 1) * _BAND_STEPS)
        for value, colour in ((layout.WHOLE, frame.theme.road), (layout.ONE_LANE, ONE_LANE)):
            for step in np.unique(steps[level == value]):
                band = width if volume is None else max(1, _widest(frame) * step / _BAND_STEPS)
                draw_lines(painter, frame.lines[(level == value) & (steps == step)], pen(colour, band))
        for value, colour in ((-1, frame.theme.road), (layout.CLOSED, CLOSED)):
            lines = frame.lines[level == value]
            style = Qt.PenStyle.DotLine if len(lines) < _MOST_DASHED else Qt.PenStyle.SolidLine
            draw_lines(painter, lines, pen(colour, max(width * 0.7, 1), style))

    @cached_property
    def _widest_volume(self) -> float:
        return float(f"{1.2 * self.case.region.normal.volume.max(initial=0) or 1:.2g}")

    def _paint_names(self, painter: QPainter, look: Look, scene: Scene) -> None:
        frame, legend = Frame(look.inner, self.shapes, look.theme), LegendLayer()
        band = (_widest(frame), self._widest_volume) if scene.volume is not None else None
        legend.sources.append(lambda _frame: panel.legend_entries(scene, look.theme, band))
        legend.visible = look.legend
        frame.taken.append(panel.clock_box(painter.font(), scene))
        if scene.known is None and len(self.site_points) < 200:  # gaps among the names would give hidden damage away
            frame.taken.extend(QRectF(x - 4, y - 4, 8, 8) for x, y in frame.view.to_screen(self.site_points).tolist())
        if scene.show_work:  # where free crews wait
            depots = frame.node_pixels[np.unique(self.case.quake.depot)].tolist()
            frame.taken.extend(QRectF(x + 6, y + 10, 6 * CREW_RADIUS + 14, 2 * CREW_RADIUS + 6) for x, y in depots)
        labels = LabelsLayer()
        for layer in (NodesLayer(), legend.reserver, labels, legend):
            if layer.visible:
                painter.save()
                layer.paint(painter, frame)
                painter.restore()
        self._names = [QRectF(*box) for _, *box in labels.placed]

    def _paint_ways(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        posts, closed = scene.history.post[scene.row], scene.link_level == layout.CLOSED
        state = np.packbits(closed).tobytes()
        if len(self._ways) > 20 * _MOST_CREWS:
            self._ways.clear()
        lines = []
        for crew in np.flatnonzero(posts >= 0)[:_MOST_CREWS]:
            key = int(self.case.quake.depot[crew]), int(posts[crew]), state
            if key not in self._ways:
                self._ways[key] = self._way(*key[:2], closed)
            points = frame.view.to_screen(self._ways[key])
            lines.append(np.hstack([points[:-1], points[1:]]))
        if lines:
            every = np.unique(np.vstack(lines), axis=0)
            # Beside the road, so that its own colour and width still show.
            step = every[:, 2:] - every[:, :2]
            aside = step[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*step.T), 1e-9)[:, None]
            every += np.tile(aside, 2) * 1.2 * frame.road_width
            draw_lines(painter, every, pen(frame.theme.accent, 1.6))

    def _way(self, depot: int, post: int, closed: np.ndarray) -> Floats:
        shapes, (site, side) = self.shapes, divmod(post, 2)
        link = int(self.case.link[site])
        node = (shapes.topology.start, shapes.topology.end)[side][link]
        legs = self._routes.between(depot, int(node), closed) or []
        course = shapes.course(link)[:: -1 if side else 1]
        run = np.append(0, np.hypot(*np.diff(course, axis=0).T).cumsum())
        last = course[run <= run[-1] * abs(side - self.case.along[site])]
        return np.vstack(
            [*(shapes.course(leg)[:: 1 if on else -1] for leg, on in legs), last, self.site_points[[site]]]
        )

    def _site_radius(self, view: Viewport) -> float:
        return round(float(np.clip(0.5 * view.scale / self.shapes.project.km_per_unit, 3, 7)) * 2) / 2

    def _paint_sites(self, painter: QPainter, frame: Frame, scene: Scene) -> None:
        pixels, level, (needed, done) = frame.view.to_screen(self.site_points), scene.site_level, scene.work
        view, ratio, radius = frame.view, painter.device().devicePixelRatioF(), self._site_radius(frame.view)
        steps = np.ceil(done / np.maximum(needed, 1e-300) * (signs.STEPS - 1) - 1e-6).astype(int)
        shown = ((pixels > -20) & (pixels < (view.width + 20, view.height + 20))).all(axis=1)
        for value, size in ((layout.ONE_LANE, radius), (layout.CLOSED, radius + frame.road_width - 1)):
            sites = np.flatnonzero(shown & (level == value))
            if scene.targets is not None:
                painter.setPen(pen(signs.TARGET, 1.5))
                painter.setBrush(tinted(signs.TARGET, 110))
                halo = size + (5.5 if value == layout.CLOSED else 2)
                for x, y in pixels[sites[scene.targets[sites]]].tolist():
                    painter.drawEllipse(QPointF(x, y), halo, halo)
            for (x, y), step in zip(pixels[sites].tolist(), steps[sites].tolist(), strict=True):
                stamp(painter, x, y, site_sign(value == layout.CLOSED, round(size * 2) / 2, step, ratio))
        if scene.pointed >= 0:
            painter.setPen(pen(frame.theme.ink, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(*pixels[scene.pointed]), radius + 9, radius + 9)
        if scene.show_work:
            self._paint_work(painter, frame, scene, np.flatnonzero(shown & (level == layout.CLOSED)))

    def _paint_work(self, painter: QPainter, frame: Frame, scene: Scene, sites: np.ndarray) -> None:
        (needed, done), metrics = scene.work, painter.fontMetrics()
        pixels, radius = frame.view.to_screen(self.site_points), self._site_radius(frame.view)
        crews = self._crew_places(scene, frame.view)[:_MOST_CREWS]
        taken = [
            QRectF(x - half, y - half, 2 * half, 2 * half)
            for points, half in ((pixels[sites], 6), (crews[np.isfinite(crews[:, 0])], CREW_RADIUS))
            for x, y in points.tolist()
        ]
        taken += self._names
        for site in sites[:60]:
            text = tr("{days:.1f} d", days=max(needed[site] - done[site], 0.1))
            width, height, (x, y) = metrics.horizontalAdvance(text) + 4, metrics.height(), pixels[site]
            gap = radius + 5
            corners = (gap, -height / 2), (-gap - width, -height / 2), (-width / 2, gap), (-width / 2, -gap - height)
            for across, down in corners:
                box = QRectF(x + across, y + down + 3, width, height - 6)
                if not any(box.intersects(other) for other in taken):
                    ink = frame.theme.error
                    draw_text(painter, QPointF(x + across, y + down), text, ink, frame.theme.paper)
                    taken.append(box)
                    break

    def _crew_places(self, scene: Scene, view: Viewport) -> Floats:
        posts, depots = scene.history.post[scene.row], self.case.quake.depot
        places = np.full((len(posts), 2), np.nan)
        for crew in np.flatnonzero(posts == layout.FREE)[:_MOST_CREWS]:
            number = int(np.count_nonzero(depots[:crew] == depots[crew]))  # its own spot, whoever else has left
            row, column = divmod(number, _IN_A_ROW)
            offset = np.array([column + 0.8, row + 1.0]) * (2 * CREW_RADIUS + 4)
            places[crew] = view.to_screen(self.shapes.xy[depots[crew]]) + offset
        working = np.flatnonzero(posts >= 0)
        site, side = np.divmod(posts[working], 2)
        # Two crews on one closure, or on neighbouring sites, stand on opposite sides of the road.
        sense = np.where((side + self.case.segment[site]) % 2, 1.0, -1.0)[:, None]
        places[working] = view.to_screen(self.site_points[site]) + self._directions[site, ::-1] * sense * _CREW_REACH
        if len(working) <= _MOST_PARTED:
            feet = view.to_screen(self.site_points[site])
            closures = view.to_screen(self.site_points[scene.site_level == layout.CLOSED][:_MOST_PARTED])
            boxes = [name.getCoords() for name in self._names] + [(x - 7, y - 7, x + 7, y + 7) for x, y in closures]
            for crew, foot in zip(working, feet, strict=True):
                x, y = places[crew] = _clearest(foot, places[crew] - foot, np.array(boxes).reshape(-1, 4))
                boxes.append((x - CREW_RADIUS, y - CREW_RADIUS, x + CREW_RADIUS, y + CREW_RADIUS))
        return places

    def _paint_crews(self, painter: QPainter, frame: Frame, scene: Scene, look: Look) -> None:
        posts, places = scene.history.post[scene.row], self._crew_places(scene, frame.view)
        sites, family = frame.view.to_screen(self.site_points), painter.font().family()
        crews, radius = np.flatnonzero(posts != layout.OFF_DUTY)[:_MOST_CREWS], self._site_radius(frame.view)
        working = crews[posts[crews] >= 0]
        feet = sites[posts[working] >> 1]
        arms = places[working] - feet
        feet += arms * (radius + 1) / np.maximum(np.hypot(*arms.T), 1)[:, None]
        draw_lines(painter, np.hstack([places[working], feet]), pen(frame.theme.accent, 2))
        painter.setPen(pen(signs.HINT, 2.5, Qt.PenStyle.DashLine))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for crew, site in enumerate(scene.hinted):
            if site >= 0 and site != posts[crew] >> 1:
                painter.drawPolyline(polygon(np.array([places[crew], sites[site]])))
                painter.drawEllipse(QPointF(*sites[site]), radius + 9, radius + 9)
        for crew in crews.tolist():
            sign = crew_sign(str(crew + 1), bool(posts[crew] >= 0), crew == scene.crew, family, look.ratio * look.size)
            stamp(painter, places[crew, 0], places[crew, 1], sign)


def fitted(shapes: Shapes, width: int, height: int, size: float = 1.0) -> Viewport:
    """The whole network, and clear of the clock and the legend unless that would make it much smaller."""
    points, (left, right, top) = np.vstack([shapes.xy, shapes.points]), (side * size for side in panel.ROOM)
    whole = Viewport(0, 0, 20, width, height).fitting(points, _MARGIN)
    between = replace(whole, width=int(width - left - right)).fitting(points, _MARGIN)
    below = replace(whole, height=int(height - top)).fitting(points, _MARGIN)
    clear, shift = max(
        (between, QPointF((left - right) / 2, 0)), (below, QPointF(0, top / 2)), key=lambda v: v[0].scale
    )
    return replace(clear, width=width, height=height).panned(shift) if clear.scale > 0.8 * whole.scale else whole


def _clearest(foot: Floats, arm: Floats, boxes: Floats) -> Floats:
    """The first spot round `foot` at which a crew's sign covers least of the boxes (left, top, right, bottom)."""
    turned = complex(*arm) * _TURNS
    spots = foot + np.column_stack([turned.real, turned.imag])
    low = np.maximum(spots[:, None] - CREW_RADIUS - 1, boxes[:, :2])
    high = np.minimum(spots[:, None] + CREW_RADIUS + 1, boxes[:, 2:])
    return spots[np.argmin(np.maximum(high - low, 0).prod(axis=2).sum(axis=1))]


def _widest(frame: Frame) -> float:
    return 0.85 * widest_band(frame)
