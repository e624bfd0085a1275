"""CPAI, the access that is expected to remain: exactly, over every pattern of failures, or from a sample."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from analysis.access.kernels import tally
from analysis.access.lanes import LANES
from analysis.access.routes import TASK_WORK, Routes, routes_to
from analysis.access.settings import DecaySettings
from analysis.access.states import WORD, Enumerated, Sampled, States
from analysis.arrays import Floats, Ints
from analysis.batches import Batch, map_ordered
from analysis.errors import InputError
from analysis.intervals import mean_interval
from analysis.network import Network
from analysis.progress import Progress
from analysis.text import tr

Method = Literal["auto", "exact", "sample"]

# In the units of `Routes.work`: what `auto` counts as quick, and what `exact` refuses to go beyond.
QUICK_WORK = 10**8
_MOST_WORK = 10**11
# Rows of lanes in one batch's result: 2 MB, which stays in the processor's cache.
_BATCH_ROWS = 8192
# Losses below this share of the intact access are rounding.
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Problem:
    routes: Routes
    intact: Floats  # by node
    people: Floats
    own: Floats  # the access that no earthquake can take

    @property
    def weights(self) -> Floats:
        """[plain or weighted by people, node]"""
        return np.array([np.ones(len(self.people)), self.people])

    @property
    def batch_size(self) -> int:
        groups = min(TASK_WORK // self.routes.work, _BATCH_ROWS // self.routes.node_count)
        return max(groups * LANES // WORD, 1) * WORD

    def total(self, weighted: int) -> float:
        """Of the intact network."""
        return float((self.weights[weighted] * self.intact).sum())

    def uncertain(self, safety: Floats) -> Ints:
        links = self.routes.links
        return links[(safety[links] > 0) & (safety[links] < 1)]

    def exact_work(self, varied: int) -> int:
        return -(-(2**varied) // LANES) * self.routes.work


@dataclass(frozen=True, eq=False)
class Losses:
    """Against the intact network, in one batch of earthquakes."""

    by_node: Floats  # [sum or sum of squares, node], each earthquake counted at its weight
    totals: Floats  # [plain or weighted by people, earthquake]
    weight: Floats  # by earthquake


@dataclass(frozen=True, eq=False)
class Estimate:
    value: Floats
    low: Floats | None = None
    high: Floats | None = None

    def at(self, rows: Ints | list[int]) -> "Estimate":
        return Estimate(*(values[rows] for values in (self.value, self.low, self.high) if values is not None))


@dataclass(frozen=True, eq=False)
class Access:
    cpai: Estimate  # by node
    totals: Estimate  # TCPAI, then the same weighted by people
    trials: int  # none if it is exact


def problem_of(
    network: Network, sizes: Floats, people: Floats, settings: DecaySettings, progress: Progress, outwards: bool = False
) -> Problem:
    """Access to the nodes with a size above 0, or `outwards` from them."""
    decay, impedance = settings.decay_in_force, settings.impedance
    routes, intact = routes_to(network, sizes, decay, impedance, settings.workers, progress, outwards=outwards)
    return Problem(routes, intact, people.astype(float), sizes)


def require_enumerable(problem: Problem, varied: int, most_varied: int = 40) -> None:
    if varied > most_varied or problem.exact_work(varied) > _MOST_WORK:
        raise InputError(
            tr(
                "Exact access tries every pattern of failures, and {links:,} links that may fail give too many."
                " Choose sample, or auto.",
                links=varied,
            )
        )


def expected_access(
    problem: Problem,
    safety: Floats,
    method: Method,
    trials: int,
    seed: int,
    workers: int | None,
    progress: Progress,
    preview: Callable[[Callable[[], Access]], None] | None = None,
) -> Access:
    varied = problem.uncertain(safety)
    work = problem.exact_work(len(varied))
    if method == "exact":
        require_enumerable(problem, len(varied))
    exact = method == "exact" or (method == "auto" and (work <= QUICK_WORK or 2 ** len(varied) <= trials))
    states = Enumerated(safety, varied) if exact else Sampled(safety, trials, seed)
    sums, done = np.zeros((2, len(problem.intact) + 2)), 0

    def so_far() -> Access:
        return _access(problem, sums, 0 if exact else done, len(varied) > 0)

    for batch in losses(problem, states, workers, progress):
        sums[:, :-2] += batch.by_node
        sums[:, -2:] += [(batch.totals**power * batch.weight).sum(axis=1) for power in (1, 2)]
        done += len(batch.weight)
        if not exact and progress.stopping:
            break
        if not exact and preview:
            preview(so_far)
    return so_far()


def losses(
    problem: Problem, states: States, workers: int | None, progress: Progress, batch_size: int | None = None
) -> Iterator[Losses]:
    """Problems meet the same sampled earthquakes only if they are given the same `batch_size`."""
    size = batch_size or problem.batch_size
    shares = problem.routes.shares(size // LANES)
    tasks = ((batch, share, len(shares) == 1) for batch in states.batches(size) for share in shares)
    doing = tr("Sampling earthquakes") if isinstance(states, Sampled) else tr("Trying every pattern of failures")
    task_count, access = -(-states.count // size) * len(shares), None
    for done, (batch, found, weight) in enumerate(map_ordered(_run, (problem, states), tasks, workers, progress), 1):
        progress(done / task_count, doing)
        if isinstance(found, Losses):
            yield found
            continue
        access = found if access is None else access + found
        if done % len(shares) == 0:
            yield _losses(problem, access, weight, batch.size)
            access = None


def _run(shared: tuple[Problem, States], task: tuple[Batch, slice, bool]) -> tuple[Batch, Losses | Floats, Floats]:
    """A batch's losses if the task covers every facility, and otherwise its share of the access."""
    (problem, states), (batch, share, whole) = shared, task
    is_open, weight = states.groups(batch)
    access = problem.routes.access(is_open, share)
    return batch, _losses(problem, access, weight, batch.size) if whole else access, weight


def _losses(problem: Problem, access: Floats, weight: Floats, count: int) -> Losses:
    by_node, totals = np.zeros((2, len(problem.intact))), np.zeros((2, *weight.shape))
    tally(access, weight, problem.intact, problem.people, by_node, totals)
    return Losses(by_node, totals.reshape(2, -1)[:, :count], weight.reshape(-1)[:count])


def _access(problem: Problem, sums: Floats, trials: int, chancy: bool) -> Access:
    intact, own = (np.append(v, (problem.weights * v).sum(axis=1)) for v in (problem.intact, problem.own))
    at_risk = np.maximum(intact - own, 0)
    loss = [sums[0] / (trials or 1)]
    if trials:
        # An earthquake too rare to have been sampled could take all that is at risk.
        loss += mean_interval(sums[0], sums[1], trials, at_risk * chancy)[::-1]
    left = [np.where(lost > _ROUNDING * intact, np.maximum(intact - lost, own), intact) for lost in loss]
    return Access(Estimate(*(v[:-2] for v in left)), Estimate(*(v[-2:] for v in left)), trials)
