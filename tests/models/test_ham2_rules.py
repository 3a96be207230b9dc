"""HAM-2's decision rules, each file on its own, against values worked out by hand."""

import numpy as np
import pytest

import geminate


@pytest.fixture(scope="module")
def bench(checkout, tmp_path_factory):
    """Loads files of the model beneath a spec that supplies what they read."""

    def bench(text, *files):
        uses = "".join(f'use "{(checkout / "specs/ham2" / name).as_posix()}"\n' for name in files)
        path = tmp_path_factory.mktemp("bench") / "bench.eq"
        path.write_text(f"model bench\ntime 1981 .. 1982\n{uses}{text}", encoding="utf-8")
        return geminate.load(path)

    return bench


@pytest.fixture(scope="module")
def growth_control(bench):
    text = """
        set sector = {"farms", "processing", "rest"}
        param growth
        param food_growth
        param rest_growth
        param food_investment
        param rest_investment
        param planned_food_investment = 100
        param planned_rest_investment = 100
        param base_consumption_value = 75
        param base_investment = 25
        let planned_consumption_share = consumption_share
    """
    return bench(text, "growth_control.eq")


SECTORS = ("farms", "processing", "rest")
SLOW, FINE, FAST = 0.0, 0.025, 0.05
MET, OVER = 100, 110

# The instruments start at f = 0.75, g = 0.12, every tax 0.4 and every centralised share 0.3.
# Steps are 0.005, 0.005, 0.02 and 0.03. Levies are given for (food and agriculture, the rest).
HELD, UP, DOWN = (0.4, 0.3), (0.42, 0.33), (0.38, 0.27)
CASES = {
    # name: growth (all, food, rest), investment (food, rest), case, f, g, levies
    "in band": ((FINE, FAST, SLOW), (OVER, OVER), 0, 0.75, 0.12, (HELD, HELD)),
    "no sector at fault": ((FAST, FINE, FINE), (OVER, OVER), 0, 0.75, 0.12, (HELD, HELD)),
    "1a": ((FAST, FINE, FAST), (MET, OVER), 1, 0.75, 0.12, (HELD, UP)),
    "1a, food slow": ((FAST, SLOW, FAST), (MET, OVER), 1, 0.75, 0.125, (HELD, UP)),
    "1b": ((FAST, FINE, FAST), (OVER, MET), 1, 0.755, 0.12, (HELD, HELD)),
    "1b, food slow": ((FAST, SLOW, FAST), (MET, MET), 1, 0.755, 0.125, (HELD, HELD)),
    "2a": ((FAST, FAST, FINE), (OVER, MET), 2, 0.75, 0.12, (UP, HELD)),
    "2a, rest slow": ((FAST, FAST, SLOW), (OVER, MET), 2, 0.75, 0.115, (UP, HELD)),
    "2b": ((FAST, FAST, FINE), (MET, OVER), 2, 0.755, 0.12, (HELD, HELD)),
    "2b, rest slow": ((FAST, FAST, SLOW), (MET, MET), 2, 0.755, 0.115, (HELD, HELD)),
    "3a": ((FAST, FAST, FAST), (OVER, OVER), 3, 0.75, 0.12, (UP, UP)),
    "3b": ((FAST, FAST, FAST), (MET, MET), 3, 0.755, 0.12, (HELD, HELD)),
    "3b, one over": ((FAST, FAST, FAST), (OVER, MET), 3, 0.755, 0.12, (HELD, HELD)),
    "4a": ((SLOW, FINE, SLOW), (MET, OVER), 4, 0.745, 0.115, (HELD, HELD)),
    "4b": ((SLOW, FAST, SLOW), (OVER, MET), 4, 0.75, 0.115, (HELD, DOWN)),
    "5a": ((SLOW, SLOW, FINE), (OVER, MET), 5, 0.745, 0.125, (HELD, HELD)),
    "5b": ((SLOW, SLOW, FAST), (MET, OVER), 5, 0.75, 0.125, (DOWN, HELD)),
    "6a": ((SLOW, SLOW, SLOW), (OVER, OVER), 6, 0.745, 0.12, (HELD, HELD)),
    "6b": ((SLOW, SLOW, SLOW), (MET, MET), 6, 0.745, 0.12, (DOWN, DOWN)),
}


