"""What the traffic figures are called, and what they mean."""

from analysis.result import Measure
from analysis.text import mark

PER_HOUR, MINUTES = mark("veh/h"), mark("min")

# Summary
TRIPS = Measure("trips", mark("Trips made"), mark("Trips between two nodes that are made."), PER_HOUR)
UNSERVED = Measure("unserved", mark("Trips with no route"), mark("Trips between nodes that no road joins."), PER_HOUR)
GIVEN_UP = Measure(
    "given_up", mark("Trips given up"), mark("Trips that have a route but take too long to be made."), PER_HOUR
)
WITHIN = Measure(
    "trips_within", mark("Trips within a node"), mark("Trips from a node to itself, which load no link."), PER_HOUR
)
TRIP_MINUTES = Measure("trip_minutes", mark("Mean trip"), mark("The mean driving time of the trips made."), MINUTES)
MEAN_HOURS = Measure(
    "mean_hours", mark("Mean time on a link"), mark("The mean time that a vehicle takes over one link."), mark("h")
)
OBJECTIVE = Measure(
    "objective",
    mark("Objective"),
    mark("What the method minimises (Beckmann's integral). It serves only to compare runs."),
    mark("veh·min/h"),
)
GAP = Measure("gap", mark("Gap"), mark("The share of their time that drivers could save by changing route."))
CONVERGED = Measure("converged", mark("Converged"), mark("Whether the gap asked for was reached."), style="flag")

# Links
FLOW = Measure("flow", mark("Flow"), mark("Vehicles per hour in both directions together."), PER_HOUR)
LOAD = Measure(
    "load",
    mark("Load"),
    mark("Flow as a share of capacity, in the busier direction."),
    style="share",
    colours="high is bad",
    width="flow",
)
CHANGE = Measure(
    "change",
    mark("Change in flow"),
    mark("The flow with the links closed, less that on the intact network."),
    PER_HOUR,
    colours="change",
    width="change",
)
CLOSED = Measure("closed", mark("Closed"), mark("Whether the link is closed for this run."), style="flag")
FLOWS = (
    Measure("flow_forward", mark("Flow forward"), mark("From the link's start to its end."), PER_HOUR),
    Measure("flow_back", mark("Flow back"), mark("From the link's end to its start."), PER_HOUR),
)
TIMES = (
    Measure("minutes_forward", mark("Time forward"), mark("From start to end, with any queue."), MINUTES),
    Measure("minutes_back", mark("Time back"), mark("From end to start, with any queue."), MINUTES),
)
QUEUES = (
    Measure("queue_forward", mark("Queue forward"), mark("The wait to enter the full road at its start."), MINUTES),
    Measure("queue_back", mark("Queue back"), mark("The wait to enter the full road at its end."), MINUTES),
)

# Pairs
ORIGIN = Measure("origin", mark("Origin"), mark("Where the trips start."), style="text", refers="node")
DESTINATION = Measure("destination", mark("Destination"), mark("Where the trips end."), style="text", refers="node")
DEMAND = Measure("demand", mark("Trips wanted"), mark("The OD table's entry."), PER_HOUR)
PAIR_MINUTES = Measure(
    "minutes", mark("Time"), mark("By the best route, with queues, and with toll and distance if weighted."), MINUTES
)
INTACT_MINUTES = Measure("intact_minutes", mark("Time when intact"), mark("With no link closed."), MINUTES)
EXTRA_MINUTES = Measure(
    "extra_minutes",
    mark("Extra time"),
    mark("How much longer the trip takes than on the intact network."),
    MINUTES,
    colours="change",
)

# Convergence
ITERATION = Measure("iteration", mark("Iteration"), mark("Searches for better routes so far."), style="count")
STAGE = Measure("stage", mark("Stage"), mark("Which equilibrium was being found."), style="text")
DEMAND_ERROR = Measure(
    "demand_error", mark("Demand error"), mark("The largest share by which a pair's trips miss the demand function.")
)
CAPACITY_ERROR = Measure(
    "capacity_error", mark("Capacity error"), mark("The largest share by which a full road misses its capacity.")
)

# Counts
COUNT = Measure("count", mark("Counted flow"), mark("Observed, in both directions together."), PER_HOUR)
ASSIGNED = Measure("flow", mark("Assigned flow"), mark("Computed, in both directions together."), PER_HOUR)
GEH = Measure("geh", mark("GEH"), mark("The difference, scaled to the size of the flow. Below 5 is a good fit."))
COUNT_ERROR = Measure(
    "count_error",
    mark("Error against counts"),
    mark("The root mean square of assigned less counted flow, as a share of the mean count."),
    style="share",
)
