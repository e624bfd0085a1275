"""Several teams' saved drills in one ranking."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from analysis import InputError, Progress
from analysis.restoration.debrief import Debrief, goal_of, ranked
from analysis.restoration.history import History
from analysis.restoration.measures import SCORES
from analysis.restoration.strategies import label_of
from analysis.text import tr
from projects.drills.attempt import Attempt, resume

Rows = list[list[str]]


@dataclass(frozen=True, eq=False)
class Ranking:
    title: str
    headings: list[str]
    rows: Rows
    left_out: list[str]  # why, for each file that is not ranked


def score_headings() -> list[str]:
    return [measure.heading for measure in SCORES]


def score_cells(history: History) -> list[str]:
    totals, days = history.score[:2], history.score[2:]
    shown = [f"{value:,.0f}" for value in totals] + [f"{value:,.1f}" for value in days]
    return [tr("never ends") if text == "inf" else text for text in shown]


def standing_headings() -> list[str]:
    return [tr("Place"), tr("Team or strategy"), *score_headings()]


def standing_rows(debrief: Debrief) -> Rows:
    return [[f"#{place}", history.label, *score_cells(history)] for place, history in debrief.standings()]


def rank_files(paths: Sequence[Path], progress: Progress, own: Attempt | None = None) -> Ranking:
    """Ranks those that played the same drill as `own`, or else the drill that most of the files share."""
    attempts, left_out = [], []
    for number, path in enumerate(dict.fromkeys(paths)):
        try:
            attempts.append((path, resume(path, progress.part(number / len(paths), (number + 1) / len(paths)))))
        except InputError as why:
            left_out.append(str(why))
    if not attempts and not own:
        raise InputError("\n".join(left_out) or tr("Choose the teams' saved drills."))
    wanted = own.fingerprint() if own else Counter(a.fingerprint() for _, a in attempts).most_common(1)[0][0]
    model = own or next(attempt for _, attempt in attempts if attempt.fingerprint() == wanted)
    entries = {own.play.history(own.team or tr("You")): own} if own else {}
    for path, attempt in attempts:
        if attempt.fingerprint() != wanted:
            left_out.append(tr("{file} is left out: it is another drill, or another version of it.", file=path.name))
        elif not attempt.play.over:
            left_out.append(
                tr("{file} is left out: it is unfinished, on day {day:.1f}.", file=path.name, day=attempt.play.day)
            )
        elif not (own and (attempt.team, attempt.play.turns) == (own.team, own.play.turns)):
            entries[attempt.play.history(attempt.team or path.stem)] = attempt
    rows = [
        [str(place), history.label, *score_cells(history), *_help_cells(entries[history])]
        for place, history in ranked(list(entries), goal_of(model.play))
    ]
    headings = [tr("Place"), tr("Team"), *score_headings(), tr("Hints"), tr("Rewinds"), tr("Handed over")]
    return Ranking(tr(model.drill.name), headings, rows, left_out)


def _help_cells(attempt: Attempt) -> list[str]:
    play = attempt.play
    turn = next((turn for turn in play.turns if turn.rule), None)
    handed = tr("day {day:.1f}, to {name}", day=turn.day, name=label_of(str(turn.rule))) if turn else tr("no")
    return [str(play.hints), str(play.rewinds), handed]
