"""The world model: its markets, its links to the national models, and the figures of its README."""

import functools
import json
import shutil
import subprocess
import sys
from collections import Counter

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import geminate
from geminate.runtime.errors import GeminateError

YEARS = range(1981, 1991)
GRAINS = ["wheat", "rice", "coarse_grain"]
SCENARIOS = ["base", "soviet_drought", "american_drought", "less_currency"]

HOST = """
import sys
sys.modules["geminate"] = sys.modules["highspy"] = None  # Importing either now fails.
from world.step import start

simulation = start()
prices = []
while not simulation.done:
    simulation.compute()
    prices.append(simulation["price"].values.tolist())
    simulation.accept()
print(prices)
"""


@pytest.fixture(scope="module")
def folder(checkout):
    return checkout / "specs" / "world"


@pytest.fixture(scope="module")
def model(folder):
    return geminate.load(folder)


@pytest.fixture(scope="module")
def scenario(model):
    return functools.cache(lambda name: model.run(scenario=name))


@pytest.fixture(scope="module")
def base(scenario):
    return scenario("base")


def by_year(result, name):
    return pd.DataFrame(result[name].values, index=list(result[name].labels[0]), columns=YEARS)


def table(folder, name):
    return pd.read_csv(folder / "data" / f"{name}.csv", index_col=0).drop(columns="source")


def dated(frame):
    return {(label, year): value for (label, year), value in frame.stack().items()}


@pytest.mark.parametrize("name", SCENARIOS)
def test_all_ten_markets_clear_every_year(scenario, name):
    result = scenario(name)
    trade = result["net_imports"].values
    assert trade.shape == (10, 10, 10)
    assert (abs(trade.sum(axis=0)) <= 1e-8 * trade.clip(min=0).sum(axis=0)).all()
    assert result["price"]["non_agriculture"] == approx([1] * 10, abs=1e-12)


def test_only_hungary_borrows_and_western_europe_lends(base):
    spent = (base["net_imports"].values * base["price"].values).sum(axis=1)
    spent = pd.DataFrame(spent, index=list(base["net_imports"].labels[0]))
    # HAM-2's deficit of 400 million dollars of 1980 shrinks by a quarter a year.
    loan = 400 / 2.81 * 0.75 ** np.arange(1, 11)
    assert spent.loc["hungary"].to_numpy() == approx(loan, rel=1e-3)
    assert spent.loc["western_europe"].to_numpy() == approx(-loan, rel=1e-3)
    assert spent.drop(["hungary", "western_europe"]).to_numpy() == approx(0, abs=1e-8)


def test_walras_fails_if_nobody_lends(model):
    with pytest.raises(GeminateError, match="check walras failed"):
        model.run({"lending_share": {"western_europe": 0.9999}}, until=1981)


def test_walras_fails_if_a_link_loses_value(folder, tmp_path):
    for name in ["world", "sovam", "ham2"]:
        shutil.copytree(folder.parent / name, tmp_path / name)
    link = tmp_path / "world" / "hungary.eq"
    text = link.read_text(encoding="utf-8")
    link.write_text(text.replace("[i] / inflation /", "[i] /"), encoding="utf-8")
    with pytest.raises(GeminateError, match="check walras failed"):
        geminate.load(tmp_path / "world").run(until=1981)


def test_sovam_alone_trades_the_same_at_these_prices(base, folder):
    prices = dated(by_year(base, "price"))
    alone = geminate.load(folder.parent / "sovam").run({"world_price": prices})
    trade = base["net_imports"].values[list(base["net_imports"].labels[0]).index("ussr")]
    assert trade == approx(alone["net_imports"].values, abs=1e-5)


def test_ham2_alone_trades_the_same_at_these_prices(base, folder):
    index = by_year(base, "price").div(table(folder, "base_price")["value"], axis=0)
    basket = table(folder, "hungarian_basket")["hungarian_good"]
    prices = dated(index.loc[basket.index].set_axis(basket))
    alone = geminate.load(folder.parent / "ham2").run({"world_price_index": prices}, until=1990)
    linked = base["hungary.dollar_net_exports"].values
    assert linked == approx(alone["dollar_net_exports"].values, abs=1e-5)


def test_a_tonne_of_hungarian_wheat_is_a_tonne_of_world_wheat(base):
    assert base["content"]["wheat", "food_grain"] == approx(1, rel=0.005)


