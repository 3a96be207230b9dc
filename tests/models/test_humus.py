"""HUMUS against independent check values, and the properties that any setting must have."""

import csv
import random
import shutil
import warnings
from collections import defaultdict
from pathlib import Path

import numpy as np
import pytest

import geminate

CHECK = Path(__file__).with_name("humus-check")
NOMINAL = [
    "w",
    "q",
    "s",
    "p",
    "pmd",
    "pmr",
    "phm",
    "pmbd",
    "pmbr",
    "pmb",
    "pchm",
    "pcmb",
    "pc",
    "pinv",
    "pvn",
    "vd",
    "vr",
    "et",
    "ev",
    "vni",
    "gpl",
]
TWO_AREAS = {"ktra": "two_areas", "kcim": "separate"}


def rows(name):
    with open(CHECK / f"{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


def grouped(table, *keys):
    """The values of the rows that agree in `keys`, as arrays in the file's order."""
    groups = defaultdict(list)
    for row in table:
        groups[tuple(row[key] for key in keys)].append(float(row["value"]))
    return {key: np.array(values) for key, values in groups.items()}


CASES = {row.pop("case"): row for row in rows("cases")}
INPUTS = {
    name: values.reshape({1: (), 3: (3,), 9: (3, 3)}[values.size])
    for (name,), values in grouped(rows("made-up-data"), "name").items()
}
K0_EVEN = INPUTS.pop("k0_even")
INPUTS["sector"] = [1, 2, 3]


@pytest.fixture(scope="module")
def hungary():
    return geminate.load("humus")


@pytest.fixture(scope="module")
def made_up(hungary, tmp_path_factory):
    """Runs the spec on the three made-up sectors."""
    folder = tmp_path_factory.mktemp("humus")
    for file in hungary.path.parent.glob("*.eq"):
        shutil.copy(file, folder)
    model = geminate.load(folder / "humus.eq")
    return lambda changes, scenario="base": model.run(INPUTS | changes, scenario)


def setting(model, case):
    """A case's switches, from the paper's numbers."""
    numbers = dict(CASES[case])
    col = float(numbers.pop("col"))
    return {k: model.switch_options[k][int(n) - 1] for k, n in numbers.items()} | {"col": col}


def assert_close(result, name, expected, tolerance=1e-7):
    gap = np.abs(result[name].values - expected)
    assert np.all(gap <= tolerance * np.maximum(1, np.abs(expected))), name


def unknowns(result):
    return [name for name, values in result.items() if values.kind == "var"]


@pytest.mark.filterwarnings("ignore:(?s).*equals kdim")
@pytest.mark.parametrize("case", CASES)
def test_check_values(hungary, made_up, case):
    switches = setting(hungary, case)
    shocked = {row["parameter"]: np.full(3, float(row["factor"])) for row in rows("shocks")}
    results = {"none": made_up(switches), "dollar_import_10": made_up(switches | shocked)}
    base = results["none"]
    for (which, name), values in grouped(rows("calibration"), "case", "parameter").items():
        if which == case:
            assert_close(base, f"{name}_used" if f"{name}_used" in base else name, values)
    compared = 0
    for (which, shock, name), values in grouped(
        rows("results"), "case", "shock", "variable"
    ).items():
        if which == case:
            assert_close(results[shock], name, values)
            compared += values.size
    assert compared == 2 * 138 == 2 * sum(base[name].values.size for name in unknowns(base))


@pytest.mark.parametrize("case", ["C4", "C7"])
def test_doubling_the_price_level_doubles_prices_and_moves_no_quantity(hungary, made_up, case):
    switches = setting(hungary, case)
    once = made_up(switches, "dear_imports")
    twice = made_up(switches | {"price_level": 2}, "dear_imports")
    for name in set(unknowns(once)) - {"wg"}:
        assert_close(twice, name, once[name].values * (2 if name in NOMINAL else 1), 1e-10)
    assert_close(twice, "wg", 2 * (1 + once["wg"].values) - 1, 1e-10)


def test_the_default_reproduces_the_hungarian_table(hungary):
    result = hungary.run()
    given = {name: result[name].values for name in ("cons", "wages", "zd0", "zr0", "md0", "mr0")}
    assert_close(result, "gross_production", 55_186_479, 1e-12)  # Eurostat's total.
    assert_close(result, "chm", given["cons"], 1e-10)
    assert_close(result, "l", given["wages"], 1e-10)
    assert_close(result, "z", given["zd0"] + given["zr0"], 1e-10)
    assert_close(result, "md", given["md0"] + given["mr0"], 1e-10)
    assert_close(result, "p", 1, 1e-10)


def test_the_base_returns_only_when_capital_earns_a_uniform_rate(made_up):
    assert_close(made_up({"k0": K0_EVEN}), "x", np.array([220, 545, 435]), 1e-10)
    assert abs(made_up({})["x"].values[0] - 220) > 0.1


def test_every_departure_by_one_switch_solves_for_hungary_or_is_refused(hungary):
    refused = []
    for switch, options in hungary.switch_options.items():
        for option in set(options) - {hungary.switches[switch]}:
            with warnings.catch_warnings(record=True) as doubts:
                warnings.simplefilter("always")
                try:
                    result = hungary.run({switch: option}, "dear_imports")
                except geminate.SpecError:
                    refused.append(option)
                    continue
            assert all("no effect" in str(d.message) or "equals" in str(d.message) for d in doubts)
            assert result["x"].values.min() > 0
            assert_close(result, "gross_production", 55_186_479, 0.15)
    assert refused == ["rouble_balance"]


@pytest.mark.filterwarnings("ignore:(?s).*(no effect|equals k)")
@pytest.mark.parametrize("seed", range(4))
def test_income_is_expenditure_under_random_settings_and_shocks(hungary, made_up, seed):
    choose, uniform = random.Random(seed).choice, np.random.default_rng(seed).uniform
    changes = {switch: choose(options) for switch, options in hungary.switch_options.items()}
    if changes["kobj"] == "rouble_balance":
        changes |= {"ktra": "two_areas", "krtr": "flexible"}
    shocked = [name for name in hungary.symbols if name[:2] in ("pw", "tx") and "_" not in name]
    result = made_up(changes | {name: uniform(0.9, 1.1, 3) for name in shocked})
    v = {name: values.values for name, values in result.items()}
    wedges = v["consumption_taxes"] + v["import_wedges"] + v["export_wedges"] - v["unused_imports"]
    spent = v["et"] + v["pinv"] * v["ginv"] + v["vd"] * v["btd"] + v["vr"] * v["btr"]
    assert v["factor_income"] + v["profits"] + wedges == pytest.approx(spent, rel=1e-11)


@pytest.mark.parametrize("kobj", ["dollar_balance", "rouble_balance"])
def test_each_closure_returns_the_same_economy_at_the_same_welfare(made_up, kobj):
    first = made_up(TWO_AREAS, "dear_imports")
    second = made_up(TWO_AREAS | {"kobj": kobj, "bvni": float(first["wf"])}, "dear_imports")
    for name in set(unknowns(first)) - {"gpl"}:
        assert_close(second, name, first[name].values, 1e-9)


def test_a_shock_recalibrates_nothing(hungary):
    base, shocked = hungary.run(), hungary.run(scenario="more_capital")
    assert shocked["k"].values.sum() == pytest.approx(1.1 * base["k"].values.sum())
    changed = [
        name
        for name, values in base.items()
        if values.kind == "param" and not np.array_equal(values.values, shocked[name].values)
    ]
    assert changed == ["kt"]


def test_rigid_wages_cost_jobs(hungary):
    result = hungary.run(scenario="rigid_wages")
    assert float(result["wg"]) == 0
    assert float(result["lt"]) < 0.99 * result["wages"].values.sum()


@pytest.mark.filterwarnings("ignore:(?s).*cannot afford")
def test_a_large_shock_solves(hungary):
    result = hungary.run({"pwmd": np.full(10, 1.6), "pwzd": np.full(10, 0.9)})
    assert float(result["btd"]) == pytest.approx(float(result["btd0"]), rel=1e-9)


def test_scenarios_print_side_by_side_as_changes(hungary, cli):
    status, out, _ = cli("run", "humus", "--scenario", "base,dear_imports,more_capital")
    assert status == 0
    gdp = [float(hungary.run(scenario=name)["gdp"]) for name in ("base", "more_capital")]
    assert f"{100 * (gdp[1] / gdp[0] - 1):+.2f}%" in out
    assert "16. Main indicators" in out


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"kobj": "rouble_balance"}, "with one area there is no rouble balance"),
        (TWO_AREAS | {"kobj": "rouble_balance", "krtr": "constant_rate"}, "cannot move"),
        ({"kdex": "optimal_tax", "zdeld": np.array([-4, -1, -4])}, "zdeld must be below -1"),
        ({"kdex": "demand", "zdeld": np.array([-4, 0, -4])}, "must respond to their price"),
        ({"col": 0}, "col"),
        ({"chmf0": np.zeros(3), "cmbf0": np.zeros(3)}, "Fixed consumption must be positive"),
        ({"zd0": np.array([205, 70, 20]), "md0": np.array([185, 70, 10])}, "must be below output"),
        ({"cons": np.array([61, 150, 220])}, "use of each product must equal home supply"),
        ({"kpfc": "supplied", "ksz": np.array([0.6, 1, 0.7])}, "ksz"),
        ({"kcoc": "supplied", "ckhm": np.full(3, 0.5)}, "must add up to 1"),
        (
            {"kpri": "base_markup", "dep": np.array([0, 30, 35]), "os": np.array([63, 70, 74])},
            "depreciation is the only base cost",
        ),
    ],
)
def test_refusals(made_up, changes, says):
    with pytest.raises((geminate.GeminateError, geminate.SpecError), match=says):
        made_up(changes)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"col": 1.4}, "none is left to vary"),
        ({"repl0": np.array([50, 60, 60])}, "net investment is not positive"),
        ({"krtr": "tied_to_dollar"}, "krtr has no effect"),
    ],
)
def test_doubts(made_up, changes, says):
    with pytest.warns(UserWarning) as doubts:
        made_up(changes)
    assert any(says in str(doubt.message) for doubt in doubts)
