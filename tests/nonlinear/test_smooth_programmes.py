"""Nonlinear programmes: optima, duals and reduced costs against closed forms."""

import numpy as np
import pytest
from pytest import approx

import geminate
from geminate.runtime.nonlinear.curvature import Curvature

HOUSEHOLD = """
    model household
    set good
    param weight[good]
    param price[good]
    param income
    module choice {
        var x[good] >= 0
        let outlay[i in good] = price[i] * x[i]
        maximize utility: sum(weight[i] * log(x[i]) for i in good)
        budget: sum(outlay[i] for i in good) <= income
    }
"""


@pytest.mark.parametrize(("goods", "income"), [(3, 10), (3, 1e7), (3, 1e-4), (40, 50), (500, 900)])
def test_a_household_spends_fixed_shares(run, goods, income):
    weight, price = np.random.default_rng(goods).uniform(0.5, 2, (2, goods))
    data = {"good": list(range(goods)), "weight": weight, "price": price, "income": income}
    result = run(HOUSEHOLD, data)
    assert result["x"].values == approx(income * weight / weight.sum() / price, rel=1e-8)
    assert float(result["budget.dual"]) == approx(weight.sum() / income, rel=1e-8)
    assert [solve.status for solve in result.solves] == ["locally optimal"]


def test_problem_71_of_hock_and_schittkowski(run):
    result = run("""
        model hs71
        set K = 1 .. 4
        module s {
            var x[k in K] >= 1, <= 5, start (if k == 1 or k == 4 then 1 else 5)
            minimize f: x[1] * x[4] * (x[1] + x[2] + x[3]) + x[3]
            volume: prod(x[k] for k in K) >= 25
            sphere: sum(x[k]^2 for k in K) == 40
        }
    """)
    assert float(result["f"]) == approx(17.0140173, abs=1e-7)
    assert result["x"].values == approx([1, 4.7429994, 3.8211503, 1.3794082], abs=1e-6)


@pytest.mark.parametrize(("sense", "sign"), [("minimize", 1), ("maximize", -1)])
@pytest.mark.parametrize(
    ("constraint", "dual"),
    [("x >= 2", 1), ("2 <= x", -1), ("x == 2", 1), ("2 <= x <= 9", 1), ("4 - x <= x", -0.5)],
)
def test_duals_are_changes_of_the_objective_as_written(run, sense, sign, constraint, dual):
    result = run(f"""
        model m
        module s {{
            var x
            var y >= 1
            var z <= 3
            {sense} f: {sign} * (exp(x) + y^3 + exp(-z))
            c: {constraint}
            slack: x + y <= 50
        }}
    """)
    assert float(result["f"]) == approx(sign * (np.exp(2) + 1 + np.exp(-3)))
    assert float(result["c.dual"]) == approx(sign * dual * np.exp(2))
    assert float(result["slack.dual"]) == float(result["x.reduced_cost"]) == 0
    assert float(result["y.reduced_cost"]) == approx(sign * 3)
    assert float(result["z.reduced_cost"]) == approx(-sign * np.exp(-3))


def test_a_start_on_a_peak_is_not_taken_for_a_minimum(run):
    result = run("model m\nmodule s {\nvar x start 0\nminimize f: x^4 - 2 * x^2\n}")
    assert float(result["f"]) == approx(-1)


def test_a_programme_follows_its_data_through_time(run):
    result = run("model m\ntime 1 .. 4\nmodule s {\nvar x >= 0\nmaximize f: t * sqrt(x) - x\n}")
    assert result["x"].values == approx(np.arange(1, 5) ** 2 / 4, rel=1e-9)


