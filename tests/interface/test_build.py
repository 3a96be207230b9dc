import json
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest


def results(text):
    return {name: each["results"] for name, each in json.loads(text)["scenarios"].items()}


def test_a_fresh_build_is_current_and_building_again_touches_nothing(cli, farm):
    assert cli("build", "farm").status == 0
    dates = {path: path.stat().st_mtime_ns for path in Path("build/farm").iterdir()}
    assert {"planning.py", "planning.mps", "__main__.py"} <= {path.name for path in dates}
    assert cli("build", "farm") == (0, "", "build/farm: up to date\n")
    assert cli("build", "farm", "--check") == (0, "", "up to date: build/farm\n")
    assert dates == {path: path.stat().st_mtime_ns for path in dates}


def test_check_names_stale_missing_and_left_over_files_and_writes_nothing(cli, farm, edit):
    cli("build", "farm")
    edit(farm, "<= land", "<= 2 * land")
    Path("build/farm/__main__.py").unlink()
    Path("build/farm/notes.txt").write_text("mine")
    status, out, err = cli("build", "farm", "--check")
    assert status == 1
    assert [line for line in out.splitlines() if line[0] not in " +-@"] == [
        "missing: build/farm/__main__.py",
        "stale: build/farm/planning.mps",
        "stale: build/farm/planning.py",
        "left over: build/farm/notes.txt (not generated, so `build` will not remove it)",
    ]
    assert "- RHS field 10\n+ RHS field 20\n" in out
    assert err.startswith("error: the build is out of date in 4 places\n")
    assert not Path("build/farm/__main__.py").exists()


@pytest.mark.parametrize(("number", "status"), [("10.000000000001", 0), ("10.000001", 1), ("x", 1)])
def test_mps_numbers_may_differ_in_the_last_digits(cli, farm, edit, number, status):
    cli("build", "farm")
    edit(Path("build/farm/planning.mps"), "field 10\n", f"field {number}\n")
    assert cli("build", "farm", "--check").status == status


def test_new_data_change_only_the_mps_file(cli, farm, edit):
    cli("build", "farm")
    edit(Path("farm/data/crop.csv"), "rice,2,20", "rice,2,20\noats,1,1")
    stale = [line for line in cli("build", "farm", "--check").out.splitlines() if "stale" in line]
    assert stale == ["stale: build/farm/planning.mps"]


def test_only_generated_files_are_removed(cli, farm, edit):
    cli("build", "farm")
    Path("build/farm/mine.py").write_text("mine")
    edit(farm, "module planning", "module sowing")
    cli("build", "farm")
    names = {path.name for path in Path("build/farm").iterdir()}
    assert {"mine.py", "sowing.py", "sowing.mps"} <= names
    assert not {"planning.py", "planning.mps"} & names


def test_a_file_of_the_users_is_not_overwritten(cli, farm, write):
    mine = write("build/farm/planning.py", "mine")
    assert cli("build", "farm") == (
        1,
        "",
        "error: build/farm/planning.py is in the way, and `geminate build` did not write it\n"
        "  hint: move it, or build elsewhere with --out\n",
    )
    assert [path.read_text() for path in mine.parent.iterdir()] == ["mine"]


def test_all_of_specs_is_built_and_a_removed_model_is_noticed(cli, farm, store):
    Path("specs").mkdir()
    shutil.move("farm", "specs")
    shutil.move("store", "specs")
    cli("build")
    shutil.rmtree("specs/store")
    assert cli("build", "--check").out == "left over: build/store (its spec is gone)\n"
    cli("build")
    assert [path.name for path in Path("build").iterdir()] == ["farm"]


def test_two_models_of_one_name_are_refused(cli, write):
    status, _, err = cli("build", write("a.eq", "model m\n"), write("b.eq", "model M\n"))
    assert status == 1 and "a.eq and b.eq would both be built into build/M" in err


