"""The estimate study: connectivity from a network's density, width and shape, beside its simulation."""

from analysis.errors import InputError
from analysis.estimate.settings import EstimateSettings
from analysis.network import Network
from analysis.progress import Progress
from analysis.result import Result
from analysis.study import Study
from analysis.text import mark, tr


def compute(network: Network, settings: EstimateSettings, progress: Progress) -> Result:
    from analysis.estimate.comparison import on_lattice, on_network
    from analysis.estimate.presentation import present

    if settings.roads == "lattice" or (
        settings.roads == "auto" and (settings.describes_lattice or not network.link_count)
    ):
        return present(None, settings, on_lattice(settings, progress))
    if not network.link_count:
        raise InputError(tr("The project has no links yet. Draw or import some, or choose a lattice as the roads."))
    return present(network, settings, on_network(network, settings, progress))


STUDIES = [
    Study(
        "estimate",
        mark("Estimate"),
        mark("How likely are two places to stay connected, judging only by the density and shape of the roads?"),
        EstimateSettings,
        compute,
        position=80,
        needs_network=False,
    )
]