@pytest.mark.parametrize("years", [40, 210])
def test_optimal_growth_saves_a_fixed_share(run, years):
    result = run(f"""
        model growth
        set year = 1 .. {years}
        module plan {{
            var c[year] >= 0
            var k[year] >= 0
            maximize welfare: sum(0.98^y * log(c[y]) for y in year)
            output[y in year]: c[y] + k[y] == (if y == 1 then 1 else k[y - 1]^0.3)
        }}
    """)
    assert result["k"].values[:2] == approx([0.294, 0.294**1.3], rel=1e-8)


@pytest.mark.parametrize("horizon", [40, 150, 1000])
def test_a_discounted_plan_is_exact_to_its_last_year_in_few_iterations(checkout, horizon):
    ramsey = geminate.load(checkout / "examples" / "ramsey")
    result = ramsey.run({"horizon": horizon}, scenario="durable")
    k, c = result["capital"].values, result["consumption"].values
    assert np.append(k, 0) == approx(np.append(0.05, k**0.33 + 0.9 * k - c), abs=1e-10)
    assert (c[1:] / c[:-1]) ** 2 == approx(0.95 * (0.33 * k[1:] ** -0.67 + 0.9), rel=1e-9)
    marginal_utility = 0.95 ** np.arange(horizon) / c[:-1] ** 2
    assert result["accumulation.dual"].values[:horizon] == approx(marginal_utility, 1e-8, 0)
    assert result.solves[0].iterations < 60


def test_a_stock_runs_out_when_its_rent_reaches_the_choke_price(run):
    use = np.maximum(30 * 0.95 ** np.arange(500) - 1, 0)
    result = run(f"""
        model mine
        set year = 0 .. 499
        var use[year] >= 0
        maximize welfare: sum(0.95^y * log(1 + use[y]) for y in year)
        stock: sum(use[y] for y in year) <= {use.sum()}
    """)
    assert result["use"].values == approx(use, 1e-9, 0)
    assert float(result["stock.dual"]) == approx(1 / 30, rel=1e-9)
    assert result.solves[0].iterations < 60


def test_a_discounted_plan_with_a_dense_hessian(run):
    result = run("""
        model cake
        set year = 0 .. 29
        var c[year] >= 0
        maximize welfare: log(sum(0.7^y * sqrt(c[y]) for y in year))
        cake: sum(c[y] for y in year) == 1
    """)
    shares = 0.49 ** np.arange(30)
    assert result["c"].values == approx(shares / shares.sum(), 1e-8, 0)


@pytest.mark.parametrize(
    ("start", "objective", "least"),
    [
        (2, "(x - 1)^3 + y^2", -64),
        (2, "(x - 1)^5 + y^2", -1024),
        (0, "exp(x * y)", np.exp(-9)),
    ],
)
def test_newton_does_not_settle_on_an_inflection_or_a_saddle(run, start, objective, least):
    unknowns = "".join(f"var {name} >= -3, <= 3, start {start}\n" for name in "xy")
    assert float(run(f"model m\n{unknowns}minimize f: {objective}")["f"]) == approx(least)


def test_curvature_counts_along_the_constraints(run):
    """The objective is convex, and the start is its peak on the ellipse."""
    unknowns = "var x start 2\nvar y start 0"
    result = run(f"model m\n{unknowns}\nminimize f: x^2 + y^2\nellipse: x^2 / 4 + y^2 == 1")
    assert float(result["f"]) == approx(1)


@pytest.mark.parametrize("second_derivatives", [True, False])
def test_an_infinite_slope_at_a_bound_is_no_optimum(run, monkeypatch, second_derivatives):
    if not second_derivatives:
        monkeypatch.setattr(Curvature, "probe", lambda *_: None)
    result = run("""
        model cake
        set year = 0 .. 7
        var c[y in year] >= 0, start (if y == 2 then 1 else 0)
        maximize welfare: sum(0.7^y * sqrt(c[y]) for y in year)
        cake: sum(c[y] for y in year) == 1
    """)
    shares = 0.49 ** np.arange(8)
    assert result["c"].values == approx(shares / shares.sum(), rel=1e-6)