def test_a_spec_with_no_data_yet_gets_its_python(cli, farm):
    shutil.rmtree("farm/data")
    status, _, err = cli("build", "farm")
    assert status == 0 and "warning: farm has no data yet, so only its Python is built" in err
    assert Path("build/farm/planning.py").exists()


def test_the_package_gives_the_numbers_of_run_without_click_or_rich(cli, python, store):
    cli("build", "store")
    options = ["--scenario", "base,hungry", "--set", "price=3"]
    script = (
        "import runpy, sys; sys.modules.update(click=None, rich=None, lark=None)\n"
        "sys.stdout.isatty = lambda: True; runpy.run_module('store', run_name='__main__')"
    )
    assert python("-c", script, *options, cwd="build").stdout == cli("run", store, *options).out
    printed = python("-m", "store", *options, "--json", cwd="build").stdout
    assert results(printed) == results(cli("run", store, *options, "--json").out)


def test_a_package_keeps_the_structure_it_was_built_with(cli, python, farm):
    cli("build", "farm", "--scenario", "tax", "--set", "land=5")
    done = python("-m", "farm", "--json", cwd="build")
    assert results(done.stdout)["tax"]["income"]["values"] == 7
    done = python("-m", "farm", "--set", "taxed=no", cwd="build")
    assert (done.returncode, done.stderr) == (
        2,
        "error: this package was generated with taxed = yes\n"
        "  hint: generate another with `geminate build --set taxed=no`\n",
    )


def test_watch_builds_again_after_an_error_and_stops_at_ctrl_c(farm, edit):
    def until_waiting():
        return "".join(iter(watcher.stderr.readline, "watching for changes; Ctrl-C stops\n"))

    def prepare():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [sys.executable, "-m", "geminate", "build", "farm", "--watch"]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, preexec_fn=prepare
    ) as watcher:
        try:
            assert "wrote" in until_waiting()
            edit(farm, "<= land", "<= lend")
            assert "did you mean `land`?" in until_waiting()
            edit(farm, "<= lend", "<= 2 * land")
            assert until_waiting() == "build/farm: wrote 2 files\n"
        finally:
            watcher.send_signal(signal.SIGINT)
    assert watcher.returncode == 0


def test_mps_writes_the_period_asked_for(cli, store):
    outcome = cli("mps", store, "--at", 2003, "--set", "price=7", "-o", "x.mps")
    assert outcome == (0, "", "wrote buying to x.mps: 1 row, 1 column\n")
    assert " bought[grain] bill 7\n" in Path("x.mps").read_text()
    assert " RHS enough 40\n" in Path("x.mps").read_text()


def test_a_new_project_runs_and_passes_its_own_hooks(cli, monkeypatch):
    assert cli("new", "acres").status == 0
    # Land and labour both bind: 70 ha of wheat at 1000 and 30 ha of potatoes at 2500.
    assert results(cli("run", "acres", "--json").out)["base"]["income"]["values"] == 145_000
    assert cli("new", "acres").err.startswith("error: acres is there already\n")
    monkeypatch.chdir("acres")
    lines = Path(".pre-commit-config.yaml").read_text().splitlines()
    layout, build = (line.split()[2:] for line in lines if "entry: geminate" in line)
    assert [cli(*layout, "acres.eq").status, cli(*build).status] == [0, 0]
    assert cli("check", ".") == (0, "", ".: no faults\n")


def test_a_copy_takes_along_what_the_model_uses(cli, farm, write):
    write("parts/twice.eq", "let twice = 2 * one.income\n")
    write("big/big.eq", 'model big\nuse "../parts/twice.eq"\nuse "../farm/farm.eq" as one {\n}\n')
    assert cli("new", "mine", "--from", "big").status == 0
    for folder in ("big", "parts", "farm"):
        shutil.rmtree(folder)
    assert results(cli("run", "mine", "--json").out)["base"]["twice"]["values"] == 48
    assert Path("mine/build/mine/__init__.py").exists()
