"""Numbers as they are written in different countries."""

import math
import re
from collections.abc import Iterable

from analysis.parameters import parse_number

_GAPS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_WITH_COMMA = re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+(e[+-]?\d+)?|[+-]?[1-9]\d{0,2}(\.\d{3}){2,}")
_WITH_POINT = re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+)\.\d+(e[+-]?\d+)?|[+-]?[1-9]\d{0,2}(,\d{3}){2,}")
_NUMBER_AND_UNIT = re.compile(r"([+-]?[\d.,]+(?:e[+-]?\d+)?) ?(\D*)")


def split_unit(text: str) -> tuple[str, str]:
    """The digits of folded text, and what follows them."""
    found = _NUMBER_AND_UNIT.fullmatch(_GAPS.sub("", text.replace("−", "-")))
    return (found[1], found[2]) if found else ("", text)


def doubtful_mark(digits: str) -> str:
    """The mark in a number such as 1,234, which could part either thousands or decimals."""
    found = _TWO_WAYS.fullmatch(digits)
    return found[1] if found else ""


def decimal_marks(numbers: Iterable[str]) -> set[str]:
    """The decimal marks shown by those numbers that can be read in one way only."""
    marks = set()
    for digits in numbers:
        if not doubtful_mark(digits):
            if _WITH_COMMA.fullmatch(digits):
                marks.add(",")
            elif _WITH_POINT.fullmatch(digits):
                marks.add(".")
    return marks


def to_number(digits: str, decimal: str = ".") -> float:
    """`decimal` settles the doubtful numbers only. NaN for what is no number."""
    if decimal == "," if doubtful_mark(digits) else _WITH_COMMA.fullmatch(digits):
        digits = digits.replace(".", "").replace(",", ".")
    return parse_number(digits) if digits else math.nan
