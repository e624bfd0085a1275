"""GraphML, with one edge for each link."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape, quoteattr

from analysis.progress import Progress
from projects.files import replacing
from projects.formats.writers.columns import Tables, kind_of, rows_of, well_known_text, without
from projects.reports.sheets import xml_safe

_TYPES = {"text": "string", "flag": "boolean", "whole": "long", "number": "double"}
_LINES_BETWEEN_CHECKS = 2000


def write_graphml(tables: Tables, path: Path, progress: Progress) -> None:
    total = len(tables.courses) + len(tables.nodes["id"]) + 1
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="\n") as file:
        for number, line in enumerate(_lines(tables)):
            if number % _LINES_BETWEEN_CHECKS == 0:
                progress(number / total)
            file.write(xml_safe(line) + "\n")


def _lines(tables: Tables) -> Iterator[str]:
    # `from` and `to` are data too, since a library that reads an undirected edge may turn it round.
    links = tables.links | {"geometry": list(map(well_known_text, tables.courses))}
    facts = {name: [value] for name, value in tables.facts.items()}
    keys: dict[str, dict[str, str]] = {}
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for part, columns in {"graph": facts, "node": without(tables.nodes, "id"), "edge": links}.items():
        keys[part] = {name: f"{part[0]}{number}" for number, name in enumerate(columns)}
        for name, key in keys[part].items():
            kind = _TYPES[kind_of(columns[name])]
            yield f'<key id="{key}" for="{part}" attr.name={quoteattr(name)} attr.type="{kind}"/>'
    yield '<graph edgedefault="undirected">' + _data(tables.facts, keys["graph"])
    for row in rows_of(tables.nodes):
        yield f"<node id={quoteattr(row['id'])}>{_data(row, keys['node'])}</node>"
    # The link's id is data, since networkx reads the edge ids 01 and 1 as one number.
    for number, row in enumerate(rows_of(links)):
        ends = f"source={quoteattr(row['from'])} target={quoteattr(row['to'])}"
        yield f"<edge id='link{number}' {ends}>{_data(row, keys['edge'])}</edge>"
    yield "</graph>\n</graphml>"


def _data(row: Mapping[str, Any], keys: Mapping[str, str]) -> str:
    def text(value: Any) -> str:
        return str(value).lower() if isinstance(value, bool) else escape(str(value), {"\r": "&#13;"})

    return "".join(
        f'<data key="{key}">{text(row[name])}</data>' for name, key in keys.items() if row[name] not in (None, "")
    )
