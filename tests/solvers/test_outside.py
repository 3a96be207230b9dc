import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from solver_problems import INF, Farm, matrix_of, random_problem, solved_by_highs, wyndor

from geminate.runtime.domain import Domain
from geminate.runtime.errors import GeminateError
from geminate.runtime.formulation import Block, SolverSettings
from geminate.runtime.linear.highs import new_highs
from geminate.runtime.linear.mps import write_mps
from geminate.runtime.linear.outside import OutsideSolver, read_solution
from geminate.runtime.sets import Labels

COMMANDS = {
    "cbc all": "cbc model.mps solve printingOptions all solution answer",
    "cbc brief": "cbc model.mps solve solution answer",
    "glpk -w": "glpsol {layout} model.mps -w answer",
    "glpk -o": "glpsol {layout} model.mps -o answer",
}
WRITERS = [f"highs {style}" for style in range(5)] + list(COMMANDS)
WITHOUT_DUALS = ["highs 4", "cbc brief"]
WITH_DUALS = [writer for writer in WRITERS if writer not in WITHOUT_DUALS]
OTHER_MODEL = (
    "  hint: it must answer the file that `geminate mps` writes for the same data and period"
)


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def need(program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")


def answer(matrix, writer, fixed=False):
    """Have an outside solver answer the matrix's MPS file."""
    write_mps(matrix, "model.mps", fixed)
    if writer in COMMANDS:
        command = COMMANDS[writer].format(layout="--mps" if fixed else "--freemps").split()
        need(command[0])
        subprocess.run(command, check=True, capture_output=True)
    else:
        highs = new_highs()
        highs.readModel("model.mps")
        highs.run()
        highs.writeSolution("answer", int(writer[-1]))
    return Path("answer")


def written(text):
    Path("answer").write_text(text)
    return "answer"


def failure(action, *arguments, **settings):
    with pytest.raises(GeminateError) as caught:
        action(*arguments, **settings)
    return str(caught.value)


def round_trip(matrix, solver, **settings):
    need({"glpk": "glpsol"}.get(solver, solver))
    return OutsideSolver(SolverSettings(solver, **settings)).solve(matrix)


def awkward(**changes):
    """Wyndor with a constant, an idle column, a row with no bound, and odd labels."""
    labels = Labels("crop", ["é", "winter wheat, durum, irrigated", "1"])
    matrix = wyndor(
        cost=[3, 5, 1],
        entries=[[1, 0, 0], [1, 1, 1], [0, 2, 0], [3, 2, 4]],
        row_upper=[4, INF, 12, 18],
        constant=2.0,
    )
    return replace(matrix, columns=[Block("x", Domain([labels]))], **changes)


@pytest.mark.parametrize("fixed", [False, True])
@pytest.mark.parametrize("writer", WRITERS)
def test_an_lp_comes_back_in_the_signs_of_the_model(writer, fixed):
    solution = read_solution(awkward(), answer(awkward(), writer, fixed))
    assert (solution.objective, *solution.values) == pytest.approx([38, 2, 6, 0])
    if writer in WITHOUT_DUALS:
        assert (solution.status, solution.duals) == ("reported optimal", None)
    else:
        assert solution.status == "optimal"
        assert solution.duals == pytest.approx([0, 0, 1.5, 1])
        assert solution.reduced_costs == pytest.approx([0, 0, -3])


@pytest.mark.parametrize("writer", WRITERS)
def test_a_mip_has_no_duals(writer):
    matrix = wyndor(row_upper=[4, 12, 19], integer=[True, True])
    solution = read_solution(matrix, answer(matrix, writer))
    assert (solution.objective, *solution.values) == (36, 2, 6)
    assert (solution.status, solution.duals) == ("reported optimal", None)


@pytest.mark.parametrize("writer", ["highs 0", "highs 1", "cbc all"])
def test_a_qp_has_its_whole_objective(writer):
    matrix = matrix_of([10], [[1]], row_upper=4, hessian=[[-1]], maximize=True)
    solution = read_solution(matrix, answer(matrix, writer))
    assert (solution.objective, *solution.duals) == pytest.approx([32, 6])


@pytest.mark.parametrize("writer", WRITERS)
def test_lost_digits_are_not_taken_for_faults(writer):
    for matrix in Farm(0, spread=6).next_year(), *(random_problem(k, "lp")[0] for k in range(8)):
        best = solved_by_highs(matrix).getObjectiveValue()
        assert read_solution(matrix, answer(matrix, writer)).objective == pytest.approx(best, 1e-4)


@pytest.mark.parametrize("writer", WRITERS)
def test_an_answer_to_other_data_is_refused(writer):
    path = answer(wyndor(), writer)
    for changes, fault in [
        ({"row_upper": [4, 12, 17.99]}, "row[3] is 18, above its limit of 17.99"),
        ({"lower": [3, 7]}, "x[1] is 2, below its limit of 3 (and 1 more like it)"),
        ({"cost": [3, 6]}, "it says that gain is 36, but its values make it 42"),
    ]:
        message = failure(read_solution, wyndor(**changes), path)
        assert message == f"error: answer does not solve `plan`: {fault}\n{OTHER_MODEL}"
    assert "does not solve `plan`" in failure(read_solution, awkward(), path)


@pytest.mark.parametrize("writer", WITH_DUALS)
def test_an_optimum_of_a_tighter_model_is_not_called_optimal(writer):
    message = failure(read_solution, wyndor(row_upper=[4, 12, 19]), answer(wyndor(), writer))
    assert "it is feasible, but its duals do not prove it optimal" in message


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("limits", [[4, 12, -1], [4, INF, INF]], ids=["infeasible", "unbounded"])
def test_a_file_without_a_solution(writer, limits):
    matrix = wyndor(row_upper=limits)
    assert "answer holds no solution of `plan`" in failure(
        read_solution, matrix, answer(matrix, writer)
    )


@pytest.mark.parametrize("writer", WRITERS)
def test_a_file_cut_anywhere_is_refused_or_still_right(writer):
    content = answer(awkward(), writer).read_bytes()
    for length in range(0, len(content), 7):
        Path("answer").write_bytes(content[:length])
        try:
            values = read_solution(awkward(), "answer").values
        except GeminateError:
            continue
        assert values == pytest.approx([2, 6, 0])


def test_a_stopped_solve_is_feasible_and_no_more():
    path = written("Stopped on iterations - objective value -33\n0 x[1] 1 0\n1 x[2] 6 0\n")
    solution = read_solution(wyndor(), path)
    assert (solution.status, solution.objective, solution.duals) == ("feasible", 33, None)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("", "answer is not a solution file of HiGHS, CBC or GLPK\n  hint: write one with `highs"),
        ("Optimal - objective value 0\n0 x[1] nan 0", "answer is cut short or damaged"),
        ("Optimal - objective value 0\n0 y 1 0", "it has a column `y`, which the model has not"),
        ("Optimal - objective value 0\n0 x[1] 1 0\n1 x[1] 1 0", "the column `x[1]` twice"),
        ("Optimal - objective value -4.5\n0 x[1] 1.5 0", "x[1] is 1.5, not a whole number"),
        (
            "s mip 0 1 o 0\nj 1 0\ne o f",
            "it has 0 rows and 1 columns, and the MPS file has 3 and 2",
        ),
        (
            "Columns\n.\n0 0 inf 2 x[1]\nRows\n.\n\nModel status: Optimal\nObjective value: -6",
            "it has no value for x[2]",
        ),
    ],
)
def test_faulty_files(text, fault):
    assert fault in failure(read_solution, wyndor(integer=[True, False]), written(text))


