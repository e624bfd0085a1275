"""How a finished drill compares with the strategies, and which decisions cost most."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from analysis.progress import Progress
from analysis.restoration import layout
from analysis.restoration.history import History
from analysis.restoration.layout import INSTANT, ROW
from analysis.restoration.measures import LOST_TRIP_DAYS, PERSON_DAYS
from analysis.restoration.play import Play, sites_of
from analysis.restoration.search import cost_of, search
from analysis.restoration.simulation import Plan
from analysis.restoration.strategies import label_of
from analysis.result import Measure
from analysis.text import listing, tr

_SEARCH_SECONDS = 10.0
_TURN_SECONDS = 1.0
_DECISIONS = 3
_SO_FAR = {"lost_trip_days": layout.LOST_TRIP_DAYS, "person_days": layout.PERSON_DAYS}
_NOTICEABLE = 1e-6  # of the whole loss


@dataclass(frozen=True, eq=False)
class Decision:
    turn: int
    day: float
    cost: float  # in the goal: the best ending found after the move, less the best found before it
    made: str
    better: str
    hindsight: bool  # the better move may rest on what the trainee could not know
    history: History  # the drill up to this turn, and the better way on


@dataclass(frozen=True, eq=False)
class Debrief:
    trainee: History
    rivals: list[History]  # strategies 1 to 7, then the searched plan
    goal: Measure
    decisions: list[Decision]
    verdict: str
    notes: list[str]

    def tell(self, decision: Decision) -> list[str]:
        """A heading, and then lines."""
        words = {"day": decision.day, "cost": decision.cost}
        if not np.isfinite(decision.cost):
            heading = tr("Day {day:.1f}: it left towns cut off for good", **words)
        elif self.goal is LOST_TRIP_DAYS:
            heading = tr("Day {day:.1f}: it cost about {cost:,.0f} trip-days", **words)
        else:
            heading = tr("Day {day:.1f}: it cost about {cost:,.0f} person-days", **words)
        lines = [heading, tr("Chosen: {moves}", moves=decision.made), tr("Better: {moves}", moves=decision.better)]
        return lines + [tr("This is hindsight: it may rest on what could not yet be known.")] * decision.hindsight

    def standings(self) -> list[tuple[int, History]]:
        """Place and history, best first. Equal scores share a place."""
        return ranked([self.trainee, *self.rivals], self.goal)


def ranked(histories: list[History], goal: Measure) -> list[tuple[int, History]]:
    values = [getattr(history.score, goal.name) for history in histories]
    places = [1 + sum(other < value * (1 - 1e-9) for other in values) for value in values]
    return sorted(zip(places, histories, strict=True), key=lambda pair: pair[0])


def goal_of(play: Play) -> Measure:
    return LOST_TRIP_DAYS if play.goal == "lost_trip_days" else PERSON_DAYS


def debrief_of(play: Play, team: str, progress: Progress) -> Debrief:
    trainee, fresh = play.history(team or tr("You")), Play(play.case, play.hidden)
    found = search(fresh.simulation, play.goal, _SEARCH_SECONDS, progress.part(0, 0.4), workers=None)
    decisions = _decisions(play, fresh, found.plan, progress.part(0.4, 0.8))
    rivals = [*found.rules, found.history]
    shown = [trainee, *rivals, *(decision.history for decision in decisions)]
    for number, history in enumerate(shown):
        history.solve_traffic(
            progress.part(0.8 + 0.2 * number / len(shown), 0.8 + 0.2 * (number + 1) / len(shown)), None
        )
    goal = goal_of(play)
    return Debrief(trainee, rivals, goal, decisions, _verdict(trainee, rivals, goal), _notes(play))


def _decisions(play: Play, again: Play, plan: Plan, progress: Progress) -> list[Decision]:
    """Replay the drill, and at each stop find the best ending still to be had. A move costs what it takes off that."""
    land, goal = play.simulation.land, play.goal

    def cost(history: History) -> float:
        return float(cost_of(history.now[-1], goal, land))

    trainee = play.history()
    final, so_far = cost(trainee), trainee.now[:, _SO_FAR[goal]]
    endings: list[tuple[History, tuple[int, ...], bool]] = []
    for number, turn in enumerate(play.turns):
        if so_far[number] >= final or (number and play.turns[number - 1].rule):
            break
        part = progress.part(number / len(play.turns), (number + 1) / len(play.turns))
        # The last stop's plan is tried again, so that following a plan never seems to cost anything.
        ending = again.simulation.copy().follow(plan, Progress(cancel=progress.cancel)).history("")
        found = search(again.simulation, goal, _TURN_SECONDS, part, quick=True)
        if cost(found.history) < cost(ending):
            plan, ending = found.plan, found.history
        unseen = (~again.known & (again.simulation.state.site_level > 0)).any()
        surprise = any(t.day > turn.day + INSTANT and (t.crews or t.damage is not None) for t in play.case.twists)
        endings.append((ending, sites_of(ending.post[again.simulation.state.marks[ROW]]), bool(unseen or surprise)))
        again.replay([turn])

    best = np.minimum.accumulate([final, *(cost(ending) for ending, _, _ in endings[::-1])])[::-1]
    losses = np.diff(best)
    decisions: list[Decision] = []
    for number in np.argsort(-losses, kind="stable").tolist():
        turn, (ending, sites, hindsight) = play.turns[number], endings[number]
        if losses[number] > _NOTICEABLE * so_far[-1] and len(decisions) < _DECISIONS:
            lasting = not np.isfinite(getattr(trainee.score, goal)) and losses[number] > so_far[-1]
            history = History(ending.case, tr("The better move"), ending.now, ending.post, ending.changes)
            made, better = _handing_over(turn.rule) if turn.rule else _contrast(play, turn.sites, sites)
            loss = np.inf if lasting else float(losses[number])
            decisions.append(Decision(number, turn.day, loss, made, better, hindsight, history))
    return decisions


def _handing_over(rule: int) -> tuple[str, str]:
    return tr("Hand over to “{name}”.", name=label_of(str(rule))), tr("Keep command until the towns are reconnected.")


def _contrast(play: Play, made: tuple[int, ...], better: tuple[int, ...]) -> tuple[str, str]:
    """Only the crews whose sites the other placing does not man."""

    def differing(own: tuple[int, ...], other: tuple[int, ...]) -> str:
        shared = Counter(theirs for mine, theirs in zip(own, other, strict=True) if mine != theirs)
        said, idle = [], []
        for crew, (site, theirs) in enumerate(zip(own, other, strict=True)):
            if site == theirs:
                continue
            if site >= 0 and shared[site]:
                shared[site] -= 1
            elif site >= 0:
                said.append(tr("Crew {crew} at {site}.", crew=crew + 1, site=play.case.site_name(site)))
            else:
                idle.append(str(crew + 1))
        return " ".join(said + [tr("Idle crews: {crews}.", crews=listing(idle, 10))] * bool(idle))

    return differing(made, better), differing(better, made)


def _verdict(trainee: History, rivals: list[History], goal: Measure) -> str:
    own, *rules, best = (getattr(history.score, goal.name) for history in (trainee, *rivals))
    beaten = sum(own < value * (1 - 1e-9) for value in rules)
    if own < best * (1 - 1e-9):
        return tr("Better than every strategy, and than the searched plan.")
    if own <= best * (1 + 1e-9):
        return tr("As good as the searched plan, and better than {count} of the seven strategies.", count=beaten)
    if not np.isfinite(own) or not best:
        return tr("Behind the searched plan, and better than {count} of the seven strategies.", count=beaten)
    return tr(
        "{share:.1%} more loss than the searched plan, and better than {count} of the seven strategies.",
        share=own / best - 1,
        count=beaten,
    )


def _notes(play: Play) -> list[str]:
    said = []
    if any(twist.crews or twist.damage is not None for twist in play.case.twists):
        said.append(
            tr(
                "All faced the same surprises. The searched plan and the better moves knew them in advance; the"
                " trainee and the seven strategies did not."
            )
        )
    if play.hidden:
        said.append(
            tr(
                "The strategies, the searched plan and the better moves saw all the damage. The trainee saw only what"
                " crews could reach."
            )
        )
    if not said:
        said.append(tr("The strategies and the searched plan knew nothing that the trainee did not."))
    said.insert(0, tr("The searched plan is the best order of work that the computer found."))
    if handed := next((turn for turn in play.turns if turn.rule), None):
        said.append(
            tr("From day {day:.1f}, “{name}” commanded the crews.", day=handed.day, name=label_of(str(handed.rule)))
        )
    if play.hints or play.rewinds:
        said.append(tr("Hints asked for: {hints}. Rewinds: {rewinds}.", hints=play.hints, rewinds=play.rewinds))
    said.append(
        tr("A decision's cost is an estimate: how much worse it made the best ending that a short search finds.")
    )
    return said
