"""The partial derivatives of every source, as one list of entries.

Intermediates keep rows and columns of their own. A linear solve on that larger matrix applies the
chain rule without the fill that multiplying it out would bring.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise, starmap

import numpy as np

from geminate.runtime.formulation import Floats, Intermediate, Term
from geminate.runtime.nonlinear.evaluator import UNDEFINED, Evaluator
from geminate.runtime.nonlinear.products import Products, as_table
from geminate.runtime.sets import Codes

_STEEP = 1e6  # Stands for an infinite slope, as of sqrt(x) at 0, so that a step can leave it.


class Jacobian:
    """`values` at (`rows`, `columns`). The pattern outlives a period; `version` counts changes."""

    def __init__(self) -> None:
        self.version = 0
        self._layout: object = None

    def attach(self, model: Evaluator) -> None:
        self.model = model
        self._opaque = [k for k, source in enumerate(model.sources) if source.partials is None]
        numberings = (model.unknowns, model.inner, model.equations)
        layout = [[n.span for n in numberings], self._opaque, model.roots]
        if layout != self._layout:
            self._layout = layout
            self._terms: list[list[Term]] = [[] for _ in model.sources]
            for number in self._opaque:
                self._terms[number] = self._dense_terms(number)
            self._cells: list[list[Floats]] = []  # Views of `values`, once laid out.
        self._current: set[int] = set()  # Sources whose constant terms are of this period.

    def _dense_terms(self, number: int) -> list[Term]:
        """Room for each result of an opaque step to depend on each unknown that reaches it."""
        source = self.model.sources[number]
        assert isinstance(source, Intermediate)
        terms = []
        for result in source.blocks:
            for unknown in self.model.unknowns.blocks:
                if unknown.name in self.model.roots[number]:
                    shape = (result.domain.size, unknown.domain.size)
                    rows, columns = np.indices(shape, sparse=True)
                    terms.append(
                        Term(result.name, rows, unknown.name, columns, 0.0, shape, constant=False)
                    )
        return terms

    def update(self, sources: Sequence[int]) -> bool:
        """Take the exact partials of evaluated sources anew; False if they are undefined."""
        fresh: dict[int, list[Term]] = {}
        for number in sources:
            partials = self.model.sources[number].partials
            if partials is None or number not in self.model.stale_partials:
                continue
            if number not in self._current or not all(t.constant for t in self._terms[number]):
                try:
                    fresh[number] = partials()
                except UNDEFINED:
                    return False
        if not (self._cells and all(_same_pattern(fresh[k], self._terms[k]) for k in fresh)):
            self._replace(fresh)
        for number, terms in fresh.items():
            constants_known = number in self._current
            for term, cell in zip(terms, self._cells[number], strict=True):
                if not (term.constant and constants_known):
                    cell[...] = term.values
        if fresh or not self._current:
            self._finish(constants_changed=not (self._current and self._current >= fresh.keys()))
        self._current.update(fresh)
        self.model.stale_partials.difference_update(fresh)
        return True

    def _replace(self, fresh: dict[int, list[Term]]) -> None:
        old_cells = self._cells
        self._terms = [fresh.get(number, terms) for number, terms in enumerate(self._terms)]
        self._current.difference_update(fresh)
        self._lay_out()
        for number, cells in enumerate(old_cells):
            if number not in fresh:
                for cell, old in zip(self._cells[number], cells, strict=True):
                    cell[...] = old

    def _lay_out(self) -> None:
        model = self.model
        terms = [(number, term) for number, some in enumerate(self._terms) for term in some]
        sizes = [math.prod(term.shape) for _, term in terms]
        ends = np.cumsum([0, *sizes]).tolist()
        spans = list(starmap(slice, pairwise(ends)))
        self.rows, self.columns = np.empty((2, ends[-1]), np.intp)
        self.values = np.zeros(ends[-1])
        self.constant = np.empty(ends[-1], bool)
        self._cells = [[] for _ in self._terms]
        row_shifts, column_shifts = [], []
        for (number, term), span in zip(terms, spans, strict=True):
            self.rows[span].reshape(term.shape)[...] = term.rows
            self.columns[span].reshape(term.shape)[...] = term.columns
            self.constant[span] = term.constant
            self._cells[number].append(self.values[span].reshape(term.shape))
            if number < model.first_equation:
                row_shifts.append(model.equations.size + model.inner.span[term.row_block].start)
            else:
                row_shifts.append(model.equations.spans[number - model.first_equation].start)
            if term.column_block in model.unknowns.span:
                column_shifts.append(model.unknowns.span[term.column_block].start)
            else:
                first = model.inner.span[term.column_block].start
                column_shifts.append(model.unknowns.size + first)
        self._dropped = np.flatnonzero((self.rows < 0) | (self.columns < 0))
        self.rows += np.repeat(np.array(row_shifts, np.intp), sizes)
        self.columns += np.repeat(np.array(column_shifts, np.intp), sizes)
        # A dropped entry stays in the list as a constant zero, which no pattern counts.
        self.rows[self._dropped] = self.columns[self._dropped] = 0
        self.constant[self._dropped] = True
        lists = self.rows, self.columns, self.values
        tables = (as_table(t, span, *lists) for (_, t), span in zip(terms, spans, strict=True))
        self._tables = list(filter(None, tables))
        inner = model.inner.size
        self.shape = (model.equations.size + inner, model.unknowns.size + inner)
        self.present = np.zeros(ends[-1], bool)
        self.version += 1

    def _finish(self, constants_changed: bool = False) -> None:
        self.values[self._dropped] = 0.0
        if constants_changed:
            _make_finite(self.values)
            present = ~self.constant | (self.values != 0)
            if not np.array_equal(present, self.present):
                self.present = present
                self.version += 1
            self.products = Products(
                self.rows, self.columns, self.values, self.constant, self.shape, self._tables
            )
        loose = self.values[self.products.loose] = _make_finite(self.values[self.products.loose])
        self.products.refresh(loose)

    def is_steep(self) -> bool:
        """Whether a slope by something that can move is infinite."""
        moving = np.append(self.model.free, np.ones(self.model.inner.size, bool))
        return bool(moving[self.columns[(np.abs(self.values) == _STEEP) & ~self.constant]].any())

    def is_opaque(self, sources: Sequence[int]) -> bool:
        return not set(self._opaque).isdisjoint(sources)

    def difference(self, sources: Sequence[int], columns: Codes, steps: Floats) -> None:
        """Estimate the slopes of the opaque sources by a one-sided step along each unknown.

        One side, because results of optimisations and rules have kinks: the caller points each
        step the way it expects to go. At a bound or an undefined value the other side is taken.
        """
        model = self.model
        opaque = [number for number in self._opaque if number in sources]
        before = model.inner_values.copy()
        for column, step in zip(columns.tolist(), steps.tolist(), strict=True):
            name = model.unknowns.blocks[model.unknowns.owner[column]].name
            reached = [number for number in opaque if name in model.roots[number]]
            if not reached:
                continue
            slopes = self._slopes(model.needed_by(reached), column, step, before)
            element = column - model.unknowns.span[name].start
            for number in reached:
                for term, cell in zip(self._terms[number], self._cells[number], strict=True):
                    if term.column_block == name:
                        cell[:, element] = slopes[model.inner.span[term.row_block]]
        model.inner_values[:] = before
        self._finish()

    def _slopes(self, sources: Sequence[int], column: int, step: float, before: Floats) -> Floats:
        model, where = self.model, np.array([column])
        model.check_time()
        origin = model.point[where]
        slopes = np.zeros(len(before))
        for trial in (origin + step, origin - step):
            trial = model.confine(trial, origin, where)
            model.move(trial, where)
            if trial != origin and model.evaluate(sources, lenient=True):
                slopes = (model.inner_values - before) / (trial - origin)
                break
        model.move(origin, where)
        return slopes

    def sizes(self, unknowns: Floats, inner: Floats | float = 0.0) -> Floats:
        """For each row, the sum of its terms' sizes, when the columns have the given sizes.

        An intermediate is as large as its own terms, so `excess == 0` is judged against the
        supply and demand inside `excess`.
        """
        first_row, first_column = self.model.equations.size, self.model.unknowns.size
        columns = np.zeros(self.shape[1])
        columns[:first_column] = unknowns
        for _ in range(self.model.depth + 1):
            rows = self.products.times(columns, absolute=True)
            columns[first_column:] = rows[first_row:] = np.fmax(inner, rows[first_row:])
        return rows


def _make_finite(values: Floats) -> Floats:
    """A NaN is nearly always a zero factor times an infinite slope, as in sqrt(0 * x)."""
    if not math.isfinite(values.sum()):
        np.nan_to_num(values, copy=False, posinf=_STEEP, neginf=-_STEEP)
    return values


def _same_pattern(new: list[Term], old: list[Term]) -> bool:
    return len(new) == len(old) and all(
        a is b
        or (a.row_block, a.column_block, a.shape, a.constant)
        == (b.row_block, b.column_block, b.shape, b.constant)
        and (a.rows is b.rows or np.array_equal(a.rows, b.rows))
        and (a.columns is b.columns or np.array_equal(a.columns, b.columns))
        for a, b in zip(new, old, strict=True)
    )
