"""The five forms of table: a set, long, wide, several at once, and scalars."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

import numpy as np

from geminate.runtime.data.entries import TIME, Block, Entries, Layer, Listing
from geminate.runtime.data.faults import Faults, warning
from geminate.runtime.data.grid import is_blank, is_number
from geminate.runtime.data.header import Header, Roles, column_warnings
from geminate.runtime.data.keys import Keys, find_label
from geminate.runtime.data.names import FOR_PEOPLE, LABEL_WORDS, Names, split_unit
from geminate.runtime.data.reference import Reference
from geminate.runtime.data.table import HEADER, Table, ValueColumns
from geminate.runtime.data.text import fold, quote, tidy
from geminate.runtime.data.times import read_times
from geminate.runtime.data.units import same_unit
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats
from geminate.runtime.symbols import Symbol

_NAME_HEADINGS = ("name", "parameter", "param")
_DECIMAL_COMMA = re.compile(r"-?\d+(,(?!\d{3}$)\d+)?")


class TableReader:
    """Enters what tables give into a layer."""

    def __init__(self, layer: Layer, names: Names, warnings: list[str]) -> None:
        self._layer, self._names, self._warnings = layer, names, warnings

    def add(self, table: Table) -> None:
        symbol = self._names.find(table.name)
        if symbol:
            table.name = symbol.name
        words = [fold(split_unit(heading)[0]) for heading in table.header]
        quantities = self._quantity_columns(table, symbol)
        names = [words.index(word) for word in _NAME_HEADINGS if word in words]
        if symbol and symbol.kind == "set":
            self._add_set(table, symbol, quantities)
        elif symbol and symbol not in quantities.values():
            self._layer.add_part(symbol.name, partial(self._own_entries, table, symbol))
        elif not symbol and "value" in words and names:
            self._add_scalars(table, words, names[0], words.index("value"))
        elif fold(table.name) == "scalars" and is_number(table.header[-1]):
            self._add_unheaded_scalars(table, words)
        elif quantities and (symbol or "value" not in words or words.index("value") in quantities):
            self._add_several(table, quantities)
        elif fold(table.name) == "scalars":
            self._add_unheaded_scalars(table, words)
        else:
            message = "this table matches nothing in the spec and is ignored"
            self._warnings.append(warning(table.origin, message, self._names.suggest(table.name)))

    def _quantity_columns(self, table: Table, owner: Symbol | None) -> dict[int, Symbol]:
        found = {k: self._names.quantity(heading) for k, heading in enumerate(table.header)}
        indices = Header(table, owner, self._names).named if owner else []
        return {
            k: symbol
            for k, symbol in found.items()
            if symbol and k not in indices and not self._is_remark(table, k, symbol)
        }

    def _is_remark(self, table: Table, column: int, namesake: Symbol) -> bool:
        """Whether a `source` or `t` column means that, though the spec has such a name too."""
        heading = table.header[column]
        if heading == "t":
            return namesake.name != "t"
        if fold(heading) not in FOR_PEOPLE:
            return False
        return not any(map(is_number, table.columns[column].keys().labels))

    def _add_set(self, table: Table, symbol: Symbol, quantities: dict[int, Symbol]) -> None:
        header = Header(table, symbol, self._names, taken=quantities)
        roles = header.long([])
        indices = [k for k in roles.indices if k is not None]
        self._warnings += column_warnings(table, roles, self._names)
        headings = [table.header[k] for k in indices]
        is_odd = table.lines is not None and not header.named and not quantities
        is_odd = is_odd and fold(headings[0]) not in (*LABEL_WORDS, fold(f"{symbol.name}s"))

        def listing(faults: Faults) -> Listing:
            return Listing(
                [_as_listed(table, table.keys(k, faults)) for k in indices],
                lambda row, index: table.place(row, indices[index or 0]),
                table.origin,
                may_repeat=roles.time is not None,
                odd_header=(headings, table.place(HEADER, indices[0])) if is_odd else None,
            )

        self._layer.add_listing(symbol.name, listing)
        self._add_several(table, quantities, ignored=roles.unused)

    def _add_several(
        self, table: Table, quantities: dict[int, Symbol], ignored: Sequence[int] = ()
    ) -> None:
        numbers = ValueColumns(table, quantities)
        units = [symbol.unit for symbol in quantities.values()]
        for column, symbol in quantities.items():
            header = Header(table, symbol, self._names, taken=[*quantities, *ignored])
            try:
                roles = header.long([column])
                self._refuse_spare_index(table, symbol, roles)
            except DataError as error:
                self._layer.add_failure(symbol.name, error)
                continue
            self._warnings += column_warnings(table, roles, self._names)
            self._layer.add_part(symbol.name, partial(_entries, numbers, symbol, roles, units))

    def _refuse_spare_index(self, table: Table, symbol: Symbol, roles: Roles) -> None:
        for column in roles.unused:
            if (spare := self._names.find(table.header[column])) and spare.kind == "set":
                raise DataError(
                    f"`{symbol.name}` has no index over `{spare.name}`",
                    "give it a table of its own",
                    table.place(HEADER, roles.values[0]),
                )

    def _own_entries(
        self, table: Table, symbol: Symbol, domain: Domain, clock: Floats | None, faults: Faults
    ) -> Entries:
        last = domain.places[-1:]
        labels = [text for text in table.header if last and find_label(text, last[0]) >= 0]
        first_row = table.header[: len(domain.places)]
        if (
            table.lines is not None
            and is_number(table.header[-1])
            and table.header[-1] not in labels
            and len(first_row) == len(domain.places) > 0
            and min(map(find_label, first_row, domain.places)) >= 0
            and not Header(table, symbol, self._names).named
        ):
            expected = ",".join([*symbol.axes, *["t"] * symbol.series, "value"])
            hint = f"put `{expected}` above this row"
            raise DataError("the table has no header", hint, table.place(HEADER, 0))
        roles = Header(table, symbol, self._names).own(labels)
        faults.pass_on(column_warnings(table, roles, self._names))
        numbers = ValueColumns(table, roles.values)
        return _entries(numbers, symbol, roles, [symbol.unit], domain, clock, faults)

    def _add_unheaded_scalars(self, table: Table, words: Sequence[str]) -> None:
        columns = [k for k, word in enumerate(words) if word not in (*FOR_PEOPLE, "t")]
        if len(columns) != 2 or is_number(table.header[columns[1]]):
            hint = "the header should be `name,value`"
            raise DataError(
                "the table of scalars has no proper header", hint, table.place(HEADER, 0)
            )
        self._add_scalars(
            table, words, *(columns[::-1] if words[columns[0]] == "value" else columns)
        )

    def _add_scalars(self, table: Table, words: Sequence[str], names: int, values: int) -> None:
        numbers = ValueColumns(table, [values])
        cells = {
            word: list(column.cells()) for word, column in zip(words, table.columns, strict=True)
        }
        spare = [k for k, word in enumerate(words) if word not in (*FOR_PEOPLE, "t")]
        roles = Roles([], None, [values], unused=[k for k in spare if k not in (names, values)])
        self._warnings += column_warnings(table, roles, self._names)

        def entries(
            row: int,
            symbol: Symbol,
            reference: Reference,
            domain: Domain,
            clock: Floats | None,
            faults: Faults,
        ) -> Entries | Block:
            numbers.doubt_points(faults)
            value = numbers.cell(cells[words[values]][row], row, values, symbol.unit, faults)
            for k in (k for k, word in enumerate(words) if word in ("unit", "units")):
                _check_unit(
                    cells[words[k]][row], symbol, [symbol.unit], table.place(row, k), faults
                )
            if "t" in cells and not is_blank(cells["t"][row]):
                reference = reference._replace(when=str(cells["t"][row]))
            return reference.entries(symbol, value, table.place(row, values), domain, clock)

        for row, text in enumerate(map(str, table.columns[names].cells())):
            reference = Reference.parse(text)
            if reference and (symbol := self._names.quantity(reference.name)):
                self._layer.add_part(symbol.name, partial(entries, row, symbol, reference))
            else:
                message = f"{quote(text)} matches no parameter of the spec and is ignored"
                place = table.place(row, names)
                self._warnings.append(warning(place, message, self._names.suggest(text)))


def _as_listed(table: Table, keys: Keys) -> Keys:
    """The labels of a set as a file means them."""
    if table.lines is None or isinstance(keys.labels, range):
        return keys
    labels = [tidy(label) if isinstance(label, str) else label for label in keys.labels]
    if table.separator == ";" and all(_DECIMAL_COMMA.fullmatch(str(label)) for label in labels):
        labels = [str(label).replace(",", ".") for label in labels]
    return Keys(labels, keys.rows)


def _entries(
    numbers: ValueColumns,
    symbol: Symbol,
    roles: Roles,
    units: Sequence[str],
    domain: Domain,
    clock: Floats | None,
    faults: Faults,
) -> Entries:
    """A long or wide table as an array of values with a row for each of the table's."""
    table, width = numbers.table, len(roles.values)
    columns = [numbers.read(k, symbol.unit, faults) for k in roles.values]
    numbers.doubt_points(faults)
    values = columns[0][:, None] if width == 1 else np.stack(columns, axis=1)
    across = Keys([table.header[k] for k in roles.values], np.arange(width)[None, :])

    def locate(entry: int, index: int | None) -> str:
        row, position = divmod(entry, width)
        if index is None:
            return table.place(row, roles.values[position])
        column = roles.time if index == TIME else roles.indices[index]
        if column is None:
            return table.place(HEADER, roles.values[position])
        return table.place(row, column)

    keys = [across if k is None else table.keys(k, faults).along(0, 2) for k in roles.indices]
    times = across if roles.time_across else None
    if roles.time is not None:
        times = table.keys(roles.time, faults).along(0, 2)
    if times is not None:
        times = read_times(times, values, numbers.notation, locate, faults)
    if roles.unit is not None:
        stated = table.keys(roles.unit, faults)
        rows = np.flatnonzero(~np.isnan(values).all(axis=1))
        for row in np.sort(rows[np.unique(stated.rows[rows], return_index=True)[1]]).tolist():
            unit = stated.labels[stated.rows[row]]
            _check_unit(unit, symbol, units, table.place(row, roles.unit), faults)
    if None not in roles.indices:
        for k in roles.values:
            unit = split_unit(table.header[k])[1]
            _check_unit(unit, symbol, [symbol.unit], table.place(HEADER, k), faults)
    return Entries(keys, times, values, locate, table.origin)


def _check_unit(
    stated: object, symbol: Symbol, units: Sequence[str], place: str, faults: Faults
) -> None:
    """One `unit` column beside several parameters has to fit one of them."""
    if stated is None or is_blank(stated) or not all(units):
        return
    if not any(same_unit(str(stated), unit) for unit in units):
        faults.add(
            f"the unit is {quote(stated)}, but the spec has `{symbol.name}` in `{symbol.unit}`",
            "nothing is converted: give the values in the spec's unit",
            place,
        )
