"""Work that is done once: compiling a setting, and parsing a job's files."""

import os
import pickle
from pathlib import Path

import pytest

import geminate
from geminate import cache
from geminate.runtime.data import reuse


def calls_of(module, name, monkeypatch):
    calls, real = [], getattr(module, name)
    monkeypatch.setattr(module, name, lambda *given: calls.append(given) or real(*given))
    return calls


@pytest.mark.parametrize(
    ("options", "setting", "income"),
    [
        ("--set taxed=yes", ({"taxed": "yes"}, None), "12"),
        ("--scenario tax", ({}, "tax"), "12"),
        ("--scenario dear", ({}, None), "36"),
    ],
)
def test_only_the_setting_that_is_run_is_compiled(cli, farm, monkeypatch, options, setting, income):
    compiles = calls_of(cache, "compile_afresh", monkeypatch)
    previews = calls_of(cache, "preview_afresh", monkeypatch)
    for _ in range(2):
        assert cli("run", farm, *options.split(), "--report", "income").out.split()[-1] == income
    assert [call[1:] for call in compiles] == [setting] and len(previews) == 1


def test_a_value_for_another_setting_is_only_doubted(cli, write):
    write("extra.eq", "param bonus = 1\n")
    spec = 'switch rich in {"no", "yes"} = "yes"\nwhen rich == "yes" { use "extra.eq" }\nlet x = 1'
    status, _, err = cli("run", write("m.eq", spec), "--set", "rich=no", "--set", "bonus=2")
    assert status == 0 and "`bonus` is not used under the present switches" in err


def test_varied_jobs_parse_files_again_only_after_an_edit(farm, monkeypatch):
    def income(price):
        return float(job.varied({"price[rice]": price}).run()["income"])

    readings = calls_of(reuse, "read_layer", monkeypatch)
    job = geminate.load(farm).job()
    assert [income(price) for price in (0, 1, 2, 1)] == [12, 18, 24, 18]
    assert len(readings) == 2
    scalars = Path("farm/data/scalars.csv")
    before = scalars.stat()
    scalars.write_text("name,value\nland,20\n")
    os.utime(scalars, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert income(1) == 28
    assert float(pickle.loads(pickle.dumps(job)).run()["income"]) == 44


def test_every_run_of_a_job_has_the_warnings_of_its_files(farm, write):
    write("farm/data/stray.csv", "a,b\n1,2\n")
    write("extra/price.csv", "crop,value,colour\nrice,1,white\n")
    job = geminate.load(farm).job([{}, "extra"])
    first, *later = (job.run().warnings for _ in range(3))
    assert len(first) == 2 and later == [first, first]
