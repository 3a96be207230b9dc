"""Grids, tables and draws, against closed forms and single runs."""

import itertools
import math

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from geminate import sweep
from geminate.experiments import passes, store

GROWTH = """
    model growth
    time 0 .. 4
    set crop = {"rice", "wheat"}
    switch taxed in {"no", "yes"} = "no"
    param rate >= -1 = 0.1
    param price[crop](t) = 2
    state stock : t = 100
    next stock = stock * (1 + rate)
    when taxed == "yes" {
        param tax = 0.5
        let kept = 1 - tax + 0 * t
    } else {
        let kept = 1
    }
    let worth[i in crop] = kept * price[i] * stock
    let noise = normal(0, 1)
    check small: stock <= 1000
    scenario dear {
        price["rice"] *= 10
    }
"""


@pytest.fixture
def growth(load):
    return load(GROWTH)


@pytest.fixture
def passes_made(monkeypatch):
    sizes, original = [], passes._run_together

    def counting(plan, job, inputs, cases, piece):
        sizes.append(len(cases))
        original(plan, job, inputs, cases, piece)

    monkeypatch.setattr(passes, "_run_together", counting)
    return sizes


def test_a_grid_is_every_combination_in_one_pass(growth, passes_made):
    result = sweep(growth, {"rate": "0 .. 0.3 step 0.1", "stock": [1, 2]})
    grid = list(itertools.product([0, 0.1, 0.2, 0.3], [1, 2]))
    assert list(zip(result.cases["rate"], result.cases["stock"], strict=True)) == grid
    expected = [[first * (1 + rate) ** t for t in range(5)] for rate, first in grid]
    np.testing.assert_allclose(result["stock"].values, expected)
    assert passes_made == [8]


def test_labels_times_and_operators_reach_only_what_they_name(growth):
    vary = {"price[rice](1..2)": [5], "price": [3], "price[wheat](4)*": [10], "stock+": [-99]}
    result = sweep(growth, vary | {"rate": [0, 0]})
    assert result["worth"].case(1).values.tolist() == [[3, 5, 5, 3, 3], [3, 3, 3, 3, 30]]


def test_switches_and_scenarios_are_axes_too(growth):
    result = sweep(growth, {"tax": [0.25], "taxed": "no,yes"}, scenario="base,dear", until=1)
    assert result["worth"].values[:, 0, 0].tolist() == [200, 150, 2000, 1500]
    assert result["kept"].values.tolist() == [[1, 1], [0.75, 0.75]] * 2
    chosen = result.where({"scenario": "dear", "taxed": "yes"})
    assert chosen["worth"].mean()["rice", 0] == 1500


@pytest.mark.parametrize(
    ("text", "law"),
    [
        ("uniform(1, 3)", stats.uniform(1, 2)),
        ("1 .. 3", stats.uniform(1, 2)),
        ("loguniform(1, 100)", stats.loguniform(1, 100)),
        ("normal(5, 2)", stats.norm(5, 2)),
        ("normal(5, 2, 4, inf)", stats.truncnorm(-0.5, np.inf, 5, 2)),
        ("normal(0, 1, 9, 10)", stats.truncnorm(9, 10)),
        ("lognormal(3, 0.5)", stats.lognorm(0.5, scale=3)),
        ("triangular(1, 2, 5)", stats.triang(0.25, 1, 4)),
    ],
)
def test_distributions_are_scipys(load, text, law):
    model = load("model m\nparam x\nlet y = x")
    drawn = sweep(model, {"x": text}, draws=2000)["y"].values
    np.testing.assert_allclose(drawn, sweep(model, {"x": law}, draws=2000)["y"].values, rtol=1e-9)
    assert stats.kstest(drawn, law.cdf).pvalue > 0.001


def test_a_star_draws_each_element_and_period_by_itself(growth):
    result = sweep(growth, {"price[*](*)": "1..2"}, draws=2000, keep="price,noise")
    columns = np.hstack([result["price"].values.reshape(2000, 10), result["noise"].values])
    assert np.abs(np.corrcoef(columns.T) - np.eye(15)).max() < 0.1


