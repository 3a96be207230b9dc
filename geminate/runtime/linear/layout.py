"""Turn terms into compressed columns.

A large block of columns whose terms each touch every column alike has the same number of entries
in each column, so its terms are written straight into strided slots. Other terms are merged by
sorting, which also brings together the entries that share a cell.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.errors import ModelError
from geminate.runtime.formulation import Block, Floats, Term
from geminate.runtime.linear.sparse import Indices, Sparse
from geminate.runtime.sets import Codes

SMALL = 2000  # Up to this many numbers, a call to NumPy costs more than the work that it does.
_MOST_ENTRIES = 2**31 - 1
_ROUNDING = 4 * np.finfo(float).eps


def spans_of(blocks: Sequence[Block]) -> dict[str, range]:
    """The positions that each block takes up."""
    ends = accumulate(block.domain.size for block in blocks)
    return {b.name: range(end - b.domain.size, end) for b, end in zip(blocks, ends, strict=True)}


def flat(codes: Codes, shape: tuple[int, ...]) -> Codes:
    return np.broadcast_to(codes, shape).ravel()


def in_order(codes: Codes) -> bool:
    codes = np.ravel(codes)
    return bool((codes[1:] > codes[:-1]).all())


class Staging:
    """One flat buffer that some items are broadcast into, each to its own shape."""

    def __init__(self, shapes: dict[int, tuple[int, ...]]) -> None:
        ends = [0, *accumulate(map(math.prod, shapes.values()))]
        self._buffer = np.empty(ends[-1])
        self._views = [
            (number, self._buffer[ends[k] : ends[k + 1]].reshape(shape))
            for k, (number, shape) in enumerate(shapes.items())
        ]
        self._held: dict[int, float | None] = dict.fromkeys(shapes)

    def gather(self, items: Sequence[Any]) -> Floats:
        """The buffer, which the next call overwrites."""
        held = self._held
        for number, view in self._views:
            item = items[number]
            if item is not held[number]:  # Most are the same literal in every period.
                view[...] = item
                held[number] = item if type(item) is float else None
        return self._buffer


class Layout:
    """The pattern of a sparse matrix, and how to fill it from terms that have that pattern."""

    def __init__(
        self, terms: Sequence[Term], rows: dict[str, range], columns: dict[str, range]
    ) -> None:
        total = sum(math.prod(term.shape) for term in terms)
        if total > _MOST_ENTRIES:
            raise ModelError(
                f"the matrix has {total:,} entries, and solvers take {_MOST_ENTRIES:,} at most",
                "sum over a set of tuples that lists only the entries that are not zero",
            )
        self._start = np.zeros(sum(map(len, columns.values())) + 1, np.int32)
        index = np.empty(total, np.int32)
        self._parts: list[tuple[slice, _Strided | _Merged]] = []
        used = 0
        for span, numbers, regular in _runs(terms, columns):
            ends = self._start[span.start + 1 : span.stop + 1]
            part: _Strided | _Merged | None = None
            if regular:
                part = _Strided.attempt(terms, numbers, rows, index[used:], ends)
            if part is None:
                part = _Merged(terms, numbers, rows, columns, span, index[used:], ends)
            ends += used
            self._parts.append((slice(used, used + part.size), part))
            used += part.size
        self._index = index[:used]

    def fill(self, terms: Sequence[Term]) -> Sparse:
        value, given = np.empty(len(self._index)), [term.values for term in terms]
        for place, part in self._parts:
            part.fill(given, value[place])
        return Sparse(self._start, self._index, value)


def _runs(terms: Sequence[Term], columns: dict[str, range]) -> list[tuple[range, list[int], bool]]:
    """Stretches of columns, the numbers of their terms, and whether all of those are regular.

    A large block stands alone; small neighbours are taken together.
    """
    numbers: dict[str, list[int]] = {name: [] for name in columns}
    sizes = dict.fromkeys(columns, 0)
    for number, term in enumerate(terms):
        if size := math.prod(term.shape):
            numbers[term.column_block].append(number)
            sizes[term.column_block] += size
    runs = []
    for large, group in groupby(columns, lambda name: name if sizes[name] > SMALL else None):
        names = list(group)
        span = range(columns[names[0]].start, columns[names[-1]].stop)
        own = [number for name in names for number in numbers[name]]
        runs.append((span, own, bool(large) and all(terms[n].each_column_once for n in own)))
    return runs


class _Slots:
    """The slots that a regular term has in a table with one line for each column."""

    def __init__(self, term: Term, first: int) -> None:
        rank = len(term.shape)
        columns = np.asarray(term.columns)[(None,) * (rank - np.ndim(term.columns))]
        # Undo any transposition, as in x[j, i], and put last the axes that repeat a column.
        self._axes = sorted(range(rank), key=lambda k: (columns.shape[k] == 1, -columns.strides[k]))
        columns = columns.transpose(self._axes)
        self._lines = None if in_order(columns) else columns.ravel()
        self._shape = term.shape
        self.place = slice(first, first + math.prod(term.shape) // columns.size)

    def write(self, table: NDArray[Any], numbers: Any, shift: int = 0) -> None:
        slots = table[:, self.place]
        numbers = np.broadcast_to(numbers, self._shape).transpose(self._axes)
        if self._lines is not None:
            slots[self._lines] = numbers.reshape(slots.shape) + shift
        elif shift:
            np.add(numbers, shift, out=slots.reshape(numbers.shape), casting="unsafe")
        else:
            slots.reshape(numbers.shape)[...] = numbers  # Splitting axes always gives a view.


class _Strided:
    """Columns that all have the same number of entries."""

    def __init__(self, slots: dict[int, _Slots], shape: tuple[int, int]) -> None:
        self._slots, self._shape = slots, shape
        self.size = math.prod(shape)

    @classmethod
    def attempt(
        cls,
        terms: Sequence[Term],
        numbers: Sequence[int],
        rows: dict[str, range],
        index: Indices,
        ends: Indices,
    ) -> _Strided | None:
        """Write each entry's row and each column's end; None if two entries share a cell."""
        slots, width = {}, 0
        places: dict[str, slice] = {}
        for number in sorted(numbers, key=lambda number: rows[terms[number].row_block].start):
            slots[number] = _Slots(terms[number], width)
            place, block = slots[number].place, terms[number].row_block
            places[block] = slice(places.get(block, place).start, place.stop)
            width = place.stop
        table = index[: len(ends) * width].reshape(len(ends), width)
        for number, slot in slots.items():
            slot.write(table, terms[number].rows, rows[terms[number].row_block].start)
        if any(_has_repeats(table[:, place]) for place in places.values()):
            return None
        ends[:] = np.arange(width, table.size + 1, width, dtype=np.int32)
        return cls(slots, (len(ends), width))

    def fill(self, given: Sequence[Any], value: Floats) -> None:
        table = value.reshape(self._shape)
        for number, slots in self._slots.items():
            slots.write(table, given[number])


def _has_repeats(table: Indices) -> bool:
    """Whether any line holds a number twice."""
    if table.shape[1] > 2:
        if (table[:, 1:] > table[:, :-1]).all():
            return False
        table = np.sort(table, axis=1)
    return bool((table[:, 1:] == table[:, :-1]).any())


class _Merged:
    """Columns of any pattern. Making one writes each entry's row and each column's end."""

    def __init__(
        self,
        terms: Sequence[Term],
        numbers: Sequence[int],
        rows: dict[str, range],
        columns: dict[str, range],
        span: range,
        index: Indices,
        ends: Indices,
    ) -> None:
        cells = np.empty(sum(math.prod(terms[number].shape) for number in numbers), np.int64)
        used = 0
        for term in (terms[number] for number in numbers):
            part = cells[used : used + math.prod(term.shape)].reshape(term.shape)
            np.left_shift(term.columns, 32, out=part, dtype=np.int64)
            part += term.rows
            first_column = columns[term.column_block].start - span.start
            part += (first_column << 32) + rows[term.row_block].start
            used += part.size
        # Most terms come in order already, and a stable sort only has to merge such runs.
        self._order = np.argsort(cells, kind="stable")
        cells = cells[self._order]
        self._firsts = None
        if not (is_new := cells[1:] != cells[:-1]).all():
            self._firsts = np.flatnonzero(np.append(True, is_new))
            cells = cells[self._firsts]
        self.size = len(cells)
        index[: self.size] = cells  # The cast keeps the low half, which is the row.
        cells >>= 32
        np.cumsum(np.bincount(cells, minlength=len(span)), out=ends)
        self._staging = Staging({number: terms[number].shape for number in numbers})

    def fill(self, given: Sequence[Any], value: Floats) -> None:
        staged = self._staging.gather(given)
        if self._firsts is None:
            staged.take(self._order, out=value, mode="clip")  # The default mode copies twice.
            return
        staged = staged.take(self._order)
        with np.errstate(all="ignore"):  # What is not finite is reported later, by name.
            np.add.reduceat(staged, self._firsts, out=value)
            # 0.1 x + 0.2 x - 0.3 x leaves only rounding, which must not count as a coefficient.
            value[np.abs(value) < _ROUNDING * np.add.reduceat(np.abs(staged), self._firsts)] = 0.0
