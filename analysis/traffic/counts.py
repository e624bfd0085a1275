"""Assigned flows set against observed counts."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.charts import Plot, Series
from analysis.connectivity.measures import FROM, TO
from analysis.network import Network
from analysis.result import LINK, Column, Figure, Table
from analysis.text import tr
from analysis.traffic import measures

_GOOD_GEH = 5


@dataclass(frozen=True, eq=False)
class Fit:
    figure: Figure
    table: Table
    chart: Plot
    finding: str


def fit_to_counts(network: Network, flow: Floats) -> Fit | None:
    """Flows are by link. None if no link has a count."""
    links = np.flatnonzero(~np.isnan(network.count))
    if not len(links):
        return None
    count, assigned = network.count[links], flow[links]
    geh = np.abs(assigned - count) / np.sqrt(np.maximum((assigned + count) / 2, 1e-9))
    error = np.sqrt(np.mean((assigned - count) ** 2)) / count.mean() if count.any() else np.nan
    columns = [
        Column(LINK, [network.link_ids[link] for link in links]),
        Column(FROM, [network.node_labels[node] for node in network.start[links]]),
        Column(TO, [network.node_labels[node] for node in network.end[links]]),
        Column(measures.COUNT, count),
        Column(measures.ASSIGNED, assigned),
        Column(measures.GEH, geh),
    ]
    chart = Plot(
        "counts",
        tr("Assigned against counted flows"),
        measures.COUNT,
        measures.ASSIGNED,
        [Series("", count, assigned, "points")],
        diagonal=True,
        note=tr("Each point is a counted link. The nearer the line, the better the fit."),
        page=tr("Counts"),
    )
    finding = tr(
        "Counted links on which the assigned flow fits well (GEH below 5): {good:,} of {counted:,}.",
        good=np.count_nonzero(geh < _GOOD_GEH),
        counted=len(links),
    )
    return Fit(
        Figure(measures.COUNT_ERROR, error), Table("counts", tr("Counts"), columns, sort_by="geh"), chart, finding
    )
