"""Tables read by pyarrow: Parquet, and large CSV files that hold no surprise."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from geminate.runtime.data.grid import is_blank, is_footnote
from geminate.runtime.data.keys import Keys, as_label
from geminate.runtime.data.table import ArrayColumn, Column, Table
from geminate.runtime.data.text import tidy
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats

_QUOTE = ord('"')


class _TextColumn:
    def __init__(self, cells: Any) -> None:
        self._cells = cells
        self._keys: Keys | None = None

    def keys(self) -> Keys:
        if self._keys is None:
            encoded = self._cells.dictionary_encode(null_encoding="encode").combine_chunks()
            labels = [as_label(label) for label in encoded.dictionary.to_pylist()]
            self._keys = Keys(labels, encoded.indices.to_numpy())
        return self._keys

    def cells(self) -> Iterable[object]:
        return (cell for chunk in self._cells.chunks for cell in chunk.to_pylist())

    def texts(self) -> Iterable[str]:
        return (cell for cell in self.cells() if isinstance(cell, str))

    def plain_numbers(self, point_is_decimal: bool) -> Floats | None:
        if not point_is_decimal or not pa.types.is_string(self._cells.type):
            return None
        try:
            cast = pc.cast(self._cells, pa.float64()).combine_chunks()
        except pa.ArrowInvalid:
            return None
        numbers: Floats = cast.to_numpy(zero_copy_only=False)
        # Arrow also takes 1e999 for infinity and nan(1) for a number.
        unusual = np.count_nonzero(~np.isfinite(numbers)) - cast.null_count
        return None if unusual else numbers


def read_parquet(name: str, origin: str, content: bytes) -> Table:
    from pyarrow import parquet

    try:
        stored = parquet.ParquetFile(pa.BufferReader(content)).read()
    except (pa.ArrowException, OSError, ValueError):
        raise DataError("this is not a Parquet file, or it is damaged", "", origin) from None
    # pandas stores a frame's index after its columns, or only describes it if it is a range.
    index = (stored.schema.pandas_metadata or {}).get("index_columns", [])
    for level in reversed(index):
        if isinstance(level, str):
            cells = stored[level]
            stored = stored.drop_columns(level)
            if not (level.startswith("__index") and pa.types.is_integer(cells.type)):
                stored = stored.add_column(0, "" if level.startswith("__index") else level, cells)
        elif level["name"]:
            numbers = np.arange(level["start"], level["stop"], level["step"])
            stored = stored.add_column(0, level["name"], pa.array(numbers))
    return replace(from_arrow(name, origin, stored), lines=range(2, stored.num_rows + 2))


def from_arrow(name: str, origin: str, source: Any) -> Table:
    stored = source if isinstance(source, pa.Table) else pa.table(source)
    header = [tidy(heading) for heading in stored.column_names]
    return Table(name, origin, header, list(map(_column, stored.columns)), stored.num_rows)


def _column(cells: Any) -> Column:
    if pa.types.is_dictionary(cells.type):
        cells = cells.cast(cells.type.value_type)
    if pa.types.is_float32(cells.type):  # Its 7.1 is not 7.099999904632568.
        cells = cells.cast(pa.string()).cast(pa.float64())
    if pa.types.is_binary(cells.type) or pa.types.is_large_binary(cells.type):
        with suppress(pa.ArrowInvalid):  # Older writers do not mark text as such.
            cells = cells.cast(pa.string())
    if pa.types.is_integer(cells.type) or pa.types.is_floating(cells.type):
        return ArrayColumn(cells.to_numpy())
    if pa.types.is_nested(cells.type) or pa.types.is_null(cells.type):
        shown = [None if cell is None else str(cell) for cell in cells.to_pylist()]
        cells = pa.chunked_array([shown], pa.string())
    return _TextColumn(cells)


def read_clean_body(top: Table, content: bytes) -> Table | None:
    """All rows of the file that starts with `top`; None if the careful reader might differ."""
    width = len(top.header)
    if top.column_numbers != list(range(1, width + 1)) or not _plain_quotes(content, top.separator):
        return None
    headings = list(map(str, range(width)))
    try:
        body = pyarrow.csv.read_csv(
            pa.BufferReader(content),
            pyarrow.csv.ReadOptions(skip_rows=top.header_line, column_names=headings),
            pyarrow.csv.ParseOptions(delimiter=top.separator, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(
                column_types=dict.fromkeys(headings, pa.string()),
                null_values=[""],
                strings_can_be_null=True,
            ),
        )
    except pa.ArrowInvalid:
        return None
    columns = [_TextColumn(cells) for cells in body.columns]
    last_row = [cells[-1].as_py() or "" for cells in body.columns]
    if is_footnote(last_row) or any(map(is_blank, columns[0].keys().labels)):
        return None
    lines = range(top.header_line + 1, top.header_line + 1 + body.num_rows)
    return replace(top, columns=columns, size=body.num_rows, lines=lines)


def _plain_quotes(content: bytes, separator: str) -> bool:
    """Whether quotes only ever stand around a whole cell, within one line."""
    if _QUOTE not in content:
        return True
    text = np.frombuffer(b"\n" + content.removeprefix(b"\xef\xbb\xbf") + b"\n", np.uint8)
    quotes = np.flatnonzero(text == _QUOTE)
    borders = np.frombuffer(f'{separator}"\r\n'.encode(), np.uint8)
    line_ends = np.flatnonzero((text == ord("\n")) | (text == ord("\r")))
    return bool(
        not (np.searchsorted(quotes, line_ends) % 2).any()
        and np.isin(text[quotes[::2] - 1], borders).all()
        and np.isin(text[quotes[1::2] + 1], borders).all()
    )
