"""The tables that a spec needs, with an empty cell for each value that is not known."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geminate.runtime.data import Given
from geminate.runtime.data.text import fold
from geminate.runtime.domain import Domain
from geminate.runtime.formulation import Floats
from geminate.runtime.output.tables import label_rows
from geminate.runtime.sets import Label, plain
from geminate.runtime.symbols import Symbol
from geminate.tables.survey import Survey

Cell = Label | None

MOST_OPTIONAL_ROWS = 10_000  # Beyond it, a parameter with a default shows only what is given.
MOST_EMPTY_TIMES = 200  # Beyond it, a series shows only the times that are given.


@dataclass(frozen=True)
class Sheet:
    name: str
    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    gaps: int = 0  # Values or members that the model cannot run without.


def lay_out(survey: Survey) -> list[Sheet]:
    symbols = survey.symbols.values()
    taken = set(map(fold, survey.symbols))
    remarks = [word for word in ("unit", "note") if word not in taken]
    sheets = [_set(s, survey) for s in symbols if s.kind == "set" and not s.defined]
    scalars: list[Sheet] = []
    for symbol in symbols:
        domain, given = survey.quantities.get(symbol.name, (None, None))
        is_history = given is not None and given.times.size > 0
        if symbol.kind in ("param", "state") or is_history:
            sheet = _quantity(symbol, domain, given, survey.clock, remarks)
            is_scalar = not (symbol.axes or symbol.series or is_history or "scalars" in taken)
            (scalars if is_scalar else sheets).append(sheet)
    if scalars:
        rows = [[sheet.name, *row] for sheet in scalars for row in sheet.rows]
        gaps = sum(sheet.gaps for sheet in scalars)
        sheets.insert(0, Sheet("scalars", ["name", "value", *remarks], rows, gaps))
    return sheets


def _set(symbol: Symbol, survey: Survey) -> Sheet:
    header = symbol.axes if len(symbol.axes) > 1 else [symbol.name]
    members = survey.sets.get(symbol.name)
    is_free = symbol.axes in ((), (symbol.name,))
    if members is None or (is_free and not members.size):
        return Sheet(symbol.name, header, [], gaps=1)
    return Sheet(symbol.name, header, label_rows(Domain([members]), np.arange(members.size)))


def _quantity(
    symbol: Symbol,
    domain: Domain | None,
    given: Given | None,
    clock: Floats | None,
    remarks: Sequence[str],
) -> Sheet:
    size = domain.size if domain else 0
    times, grid = _grid(symbol, size, given, clock)
    is_optional = symbol.defined or symbol.given_only or symbol.kind not in ("param", "state")
    elements = np.arange(size)
    if is_optional and size > MOST_OPTIONAL_ROWS:
        elements = np.flatnonzero(~np.isnan(grid).all(axis=1))
    labels = label_rows(domain, elements) if domain else []
    values = [[None if math.isnan(v) else v for v in row] for row in grid[elements].tolist()]
    columns: list[Cell]
    if not times:
        columns = [symbol.name if "value" in map(fold, symbol.axes) else "value"]
        rows = [[*label, row[0]] for label, row in zip(labels, values, strict=True)]
    elif symbol.axes and np.isnan(grid[:, 0]).all() and symbol.kind != "state":
        columns = list(times)
        rows = [[*label, *row[1:]] for label, row in zip(labels, values, strict=True)]
    else:  # A row with no time holds wherever no other does.
        columns = ["t", "value"]
        rows = [
            [*label, time, value]
            for label, row in zip(labels, values, strict=True)
            for time, value in zip([None, *times], row, strict=True)
            if value is not None or (row[0] is None and (time is None) != symbol.series)
        ]
    note = "; ".join(filter(None, [symbol.about, "optional" * is_optional]))
    for k, row in enumerate(rows):
        said = {"unit": symbol.unit, "note": note if k == 0 else ""}
        row += [said[word] or None for word in remarks]
    gaps = 0 if is_optional else _gaps(symbol, times, grid, clock) if domain else 1
    return Sheet(symbol.name, [*symbol.axes, *columns, *remarks], rows, gaps)


def _grid(
    symbol: Symbol, size: int, given: Given | None, clock: Floats | None
) -> tuple[list[Label], Floats]:
    """For each element, its undated value and then one for each time."""
    times = np.zeros(0) if given is None else given.times
    constant = np.full(size, np.nan)
    if given is not None and given.constant is not None:
        constant = given.constant.ravel()
    is_open = np.isnan(constant).any() or not size
    if symbol.series and is_open and clock is not None and len(clock) <= MOST_EMPTY_TIMES:
        times = np.union1d(times, clock)
    grid = np.full((size, 1 + len(times)), np.nan)
    grid[:, 0] = constant
    if given is not None:
        grid[:, 1 + times.searchsorted(given.times)] = given.by_time.reshape(
            len(given.times), size
        ).T
    return list(map(plain, times.tolist())), grid


def _gaps(symbol: Symbol, times: Sequence[Label], grid: Floats, clock: Floats | None) -> int:
    needed = np.zeros(0) if clock is None else clock if symbol.series else clock[:1]
    dated = grid[:, 1:][:, np.isin(times, needed)]
    lacking = max(len(needed), 1) - np.count_nonzero(~np.isnan(dated), axis=1)
    return int(lacking[np.isnan(grid[:, 0])].sum())
