"""A chart or a map as a PNG, SVG or PDF file."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from analysis.charts import Chart
from analysis.errors import InputError
from analysis.layers import layers_of
from analysis.progress import Progress
from analysis.result import Result
from analysis.text import tr
from projects.exposure import current_scenario
from projects.files import replacing
from projects.layout import with_layout
from projects.model import Project
from projects.reports.charts import chart_height, draw_chart, is_empty
from projects.reports.maps import Map, draw_map, map_height
from projects.reports.paper import FAINT, Panel, font_notes, line_height, printing, rendered, wrapped
from projects.reports.sheets import make_folder

KINDS = ("png", "svg", "pdf")
WIDTH = 6.9  # inches: the text of an A4 page
_TITLE_SIZE, _NOTE_SIZE, _MARGIN = 9.5, 7.5, 0.15

Drawn = Chart | Map


def figures_of(project: Project, result: Result) -> list[Drawn]:
    """A map for each of the result's layers, and then its charts."""
    closed = result.settings.get("closed", ())
    maps = [Map(project, layer, closed=closed) for layer in layers_of(result) if len(layer.classes().legend)]
    return [*maps, *(chart for chart in result.charts if not is_empty(chart))]


def named_figures(project: Project, results: Mapping[str, Result]) -> dict[str, Drawn]:
    """The map of the network and then every figure of the results, under names fit for files."""
    project = with_layout(project)
    figures: dict[str, Drawn] = {"map": Map(project, scenario=current_scenario(project))}
    for study, result in results.items():
        figures |= {f"{study}-{drawn.name}": drawn for drawn in figures_of(project, result)}
    return figures


def write_figure(drawn: Drawn | Sequence[Drawn], path: Path) -> list[str]:
    """The format follows the extension. Several figures stand one above another. Returns notes for the user."""
    kind = path.suffix.lower().lstrip(".")
    if kind not in KINDS:
        raise InputError(tr("{file} must end in .png, .svg or .pdf.", file=path))
    figures = [drawn] if isinstance(drawn, Drawn) else drawn
    with printing(), replacing(path) as draft:
        heights = [figure_height(figure) + _MARGIN for figure in figures]
        page = Panel.new(WIDTH + 2 * _MARGIN, sum(heights) + _MARGIN)
        for number, figure in enumerate(figures):
            above, below = sum(heights[:number]), sum(heights[number + 1 :])
            draw_figure(page.inset(_MARGIN, _MARGIN + above, _MARGIN, _MARGIN + below), figure)
        draft.write_bytes(rendered(page.figure, kind))
        return [] if kind == "svg" else font_notes(page.text())


def write_figures(figures: Mapping[str, Drawn], folder: Path, kind: str, progress: Progress) -> list[str]:
    make_folder(folder)
    notes: list[str] = []
    for number, (name, drawn) in enumerate(figures.items()):
        progress(number / len(figures), drawn.title)
        notes += write_figure(drawn, folder / f"{name}.{kind}")
    return notes[:1]


def figure_height(drawn: Drawn) -> float:
    """In inches, with its title and note."""
    title, note = _caption(drawn)
    return len(title) * line_height(_TITLE_SIZE) + len(note) * line_height(_NOTE_SIZE) + 0.06 + body_height(drawn)


def body_height(drawn: Drawn) -> float:
    return map_height(drawn, WIDTH) if isinstance(drawn, Map) else chart_height(drawn, WIDTH)


def draw_figure(panel: Panel, drawn: Drawn) -> None:
    title, note = _caption(drawn)
    below = panel.write(0, panel.write(0, 0, title, _TITLE_SIZE, weight="bold"), note, _NOTE_SIZE, color=FAINT)
    draw_body(panel.inset(top=below + 0.06), drawn)


def draw_body(panel: Panel, drawn: Drawn) -> None:
    if isinstance(drawn, Map):
        draw_map(panel, drawn)
    else:
        draw_chart(panel, drawn)


def _caption(drawn: Drawn) -> tuple[list[str], list[str]]:
    return wrapped(drawn.title, WIDTH, _TITLE_SIZE, bold=True)[:3], wrapped(drawn.note, WIDTH, _NOTE_SIZE)[:6]
