"""Connectivity by the exact method, by sampling, or by whichever suits the network."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.connectivity.graph import Figures, Graph
from analysis.connectivity.sampling import Tally, sample
from analysis.intervals import Z95, mean_interval, wilson
from analysis.progress import Progress
from analysis.text import tr

Method = Literal["auto", "exact", "sample"]
Interval = tuple[float, float] | tuple[None, None]


@dataclass(frozen=True, eq=False)
class Answer:
    graph: Graph
    figures: Figures
    trials: int = 0  # none if it is exact
    regions_interval: Interval = (None, None)
    people_interval: Interval = (None, None)
    convergence: Floats | None = None  # rows of trials, mean regions, low, high

    @property
    def method(self) -> str:
        return "sample" if self.trials else "exact"

    @property
    def people_cut_off(self) -> float:
        return float((self.figures.cut_off * self.graph.population).sum())

    def interval(self, share: Floats) -> tuple[Floats, Floats] | tuple[None, None]:
        return wilson(share, self.trials) if self.trials else (None, None)


def answer(
    graph: Graph,
    places: Ints,
    method: Method,
    trials: int,
    seed: int,
    workers: int | None,
    progress: Progress,
    *,
    precision: float | None = None,
    stream: int = 0,
    preview: Callable[[Callable[[], Answer]], None] | None = None,
) -> Answer:
    """With a `precision`, sampling ignores `trials` and ends when every probability is known that closely."""
    if method != "sample":
        from analysis.connectivity.exact import plan, solve

        progress(0, tr("Looking for an exact method"))
        planned = plan(graph, places, progress.part(0, 0))
        if planned.quick or method == "exact":
            return Answer(graph, solve(planned, workers, progress))
    if precision:
        trials = math.ceil((Z95 / precision) ** 2 / 4) + 16  # enough even for a probability of a half
    for tally in sample(graph, places, trials, seed, workers, progress, stream):
        progress(tally.trials / trials, tr("{trials:,} earthquakes sampled", trials=tally.trials))
        if progress.stopping or (precision and _error(tally) <= precision):
            break
        if preview:
            preview(lambda tally=tally: _sampled(tally))  # type: ignore[misc]
    return _sampled(tally)


def _error(tally: Tally) -> float:
    share = tally.least_certain()
    low, high = wilson(share, tally.trials)
    return float(max(high - share, share - low))


def _sampled(tally: Tally) -> Answer:
    graph = tally.graph
    chancy = float(((graph.safety > 0) & (graph.safety < 1)).any())
    done, totals, squares = np.array([*tally.checkpoints, (tally.trials, *tally.region_sums())]).T
    limits = np.array(
        [
            mean_interval(t, s, int(n), chancy, 1, graph.node_count)
            for n, t, s in zip(done, totals, squares, strict=True)
        ]
    )
    exposed = float(graph.population[~graph.facility].sum())
    if graph.facility.any():
        # An earthquake too rare to have been sampled could cut off everyone who has no facility at home.
        low, high = mean_interval(tally.people, tally.people_squares, tally.trials, exposed * chancy, 0, exposed)
    else:
        low = high = exposed
    convergence = np.column_stack([done, totals / done, limits])
    return Answer(graph, tally.figures(), tally.trials, tuple(limits[-1]), (float(low), float(high)), convergence)
