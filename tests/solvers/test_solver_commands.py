import csv
import shutil
import subprocess
from pathlib import Path

import pytest

WYNDOR = """
    model wyndor
    module plan {
      var x >= 0
      var y >= 0
      maximize gain: 3 * x + 5 * y
      first: x <= 4
      second: 2 * y <= 12
      third: 3 * x + 2 * y <= 18
    }
    module after {
      let total = x + y
    }
"""


def result(name):
    with Path("out", f"{name}.csv").open() as file:
        return float(next(csv.DictReader(file))["value"])


def assert_solved(outcome):
    assert outcome.status == 0, outcome.err
    assert [result(name) for name in ("gain", "total", "second.dual")] == pytest.approx(
        [36, 8, 1.5]
    )


@pytest.mark.parametrize(
    ("solver", "program"), [("penalty", ""), ("cbc", "cbc"), ("glpk", "glpsol")]
)
def test_each_solver(cli, spec, solver, program):
    if program and not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    assert_solved(cli("run", spec(WYNDOR), "--solver", solver, "--out", "out"))


@pytest.mark.skipif(not shutil.which("glpsol"), reason="glpsol is not installed")
def test_a_run_goes_on_from_a_solution_file(cli, spec):
    assert cli("mps", spec(WYNDOR), "-o", "plan.mps").status == 0
    subprocess.run(["glpsol", "--freemps", "plan.mps", "-w", "plan.sol"], check=True)
    assert_solved(cli("run", "model.eq", "--solution", "plan.sol", "--out", "out"))
    stale = cli("run", spec(WYNDOR.replace("18", "17")), "--solution", "plan.sol")
    assert stale.status == 3
    assert "plan.sol does not solve `plan`: third is 18, above its limit of 17" in stale.err


def test_ranging(cli, spec):
    assert_solved(cli("run", spec(WYNDOR), "--ranging", "--out", "out"))
    names = "x.cost_lower", "x.cost_upper", "first.rhs_lower", "third.rhs_upper"
    assert [result(name) for name in names] == pytest.approx([0, 7.5, 2, 24])
