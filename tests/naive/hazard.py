"""Safety from hazard, one segment and one bridge at a time."""

import math
from statistics import NormalDist

from projects.geometry import course, length_km, point_along

# From this intensity: the chance per km of no damage, and of a closure.
IZU = ((5.5, 0.10, 0.11), (4.5, 0.72, 0.08), (0.0, 1.0, 0.0))


def inside(point, ring):
    x, y = point
    edges = zip(ring, ring[1:] + ring[:1], strict=True)
    return sum((a[1] > y) != (b[1] > y) and x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) for a, b in edges) % 2


def on_grid(shaking, grid, point):
    x, y = (point[0] - shaking.x) / shaking.step, (point[1] - shaking.y) / shaking.step
    if not (0 <= x < len(grid[0]) - 1 and 0 <= y < len(grid) - 1):
        return None
    column, row = int(x), int(y)
    south, north = (grid[r][column] * (1 - x % 1) + grid[r][column + 1] * (x % 1) for r in (row, row + 1))
    return south * (1 - y % 1) + north * (y % 1)


def intensity_at(project, link, point):
    if link.intensity is not None:
        return link.intensity
    hazard = project.hazard
    zones = [z for z in hazard.zones if inside(point, z.outline) and not any(inside(point, h) for h in z.holes)]
    if zones:
        return max(zone.intensity for zone in zones)
    velocity = on_grid(hazard.shaking, hazard.shaking.velocity, point) if hazard.shaking else None
    return None if velocity is None else 2.002 + 2.603 * math.log10(velocity) - 0.213 * math.log10(velocity) ** 2


def safety(project, link):
    """NaN where no hazard is given. Every bridge must lie on the grid."""
    km, points, hazard = length_km(project, link), course(project, link), project.hazard
    count, open_chances = max(1, math.ceil(km)), []
    for segment in range(count):
        intensity = intensity_at(project, link, point_along(points, (segment + 0.5) / count))
        if intensity is not None:
            none, closed = next((none, closed) for start, none, closed in IZU if intensity >= start)
            open_chances.append(1 - (1 - none ** (km / count)) * closed / (1 - none) if closed else 1.0)
    for bridge in hazard.bridges:
        if bridge.link == link.id:
            sa = on_grid(hazard.shaking, hazard.shaking.acceleration, point_along(points, bridge.position))
            median = {"HWB5": 0.45, "HWB15": 0.75, "": 1.2}[bridge.hazus_class]
            open_chances.append(1 - NormalDist().cdf(math.log(sa / median) / 0.6))
    return math.prod(open_chances) if open_chances else math.nan
