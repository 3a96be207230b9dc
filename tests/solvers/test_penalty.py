import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import highspy
import numpy as np
import pytest
from solver_problems import (
    INF,
    KINDS,
    Farm,
    in_other_units,
    matrix_of,
    random_problem,
    solved_by_highs,
    violation,
    with_stand_ins,
    wyndor,
)

from geminate.runtime.errors import SolveError, UsageError
from geminate.runtime.formulation import SolverSettings
from geminate.runtime.linear.optimality import is_optimal
from geminate.runtime.linear.penalty import (
    PenaltySolver,
    algebra,
    lagrangian,
    problem,
    smoothing,
    units,
)


def solve(matrix, **settings):
    return PenaltySolver(SolverSettings("penalty", **settings)).solve(matrix)


def failure(matrix, kind=SolveError, **settings):
    with pytest.raises(kind) as caught:
        solve(matrix, **settings)
    return str(caught.value)


def assert_solves(matrix, solution, best):
    assert solution.objective == pytest.approx(best, rel=1e-6, abs=1e-6)
    assert violation(matrix, solution.values) <= 1e-6
    assert is_optimal(matrix, solution, 1e-6)


@pytest.mark.parametrize("kind", KINDS)
def test_504_random_problems_half_of_them_badly_scaled(kind):
    """HiGHS gets each in its plain units. It can fail on a QP; the planted optimum cannot."""
    status, confirmed = highspy.HighsModelStatus, 0
    for seed in range(84):
        plain, best = random_problem([KINDS.index(kind), seed], kind, size=20)
        matrix = in_other_units(plain, seed) if seed % 2 else plain
        highs = solved_by_highs(plain, qp_iteration_limit=2000, presolve="off")
        if best is None:
            assert f"`plan` is {kind}" in failure(matrix), seed
            confirmed += highs.getModelStatus() in (status.kInfeasible, status.kUnbounded)
        else:
            solution = solve(matrix)
            assert_solves(matrix, solution, best)
            confirmed += solution.objective == pytest.approx(highs.getObjectiveValue(), 1e-6, 1e-6)
    assert confirmed == 84 if kind in ("lp", "degenerate") else confirmed > 60


@pytest.mark.parametrize("seed", range(12))
def test_huge_costs_and_bounds_do_not_drown_the_rest(seed):
    matrix, best = random_problem(seed, KINDS[seed % 4])
    matrix = with_stand_ins(matrix, seed)
    assert_solves(matrix, solve(matrix), best)


@pytest.mark.parametrize("seed", range(12))
def test_semismooth_steps_get_there_without_a_guess(seed, monkeypatch):
    monkeypatch.setattr(smoothing, "guesses", lambda *_: ())
    matrix, best = random_problem(seed, KINDS[seed % 4])
    assert_solves(matrix, solve(matrix), best)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("fills_in", [False, True])
def test_sparse_algebra(kind, fills_in, monkeypatch):
    monkeypatch.setattr(units, "_DENSE_UP_TO", 0)
    monkeypatch.setattr(algebra, "_FEW_ROWS", 0)
    monkeypatch.setattr(problem, "_DENSE_ADVANTAGE", 1e9 * fills_in)
    matrix, best = random_problem(7, kind, size=15)
    if best is None:
        assert f"`plan` is {kind}" in failure(matrix)
    else:
        assert_solves(matrix, solve(matrix), best)


@pytest.mark.parametrize(("crops", "spread"), [(11, 0), (11, 8), (50, 8), (120, 2)])
def test_ten_years_of_farm_plans(crops, spread):
    farm, solver = Farm(1, crops, spread), PenaltySolver(SolverSettings())
    for _ in range(10):
        matrix = farm.next_year()
        solution = solver.solve(matrix)
        assert_solves(matrix, solution, solved_by_highs(matrix).getObjectiveValue())
        farm.follow(solution.values)


