"""Generated code against the naive evaluator, outside solvers and the linter."""

import subprocess
import sys

import pytest
from agreement import Trial, check_batch, check_values, is_close, require
from campaign import campaign
from jacobians import check_jacobians
from matrices import check_matrices
from programmes import optimum_by
from random_specs import computation, optimisation, system

from geminate.runtime.linear import Optimiser
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.mps import write_mps


def is_often_agreed(outcomes):
    """Cases that end in an error, or undecided, must not crowd out the rest."""
    return outcomes["agreed"] > outcomes.total() / 3


def test_values_and_errors_agree():
    outcomes = campaign(120, computation, check_values)
    assert is_often_agreed(outcomes)
    assert outcomes["error"]


def test_a_batched_pass_agrees_run_by_run():
    outcomes = campaign(40, computation, check_batch)
    assert is_often_agreed(outcomes)


def test_matrices_agree_entry_by_entry_and_answers_are_optimal():
    assert is_often_agreed(campaign(40, optimisation, check_matrices))


def test_derivatives_agree_with_finite_differences():
    assert is_often_agreed(campaign(25, system, check_jacobians))


@pytest.mark.parametrize("reader", ["highs", "glpsol", "cbc"])
def test_other_solvers_find_our_optimum_in_the_mps_files(reader, tmp_path):
    def solve(original, formulation):
        solution, matrix, path = original(), assemble(formulation), tmp_path / "sample.mps"
        for fixed in (False, True):
            write_mps(matrix, path, fixed=fixed)
            theirs = matrix.sense * optimum_by(reader, path, fixed)
            require(is_close(theirs, solution.objective, 2e-4), reader, theirs)
        return solution

    def check(case):
        trial = Trial(case)
        trial.run_watching(Optimiser, solve)
        return "error" if trial.error else "agreed"

    assert is_often_agreed(campaign(10, lambda random: optimisation(random, ["LP", "MIP"]), check))


def test_generated_code_passes_the_linter(checkout, tmp_path):
    pytest.importorskip("ruff")

    def write_out(case):
        if (compiled := Trial(case).compiled) is None:
            return "error"
        folder = tmp_path / f"sample{len(list(tmp_path.iterdir()))}"
        folder.mkdir()
        for name, text in {**compiled.files, "sample.eq": case.text}.items():
            (folder / name).write_text(text, encoding="utf-8")
        return "agreed"

    for write in (computation, optimisation, system):
        assert is_often_agreed(campaign(8, write, write_out))
    options = ["--no-cache", "--config", checkout / "pyproject.toml", "--output-format", "concise"]
    options += ["--ignore", "E501"]  # Sums nested ten deep leave no room on a line.
    command = [sys.executable, "-m", "ruff", "check", *options, tmp_path]
    linted = subprocess.run(command, capture_output=True, text=True, cwd=checkout)
    assert linted.returncode == 0, linted.stdout + linted.stderr
