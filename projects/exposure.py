"""From a project's hazard and scenarios to the arrays that studies read."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np

from analysis.arrays import Array, Floats, Ints
from analysis.hazard.exposure import Bridges, Damage, Exposure, Segments, expose
from analysis.hazard.fragility import class_numbers, intensity_from_velocity, segment_counts
from projects import geometry
from projects.hazard import Bridge, Scenario, Shaking, Site, Zone
from projects.model import Project
from projects.roads import Link

Source = TypeVar("Source")
Made = TypeVar("Made")

# A zone with its own rate may be as small as one slope, so roads are probed for it this often.
_PROBE_KM = 0.025


def exposure_of(project: Project, links: Sequence[Link], length_km: Floats) -> Exposure:
    """The hazard along these links, which may be just a few of the project's.

    A segment takes its link's own intensity, or else the highest zone's at its middle, or else the grid's there.
    """
    hazard = project.hazard
    drawn = bool(hazard.zones or hazard.shaking)
    own = np.array([link.intensity for link in links], float)
    if not (drawn or hazard.bridges) and np.isnan(own).all():
        return Exposure(own, model=hazard.model)

    counts = segment_counts(length_km)
    link, number = _numbered(counts)
    km, intensity = (length_km / counts)[link], own[link]
    closures, from_velocity = np.full(len(link), np.nan), np.zeros(len(link), bool)
    courses = Courses(project, links) if drawn else None
    if courses:
        middles = courses.points(link, (number + 0.5) / counts[link])
        if hazard.zones:
            intensity = np.where(np.isnan(own[link]), _highest(hazard.zones, "intensity", middles), intensity)
        if hazard.shaking:
            estimated = intensity_from_velocity(
                _on_grid(hazard.shaking, grids(hazard.shaking)[0], middles), hazard.model
            )
            from_velocity = np.isnan(intensity) & ~np.isnan(estimated)
            intensity = np.where(from_velocity, estimated, intensity)
        if any(zone.closures_per_km is not None for zone in hazard.zones):
            closures = _mean_rates(hazard.zones, courses, link, number, counts, km) * km
            closures[~np.isnan(own[link])] = np.nan
    segments = Segments(link, number + 1, km, intensity, closures, from_velocity)
    return expose(len(links), segments, _bridges(project, links, counts, courses), hazard.model, drawn)


def damage_of(project: Project, scenario: Scenario) -> Damage:
    sites = scenario.sites
    return Damage(
        scenario.name,
        np.array([project.links.positions[site.link] for site in sites], np.int32),
        np.array([site.segment for site in sites], np.int32),
        np.array([site.clear_days for site in sites], float),
        np.array([site.repair_days for site in sites], float),
    )


def current_scenario(project: Project) -> Scenario | None:
    """The one that maps show and that a restoration starts from: the one its settings name, or else the first."""
    name = project.settings.get("restore", {}).get("scenario")
    return next((s for s in project.scenarios if s.name == name), next(iter(project.scenarios), None))


def scenario_of(project: Project, damage: Damage) -> Scenario:
    """Sampled damage as a scenario to keep. Work is rounded to the 0.01 day, but never down to none."""

    def rounded(days: Floats) -> list[float]:
        return np.where(days > 0, np.maximum(days.round(2), 0.01), 0.0).tolist()

    ids = [project.links.rows[link].id for link in damage.link]
    work = rounded(damage.clear_days), rounded(damage.repair_days)
    return Scenario(damage.name, tuple(map(Site, ids, damage.segment.tolist(), *work)))


def site_points(project: Project, sites: Sequence[Site]) -> Floats:
    """[site, 2]: the middle of each site's segment. A segment past the end of a shortened link counts as its last."""
    links = [project.links[site.link] for site in sites]
    counts = segment_counts(np.array([geometry.length_km(project, link) for link in links], float))
    shares = (np.minimum([site.segment for site in sites], counts) - 0.5) / counts
    return Courses(project, links).points(np.arange(len(links)), shares)


def bridge_points(project: Project) -> Floats:
    bridges = project.hazard.bridges
    courses = Courses(project, [project.links[bridge.link] for bridge in bridges])
    return courses.points(np.arange(len(bridges)), np.array([bridge.position for bridge in bridges], float))


class Courses:
    """Finds many points along many links at once."""

    def __init__(self, project: Project, links: Sequence[Link]) -> None:
        courses = [geometry.course(project, link) for link in links]
        sizes = np.array([max(len(points), 1) for points in courses], np.int64)
        self._placed = sizes > 1
        self._xy = np.array([p for points in courses for p in points or ((0.0, 0.0),)], float).reshape(-1, 2)
        last = np.cumsum(sizes) - 1
        first = last - sizes + 1
        steps = np.hypot(*np.diff(self._xy, axis=0, prepend=self._xy[:1]).T)
        steps[first] = 1.0  # all courses lie end to end on one axis, with a gap between them
        self._along = np.cumsum(steps)
        self._start, self._span = self._along[first], self._along[last] - self._along[first]

    def points(self, link: Ints, share: Floats) -> Floats:
        """[point, 2]: that share of the way along each link; NaN on a link with no position."""
        if not len(link):
            return np.zeros((0, 2))
        along = self._start[link] + share * self._span[link]
        points = np.column_stack([np.interp(along, self._along, self._xy[:, axis]) for axis in (0, 1)])
        points[~self._placed[link]] = np.nan
        return points


