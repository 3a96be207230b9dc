import numpy as np
import pytest

import geminate


def test_a_state_holds_its_opening_value_and_all_move_together(run):
    result = run("""
        time 1 .. 5
        state a = 0
        state b = first_b
        let first_b = t
        next a = b
        next b = a + b
    """)
    assert result["a"].values.tolist() == [0, 1, 1, 2, 3]


def test_next_in_pieces_and_first_values_from_the_data(run):
    result = run(
        """
        time 1 .. 3
        set age = 0 .. 2
        state herd[age] = 1
        next herd[0] = sum(herd[a] for a in age)
        next herd[a in age if a > 0] = herd[a - 1] / 2
        """,
        {"herd": {0: 8}},
    )
    assert result["herd"].values.T.tolist() == [[8, 1, 1], [10, 4, 0.5], [14.5, 5, 2]]


def test_values_before_the_start_come_from_data_then_init_then_the_formula(run):
    text = """
        time 2001 .. 2003
        param p(t) = t - 2000
        let by_init = 100
        init by_init = t
        let by_data = 100
        let inner = 10 * p
        let by_formula = inner + by_init
        let a = by_init(t - 2)
        let b = by_data(t - 1)
        let c = by_formula(t - 2)
        let d = p(t + 1) + p(1990)
    """
    result = run(text, {"by_data": {2000: 7, 2001: 8}})
    assert result["a"].values.tolist() == [1999, 2000, 100]
    assert result["b"].values.tolist() == [7, 100, 100]
    assert result["c"].values.tolist() == [1989, 2000, 110]
    assert result["d"].values.tolist() == [-8, -7, -6]


def test_each_label_may_have_its_own_lag(run):
    result = run("""
        time 1 .. 4
        set k = 0 .. 2
        param lag[i in k] = i
        let arrived[i in k] = ordered[i](t - lag[i])
        let ordered[i in k] = 10 * t + i
        init ordered[i in k] = 0
    """)
    assert result["arrived"].values.tolist() == [[10, 20, 30, 40], [0, 11, 21, 31], [0, 0, 12, 22]]


def test_a_variable_lag_breaks_a_cycle_but_must_not_be_zero(load):
    model = load("time 1 .. 3\nparam lag = 1\nlet y = y(t - lag) + 1\ninit y = 0")
    assert model.run()["y"].values.tolist() == [1, 2, 3]
    with pytest.raises(geminate.ModelError, match="still to be computed"):
        model.run({"lag": 0})


def test_a_series_formula_may_use_its_own_past_and_varying_lets(run):
    result = run(
        """
        time 1 .. 3
        param grown(t) = 2 * grown(t - 1)
        state s = 1
        next s = s + follows
        param follows(t) = 10 * s
        let before = follows(t - 1)
        init s = 0.5
        """,
        {"grown": {0: 3, 2: 100}, "follows": {2: 0}},
    )
    assert result["grown"].values.tolist() == [6, 100, 200]
    assert result["s"].values.tolist() == [1, 11, 11]
    assert result["before"].values.tolist() == [5, 10, 0]


def test_the_clock_is_computed_not_accumulated(run):
    times = run("time 0 .. 1 step 0.1\nlet y = t + 0 * dt")["y"].values
    assert times.tolist() == [n / 10 for n in range(11)]
    monthly = run("time 1980 .. 1981 step 1/12\nlet may = t == 1980 + 1/3")["may"].values
    assert monthly.nonzero()[0].tolist() == [4]


def test_the_clock_has_a_first_and_a_last_time(run):
    result = run("time 3 .. 5\nlet y = if t == first(t) then last(t) else 2 * y(t - 1)")
    assert result["y"].values.tolist() == [5, 10, 20]


def test_a_filter_may_change_with_time(run):
    result = run("""
        time 1 .. 3
        set s = 1 .. 3
        let open[i in s if i <= t] = i
        let total = sum(open[i] for i in s if i <= t) + sum(10 * k for k in 1 .. t)
    """)
    assert np.isnan(result["open"].values).tolist() == [[0, 0, 0], [1, 0, 0], [1, 1, 0]]
    assert result["total"].values.tolist() == [11, 33, 66]


CROSSED = """
    set s = {"a", "b"}
    let y[s]
    let z[s]
    let y["b"] = z["a"] + 1
    let z["b"] = y["b"] * 10
    let y["a"] = base
    let z["a"] = y["a"] * 2
"""


def test_pieces_are_scheduled_one_by_one(run):
    result = run(CROSSED + "    param base = 1")
    assert (result["y"].values.tolist(), result["z"].values.tolist()) == ([1, 3], [2, 30])


def test_crossed_pieces_are_evaluated_before_the_start_too(run):
    result = run(CROSSED + '    time 1 .. 2\n    let base = t\n    let old = z["b"](t - 1)')
    assert result["old"].values.tolist() == [10, 30]


def test_a_piece_may_read_other_pieces_that_only_the_data_tell_apart(run):
    text = """
        set item
        set part within item
        let y[item] default -1
        let y["total"] = sum(y[i] for i in part)
        let y[i in part] = 10 * ord(i)
    """
    result = run(text, {"item": ["total", "a", "b", "c"], "part": ["c", "a"]})
    assert result["y"].values.tolist() == [30, 20, -1, 10]
    with pytest.raises(geminate.ModelError, match=r"y\[total\] is defined by two pieces"):
        run(text, {"item": ["total", "a"], "part": ["total"]})


