"""A report as A4 pages, set by matplotlib so that its figures stay vector drawings."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.backends.backend_pdf import PdfPages

from analysis.progress import Progress
from analysis.text import tr
from projects.reports.content import Block, Grid, Heading, Paragraph
from projects.reports.figures import WIDTH, Drawn, draw_figure, figure_height
from projects.reports.maps import Map
from projects.reports.paper import (
    FAINT,
    INK,
    RULE,
    Panel,
    font_notes,
    line_height,
    one_line,
    shortened,
    text_width,
    wrapped,
)
from resources import VERSION
from resources.palette import ONE_LANE

_A4 = (8.27, 11.69)
_TOP, _BOTTOM = 0.7, 0.8
_ACCENT = "#0b5a8c"
_HEADINGS = {1: (20.0, 0.0), 2: (13.0, 0.28), 3: (9.5, 0.12)}  # size, and space above
_BODY_SIZE, _CELL_SIZE, _NOTE_SIZE = 9.0, 7.5, 6.5
_SMALLEST_CELL_SIZE = 4.5
_SMALLER = 1.5  # than its cell, the line beneath it
_PAD = 0.05
_LEAST_MAP = 0.8  # a map shrinks this far rather than leave a gap at the foot of a page
_UNBROKEN_INCHES = 5.2  # a table up to this tall is kept on one page
_MOST_CELL_LINES = 30


def write_pdf(blocks: Sequence[Block], path: Path, progress: Progress) -> list[str]:
    """Returns notes for the user."""
    title = next(one_line(block.text) for block in blocks if isinstance(block, Heading))
    with PdfPages(path, metadata={"Title": title, "Creator": f"QuakeRoad {VERSION}"}) as file:
        pages = _Pages(file, title)
        for number, block in enumerate(blocks):
            progress(number / len(blocks), tr("Drawing the report"))
            if isinstance(block, Heading):
                pages.heading(block, _room_after(blocks[number + 1 : number + 3]))
            elif isinstance(block, Paragraph):
                pages.paragraph(block)
            elif isinstance(block, Grid):
                pages.grid(block)
            else:
                pages.figure(block)
        pages.finish_page()
    return font_notes("".join(pages.characters))


def _room_after(blocks: Sequence[Block]) -> float:
    """What a heading needs beneath it, so that it is not left alone at the foot of a page."""
    first = next((block for block in blocks if not isinstance(block, Paragraph)), None)
    if isinstance(first, Grid):
        return 0.5 + _grid_room(first)
    return 0.9 + (figure_height(first) * _LEAST_MAP if isinstance(first, Map) else 0)


def _grid_room(grid: Grid) -> float:
    """What must be left of a page for a table to start on it."""
    size, widths = _column_widths(grid)
    rows = [[(text, "") for text in grid.header], *grid.rows]
    height = sum(_set_row(row, widths, size, bold=not number)[1] for number, row in enumerate(rows))
    height += 0.4 + len(wrapped(grid.note, WIDTH, _NOTE_SIZE)) * line_height(_NOTE_SIZE)
    return height if height <= _UNBROKEN_INCHES else 1.2


class _Pages:
    def __init__(self, file: PdfPages, title: str) -> None:
        self._file, self._title = file, title
        self.characters: set[str] = set()
        self.y: float = 0.0  # inches down the page
        self._start_page()

    def heading(self, block: Heading, room_after: float) -> None:
        size, space = _HEADINGS[block.level]
        lines = wrapped(block.text, WIDTH, size, bold=True)[:4]
        self._make_room(space + len(lines) * line_height(size) + (room_after if block.level == 2 else 0.5))
        colour = _ACCENT if block.level == 2 else INK
        self.y = self.page.write(0, self.y + space * bool(self.y), lines, size, weight="bold", color=colour) + 0.03
        if block.level == 2:
            self.page.fill(0, self.y - 0.03, WIDTH, 0.014, _ACCENT)
            self.y += 0.06

    def paragraph(self, block: Paragraph, size: float = _BODY_SIZE) -> None:
        indent = 0.18 if block.style in ("point", "warning") else 0.0
        for number, line in enumerate(wrapped(block.text, WIDTH - indent, size)):
            self._make_room(line_height(size))
            if block.style == "point" and number == 0:
                self.page.write(0.03, self.y, ["•"], size)
            if block.style == "warning":
                self.page.fill(0.03, self.y, 0.04, line_height(size), ONE_LANE)
            self.y = self.page.write(indent, self.y, [line], size, color=FAINT if block.style == "faint" else INK)
        self.y += 0.05

    def figure(self, drawn: Drawn) -> None:
        height, left = figure_height(drawn), self.page.height - self.y - 0.16
        if isinstance(drawn, Map) and _LEAST_MAP * height <= left < height:
            height = left
        self._make_room(height + 0.15)
        self.y += 0.15 * bool(self.y)
        draw_figure(self.page.inset(top=self.y, bottom=self.page.height - self.y - height), drawn)
        self.y += height + 0.05

    def grid(self, block: Grid) -> None:
        size, widths = _column_widths(block)
        header = [(text, "") for text in block.header]
        self._make_room(_grid_room(block))
        self.y += 0.12
        self.y = self.page.write(0, self.y, wrapped(block.title, WIDTH, 9.5, bold=True), 9.5, weight="bold")
        self._row(block, header, widths, size, None)
        for row in block.rows:
            self._row(block, row, widths, size, header)
        self.y += 0.05
        self.paragraph(Paragraph(block.note, "faint"), _NOTE_SIZE)

    def finish_page(self) -> None:
        y, number = self.page.height + 0.3, self._file.get_pagecount() + 1
        self.page.write(0, y, [shortened(self._title, WIDTH - 1, _NOTE_SIZE)], _NOTE_SIZE, color=FAINT)
        self.page.write(WIDTH, y, [str(number)], _NOTE_SIZE, color=FAINT, ha="right")
        self._file.savefig(self.page.figure, dpi=200)
        self.characters.update(self.page.text())

    def _row(
        self,
        grid: Grid,
        cells: Sequence[tuple[str, str]],
        widths: Sequence[float],
        size: float,
        header: Sequence[tuple[str, str]] | None,
    ) -> None:
        """`header` is repeated if the row starts a new page; the header itself has none."""
        lines, height = _set_row(cells, widths, size, bold=not header)
        if self._make_room(height) and header:
            self._row(grid, header, widths, size, None)
        if not header:
            self.page.fill(0, self.y, WIDTH, height, "#eef2f5")
        left = 0.0
        for (main, under), width, numeric in zip(lines, widths, grid.numeric, strict=True):
            x, side = (left + width - _PAD, "right") if numeric else (left + _PAD, "left")
            below = self.page.write(x, self.y + _PAD / 2, main, size, ha=side, weight="normal" if header else "bold")
            self.page.write(x, below, under, size - _SMALLER, ha=side, color=FAINT)
            left += width
        self.y += height
        self.page.fill(0, self.y, WIDTH, 0.006, RULE)

    def _make_room(self, height: float) -> bool:
        """Turn the page if need be, and say whether it was turned."""
        if not self.y or self.y + height <= self.page.height:
            return False
        self.finish_page()
        self._start_page()
        return True

    def _start_page(self) -> None:
        side = (_A4[0] - WIDTH) / 2
        self.page, self.y = Panel.new(*_A4).inset(side, _TOP, side, _BOTTOM), 0.0


def _set_row(
    cells: Sequence[tuple[str, str]], widths: Sequence[float], size: float, bold: bool
) -> tuple[list[tuple[list[str], list[str]]], float]:
    """By cell, its lines and those beneath them; and the row's height."""
    small = size - _SMALLER
    lines = [
        (wrapped(text, width - 2 * _PAD, size, bold)[:_MOST_CELL_LINES], wrapped(under, width - 2 * _PAD, small)[:3])
        for (text, under), width in zip(cells, widths, strict=True)
    ]
    return lines, max(len(main) * line_height(size) + len(under) * line_height(small) for main, under in lines) + _PAD


