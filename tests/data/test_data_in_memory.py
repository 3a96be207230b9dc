"""Mappings, `--set`, NumPy, pandas and xarray."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import xarray as xr
from farm import CROPS, Farm

from geminate.runtime.data import parse_assignment

DOSE = [[1, 2], [3, 4]]
TARGET = {1981: [1, 3], 1982: [2, 4]}
LONG = pd.DataFrame(
    {"tech": ["high", "low"] * 2, "crop": ["rice"] * 2 + ["wheat"] * 2, "value": [4, 3, 2, 1]}
)
BY_YEAR = LONG.assign(tech=[1982, 1981] * 2).rename(columns={"tech": "t"})
BACKWARDS = {"tech": ["high", "low"], "crop": ["rice", "wheat"]}


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("land", np.float32(2), 2),
        ("land", np.array(2), 2),
        ("land", xr.DataArray(2), 2),
        ("dose", 7, [[7, 7], [7, 7]]),
        ("dose", DOSE, DOSE),
        ("dose", np.asfortranarray(DOSE), DOSE),
        ("dose", {"rice": {"high": 4, "low": 3}, ("wheat", "low"): 1, ("wheat", "high"): 2}, DOSE),
        ("dose", {"rice": [3, 4], "wheat": pd.Series({"high": 2, "low": 1})}, DOSE),
        ("dose", LONG, DOSE),
        ("dose", LONG.iloc[[2, 0, 3, 1]], DOSE),
        ("dose", LONG.astype({"crop": "category", "value": "Int64"}), DOSE),
        ("dose", LONG.set_index("crop"), DOSE),
        ("dose", LONG.set_index(["tech", "crop"]).value, DOSE),
        ("dose", LONG.pivot(index="tech", columns="crop", values="value"), DOSE),
        ("dose", LONG.pivot(index="crop", columns="tech", values="value").reset_index(), DOSE),
        ("dose", pd.DataFrame({"high": [4, 2], "low": [3, 1]}, index=["rice", "wheat"]), DOSE),
        ("dose", pa.Table.from_pandas(LONG), DOSE),
        ("dose", xr.DataArray([[4, 2], [3, 1]], BACKWARDS), DOSE),
        ("dose", xr.DataArray([[4, 2], [3, 1]], BACKWARDS).stack(both=["crop", "tech"]), DOSE),
        ("dose", xr.DataArray([[1, 3], [2, 4]], dims=["tech", "crop"]), DOSE),
        ("price", [1, None], [1, None]),
        ("price", np.ma.array([1, 2], mask=[False, True]), [1, None]),
        ("price", pd.Series({"rice": 1, "wheat": 100}), [100, 1]),
        ("price", pd.Series({"rice": 1, "wheat": None}, dtype="Float64"), [None, 1]),
        ("price", pd.Series({"rice": "1,5", "wheat": None}), [None, 1.5]),
        ("target", [5, 6], [5, 6]),
        ("target", DOSE, TARGET),
        ("target", {"rice": {1982: 4, 1981: 3}, "wheat": [1, 2]}, TARGET),
        ("target", {"rice": 3, ("wheat", 1981): 1}, {1981: [1, 3]}),
        ("target", BY_YEAR, TARGET),
        ("target", BY_YEAR.pivot(index="t", columns="crop", values="value"), TARGET),
        ("target", BY_YEAR.set_index(["t", "crop"]).value.to_xarray(), TARGET),
        ("target", pd.DataFrame({1982: [4, 2], 1981: [3, 1]}, index=["rice", "wheat"]), TARGET),
        ("target", pd.DataFrame({"rice": [3, 4], "wheat": [1, 2]}, index=[1981, 1982]), TARGET),
        ("rain", [1, 2], {1981: 1, 1982: 2}),
        ("rain", pd.Series({1982: 2, 1970: 1}), {1970: 1, 1982: 2}),
    ],
)
def test_values(name, value, expected):
    farm = Farm(CROPS, {name: value})
    assert farm[name] == expected
    assert farm.warnings == []
    assert len(farm.inputs.digest()) == 64


@pytest.mark.parametrize(
    ("value", "members"),
    [
        (range(3, 6), [3, 4, 5]),
        (range(4, 0, -2), [4, 2]),
        (np.array([7, -2, 10**12]), [7, -2, 10**12]),
        (np.array([100, -100] + list(range(60)), np.int8), [100, -100, *range(60)]),
        (np.array([0.1, 2], np.float32), [0.1, 2]),
        (np.array(["b", "a"]), ["b", "a"]),
        ({"b", "a", "c"}, ["a", "b", "c"]),
        ({"b": 1, "a": 2}.keys(), ["b", "a"]),
        (pd.Index(["b", "a"]), ["b", "a"]),
        (pd.DataFrame({"crop": ["b", "a"]}), ["b", "a"]),
        ([1, "a"], ["1", "a"]),
        ('{b, "a,c"}', ["b", "a,c"]),
        ([], []),
    ],
)
def test_sets(value, members):
    assert Farm({"crop": value}).members("crop") == members


@pytest.mark.parametrize(
    "pairs",
    [
        [(7, 1), (5, 0)],
        np.array([[7, 1], [5, 0]]),
        np.array([[7, 1], [5, 0]], np.uint64),
        pd.DataFrame({"tech": [1, 0], "crop": [7, 5]}),
        pd.MultiIndex.from_tuples([(1, 7), (0, 5)], names=["tech", "crop"]),
    ],
)
def test_integer_tuples_are_labels_and_not_positions(pairs):
    farm = Farm({"crop": [7, 6, 5], "tech": range(2), "pair": pairs, "cost": np.array([8, 9])})
    assert farm.members("pair") == [(7, 1), (5, 0)]
    assert farm["cost"] == [8, 9]


def test_a_default_index_holds_labels():
    numbered = {"crop": [1, 0], "tech": [0, 1]}
    farm = Farm(numbered, {"price": pd.Series([5, 6]), "dose": pd.DataFrame([[0, 1], [1, 0]])})
    assert (farm["price"], farm["dose"]) == ([6, 5], [[1, 0], [0, 1]])


def test_a_frame_for_a_set_gives_its_parameters():
    farm = Farm({"crop": pd.DataFrame({"price": [1, 2]}, index=["rice", "wheat"])})
    assert (farm.members("crop"), farm["price"]) == (["rice", "wheat"], [1, 2])


def test_the_callers_array_is_never_changed():
    prices = np.array([1.0, 2.0])
    Farm(CROPS, {"price[rice]": 5, "price": prices}).given("price").constant[:] = 0
    Farm(CROPS, {"price": prices}).given("price").constant[:] = 0
    assert prices.tolist() == [1, 2]


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("land=2e5", "land", 2e5),
        (" land = -inf ", "land", -np.inf),
        ("price=5%", "price", [0.05, 0.05]),
        ("price[wheat]=3", "price", [3, None]),
        ('swap[ "a=b, c" , wheat]=1', "swap", [[None, None], [1, None]]),
        ("target[wheat](1984)=1", "target", {1984: [1, None]}),
        ("target(1982)=1", "target", {1982: [1, 1]}),
        ("rain(1900 ..)=1", "rain", {1981: 1, 1982: 1}),
    ],
)
def test_assignments(text, name, expected):
    assert Farm({"crop": ["wheat", "a=b, c"]}, parse_assignment(text))[name] == expected
