"""Calibration and validation, against known parameters, SciPy and sums done by hand."""

import math

import numpy as np
import pytest
from scipy import stats

import geminate
from geminate import fit, validate
from geminate.experiments.agreement import agreement

HERDS = """
    model herds
    time 1990 .. 2009
    set kind = {"cow", "a,b"}
    param birth[kind] >= 0 = 0.1
    param room > 0 = 500
    param drought(t) = 1
    state herd[kind] = 50
    next herd[k in kind] = herd[k] * (1 + drought * birth[k] * (1 - herd[k] / room))
    let milk = 1000 * herd["cow"]
    scenario lean {
        birth["cow"] *= 0.5
    }
"""
TRUTH = {
    "birth[cow]": 0.3,
    'birth["a,b"]': 0.45,
    "room": 320,
    "drought(1995..1997)": 0.4,
    "herd[cow]": 20,
}
LINE = """
    model line
    time 1 .. 12
    param a = 0
    param b = 1
    param c = 1
    param idle = 1
    let y = a + b * c * t + 0 * idle
"""
NOISY = 3 + 0.5 * np.arange(1, 13) + np.random.default_rng(1).normal(0, 0.3, 12)
HISTORY = {"y": dict(enumerate(NOISY, 1))}


@pytest.mark.parametrize("scenario", ["base", "lean"])
def test_known_parameters_are_recovered_and_read_back(load, cli, scenario):
    model = load(HERDS)
    truth = model.run(TRUTH, scenario)
    truth.write("history")
    names = ["birth", "room=100..1000", "drought(1995..1997)", "herd[cow]"]
    params = [word for name in names for word in ("--param", name)]
    options = f"--history history --scenario {scenario} -o fitted.csv --plot fit.html".split()
    outcome = cli("fit", "model.eq", *params, *options)
    assert outcome.status == 0, outcome.err
    again = model.run([{}, "fitted.csv"], scenario)
    for name in ("birth", "room", "drought", "herd"):
        np.testing.assert_allclose(again[name].values, truth[name].values, rtol=1e-6)


def test_a_parameter_of_an_optimisation_is_recovered(load):
    model = load("""
        model m
        time 1 .. 4
        param cost >= 0.1 = 1
        module plan {
            var q >= 0
            maximize gain: t * q - cost * q^2
        }
    """)
    result = fit(model, "cost", {"q": {t: t / 5 for t in range(1, 5)}}, workers=1)
    assert result["cost"] == pytest.approx(2.5, rel=1e-5)


def test_estimates_and_standard_errors_are_those_of_a_regression(load):
    model = load(LINE)
    result = fit(model, ["a", "b"], HISTORY)
    line = stats.linregress(np.arange(1, 13), NOISY)
    assert dict(result) == pytest.approx({"a": line.intercept, "b": line.slope})
    assert result.errors == pytest.approx({"a": line.intercept_stderr, "b": line.stderr})
    assert model.run(result)["y"][2] == pytest.approx(line.intercept + 2 * line.slope)
    assert "std. error" in result._repr_html_()


def test_what_the_data_cannot_identify_is_told(load):
    told = []
    result = fit(load(LINE), ["a", "b", "c", "idle"], HISTORY, on_warning=told.append)
    assert told == [
        "the data cannot identify `idle`: it changes none of the series",
        "the data cannot identify `b` and `c`: a change in one is undone by another; fit fewer",
    ]
    line = stats.linregress(np.arange(1, 13), NOISY)
    assert result["b"] * result["c"] == pytest.approx(line.slope)
    assert list(result.errors.values()) == pytest.approx([line.intercept_stderr, *[math.inf] * 3])


@pytest.mark.parametrize(("declared", "asked"), [("param a <= 1", "a"), ("param a", "a=..1")])
def test_a_bound_holds_and_the_rest_adjust(load, declared, asked):
    with pytest.warns(UserWarning, match="`a` ends at its upper bound, 1"):
        result = fit(load(LINE.replace("param a", declared)), [asked, "b"], HISTORY)
    t = np.arange(1, 13)
    assert dict(result) == pytest.approx({"a": 1, "b": t @ (NOISY - 1) / (t @ t)})


def test_runs_that_fail_are_avoided(load):
    model = load("model m\ntime 1 .. 3\nparam p = 9\nlet y = log(p) * t")
    with pytest.warns(UserWarning, match="failed and were avoided"):
        result = fit(model, "p", {"y": {t: math.log(0.01) * t for t in (1, 2, 3)}})
    assert result["p"] == pytest.approx(0.01)


