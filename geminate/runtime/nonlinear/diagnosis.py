"""Why a system was not solved, in the modeller's names."""

from __future__ import annotations

import numpy as np

from geminate.runtime.errors import SolveError
from geminate.runtime.nonlinear.evaluator import Evaluator, Numbering
from geminate.runtime.nonlinear.iterate import Iterate
from geminate.runtime.nonlinear.newton import ACCEPTED, ACCEPTED_FLOOR
from geminate.runtime.nonlinear.stage import Stage
from geminate.runtime.nonlinear.structure import Structure
from geminate.runtime.sets import Codes

_SHOWN_ELEMENTS = 3
_SHOWN_BLOCKS = 12
_SHOWN_RESIDUALS = 5


def unsound(model: Evaluator, structure: Structure) -> SolveError:
    """Equations and unknowns cannot be paired off, whatever their values."""
    equations, unknowns = len(structure.rows), len(structure.columns)
    counts = f"{_count(equations, 'equation')} for {_count(unknowns, 'unknown')}"
    if fixed := model.unknowns.size - unknowns:
        counts += f" (and {fixed} fixed)"
    if equations == unknowns:
        lines = [f"`{model.system.module}` is singular: it has {counts}, but they do not pair off"]
        hint = "replace an over-determined equation by one for an under-determined unknown"
    else:
        lines = [f"`{model.system.module}` is not square: it has {counts}"]
        hint = (
            "drop an over-determined equation, or `free` a parameter that it uses"
            if equations > unknowns
            else "add an equation for an under-determined unknown, or `fix` it"
        )
    rows, columns = structure.overdetermined()
    if rows.size:
        lines.append(f"  over-determined: {_part(model, rows, columns)}")
    rows, columns = structure.underdetermined()
    if columns.size:
        lines.append(f"  under-determined: {_part(model, rows, columns)}")
    return SolveError("\n".join(lines), hint)


def _part(model: Evaluator, rows: Codes, columns: Codes) -> str:
    lines = [f"{_count(len(rows), 'equation')} for {_count(len(columns), 'unknown')}"]
    if rows.size:
        lines.append(f"    equations: {names(model.equations, rows)}")
    if columns.size:
        lines.append(f"    unknowns: {names(model.unknowns, columns)}")
    return "\n".join(lines)


def singular(model: Evaluator, rows: Codes, columns: Codes) -> SolveError:
    opening = f"`{model.system.module}` is singular"
    left_open = f"  not determined: {names(model.unknowns, columns)}"
    if len(rows) == 1:
        return SolveError(
            f"{opening}: {names(model.equations, rows)} does not respond to its unknowns\n"
            + left_open,
            "look for a factor that is zero, or a `min`, `max` or `if` that cuts the unknowns off",
        )
    return SolveError(
        f"{opening}: some equations repeat or contradict each other\n"
        f"  dependent: {names(model.equations, rows)}\n{left_open}",
        "replace one of these equations by one that pins an unknown down; among markets,"
        " one is redundant (Walras's law) and one price must be the numeraire",
    )


def no_convergence(model: Evaluator, stage: Stage, nearest: Iterate) -> SolveError:
    errors = nearest.errors(ACCEPTED_FLOOR)
    worst = np.argsort(-errors.round(9), kind="stable")
    lines = [f"`{model.system.module}` did not converge"]
    rows = stage.rows[worst[errors[worst] > ACCEPTED]]
    if rows.size:
        lines[0] += "; the worst residuals at the nearest point found:"
        lines += residuals(model, rows)
    point, margin = nearest.point, 1e-8 * np.maximum(nearest.scale, 1.0)
    pressed = (point - model.lower[stage.columns] <= margin) | (
        model.upper[stage.columns] - point <= margin
    )
    pressed[stage.partner_places] = False
    if pressed.any():
        lines.append(f"  at a bound: {names(model.unknowns, stage.columns[pressed])}")
        hint = "the solution may lie beyond that bound; if the bound can bind, use `perp`"
    elif any(model.sources[k].partials is None for k in model.sources_of(stage.rows)):
        hint = (
            "these equations read the results of an optimisation or a procedure, which may jump"
            " past the solution; let it respond gradually, or to last period's values"
        )
    else:
        hint = "there may be no solution; if there is one, give the unknowns a `start` nearer to it"
    return SolveError("\n".join(lines), hint)


def no_derivatives(model: Evaluator, rows: Codes) -> SolveError:
    return SolveError(
        f"the derivatives of {names(model.equations, rows)} are undefined at the start",
        "give the unknowns another `start`",
    )


def residuals(model: Evaluator, rows: Codes) -> list[str]:
    lower, upper = model.equations.gather("lower"), model.equations.gather("upper")
    lines = []
    for row in rows[:_SHOWN_RESIDUALS].tolist():
        left, right = model.left[row] + 0.0, model.right[row] + 0.0
        if -np.inf < lower[row] < upper[row] < np.inf:
            fault = f"{left - right:.6g} is not between {lower[row]:.6g} and {upper[row]:.6g}"
        else:
            fault = f"left {left:.6g}, right {right:.6g}, off by {left - right:.3g}"
        lines.append(f"  {model.equations.describe(row)}: {fault}")
    return lines


def names(numbering: Numbering, elements: Codes) -> str:
    """`price[wheat], price[rice], rent`, with long runs of one name cut short."""
    owners = numbering.owner[elements]
    blocks = np.unique(owners)
    parts: list[str] = []
    for number in blocks[:_SHOWN_BLOCKS]:
        own, block = elements[owners == number].tolist(), numbering.blocks[number]
        if len(own) <= _SHOWN_ELEMENTS:
            parts += map(numbering.describe, own)
        elif len(own) == block.domain.size:
            parts.append(f"{block.name} (all {len(own)})")
        else:
            shown = ", ".join(map(numbering.describe, own[: _SHOWN_ELEMENTS - 1]))
            parts.append(f"{shown} (and {len(own) - _SHOWN_ELEMENTS + 1} more)")
    if len(blocks) > _SHOWN_BLOCKS:
        rest = [numbering.blocks[number].name for number in blocks[_SHOWN_BLOCKS:]]
        parts.append(f"and some of {', '.join(rest)}")
    return ", ".join(parts)


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
