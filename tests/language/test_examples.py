"""Two of the language's example specs, unchanged, on data small enough to solve by hand."""

import pytest


@pytest.fixture
def example(run, checkout):
    return lambda name, *data, **options: run(
        (checkout / "tests/examples" / name).read_text(), *data, **options
    )


def test_transport(example, write):
    """Dantzig, Linear Programming and Extensions (1963), section 3.3, less one unused route."""
    write("data/plant.csv", "plant,capacity\nseattle,350\nsan diego,600\n")
    write("data/market.csv", "market,demand\nnew york,325\nchicago,300\ntopeka,275\n")
    write(
        "data/route.csv",
        """
        plant,market,freight
        seattle,new york,225
        seattle,chicago,153
        san diego,new york,225
        san diego,chicago,162
        san diego,topeka,126
        """,
    )
    result = example("transport.eq")
    assert float(result["cost"]) == pytest.approx(325 * 225 + 300 * 153 + 275 * 126)
    assert result["market_price"].values == pytest.approx([225, 153, 126])


HARVEST = {
    "crop": ["wheat", "rice"],
    "stored": ["wheat"],
    "land": 100,
    "flexibility": 0.1,
    "base_area": {("wheat", "base"): 50, ("rice", "base"): 50},
    "base_yield": {"wheat": 2, "rice": 1},
    "response": {"wheat": 10, "rice": 0},
    "dose": {("wheat", "intensive"): 0.1},
    "fertiliser": 1,
    "target": {"wheat": 200, "rice": 80},
    "world_price": 1,
    "stock": {"wheat": 30},
}


def test_harvest(example):
    result = example("harvest.eq", HARVEST)
    # Wheat pays best, so it grows by a tenth; fertiliser for 10 kha adds 1 kt on each.
    assert result["sown"].values[:, 0] == pytest.approx([55, 45])
    assert result["planned"].values[:, 0] == pytest.approx([120, 45])
    assert result["import_bill"].values[0] == pytest.approx(80 + 35)
    assert result["stock"].values.tolist() == [[30] * 10]


def test_harvest_in_a_drought(example):
    base, dry = (example("harvest.eq", HARVEST, scenario=s) for s in ("base", "dear_drought"))
    lost = 0.3 * base["planned"]["wheat", 1984]
    extra = dry["actual_imports"]["wheat", 1984] - base["actual_imports"]["wheat", 1984]
    assert (extra, dry["stock"]["wheat", 1985]) == pytest.approx((lost - 30, 0))
    assert dry["world_price"].values[0].tolist() == [1] * 3 + [1.2] * 7
