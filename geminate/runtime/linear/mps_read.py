"""Read an MPS file from any tool into named numbers, and compare two such files by name."""

from __future__ import annotations

import gzip
import math
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from geminate.runtime.errors import DataError, did_you_mean
from geminate.runtime.linear.checks import INFINITE
from geminate.runtime.linear.decimals import exact_text
from geminate.runtime.linear.mps import NEGATED, name_table_path
from geminate.runtime.linear.mps_names import CONSTANT

_FIXED_FIELDS = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)]
_BARE_BOUNDS = {
    "FR": (-math.inf, math.inf),
    "MI": (-math.inf, None),
    "PL": (None, math.inf),
    "BV": (0.0, 1.0),
}
_PARTS = {
    "rows": "row {}",
    "columns": "column {}",
    "costs": "cost of {}",
    "entries": "coefficient of {1} in {0}",
    "hessian": "quadratic term in {} and {}",
}


class Bounds(NamedTuple):
    lower: float
    upper: float
    integer: bool = False

    def __str__(self) -> str:
        return f"[{exact_text(self.lower)}, {exact_text(self.upper)}]" + " integer" * self.integer


@dataclass
class NamedProblem:
    """What a file means, whatever its dialect. Zeros are left out."""

    name: str = ""
    objective: str = ""
    maximize: bool = False
    constant: float = 0.0
    rows: dict[str, Bounds] = field(default_factory=dict)
    columns: dict[str, Bounds] = field(default_factory=dict)
    costs: dict[str, float] = field(default_factory=dict)
    entries: dict[tuple[str, str], float] = field(default_factory=dict)  # By row and column.
    hessian: dict[tuple[str, str], float] = field(default_factory=dict)  # Each pair sorted, once.


class Difference(NamedTuple):
    part: str  # "sense", "constant", or a table of NamedProblem.
    names: tuple[str, ...]
    old: float | str | Bounds | None  # None: it is not there.
    new: float | str | Bounds | None

    def __str__(self) -> str:
        what = _PARTS.get(self.part, f"objective {self.part}").format(*self.names)
        old, new = (exact_text(v) if isinstance(v, float) else v for v in (self.old, self.new))
        if old is None or new is None:
            return f"+ {what}: {new}" if old is None else f"- {what}: {old}"
        return f"~ {what}: {old} -> {new}"


def read_mps(path: Path | str) -> NamedProblem:
    """Read free or fixed MPS, gzipped or not. Our own fixed files get their real names back."""
    path = Path(path)
    content = path.read_bytes()
    if content.startswith(b"\x1f\x8b"):
        try:
            content = gzip.decompress(content)
        except (OSError, EOFError, zlib.error):
            raise DataError("this gzip file is damaged", place=str(path)) from None
    names = {}
    if (table := name_table_path(path)).is_file():
        lines = map(str.split, table.read_text("utf-8", "replace").splitlines())
        names = {words[0]: words[1] for words in lines if len(words) == 2}
    return parse_mps(content.decode("utf-8-sig", "backslashreplace"), str(path), names)


def parse_mps(text: str, source: str = "MPS", names: dict[str, str] | None = None) -> NamedProblem:
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    try:
        return _Reader(names or {}, fixed=False).read(lines, source)
    except DataError as error:
        try:  # Only fixed format allows a blank within a name.
            return _Reader(names or {}, fixed=True).read(lines, source)
        except DataError:
            raise error from None


def differences(old: NamedProblem, new: NamedProblem, tolerance: float = 1e-9) -> list[Difference]:
    """What differs by name, whatever the order. Numbers are compared relative to their size.

    A row or column that came or went is one difference; its coefficients are not listed too.
    """

    def close(a: float, b: float) -> bool:
        return math.isclose(a, b, rel_tol=tolerance, abs_tol=tolerance * 1e-3)

    def changed(part: str) -> Iterator[Difference]:
        before, after = getattr(old, part), getattr(new, part)
        for key in before | after:
            a, b = before.get(key), after.get(key)
            names = key if isinstance(key, tuple) else (key,)
            if a == b:
                continue
            if part in ("rows", "columns"):
                if a is None or b is None or not all(map(close, a, b)):
                    yield Difference(part, names, a, b)
            elif not close(a or 0.0, b or 0.0):
                first = rows if part == "entries" else columns
                if names[0] in first and names[-1] in columns:
                    yield Difference(part, names, a, b)

    rows, columns = old.rows.keys() & new.rows, old.columns.keys() & new.columns
    found = []
    if old.maximize != new.maximize:
        senses = ("maximize" if problem.maximize else "minimize" for problem in (old, new))
        found.append(Difference("sense", (), *senses))
    if not close(old.constant, new.constant):
        found.append(Difference("constant", (), old.constant, new.constant))
    return found + [difference for part in _PARTS for difference in changed(part)]


