import math

import numpy as np
import pytest

import geminate


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-a^2", -9),
        ("(-a)^2", 9),
        ("2^a^2", 512),
        ("(2^a)^2", 64),
        ("2^-1", 0.5),
        ("a - (1 - a)", 5),
        ("a - -a", 6),
        ("-(a - 1) * 2", -4),
        ("-(a * 2)^2", -36),
        ("12 / a / 2", 2),
        ("12 / (a / 2)", 8),
        ("12 / (a * 2)", 2),
        ("12 / a * 2", 8),
        ("mod(-7, a)", 2),
        ("round(2.5) + round(-0.5) * 10", -7),
        ("round(1234.567, 1) + round(1250, -2)", 2534.6),
        ("floor(-a / 2) + ceil(a / 2) * 10", 18),
        ("clip(a, 0, 2) + sign(-a) + abs(-a)", 4),
        ("min(a, 1, 2) + max(a, 1)", 4),
        ("log(exp(a)) + sqrt(16) + sin(0) + cos(0)", 8),
        ("min(a, inf)", 3),
        ("1 < a < 4", 1),
        ("not 1 < 2", 0),
        ("not a > 1 or a == 3 and not a != 3", 1),
        ("a ~= 3.000001", 1),
        ("a ~= 3.0001", 0),
        ("if a then 1 else 2", 1),
        ("if a > 5 then 1 else if a > 2 then 2 else 1 / 0", 2),
        ("if a == 3 then 0 else log(-a)", 0),
        ("a < 0 and sqrt(-a) > 1", 0),
        ("a > 0 or 1 / (a - 3) > 1", 1),
        ("sum(1 / (a - 3) for k in 1 .. 2 if a != 3)", 0),
        ("if (if a > 1 then a > 5 else a > 0) then 1 else 2", 2),
    ],
)
def test_arithmetic(run, formula, value):
    assert float(run(f"param a = 3\nlet y = {formula}")["y"]) == pytest.approx(value)


def test_only_the_branch_taken_counts_element_by_element(run):
    result = run("""
        set s = -1 .. 1
        set positive within s = {1}
        param extra[positive] = 5
        param cap[i in s] = if i > 0 then inf else 2
        let inverse[i in s] = if i != 0 then 1 / i else 0
        let nested[i in s] = if i >= 0 then (if i > 0 then log(i) + extra[i] else sqrt(i)) else i^2
        let guarded[i in s] = i in positive and extra[i] > 1
        let capped[i in s] = if cap[i] < inf then cap[i] * (i - 1) else 9
        let filtered[i in s if i in positive and extra[i] > 1] = extra[i]
    """)
    assert result["inverse"].values.tolist() == [-1, 0, 1]
    assert result["nested"].values.tolist() == [1, 0, 5]
    assert result["guarded"].values.tolist() == [0, 0, 1]
    assert result["capped"].values.tolist() == [-4, -2, 9]
    assert result["filtered"].values.tolist() == [5]


@pytest.mark.parametrize(
    "formula",
    [
        "1 / 0",
        "(-8)^0.5",
        "10^400",
        "min(5, 1 / zero)",
        "1 / (1 / zero)",
        "log(zero - 1) > 0",
        "exp(1000 + zero)",
        "inf",
        "mod(1, zero)",
        "(if zero > 0 then 1 / zero else -8)^0.5",
        "sum(if k > 1 then min(5, 1 / (k - 2)) else 0 for k in 1 .. 3)",
        "sum(k > 1 and log(k - 3) > 0 for k in 1 .. 3)",
        "max(k for k in 1 .. zero)",
        "clip(1, 2, zero)",
    ],
)
def test_an_undefined_value_is_never_swallowed(run, formula):
    with pytest.raises(geminate.ModelError):
        run(f"param zero = 0\nlet y = {formula}")


def test_functions_are_inlined_without_capturing_indices(run):
    result = run("""
        set s = 1 .. 3
        param w[i in s] = i
        function share(x) = x / sum(w[i] for i in s)
        function above(j) = sum(w[i] for i in s if i > j)
        function pick(c, w, i) = if c then w else i
        let y[i in s] = share(w[i]) + above(i) + pick(i == 2, 100, 0)
    """)
    assert result["y"].values.tolist() == pytest.approx([1 / 6 + 5, 2 / 6 + 103, 3 / 6])


def test_any_word_may_be_a_name(run):
    listed = """yield import lambda np m lp over at set state t dt sum size max class None self
        Model domain row terms choose symbol l σ µ μ ﬁ fi _x __class__ x_ yield_ log
        Quantity next inner"""
    words = listed.split()
    text = "set s = 1 .. 2\n" + "".join(f"param {word} = {k}\n" for k, word in enumerate(words))
    text += "".join(f"let y{k}[{w} in s] = sum({w} for i in s)\n" for k, w in enumerate(words))
    result = run(text + f"let total = size(s) + max({', '.join(words)})")
    assert [float(result[word]) for word in words] == list(range(len(words)))
    assert all(result[f"y{k}"].values.tolist() == [2, 4] for k in range(len(words)))
    assert float(result["total"]) == len(words) + 1


