"""The solution files of HiGHS, CBC and GLPK, told apart by their first line."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

_DENIAL = "infeasible|unbounded|undefined|empty|no integer solution"


class Entry(NamedTuple):
    name: str | None  # None where a format goes by position.
    value: float
    dual: float | None = None


@dataclass
class Answer:
    """What a file says of the minimisation in our MPS file."""

    status: str  # The solver's own words, in lower case.
    digits: int  # The significant digits of its values.
    objective: float | None = None
    columns: list[Entry] = field(default_factory=list)
    rows: list[Entry] = field(default_factory=list)
    omits_zeros: bool = False

    @property
    def claims_optimum(self) -> bool:
        return self.status in ("optimal", "integer optimal", "optimal (within gap tolerance)")

    @property
    def denies_solution(self) -> bool:
        return not (self.columns or self.omits_zeros) or bool(re.search(_DENIAL, self.status))


class UnknownFormat(Exception):
    pass


class Damaged(Exception):
    pass


def parse(content: bytes) -> Answer:
    # One character for each byte, since GLPK pads its fields by bytes.
    text = content.removeprefix(b"\xef\xbb\xbf").decode("ascii", "surrogateescape")
    lines = [line.rstrip() for line in text.strip().split("\n")]
    for opening, read in _READERS.items():
        if re.match(opening, lines[0]):
            try:
                return read(lines)
            except (ValueError, LookupError, StopIteration) as error:
                raise Damaged from error
    raise UnknownFormat


def _highs_raw(lines: list[str]) -> Answer:
    """Styles 0 and 4."""
    answer = Answer(lines[1].lower(), digits=13)
    primal = lines[lines.index("# Primal solution values") :]
    if primal[1] == "None":
        return answer
    answer.objective = _number(_after(primal, "Objective "))
    answer.omits_zeros = "sparse" in _after(primal, "# Columns")
    dual = [] if answer.omits_zeros else lines[lines.index("# Dual solution values") :]

    def entries(heading: str) -> list[Entry]:
        values = _highs_section(primal, heading)
        if not dual or dual[1] == "None":
            return values
        pairs = zip(values, _highs_section(dual, heading), strict=True)
        return [entry._replace(dual=price.value) for entry, price in pairs]

    answer.columns = entries("# Columns")
    answer.rows = [] if answer.omits_zeros else entries("# Rows")
    return answer


def _highs_section(lines: list[str], heading: str) -> list[Entry]:
    first = _find(lines, heading)
    count = abs(int(lines[first].split()[2]))
    fields = (lines[first + 1 + k].split() for k in range(count))
    return [Entry(_name(name), _number(value)) for name, value, *_ in fields]


def _highs_pretty(lines: list[str]) -> Answer:
    """Style 1. A field may be blank, so the numbers are counted: bounds, value, dual."""
    answer = Answer(_after(lines, "Model status:").lower(), digits=6)
    answer.objective = _number(_after(lines, "Objective value:"))
    rows = lines.index("Rows")
    for entries, table in (answer.columns, lines[2:rows]), (answer.rows, lines[rows + 2 :]):
        for line in takewhile(bool, table):
            _, *middle, name = line.split()
            numbers = [text for text in middle if text == "inf" or not text.isalpha()]
            if len(numbers) > 2:
                entries.append(Entry(_name(name), *map(_number, numbers[2:4])))
    return answer


def _cbc(lines: list[str]) -> Answer:
    """Rows, if they were asked for, come first; the numbering starts again at the columns."""
    status, objective = lines[0].split(" - objective value ")
    answer, last = Answer(status.lower(), 8, _number(objective), omits_zeros=True), -1
    for line in lines[1:]:
        position, name, value, dual = line.removeprefix("**").split()
        if int(position) <= last:
            answer.rows, answer.columns = answer.columns, []
        answer.columns.append(Entry(_name(name), _number(value), _number(dual)))
        last = int(position)
    return answer


def _glpk_raw(lines: list[str]) -> Answer:
    """`glpsol -w`, and HiGHS's style 2."""
    kind, rows, columns, *flags, objective = _after(lines, "s ").split()
    answer = Answer(_GLPK_STATUSES.get("".join(flags), "undefined"), 12, _number(objective))
    if words := [line.split(":")[1] for line in lines if line.startswith("c Status:")]:
        answer.status = words[0].strip().lower()  # HiGHS's flags can say less than its words.
    if re.search(_DENIAL, answer.status):
        return answer
    for line in lines[: lines.index("e o f")]:
        if line.startswith(("i ", "j ")):
            numbers = line.split()[-1 if kind == "mip" else -2 :]
            entries = answer.rows if line[0] == "i" else answer.columns
            entries.append(Entry(None, *map(_number, numbers)))
    if (len(answer.rows), len(answer.columns)) != (int(rows), int(columns)):
        raise Damaged
    return answer


def _glpk_report(lines: list[str]) -> Answer:
    """`glpsol -o`, and HiGHS's style 3."""
    answer = Answer(_after(lines, "Status:").lower(), digits=6)
    if not re.search("optimal|^feasible", answer.status):
        return answer
    answer.objective = _number(_after(lines, "Objective:").split()[-2])
    for entries, heading in (answer.rows, "   No.   Row name"), (answer.columns, "   No. Column"):
        first = _find(lines, heading)
        table = takewhile(bool, lines[first + 2 :])
        for line in table:
            _, name, *rest = line.split()
            numbers = line if rest else next(table)  # A long name has a line to itself.
            marginal = numbers[65:].replace("< eps", "").strip() or "0"
            dual = _number(marginal) if "Marginal" in lines[first] else None
            entries.append(Entry(_name(name), _number(numbers[23:36]), dual))
    return answer


def _find(lines: list[str], opening: str) -> int:
    return next(k for k, line in enumerate(lines) if line.startswith(opening))


def _after(lines: list[str], opening: str) -> str:
    return lines[_find(lines, opening)].removeprefix(opening).strip()


def _name(text: str) -> str:
    return text.encode("ascii", "surrogateescape").decode(errors="replace")


def _number(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise Damaged
    return number


_GLPK_STATUSES = {
    **dict.fromkeys(["o", "ff"], "optimal"),
    **dict.fromkeys(["f", "fi", "fu"], "feasible"),
    **dict.fromkeys(["n", "nf", "ni", "nn", "nu"], "infeasible"),
    "fn": "unbounded",
}
_READERS: dict[str, Callable[[list[str]], Answer]] = {
    "Model status$": _highs_raw,
    "Columns$": _highs_pretty,
    ".* - objective value ": _cbc,
    "c Problem:|s (bas|ipt|mip) ": _glpk_raw,
    "Problem:": _glpk_report,
}
