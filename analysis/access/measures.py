"""What the access figures are called, and what they mean."""

from analysis.result import Measure
from analysis.text import mark

_OPPORTUNITIES = mark("opportunities")

CPAI = Measure(
    "cpai",
    mark("Access (CPAI)"),
    mark("Opportunities within reach after an earthquake, on average. The farther they are, the less they count."),
    colours="low is bad",
)
INTACT = Measure(
    "intact", mark("Normal access"), mark("Opportunities within reach with every link open."), colours="low is bad"
)
SHARE_LOST = Measure(
    "share_lost",
    mark("Share of access lost"),
    mark("How much of the normal access an earthquake takes, on average."),
    style="share",
    colours="high is bad",
)
OPPORTUNITIES = Measure("opportunities", mark("Opportunities"), mark("At the node itself, such as hospital beds."))
TCPAI = Measure(
    "tcpai", mark("Total access, TCPAI"), mark("The sum of every node's access after an earthquake."), _OPPORTUNITIES
)
TCPAI_INTACT = Measure(
    "tcpai_intact", mark("Normal total access"), mark("The same sum with every link open."), _OPPORTUNITIES
)
WEIGHTED_TCPAI = Measure(
    "weighted_tcpai",
    mark("People's total access"),
    mark("Each node's access times its population, summed: in people × opportunities."),
)
WEIGHTED_INTACT = Measure(
    "weighted_tcpai_intact",
    mark("People's normal total access"),
    mark("The same sum with every link open."),
)
WEIGHTED_SHARE_LOST = Measure(
    "weighted_share_lost",
    mark("Share of people's access lost"),
    mark("How much of the normal access an earthquake takes, counting each node by its population."),
    style="share",
)
PER_KM = Measure("safety_per_km", mark("Safety per km"), mark("Probability that one km of road stays passable."))
UNHARDENED = Measure(
    "tcpai_unhardened",
    mark("Without hardening"),
    mark("Total access if hardened links failed like any other."),
    _OPPORTUNITIES,
)
