"""Some equations, the unknowns that they determine, and their part of the Jacobian."""

from __future__ import annotations

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.matrix import Matrix, Method
from geminate.runtime.sets import Codes


class Stage:
    """Its matrix has the equations and unknowns first, then the intermediates between them.

    A *group* is a part that shares no unknown with the rest, and so has a step length of its own.
    """

    def __init__(
        self,
        rows: Codes,
        columns: Codes,
        inner: Codes,
        partner: Codes,
        groups: tuple[Codes, Codes] | None = None,
    ) -> None:
        self.rows, self.columns, self.inner = rows, columns, inner
        self.all_rows = np.concatenate([rows, len(partner) + inner])
        self.paired = np.flatnonzero(partner[rows] >= 0)  # Positions in `rows`.
        self.partners = partner[rows[self.paired]]
        # A partner may have been determined in an earlier stage.
        places = columns.searchsorted(self.partners)
        self.own_partner = columns.take(places, mode="clip") == self.partners
        self.partner_places = places[self.own_partner]
        row_labels, column_labels = groups or (np.zeros(len(rows), int),) * 2
        labels = np.bincount(row_labels).nonzero()[0]
        self.row_group = labels.searchsorted(row_labels)
        self.column_group = labels.searchsorted(column_labels)
        self.groups = len(labels)
        self._version = -1

    def select(self, jacobian: Jacobian) -> None:
        """Find this stage's entries, unless the pattern is as it was."""
        if self._version == jacobian.version:
            return
        self._version = jacobian.version
        model = jacobian.model
        size = len(self.rows) + len(self.inner)
        row_place, column_place = (np.full(count, -1) for count in jacobian.shape)
        row_place[self.all_rows] = np.arange(size)
        self._all_columns = np.concatenate([self.columns, model.unknowns.size + self.inner])
        column_place[self._all_columns] = np.arange(size)
        inside = (row_place >= 0)[jacobian.rows] & (column_place >= 0)[jacobian.columns]
        self._entries = np.flatnonzero(jacobian.present & inside)
        rows = row_place[jacobian.rows[self._entries]]
        columns = column_place[jacobian.columns[self._entries]]
        self.is_linear = not self.paired.size and bool(jacobian.constant[self._entries].all())
        diagonal = np.arange(len(self.rows), size)
        self._method = Method(
            np.concatenate([rows, diagonal, self.paired[self.own_partner]]),
            np.concatenate([columns, diagonal, self.partner_places]),
            size,
        )

    def matrix(
        self, jacobian: Jacobian, row_scale: Floats, column_scale: Floats, by_partner: Floats
    ) -> Matrix:
        """The scaled Jacobian, valid until `jacobian` is next updated.

        `by_partner` is what each `perp` row adds for its own unknown.
        """
        method, outer = self._method, len(self.rows)

        def entries() -> Floats:
            inner = np.full(len(self.inner), -1.0)
            values = np.concatenate([jacobian.values[self._entries], inner, by_partner])
            scaled = values[: len(values) - len(by_partner)]
            scaled *= row_scale[method.rows[: len(scaled)]]
            scaled *= column_scale[method.columns[: len(scaled)]]
            return values

        def multiply(vector: Floats) -> Floats:
            change = np.zeros(jacobian.shape[1])
            change[self._all_columns] = unscaled = vector * column_scale
            product: Floats = jacobian.products.times(change)[self.all_rows]
            product[outer:] -= unscaled[outer:]
            product *= row_scale
            product[self.paired[self.own_partner]] += by_partner * vector[self.partner_places]
            return product

        return Matrix(method, entries, outer, multiply)
