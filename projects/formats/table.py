"""A sheet read as one kind of table: which column is which field, and the values in them."""

import dataclasses
import math
import re
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

from analysis.errors import InputError
from analysis.parameters import About, Parameter
from analysis.text import listing, tr
from projects.formats import numbers
from projects.formats.headings import FIELDS, UNITS, bracketed, folded, plain, spellings, unit_of
from projects.formats.reading import Glimpse, Reading, Sheet

MISSING = frozenset({"", "-", "–", "—", "―", "‐", "−", "ー", "na", "n/a", "nan", "null", "none"})
TOTALS = frozenset({"total", "totals", "sum", "grandtotal", "合計", "計", "総計"})

_GLIMPSED_ROWS = 50
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_TEXT_FIELDS = frozenset({"id", "name", "from", "to", "node", "link", "origin", "destination", "geometry", "code"})
_FLAG_WORDS = {"1.0": "1", "0.0": "0", "✓": "1", "✔": "1", "済": "1", "可": "1", "未": "0", "不可": "0"}
_FLAG_WORDS |= {"wahr": "1", "falsch": "0", "vrai": "1", "faux": "0", "ja": "1", "nein": "0", "oui": "1", "non": "0"}


def match_columns(sheet: Sheet, kind: str, reading: Reading, skip: Collection[str] = ()) -> dict[str, int]:
    """By field, its column: the user's choice, or else the heading that fits best."""
    chosen, settled = _users_choice(sheet, kind, reading.options.columns)
    fits = []
    for field in FIELDS[kind].keys() - settled - set(skip):
        for column, heading in enumerate(sheet.headings):
            if found := spellings(kind, field).get(plain(heading)):
                fits.append((-1 if heading == field else found[0], column, field))
    for _, column, field in sorted(fits):
        if field not in chosen and column not in chosen.values():
            chosen[field] = column
    # In "A,B", B is an end of the link and not the delay factor.
    if kind == "links" and "to" not in chosen and "b" in chosen and not {"to", "b"} & settled:
        chosen["to"] = chosen.pop("b")
    return chosen


def _users_choice(sheet: Sheet, kind: str, wishes: Mapping[str, str]) -> tuple[dict[str, int], set[str]]:
    chosen, settled = {}, set()
    loosely = [folded(heading) for heading in sheet.headings]
    for field in FIELDS[kind]:
        heading = wishes.get(f"{kind}.{field}", wishes.get(field))
        if heading is None:
            continue
        if heading and folded(heading) in loosely:
            exact = heading in sheet.headings
            chosen[field] = sheet.headings.index(heading) if exact else loosely.index(folded(heading))
        if not heading or field in chosen:
            settled.add(field)
    return chosen, settled


