"""A form made from parameters: for a study's settings, and for the properties of nodes and links."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QLocale, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QToolButton, QWidget

from analysis import InputError
from analysis.parameters import Parameter
from analysis.text import tr
from gui.document import Document
from gui.theme import icon
from gui.widgets import Banner, column, holder, label, tip

MIXED = object()  # the value of a field on which the selected objects differ

_DECIMAL_COMMA = re.compile(r"[+-]?(0,\d+|\d+,(\d{1,2}|\d{4,}))\s*%?")  # cannot be a thousands comma


def typed(parameter: Parameter, text: str) -> Any:
    """Read what was typed or pasted, with a decimal comma where the system uses one or nothing else can be meant."""
    if parameter.kind == "number" and "," in text:
        if QLocale.system().decimalPoint() == ",":
            text = text.replace(".", "").replace(",", ".")
        elif _DECIMAL_COMMA.fullmatch(text.strip()):
            text = text.replace(",", ".")
    return parameter.parse(text)


class Field(QLineEdit):
    """Leaves Undo and Redo to the project unless there is typing to undo. Esc drops the typing."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumWidth(70)
        self.setMaxLength(2**30)
        self._shown = ""

    def show_text(self, text: str) -> None:
        self._shown = text
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)
        self.setModified(False)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            keys = QKeySequence.StandardKey
            if not self.isModified() and (event.matches(keys.Undo) or event.matches(keys.Redo)):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.isModified():
            self.show_text(self._shown)
        else:
            super().keyPressEvent(event)


class Choice(QComboBox):
    """Scrolling past it does not change it."""

    def __init__(self) -> None:
        super().__init__(minimumContentsLength=7)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()


class Form(QWidget):
    """Calls `apply(name, value)` for each edit. An `InputError` from it appears under the field."""

    def __init__(
        self, parameters: Iterable[Parameter], apply: Callable[[str, Any], None], document: Document | None = None
    ) -> None:
        super().__init__()
        self._apply, self._document = apply, document
        self._parameters = {parameter.name: parameter for parameter in parameters}
        self.editors: dict[str, Any] = {}
        self.error = Banner()
        self._main, self._advanced = _form_layout(), _form_layout()
        for parameter in self._parameters.values():
            editor = self.editors[parameter.name] = self._editor(parameter)
            editor.setToolTip(tip(tr(parameter.about.meaning)))
            editor.setAccessibleName(parameter.heading)
            if parameter.kind == "flag":
                self._layout_of(parameter.name).addRow(editor)
            else:
                heading = label(parameter.heading, wrap=False)
                heading.setToolTip(editor.toolTip())
                self._layout_of(parameter.name).addRow(heading, editor)
        folded = holder(self._advanced)
        self.more = QToolButton(autoRaise=True)
        self.more.setText(tr("More"))
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.setIcon(icon("unfold-more-horizontal"))
        self.more.toggled.connect(folded.setVisible)
        self.setLayout(column(self._main, self.more, folded))
        self.error.setParent(self)
        folded.hide()
        self.more.setVisible(self._advanced.rowCount() > 0)

    def show_values(self, values: Mapping[str, Any], hints: Mapping[str, str] | None = None) -> None:
        """A missing name shows its default. `hints` are shown in fields that are blank."""
        self._say("", "")
        for name, parameter in self._parameters.items():
            value, editor = values.get(name, parameter.default), self.editors[name]
            if isinstance(editor, QCheckBox):
                editor.setTristate(value is MIXED)
                states = Qt.CheckState
                editor.setCheckState(
                    states.PartiallyChecked if value is MIXED else states.Checked if value else states.Unchecked
                )
            elif isinstance(editor, QComboBox):
                editor.setCurrentIndex(-1 if value is MIXED else editor.findData(value or ""))
            else:
                editor.show_text("" if value is MIXED else parameter.show(value))
                blank = (hints or {}).get(name) or tr(parameter.about.blank)
                editor.setPlaceholderText(tr("various") if value is MIXED else blank)

    def hide_fields(self, hidden: Sequence[str]) -> None:
        """Hide these fields, and show all the others."""
        for name, editor in self.editors.items():
            self._layout_of(name).setRowVisible(editor, name not in hidden)

    def add_below(self, name: str, widget: QWidget) -> None:
        layout = self._layout_of(name)
        layout.insertRow(layout.getWidgetPosition(self.editors[name])[0] + 1, widget)  # type: ignore[index]

    def _layout_of(self, name: str) -> QFormLayout:
        return self._advanced if self._parameters[name].about.advanced else self._main

    def _editor(self, parameter: Parameter) -> QWidget:
        name = parameter.name
        if parameter.kind == "flag":
            box = QCheckBox(parameter.heading)
            box.clicked.connect(lambda checked: self._commit(name, checked))
            return box
        if parameter.kind == "choice":
            choice = Choice()
            if parameter.optional:
                choice.addItem(tr(parameter.about.blank), "")
            for value in parameter.choices:
                choice.addItem(tr(parameter.about.choices.get(value, value)), value)
            choice.activated.connect(lambda index: self._commit(name, choice.itemData(index) or None))
            return choice
        field = Field()
        field.editingFinished.connect(partial(self._finish_typing, name))
        if parameter.about.refers and self._document:
            take = field.addAction(icon("cursor-default-click-outline"), QLineEdit.ActionPosition.TrailingPosition)
            take.setToolTip(tr("Use what is selected on the map"))
            take.triggered.connect(partial(self._take_selection, name))
        return field

    def _finish_typing(self, name: str) -> None:
        field, parameter = self.editors[name], self._parameters[name]
        if not field.isModified():
            return
        try:
            value = typed(parameter, field.text())
        except InputError as why:
            names = {"field": tr(parameter.about.label), "value": field.text(), "why": why}
            self._say(name, tr("{field} cannot be “{value}”: {why}.", **names))
        else:
            field.setModified(False)
            self._commit(name, value)

    def _take_selection(self, name: str, _checked: bool = False) -> None:
        assert self._document
        parameter, project, selection = self._parameters[name], self._document.project, self._document.selection
        items, ids = (
            (project.nodes, selection.nodes) if parameter.about.refers == "node" else (project.links, selection.links)
        )
        ordered = tuple(sorted(ids, key=items.positions.__getitem__))
        self._commit(name, ordered if parameter.kind == "ids" else next(iter(ordered), parameter.default))

    def _commit(self, name: str, value: Any) -> None:
        self._say("", "")
        try:
            self._apply(name, value)
        except InputError as error:
            self._say(name, str(error))

    def _say(self, name: str, message: str) -> None:
        if message:
            for layout in (self._main, self._advanced):
                layout.removeWidget(self.error)
            self.add_below(name, self.error)
        self.error.say(message)


def _form_layout() -> QFormLayout:
    layout = QFormLayout(fieldGrowthPolicy=QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(3)
    return layout
