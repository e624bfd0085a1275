"""The arrays that the simulation's kernels read and write.

A *road* is a link that is damaged at some time, numbered in the project's order. A *post* is where a crew stands:
2 x site + side, side 0 being the approach from the link's start and side 1 that from its end.
"""

from typing import NamedTuple

from analysis.arrays import Flags, Floats, Ints

WHOLE, ONE_LANE, CLOSED = 0, 1, 2
FREE, OFF_DUTY = -1, -2  # in place of a post

# Days. Work that ends within this of an event ends with it, so that rounding makes no event of its own.
INSTANT = 1e-9

# Places in `State.now`, and columns of `Log.now`.
DAY, DAMAGED_LINKS, CLOSED_LINKS, DAMAGED_SITES, CLOSED_SITES, ZONES, LOST_TRIPS, PEOPLE = range(8)
LOST_TRIP_DAYS, PERSON_DAYS, RECONNECTED = range(8, 11)  # so far
NOW_SIZE = 11

# Places in `State.marks`.
ROW, NEXT_SHOCK, NEXT_SHIFT, TRAFFIC_STALE = range(4)

# Why `run` returned.
ENDED, PAUSED, NEEDS_TRAFFIC = range(3)

BY_PRIORITY = 0  # in place of a strategy's number


class Land(NamedTuple):
    """What is the same in every earthquake."""

    start: Ints  # by link
    end: Ints
    barred: Flags  # closed throughout
    population: Floats  # by node
    facility: Flags
    through: Flags
    first_arc: Ints  # by node, and one more
    first_pair: Ints
    arc_head: Ints
    arc_link: Ints
    destination: Ints  # by pair
    trips: Floats
    directed: bool  # whether trips can be unserved inside a zone
    normal_zones: float
    normal_unserved: float
    normal_people: float


class Quake(NamedTuple):
    """One earthquake and its crews. Sites are sorted by link and segment; shocks and shifts, by day."""

    link: Ints  # by road
    first_site: Ints  # by road, and one more
    volume: Floats  # by road: normal
    capacity: Floats
    road: Ints  # by site
    shock_day: Floats  # each shock adds work to one site; the first damage comes on day 0
    shock_site: Ints
    shock_clear: Floats
    shock_repair: Floats
    depot: Ints  # by crew: its node
    shift_day: Floats  # each shift puts one crew on or off duty
    shift_crew: Ints
    shift_on: Flags
    by_initial_work: bool


class State(NamedTuple):
    """Everything that changes. All the rest are views of the first two, so copying those copies the state."""

    floats: Floats
    ints: Ints
    now: Floats
    clear: Floats  # by site: crew-days left
    repair: Floats
    clear_given: Floats  # by road: crew-days of damage so far
    repair_given: Floats
    present: Floats  # by road: volume, for strategy 4
    marks: Ints
    site_level: Ints
    link_level: Ints
    first_closure: Ints  # by road: the closed site nearest the start, or -1
    last_closure: Ints
    zone: Ints  # by node: the lowest node of its zone
    post: Ints  # by crew
    rank: Ints  # the roads, as last ranked


class Scratch(NamedTuple):
    key: Floats  # by road
    tie: Floats
    by_node: Ints
    queue: Ints  # by node
    wanted: Ints  # by post: its zone, or -1, which all are between calls
    posts: Ints  # by crew
    next_crew: Ints
    hands: Ints  # by site: crews at work; all 0 between calls


class Log(NamedTuple):
    """Row r holds the state at its day, and where the crews stand from then until the next row."""

    now: Floats  # [row, NOW_SIZE]; no rows if nothing is to be logged
    post: Ints  # [row, crew]
    site_level: Ints  # as last logged
    changes: Ints  # [change, 3]: row, site, new level
    change_count: Ints  # one number
