"""Geminate as a user gets it: from a wheel, from Git, and as a standalone build."""

import importlib.metadata
import json
import shutil
import subprocess
import venv
import zipfile
from pathlib import Path

import pytest

PARTS = ["geminate", "dsl", "generators", "grammar", "specs"]
PIP = ["-m", "pip", "--disable-pip-version-check", "--quiet"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def environment(folder, *libraries):
    """A fresh Python that has these libraries alone, linked from ours so that none is fetched."""
    venv.create(folder, symlinks=True)
    (packages,) = folder.glob("lib/*/site-packages")
    for library in map(importlib.metadata.distribution, libraries):
        for top in {file.parts[0] for file in library.files} - {"..", "__pycache__"}:
            (packages / top).symlink_to(library.locate_file(top))
    return folder / "bin/python"


@pytest.fixture(scope="module")
def clone(checkout, tmp_path_factory):
    folder = tmp_path_factory.mktemp("clone")
    for part in PARTS:
        shutil.copytree(
            checkout / part, folder / part, ignore=shutil.ignore_patterns("__pycache__")
        )
    for name in ("pyproject.toml", ".gitignore"):
        shutil.copy(checkout / name, folder)
    return folder


def results(text):
    return json.loads(text)["scenarios"]["base"]["results"]


def runs_like_the_checkout(source, python, cli, tmp_path):
    needs = [
        "click",
        "highspy",
        "jinja2",
        "markupsafe",
        "lark",
        "numpy",
        "scipy",
        "pip",
        "setuptools",
    ]
    user = environment(tmp_path / "user", *needs)
    done = python(*PIP, "install", *OFFLINE, "--no-compile", source, executable=user)
    assert done.returncode == 0, done.stderr
    done = python("run", "sovam", "--json", executable=user.with_name("geminate"))
    assert done.returncode == 0, done.stderr
    assert results(done.stdout) == results(cli("run", "sovam", "--json").out)


def test_the_wheel_holds_every_file_and_runs(clone, python, cli, tmp_path):
    paths = [path for part in PARTS for path in (clone / part).rglob("*") if path.is_file()]
    files = [path.relative_to(clone) for path in paths]
    mounted = {Path("geminate", str(file).removeprefix("geminate/")) for file in files}
    done = python(*PIP, "wheel", *OFFLINE, "--wheel-dir", "dist", clone)
    assert done.returncode == 0, done.stderr
    (wheel,) = tmp_path.glob("dist/*.whl")
    packed = {Path(name) for name in zipfile.ZipFile(wheel).namelist() if ".dist-info" not in name}
    assert packed == mounted
    assert not (clone / "build").exists()
    runs_like_the_checkout(wheel, python, cli, tmp_path)


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_it_installs_from_a_git_url(clone, python, cli, tmp_path):
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
        subprocess.run([*git, *command], cwd=clone, check=True, capture_output=True)
    runs_like_the_checkout(f"git+{clone.as_uri()}", python, cli, tmp_path)


def test_a_standalone_penalty_build_needs_only_numpy_and_scipy(python, cli, tmp_path):
    assert cli("build", "sovam", "--standalone", "--solver", "penalty", "--out", "dist").status == 0
    shutil.move("dist", "elsewhere")
    bare = environment(tmp_path / "bare", "numpy", "scipy")
    assert "No module named 'highspy'" in python("-c", "import highspy", executable=bare).stderr
    done = python("-m", "sovam", "--json", executable=bare, cwd="elsewhere")
    assert done.returncode == 0, done.stderr
    ours, theirs = results(done.stdout), results(cli("run", "sovam", "--json").out)
    objectives = [name for name, values in theirs.items() if values["kind"] == "objective"]
    assert objectives
    for name in objectives:
        assert ours[name]["values"] == pytest.approx(theirs[name]["values"], rel=1e-6)


def test_a_host_steps_a_standalone_build(python, cli, store, tmp_path):
    cli("build", "store", "--standalone", "--set", "price=3")
    shutil.rmtree("store")
    assert not list(Path("build/store/_runtime").glob("nonlinear"))
    host = """if True:
        from store.step import start
        simulation = start()
        while not simulation.done:
            simulation.compute({"need": 50})
            simulation.compute({"need": 12})
            print(simulation.time, float(simulation["bill"]))
            simulation.accept()
    """
    bare = environment(tmp_path / "bare", "numpy", "scipy", "highspy")
    done = python("-c", host, executable=bare, cwd="build")
    assert (done.stderr, done.stdout) == ("", "2001.0 6.0\n2002.0 36.0\n2003.0 36.0\n")
    done = python("-m", "store", "--solver", "cbc", executable=bare, cwd="build")
    assert done.returncode == 2 and "this standalone build solves only with highs" in done.stderr
