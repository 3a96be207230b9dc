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
        self.own_partner = np.isin(self.partners, columns)
        self.partner_places = np.searchsorted(columns, self.partners[self.own_partner])
        row_labels, column_labels = groups or (np.zeros(len(rows), int),) * 2
        labels, self.row_group = np.unique(row_labels, return_inverse=True)
        self.column_group = np.searchsorted(labels, column_labels)
        self.groups = len(labels)
        self._version = -1

    def select(self, jacobian: Jacobian) -> None:
        """Find this stage's entries, unless the pattern is as it was."""
        if self._version == jacobian.version:
            return
        self._version = jacobian.version
        model = jacobian.model
        size = len(self.rows) + len(self.inner)
        row_place, column_place = (np.full(count, -1, np.int32) for count in jacobian.shape)
        row_place[self.all_rows] = np.arange(size)
        all_columns = np.concatenate([self.columns, model.unknowns.size + self.inner])
        column_place[all_columns] = np.arange(size)
        rows, columns = row_place[jacobian.rows], column_place[jacobian.columns]
        self._entries = np.flatnonzero(jacobian.present & (rows >= 0) & (columns >= 0))
        self.is_linear = not self.paired.size and bool(jacobian.constant[self._entries].all())
        diagonal = np.arange(len(self.rows), size)
        self._method = Method(
            np.concatenate([rows[self._entries], diagonal, self.paired[self.own_partner]]),
            np.concatenate([columns[self._entries], diagonal, self.partner_places]),
            size,
        )

    def matrix(
        self, jacobian: Jacobian, row_scale: Floats, column_scale: Floats, by_partner: Floats
    ) -> Matrix:
        """The scaled Jacobian; `by_partner` is what each `perp` row adds for its own unknown."""
        values = np.concatenate([jacobian.values[self._entries], np.full(len(self.inner), -1.0)])
        count = len(values)
        values *= row_scale[self._method.rows[:count]]
        values *= column_scale[self._method.columns[:count]]
        if self.paired.size:
            values = np.concatenate([values, by_partner])
        return Matrix(self._method, values, len(self.rows))
