"""The restoration studies: one earthquake day by day, and the strategies compared over many."""

from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BeforeValidator, Field

from analysis.errors import InputError
from analysis.hazard.exposure import Damage
from analysis.network import Network
from analysis.parameters import About
from analysis.progress import Progress
from analysis.restoration.strategies import LABELS
from analysis.result import Result
from analysis.settings import Settings
from analysis.study import Study
from analysis.text import listing, mark, tr

if TYPE_CHECKING:
    from analysis.restoration.region import Region


class CrewSettings(Settings):
    rank_by: Annotated[
        Literal["left", "initial"],
        About(
            mark("Rank by"),
            mark("Whether strategies 1, 2, 5 and 7 look at the work now left, or at the work there was at first."),
            choices={"left": mark("Work left"), "initial": mark("Initial work")},
            advanced=True,
        ),
    ] = "left"
    traffic: Annotated[
        bool,
        About(
            mark("Travel times"),
            mark("Assign traffic after every change, for mean times. Turn it off to save time on a large network."),
            advanced=True,
        ),
    ] = True
    increments: Annotated[
        int,
        Field(ge=1, le=1000),
        About(mark("Increments"), mark("The number of equal parts in which traffic is loaded."), advanced=True),
    ] = 10
    time_weight: Annotated[
        float,
        Field(ge=0, le=1e9),
        About(
            mark("Weight of time"),
            mark("The lost trips that equal one more hour of mean time, in the equivalent loss."),
            advanced=True,
        ),
    ] = 400.0


class RestoreSettings(CrewSettings):
    strategy: Annotated[
        Literal["1", "2", "3", "4", "5", "6", "7", "best"],
        BeforeValidator(str),
        About(mark("Strategy"), mark("Which damaged links the crews take first."), choices=LABELS),
    ] = "7"
    scenario: Annotated[
        str, About(mark("Scenario"), mark("The name of the damage scenario to restore."), blank=mark("the first"))
    ] = ""
    order: Annotated[
        tuple[str, ...],
        About(
            mark("Your own order"),
            mark("Links to take first, in place of the strategy. The rest follow in the project's order."),
            blank=mark("use the strategy"),
            refers="link",
        ),
    ] = ()
    sample: Annotated[
        bool,
        About(
            mark("Sample an earthquake"),
            mark("Sample the damage from the hazard by the seed, in place of a scenario."),
            advanced=True,
        ),
    ] = False
    goal: Annotated[
        Literal["lost_trip_days", "person_days", "reconnected_day", "days"],
        About(
            mark("Goal of the search"),
            mark("What the searched plan makes as small as it can."),
            choices={
                "lost_trip_days": mark("Lost trip-days"),
                "person_days": mark("Person-days cut off"),
                "reconnected_day": mark("Day of reconnection"),
                "days": mark("Days to repair all"),
            },
            advanced=True,
        ),
    ] = "lost_trip_days"
    search_seconds: Annotated[
        float,
        Field(gt=0, le=86_400),
        About(
            mark("Time for the search"),
            mark("The search ends sooner if it stops finding better plans."),
            unit=mark("s"),
            advanced=True,
        ),
    ] = 10.0


class CompareSettings(CrewSettings):
    scenarios: Annotated[
        int,
        Field(ge=1, le=1_000_000),
        About(mark("Earthquakes"), mark("How many earthquakes to sample. Every strategy faces the same ones.")),
    ] = 100


def region_for(network: Network, settings: CrewSettings, progress: Progress) -> "Region":
    if not len(network.depots.node):
        raise InputError(
            tr(
                "The project has no depots, so there are no crews. Add a depot to the Depots table (or to depots.csv)"
                " with its node and its number of crews."
            )
        )
    from analysis.restoration.region import region_of

    return region_of(network, settings.closed, settings.rank_by == "initial", settings.increments, progress)


def scenario_named(network: Network, name: str) -> Damage:
    for scenario in network.scenarios:
        if scenario.name == name:
            return scenario
    names = listing([scenario.name for scenario in network.scenarios], 10) or tr("none")
    raise InputError(tr("There is no damage scenario called {name}. The project has: {names}.", name=name, names=names))


def damage_for(network: Network, settings: RestoreSettings) -> Damage:
    if not settings.sample and (settings.scenario or network.scenarios):
        return scenario_named(network, settings.scenario) if settings.scenario else network.scenarios[0]
    _need_damage(network)
    from analysis.hazard.sampling import sample_damage

    return sample_damage(network, settings.seed)


def _need_damage(network: Network) -> None:
    if not network.scenarios and not network.hazard.given:
        raise InputError(
            tr(
                "There is no damage to restore. Draw intensity zones with the Zones tool or give links an intensity,"
                " so that earthquakes can be sampled, or place damage sites with the Damage tool (or in damage.csv)."
            )
        )


def restore(network: Network, settings: RestoreSettings, progress: Progress) -> Result:
    from analysis.restoration import simulation
    from analysis.restoration.case import case_of
    from analysis.restoration.presentation import present
    from analysis.restoration.search import search

    order = tuple(network.find_links(settings.order, "order").tolist())
    damage = damage_for(network, settings)
    case = case_of(region_for(network, settings, progress), damage)
    found, goal = None, settings.goal
    if goal == "lost_trip_days" and not case.region.has_demand:
        goal = "reconnected_day"
    if settings.strategy == "best" and not order:
        start = simulation.Simulation(case)
        found = search(start, goal, settings.search_seconds, progress.part(0, 0.7), settings.seed, settings.workers)
        history, share = found.history, 0.7
    else:
        plan = simulation.Plan(order=order) if order else simulation.Plan(int(settings.strategy))
        share = 0.95 if plan.rule == 4 else 0.05
        history = simulation.restore(case, plan, progress.part(0, share))
    hours = history.solve_traffic(progress.part(share, 1), settings.workers) if settings.traffic else None
    return present(history, hours, settings, found, goal, sampled=damage not in network.scenarios)


def compare(network: Network, settings: CompareSettings, progress: Progress) -> Result:
    from analysis.restoration.comparison import run_earthquakes
    from analysis.restoration.comparison_result import present

    _need_damage(network)
    region = region_for(network, settings, progress)
    return present(region, run_earthquakes(region, settings, progress), settings)


_UNUSED = ("safety", "safety_per_km", "damage_rate", "trials")

STUDIES = [
    Study(
        "restore",
        mark("Restore"),
        mark("How do the crews reopen the roads, day by day?"),
        RestoreSettings,
        restore,
        position=60,
        reads=("demand", "depots", "scenarios"),
        unused=_UNUSED,
    ),
    Study(
        "compare",
        mark("Compare"),
        mark("Which repair strategy does best over many earthquakes?"),
        CompareSettings,
        compare,
        position=70,
        reads=("demand", "depots", "scenarios"),
        unused=_UNUSED,
        stoppable=True,
    ),
]
