"""The bundled examples: every `.qroad` file in this folder, under its file's name."""

import json
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

_FIRST = ("izu", "ten-node")  # the ones to start with


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    description: str
    path: Path


def examples() -> dict[str, Example]:
    found = map(_example, Path(__file__).parent.glob("*.qroad"))
    return {each.name: each for each in sorted(found, key=lambda each: (each.name not in _FIRST, each.title))}


def _example(path: Path) -> Example:
    # The name and description are on the first lines, and the start page should not wait for the rest.
    with path.open(encoding="utf-8") as file:
        lines = [line.rstrip(",\n") for line in islice(file, 5) if line.startswith(('  "name"', '  "description"'))]
    head = json.loads("{" + ",".join(lines) + "}")
    return Example(path.stem, head.get("name", path.stem), head.get("description", ""), path)
