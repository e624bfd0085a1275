"""The estimate study: connectivity from a network's density, width and shape, beside its simulation."""

from dataclasses import replace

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

    if settings.roads == "lattice" or (settings.roads == "auto" and settings.describes_lattice):
        return present(None, settings, on_lattice(settings, progress))
    if network.link_count:
        return present(network, settings, on_network(network, settings, progress))
    if settings.roads != "auto":
        raise InputError(tr("The project has no links yet. Draw or import some, or choose a lattice as the roads."))
    result = present(None, settings, on_lattice(settings, progress))
    why = tr("The project has no links yet, so this is for a sample lattice. Draw or import roads to judge your own.")
    return replace(result, findings=[why, *result.findings])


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
