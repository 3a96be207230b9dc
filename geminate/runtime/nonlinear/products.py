"""Products of a Jacobian with vectors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from geminate.runtime.formulation import Floats, Term
from geminate.runtime.sets import Codes

_WORTH_COMPRESSING = 5000


class Table(NamedTuple):
    """A full rectangle of constant entries, such as an input-output matrix."""

    span: slice  # In the Jacobian's list of entries.
    rows: Codes
    columns: Codes
    values: Floats  # A view of that list, by row and column.


def as_table(term: Term, span: slice, rows: Codes, columns: Codes, values: Floats) -> Table | None:
    """The term whose entries are at `span` of the three lists, if it is a large table."""
    if not (term.constant and len(term.shape) == 2 and span.stop - span.start > _WORTH_COMPRESSING):
        return None
    if min(np.min(term.rows), np.min(term.columns)) < 0:
        return None
    rows, columns, values = (flat[span].reshape(term.shape) for flat in (rows, columns, values))
    for turn in (np.asarray, np.transpose):
        if (turn(rows) == turn(rows)[:, :1]).all() and (turn(columns) == turn(columns)[0]).all():
            return Table(span, turn(rows)[:, 0].copy(), turn(columns)[0].copy(), turn(values))
    return None


class Products:
    """Tables are multiplied as dense matrices; other constant entries are compressed once."""

    def __init__(
        self,
        rows: Codes,
        columns: Codes,
        values: Floats,
        constant: Codes,
        shape: tuple[int, int],
        tables: Sequence[Table],
    ) -> None:
        self._height = shape[0]
        self._tables = [(table, (table.values, np.abs(table.values))) for table in tables]
        self._compressed: tuple[csr_array, csr_array] | None = None
        loose = np.ones(len(rows), bool)
        for table in tables:
            loose[table.span] = False
        if np.count_nonzero(constant & loose) > _WORTH_COMPRESSING:
            kept = np.flatnonzero(constant & loose & (values != 0))
            loose &= ~constant
            own_rows = rows[kept].astype(np.min_scalar_type(shape[0]))  # Short keys sort faster.
            kept = kept[np.argsort(own_rows, kind="stable")]
            starts = np.append(0, np.bincount(own_rows, minlength=shape[0]).cumsum())
            pattern = columns[kept].astype(np.int32), starts.astype(np.int32)
            signed = csr_array((values[kept], *pattern), shape)
            self._compressed = signed, csr_array((np.abs(signed.data), *pattern), shape)
        # The entries that `refresh` takes anew.
        self.loose: Codes | slice = slice(None) if loose.all() else np.flatnonzero(loose)
        self._rows, self._columns = rows[self.loose], columns[self.loose]

    def refresh(self, loose_values: Floats) -> None:
        self._values = loose_values, np.abs(loose_values)

    def times(self, vector: Floats, absolute: bool = False) -> Floats:
        terms = self._values[absolute] * vector[self._columns]
        product = np.bincount(self._rows, terms, self._height).astype(float, copy=False)
        if self._compressed is not None:
            product += self._compressed[absolute] @ vector
        for table, values in self._tables:
            np.add.at(product, table.rows, values[absolute] @ vector[table.columns])
        return product
