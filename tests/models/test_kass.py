"""KASS against the paper's equations and Table I, its scenarios, and the figures of its README."""

import functools
import math
import shutil

import numpy as np
import pytest
from pytest import approx

import geminate

STEPS_A_YEAR = 40

# Table I: stock, space, money, wish to sell; and whether the government does as it wishes.
TABLE_ONE = {
    1: (1, 1, 1, 1, True),
    2: (1, 1, 1, 0, True),
    3: (1, 0, 1, 1, True),
    4: (1, 0, 1, 0, False),
    5: (1, 1, 0, 1, True),
    6: (1, 1, 0, 0, False),
    7: (0, 1, 1, 1, False),
    8: (0, 1, 1, 0, True),
    11: (0, 1, 0, 1, False),
    12: (0, 1, 0, 0, False),
    13: (1, 0, 0, 1, True),
    14: (1, 0, 0, 0, False),
}

INDICATORS = {
    "g": ["mean_price"],
    "h": ["price_swing", "unsteadiness"],
    "i": ["farm_income"],
    "j": ["income_per_head"],
    "k": ["grain_index", "consumer_index"],
    "l": ["calories", "protein"],
    "m": ["exchange_deficit"],
    "n": ["total_deficit"],
    "o": ["loans_outstanding"],
    "p": ["loan_payments"],
    "q": ["operating_cost"],
    "r": ["net_revenue"],
    "s": ["cash"],
}

ONE_LOAN = """
    time 0 .. 20 step 0.02
    param payment
    param interest
    state balance = 1
    d/dt balance = interest * balance - payment
"""


@pytest.fixture(scope="module")
def folder(checkout):
    return checkout / "specs/kass"


@pytest.fixture(scope="module")
def model(folder):
    return geminate.load(folder)


@pytest.fixture(scope="module")
def scenario(model):
    """Each whole run is made once; that it ends shows that the spec's checks held throughout."""
    return functools.cache(lambda name: model.run(scenario=name))


@pytest.fixture(scope="module")
def base(scenario):
    return scenario("base")