class _Reader:
    def __init__(self, names: dict[str, str], fixed: bool) -> None:
        self._names, self._fixed = names, fixed
        self._problem = NamedProblem()
        self._types: dict[str, str] = {}
        self._sides: dict[str, float] = {}
        self._ranges: dict[str, float] = {}
        self._has_lower: set[str] = set()
        self._bounded: set[str] = set()
        self._integer = False
        self._section = ""
        self._sections = {
            "NAME": self._name,
            "OBJSENSE": self._sense,
            "OBJNAME": self._objective,
            "ROWS": self._row,
            "COLUMNS": self._column,
            "RHS": lambda words: self._sides.update(self._pairs(words[len(words) % 2 :])),
            "RANGES": lambda words: self._ranges.update(self._pairs(words[len(words) % 2 :])),
            "BOUNDS": self._bound,
            "QUADOBJ": self._product,
            "QMATRIX": self._product,
            "QSECTION": self._product,
        }

    def read(self, lines: list[str], source: str) -> NamedProblem:
        for number, line in enumerate(lines, 1):
            if line.startswith("*") or not line.strip():
                continue
            if line.upper().startswith("ENDATA"):
                return self._finish(negated=NEGATED in lines[:5])
            try:
                self._line(line)
            except DataError as error:
                error.place = f"{source}:{number}"
                raise
        raise DataError("the file ends without ENDATA", "it may have been cut short", source)

    def _line(self, line: str) -> None:
        words = line.split()
        if not line[0].isspace():
            if words[0].upper() in self._sections:
                self._section = words.pop(0).upper()
                if self._section == "QSECTION" and words not in ([], [self._problem.objective]):
                    raise DataError("quadratic constraints cannot be read")
                if words and self._section in ("NAME", "OBJSENSE", "OBJNAME"):
                    self._sections[self._section](words)
                return
            if not self._section or (len(words) == 1 and self._section != "OBJSENSE"):
                hint = did_you_mean(words[0], self._sections)
                raise DataError(f"`{words[0][:40]}` is not a section of MPS that can be read", hint)
        elif self._fixed and "'MARKER'" not in line:
            words = [word for start, stop in _FIXED_FIELDS if (word := line[start:stop].strip())]
        if not self._section or not words:
            raise DataError("this line is in no section", "an MPS file starts with NAME or ROWS")
        if self._names:
            words = [self._names.get(word, word) for word in words]
        self._sections[self._section](words)

    def _name(self, words: list[str]) -> None:
        self._problem.name = words[0]
        if words[1:] == ["FREE"]:  # A table left by an earlier fixed file does not apply.
            self._names = {}

    def _sense(self, words: list[str]) -> None:
        if not words[0].upper().startswith(("MAX", "MIN")):
            raise DataError(f"the sense must be MAX or MIN, not `{words[0]}`")
        self._problem.maximize = words[0].upper().startswith("MAX")

    def _objective(self, words: list[str]) -> None:
        self._problem.objective = words[0]

    def _row(self, words: list[str]) -> None:
        if len(words) != 2 or words[0].upper() not in ("N", "G", "L", "E"):
            raise DataError("a row needs its type (N, G, L or E) and its name")
        kind, name = words[0].upper(), words[1]
        if name in self._types:
            raise DataError(f"the row `{name}` is declared twice")
        self._types[name] = kind
        if kind == "N" and not self._problem.objective:
            self._problem.objective = name

    def _column(self, words: list[str]) -> None:
        if "'MARKER'" in words:
            self._integer = "'INTORG'" in words
            return
        problem, column = self._problem, words[0]
        if column not in problem.columns:
            problem.columns[column] = Bounds(0.0, math.inf, self._integer)
        for row, value in self._pairs(words[1:]):
            if (row, column) in problem.entries:
                raise DataError(f"`{column}` has two entries in the row `{row}`", "add them up")
            problem.entries[row, column] = value

    def _pairs(self, words: list[str]) -> Iterator[tuple[str, float]]:
        if len(words) not in (2, 4):
            raise DataError("this line needs one or two pairs of a row and a number")
        for row, text in zip(words[::2], words[1::2], strict=True):
            if row not in self._types:
                raise DataError(f"there is no row `{row}`", did_you_mean(row, self._types))
            yield row, _number(text)

    def _bound(self, words: list[str]) -> None:
        kind = words[0].upper()
        lower: float | None
        if kind in _BARE_BOUNDS and 2 <= len(words) <= 4:
            column = self._known(words[min(2, len(words) - 1)])
            lower, upper = _BARE_BOUNDS[kind]
        elif kind in ("LO", "UP", "FX", "LI", "UI") and len(words) in (3, 4):
            column, value = self._known(words[-2]), _bound(_number(words[-1]))
            lower, upper = None if kind[0] == "U" else value, None if kind[0] == "L" else value
            if lower is None and value < 0 and column not in self._has_lower:
                lower = -math.inf  # By the oldest convention, though not every reader follows it.
        else:
            raise DataError(
                "this is not a bound that can be read",
                "LO, UP, FX, LI and UI take a column and a number; FR, MI, PL and BV a column",
            )
        old = self._problem.columns[column]
        self._problem.columns[column] = Bounds(
            old.lower if lower is None else lower,
            old.upper if upper is None else upper,
            old.integer or kind in ("BV", "LI", "UI"),
        )
        self._bounded.add(column)
        if lower is not None:
            self._has_lower.add(column)

    def _product(self, words: list[str]) -> None:
        if len(words) != 3:
            raise DataError("a quadratic term needs two columns and a number")
        first, second = sorted(map(self._known, words[:2]))
        share = 0.5 if self._section == "QMATRIX" and first != second else 1.0
        hessian = self._problem.hessian
        hessian[first, second] = hessian.get((first, second), 0.0) + share * _number(words[2])

    def _known(self, column: str) -> str:
        if column not in (columns := self._problem.columns):
            raise DataError(f"there is no column `{column}`", did_you_mean(column, columns))
        return column

    def _finish(self, negated: bool) -> NamedProblem:
        problem, sign = self._problem, -1.0 if negated else 1.0
        objective, entries = problem.objective, problem.entries.items()
        problem.maximize ^= negated
        problem.costs = {c: sign * v for (row, c), v in entries if v and row == objective}
        problem.entries = {cell: v for cell, v in entries if v and cell[0] != objective}
        problem.hessian = {pair: sign * v for pair, v in problem.hessian.items() if v}
        problem.constant = 0.0 - sign * self._sides.get(objective, 0.0)
        if problem.columns.get(CONSTANT) == Bounds(1.0, 1.0):
            del problem.columns[CONSTANT]
            problem.constant += problem.costs.pop(CONSTANT, 0.0)
        for column, bounds in problem.columns.items():
            if bounds.integer and column not in self._bounded:  # As HiGHS, GLPK and CBC all do.
                problem.columns[column] = Bounds(0.0, 1.0, True)
        problem.rows = {row: self._row_bounds(row) for row in self._types if row != objective}
        return problem

    def _row_bounds(self, row: str) -> Bounds:
        kind, side, width = self._types[row], self._sides.get(row, 0.0), self._ranges.get(row)
        if kind == "N":
            return Bounds(-math.inf, math.inf)
        if kind == "E":
            other = side + (width or 0.0)
        else:
            other = side + (1 if kind == "G" else -1) * (math.inf if width is None else abs(width))
        return Bounds(_bound(min(side, other)), _bound(max(side, other)))


def _number(text: str) -> float:
    try:
        value = float(text.upper().replace("D", "E"))  # Fortran writes 1D3.
    except ValueError:
        value = math.nan
    if math.isnan(value):
        raise DataError(f"`{text}` is not a number")
    return value


def _bound(value: float) -> float:
    return value if abs(value) < INFINITE else math.copysign(math.inf, value)
