"""Formats that list a two-way road as two arcs: the two become one link, which fails as a whole."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

from projects.roads import Link

_BY_DIRECTION = ("capacity", "minutes", "length_km", "b", "power", "toll")


def pair_arcs(arcs: Sequence[Link], road: Callable[[Link], Hashable] = lambda arc: None) -> list[Link]:
    """Join each one-way arc to an opposite one with the same `road`. Arcs of equal length are paired first."""
    links: list[Link | None] = list(arcs)
    for likeness in (lambda arc: (road(arc), round(arc.length_km or 0, 5)), road):
        waiting: dict[Hashable, list[int]] = defaultdict(list)
        for position, arc in enumerate(links):
            if arc is None or not arc.one_way:
                continue
            like = likeness(arc)
            if opposite := waiting.get((arc.end, arc.start, like)):
                first = opposite.pop()
                links[first], links[position] = _two_way(arcs[first], arc), None
            else:
                waiting[arc.start, arc.end, like].append(position)
    return [link for link in links if link]


def _two_way(forward: Link, back: Link) -> Link:
    differing = {f"back_{n}": getattr(back, n) for n in _BY_DIRECTION if getattr(back, n) != getattr(forward, n)}
    if back.minutes is None and back.speed != forward.speed and back.length_km is not None:
        differing["back_minutes"] = 60 * back.length_km / back.speed
    elif "back_length_km" in differing and back.minutes is not None:
        differing["back_minutes"] = back.minutes
    if back.count is not None:
        differing["count"] = back.count + (forward.count or 0.0)
    if back.safety is not None:
        differing["safety"] = back.safety if forward.safety is None else min(back.safety, forward.safety)
    return replace(forward, one_way=False, **differing)
