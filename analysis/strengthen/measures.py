"""What the figures of a plan are called, and what they mean."""

from dataclasses import dataclass

from analysis.result import Measure
from analysis.text import mark


@dataclass(frozen=True)
class Aim:
    """A figure that a plan improves."""

    before: Measure
    after: Measure
    gain_meaning: str

    @property
    def gain(self) -> Measure:
        return Measure("gain", mark("Gain"), self.gain_meaning, self.before.unit)

    @property
    def gain_alone(self) -> Measure:
        meaning = mark("What would be gained if this were the only one chosen.")
        return Measure("gain_alone", mark("Gain alone"), meaning, self.before.unit, colours="high is bad")


def _aim(name: str, before: str, after: str, gain: str, meaning: str, unit: str) -> Aim:
    return Aim(Measure(f"{name}_before", before, meaning, unit), Measure(f"{name}_after", after, meaning, unit), gain)


REGIONS = _aim(
    "regions",
    mark("Mean regions before"),
    mark("Mean regions after"),
    mark("The fall in the mean number of regions."),
    mark("How many separate parts the network falls into, on average. A lone node is a region."),
    mark("regions"),
)
PEOPLE = _aim(
    "people_cut_off",
    mark("People cut off before"),
    mark("People cut off after"),
    mark("The fall in the mean number of people cut off."),
    mark("How many people can reach no facility, on average."),
    mark("people"),
)
_TCPAI = _aim(
    "tcpai",
    mark("Total access before"),
    mark("Total access after"),
    mark("The rise in total access."),
    mark("The sum of every node's access after an earthquake."),
    mark("opportunities"),
)
_WEIGHTED = _aim(
    "weighted_tcpai",
    mark("People's access before"),
    mark("People's access after"),
    mark("The rise in people's total access, in people × opportunities."),
    mark("Each node's access times its population, summed: in people × opportunities."),
    "",
)
AIMS = {"regions": REGIONS, "people": PEOPLE, "tcpai": _TCPAI, "weighted-tcpai": _WEIGHTED, "sites": _WEIGHTED}

LINKS_CHOSEN = Measure("links_chosen", mark("Links chosen"), mark("How many links to strengthen."), style="count")
SITES_CHOSEN = Measure("sites_chosen", mark("Sites chosen"), mark("How many facilities to build."), style="count")
CHOSEN = Measure("count", mark("Number chosen"), mark("The first so many of the plan."), style="count")
COST = Measure(
    "cost", mark("Cost"), mark("In the unit of the budget. A link with no cost of its own costs its length in km.")
)
OPTIMAL = Measure(
    "optimal", mark("Proven best"), mark("Whether no other choice within the limits does better."), style="flag"
)
EVALUATION = Measure("evaluation", mark("Gains computed"), mark("Only sampled figures have intervals."), style="text")
ORDER = Measure("order", mark("Order"), mark("If not all can be done at once, do the first first."), style="count")
SAFETY_BEFORE = Measure("safety", mark("Safety now"), mark("Probability that the link stays passable."), style="share")
SAFETY_AFTER = Measure("safety_after", mark("Safety after"), mark("The same once strengthened."), style="share")
GAIN_PER_COST = Measure("gain_per_cost", mark("Gain for its cost"), mark("The gain if chosen alone, over the cost."))
OWN_GAIN = mark("Own gain")
IS_CHOSEN = Measure("chosen", mark("Chosen"), mark("Whether it is part of the plan."), style="flag")
BEFORE = Measure("before", mark("Before"), mark("Probability of exactly that many regions now."), style="share")
AFTER = Measure("after", mark("After"), mark("The same with the chosen links strengthened."), style="share")
METHOD = Measure("method", mark("Method"), mark("How the choice was made."), style="text")
