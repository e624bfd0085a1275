"""A drill being played: the trainee places the crews of the same simulation that the strategies drive."""

from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Flags, Ints
from analysis.errors import InputError
from analysis.progress import Progress
from analysis.restoration.case import Case
from analysis.restoration.clock import settle
from analysis.restoration.history import History
from analysis.restoration.layout import CLOSED, FREE, NEXT_SHIFT, NEXT_SHOCK, OFF_DUTY, ROW
from analysis.restoration.routes import Routes
from analysis.restoration.search import Goal, search
from analysis.restoration.simulation import Plan, Simulation
from analysis.text import tr

_HINT_SECONDS = 3.0
_QUICK_TRAFFIC = 200_000  # arcs x origins


class Refused(InputError):
    """A move that breaks a rule. The message is the reason."""


@dataclass(frozen=True)
class Turn:
    """Where the crews stood from one stop of the clock to the next."""

    day: float
    sites: tuple[int, ...]  # by crew; negative for one that is free or off duty
    rule: int = 0  # the strategy that placed them, or 0 for the trainee


@dataclass(frozen=True)
class Hint:
    sites: tuple[int, ...]  # by crew, as in a turn
    advice: dict[int, str]  # for each crew that should move


class Play:
    def __init__(self, case: Case, hidden: bool = False) -> None:
        self.case, self.hidden = case, hidden
        self.hints = self.rewinds = 0
        self._routes = Routes(case.network)
        self._start()

    @property
    def goal(self) -> Goal:
        return "lost_trip_days" if self.case.region.has_demand else "person_days"

    @property
    def day(self) -> float:
        return self.simulation.day

    @property
    def sites(self) -> tuple[int, ...]:
        """By crew: its site, `FREE` or `OFF_DUTY`."""
        return sites_of(self.simulation.state.post)

    @property
    def over(self) -> bool:
        """Whether all is repaired, or nothing more can ever happen."""
        marks, quake = self.simulation.state.marks, self.case.quake
        coming = marks[NEXT_SHOCK] < len(quake.shock_day) or marks[NEXT_SHIFT] < len(quake.shift_day)
        return self.simulation.finished or not (coming or self._in_reach().any())

    @property
    def traffic_is_quick(self) -> bool:
        """Whether traffic can be shown at each stop without a wait, and without giving hidden damage away."""
        model = self.case.region.model
        return not self.hidden and len(model.km) * len(model.pairs.origins) <= _QUICK_TRAFFIC

    def warm_up(self) -> None:
        """Load, or on first use compile, the kernels that moves need, so that the first move does not wait."""
        twin = self.simulation.copy()
        history = twin.history("")
        if self.traffic_is_quick:
            history.solve_traffic(Progress())
        twin.step()
        self._routes.between(0, 0, np.zeros(self.case.network.link_count, bool))

    def history(self, label: str = "") -> History:
        return self.simulation.history(label)

    def open_to(self, crew: int) -> Flags:
        """By site: whether this crew may be sent there."""
        return np.asarray(self._posts_open_to(crew).any(axis=1))

    def idle(self) -> list[int]:
        """The free crews that have somewhere to go."""
        return [crew for crew, site in enumerate(self.sites) if site == FREE and self.open_to(crew).any()]

    def recalled(self) -> list[int]:
        """The crews that new damage has just parted from their sites."""
        state, approaches = self.simulation.state, self.simulation.approaches()
        return [
            crew
            for crew, site in enumerate(self.turns[-1].sites if self.turns else ())
            if site >= 0 and state.post[crew] == FREE and state.site_level[site]
            and state.zone[self.case.quake.depot[crew]] not in approaches[site]
        ]  # fmt: skip

    def crew_zones(self) -> Flags:
        """By node: whether some crew can get there."""
        state = self.simulation.state
        return np.isin(state.zone, state.zone[self.case.quake.depot[state.post != OFF_DUTY]])

    def send(self, crew: int, site: int) -> None:
        """Send a crew to a site, or with `FREE` call it back. `Refused` says which rule forbids it."""
        post = self.simulation.state.post
        if not 0 <= crew < len(post) or post[crew] == OFF_DUTY:
            raise Refused(tr("Crew {crew} is not on duty.", crew=crew + 1))
        if site == FREE:
            post[crew] = FREE
            return
        sides = self._posts_open_to(crew)[site]
        if not sides.any():
            raise Refused(self._why_not(crew, site))
        post[crew] = 2 * site + int(np.argmax(sides))

    def send_all(self, sites: tuple[int, ...]) -> None:
        """Make a whole turn's moves, or none of them."""
        post = self.simulation.state.post
        before = post.copy()
        moved = [crew for crew, (old, new) in enumerate(zip(self.sites, sites, strict=True)) if old != new]
        try:
            post[[crew for crew in moved if post[crew] != OFF_DUTY]] = FREE
            for crew in moved:
                if sites[crew] >= 0:
                    self.send(crew, sites[crew])
        except Refused:
            post[:] = before
            raise

    def go(self, rule: int = 0) -> None:
        """Run the clock until a crew comes free or something else happens."""
        if self.over:
            raise Refused(tr("The drill is over."))
        turn = Turn(self.day, self.sites, rule)
        if max(turn.sites, default=FREE) < 0 and self._in_reach().any():
            raise Refused(tr("No crew is at work. Send one to a site first."))
        shocks = int(self.simulation.state.marks[NEXT_SHOCK])
        self.simulation.step()
        self.turns.append(turn)
        self.known[self.case.quake.shock_site[shocks : self.simulation.state.marks[NEXT_SHOCK]]] = not self.hidden
        self._look()

    def hand_over(self, rule: int, progress: Progress | None = None) -> None:
        """Let a strategy play all the remaining turns."""
        progress = progress or Progress()
        while not self.over:
            self.simulation.place(Plan(rule), progress)
            self.go(rule)
            progress(len(self.turns) / (len(self.case.segment) * 2 + 1), tr("Day {day:.0f}", day=self.day))

    def rewind(self, turn: int) -> None:
        """Go back to just before that turn's clock ran, with the crews as they then stood."""
        kept, undone = self.turns[:turn], self.turns[turn]
        self._start()
        self.replay(kept)
        self.send_all(undone.sites)
        self.rewinds += 1

    def replay(self, turns: list[Turn]) -> None:
        for turn in turns:
            self.send_all(turn.sites)
            self.go(turn.rule)

    def copy(self) -> "Play":
        """One that a worker can use while this one is shown."""
        twin = Play(self.case, self.hidden)
        twin.simulation, twin.turns, twin.known = self.simulation.copy(), list(self.turns), self.known.copy()
        twin.hints, twin.rewinds = self.hints, self.rewinds
        return twin

    def hint(self, progress: Progress | None = None) -> Hint:
        """The first move of the best plan found from what the trainee knows: no hidden damage and no surprises."""
        now = self.simulation.copy()
        state, quake = now.state, self.case.quake
        shocks, shifts = int(state.marks[NEXT_SHOCK]), int(state.marks[NEXT_SHIFT])
        past = {name: getattr(quake, name)[:shocks] for name in quake._fields if name.startswith("shock_")}
        past |= {name: getattr(quake, name)[:shifts] for name in quake._fields if name.startswith("shift_")}
        believed = Simulation(replace(self.case, quake=quake._replace(**past)), state, now.log)
        state.clear[~self.known] = state.repair[~self.known] = 0
        settle(believed.land, believed.quake, state, believed.scratch, True)
        found = search(believed, self.goal, _HINT_SECONDS, progress or Progress(), quick=True)
        sites = sites_of(found.history.post[self.simulation.state.marks[ROW]])
        moves = [(crew, site) for crew, site in enumerate(sites) if site >= 0 and site != self.sites[crew]]
        return Hint(sites, {crew: self._advice(crew, site) for crew, site in moves})

    def _start(self) -> None:
        self.simulation = Simulation(self.case)
        self.turns: list[Turn] = []
        self.known = np.full(len(self.case.segment), not self.hidden)
        self._look()

    def _look(self) -> None:
        self.known |= self._in_reach()

    def _in_reach(self) -> Flags:
        """By site: whether it has work that some crew can get to."""
        state = self.simulation.state
        zones = state.zone[self.case.quake.depot[state.post != OFF_DUTY]]
        return np.isin(self.simulation.approaches(), zones).any(axis=1) & (state.site_level > 0)

    def _posts_open_to(self, crew: int) -> Flags:
        """By [site, side]. A closure has room for a crew on each side; a site with one lane, for one crew."""
        state = self.simulation.state
        taken = np.zeros((len(state.site_level), 2), bool)
        taken.flat[state.post[(state.post >= 0) & (np.arange(len(state.post)) != crew)]] = True
        taken |= (taken.any(axis=1) & (state.site_level != CLOSED))[:, None]
        reached = self.simulation.approaches() == state.zone[self.case.quake.depot[crew]]
        return reached & ~taken & (state.site_level > 0)[:, None] & (state.post[crew] != OFF_DUTY)

    def _why_not(self, crew: int, site: int) -> str:
        case, state = self.case, self.simulation.state
        if self.known[site] and not state.site_level[site]:
            return tr("There is no work to do at {site}.", site=case.site_name(site))
        zones = self.simulation.approaches()[site]
        if state.zone[case.quake.depot[crew]] not in zones:
            return self._obstacle(crew, site)
        if not state.site_level[site]:
            return tr("There is no work to do at {site}.", site=case.site_name(site))
        there = [other + 1 for other, at in enumerate(self.sites) if at == site and other != crew]
        if len(there) > 1:
            return tr(
                "Crews {one} and {other} are there. A closure takes one from each side.", one=there[0], other=there[1]
            )
        if state.site_level[site] == CLOSED:
            return tr(
                "Crew {crew} is already on this side of the closure, and the far side is out of reach.", crew=there[0]
            )
        return tr("Crew {crew} is already there. A site with one lane open takes one crew.", crew=there[0])

    def _obstacle(self, crew: int, site: int) -> str:
        """Names the first closure on the way that has the fewest."""
        case, state, network = self.case, self.simulation.state, self.case.network
        link, closed = int(case.link[site]), state.link_level == CLOSED
        closures = np.flatnonzero(state.site_level == CLOSED)
        ways = []
        for node, forward in ((network.start[link], True), (network.end[link], False)):
            legs = self._routes.between(int(case.quake.depot[crew]), int(node), closed)
            if legs is not None:
                met: list[tuple[int, int]] = []
                for leg, onward in legs:
                    on_leg = closures[case.link[closures] == leg][:: 1 if onward else -1].tolist() or [-1]
                    met += [(leg, closure) for closure in on_leg] * bool(closed[leg])
                own = closures[(case.link[closures] == link) & (closures < site if forward else closures > site)]
                ways.append(met + [(link, closure) for closure in own[:: 1 if forward else -1].tolist()])
        words = {"crew": crew + 1, "depot": case.depot_name(crew)}
        if not ways:
            return tr("Crew {crew} cannot go: no road leads here from its depot at {depot}.", **words)
        leg, closure = min(ways, key=len)[0]
        where = case.site_name(closure) if closure >= 0 else case.road_name(leg)
        return tr(
            "Crew {crew} cannot go: closed at {where}, between the depot at {depot} and here.", where=where, **words
        )

    def _advice(self, crew: int, site: int) -> str:
        case, state = self.case, self.simulation.state
        link, words = case.link[site], {"crew": crew + 1, "site": case.site_name(site)}
        if state.site_level[site] != CLOSED:
            return tr("Crew {crew}: repair {site}.", **words)
        if state.zone[case.network.start[link]] != state.zone[case.network.end[link]]:
            return tr("Crew {crew}: clear {site}, which parts two regions.", **words)
        return tr("Crew {crew}: clear {site}.", **words)


def sites_of(post: Ints) -> tuple[int, ...]:
    return tuple(np.where(post >= 0, post >> 1, post).tolist())
