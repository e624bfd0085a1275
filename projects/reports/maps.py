"""The map, drawn for print: the network with its hazard and damage, or coloured by one layer of a result."""

import io
import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.colors import ListedColormap
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from analysis.arrays import Floats
from analysis.hazard import scale
from analysis.hazard.fragility import intensity_from_velocity
from analysis.layers import MapLayer
from analysis.text import tr
from projects.exposure import Courses, bridge_points, grids, site_points
from projects.geometry import course, has_sea
from projects.hazard import Scenario, Zone, drawing_order, zone_legend
from projects.layout import with_layout
from projects.model import Project
from projects.records import Point
from projects.reports.paper import FAINT, INK, RULE, Panel, line_height, shortened, text_width, wrapped
from resources.palette import CLOSED, ONE_LANE

_SEA, _LAND, _COAST, _ROAD, _QUIET_ROAD, _FACILITY = "#e3eff6", "#fbfaf5", "#a9bcc8", "#4a5560", "#a3abb3", "#00795a"
_LEGEND_INCHES = 1.65
_TEXT_SIZE = 6.5
_MOST_LABELS = 45
_MOST_GRAVEST = 6
_MOST_DOTS = 450
_MOST_VECTOR_ITEMS = 4000  # beyond it, lines and dots go into SVG and PDF files as a picture
_HAZARD_ALPHA = 0.3

Box = tuple[float, float, float, float]  # left, bottom, right, top


@dataclass(frozen=True, eq=False)
class Map:
    """With no layer it shows the hazard, the facilities and the depots."""

    project: Project
    layer: MapLayer | None = None
    scenario: Scenario | None = None
    more_layers: Sequence[MapLayer] = ()
    closed: Sequence[str] = ()  # links
    corners: tuple[Point, Point] | None = None  # of the part to show; all of the network if None

    @property
    def name(self) -> str:
        return f"map-{self.layer.name.replace('.', '-')}" if self.layer else "map"

    @property
    def title(self) -> str:
        return self.layer.title if self.layer else self.project.name or tr("The network")

    @property
    def note(self) -> str:
        notes = [tr(self.layer.measure.meaning)] if self.layer else []
        if self.layer and len(self.project.nodes) > _MOST_LABELS and _gravest(self.project, self.layer):
            notes.append(tr("The gravest are labelled."))
        if self.scenario:
            notes.append(tr("The damage is that of “{scenario}”.", scenario=self.scenario.name))
        if self.project.schematic or any(node.x is None for node in self.project.nodes):
            notes.append(tr("Positions are schematic."))
        return " ".join(notes)


def _gravest(project: Project, layer: MapLayer) -> list[str]:
    """The links, or the nodes with people, that the findings and the tops of the rankings speak of."""
    if layer.kind == "pair" or layer.measure.colours not in ("high is bad", "low is bad"):
        return []
    known: Container[str] = project.links
    if layer.kind == "node":
        known = {node.id for node in project.nodes if node.population} or project.nodes
    badness = layer.values if layer.measure.colours == "high is bad" else -layer.values
    rows = [row for row in np.argsort(-badness, kind="stable") if np.isfinite(badness[row]) and layer.ids[row] in known]
    return [layer.ids[row] for row in rows[:_MOST_GRAVEST] if badness[row] > badness[rows[-1]]]


def map_height(map: Map, width: float) -> float:
    """In inches, without its title and note."""
    xy = np.array(map.corners or [(node.x, node.y) for node in map.project.nodes], float).reshape(-1, 2)
    xy = xy[np.isfinite(xy).all(axis=1)]
    wide, high = np.ptp(xy, axis=0) if len(xy) else (0, 0)
    return float(np.clip((width - _LEGEND_INCHES) * (high / wide if wide else 0.8), 3.0, 4.4 if map.layer else 6.6))