def test_a_case_can_be_run_again_alone(growth):
    result = sweep(growth, {"rate": "0..0.2"}, draws=5, seed=3)
    alone = growth.run({"rate": result.cases["rate"][4]}, seed=result.cases["random seed"][4])
    for name in ("worth", "noise"):
        np.testing.assert_allclose(result[name].values[4], alone[name].values, rtol=1e-13)


def test_draws_depend_only_on_the_seed_their_number_and_their_target(growth):
    few = sweep(growth, {"rate": "0..0.2"}, draws=3).cases["rate"]
    more = sweep(growth, {"stock": [1, 2], "price": "1..2", "rate": "0..0.2"}, draws=5)
    assert few.tolist() == more.cases["rate"][:3].tolist() == more.cases["rate"][5:8].tolist()
    assert not set(few) & set(sweep(growth, {"rate": "0..0.2"}, draws=3, seed=1).cases["rate"])
    assert [point for point, _ in more.groups()] == [{"stock": 1}, {"stock": 2}]


def test_a_failed_case_is_recorded_and_left_out_of_the_statistics(growth):
    rates = [0, 0.1, 2, 0.2, -3, 0.3]
    with pytest.warns(UserWarning, match="2 of 6 cases failed"):
        result = sweep(growth, {"rate": rates})
    assert list(result.failures) == [2, 4]
    assert "at t = 3" in result.failures[2] and "model.eq:17" in result.failures[2]
    assert result.failures[4].endswith("rate is -3, but must be at least -1")
    last = [100 * (1 + rate) ** 4 for rate in (0, 0.1, 0.2, 0.3)]
    stock = result["stock"]
    assert np.isnan(stock.values[[2, 4]]).all()
    assert stock.mean()[4] == pytest.approx(np.mean(last))
    assert stock.std()[4] == pytest.approx(np.std(last, ddof=1))
    assert stock.quantile(0.3)[4] == pytest.approx(np.quantile(last, 0.3))


def test_cases_that_differ_in_a_lag_are_batched_by_it(load, passes_made):
    model = load("""
        model m
        time 0 .. 3
        param lag = 1
        param gain = 1
        let x = gain * t
        let y = x(t - lag)
    """)
    result = sweep(model, {"lag": [1, 2], "gain": range(10)})
    expected = [gain * (3 - lag) for lag in (1, 2) for gain in range(10)]
    assert result["y"].values[:, 3].tolist() == expected
    assert passes_made == [20, 10, 10]


def test_cases_may_differ_in_their_sets(load):
    model = load("model m\nparam n = 1\nset s = 1 .. n\nlet y[i in s] = i * n")
    values = sweep(model, {"n": [1, 3, 2]})["y"].values
    np.testing.assert_array_equal(values, [[1, np.nan, np.nan], [3, 6, 9], [2, 4, np.nan]])


def test_a_model_with_a_solve_gives_values_and_duals(load):
    model = load("""
        model m
        param cap = 1
        module plan {
            var x >= 0, <= 3
            maximize gain: 2 * x
            limit: x <= cap
        }
    """)
    with pytest.warns(UserWarning, match="1 of 3 cases failed"):
        result = sweep(model, {"cap": [1, 5, -1]}, keep="gain,limit.dual", workers=1)
    np.testing.assert_array_equal(result["gain"].values, [2, 6, np.nan])
    np.testing.assert_array_equal(result["limit.dual"].values, [2, 0, np.nan])


@pytest.mark.parametrize("form", ["csv", "semicolons", "xlsx", "frame", "rows"])
def test_a_table_of_cases_in_any_form(growth, write, form):
    frame = pd.DataFrame(
        {"case": ["a", "b"], "rate": [0.5, 0], "price[rice]": [1, 3], "taxed": ["no", "yes"]}
    )
    frame.to_csv("c.csv", index=False)
    frame.to_csv("s.csv", index=False, sep=";", decimal=",", encoding="utf-16")
    frame.to_excel("c.xlsx", index=False)
    files = {"csv": "c.csv", "semicolons": "s.csv", "xlsx": "c.xlsx"}
    cases = (files | {"frame": frame, "rows": frame.to_dict("records")})[form]
    assert sweep(growth, cases=cases)["worth"].values[:, 0, 1].tolist() == [150, 150]