def test_a_missing_file():
    assert failure(read_solution, wyndor(), "lost.sol") == (
        "error: cannot read the solution file lost.sol: No such file or directory"
    )


@pytest.mark.parametrize("solver", ["cbc", "glpk"])
class TestRoundTrip:
    def test_an_lp_keeps_its_digits(self, solver):
        solution = round_trip(wyndor(row_upper=[4, 12, 19]), solver, time_limit=30.5)
        assert solution.values == pytest.approx([7 / 3, 6], rel=1e-13)
        assert (solution.status, *solution.duals) == ("optimal", 0, 1.5, 1)

    def test_a_mip(self, solver):
        solution = round_trip(wyndor(row_upper=[4, 12, 19], integer=[True, True]), solver)
        assert (solution.status, solution.objective, solution.duals) == ("optimal", 36, None)

    def test_failures_are_explained_by_name(self, solver):
        assert "row[3]: 3 * x[1] + 2 * x[2] <= -1" in failure(
            round_trip, wyndor(row_upper=[4, 12, -1]), solver
        )
        assert "x[2] rises" in failure(round_trip, wyndor(row_upper=[4, INF, INF]), solver)

    def test_the_time_limit_reaches_the_program(self, solver):
        weights = np.random.default_rng(0).integers(0, 100, (6, 50))  # A market split: very hard.
        half = weights.sum(1) // 2
        matrix = matrix_of(np.ones(50), weights, half, half, upper=1, integer=np.ones(50))
        assert "stopped by the time limit" in failure(round_trip, matrix, solver, time_limit=0.2)

    def test_a_missing_program(self, solver, monkeypatch, tmp_path):
        monkeypatch.setenv("PATH", str(tmp_path))
        program, package = {"cbc": ("cbc", "coinor-cbc"), "glpk": ("glpsol", "glpk-utils")}[solver]
        assert failure(OutsideSolver(SolverSettings(solver)).solve, wyndor()) == (
            f"error: `--solver {solver}` needs the program `{program}`, which is not on PATH\n"
            f"  hint: install it (on Debian or Ubuntu, {package}), or try `--solver highs`"
        )


