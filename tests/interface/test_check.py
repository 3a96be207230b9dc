import json
from pathlib import Path

import highspy
import pytest


def test_a_sound_model_is_checked_without_a_solve(cli, store, monkeypatch):
    monkeypatch.setattr(highspy.Highs, "run", None)
    assert cli("check", "store") == (0, "", "store: no faults\n")


def test_spec_errors_as_json(cli, spec):
    status, out, _ = cli("check", spec("model m\nparam land = 1\nlet x = lend\n"), "--json")
    report = json.loads(out)
    (error,) = [each for each in report["diagnostics"] if each["severity"] == "error"]
    assert (status, report["ok"]) == (1, False)
    assert [error[key] for key in ("file", "line", "column")] == ["model.eq", 3, 9]
    assert "`lend`" in error["message"] and error["hint"] == "did you mean `land`?"


def test_each_data_error_is_told_once_though_every_scenario_meets_it(cli, farm, write):
    write("farm/data/crop.csv", "crop,price,cap\nwheat,3,four\nrice,x,20\n")
    found = json.loads(cli("check", "farm", "--json").out)["diagnostics"]
    assert sorted((each["file"], each["line"], each["column"]) for each in found) == [
        ("farm/data/crop.csv", 2, 3),
        ("farm/data/crop.csv", 3, 2),
    ]
    assert cli("check", "farm").err.endswith("farm: 2 errors\n")


def test_every_scenario_is_compiled(cli, farm, edit):
    edit(farm, "let share = 0.5", "let share = half")
    assert cli("check", "farm", "--scenario", "base,dear").status == 0
    status, _, err = cli("check", "farm")
    assert status == 1 and "`half`" in err and "  note: in scenario `tax`\n" in err


def test_a_badly_scaled_row_is_a_warning(cli, farm, edit):
    edit(farm, "field: sum(area[i]", "field: sum(1e-12 * area[i]")
    status, _, err = cli("check", "farm")
    assert status == 0
    assert err.startswith("warning: field is badly scaled") and err.endswith("farm: 1 warning\n")


def test_only_check_warns_of_an_unused_name(cli, spec):
    path = spec("model m\nparam idle = 1\nlet x = 2\n")
    assert cli("run", path).err == ""
    assert cli("check", path).err.startswith("model.eq:2:7: warning: `idle` is never used\n")


@pytest.mark.parametrize("command", ["check", "run"])
def test_a_misspelt_file_is_named_beside_the_error_that_it_causes(cli, store, command):
    Path("store/data/need.csv").rename("store/data/nead.csv")
    status, _, err = cli(command, "store")
    assert status == 1
    assert err.startswith("store/data/nead.csv: warning: ") and "no value for `need`" in err