def _column_widths(grid: Grid) -> tuple[float, list[float]]:
    """The size of type, and widths that fill the page. Type shrinks before any word is broken."""
    least, wanted = np.zeros(len(grid.header)), np.zeros(len(grid.header))
    for column, heading in enumerate(grid.header):
        texts = [row[column][0] for row in grid.rows]
        words = [text_width(word, _CELL_SIZE) for text in texts for word in text.split()]
        words += [text_width(word, _CELL_SIZE, bold=True) for word in heading.split()]
        intervals = [text_width(row[column][1], _CELL_SIZE - _SMALLER) for row in grid.rows]
        least[column] = min(max(words, default=0.1), 1.3)
        wanted[column] = max(least[column], *intervals, *(min(text_width(t, _CELL_SIZE), 5) for t in texts), 0)
    room = WIDTH - 2 * _PAD * len(least) - 0.01
    if least.sum() > room:
        widths, size = least * room / least.sum(), max(_CELL_SIZE * room / least.sum() - 0.1, _SMALLEST_CELL_SIZE)
    elif wanted.sum() > room:
        # Columns that want a little more get all of it, and the wordy ones share the rest.
        widths, size = least.copy(), _CELL_SIZE
        for done, column in enumerate(np.argsort(wanted - least)):
            widths[column] += min(wanted[column] - least[column], (room - widths.sum()) / (len(least) - done))
    else:
        widths, size = wanted + (room - wanted.sum()) / len(wanted), _CELL_SIZE
    return size, (widths + 2 * _PAD + 0.01 / len(widths)).tolist()
