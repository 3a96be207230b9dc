"""Second derivatives of a programme, as differences of its exact gradients.

Unknowns that share no row of the Hessian are moved together, so a banded programme costs a few
gradients whatever its size.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.matrix import irregular
from geminate.runtime.nonlinear.smooth import SmoothProblem
from geminate.runtime.sets import Codes

_FEW_GROUPS = 20  # With more gradients to a Hessian, a search without one may be faster.
_LONGEST_ROW = 400
_MOST_CANDIDATES = 20_000_000
_STEP = 1e-7
_NOISE = 1e-6  # The share of a row of the Hessian that differencing may have got wrong.


class Curvature:
    """The Hessian of a weighted sum of the problem's rows, with entries at `rows`, `columns`."""

    def __init__(self, problem: SmoothProblem, pattern: sparse.csr_array) -> None:
        self._problem = problem
        self.rows, self.columns = pattern.nonzero()
        self._group = _groups(pattern)
        self.is_cheap = self._group.max() < _FEW_GROUPS

    @classmethod
    def probe(cls, problem: SmoothProblem, point: Floats) -> Curvature | None:
        """Find the pattern at a point with no special values; None if it is too dense."""
        pattern = _pattern(problem, point)
        if pattern is None or np.diff(pattern.indptr).max() > _LONGEST_ROW:
            return None
        return cls(problem, pattern)

    def entries(self, point: Floats, weights: Floats) -> Floats | None:
        """None where the slopes are undefined."""
        slopes = self._problem.slopes(point)
        if slopes is None:
            return None
        entries = np.zeros(len(self.rows))
        for group in range(self._group.max() + 1):
            found = _nudge(self._problem, point, slopes, self._group == group)
            if found is None:
                return None
            change, steps = found
            own = (self._group == group)[self.columns]
            entries[own] = (weights @ change)[self.rows[own]] / steps[self.columns[own]]
        return entries

    def hessian(self, point: Floats, weights: Floats) -> sparse.csr_array | None:
        """The symmetric matrix; None if a product shows that the pattern does not hold here."""
        entries, slopes = self.entries(point, weights), self._problem.slopes(point)
        if entries is None or slopes is None:
            return None
        hessian = sparse.csr_array((entries, (self.rows, self.columns)), (len(point),) * 2)
        shares = (0.75 + 0.25 * irregular(len(point))) * self._problem.model.free
        found = _nudge(self._problem, point, slopes, shares)
        if found is None:
            return None
        change, steps = found
        missed = np.abs(weights @ change - hessian @ steps)
        allowed = 1e-3 * (abs(hessian) @ np.abs(steps)) + 1e-13 * (np.abs(weights) @ abs(slopes))
        return (hessian + hessian.T) / 2 if (missed <= allowed)[shares > 0].all() else None


def is_definite(hessian: sparse.csr_array, limits: sparse.csr_array, sizes: Floats) -> bool:
    """Whether it surely curves upwards in every direction that keeps the limits as they are.

    That holds if a stiff penalty on leaving them makes it positive definite. `sizes` is the order
    of magnitude of each row of the Hessian.
    """
    if not sizes.size:
        return True
    unit = sparse.diags_array(np.where(sizes > 0, sizes, 1.0) ** -0.5)
    # A long total would fill the matrix. Leaving it out only makes the test stricter.
    limits = limits[np.diff(limits.indptr) <= _LONGEST_ROW] @ unit
    limits = sparse.diags_array(1 / np.maximum(abs(limits).sum(axis=1), 1e-300)) @ limits
    doubt = sparse.diags_array(_NOISE * abs(hessian).sum(axis=1) + 1e-10 * sizes)
    penalised = unit @ (hessian - doubt) @ unit + 1e4 * (limits.T @ limits)
    if not (penalised.diagonal() > 0).all():
        return False
    try:  # With no pivoting, these are Cholesky's factors.
        factors = splu(penalised.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0)
    except RuntimeError:
        return False
    return np.array_equal(factors.perm_r, factors.perm_c) and bool((factors.U.diagonal() > 0).all())


def small_steps(problem: SmoothProblem, point: Floats) -> Floats:
    """Small beside the distance to a bound too, since a slope may be infinite there."""
    room = np.minimum(point - problem.model.lower, problem.model.upper - point)
    steps = _STEP * problem.scale(point, floor=1e-3)
    return np.where(room > 0, np.clip(1e-4 * room, 1e-12 * np.abs(point), steps), steps)


def _nudge(
    problem: SmoothProblem, point: Floats, slopes: sparse.csr_array, shares: Floats | Codes
) -> tuple[sparse.csr_array, Floats] | None:
    """The change of the slopes when each unknown takes its share of a step, and those steps."""
    model = problem.model
    steps = shares * small_steps(problem, point)
    cramped = model.upper - point < np.minimum(2 * steps, point - model.lower)
    moved = np.clip(point + np.where(cramped, -steps, steps), model.lower, model.upper)
    after = problem.slopes(moved)
    return None if after is None else (after - slopes, moved - point)


def _pattern(problem: SmoothProblem, point: Floats) -> sparse.csr_array | None:
    """An entry can be there only if its row responds to every batch that holds its column.

    The unknowns stand in a square and move by its rows, its columns and its diagonals.
    """
    slopes, free = problem.slopes(point), problem.model.free
    if slopes is None:
        return None
    count, side = len(point), math.isqrt(len(point) - 1) + 1
    down, across = np.divmod(np.arange(count), side)
    shares = (0.75 + 0.25 * irregular(count)) * free  # Uneven, so that no effects cancel.
    rows = columns = None
    for batch in (down, across, (down + across) % side) if count > 9 else (np.arange(count),):
        responds = np.zeros((count, batch.max() + 1), bool)
        for number in range(responds.shape[1]):
            found = _nudge(problem, point, slopes, shares * (batch == number))
            if found is None:
                return None
            responds[found[0].nonzero()[1], number] = True
        responds &= free[:, None]
        if rows is None or columns is None:
            if responds.sum() * side > _MOST_CANDIDATES:
                return None
            members = sparse.csr_array((free, (batch, np.arange(count))))
            rows, columns = (sparse.csr_array(responds) @ members).nonzero()
        kept = responds[rows, batch[columns]] & responds[columns, batch[rows]]
        rows, columns = rows[kept], columns[kept]
    assert rows is not None
    return sparse.csr_array((np.ones(len(rows)), (rows, columns)), (count, count))


def _groups(pattern: sparse.csr_array) -> Codes:
    """A greedy colouring in which columns of one colour share no row; -1 for an empty one."""
    clashes = (pattern @ pattern).tocsr()
    group = np.full(pattern.shape[0], -1)
    for column in np.flatnonzero(np.diff(pattern.indptr)).tolist():
        taken = set(group[clashes.indices[slice(*clashes.indptr[column : column + 2])]].tolist())
        group[column] = min(set(range(len(taken) + 1)) - taken)
    return group
