"""Products of a Jacobian with vectors."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_array

from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Codes

_WORTH_COMPRESSING = 5000


class Products:
    """Constant entries, often a whole input-output matrix, are compressed once for all steps."""

    def __init__(
        self, rows: Codes, columns: Codes, values: Floats, constant: Codes, shape: tuple[int, int]
    ) -> None:
        self._height = shape[0]
        self._compressed: tuple[csr_array, csr_array] | None = None
        self.loose: Codes | slice = slice(None)  # The entries that `refresh` takes anew.
        if np.count_nonzero(constant) > _WORTH_COMPRESSING:
            self.loose = np.flatnonzero(~constant)
            kept = np.flatnonzero(constant & (values != 0))
            own_rows = rows[kept].astype(np.min_scalar_type(shape[0]))  # Short keys sort faster.
            kept = kept[np.argsort(own_rows, kind="stable")]
            starts = np.append(0, np.bincount(own_rows, minlength=shape[0]).cumsum())
            pattern = columns[kept].astype(np.int32), starts.astype(np.int32)
            signed = csr_array((values[kept], *pattern), shape)
            self._compressed = signed, csr_array((np.abs(signed.data), *pattern), shape)
        self._rows, self._columns = rows[self.loose], columns[self.loose]

    def refresh(self, loose_values: Floats) -> None:
        self._values = loose_values, np.abs(loose_values)

    def times(self, vector: Floats, absolute: bool = False) -> Floats:
        terms = self._values[absolute] * vector[self._columns]
        product = np.bincount(self._rows, terms, self._height).astype(float, copy=False)
        if self._compressed is not None:
            product += self._compressed[absolute] @ vector
        return product
