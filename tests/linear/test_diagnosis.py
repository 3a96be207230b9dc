import re

import numpy as np
import pytest
from programmes import INF, dense, failure, programme
from scipy.optimize import Bounds, LinearConstraint, milp

KINDS = [{}, {"integer": "x"}, {"hessian": {("z", "z"): 2}}]


@pytest.mark.parametrize("kind", KINDS)
def test_a_conflict_lists_only_its_own_rows_and_bounds(kind):
    rows = {
        "need": (10, {"x": 1, "y": 1.5}, 50),
        "spare": (-INF, {"z": 1}, 5),
        "cap": (-INF, {"x": 1}, 3),
    }
    error = failure(programme(dict.fromkeys("xyz", 1), rows, y=(0, 4), **kind))
    assert error.exit_status == 3
    assert str(error) == (
        "error: `plan` is infeasible: these cannot all hold\n"
        "    need: x + 1.5 * y >= 10\n"
        "    cap: x <= 3\n"
        "    y <= 4\n"
        "  hint: check their data, or relax one of them"
    )


def test_random_conflicts_are_real_and_minimal():
    tried = 0
    for seed in range(60):
        rng = np.random.default_rng(seed)
        matrix = rng.integers(-3, 4, (8, 5)) * (rng.random((8, 5)) < 0.6)
        need = rng.integers(-6, 6, 8) * matrix.any(1)

        def feasible(parts, matrix=matrix, need=need):
            def sides(form, given, absent):
                return np.where([form.format(k) in parts for k in range(len(given))], given, absent)

            bounds = Bounds(sides("x[{}] >= 0", [0] * 5, -INF), sides("x[{}] <= 3", [3] * 5, INF))
            rows = LinearConstraint(matrix, sides("r[{}]", need, -INF))
            return milp(np.zeros(5), constraints=rows, bounds=bounds).success

        if milp(np.zeros(5), constraints=(matrix, need, INF), bounds=(0, 3)).success:
            continue
        lines = failure(dense(1.0, matrix, need, INF, 0.0, 3.0)).message.split("\n    ")[1:]
        parts = {re.sub(":.*", "", line) for line in lines}
        assert not feasible(parts), seed
        assert all(feasible(parts - {part}) for part in parts), seed
        tried += 1
    assert tried > 30


def test_integrality_alone_is_said_as_such():
    rows = {
        "spare": (-INF, {"m": 1}, 5),
        "half": (1, {"n": 2}, 1),
        "more": (0, {"m": 1, "n": 1}, 9),
    }
    assert failure(programme({"n": 1, "m": 1}, rows, integer="n m")).message == (
        "`plan` is infeasible only because some variables must be whole numbers: "
        "these cannot all hold\n"
        "    half: 2 * n == 1\n"
        "    n >= 0, integer"
    )


@pytest.mark.parametrize("solver", ["highs", "penalty"])
@pytest.mark.parametrize(("cost", "row"), [({}, {}), ({"x": 1}, {}), ({"x": 1}, {"x": 0})])
def test_an_empty_row_that_fails(cost, row, solver):
    assert failure(programme(cost, {"need": (5, row, INF)}), solver=solver).message == (
        "`plan` is infeasible: need has no variable in it, and 0 >= 5 is false"
    )


@pytest.mark.parametrize("kind", KINDS)
def test_only_the_variables_that_run_away_are_named(kind):
    rows = {"link": (-INF, {"x": 1, "y": 1}, 4)}
    cost = {"x": -1, "y": 0, "z": 1, "idle": 0}
    assert str(failure(programme(cost, rows, y=(-INF, INF), idle=(-INF, INF), **kind))) == (
        "error: `plan` is unbounded: goal can fall without limit as\n"
        "    x rises\n"
        "    y falls\n"
        "  hint: a variable is free unless it has bounds; add the bound or constraint that is "
        "missing"
    )


def test_a_curved_variable_does_not_run_away():
    formulation = programme({"q": 100, "x": 1}, hessian={("q", "q"): -1e-6}, maximize=True)
    assert failure(formulation).message.endswith("goal can rise without limit as\n    x rises")


def test_a_huge_bound_counts_as_none():
    error = failure(programme({"x": -1}, x=(0, 1e30)))
    assert error.hint == "a bound of 1e20 or more counts as none; use larger units"


def test_infeasible_wins_over_unbounded():
    rows = {"a": (2, {"y": 1, "z": 1}, INF), "b": (-INF, {"y": 1, "z": 1}, 1)}
    assert "is infeasible" in failure(programme({"x": -1, "y": 0, "z": 0}, rows)).message


def test_a_long_conflict_is_cut_short():
    lines = failure(dense(1.0, np.ones((1, 100)), 101, INF, 0.0, 1.0)).message.split("\n    ")
    assert lines[1] == "r[0]: x[0] + x[1] + x[2] + x[3] + ... (100 terms) >= 101"
    assert lines[-1] == "... and 70 more"
