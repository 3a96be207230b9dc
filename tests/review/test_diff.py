import json
import shutil
import subprocess
from pathlib import Path

import pytest

FARM = """
model farm
time 2020 .. 2022
switch rotation in {"free", "strict"} = "free"

set crop
param land : ha > 0 = 100
param margin[crop] : usd/ha
param water[crop] : m3/ha
param supply(t) : m3 = 300
param tax = 0.25
function net(gross) = (1 - tax) * gross

module plan {
    var area[crop] : ha >= 0, <= 80
    maximize profit: sum(margin[i] * area[i] for i in crop)
    acreage: sum(area[i] for i in crop) <= land
    irrigation: sum(water[i] * area[i] for i in crop) <= supply
    when rotation == "strict" {
        limit[i in crop]: area[i] <= 50
    }
}

let income : usd = net(profit)
let growth = income - income(t - 1)
init income = 0
let thirst = sum(water[i] for i in crop)
scenario dry {
    supply(2021 ..) *= 0.5
}
report money {
    table income
}
"""
CROPS = "crop,margin,water\nwheat,10,1\nrice,30,5\n"


@pytest.fixture
def farms(write):
    """Writes old/ and, with each text replaced by the next, new/."""

    def farms(*edits, crops=CROPS):
        text = FARM
        for before, after in zip(edits[::2], edits[1::2], strict=True):
            assert before in text
            text = text.replace(before, after)
        write("old/data/crop.csv", CROPS)
        write("new/data/crop.csv", crops)
        return write("old/farm.eq", FARM), write("new/farm.eq", text)

    return farms


@pytest.fixture
def diff(cli):
    def diff(*arguments):
        status, out, err = cli("diff", *arguments, "--json")
        assert out, err
        (found,) = json.loads(out)["comparisons"]
        assert status == found["differs"]
        return found

    return diff


def told(found):
    return [(change["status"], change["name"]) for change in found["statements"]]


@pytest.mark.parametrize(
    "edits",
    [
        ("net(profit)", "net(\n  profit)  # After tax"),
        ("param tax = 0.25\n", "", "set crop\n", "param tax = .250\nset crop\n"),
        ("sum(area[i] for i in crop)", "sum(area[land] for land in crop)"),
        ("limit[i in crop]: area[i]", "limit[c in crop]: area[c]"),
        ("net(gross) = (1 - tax) * gross", "net(x) = ((1 - tax)) * x"),
        ("var area[crop] : ha >= 0, <= 80", "var area[i in crop] : ha <= 80, >= 0"),
        ("usd/ha", "1/ha*usd"),
        ("let thirst", "module sums {\nlet thirst", "scenario dry", "}\nscenario dry"),
    ],
)
def test_spelling_is_no_change(farms, cli, edits):
    status, out, _ = cli("diff", *farms(*edits), "--run")
    assert status == 0
    assert out.startswith("No difference between old/farm.eq and new/farm.eq\n")


def test_swapped_indices_are_a_change(write, diff):
    text = "set s = 1 .. 2\nparam a[i in s, j in s] = i / j\nlet b[i in s, j in s] = a[i, j]\n"
    swapped = text.replace("b[i in s, j in s]", "b[j in s, i in s]")
    assert told(diff(write("a.eq", "model m\n" + text), write("b.eq", "model m\n" + swapped))) == [
        ("changed", "b")
    ]


def test_text_of_a_change(farms, cli):
    # Water binds with land: 5r + w = 300. With 90 ha, r = 52.5 and w = 37.5; with 100, 50 and 50.
    status, out, _ = cli("diff", *farms("<= land", "<= 0.9 * land"), "--run")
    assert status == 1
    assert out.startswith("""\
Differences between old/farm.eq and new/farm.eq

Statements
  changed constraint acreage (farm.eq:16)
  -   acreage: sum(area[i] for i in crop) <= land
  +   acreage: sum(area[i] for i in crop) <= 0.9 * land
                                             ^^^^^

Matrices
  plan at t = 2020: 2 rows, 2 columns, 4 nonzeros
  1 row changed
  ~   row acreage: [-inf, 100] -> [-inf, 90]

Reach
  4 of 5 outputs can move: area, profit, income, growth
  in report money: income

Results
  largest move        old     new  change  values moved
  area[wheat](2020)    50    37.5  -25.0%           6/6
""")
    assert "profit(2020)       2000    1950  -2.50%           3/3" in out


