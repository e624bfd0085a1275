"""Zones, shaking, bridges and the current scenario's damage, on the map."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath

from analysis.arrays import Floats, Ints
from analysis.hazard import scale
from analysis.hazard.fragility import intensity_from_velocity, segment_counts
from analysis.text import tr
from gui.animation.signs import site_sign, stamp
from gui.canvas.layer import GROUND, NODES, SELECTION, SYMBOLS, Frame, Layer
from gui.canvas.legend import Entry
from gui.canvas.painting import draw_lines, pen, polygon, tinted
from gui.canvas.shapes import Shapes
from projects.exposure import current_scenario, grids
from projects.geometry import length_km
from projects.hazard import Bridge, Hazard, Site, Zone, drawing_order, zone_legend

_FILL, _FILL_UNDER_RESULT = 70, 32  # opacity, of 255
_SITE_RADII = {True: 5.5, False: 4.2}  # by whether the site is closed
_MOST_FULL_SIZE_SITES = 400
_ROOMY_KM = 8  # pixels; with fewer, the signs on neighbouring segments would overlap


class HazardLayer(Layer):
    height = GROUND + 5

    def __init__(self, under_result: Callable[[], bool]) -> None:
        """While a result colours the roads, the hazard fades and leaves the legend to it."""
        self._under_result = under_result
        self._hazard = Hazard()
        self._image = QImage()
        self._grid_classes: list[int] = []
        self._zones: list[tuple[Zone, QPainterPath]] = []

    def paint(self, painter: QPainter, frame: Frame) -> None:
        hazard = self._follow(frame.project.hazard)
        fill = _FILL_UNDER_RESULT if self._under_result() else _FILL
        painter.setTransform(frame.view.transform(), True)
        if shaking := hazard.shaking:
            corner, size = QPointF(shaking.x - shaking.step / 2, shaking.y - shaking.step / 2), self._image.size()
            painter.setOpacity(fill / 255)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(QRectF(corner, size.toSizeF() * shaking.step), self._image)
            painter.setOpacity(1)
        for zone, path in self._zones:
            edge = pen(tinted(zone.colour, 3 * fill), 0)
            painter.setPen(edge)
            painter.setBrush(Qt.BrushStyle.NoBrush if zone.is_mild else tinted(zone.colour, fill))
            painter.drawPath(path)

    def legend(self, frame: Frame) -> Sequence[Entry]:
        if not self.visible or self._under_result():
            return ()
        hazard = self._follow(frame.project.hazard)
        shown = scale.legend(self._grid_classes) | zone_legend([zone for zone in hazard.zones if not zone.is_mild])
        return [Entry(text, partial(_paint_swatch, colour)) for text, colour in reversed(shown.items())]

    def _follow(self, hazard: Hazard) -> Hazard:
        old, self._hazard = self._hazard, hazard
        if hazard.zones is not old.zones:
            self._zones = [(zone, path_of(zone)) for zone in drawing_order(hazard.zones)]
        if hazard.shaking is not old.shaking or hazard.model is not old.model:
            velocity = grids(hazard.shaking)[0] if hazard.shaking else np.zeros((0, 0))
            classes = scale.intensity_class(intensity_from_velocity(velocity, hazard.model))
            colours = np.array([QColor(colour).rgba() for colour in scale.COLOURS], np.uint32)
            pixels = np.ascontiguousarray(np.where(np.isnan(velocity), 0, colours[classes]), np.uint32)
            data, (rows, columns) = pixels.tobytes(), pixels.shape
            self._image = QImage(data, columns, rows, QImage.Format.Format_ARGB32).copy()
            self._grid_classes = np.unique(classes[~np.isnan(velocity)]).tolist()
        return hazard


class BridgeLayer(Layer):
    height = NODES - 2

    def paint(self, painter: QPainter, frame: Frame) -> None:
        bridges, number = frame.project.hazard.bridges, frame.project.links.positions
        if not bridges:
            return
        links = np.array([number[bridge.link] for bridge in bridges])
        points, direction = frame.shapes.along(links, np.array([bridge.position for bridge in bridges]))
        size = float(np.interp(frame.spacing, (8, 40), (2.5, 4.5)))
        _paint_bridges(painter, frame.view.to_screen(points), direction * (1, -1), size, frame.theme.ink)

    def legend(self, frame: Frame) -> Sequence[Entry]:
        def sign(painter: QPainter, centre: QPointF) -> None:
            painter.setPen(pen(frame.theme.road, 2))
            painter.drawLine(centre - QPointF(8, 0), centre + QPointF(8, 0))
            _paint_bridges(painter, np.array([centre.toTuple()]), np.array([(1.0, 0.0)]), 4.5, frame.theme.ink)

        return [Entry(tr("Bridge"), sign)] * (self.visible and bool(frame.project.hazard.bridges))


class ChosenBridgeLayer(Layer):
    height = SELECTION
    live = True

    def __init__(self, chosen: Callable[[], Bridge | None]) -> None:
        self._chosen = chosen

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if (bridge := self._chosen()) and bridge.link in frame.project.links:
            points, _ = frame.shapes.along(np.array([frame.project.links.positions[bridge.link]]), bridge.position)
            paint_ring(painter, frame, frame.view.pixel(tuple(points[0])))


class DamageLayer(Layer):
    height = SYMBOLS

    def __init__(self, under_result: Callable[[], bool]) -> None:
        """Most results are about all earthquakes, so one earthquake's damage is not drawn over them."""
        self._under_result = under_result
        self._places: tuple[Shapes, tuple[Site, ...], Floats] | None = None

    def pixels(self, frame: Frame) -> Floats:
        """Of every site of the current scenario."""
        scenario = current_scenario(frame.project)
        sites = scenario.sites if scenario else ()
        if not self._places or self._places[0] is not frame.shapes or self._places[1] is not sites:
            links = np.array([frame.project.links.positions[site.link] for site in sites], int)
            middles = segment_middles(frame.shapes, links, np.array([site.segment for site in sites], int))
            self._places = frame.shapes, sites, middles
        return frame.view.to_screen(self._places[2])

    def paint(self, painter: QPainter, frame: Frame) -> None:
        sites, view = self._sites(frame), frame.view
        if not sites:
            return
        pixels, closed = self.pixels(frame), np.array([site.clear_days > 0 for site in sites])
        shown = ((pixels > -10) & (pixels < (view.width + 10, view.height + 10))).all(axis=1)
        shown &= closed | np.array([site.repair_days > 0 for site in sites])
        pixels_per_km = view.scale / frame.project.km_per_unit
        size = 1.0 if shown.sum() <= _MOST_FULL_SIZE_SITES and pixels_per_km >= _ROOMY_KM else 0.75
        for kind in (False, True):
            sign = site_sign(kind, _SITE_RADII[kind] * size, 0, painter.device().devicePixelRatioF())
            for x, y in pixels[shown & (closed == kind)].tolist():
                stamp(painter, x, y, sign)

    def legend(self, frame: Frame) -> Sequence[Entry]:
        scenario = current_scenario(frame.project)
        if not scenario or not self._sites(frame):
            return ()
        signs = {tr("Closed"): True, tr("One lane open"): False}
        return [Entry(scenario.name), *(Entry(text, partial(paint_site, kind)) for text, kind in signs.items())]

    def _sites(self, frame: Frame) -> tuple[Site, ...]:
        scenario = current_scenario(frame.project)
        return scenario.sites if scenario and self.visible and not self._under_result() else ()


