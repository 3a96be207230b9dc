"""Other solvers read SOVAM's planning LP and find the optimum that a run finds."""

import shutil

import pytest
from programmes import optimum_by

import geminate


@pytest.fixture(scope="module")
def planning():
    """The first period's problem, and its optimum as a minimum."""
    model = geminate.load("sovam")
    problem, simulation = model.problem("planning"), model.start()
    simulation.compute()
    return problem, problem.matrix.sense * float(simulation[problem.matrix.objective])


@pytest.mark.filterwarnings("ignore:.*(digits|fixed)")
@pytest.mark.parametrize("fixed", [False, True], ids=["free", "fixed"])
@pytest.mark.parametrize("reader", ["highs", "glpsol", "cbc"])
def test_a_fresh_file(planning, tmp_path, reader, fixed):
    problem, optimum = planning
    problem.write_mps(tmp_path / "planning.mps", fixed)
    assert optimum_by(reader, tmp_path / "planning.mps", fixed) == pytest.approx(optimum, rel=1e-6)


@pytest.mark.parametrize("reader", ["highs", "glpsol", "cbc"])
def test_the_committed_file(planning, checkout, tmp_path, reader):
    path = shutil.copy(checkout / "build/sovam/planning.mps", tmp_path / "planning.mps")
    assert optimum_by(reader, path) == pytest.approx(planning[1], rel=1e-6)
