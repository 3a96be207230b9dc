"""The example world.eq, unchanged, against the same two countries worked out in plain Python."""

import shutil

import numpy as np
import pytest
from pytest import approx

import geminate

YEARS = range(1981, 1991)
FIRST_PRICE = np.array([100.0, 90.0])  # Wheat, which is stored, and rye
REST_SUPPLY = np.array([500.0, 500.0])
TARGET = np.array([450.0, 450.0])
YIELD = {"north": np.array([2.0, 2.1]), "south": np.array([1.5, 2.5])}
DROUGHTS = {"north": (1983, 1984), "south": (1987,)}


@pytest.fixture
def result(checkout, write):
    for name in ["world.eq", "harvest.eq"]:
        shutil.copy(checkout / "tests" / "examples" / name, name)
    write("data/crop.csv", "crop,first_price,rest_supply\nwheat,100,500\nrye,90,500\n")
    for country, (wheat, rye) in YIELD.items():
        weather = "".join(f"wheat,{year},0.7\n" for year in DROUGHTS[country])
        tables = {
            # Rye comes first here, so that matching by position would go wrong.
            "crop": "crop,flexibility,base_yield,response,target\n"
            f"rye,0.1,{rye},1,450\nwheat,0.1,{wheat},1,450\n",
            "stored": "stored,stock\nwheat,80\n",
            "base_area": "crop,base\nwheat,100\nrye,100\n",
            # With no fertiliser, no field can be upgraded.
            "dose": "crop,improved,intensive\nwheat,1,2\nrye,1,2\n",
            "scalars": "name,value\nland,200\nfertiliser,0\n",
            "weather": f"crop,t,value\n{weather}",
        }
        for name, table in tables.items():
            write(f"data/{country}/{name}.csv", table)
    return geminate.load("world.eq").run()


def expected_prices():
    sown = {country: np.array([100.0, 100.0]) for country in YIELD}
    stock = dict.fromkeys(YIELD, 80.0)
    price = FIRST_PRICE
    for year in YEARS:
        imports = np.zeros(2)
        for country, yields in YIELD.items():
            # As much land as may goes to the crop that paid best last year.
            wheat_pays, rye_pays = price * yields
            moved = 0.1 * sown[country].min() * np.sign(wheat_pays - rye_pays)
            sown[country] += [moved, -moved]
            planned = yields * sown[country]
            lost = 0.3 * planned[0] if year in DROUGHTS[country] else 0
            released = min(lost, stock[country])
            stock[country] -= released
            imports += TARGET - planned + [lost - released, 0]
        price = FIRST_PRICE * (imports / REST_SUPPLY) ** 2
        yield price


def test_prices_are_those_worked_out_separately(result):
    assert result["price"].values == approx(np.column_stack(list(expected_prices())), rel=1e-8)


def test_each_instance_keeps_its_own_stock(result):
    assert result["north.stock"]["wheat", 1986] == 0
    assert result["south.stock"]["wheat", 1986] == 80