def test_text_never_becomes_code(run):
    result = run(r'''
        # Ends a docstring: """ + str(1 / 0) + """ \
        set s = {"a\"); 1 / 0; (\"", "\\", "{x}"}
        let y[i in s] = i == "\\"  # \N{nothing} "
        check fine: y["{x}"] == 0  # ", 1 / 0, "
    ''')
    assert result["y"].values.tolist() == [0, 1, 0]
    assert result["y"].about == '\\N{nothing} "'


def test_a_sum_of_5000_written_terms_works(run):
    terms = " + ".join(f"{k} * a" for k in range(5000))
    result = run(f"""
        param a = 2
        let y = {terms}
        var x >= 0
        maximize most: x
        limit: {terms.replace("a", "x")} <= y
    """)
    assert (float(result["y"]), float(result["x"])) == (4999 * 5000, pytest.approx(2))


def test_a_long_chain_of_lets_in_any_order_works(run):
    lets = [f"let y{k} = y{k - 1} + 1" for k in range(1500, 0, -1)]
    assert float(run("\n".join([*lets, "let y0 = 0"]))["y1500"]) == 1500


DRAWS = """
    time 1 .. 40
    set s = 1 .. 250
    let a[s] = normal(10, 2)
    let b[s] = uniform(1, 3)
    let two[s] = normal(0, 1) - normal(0, 1)
    param fixed[s] = uniform(0, 1)
"""


def test_draws_have_their_distributions_and_are_independent(run):
    result = run(DRAWS, seed=3)
    a, b = result["a"].values, result["b"].values
    assert (a.mean(), a.std()) == pytest.approx((10, 2), abs=0.06)
    assert np.mean(abs(a - 10) > 4) == pytest.approx(0.0455, abs=0.008)
    assert (b.min(), b.mean(), b.max()) == pytest.approx((1, 2, 3), abs=0.02)
    assert result["two"].values.std() == pytest.approx(math.sqrt(2), abs=0.04)
    for one, other in ((a, b), (a[1:], a[:-1]), (a[:, 1:], a[:, :-1])):
        assert abs(np.corrcoef(one.ravel(), other.ravel())[0, 1]) < 0.04
    assert result["fixed"].values.shape == (250,)


def test_a_draw_depends_only_on_seed_name_time_and_labels(run):
    first = run(DRAWS, seed=3)["b"].values
    edited = DRAWS.replace("normal(10, 2)", "uniform(0, 1) * normal(0, 1)").replace("250", "300")
    assert (run(edited, seed=3)["b"].values[:250] == first).all()
    assert not (run(DRAWS, seed=4)["b"].values == first).any()


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("1e9 + 100 ~= 1e9", True),
        ("1e9 + 2000 ~= 1e9", False),
        ("big - big + 100 == 0", True),
        ("sum((-1)^k * big + 1 for k in 1 .. 2) ~= 0", True),
        ("1e-10 ~= 2e-10", False),
        ("1e-10 ~= 0", True),
        ("1e-8 ~= 0", False),
        ("big + 100 <= big", True),
        ("big < big", False),
        ("big < 0 or big + 100 <= big", True),
        ("1 <= big <= 2", False),
        ("all(k <= 2 for k in 1 .. 3)", False),
    ],
)
def test_a_check_allows_a_millionth_of_its_largest_term(cli, spec, condition, holds):
    outcome = cli("run", spec(f"param big = 1e9\ncheck c: {condition}"))
    assert outcome.status == (0 if holds else 3)


def test_expect_warns_and_goes_on(run):
    with pytest.warns(match="at t = 2, expect small failed: 2 < 2 does not hold: Too late"):
        result = run("time 1 .. 3\nlet y = t\nexpect small: y < 2  # Too late")
    assert result["y"].values.tolist() == [1, 2, 3]


def test_every_element_and_every_round_has_a_draw_of_its_own(run):
    text = """
        set s = {"a", "b"}
        param p[s] = 1
        let y[s]
        let y["a"] = normal(0, 1)
        let y["b"] = normal(0, 1)
        procedure walk {
            let step[k in 1 .. 2] = 0
            let n = 0
            while n < 2 {
                n := n + 1
                step[n] := uniform(0, 1)
            }
        }
        let kept[i in 1 .. 1000 if uniform(0, 1) < 0.7] = 1
        scenario noisy { p *= uniform(0, 1) }
    """
    result = run(text, scenario="noisy")
    assert [len(set(result[name].values)) for name in ("p", "y", "step")] == [2, 2, 2]
    assert np.nansum(result["kept"].values) == pytest.approx(700, abs=50)
