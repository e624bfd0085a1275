"""Every kind of chart, drawn for print."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from analysis.arrays import Floats
from analysis.charts import Chart, Dendrogram, HeatMap, Plot, Ranking, Series
from analysis.layers import group_colour
from analysis.result import Measure
from analysis.text import tr
from projects.reports.paper import FAINT, RULE, Panel, line_height, one_line, shortened, text_width, wrapped
from resources.palette import CLOSED, GROUPS, RAMP

MOST_LABELS = 70  # along an axis; beyond it they would overlap
_BAR_INCHES = 0.175
_LABEL_SIZE = 7.0
_LEGEND_COLUMNS = 3
_MOST_VECTOR_POINTS = 5000
_LINE_STYLES = ("-", "--", "-.", ":")


def is_empty(chart: Chart) -> bool:
    """Whether it has nothing to draw, or is of a kind that only the window draws."""
    if isinstance(chart, Plot):
        return not any(len(series.x) for series in chart.series)
    if isinstance(chart, Ranking):
        return not len(chart.values)
    return not isinstance(chart, HeatMap | Dendrogram) or len(chart.ids) < 2


def chart_height(chart: Chart, width: float) -> float:
    """In inches, without its title and note."""
    if is_empty(chart):
        return 0.5
    if isinstance(chart, Ranking):
        return 0.55 + min(_BAR_INCHES * len(chart.values), 7.5)
    if isinstance(chart, HeatMap):
        return 4.4 if len(chart.ids) <= MOST_LABELS / 2 else width - 1.0
    return 2.4 + _legend_height(chart) if isinstance(chart, Plot) else 3.4


def draw_chart(panel: Panel, chart: Chart) -> None:
    if is_empty(chart):
        panel.write(0, 0.1, [tr("There is nothing to draw.")], color=FAINT)
    elif isinstance(chart, Plot):
        _plot(panel, chart)
    elif isinstance(chart, Ranking):
        _ranking(panel, chart)
    elif isinstance(chart, HeatMap):
        _heat_map(panel, chart)
    elif isinstance(chart, Dendrogram):
        _dendrogram(panel, chart)


def _legend_height(chart: Plot) -> float:
    named = sum(bool(series.label) for series in chart.series)
    return -(-named // _LEGEND_COLUMNS) * line_height() * 1.15


def _plot(panel: Panel, chart: Plot) -> None:
    axes = panel.inset(0.85, 0.1, 0.2, 0.5 + _legend_height(chart)).axes()
    axes.grid(True)
    axes.set(xscale="log" if chart.log_x else "linear", yscale="log" if chart.log_y else "linear")
    bars = [series for series in chart.series if series.mark == "bars"]
    handles = []
    for number, series in enumerate(chart.series):
        slot = (bars.index(series), len(bars)) if series.mark == "bars" else (0, 1)
        handles.append(_series(axes, series, number, *slot))
    if chart.diagonal:
        limits = [end for end in (*axes.get_xlim(), *axes.get_ylim()) if end > 0 or not (chart.log_x or chart.log_y)]
        ends = [min(limits), max(limits)]
        axes.plot(ends, ends, color=FAINT, lw=0.8, ls="--", zorder=1)
        axes.set(xlim=ends, ylim=ends)
    _label_axis(axes.xaxis, chart.x, panel.width - 1)
    _label_axis(axes.yaxis, chart.y, 2.0)
    room = (panel.width - 0.85) / _LEGEND_COLUMNS - 0.5
    named = [(h, shortened(s.label, room, _LABEL_SIZE)) for h, s in zip(handles, chart.series, strict=True) if s.label]
    if named:
        legend = axes.legend(
            handles=[handle for handle, _ in named],
            labels=["-"] * len(named),
            loc="lower center",
            bbox_to_anchor=panel.point(panel.width / 2 + 0.3, panel.height),
            bbox_transform=panel.figure.transFigure,
            ncols=_LEGEND_COLUMNS,
            fontsize=_LABEL_SIZE,
            frameon=False,
            borderaxespad=0,
        )
        # Set afterwards, since matplotlib leaves out a label that starts with an underscore.
        for text, (_, label) in zip(legend.get_texts(), named, strict=True):
            text.set_text(label)


def _series(axes: Axes, series: Series, number: int, slot: int, slots: int) -> Any:
    x, y, colour = _finite(series.x), _finite(series.y), series.colour or GROUPS[number % len(GROUPS)]
    many = len(x) > _MOST_VECTOR_POINTS
    handle: Any
    if series.mark == "bars":
        gaps = np.diff(np.unique(x[np.isfinite(x)]))
        width = 0.8 * (gaps.min() if len(gaps) else 1.0) / slots
        x = x + (slot - (slots - 1) / 2) * width
        handle = axes.bar(x, y, width, color=colour, lw=0)
    elif series.mark == "spans":
        handle = axes.barh(y[::2], x[1::2] - x[::2], 0.7, x[::2], color=colour, ec="white", lw=0.3, rasterized=many)
        axes.yaxis.set_inverted(True)
    elif series.mark == "points":
        (handle,) = axes.plot(x, y, "o", ms=2 if len(x) > 200 else 4, mew=0, color=colour, alpha=0.8, rasterized=many)
    else:
        style = "--" if series.mark == "dashes" else _LINE_STYLES[number // len(GROUPS) % len(_LINE_STYLES)]
        steps = "steps-post" if series.mark == "steps" else "default"
        (handle,) = axes.plot(x, y, color=colour, lw=1.4, ls=style, drawstyle=steps, marker="o" * (len(x) == 1))
    if series.low is not None and series.high is not None:
        low, high = _finite(series.low), _finite(series.high)
        if series.mark in ("bars", "points"):
            axes.vlines(x, low, high, color=FAINT if series.mark == "bars" else colour, lw=0.8, rasterized=many)
        else:
            axes.fill_between(
                x, low, high, color=colour, alpha=0.16, lw=0, step="post" if series.mark == "steps" else None
            )
    return handle


def _ranking(panel: Panel, chart: Ranking) -> None:
    size = min(_LABEL_SIZE, 72 * 0.8 * (panel.height - 0.55) / len(chart.values))
    labels = [shortened(label, panel.width * 0.46, size) for label in chart.labels]
    axes = panel.inset(max(text_width(label, size) for label in labels) + 0.12, 0.05, 0.7, 0.5).axes()
    rows, values = np.arange(len(labels)), _finite(chart.values)
    axes.barh(rows, values, 0.68, color=GROUPS[0])
    ends = np.fmax(values, 0)
    if chart.low is not None and chart.high is not None:
        axes.hlines(rows, _finite(chart.low), _finite(chart.high), color="black", lw=0.8)
        ends = np.fmax(ends, _finite(chart.high))
    for row, end, value in zip(rows, ends, values, strict=True):
        axes.annotate(chart.measure.show(value), (end, row), (3, 0), textcoords="offset points", va="center", size=size)
    axes.set_yticks(rows, labels, size=size)
    axes.tick_params(axis="y", length=0)
    axes.set_ylim(len(rows) - 0.4, -0.6)
    if not (values < 0).any():
        axes.set_xlim(0, None if ends.any() else 1)
    axes.grid(True, axis="x")
    _label_axis(axes.xaxis, chart.measure, panel.width / 2)


def _heat_map(panel: Panel, chart: HeatMap) -> None:
    labels, size, margin = _place_labels(list(chart.labels), panel.height - 1.2)
    side = min(panel.width - 1.0, panel.height) - margin - 0.05
    square = Panel(panel.figure, panel.left + margin, panel.top + 0.05, side, side)
    colours = LinearSegmentedColormap.from_list("harm", RAMP[::-1] if chart.measure.colours == "low is bad" else RAMP)
    axes = square.axes()
    image = axes.imshow(_finite(chart.values), cmap=colours, interpolation="nearest")
    axes.set_xticks(range(len(labels)), labels, size=size, rotation=90)
    axes.set_yticks(range(len(labels)), labels, size=size)
    axes.tick_params(length=0)
    axes.spines[:].set_visible(False)
    bar = panel.figure.colorbar(image, square.inset(side + 0.12, 0, -0.26, side / 3).axes())
    _label_axis(bar.ax.yaxis, chart.measure, side / 1.5)


def _dendrogram(panel: Panel, chart: Dendrogram) -> None:
    from scipy.cluster.hierarchy import leaves_list

    from analysis.connectivity.clusters import clusters_at

    count, order = len(chart.ids), leaves_list(chart.linkage)
    labels, size, margin = _place_labels([chart.labels[leaf] for leaf in order], panel.width - 1.0)
    axes = panel.inset(0.85, 0.1, 0.1, margin).axes()
    x, height = np.argsort(order).astype(float).tolist(), [0.0] * count
    groups = clusters_at(chart.linkage, chart.threshold).tolist()
    branches, colours = [], []
    for first, second, distance, _ in chart.linkage:
        a, b = int(first), int(second)
        branches.append([(x[a], height[a]), (x[a], distance), (x[b], distance), (x[b], height[b])])
        groups.append(groups[a] if groups[a] == groups[b] else 0)
        colours.append(group_colour(groups[-1]) if groups[-1] else FAINT)
        x.append((x[a] + x[b]) / 2)
        height.append(distance)
    axes.add_collection(LineCollection(branches, colors=colours, linewidths=1.2, clip_on=False, zorder=3))
    axes.scatter(
        x[:count], height[:count], 10 if labels else 2, list(map(group_colour, groups[:count])), clip_on=False, zorder=4
    )
    axes.axhline(chart.threshold, color=CLOSED, lw=0.9, ls="--")
    axes.set(xlim=(-0.7, count - 0.3), ylim=(0, max(*height, chart.threshold) * 1.06 or 1))
    axes.set_xticks(range(len(labels)), labels, size=size, rotation=90)
    axes.tick_params(axis="x", length=0, pad=5)
    axes.spines["bottom"].set_color(RULE)
    _label_axis(axes.yaxis, chart.measure, panel.height - margin)


def _place_labels(labels: list[str], length: float) -> tuple[list[str], float, float]:
    """The labels to show along an axis of that length, their size, and the margin they need."""
    if len(labels) > MOST_LABELS:
        return [], _LABEL_SIZE, 0.15
    size = min(_LABEL_SIZE, 72 * 0.85 * length / len(labels))
    labels = [shortened(label, 1.2, size) for label in labels]
    return labels, size, max(text_width(label, size) for label in labels) + 0.15


def _label_axis(axis: Axis, measure: Measure, room: float) -> None:
    def tick(value: float, _: int) -> str:
        return f"{value * 100:.8g}%" if measure.style == "share" else f"{value:,.10g}"

    axis.set_label_text("\n".join(wrapped(one_line(measure.heading), room)[:2]))
    if axis.get_scale() == "linear":
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10], integer=measure.style == "count", min_n_ticks=1))
    axis.set_major_formatter(FuncFormatter(tick))
    axis.set_minor_formatter(NullFormatter())


def _finite(values: Any) -> Floats:
    values = np.asarray(values, float)
    return np.where(np.isfinite(values), values, np.nan)
