"""The bounds study: how likely each trip is to stay practicable once congestion is counted."""

from typing import Annotated, Literal

from pydantic import Field

from analysis.network import Network
from analysis.parameters import About
from analysis.progress import Progress
from analysis.result import Result
from analysis.safety import safeties
from analysis.settings import Settings
from analysis.study import Study
from analysis.text import mark
from analysis.traffic.study import ELASTICITY, DistanceWeight, TollWeight, require_trips

USUAL_MAX_LOSS = 0.2


class BoundsSettings(Settings):
    method: Annotated[
        Literal["auto", "exact", "bounds", "sample"],
        About(
            mark("Method"),
            mark("Bounds are proven but may close slowly. Sampling proves the likeliest states and samples the rest."),
            choices={
                "auto": mark("Bounds if quick"),
                "exact": mark("Exact"),
                "bounds": mark("Bounds"),
                "sample": mark("Sampling"),
            },
        ),
    ] = "auto"
    max_loss: Annotated[
        float | None,
        Field(ge=0, le=1),
        About(
            mark("Loss limit θ"),
            mark("A pair works if it loses at most this share of its trips."),
            blank=mark("0.2, if no delay limit"),
        ),
    ] = None
    max_delay: Annotated[
        float | None,
        Field(ge=1, le=1e6),
        About(
            mark("Delay limit m"),
            mark("A pair works if its trips take at most this many times as long."),
            blank=mark("none"),
        ),
    ] = None
    tolerance: Annotated[
        float,
        Field(ge=0, le=0.5),
        About(mark("Tolerance"), mark("Stop when every pair's reliability is known to within this much.")),
    ] = 0.02
    elasticity: Annotated[float, Field(gt=0, le=100), ELASTICITY] = 0.5
    max_states: Annotated[
        int,
        Field(ge=1, le=10**8),
        About(
            mark("Most states"),
            mark("Bounds and sampling each stop after this many states, even short of the tolerance."),
            advanced=True,
        ),
    ] = 200_000
    toll_weight: TollWeight = 0.0
    distance_weight: DistanceWeight = 0.0
    trials: Annotated[
        int | None,
        Field(ge=1, le=10**10),
        About(
            mark("Trials"),
            mark("How many of the less likely states to sample."),
            blank=mark("to suit the tolerance"),
            advanced=True,
        ),
    ] = None  # type: ignore[assignment]

    @property
    def loss_limit(self) -> float | None:
        return USUAL_MAX_LOSS if self.max_loss is None and self.max_delay is None else self.max_loss


def compute(network: Network, settings: BoundsSettings, progress: Progress) -> Result:
    safety = safeties(network, settings)
    require_trips(network)

    from analysis.bounds.presentation import present
    from analysis.bounds.search import Search

    search = Search(network, safety.values, settings, progress)
    search.run(lambda: progress.preview(lambda: present(network, safety, settings, search, live=True)))
    return present(network, safety, settings, search)


STUDIES = [
    Study(
        "bounds",
        mark("Reliability"),
        mark("How likely is each trip to stay practicable, once congestion is counted?"),
        BoundsSettings,
        compute,
        position=40,
        stoppable=True,
        reads=("demand",),
    )
]
