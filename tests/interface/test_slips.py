"""Slips of the hand that once lost a file, gave a traceback or changed a value."""

import json
import re
from pathlib import Path

import openpyxl
import pyarrow as pa
import pytest
from pyarrow import parquet

import geminate


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("mps -o store/store.eq", "would overwrite store/store.eq, which is part of the spec"),
        ("mps -o -", "the matrix cannot go to standard output"),
        ("fit --param price --minimize bill -o store/data/need.csv", "which is data of this run"),
        ("validate -o store/data/need.csv", "which is data of this run"),
        ("run --out store/data", "results in store/data would be taken for data"),
        ("sweep --vary price=1,2 --out store/data", "results in store/data would be taken for"),
    ],
)
def test_no_output_lands_on_the_inputs(cli, store, command, message):
    def files():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    before = files()
    status, _, err = cli(*command.split(), store)
    assert status == 2 and message in err
    assert files() == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"scenario": ["dear", "tax"]}, "a run takes the name of one scenario"),
        ({"until": "2002"}, "`until` must be a number, not '2002'"),
        ({"solver_options": "a=b"}, "`solver_options` takes a mapping"),
        ({"land": 5}, 'a value of the model goes in data={"land": ...}'),
    ],
)
def test_wrong_keywords(farm, options, message):
    with pytest.raises(geminate.UsageError, match=re.escape(message)):
        geminate.load(farm).run(**options)


def test_a_comma_in_set_is_not_guessed_at(cli, farm):
    status, _, err = cli("run", farm, "--set", "land=1,5")
    assert status == 1 and "`1,5` may be one number or two\n  hint: write 1.5 for one" in err


def test_a_workbook_keeps_reserved_names_and_escapes(cli, spec):
    labels = ["a_x000A_b", "_x0041_", "x005F_", "end\uffff"]
    table = "k,history\n" + "".join(f"{label},1\n" for label in labels)
    path = spec("model m\nset k\nparam history[k]\nlet y[i in k] = history[i]", k=table)
    assert cli("data", path, "-o", "all.xlsx").status == 0
    assert "history" not in openpyxl.load_workbook("all.xlsx").sheetnames
    found = geminate.load(path).run("all.xlsx")["y"]
    assert (found.labels, found.values.tolist()) == ((labels,), [1] * 4)


def test_parquet_of_older_writers(farm):
    columns = {"crop": pa.array([b"rice"]), "value": pa.array([7.1], pa.float32())}
    parquet.write_table(pa.table(columns), "price.parquet")
    assert geminate.load(farm).run([{}, "price.parquet"])["price"]["rice"] == 7.1


def test_results_over_a_set_called_value_read_back(cli, spec, write):
    sets = 'set value = {"a", "b"}\nset k = {"c"}\n'
    cli("run", spec(sets + "let y[v in value, i in k] = ord(v)"), "--out", "out")
    reader = write("reader.eq", sets + "param y[value, k]")
    printed = json.loads(cli("run", reader, "--with", "out", "--report", "y", "--json").out)
    assert printed["scenarios"]["base"]["results"]["y"]["values"] == [[1], [2]]


def test_a_module_may_be_called_init(run):
    assert float(run("model m\nmodule __init__ { let z = 1 }")["z"]) == 1
