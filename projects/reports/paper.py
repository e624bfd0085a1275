"""What all printed figures share: fonts, the measuring of text, panels of a page, and saving."""

import io
import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from threading import RLock
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ft2font import LoadFlags
from matplotlib.patches import Rectangle
from matplotlib.text import Text

from analysis.text import tr
from projects.reports.sheets import xml_safe

INK, FAINT, RULE = "#1f2933", "#5f6b77", "#d5dae0"
TEXT_SIZE = 8.0
_NEVER_FIRST = "、。，）」：％ー"  # on a line of Japanese
_LINE_SPACING = 1.42
_DOTS_PER_INCH = 200

_JAPANESE_FONTS = (
    "Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Meiryo", "Hiragino Sans", "IPAexGothic", "IPAGothic",
    "TakaoGothic", "MS Gothic", "Droid Sans Fallback", "Arial Unicode MS",
)  # fmt: skip
_JAPANESE_FILES = ("notosanscjk", "notosansjp", "ipa", "takao", "droidsansfallback")

# matplotlib's settings and fonts are global, so only one thread draws at a time.
_drawing = RLock()


@contextmanager
def printing() -> Iterator[None]:
    """Make and save figures inside this block. In it, text between dollar signs is never taken for mathematics."""
    settings: Any = {
        "font.family": [*_families(), "sans-serif"],
        "font.size": TEXT_SIZE,
        "text.parse_math": False,
        "text.usetex": False,
        "text.color": INK,
        "axes.edgecolor": FAINT,
        "axes.labelcolor": INK,
        "axes.linewidth": 0.6,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.axisbelow": True,
        "grid.color": RULE,
        "grid.linewidth": 0.5,
        "xtick.color": FAINT,
        "ytick.color": FAINT,
        "xtick.labelcolor": INK,
        "ytick.labelcolor": INK,
        "svg.fonttype": "none",
        "svg.hashsalt": "quakeroad",
        # Only TrueType outlines can be embedded as such; Type 3 takes any font.
        "pdf.fonttype": 42 if all(file.lower().endswith(".ttf") for file in _font_files()) else 3,
    }
    with _drawing, matplotlib.rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # `font_notes` says it once, in plain words
        yield


def font_notes(text: str) -> list[str]:
    """A warning if no font on this computer can print all of the text."""
    with _drawing:
        missing = sorted(c for c in set(text) if c.isprintable() and _font_for(c) is None)
    if not missing:
        return []
    return [
        tr(
            "No font was found for characters such as {characters}, which show as boxes in PNG and PDF files."
            " For Japanese, install Noto Sans CJK. SVG and HTML files use the reader's fonts.",
            characters=" ".join(missing[:5]),
        )
    ]


def text_width(text: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
    """In inches."""
    return sum(map(_advance, text)) * size / 72 * (1.14 if bold else 1.0)


def line_height(size: float = TEXT_SIZE) -> float:
    return size * _LINE_SPACING / 72


def one_line(text: str) -> str:
    return " ".join(xml_safe(text).split())


def shortened(text: str, width: float, size: float = TEXT_SIZE) -> str:
    text = one_line(text)
    return text if text_width(text, size) <= width else text[: _fitting(text, width - size / 72, size, False)] + "…"


def wrapped(text: str, width: float, size: float = TEXT_SIZE, bold: bool = False) -> list[str]:
    """Lines broken at spaces, or anywhere in text that has none, such as Japanese."""
    lines, text = [], one_line(text)
    while text:
        end = _fitting(text, width, size, bold)
        if end < len(text) and (space := text.rfind(" ", 0, end + 1)) > 0 and text[end].isascii():
            end = space
        elif 1 < end < len(text) and text[end] in _NEVER_FIRST:
            end -= 1
        lines.append(text[:end])
        text = text[end:].lstrip()
    return lines


@dataclass(frozen=True)
class Panel:
    """A part of a page, in inches from its top left corner. Its methods measure from the panel's own corner."""

    figure: Figure
    left: float
    top: float
    width: float
    height: float

    @classmethod
    def new(cls, width: float, height: float) -> "Panel":
        return cls(Figure((width, height), facecolor="white"), 0, 0, width, height)

    def inset(self, left: float = 0, top: float = 0, right: float = 0, bottom: float = 0) -> "Panel":
        return Panel(
            self.figure, self.left + left, self.top + top, self.width - left - right, self.height - top - bottom
        )

    def axes(self) -> Axes:
        page_width, page_height = self.figure.get_size_inches()
        x, y = self.point(0, self.height)
        return self.figure.add_axes((x, y, self.width / page_width, self.height / page_height))

    def point(self, x: float, y: float) -> tuple[float, float]:
        """In the figure's coordinates."""
        page_width, page_height = self.figure.get_size_inches()
        return (self.left + x) / page_width, 1 - (self.top + y) / page_height

    def write(self, x: float, y: float, lines: list[str], size: float = TEXT_SIZE, **style: Any) -> float:
        """Write lines downwards from `y`, and return where they end."""
        for line in lines:
            self.figure.text(*self.point(x, y + size / 72), line, size=size, **style)
            y += line_height(size)
        return y

    def text(self) -> str:
        """All that is written on the page."""
        return "".join(text.get_text() for text in self.figure.findobj(Text))

    def fill(self, x: float, y: float, width: float, height: float, colour: str, alpha: float = 1.0) -> None:
        (left, bottom), (right, top) = self.point(x, y + height), self.point(x + width, y)
        self.figure.add_artist(Rectangle((left, bottom), right - left, top - bottom, fc=colour, alpha=alpha, lw=0))


def rendered(figure: Figure, kind: str) -> bytes:
    """The figure as a png, svg or pdf file."""
    file = io.BytesIO()
    figure.savefig(file, format=kind, dpi=_DOTS_PER_INCH)
    return file.getvalue()


def _fitting(text: str, width: float, size: float, bold: bool) -> int:
    """How many characters fit, and at least one."""
    room = width / (size / 72 * (1.14 if bold else 1.0)) + 1e-6
    for count, character in enumerate(text):
        room -= _advance(character)
        if room < 0:
            return max(count, 1)
    return len(text)


@cache
def _families() -> tuple[str, ...]:
    def japanese() -> list[str]:
        installed = {font.name for font in font_manager.fontManager.ttflist}
        return [name for name in _JAPANESE_FONTS if name in installed][:1]

    if not japanese():  # matplotlib's list of fonts may be older than the font
        for file in font_manager.findSystemFonts():
            if Path(file).name.lower().startswith(_JAPANESE_FILES):
                with suppress(OSError, RuntimeError):
                    font_manager.fontManager.addfont(file)
    # Many of these fonts have no bold face, and matplotlib would log that for every heading.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    return "DejaVu Sans", *japanese()


@cache
def _font_files() -> list[str]:
    return [font_manager.findfont(font_manager.FontProperties(family=[family])) for family in _families()]


def _font_for(character: str) -> Any:
    fonts = map(font_manager.get_font, _font_files())
    return next((font for font in fonts if font.get_char_index(ord(character))), None)


@cache
def _advance(character: str) -> float:
    """A character's width, in ems."""
    font = _font_for(character)
    if font is None:
        return 1.0
    font.set_size(100, 72)
    return float(font.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100)