def test_american_rice_in_the_first_year(base):
    price = by_year(base, "price")[1981]
    rice = price["rice"] / (0.153 * (1 - 0.0019))
    wheat = price["wheat"] / (0.0657 * (1 - 0.0065))
    weather = base["weather"]["usa", "rice", 1981]
    supply = (4299 + 121.9) * (0.146 / 0.153) ** 0.2 * weather
    usage = (1739 + 43) * rice**-0.25 * wheat**0.04
    stored = 544 * (rice**-0.5 - 1)
    assert base["net_imports"]["usa", "rice", 1981] == approx(usage + stored - supply)


def test_the_plans_stay_outside_the_iteration(base):
    modules = ["ussr.planning", "hungary.farms", "hungary.production_plan", "market"]
    assert Counter(solve.module for solve in base.solves) == dict.fromkeys(modules, 10)


def test_a_soviet_drought_raises_grain_prices_that_year(base, scenario):
    dry = scenario("soviet_drought")
    ratio = by_year(dry, "price") / by_year(base, "price")
    assert ratio.loc[:, :1985].to_numpy() == approx(1)
    assert (ratio.loc[GRAINS, 1986] > 1.01).all()
    bought = by_year(dry, "net_grain_imports") - by_year(base, "net_grain_imports")
    assert bought.loc["ussr", 1986] > 0 > bought.loc["usa", 1986]
    assert dry["ussr.meat_output"][1987] < base["ussr.meat_output"][1987]


@pytest.mark.parametrize("name", ["american_drought", "less_currency"])
def test_less_soviet_grain_means_less_meat_a_year_later(base, scenario, name):
    result = scenario(name)
    assert result["net_grain_imports"]["ussr", 1986] < base["net_grain_imports"]["ussr", 1986]
    assert result["ussr.meat_output"][1987] < base["ussr.meat_output"][1987]


def test_a_host_can_try_a_drought_and_take_it_back(model, base):
    simulation = model.start()
    for year in [1981, 1982]:
        usual = base["ussr.weather"]["wheat", year]
        simulation.compute({"ussr.weather": {"wheat": usual / 2}})
        assert simulation["price"]["wheat"] > 1.05 * base["price"]["wheat", year]
        simulation.step({"ussr.weather": {"wheat": usual}})
    assert simulation.finish()["price"].values == approx(base["price"].values, rel=1e-8)


def test_a_standalone_build_steps_without_geminate_or_highs(cli, folder, base):
    assert cli("build", folder, "--standalone", "--solver", "penalty", "--out", ".").status == 0
    host = subprocess.run([sys.executable, "-c", HOST], capture_output=True, text=True, check=False)
    assert host.returncode == 0, host.stderr
    assert np.transpose(json.loads(host.stdout)) == approx(base["price"].values, rel=1e-6)


def readme_row(folder, heading):
    lines = (folder / "README.md").read_text(encoding="utf-8").splitlines()
    rows = [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]
    [row] = [row[1:] for row in rows if row[0] == heading]
    return row


@pytest.mark.parametrize("year", YEARS)
def test_the_readme_has_the_prices_beside_history(base, folder, year):
    real = table(folder, "price")[str(year)]
    shown = [*GRAINS, "beef_and_mutton", "protein_feed"]
    pairs = [f"{1000 * base['price'][g, year]:.0f} / {1000 * real[g]:.0f}" for g in shown]
    assert readme_row(folder, str(year)) == pairs


def test_the_readme_has_the_errors(base, folder):
    for good, real in table(folder, "price").iterrows():
        error = base["price"][good] / real - 1
        still = base["base_price"][good] / real - 1
        cells = [f"{error.mean():+.0%}", f"{error.abs().mean():.0%}", f"{still.abs().mean():.0%}"]
        assert readme_row(folder, f"`{good}`") == cells


@pytest.mark.parametrize("name", SCENARIOS[1:])
def test_the_readme_has_the_scenarios(base, scenario, folder, name):
    rise = by_year(scenario(name), "price")[1986] / by_year(base, "price")[1986] - 1
    bought = [run["net_grain_imports"]["ussr", 1986] / 1000 for run in [scenario(name), base]]
    cells = [*(f"{rise[g]:+.1%}" for g in GRAINS), f"{bought[0] - bought[1]:+.1f}"]
    assert readme_row(folder, f"`{name}`")[1:] == cells


def test_every_figure_has_a_source(folder):
    tables = list((folder / "data").iterdir())
    assert tables
    assert [path.name for path in tables if pd.read_csv(path)["source"].isna().any()] == []