@pytest.mark.filterwarnings("ignore:scenario `dear`")
def test_the_written_cases_read_back_as_a_table(growth):
    first = sweep(growth, {"price[*](2)": "1..2"}, draws=3, scenario="base,dear", out="out")
    again = sweep(growth, cases="out/cases.csv")
    for name in ("worth", "noise"):
        np.testing.assert_array_equal(again[name].values, first[name].values)


def test_values_beyond_the_memory_limit_go_to_a_file(growth, monkeypatch):
    held = sweep(growth, {"rate": "0..0.2"}, draws=20)["worth"].values
    monkeypatch.setattr(store, "_BYTES_IN_MEMORY", 0)
    spilled = sweep(growth, {"rate": "0..0.2"}, draws=20)["worth"]
    assert not isinstance(spilled._blocks[0].values, np.ndarray)
    np.testing.assert_array_equal(spilled.values, held)


def test_results_convert_and_display(growth):
    result = sweep(growth, {"rate": [0, 0.5]}, keep="worth", at=1)
    assert result.to_pandas()["worth[rice]"].tolist() == [200, 300]
    assert result["worth"].to_xarray().sel(case=1, crop="rice", t=1) == 300
    assert result["worth"].to_pandas()[1, "rice", 1] == 300
    assert "worth[rice]" in result._repr_html_() and "mean" in result["worth"]._repr_html_()


def test_a_fan_chart_draws_the_median(growth):
    (axes,) = sweep(growth, {"rate": "0 .. 0.2 step 0.025"}).plot("stock").axes
    np.testing.assert_allclose(axes.lines[0].get_ydata(), 100 * 1.1 ** np.arange(5))


def test_a_few_cases_are_drawn_one_by_one(growth):
    chart = sweep(growth, {"rate": [0, 0.5]}).plot("stock", "kept")
    assert [line.get_ydata()[1] for line in chart.axes[0].lines] == [100, 150]
    assert [text.get_text() for text in chart.legends[0].texts] == ["0: rate = 0", "1: rate = 0.5"]


def test_the_value_that_is_varied_need_not_work_itself(load):
    model = load("model m\nparam p = 0\nlet y = 1 / p")
    assert sweep(model, {"p": [2, 4]})["y"].values.tolist() == [0.5, 0.25]


ISHIGAMI = """
    model ishigami
    param x1
    param x2
    param x3
    let y = sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)
"""


def test_sobol_indices_of_the_ishigami_function_are_the_analytic_ones(load):
    vary = dict.fromkeys(["x1", "x2", "x3"], f"uniform({-math.pi}, {math.pi})")
    indices = sweep(load(ISHIGAMI), vary, sobol=8192).sensitivity
    v1, v2 = (1 + 0.1 * math.pi**4 / 5) ** 2 / 2, 7**2 / 8
    v13 = 8 * 0.1**2 * math.pi**8 / 225
    total = v1 + v2 + v13
    for name, first, with_others in [("x1", v1, v1 + v13), ("x2", v2, v2), ("x3", 0, v13)]:
        assert indices["y", name]["first order"] == pytest.approx(first / total, abs=0.01)
        assert indices["y", name]["total"] == pytest.approx(with_others / total, abs=0.01)


def test_morris_effects_of_a_linear_model_despite_failures(load):
    model = load("""
        model m
        param a
        param b
        param c
        let y = 3 * a - b
        let flat = 1
        check most: a + b + c < 9
    """)
    with pytest.warns(UserWarning, match="failed"):
        result = sweep(model, {"a": "0..2", "b": "0..4", "c": "0..4"}, morris=30)
    effects = [result.sensitivity["y", name]["mu"] for name in "abc"]
    assert effects == pytest.approx([6, -4, 0])
    assert result.sensitivity["flat", "a"]["mu*"] == 0
    assert [tick.get_text() for tick in result.plot().axes[0].get_yticklabels()] == list("abc")
