"""The values of one quantity in some cases, as plain data that can travel and be stored."""

from __future__ import annotations

import dataclasses
import math
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geminate.runtime.domain import Domain
from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Codes, Label, Labels, Set, Tuples
from geminate.runtime.symbols import Symbol

Members = tuple[tuple[Label, ...], ...]


@dataclass(frozen=True)
class Layout:
    """The labels of a quantity's cells, which are numbered by time and then by element."""

    symbol: Symbol
    places: tuple[tuple[str, ...], ...]  # For each axis, the set of each place.
    members: tuple[Members, ...]
    times: tuple[float, ...] | None

    @classmethod
    def of(cls, symbol: Symbol, domain: Domain, times: Floats | None) -> Layout:
        return cls(
            symbol,
            tuple(tuple(place.name for place in axis.places) for axis in domain.axes),
            tuple(tuple(map(axis.member, range(axis.size))) for axis in domain.axes),
            None if times is None else tuple(times.tolist()),
        )

    @classmethod
    def covering(cls, layouts: Iterable[Layout]) -> Layout:
        """A set may depend on what is varied, so cases need not have the same elements."""
        first, *others = distinct = list(dict.fromkeys(layouts))
        if not others:
            return first
        axes = zip(*(layout.members for layout in distinct), strict=True)
        members = tuple(tuple(dict.fromkeys(m for own in axis for m in own)) for axis in axes)
        times = tuple(sorted({time for layout in distinct for time in layout.times or ()}))
        return dataclasses.replace(first, members=members, times=times or None)

    @classmethod
    def from_json(cls, stored: Sequence[Any]) -> Layout:
        symbol, *rest = _as_tuples(stored)
        return cls(Symbol(*symbol), *rest)

    def to_json(self) -> list[Any]:
        return [dataclasses.astuple(self.symbol), self.places, self.members, self.times]

    @cached_property
    def domain(self) -> Domain:
        return Domain(list(map(_as_set, self.places, self.members)))

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self._axes))

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def cells_in(self, part: Layout) -> Codes:
        """For each cell, its number in another layout of the quantity; -1 if it has none there."""
        if part == self:
            return np.arange(self.size)
        positions = [
            [own.get(key, -1) for key in mine]
            for mine, theirs in zip(self._axes, part._axes, strict=True)
            for own in [{key: position for position, key in enumerate(theirs)}]
        ]
        cells = np.zeros((), np.int64)
        for position, size in zip(positions, part.shape, strict=True):
            at, above = np.array(position, np.int64), cells[..., None]
            cells = np.where((above < 0) | (at < 0), -1, above * size + at)
        return cells.ravel()

    @property
    def _axes(self) -> Sequence[Sequence[Any]]:
        return self.members if self.times is None else (self.times, *self.members)

    def __hash__(self) -> int:
        return hash((self.symbol.name, self.shape))  # Not every label, which would be slow.

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "domain"}


@dataclass(frozen=True)
class Stored:
    """The rows of a block, left in a file."""

    path: os.PathLike[str]
    offset: int
    width: int

    def __getitem__(self, rows: slice) -> Floats:
        start = self.offset + 8 * self.width * rows.start
        count = self.width * (rows.stop - rows.start)
        return np.fromfile(self.path, "<f8", count, offset=start).reshape(-1, self.width)


@dataclass(frozen=True)
class Block:
    layout: Layout
    cases: Codes  # In rising order.
    values: Floats | Stored  # A row for each cell and a column for each case.

    def appended_to(self, path: os.PathLike[str]) -> Block:
        with open(path, "ab") as file:
            stored = Stored(path, file.tell(), len(self.cases))
            file.write(np.ascontiguousarray(self.values, "<f8").reshape(-1).data)
        return Block(self.layout, self.cases, stored)


def _as_set(places: Sequence[str], members: Members) -> Set:
    sets = [Labels(name, dict.fromkeys(m[k] for m in members)) for k, name in enumerate(places)]
    if len(sets) == 1:
        return sets[0]
    codes = [np.array([own.code(m[k]) for m in members], np.int32) for k, own in enumerate(sets)]
    return Tuples("_".join(places), sets, codes)


def _as_tuples(stored: Any) -> Any:
    return tuple(map(_as_tuples, stored)) if isinstance(stored, list) else stored
