"""Columns of labels, and how they are matched with the members of a set."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Sequence
from contextlib import suppress
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.text import Spellings, trim
from geminate.runtime.errors import DataError
from geminate.runtime.sets import Codes, Label, Labels, plain

# Codes like 01 and 1e5 are text, and so are whole numbers too long for a float.
_PLAIN_NUMBER = re.compile(r"(?!-0$)[-−]?(0|[1-9][0-9]{0,14})(\.[0-9]+)?")
_CODE = re.compile(r"[-+]?0\d.*|\d+[eEdD]\d+|[^\d]*")
_WHOLE_WITH_POINT = re.compile(r"(-?\d+)[.,]0+")


class Keys(NamedTuple):
    """A column of labels: the distinct ones, and which of them each row has. "" is no label."""

    labels: Sequence[Label]
    rows: Codes

    @classmethod
    def of(cls, cells: Sequence[Hashable]) -> Keys:
        try:
            distinct = {cell: k for k, cell in enumerate(dict.fromkeys(cells))}
        except TypeError:  # A list where a label belongs will be told as no member.
            return cls.of(list(map(as_label, cells)))
        rows = np.fromiter(map(distinct.__getitem__, cells), np.int32, len(cells))
        return cls([as_label(cell) for cell in distinct], rows)

    @classmethod
    def of_array(cls, cells: NDArray[Any]) -> Keys:
        if cells.dtype.kind in "iu" and cells.size:
            cells = np.ascontiguousarray(cells, np.int64 if cells.itemsize < 8 else None)
            low, high = int(cells.min()), int(cells.max())
            if high - low < 4 * cells.size:
                return cls(range(low, high + 1), (cells - low if low else cells).view(np.int64))
        if cells.dtype.kind == "O":
            return cls.of(cells.tolist())
        distinct, rows = np.unique(cells, return_inverse=True)
        # Through text, a 32-bit 0.1 stays 0.1 and a date stays a date.
        if cells.dtype.kind == "f":
            return cls([as_label(float(str(number))) for number in distinct], rows)
        labels = distinct.tolist() if cells.dtype.kind in "iuU" else distinct.astype(str).tolist()
        return cls(labels, rows)

    def along(self, axis: int, dimensions: int) -> Keys:
        """The same labels, laid along one axis of an array of values."""
        shape = [self.rows.size if k == axis else 1 for k in range(dimensions)]
        return Keys(self.labels, self.rows.reshape(shape))

    def codes_in(self, members: Labels) -> Codes:
        """For each row, the position of its label in a set, or -1."""
        positions = _positions(self.labels, members)
        if np.array_equal(positions, np.arange(len(positions))):
            return self.rows.astype(np.int32)
        return positions.take(self.rows)


def as_label(cell: object) -> Label:
    if type(cell) is int:
        return cell
    if isinstance(cell, str):
        return str(cell) if isinstance(cell, np.str_) else cell
    if isinstance(cell, bool | np.bool_):
        return str(cell)
    if isinstance(cell, Integral):
        return int(cell)
    if isinstance(cell, Real):
        return "" if math.isnan(cell) else plain(float(cell))
    return "" if cell is None else str(cell)


def as_members(labels: Sequence[Label]) -> Sequence[Label]:
    """The labels of a new set: numbers if all are plain and none would merge, else text."""
    if set(map(type, labels)) <= {int}:
        return labels
    if all(not isinstance(label, str) or _PLAIN_NUMBER.fullmatch(label) for label in labels):
        numbers = [
            plain(float(label.replace("−", "-"))) if isinstance(label, str) else label
            for label in labels
        ]
        if len(set(numbers)) == len(set(map(str, labels))):
            return numbers
    return list(map(str, labels))


def find_label(label: Label, members: Labels) -> int:
    """A label's position, however it is spelled, if only one member can be meant; else -1."""
    position = members.code(label)
    if position >= 0 or not isinstance(label, str):
        return position
    if members.numeric:
        with suppress(DataError):
            if not _CODE.fullmatch(trim(label)):
                return members.code(Notation().read(label))
        return -1
    spellings = members.remember("spellings", lambda: Spellings(map(str, members.labels)))
    if (meant := spellings.find(label)) is not None:
        return members.code(meant)
    whole = _WHOLE_WITH_POINT.fullmatch(trim(label))
    return members.code(whole[1]) if whole else -1


def _positions(labels: Sequence[Label], members: Labels) -> Codes:
    if isinstance(labels, range) and max(abs(labels.start), abs(labels.stop)) < 1 << 53:
        return members.codes_of_numbers(np.arange(labels.start, labels.stop))
    positions = np.fromiter(map(members.code, labels), np.int32, len(labels))
    for k in np.flatnonzero(positions < 0).tolist():
        positions[k] = find_label(labels[k], members)
    return positions
