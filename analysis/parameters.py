"""Values that users type. One annotation gives the flag, the form field, the table column and the error message."""

from __future__ import annotations

import dataclasses
import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from analysis.errors import InputError
from analysis.text import tr

Refers = Literal["node", "link"]
Kind = Literal["number", "whole", "flag", "choice", "text", "ids"]

YES = frozenset({"yes", "y", "true", "t", "1", "on", "x", "はい", "有", "あり", "○", "〇"})
NO = frozenset({"no", "n", "false", "f", "0", "off", "いいえ", "無", "なし", "×"})
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


@dataclass(frozen=True, eq=False)
class About:
    """Put this in `Annotated` on a setting or a record's field. Its texts are `mark`ed, not yet translated."""

    label: str
    meaning: str
    unit: str = ""
    blank: str = ""  # what leaving it empty means
    refers: Refers | None = None
    choices: Mapping[str, str] = field(default_factory=dict)  # a label for each value of a Literal
    words: Mapping[str, float] = field(default_factory=dict)  # other ways to write a number, such as "5+"
    advanced: bool = False


@dataclass(frozen=True)
class Parameter:
    name: str
    about: About
    kind: Kind
    default: Any
    optional: bool
    choices: tuple[str, ...]
    limits: Mapping[str, float]  # any of ge, gt, le, lt

    @property
    def heading(self) -> str:
        label, unit = tr(self.about.label), tr(self.about.unit)
        return f"{label} ({unit})" if unit else label

    def parse(self, text: str) -> Any:
        """The value that `text` stands for; blank gives the default. The error says what would be accepted."""
        text = text.strip()
        if not text:
            if self.default is dataclasses.MISSING:
                raise InputError(tr("a value is needed"))
            return self.default
        if self.kind == "text":
            return text
        if self.kind == "ids":
            return tuple(part.strip() for part in re.split("[,、，]", text) if part.strip())
        word = unicodedata.normalize("NFKC", text).casefold()
        if self.kind == "flag" and word in YES | NO:
            return word in YES
        if self.kind == "choice" and word in self.choices:
            return word
        if self.kind in ("number", "whole"):
            number = self.about.words.get(word, parse_number(word))
            if self.allows(number):
                if self.kind == "whole":
                    return int(word) if word.isdecimal() else int(number)
                return number
        raise InputError(self.requirement)

    def show(self, value: Any) -> str:
        """Text that `parse` reads back."""
        if value is None:
            return ""
        if self.kind == "flag":
            return "yes" if value else "no"
        if self.kind == "ids":
            return ", ".join(value)
        return f"{value:.12g}" if self.kind == "number" else str(value)

    def allows(self, number: float) -> bool:
        limit = self.limits.get
        return (
            limit("ge", -math.inf) <= number <= limit("le", math.inf)
            and limit("gt", -math.inf) < number < limit("lt", math.inf)
            and (self.kind != "whole" or number == int(number))
        )

    @property
    def requirement(self) -> str:
        if self.kind == "flag":
            return tr("it must be yes or no")
        if self.kind == "choice":
            return tr("it must be one of {choices}", choices=", ".join(self.choices))
        if self.kind in ("text", "ids"):
            return tr("it must be text")
        phrases = {"ge": tr("at least {}"), "gt": tr("above {}"), "le": tr("at most {}"), "lt": tr("below {}")}
        limits = tr(" and ").join(phrases[name].format(f"{limit:,.12g}") for name, limit in self.limits.items())
        number = tr("it must be a whole number") if self.kind == "whole" else tr("it must be a number")
        return f"{number}, {limits}" if limits else number


def parse_number(text: str) -> float:
    """A number with a decimal point, and perhaps thousands commas or a per cent sign. NaN for anything else."""
    text = text.replace("−", "-").strip()
    digits = text.removesuffix("%").rstrip()
    if _GROUPED.fullmatch(digits):
        digits = digits.replace(",", "")
    if not _NUMBER.fullmatch(digits):
        return math.nan
    return float(f"{float(digits) / 100:.15g}") if text.endswith("%") else float(digits)


@cache
def parameters_of(record: Any) -> Mapping[str, Parameter]:
    """The fields of a dataclass or settings class that carry an `About`, in their declared order."""
    if dataclasses.is_dataclass(record):
        defaults = {f.name: f.default for f in dataclasses.fields(record)}
    else:
        defaults = {name: f.default for name, f in record.model_fields.items()}
    hints = get_type_hints(record, include_extras=True)
    found = (_parameter(name, hints[name], default) for name, default in defaults.items())
    return {parameter.name: parameter for parameter in found if parameter}


def _parameter(name: str, hint: Any, default: Any) -> Parameter | None:
    if get_origin(hint) is not Annotated:
        return None
    base, *notes = get_args(hint)
    about = next((note for note in notes if isinstance(note, About)), None)
    if about is None:
        return None
    options = get_args(base) if get_origin(base) in (Union, UnionType) else (base,)
    base = next(option for option in options if option is not NoneType)
    kinds: dict[Any, Kind] = {float: "number", int: "whole", bool: "flag", str: "text", Literal: "choice", tuple: "ids"}
    kind = kinds[get_origin(base) or base]
    rules = [rule for note in notes for rule in getattr(note, "metadata", ())]
    limits = {key: getattr(rule, key) for key in ("ge", "gt", "le", "lt") for rule in rules if hasattr(rule, key)}
    choices = get_args(base) if kind == "choice" else ()
    return Parameter(name, about, kind, default, NoneType in options, choices, limits)