def _remembering_last(make: Callable[[Source], Made]) -> Callable[[Source], Made]:
    """A cache of one, by identity: hashing a grid of shaking would cost as much as converting it."""
    last: list[Any] = [None]

    def remembered(source: Source) -> Made:
        entry = last[0]
        if entry is None or entry[0] is not source:
            entry = last[0] = source, make(source)
        return entry[1]

    return remembered


@_remembering_last
def grids(shaking: Shaking) -> tuple[Floats, Floats]:
    """Velocity and acceleration by [row, column], with NaN where the source has none."""
    return np.array(shaking.velocity, float, ndmin=2), np.array(shaking.acceleration, float, ndmin=2)


@_remembering_last
def _shapes(zones: tuple[Zone, ...]) -> Array:
    import shapely

    return shapely.make_valid(np.array([shapely.Polygon(zone.outline, zone.holes) for zone in zones], object))


@_remembering_last
def _by_link(bridges: tuple[Bridge, ...]) -> dict[str, list[Bridge]]:
    found: dict[str, list[Bridge]] = {}
    for bridge in bridges:
        found.setdefault(bridge.link, []).append(bridge)
    return found


def _numbered(counts: Ints) -> tuple[Ints, Ints]:
    """For items that have `counts` parts each: every part's item, and its place in that item from 0."""
    item = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
    return item, (np.arange(len(item)) - (np.cumsum(counts) - counts)[item]).astype(np.int32)


def _highest(zones: tuple[Zone, ...], field: str, points: Floats) -> Floats:
    """The highest value of that field among the zones that hold each point; NaN in none."""
    import shapely

    values = np.array([getattr(zone, field) for zone in zones], float)
    giving, placed = np.flatnonzero(~np.isnan(values)), np.flatnonzero(~np.isnan(points[:, 0]))
    highest = np.full(len(points), np.nan)
    if len(giving) and len(placed):
        zone, point = shapely.STRtree(shapely.points(points[placed])).query(_shapes(zones)[giving], "intersects")
        np.fmax.at(highest, placed[point], values[giving[zone]])
    return highest


def _mean_rates(
    zones: tuple[Zone, ...], courses: Courses, link: Ints, number: Ints, counts: Ints, km: Floats
) -> Floats:
    """Closures per km, averaged along each segment; NaN on one that enters no zone with a rate."""
    probes = segment_counts(km / _PROBE_KM)
    segment, place = _numbered(probes)
    share = (number[segment] + (place + 0.5) / probes[segment]) / counts[link[segment]]
    rates = _highest(zones, "closures_per_km", courses.points(link[segment], share))
    inside = np.bincount(segment, ~np.isnan(rates), len(link)) > 0
    return np.where(inside, np.bincount(segment, np.nan_to_num(rates), len(link)) / probes, np.nan)


def _on_grid(shaking: Shaking, grid: Floats, points: Floats) -> Floats:
    """Bilinear interpolation between the corners that have a value; NaN off the grid."""
    values = np.full(len(points), np.nan)
    last = np.array(grid.shape[::-1]) - 1
    place = (points - (shaking.x, shaking.y)) / shaking.step
    inside = ((place > -1e-9) & (place < last + 1e-9)).all(axis=1) & (grid.size > 0)
    place = place[inside]
    corner = np.clip(np.floor(place), 0, np.maximum(last - 1, 0)).astype(int)
    total, weights = np.zeros(len(place)), np.zeros(len(place))
    for offset in ((0, 0), (0, 1), (1, 0), (1, 1)):
        column, row = np.minimum(corner + offset, last).T
        known = ~np.isnan(grid[row, column])
        weight = np.clip(1 - np.abs(place - corner - offset), 0, 1).prod(axis=1) * known
        total += weight * np.nan_to_num(grid[row, column])
        weights += weight
    values[inside] = np.divide(total, weights, out=np.full(len(place), np.nan), where=weights > 0)
    return values


def _bridges(project: Project, links: Sequence[Link], counts: Ints, courses: Courses | None) -> Bridges:
    hazard = project.hazard
    by_link = _by_link(hazard.bridges)
    found = [(n, bridge) for n, link in enumerate(links) for bridge in by_link.get(link.id, ())] if by_link else []
    link = np.array([n for n, _ in found], np.int32)
    share = np.array([bridge.position for _, bridge in found], float)
    place = np.minimum((share * counts[link]).astype(int), counts[link] - 1)
    acceleration = np.full(len(found), np.nan)
    if hazard.shaking and courses:
        acceleration = _on_grid(hazard.shaking, grids(hazard.shaking)[1], courses.points(link, share))
    classes = class_numbers([bridge.hazus_class for _, bridge in found], hazard.model)
    return Bridges((np.cumsum(counts) - counts)[link] + place, classes, acceleration)
