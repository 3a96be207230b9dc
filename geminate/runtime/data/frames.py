"""pandas and xarray objects, aligned by their labels. Neither library is imported here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from geminate.runtime.data.entries import Entries
from geminate.runtime.data.faults import Faults
from geminate.runtime.data.header import Header
from geminate.runtime.data.keys import Keys, as_label
from geminate.runtime.data.names import Names, axes_named_by, split_unit
from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.table import ArrayColumn, CellColumn, Column, Table, ValueColumns
from geminate.runtime.data.times import read_times
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats
from geminate.runtime.symbols import Symbol


def library_of(value: object) -> str:
    return type(value).__module__.partition(".")[0]


class _PandasColumn:
    """A Series or an Index of anything but plain numbers."""

    def __init__(self, cells: Any, keys: Keys | None = None) -> None:
        self._cells, self._keys = cells, keys

    def keys(self) -> Keys:
        return self._keys or _factorized(*self._cells.factorize())

    def cells(self) -> Sequence[object]:
        pairs = zip(self._cells.tolist(), self._cells.isna().tolist(), strict=True)
        return [None if missing else cell for cell, missing in pairs]

    def texts(self) -> Iterable[str]:
        return (cell for cell in self._cells.tolist() if isinstance(cell, str))

    def plain_numbers(self, point_is_decimal: bool) -> Floats | None:
        if self._cells.dtype.kind not in "fiub":
            return None
        return np.asarray(self._cells.to_numpy(dtype=float, na_value=np.nan))


def _factorized(codes: Any, distinct: Any) -> Keys:
    labels = [as_label(label) for label in distinct.tolist()]
    if codes.min(initial=0) < 0:
        return Keys([*labels, ""], np.where(codes < 0, len(labels), codes))
    return Keys(labels, np.asarray(codes))


def _column(cells: Any) -> Column:
    is_plain = isinstance(cells.dtype, np.dtype) and cells.dtype.kind in "fiu"
    return ArrayColumn(cells.to_numpy()) if is_plain else _PandasColumn(cells)


def _levels(index: Any) -> list[Column]:
    if not hasattr(index, "levels"):
        return [_column(index)]
    pairs = zip(index.codes, index.levels, strict=True)
    return [_PandasColumn(level, _factorized(codes, level)) for codes, level in pairs]


def _headings(names: Iterable[object]) -> list[str]:
    return [str(as_label(name)) for name in names]


def as_table(value: Any, symbol: Symbol, origin: str, names: Names) -> Table | None:
    """A data frame as a table like a file's; None for anything else."""
    if library_of(value) in ("pyarrow", "polars") and hasattr(value, "schema"):
        from geminate.runtime.data.arrow import from_arrow

        return from_arrow(symbol.name, origin, value)
    if library_of(value) != "pandas":
        return None
    if symbol.kind == "set" and hasattr(value, "levels"):
        return Table(symbol.name, origin, _headings(value.names), _levels(value), len(value))
    if value.ndim != 2:
        return None
    header = _headings(value.columns)
    axes = names.axis_names(symbol)
    named = sum(bool(axes_named_by(heading, axes)) for heading in header)
    if symbol.kind != "set" and not named and None not in value.columns.names:
        return None  # Pivoted: both of its sides are labelled.
    if value.columns.nlevels > 1:
        return None
    columns = [_column(cells) for _, cells in value.items()]
    if _index_has_labels(value, symbol, header, named):
        header, columns = _headings(value.index.names) + header, _levels(value.index) + columns
    if not header:
        raise DataError("the frame has no columns", "", origin)
    return Table(symbol.name, origin, header, columns, len(value))


def _index_has_labels(frame: Any, symbol: Symbol, header: Sequence[str], named: int) -> bool:
    """An unnamed index of integers only numbers the rows, unless no column can hold labels."""
    index = frame.index
    if index.nlevels > 1 or index.name is not None or (index.dtype.kind not in "iu" and len(index)):
        return True
    if symbol.kind == "set" or named or "t" in header:
        return False
    if any(split_unit(heading)[0].lower() in ("value", symbol.name.lower()) for heading in header):
        return len(header) <= max(len(symbol.axes), symbol.series)
    is_matrix = all(dtype.kind in "fiub" for dtype in frame.dtypes)
    return is_matrix and len(symbol.axes) + symbol.series > 1


def labelled_entries(
    symbol: Symbol,
    value: Any,
    origin: str,
    names: Names,
    domain: Domain,
    clock: Floats | None,
    faults: Faults,
) -> Entries:
    """A Series, a pivoted DataFrame or a DataArray: an array with labels along each side."""
    if library_of(value) == "xarray":
        sides = [value.indexes.get(name, name) for name in value.dims]
        cells = value.to_numpy()
    else:
        sides, cells = value.axes, value
        if (
            value.ndim == 2
        ):  # pandas 2 refuses a NaN fill for whole numbers, even if none is missing.
            cells = value.to_numpy(**{"na_value": np.nan} if value.isna().any(axis=None) else {})
    headings: list[str] = []
    levels: list[tuple[int, Column | None]] = []
    for axis, side in enumerate(sides):
        has_labels = hasattr(side, "names")
        headings += _headings(side.names if has_labels else [side])
        levels += [(axis, level) for level in (_levels(side) if has_labels else [None])]
    stand_ins = [level or ArrayColumn(np.zeros(0)) for _, level in levels]
    table = Table(symbol.name, origin, headings, stand_ins, 0)
    index_columns, time_column = Header(table, symbol, names).dimensions()

    def keys(column: int, order: Sequence[Any]) -> Keys:
        axis, level = levels[column]
        if level is None and value.shape[axis] != len(order):
            message = f"`{headings[column]}` has no coordinates, and its length is not {len(order)}"
            raise DataError(message, "label it with assign_coords", origin)
        found = level.keys() if level else Keys(order, np.arange(len(order)))
        return found.along(axis, value.ndim)

    def locate(entry: int, index: int | None) -> str:
        return origin

    values = _numbers(cells, symbol, origin, faults).reshape(value.shape)
    indices = [keys(k, place.labels) for k, place in zip(index_columns, domain.places, strict=True)]
    times = None
    if time_column is not None:
        times = keys(time_column, [] if clock is None else clock.tolist())
        times = read_times(times, values, Notation(), locate, faults)
    return Entries(indices, times, values, locate, origin)


def _numbers(cells: Any, symbol: Symbol, origin: str, faults: Faults) -> Floats:
    if not isinstance(cells, np.ndarray):
        column = _column(cells)
    elif cells.dtype.kind in "fiub":
        column = ArrayColumn(cells)
    else:
        column = CellColumn(
            (cells if cells.dtype == object else cells.astype(str)).ravel().tolist()
        )
    table = Table(symbol.name, origin, ["value"], [column], cells.size)
    return ValueColumns(table, [0]).read(0, symbol.unit, faults)
