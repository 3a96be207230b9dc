"""What goes wrong in tools of this kind, each as a small spec with its known answer."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from linear.programmes import optimum_by
from pytest import approx

import geminate


def module(*lines, head=""):
    return "model m\n" + head + "\nmodule plan {\n" + "\n".join(lines) + "\n}\n"


def refusal(run, text, data=None, kind=geminate.SolveError, **options):
    with pytest.raises(kind) as caught:
        run(text, data, **options)
    return caught.value


TEXTBOOK = module(
    "var x >= 0",
    "var y >= 0",
    "maximize goal: 3 * x + 5 * y",
    "a: x <= 4",
    "b: 2 * y <= 12",
    "c: 3 * x + 2 * y <= most",
    head="param most = 18",
)
CAPPED = module(
    "var x[item] >= 0",
    "maximize goal: sum(x[i] for i in item)",
    "limit[i in item]: x[i] <= cap[i]",
    head="set item\nparam cap[item]",
)

# The optimum, then the statements of the module.
KNOWN = {
    "every kind of bound": [
        12.5,
        "var x <= -1",
        "var n integer, >= 0",
        "var y",
        "maximize goal: 4 * x + 2 * n - y + 5",
        "total: 1 <= x + n <= 4.5",
        "link: y - x >= 0",
    ],
    "maximum": [6, "var x >= 0", "maximize goal: 3 * x", "r: x <= 2"],
    "constant": [-1, "var x >= 0", "minimize goal: 5 - 3 * x", "r: x <= 2"],
    "maximum and constant": [8, "var x >= 0", "maximize goal: 3 * x + 2", "r: x <= 2"],
    "negative upper bound": [-10, "var x <= -2", "minimize goal: x", "r: x >= -10"],
    "integer is not binary": [-10, "var n integer, >= 0", "minimize goal: -n", "r: n <= 10.5"],
    "fractional bound": [-7, "var n integer, >= 0, <= 7.5", "minimize goal: -n", "r: n <= 10.5"],
    "binary": [-1, "var n binary", "minimize goal: -n", "r: n <= 10.5"],
    "one cell twice": [-1, "var x >= 0", "minimize goal: -x", "r: x + 2 * x <= 3"],
    "repeated terms": [42, "var x >= 0", "minimize goal: x", "r: x - 0.5 * x == 21"],
    "unused variable": [1, "var x >= 1", "var y >= 1, <= 4", "minimize goal: x"],
    "range": [3, "var x", "var y", "maximize goal: x - y", "r: 7 <= x <= 10", "s: 7 <= y <= 10"],
    "precision": [810000.007371, "var x", "minimize goal: x", "r: 0.00000123456789 * x >= 1"],
    "words of MPS": [
        3,
        "var NAME >= 1",
        "var OBJSENSE >= 1",
        "var BND >= 0.5",
        "minimize goal: NAME + OBJSENSE + BND",
        "RHS: 1 <= BND <= 2",
    ],
}


@pytest.mark.parametrize("case", KNOWN)
def test_known_optima(case, run):
    optimum, *lines = KNOWN[case]
    assert float(run(module(*lines))["goal"]) == approx(optimum, rel=1e-12)


@pytest.mark.parametrize("reader", ["highs", "glpsol", "cbc"])
def test_other_solvers_read_the_same_optima(reader, load):
    for case, (optimum, *lines) in KNOWN.items():
        text = module(*lines)
        problem, path = load(text).problem("plan"), Path("plan.mps")
        for fixed in (False, True)[: 1 if case == "precision" else 2]:
            problem.write_mps(path, fixed=fixed)
            sign = -1 if "maximize" in text else 1
            assert sign * optimum_by(reader, path, fixed) == approx(optimum), case


def test_a_fixed_file_warns_of_lost_digits(load):
    with pytest.warns(Warning, match="digits were lost"):
        load(module(*KNOWN["precision"][1:])).problem("plan").write_mps("plan.mps", fixed=True)


def test_an_unused_variable_is_reported(run):
    assert 1 <= float(run(module(*KNOWN["unused variable"][1:]))["y"]) <= 4


@pytest.mark.parametrize("size", ["1e-10", "1e15"])
def test_a_coefficient_that_highs_would_drop_or_refuse(size, run):
    text = module("var x >= 0, <= 5", "minimize goal: -x", f"r: {size} * x <= {size}")
    assert float(run(text)["goal"]) == approx(-1)


def test_crossed_bounds_are_reported_before_writing(load):
    model = load(module("var x >= 5, <= 3", "minimize goal: x"))
    with pytest.raises(geminate.GeminateError, match="lower bound of x, 5, is above"):
        model.problem("plan").write_mps("plan.mps")
    assert not Path("plan.mps").exists()


@pytest.mark.parametrize(
    "labels",
    [["a b", "a_b", "a-b"], ["x" * 300 + "1", "x" * 300 + "2", "$"], ["a,b", "a%2Cb", "Київ"]],
)
def test_labels_give_distinct_columns(labels, load):
    load(CAPPED).problem("plan", {"item": labels, "cap": [1, 2, 3]}).write_mps("plan.mps")
    assert optimum_by("highs", Path("plan.mps")) == -6


def test_labels_are_text(load):
    table = "item,cap\nNA,1\n01,2\n1,3\n1.0,4\nNone,5\n"
    model = load(CAPPED, item=table)
    result = model.run()
    assert float(result["goal"]) == 15
    assert list(result["x"].labels[0]) == ["NA", "01", "1", "1.0", "None"]
    model.problem("plan").write_mps("plan.mps")
    assert " x[01] limit[01] 1\n" in Path("plan.mps").read_text()


@pytest.mark.parametrize("limit", ["x[i] <= cap[i]", "x[i] - cap[i] <= 0"])
def test_data_are_matched_by_label(limit, load):
    text = module(
        "var x[item] >= 0",
        'maximize goal: 2 * x["A"] + x["B"]',
        f"limit[i in item]: {limit}",
        head='set item = {"A", "B"}\nparam cap[item]',
    )
    assert float(load(text, cap="item,value\nB,1\nA,100\n").run()["goal"]) == 201


@pytest.mark.parametrize("sign", "+*/")
def test_missing_is_not_zero(sign, run):
    text = CAPPED.replace("x[i] <= cap[i]", f"x[i] {sign} cap[i] <= 9")
    data = {"item": ["one", "two", "three"], "cap": {"one": 1, "three": 3}}
    message = refusal(run, text, data, geminate.DataError).message
    assert "cap" in message and "two" in message


@pytest.mark.parametrize("other", ["", "var y >= 0"])
def test_a_sum_over_nothing_is_zero(other, run):
    text = module(
        "var x[item] >= 0",
        other,
        "minimize goal: 2 + sum(x[i] for i in item)",
        "total: sum(x[i] for i in item) <= 5",
        head="set item",
    )
    assert float(run(text, {"item": []})["goal"]) == 2
    assert refusal(run, text.replace("<= 5", ">= 5"), {"item": []}).message == (
        "`plan` is infeasible: total has no variable in it, and 0 >= 5 is false"
    )


def test_the_factor_and_triangle_of_a_quadratic(load):
    model = load(module("var x", "var y", "minimize goal: x^2 + x * y + y^2 - 3 * x - 3 * y"))
    result = model.run()
    assert [float(result[name]) for name in ("goal", "x", "y")] == approx([-3, 1, 1])
    model.problem("plan").write_mps("plan.mps")
    assert Path("plan.mps").read_text().endswith("QUADOBJ\n x x 2\n x y 1\n y y 2\nENDATA\n")


def test_a_flat_curve(run):
    text = module("var q >= 0", "maximize goal: 100 * q - 0.5e-6 * q^2")
    assert float(run(text)["q"]) == approx(1e8, rel=1e-9)


@pytest.mark.parametrize(
    ("objective", "term"),
    [("x^2 / 2 + 3 * x * y + y^2 / 2", "3 * x * y"), ("y^2 - x^2", "-1 * x^2")],
)
def test_a_quadratic_that_is_not_convex_names_its_terms(objective, term, run):
    text = module("var x >= 0", "var y >= 0", f"minimize goal: {objective}")
    assert refusal(run, text, kind=geminate.ModelError).message.split("\n    ")[1:] == [term]


def test_an_integer_qp_is_refused_at_its_term(run):
    text = module("var x integer", "var y >= 0", "minimize goal: x^2 + y")
    shown = str(refusal(run, text, kind=geminate.SpecError))
    assert "model.eq:6:16: error: this is not linear, but `x` is an integer" in shown


def test_duals_of_a_maximum(run):
    result = run(TEXTBOOK)
    assert [float(result[name]) for name in ("goal", "x", "y")] == approx([36, 2, 6])
    assert [float(result[f"{name}.dual"]) for name in "abc"] == approx([0, 1.5, 1])


@pytest.mark.parametrize(("cap", "dual"), [("q <= 4", 6), ("4 >= q", -6), ("1 <= q <= 4", 6)])
def test_the_dual_of_a_qp_is_by_the_side_on_the_right(cap, dual, run):
    text = module("var q >= 0", "maximize goal: 10 * q - q^2 / 2", f"cap: {cap}")
    assert float(run(text + "let price = dual(cap)")["price"]) == approx(dual, rel=1e-9)


def test_a_reduced_cost(run):
    text = module("var x >= 0", "var y >= 0", "maximize goal: 3 * x + y", "r: x + y <= 1")
    assert float(run(text + "let loss = reduced_cost(y)")["loss"]) == approx(-2)


def test_a_mip_has_no_duals(run):
    text = TEXTBOOK.replace("var x >= 0", "var x integer, >= 0")
    assert "c.dual" not in run(text)
    error = refusal(
        run, text + "let price = dual(c)", kind=(geminate.SpecError, geminate.ModelError)
    )
    assert "integer" in str(error)


def test_ranging(run):
    result = run(TEXTBOOK, ranging=True)
    costs = [float(result[f"{x}.cost_{end}"]) for x in "xy" for end in ("lower", "upper")]
    sides = [float(result[f"{r}.rhs_{end}"]) for r in "abc" for end in ("lower", "upper")]
    assert costs == approx([0, 7.5, 2, float("inf")])
    assert sides == approx([2, float("inf"), 6, 18, 12, 24])


def test_a_conflict_has_its_period_and_labels(run):
    text = module(
        "var x[item] >= 0",
        "minimize goal: sum(x[i] for i in item)",
        'need: x["rye"] + x["oats"] >= 5 * (t - 2000)',
        "limit[i in item]: x[i] <= 2 + ord(i)",
        head='time 2001 .. 2003\nset item = {"rye", "oats", "rice"}',
    )
    error = refusal(run, text)
    assert error.time == 2002
    assert error.message.split("\n    ") == [
        "`plan` is infeasible: these cannot all hold",
        "need: x[rye] + x[oats] >= 10",
        "limit[rye]: x[rye] <= 3",
        "limit[oats]: x[oats] <= 4",
    ]


def test_only_integrality_is_at_fault(run):
    error = refusal(run, module("var n integer, >= 0", "minimize goal: n", "half: 2 * n == 1"))
    assert "only because some variables must be whole numbers" in error.message


@pytest.mark.parametrize("kind", [">= 0", "integer", "<= 1e30"])
def test_unbounded(kind, run):
    error = refusal(run, module(f"var x {kind}", "minimize goal: -x"))
    assert error.message == "`plan` is unbounded: goal can fall without limit as\n    x rises"


def test_a_warm_start_gives_the_new_optimum(run):
    result = run(TEXTBOOK.replace("param most = 18", "time 18 .. 19\nlet most = t"))
    assert result["goal"].values == approx([36, 37])
    assert result.solves[1].iterations == 0


def test_a_mip_that_was_stopped_is_not_called_optimal(run):
    text = module(
        "var x[item] binary",
        "maximize goal: sum((5 + uniform_like(i, 0)) * x[i] for i in item)",
        "r[k in 1 .. 20]: sum((5 + 4 * uniform_like(i, k)) * x[i] for i in item) <= 100",
        head="set item = 1 .. 40\nfunction uniform_like(i, k) = sin(i * i + 7 * i * k)",
    )
    with pytest.warns(Warning, match="limit"):
        result = run(text, solver_options={"mip_max_improving_sols": 1})
    assert result.solves[0].status == "node or solution limit"


def test_the_file_does_not_depend_on_the_hash_seed(spec):
    path = spec(CAPPED, item="item,cap\n" + "".join(f"{label},1\n" for label in "qwertyuiop"))
    script = f"import geminate; geminate.load({str(path)!r}).problem('plan').write_mps('plan.mps')"
    files = set()
    for seed in "12":
        fresh = {"PYTHONHASHSEED": seed, "GEMINATE_CACHE": str(Path("cache", seed).resolve())}
        subprocess.run([sys.executable, "-c", script], env=os.environ | fresh, check=True)
        files.add(Path("plan.mps").read_bytes())
    assert len(files) == 1
