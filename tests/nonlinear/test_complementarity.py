"""`perp` and closure swaps, against closed forms and an LP solver."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, linprog

import geminate

DISPATCH = """
    model plants
    set plant = {"hydro", "gas", "oil"}
    param cost[i in plant] = 10 * ord(i)
    param load = 100
    module dispatch {
        var output[plant] >= 0, <= 50
        var price >= 0
        merit[i in plant]: cost[i] >= price perp output[i]
        served: load - price <= sum(output[i] for i in plant) perp price
    }
    scenario capped {
        fix price = 15
    }
    scenario targeted {
        fix price = 25
        free load
    }
    scenario both extends targeted {
        fix output["hydro"] = 7
    }
"""

TRANSPORT = """
    model transport
    set plant
    set market
    param cost[plant, market]
    param supply[plant]
    param demand[market]
    module trade {
        var ship[plant, market] >= 0
        var rent[plant] >= 0
        var price[market] >= 0
        profit[i in plant, j in market]: rent[i] + cost[i, j] >= price[j] perp ship[i, j]
        capacity[i in plant]: supply[i] >= sum(ship[i, j] for j in market) perp rent[i]
        served[j in market]: sum(ship[i, j] for i in plant) >= demand[j] perp price[j]
    }
"""

ECONOMY = {
    "sector": ["farm", "mill", "shop"],
    "labour_share": np.array([0.3, 0.5, 0.8]),
    "budget_share": np.array([0.2, 0.5, 0.3]),
}


def test_unknowns_rest_exactly_on_their_bounds(run):
    result = run(DISPATCH)
    assert result["output"].values.tolist() == [50, approx(30), 0]
    assert float(result["price"]) == approx(20)


@pytest.mark.parametrize(
    ("scenario", "output", "demand"),
    [("capped", [50, 0, 0], 100), ("targeted", [50, 50, 0], 125), ("both", [7, 50, 0], 82)],
)
def test_the_condition_of_a_fixed_unknown_stays_only_if_needed(run, scenario, output, demand):
    result = run(DISPATCH, scenario=scenario)
    assert result["output"].values == approx(output)
    assert float(result["load"]) == approx(demand)


@pytest.mark.parametrize("start", [0, 1, 100])
def test_the_problem_of_kojima_and_shindo(run, start):
    declarations = "".join(f"var {name} >= 0, start {start}\n" for name in "abcd")
    result = run(f"""
        model kojima
        module s {{
            {declarations}
            fa: 3 * a^2 + 2 * a * b + 2 * b^2 + c + 3 * d >= 6 perp a
            fb: 2 * a^2 + a + b^2 + 10 * c + 2 * d >= 2 perp b
            fc: 3 * a^2 + a * b + 2 * b^2 + 2 * c + 9 * d >= 9 perp c
            fd: a^2 + 3 * b^2 + 2 * c + 3 * d >= 3 perp d
        }}
    """)
    found = [float(result[name]) for name in "abcd"]
    assert found in (approx([1, 0, 3, 0]), approx([6**0.5 / 2, 0, 0, 0.5]))


@pytest.mark.parametrize(("plants", "markets", "unit"), [(2, 3, 1), (6, 9, 1e4), (15, 20, 0.01)])
def test_a_trade_network_with_ties_reaches_the_cost_of_the_lp(run, plants, markets, unit):
    rng = np.random.default_rng(plants)
    cost, demand = rng.integers(1, 12, (plants, markets)), rng.integers(1, 20, markets) * unit
    supply = np.full(plants, 1.2 * demand.sum() / plants)
    labels = {"plant": list(range(plants)), "market": list(range(markets))}
    ship = run(TRANSPORT, labels | {"cost": cost, "supply": supply, "demand": demand})[
        "ship"
    ].values
    rows = [np.kron(np.eye(plants), np.ones(markets)), -np.kron(np.ones(plants), np.eye(markets))]
    least = linprog(cost.ravel(), np.vstack(rows), np.append(supply, -demand)).fun
    assert (cost * ship).sum() == approx(least, rel=1e-9)
    assert ship.min() >= 0
    assert ship.sum(axis=0) == approx(demand, rel=1e-9)


@pytest.fixture
def economy():
    return geminate.load(Path(__file__).with_name("economy.eq"))


@pytest.mark.parametrize(("labour", "capital"), [(100, 80), (4e6, 9e7), (2e-3, 1e-4)])
def test_the_example_economy(economy, labour, capital):
    share, budget = ECONOMY["labour_share"], ECONOMY["budget_share"]

    def excess_labour(rent):
        wage_part = share / (share + (1 - share) * rent**0.5)
        return budget @ wage_part * (labour + rent * capital) - labour

    rent = brentq(excess_labour, 1e-9, 1e9, xtol=1e-18, maxiter=500)
    result = economy.run(ECONOMY | {"labour": labour, "capital": capital})
    assert float(result["rent"]) == approx(rent, rel=1e-10)


def test_the_example_economy_with_its_closure_swap(economy):
    result = economy.run(ECONOMY | {"labour": 100, "capital": 80}, "cheap_capital")
    wage_part = ECONOMY["budget_share"] @ ECONOMY["labour_share"]
    assert float(result["rent"]) == 0.9
    assert float(result["capital"]) == approx(100 * (1 - wage_part) / wage_part / 0.9, rel=1e-10)


def test_a_good_that_nobody_wants_is_not_made(economy):
    data = ECONOMY | {"budget_share": np.array([0.5, 0, 0.5]), "labour": 140, "capital": 2800}
    assert economy.run(data | {"sigma": 2})["output"].values[1] == approx(0, abs=1e-12)
