"""Ordered sets of labels and of tuples. Everything else refers to a member by its position."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.errors import ModelError

Label = str | int | float
Codes = NDArray[Any]  # Positions in a set; -1 for "not a member".
T = TypeVar("T")


def plain(number: float) -> int | float:
    """A number as a label: whole numbers are ints."""
    return int(number) if float(number).is_integer() else float(number)


class Source(NamedTuple):
    """A set that a join was made from: the places that it gave, and its row in each member."""

    set: Set
    places: Sequence[int]
    rows: Callable[[], Codes]


class Set:
    """Labels in order, or tuples of them held as one column of codes for each place."""

    name: str
    size: int
    places: tuple[Labels, ...]
    sources: Sequence[Source] = ()
    _derived: dict[Hashable, Any]

    def __len__(self) -> int:
        return self.size

    def column(self, place: int) -> Codes:
        """For each member, the position of its label in `places[place]`."""
        raise NotImplementedError

    def find(self, columns: Sequence[Codes]) -> Codes:
        """The position of each tuple of codes, which broadcast together; -1 if it is absent."""
        raise NotImplementedError

    def take(self, rows: Codes, name: str) -> Set:
        raise NotImplementedError

    def member(self, row: int) -> tuple[Label, ...]:
        return tuple(axis.labels[self.column(k)[row]] for k, axis in enumerate(self.places))

    def positions_of(self, other: Set) -> Codes:
        """Where each member of `other` stands in this set, matched by label; -1 if nowhere."""
        return self.remember(("positions", other), lambda: self._positions_of(other))

    def _positions_of(self, other: Set) -> Codes:
        pairs = enumerate(zip(self.places, other.places, strict=True))
        return self.find([mine.recode(theirs, other.column(k)) for k, (mine, theirs) in pairs])

    def remember(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self._derived:
            self._derived[key] = make()
        return self._derived[key]  # type: ignore[no-any-return]

    def __and__(self, other: Set) -> Set:
        return self.remember(("&", other), lambda: self._keep(other, "&"))

    def __sub__(self, other: Set) -> Set:
        return self.remember(("-", other), lambda: self._keep(other, "-"))

    def __or__(self, other: Set) -> Set:
        return self.remember(("|", other), lambda: self._append(other - self, other.name))

    def _keep(self, other: Set, sign: str) -> Set:
        shared = other.positions_of(self) >= 0
        rows = np.flatnonzero(shared if sign == "&" else ~shared)
        return self.take(rows, f"{self.name} {sign} {other.name}")

    def _append(self, extra: Set, other_name: str) -> Set:
        raise NotImplementedError

    def __repr__(self) -> str:
        return f"<set {self.name} of {self.size}>"


class Labels(Set):
    """Distinct labels: all numbers (a numeric set), or text."""

    _whole: NDArray[np.int64] | None = None

    def __init__(self, name: str, labels: Iterable[Label] | NDArray[np.int64]) -> None:
        self.name = name
        if isinstance(labels, range):
            labels = np.arange(labels.start, labels.stop, labels.step)
        if isinstance(labels, np.ndarray):  # Whole numbers, which may never be needed as a list.
            self.numeric, self.numbers, self._whole = True, labels.astype(float), labels
            self.size = len(labels)
        else:
            self.labels = list(labels)
            self.size = len(self.labels)
        self.places = (self,)
        self._derived = {}

    @cached_property
    def labels(self) -> list[Label]:
        assert self._whole is not None
        return self._whole.tolist()  # type: ignore[no-any-return]

    @cached_property
    def numeric(self) -> bool:
        return str not in set(map(type, self.labels))

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        if not self.numeric:
            text = next(label for label in self.labels if isinstance(label, str))
            raise ModelError(
                f'the labels of `{self.name}` are used as numbers, but "{text}" is text',
                "ord(i) gives a label's position; pred(i) and succ(i) give its neighbours",
            )
        return np.array(self.labels, dtype=float)

    @cached_property
    def _by_label(self) -> dict[Label, int]:
        return dict(zip(self.labels, range(self.size), strict=True))

    @cached_property
    def _by_text(self) -> dict[str, int]:
        return dict(zip(map(str, self.labels), range(self.size), strict=True))

    def code(self, label: Label) -> int:
        """A label's position, or -1. The number 7 and the text "7" are one label."""
        found = self._by_label.get(label)
        if found is None:
            return self._by_text.get(label if isinstance(label, str) else str(plain(label)), -1)
        return found

    def codes_of_numbers(self, numbers: Any) -> Codes:
        numbers = np.asarray(numbers, dtype=float)
        if not self.numeric or not self.size:
            found = [self.code(number) for number in numbers.ravel().tolist()]
            return np.array(found, np.int32).reshape(numbers.shape)
        if self.remember("consecutive", lambda: bool((np.diff(self.numbers) == 1).all())):
            steps = np.rint(numbers - self.numbers[0])
            nearest = np.fmin(np.fmax(steps, 0), self.size - 1).astype(np.int32)
            return np.where(self.numbers.take(nearest) == numbers, nearest, np.int32(-1))
        order = self.remember("order", lambda: np.argsort(self.numbers).astype(np.int32))
        codes = order[np.searchsorted(self.numbers, numbers, sorter=order).clip(max=self.size - 1)]
        return np.where(self.numbers[codes] == numbers, codes, np.int32(-1))

    def recode(self, other: Labels, codes: Codes) -> Codes:
        """Positions in `other` as positions in this set."""
        if other is self:
            return codes
        # The added last entry sends -1 to -1.
        table = self.remember(("recode", other), lambda: np.append(self.positions_of(other), -1))
        return table.astype(np.int32, copy=False).take(codes)

    def column(self, place: int) -> Codes:
        return self.remember("column", lambda: np.arange(self.size, dtype=np.int32))

    def find(self, columns: Sequence[Codes]) -> Codes:
        return columns[0]

    def take(self, rows: Codes, name: str) -> Labels:
        if self._whole is not None:
            return Labels(name, self._whole[rows])
        return Labels(name, map(self.labels.__getitem__, rows.tolist()))

    def _positions_of(self, other: Set) -> Codes:
        if not isinstance(other, Labels):
            return super()._positions_of(other)
        if self.numeric and other.numeric:
            return self.codes_of_numbers(other.numbers)
        return np.fromiter(map(self.code, other.labels), np.int32, other.size)

    def _append(self, extra: Set, other_name: str) -> Labels:
        assert isinstance(extra, Labels)
        return Labels(f"{self.name} | {other_name}", self.labels + extra.labels)