class Table:
    def __init__(
        self, sheet: Sheet, kind: str, reading: Reading, skip: Collection[str] = (), lenient: Collection[str] = ()
    ) -> None:
        """Fields in `skip` are read only if the user asks. In `lenient` ones a bad value is noted and left blank."""
        self.sheet, self.kind, self.reading, self.lenient = sheet, kind, reading, lenient
        self.chosen = match_columns(sheet, kind, reading, skip)
        self.show()
        for field, column in self.chosen.items():
            twins = [n for n, heading in enumerate(sheet.headings) if heading == sheet.headings[column]]
            if any(sheet.columns[n] != sheet.columns[column] for n in twins):
                file, heading = sheet.source, self.heading(field)
                raise InputError(tr("{file} has two columns headed {heading}. Rename one.", file=file, heading=heading))

    def show(self) -> None:
        sheet = self.sheet
        top = list(zip(*(column[:_GLIMPSED_ROWS] for column in sheet.columns), strict=True))
        self.reading.glimpses[self.kind] = Glimpse(
            self.kind, sheet.source, sheet.headings, top, sheet.rows[:_GLIMPSED_ROWS], len(sheet), self.chosen
        )

    def __len__(self) -> int:
        return len(self.sheet)

    def __contains__(self, field: str) -> bool:
        return field in self.chosen

    def heading(self, field: str) -> str:
        return self.sheet.headings[self.chosen[field]] if field in self else field

    def texts(self, field: str) -> list[str]:
        return self.sheet.columns[self.chosen[field]] if field in self else [""] * len(self)

    def unit(self, field: str) -> str:
        return unit_of(self.kind, field, self.heading(field)) if field in self else ""

    def require(self, *fields: str) -> None:
        for field in fields:
            if field not in self:
                message = tr(
                    "{file} has no {field} column; its headings are {headings}. Rename the column, or choose it"
                    " (--column {table}.{field}=HEADING).",
                    file=self.sheet.source,
                    table=self.kind,
                    field=field,
                    headings=listing([heading[:40] for heading in self.sheet.headings], 12) or "–",
                )
                raise InputError(message)

    def error(self, position: int, field: str, why: object) -> InputError:
        place = {"file": self.sheet.source, "row": self.sheet.rows[position], "column": self.heading(field)}
        if value := self.texts(field)[position][:80]:
            return InputError(
                tr("{file}, row {row}, column {column}: “{value}” – {why}.", **place, value=value, why=why)
            )
        return InputError(tr("{file}, row {row}, column {column} is empty – {why}.", **place, why=why))

    def filled(self, field: str) -> list[str]:
        """The cells of a column that must have no blanks."""
        self.require(field)
        if "" in (texts := self.texts(field)):
            raise self.error(texts.index(""), field, tr("a value is needed"))
        return texts

    def values(
        self, field: str, parameter: Parameter, factor: float | None = None, synonyms: Mapping[str, str] | None = None
    ) -> list[Any]:
        """The field in its own unit. `factor` overrides the unit in the heading; `synonyms` stand in for cells."""
        texts = self.texts(field)
        if parameter.kind == "text":
            return texts
        if factor is None:
            factor = self.factor(field)
        parsed: dict[str, Any] = {}
        failed: dict[str, InputError] = {}
        for count, text in enumerate(dict.fromkeys(texts)):
            if not count % 50_000:
                self.reading.progress.check()
            try:
                parsed[text] = self._value(synonyms[text] if synonyms else text, field, parameter, factor)
            except InputError as why:
                if field not in self.lenient:
                    raise self.error(texts.index(text), field, why) from None
                parsed[text], failed[text] = parameter.default, why
        if word := next((text for text in parsed if len(text) > 1 and text.casefold() in MISSING), ""):
            place = {"file": self.sheet.source, "column": self.heading(field), "value": word}
            self.reading.note(tr("{file}, column {column}: “{value}” was taken as blank.", **place))
        if failed:
            text, reason = next(iter(failed.items()))
            first, count = self.error(texts.index(text), field, reason), sum(text in failed for text in texts)
            self.reading.warn(tr("{problem} Such values were left blank: {count:,}.", problem=first, count=count))
        return [parsed[text] for text in texts]

    def factor(self, field: str) -> float:
        unit, stated = self.unit(field), bracketed(self.heading(field))
        if not unit and stated and field in ("length_km", "speed", "minutes") and field not in self.lenient:
            message = tr(
                "{file}, column {column}: the unit {unit} is not known. Use one of {units}.",
                file=self.sheet.source,
                column=self.heading(field),
                unit=stated,
                units=", ".join({factor: unit for unit, factor in reversed(list(UNITS[field].items()))}.values()),
            )
            raise InputError(message)
        return UNITS[field][unit] if unit else 1.0

    def _value(self, text: str, field: str, parameter: Parameter, factor: float) -> Any:
        if parameter.kind != "flag" and self._points_are_decimal and _PLAIN_NUMBER.fullmatch(text):
            number = float(text)
        elif (word := folded(text)) in MISSING:
            if parameter.default is dataclasses.MISSING:
                raise InputError(tr("a value is needed"))
            return parameter.default
        elif parameter.kind == "flag":
            return parameter.parse(_FLAG_WORDS.get(word, word))
        elif (named := word.removeprefix("震度").replace("−", "-").replace(" ", "")) in parameter.about.words:
            return parameter.about.words[named]
        else:
            digits, unit = numbers.split_unit(word.removeprefix("震度").strip("$€£¥ "))
            number = numbers.to_number(digits, self._decimal(numbers.doubtful_mark(digits)))
            if unit:
                factor = UNITS.get(field, {}).get(unit, math.nan)
        if factor != 1:
            number = float(f"{number * factor:.15g}")
        if not parameter.allows(number):
            raise InputError(parameter.requirement)
        return int(number) if parameter.kind == "whole" else number

    @cached_property
    def _marks(self) -> set[str]:
        columns = (self.texts(field) for field in self.chosen if field not in _TEXT_FIELDS)
        cells = {text for column in columns for text in column if not text.isdigit()}
        if self.sheet.point != "unknown" and not any("," in text or "，" in text for text in cells):
            return {"."}
        return numbers.decimal_marks(numbers.split_unit(folded(text))[0] for text in cells)

    @cached_property
    def _points_are_decimal(self) -> bool:
        chosen = self.reading.options.decimal
        return self.sheet.point == "certain" or (chosen == "point" if chosen else self._marks == {"."})

    def _decimal(self, doubtful: str) -> str:
        """The decimal mark by which to read a number such as 1,234."""
        if not doubtful or (doubtful == "." and self.sheet.point == "certain"):
            return "."
        if chosen := self.reading.consult("decimal").decimal:
            return "." if chosen == "point" else ","
        if self.sheet.point == "certain" and "," in self._marks:
            return ","
        if len(self._marks) == 1:
            return next(iter(self._marks))
        if not self._marks and self.sheet.point != "unknown":
            return "."
        raise InputError(tr("its mark could part thousands or decimals; choose the decimal mark (--decimal)"))

    def extras(self, unused: Collection[str] = ()) -> list[dict[str, str]]:
        """By row, the cells of the columns that are no field. `unused` fields count as such."""
        taken = {column for field, column in self.chosen.items() if field not in unused}
        extras: list[dict[str, str]] = [{} for _ in range(len(self))]
        names: set[str] = set()
        for number, (heading, column) in enumerate(zip(self.sheet.headings, self.sheet.columns, strict=True)):
            if number not in taken:
                name = f"{heading} {number + 1}" if heading in names else heading
                names.add(name)
                for extra, text in zip(extras, column, strict=True):
                    if text:
                        extra[name] = text
        return extras

    def drop_total(self, field: str, known: Collection[str] = ()) -> None:
        """Leave out a last row that sums the others, unless its `field` names something real."""
        if len(self) > 1 and self.texts(field)[-1] not in known:
            first = next((column[-1] for column in self.sheet.columns if column[-1]), "")
            if plain(first) in TOTALS and first not in known:
                row, self.sheet = self.sheet.rows[-1], self.sheet.take(range(len(self) - 1))
                self.reading.note(tr("{file}: the total in row {row} was left out.", file=self.sheet.source, row=row))


def any_number(name: str, low: float = -1e12, high: float = 1e12) -> Parameter:
    """For a column that is no field of a record. Blank gives NaN."""
    return Parameter(name, About(name, ""), "number", math.nan, True, (), {"ge": low, "le": high})
