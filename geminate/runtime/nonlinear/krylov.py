"""GMRES with the preconditioner on the right.

SciPy's preconditions on the left, so it steers by a residual that an old or nearly singular
preconditioner distorts, and it orthogonalises in a Python loop.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geminate.runtime.formulation import Floats


def gmres(
    multiply: Callable[[Floats], Floats],
    precondition: Callable[[Floats], Floats],
    right: Floats,
    tolerance: float,
    limit: int,
) -> Floats | None:
    """A solution to the relative tolerance, or None if `limit` products do not give one."""
    length = np.linalg.norm(right)
    if length == 0:
        return right
    basis = np.empty((limit + 1, len(right)))
    basis[0] = right / length
    hessenberg = np.zeros((limit + 1, limit))
    # Orthogonal to the Hessenberg matrix's columns; the residual is the inverse of its length.
    normal = np.zeros(limit + 1)
    normal[0] = 1.0
    for count in range(1, limit + 1):
        vector, column = multiply(precondition(basis[count - 1])), hessenberg[:, count - 1]
        for _ in range(2):  # Classical Gram-Schmidt is accurate when done twice.
            overlap = basis[:count] @ vector
            vector -= overlap @ basis[:count]
            column[:count] += overlap
        column[count] = np.linalg.norm(vector)
        if not np.isfinite(column[count]):
            return None
        normal[count] = -(normal[:count] @ column[:count]) / column[count]
        if column[count] == 0 or np.linalg.norm(normal) * tolerance >= 1:
            target = np.zeros(count + 1)
            target[0] = length
            weights = np.linalg.lstsq(hessenberg[: count + 1, :count], target)[0]
            found = precondition(weights @ basis[:count])
            missed = np.linalg.norm(multiply(found) - right)
            return found if missed <= 2 * tolerance * length else None
        basis[count] = vector / column[count]
    return None
