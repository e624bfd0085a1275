"""Making an OD table: its settings, and the steps from population to a calibrated table."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from analysis.network import Demand, Network
from analysis.parameters import About
from analysis.progress import Progress
from analysis.result import Result
from analysis.settings import Settings
from analysis.text import mark


class DemandSettings(Settings):
    cars_per_person: Annotated[float, Field(gt=0, le=10), About(mark("Cars per person"), mark("Cars."))] = 0.343


@dataclass(frozen=True, eq=False)
class Made:
    demand: Demand
    report: Result


def make_demand(network: Network, settings: DemandSettings, progress: Progress) -> Made:
    from analysis.traffic.gravity import fratar, gravity, zones_of

    zones = zones_of(network, 500, progress)
    ends = zones.population * settings.cars_per_person * 5 / 12
    trips, _ = fratar(gravity(ends, zones.km, 0.02, 1.5), ends, progress)
    return Made(zones.demand(trips), Result())
