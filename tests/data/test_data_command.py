"""`geminate data`, and data on their way through a whole run."""

import os
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import geminate
from geminate.tables.layout import lay_out
from geminate.tables.saving import save_folder, save_workbook
from geminate.tables.survey import Survey

SPEC = """
    model farm
    time 1981 .. 1982
    set crop
    set tech = {"low", "high"}
    set pair within (crop, tech)
    param land : kha  # Acreage
    param half : kha = land / 2
    param price[crop](t)
    param dose[pair] default 1
    param rain(t)
    state stock[crop]
    next stock[i in crop] = stock[i] + price[i] * rain
    let used = half * sum(dose[i, k] for (i, k) in pair)
"""
TABLES = {
    "crop": "crop,stock\nwheat,1\n01,2\n",
    "pair": "crop,tech,dose\nwheat,low,3\n01,high,\n",
    "price": "crop,1981,1982\nwheat,1,2\n01,3,4\n",
    "rain": "value\n10\n",
    "scalars": "name,value\nland,8\n",
}


def text(name):
    return Path("out", f"{name}.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize("output", ["out", "out.xlsx"])
def test_the_tables_read_back_to_the_same_results(spec, cli, output):
    path = spec(SPEC, **TABLES)
    outcome = cli("data", path, "--set", "rain(1981)=20", "-o", output)
    assert outcome == (0, "", f"wrote 7 tables to {output}\n")
    result = geminate.load(path).run([output, {"land": 6}])
    assert result["stock"].to_pandas().to_dict() == {
        ("wheat", 1981): 1,
        ("wheat", 1982): 21,
        ("01", 1981): 2,
        ("01", 1982): 62,
    }
    assert np.all(result["used"].values == 12)  # `half` still follows `land`.
    assert result.warnings == []


def test_with_no_data_there_is_a_table_for_each_input(spec, cli):
    outcome = cli("data", spec(SPEC), "-o", "out")
    assert outcome.err.endswith("to be filled in: scalars, crop, pair, price, rain, stock\n")
    assert text("scalars") == "name,value,unit,note\nland,,kha,Acreage\nhalf,,kha,optional\n"
    assert text("pair") == "crop,tech\n"
    assert text("price") == "crop,1981,1982,unit,note\n"
    assert text("rain") == "t,value,unit,note\n1981,,,\n1982,,,\n"


def test_gaps_are_empty_cells_and_an_unlisted_set_has_the_labels_in_use(spec, cli):
    path = spec(SPEC, price="crop,t,value\nrye,1982,5\n", dose="crop,tech,value\noat,low,2\n")
    outcome = cli("data", path, "-o", "out")
    assert outcome.status == 0
    assert "`crop`: nothing lists it" in outcome.err
    assert (text("crop"), text("pair")) == ("crop\nrye\noat\n", "crop,tech\noat,low\n")
    assert text("price") == "crop,1981,1982,unit,note\nrye,,5,,\noat,,,,\n"


def test_faulty_data_are_not_copied(spec, cli):
    outcome = cli("data", spec(SPEC, **TABLES | {"rain": "value\nwet\n"}), "-o", "out")
    assert (outcome.status, Path("out").exists()) == (1, False)
    assert outcome.err.startswith("data/rain.csv:2:1: error: `wet` is not a number")


@pytest.mark.parametrize("output", ["data", "out.csv"])
def test_outputs_that_are_refused(spec, cli, output):
    assert cli("data", spec(SPEC, **TABLES), "-o", output).status == 2
    assert Path("data/crop.csv").read_text() == TABLES["crop"]


def test_a_failed_write_leaves_the_earlier_workbook(spec, cli, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path = spec(SPEC, **TABLES)
    Path("out.xlsx").write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    assert cli("data", path, "-o", "out.xlsx").status == 1
    assert Path("out.xlsx").read_text() == "earlier"


@pytest.mark.parametrize("output", ["out", "out.xlsx"])
def test_names_that_a_file_or_sheet_cannot_carry(spec, cli, output):
    long = "very_" * 14 + "long"
    path = spec(
        f"set I\nparam i[I]\nparam {long}[I]\nparam unit[I]\n"
        f"let y = sum(i[k] + {long}[k] + unit[k] for k in I)"
    )
    values = ["--set", "I=a", "--set", "i=1", "--set", f"{long}=10", "--set", "unit=100"]
    assert cli("data", path, *values, "-o", output).status == 0
    assert geminate.load(path).run(output)["y"].values == 111


def test_results_read_back_as_data(spec, cli):
    path = spec(SPEC, **TABLES)
    assert cli("run", path, "--out", "out").status == 0
    Path("data/crop.csv").write_text("crop\nwheat\n01\n")
    result = geminate.load(path).run(["data", "out"])
    assert sorted(result["stock"].values.ravel()) == [1, 2, 11, 32]
    assert result.warnings == []


LABEL = st.text("=+-@'\",; #01aAé\n", min_size=1, max_size=5).filter(lambda s: s == s.strip())


@pytest.mark.parametrize("output", ["out", "out.xlsx"])
@settings(derandomize=True, deadline=None, max_examples=30, suppress_health_check=list(HealthCheck))
@given(values=st.dictionaries(LABEL, st.floats(allow_nan=False, allow_infinity=False)))
def test_any_labels_and_numbers_come_back(write, output, values):
    values |= {"NA": 0.1 + 0.2, "#N/A": 1.234, "=1+1": 1e-300}
    model = geminate.load(write("model.eq", "set s\nparam p[s]\nlet y[i in s] = p[i]"))
    job = model.job({"s": list(values), "p": values})
    sheets = lay_out(Survey(job))
    (save_workbook if output == "out.xlsx" else save_folder)(sheets, Path(output))
    result = model.run(output)
    assert result.sets["s"].labels == list(values)
    assert result["y"].values.tolist() == list(values.values())
    if output == "out.xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(output) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells} == {"s", "n"}


def test_a_half_filled_copy_keeps_what_was_entered(spec, cli):
    path = spec(
        'set crop\nset grain within crop = {"rye"}\nset zone\nparam area[zone]',
        crop="crop\n",
        zone="zone,area\nnorth,3\n",
    )
    assert cli("data", path, "-o", "out").err.endswith("to be filled in: crop\n")
    assert text("area") == "zone,value,unit,note\nnorth,3,,\n"


def test_instances_have_their_tables_under_their_names(spec, write, cli):
    write("part.eq", "set crop\nparam area[crop]\nlet total = sum(area[i] for i in crop)")
    write("north/crop.csv", "crop,area\nrye,2\noat,3\n")
    path = spec('use "part.eq" as north data "north"\nlet all = north.total')
    assert cli("data", path, "-o", "out").status == 0
    write("out/north.area.csv", text("north.area").replace("rye,2", "rye,20"))
    result = geminate.load(path).run("out")
    assert (result["all"].values, result.warnings) == (23, [])


def test_an_array_over_the_whole_clock_serves_a_shorter_run(run):
    result = run("time 1 .. 3\nparam p(t)\nlet y = p", {"p": [4, 5, 6]}, until=2)
    assert result["y"].values.tolist() == [4, 5]
