"""Connectivity by sampling earthquakes (Masuya and Saito)."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from analysis.arrays import Array, Flags, Floats, Ints
from analysis.batches import Batch, batches, map_ordered
from analysis.connectivity.flood import LANES, breadth_first, tally_trials
from analysis.connectivity.graph import Figures, Graph
from analysis.progress import Progress

# A batch covers about this many nodes and links for each lane: some 10 ms, long beside the cost of handing it out.
_BATCH_WORK = 400_000
_MOST_WORDS = 4096
_CHECKPOINT_GROWTH = 1.15


@dataclass(frozen=True, eq=False)
class _Layout:
    """The graph renumbered breadth first, without its loops, as the kernel wants it."""

    nodes: Ints  # the graph's node at each position
    links: Ints  # likewise
    threshold: Array
    first: Array  # by node: where its arcs start
    neighbour: Array  # by arc
    link_of: Array
    facility: Flags
    population: Floats
    place_of: Ints
    place_count: int


@dataclass(frozen=True, eq=False)
class _Counts:
    cut: Ints
    cut_off: Ints
    together: Ints
    regions: Ints  # by trial
    histogram: Ints
    people: tuple[float, float]  # the sum over trials, and the sum of squares


@dataclass(eq=False)
class Tally:
    """The counts of the trials so far."""

    graph: Graph
    _layout: _Layout
    trials: int = 0
    people: float = 0.0
    people_squares: float = 0.0
    checkpoints: list[tuple[int, float, float]] = field(default_factory=list)  # trials, regions' sum, their squares'

    def __post_init__(self) -> None:
        layout = self._layout
        self._histogram = np.zeros(len(layout.nodes) + 1, np.int64)
        self._cut = np.zeros(len(layout.links), np.int64)
        self._cut_off = np.zeros(len(layout.nodes), np.int64)
        self._together = np.zeros((layout.place_count,) * 2, np.int64)
        self._next_checkpoint = 16

    def add(self, counts: _Counts) -> None:
        self._note_checkpoints(counts.regions)
        self.trials += len(counts.regions)
        self._histogram[: len(counts.histogram)] += counts.histogram
        self._cut += counts.cut
        self._cut_off += counts.cut_off
        self._together += counts.together
        self.people += counts.people[0]
        self.people_squares += counts.people[1]

    def region_sums(self) -> tuple[float, float]:
        counts = np.arange(len(self._histogram), dtype=float)
        return float((self._histogram * counts).sum()), float((self._histogram * counts**2).sum())

    def figures(self) -> Figures:
        cut, cut_off = np.zeros(len(self.graph.start)), np.zeros(self.graph.node_count)
        cut[self._layout.links] = self._cut / self.trials
        cut_off[self._layout.nodes] = self._cut_off / self.trials
        connected = (self._together + self._together.T) / self.trials
        np.fill_diagonal(connected, 1.0)
        return Figures(self._histogram / self.trials, cut, cut_off, connected)

    def least_certain(self) -> float:
        """Of all the probabilities, the one nearest a half, which has the widest interval."""
        groups = self._histogram, self._cut, self._cut_off, self._together + self._together.T
        return max(int(np.minimum(counts, self.trials - counts).max(initial=0)) for counts in groups) / self.trials

    def _note_checkpoints(self, regions: Ints) -> None:
        if self._next_checkpoint > self.trials + len(regions):
            return
        (total, squares), taken = self.region_sums(), 0
        while self._next_checkpoint <= self.trials + len(regions):
            more = regions[taken : self._next_checkpoint - self.trials].astype(float)
            total, squares, taken = total + more.sum(), squares + (more * more).sum(), taken + len(more)
            self.checkpoints.append((self._next_checkpoint, total, squares))
            self._next_checkpoint = int(self._next_checkpoint * _CHECKPOINT_GROWTH) + 1


def sample(
    graph: Graph, places: Ints, trials: int, seed: int, workers: int | None, progress: Progress, stream: int = 0
) -> Iterator[Tally]:
    """Yield the same growing tally after each batch. The caller may leave as soon as it has seen enough."""
    layout = _lay_out(graph, places)
    words = min(max(_BATCH_WORK // (graph.node_count + len(layout.links)), 1), _MOST_WORDS)
    tally = Tally(graph, layout)
    for counts in map_ordered(_run_batch, layout, batches(trials, words * LANES, seed, stream), workers, progress):
        tally.add(counts)
        yield tally


def _run_batch(layout: _Layout, batch: Batch) -> _Counts:
    cut, cut_off = np.zeros(len(layout.links), np.int32), np.zeros(len(layout.nodes), np.int32)
    together = np.zeros((layout.place_count,) * 2, np.int32)
    regions, people = np.zeros(batch.size, np.int32), np.zeros(batch.size if layout.population.any() else 0)
    graph = layout.threshold, layout.first, layout.neighbour, layout.link_of
    nodes = layout.facility, layout.population, layout.place_of
    tally_trials(batch.seed, batch.size, *graph, *nodes, cut, cut_off, together, regions, people)
    sums = float(people.sum()), float((people * people).sum())
    return _Counts(cut, cut_off, together, regions, np.bincount(regions), sums)


def _lay_out(graph: Graph, places: Ints) -> _Layout:
    count = graph.node_count
    links = np.flatnonzero(graph.start != graph.end)
    start, end, safety = graph.start[links], graph.end[links], graph.safety[links]
    first, neighbour, _ = _adjacency(count, start, end)
    # The best-joined node is the likeliest to lie in the largest region, so one flood does most of the work.
    strength = np.bincount(np.concatenate([start, end]), np.tile(safety, 2), count)
    nodes = breadth_first(first, neighbour, np.argsort(-strength, kind="stable"))
    position = np.empty(count, np.int32)
    position[nodes] = np.arange(count)
    order = np.argsort(np.minimum(position[start], position[end]), kind="stable")
    place_of = np.full(count, -1, np.int32)
    place_of[position[places]] = np.arange(len(places))
    threshold = (np.where(safety < 1, safety, 0) * 2.0**64).astype(np.uint64)
    threshold[safety >= 1] = np.iinfo(np.uint64).max
    return _Layout(
        nodes,
        links[order],
        threshold[order],
        *_adjacency(count, position[start[order]], position[end[order]]),
        graph.facility[nodes],
        graph.population[nodes] * graph.facility.any(),  # with no facility, everyone is always cut off
        place_of,
        len(places),
    )


def _adjacency(node_count: int, start: Ints, end: Ints) -> tuple[Array, Array, Array]:
    """Unsigned, because numba then skips its test for negative indices."""
    tails, heads = np.concatenate([start, end]), np.concatenate([end, start])
    order = np.argsort(tails, kind="stable")
    first = np.concatenate([[0], np.cumsum(np.bincount(tails, minlength=node_count))])
    return first.astype(np.uint32), heads[order].astype(np.uint32), (order % max(len(start), 1)).astype(np.uint32)
