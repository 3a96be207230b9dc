"""Why a problem has no solution, in the modeller's names. Each function returns the error."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from geminate.runtime.errors import SolveError
from geminate.runtime.formulation import Floats

if TYPE_CHECKING:
    from geminate.runtime.linear.matrix import Matrix

T = TypeVar("T")

_MOST_LINES = 30
_MOST_TERMS = 4


def number(value: float) -> str:
    return f"{value + 0.0:.12g}"


def coefficient(matrix: Matrix, entry: int) -> str:
    column = matrix.column_name(matrix.entries.column_of(entry))
    return f"the coefficient of {column} in {matrix.row_name(matrix.entries.index[entry])}"


def product(matrix: Matrix, entry: int) -> str:
    """`x^2` or `x * y`, for an entry of the Hessian."""
    assert matrix.hessian is not None
    first, second = sorted((matrix.hessian.column_of(entry), int(matrix.hessian.index[entry])))
    name = matrix.column_name(first)
    return f"{name}^2" if first == second else f"{name} * {matrix.column_name(second)}"


def listing(items: Sequence[T], show: Callable[[T], str]) -> str:
    """Indented lines to follow a message; a long list is cut short."""
    lines = [show(item) for item in items[:_MOST_LINES]]
    if len(items) > _MOST_LINES:
        lines.append(f"... and {len(items) - _MOST_LINES:,} more")
    return "".join(f"\n    {line}" for line in lines)


def infeasible(
    matrix: Matrix,
    rows: Mapping[int, str] | None = None,
    columns: Mapping[int, str] | None = None,
) -> SolveError:
    """`rows` and `columns` give the side at fault in each: "lower", "upper" or "both"."""
    message = f"`{matrix.module}` is infeasible"
    if not rows and not columns:
        return SolveError(f"{message}: its constraints and bounds cannot all hold")
    return SolveError(
        f"{message}: these cannot all hold{_conflict(matrix, rows or {}, columns or {})}",
        "check their data, or relax one of them",
    )


def infeasible_in_integers(matrix: Matrix, rows: Sequence[int]) -> SolveError:
    """The relaxation has a solution. `rows` have none in whole numbers, if such are known."""
    assert matrix.integer is not None
    message = f"`{matrix.module}` is infeasible only because some variables must be whole numbers"
    involved = matrix.integer.copy()
    if rows:
        message += f": these cannot all hold{_conflict(matrix, dict.fromkeys(rows, 'both'), {})}"
        entries = matrix.entries
        in_rows = np.isin(entries.index, rows) & (entries.value != 0)
        involved &= np.bincount(entries.columns()[in_rows], minlength=len(involved)) > 0

    def show(column: int) -> str:
        name = matrix.column_name(column)
        return f"{_between(name, matrix.lower[column], matrix.upper[column], 'both')}, integer"

    return SolveError(
        message + listing(np.flatnonzero(involved).tolist(), show),
        "with fractions allowed there is a solution; loosen a constraint, or drop `integer`",
    )


def crossed_bounds(matrix: Matrix, name: str, lower: float, upper: float, count: int) -> SolveError:
    least, most = number(lower), number(upper)
    if lower > upper:
        fault = f"the lower bound of {name}, {least}, is above its upper bound, {most}"
    else:
        fault = f"{name} must be a whole number, and there is none from {least} to {most}"
    return SolveError(f"`{matrix.module}` is infeasible: {fault}{others(count)}")


def empty_row(matrix: Matrix, row: int, count: int) -> SolveError:
    claim = _between("0", matrix.row_lower[row], matrix.row_upper[row], "both")
    return SolveError(
        f"`{matrix.module}` is infeasible: {matrix.row_name(row)} has no variable in it, "
        f"and {claim} is false{others(count)}",
        "a sum over nothing is 0; look for an empty set, or coefficients that are all zero",
    )


def unbounded(matrix: Matrix, ray: Floats | None = None) -> SolveError:
    """`ray` is a direction in which the objective improves for ever."""
    moves = "rise" if matrix.maximize else "fall"
    message = f"`{matrix.module}` is unbounded: {matrix.objective} can {moves} without limit"
    if ray is None or not ray.any():
        return SolveError(message, "look for a variable that lacks a bound or a constraint")
    direction = ray
    running = np.flatnonzero(np.abs(ray) > 1e-9 * np.abs(ray).max())
    hint = "a variable is free unless it has bounds; add the bound or constraint that is missing"
    ahead = np.abs(np.where(ray > 0, matrix.upper, matrix.lower)[running])
    if np.isfinite(ahead).any():
        hint = "a bound of 1e20 or more counts as none; use larger units"

    def show(column: int) -> str:
        return f"{matrix.column_name(column)} {'rises' if direction[column] > 0 else 'falls'}"

    return SolveError(f"{message} as{listing(running.tolist(), show)}", hint)


def stopped(matrix: Matrix, limit: str) -> SolveError:
    return SolveError(
        f"`{matrix.module}` was stopped by {limit} before it was solved", "raise the limit"
    )


def others(count: int) -> str:
    return f" (and {count - 1:,} more like it)" if count > 1 else ""


def _conflict(matrix: Matrix, rows: Mapping[int, str], columns: Mapping[int, str]) -> str:
    def show_row(row: int) -> str:
        claim = _between(
            _terms(matrix, row), matrix.row_lower[row], matrix.row_upper[row], rows[row]
        )
        return f"{matrix.row_name(row)}: {claim}"

    def show_bound(column: int) -> str:
        name = matrix.column_name(column)
        return _between(name, matrix.lower[column], matrix.upper[column], columns[column])

    return listing(sorted(rows), show_row) + listing(sorted(columns), show_bound)


def _between(middle: str, lower: float, upper: float, side: str) -> str:
    if lower == upper:
        return f"{middle} == {number(lower)}"
    has_lower, has_upper = side != "upper" and lower > -np.inf, side != "lower" and upper < np.inf
    if has_lower and has_upper:
        return f"{number(lower)} <= {middle} <= {number(upper)}"
    if has_lower:
        return f"{middle} >= {number(lower)}"
    return f"{middle} <= {number(upper)}" if has_upper else middle


def _terms(matrix: Matrix, row: int) -> str:
    """The left side of a row, with its numbers filled in."""
    entries = matrix.entries
    found = np.flatnonzero((entries.index == row) & (entries.value != 0))
    text = ""
    for entry in found[:_MOST_TERMS]:
        value, name = entries.value[entry], matrix.column_name(entries.column_of(entry))
        sign = (" - " if value < 0 else " + ") if text else "-" * bool(value < 0)
        text += sign + (name if abs(value) == 1 else f"{abs(value):.6g} * {name}")
    if len(found) > _MOST_TERMS:
        text += f" + ... ({len(found):,} terms)"
    return text or "0"
