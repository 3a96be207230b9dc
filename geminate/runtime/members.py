"""Sets that a spec writes out or computes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from geminate.runtime.context import Values, narrow
from geminate.runtime.errors import ModelError, did_you_mean
from geminate.runtime.index import Index, Key
from geminate.runtime.limits import MAX_RANGE
from geminate.runtime.sets import Codes, Label, Labels, Set, Tuples, first_occurrences, plain


def as_label(key: Key) -> Label:
    return key if isinstance(key, str) else plain(float(narrow(key)))


def whole_numbers(first: float, last: float, also: Values = ()) -> Labels:
    """`first .. last`. The ends of further ranges within it are checked too."""
    ends = np.append([first, last], also)
    if (odd := ends[~np.isfinite(ends) | (ends != np.floor(ends))]).size:
        raise ModelError(
            f"a range needs whole numbers at its ends, not {odd[0]:g}", "use floor() or ceil()"
        )
    name = f"{first:.15g} .. {last:.15g}"
    if last - first >= MAX_RANGE:
        raise ModelError(f"the range {name} has more than the limit of {MAX_RANGE:,} members")
    return Labels(name, range(int(first), int(last) + 1))


def listed(members: Sequence[Label]) -> Labels:
    shown = ", ".join(map(str, members[:4])) + ", ..." * (len(members) > 4)
    return Labels("{" + shown + "}", dict.fromkeys(members))


def listed_tuples(members: Sequence[Sequence[Label]], width: int) -> Tuples:
    columns = [[member[k] for member in dict.fromkeys(members)] for k in range(width)]
    places = [listed(column) for column in columns]
    codes = [
        np.array([place.code(label) for label in column], np.int32)
        for place, column in zip(places, columns, strict=True)
    ]
    return Tuples("the listed tuples", places, codes)


def collect(keys: Sequence[Key], indices: Sequence[Index], size: int) -> Set:
    """The distinct values of `keys` over a flat space, in the order in which they first come."""
    name = "the computed set"
    places, columns = zip(*(_column(key, size) for key in keys), strict=True)
    members = Tuples(name, places, columns, size)
    if not all(any(index is key for key in keys) for index in indices):
        rows = first_occurrences(members.columns, [place.size for place in places])
        members = members.take(rows, name)
    return members if len(keys) > 1 else members.places[0].take(members.column(0), name)


def _column(key: Key, size: int) -> tuple[Labels, Any]:
    if isinstance(key, Index):
        return key.set, partial(getattr, key, "codes")
    if isinstance(key, str):
        return listed([key]), np.zeros(size, np.int32)
    numbers, codes = np.unique(np.broadcast_to(narrow(key), size), return_inverse=True)
    return listed([plain(number) for number in numbers.tolist()]), codes.astype(np.int32)


def declared(name: str, members: Set, within: Sequence[Set]) -> Set:
    """`members` under their declared name, checked against the sets that they lie within."""
    places = [place for parent in within for place in parent.places] or members.places
    result: Set
    if isinstance(members, Labels) and len(places) == 1:
        result = members.take(members.column(0), name)
        _recoded(name, members, 0, places[0])
    elif not members.size:
        result = Tuples(name, places, [np.zeros(0, np.int32)] * len(places))
    else:
        columns = [
            partial(members.column, k) if place is own else _recoded(name, members, k, place)
            for k, (place, own) in enumerate(zip(places, members.places, strict=True))
        ]
        result = Tuples(name, places, columns, members.size)
        result.sources = members.sources
    offset = 0
    for parent in within:
        width = len(parent.places)
        if width > 1:
            rows = parent.find([result.column(offset + k) for k in range(width)])
            _require_members(name, result, rows, parent, "")
        offset += width
    return result


def _recoded(name: str, members: Set, place: int, parent: Labels) -> Codes:
    codes = parent.recode(members.places[place], members.column(place))
    if (codes < 0).any():
        hint = did_you_mean(members.member(int(codes.argmin()))[place], parent.labels)
        _require_members(name, members, codes, parent, hint)
    return codes


def _require_members(name: str, members: Set, rows: Codes, parent: Set, hint: str) -> None:
    if (rows < 0).any():
        member = ", ".join(map(str, members.member(int(rows.argmin()))))
        raise ModelError(
            f"`{name}` holds ({member}), which does not lie within `{parent.name}`",
            hint or f"add it to `{parent.name}`, or take it out of `{name}`",
        )
