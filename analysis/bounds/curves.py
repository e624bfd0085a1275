"""The charts that can show either all trips together or one pair, without solving anything again."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Array, Flags, Floats
from analysis.bounds import measures
from analysis.bounds.ledger import Estimate, estimate
from analysis.bounds.search import Moment
from analysis.charts import Plot, Series
from analysis.network import Network
from analysis.text import tr
from analysis.traffic.arcs import Pairs
from analysis.traffic.presentation import pair_labels


@dataclass(frozen=True, eq=False)
class Details:
    network: Network
    pairs: Pairs
    reachable: Flags  # by pair
    moments: list[Moment]  # the last is the present
    connected: Estimate
    steps: dict[str, Floats]  # by limit: "loss" or "delay"
    proven: dict[str, Floats]  # [pair, step]
    hits: dict[str, Floats]

    def pick(self, proven: Floats, hits: Floats, moment: Moment, pair: int | None) -> Estimate:
        """For one pair or, with None, the mean over all trips."""
        rows = slice(None) if pair is None else slice(pair, pair + 1)
        unvisited = (moment.unvisited * self.reachable[rows]).reshape(-1, *[1] * (proven.ndim - 1))
        return estimate(proven[rows], unvisited, hits[rows], moment.trials).mean(self.pairs.trips[rows])

    def closing(self, pair: int | None) -> tuple[Array, Estimate]:
        """The states examined at each moment, and the estimate then."""
        found = [self.pick(moment.proven, moment.hits, moment, pair) for moment in self.moments]
        parts = np.array([(one.lower, one.upper, one.value, one.low, one.high) for one in found])
        return np.array([moment.states for moment in self.moments]), Estimate(*parts.T)

    def curve(self, limit: str, pair: int | None) -> Estimate:
        return self.pick(self.proven[limit], self.hits[limit], self.moments[-1], pair)

    def subject(self, pair: int | None) -> str:
        return tr("All trips") if pair is None else pair_labels(self.network, self.pairs, np.array([pair]))[0]


def closing_chart(details: Details, pair: int | None = None) -> Plot:
    states, found = details.closing(pair)
    states = np.maximum(states, 1)
    series = [
        Series(tr("Upper bound"), states, found.upper, "line" if len(states) > 1 else "points"),
        Series(tr("Lower bound"), states, found.lower, "line" if len(states) > 1 else "points"),
    ]
    note = tr("The reliability is proven to lie between the bounds.")
    if (sampled := np.array([moment.trials > 0 for moment in details.moments])).any():
        parts = found.value[sampled], "line", found.low[sampled], found.high[sampled]
        series.append(Series(tr("Sampled estimate"), states[sampled], *parts))  # type: ignore[arg-type]
        note = tr("The reliability is proven to lie between the bounds. The band is the estimate's 95% interval.")
    title = tr("{subject}: the bounds close in", subject=details.subject(pair))
    return Plot("convergence", title, measures.STATES, measures.RELIABILITY, series, True, note=note, page=tr("Bounds"))


def limit_chart(details: Details, limit: str, pair: int | None = None) -> Plot:
    steps, found = details.steps[limit], details.curve(limit, pair)
    connected = details.connected.mean(details.pairs.trips).value if pair is None else details.connected.value[pair]
    series = [
        Series(tr("Works"), steps, found.value, "line", found.low, found.high),
        Series(tr("Has a route"), steps[[0, -1]], np.full(2, connected), "dashes"),
    ]
    titles = {"loss": tr("{subject}: by loss limit"), "delay": tr("{subject}: by delay limit")}
    return Plot(
        limit,
        titles[limit].format(subject=details.subject(pair)),
        measures.LIMITS[limit],
        measures.RELIABILITY,
        series,
        note=tr("The gap between the lines is what detours and congestion cost."),
        page=tr("Limits"),
    )