def test_options_reach_the_program():
    matrix = wyndor(row_upper=[4, 12, 19], integer=[True, True])
    assert round_trip(matrix, "cbc", options={"cuts": False, "ratioGap": 0}).objective == 36
    assert round_trip(matrix, "glpk", options={"cuts": "true", "mipgap": 0}).objective == 36
    assert "x[1] is 2.33333333333, not a whole number" in failure(
        round_trip, matrix, "glpk", options={"nomip": True}
    )


@pytest.mark.parametrize(
    ("solver", "options"),
    [
        ("cbc", {"nonsense": "1"}),
        ("cbc", {"ratioGap": "wide"}),
        ("cbc", {"ratioGap": "-3"}),
        ("cbc", {"cuts": "perhaps"}),
        ("glpk", {"nonsense": "1"}),
        ("glpk", {"mipgap": "wide"}),
        ("glpk", {"exact": "1"}),
    ],
)
def test_a_bad_option_is_not_passed_over(solver, options):
    assert "rejects a solver option: " in failure(round_trip, wyndor(), solver, options=options)


def test_a_qp_goes_to_cbc_but_not_to_glpk():
    matrix = matrix_of([-3, -3], [[1, 1]], row_upper=5, hessian=[[2, 1], [1, 2]])
    assert failure(OutsideSolver(SolverSettings("glpk")).solve, matrix) == (
        "error: glpsol cannot solve `plan`: its objective is quadratic\n"
        "  hint: use `--solver highs` or `penalty`"
    )
    assert round_trip(matrix, "cbc").objective == pytest.approx(-3)


def test_a_program_that_dies_shows_its_last_words(tmp_path, monkeypatch):
    Path("cbc").write_text("#!/bin/sh\necho out of memory\nexit 1\n")
    Path("cbc").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert failure(round_trip, wyndor(), "cbc") == (
        "error: cbc gave no answer to `plan`; its log ends\n"
        "    out of memory\n"
        "  hint: try `--solver highs`"
    )
