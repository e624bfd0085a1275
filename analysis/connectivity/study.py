"""The connectivity study: what an earthquake cuts off."""

from typing import Annotated, Literal

from pydantic import Field

from analysis.network import Network
from analysis.parameters import About
from analysis.progress import Progress
from analysis.result import Result
from analysis.settings import Settings, Trials
from analysis.study import Study
from analysis.text import mark


class ConnectivitySettings(Settings):
    method: Annotated[
        Literal["auto", "exact", "sample"],
        About(
            mark("Method"),
            mark("Exact figures have no sampling error, but only narrow networks allow them."),
            choices={"auto": mark("Exact if quick"), "exact": mark("Exact"), "sample": mark("Sampling")},
        ),
    ] = "auto"
    precision: Annotated[
        float | None,
        Field(ge=1e-5, le=0.5),
        About(
            mark("Precision"),
            mark("Sample until every probability is known to within this much, such as 0.005, whatever the trials."),
            blank=mark("use the trials"),
        ),
    ] = None
    places: Annotated[
        tuple[str, ...],
        About(
            mark("Places"),
            mark("The nodes that the pair table and the dendrogram cover."),
            blank=mark("up to 300"),
            refers="node",
            advanced=True,
        ),
    ] = ()
    threshold: Annotated[
        float | None,
        Field(ge=0, le=1),
        About(
            mark("Cluster threshold"),
            mark("Places share a cluster when the probability that they are parted is at most this."),
            blank=mark("the widest gap"),
            advanced=True,
        ),
    ] = None
    trials: Trials = 100_000


def compute(network: Network, settings: ConnectivitySettings, progress: Progress) -> Result:
    from analysis.connectivity.graph import graph_of
    from analysis.connectivity.methods import answer
    from analysis.connectivity.places import choose_places
    from analysis.connectivity.presentation import present
    from analysis.safety import safeties

    safety = safeties(network, settings)
    places = choose_places(network, settings.places)
    found = answer(
        graph_of(network, safety.values),
        places,
        settings.method,
        settings.trials,
        settings.seed,
        settings.workers,
        progress,
        precision=settings.precision,
        preview=lambda so_far: progress.preview(lambda: present(network, safety, places, so_far(), settings.threshold)),
    )
    return present(network, safety, places, found, settings.threshold)


STUDIES = [
    Study(
        "connectivity",
        mark("Cut off"),
        mark("Which towns does an earthquake cut off, and which links part them?"),
        ConnectivitySettings,
        compute,
        position=10,
        stoppable=True,
    )
]
