"""Estimates beside simulation, on a lattice or on a real network."""

import math
from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.graph import graph_of
from analysis.connectivity.places import choose_places
from analysis.errors import InputError
from analysis.estimate.calculator import Calculator
from analysis.estimate.corridor import Corridors, corridors, route_lengths
from analysis.estimate.formula import FORMS, Strips
from analysis.estimate.lattice import SHAPES, lattice
from analysis.estimate.line import Line, fit_line
from analysis.estimate.settings import DEFAULT_PLACES, EstimateSettings
from analysis.estimate.simulation import graph_of_lattice, simulate
from analysis.kernels.union_find import label_parts
from analysis.network import Network
from analysis.progress import Progress
from analysis.safety import safeties
from analysis.text import tr

MOST_PLACES = 300


@dataclass(frozen=True, eq=False)
class Comparison:
    """`estimates` has each form, and as "route" the safety of the shortest route alone."""

    line: Line  # fitted to the simulation from the origin
    calculator: Calculator | None  # the lattice, or the one most like the network's corridors
    origin: int
    origin_km: Floats  # by node
    reach: Floats

    # By pair
    a: Ints
    b: Ints
    km: Floats
    estimates: dict[str, Floats]
    simulated: Floats
    corridors: Corridors | None = None  # only on a real network
    by_road: bool = False  # distances are along the roads, for want of coordinates


def on_lattice(settings: EstimateSettings, progress: Progress) -> Comparison:
    """The corner is paired with every other node."""
    density, columns, shape = settings.lattice
    grid = lattice(shape, density, columns, settings.length)
    length_km, count = grid.length_km, len(grid.xy)
    per_km = _safety_per_km(settings, length_km)
    safety = per_km**length_km if settings.safety is None else np.full(len(length_km), settings.safety)
    graph, no_places = graph_of_lattice(grid, safety), np.zeros(0, np.int32)
    reach = 1 - simulate(graph, 0, no_places, settings.trials, settings.seed, settings.workers, progress).cut_off
    km = np.hypot(*(grid.xy - grid.xy[0]).T)
    calculator = Calculator(density, columns, shape, per_km, settings.form)
    estimates: dict[str, Floats] = {form: replace(calculator, form=form).line.at(km[1:]) for form in FORMS}
    estimates["route"] = per_km ** route_lengths(count, grid.start, grid.end, length_km, np.zeros(1, np.int32))[0, 1:]
    line, others = fit_line(km[1:], reach[1:], per_km), np.arange(1, count)
    return Comparison(line, calculator, 0, km, reach, np.zeros_like(others), others, km[1:], estimates, reach[1:])


def on_network(network: Network, settings: EstimateSettings, progress: Progress) -> Comparison:
    """Every place is paired with every other."""
    per_km = _safety_per_km(settings, network.length_km)
    overrides = settings if settings.safety is not None else settings.model_copy(update={"safety_per_km": per_km})
    graph = graph_of(network, safeties(network, overrides).values)
    start, end, usable = graph.start, graph.end, graph.safety > 0
    origin = _origin(network, settings, label_parts(network.node_count, start, end, usable)[1])
    places = _places(network, settings)
    figures = simulate(graph, origin, places, settings.trials, settings.seed, settings.workers, progress.part(0, 0.5))
    progress(0.5, tr("Measuring corridors"))
    measured = _with_given(corridors(graph, network.length_km, places, progress.part(0.5, 1)), settings)

    first, second = np.triu_indices(len(places), 1)
    a, b = places[first], places[second]
    if by_road := bool(np.isnan(network.xy).any()):
        sources = np.array([origin, *places], np.int32)
        routes = route_lengths(network.node_count, start[usable], end[usable], network.length_km[usable], sources)
        origin_km, km = routes[0], routes[first + 1, b]
    else:
        origin_km, km = np.hypot(*(network.xy - network.xy[origin]).T), np.hypot(*(network.xy[a] - network.xy[b]).T)
    reach, others = 1 - figures.cut_off, np.arange(network.node_count) != origin
    estimates = {form: measured.estimate(per_km, form) for form in FORMS} | {"route": per_km**measured.route_km}
    line, typical = fit_line(origin_km[others], reach[others], per_km), _typical(measured, per_km, settings.form)
    simulated = figures.connected[first, second]
    return Comparison(line, typical, origin, origin_km, reach, a, b, km, estimates, simulated, measured, by_road)


def _safety_per_km(settings: EstimateSettings, length_km: Floats) -> float:
    """A safety for every link becomes the one per km that gives it to a link of mean length."""
    per_km = settings.per_km
    if settings.safety is not None and length_km.any():
        per_km = settings.safety ** (1 / float(length_km.mean()))
    if not 0 < per_km < 1:
        raise InputError(tr("The estimate needs a safety above 0 and below 1, but it is {value:g}.", value=per_km))
    return per_km


def _origin(network: Network, settings: EstimateSettings, part: Ints) -> int:
    if settings.origin:
        return int(network.find_nodes([settings.origin], "origin")[0])
    return int(np.argmax(np.where(part == np.bincount(part).argmax(), network.population, -1)))


def _places(network: Network, settings: EstimateSettings) -> Ints:
    places = choose_places(network, settings.places)
    if len(places) > MOST_PLACES:
        raise InputError(tr("Name at most {most:,} places, not {count:,}.", most=MOST_PLACES, count=len(places)))
    if settings.places or len(places) <= DEFAULT_PLACES:
        return places
    evenly = np.arange(len(places)) * ((math.sqrt(5) - 1) / 2) % 1  # any first few of this order are well spread
    return np.sort(places[np.lexsort((evenly, -network.population[places]))[:DEFAULT_PLACES]])


def _with_given(measured: Corridors, settings: EstimateSettings) -> Corridors:
    """What the user gave takes the place of what was measured."""
    strips = measured.strips
    given = settings.density, settings.columns, SHAPES.index(settings.shape) if settings.shape in SHAPES else None
    values = (
        own if value is None else np.where(measured.meshed, value, own)
        for own, value in zip((strips.density, strips.columns, strips.shape), given, strict=True)
    )
    return replace(measured, strips=Strips(*values))


def _typical(measured: Corridors, safety_per_km: float, form: str) -> Calculator | None:
    meshed, strips = measured.meshed, measured.strips
    if not meshed.any():
        return None
    density, columns = (float(np.median(values[meshed])) for values in (strips.density, strips.columns))
    shape = SHAPES[np.bincount(strips.shape[meshed]).argmax()]
    return Calculator(density, columns, shape, safety_per_km, form, "roads")