@pytest.mark.parametrize("sign", [1, -1])
def test_duals_and_reduced_costs_are_changes_in_the_objective_as_written(sign):
    entries = [[1, 0, 0], [0, 2, 0], [3, 2, 4]]
    solution = solve(wyndor(cost=sign * np.array([3, 5, 1]), entries=entries, maximize=sign > 0))
    assert solution.values == pytest.approx([2, 6, 0])
    assert sign * solution.duals == pytest.approx([0, 1.5, 1])
    assert sign * solution.reduced_costs == pytest.approx([0, 0, -3])


def test_a_quadratic_has_duals():
    solution = solve(matrix_of([10], [[1]], row_upper=4, hessian=[[-1]], maximize=True))
    assert (solution.objective, solution.duals[0]) == pytest.approx((32, 6))


@pytest.mark.parametrize("slope", [1e-6, 1e-14, 1e8])
def test_a_flat_parabola_is_followed_to_its_top(slope):
    solution = solve(matrix_of([100], [[1]], hessian=[[-slope]], maximize=True))
    assert solution.values == pytest.approx([100 / slope], rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("matrix", "values"),
    [
        (matrix_of([1, -1], [], upper=3), [0, 3]),
        (matrix_of([1, -1], [[0, 0]], row_upper=5, upper=3), [0, 3]),
        (matrix_of([0, 0], [[1, 1], [1, -1]], [3, 1], [3, 1], lower=-INF), [2, 1]),
        (matrix_of([-3, -3], [], lower=-INF, hessian=[[2, 1], [1, 2]]), [1, 1]),
        (matrix_of([0, 0], [[1, 1]], row_lower=2e6, hessian=np.eye(2) * 1e-9), [1e6, 1e6]),
        (matrix_of([-1], [[1e-10]], row_upper=1e-10, upper=5), [1]),
        (matrix_of([2], [[1]], row_lower=1, lower=4, upper=4), [4]),
        (matrix_of([1], [[1]], row_lower=1, lower=-1e30, upper=1e30), [1]),
    ],
)
def test_corner_cases(matrix, values):
    assert solve(matrix).values == pytest.approx(values)


def test_a_period_with_the_same_binding_rows_takes_a_step_or_two():
    solver = PenaltySolver(SolverSettings())
    cold, warm = solver.solve(wyndor()), solver.solve(wyndor(row_upper=[4, 12, 19]))
    assert warm.objective == pytest.approx(37)
    assert warm.iterations <= 3 < cold.iterations


def test_a_change_of_binding_rows_needs_no_factorisation(monkeypatch):
    solver = PenaltySolver(SolverSettings())
    solver.solve(wyndor())
    monkeypatch.delattr(algebra.NewtonSystem, "solve")
    assert solver.solve(wyndor(cost=[9, 5])).values == pytest.approx([4, 3])
    assert solver.solve(wyndor(row_upper=[4, 12, 10])).values == pytest.approx([0, 5])
    assert solver.solve(wyndor(row_upper=[4, 12, 30], upper=[3, 9])).values == pytest.approx([3, 6])


@pytest.mark.parametrize("kind", ["lp", "degenerate"])
def test_warm_starts_on_changing_costs_and_bounds(kind):
    for seed in range(15):
        first, rng = random_problem(seed, kind, size=20)[0], np.random.default_rng(seed)
        solver = PenaltySolver(SolverSettings())
        solver.solve(first)
        for _ in range(3):
            cost = first.cost * rng.uniform(0.7, 1.3, len(first.cost))
            shift = rng.integers(-1, 3, len(first.row_upper)) * (
                first.row_lower < first.row_upper - 1
            )
            matrix = replace(first, cost=cost, row_upper=first.row_upper + shift)
            highs = solved_by_highs(matrix, presolve="off")
            status = highs.modelStatusToString(highs.getModelStatus()).lower()
            if status == "optimal":
                assert_solves(matrix, solver.solve(matrix), highs.getObjectiveValue())
            else:
                with pytest.raises(SolveError, match=f"is {status}"):
                    solver.solve(matrix)


