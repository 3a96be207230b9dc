import signal
import threading

import numpy as np
import pytest
from programmes import INF, dense, failure, programme, solve, textbook
from pytest import approx

from geminate.runtime.errors import UsageError
from geminate.runtime.formulation import SolverSettings
from geminate.runtime.linear import Optimiser
from geminate.runtime.linear.highs import load
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.scaling import scaling_warnings


def packing(size, seed=0, **facts):
    rng = np.random.default_rng(seed)
    weights = rng.uniform(1, 9, (size // 2, size))
    cost = weights.mean(0) + rng.uniform(0, 1, size)
    return dense(cost, weights, -INF, weights.sum(1) / 2, 0.0, 1.0, maximize=True, **facts)


def test_duals_are_for_the_objective_as_written():
    solution = solve(textbook())
    assert (solution.objective, solution.status) == (approx(36), "optimal")
    assert solution.values == approx([2, 6])
    assert solution.duals == approx([0, 1.5, 1])


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("curvature", [0.0, 0.5])
@pytest.mark.parametrize("unit", [1.0, 1e-9])
def test_duals_and_reduced_costs_are_slopes_of_the_optimum(maximize, curvature, unit):
    sign = -unit if maximize else unit

    def solved(need=4.0, least=1.0):
        rows = {"need": (need * unit, {"x": unit, "y": unit}, INF)}
        cost, hessian = {"x": 2 * sign, "y": 7 * sign}, {("x", "x"): curvature * sign}
        return solve(programme(cost, rows, maximize=maximize, hessian=hessian, y=(least, INF)))

    def slope(name, at):
        return (solved(**{name: at + 0.1}).objective - solved(**{name: at - 0.1}).objective) / 0.2

    assert solved().duals[0] * unit == approx(slope("need", 4), rel=1e-6, abs=0)
    assert solved().reduced_costs[1] == approx(slope("least", 1), rel=1e-6, abs=0)


def test_a_mip_has_whole_values_and_no_duals():
    solution = solve(programme({"n": -1}, {"r": (-INF, {"n": 0.1}, 1.05)}, integer="n"))
    assert solution.values.tolist() == [10]
    assert solution.duals is None and solution.reduced_costs is None


def test_a_huge_factor_does_not_let_a_switch_leak():
    rows = {
        "link": (-INF, {"x": 1, "y": 1, "on": -1e9}, 0),
        "need": (5, {"x": 1, "y": 2, "z": 1}, INF),
    }
    formulation = programme({"x": 1, "y": 3, "z": 50, "on": 100}, rows, integer="on", on=(0, 1))
    assert solve(formulation, options={"presolve": "off"}).objective == approx(105)


def test_the_basis_is_kept_between_periods():
    optimiser, formulation = Optimiser(SolverSettings()), packing(40)
    optimiser.solve(formulation)
    formulation.rows[0].upper *= 1.001
    warm, cold = optimiser.solve(formulation), solve(formulation)
    assert warm.objective == approx(cold.objective)
    assert warm.iterations < cold.iterations / 4


def test_warm_and_cold_solves_agree_on_a_badly_scaled_matrix():
    rng, optimiser = np.random.default_rng(0), Optimiser(SolverSettings())
    rows, columns = 10.0 ** rng.uniform(-3, 3, 15), 10.0 ** rng.uniform(-3, 3, 30)
    for _ in range(30):
        weights, cost = rng.uniform(1, 9, (15, 30)), rng.uniform(-2, -1, 30)
        plain = dense(cost, weights, -INF, 20.0, 0.0, 1.0)
        scaled = dense(cost * columns, weights * np.outer(rows, columns), -INF, 20 * rows, 0.0, INF)
        scaled.columns[0].upper = 1 / columns
        assert optimiser.solve(scaled).objective == approx(solve(plain).objective)


def test_a_start_reaches_the_solver():
    best = solve(packing(14, integer=True), options={"mip_rel_gap": 0})
    options = {"mip_max_nodes": 0, "presolve": "off"}
    assert solve(packing(14, integer=True, start=best.values), options=options).objective == approx(
        best.objective
    )
    cold = solve(packing(40))
    assert solve(packing(40, start=cold.values)).iterations < cold.iterations / 4


@pytest.mark.parametrize("size", [1e-8, 1e-10, 1e-30, 1e15, 1e18])
def test_a_row_means_the_same_in_any_unit(size):
    solution = solve(programme({"x": -1}, {"r": (-INF, {"x": size}, size)}, x=(0, 5)))
    assert solution.objective == approx(-1)
    assert solution.duals * size == approx([-1])


def test_a_tiny_coefficient_counts_or_is_refused():
    def beside_one(size, y):
        return programme({"x": -1, "y": 0}, {"r": (-INF, {"x": 1, "y": size}, 3)}, y=(y, y))

    assert solve(beside_one(1e-10, 1e10)).objective == approx(-2)
    assert solve(beside_one(1e-17, 5)).objective == approx(-3)
    assert failure(beside_one(1e-13, 1e13)).message == (
        "the coefficient of y in r is too small for the solver beside the others in that "
        "constraint, but it may decide the answer"
    )
    assert failure(beside_one(1e15, 0)).message == (
        "the coefficient of y in r is 1e+15, which is too large for a solver"
    )


def test_badly_scaled_rows_are_named():
    assert scaling_warnings(assemble(textbook())) == []
    formulation = dense([1, 1], [[1, 2], [1e-6, 1e4], [-1e-7, 1e5], [0, 0]], 0, INF, 0, INF)
    assert scaling_warnings(assemble(formulation)) == [
        "r[2] is badly scaled (and 1 more like it): it has -1e-07 on x[0] and 1e+05 on x[1]; "
        "choose units that bring its coefficients nearer to 1"
    ]


def test_a_problem_with_no_columns():
    assert solve(programme({}, {"r": (-INF, {}, 5)}, constant=2)).objective == 2


def test_load_gives_an_unsolved_highs():
    highs = load(assemble(textbook()))
    assert not highs.getSolution().value_valid
    highs.run()
    assert highs.getObjectiveValue() == approx(36)


def test_a_stopped_solve_is_not_optimal():
    stopped = "`plan` was stopped by the {} limit before it was solved"
    assert failure(packing(40), time_limit=0.0).message == stopped.format("time")
    error = failure(packing(40), options={"simplex_iteration_limit": "2"})
    assert (error.message, error.exit_status) == (stopped.format("iteration"), 3)
    error = failure(packing(40, hessian=-np.eye(40)), options={"qp_iteration_limit": 1})
    assert error.message == stopped.format("iteration")
    incumbent = solve(packing(40, integer=True), options={"mip_max_improving_sols": "1"})
    assert incumbent.status == "node or solution limit"


def test_ctrl_c_stops_a_long_solve():
    optimiser = Optimiser(SolverSettings(options={"mip_rel_gap": 0}))
    optimiser.solve(textbook())
    threading.Timer(0.3, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        optimiser.solve(packing(200, integer=True))  # It would take hours.
    assert optimiser.solve(packing(6, integer=True)).status == "optimal"


def test_options_given_as_text_reach_highs():
    formulation = programme({"n": -1}, {"r": (-INF, {"n": 2}, 3)}, integer="n")
    options = {"solve_relaxation": "True", "mip_rel_gap": "0", "mip_max_nodes": "1e3"}
    solution = solve(formulation, options=options)
    assert (solution.objective, solution.status) == (-1.5, "relaxation")


@pytest.mark.parametrize(
    ("settings", "message", "hint"),
    [
        ({"solver": "high"}, "there is no solver `high`", "did you mean `highs`?"),
        (
            {"options": {"mip_relgap": "0"}},
            "HiGHS has no option `mip_relgap`",
            "did you mean `mip_rel_gap`?",
        ),
        (
            {"options": {"mip_rel_gap": "1%"}},
            "the HiGHS option `mip_rel_gap` cannot be `1%`",
            "it takes a number within its range, such as 0.0001",
        ),
        (
            {"options": {"random_seed": "-1"}},
            "the HiGHS option `random_seed` cannot be `-1`",
            "it takes a whole number within its range, such as 0",
        ),
        (
            {"options": {"presolve": "maybe"}},
            "the HiGHS option `presolve` cannot be `maybe`",
            "it takes one of its own words, such as choose",
        ),
        (
            {"solver": "penalty", "ranging": True},
            "ranging needs a solve by HiGHS",
            "leave out --solver and --solution, or --ranging",
        ),
    ],
)
def test_bad_settings(settings, message, hint):
    error = failure(textbook(), **settings)
    assert (type(error), error.message, error.hint) == (UsageError, message, hint)
