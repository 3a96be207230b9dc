import numpy as np
import pytest

import geminate


def test_lets_are_substituted_through_pieces_sums_and_conditions(run):
    result = run("""
        set s = {"a", "b", "c"}
        set made within s = {"a", "b"}
        module plan {
            var x[made] >= 0
            let supply[s] default 4
            let supply["a"] = 2 * x["a"] + 1
            let supply[i in made - {"a"}] = x[i] / 2 - (supply["a"] - 1)
            let mean_supply = mean(supply[i] for i in s)
            minimize cost: 7 + sum(x[i] for i in made) + 3 * mean_supply
            need[i in s]: supply[i] >= (if i == "c" then 0 else 5)
        }
    """)
    assert result["x"].values.tolist() == pytest.approx([2, 18])
    assert result["supply"].values.tolist() == pytest.approx([5, 5, 4])
    assert float(result["cost"]) == pytest.approx(7 + 20 + 14)


@pytest.mark.parametrize(
    ("constraint", "dual"),
    [("2 * x <= 8", 1.5), ("8 >= 2 * x", -1.5), ("x + 4 == 12 - x", 1.5), ("1 <= 2 * x <= 8", 1.5),
     ("9 >= 2 * x + 1 >= 0", 1.5)],
)  # fmt: skip
def test_a_dual_is_per_unit_of_the_right_side_as_written(run, constraint, dual):
    result = run(f"""
        var x
        var idle >= 0
        maximize gain: 3 * x - 2 * idle
        c: {constraint}
        let price = dual(c)
        let loss = reduced_cost(idle)
    """)
    assert [float(result[name]) for name in ("x", "price", "loss")] == pytest.approx([4, dual, -2])


def test_lags_along_a_set_with_text_labels(run):
    result = run("""
        set month = {"jan", "feb", "mar"}
        param cost[k in month] = ord(k)^2
        var make[month] >= 0, <= 4
        var keep[month] >= 0
        let opening[k in month] = if k == first(month) then 1 else keep[pred(k)]
        let closing[k in month] = opening[k] + make[k] - 3
        let before[k in month - {"jan"}] = closing[pred(k)]
        minimize bill: sum(cost[k] * make[k] for k in month)
        balance[k in month]: keep[k] == closing[k]
        store[k in month if k != "jan"]: before[k] <= 2
    """)
    assert result["make"].values.tolist() == pytest.approx([4, 3, 1])


def test_a_substituted_let_is_still_read_within_its_domain(run):
    with pytest.raises(geminate.ModelError, match=r"y\[b\] is outside the domain of `y`"):
        run("""
            set s = {"a", "b"}
            set some within s = {"a"}
            var x[s] >= 0
            let y[i in some] = x[i]
            minimize z: sum(2 * y[i] for i in s)
        """)


def test_rows_and_columns_may_come_and_go(run):
    result = run("""
        time 1 .. 3
        set s = 1 .. 3
        var x[i in s if i <= t] >= 0, <= 10
        maximize total: sum(i * x[i] for i in s if i <= t)
        cap[i in s if i == t]: x[i] <= 1
        let price = dual(cap[t])
    """)
    assert result["total"].values.tolist() == [1, 12, 33]
    assert result["price"].values.tolist() == [1, 2, 3]
    assert np.isnan(result["x"].values[2]).tolist() == [True, True, False]


def test_a_condition_shields_a_coefficient(run):
    text = """
        param s = 0
        var x >= 1
        minimize z: x + (if s > 0 then x / s else 0)
        c[k in 1 .. 2 if s > 0]: x / s >= 1 / s
    """
    assert [float(run(text, {"s": s})["z"]) for s in (0, 2)] == [1, 1.5]


def test_a_lagged_unknown_is_data_and_modules_feed_each_other(run):
    result = run("""
        time 1 .. 3
        module second {
            var y integer
            maximize most: y
            room: y <= x + dual(growth)
        }
        module first {
            var x
            init x = 1
            maximize size: 0.5 * x
            growth: x <= 2.2 * x(t - 1)
        }
    """)
    assert result["y"].values.tolist() == [2, 5, 11]


