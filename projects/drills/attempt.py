"""One team's attempt at a drill, and its `.qdrill` file.

The file holds the project and the moves, never a score: opening it plays the moves again under the rules.
"""

import hashlib
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import Field, TypeAdapter, ValidationError
from pydantic_core import to_json

from analysis import InputError, Progress
from analysis.restoration.case import Twist, case_of
from analysis.restoration.layout import FREE, OFF_DUTY
from analysis.restoration.play import Play, Refused
from analysis.restoration.study import RestoreSettings, region_for, scenario_named
from analysis.text import tr
from projects.drill import Drill
from projects.model import Project
from projects.records import Record
from projects.store import from_data, read_json, to_data, write_json

SUFFIX = ".qdrill"
FORMAT = "quakeroad-drill"
VERSION = 1

_Count = Annotated[int, Field(ge=0)]
_Posting = tuple[int, str, int]  # the crew's number from 1, the link's id, the segment


@dataclass(frozen=True)
class _Turn(Record):
    day: float  # for a reader of the file
    crews: tuple[_Posting, ...] = ()
    strategy: Annotated[int, Field(ge=0, le=7)] = 0


@dataclass(frozen=True)
class _Saved(Record):
    team: str = ""
    hints: _Count = 0
    rewinds: _Count = 0
    turns: tuple[_Turn, ...] = ()
    crews: tuple[_Posting, ...] = ()  # as they stand, with the clock stopped


@dataclass(eq=False)
class Attempt:
    project: Project  # with this drill alone
    play: Play
    team: str = ""

    @property
    def drill(self) -> Drill:
        return self.project.drills[0]

    def fingerprint(self) -> str:
        """Equal for attempts whose scores can be compared."""
        case, digest = self.play.case, hashlib.sha256(bytes([self.play.hidden]))
        exact = case.quake._replace(volume=np.zeros(0))  # assigned volumes may differ in the last digit by machine
        for part in (*case.region.land, *exact):
            digest.update(np.asarray(part).tobytes())
        return digest.hexdigest()


def start(project: Project, drill: Drill, progress: Progress | None = None) -> Attempt:
    network = project.network()
    twists = [
        Twist(
            surprise.day,
            scenario_named(network, surprise.aftershock) if surprise.aftershock else None,
            project.nodes.positions.get(surprise.node, -1),
            surprise.crews if surprise.node else 0,
            surprise.message,
        )
        for surprise in drill.surprises
    ]
    damage = scenario_named(network, drill.scenario)
    play = Play(case_of(region_for(network, RestoreSettings(), progress or Progress()), damage, twists), drill.hidden)
    if play.over:
        raise InputError(
            tr(
                "The drill “{name}” has nothing to do: its scenario has no damage that a crew can reach.",
                name=drill.name,
            )
        )
    return Attempt(replace(project, drills=(drill,)), play)


def save(attempt: Attempt, path: Path) -> None:
    play, case = attempt.play, attempt.play.case

    def postings(sites: tuple[int, ...]) -> tuple[_Posting, ...]:
        return tuple(
            (crew, case.network.link_ids[case.link[site]], int(case.segment[site]))
            for crew, site in enumerate(sites, 1)
            if site >= 0
        )

    turns = tuple(_Turn(turn.day, postings(turn.sites), turn.rule) for turn in play.turns)
    saved = _Saved(attempt.team, play.hints, play.rewinds, turns, postings(play.sites))
    body = _adapter().dump_python(saved, mode="json", exclude_defaults=True)
    write_json({"format": FORMAT, "version": VERSION, **body, "project": to_data(attempt.project)}, path)


def resume(path: Path, progress: Progress | None = None) -> Attempt:
    progress = progress or Progress()
    saved, project = _read(path)
    try:
        attempt = start(project, project.drills[0], progress)
    except InputError as why:
        raise _damaged(path, str(why)) from None
    play, case = attempt.play, attempt.play.case
    numbers = {
        (case.network.link_ids[link], segment): site
        for site, (link, segment) in enumerate(zip(case.link.tolist(), case.segment.tolist(), strict=True))
    }

    def place(postings: tuple[_Posting, ...]) -> None:
        sites = [OFF_DUTY if site == OFF_DUTY else FREE for site in play.sites]
        for crew, link, segment in postings:
            if not 1 <= crew <= len(sites):
                raise Refused(tr("Crew {crew} is not on duty.", crew=crew))
            if (link, segment) not in numbers:
                raise Refused(tr("Link {link} has no damage in segment {segment}.", link=link, segment=segment))
            sites[crew - 1] = numbers[link, segment]
        play.send_all(tuple(sites))

    try:
        for turn in saved.turns:
            place(turn.crews)
            play.go(turn.strategy)
            progress(len(play.turns) / len(saved.turns))
        place(saved.crews)
    except Refused as why:
        raise _damaged(path, tr("Turn {turn} breaks a rule. {why}", turn=len(play.turns) + 1, why=why)) from None
    attempt.team, play.hints, play.rewinds = saved.team, saved.hints, saved.rewinds
    return attempt


def _read(path: Path) -> tuple[_Saved, Project]:
    data: Any = read_json(path)
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(tr("{file} is not a saved drill.", file=path))
    version = data.get("version")
    if type(version) is not int or version < 1:
        raise _damaged(path, tr("Its format version is {version}.", version=version))
    if version > VERSION:
        raise InputError(tr("{file} was saved by a newer QuakeRoad. Update QuakeRoad to open it.", file=path))
    try:
        body = {key: value for key, value in data.items() if key not in ("format", "version", "project")}
        saved = _adapter().validate_json(to_json(body))
    except ValidationError as error:
        fault = error.errors()[0]
        where = ", ".join(str(part + 1) if isinstance(part, int) else part for part in fault["loc"])
        words = {"where": where, "value": repr(fault["input"])[:60], "why": fault["msg"]}
        raise _damaged(path, tr("{where} is {value}: {why}.", **words)) from None
    except ValueError as error:
        raise _damaged(path, str(error)) from None
    project = from_data(data.get("project"), str(path)) if "project" in data else Project()
    if not project.drills:
        raise _damaged(path, tr("It holds no drill."))
    return saved, project


@cache
def _adapter() -> TypeAdapter[_Saved]:
    return TypeAdapter(_Saved)


def _damaged(path: Path, why: str) -> InputError:
    return InputError(tr("{file} cannot be played. {why}", file=path, why=why))