def test_only_the_term_is_marked_when_indices_and_names_change_too(farms, diff):
    edit = "sum(margin[i] * area[i] for i in crop)", "sum(margin[k] * area[k] - 1 for k in crop)"
    found = diff(*farms(*edit, "area", "sown"))
    assert told(found) == [("renamed", "sown"), ("changed", "profit")]
    assert found["statements"][1]["new_terms"] == ["- 1"]
    assert [d["part"] for d in found["matrices"][0]["differences"]] == ["constant"]


def test_many_renames_at_once_move_nothing(farms, diff):
    edits = ["margin", "gain", "water", "need", "crop", "plant", "net(", "kept(", "dry", "arid"]
    edits += ["acreage", "room", "module plan", "module lp", "rotation", "rule"]
    old, new = farms(*edits)
    Path("new/data/crop.csv").unlink()
    Path("new/data/plant.csv").write_text("plant,gain,need\nwheat,10,1\nrice,30,5\n")
    found = diff(old, new, "--run")
    assert {c["old_name"]: c["name"] for c in found["statements"]} == {
        **{"margin": "gain", "water": "need", "crop": "plant", "net": "kept", "dry": "arid"},
        **{"acreage": "room", "plan": "lp", "rotation": "rule"},
    }
    assert found["data"] == found["matrices"] == found["reach"] == found["results"] == []


def test_unrelated_names_are_not_a_rename(farms, diff):
    found = diff(*farms("let thirst = sum(water[i] for i in crop)", "let mean_margin = 20"))
    assert told(found) == [("added", "mean_margin"), ("removed", "thirst")]


def test_renaming_a_random_quantity_reaches_it(write, diff):
    old = write("a.eq", "model m\nlet shock = normal(0, 1)\n")
    found = diff(old, write("b.eq", "model m\nlet blow = normal(0, 1)\n"), "--run")
    assert found["reach"] == [moved["name"] for moved in found["results"]] == ["blow"]


@pytest.mark.parametrize(
    ("edits", "name", "reach"),
    [
        (("(1 - tax)", "(1 + tax)"), "net", ["income", "growth"]),
        (("init income = 0", "init income = 5"), "income", ["income", "growth"]),
        (("area[i] <= 50", "area[i] <= 40"), "limit", []),
        (("*= 0.5", "*= 0.6"), "dry", []),
        (("ha > 0", "ha > 1"), "land", []),
        (('= "free"', '= "strict"'), "rotation", ["area", "profit", "income", "growth"]),
        (
            ("    irrigation:", "    # irrigation:"),
            "irrigation",
            ["area", "profit", "income", "growth"],
        ),
        (("rotation ==", "rotation !="), "limit", ["area", "profit", "income", "growth"]),
    ],
)
def test_reach(farms, diff, edits, name, reach):
    found = diff(*farms(*edits), "--run")
    assert [change["name"] for change in found["statements"]] == [name]
    assert found["reach"] == reach
    assert {moved["name"].partition(".")[0] for moved in found["results"]} <= {
        *reach, "acreage", "irrigation"
    }  # fmt: skip


def test_data_are_compared_by_label(farms, diff):
    found = diff(*farms(crops="crop,water,margin\nrice,5,31\noats,2,7\nwheat,1.0,10\n"))
    assert found["statements"] == []
    assert found["sets"] == [{"name": "crop", "added": [["oats"]], "removed": []}]
    assert [(c["labels"], c["old"], c["new"]) for c in found["data"][0]["cells"]] == [
        (["rice"], 30, 31),
        (["oats"], None, 7),
    ]
    assert [(d["status"], d["part"], d["names"]) for d in found["matrices"][0]["differences"]] == [
        ("added", "columns", ["area[oats]"]),
        ("changed", "costs", ["area[rice]"]),
    ]


def test_data_for_a_lagged_let_are_compared(farms, write, diff):
    old, new = farms()
    write("new/data/income.csv", "t,value\n2019,700\n")
    found = diff(old, new)
    assert found["data"][0]["cells"] == [{"labels": [], "time": 2019, "old": None, "new": 700}]
    assert "growth" in found["reach"]


def test_broken_data_are_never_called_the_same(farms, cli):
    status, out, _ = cli("diff", *farms(crops=CROPS.replace("30", "thirty")))
    assert status == 1
    assert "Reading the data of new/farm.eq failed:" in out
    assert "crop.csv:3" in out


def test_specs_with_no_data(write, cli):
    status, out, _ = cli("diff", write("a.eq", FARM), write("b.eq", FARM))
    assert status == 0
    assert "only the statements were compared" in out


