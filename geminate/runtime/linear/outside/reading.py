"""A solution file that the user brings."""

from __future__ import annotations

from pathlib import Path

from geminate.runtime.errors import DataError, SolveError
from geminate.runtime.formulation import Solution
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.outside.formats import Damaged, UnknownFormat, parse
from geminate.runtime.linear.outside.verifying import Mismatch, verified

_HOW_TO_WRITE = (
    "write one with `highs --solution_file FILE`, `glpsol -w FILE` "
    "or `cbc ... solve printingOptions all solution FILE`"
)


def read_solution(matrix: Matrix, path: Path | str) -> Solution:
    """Decode and check an answer to the matrix's MPS file, with free or fixed names."""
    try:
        answer = parse(Path(path).read_bytes())
    except OSError as error:
        raise DataError(f"cannot read the solution file {path}: {error.strerror}") from None
    except UnknownFormat:
        message = f"{path} is not a solution file of HiGHS, CBC or GLPK"
        raise DataError(message, _HOW_TO_WRITE) from None
    except Damaged:
        raise DataError(f"{path} is cut short or damaged", _HOW_TO_WRITE) from None
    if answer.denies_solution:
        raise SolveError(
            f'{path} holds no solution of `{matrix.module}`: its status is "{answer.status}"',
            "run without --solution to see whether there is one, and if not, why",
        )
    try:
        return verified(matrix, answer)
    except Mismatch as mismatch:
        raise SolveError(
            f"{path} does not solve `{matrix.module}`: {mismatch}",
            "it must answer the file that `geminate mps` writes for the same data and period",
        ) from None