@pytest.fixture
def edited(folder, tmp_path):
    def edited(file, old, new):
        path = shutil.copytree(folder, tmp_path / "kass") / file
        text = path.read_text(encoding="utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), encoding="utf-8")
        return geminate.load(path.parent)

    return edited


def yearly(result, name):
    """The value on each 1 January after the first."""
    return result[name].values[..., STEPS_A_YEAR::STEPS_A_YEAR]


def market(rice_price, **data):
    """A flat target of 120 for rice, and barley on its target."""
    return {"swing_allowed": 0, "price": {"rice": rice_price, "barley": 70}, **data}


@pytest.mark.parametrize("row", TABLE_ONE)
def test_table_one(model, row):
    has_stock, has_space, has_money, selling, acts = TABLE_ONE[row]
    data = market(
        126 if selling else 114,
        opening_stock={"rice": 300 * has_stock, "barley": 0},
        opening_capacity=1000 if has_space else 300,
        opening_cash=40 if has_money else -1,
    )
    result = model.run(data, until=1972)
    wish = 2 * (14.67 * 133) * (0.05 if selling else -0.05)  # G3, urban use in kt, price gap
    assert result["wish"]["rice", 1972] == approx(wish)
    assert result["government_sales"]["rice", 1972] == approx(wish if acts else 0)


def test_the_last_tonne_is_sold_and_no_more(model):
    data = market(150, opening_stock=1, opening_imports=0)
    assert model.run(data, until=1972.025)["stock"]["rice", 1972.025] == approx(0, abs=1e-12)


def test_purchases_of_both_staples_stop_at_the_warehouse_door(model):
    data = {"price": {"rice": 90, "barley": 50}, "opening_capacity": 751}
    sales = model.run(data, until=1972)["government_sales"].values
    assert (sales < 0).all()
    assert -0.025 * sales.sum() == approx(1)


def test_g4_sells_into_a_rising_gap(model):
    result = model.run(market(95, G3=0, G4=0.1), until=1972.025)
    rise = (result["price"]["rice", 1972.025] - 95) / 0.025
    assert rise > 0
    assert result["wish"]["rice"] == approx([0, 0.1 * 14.67 * 133 * rise / 120])


@pytest.mark.parametrize("interest", [0, 0.03, 0.1])
def test_the_annuity_retires_a_loan_on_time(model, run, interest):
    payment = float(model.run({"loan_interest": interest}, until=1972)["annuity"])
    balance = run(ONE_LOAN, {"payment": payment, "interest": interest})["balance"]
    assert balance[19.9] > 0.004
    assert balance[20] == approx(0, abs=0.003)  # Euler's error: about a week's payments


def test_loans_gather_interest_in_grace_and_are_paid_by_equation_13(base):
    assert base["falling_due"].values == approx(base["maturing"].values * math.exp(0.02 * 5))
    face_value = 0.025 * (base["falling_due"].values - base["retired"].values)[:, :-1].sum(axis=1)
    growth = math.exp(0.03 * 20)
    assert base["debt_service"].values[:, -1] == approx(-0.03 * face_value * growth / (1 - growth))


@pytest.mark.parametrize("share", [0, 0.5, 1])
def test_the_printed_account_charges_all_imports_and_the_cash_part_again(model, share):
    def charged(account):
        result = model.run({"account": account, "cash_share": share}, until=1972)
        return result["billed"]["rice", 1972] + result["paid_at_once"]["rice", 1972]

    bill = 584 * (129 + 15) * 392.9 / 1e6
    assert charged("consistent") == approx(share * bill)
    assert charged("printed") == approx((1 + share) * bill)


def test_money_is_conserved_in_the_printed_account_too(model, base):
    assert model.run({"account": "printed"}, until=1973)["cash"][1973] < base["cash"][1973]


@pytest.mark.parametrize(
    ("file", "old", "new", "check"),
    [
        ("operations.eq", "government_sales[i] - spoiled[i]", "government_sales[i]", "grain"),
        ("accounts.eq", "- overhead + tariff_revenue", "- overhead", "money"),
    ],
)
def test_a_leak_fails_its_check(edited, file, old, new, check):
    with pytest.raises(geminate.CheckError, match=f"{check}_conserved"):
        edited(file, old, new).run(until=1973)


def test_a_year_reaps_its_crop_and_reports_its_own_prices(base):
    in_1974 = slice(2 * STEPS_A_YEAR, 3 * STEPS_A_YEAR)
    assert 0.025 * base["reaped"].values[:, 0, in_1974].sum() == approx(4445 * (1 - 0.038))
    prices = base["price"]["rice"][in_1974]
    assert base["mean_price"]["rice", 1975] == approx(prices.mean())
    assert base["price_swing"]["rice", 1975] == approx(100 * np.ptp(prices) / prices.mean())


def test_a_tariff_raises_the_price_and_a_tight_quota_raises_it_more(model):
    taxed = model.run({"tariff": 0.5}, until=1972)
    assert taxed["quota_price"]["wheat", 1972] == approx((70 + 15) * 0.3929 * 1.5 + 5)
    rationed = model.run({"tariff": 0.5, "quota": {"wheat": 1000}}, until=1972)
    assert rationed["private_imports"]["wheat", 1972] == approx(1000)
    assert rationed["quota_price"]["wheat", 1972] > taxed["quota_price"]["wheat", 1972]
    assert rationed["urban_demand"]["rice", 1972] > taxed["urban_demand"]["rice", 1972]


def test_all_thirteen_indicators_are_reported(base):
    shown = {line.split()[0] for line in str(base).splitlines() if line.strip()}
    assert {name for names in INDICATORS.values() for name in names} <= shown


def test_halving_the_step_moves_the_yearly_indicators_little(base, edited):
    fine = edited("kass.eq", "step 0.025", "step 0.0125").run(every=1)
    for names in INDICATORS.values():
        for name in names:
            # Payments start from nothing, so their early years are held to $50,000 instead.
            margin = 0.05 if name == "loan_payments" else 0
            expected = approx(fine[name].values[..., 1:], rel=0.05, abs=margin)
            assert yearly(base, name) == expected, name


def test_without_intervention_prices_are_high_and_unsteady(scenario, base):
    free = scenario("no_intervention")
    assert not free["government_sales"].values.any()
    assert not free["orders"].values.any()
    assert (yearly(free, "mean_price")[:2] > yearly(base, "mean_price")[:2]).all()
    assert free["unsteadiness"][1980] > 2 * base["unsteadiness"][1980]


def test_stabilisation_lowers_the_swing_and_shows_its_cost(scenario, base):
    steady = scenario("stabilisation")
    for other in (base, scenario("no_intervention")):
        assert (yearly(steady, "price_swing") < yearly(other, "price_swing")).all()
        assert (yearly(steady, "operating_cost") > yearly(other, "operating_cost")).all()
        assert steady["total_deficit"][1980] > other["total_deficit"][1980]
        assert (yearly(steady, "loans_outstanding") > yearly(other, "loans_outstanding")).all()


def test_a_small_warehouse_is_cheaper_and_curtails_purchases(scenario):
    small, large = scenario("small_warehouse"), scenario("stabilisation")
    full = small["spare_room"].values <= 0
    assert (small["wish"].values[:, full] < 0).any()
    assert (small["government_sales"].values[:, full] >= 0).all()
    assert small["unsteadiness"][1980] > large["unsteadiness"][1980]
    assert (yearly(small, "operating_cost") < yearly(large, "operating_cost")).all()


def test_a_failed_harvest_drains_the_reserve_and_draws_imports(scenario, base):
    failed = scenario("failed_harvest")
    assert failed["price"]["rice", 1974.5] == approx(base["price"]["rice", 1974.5])
    assert failed["mean_price"]["rice", 1976] > 1.05 * base["mean_price"]["rice", 1976]
    assert failed["stock"]["rice"].min() < base["stock"]["rice"].min() / 2
    assert failed["imported"]["rice", 1976] > base["imported"]["rice", 1976]
    assert failed["calories"][1976] < base["calories"][1976]


def test_decoupling_lets_rice_fall_and_leaves_barley_alone(scenario, base):
    def change(name):
        ratio = yearly(scenario(name), "mean_price") / yearly(base, "mean_price")
        return ratio[:2, 3:] - 1  # From 1975, when the new target has been reached

    plain, decoupled = change("cheap_rice"), change("rice_only")
    assert (decoupled[0] < -0.05).all()
    assert (plain[1] < -0.008).all()
    assert (abs(decoupled[1]) < abs(plain[1]) / 2).all()


def test_the_readme_states_what_each_scenario_gives(folder, model, scenario):
    readme = (folder / "README.md").read_text(encoding="utf-8")
    for name in model.scenarios:
        result = scenario(name)
        figures = [
            *yearly(result, "mean_price")[:2].mean(axis=1),
            *yearly(result, "price_swing").mean(axis=1),
            result["unsteadiness"][1980],
            yearly(result, "operating_cost").mean(),
        ]
        cells = [f"{figure:.1f}" for figure in figures]
        cells += [f"{result[total][1980]:,.0f}" for total in ("total_deficit", "cash")]
        assert f"| `{name}` | {' | '.join(cells)} |" in readme
