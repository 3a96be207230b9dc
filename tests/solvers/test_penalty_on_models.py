from collections import defaultdict
from pathlib import Path

import pytest
from solver_problems import violation

import geminate
from geminate.runtime.formulation import SolverSettings
from geminate.runtime.linear.highs_solver import HighsSolver
from geminate.runtime.linear.penalty import PenaltySolver

SPECS = Path(__file__).resolve().parents[2] / "specs"
MODELS = sorted(path.stem for path in SPECS.glob("*/*.eq") if path.stem == path.parent.name)


@pytest.mark.parametrize("model", MODELS)
def test_every_lp_and_qp_of_a_bundled_model_matches_highs(model, monkeypatch):
    by_highs, compared = HighsSolver.solve, []
    penalty = defaultdict(lambda: PenaltySolver(SolverSettings()))

    def by_both(solver, matrix):
        expected = by_highs(solver, matrix)
        if matrix.integer is None:
            solution = penalty[solver].solve(matrix)
            compared.append(matrix.module)
            where = f"solve {compared.count(matrix.module)} of {matrix.module}"
            assert solution.objective == pytest.approx(expected.objective, 1e-6, 1e-6), where
            assert violation(matrix, solution.values) <= 1e-6, where
        return expected

    monkeypatch.setattr(HighsSolver, "solve", by_both)
    geminate.load(SPECS / model).run()
    if not compared:
        pytest.skip("it has no LP or QP")


def test_highs_solves_slightly_curved_qps_at_the_first_try(monkeypatch):
    statuses, run = [], HighsSolver._run

    def noted(*arguments, **options):
        statuses.append(run(*arguments, **options))
        return statuses[-1]

    monkeypatch.setattr(HighsSolver, "_run", noted)
    geminate.load(SPECS / "sovam1").run()
    assert {status.name for status in statuses} == {"kOptimal"}
