"""HAM-2 whole: its size, its scenarios, its balances, and what a linked model relies on."""

import functools
import shutil

import numpy as np
import pytest

import geminate

SCENARIOS = [
    "base",
    "dearer_grain",
    "frozen_prices",
    "faster_growth",
    "world_price_shock",
    "farm_investment",
    "processing_investment",
    "export_drive",
    "random_weather",
]


@pytest.fixture(scope="module")
def model():
    return geminate.load("ham2")


@pytest.fixture(scope="module")
def scenario(model):
    return functools.cache(lambda name: model.run(scenario=name))


@pytest.fixture(scope="module")
def base(scenario):
    return scenario("base")


def multiples(result, name, base_name):
    """Each element of a quantity, in each year, over its value in 1980 if that is not zero."""
    values, first = result[name], result[base_name]
    return np.array([values[i] / first[i] for i in values.labels[0] if first[i]])


def test_coverage_is_the_papers(model, base):
    sizes = {"commodity": 46, "farm_product": 21, "technique": 41, "demand_class": 13}
    sizes |= {"farm_facility": 12, "plant": 14}
    assert {name: len(base.sets[name]) for name in sizes} == sizes
    assert sorted(model.scenarios) == sorted(SCENARIOS)


@pytest.mark.parametrize("name", SCENARIOS)
def test_every_scenario_runs_fifteen_years_and_nothing_runs_away(scenario, name):
    result = scenario(name)
    assert result.complete and result.periods == list(range(1981, 1996))
    assert not result.warnings
    for quantity in ("price", "consumer_price", "consumption", "capacity"):
        ratios = multiples(result, quantity, f"base_{quantity}")
        assert ratios.min() > 0.4 and ratios.max() < 2.5, quantity
    outputs = multiples(result, "output", "base_output")
    assert outputs.min() > 0.25 and outputs.max() < 3
    assert np.abs(result["budget_balance"].values / result["net_product"].values).max() < 0.15
    assert (result["idle_fund"].values < result["own_fund"].values[:2]).all()


def test_the_first_year_continues_the_base_year(base):
    assert multiples(base, "consumption", "base_consumption")[:, 0] == pytest.approx(1, abs=0.04)
    assert 0 < base["growth"][1981] < 0.05
    assert base["widening"][1981] == 1


@pytest.mark.parametrize(
    ("data", "check"),
    [
        ({"base_net_exports": {"pork": 90}}, "base_year_balances"),
        ({"base_scale": {("corn", "typical"): 900}}, "base_output_explained|base_year_balances"),
    ],
)
def test_an_unbalanced_base_year_is_refused(model, data, check):
    with pytest.raises(geminate.GeminateError, match=check):
        model.run(data, until=1981)


@pytest.mark.parametrize(
    ("file", "right", "wrong", "check"),
    [
        ("accounts.eq", "exports[i] - net_exports[i]", "exports[i]", "commodity_balance"),
        ("exchange.eq", "- dollar_balance_goal", "", "trade_balances"),
        ("commitments.eq", "+ land_tax + personal_tax", "+ personal_tax", "budget_closes"),
        (
            "firm_investment.eq",
            "replacement[f] + expansion[f]",
            "expansion[f]",
            "funds_accounted_for",
        ),
    ],
)
def test_the_checks_catch_a_slip_in_the_accounts(checkout, tmp_path, file, right, wrong, check):
    folder = shutil.copytree(checkout / "specs/ham2", tmp_path / "ham2")
    text = (folder / file).read_text(encoding="utf-8")
    assert text.count(right) == 1
    (folder / file).write_text(text.replace(right, wrong), encoding="utf-8")
    with pytest.raises(geminate.GeminateError, match=check):
        geminate.load(folder).run()


def test_demand_is_lesers(base):
    goods = base["demand"].labels[0]
    price = np.array([base["consumer_price"][i, 1990] for i in goods])
    first_price, exponent = base["base_consumer_price"].values, base["demand_exponent"].values
    first_outlay = first_price * base["base_consumption"].values
    # The paper's form, with c1 solved from the budget shares of 1980.
    c1 = first_outlay / (first_price / first_outlay.sum()) ** exponent
    income = base["spending"][1990]
    weights = c1 * (price / income) ** exponent
    expected = weights / weights.sum() * income / price
    assert [base["demand"][i, 1990] for i in goods] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("facility", "wait"), [("heavy_tractors", 0), ("orchards", 4), ("cannery", 2)]
)
def test_investment_matures_after_each_facilitys_own_time(base, facility, wait):
    started, finished = base["started"][facility], base["finished"][facility]
    under_way = [0.02 * base["base_capital"][facility]] * wait
    assert started.any()
    assert finished == pytest.approx([*under_way, *started][:15])


def test_weather_changes_harvests_but_not_inputs(model, base):
    drought = model.run({"season": {("corn", 1981): 0.7}}, until=1981)
    assert drought["output"]["corn", 1981] == pytest.approx(0.7 * base["output"]["corn", 1981])
    assert drought["fertiliser"][1981] == pytest.approx(base["fertiliser"][1981])
    assert drought["net_exports"]["corn", 1981] < 0 < base["net_exports"]["corn", 1981]


def test_scenarios_move_the_economy_the_way_they_should(scenario, base):
    def gain(name, quantity, *key):
        return scenario(name)[quantity][key] / base[quantity][key]

    assert gain("dearer_grain", "price", "corn", 1983) == pytest.approx(1.2)
    assert (multiples(scenario("frozen_prices"), "price", "base_price") == 1).all()
    assert gain("faster_growth", "rest_output", 1995) > 1
    assert gain("faster_growth", "total_consumption", 1987) < 1
    assert gain("world_price_shock", "food_trade_balance", 1984) == pytest.approx(1)
    assert gain("world_price_shock", "food_trade_balance", 1985) < 0.8
    farm, industry = scenario("farm_investment"), scenario("processing_investment")
    difference = (farm["firm_investment"].values - industry["firm_investment"].values).sum(axis=1)
    assert difference[0] > 0 > difference[1]


def test_this_years_world_prices_move_trade_smoothly_and_leave_the_plans_alone(model):
    runs = [
        model.run({"world_price_index": {("food_grain", 1981): index}}, until=1981)
        for index in (1, 1.001, 1.002)
    ]
    for name in ("planned_scale", "scale"):
        assert (runs[0][name].values == runs[2][name].values).all()
    first, second = np.diff([run["dollar_net_exports"].values[:, 0] for run in runs], axis=0)
    assert np.abs(first).max() > 0.01
    assert second == pytest.approx(first, rel=1e-2, abs=1e-9)


def test_the_command_prints_every_report(cli):
    status, out, _ = cli("run", "ham2", "--until", "1982")
    assert status == 0
    for title in ("Dynamics of production", "Policy instruments", "Annual results"):
        assert title in out
