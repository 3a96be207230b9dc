import numpy as np
import pytest
from programmes import INF, dense, failure, programme, solve
from pytest import approx

from geminate.runtime.errors import ModelError
from geminate.runtime.formulation import Solution
from geminate.runtime.linear.convexity import check_quadratic
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.optimality import is_optimal


def parabola(slope, cap=INF):
    rows = {"cap": (-INF, {"q": 1}, cap)}
    return programme({"q": 100}, rows, hessian={("q", "q"): -slope}, maximize=True)


@pytest.mark.parametrize("slope", [1.0, 1e-6, 1e-10, 1e-14])
def test_a_flat_curve_has_its_true_optimum(slope):
    assert solve(parabola(slope)).values == approx([100 / slope])


def test_regularisation_that_was_asked_for_cannot_spoil_the_answer():
    assert solve(parabola(1e-6), options={"qp_regularization_value": 1e-7}).values == approx([1e8])


@pytest.mark.parametrize(
    ("q", "dual", "right"), [(4, 96, True), (4, 95.9, False), (3, 97, False), (100, 0, False)]
)
def test_the_optimality_check(q, dual, right):
    solution = Solution(np.array([q], float), duals=np.array([dual], float))
    assert is_optimal(assemble(parabola(1, cap=4)), solution, 1e-6) == right


def planted(seed):
    """A semidefinite QP built around a point that meets its optimality conditions."""
    rng = np.random.default_rng(seed)
    n, m = rng.integers(2, 14), rng.integers(1, 9)
    factor = rng.normal(size=(rng.integers(1, n + 1), n)) * (rng.random(n) < 0.7)
    unit = 10.0 ** rng.integers(0, 7)
    hessian, matrix = factor.T @ factor / unit, rng.normal(size=(m, n)) * (rng.random((m, n)) < 0.6)
    x = rng.uniform(0, 5, n) * (rng.random(n) < 0.7) * unit
    prices = rng.uniform(0, 2, m) * (rng.random(m) < 0.6)
    cost = matrix.T @ prices + rng.uniform(0, 2, n) * (x == 0) - hessian @ x
    need = matrix @ x - rng.uniform(0, 1, m) * (prices == 0) * unit
    return dense(cost, matrix, need, INF, 0.0, INF, hessian), cost @ x + x @ hessian @ x / 2


def test_random_semidefinite_problems():
    for seed in range(100):
        formulation, optimum = planted(seed)
        assert solve(formulation).objective == approx(optimum, rel=1e-6, abs=1e-6), seed


def test_a_saddle_names_its_terms():
    hessian = {("x", "x"): 1, ("x", "y"): 3, ("y", "y"): 1, ("z", "z"): 2}
    assert str(failure(programme(dict.fromkeys("xyz", 0), hessian=hessian))) == (
        "error: goal is not convex, so a solver could miss its minimum; these terms are at fault\n"
        "    3 * x * y\n"
        "  hint: check their signs; a product of two variables needs squares of both that "
        "outweigh it"
    )


def test_a_wrong_sign_and_a_bare_product_are_named():
    hessian = {("x", "x"): 4, ("y", "y"): -2, ("y", "z"): 1e-12}
    assert failure(programme(dict.fromkeys("xyz", 0), hessian=hessian, maximize=True)).message == (
        "goal is not concave, so a solver could miss its maximum; these terms are at fault\n"
        "    2 * x^2\n"
        "    1e-12 * y * z"
    )


@pytest.mark.parametrize("size", [6, 400])
def test_convexity_does_not_depend_on_size_or_units(size):
    second_differences = np.diff(np.eye(size), 2, axis=0)
    hessian = second_differences.T @ second_differences
    units = np.outer(*[10.0 ** np.random.default_rng(0).integers(-4, 4, size)] * 2)

    def check():
        check_quadratic(assemble(dense(0.0, np.ones((1, size)), 0, 1, 0, 1, hessian * units)))

    check()
    hessian[2, 3] = hessian[3, 2] = -4.01
    with pytest.raises(ModelError, match=r"\* x\[2\] \* x\[3\]"):
        check()


def test_an_integer_qp_is_refused():
    formulation = programme({"n": 1, "x": 1}, hessian={("x", "x"): 3}, integer="n")
    assert failure(formulation).message == (
        "`plan` has integer variables (`n`), so goal must be linear, but it has these terms\n"
        "    1.5 * x^2"
    )


def test_quadratic_terms_that_are_zero_leave_a_mip():
    assert solve(programme({"n": 1}, hessian={("n", "n"): 0}, integer="n", n=(2, 9))).objective == 2
