"""Each period's LP, MIP or QP beside the one that scalar polynomial arithmetic gives."""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from agreement import Trial, is_close, keys_of, require, require_same, table_of
from naive_numbers import Fault, Polynomial
from scipy import optimize

from geminate.runtime.linear import Optimiser
from geminate.runtime.linear.matrix import assemble


class Programme(NamedTuple):
    columns: dict  # key -> (lower, upper, is whole)
    rows: dict  # key -> (lower, coefficients by column, upper)
    goal: dict  # monomial -> coefficient


def without_zeros(table):
    return {key: value for key, value in table.items() if abs(value) > 1e-11}


def naive_programme(model, period):
    rows = {}
    for key, (lower, body, upper) in model.rows(period).items():
        terms = dict(Polynomial.of(body).terms)
        constant = terms.pop((), 0)
        coefficients = without_zeros({column: value for (column,), value in terms.items()})
        rows[key] = lower - constant, coefficients, upper - constant
    columns = {
        key: (math.ceil(lower), math.floor(upper), True) if is_whole else (lower, upper, False)
        for key, (lower, upper, is_whole) in model.columns(period).items()
    }
    return Programme(columns, rows, without_zeros(Polynomial.of(model.goal(period)).terms))


def cells(sparse):
    return zip(sparse.index.tolist(), sparse.columns().tolist(), sparse.value.tolist(), strict=True)


def generated_programme(formulation):
    matrix = assemble(formulation)
    columns, rows = keys_of(matrix.columns), keys_of(matrix.rows)
    coefficients = defaultdict(dict)
    for row, column, value in cells(matrix.entries):
        coefficients[row][columns[column]] = value
    goal = [((), matrix.constant), *(((key,), matrix.cost[j]) for j, key in enumerate(columns))]
    if matrix.hessian is not None:
        goal += [((columns[i], columns[j]), value / 2) for i, j, value in cells(matrix.hessian)]
    whole = np.zeros(len(columns), bool) if matrix.integer is None else matrix.integer
    return Programme(
        {key: (matrix.lower[j], matrix.upper[j], whole[j]) for j, key in enumerate(columns)},
        {
            key: (matrix.row_lower[i], without_zeros(coefficients[i]), matrix.row_upper[i])
            for i, key in enumerate(rows)
        },
        without_zeros(Polynomial(goal).terms),
    )


def flat_row(row, sign=1):
    lower, coefficients, upper = row
    ends = dict(zip(("lower", "upper")[::sign], (lower, upper), strict=True))
    return {key: sign * value for key, value in (coefficients | ends).items()}


def require_same_programme(found, expected):
    def flat_columns(programme):
        return {
            (key, k): x for key, facts in programme.columns.items() for k, x in enumerate(facts)
        }

    require_same("columns", flat_columns(found), flat_columns(expected))
    require_same("objective", found.goal, expected.goal)
    require(found.rows.keys() == expected.rows.keys(), "rows", (found.rows, expected.rows))
    for key, row in expected.rows.items():
        ours, negated = flat_row(found.rows[key]), flat_row(row, -1)
        # `b >= a` may be held as `a <= b`.
        if ours.keys() != negated.keys() or not all(is_close(ours[k], negated[k]) for k in ours):
            require_same("row", ours, flat_row(row))


def least_cost(programme, costs):
    """By SciPy, from the naive programme alone; None if it is infeasible."""
    keys = [*programme.columns, "a spare column, since SciPy wants one"]
    lower, upper, whole = zip(*programme.columns.values(), (0, 0, False), strict=True)
    rows = [
        optimize.LinearConstraint([[coefficients.get(key, 0) for key in keys]], low, high)
        for low, coefficients, high in programme.rows.values()
    ]
    answer = optimize.milp(
        [costs.get(key, 0) for key in keys],
        integrality=whole,
        bounds=optimize.Bounds(lower, upper),
        constraints=rows,
        options={"mip_rel_gap": 0},
    )
    return answer.fun


def require_optimal(programme, sense, point, duals, reduced_costs):
    """No feasible point is better along the gradient, and the multipliers account for it."""
    gradient = dict.fromkeys(point, 0.0)
    for monomial, coefficient in programme.goal.items():
        for k, key in enumerate(monomial):
            gradient[key] += coefficient * (point[monomial[1 - k]] if len(monomial) == 2 else 1)
    for key, (lower, coefficients, upper) in programme.rows.items():
        activity = sum(value * point[column] for column, value in coefficients.items())
        require(lower - 1e-5 <= activity <= upper + 1e-5, "infeasible answer", key)
    costs = {key: sense * slope for key, slope in gradient.items()}
    reached, best = sum(costs[key] * point[key] for key in point), least_cost(programme, costs)
    require(best is not None and is_close(reached, best, 1e-3), "not optimal", (reached, best))
    if not any(is_whole for _, _, is_whole in programme.columns.values()):
        explained = dict(reduced_costs)
        for key, (_, coefficients, _) in programme.rows.items():
            for column, value in coefficients.items():
                explained[column] += duals[key] * value
        require_same("multipliers", explained, gradient, 1e-4)


def recorded(records, keys, suffix, period):
    names = {name + suffix for name, _ in keys} & records.keys()
    tables = {name: table_of(records[name], period) for name in names}
    return {(name, labels): tables.get(name + suffix, {}).get(labels) for name, labels in keys}


def check_matrices(case):
    trial, programmes = Trial(case), []

    def solve(original, formulation):
        programmes.append(generated_programme(formulation))
        solution = original()
        values = solution.values.tolist()
        trial.points.append(dict(zip(keys_of(formulation.columns), values, strict=True)))
        return solution

    def check_period(period):
        model = trial.naive_at(period, lambda key: Polynomial([((key,), 1)]))
        programme = naive_programme(model, period)
        if least_cost(programme, {}) is None:
            raise Fault("the programme is infeasible")
        if period < len(programmes) or trial.error is None:
            require_same_programme(programmes[min(period, len(programmes) - 1)], programme)
        if trial.error is None:
            sense = -1 if model.objective.sense == "maximize" else 1
            point = {key: trial.solved(*key, period) for key in programme.columns}
            duals = recorded(records, programme.rows, ".dual", period)
            reduced_costs = recorded(records, programme.columns, ".reduced_cost", period)
            require_optimal(programme, sense, point, duals, reduced_costs)

    records = trial.run_watching(Optimiser, solve)
    return trial.judge(records, check_period)
