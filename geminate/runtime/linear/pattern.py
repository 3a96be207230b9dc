"""Where each number of a formulation goes. It is worked out once and kept between periods."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import attrgetter, is_
from typing import Any

import numpy as np

from geminate.runtime.formulation import Floats, Formulation, Term
from geminate.runtime.linear.layout import SMALL, Layout, Staging, flat, in_order, spans_of
from geminate.runtime.linear.sparse import Sparse

_ROWS, _COLUMNS, _DOMAIN = attrgetter("rows"), attrgetter("columns"), attrgetter("domain")
_TERM_FACTS = attrgetter("row_block", "column_block", "shape")
_BLOCK_FACTS = attrgetter("name", "integer")


class Pattern:
    """The places of a formulation's bounds, costs, entries and quadratic terms."""

    def __init__(self, formulation: Formulation) -> None:
        self._objects, self._facts = _signature(formulation)
        columns, rows = spans_of(formulation.columns), spans_of(formulation.rows)
        self.column_count = sum(map(len, columns.values()))
        shapes = [block.domain.shape for block in formulation.columns + formulation.rows]
        self._bound_shapes = dict(enumerate(shapes * 2))
        self._bound_count = sum(map(math.prod, shapes))
        self._bounds = Staging(self._bound_shapes) if self._bound_count <= SMALL else None
        self._costs = _Costs(formulation.costs, columns)
        self._entries = Layout(formulation.terms, rows, columns)
        self._hessian = None
        if formulation.hessian:
            self._hessian = Layout(formulation.hessian, columns, columns)
        self.integer = None
        if any(block.integer and block.domain.size for block in formulation.columns):
            flags = [bool(block.integer) for block in formulation.columns]
            self.integer = np.repeat(flags, [len(span) for span in columns.values()])

    def fits(self, formulation: Formulation) -> bool:
        objects, facts = _signature(formulation)
        return facts == self._facts and all(map(is_, objects, self._objects))

    def bounds(self, formulation: Formulation) -> tuple[Floats, Floats]:
        """Lower and upper bounds: those of the columns, then those of the rows."""
        blocks = formulation.columns + formulation.rows
        given = [block.lower for block in blocks] + [block.upper for block in blocks]
        if self._bounds is None:
            both = Staging(self._bound_shapes).gather(given)
        else:
            both = self._bounds.gather(given).copy()
        return both[: self._bound_count], both[self._bound_count :]

    def cost(self, formulation: Formulation) -> Floats:
        return self._costs.fill(formulation.costs, self.column_count)

    def entries(self, formulation: Formulation) -> Sparse:
        return self._entries.fill(formulation.terms)

    def hessian(self, formulation: Formulation) -> Sparse | None:
        if self._hessian is None:
            return None
        hessian = self._hessian.fill(formulation.hessian)
        return hessian if hessian.value.any() else None


class _Costs:
    """A large term that covers its block in order is added in place; the rest are scattered."""

    def __init__(self, terms: Sequence[Term], columns: dict[str, range]) -> None:
        self._direct: list[tuple[int, slice]] = []
        scattered, positions = [], [np.zeros(0, np.intp)]
        for number, term in enumerate(terms):
            span = columns[term.column_block]
            whole = math.prod(term.shape) == np.size(term.columns) == len(span)
            if whole and len(span) > SMALL and in_order(term.columns):
                self._direct.append((number, slice(span.start, span.stop)))
            else:
                scattered.append(number)
                positions.append(flat(term.columns, term.shape) + span.start)
        self._staging = Staging({number: terms[number].shape for number in scattered})
        self._positions = np.concatenate(positions)

    def fill(self, terms: Sequence[Term], count: int) -> Floats:
        cost: Floats
        if len(self._positions):
            staged = self._staging.gather([term.values for term in terms])
            cost = np.bincount(self._positions, staged, count).astype(float, copy=False)
        else:
            cost = np.zeros(count)
        for number, part in self._direct:
            term = terms[number]
            cost[part].reshape(term.shape)[...] += term.values
        return cost


def _signature(formulation: Formulation) -> tuple[list[Any], list[Any]]:
    """What a pattern rests on: objects to compare by identity, and facts to compare by value."""
    terms = formulation.terms + formulation.hessian
    every_term = terms + formulation.costs
    blocks = formulation.columns + formulation.rows
    objects = [*map(_ROWS, terms), *map(_COLUMNS, every_term), *map(_DOMAIN, blocks)]
    counts = len(formulation.terms), len(formulation.hessian), len(formulation.columns)
    return objects, [counts, *map(_TERM_FACTS, every_term), *map(_BLOCK_FACTS, blocks)]
