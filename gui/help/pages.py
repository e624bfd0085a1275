"""The manual's Markdown pages as HTML."""

import re
from functools import cache

from markdown_it import MarkdownIt

from resources import FOLDER

DOCS = FOLDER.parent / "docs"  # beside the packages, in a checkout and when installed

# The order of the contents. Pages that are not named here come last.
_ORDER = (
    "tutorial", "editing", "importing", "real-data", "demand", "hazard", "connectivity", "exact", "strengthening",
    "traffic", "bounds", "access", "restoration", "estimate", "drills", "izu", "exporting", "files", "command-line",
    "cluster",
)  # fmt: skip


@cache
def titles() -> dict[str, str]:
    """By page, in reading order."""
    found = sorted(file.stem for file in DOCS.glob("*.md"))
    pages = [page for page in _ORDER if page in found] + [page for page in found if page not in _ORDER]
    return {page: text_of(page).partition("\n")[0].lstrip("# ").replace("`", "") for page in pages}


def text_of(page: str) -> str:
    return (DOCS / f"{page}.md").read_text("utf-8")


def html_of(page: str) -> str:
    """Headings get the anchors that GitHub gives them, so the same links work in both places."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = parser.parse(text_of(page))
    for number, token in enumerate(tokens):
        if token.type == "heading_open":
            token.attrSet("id", re.sub(r"[^\w\- ]", "", tokens[number + 1].content.lower()).replace(" ", "-"))
        elif token.type == "fence":
            token.content = token.content.rstrip("\n")
    return str(parser.renderer.render(tokens, parser.options, {}))
