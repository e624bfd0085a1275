"""A form whose values count as they are typed."""

from dataclasses import asdict, replace
from typing import Any

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QLineEdit

from analysis import InputError
from analysis.parameters import parameters_of
from gui.forms import Form, typed


class LiveForm(Form):
    """Edits a dataclass. While a field holds no valid value, `values` keeps the last one and `valid` is false."""

    changed = Signal()

    def __init__(self, values: Any) -> None:
        super().__init__(parameters_of(values.__class__).values(), self._choose)
        self.values, self.valid = values, True
        self.show_values(asdict(values))
        for editor in self.editors.values():
            if isinstance(editor, QLineEdit):
                editor.setPlaceholderText(editor.text())  # a blank field means the default
                editor.textEdited.connect(self._read_fields)

    def _choose(self, name: str, value: Any) -> None:
        self.values = replace(self.values, **{name: value})
        self._read_fields()

    @Slot()
    def _read_fields(self) -> None:
        self.valid = True
        for name, parameter in parameters_of(self.values.__class__).items():
            if isinstance(editor := self.editors[name], QLineEdit):
                try:
                    self.values = replace(self.values, **{name: typed(parameter, editor.text())})
                except InputError:  # the form says why once the typing ends
                    self.valid = False
        if self.valid:
            self.error.say("")
        self.changed.emit()
