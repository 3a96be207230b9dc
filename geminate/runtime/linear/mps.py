"""Write MPS in the one dialect that HiGHS, GLPK and CBC read alike; docs/solvers.md has the rules.

Lines are made many at a time, as records of bytes padded with NUL; one pass drops the padding.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from geminate.runtime.files import atomic_write
from geminate.runtime.formulation import Floats
from geminate.runtime.linear.checks import INFINITE
from geminate.runtime.linear.decimals import Texts, distinct_of, exact_text, exact_texts, spell_each
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.mps_names import (
    CHUNK,
    CONSTANT,
    model_name,
    names_of,
    objective_name,
    records,
    squeeze,
)
from geminate.runtime.linear.scaling import scaling_warnings

NEGATED = "* maximisation: the objective is negated"

_FIELD = 12  # The width of a number in fixed format.
_ROW_TYPES = np.array([b" N", b" G", b" L", b" E"])
_N, _G, _L, _E = range(4)
_BOUND_TYPES = np.array([b" LO", b" UP", b" FX", b" MI", b" PL", b" FR"])
_LO, _UP, _FX, _MI, _PL, _FR = range(6)


def write_mps(matrix: Matrix, path: Path | str, fixed: bool = False) -> list[str]:
    """Write the file, and beside a fixed one its table of names. Returns warnings."""
    warnings = scaling_warnings(matrix) + _infinite_bounds(matrix)
    writer = _Writer(matrix, fixed)
    with atomic_write(Path(path)) as file:
        file.writelines(writer.text())
        if fixed:
            with atomic_write(name_table_path(Path(path))) as table:
                table.writelines(_name_table(matrix))
    if writer.worst_loss:
        error, value, text = writer.worst_loss
        warnings.append(
            f"fixed MPS has {_FIELD} characters for a number, so digits were lost: at worst "
            f"{value!r} became {text}, a relative error of {error:.1e}; free MPS is exact"
        )
    return warnings


def name_table_path(path: Path) -> Path:
    return path.with_name(path.name + ".names")


def _name_table(matrix: Matrix) -> Iterator[bytes]:
    yield f"obj {objective_name(matrix)}\n".encode()
    for serial, own in zip(names_of(matrix, True), names_of(matrix, False), strict=True):
        for chunk in own.chunks():
            yield squeeze(
                records(np.strings.lstrip(serial.spell(*chunk)), own.spell(*chunk), b"\n")
            )


def _infinite_bounds(matrix: Matrix) -> list[str]:
    for bounds, name in (
        (matrix.lower, matrix.column_name),
        (matrix.upper, matrix.column_name),
        (matrix.row_lower, matrix.row_name),
        (matrix.row_upper, matrix.row_name),
    ):
        huge = ((bounds >= INFINITE) | (bounds <= -INFINITE)) & np.isfinite(bounds)
        if huge.any():
            first = name(int(huge.argmax()))
            return [f"bounds of 1e20 or more, as on {first}, count as none and were left out"]
    return []


class _Writer:
    def __init__(self, matrix: Matrix, fixed: bool) -> None:
        self._matrix, self._fixed = matrix, fixed
        self._columns, rows = names_of(matrix, fixed)
        # The objective comes last, so that it is row -1.
        self._rows = rows.table(self._field(objective_name(matrix, fixed)))
        self._indent, self._gap = (b"   ", b" ") if fixed else (b"", b"")
        self._has_constant = matrix.constant != 0 or not len(matrix.cost)
        self.worst_loss: tuple[float, float, str] | None = None

    def text(self) -> Iterator[bytes]:
        matrix = self._matrix
        if matrix.maximize:
            yield f"{NEGATED}\n".encode()
        name = model_name(matrix, self._fixed)
        yield (f"NAME          {name}\n" if self._fixed else f"NAME {name} FREE\n").encode()
        yield b"ROWS\n"
        yield from self._row_types()
        yield b"COLUMNS\n"
        yield from self._entries()
        yield b"RHS\n"  # CBC needs the header even with nothing under it.
        yield from self._row_numbers("RHS", lambda part: self._sides(part)[1])
        yield from _section(
            b"RANGES\n", self._row_numbers("RNG", lambda part: self._sides(part)[2])
        )
        yield from _section(b"BOUNDS\n", self._bounds())
        yield from _section(b"QUADOBJ\n", self._products())
        yield b"ENDATA\n"

    def _row_types(self) -> Iterator[bytes]:
        yield b" N" + self._gap + self._rows[-1].rstrip() + b"\n"
        for part in _parts(len(self._matrix.row_lower)):
            types = _ROW_TYPES.take(self._sides(part)[0])
            yield squeeze(records(types, self._gap, self._rows[part], b"\n"))

    def _sides(self, part: slice) -> tuple[Any, Floats, Floats]:
        """The type, right-hand side and range of some rows."""
        lower, upper = self._matrix.row_lower[part], self._matrix.row_upper[part]
        has_lower, has_upper = lower > -INFINITE, upper < INFINITE
        both = has_lower & has_upper
        if not both.any() and (has_lower.all() or has_upper.all()):
            kind, sides = (_G, lower) if has_lower[0] else (_L, upper)
            return np.full(len(sides), kind), sides, np.zeros(0)
        lower, upper = np.where(has_lower, lower, 0.0), np.where(has_upper, upper, 0.0)
        widths = (upper - lower) * both
        # A reader adds the range to the right-hand side. From -1e12 that would never reach 0.1.
        has_lower &= ~(both & (lower + widths != upper) & (np.abs(upper) < np.abs(lower)))
        types = np.where(has_lower, _G, has_upper * _L)
        types[both & (widths == 0)] = _E
        return types, np.where(has_lower, lower, upper), widths

    def _row_numbers(self, name: str, numbers_of: Callable[[slice], Floats]) -> Iterator[bytes]:
        for part in _parts(len(self._matrix.row_lower)):
            numbers = numbers_of(part)
            if len(given := np.flatnonzero(numbers != 0)):
                rows = self._rows[part].take(given)
                yield self._lines(self._indent, self._field(name), rows, numbers[given])

    def _entries(self) -> Iterator[bytes]:
        matrix = self._matrix
        chunks = self._columns.chunks(matrix.entries.start)
        for integer, run in groupby(chunks, lambda chunk: chunk[0].integer):
            if integer:
                yield self._marker("INTORG")
            for block, part in run:
                names = self._columns.spell(block, part)
                columns, rows, values = self._column_entries(part)
                yield self._lines(self._indent, names.take(columns), self._rows.take(rows), values)
            if integer:
                yield self._marker("INTEND")
        if self._has_constant:
            cost = np.array([matrix.sense * matrix.constant])
            yield self._lines(self._indent, self._field(CONSTANT), self._rows[-1:], cost)

    def _column_entries(self, part: slice) -> tuple[Any, Any, Floats]:
        """Column, row and value of each line; a column's cost comes first."""
        matrix, count = self._matrix, part.stop - part.start
        start = matrix.entries.start[part.start : part.stop + 1]
        own = slice(start[0], start[-1])
        columns = np.repeat(np.arange(count), np.diff(start) + 1)
        firsts = start[:-1] - start[0] + np.arange(count)
        is_entry = np.ones(len(columns), bool)
        is_entry[firsts] = False
        slots = np.flatnonzero(is_entry)
        rows, values = np.full(len(columns), -1), np.empty(len(columns))
        rows[slots], values[slots] = matrix.entries.index[own], matrix.entries.value[own]
        values[firsts] = matrix.sense * matrix.cost[part]
        if (written := values != 0).all():
            return columns, rows, values
        # A column with no line at all would not exist, so such a one keeps its cost of 0.
        written[firsts] |= ~np.logical_or.reduceat(written, firsts)
        kept = np.flatnonzero(written)
        return columns[kept], rows[kept], values[kept]

    def _marker(self, word: str) -> bytes:
        if self._fixed:
            return f"    MARKER    'MARKER'                 '{word}'\n".encode()
        return f" MARKER 'MARKER' '{word}'\n".encode()

    def _bounds(self) -> Iterator[bytes]:
        name = self._field("BND")
        for block, part in self._columns.chunks():
            lower, upper = self._matrix.lower[part], self._matrix.upper[part]
            no_lower, no_upper, equal = lower <= -INFINITE, upper >= INFINITE, lower == upper
            free = no_lower & no_upper
            # Readers differ on the default bounds of an integer column, so it states both.
            stated = ~((lower == 0) & no_upper) | block.integer
            if not stated.any():
                continue
            names = self._columns.spell(block, part)
            if free.all():
                yield squeeze(records(b" FR", name, self._gap, names, b"\n"))
                continue
            lines = np.flatnonzero(np.column_stack([stated, stated & ~(free | equal)]))
            first = np.select([free, no_lower, equal], [_FR, _MI, _FX], _LO)
            types = np.column_stack([first, np.where(no_upper, _PL, _UP)]).take(lines)
            numbered = types <= _FX
            given = self._numbers(np.column_stack([lower, upper]).take(lines[numbered]))
            numbers = np.zeros(len(lines), given.dtype)
            numbers[numbered] = given
            fields = _BOUND_TYPES.take(types), name, self._gap, names.take(lines >> 1), numbers
            yield squeeze(records(*fields, b"\n"))
        if self._has_constant:
            yield self._lines(b" FX", name, self._field(CONSTANT), np.ones(1))

    def _products(self) -> Iterator[bytes]:
        """One triangle of the Hessian."""
        hessian = self._matrix.hessian
        if hessian is None:
            return
        names, columns = self._columns.table(), hessian.columns()
        entries = np.flatnonzero((hessian.index >= columns) & (hessian.value != 0))
        for part in _parts(len(entries)):
            own = entries[part]
            values = self._matrix.sense * hessian.value[own]
            yield self._lines(self._indent, names[columns[own]], names[hessian.index[own]], values)

    def _field(self, name: str) -> bytes:
        return f" {name:{8 if self._fixed else 1}}".encode()

    def _lines(self, kind: bytes, first: Any, second: Any, values: Floats) -> bytes:
        return squeeze(records(kind, first, self._gap, second, self._numbers(values), b"\n"))

    def _numbers(self, values: Floats) -> Texts:
        if self._fixed:
            return spell_each(values, distinct_of(values), self._fit)
        return exact_texts(values)

    def _fit(self, value: float) -> str:
        """As many digits as the field of a fixed file holds."""
        text, digits = exact_text(value), _FIELD
        while len(text) > _FIELD:
            text = min(
                _compact(f"{value:.{digits}g}"), _compact(f"{value:.{digits - 1}e}"), key=len
            )
            digits -= 1
        if float(text) != value:
            loss = abs(float(text) / value - 1), value, text
            self.worst_loss = max(self.worst_loss or loss, loss)
        return text.rjust(_FIELD + 1)


def _compact(text: str) -> str:
    digits, _, exponent = text.partition("e")
    if digits.startswith(("0.", "-0.")):
        digits = digits.replace("0.", ".", 1)
    return f"{digits}e{int(exponent)}" if exponent else digits


def _parts(count: int) -> Iterator[slice]:
    return (slice(first, min(first + CHUNK, count)) for first in range(0, count, CHUNK))


def _section(header: bytes, chunks: Iterator[bytes]) -> Iterator[bytes]:
    """A section that is left out when it has no lines."""
    if first := next(chunks, b""):
        yield header + first
        yield from chunks
