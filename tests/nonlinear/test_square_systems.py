"""Square systems, against closed forms and NumPy."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from geminate.runtime.nonlinear import matrix, square
from geminate.runtime.nonlinear.newton import Newton


def system(body, before=""):
    return f"model m\n{before}\nmodule s {{\n{body}\n}}\n"


def steps(result):
    return [solve.iterations for solve in result.solves]


@pytest.mark.parametrize(
    ("declaration", "equation", "root"),
    [
        ("", "x^2 == 2", 2**0.5),
        ("", "x^2 == 1e24", 1e12),
        ("> 0", "x^2 == 1e-24", 1e-12),
        ("start -1", "x^2 == 4", -2),
        ("start 100", "log(x) == 0", 1),  # The full step is negative.
        (">= 0, start 0", "sqrt(x) == 2", 4),  # The first slope is infinite.
        ("start 30", "x / sqrt(1 + x^2) == 0.6", 0.75),  # Full steps diverge.
        ("", "log(x - 5) == 1", 5 + np.e),  # The first guess is undefined.
        ("> 0, < 1", "log(x / (1 - x)) == 12", 1 / (1 + np.exp(-12))),
        ("< 0", "x^2 == 9", -3),
        ("start 5", "max(x, 2 * x - 3) == 1", 1),
    ],
)
def test_one_unknown(run, declaration, equation, root):
    assert float(run(system(f"var x {declaration}\ne: {equation}"))["x"]) == approx(root, 1e-11, 0)


@pytest.mark.parametrize(
    ("starts", "first", "second", "root"),
    [
        ((-12, 10), "10 * (y - x^2) == 0", "x == 1", (1, 1)),
        ((0, 1), "1e4 * x * y == 1", "exp(-x) + exp(-y) == 1.0001", (1.09815933e-5, 9.10614674)),
        ((0.5, -2), "x + ((5 - y) * y - 2) * y == 13", "x + ((y + 1) * y - 14) * y == 29", (5, 4)),
    ],
    ids=["Rosenbrock", "Powell badly scaled", "Freudenstein and Roth"],
)
def test_problems_of_more_garbow_and_hillstrom(run, starts, first, second, root):
    result = run(
        system("var x start {}\nvar y start {}\n".format(*starts) + f"a: {first}\nb: {second}")
    )
    assert (float(result["x"]), float(result["y"])) == approx(root, rel=1e-8)


def test_a_symmetric_start_is_left(run):
    result = run(system("var x\nvar y\na: x + y == 5\nb: x * y == 6"))
    assert sorted([float(result["x"]), float(result["y"])]) == approx([2, 3])


def test_explicit_and_linear_blocks_cost_no_iteration(run):
    body = """
        var x
        var y
        var z
        c: z == exp(x) * y
        a: x + y == 3
        b: x - y == 1
    """
    result = run(system(body))
    assert float(result["z"]) == approx(np.exp(2))
    assert steps(result) == [0]


def test_a_later_block_may_be_undefined_until_an_earlier_one_is_solved(run):
    result = run(system("var x start 0\nvar y\na: x^3 + x == 130\nb: y == log(x - 4)"))
    assert float(result["y"]) == approx(0, abs=1e-12)


@pytest.mark.parametrize("rule", ["0.5 * x[k - 1] + 1", "sqrt(x[k - 1] + 2)"])
def test_a_long_chain(run, rule):
    body = f"var x[K]\ne[k in K]: x[k] == (if k == 1 then 0 else {rule})"
    x = run(system(body, "set K = 1 .. 500"))["x"].values
    assert x[[0, -1]] == approx([0, 2])
    assert x[1] == approx(1 if "0.5" in rule else 2**0.5)


def test_independent_equations_each_take_their_own_step(run):
    body = "var x[k in K] start 1.1^k\ne[k in K]: x[k] / sqrt(1 + x[k]^2) == k / 101"
    sine = np.arange(1, 101) / 101
    assert run(system(body, "set K = 1 .. 100"))["x"].values == approx(np.tan(np.arcsin(sine)))


def test_a_dependency_with_no_derivative_is_respected(run):
    result = run(system("var y\nvar x\nb: y == floor(x) + (if x > 3 then 10 else 0)\na: x^2 == 20"))
    assert float(result["y"]) == 14


def test_a_small_difference_of_large_terms_inside_a_let(run):
    body = "var p > 0\nlet excess = 3e12 / p - 1e12 * p^0.5\nclear: excess == 0"
    assert float(run(system(body))["p"]) == approx(3 ** (2 / 3), rel=1e-12)


def test_a_large_shock_is_applied_in_steps(run, monkeypatch):
    """With Newton's method cut to a few steps, only continuation can get there."""
    solve = Newton.solve
    monkeypatch.setattr(Newton, "solve", lambda self, x, **k: solve(self, x, **k | {"limit": 6}))
    monkeypatch.setattr(Newton, "solve_undamped", lambda self, start: None)
    result = run(system("var x start 1\ne: x^7 + x == 2190"))
    assert float(result["x"]) == approx(3)


