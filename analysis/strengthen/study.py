"""The strengthening study: which links to strengthen, or where to build, for a count or a budget."""

from analysis.access.study import require_facilities
from analysis.errors import InputError
from analysis.network import Network
from analysis.progress import Progress
from analysis.result import Result
from analysis.strengthen.settings import StrengthenSettings
from analysis.study import Study
from analysis.text import mark, tr


def compute(network: Network, settings: StrengthenSettings, progress: Progress) -> Result:
    if settings.objective not in ("regions", "sites"):
        require_facilities(network)
    if settings.objective in ("people", "weighted-tcpai") and not network.population.any():
        raise InputError(
            tr("No node has a population yet. Select the towns and type their populations, or choose another aim.")
        )
    from analysis.safety import safeties
    from analysis.strengthen.planning import Planner
    from analysis.strengthen.presentation import present

    safety = safeties(network, settings)
    return present(network, settings, safety, Planner(network, safety, settings).plan(progress))


STUDIES = [
    Study(
        "strengthen",
        mark("Strengthen"),
        mark("Which links should be strengthened first, and where should a new hospital go?"),
        StrengthenSettings,
        compute,
        position=20,
    )
]
