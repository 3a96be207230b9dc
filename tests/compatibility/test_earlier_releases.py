"""Each folder here is what one release left behind: a spec with its data, the results of
`geminate run tour --seed 1 --scenario base,dear --out results`, and the package of
`geminate build tour --out generated`. None of it may be edited or generated again.
"""

import csv
import subprocess
import sys
from pathlib import Path

import pytest

import geminate

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/results"))
OPTIONS = ["--seed", "1", "--scenario", "base,dear", "--out", "again"]
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def table(path):
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return header, {tuple(row[:-1]): float(row[-1]) for row in rows}


def assert_same_results(stored, new):
    files = sorted(stored.glob("*/*.csv"))
    assert len(files) > 50
    for file in files:
        header, values = table(file)
        assert table(new / file.relative_to(stored)) == (header, pytest.approx(values, abs=1e-7))


@each_release
def test_the_spec_and_its_data_give_the_stored_results(release, cli):
    outcome = cli("run", release / "tour", *OPTIONS)
    assert (outcome.status, "warning" in outcome.err) == (0, False)
    assert_same_results(release / "results", Path("again"))


@each_release
def test_the_generated_package_gives_them_too(release, tmp_path):
    options = [*OPTIONS[:-1], str(tmp_path / "again")]
    command = [sys.executable, "-B", "-m", "tour", *options]
    subprocess.run(command, cwd=release / "generated", check=True, capture_output=True)
    assert_same_results(release / "results", tmp_path / "again")


@each_release
def test_the_stored_results_open_as_data(release):
    history = release / "results" / "dear"
    found = geminate.validate(release / "tour", history, scenario="dear", seed=1).to_pandas()
    assert len(found) > 40
    assert found["RMSE"].max() < 1e-7
