"""What the reliability figures are called, and what they mean."""

from analysis.result import Measure
from analysis.text import mark, tr

RELIABILITY = Measure(
    "reliability",
    mark("Reliability"),
    mark("Probability that a trip's pair still works, averaged over all trips."),
    style="share",
)
ESTIMATE = Measure(
    "estimate", mark("Reliability"), mark("Probability that the pair still works."), style="share", colours="low is bad"
)
LOWER = Measure("lower", mark("Lower bound"), mark("The reliability is proven to be at least this."), style="share")
UPPER = Measure("upper", mark("Upper bound"), mark("The reliability is proven to be at most this."), style="share")
ERROR = Measure(
    "error", mark("Error"), mark("How far the reliability may be out: at most, or at 95% if sampled."), style="share"
)
LARGEST_ERROR = Measure(
    "error",
    mark("Largest error"),
    mark("How far a pair's reliability may be out: at most, or at 95% if sampled."),
    style="share",
)
LOWER_IF_MONOTONE = Measure(
    "lower_if_monotone",
    mark("Lower bound if closing never helps"),
    mark("The paper's lower bound. It is no proof, because closing a road can help a pair."),
    style="share",
)
CONNECTED = Measure(
    "connected", mark("Has a route"), mark("Probability that some route is left, however slow."), style="share"
)
CONGESTION = Measure(
    "too_slow",
    mark("Route too slow"),
    mark("Probability that a route is left, but detours and congestion break the limit."),
    style="share",
    colours="high is bad",
)
TRIPS = Measure("trips", mark("Trips when intact"), mark("Trips made with no link closed."), mark("veh/h"))
STATES = Measure(
    "states", mark("States examined"), mark("Patterns of closed links that were visited or sampled."), style="count"
)
SOLVED = Measure("solved", mark("States solved"), mark("Those that needed an equilibrium of their own."), style="count")
UNVISITED = Measure(
    "unvisited", mark("Left unproven"), mark("Probability of the states that no visit has settled."), style="share"
)
LIMITS = {
    "loss": Measure("max_loss", mark("Loss limit θ"), mark("The share of trips that a pair may lose."), style="share"),
    "delay": Measure(
        "max_delay", mark("Delay limit m"), mark("How many times as long a trip may take."), mark("times")
    ),
}

_MANY_LINKS_BY_ZONES = 100_000  # each search for routes covers every link from every zone


def slowness_warning(links: int, zones: int) -> str:
    """To say before a run. Empty for a network that is small enough."""
    if links * zones <= _MANY_LINKS_BY_ZONES:
        return ""
    return tr("This can take hours. An OD table with fewer than its {zones:,} zones is quicker.", zones=zones)
