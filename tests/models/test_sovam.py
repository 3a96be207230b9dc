"""The revised SOVAM against the paper's formulas, its scenarios, and the figures of its README."""

import functools
import shutil

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from sovam_history import TOTALS, errors, history, readme_row

import geminate

YEARS = range(1981, 1991)

EXCHANGE_AS_QP = """
module least_squares {
    var nearest[g in traded] : lot >= -10 * abs(desired[g]), <= 10 * abs(desired[g])
    minimize distance:
        sum(
            world_price[g] / abs(desired[g]) * (nearest[g] - desired[g])^2
            for g in traded if desired[g] != 0
        )
    balanced: sum(world_price[g] * nearest[g] for g in traded) == 0
}
"""

# The rest of the world sells more grain the dearer it is; other prices stay as they are.
HOST = """
model host
time 1981 .. 1990

set good
set cleared within good = {"coarse_grain"}
param given[good](t) : musd/lot

use "sovam/sovam.eq" as ussr {
    world_price[g in good] = given[g] * (if g in cleared then markup else 1)
}

module market {
    var markup > 0, start 1
    init markup = 1
    clear: ussr.net_imports["coarse_grain"] == 30000 * markup^2
}
"""


@pytest.fixture(scope="module")
def folder(checkout):
    return checkout / "specs" / "sovam"


@pytest.fixture(scope="module")
def model(folder):
    return geminate.load(folder)


@pytest.fixture(scope="module")
def scenario(model):
    return functools.cache(lambda name: model.run(scenario=name))


@pytest.fixture(scope="module")
def base(scenario):
    return scenario("base")


@pytest.fixture(scope="module")
def seesaw(model, base):
    """Bumper harvests that fill the stocks, each followed by one that empties them."""
    crops = base["weather"].labels[0]
    return model.run({"weather": {(i, t): 1.15 if t % 2 else 0.6 for i in crops for t in YEARS}})


@pytest.fixture(params=["base", "seesaw"])
def result(request):
    return request.getfixturevalue(request.param)


def windfall(result, crop):
    return (result["weather"][crop] - 1) * result["planned_harvest"][crop]


def potato_feed_change(result):
    return np.maximum((1 - 0.08317) * windfall(result, "potato"), -result["planned_feed"]["potato"])


def test_it_has_the_size_of_the_paper(base):
    assert base["area"].values.shape == (11, 3, 10)
    assert base["livestock"].values.shape == (6, 10)
    assert base["net_imports"].values.shape == (10, 10)


@pytest.mark.parametrize("name", ["base", "drought", "dear_grain", "less_currency"])
def test_every_scenario_runs_ten_years_without_a_warning(scenario, name):
    assert scenario(name).periods == list(YEARS)
    assert scenario(name).warnings == []


def test_the_first_year_by_hand(base):
    capital = 0.93 * 240 + 0.2 * 0.33 * (69 + 390)
    ordinary = 1.611 + 0.004335 + 0.001548 * (capital - 240)
    other_capital = 0.97 * 1500 + 0.8 * 0.33 * (69 + 390)
    income = 390 * 1.0002 * (other_capital / 1500) ** 0.35 * (268.1 / 265.9) ** 0.65
    assert base["capital"]["agriculture", 1981] == approx(capital)
    assert base["yield"]["wheat", "ordinary", 1981] == approx(ordinary)
    assert base["yield"]["wheat", "intensive", 1981] == approx(ordinary + 2.709 * 0.8 * 0.1)
    assert base["target"]["pork", 1981] == approx(268.1 * (19.98 + 0.2093))
    assert base["known_price"]["pork", 1981] == approx(0.098 * 2.19)
    assert base["known_price"]["green_feed", 1981] == 0
    assert base["meat_output"][1981] == 7494 + 5183 + 2136
    assert base["income"]["non_agriculture", 1981] == approx(income)


def test_the_plan_keeps_to_its_limits(base):
    sown = np.column_stack([base["base_area"].values, base["area"].values.sum(axis=1)])
    change = abs(sown[:, 1:] / sown[:, :-1] - 1)
    assert np.all(change <= base["flexibility"].values[:, None] + 1e-9)
    assert sown.sum(axis=0) == approx(218646)
    used = np.einsum("ikt,k->t", base["area"].values, [0, 0.05, 0.1])
    assert used == approx(base["fertiliser"].values - 18760)


