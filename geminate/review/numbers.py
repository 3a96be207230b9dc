"""Comparing numbers by their labels: the data of two versions, and their results."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from geminate.runtime.data import Inputs
from geminate.runtime.domain import Domain, describe
from geminate.runtime.formulation import Floats
from geminate.runtime.output.values import Values
from geminate.runtime.sets import Label, Set, plain

_ALWAYS = -np.inf  # The time of a value that has none.
_TIME_DIGITS = 9
_NOISE = 1e-12  # Beside a quantity's largest value, anything smaller is rounding error.


class Table(NamedTuple):
    domain: Domain
    times: Floats
    values: Floats  # By time and element; NaN where there is none.


class Cell(NamedTuple):
    labels: tuple[Label, ...]
    time: float | None
    old: float | None
    new: float | None

    def describe(self, name: str) -> str:
        return describe(name, self.labels) + ("" if self.time is None else f"({self.time})")


@dataclass(frozen=True)
class Moved:
    name: str
    count: int  # Of the values that differ.
    total: int
    size: float  # The largest difference, as a share of the largest value.
    cells: list[Cell]  # The largest differences first.


class Members(NamedTuple):
    """How a set differs. If nothing was added or removed, it is in its order."""

    name: str
    added: list[tuple[Label, ...]]
    removed: list[tuple[Label, ...]]


class NotingInputs:
    """Stands in for `Inputs`, and keeps what a run reads from them."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self.tables: dict[str, Table] = {}
        self.sets: dict[str, Set] = {}

    def members(self, name: str, within: Any) -> Set | None:
        if (found := self._inputs.members(name, within)) is not None:
            self.sets[name] = found
        return found

    def values(self, name: str, domain: Domain, clock_times: Floats | None) -> Any:
        given = self._inputs.values(name, domain, clock_times)
        if given is not None:
            constant = np.full(domain.size, np.nan) if given.constant is None else given.constant
            dated = given.by_time.reshape(len(given.times), domain.size)
            rows = np.vstack([constant.reshape(1, domain.size), dated])
            self.tables[name] = Table(domain, np.append(_ALWAYS, given.times), rows)
        return given

    def __getattr__(self, name: str) -> Any:
        return getattr(self._inputs, name)


def table_of(values: Values, other: Values) -> Table:
    """A result that does not vary is repeated for each period of the other."""
    times = next((t for t in (values.times, other.times) if t is not None), np.array([_ALWAYS]))
    shape = len(times), values.domain.size
    return Table(values.domain, times, np.broadcast_to(values.by_element().T, shape))


def changed_sets(old: Mapping[str, Set], new: Mapping[str, Set]) -> Iterator[Members]:
    for name in {**new, **old}:
        before, after = _members(old.get(name)), _members(new.get(name))
        if list(before) != list(after):
            added, removed = after.keys() - before, before.keys() - after
            yield Members(
                name, [m for m in after if m in added], [m for m in before if m in removed]
            )


def _members(members: Set | None) -> dict[tuple[Label, ...], None]:
    if members is None:
        return {}
    columns = [
        [place.labels[code] for code in members.column(k).tolist()]
        for k, place in enumerate(members.places)
    ]
    return dict.fromkeys(zip(*columns, strict=True))


def compare(
    name: str, old: Table | None, new: Table | None, tolerance: float, most: int | None
) -> Moved | None:
    """None if they agree. Of the values that differ, at `most` so many are listed."""
    present = new or old
    assert present is not None
    blank = Table(present.domain, present.times, np.full(present.values.shape, np.nan))
    old, new = old or blank, new or blank
    times = np.union1d(old.times.round(_TIME_DIGITS), new.times.round(_TIME_DIGITS))
    positions = _positions(old.domain, new.domain)
    lost = np.flatnonzero(positions < 0)
    positions[lost] = new.domain.size + np.arange(len(lost))  # They come after the new elements.
    before, after = np.full((2, len(times), new.domain.size + len(lost)), np.nan)
    for grid, table, columns in (before, old, positions), (after, new, np.arange(new.domain.size)):
        grid[np.ix_(times.searchsorted(table.times.round(_TIME_DIGITS)), columns)] = table.values

    largest = max(np.abs(grid[np.isfinite(grid)]).max(initial=0.0) for grid in (before, after))
    floor = _NOISE * max(largest, 1.0) if tolerance else 0.0
    for grid in before, after:
        grid[np.abs(grid) <= floor] = 0.0
    rows, columns = np.nonzero(~np.isclose(after, before, tolerance, floor, equal_nan=True))
    if not len(rows):
        return None
    gaps = np.nan_to_num(np.abs(after[rows, columns] - before[rows, columns]), posinf=largest)

    def cell(row: int, column: int) -> Cell:
        extra = column - new.domain.size
        labels = new.domain.labels(column) if extra < 0 else old.domain.labels(lost[extra])
        time = None if times[row] == _ALWAYS else plain(times[row])
        a, b = (None if np.isnan(v := g[row, column]) else float(v) for g in (before, after))
        return Cell(labels, time, a, b)

    cells = [cell(rows[k], columns[k]) for k in np.argsort(-gaps, kind="stable")[:most]]
    total = int((~np.isnan(before) | ~np.isnan(after)).sum())
    return Moved(name, len(rows), total, float(gaps.max() / (largest or 1.0)), cells)


def _positions(old: Domain, new: Domain) -> Any:
    """For each old element, the new one with the same labels, or -1."""
    if len(old.places) != len(new.places) or not old.size or not new.size:
        return np.full(old.size, -1)
    pairs = zip(new.places, old.places, old.codes(np.arange(old.size)), strict=True)
    found = new.find([mine.recode(theirs, codes) for mine, theirs, codes in pairs])
    return np.array(found, dtype=int).reshape(old.size)