def draw_map(panel: Panel, map: Map) -> None:
    drawing = _Drawing(panel, with_layout(map.project), map.corners)
    layers = [map.layer, *map.more_layers] if map.layer else []
    drawing.ground()
    if not layers:
        drawing.hazard()
    drawing.roads(quiet=bool(layers))
    for layer in layers:
        drawing.layer(layer)
    drawing.closed(map.closed)
    drawing.places(quiet=bool(layers))
    if map.scenario:
        drawing.damage(map.scenario)
    drawing.names(map.layer)
    drawing.scale_bar()


class _Legend:
    def __init__(self, panel: Panel) -> None:
        self._panel, self._y = panel, 0.0

    def heading(self, text: str) -> None:
        lines = wrapped(text, self._panel.width, _TEXT_SIZE, bold=True)
        self._y = self._panel.write(0, self._y + 0.08 * bool(self._y), lines, _TEXT_SIZE, weight="bold") + 0.02

    def swatch(self, colour: str, text: str, alpha: float = 1.0) -> None:
        if colour:
            self._panel.fill(0, self._y + 0.015, 0.2, 0.09, colour, alpha)
        self._label(text)

    def symbol(self, text: str, **style: Any) -> None:
        ends = (0.1,) if "marker" in style else (0.0, 0.2)
        x, y = zip(*(self._panel.point(end, self._y + 0.06) for end in ends), strict=True)
        self._panel.figure.add_artist(Line2D(x, y, solid_capstyle="butt", **style))
        self._label(text)

    def _label(self, text: str) -> None:
        self._y = (
            self._panel.write(0.27, self._y, wrapped(text, self._panel.width - 0.27, _TEXT_SIZE), _TEXT_SIZE) + 0.02
        )


