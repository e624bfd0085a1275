"""The access study: how much of what people need stays within reach."""

from analysis.access.settings import AccessSettings
from analysis.errors import InputError
from analysis.network import Network
from analysis.progress import Progress
from analysis.result import Result
from analysis.study import Study
from analysis.text import mark, tr


def require_facilities(network: Network) -> None:
    if not network.opportunities.any():
        raise InputError(
            tr(
                "No node is a facility yet. Select the nodes that have a hospital or fire station and give them"
                " opportunities above 0, such as their number of beds, or import a file of facilities."
            )
        )


def compute(network: Network, settings: AccessSettings, progress: Progress) -> Result:
    require_facilities(network)
    from analysis.access.curve import safety_curve
    from analysis.access.estimate import expected_access, problem_of
    from analysis.access.presentation import present
    from analysis.safety import safeties

    safety = safeties(network, settings)
    problem = problem_of(network, network.opportunities, network.population, settings, progress.part(0, 0.02))
    access = expected_access(
        problem,
        safety.values,
        settings.method,
        settings.trials,
        settings.seed,
        settings.workers,
        progress.part(0.02, 0.8 if settings.curve else 1),
        lambda so_far: progress.preview(lambda: present(network, settings, safety, problem, so_far(), None)),
    )
    wanted = settings.curve and not progress.stopping
    curve = safety_curve(problem, network, settings, progress.part(0.8, 1)) if wanted else None
    return present(network, settings, safety, problem, access, curve)


STUDIES = [
    Study(
        "access",
        mark("Access"),
        mark("How much access to hospitals does each town keep after an earthquake?"),
        AccessSettings,
        compute,
        position=50,
        stoppable=True,
    )
]
