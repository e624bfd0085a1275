"""The `.qroad` file: versioned JSON with one node, link or origin on each line, so that diffs stay small."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import to_json

from analysis.errors import InputError
from analysis.parameters import parameters_of
from analysis.text import tr
from projects.files import read_bytes, replacing
from projects.geometry import length_km
from projects.model import Project
from projects.records import Items, NewId
from projects.roads import Depot, Link, Node

SUFFIX = ".qroad"
FORMAT = "quakeroad-project"
VERSION = 1

# MIGRATIONS[n] turns the JSON of version n into that of version n + 1.
MIGRATIONS: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {}

_RECORDS = {"nodes": Node, "links": Link, "depots": Depot}
_one_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def save(project: Project, path: str | PathLike[str]) -> None:
    """Write a `.qroad` file. If that fails, the old file is left whole."""
    write_json(to_data(project), Path(path))


def open_project(path: str | PathLike[str]) -> Project:
    return from_data(read_json(Path(path)), str(path))


def to_data(project: Project) -> dict[str, Any]:
    body = _adapter().dump_python(project, mode="json", by_alias=True, exclude_defaults=True, warnings=False)
    return {
        "format": FORMAT,
        "version": VERSION,
        **{key: value for key, value in body.items() if value not in ({}, [])},
    }


def from_data(data: Any, file: str) -> Project:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(tr("{file} is not a QuakeRoad project.", file=file))
    version = data.get("version")
    if type(version) is not int or version < 1:
        raise _damaged(file, tr("its format version is {version}", version=_one_line(str(version))))
    if version > VERSION:
        raise InputError(
            tr(
                "{file} was saved by a newer QuakeRoad (format {found}; this one reads up to {known})."
                " Update QuakeRoad to open it.",
                file=file,
                found=version,
                known=VERSION,
            )
        )
    for step in range(version, VERSION):
        data = MIGRATIONS[step](data)
    try:
        body = to_json({key: value for key, value in data.items() if key not in ("format", "version")})
        project = _adapter().validate_json(body)
        _check_references(project)
    except ValidationError as error:
        raise _damaged(file, _explain(error)) from None
    except ValueError as error:
        raise _damaged(file, str(error).rstrip(".")) from None
    return project


def write_json(data: dict[str, Any], path: Path) -> None:
    text = _layout(data, 0) + "\n"
    with replacing(path) as draft:
        # A lone surrogate, which only a broken paste can bring, must not make a project unsaveable.
        draft.write_bytes(text.encode("utf-8", "replace"))


def read_json(path: Path) -> Any:
    raw = read_bytes(path)
    try:
        return json.loads(raw)
    except json.JSONDecodeError as error:
        where = tr("it cannot be read from line {line}, column {column} on", line=error.lineno, column=error.colno)
        raise _damaged(str(path), where if raw.strip() else tr("it is empty")) from None
    except (ValueError, RecursionError):
        raise _damaged(str(path), tr("it is not the text of a project")) from None


@cache
def _adapter() -> TypeAdapter[Project]:
    return TypeAdapter(Project)


def _layout(value: Any, depth: int) -> str:
    """The file and its sections get a line for each entry; so does anything deeper that holds a list of records."""
    if not isinstance(value, dict | list) or not value or (depth > 1 and not _holds_records(value)):
        return _one_line(value)
    if isinstance(value, dict):
        lines, brackets = [f"{_one_line(key)}: {_layout(item, depth + 1)}" for key, item in value.items()], "{}"
    else:
        lines, brackets = [_layout(item, depth + 1) for item in value], "[]"
    indent = "\n" + "  " * depth
    return f"{brackets[0]}{indent}  {f',{indent}  '.join(lines)}{indent}{brackets[1]}"


def _holds_records(value: dict[str, Any] | list[Any]) -> bool:
    lists = [value] if isinstance(value, list) else value.values()
    return any(type(item) is list and item and type(item[0]) is dict for item in lists)


def _check_references(project: Project) -> None:
    def known(items: Items[Any], complaint: str) -> NewId:
        ids = items.positions

        def check(id: str) -> str:
            if id not in ids:
                raise InputError(complaint.format(id=id))
            return id

        return check

    sections: dict[str, Items[Any]] = {"nodes": project.nodes, "links": project.links}
    for section, items in sections.items():
        for row, item in enumerate(items):
            if items.positions[item.id] != row:
                raise InputError(tr("{section} has the id {id} twice", section=section, id=item.id))
    for link in project.links:
        for id in (link.start, link.end):
            if id not in project.nodes:
                raise InputError(tr("link {link} ends at {id}, which is not a node", link=link.id, id=id))
        if link.length_km is None:
            length_km(project, link)
    # Settings are checked when their study runs, where the user can mend them.
    replace(project, settings={}).with_ids(
        known(project.nodes, tr("it refers to the node {id}, which is not there")),
        known(project.links, tr("it refers to the link {id}, which is not there")),
    )


def _explain(error: ValidationError) -> str:
    fault = error.errors()[0]
    place = fault["loc"]
    where = ", ".join(tr("entry {number}", number=p + 1) if isinstance(p, int) else p for p in place)
    if fault["type"] == "missing":
        return tr("{where} is missing", where=where)
    if fault["type"] == "unexpected_keyword_argument":
        return tr("{where} is not part of this format", where=where)
    record = _RECORDS.get(str(place[0])) if len(place) == 3 else None
    parameter = parameters_of(record).get(str(place[2])) if record else None
    why = parameter.requirement if parameter else fault["msg"].removeprefix("Value error, ")
    return tr("{where} is {value}: {why}", where=where, value=repr(fault["input"])[:60], why=why)


def _damaged(file: str, why: str) -> InputError:
    return InputError(tr("{file} is damaged: {why}. The file was not changed.", file=file, why=why))
