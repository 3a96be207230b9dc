"""What docs/compatibility.md lists is there, as it is listed. Add to that page; never take away."""

import ast
import functools
import inspect
import json
import re
import runpy
import sys
from pathlib import Path

import pytest

import geminate
from geminate.cli import group
from geminate.runtime import script, v1

DOCS = Path(__file__).resolve().parents[2] / "docs"
FLAGS, PYTHON, RUNTIME = (
    re.sub(r"\n +", " ", block).splitlines()
    for block in re.findall(r"```text\n(.*?)```", (DOCS / "compatibility.md").read_text(), re.S)
)
LINES = {name: words for name, *words in map(str.split, filter(None, FLAGS))}
COMMANDS = [name for name in LINES if name.islower()]


def flags_of(line):
    return {flag for word in LINES[line] for flag in (flags_of(word) if word in LINES else [word])}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_flags(name):
    options = group.get_command(None, name).params
    assert flags_of(name) <= {flag for each in options for flag in each.opts + each.secondary_opts}


def test_every_command_is_listed_and_documented():
    rows = re.findall(r"^\| \[(`.*`)\]\(", (DOCS / "commands.md").read_text(), re.M)
    assert sorted(re.findall(r"`(\w+)", " ".join(rows))) == COMMANDS == group.list_commands(None)


def test_every_export_is_listed():
    assert {re.match(r"\w+", line)[0] for line in PYTHON} == set(dir(geminate))


@pytest.mark.parametrize("line", PYTHON, ids=lambda line: line.partition("(")[0])
def test_a_name_keeps_its_signature(line):
    name, _, parameters = line.partition("(")
    found = functools.reduce(getattr, name.split("."), geminate)
    if parameters:
        assert_takes(found, parameters[:-1])


def assert_takes(function, parameters):
    listed = inspect.signature(eval(f"lambda {parameters}: None")).parameters
    actual = dict(inspect.signature(function).parameters)
    actual.pop("self", None)
    assert list(actual) == list(listed)
    for name, promised in listed.items():
        assert actual[name].kind == promised.kind
        if promised.default is ...:
            assert actual[name].default is not promised.empty
        else:
            assert actual[name].default == promised.default


def test_a_run_keeps_its_options(store):
    job = geminate.load(store).job
    job(seed=1, until=2002, every=1, solver="highs", solver_options={}, time_limit=9)
    job(ranging=True, profile=True, solution="answer.sol", module="buying", at=2001)
    with pytest.raises(geminate.UsageError, match="a run has no option `sede`"):
        job(sede=1)


def test_run_json_keeps_its_keys(cli, farm):
    cli("run", farm, "--out", "out")
    facts = json.loads(Path("out/run.json").read_text())
    (row,) = re.findall(r"^\| `run.json` \|(.*)", (DOCS / "commands.md").read_text(), re.M)
    assert {"spec_hash", "solves"} < set(re.findall(r"`(\w+)`", row)) <= set(facts)
    assert facts["format"] == 1
    assert Path("out/area.csv").read_text() == "crop,value\nwheat,4.0\nrice,6.0\n"
    assert Path("out/field.dual.csv").read_text() == "value\n2.0\n"


def test_the_runtime_keeps_its_names():
    assert [name for name in " ".join(RUNTIME).split() if not hasattr(v1, name)] == []
    assert_takes(script.main, "program, arguments=None")


def test_generated_code_imports_only_what_is_kept(cli, store):
    assert cli("build", store).status == 0
    imports = {
        node.module
        for path in Path("build/store").glob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("geminate")
    }
    assert {script.__name__} < imports <= {script.__name__, v1.__name__, "geminate.runtime"}


def test_a_package_keeps_its_exports(cli, store, monkeypatch):
    assert cli("build", store, "--standalone").status == 0
    monkeypatch.syspath_prepend("build")
    try:
        assert_takes(runpy.run_module("store.step")["start"], "data=None, scenario=None, **options")
        assert sys.modules["store"].__all__ == ["PROGRAM"]
    finally:
        for name in [name for name in sys.modules if name.partition(".")[0] == "store"]:
            del sys.modules[name]
