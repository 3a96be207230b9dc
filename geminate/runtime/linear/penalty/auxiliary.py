"""LPs that always have an optimum, and whose answers show why another problem has none."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from geminate.runtime.linear.penalty.certificates import recession
from geminate.runtime.linear.penalty.problem import Problem


def elastic(problem: Problem) -> Problem:
    """Two more columns bend each row at a cost. If any must, the multipliers show a conflict."""
    from scipy.sparse import csr_array, hstack, identity

    m, n = problem.entries.shape
    entries = hstack((csr_array(problem.entries), identity(m), -identity(m)))
    return replace(
        problem,
        cost=np.concatenate((np.zeros(n), np.ones(2 * m))),
        hessian=None,
        entries=_stored_like(problem, entries),
        lower=np.concatenate((problem.lower, np.zeros(2 * m))),
        upper=np.concatenate((problem.upper, np.full(2 * m, np.inf))),
        units=np.concatenate((problem.units, np.ones(2 * m))),
    )


def steepest_ray(problem: Problem) -> Problem:
    """Over the directions in a unit box that meet no bound and along which nothing curves."""
    from scipy.sparse import csr_array, vstack

    m, entries = problem.row_count, csr_array(problem.entries)
    if problem.hessian is not None:
        curved = csr_array(problem.hessian)
        curved = curved[np.diff(curved.indptr) > 0]
        entries = vstack(
            (entries, curved.multiply(1 / abs(curved).max(axis=1).toarray().reshape(-1, 1)))
        )
    lower, upper = recession(problem.lower, problem.upper, bounded=0.0, open_ended=np.inf)
    flat = np.zeros(entries.shape[0] - m)
    return replace(
        problem,
        hessian=None,
        entries=_stored_like(problem, entries),
        lower=np.concatenate((lower[:m], flat, np.maximum(lower[m:], -1))),
        upper=np.concatenate((upper[:m], flat, np.minimum(upper[m:], 1))),
        units=np.ones(sum(entries.shape)),
    )


def _stored_like(problem: Problem, entries: Any) -> Any:
    return entries.toarray() if problem.is_dense else type(problem.entries)(entries)
