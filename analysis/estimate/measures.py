"""What the estimate's figures are called, and what they mean."""

from analysis.result import Measure
from analysis.text import mark

_KM = mark("km")

ALPHA = Measure(
    "alpha",
    mark("Alpha, simulated"),
    mark("Each km of distance is as risky as this many km of a single road. Smaller is better connected."),
)
BETA = Measure(
    "beta",
    mark("Beta, simulated"),
    mark("The risk at any distance, chiefly near the two ends, as a length of single road."),
    _KM,
)
ALPHA_ESTIMATE = Measure("alpha_estimate", mark("Alpha, estimated"), mark("Alpha from density, columns and shape."))
BETA_ESTIMATE = Measure("beta_estimate", mark("Beta, estimated"), mark("Beta from density, columns and shape."), _KM)
PROBABILITY = Measure(
    "probability",
    mark("Stay connected at the distance"),
    mark("The estimate for two places at the distance you gave. The range is its error band."),
    style="share",
)
ERROR = Measure(
    "error",
    mark("Error of the estimate"),
    mark("Its mean distance from the simulated probability, over pairs where that is 5% to 95%."),
    style="share",
)
ROUTE_ERROR = Measure(
    "error_route",
    mark("Error of the shortest route"),
    mark("The same error if only the shortest route counted."),
    style="share",
)
DENSITY = Measure(
    "density", mark("Density"), mark("Road on each km², in a lattice with cells of this size."), mark("km/km²")
)
COLUMNS = Measure("columns", mark("Columns"), mark("The width in cells: one less than the roads side by side."))
SHAPE = Measure("shape", mark("Shape"), mark("The lattice family that the cells are most like."), style="text")

DISTANCE = Measure("distance", mark("Distance"), mark("In a straight line."), _KM)
ROUTE = Measure("route_km", mark("Shortest route"), mark("Leaving out links that cannot fail."), _KM)
SINGLE = Measure("single_km", mark("Single road"), mark("The part of the route that has no way round."), _KM)
ESTIMATE = Measure(
    "estimate",
    mark("Estimated"),
    mark("Probability of staying connected, by the chosen formula. The range is its error band."),
    style="share",
)
SIMULATED = Measure(
    "simulated", mark("Simulated"), mark("Probability of staying connected, from sampled earthquakes."), style="share"
)
IN_RANGE = Measure(
    "in_range", mark("In fitted range"), mark("Whether the formula was fitted on such a corridor."), style="flag"
)
BY_METHOD = {
    "percolation": Measure(
        "estimate_percolation",
        mark("With percolation terms"),
        mark("The estimate in the improved form."),
        style="share",
    ),
    "paper": Measure(
        "estimate_paper", mark("As in the paper"), mark("The estimate in the paper's form."), style="share"
    ),
    "route": Measure(
        "estimate_route",
        mark("Shortest route alone"),
        mark("Probability that the shortest route holds."),
        style="share",
    ),
}
REACHED = Measure(
    "reached",
    mark("Reached"),
    mark("Probability that a road still joins the node to the origin."),
    style="share",
    colours="low is bad",
)
ANY_ALPHA = Measure("alpha", mark("Alpha"), ALPHA.meaning)

TEST = Measure("test", mark("Test"), mark("What was measured, and on what."), style="text")
SCORES = {
    "percolation": Measure("percolation", mark("With percolation terms"), mark("The improved form's score.")),
    "paper": Measure("paper", mark("As in the paper"), mark("The score of the paper's form.")),
    "route": Measure("route", mark("Shortest route alone"), mark("The score if only the shortest route counted.")),
}
