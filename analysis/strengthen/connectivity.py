"""Connectivity as an objective: the mean number of regions, or of people cut off."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.access.states import WORD
from analysis.arrays import Array, Floats, Ints
from analysis.batches import Batch, map_ordered
from analysis.connectivity.exact import Evaluator, evaluator
from analysis.connectivity.graph import Graph
from analysis.errors import InputError
from analysis.kernels.union_find import label_parts
from analysis.progress import Progress
from analysis.strengthen.objective import (
    SEARCH_STREAM,
    Choice,
    Objective,
    SampledObjective,
    Strengthened,
    Upgrade,
    failures,
    search_trials,
    strengthened,
)
from analysis.strengthen.parting import add_parted
from analysis.strengthen.settings import StrengthenSettings
from analysis.text import tr

# Steps for each node and arc, in a word of 64 earthquakes.
_STEPS = 30
_BATCH_STEPS = 4e6
_MOST_WORDS = 256
# The longest stretch of exact evaluations between two looks at Cancel, and how many a gradient is worth.
_TASK_STEPS = 2e7
_GRADIENT = 3


def connectivity_objective(
    graph: Graph, upgrade: Upgrade, by_people: bool, settings: StrengthenSettings, progress: Progress
) -> Objective:
    if settings.evaluation != "sample":
        progress(0, tr("Looking for an exact method"))
        exact = evaluator(graph if by_people else replace(graph, facility=np.zeros_like(graph.facility)), progress)
        if exact:
            return ExactConnectivity(exact, upgrade, by_people, settings.workers)
    if settings.evaluation == "exact":
        raise InputError(tr("This network is too wide to compare choices exactly. Choose sample, or auto."))
    return SampledConnectivity(graph, upgrade, by_people, settings)


class ExactConnectivity(Objective):
    sign = -1.0

    def __init__(self, exact: Evaluator, upgrade: Upgrade, by_people: bool, workers: int | None) -> None:
        self._exact, self._upgrade, self._by_people, self._workers = exact, upgrade, by_people, workers
        self.figure_work = self.outcome_work = exact.people_work if by_people else exact.regions_work
        self.gains_work = _GRADIENT * self.figure_work

    def figures(self, choices: Sequence[Choice], progress: Progress) -> Floats:
        step = max(int(_TASK_STEPS / self.figure_work), 1)
        tasks = [choices[at : at + step] for at in range(0, len(choices), step)]
        if len(tasks) == 1:
            return self._means(choices)
        return np.concatenate(list(map_ordered(ExactConnectivity._means, self, tasks, self._workers, progress)))

    def gains(self, choice: Choice, progress: Progress) -> Floats:
        gradient = self._exact.people_cut_off_gradient if self._by_people else self._exact.mean_regions_gradient
        safety = self._upgrade.safety(choice)
        return np.abs(gradient(safety) * (self._upgrade.after - safety))

    def _means(self, choices: Sequence[Choice]) -> Floats:
        means = self._exact.people_cut_off if self._by_people else self._exact.mean_regions
        return means(np.array([self._upgrade.safety(choice) for choice in choices]))


@dataclass(frozen=True, eq=False)
class _Layout:
    arcs: tuple[Array, Array, Array]
    sources: Array
    population: Floats
    by_people: bool

    def figures(self, words: Array, trials: int, gains: Floats) -> Floats:
        # The sources' own region counts as one.
        parted = np.full(trials, 0.0 if self.by_people else 1.0)
        add_parted(self.arcs, self.sources, self.population, self.by_people, words, parted, gains)
        return parted


class SampledConnectivity(SampledObjective):
    sign = -1.0

    def __init__(self, graph: Graph, upgrade: Upgrade, by_people: bool, settings: StrengthenSettings) -> None:
        self._layout, self._upgrade, self._settings = _lay_out(graph, by_people), upgrade, settings
        per_word = _STEPS * (graph.node_count + 2 * len(graph.start))
        self._batch_size = WORD * min(max(int(_BATCH_STEPS / per_word), 1), _MOST_WORDS)
        self.trials = search_trials(settings.trials, per_word / WORD, settings.effort)
        self.fresh_trials = settings.trials
        self.figure_work = self.gains_work = per_word / WORD * self.trials
        self.outcome_work = per_word / WORD * settings.trials
        self.lowest = 0.0 if by_people else 1.0
        self.jump = (graph.population[~graph.facility].sum() if by_people else 1.0) * bool((graph.safety < 1).any())

    def by_trial(self, choices: Sequence[Choice], trials: int, stream: int, progress: Progress) -> Iterator[Floats]:
        states = strengthened(self._upgrade, trials, self._settings.seed, stream)
        shared, batches = (self._layout, states, choices), states.batches(self._batch_size)
        for done, batch in enumerate(map_ordered(_figures, shared, batches, self._settings.workers, progress)):
            progress(done * self._batch_size / trials, tr("Sampling earthquakes"))
            yield batch

    def gains(self, choice: Choice, progress: Progress) -> Floats:
        states = strengthened(self._upgrade, self.trials, self._settings.seed, SEARCH_STREAM)
        shared, batches = (self._layout, replace(states, choice=choice, probe=True)), states.batches(self._batch_size)
        gained, failed = np.zeros((2, len(states.safety)))
        for found in map_ordered(_reopen, shared, batches, self._settings.workers, progress):
            gained += found[0]
            failed += found[1]
        return gained / np.maximum(failed, 1) * (self._upgrade.after - self._upgrade.safety(choice))


def _figures(shared: tuple[_Layout, Strengthened, Sequence[Choice]], batch: Batch) -> Floats:
    layout, states, choices = shared
    return np.array([layout.figures(words, batch.size, np.zeros(0)) for words in states.words_of(batch, choices)])


def _reopen(shared: tuple[_Layout, Strengthened], batch: Batch) -> tuple[Floats, Ints]:
    layout, states = shared
    words, gains = states.words(batch), np.zeros(len(states.safety))
    layout.figures(words, batch.size, gains)
    return gains, failures(words, batch.size)


def _lay_out(graph: Graph, by_people: bool) -> _Layout:
    links = np.flatnonzero(graph.start != graph.end)
    tails = np.concatenate([graph.start[links], graph.end[links]])
    heads = np.concatenate([graph.end[links], graph.start[links]])
    order = np.argsort(tails, kind="stable")
    starts = np.searchsorted(tails[order], np.arange(graph.node_count + 1))
    first, neighbour, link_of = (a.astype(np.uint32) for a in (starts, heads[order], np.tile(links, 2)[order]))
    if by_people:
        sources = np.flatnonzero(graph.facility)
    else:
        # Any node would do, but the flood is the quick part, so it should cover the most.
        _, part = label_parts(graph.node_count, graph.start, graph.end, graph.safety > 0.5)
        strength = np.bincount(tails, np.tile(graph.safety[links], 2), graph.node_count)
        sources = np.lexsort((strength, np.bincount(part)[part]))[-1:]
    return _Layout((first, neighbour, link_of), sources.astype(np.uint32), graph.population.copy(), by_people)
