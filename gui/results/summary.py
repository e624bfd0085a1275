"""A result's first page: findings in words, then figures, warnings and assumptions."""

from collections.abc import Iterable
from html import escape
from typing import Any

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from analysis import Result
from analysis.result import Figure
from analysis.study import Study
from analysis.text import tr
from gui.theme import theme
from gui.widgets import theme_changed


class Summary(QTextBrowser):
    _shown: tuple[Result | None, Study[Any]] | None = None

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(8)

    def show_result(self, result: Result | None, study: Study[Any]) -> None:
        self._shown = result, study
        position = self.verticalScrollBar().value()
        self.setHtml(_page(result, study) if result else _invitation(study))
        self.verticalScrollBar().setValue(position)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if theme_changed(event) and self._shown:
            self.show_result(*self._shown)


def _invitation(study: Study[Any]) -> str:
    advice = tr("Check the settings on the left, then press Run. The answer appears here and on the map.")
    return f"<h3>{escape(tr(study.question))}</h3><p style='color:{theme().faint}'>{escape(advice)}</p>"


def _page(result: Result, study: Study[Any]) -> str:
    look = theme()
    rows = "".join(_row(figure, study.show(figure)) for figure in result.figures)
    return "".join(
        [
            _paragraphs(result.findings[:1], "font-weight:600"),
            _paragraphs(result.findings[1:], ""),
            _paragraphs(result.warnings, f"background:{look.warning}"),
            f"<table cellspacing=0 cellpadding=2 style='margin-top:4px'>{rows}</table>",
            _paragraphs([tr("Assumptions")] * bool(result.assumptions), "font-weight:600; margin-top:8px"),
            _paragraphs(result.assumptions, f"color:{look.faint}"),
        ]
    )


def _paragraphs(texts: Iterable[str], style: str) -> str:
    return "".join(f"<p style='margin:0 0 3px 0; {style}'>{escape(text)}</p>" for text in texts)


def _row(figure: Figure, value: str) -> str:
    interval = f" ({figure.show_interval()})" if figure.low is not None else ""
    wrap = "white-space:nowrap;" * (len(value) < 30)
    return (
        f"<tr><td style='white-space:nowrap; padding-right:10px'>{escape(tr(figure.measure.label))}</td>"
        f"<td style='{wrap} padding-right:10px'><b>{escape(value)}</b>{escape(interval)}</td>"
        f"<td style='color:{theme().faint}'>{escape(tr(figure.measure.meaning))}</td></tr>"
    )