def test_upgraded_land_shrinks_only_with_the_fertiliser(base):
    upgraded = base["area"].values[:, 1:]
    assert np.all(np.diff(upgraded[..., :7]) >= -1e-6)  # Deliveries peak in 1987.
    assert upgraded[..., 9] == approx(
        upgraded[..., 6] * (21630 - 18760) / (27400 - 18760), abs=1e-6
    )


def test_land_rent_is_what_more_land_saves(model, base):
    more = model.run({"land": 218647}, until=1981)
    saved = base["planned_bill"][1981] - more["planned_bill"][1981]
    assert saved == approx(base["land_rent"][1981], rel=1e-5)
    assert saved > 0


def test_grain_stocks_and_imports_follow_section_4_2(result):
    wheat, coarse = windfall(result, "wheat"), windfall(result, "coarse_grain")
    grain_equivalent = (
        0.461 * wheat
        + coarse
        + 0.18 / 1.1 * windfall(result, "green_feed")
        - 0.08945 * wheat
        - 0.07578 * coarse
        + 0.3 / 1.1 * potato_feed_change(result)
    )
    for crop, spare in [("wheat", (1 - 0.461) * wheat), ("coarse_grain", grain_equivalent)]:
        stock = result["stock"][crop]
        change = np.maximum(spare, -stock)
        assert stock[1:] == approx((stock + change)[:-1], abs=1e-6)
        assert result["wanted_imports"][crop] == approx(
            result["planned_imports"][crop] - spare + change
        )


def test_good_years_fill_the_stocks(seesaw):
    assert np.all(seesaw["stock"].values[:, 1::2] > 5000)


def test_other_imports_follow_section_4_2(result):
    planned, wanted = result["planned_imports"], result["wanted_imports"]
    vegetables = planned["vegetables"] - (1 - 0.08129) * windfall(result, "vegetables")
    potatoes = -(1 - 0.08317) * windfall(result, "potato") - result["planned_feed"]["potato"]
    protein = (
        planned["protein_feed"]
        - windfall(result, "green_feed") * (0.028 - 0.105 * 0.18 / 1.1)
        - 0.4 * windfall(result, "vegetable_oil")
        - 0.1 * windfall(result, "cotton")
        - potato_feed_change(result) * (0.02 - 0.105 * 0.3 / 1.1)
        - 0.95 * windfall(result, "protein_feed")
    )
    assert wanted["vegetables"] == approx(np.maximum(vegetables, 0), abs=1e-6)
    assert wanted["potato"] == approx(planned["potato"] + np.maximum(potatoes, 0), abs=1e-6)
    assert wanted["protein_feed"] == approx(np.maximum(protein, 0), abs=1e-6)
    for commodity in ["rice", "cotton", "pork"]:
        assert wanted[commodity] == approx(planned[commodity])


def test_baskets_have_the_weights_of_section_5(result):
    for z, baskets in [("wanted_imports", "desired"), ("imports", "net_imports")]:
        z, baskets = result[z], result[baskets]
        animal = 0.098 * z["pork"] + 0.123 * z["poultry"] + 0.11 * z["eggs"]
        food = 0.27 * z["vegetable_oil"] + 0.118 * z["sugar"] + 0.175 * z["vegetables"]
        assert baskets["other_animal"] == approx(animal)
        assert baskets["other_food"] == approx(food + 0.069 * z["potato"] + 0.18 * z["fruit"])
        assert baskets["non_food"] == approx(0.18 * z["cotton"] + 0.934 * z["wool"])


def test_refused_feed_shrinks_next_years_livestock(result):
    refused = result["desired"].to_pandas() - result["net_imports"].to_pandas()
    planned = result["planned_livestock"].values
    need = np.array([2.43, 1.35, 0.81, 0.1958, 0.54, 8.1]) @ planned
    kept = 1 - (0.105 * refused["coarse_grain"] + refused["protein_feed"]).to_numpy() / need
    assert result["livestock"].values[:, 1:] == approx((kept * planned)[:, :-1])


def test_national_accounts_follow_the_first_version(base):
    gross = base["domestic_price"].values @ base["output"].values
    savings = 0.001855 * np.maximum(base["currency"].values - base["import_bill"].values, 0)
    assert savings.max() > 0
    assert base["income"]["agriculture"] == approx(42 + 0.22 * gross)
    assert base["total_investment"].values[1:] == approx(
        0.33 * (base["income"].values.sum(axis=0) + savings)[:-1]
    )


