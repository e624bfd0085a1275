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
from gui.animation import panel
from gui.animation.marks import Marks
from gui.animation.scene import Scene
from gui.animation.signs import CREW_RADIUS, blank
from gui.animation.ways import Ways
from gui.animation.zones import ZoneShading
from gui.canvas.ground import GroundLayer
from gui.canvas.labels import LabelsLayer
from gui.canvas.layer import Frame
from gui.canvas.legend import LegendLayer
from gui.canvas.painting import draw_lines, pen
from gui.canvas.roads import NodesLayer, widest_band
from gui.canvas.shapes import Shapes
from gui.canvas.viewport import Viewport
from gui.theme import Theme
from projects import Project
from resources.palette import CLOSED, ONE_LANE

_MARGIN = 30
_BAND_STEPS = 8
_MOST_DASHED = 400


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
        self.marks = Marks(self.shapes, case)
        self._ways = Ways(self.shapes, case, self.marks.site_points)
        self._ground = GroundLayer()
        self._sheets: dict[str, tuple[object, QImage]] = {}
        self._frame: tuple[Look, Frame] | None = None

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
        names_key = look, volume is None, scene.known is None, scene.in_drill
        names = self._sheet("names", names_key, look, None, lambda p: self._paint_names(p, look, scene))
        image = roads.copy()
        with self._painter(image, look) as painter:
            self._ways.paint(painter, frame, scene)
            painter.drawImage(0, 0, names)
            self.marks.paint(painter, frame, scene)
            panel.paint_clock(painter, scene, look.theme)
        return image

    def crew_pixels(self, scene: Scene, look: Look) -> Floats:
        """By crew, in the view's own pixels; NaN for one that is off duty."""
        return self.marks.crew_places(scene, look.inner) * look.size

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
        sites = frame.view.to_screen(self.marks.site_points)
        if scene.known is None and len(sites) < 200:  # gaps among the names would give hidden damage away
            frame.taken.extend(QRectF(x - 4, y - 4, 8, 8) for x, y in sites.tolist())
        if scene.in_drill:  # where free crews wait
            depots = frame.node_pixels[np.unique(self.case.quake.depot)].tolist()
            frame.taken.extend(QRectF(x + 6, y + 10, 6 * CREW_RADIUS + 14, 2 * CREW_RADIUS + 6) for x, y in depots)
        labels = LabelsLayer()
        for layer in (NodesLayer(), legend.reserver, labels, legend):
            if layer.visible:
                painter.save()
                layer.paint(painter, frame)
                painter.restore()
        self.marks.names = [QRectF(*box) for _, *box in labels.placed]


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


def _widest(frame: Frame) -> float:
    return 0.85 * widest_band(frame)
