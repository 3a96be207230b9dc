"""Numbers as people write them. What could be read in two ways is refused, never guessed."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from numbers import Real
from typing import NamedTuple

from geminate.runtime.data.text import quote, trim
from geminate.runtime.errors import DataError

_MISSING = ("", "..", "...", "…", ":", "#n/a", "n/a", "na", "n.a.", "nan", "null", "none")
_WORDS = dict.fromkeys(_MISSING, math.nan) | {"true": 1.0, "false": 0.0}
for _word in ("inf", "infinity", "∞"):
    _WORDS |= {_word: math.inf, f"+{_word}": math.inf, f"-{_word}": -math.inf}

# Not NFKC, which would turn 10² into 102.
_TO_ASCII = str.maketrans(
    "−–‒‐‑﹣－＋．，％’\xa0\u2007\u2009\u202f０１２３４５６７８９", "-------+.,%'    0123456789"
)
_NUMBER = re.compile(r"([-+]?) ?([0-9.,][0-9.,' ]*?)(?:[ed]([-+]?[0-9]{1,4}))? ?(%?)")
_WITH_DECIMAL_MARK = {
    ".": re.compile(
        r"(?=.*\d)(\d*|[1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?"
    ),
    ",": re.compile(r"(?=.*\d)(\d*|[1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*)(,\d+)?"),
}
_PERCENT_UNIT = re.compile(r"(%|percent|per_cent|pct)(?!\w)", re.IGNORECASE)


class Percentage(float):
    """A fraction that a workbook shows with a percent sign."""


class Doubtful(str):
    """A workbook cell that must not pass for a number: a date, an error, a bare formula."""

    fault: str
    hint: str
    serves_as_label: bool

    @classmethod
    def of(cls, text: str, fault: str, hint: str, serves_as_label: bool = False) -> Doubtful:
        cell = cls(text)
        cell.fault, cell.hint, cell.serves_as_label = fault, hint, serves_as_label
        return cell


class Notation(NamedTuple):
    """Whether the mark in `1.234` and in `1,234` is decimal; None where nothing settles it."""

    point_is_decimal: bool | None = True
    comma_is_decimal: bool | None = None

    @classmethod
    def shown_by(cls, cells: Iterable[str], separator: str) -> Notation:
        """What the numbers of a table that can be read in one way only say about the others."""
        numbers = [match[2] for cell in cells if (match := _NUMBER.fullmatch(_ascii(cell)))]
        marks = {next(iter(found)) for found in map(_readings, numbers) if len(found) == 1}
        if marks == {"."}:
            return cls(True, False)
        if marks == {","}:
            # Among commas as separators, a decimal comma may be one slip of the hand.
            return cls(None if separator == "," else False, True)
        if separator == ";" or any("," in number for number in numbers):
            return cls(None, None)
        return cls()

    def read(self, cell: object, unit: str = "") -> float:
        """A cell's number, or NaN if it says that there is none."""
        in_percent = bool(unit and _PERCENT_UNIT.match(unit))
        if isinstance(cell, Doubtful):
            raise DataError(cell.fault, cell.hint)
        if isinstance(cell, Percentage) and in_percent:
            return float(Decimal(repr(cell)).scaleb(2))
        if isinstance(cell, Real | Decimal) and not isinstance(cell, int):
            return float(cell)
        text = "" if cell is None else _ascii(str(cell))
        if text in _WORDS:
            return _WORDS[text]
        if text.isdecimal() and len(text) < 300:
            return float(text)
        match = _NUMBER.fullmatch(text)
        if not match or not (readings := _readings(match[2])):
            raise DataError(f"{quote(cell)} is not a number", _advice(text))
        sign, _, exponent, percent = match.groups()
        power = int(exponent or 0) - (2 if percent and not in_percent else 0)
        number = float(f"{sign}{self._choose(readings, match[2], cell)}e{power}")
        if math.isinf(number):
            raise DataError(f"{quote(cell)} is too large a number", "write inf for no limit")
        return number

    def _choose(self, readings: dict[str, str], digits: str, cell: object) -> str:
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        mark, other = (".", ",") if "." in digits else (",", ".")
        is_decimal = self.point_is_decimal if mark == "." else self.comma_is_decimal
        if is_decimal is None:
            raise DataError(
                f"{quote(cell)} may mean {readings[other]} or {readings[mark]}",
                f"write {readings[other]} for the first, or {digits}0 for the second",
            )
        return readings[mark if is_decimal else other]


def _ascii(text: str) -> str:
    return trim(text).translate(_TO_ASCII).lower()


def _readings(digits: str) -> dict[str, str]:
    """The plain digits under each decimal mark that they allow."""
    return {
        mark: re.sub(f"[^0-9{mark}]", "", digits).replace(mark, ".")
        for mark, pattern in _WITH_DECIMAL_MARK.items()
        if pattern.fullmatch(digits)
    }


def _advice(text: str) -> str:
    if match := re.fullmatch(r"\(([\d.,]+)\)|([\d.,]+)-", text):
        return f"if it is negative, write -{match[1] or match[2]}"
    if text in ("-", "--", "—"):
        return "write 0 for zero; leave the cell empty if the value is not known"
    if text.startswith("#"):
        return "this is a spreadsheet's error value; mend the formula and save again"
    if re.fullmatch(r"\d{1,4}([-./])\d\d?\1\d{1,4}.*", text):
        return "it looks like a date; write a plain number, such as 1981 or 2.5"
    return "write the number alone, such as 1234.5; text belongs in a `note` column"
