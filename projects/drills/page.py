"""The debrief as one HTML page, with its figures inside it."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from analysis import Progress
from analysis.charts import Plot, Series
from analysis.restoration import layout, measures
from analysis.restoration.debrief import Debrief
from analysis.restoration.history import History
from analysis.restoration.narrative import dated, events_of
from analysis.text import tr
from projects.drill import Drill
from projects.drills.ranking import Ranking, Rows, standing_headings, standing_rows
from projects.files import replacing
from projects.reports.content import Block, Grid, Heading, Paragraph
from projects.reports.html import html_of
from projects.reports.paper import printing

_MOST_EVENTS = 200


def write_debrief(drill: Drill, debrief: Debrief, ranking: Ranking | None, path: Path, progress: Progress) -> Path:
    with printing(), replacing(path) as draft:
        draft.write_bytes(html_of(list(_blocks(drill, debrief, ranking)), progress).encode("utf-8", "replace"))
    return path


def _blocks(drill: Drill, debrief: Debrief, ranking: Ranking | None) -> Iterator[Block]:
    yield Heading(tr("Debrief: {drill}", drill=tr(drill.name)), 1)
    yield Paragraph(tr("{team}: {verdict}", team=debrief.trainee.label, verdict=debrief.verdict))
    yield Heading(tr("Scores"), 2)
    yield _standings(debrief)
    yield from (Paragraph(note, "point") for note in debrief.notes)
    for measure, place in ((measures.LOST_TRIPS, layout.LOST_TRIPS), (measures.PEOPLE, layout.PEOPLE)):
        if series := _losses([debrief.trainee, debrief.rivals[-1]], place):
            yield Plot(measure.name, tr(measure.label), measures.DAY, measure, series, note=tr(measure.meaning))
    yield Heading(tr("The decisions that cost most"), 2)
    for decision in debrief.decisions:
        heading, *lines = debrief.tell(decision)
        yield Heading(heading, 3)
        yield from map(Paragraph, lines)
    if not debrief.decisions:
        yield Paragraph(tr("No better move was found for any decision."))
    if ranking:
        yield from (Heading(tr("Teams"), 2), _grid(tr("Ranking"), ranking.headings, ranking.rows))
    yield Heading(tr("What happened"), 2)
    yield from (Paragraph(line, "faint") for line in tr(drill.briefing).splitlines() if line)
    events = [event for event in events_of(debrief.trainee) if event.weight != "minor"]
    yield from (Paragraph(dated(event), "point") for event in events[:_MOST_EVENTS])
    yield Heading(tr("Assumptions"), 2)
    yield from (Paragraph(line, "point") for line in measures.assumptions(debrief.trainee.case.region))


def _standings(debrief: Debrief) -> Grid:
    own = [history for _, history in debrief.standings()].index(debrief.trainee)
    note = " ".join(f"{tr(measure.label)}: {tr(measure.meaning)}" for measure in measures.SCORES[:2])
    return _grid(tr("Against the strategies"), standing_headings(), standing_rows(debrief), own, note)


def _losses(sides: Sequence[History], place: int) -> list[Series]:
    """Until a little after the loss ends, since the repairs may take many times as long. Empty if nothing is lost."""
    ends = [day for side in sides for day in np.append(side.day[1:], side.day[-1])[side.now[:, place] > 0]]
    if not ends:
        return []
    end = 1.15 * max(ends) or 1.0
    shown = [(side.label, side.day[side.day <= end], side.now[side.day <= end, place]) for side in sides]
    return [Series(name, np.append(days, end), np.append(loss, loss[-1]), "steps") for name, days, loss in shown]


def _grid(title: str, headings: Sequence[str], rows: Rows, own: int = -1, note: str = "") -> Grid:
    cells = [[(text, "") for text in row] for row in rows]
    if own >= 0:
        cells[own][1] = rows[own][1], tr("▲ this team")
    return Grid(title, headings, cells, [place != 1 for place in range(len(headings))], note)