class _Drawing:
    def __init__(self, panel: Panel, project: Project, corners: tuple[Point, Point] | None) -> None:
        self.project = project
        self.frame = panel.inset(0.01, 0.01, _LEGEND_INCHES, 0.01)
        self.legend = _Legend(panel.inset(panel.width - _LEGEND_INCHES + 0.12))
        self.xy = np.array([(node.x, node.y) for node in project.nodes], float).reshape(-1, 2)
        self.courses = [np.array(course(project, link)) for link in project.links]
        # Lines and dots shrink as the network grows.
        self.pen = float(np.clip(12 / math.sqrt(len(project.links) + 1), 0.45, 1.5))
        self.people = np.array([node.population for node in project.nodes], float)
        self.dot_area = self.pen**2 * (7 + 45 * np.sqrt(self.people / (self.people.max(initial=0) or 1)))
        self._has_node_layer = False
        self.many = len(project.links) + len(project.nodes) > _MOST_VECTOR_ITEMS

        points = np.concatenate([self.xy, *self.courses]) if len(self.xy) else np.zeros((1, 2))
        points, margin = (np.array(corners), 0.0) if corners else (points, 0.8)
        size = np.array([self.frame.width, self.frame.height])
        self.per_inch = float((np.ptp(points, axis=0) / (size - margin)).max()) or 1.0
        self.corner = (points.min(axis=0) + points.max(axis=0) - size * self.per_inch) / 2
        self.axes: Axes = self.frame.axes()
        (left, bottom), (right, top) = self.corner, self.corner + size * self.per_inch
        self.axes.set(xlim=(left, right), ylim=(bottom, top), xticks=[], yticks=[])
        self.axes.set_autoscale_on(False)
        self.axes.spines[:].set(visible=True, color=RULE)

    def ground(self) -> None:
        outlines = [outline.points for outline in self.project.outlines if len(outline.points) > 1]
        land = [PathPatch(Path(outline.points)) for outline in self.project.outlines if outline.is_land]
        many = sum(map(len, outlines)) > 5 * _MOST_VECTOR_ITEMS
        if land:
            self.axes.set_facecolor(_SEA if has_sea(self.project) else "white")
            self.axes.add_collection(PatchCollection(land, facecolor=_LAND, lw=0, zorder=0, rasterized=many))
        self.axes.add_collection(LineCollection(outlines, colors=_COAST, linewidths=0.6, zorder=0.1, rasterized=many))
        if picture := self.project.picture:
            from PIL import Image

            try:
                image = Image.open(io.BytesIO(picture.data)).convert("RGBA")
            except (OSError, Image.DecompressionBombError):
                return  # a format that only the window reads; the map stands without it
            width, height = image.width * picture.pixel, image.height * picture.pixel
            image.thumbnail((2500, 2500))
            extent = (picture.x, picture.x + width, picture.y - height, picture.y)
            self.axes.imshow(image, extent=extent, alpha=picture.opacity, aspect="auto", zorder=0.2)

    def hazard(self) -> None:
        hazard, shown = self.project.hazard, {}
        if (shaking := hazard.shaking) and grids(shaking)[0].size:
            intensity = intensity_from_velocity(grids(shaking)[0], hazard.model)
            classes = np.ma.masked_where(np.isnan(intensity), scale.intensity_class(intensity))
            x, y, (rows, columns) = shaking.x - shaking.step / 2, shaking.y - shaking.step / 2, classes.shape
            self.axes.imshow(
                classes,
                ListedColormap(scale.COLOURS),
                vmin=-0.5,
                vmax=len(scale.COLOURS) - 0.5,
                extent=(x, x + columns * shaking.step, y, y + rows * shaking.step),
                origin="lower",
                alpha=_HAZARD_ALPHA,
                aspect="auto",
                interpolation="nearest",
                zorder=0.3,
            )
            shown = scale.legend(np.unique(classes.compressed()))
        zones = [zone for zone in drawing_order(hazard.zones) if not zone.is_mild]
        if zones:
            colours = [zone.colour for zone in zones]
            patches = [PathPatch(_zone_path(zone)) for zone in zones]
            self.axes.add_collection(
                PatchCollection(patches, facecolors=colours, edgecolors=colours, alpha=_HAZARD_ALPHA, zorder=0.4)
            )
            shown |= zone_legend(zones)
        if shown:
            self.legend.heading(tr("Hazard"))
            for text, colour in reversed(shown.items()):
                self.legend.swatch(colour, text, 1.5 * _HAZARD_ALPHA)

    def roads(self, quiet: bool) -> None:
        self._lines(self.courses, _QUIET_ROAD if quiet else _ROAD, self.pen * (0.7 if quiet else 1), 1)

    def layer(self, layer: MapLayer) -> None:
        classes = layer.classes()
        self.legend.heading(layer.title)
        for colour, text in classes.legend:
            self.legend.swatch(colour, text)
        # A result may be older than the project, and name things that are gone.
        number = (self.project.links if layer.kind == "link" else self.project.nodes).positions
        ends = [layer.ids, layer.other_ids] if layer.kind == "pair" else [layer.ids]
        at = np.array([[number.get(id, -1) for id in ids] for ids in ends], int).T
        rows = np.argsort(classes.index, kind="stable")
        rows = rows[(classes.index[rows] >= 0) & (at[rows] >= 0).all(axis=1)]
        colours = [classes.colours[index] for index in classes.index[rows]]
        if layer.kind == "node":
            self._has_node_layer = True
            nodes, rim = at[rows, 0], 0.4 * (len(rows) <= _MOST_DOTS)
            style: Any = {"edgecolors": INK, "linewidths": rim, "zorder": 4, "rasterized": self.many}
            self.axes.scatter(
                self.xy[nodes, 0], self.xy[nodes, 1], s=1.6 * self.dot_area[nodes] + 2, c=colours or None, **style
            )
        elif layer.kind == "pair":
            self._lines(list(self.xy[at[rows]]), colours, 0.8, 2)
        else:
            self._lines([self.courses[link] for link in at[rows, 0]], colours, self._widths(layer)[rows], 2)

    def _widths(self, layer: MapLayer) -> Floats:
        if layer.widths is None or not layer.width_measure or not (most := np.nanmax(layer.widths, initial=0)):
            return np.full(len(layer.ids), 1.8 * self.pen)
        self.legend.heading(layer.width_measure.heading)
        for share in (1.0, 0.25):
            self.legend.symbol(layer.width_measure.show(most * share), color=_ROAD, lw=self.pen * (0.6 + 4 * share))
        return self.pen * (0.6 + 4 * np.nan_to_num(layer.widths) / most)

    def closed(self, ids: Sequence[str]) -> None:
        number = self.project.links.positions
        if lines := [self.courses[number[id]] for id in ids if id in number]:
            self._lines(lines, "white", 2.4 * self.pen + 1, 2.4)
            self.axes.add_collection(LineCollection(lines, colors=CLOSED, linewidths=1.8, linestyles=":", zorder=2.5))
            self.legend.symbol(tr("Closed for this run"), color=CLOSED, lw=1.8, ls=":")

    def places(self, quiet: bool) -> None:
        project, people = self.project, self.people
        if len(self.xy) <= _MOST_DOTS:
            self.axes.scatter(
                self.xy[:, 0], self.xy[:, 1], s=self.dot_area, c="white", edgecolors=_ROAD, linewidths=0.6, zorder=3
            )
        facilities = self.xy[np.array([node.opportunities > 0 for node in project.nodes], bool)]
        depots = self.xy[[project.nodes.positions[depot.node] for depot in project.depots]]
        marks = [(tr("Facility"), facilities, "P", _FACILITY, (-1, 1))] if len(facilities) < len(self.xy) else []
        if not quiet:
            marks += [
                (tr("Depot"), depots, "s", "#1769b5", (-1, -1)),
                (tr("Bridge"), bridge_points(project), "^", _ROAD, (0, 0)),
            ]
        marks = [mark for mark in marks if len(mark[1])]
        sized = people.any() and (self._has_node_layer or len(self.xy) <= _MOST_DOTS)
        if marks or sized:
            self.legend.heading(tr("Places"))
        if sized:
            self.legend.symbol(tr("Larger dots have more people"), marker="o", ms=6, mfc="white", mec=_ROAD, mew=0.6)
        for text, points, marker, colour, side in marks:
            aside = np.array(side) * 0.045 * self.pen * self.per_inch * (len(self.xy) <= _MOST_DOTS)
            self._marks(text, points + aside, marker, colour, 6 if marker == "P" else 4)

    def damage(self, scenario: Scenario) -> None:
        points = site_points(self.project, scenario.sites)
        closed = np.array([site.clear_days > 0 for site in scenario.sites], bool)
        narrowed = ~closed & np.array([site.repair_days > 0 for site in scenario.sites], bool)
        self.legend.heading(tr("Damage"))
        self._marks(tr("One lane open"), points[narrowed], "D", ONE_LANE, 3.8)
        self._marks(tr("Closed"), points[closed], "X", CLOSED, 7)

    def _labels(self, layer: MapLayer | None) -> list[tuple[str, Floats, bool]]:
        """Text, position and whether it is among the layer's gravest; the most wanted first."""
        project, few = self.project, len(self.xy) <= _MOST_LABELS
        gravest = _gravest(project, layer) if layer and not few else []
        labels = []
        if gravest and layer and layer.kind == "link":
            links = [project.links[id] for id in gravest]
            middles = Courses(project, links).points(np.arange(len(links)), np.full(len(links), 0.5))
            labels = [(tr("Link {id}", id=id), middle, True) for id, middle in zip(gravest, middles, strict=True)]
            gravest = []
        others = (node for node in project.nodes if (few or node.name) and node.id not in gravest)
        for node in (*(project.nodes[id] for id in gravest), *sorted(others, key=lambda node: -node.population)):
            labels.append((node.label, self.xy[project.nodes.positions[node.id]], node.id in gravest))
        return labels

    def names(self, layer: MapLayer | None) -> None:
        """Each label is clear of other labels and places, and on the side with least road."""
        size = (self.frame.width, self.frame.height)
        labels = [(text, (point - self.corner) / self.per_inch, grave) for text, point, grave in self._labels(layer)]
        labels = [label for label in labels if ((label[1] > 0) & (label[1] < size)).all()][:_MOST_LABELS]
        taken = [(x - 0.04, y - 0.04, x + 0.04, y + 0.04) for _, (x, y), _ in labels]
        roads = (self._road_points() - self.corner) / self.per_inch
        high, gap = line_height(_TEXT_SIZE), 0.09

        def is_free(box: Box) -> bool:
            inside = min(box) > 0 and box[2] < self.frame.width and box[3] < self.frame.height
            return inside and not any(
                box[0] < o[2] and o[0] < box[2] and box[1] < o[3] and o[1] < box[3] for o in taken
            )

        for whole, (x, y), grave in labels:
            text = shortened(whole, 1.3, _TEXT_SIZE)
            wide = text_width(text, _TEXT_SIZE, bold=grave)
            sides = [(right, up) for up in (-high / 2, -high - 0.03, 0.03) for right in (gap, -gap - wide - 0.02)]
            sides += [(-wide / 2, -gap - high), (-wide / 2, gap)]
            if grave:  # these have a line to their place, so they can stand further off
                sides = [(right, up * high) for up in (-0.5, -2, 1, -3.5, 2.5) for right in (2 * gap, -2 * gap - wide)]
            if free := list(filter(is_free, ((x + dx, y + dy, x + dx + wide, y + dy + high) for dx, dy in sides))):
                box = min(free, key=lambda box: ((roads > box[:2]) & (roads < box[2:])).all(axis=1).sum())
                taken.append(box)
                left, middle = self.corner + np.array([box[0], box[1] + high / 2]) * self.per_inch
                backing = {"fc": "white", "alpha": 0.55, "lw": 0, "pad": 0.4}
                weight = "bold" if grave else "normal"
                self.axes.text(left, middle, text, size=_TEXT_SIZE, va="center", zorder=7, bbox=backing, weight=weight)
                if grave:
                    ends = np.array([(x, y), (np.clip(x, box[0] - 0.01, box[2] + 0.01), box[1] + high / 2)])
                    self.axes.plot(*(self.corner + ends * self.per_inch).T, color=INK, lw=0.5, zorder=6.5)

    def _road_points(self) -> Floats:
        """Points spread along the roads, to tell which a name would cover."""
        links = self.project.links.rows[:: len(self.project.links) // 500 + 1]
        shares = np.linspace(0, 1, 40)
        return Courses(self.project, links).points(
            np.repeat(range(len(links)), len(shares)), np.tile(shares, len(links))
        )

    def scale_bar(self) -> None:
        if self.project.schematic or len(self.xy) < 2:
            return
        inch = self.per_inch * self.project.km_per_unit
        power = 10.0 ** math.floor(math.log10(inch))
        km = max(step * power for step in (1, 2, 5) if step * power <= inch * (1 + 1e-9))
        right, y = self.frame.width - 0.15, self.frame.height - 0.13
        self.frame.fill(right - km / inch, y, km / inch, 0.025, FAINT)
        self.frame.write(right, y - 0.14, [tr("{km:,g} km", km=km)], _TEXT_SIZE, ha="right", color=FAINT)

    def _lines(self, lines: Sequence[Floats], colours: Any, widths: Any, level: float) -> None:
        style: Any = {"capstyle": "round", "joinstyle": "round", "zorder": level, "rasterized": self.many}
        self.axes.add_collection(LineCollection(lines, colors=colours, linewidths=widths, **style), autolim=False)

    def _marks(self, text: str, points: Floats, marker: str, colour: str, size: float) -> None:
        style: Any = {"marker": marker, "mfc": colour, "mec": "white", "mew": 0.4, "ls": ""}
        shrink = 0.6 if len(points) > 150 else 1.0
        self.axes.plot(*points.T, ms=size * shrink, zorder=5, rasterized=len(points) > _MOST_VECTOR_ITEMS, **style)
        self.legend.symbol(text, ms=size, **style)


def _zone_path(zone: Zone) -> Path:
    """Holes must run against the outline to be left unfilled."""
    rings = []
    for number, points in enumerate((zone.outline, *zone.holes)):
        ring = np.array([*points, points[0]])
        anticlockwise = (ring[:-1, 0] * ring[1:, 1] - ring[1:, 0] * ring[:-1, 1]).sum() > 0
        rings.append(Path(ring if anticlockwise == (number == 0) else ring[::-1], closed=True))
    return Path.make_compound_path(*rings)