def segment_middles(shapes: Shapes, links: Ints, segments: Ints) -> Floats:
    """On the links as they are drawn. A segment past the end of a shortened link counts as its last."""
    project = shapes.project
    counts = segment_counts(np.array([length_km(project, project.links.rows[link]) for link in links], float))
    return shapes.along(links, (np.minimum(segments, counts) - 0.5) / counts)[0]


def paint_site(closed: bool, painter: QPainter, centre: QPointF) -> None:
    stamp(
        painter, centre.x(), centre.y(), site_sign(closed, _SITE_RADII[closed], 0, painter.device().devicePixelRatioF())
    )


def paint_ring(painter: QPainter, frame: Frame, centre: QPointF) -> None:
    painter.setPen(pen(frame.theme.accent, 2.5))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(centre, 10, 10)


def path_of(zone: Zone) -> QPainterPath:
    path = QPainterPath()
    for ring in (zone.outline, *zone.holes):
        path.addPolygon(polygon(np.array(ring, float)))
        path.closeSubpath()
    return path


def _paint_swatch(colour: str, painter: QPainter, centre: QPointF) -> None:
    painter.setPen(pen(colour, 1))
    painter.setBrush(tinted(colour, 2 * _FILL))
    painter.drawRect(QRectF(centre.x() - 8, centre.y() - 5, 16, 10))


def _paint_bridges(painter: QPainter, centres: Floats, direction: Floats, size: float, colour: str) -> None:
    """A short parapet on each side of the road."""
    along, across = direction * size, direction[:, ::-1] * (1, -1) * size * 0.85
    parapets = [np.hstack([middle - along, middle + along]) for middle in (centres + across, centres - across)]
    draw_lines(painter, np.vstack(parapets), pen(colour, 1.3))