def revise(model, growth, investment, tax=0.4, centralised=0.3, **others):
    return model.run(
        dict(zip(("growth", "food_growth", "rest_growth"), growth, strict=True))
        | dict(zip(("food_investment", "rest_investment"), investment, strict=True))
        | {"base_food_share": 0.12, "base_tax_rate": dict.fromkeys(SECTORS, tax)}
        | {"base_centralised_share": dict.fromkeys(SECTORS, centralised)}
        | others
    )


@pytest.mark.parametrize("name", CASES)
def test_each_case_of_growth_control(growth_control, name):
    growth, investment, case, consumption, food, (food_levies, rest_levies) = CASES[name]
    result = revise(growth_control, growth, investment)
    assert result["case"].values.flat[0] == case
    assert result["consumption_share"][1982] == pytest.approx(consumption)
    assert result["food_investment_share"][1982] == pytest.approx(food)
    for sector, levies in zip(SECTORS, (food_levies, food_levies, rest_levies), strict=True):
        found = result["income_tax_rate"][sector, 1982], result["centralised_share"][sector, 1982]
        assert found == pytest.approx(levies)


def test_instruments_stop_at_their_limits(growth_control):
    high = revise(growth_control, [FAST] * 3, [OVER] * 2, tax=0.74, centralised=0.99)
    assert high["income_tax_rate"]["rest", 1982] == 0.75
    assert high["centralised_share"]["rest", 1982] == 1
    low = revise(growth_control, [SLOW] * 3, [MET] * 2, 0.01, 0.01, least_consumption_share=0.748)
    assert low["income_tax_rate"]["rest", 1982] == low["centralised_share"]["rest", 1982] == 0
    assert low["consumption_share"][1982] == 0.748


@pytest.fixture(scope="module")
def prices(bench):
    text = """
        set commodity = {"corn", "farm_services", "flour", "nonfood"}
        set food within commodity = commodity - {"nonfood"}
        set farm_product within food = {"corn", "farm_services"}
        set processed within food = {"flour"}
        set consumer_good within commodity = {"flour", "nonfood"}
        param base_price[commodity] = 10
        param cost = 9.5
        param made = 100
        param eaten = 100
        param base_population = 10
        param population = 10
        param base_consumption[consumer_good] = 100
        let years = t - 1980
        let unit_cost[i in food] = cost
        let output[i in food] = made
        let planned_output[i in food] = 100
        let consumption[i in consumer_good] = eaten
        function compound(rate, span) = (1 + rate)^span
    """
    model = bench(text, "producer_prices.eq", "consumer_prices.eq")
    given = {"base_consumer_price": {"flour": 20, "nonfood": 20}}
    given["diet_trend"] = {"flour": 0, "nonfood": 0}
    return lambda **data: model.run(given | data)


# A price of 10 is below a cost of 11, within 30% of 9, and more than 30% above 7.
@pytest.mark.parametrize(
    ("made", "cost", "revised"),
    [
        *[(90, 11, 10.3), (90, 9, 10.3), (90, 7, 10)],
        *[(101, 11, 10.3), (101, 9, 10), (99, 9, 10), (101, 7, 9.7)],
        *[(110, 11, 10), (110, 9, 9.7), (110, 7, 9.7)],
    ],
)
def test_farm_prices_follow_the_plan_within_a_band_around_cost(prices, made, cost, revised):
    price = prices(made=made, cost=cost)["price"]
    assert price["corn", 1982] == pytest.approx(revised)
    assert price["farm_services", 1982] == price["nonfood", 1982] == 10