def test_series_count_by_their_own_size_and_their_weight(load):
    model = load("model m\nparam p\nlet small = p\nlet large = 1000 * p")
    result = fit(model, {"p": (0, 9)}, {"small": 1, "large": 2000}, weights={"large": 8})
    assert result["p"] == pytest.approx(5 / 3)  # Least (p - 1)^2 + 8 (p / 2 - 1)^2.


def test_history_may_lie_in_the_models_own_data(load):
    rows = "".join(f"{1990 + k},{50 * 1.2**k}\n" for k in range(5))
    text = "model m\ntime 1990 .. 1993\nparam g = 0.05\nstate x\nnext x = x * (1 + g)"
    model = load(text, history="t,x\n" + rows)
    result = fit(model, ["g", "x=start 70"])
    assert dict(result) == pytest.approx({"g": 0.2, "x(1990)": 50})
    assert validate(model, data=result)["x"].times.tolist() == [1991, 1992, 1993]


@pytest.mark.parametrize("params", [["x=-5..5", "z=-5..5"], ["x", "z"]])
def test_a_goal_with_kinks_is_reached(load, params):
    model = load("""
        model m
        time 1 .. 3
        set s = 1 .. 2
        param x = 0
        param z = 0
        let gain[i in s] = 10 - abs(x - t) - (z + i)^2
    """)
    result = fit(model, params, maximize="gain[*](*)")
    assert dict(result) == pytest.approx({"x": 2, "z": -1.5}, abs=0.03)
    assert (result.before, result.after) == pytest.approx((11, 20 - 4 / 3 - 0.5), abs=0.005)


def test_kass_is_tuned_to_a_steadier_price():
    kass = geminate.load("kass")
    params = {"G3": (0, 20), "G4": (0, 0.5)}
    quiet = {"workers": 1, "on_warning": lambda message: None}
    result = fit(kass, params, minimize="unsteadiness", max_runs=40, until=1975, **quiet)
    default, tuned = kass.run(until=1975), kass.run(result, until=1975)
    assert tuned["unsteadiness"][1975] == pytest.approx(result.after)
    assert result.after < 0.95 * default["unsteadiness"][1975]


def test_the_measures_of_agreement():
    actual, simulated = np.array([10.0, 12, 11, 15]), np.array([11.0, 11.5, 13, 14])
    line = stats.linregress(simulated, actual)
    measures = agreement(actual, simulated)
    expected = {
        "n": 4,
        "MAPE %": 25 * (1 / 10 + 0.5 / 12 + 2 / 11 + 1 / 15),
        "RMSE": 1.25,
        "U1": 1.25 / (math.sqrt(590 / 4) + math.sqrt(618.25 / 4)),
        "U2": math.sqrt(5.25 / 21),
        "direction %": 200 / 3,
        "intercept": line.intercept,
        "slope": line.slope,
        "R2": line.rvalue**2,
        "bias share": 0.375**2 / 1.25**2,
    }
    assert {name: measures[name] for name in expected} == pytest.approx(expected)
    assert sum(value for name, value in measures.items() if "share" in name) == pytest.approx(1)


def test_an_undefined_measure_is_no_number():
    measures = agreement(np.array([0.0, 1, 2]), np.full(3, 0.1))
    assert {name for name in measures if math.isnan(measures[name])} == {
        "MAPE %",
        "intercept",
        "slope",
        "R2",
    }


def test_history_is_matched_by_label_and_time_and_is_never_an_input(load, write):
    path = write("herd.csv", "kind,1989,1991,1990,1992\ncow,7,..,40,59.35595\n")
    result = validate(load(HERDS), path)
    (series,) = result.values()
    assert (series.name, series.times.tolist()) == ("herd[cow]", [1990, 1992])
    assert series.simulated == pytest.approx([50, 59.35595])
    assert result.to_pandas().loc["herd[cow]", "MAPE %"] == pytest.approx(12.5)
    assert result.plot().axes[0].lines[1].get_ydata().tolist() == [40, 59.35595]


def test_sovam_is_validated_against_its_own_history():
    result = validate("sovam", series="grain_output(..1984)")
    assert result["grain_output"].actual.tolist() == [142960, 168590, 171910, 152050]
    assert list(result) == ["grain_output"]
