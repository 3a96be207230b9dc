"""Joins of relations on integer codes, at a cost in proportion to the tuples."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from geminate.runtime.limits import require_room
from geminate.runtime.sets import Codes, pack, pack_alike


@dataclass
class Relation:
    """`size` rows with a column of codes for each name; `rows` lists those to use, if not all."""

    size: int
    columns: Mapping[str, Callable[[], Codes]]
    rows: Codes | None = None


class _Table:
    """A partial result: for each relation joined so far, the row that it contributes."""

    def __init__(self, size: int, rows: dict[int, Codes | None], names: dict[str, int]) -> None:
        self.size, self.rows, self.names = size, rows, names

    def column(self, name: str, relations: Sequence[Relation]) -> Codes:
        owner = self.names[name]
        column, rows = relations[owner].columns[name](), self.rows[owner]
        return column if rows is None else column.take(rows)


def join(relations: Sequence[Relation], sizes: Mapping[str, int]) -> list[Codes]:
    """For each relation, its row in each match. Matches are in the order of nested loops."""
    tables = [
        _Table(r.size if r.rows is None else len(r.rows), {k: r.rows}, dict.fromkeys(r.columns, k))
        for k, r in enumerate(relations)
    ]
    in_order = True
    while len(tables) > 1:
        a, b = min(
            combinations(range(len(tables)), 2),
            key=lambda pair: _cost(tables[pair[0]], tables[pair[1]], sizes),
        )
        in_order &= b == a + 1
        tables[a] = _join_pair(tables[a], tables.pop(b), relations, sizes)
    found = tables[0].rows
    rows = [
        np.arange(relation.size, dtype=np.int32) if (own := found[k]) is None else own
        for k, relation in enumerate(relations)
    ]
    if in_order:
        return rows
    keys = pack(rows, [relation.size for relation in relations])[0]
    if (keys[1:] >= keys[:-1]).all():
        return rows
    order = np.argsort(keys)
    return [own[order] for own in rows]


def _cost(left: _Table, right: _Table, sizes: Mapping[str, int]) -> tuple[bool, float]:
    """Tables that share a name go first; among them, the pair with the smallest likely result."""
    shared = [sizes[name] for name in left.names if name in right.names]
    expected = left.size * right.size / max(1, math.prod(shared))
    return not shared, expected + left.size + right.size


def _join_pair(
    left: _Table, right: _Table, relations: Sequence[Relation], sizes: Mapping[str, int]
) -> _Table:
    shared = [name for name in left.names if name in right.names]
    if shared and left.size and right.size:
        left_rows, right_rows = _matches(
            *pack_alike(
                [left.column(name, relations) for name in shared],
                [right.column(name, relations) for name in shared],
                [sizes[name] for name in shared],
            )
        )
    else:
        require_room(left.size * right.size, "this combination of sets")
        left_rows, right_rows = np.indices((left.size, right.size), np.int32).reshape(2, -1)
    rows: dict[int, Codes | None] = {
        k: taken if own is None else own.take(taken)
        for table, taken in ((left, left_rows), (right, right_rows))
        for k, own in table.rows.items()
    }
    return _Table(len(left_rows), rows, right.names | left.names)


def _matches(left: Codes, right: Codes, key_count: int) -> tuple[Codes, Codes]:
    """All pairs of rows with equal keys, ordered by left row and then by right row."""
    if key_count <= 4 * (len(left) + len(right)) and len(left) <= min(key_count, len(right)):
        owner = np.full(key_count, -1, np.int32)
        owner[left] = np.arange(len(left), dtype=np.int32)
        if np.count_nonzero(owner >= 0) == len(left):  # Each right row has one partner at most.
            owners = owner.take(right)
            if owners[0] >= 0 and (owners[1:] >= owners[:-1]).all():
                return owners, np.arange(len(right), dtype=np.int32)
    is_sorted = bool((right[1:] >= right[:-1]).all())
    order = None if is_sorted else np.argsort(right, kind="stable").astype(np.int32)
    if key_count <= 4 * (len(left) + len(right)):
        per_key = np.bincount(right, minlength=key_count)
        starts, counts = (np.cumsum(per_key) - per_key).take(left), per_key.take(left)
    else:
        ordered = right if order is None else right[order]
        starts = np.searchsorted(ordered, left)
        counts = np.searchsorted(ordered, left, side="right") - starts
    total = int(counts.sum())
    require_room(total, "this join")
    left_rows, right_rows = spread(starts, counts, total)
    return left_rows, right_rows if order is None else order.take(right_rows)


def spread(starts: Codes, counts: Codes, total: int) -> tuple[Codes, Codes]:
    """For runs of consecutive integers: the run that each belongs to, and the integers."""
    owners = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
    members = np.repeat((starts - (np.cumsum(counts) - counts)).astype(np.int32), counts)
    members += np.arange(total, dtype=np.int32)
    return owners, members
