"""Live views of `analysis.charts`. Importing this loads pyqtgraph."""

from __future__ import annotations

from typing import TYPE_CHECKING

from analysis.charts import Chart, Dendrogram, HeatMap, Plot, Ranking
from gui.charts.dendrogram import DendrogramView
from gui.charts.heat_map import HeatMapView
from gui.charts.plot import PlotView
from gui.charts.ranking import RankingView
from gui.charts.view import ChartView

if TYPE_CHECKING:
    from gui.window import Window

_VIEWS: dict[type[Chart], type[ChartView]] = {
    Plot: PlotView,
    Ranking: RankingView,
    HeatMap: HeatMapView,
    Dendrogram: DendrogramView,
}


def view_for(chart: Chart, window: Window) -> ChartView:
    view = _VIEWS[type(chart)](window)
    view.show_chart(chart)
    return view
