"""The traffic study: where the trips go, and what closing links does to them."""

from typing import Annotated, Literal

from pydantic import Field

from analysis.errors import InputError
from analysis.network import Network
from analysis.parameters import About
from analysis.progress import Progress
from analysis.result import Result
from analysis.settings import Settings
from analysis.study import Study
from analysis.text import mark, tr

TollWeight = Annotated[
    float,
    Field(ge=0, le=1e6),
    About(mark("Toll weight"), mark("The minutes that drivers would spend to save one unit of toll."), advanced=True),
]
DistanceWeight = Annotated[
    float,
    Field(ge=0, le=1e6),
    About(
        mark("Distance weight"),
        mark("The minutes that drivers would spend to save one km."),
        mark("min/km"),
        advanced=True,
    ),
]
ELASTICITY = About(
    mark("Elasticity"),
    mark("How readily people give up a slow trip. At 0.5, 39% stay at home when a trip takes twice as long."),
)


class TrafficSettings(Settings):
    method: Annotated[
        Literal["equilibrium", "incremental"],
        About(
            mark("Method"),
            mark("In equilibrium no driver has a quicker route. Incremental loads the trips in equal parts."),
            choices={"equilibrium": mark("Equilibrium"), "incremental": mark("Incremental")},
        ),
    ] = "equilibrium"
    elasticity: Annotated[float, Field(ge=0, le=100), ELASTICITY] = 0.0
    hard_capacity: Annotated[
        bool,
        About(
            mark("Hard capacity"),
            mark("No road carries more than its capacity, and a full one has a queue. It needs an elasticity above 0."),
        ),
    ] = False
    gap: Annotated[
        float,
        Field(gt=0, lt=1),
        About(mark("Gap"), mark("Stop when drivers could save no more than this share of their time."), advanced=True),
    ] = 1e-8
    toll_weight: TollWeight = 0.0
    distance_weight: DistanceWeight = 0.0
    max_iterations: Annotated[
        int,
        Field(ge=1, le=10**6),
        About(mark("Most iterations"), mark("Stop here even if the gap has not been reached."), advanced=True),
    ] = 1000
    increments: Annotated[
        int,
        Field(ge=1, le=10_000),
        About(mark("Increments"), mark("In how many parts the incremental method loads the trips."), advanced=True),
    ] = 10


def require_trips(network: Network) -> None:
    if not (network.demand.origin != network.demand.destination).any():
        raise InputError(
            tr(
                "The project has no trips between nodes. In the OD table, type or paste them, or make them from"
                " population. On the command line, add a demand.csv or use quakeroad demand."
            )
        )


def compute(network: Network, settings: TrafficSettings, progress: Progress) -> Result:
    if settings.method == "incremental":
        if settings.elasticity or settings.hard_capacity or settings.toll_weight or settings.distance_weight:
            raise InputError(
                tr("Elasticity, hard capacity and the weights need the equilibrium method. Choose it or turn them off.")
            )
    elif settings.hard_capacity and not settings.elasticity:
        raise InputError(
            tr("Hard capacity needs an elasticity above 0, such as 0.5, because fixed demand may not fit on the roads.")
        )
    closed = network.find_links(settings.closed, "closed")
    require_trips(network)

    from analysis.traffic.assignment import by_equilibrium, by_increments
    from analysis.traffic.presentation import present

    method = by_increments if settings.method == "incremental" else by_equilibrium
    return present(network, settings, method(network, settings, closed, progress))


STUDIES = [
    Study(
        "traffic",
        mark("Traffic"),
        mark("Which roads jam, and where does the traffic go when links are closed?"),
        TrafficSettings,
        compute,
        position=30,
        reads=("demand",),
        unused=("safety", "safety_per_km", "damage_rate", "trials", "seed", "workers"),
        stoppable=True,
    )
]
