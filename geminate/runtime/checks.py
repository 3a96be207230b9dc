"""Comparisons with the tolerance of a `check`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geminate.runtime.context import Values, context, first_fault, pick
from geminate.runtime.domain import describe
from geminate.runtime.index import label_at
from geminate.runtime.reductions import Total
from geminate.runtime.space import Space

RELATIVE_TOLERANCE = 1e-6
# A quantity that should be 0 is often what rounding left of terms that the check does not see.
NEAR_ZERO = 1e-9
ROUNDING_NOISE = 1e-13


class Comparison:
    """Two sides, each given as its terms, so that the largest term can set the tolerance."""

    def __init__(self, left: Sequence[Values], sign: str, right: Sequence[Values]) -> None:
        self._terms = [*left, *right]
        self.left, self.sign, self.right = _add_up(left), sign, _add_up(right)

    @property
    def holds(self) -> Values:
        left, right = self.left, self.right
        exactly = _EXACT[self.sign](left, right)
        if self.sign in ("<", ">", "!=") or exactly.all():
            return exactly
        largest: Values = 0.0
        for term in self._terms:
            largest = np.maximum(largest, term.largest if isinstance(term, Total) else abs(term))
        with np.errstate(invalid="ignore"):
            gap = np.abs(left - right)
        noise = np.where((left == 0) | (right == 0), NEAR_ZERO, ROUNDING_NOISE)
        return exactly | ((gap <= RELATIVE_TOLERANCE * largest + noise) & (gap < np.inf))


_EXACT: dict[str, np.ufunc] = {
    "<": np.less,
    "<=": np.less_equal,
    "==": np.equal,
    "~=": np.equal,
    "!=": np.not_equal,
    ">=": np.greater_equal,
    ">": np.greater,
}


def _add_up(terms: Sequence[Values]) -> Values:
    return sum(term.value if isinstance(term, Total) else term for term in terms)


def failure(name: str, space: Space, condition: Comparison | Values) -> str | None:
    """What to say about the elements for which a condition fails, if there are any."""
    holds = np.asarray(condition.holds if isinstance(condition, Comparison) else condition)
    if holds.all():
        return None
    failing = np.broadcast_to(~holds, space.shape + context.runs)
    if (position := first_fault(failing)) is None:
        return None
    message = f"{describe(name, [label_at(index, position) for index in space])} failed"
    if isinstance(condition, Comparison):
        left, right = pick(condition.left, position), pick(condition.right, position)
        message += f": {left:.10g} {condition.sign} {right:.10g} does not hold"
    others = np.count_nonzero(failing) - 1
    return message + (f" (and for {others:,} more)" if others else "")
