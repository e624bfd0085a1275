"""Lines, steps, bars and points."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from analysis.arrays import Array, Floats
from analysis.charts import Plot, Series
from gui.canvas.painting import tinted
from gui.charts.view import ChartView, MeasureAxis, clear, plot_widget
from gui.theme import theme
from resources.palette import GROUPS

if TYPE_CHECKING:
    from gui.window import Window

_MOST_SMOOTH_POINTS = 2000
_KEYS = {"line": "━━", "steps": "━━", "dashes": "╍╍", "bars": "■", "spans": "■", "points": "●"}


class PlotView(ChartView):
    """`widget` is the pyqtgraph plot, to which a tab can add a cursor after each `show_chart`."""

    chart: Plot

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._x, self._y = MeasureAxis("bottom"), MeasureAxis("left")
        self.widget = plot_widget(self._x, self._y)
        self.widget.showGrid(y=True, alpha=0.3)
        # The legend and the y axis's name go above the plot, where they cover nothing and are never too long.
        self._key = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.body.addWidget(self._key)
        self.body.addWidget(self.widget, 1)
        self.body.setSpacing(0)

    def draw(self) -> None:
        chart = self.chart
        clear(self.widget)
        self._x.setLogMode(chart.log_x)
        self._y.setLogMode(chart.log_y)
        self._x.show_measure(chart.x)
        self._y.measure = chart.y
        keys = [f"<span style='color:{theme().faint}'>↑ {escape(chart.y.heading)}</span>"]
        bars = [series for series in chart.series if series.mark == "bars"]
        for number, series in enumerate(chart.series):
            colour = series.colour or GROUPS[number % len(GROUPS)]
            if series.label:
                sign = f"<span style='color:{colour}'>{_KEYS[series.mark]}</span>"
                keys.append(f"{sign}&nbsp;{_unbroken(series.label)}")
            if len(series.x):
                self._draw_series(series, colour, bars)
        if chart.diagonal:
            line = pg.InfiniteLine((0, 0), 45, pg.mkPen(theme().faint, style=Qt.PenStyle.DashLine))
            self.widget.addItem(line, ignoreBounds=True)
        self.widget.invertY(any(series.mark == "spans" for series in chart.series))
        self._key.setText(" &nbsp; ".join(keys))
        self.widget.enableAutoRange()

    def _draw_series(self, series: Series, colour: str, bars: list[Series]) -> None:
        chart, add = self.chart, self.widget.addItem
        x, y = _scaled(series.x, chart.log_x), _scaled(series.y, chart.log_y)
        limits = [_scaled(limit, chart.log_y) for limit in (series.low, series.high) if limit is not None]
        if series.mark == "bars":
            places = np.unique(np.concatenate([_scaled(each.x, chart.log_x) for each in bars]))
            width = 0.8 * (np.diff(places).min() if len(places) > 1 else 1) / len(bars)
            x = x + (bars.index(series) - (len(bars) - 1) / 2) * width
            add(pg.BarGraphItem(x=x, height=np.nan_to_num(y), width=width, brush=colour, pen=pg.mkPen(None)))
        elif series.mark == "spans":
            add(pg.BarGraphItem(x0=x[::2], x1=x[1::2], y=y[::2], height=0.7, brush=colour, pen=theme().paper))
        elif series.mark == "points":
            known = np.isfinite(x + y)
            size = 8 if len(x) < 200 else 4
            add(pg.ScatterPlotItem(x[known], y[known], size=size, brush=tinted(colour, 190), pen=pg.mkPen(None)))
        else:
            if series.mark == "steps":
                x, y, limits = np.repeat(x, 2)[1:], np.repeat(y, 2)[:-1], [np.repeat(each, 2)[:-1] for each in limits]
            if limits:
                band = [pg.PlotCurveItem(x, limit, connect="finite") for limit in limits]
                add(pg.FillBetweenItem(*band, brush=tinted(colour, 55)))
            style = Qt.PenStyle.DashLine if series.mark == "dashes" else Qt.PenStyle.SolidLine
            smooth = len(x) < _MOST_SMOOTH_POINTS
            add(
                pg.PlotCurveItem(
                    x, y, pen=pg.mkPen(colour, width=1 + smooth, style=style), connect="finite", antialias=smooth
                )
            )
            if len(x) == 1:
                add(pg.ScatterPlotItem(x, y, size=6, brush=colour, pen=pg.mkPen(None)))
            return
        if limits:
            whiskers = np.repeat(x, 2), np.column_stack(limits).ravel()
            known = np.repeat(np.isfinite(x + limits[0] + limits[1]), 2)
            pen = pg.mkPen(theme().ink if series.mark == "bars" else colour)
            add(pg.PlotCurveItem(whiskers[0][known], whiskers[1][known], connect="pairs", pen=pen))


def _unbroken(text: str) -> str:
    """As HTML that stays on one line. Japanese would break between any two characters."""
    joiner = "" if text.isascii() else "\N{WORD JOINER}"
    return joiner.join(map(escape, text)).replace(" ", "&nbsp;")


def _scaled(values: Array, log: bool) -> Floats:
    values = np.asarray(values, float)
    return np.log10(np.where(values > 0, values, np.nan)) if log else np.where(np.isfinite(values), values, np.nan)
