from dataclasses import replace

import numpy as np
import pytest
from solver_problems import INF, matrix_of, random_problem, solved_by_highs, wyndor

from geminate.runtime.errors import UsageError
from geminate.runtime.linear.highs import load
from geminate.runtime.linear.ranging import ranges

BOTH = "row_lower", "row_upper"


def ranged(matrix, **options):
    found = ranges(solved_by_highs(matrix, **options), matrix)
    return (np.column_stack((found[f"{k}_lower"], found[f"{k}_upper"])) for k in ("cost", "rhs"))


def test_the_textbook_example():
    costs, sides = ranged(wyndor())
    np.testing.assert_allclose(costs, [[0, 7.5], [2, INF]])
    np.testing.assert_allclose(sides, [[2, INF], [6, 18], [12, 24]])


def test_slack_free_and_two_sided_rows():
    matrix = matrix_of([1], [[1]] * 5, [5, 1, -INF, 4, 0], [6, INF, INF, 9, 7])
    _, sides = ranged(matrix)
    np.testing.assert_allclose(sides, [[4, 6], [-INF, 5], [-INF, INF], [-INF, 5], [5, INF]])


@pytest.mark.parametrize("entries", [[], [[0, 0, 0]]])
def test_columns_with_only_bounds(entries):
    matrix = matrix_of([2, -1, 1], entries, row_upper=1, upper=[3, 3, 0], maximize=True)
    costs, sides = ranged(matrix)
    np.testing.assert_allclose(costs, [[0, INF], [-INF, 0], [-INF, INF]])
    assert sides.tolist() == [[0, INF]] * len(entries)


@pytest.mark.parametrize("seed", range(12))
def test_the_basis_holds_inside_each_range_and_not_outside(seed):
    matrix, _ = random_problem(seed, "lp", size=8)
    highs = solved_by_highs(matrix)
    basis, value = highs.getBasis(), np.array(highs.getSolution().row_value)

    def basis_holds(names, position, number):
        changes = {name: getattr(matrix, name).copy() for name in names}
        for array in changes.values():
            array[position] = number
        again = load(changed := replace(matrix, **changes))
        again.setBasis(basis)
        again.run()
        return again.getModelStatus().name == "kOptimal" and (
            statuses(changed, again.getBasis()) == statuses(changed, basis)
        )

    def statuses(matrix, basis):
        """It is all one which bound of an equation or a fixed column is said to hold."""
        fixed = np.append(matrix.lower == matrix.upper, matrix.row_lower == matrix.row_upper)
        pairs = zip(basis.col_status + basis.row_status, fixed, strict=True)
        return [status.name == "kBasic" if is_fixed else status for status, is_fixed in pairs]

    def check(names, position, limits):
        for outward, limit in zip((-1, 1), limits, strict=True):
            if np.isinf(limit):
                assert basis_holds(names, position, outward * 1e6)
            else:
                assert basis_holds(names, position, limit)
                assert not basis_holds(names, position, limit + outward * 1e-3 * (1 + abs(limit)))

    costs, sides = ranged(matrix)
    for column, limits in enumerate(costs):
        check(["cost"], column, limits)
    for row, limits in enumerate(sides):
        gaps = {name: abs(getattr(matrix, name)[row] - value[row]) for name in BOTH}
        if min(gaps.values()) < INF:
            check([name for name in BOTH if gaps[name] == min(gaps.values())], row, limits)


@pytest.mark.parametrize(
    ("matrix", "options", "reason"),
    [
        (wyndor(integer=[1, 0]), {}, "it has integer variables\n  hint: only an LP has ranges"),
        (
            wyndor(hessian=-np.eye(2)),
            {},
            "its objective is quadratic\n  hint: only an LP has ranges",
        ),
        (
            wyndor(),
            {"solver": "ipm", "run_crossover": "off", "presolve": "off"},
            "the solve left no optimal basis\n"
            "  hint: use the simplex method, or an interior-point method with `run_crossover=on`",
        ),
    ],
)
def test_refusals(matrix, options, reason):
    with pytest.raises(UsageError) as caught:
        ranged(matrix, **options)
    assert str(caught.value) == f"error: `plan` cannot be ranged: {reason}"
