"""Faults that random specs have shown, each cut down, with its value worked out by hand."""

import pytest

import geminate

SHIELDED_NEIGHBOURS = [
    "max(0.1, if ord(i) > 1 then x[pred(i)] else 0.5)",
    "1 / (if ord(i) > 1 then 1 / x[pred(i)] else 2)",
    "clip(sum(x[pred(j)] for j in s if ord(j) > 1 and j == i), 0.5, 9)",
]


@pytest.mark.parametrize("term", SHIELDED_NEIGHBOURS)
def test_a_derivative_keeps_to_the_branch_of_its_index(run, term):
    result = run(f"""
        set s = {{"a", "b"}}
        module m {{
            var x[s] start 1
            e[i in s]: 5 * x[i] + {term} == 10.5
        }}
    """)
    assert result["x"].values.tolist() == pytest.approx([2, 1.7])


def test_a_derivative_reads_nothing_of_an_empty_block(run):
    text = """
        set none
        module m {
            var x[none]
            var y start 1
            nothing[i in none]: x[i] == 1
            e: (if size(none) > 0 then x[first(none)] else 2) * y == 6
        }
    """
    assert float(run(text, {"none": []})["y"]) == pytest.approx(3)


def test_a_square_keeps_the_branches_of_its_factors(run):
    result = run("""
        set s = 1 .. 2
        module m {
            var x[s] >= 1
            var f[s] >= 0
            let w[i in s] = if i + 1 in s then x[i + 1] else 3
            minimize cost: sum((f[i] + w[last(s)])^2 + (f[i] + w[i])^2 for i in s)
        }
    """)
    assert float(result["cost"]) == pytest.approx(9 + 1 + 9 + 9)


def test_nothing_is_evaluated_for_an_empty_domain(run):
    text = "set zone\nset some within zone\nparam p[zone] = 1\nlet y[zone] = p[first(some)]"
    assert run(text, {"zone": [], "some": []})["y"].values.tolist() == []


@pytest.mark.parametrize("members", ["j in some if j == 3", "j in {k for k in some if k == 3}"])
def test_a_filter_may_ask_for_a_label_that_is_absent(run, members):
    text = f"""
        set year = 1 .. 3
        set some within year
        param p[some] = 5
        let y = sum(p[j] for {members})
    """
    assert [float(run(text, {"some": some})["y"]) for some in ([2], [2, 3])] == [0, 5]


def test_a_label_may_be_outside_a_subset_in_a_branch_not_taken(run):
    result = run("""
        set s = {"a", "b"}
        set some within s = {"a"}
        param p[some] = 1
        let y = if "b" in some then p["b"] else 7
    """)
    assert float(result["y"]) == 7


def test_the_time_equals_the_decimal_that_it_is_shown_as(run):
    result = run("time 0 .. 0.4 step 0.1\nlet y = (t == 0.3) + 2 * (t <= 0.3)")
    assert result["y"].values.tolist() == [2, 2, 2, 3, 0]


def test_a_nonlinear_programme_may_have_rows_and_no_columns(run):
    text = """
        set zone
        module m {
            var x[zone]
            r[j in 1 .. 3]: sum(x[k] for k in zone) <= j
            minimize cost: 2 + sum(exp(x[k]) for k in zone)
        }
    """
    assert float(run(text, {"zone": []})["cost"]) == 2


def test_a_filter_counts_where_every_axis_is_a_label(run):
    text = """
        time 1 .. 3
        set s = {"a"}
        param on = 0
        param p[s] = 0
        let y[s] default 0
        let y["a" if t > 1] = 1
        state z[s] = 0
        next z["a" if t == 1] = 5
        next z["a" if t > 1] = 7
        scenario idle { p["a" if on > 0] = 1 }
    """
    result = run(text, scenario="idle")
    assert [result[name].values.tolist() for name in "pyz"] == [[0], [[0, 1, 1]], [[0, 5, 7]]]


def test_a_filter_that_names_no_index_shields_a_column(run):
    result = run("""
        set s = 1 .. 2
        set some within s = {1}
        module m {
            var x[some, s] >= 1
            minimize cost: x[1, 1] + sum(x[2, i] for i in s if 2 in some)
        }
    """)
    assert float(result["cost"]) == 1


def test_a_lag_of_zero_within_a_system_gives_no_stale_value(run):
    text = """
        time 1 .. 2
        param lag = 0
        module m {
            var x start 1
            let w = 2 * x
            init w = 0
            e: 3 * x + w(t - lag) == 10 * t
        }
    """
    try:
        values = run(text)["x"].values.tolist()
    except geminate.ModelError as error:
        assert "still to be computed" in str(error)
    else:
        assert values == pytest.approx([2, 4])


def test_a_piece_that_its_filter_leaves_out_is_not_evaluated(run):
    result = run("""
        set s = 1 .. 2
        set some within s = {1}
        param on = 0
        param p[some] = 1
        let y[s] default 7
        let y[1 if on > 0] = sum(p[i] for i in s)
    """)
    assert result["y"].values.tolist() == [7, 7]
