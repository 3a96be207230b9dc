import json
from pathlib import Path

from geminate.runtime.output import folder


def listing(top="out"):
    return sorted(p.relative_to(top).as_posix() for p in Path(top).rglob("*") if p.is_file())


def facts(path="out/run.json"):
    return json.loads(Path(path).read_text())


def test_results_and_duals_in_long_form(cli, farm):
    assert cli("run", farm, "--out", "out", "--seed", 7).status == 0
    expected = "area.csv field.dual.csv income.csv quota.dual.csv run.json share.csv"
    assert listing() == expected.split()
    assert Path("out/area.csv").read_text() == "crop,value\nwheat,4.0\nrice,6.0\n"
    assert Path("out/field.dual.csv").read_text() == "value\n2.0\n"
    run = facts()
    assert [run[key] for key in ("format", "model", "seed", "complete")] == [1, "farm", 7, True]
    assert [(s["module"], s["status"]) for s in run["solves"]] == [("planning", "optimal")]
    assert {"geminate", "numpy", "highs"} <= set(run["versions"])


def test_the_hashes_follow_the_spec_and_the_data(cli, farm, edit):
    def hashes(*options):
        cli("run", farm, "--out", "out", *options)
        return facts()["spec_hash"], facts()["data_hash"]

    first, other_data = hashes(), hashes("--set", "land=9")
    edit(farm, "<= land", "<= 2 * land")
    other_spec = hashes()
    assert first[0] == other_data[0] != other_spec[0]
    assert first[1] == other_spec[1] != other_data[1]


def test_ranges(cli, farm):
    out = cli("run", farm, "--out", "out", "--ranging").out
    # Wheat stays at its cap while it earns more than rice; rice takes from 0 to 20 hectares.
    assert Path("out/area.cost_lower.csv").read_text().startswith("crop,value\nwheat,2.0\n")
    assert Path("out/area.cost_upper.csv").read_text().startswith("crop,value\nwheat,inf\n")
    assert Path("out/field.rhs_upper.csv").read_text() == "value\n24.0\n"
    rows = [line.split() for line in out.splitlines()]
    assert ["area[wheat]", "4", "0", "2", "inf"] in rows and ["field", "2", "4", "24"] in rows
    printed = json.loads(cli("run", farm, "--ranging", "--json").out)
    assert printed["scenarios"]["base"]["results"]["area.cost_upper"]["values"] == ["inf", 3]


def test_awkward_labels_and_exact_numbers_read_back(load):
    labels = ["=1+1", "a,b", 'say "x"', "NA", "01", "'@x", "../up", "-x", "two\nlines", "é;"]
    numbers = [1 / 3, 1e-300, 1.234, 1e22, -0.1, 5e-324, 123456.789, 7, 8, 9]
    writer = load(
        "model m\ntime 0 .. 0.3 step 0.1\nset s\nparam p[s]\nlet y[i in s] = p[i] + 0 * t\n"
    )
    writer.run({"s": labels, "p": numbers}).write("out")
    assert "\n'=1+1,0.3,0.3333333333333333\n" in Path("out/y.csv").read_text()
    reader = load("model m\ntime 0 .. 0.3 step 0.1\nset s\nparam y[s](t)\nlet z[i in s] = y[i]\n")
    assert reader.run([{"s": labels}, "out"])["z"].values[:, -1].tolist() == numbers


def test_a_failed_run_keeps_its_periods_and_says_so(cli, store):
    status, out, err = cli("run", store, "--scenario", "famine", "--out", "out")
    assert status == 3 and "2002" in out and "2003" not in out
    assert err.endswith(
        "note: the run is incomplete; its results hold only 2 periods, up to t = 2002\n"
        "wrote the incomplete results to out\n"
    )
    assert Path("out/bought.csv").read_text() == "good,t,value\ngrain,2001,10.0\ngrain,2002,30.0\n"
    assert (facts()["complete"], facts()["periods"]) == (False, [2001, 2002])


def test_a_failed_scenario_does_not_stop_the_next(cli, store):
    assert cli("run", store, "--scenario", "famine,hungry", "--out", "out").status == 3
    assert {name.partition("/")[0] for name in listing()} == {"famine", "hungry", "run.json"}
    assert [facts(f"out/{name}run.json")["complete"] for name in ("", "famine/", "hungry/")] == [
        False,
        False,
        True,
    ]


def test_only_our_stale_files_are_removed(cli, store, farm, write):
    cli("run", store, "--scenario", "base,hungry", "--out", "out")
    write("out/base/mine.csv", "mine")
    precious = write("precious.csv", "mine")
    write("out/run.json", json.dumps(facts() | {"files": [*facts()["files"], "../precious.csv"]}))
    cli("run", farm, "--out", "out")
    assert [name for name in listing() if "/" in name] == ["base/mine.csv"]
    assert precious.exists() and not Path("out/hungry").exists()


def test_results_do_not_overwrite_the_data(cli, spec):
    path = spec("model m\ntime 1 .. 2\nstate s\nnext s = s + 1\n", s="value\n5\n")
    status, _, err = cli("run", path, "--out", "data")
    assert (
        status == 2 and "the results would overwrite data/s.csv, which is data of this run" in err
    )
    assert Path("data/s.csv").read_text() == "value\n5\n"


def test_names_that_differ_in_case_survive_a_disk_that_ignores_it(cli, spec, monkeypatch):
    path = spec("model m\nlet X = 1\nlet x = 2\n")
    monkeypatch.setattr(folder, "_confuses", lambda *_: True)
    err = cli("run", path, "--out", "out").err
    assert "warning: this disk takes `X` and `x` for one name, so `x` is written as `x~2`" in err
    assert Path("out/x~2.csv").read_text() == "value\n2.0\n"
    assert facts()["renamed"] == {"x": "x~2.csv"}
