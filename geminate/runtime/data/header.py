"""Decides what each column of a table is for."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from geminate.runtime.data.faults import warning
from geminate.runtime.data.grid import is_blank, is_number, is_word
from geminate.runtime.data.names import (
    FOR_PEOPLE,
    TIME_WORDS,
    Names,
    axes_named_by,
    match_axes,
    split_unit,
    takes_times,
)
from geminate.runtime.data.reference import wrong_label_count
from geminate.runtime.data.table import HEADER, Table
from geminate.runtime.data.text import fold, quote
from geminate.runtime.errors import DataError
from geminate.runtime.output.messages import counted
from geminate.runtime.symbols import Symbol


class Roles(NamedTuple):
    """Column numbers. In a wide table, one index or the time has none: it runs across."""

    indices: Sequence[int | None]
    time: int | None
    values: Sequence[int]
    unit: int | None = None
    time_across: bool = False
    unused: Sequence[int] = ()


class Header:
    """The header of a table, as it bears on one symbol."""

    def __init__(
        self, table: Table, symbol: Symbol, names: Names, taken: Collection[int] = ()
    ) -> None:
        self._table, self._symbol, self._names = table, symbol, names
        self._axes = names.axis_names(symbol)
        self._free = {k: text for k, text in enumerate(table.header) if k not in taken}
        self._matched = match_axes(self._free, self._axes)
        self.named = [k for k, text in self._free.items() if axes_named_by(text, self._axes)]
        self._words = {k: fold(text) for k, text in self._free.items() if k not in self.named}
        self._time = self._column_called("t")
        self._unit = self._column_called("unit", "units")
        self._others = [
            k for k, word in self._words.items() if word not in FOR_PEOPLE and k != self._time
        ]

    def long(self, values: Sequence[int]) -> Roles:
        """The roles in a table with a column for each index."""
        others = [k for k in self._others if k not in values]
        wanted = len(self._axes) - len(self.named)
        time = self._time
        if time is None and len(others) > wanted:
            time = self._unnamed_time(others, wanted)
            others = [k for k in others if k != time]
        if len(others) > wanted and self._numbers_its_rows(others):
            others = others[1:]
        if len(others) < wanted:  # A column called `source` may be an index all the same.
            others = sorted(others + [k for k, word in self._words.items() if word == "source"])
        beside_a_set = self._symbol.kind == "set" or self._table.name != self._symbol.name
        surplus = len(others) - wanted
        if surplus < 0 or wanted < 0 or (wanted and surplus and not beside_a_set):
            raise self._misfit(len(self.named) + len(others))
        indices = self._in_order(self.named + others[:wanted])
        return Roles(indices, time, values, self._unit, unused=others[wanted:])

    def own(self, last_labels: Collection[str]) -> Roles:
        """The roles in a table named after the symbol: long or wide.

        `last_labels` are the headings that are also labels of its last index.
        """
        header, rank = self._table.header, len(self._axes)
        called_value = [k for k in self.named if header[k] == "value"]
        if len(called_value) > self._symbol.axes.count("value") > 0:  # A set has that name too.
            last = called_value[-1:]
            return Header(self._table, self._symbol, self._names, taken=last).long(last)
        all_named = len(self.named) >= rank
        values = [k for k in self._others if fold(split_unit(header[k])[0]) == "value"]
        if len(values) > 1:
            place = self._table.place(HEADER, values[1])
            raise DataError("there are two `value` columns", "keep one", place)
        if values and (all_named or header[values[0]] not in last_labels):
            return self.long(values)
        numbered = [k for k in self._others if is_number(header[k])]
        lettered = [k for k in self._others if k not in numbered and header[k] not in last_labels]
        if self._time is None and numbered and len(self.named) + len(lettered) >= rank:
            wanted = max(rank - len(self.named), 0)
            indices = self._in_order((self.named + lettered[:wanted])[:rank])
            if takes_times(self._symbol) or all_named:
                unused = lettered[wanted:]
                return Roles(indices, None, numbered, self._unit, True, unused)
        if all_named:
            candidates = [k for k in self._others if self._words[k] not in TIME_WORDS]
            if len(candidates) != 1:
                raise DataError(
                    f"no column is marked as the values of `{self._symbol.name}`",
                    f"the header should be `{self._expected()}`",
                    self._table.place(HEADER, 0),
                )
            return self.long(candidates)
        return self._wide(last_labels)

    def dimensions(self) -> tuple[list[int], int | None]:
        """The column of each index and of the time, where there are no others."""
        rank, time = len(self._axes), self._time
        columns = [k for k in self._free if k != time]
        if time is None and len(columns) == rank + 1 and takes_times(self._symbol):
            unnamed = [k for k in columns if k not in self.named] or columns
            time = next((k for k in unnamed if self._words.get(k) in TIME_WORDS), unnamed[-1])
            columns.remove(time)
        if len(columns) != rank:
            raise wrong_label_count(self._symbol, len(columns), self._table.origin)
        return [k for k in self._in_order(columns) if k is not None], time

    def _wide(self, last_labels: Collection[str]) -> Roles:
        header, time, others = self._table.header, self._time, self._others
        if time is None and takes_times(self._symbol):
            times = [k for k in others if self._words[k] in TIME_WORDS]
            times += [k for k in others[:1] if not header[k] and len(self._axes) == 1]
            time = next((k for k in times if header[k] not in last_labels), None)
        others = [k for k in others if k != time]
        wanted = len(self._axes) - 1 - len(self.named)
        if len(others) <= wanted:
            raise self._misfit(len(self.named) + len(others))
        labelled = [k for k, word in self._words.items() if word in FOR_PEOPLE]
        unused = [
            k for k in others[wanted + 1 :] if header[k] not in last_labels and self._is_text(k)
        ]
        values = [k for k in others[wanted:] if k not in unused]
        values = sorted(values + [k for k in labelled if header[k] in last_labels])
        unit = None if self._unit in values else self._unit
        return Roles(
            self._in_order(self.named + others[:wanted]), time, values, unit, unused=unused
        )

    def _in_order(self, columns: Sequence[int]) -> list[int | None]:
        """By name where a heading settles it, and the rest by position."""
        rest = iter(sorted(k for k in columns if k not in self._matched.values()))
        return [
            self._matched[axis] if axis in self._matched else next(rest, None)
            for axis in range(len(self._axes))
        ]

    def _is_text(self, column: int) -> bool:
        """Whether a column has words alone, and so is a remark rather than a mistyped label's."""
        labels = self._table.columns[column].keys().labels
        return all(is_blank(label) or is_word(label) for label in labels)

    def _column_called(self, *words: str) -> int | None:
        return next((k for k, word in self._words.items() if word in words), None)

    def _unnamed_time(self, others: Sequence[int], wanted: int) -> int | None:
        called = [k for k in others if self._words[k] in TIME_WORDS]
        if called:
            return called[0] if self._symbol.kind != "set" else None
        if not takes_times(self._symbol) or len(others) != wanted + 1:
            return None
        labels = self._table.columns[others[-1]].keys().labels
        is_time = self._table.header[others[-1]] and all(map(is_number, labels))
        return others[-1] if is_time else None

    def _numbers_its_rows(self, others: Sequence[int]) -> bool:
        """Whether the first column is the row count that pandas and R write."""
        if not others or others[0] != 0 or self._table.header[0]:
            return False
        return all(map(is_number, self._table.columns[0].keys().labels))

    def _expected(self) -> str:
        symbol = self._symbol
        if symbol.kind == "set":
            return ",".join(symbol.axes or [symbol.name])
        return ",".join([*symbol.axes, *["t"] * symbol.series, "value"])

    def _misfit(self, found: int) -> DataError:
        return DataError(
            f"`{self._symbol.name}` needs {counted(len(self._axes), 'column')} of labels, "
            f"but the table has {found}",
            f"the header should be `{self._expected()}`",
            self._table.place(HEADER, 0),
        )


def column_warnings(table: Table, roles: Roles, names: Names) -> list[str]:
    found = [
        warning(
            table.place(HEADER, k),
            f"the column {quote(table.header[k])} matches nothing in the spec and is ignored",
            names.suggest(table.header[k]),
        )
        for k in roles.unused
    ]
    by_name = any(names.find(table.header[k]) for k in roles.indices if k is not None)
    if by_name and roles.time is not None and fold(table.header[roles.time]) not in TIME_WORDS:
        message = f"the column {quote(table.header[roles.time])} is taken as the time"
        found.append(warning(table.place(HEADER, roles.time), message, "call it `t` if it is"))
    return found
