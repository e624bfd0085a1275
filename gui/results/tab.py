"""The tab that every study gets from its declaration: settings, Run, the result's pages, and the map's colours."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtWidgets import QCheckBox, QMenu, QProgressBar, QSplitter, QToolButton, QWidget

from analysis import InputError, Result
from analysis.layers import MapLayer, layers_of
from analysis.settings import combined
from analysis.study import Study
from analysis.text import tr
from gui.canvas.colouring import Colouring
from gui.cluster.feature import on_chosen_cluster
from gui.forms import Choice, Form
from gui.jobs import Job
from gui.results.pages import Pages
from gui.theme import icon
from gui.widgets import Banner, button, column, commit_typing, holder, label, row, scrolling, tip
from projects import Project, edits

if TYPE_CHECKING:
    from gui.window import Window

# What every result depends on. Edits share what they leave alone, so identity settles most comparisons at once.
_INPUTS = ("nodes", "links", "safety_rule", "hazard", "km_per_unit", "schematic")
_REFRESH_MOST_LINKS, _REFRESH_MOST_SECONDS, _REFRESH_DELAY_MS = 300, 2.5, 300


class StudyTab(QWidget):
    """Subclasses add pages with `pages.add` and buttons to `extras`, and override the next three methods."""

    result_changed = Signal()

    def __init__(self, window: Window, study: Study[Any]) -> None:
        super().__init__()
        self.main_window, self.document, self.canvas, self.study = window, window.document, window.canvas, study
        self.result: Result | None = None
        self.source: Project | None = None  # what `result` was computed from
        self.stale = False
        self.layers: list[MapLayer] = []
        self._job: Job | None = None
        self._job_source = self.document.project
        self._finished: tuple[Result | None, Project | None] = None, None  # to go back to if a run is cancelled
        self._quick = False
        self._failure = ""
        self._shown_settings: object = None

        self.form = Form([p for p in study.parameters if p.name not in study.unused], self.set_setting, self.document)
        self.run_button = button(tr("Run"), self.run, "play")
        self.stop_button = button(tr("Stop"), self.stop, "stop", tr("End now, and keep what has been found so far."))
        self.cancel_button = button(tr("Cancel"), self.cancel, "close")
        self._doing = label(faint=True)
        self.progress = QProgressBar(maximum=1000, textVisible=False)
        self.progress.setMaximumHeight(10)
        self.auto_refresh = QCheckBox(tr("Refresh as I edit"))
        self.auto_refresh.setChecked(True)
        self.auto_refresh.setToolTip(tip(tr("On a small network, a quick study runs again by itself after each edit.")))
        self.extras = column()  # under the Run button
        self.banner, self.pages, self.layer_choice = Banner(), Pages(window), Choice()
        self.layer_choice.setMinimumContentsLength(19)
        self.layer_choice.setToolTip(tr("What the map shows"))
        self._export = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._export.setToolTip(tr("Export"))
        self._export.setIcon(icon("export-variant"))
        export_menu = QMenu(self._export)
        export_menu.addActions(window.panel_actions.get("results", []))
        self._export.setMenu(export_menu)
        self.title_widget = holder(row(label(tr("Map:"), wrap=False), self.layer_choice, self._export))

        settings = scrolling(holder(column(self.form, self.auto_refresh, None, margin=2)))
        buttons = row(self.run_button, self.stop_button, self.cancel_button)
        splitter = QSplitter(Qt.Orientation.Horizontal)
        splitter.addWidget(holder(column(buttons, self.progress, self._doing, self.extras, settings, grow=settings)))
        splitter.addWidget(holder(column(self.banner, self.pages, grow=self.pages)))
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([275, 800])
        self.setLayout(column(splitter, margin=3))

        self._refresh_timer = QTimer(self, singleShot=True, interval=_REFRESH_DELAY_MS)
        self._refresh_timer.timeout.connect(self._refresh_result)
        self.layer_choice.currentIndexChanged.connect(self.update_map)
        self.pages.turned.connect(self._follow_page)
        self.document.changed.connect(self.refresh)
        self.document.replaced.connect(self._forget)
        window.closing.connect(self.cancel)
        self.pages.summary.show_result(None, study)
        self._list_layers([], True)

    # For subclasses

    def result_shown(self) -> None:
        """`result` is another one: None, a preview while `running`, or final."""

    def colouring(self) -> Colouring:
        """What the map shows while this tab has it. Add your own canvas layers here too."""
        chosen = [layer for layer in self.layers if layer.name == self.layer_choice.currentData()]
        return Colouring(
            chosen, self.result.settings.get("closed", ()) if self.result else self.settings.get("closed", ())
        )

    def release_map(self) -> None:
        """Another tab takes the map: remove your own canvas layers."""

    # State

    @property
    def running(self) -> bool:
        return self._job is not None

    @property
    def has_map(self) -> bool:
        return self.main_window.studies.current is self

    @property
    def settings(self) -> dict[str, Any]:
        """Those that differ from the defaults."""
        return dict(self.document.project.settings.get(self.study.name, {}))

    def with_settings(self, project: Project, **changes: Any) -> Project:
        defaults = {parameter.name: parameter.default for parameter in self.study.parameters}
        values = {**defaults, **combined(project.settings.get(self.study.name, {}), changes)}
        return edits.set_settings(project, self.study.name, values, defaults)

    def set_setting(self, name: str, value: Any) -> None:
        self.document.edit(tr("change a setting"), self.with_settings(self.document.project, **{name: value}))

    def show_layer(self, name: str) -> None:
        """Such as "links.cut". Nothing happens if the result has no such layer."""
        if (index := self.layer_choice.findData(name)) >= 0:
            self.layer_choice.setCurrentIndex(index)

    def show_result(self, result: Result | None, source: Project | None) -> None:
        self.result, self.source = result, source
        if not self.running:
            self._finished = result, source
        first = not self.layers
        self.layers = layers_of(result) if result else []
        self._list_layers(self.layers, first)
        self.stale = self._is_stale()
        self.pages.show_result(result, self.study)
        self.result_shown()
        self._show_state()
        self.update_map()
        self.result_changed.emit()

    @Slot()
    def update_map(self) -> None:
        if self.has_map:
            colouring = self.colouring()
            colouring.stale = self.stale
            self.canvas.set_colouring(colouring)

    @Slot()
    def refresh(self) -> None:
        """Follow the document."""
        if self._shown_settings != (settings := self.settings):
            self._shown_settings = settings
            self.form.show_values(settings)
            if not self.result:
                self.update_map()
        if self.stale != self._is_stale():
            self.stale = not self.stale
            self.update_map()
            self.result_changed.emit()
        if self.stale and self._may_refresh():
            self._refresh_timer.start()
        self._show_state()

    # Running

    @Slot()
    def run(self) -> None:
        """A new run cancels the old."""
        commit_typing()
        self._start()

    @Slot()
    def stop(self) -> None:
        if self._job:
            self._job.stop()

    @Slot()
    def cancel(self) -> None:
        self._refresh_timer.stop()
        if self._job:
            self._job.cancel()

    def _start(self) -> None:
        self.cancel()
        project, study = self.document.project, self.study
        self._failure = ""
        try:
            settings = study.settings.of(**self.settings)
        except InputError as error:
            self._fail(str(error))
            return
        self._job_source = project
        self._job = job = Job(
            on_chosen_cluster(lambda progress: study.run(project.network(), settings, progress)), self
        )
        job.progressed.connect(self._show_progress)
        job.previewed.connect(self._receive)
        job.succeeded.connect(self._succeed)
        job.failed.connect(self._fail)
        job.ended.connect(self._end)
        self._show_progress(0, tr("Starting"))
        self._show_state()

    @Slot(float, str)
    def _show_progress(self, done: float, doing: str) -> None:
        self.progress.setMaximum(1000 if done else 0)
        self.progress.setValue(int(done * 1000))
        self._doing.setText(doing)

    @Slot(object)
    def _receive(self, result: Result) -> None:
        if self.has_map:
            self.canvas.paint_later()
        self.show_result(result, self._job_source)

    @Slot(object)
    def _succeed(self, result: Result) -> None:
        self._quick = bool(self._job and self._job.compiled) or result.summary["seconds"] <= _REFRESH_MOST_SECONDS
        self._job = None
        self._receive(result)
        self.refresh()

    @Slot(str)
    def _fail(self, message: str) -> None:
        self._failure = message
        self._show_state()

    @Slot()
    def _end(self) -> None:
        self._job = None
        if self.result is not self._finished[0]:
            self.show_result(*self._finished)
        self._show_state()

    @Slot()
    def _forget(self) -> None:
        self.cancel()
        self._failure = ""
        self.show_result(None, None)

    def _may_refresh(self) -> bool:
        small = len(self.document.project.links) <= _REFRESH_MOST_LINKS
        return self._quick and small and self.auto_refresh.isChecked() and self.has_map

    @Slot()
    def _refresh_result(self) -> None:
        if self.stale and self._may_refresh():
            self._start()

    def _is_stale(self) -> bool:
        then, now = self.source, self.document.project
        if then is None or then is now:
            return False
        pairs = [(getattr(then, name), getattr(now, name)) for name in (*_INPUTS, *self.study.reads)]
        pairs.append((then.settings.get(self.study.name), now.settings.get(self.study.name)))
        return any(a is not b and a != b for a, b in pairs)

    # Showing

    def _show_state(self) -> None:
        running = self.running
        self.run_button.setVisible(not running)
        self.stop_button.setVisible(running and self.study.stoppable)
        for widget in (self.cancel_button, self.progress, self._doing):
            widget.setVisible(running)
        self.layer_choice.setEnabled(bool(self.layers))
        self.title_widget.setEnabled(self.result is not None)
        self._export.setVisible(bool(self.main_window.panel_actions.get("results")))
        out_of_date = self.stale and not running and not self._refresh_timer.isActive()
        self.banner.say(
            self._failure
            or tr("The project has changed since this result. Press Run to bring it up to date.") * out_of_date
        )

    def _list_layers(self, layers: Sequence[MapLayer], first: bool) -> None:
        choice = self.layer_choice
        if [layer.name for layer in layers] == [
            choice.itemData(n) for n in range(choice.count() - 1)
        ] and choice.count():
            return
        chosen = choice.currentData()
        choice.blockSignals(True)
        choice.clear()
        for layer in layers:
            choice.addItem(tr(layer.measure.label), layer.name)
        choice.addItem(tr("Plain map"), "")
        choice.setCurrentIndex(0 if first else max(choice.findData(chosen), 0))
        choice.blockSignals(False)

    @Slot()
    def _follow_page(self) -> None:
        """The map shows what the page is about."""
        measures = [getattr(chart, "measure", None) for chart in self.pages.shown_charts()]
        names = {measure.name for measure in measures if measure}
        table = self.pages.shown_table()
        fitting = [
            k.name for k in self.layers if k.measure.name in names or (table and k.name.startswith(f"{table.name}."))
        ]
        if fitting and self.layer_choice.currentData() not in fitting:
            self.show_layer(fitting[0])
        self.update_map()