def test_the_last_answer_never_misleads():
    solver = PenaltySolver(SolverSettings())
    solver.solve(wyndor())
    assert solver.solve(wyndor(row_upper=[4, INF, 18])).objective == pytest.approx(45)
    with pytest.raises(SolveError, match="infeasible"):
        solver.solve(wyndor(row_upper=[4, 12, -1]))
    assert solver.solve(matrix_of([1], [[1]], row_lower=2)).objective == pytest.approx(2)
    for seed in range(10):
        matrix = in_other_units(wyndor(), seed, -8, 8)
        assert solver.solve(matrix).objective == pytest.approx(36)
    solver.solve(wyndor())
    assert solver.solve(wyndor(cost=[5e-14, 1e-14])).values == pytest.approx([4, 3])
    assert solver.solve(wyndor(row_upper=[4e-14, 12e-14, 18e-14])).values * 1e14 == pytest.approx(
        [2, 6]
    )


def test_a_conflict_names_only_what_it_needs():
    entries = [[1, 1, 0], [1, 0, 0], [0, 0, 1], [1, 0, 0]]
    matrix = matrix_of([1, 1, 1], entries, [10, -INF, -INF, -INF], [INF, 3, 5, 3], upper=[9, 4, 9])
    assert failure(matrix) == (
        "error: `plan` is infeasible: these cannot all hold\n"
        "    row[1]: x[1] + x[2] >= 10\n"
        "    row[4]: x[1] <= 3\n"
        "    x[2] <= 4\n"
        "  hint: check their data, or relax one of them"
    )


def test_a_ray_names_the_columns_that_run_away():
    matrix = matrix_of([1, 0, 1], [[1, 1, 0]], 0, 0, -INF, [INF, INF, 2], maximize=True)
    assert failure(matrix).startswith(
        "error: `plan` is unbounded: gain can rise without limit as\n"
        "    x[1] rises\n    x[2] falls\n  hint"
    )


def test_a_ray_does_not_make_an_infeasible_problem_unbounded():
    assert "is infeasible" in failure(matrix_of([-1, 0], [[0, 1]], row_upper=-1))


def test_limits():
    assert "`plan` was stopped by the time limit" in failure(wyndor(), time_limit=0)
    assert "by the iteration limit" in failure(wyndor(), options={"iteration_limit": "2"})


def test_it_gives_up_in_the_end_unless_a_limit_is_set(monkeypatch):
    monkeypatch.setattr("geminate.runtime.linear.penalty.solver._PATIENCE", 0)
    assert failure(wyndor()) == (
        "error: the penalty solver did not converge on `plan` in 0 seconds\n"
        "  hint: use `--solver highs`, or allow it longer with `--time-limit`"
    )
    assert solve(wyndor(), time_limit=1000).objective == pytest.approx(36)


def test_no_convergence_is_said(monkeypatch):
    monkeypatch.setattr(lagrangian, "_ROUNDS_FROM_A_GUESS", 0)
    monkeypatch.setattr(lagrangian, "_ROUNDS_FROM_AFAR", 1)
    assert failure(wyndor()) == (
        "error: the penalty solver did not converge on `plan`\n"
        "  hint: use `--solver highs`, or choose units that bring the numbers closer in size"
    )


def test_refusals():
    assert failure(wyndor(integer=[False, True]), UsageError) == (
        "error: the penalty solver cannot solve `plan`: `x[2]` is a whole number\n"
        "  hint: use `--solver highs`, `cbc` or `glpk` for a model with integer variables"
    )
    assert failure(wyndor(), UsageError, options={"presolve": "off"}) == (
        "error: the penalty solver has no option `presolve`\n"
        "  hint: its one option is `iteration_limit`"
    )
    assert failure(wyndor(), UsageError, options={"iteration_limit": "many"}) == (
        "error: `iteration_limit` must be a whole number of steps, not `many`"
    )


def test_it_needs_no_highspy():
    script = (
        "import sys; sys.modules['highspy'] = None\n"
        "from solver_problems import wyndor\n"
        "from geminate.runtime.formulation import SolverSettings\n"
        "from geminate.runtime.linear.penalty import PenaltySolver\n"
        "print(round(PenaltySolver(SolverSettings()).solve(wyndor()).objective, 6))"
    )
    output = subprocess.check_output([sys.executable, "-c", script], cwd=Path(__file__).parent)
    assert output.strip() == b"36.0"
