"""A primal-dual interior path to a complementarity solution.

Semismooth Newton settles a few conditions at a time, which is slow where hundreds are nearly
tied, as in a trade network. This path approaches them all together, and Newton finishes.
"""

from __future__ import annotations

import numpy as np

from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.complementarity import reachable_bounds
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.nonlinear.iterate import Iterate
from geminate.runtime.nonlinear.newton import ACCEPTED_FLOOR, Newton

_SIGNS = np.array([[1.0], [-1.0]])  # Arrays of two rows hold the lower bounds, then the upper.


def solve_from_inside(newton: Newton, model: Evaluator, start: Floats) -> Iterate | None:
    stage = newton.stage
    rows, places = stage.paired[stage.own_partner], stage.partner_places
    bounds = np.array(reachable_bounds(model, stage.columns[places]))
    finite = np.isfinite(bounds)
    here = newton.visit(_well_inside(model, newton, start, bounds)) if rows.size else None
    if here is None:
        return None

    def gaps_at(point: Floats) -> Floats:
        return np.where(finite, _SIGNS * (point[places] - bounds), 1.0)

    slacks = finite * here.size[rows]  # What each bound takes up of its equation's excess.
    first_products = gaps_at(here.point) * slacks
    length = 0.5
    for _ in range(100):
        model.check_time()
        gaps = gaps_at(here.point)
        progress = np.mean((gaps * slacks)[finite] / first_products[finite])
        if here.errors(ACCEPTED_FLOOR).max() < 1e-11 or length < 1e-8:
            break
        pushes = max(0.05, 0.5 * (1 - length) ** 2) * progress * first_products / gaps
        right = -here.excess
        right[rows] += (_SIGNS * pushes).sum(axis=0)
        step = here.solve_with_diagonal(right, (slacks / gaps).sum(axis=0))
        if step is None:
            break
        newton.iterations += 1
        gap_steps = finite * _SIGNS * step[places]
        slack_steps = pushes - slacks - slacks * gap_steps / gaps
        shrinking = np.minimum(gap_steps / gaps, slack_steps / slacks)[finite].min()
        length = 0.99 / max(-shrinking, 0.99)
        while length >= 1e-8:
            reached = newton.visit(
                model.confine(here.point + length * step, here.point, stage.columns)
            )
            if reached is not None:
                here, slacks = reached, slacks + length * slack_steps
                break
            length /= 4
    return newton.solve(here.point)


def _well_inside(model: Evaluator, newton: Newton, start: Floats, bounds: Floats) -> Floats:
    """Each paired unknown moved off its bounds by the size that its `var` has reached."""
    places, columns = newton.stage.partner_places, newton.stage.columns
    owners = model.unknowns.owner[columns[places]]
    sizes = np.zeros(len(model.unknowns.blocks))
    np.maximum.at(sizes, owners, np.abs(start[places]))
    margin = np.minimum(np.where(sizes > 0, sizes, 1.0)[owners], (bounds[1] - bounds[0]) / 2)
    point = start.copy()
    point[places] = np.clip(start[places], bounds[0] + margin, bounds[1] - margin)
    return point