def test_periods_keep_the_order_of_solution_and_the_last_solution(run, monkeypatch):
    analyses, structure = [], square.Structure
    monkeypatch.setattr(square, "Structure", lambda *a: analyses.append(1) or structure(*a))
    body = "var x start 50\nvar y\ninit y = 1\na: x^2 == min(t, 2) + 2\nb: y == x * y(t - 1)"
    result = run(system(body, "time 1 .. 4"))
    assert result["y"].values == approx(3**0.5 * 2.0 ** np.arange(4))
    assert steps(result)[2:] == [0, 0]
    assert len(analyses) == 1


def test_a_pattern_may_change_between_periods(run):
    body = "var x\nvar y\na: (t - 1) * x + (2 - t) * y == 3\nb: (2 - t) * x + (t - 1) * y == 5"
    assert run(system(body, "time 1 .. 3"))["x"].values == approx([5, 3, 11 / 3])


def test_an_empty_system(run):
    body = "var x[S]\ne[i in S]: x[i]^2 == 4"
    assert run(system(body, "set S = {i for i in 1 .. 3 if i > 5}"))["x"].values.size == 0


DENSE = system(
    "var x[S] > 0\ne[i in S]: x[i] == sum(a[i, j] * sqrt(x[j]) for j in S) + b[i]",
    "set S\nparam a[S, S]\nparam b[S]",
)


@pytest.mark.parametrize("factorises", [False, True])
def test_dense_blocks_are_iterated_with_factors_as_the_fallback(run, monkeypatch, factorises):
    n, rng = 300, np.random.default_rng(0)
    a, x = rng.normal(size=(n, n)) / n, rng.uniform(0.9, 1.1, n)
    if factorises:
        monkeypatch.setattr(matrix, "gmres", lambda *_, limit: None)
    entries, factorise = [], matrix._factorise
    monkeypatch.setattr(matrix, "_factorise", lambda *a: entries.append(len(a[0])) or factorise(*a))
    result = run(DENSE, {"S": list(range(n)), "a": a, "b": x - a @ np.sqrt(x)})
    assert result["x"].values == approx(x, rel=1e-10)
    assert (max(entries) >= n * n) == factorises


@pytest.mark.parametrize("entry", ["a[i, j]", "a[j, i]"])
def test_products_with_a_table_follow_it_through_time(run, monkeypatch, entry):
    """A wrong product would show as a step that is not exact."""
    n = 200
    a = np.random.default_rng(0).uniform(0, 0.4 / n, (n, n))
    found, gmres = [], matrix.gmres
    monkeypatch.setattr(matrix, "gmres", lambda *a, **k: found.append(gmres(*a, **k)) or found[-1])
    body = f"var x[S]\ne[i in S]: x[i] == sum(t * {entry} * x[j] for j in S) + 1"
    result = run(system(body, "time 1 .. 2\nset S\nparam a[S, S]"), {"S": list(range(n)), "a": a})
    table = a if entry == "a[i, j]" else a.T
    for period in (1, 2):
        expected = np.linalg.solve(np.eye(n) - period * table, np.ones(n))
        assert result["x"].values[:, period - 1] == approx(expected, rel=1e-10)
    assert len(found) <= 6
    assert found and all(step is not None for step in found)


def test_a_procedure_inside_a_system_is_differenced(run):
    rule = """
        procedure rule {
            let offered = 0
            for k in 1 .. 5 {
                if price > k {
                    offered := offered + (price - k)^1.5
                }
            }
        }
    """
    result = run(system("var price > 0, start 0.5\nclear: offered == 20 / price", rule))
    root = brentq(
        lambda p: sum(max(p - k, 0) ** 1.5 for k in range(1, 6)) - 20 / p, 1, 9, xtol=1e-14
    )
    assert float(result["price"]) == approx(root, rel=1e-10)


def test_an_optimisation_inside_a_system_is_differenced(run):
    farm = "module farm {\nvar q >= 0, <= 30\nmaximize profit: price * q - 2 * q - q^2 / 4\n}"
    result = run(system("var price > 0, start 40\nclear: q == 48 / price", farm))
    assert (float(result["price"]), float(result["q"])) == approx((6, 8), rel=1e-8)
