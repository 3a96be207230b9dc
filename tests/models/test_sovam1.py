"""The first SOVAM against the paper's formulas, its scenarios, and the figures of its README."""

import functools

import numpy as np
import pytest
from pytest import approx
from sovam_history import errors, readme_row

import geminate

SCENARIOS = ["base", "drought", "dear_grain", "less_currency", "cautious"]


@pytest.fixture(scope="module")
def folder(checkout):
    return checkout / "specs" / "sovam1"


@pytest.fixture(scope="module")
def model(folder):
    return geminate.load(folder)


@pytest.fixture(scope="module")
def scenario(model):
    return functools.cache(lambda name: model.run(scenario=name))


@pytest.fixture(scope="module")
def base(scenario):
    return scenario("base")


@pytest.mark.parametrize("name", SCENARIOS)
def test_every_scenario_runs_ten_years_within_its_currency(scenario, name):
    result = scenario(name)
    assert result.periods == list(range(1981, 1991))
    assert result.warnings == []
    for bill in ["planned_bill", "import_bill"]:
        assert np.all(result[bill].values <= result["currency"].values + 1e-3)


def test_wheat_and_rice_have_the_printed_yield_functions(base):
    years = np.arange(1, 11)
    capital = base["capital"]["agriculture"] - 240
    wheat = 1.68 + 0.0056 * years + 0.002 * capital + 3.5 * 0.05
    assert base["yield"]["wheat", "improved"] == approx(wheat)
    assert base["yield"]["rice", "intensive"] == approx(0.667 * (4.1 + 0.0079 * years), rel=2e-4)


def test_the_other_yield_functions_are_those_of_the_revised_version(folder):
    ours, theirs = (
        (path / "data" / "yields.csv").read_text(encoding="utf-8").splitlines()
        for path in [folder, folder.with_name("sovam")]
    )
    assert ours[3:] == theirs[3:]


def test_with_ample_currency_the_targets_are_met(model):
    rich = model.run({"currency": 1e5})
    assert rich["consumption"].values == approx(rich["target"].values, rel=1e-4, abs=1e-3)


def test_a_tight_plan_cuts_consumption_by_the_rule_of_least_squares(scenario):
    # Where a good is imported, the gain from a tonne equals the worth of the currency it costs.
    poor, year = scenario("less_currency"), 1988
    assert poor["planned_imports"]["coarse_grain", year] > 0
    short = (
        1 - poor["planned_consumption"]["coarse_grain", year] / poor["target"]["coarse_grain", year]
    )
    assert short > 0.001
    assert 2 * 0.5 * 0.0001272 * short == approx(
        0.0234 * (0.00001 - poor["budget.dual"][year]), rel=1e-4
    )


@pytest.mark.parametrize(("crop", "usable"), [("wheat", 1 - 0.08945), ("fruit", 1 - 0.07479)])
def test_stocks_follow_equations_16_to_29(base, crop, usable):
    surplus = usable * (base["weather"][crop] - 1) * base["planned_harvest"][crop]
    final = surplus - (base["target"][crop] - base["planned_consumption"][crop])
    assert final.min() < 0 < final.max()
    stock = base["stock"][crop]
    added, drawn = np.maximum(final, 0), np.clip(-final, 0, stock)
    assert stock[1:] == approx((stock + added - drawn)[:-1], abs=1e-6)
    assert base["wanted_imports"][crop] == approx(
        base["planned_imports"][crop] + np.maximum(-final, 0) - drawn, abs=1e-6
    )


def test_the_exchange_cuts_all_requests_in_proportion(base):
    request, price = base["request"].values, base["world_price"].values[:9]
    excess = np.maximum((price * request).sum(axis=0) - base["currency"].values, 0)
    assert excess.min() == 0 < excess.max()
    cut = excess / (price * abs(request)).sum(axis=0)
    # Requests of under one lot have a floor under their weight, hence the tolerance.
    assert base["net_imports"].values == approx(request - cut * abs(request), rel=1e-4, abs=0.5)


def test_a_drought_brings_imports_and_less_meat_in_the_same_year(base, scenario):
    dry = scenario("drought")
    assert dry["grain_output"][1986] == approx(0.75 * base["grain_output"][1986])
    assert dry["net_grain_imports"][1986] > base["net_grain_imports"][1986] + 20000
    assert dry["meat_output"][1986] < base["meat_output"][1986] - 100


@pytest.mark.parametrize("name", ["dear_grain", "less_currency"])
def test_dear_grain_and_less_currency_cut_imports_and_meat(base, scenario, name):
    for quantity in ["net_grain_imports", "meat_output"]:
        shocked, calm = scenario(name)[quantity].values, base[quantity].values
        assert shocked[:3] == approx(calm[:3])
        assert shocked[3:].sum() < 0.98 * calm[3:].sum()


@pytest.mark.parametrize(("name", "limit"), [("base", 0.05), ("cautious", 0.005)])
def test_acreage_moves_up_to_its_limit(scenario, name, limit):
    sown = scenario(name)["sown"].values
    assert abs(sown[:, 1:] / sown[:, :-1] - 1).max() == approx(limit)


@pytest.mark.parametrize("name", ["base", "cautious"])
def test_the_readme_has_the_errors(scenario, folder, name):
    assert readme_row(folder, f"`{name}`") == errors(scenario(name), folder)
