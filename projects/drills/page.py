"""The debrief as one HTML page, with its figures inside it."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from analysis import Progress
from analysis.charts import Plot, Series
from analysis.restoration import layout, measures
from analysis.restoration.debrief import Debrief
from analysis.restoration.narrative import dated, events_of
from analysis.text import tr
from projects.drill import Drill
from projects.drills.ranking import Ranking, Rows, score_headings, standing_rows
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
    yield _grid(tr("Against the strategies"), [tr("Place"), "", *score_headings()], standing_rows(debrief))
    yield from (Paragraph(note, "point") for note in debrief.notes)
    sides = debrief.trainee, debrief.rivals[-1]
    end = max(history.day[-1] for history in sides)
    for measure, place in ((measures.LOST_TRIPS, layout.LOST_TRIPS), (measures.PEOPLE, layout.PEOPLE)):
        series = [
            Series(side.label, np.append(side.day, end), np.append(side.now[:, place], side.now[-1, place]), "steps")
            for side in sides
        ]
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


def _grid(title: str, headings: Sequence[str], rows: Rows) -> Grid:
    cells = [[(text, "") for text in row] for row in rows]
    return Grid(title, headings, cells, [place != 1 for place in range(len(headings))])