class Tuples(Set):
    """Distinct tuples. A column may be given as a function, to be made when first needed."""

    def __init__(
        self,
        name: str,
        places: Sequence[Labels],
        columns: Sequence[Codes | Callable[[], Codes]],
        size: int | None = None,
    ) -> None:
        self.name = name
        self.places = tuple(places)
        self._columns = list(columns)
        self.size = len(self.column(0)) if size is None else size
        self._derived = {}

    def column(self, place: int) -> Codes:
        column = self._columns[place]
        if callable(column):
            column = self._columns[place] = column()
        return column

    @cached_property
    def columns(self) -> list[Codes]:
        return [self.column(place) for place in range(len(self.places))]

    def find(self, columns: Sequence[Codes]) -> Codes:
        sizes = [place.size for place in self.places]
        shape = np.broadcast_shapes(*(np.shape(column) for column in columns))
        if not self.size:
            return np.full(shape, -1, np.int32)
        mine, theirs, count = pack_alike(self.columns, columns, sizes)
        if count <= max(1 << 16, 8 * (self.size + theirs.size)):
            table = np.full(count + 1, -1, np.int32)
            table[mine] = np.arange(self.size, dtype=np.int32)
            return np.asarray(table.take(theirs))
        order = np.argsort(mine).astype(np.int32)
        rows = order[np.searchsorted(mine[order], theirs).clip(max=self.size - 1)]
        return np.where(mine[rows] == theirs, rows, np.int32(-1))

    def take(self, rows: Codes, name: str) -> Tuples:
        return Tuples(name, self.places, [column[rows] for column in self.columns])

    def _append(self, extra: Set, other_name: str) -> Tuples:
        places, columns = [], []
        for k, (mine, theirs) in enumerate(zip(self.places, extra.places, strict=True)):
            place = mine if mine is theirs else mine | theirs
            assert isinstance(place, Labels)
            places.append(place)
            columns.append(np.append(self.column(k), place.recode(theirs, extra.column(k))))
        return Tuples(f"{self.name} | {other_name}", places, columns)


def pack(columns: Sequence[Codes], sizes: Sequence[int]) -> tuple[Codes, int]:
    """One integer for each tuple of codes, in their sort order, and a bound on those integers."""
    keys, count = np.asarray(columns[0]), sizes[0]
    for column, size in zip(columns[1:], sizes[1:], strict=True):
        if count * size >= 1 << 62:
            distinct, ranks = np.unique(keys, return_inverse=True)
            keys, count = ranks.reshape(keys.shape), len(distinct)
        count *= size
        keys = keys.astype(np.int32 if count < 1 << 31 else np.int64, copy=False) * size + column
    return np.asarray(keys), count


def pack_alike(
    left: Sequence[Codes], right: Sequence[Codes], sizes: Sequence[int]
) -> tuple[Codes, Codes, int]:
    """Pack two tables so that equal tuples get equal keys; a tuple holding a -1 gets -1."""
    if math.prod(sizes) < 1 << 62:
        (left_keys, count), (right_keys, _) = pack(left, sizes), pack(right, sizes)
    else:
        spread = np.broadcast_arrays(*right)
        keys, count = pack([np.append(a, b) for a, b in zip(left, spread, strict=True)], sizes)
        left_keys, right_keys = keys[: len(left[0])], keys[len(left[0]) :].reshape(spread[0].shape)
    return _mark_absent(left_keys, left), _mark_absent(right_keys, right), count


def _mark_absent(keys: Codes, columns: Sequence[Codes]) -> Codes:
    for column in columns:
        if np.min(column, initial=0) < 0:
            keys = np.where(column < 0, -1, keys)
    return keys


def first_occurrences(columns: Sequence[Codes], sizes: Sequence[int]) -> Codes:
    """The rows at which each distinct tuple first stands, in order."""
    keys = pack(columns, sizes)[0]
    if (keys[1:] >= keys[:-1]).all():
        return np.flatnonzero(np.append(len(keys) > 0, keys[1:] != keys[:-1]))
    return np.sort(np.unique(keys, return_index=True)[1])
