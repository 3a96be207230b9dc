"""A header and columns of cells, whatever kind of file or object they came from."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.data.faults import Faults
from geminate.runtime.data.keys import Keys
from geminate.runtime.data.numerals import Doubtful, Notation
from geminate.runtime.data.text import unguard_text
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats

HEADER = -1  # The header, where a row is asked for.
_OTHER_NOTATION = re.compile(r"[,，．]|\.\d{3}\.")
_MAY_BE_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}\.\d{3}")


class Column(Protocol):
    def keys(self) -> Keys:
        """The cells as labels."""

    def cells(self) -> Iterable[object]:
        """Each cell as it stands, for careful reading."""

    def texts(self) -> Iterable[str]:
        """The cells that hold text, and so may show how the table writes its numbers."""

    def plain_numbers(self, point_is_decimal: bool) -> Floats | None:
        """All the numbers at once, if none needs care."""


class CellColumn:
    def __init__(self, cells: Sequence[Any]) -> None:
        self._cells = cells

    def keys(self) -> Keys:
        return Keys.of(self._cells)

    def cells(self) -> Sequence[object]:
        return self._cells

    def texts(self) -> Iterable[str]:
        return (cell for cell in self._cells if type(cell) is str)

    def plain_numbers(self, point_is_decimal: bool) -> Floats | None:
        kinds = set(map(type, self._cells))
        # float() would take 1_000 for a number and 1e999 for infinity.
        if kinds <= {int, float} or (
            kinds == {str} and point_is_decimal and "_" not in "".join(self._cells)
        ):
            with suppress(ValueError, OverflowError):
                numbers = np.fromiter(map(float, self._cells), float, len(self._cells))
                return None if np.isinf(numbers).any() else numbers
        return None


class ArrayColumn:
    """Cells that are numbers already."""

    def __init__(self, numbers: NDArray[Any]) -> None:
        self._numbers = numbers

    def keys(self) -> Keys:
        return Keys.of_array(self._numbers)

    def cells(self) -> Sequence[object]:
        return list(self._numbers.tolist())

    def texts(self) -> Iterable[str]:
        return ()

    def plain_numbers(self, point_is_decimal: bool) -> Floats | None:
        return self._numbers.astype(float, copy=False)


@dataclass
class Table:
    name: str
    origin: str  # The file, the sheet or the key, as messages name it.
    header: Sequence[str]
    columns: Sequence[Column]
    size: int
    # Where the header and the rows stand in the file, and its columns; None in memory.
    header_line: int = 1
    lines: Sequence[int] | None = None
    column_numbers: Sequence[int] | None = None
    separator: str = ","

    def place(self, row: int, column: int) -> str:
        if self.lines is None:
            return self.origin if row == HEADER else f"{self.origin}.iloc[{row}]"
        line = self.header_line if row == HEADER else self.lines[row]
        number = self.column_numbers[column] if self.column_numbers else column + 1
        return f"{self.origin}:{line}:{number}"

    def keys(self, column: int, faults: Faults) -> Keys:
        keys = self.columns[column].keys()
        if self.lines is None or isinstance(keys.labels, range):
            return keys
        labels = list(keys.labels)
        for k, label in enumerate(labels):
            if isinstance(label, Doubtful) and not label.serves_as_label:
                row = int(np.argmax(keys.rows == k))
                faults.add(label.fault, label.hint, self.place(row, column))
            elif isinstance(label, str):
                labels[k] = unguard_text(str(label))
        return Keys(labels, keys.rows)


class ValueColumns:
    """The columns of a table that hold values. They share one way of writing numbers."""

    def __init__(self, table: Table, columns: Iterable[int]) -> None:
        self.table = table
        self._columns = list(columns)

    @cached_property
    def _plain(self) -> dict[int, Floats | None]:
        return {k: self.table.columns[k].plain_numbers(True) for k in self._columns}

    @cached_property
    def notation(self) -> Notation:
        in_doubt = self.table.separator == ";"
        if not in_doubt and all(numbers is not None for numbers in self._plain.values()):
            return Notation()
        texts = dict.fromkeys(text for k in self._columns for text in self.table.columns[k].texts())
        if not in_doubt and not _OTHER_NOTATION.search("\n".join(texts)):
            return Notation()
        return Notation.shown_by(texts, self.table.separator)

    def read(self, column: int, unit: str, faults: Faults) -> Floats:
        cells = self.table.columns[column]
        numbers = (
            self._plain[column] if self.notation.point_is_decimal else cells.plain_numbers(False)
        )
        if numbers is None:
            rows = enumerate(cells.cells())
            numbers = np.array([self.cell(cell, row, column, unit, faults) for row, cell in rows])
        return numbers

    def doubt_points(self, faults: Faults) -> None:
        """Between tabs, programs write 1.234 for a fraction, but some spreadsheets for 1234."""
        if self.table.separator != "\t" or not self.notation.point_is_decimal:
            return
        first = None
        for column in self._columns:
            for row, cell in enumerate(self.table.columns[column].cells()):
                if isinstance(cell, str) and "." in cell.strip(". "):
                    if not _MAY_BE_THOUSANDS.fullmatch(cell.strip()):
                        return
                    first = first or (cell.strip(), self.table.place(row, column))
        if first:
            hint = f"if the points mark thousands, leave them out; if not, write {first[0]}0"
            faults.warn(f"`{first[0]}` is read with a decimal point", hint, first[1])

    def cell(self, cell: object, row: int, column: int, unit: str, faults: Faults) -> float:
        try:
            return self.notation.read(cell, unit)
        except DataError as error:
            faults.add(error.message, error.hint, self.table.place(row, column))
            return np.nan
