"""`perp` conditions as equations, by the Fischer-Burmeister function."""

from __future__ import annotations

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.sets import Codes


def partners(model: Evaluator) -> Codes:
    """For each row of the equations, the unknown that it is `perp` to, or -1."""
    partner = np.full(model.equations.size, -1)
    for equation, span in zip(model.system.equations, model.equations.spans, strict=False):
        if equation.perp is not None:
            name, elements = equation.perp
            if np.size(elements) != equation.block.domain.size:
                elements = np.broadcast_to(elements, equation.block.domain.shape)
            elements = np.ravel(elements)
            partner[span] = np.where(elements < 0, -1, elements + model.unknowns.span[name].start)
    return partner


def reachable_bounds(model: Evaluator, columns: Codes) -> tuple[Floats, Floats]:
    """The bounds on which an unknown can rest. A strict one never frees its equation."""
    return (
        np.where(model.strict_lower[columns], -np.inf, model.lower[columns]),
        np.where(model.strict_upper[columns], np.inf, model.upper[columns]),
    )


def reformulate(excess: Floats, above: Floats, below: Floats) -> tuple[Floats, Floats, Floats]:
    """A function that is zero where the conditions hold, and its slopes by excess and unknown.

    `excess` is left less right; the unknown is `above` its lower bound and `below` its upper one.
    """
    inner, inner_by_below, inner_by_excess = _smooth_minimum(below, -excess)
    value, by_above, by_inner = _smooth_minimum(above, -inner)
    return value, by_inner * inner_by_excess, by_above + by_inner * inner_by_below


def _smooth_minimum(gap: Floats, other: Floats) -> tuple[Floats, Floats, Floats]:
    """gap + other - hypot(gap, other), which has the sign of their minimum, and its slopes."""
    bounded = np.isfinite(gap)
    gap = np.where(bounded, gap, 1.0)
    length, total = np.hypot(gap, other), gap + other
    value = np.where(total > 0, 2 * gap * other / (total + length), total - length)
    at_corner = 1 - np.sqrt(0.5)
    by_gap = np.where(length > 0, 1 - gap / length, at_corner)
    by_other = np.where(length > 0, 1 - other / length, at_corner)
    return np.where(bounded, value, other), by_gap * bounded, np.where(bounded, by_other, 1.0)