def test_the_closed_form_exchange_solves_its_quadratic_programme(folder, tmp_path):
    spec = shutil.copytree(folder, tmp_path / "sovam") / "sovam.eq"
    spec.write_text(spec.read_text(encoding="utf-8") + EXCHANGE_AS_QP, encoding="utf-8")
    result = geminate.load(spec).run()
    assert result["squeeze"].values.min() < 0 < result["squeeze"].values.max()
    assert result["nearest"].values == approx(result["net_imports"].values, rel=1e-6, abs=1e-6)


def test_investment_shares_that_do_not_add_up_fail_their_check(model):
    with pytest.raises(geminate.GeminateError, match="income_spent"):
        model.run({"investment_share": {"agriculture": 0.3}})


def test_a_drought_brings_imports_at_once_and_less_meat_a_year_later(base, scenario):
    dry = scenario("drought")
    assert dry["grain_output"][1986] == approx(0.75 * base["grain_output"][1986])
    assert dry["net_grain_imports"][1986] > base["net_grain_imports"][1986] + 20000
    assert dry["meat_output"][1986] == approx(base["meat_output"][1986])
    assert dry["meat_output"][1987] < 0.97 * base["meat_output"][1987]


@pytest.mark.parametrize(("name", "bill"), [("dear_grain", 1), ("less_currency", -1)])
def test_dear_grain_and_less_currency_cut_imports_and_then_meat(base, scenario, name, bill):
    def change(quantity):
        return scenario(name)[quantity].values - base[quantity].values

    assert change("net_grain_imports")[:3] == approx(0, abs=1e-6)
    assert np.all(change("net_grain_imports")[3:] < -1000)
    assert np.all(change("meat_output")[4:] < -100)
    assert np.all(bill * change("import_bill")[3:] > 100)


def test_the_plan_sees_a_price_a_year_after_the_exchange_does(base, scenario):
    dear = scenario("dear_grain")
    assert dear["planned_bill"][1984] == approx(base["planned_bill"][1984])
    assert dear["known_price"]["wheat", 1985] == approx(1.5 * 0.0586)
    assert dear["squeeze"][1984] > base["squeeze"][1984]


def test_a_host_model_can_clear_a_market_with_it(folder, tmp_path):
    shutil.copytree(folder, tmp_path / "sovam")
    (tmp_path / "host.eq").write_text(HOST, encoding="utf-8")
    prices = pd.read_csv(folder / "data" / "world_price.csv", index_col="traded")
    given = {(g, t): prices.loc[g, str(t)] for g in prices.index for t in [1980, *YEARS]}
    result = geminate.load(tmp_path / "host.eq").run({"good": list(prices.index), "given": given})
    markup = result["markup"].values
    assert result["ussr.imports"]["coarse_grain"] == approx(30000 * markup**2)
    assert markup[0] > 1.1  # The harvest of 1981 failed.


@pytest.mark.parametrize("year", YEARS)
def test_the_readme_has_the_run_and_the_history(base, folder, year):
    real = history(folder)
    pairs = [f"{base[name][year] / 1000:.1f} / {real[name][year] / 1000:.1f}" for name in TOTALS]
    assert readme_row(folder, year) == pairs


def test_the_readme_has_the_errors(model, base, folder):
    assert readme_row(folder, "This run") == errors(base, folder)
    no_floor = model.run({"herd_floor": 0})
    assert readme_row(folder, "`--set herd_floor=0`") == errors(no_floor, folder)


def test_the_readme_has_the_errors_of_standing_still(folder):
    # FAOSTAT, 1980: wheat, milled rice and coarse grain; three meats; milk; net grain imports.
    levels = [169495, 14813, 90888, 29167]
    still = {name: pd.Series([level] * 10) for name, level in zip(TOTALS, levels, strict=True)}
    assert readme_row(folder, "1980, unchanged") == errors(still, folder)


@pytest.mark.parametrize("name", ["sovam", "sovam1"])
def test_every_figure_has_a_source(checkout, name):
    tables = list((checkout / "specs" / name / "data").iterdir())
    assert tables
    assert [path.name for path in tables if pd.read_csv(path)["source"].isna().any()] == []
