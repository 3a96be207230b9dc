"""Two small models whose answers can be worked out by hand."""

import os
import subprocess
import sys

import pytest

# Wheat earns 3 a hectare and rice 2; wheat is capped at 4 of the 10 hectares. So the plan is
# (4, 6), income 24, the dual of `field` 2 and that of `quota` 1 for wheat.
FARM = """
    model farm

    switch taxed in {"no", "yes"} = "no"

    set crop
    param land : ha
    param price[crop] : usd/ha
    param cap[crop] : ha

    when taxed == "yes" {
        let share = 0.5
    } else {
        let share = 1
    }

    module planning {
        var area[crop] : ha >= 0  # Area sown
        maximize income: sum(share * price[i] * area[i] for i in crop)
        field: sum(area[i] for i in crop) <= land
        quota[i in crop]: area[i] <= cap[i]
    }

    scenario dear {
        price["wheat"] = 6
    }

    scenario tax {
        taxed = "yes"
    }
"""

# Each year the store buys what it lacks of the need, at most 50. The stock opens at 10 and is
# used up at once, so purchases are 10, 30 and 40.
STORE = """
    model store
    time 2001 .. 2003

    set good = {"grain"}
    param need(t) : t
    param price(t) = 2
    state stock : t = 10

    module buying {
        var bought[good] : t >= 0, <= 50  # Purchases
        minimize bill: sum(price * bought[i] for i in good)
        enough: stock + sum(bought[i] for i in good) >= need
    }

    next stock = stock + sum(bought[i] for i in good) - need

    scenario hungry {
        need(2002) = 45
    }

    scenario famine {
        need(2003) = 99
    }

    # What is bought
    report trade {
        table bought, bill
        plot bought
    }
"""


@pytest.fixture
def farm(write):
    write("farm/data/crop.csv", "crop,price,cap\nwheat,3,4\nrice,2,20\n")
    write("farm/data/scalars.csv", "name,value\nland,10\n")
    return write("farm/farm.eq", FARM)


@pytest.fixture
def store(write):
    write("store/data/need.csv", "t,value\n2001,20\n2002,30\n2003,40\n")
    return write("store/store.eq", STORE)


@pytest.fixture
def edit():
    def edit(path, old, new):
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))

    return edit


@pytest.fixture(scope="session")
def python():
    """Run Python in a process of its own, as a user would."""

    def python(*arguments, env=None, executable=sys.executable, **options):
        environment = os.environ | {"GEMINATE_DEBUG": "", "PYTHONPATH": ""} | (env or {})
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 300} | options
        return subprocess.run([executable, *arguments], env=environment, text=True, **options)

    return python
