"""An index stands for all the labels that it takes at once, as an array of codes."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.context import Values, context, first_fault, narrow, pick, widen
from geminate.runtime.errors import ModelError
from geminate.runtime.sets import Codes, Label, Labels, Set, plain

if TYPE_CHECKING:
    from geminate.runtime.space import Space

Key = Any  # What may stand in brackets: an Index, one label, or an array of numbers.


class Index:
    def __init__(self, space: Space, labels: Labels, make_codes: Callable[[], Codes]) -> None:
        self.space = space
        self.set = labels
        self._make_codes = make_codes
        self._derived: dict[Hashable, Any] = {}

    @cached_property
    def codes(self) -> Codes:
        return self._make_codes()

    def remember(self, key: Hashable, make: Callable[[], Any]) -> Any:
        if key not in self._derived:
            self._derived[key] = make()
        return self._derived[key]

    def __add__(self, offset: float) -> Index:
        def shifted() -> Index:
            labels = Labels(self.set.name, map(plain, (self.set.numbers + offset).tolist()))
            return Index(self.space, labels, lambda: self.codes)

        index: Index = self.remember(offset, shifted)
        return index

    def __sub__(self, offset: float) -> Index:
        return self + -offset

    @property
    def inner(self) -> Space:
        """The start of a sum over further indices, for each element of this index's space."""
        return self.space.inner

    def over(self, pattern: str, *sets: Set) -> Space:
        return self.space.inner.extended(pattern, sets)


def codes_in(labels: Labels, key: Key) -> Codes:
    """The positions of a key's labels in a set; -1 where a label is not a member."""
    if isinstance(key, Index):
        return labels.recode(key.set, key.codes)
    if isinstance(key, str | int | float):
        return np.array(labels.code(key), np.int32)
    return labels.codes_of_numbers(narrow(key))


def label_at(key: Key, position: tuple[int, ...]) -> Label:
    if isinstance(key, Index):
        return key.set.labels[int(pick(widen(key.codes), position))]
    return key if isinstance(key, str) else plain(pick(key, position))


def number(key: Key) -> Values:
    """Numeric labels as numbers."""
    if isinstance(key, Index):
        numbers = key.remember("number", lambda: widen(key.set.numbers[key.codes]))
        return numbers if context.tracer is None else context.tracer(numbers, key.space)
    return Labels("an index", [key]).numbers[0] if isinstance(key, str) else np.float64(key)


def same(left: Key, right: Key) -> Values:
    """Whether two labels are equal."""
    if not isinstance(left, Index):
        left, right = right, left
    if isinstance(left, Index):
        return widen(np.asarray(left.codes == codes_in(left.set, right)))[()]
    if isinstance(right, str):
        left, right = right, left
    if isinstance(left, str):
        return widen(np.asarray(codes_in(Labels("", [left]), right) == 0))[()]
    return np.equal(left, right)


def contains(members: Set, *keys: Key) -> Values:
    """`keys in members`."""
    codes = [codes_in(place, key) for place, key in zip(members.places, keys, strict=True)]
    return widen(np.asarray(members.find(codes) >= 0))[()]


def ordinal(key: Key, labels: Labels) -> Values:
    """`ord`: the position in the set, from 1."""
    return widen(_member_codes(key, labels) + 1.0)[()]


def pred(key: Key, labels: Labels) -> Key:
    return _neighbour(key, labels, -1)


def succ(key: Key, labels: Labels) -> Key:
    return _neighbour(key, labels, 1)


def first(labels: Labels) -> Label:
    return _end(labels, 0)


def last(labels: Labels) -> Label:
    return _end(labels, -1)


def size(members: Set) -> Values:
    return np.float64(members.size)


def _end(labels: Labels, position: int) -> Label:
    if not labels.size:
        raise ModelError(
            f"`{labels.name}` is empty, so it has no first or last member",
            f"give it members, or ask `if size({labels.name}) > 0` first",
        )
    return labels.labels[position]


def _member_codes(key: Key, labels: Labels) -> Codes:
    codes = codes_in(labels, key)
    if (position := first_fault(widen(codes < 0))) is not None:
        raise ModelError(f"`{label_at(key, position)}` is not in `{labels.name}`")
    return codes


def _neighbour(key: Key, labels: Labels, step: int) -> Key:
    codes = _member_codes(key, labels) + step
    beyond = (codes < 0) | (codes >= labels.size)
    if (position := first_fault(widen(beyond))) is not None:
        function, end = ("pred", "first") if step < 0 else ("succ", "last")
        raise ModelError(
            f"{function}({label_at(key, position)}) does not exist: "
            f"that is the {end} member of `{labels.name}`",
            f"leave it out with a condition such as `if i != {end}({labels.name})`",
        )
    codes = np.where(beyond, np.int32(0), codes)  # Those elements do not count.
    if isinstance(key, Index):
        return key.remember((labels, step), lambda: Index(key.space, labels, lambda: codes))
    return widen(labels.numbers[codes]) if codes.ndim else labels.labels[codes]
