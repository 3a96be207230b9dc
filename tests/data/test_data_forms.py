"""The forms of table, and sources laid over each other."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from farm import CROPS, SYMBOLS, Farm

from geminate.runtime.data import Inputs, parse_assignment
from geminate.runtime.domain import SCALAR
from geminate.runtime.errors import DataError
from geminate.runtime.sets import Labels
from geminate.runtime.symbols import Symbol

DOSE = [[1, 2], [3, None]]
TARGET = {1981: [1, 3], 1982: [2, None]}


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("price", "crop,value\nrice,1\nwheat,100\n", [100, 1]),
        ("price", "value,note,crop,unit\n1,x,rice,usd/kt\n", [None, 1]),
        ("price", "crop,dollars\nrice,1\n", [None, 1]),
        ("price", "crop,price\nrice,1\n", [None, 1]),
        ("price", "i,value\nrice,inf\n", [None, np.inf]),
        ("price", "rice,wheat\n1,2\n", [2, 1]),
        ("price", ",crop,value\n0,rice,1\n", [None, 1]),
        ("price", "crop,value (usd*kt^-1)\nrice,1\n", [None, 1]),
        ("price", "crop,value\n", None),
        ("land", "value\n5\n", 5),
        ("dose", "tech,crop,value\nlow,wheat,1\nhigh,wheat,2\nlow,rice,3\n", DOSE),
        ("dose", "i,j,value\nwheat,low,1\nwheat,high,2\nrice,low,3\n", DOSE),
        ("dose", "tech,x,value\nlow,wheat,1\nhigh,wheat,2\nlow,rice,3\n", DOSE),
        ("dose", "source,to,value\nwheat,low,1\nwheat,high,2\nrice,low,3\n", DOSE),
        ("dose", "crop,high,low,note\nrice,,3,x\nwheat,2,1,\n", DOSE),
        ("dose", ",low,high\nwheat,1,2\nrice,3\n", DOSE),
        ("dose", "tech,wheat,rice\nlow,1,3\nhigh,2,\n", DOSE),
        ("swap", "crop,crop,value\nwheat,rice,2\n", [[None, 2], [None, None]]),
        ("swap", "from,crop,value\nwheat,rice,2\n", [[None, 2], [None, None]]),
        ("swap", "crop,wheat,rice\nwheat,1,2\nrice,3,\n", DOSE),
        ("target", "t,crop,value\n1982,wheat,2\n1981,wheat,1\n1981,rice,3\n", TARGET),
        ("target", "year,crop,value\n1982,wheat,2\n1981,wheat,1\n1981,rice,3\n", TARGET),
        ("target", "a,b,value\nwheat,1982,2\nwheat,1981,1\nrice,1981,3\n", TARGET),
        ("target", "crop,1982,1981.0\nwheat,2,1\nrice,,3\n", TARGET),
        ("target", ",1981,1982\nwheat,1,2\nrice,3,..\n", TARGET),
        ("target", "t,rice,wheat\n1981,3,1\n1982,,2\n", TARGET),
        ("target", "year,rice,wheat\n1981,3,1\n1982,,2\n", TARGET),
        ("target", "crop,value\nwheat,1\nrice,2\n", [1, 2]),
        ("target", "crop,t,value\nwheat,1981,5\nwheat,,1\nrice,,2\n", {1981: [5, 2]}),
        ("rain", "1981,1982\n4,5\n", {1981: 4, 1982: 5}),
        ("rain", "t,value\n1970,4\n", {1970: 4}),
        ("stock", "crop,value\nwheat,1\n", [1, None]),
        ("sown", "crop,t,value\nwheat,1980,1\n", {1980: [1, None]}),
    ],
)
def test_a_table_named_after_its_quantity(tables, name, text, expected):
    farm = tables(**{name: text})
    assert farm[name] == expected
    assert farm.warnings == []


def test_a_table_named_after_a_set_lists_it_and_gives_parameters(tables):
    farm = tables({}, crop="crop,price,loss\nrice,1,\nwheat,2,0.5\n", stored="crop\nwheat\n")
    assert farm.members("crop") == ["rice", "wheat"]
    assert (farm["price"], farm["loss"]) == ([1, 2], [0.5])


def test_a_table_by_time_lists_each_member_once(tables):
    farm = tables({}, crop="crop,t,target\nrice,1981,1\nwheat,1981,2\nrice,1982,3\n")
    assert farm.members("crop") == ["rice", "wheat"]
    assert farm["target"] == {1981: [1, 2], 1982: [3, None]}


def test_tuples_keep_their_order_and_their_places(tables):
    farm = tables(pair="tech,crop,cost\nhigh,rice,1\nlow,wheat,2\n")
    assert farm.members("pair") == [("rice", "high"), ("wheat", "low")]
    assert farm.set("pair").places == (farm.set("crop"), farm.set("tech"))
    assert farm["cost"] == [1, 2]


def test_a_wide_table_over_tuples_leaves_other_cells_empty(tables):
    farm = tables(pair="a,b\nrice,high\nwheat,low\n", cost="crop,low,high\nwheat,2,\nrice,,1\n")
    assert farm["cost"] == [1, 2]


def test_a_wide_table_may_have_a_column_of_remarks(tables):
    farm = tables(dose="crop,low,high,checked\nwheat,1,2,yes\nrice,3,,\n")
    assert farm["dose"] == DOSE
    assert "`checked` matches nothing" in farm.warnings[0]


def test_scalars_and_several_series(tables):
    farm = tables(
        scalars="name,value,unit\nland,212000,kha\ntax,5%,%\nprice[rice],3,\n",
        weather="t,rain,heat\n1981,1,\n1982,2,3\n",
    )
    assert (farm["land"], farm["tax"], farm["price"]) == (212000, 5, [None, 3])
    assert (farm["rain"], farm["heat"]) == ({1981: 1, 1982: 2}, {1982: 3})


def test_words_for_people_may_be_sets_and_labels(tables):
    farm = tables(
        {"crop": ["wheat"], "tech": ["source", "value", "land"]},
        source="source\nwell\n",
        flow="source,value\nwell,4\n",
        dose="crop,source,value,land,note\nwheat,1,2,3,x\n",
    )
    assert (farm["flow"], farm["dose"]) == ([4], [[1, 2, 3]])


@pytest.mark.parametrize(
    ("listed", "members"),
    [
        ("NA 01 1 1.0 None", ["NA", "01", "1", "1.0", "None"]),
        ("1e5 2", ["1e5", "2"]),
        ("1.1 1.10", ["1.1", "1.10"]),
        ("9007199254740993 9007199254740992", ["9007199254740993", "9007199254740992"]),
        ("1981.0 -3 0.5", [1981, -3, 0.5]),
    ],
)
def test_labels_are_text_unless_all_are_plain_numbers(tables, listed, members):
    rows = [f"{label},{k}" for k, label in enumerate(listed.split())]
    farm = tables(
        {}, crop="\n".join(["crop", *listed.split()]), price="\n".join(["crop,value", *rows[::-1]])
    )
    assert farm.members("crop") == members
    assert farm["price"] == list(range(len(members)))


def test_times_match_the_clock_within_rounding(tables):
    tables(rain="t,value\n1981.083,1\n1981.17,2\n1980.917,3\n1981.3,4\n")
    clock = 1981 + np.arange(13) * (1 / 12)
    farm = Farm("data", clock=clock)
    assert farm["rain"] == {1980.916666666667: 3, clock[1]: 1, clock[2]: 2, 1981.3: 4}
    assert farm.warnings == ["data/rain.csv:5:1: t = 1981.3 falls between the times of the clock"]


def test_later_sources_win_value_by_value(tables):
    tables(target="crop,1981,1982\nwheat,1,2\nrice,3,4\n")
    one = Farm(CROPS, "data", parse_assignment("target[rice](1982)=9"))
    assert one["target"] == {1981: [1, 3], 1982: [2, 9]}
    assert Farm(CROPS, "data", {"target[rice]": 7})["target"] == {1981: [1, 7], 1982: [2, 7]}
    assert Farm(CROPS, {"target": 7}, "data")["target"] == {1981: [1, 3], 1982: [2, 4]}


def test_a_later_set_drops_the_rows_of_former_members(tables):
    tables(
        crop="crop,price\nwheat,1\nrice,2\n",
        pair="crop,tech,cost\nwheat,low,3\nrice,low,4\nrice,high,5\n",
    )
    farm = Farm(CROPS, "data", {"crop": ["maize", "rice"]})
    assert (farm["price"], farm["cost"]) == ([None, 2], [4, 5])
    assert Farm(CROPS, "data", {"pair": [("rice", "high")]})["cost"] == [5]


def test_a_later_set_does_not_excuse_a_typo(tables):
    tables(price="crop,value\nwhaet,1\n")
    with pytest.raises(DataError, match="`whaet` is not a member"):
        Farm(CROPS, "data", {"crop": ["wheat"]})["price"]


def test_places_of_values_and_of_gaps(tables):
    tables(target="Targets\n\ncrop,1981,1982\nrice,3,\n")
    given = Farm(CROPS, "data", parse_assignment("target[wheat](1982)=1")).given("target")
    assert given.place(1, 1981) == "data/target.csv:4:2"
    assert given.place(1, 1982) == "data/target.csv:4:3"
    assert given.place(0, 1981) == "data/target.csv"
    assert given.place(0, 1982) == "--set target[wheat](1982)"


def test_results_and_subfolders_make_no_noise(tables):
    files = {"run.json": "{}", "need.dual.csv": "crop,value\nrice,1\n", "README.md": "x"}
    tables(sown="crop,value\nrice,2\n", **files, **{"~$book.xlsx": "lock"})
    Path("data/old").mkdir()
    Path("data/old/sown.csv").write_text("broken")
    farm = Farm(CROPS, "data")
    assert (farm["sown"], farm.warnings) == ([None, 2], [])


def test_an_instance_has_its_own_folder_below_the_sources(tables):
    tables(scalars="name,value\nland,1\ntax,2\n")
    symbols = {name: Symbol(name, "param") for name in ("land", "north.land", "north.tax")}
    inputs = Inputs(symbols, [{"north.tax": 3}], {"north": Path("data")})
    assert inputs.values("land", SCALAR, None) is None
    assert inputs.values("north.land", SCALAR, None).constant == 1
    assert inputs.values("north.tax", SCALAR, None).constant == 3


def test_the_table_of_an_inactive_name_is_not_taken_for_its_twin(tables):
    tables(LAND="value\n1\n")
    farm = Farm("data", {"LAND": 2}, inactive=["LAND"])
    assert farm.given("land") is None
    assert ["present switches" in warning for warning in farm.warnings] == [True, True]


def test_a_table_of_a_defined_set_lists_only_members(tables):
    inputs = tables({}, tech="tech\nlow\nhihg\n").inputs
    inputs.confirm_members("tech", Labels("tech", ["hihg", "low", "other"]))
    with pytest.raises(DataError, match=r"(?s)tech.csv:3:1.*did you mean `high`"):
        inputs.confirm_members("tech", Labels("tech", ["low", "high"]))


def test_the_digest_follows_the_contents_and_not_the_folder(tables):
    first = tables(land="value\n1\n").inputs.digest()
    Path("data").rename("moved")
    assert Inputs(SYMBOLS, [CROPS, "moved"]).digest() == first
    assert tables(land="value\n2\n").inputs.digest() != first
    arrays = [np.zeros(5000), np.eye(1, 5000, 2500)[0]]
    assert len({Inputs(SYMBOLS, [{"price": array}]).digest() for array in arrays}) == 2


def test_small_files_need_no_heavy_library(tables):
    tables(crop="crop,price\nwheat,1\n")
    script = (
        "import sys, farm; assert farm.Farm('data')['price'] == [1];"
        "print([name for name in ('pandas', 'pyarrow', 'openpyxl') if name in sys.modules])"
    )
    script = f"import sys; sys.path.insert(0, {str(Path(__file__).parent)!r}); {script}"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"