@pytest.mark.parametrize(("cost", "revised"), [(11, 10.3), (9.5, 10), (9, 9.7)])
@pytest.mark.parametrize("made", [50, 150])
def test_processed_prices_follow_cost_alone(prices, made, cost, revised):
    assert prices(made=made, cost=cost)["price"]["flour", 1982] == pytest.approx(revised)


# The usual consumer price is 20, so the band is 17 to 23. The desired diet is 100, within 4%.
@pytest.mark.parametrize(
    ("eaten", "opening", "revised"),
    [
        *[(110, 16, 16.48), (110, 20, 20.6), (110, 24, 24)],
        *[(103, 16, 16.48), (103, 20, 20), (97, 20, 20), (103, 24, 23.28)],
        *[(90, 16, 16), (90, 20, 19.4), (90, 24, 23.28)],
    ],
)
def test_consumer_prices_follow_the_diet_within_a_band(prices, eaten, opening, revised):
    result = prices(eaten=eaten, consumer_price={"flour": opening, "nonfood": 20})
    assert result["consumer_price"]["flour", 1982] == pytest.approx(revised)
    assert result["consumer_price"]["nonfood", 1982] == 20


def test_the_desired_diet_follows_its_trend(prices):
    result = prices(diet_trend={"flour": 0.1, "nonfood": 0})
    assert result["desired_per_head"]["flour"] == pytest.approx([11, 12.1])
    assert result["consumer_price"]["flour", 1982] == pytest.approx(19.4)


@pytest.fixture(scope="module")
def adjust(bench):
    model = bench(
        "param affordable : musd\nparam target_value[demand_class] : musd", "adjustment.eq"
    )
    classes = ["stocks", "nothing", "investment", "food"]

    def adjust(affordable):
        columns = {
            "target_value": [100, 0, 200, 700],
            "least_λ": [0.5, 0.5, 0.8, 0.9],
            "most_λ": [1.2, 1.2, 1.1, 1.1],
        }
        data = {name: dict(zip(classes, column, strict=True)) for name, column in columns.items()}
        result = model.run(data | {"demand_class": classes, "affordable": affordable})
        return result["λ"].by_element()[[0, 2, 3], 0]

    return adjust


# The targets cost 1000. The classes can give up 50, 40 and 70, or take 20, 20 and 70.
@pytest.mark.parametrize(
    ("affordable", "realised"),
    [
        (1000, [1, 1, 1]),
        (970, [0.7, 1, 1]),
        (950, [0.5, 1, 1]),
        (930, [0.5, 0.9, 1]),
        (875, [0.5, 0.8, 0.95]),
        (840, [0.5, 0.8, 0.9]),
        (420, [0.25, 0.4, 0.45]),
        (1010, [1.1, 1, 1]),
        (1030, [1.2, 1.05, 1]),
        (1075, [1.2, 1.1, 1.05]),
        (2220, [2.4, 2.2, 2.2]),
    ],
)
def test_demands_give_way_in_order_and_bounds_widen_last(adjust, affordable, realised):
    assert adjust(affordable) == pytest.approx(realised)
    assert np.dot(realised, [100, 200, 700]) == pytest.approx(affordable)


def test_an_unpayable_trade_balance_is_refused(adjust):
    with pytest.raises(geminate.GeminateError, match="something_left"):
        adjust(-1)


def test_the_investment_example_hands_out_units_round_after_round(checkout):
    # Round one buys a dairy, a mill and a store for 90; round two a dairy for 40, skips the mill
    # with 25 left, and buys a store.
    result = geminate.load(checkout / "tests/examples/invest.eq").run(
        {
            "facility": ["mill", "dairy", "winery", "store"],
            "shadow_price": {"mill": 2, "dairy": 5, "winery": 0, "store": 1},
            "unit_cost": {"mill": 30, "dairy": 40, "winery": 1, "store": 20},
            "fund": 155,
        }
    )
    assert result["units"].values.tolist() == [1, 2, 0, 2]
    assert float(result["left"]) == 5
