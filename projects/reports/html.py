"""A report as one HTML file, with its figures inside it and no scripts."""

from base64 import b64encode
from collections.abc import Sequence
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from analysis.progress import Progress
from analysis.text import tr
from projects.reports.content import Block, Grid, Heading, Paragraph
from projects.reports.figures import WIDTH, Drawn, body_height, draw_body
from projects.reports.paper import Panel, rendered
from resources import FOLDER

_KINDS: dict[type, str] = {Heading: "heading", Paragraph: "paragraph", Grid: "grid"}


def html_of(blocks: Sequence[Block], progress: Progress) -> str:
    entries: list[dict[str, Any]] = []
    for number, block in enumerate(blocks):
        progress(number / len(blocks), tr("Drawing the report"))
        image = _image(block) if isinstance(block, Drawn) else ""
        entries.append({"kind": _KINDS.get(type(block), "figure"), "block": block, "image": image})
    pages = Environment(
        loader=FileSystemLoader(FOLDER / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return pages.get_template("report.html").render(entries=entries, language=tr("en"))


def _image(drawn: Drawn) -> str:
    page = Panel.new(WIDTH, body_height(drawn))
    draw_body(page, drawn)
    return b64encode(rendered(page.figure, "svg")).decode("ascii")
