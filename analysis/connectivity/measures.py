"""What the connectivity figures are called, and what they mean."""

from dataclasses import replace

from analysis.result import Measure
from analysis.text import mark

REGIONS = Measure(
    "regions",
    mark("Mean number of regions"),
    mark("How many separate parts the network falls into, on average. A lone node is a region."),
    mark("regions"),
)
ALL_CONNECTED = Measure(
    "all_connected",
    mark("All stays connected"),
    mark("Probability that every node can reach every other."),
    style="share",
)
PEOPLE_CUT_OFF = Measure(
    "people_cut_off",
    mark("People cut off"),
    mark("How many people can reach no facility, on average."),
    mark("people"),
)
NOBODY_TO_CUT_OFF = replace(PEOPLE_CUT_OFF, meaning=mark("No node has a population yet. Type them in the Nodes table."))
THRESHOLD = Measure(
    "threshold", mark("Cluster threshold"), mark("The chance of being parted at which clusters are cut."), style="share"
)
COUNT = Measure("count", mark("Number of regions"), mark("Separate parts after the earthquake."), style="count")
PROBABILITY = Measure("probability", mark("Probability"), mark("Of exactly that many regions."), style="share")
CUT = Measure(
    "cut",
    mark("Cut probability"),
    mark("Probability that the link has failed and no other road joins its ends."),
    style="share",
    colours="high is bad",
)
CUT_OFF = Measure(
    "cut_off",
    mark("Cut off from facilities"),
    mark("Probability that no facility can be reached from the node."),
    style="share",
    colours="high is bad",
)
CONNECTED = Measure(
    "connected", mark("Stay connected"), mark("Probability that a road still joins the two places."), style="share"
)
DISTANCE = Measure(
    "distance",
    mark("Chance of being parted"),
    mark("For the two best-joined places, one from each group, the probability that no road joins them."),
    style="share",
)
CLUSTER = Measure(
    "cluster",
    mark("Cluster"),
    mark("Places that tend to stay together. Cluster 1 is the largest."),
    style="count",
    colours="groups",
)
STEP = Measure("step", mark("Step"), mark("The order in which groups of places join."), style="count")
SIZE = Measure("size", mark("Places joined"), mark("How many places the new group holds."), style="count")
PLACE_A = Measure("a", mark("One place"), mark("One node of the pair."), style="text", refers="node")
PLACE_B = Measure("b", mark("Other place"), mark("The other node of the pair."), style="text", refers="node")
NAME = Measure("name", mark("Name"), mark("The node's name, or else its id."), style="text")
FROM = Measure("from", mark("From"), mark("Where the link starts."), style="text")
TO = Measure("to", mark("To"), mark("Where the link ends."), style="text")
POPULATION = Measure("population", mark("Population"), mark("People at the node."), style="count")