def test_a_quadratic_objective_of_sums(run):
    result = run("""
        set s = 1 .. 2
        var x[s]
        let total = sum(x[i] for i in s)
        minimize loss: (total - 6)^2 + sum(i * (x[i] - 1)^2 for i in s) + x[1] * x[2]
    """)
    x = np.linalg.solve([[4, 3], [3, 6]], [14, 16])
    assert result["x"].values == pytest.approx(x)
    loss = (x.sum() - 6) ** 2 + (x[0] - 1) ** 2 + 2 * (x[1] - 1) ** 2 + x.prod()
    assert float(result["loss"]) == pytest.approx(loss)


def test_an_infinite_bound_may_come_from_a_let(run):
    result = run("""
        set s = 1 .. 2
        let cap[i in s] = if i == 1 then inf else 3
        var x[i in s] >= 0, <= cap[i]
        maximize z: x[1] + 2 * x[2]
        both: x[1] + x[2] <= 10
    """)
    assert result["x"].values.tolist() == [7, 3]


CLOSURE = """
    set s = {"a", "b"}
    param tax[s] = 1
    param burden = 10 * tax["a"]
    module market {
        var price[s]
        cleared[i in s]: price[i] == 2 * tax[i] + burden
    }
    scenario target {
        fix price["a"] = 36
        free tax["a"]
        burden += 12
    }
"""


def test_a_closure_swap_reaches_the_formulas_of_other_parameters(run):
    assert run(CLOSURE)["price"].values.tolist() == [12, 12]
    result = run(CLOSURE, scenario="target")
    assert result["tax"].values == pytest.approx([2, 1])
    assert result["price"].values == pytest.approx([36, 34])


def test_closure_swaps_work_in_an_optimisation(run):
    text = """
        time 1 .. 2
        param cap(t) <= 9 = 4
        var x >= 0
        var y >= 0
        maximize z: 2 * x + y
        room: x + y <= cap
        scenario swap {
            fix x = t
            free cap
        }
    """
    assert run(text, scenario="swap")["y"].values.tolist() == [8, 7]


def test_whatever_feeds_a_system_is_solved_with_it(run):
    result = run("""
        module market {
            var price start 1
            cleared: made + rounded == 20 - price
        }
        module farm {
            var made
            maximize profit: price * made - made^2 / 2
        }
        procedure steps {
            let rounded = 0
            for k in 1 .. 2 { rounded := rounded + price }
        }
        let revenue = price * made
    """)
    assert (float(result["price"]), float(result["revenue"])) == pytest.approx((5, 25))


def test_an_undefined_slope_of_one_term_does_not_hide_that_of_another(run):
    result = run("set s = 1 .. 2\nvar x[s] >= 0\ne[i in s]: x[i] + ((i - 1) * x[i])^0.5 == 2")
    assert result["x"].values == pytest.approx([2, 1])


def test_a_filter_on_unknowns_is_asked_again_in_each_iteration(run):
    result = run("""
        set s = 1 .. 3
        var x start 0
        let excess = sum(x - k for k in s if x > k)
        reached: x + excess == 4.5
    """)
    assert float(result["x"]) == pytest.approx(2.5)


def test_check_tells_of_a_product_that_makes_a_programme_nonlinear(cli, spec):
    text = "var price >= 1\nvar sold >= 0\nmaximize z: sold\nbudget: price * sold <= 6"
    assert cli("check", spec(text)).err.splitlines()[:4] == [
        "model.eq:4:9: warning: this product of unknowns makes the module an NLP, "
        "with a local optimum only",
        "    budget: price * sold <= 6",
        "            ^^^^^^^^^^^^",
        "  hint: if an LP was meant, make one factor a `param` or a lag",
    ]


def test_the_log_of_highs_stays_out_of_the_results(spec, capfd):
    model = geminate.load(spec("var x >= 1\nminimize z: x"))
    for threads in (1, 2):
        model.run(solver_options={"output_flag": True, "threads": threads})
    out, err = capfd.readouterr()
    assert (out, err.count("Optimal")) == ("", 2)
