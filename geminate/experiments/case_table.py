"""A table of cases: a column for each thing that is varied, and a row for each run."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geminate.experiments.design import SCENARIO, SEED, heading
from geminate.runtime.data.faults import Faults
from geminate.runtime.data.files import read_tables
from geminate.runtime.data.keys import as_label
from geminate.runtime.data.names import Names
from geminate.runtime.data.reference import Reference
from geminate.runtime.data.table import HEADER, CellColumn, Table, ValueColumns
from geminate.runtime.data.text import quote, trim
from geminate.runtime.errors import DataError, UsageError, did_you_mean
from geminate.runtime.symbols import Symbol

_FOR_PEOPLE = ("case", "error", "note", "source")


def read_cases(
    source: Any, symbols: Mapping[str, Symbol], switches: Collection[str], warnings: list[str]
) -> dict[str, NDArray[Any]]:
    """The columns by heading: text for switches and the scenario, numbers for the rest."""
    if isinstance(source, str | os.PathLike):
        table = _from_file(Path(source), symbols, warnings)
    else:
        table = _from_memory(source)
    taken = {*symbols, *switches}
    ours = {heading(key, taken): key for key in (SCENARIO, SEED)}
    skipped = {heading(word, taken) for word in _FOR_PEOPLE}
    faults = Faults(warnings)
    used: dict[str, int] = {}
    for column, title in enumerate(table.header):
        key = ours.get(title, title)
        if key in used:
            faults.add(f"there are two columns {quote(title)}", "", table.place(HEADER, column))
        elif title not in skipped:
            used[key] = column
    if not used or not table.size:
        hint = "it needs a header of parameters, and a row for each case"
        raise DataError("the table has no cases", hint, table.origin)

    numeric = {key: column for key, column in used.items() if key not in (SCENARIO, *switches)}
    numbers = ValueColumns(table, numeric.values())
    numbers.doubt_points(faults)
    columns: dict[str, NDArray[Any]] = {}
    for key, column in used.items():
        if key not in numeric:
            keys = table.keys(column, faults)
            words = [trim(str(as_label(label))) for label in keys.labels]
            columns[key] = np.array(words, object)[keys.rows]
            _refuse(columns[key] == "", "a value", table, column, faults)
        elif key == SEED:
            columns[key] = _numbers(numbers, column, "", faults)
        elif symbol := _symbol(key, symbols, table, column, faults):
            columns[key] = _numbers(numbers, column, symbol.unit, faults)
    if SEED in columns:
        seeds = np.nan_to_num(columns[SEED])
        unfit = (seeds < 0) | (seeds >= 2**53) | (seeds % 1 != 0)
        _refuse(unfit, "a whole number, 0 or more,", table, used[SEED], faults)
        columns[SEED] = np.where(unfit, 0, seeds).astype(np.int64)
    faults.raise_any()
    return columns


def _symbol(
    title: str, symbols: Mapping[str, Symbol], table: Table, column: int, faults: Faults
) -> Symbol | None:
    reference = Reference.parse(title.rstrip("*+= "))
    if reference and reference.name in symbols:
        return symbols[reference.name]
    hint = did_you_mean(title, symbols) or "a column for people is headed `case` or `note`"
    faults.add(f"the spec has no parameter {quote(title)}", hint, table.place(HEADER, column))
    return None


def _numbers(numbers: ValueColumns, column: int, unit: str, faults: Faults) -> NDArray[Any]:
    own = Faults([])
    values = numbers.read(column, unit, own)
    with faults.collecting():
        own.raise_any()
        _refuse(~np.isfinite(values), "a number", numbers.table, column, faults)
    return values


def _refuse(faulty: NDArray[Any], wanted: str, table: Table, column: int, faults: Faults) -> None:
    for row in faults.while_shown(np.flatnonzero(faulty).tolist()):
        message = f"this case needs {wanted} for {quote(table.header[column])}"
        faults.add(message, "every case sets every column", table.place(row, column))


def _from_file(path: Path, symbols: Mapping[str, Symbol], warnings: list[str]) -> Table:
    tables = read_tables(path, Names(symbols), warnings)
    tables = [table for table in tables if table.name.casefold() == "cases"] or tables
    if len(tables) != 1:
        hint = "give one table, or call its sheet or file `cases`"
        raise DataError(f"this holds {len(tables)} tables, not one", hint, str(path))
    return tables[0]


def _from_memory(source: Any) -> Table:
    if isinstance(source, Sequence) and all(isinstance(row, Mapping) for row in source):
        titles = dict.fromkeys(title for row in source for title in row)
        source = {title: [row.get(title, "") for row in source] for title in titles}
    if not hasattr(source, "items") or any(np.ndim(cells) != 1 for _, cells in source.items()):
        raise UsageError("`cases` takes a path, a DataFrame, a list of rows or a dict of columns")
    columns = [cells.tolist() if hasattr(cells, "tolist") else cells for _, cells in source.items()]
    if len(sizes := set(map(len, columns))) > 1:
        raise UsageError("the columns of `cases` differ in length")
    header = list(map(str, source))
    return Table("cases", "cases", header, list(map(CellColumn, columns)), max(sizes, default=0))