def test_a_default_is_evaluated_only_where_no_piece_is(run):
    result = run("set s = 0 .. 2\nlet y[i in s] default 1 / i\nlet y[0] = 7")
    assert result["y"].values.tolist() == [7, 1, 0.5]


def test_a_formula_is_evaluated_only_where_the_data_give_nothing(run):
    result = run("set s = 0 .. 2\nparam p[i in s] = 1 / i", {"p": {0: 7}})
    assert result["p"].values.tolist() == [7, 1, 0.5]


SCENARIOS = """
    time 1 .. 4
    set s = {"a", "b"}
    switch rule in {"plain", "double"} = "plain"
    param level = 10
    param p[s](t) = level
    when rule == "double" {
        param factor = 2
        let y[i in s] = factor * p[i]
    } else {
        let y[i in s] = p[i]
    }
    scenario high {
        level += 10
    }
    scenario shock extends high {
        p["a"](2 .. 3) *= 2
        p[i in s](3 ..) -= ord(i)
        p["b"](1) = p["a"] / 4
    }
    scenario other extends high {
        rule = "double"
        factor = 3
    }
"""


@pytest.mark.parametrize(
    ("scenario", "values"),
    [
        ("base", [[10] * 4] * 2),
        ("high", [[20] * 4] * 2),
        ("shock", [[20, 40, 39, 19], [5, 20, 18, 18]]),
        ("other", [[60] * 4] * 2),
    ],
)
def test_scenarios(run, scenario, values):
    assert run(SCENARIOS, scenario=scenario)["y"].values.tolist() == values


def test_two_scenarios_may_tie_parameters_in_opposite_directions(load):
    model = load("""
        param a = 1
        param b = 2
        let y = 10 * a + b
        scenario ab { a = b }
        scenario ba { b = a }
    """)
    assert [float(model.run(scenario=name)["y"]) for name in ("base", "ab", "ba")] == [12, 22, 11]


def test_a_procedure_runs_in_order_and_afresh_each_period(run):
    result = run("""
        time 1 .. 2
        set s = {"a", "b", "c", "d"}
        set pair within (s, s) = {("a", "b"), ("a", "c"), ("d", "a")}
        param key[i in s] = mod(ord(i), 2)
        procedure rank {
            let place[i in s] = key[i]
            let reach[i in s] = 0
            let count = 0
            for i in s if i != "c" by key[i] {
                count := count + t
                place[i] := count
                for (i, j) in pair {
                    let taken = sum(place[k] for k in s if place[k] > 1)
                    if taken > 4 { reach[j] := taken } else { reach[j] := -1 }
                }
            }
            let halvings = 0
            while count > 1 and halvings < 10 {
                count := count / 2
                halvings := halvings + 1
            }
        }
    """)
    assert result["place"].values.T.tolist() == [[3, 1, 1, 2], [6, 2, 1, 4]]
    assert result["reach"].values.T.tolist() == [[-1, 5, 5, 0], [6, 12, 12, 0]]
    assert result["halvings"].values.tolist() == [2, 3]
    assert result["key"].values.tolist() == [1, 0, 1, 0]


def test_a_filter_that_needs_no_index_still_counts_for_a_piece_or_a_change(run):
    text = """
        set s = 1 .. 2
        param on = 0
        param p[s] = 0
        let y[s] default 0
        let y[i in s if on > 0] = i
        scenario maybe { p[i in s if on > 0] = i }
    """
    for on, values in ((0, [0, 0]), (1, [1, 2])):
        result = run(text, {"on": on}, scenario="maybe")
        assert result["y"].values.tolist() == values == result["p"].values.tolist()


def test_a_host_may_retry_after_a_fault_and_its_inputs_reach_later_formulas(load):
    simulation = load("""
        time 1 .. 2
        set s = 1 .. 2
        param p(t) = 1
        param before(t) = p(t - 1)
        let y[s]
        let y[1] = 1 / p
        let y[2] = before
        state first = 10 * p
        next first = first
    """).start()
    with pytest.raises(geminate.ModelError, match="1 / 0"):
        simulation.compute({"p": 0})
    simulation.step({"p": 4})
    assert float(simulation["first"]) == 40
    assert simulation.finish()["y"].values.tolist() == [[0.25, 1], [1, 4]]


def test_a_series_may_read_its_own_first_period(run):
    text = """
        time 1 .. 3
        param q(t) = if t == 1 then 1 else 2 * q(t - 1)
        scenario frozen { q(2 ..) = q(1) }
    """
    assert run(text)["q"].values.tolist() == [1, 2, 4]
    assert run(text, scenario="frozen")["q"].values.tolist() == [1, 1, 1]


def test_a_filter_sees_the_init_of_a_constant(run):
    result = run("""
        time 1 .. 2
        let c = 3
        init c = 1
        let z = 0 * t + sum(1 for i in 1 .. 3 if i <= c)
        let y = z(t - 1)
    """)
    assert result["y"].values.tolist() == [1, 3]
