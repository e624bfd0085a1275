"""An OD table made from a project's population, and put into the project."""

from dataclasses import replace
from typing import Any

from analysis.network import Demand
from analysis.progress import Progress
from analysis.result import Result
from analysis.traffic.generation import DemandSettings, make_demand
from projects.model import Project, Trips

# Enough for the totals to hold, and few enough to read in a table.
_SIGNIFICANT_FIGURES = 6


def with_generated_demand(
    project: Project, progress: Progress | None = None, **settings: Any
) -> tuple[Project, Result]:
    """The project with a new OD table in place of its own, and a report on that table."""
    network = project.network()
    made = make_demand(network, DemandSettings.of(**settings), progress or Progress())
    return replace(project, demand=trips_of(made.demand, network.node_ids)), made.report


def trips_of(demand: Demand, node_ids: tuple[str, ...]) -> Trips:
    table: dict[str, dict[str, float]] = {}
    entries = zip(demand.origin.tolist(), demand.destination.tolist(), demand.trips.tolist(), strict=True)
    for origin, destination, trips in entries:
        table.setdefault(node_ids[origin], {})[node_ids[destination]] = float(f"{trips:.{_SIGNIFICANT_FIGURES}g}")
    return table
