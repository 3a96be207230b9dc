"""Match an outside answer to the matrix, and believe only what can be checked."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from geminate.runtime.formulation import Floats, Solution
from geminate.runtime.linear.checks import INFINITE
from geminate.runtime.linear.failures import number, others
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.mps_names import CONSTANT, mps_names, objective_name
from geminate.runtime.linear.optimality import is_optimal
from geminate.runtime.linear.outside.formats import Answer, Entry

UNPROVED = "reported optimal"  # The status of a claim that there are no duals to check.

_FEASIBILITY = 1e-6  # What solvers allow themselves, before any digit is lost in print.
_INTEGRALITY = 1e-5
_OPTIMALITY = 1e-6


class Mismatch(Exception):
    """The answer does not fit the model; the argument says how."""


def verified(matrix: Matrix, answer: Answer) -> Solution:
    """The answer in the model's order and signs. Raises Mismatch."""
    columns, rows = _in_order(matrix, answer)
    precision = max(5 * 10.0**-answer.digits, 1e-9)
    x = _feasible_values(matrix, np.array([entry.value for entry in columns]), precision)
    _check_objective(matrix, answer, x, precision)
    solution = Solution(x, matrix.objective_value(x), status=UNPROVED)
    if not answer.claims_optimum:
        solution.status = "time limit" if "time" in answer.status else "feasible"
    elif matrix.integer is None and all(entry.dual is not None for entry in rows):
        solution.status = "optimal"
        solution.duals = matrix.sense * np.array([entry.dual for entry in rows], float) + 0.0
        tolerance = max(_OPTIMALITY, 4 * precision)
        if not is_optimal(matrix, solution, tolerance):
            raise Mismatch("it is feasible, but its duals do not prove it optimal")
        solution.reduced_costs = _reduced_costs(matrix, x, solution.duals, precision)
    return solution


def _in_order(matrix: Matrix, answer: Answer) -> tuple[list[Entry], list[Entry]]:
    """An entry for each column and row. All three solvers drop the rows that have no bound."""
    bounded = (matrix.row_lower > -INFINITE) | (matrix.row_upper < INFINITE)
    if answer.columns and answer.columns[0].name is None:
        columns, rows = _by_position(matrix, answer, bounded.tolist())
    else:
        columns, rows = _by_name(matrix, answer)
    pairs = zip(rows, bounded, strict=True)
    return columns, [entry if kept else Entry(None, 0.0, 0.0) for entry, kept in pairs]


def _by_position(
    matrix: Matrix, answer: Answer, bounded: list[bool]
) -> tuple[list[Entry], list[Entry]]:
    m, n = sum(bounded), len(matrix.cost) + (matrix.constant != 0)
    extra = len(answer.rows) - m  # HiGHS lists the objective as a first row.
    if len(answer.columns) != n or extra not in (0, 1):
        raise Mismatch(
            f"it has {len(answer.rows):,} rows and {len(answer.columns):,} columns, "
            f"and the MPS file has {m:,} and {n:,}"
        )
    listed = iter(answer.rows[extra:])
    rows = [next(listed) if kept else Entry(None, 0.0) for kept in bounded]
    return answer.columns[: len(matrix.cost)], rows


def _by_name(matrix: Matrix, answer: Answer) -> tuple[list[Entry], list[Entry]]:
    column_names, row_names = mps_names(matrix)
    listed = {entry.name for entry in answer.columns}
    fixed = "C0000001" not in column_names and listed.isdisjoint(column_names)
    if fixed:
        column_names, row_names = mps_names(matrix, fixed=True)
    columns = _named(answer.columns, [*column_names, CONSTANT], "column")
    rows = _named(answer.rows, [*row_names, objective_name(matrix, fixed)], "row")
    missing = [j for j, name in enumerate(column_names) if name not in columns]
    if missing and not answer.omits_zeros:
        raise Mismatch(
            f"it has no value for {matrix.column_name(missing[0])}{others(len(missing))}"
        )
    absent = Entry(None, 0.0)
    return [columns.get(c, absent) for c in column_names], [rows.get(r, absent) for r in row_names]


def _named(entries: Sequence[Entry], names: Sequence[str], kind: str) -> dict[str | None, Entry]:
    known = set(names)
    found: dict[str | None, Entry] = {}
    for entry in entries:
        if entry.name not in known:
            raise Mismatch(f"it has a {kind} `{entry.name}`, which the model has not")
        if entry.name in found:
            raise Mismatch(f"it has the {kind} `{entry.name}` twice")
        found[entry.name] = entry
    return found


def _feasible_values(matrix: Matrix, x: Floats, precision: float) -> Floats:
    """The values, with what printing took from bounds and whole numbers put back."""
    blur = precision * np.abs(x)
    _check_between(x, matrix.lower, matrix.upper, blur, matrix.column_name)
    row_blur = abs(matrix.entries).times(blur, matrix.shape[0])
    if matrix.integer is not None:
        fractional = np.flatnonzero(matrix.integer & (np.abs(x - x.round()) > _INTEGRALITY))
        if len(fractional):
            name, value = matrix.column_name(fractional[0]), number(x[fractional[0]])
            raise Mismatch(f"{name} is {value}, not a whole number{others(len(fractional))}")
        x = np.where(matrix.integer, x.round(), x)
    _check_between(
        matrix.activity(x), matrix.row_lower, matrix.row_upper, row_blur, matrix.row_name
    )
    return np.clip(x + 0.0, matrix.lower, matrix.upper)


def _check_between(
    values: Floats, lower: Floats, upper: Floats, blur: Floats, name: Callable[[int], str]
) -> None:
    broken = np.flatnonzero(np.maximum(lower - values, values - upper) > blur + _FEASIBILITY)
    if len(broken):
        i = broken[0]
        side, bound = ("below", lower[i]) if values[i] < lower[i] else ("above", upper[i])
        raise Mismatch(
            f"{name(i)} is {number(values[i])}, {side} its limit of {number(bound)}"
            + others(len(broken))
        )


def _check_objective(matrix: Matrix, answer: Answer, x: Floats, precision: float) -> None:
    if answer.objective is None:
        return
    stated, actual = matrix.sense * answer.objective, matrix.objective_value(x)
    linear_part = matrix.constant + matrix.cost @ x  # All that CBC states of a QP's objective.
    size = abs(matrix.constant) + (np.abs(matrix.cost) + np.abs(matrix.gradient(x))) @ np.abs(x)
    tolerance = (precision + _OPTIMALITY) * (1 + size)
    if min(abs(stated - actual), abs(stated - linear_part)) > tolerance:
        raise Mismatch(
            f"it says that {matrix.objective} is {number(stated)}, "
            f"but its values make it {number(actual)}"
        )


def _reduced_costs(matrix: Matrix, x: Floats, duals: Floats, precision: float) -> Floats:
    """Worked out afresh, since some files omit them; a column between its bounds has none."""
    reduced = matrix.gradient(x) - matrix.entries.transposed_times(duals)
    inside = np.minimum(x - matrix.lower, matrix.upper - x) > precision * np.abs(x) + _FEASIBILITY
    return np.where(inside, 0.0, reduced + 0.0)