def test_two_settings_of_one_spec(farms, diff):
    old, _ = farms()
    found = diff(old, "--set", "rotation=strict")
    assert found["switches"] == {"rotation": {"old": "free", "new": "strict"}}
    assert told(found) == [("added", "limit")]
    assert found["matrices"][0]["new_size"] == [4, 2, 6]
    assert told(diff(old, "--from", "rotation=strict")) == [("removed", "limit")]
    dry = diff(old, "--scenario", "dry")
    assert (told(dry), dry["matrices"]) == ([("added", "dry")], [])
    (row,) = diff(old, "--scenario", "dry", "--at", "2021")["matrices"][0]["differences"]
    assert (row["old"]["upper"], row["new"]["upper"], row["new"]["lower"]) == (300, 150, "-inf")


def test_a_procedure_shows_only_its_changed_line(write, cli):
    text = "model m\nprocedure p {\nlet n = 0\nlet s = 0\n"
    text += "while n < 3 {\nn := n + 1\ns := s + n\n}\n}\n"
    _, out, _ = cli("diff", write("a.eq", text), write("b.eq", text.replace("n < 3", "n < 4")))
    assert "-       while n < 3\n" in out
    assert "s + n" not in out


def test_an_edit_to_a_used_model_is_told_once(write, cli):
    for side, factor in ("old", 2), ("new", 3):
        write(f"{side}/part.eq", f"param p = 1\nlet y = {factor} * p\n")
        write(
            f"{side}/{side}.eq", 'model m\nuse "part.eq" as a\nuse "part.eq" as b {\np = a.y\n}\n'
        )
    _, out, _ = cli("diff", "old", "new")
    assert out.count("changed") == 1
    assert "changed let a.y, b.y (part.eq:2)" in out


def test_mps_files(farms, cli, diff):
    for spec, file in zip(
        farms(crops=CROPS.replace("30,5", "30,4")), ("a.mps", "b.mps"), strict=True
    ):
        cli("mps", spec, "-o", file)
    cli("mps", "old/farm.eq", "-o", "fixed.mps", "--fixed")
    assert not diff("a.mps", "fixed.mps")["differs"]
    assert (
        "~   coefficient of area[rice] in irrigation: 5 -> 4" in cli("diff", "a.mps", "b.mps").out
    )


def test_labels_cannot_act_in_markdown_or_a_terminal(farms, cli):
    _, out, _ = cli("diff", *farms(crops=CROPS + "```<b>\x1b[2J,1,1\n"), "--markdown")
    assert "\x1b" not in out
    prose = out.split("````")[::2]
    assert len(prose) > 1
    assert "<b>" not in "".join(prose)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "give OLD and NEW, or --git REV and at most one spec"),
        (("old/farm.eq",), "there is nothing to compare old/farm.eq with"),
        (("old/farm.eq", "a.mps"), "an MPS file can be compared only with another"),
        (("old/farm.eq", "--scenario", "wet"), "there is no scenario `wet`"),
        (("old/farm.eq", "--set", "land=1", "--at", "1900"), "1900 is not a time of this run"),
    ],
)
def test_wrong_usage(farms, cli, arguments, message):
    farms()
    status, _, err = cli("diff", *arguments)
    assert (status, err.splitlines()[0]) == (2, f"error: {message}")


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git(write, cli, diff):
    def git(*arguments):
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        return subprocess.run(
            ["git", *identity, *arguments], check=True, capture_output=True
        ).stdout

    spec = write("specs/farm/farm.eq", FARM + 'use "../../part/part.eq" as part\n')
    write("part/part.eq", "param size\n")
    write("part/data/scalars.csv", "name,value\nsize,1\n")
    write("shared/crop.csv", CROPS)
    Path("specs/farm/data").symlink_to("../../shared")
    git("init")
    git("add", ".")
    git("commit", "-m", "First")
    assert not diff("--git", "HEAD")["differs"]

    write(spec, spec.read_text().replace("0.25", "0.3"))
    write("part/data/scalars.csv", "name,value\nsize,2\n")
    write("shared/crop.csv", CROPS.replace("10", "11"))
    state = git("status", "--porcelain")
    found = diff("--git", "HEAD", "specs/farm")
    assert told(found) == [("changed", "tax")]
    assert {moved["name"] for moved in found["data"]} == {"margin", "part.size"}
    assert git("status", "--porcelain") == state
    assert "git knows no revision `--all`" in cli("diff", "--git=--all").err
    assert told(diff("--git", "HEAD", write("other.eq", "let a = 1\n"))) == [("added", "other")]

    write(spec, FARM + "let oops =\n")
    git("commit", "-am", "Broken")
    write(spec, FARM)
    assert cli("diff", "--git", "HEAD", spec).err.startswith("HEAD:specs/farm/farm.eq:")
