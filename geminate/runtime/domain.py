"""The labels that a quantity, a block of columns or a block of rows has values for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from geminate.runtime.sets import Codes, Label, Labels, Set


class Domain:
    """A product of sets, one array axis each. Elements are numbered in C order."""

    def __init__(self, axes: Sequence[Set] = ()) -> None:
        self.axes = tuple(axes)
        self.shape = tuple(axis.size for axis in self.axes)
        self.size = math.prod(self.shape)
        # A tuple set is one axis with several places; a reference has one label for each place.
        self.places: tuple[Labels, ...] = tuple(p for axis in self.axes for p in axis.places)
        self.locators: dict[Any, Any] = {}

    @cached_property
    def positions(self) -> Codes:
        return np.arange(self.size, dtype=np.int32).reshape(self.shape)

    def find(self, codes: Sequence[Codes]) -> Codes:
        """The element number for codes in `places`, which broadcast; -1 outside the domain."""
        rest = iter(codes)
        return self.combine([axis.find([next(rest) for _ in axis.places]) for axis in self.axes])

    def combine(self, rows: Sequence[Codes]) -> Codes:
        """The element number for a position along each axis."""
        if not rows:
            return np.zeros((), np.int32)
        found = np.asarray(rows[0])
        for row, size in zip(rows[1:], self.shape[1:], strict=True):
            found = np.where((found < 0) | (row < 0), np.int32(-1), found * size + row)
        return found

    def codes(self, elements: Codes) -> list[Codes]:
        """For each place, the codes of the given elements."""
        rows = np.unravel_index(elements, self.shape) if self.axes else ()
        return [
            axis.column(place)[row]
            for axis, row in zip(self.axes, rows, strict=True)
            for place in range(len(axis.places))
        ]

    def labels(self, element: int) -> tuple[Label, ...]:
        codes = self.codes(np.asarray(element))
        return tuple(place.labels[code] for place, code in zip(self.places, codes, strict=True))

    def describe(self, name: str, element: int) -> str:
        return describe(name, self.labels(element))


def describe(name: str, labels: Sequence[Label]) -> str:
    """`area[wheat, base]`, as messages name an element."""
    return f"{name}[{', '.join(map(str, labels))}]" if labels else name


SCALAR = Domain()
