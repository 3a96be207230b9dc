"""The round trip through `cbc` or `glpsol`: write MPS, run the program, read its answer."""

from __future__ import annotations

import math
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geminate.runtime.errors import SolveError, UsageError
from geminate.runtime.formulation import Solution, SolverSettings
from geminate.runtime.linear import failures
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.mps import write_mps
from geminate.runtime.linear.outside.formats import Answer, Damaged, Entry, UnknownFormat, parse
from geminate.runtime.linear.outside.verifying import UNPROVED, Mismatch, verified

_MODEL, _ANSWER, _EXACT = "model.mps", "answer.txt", "answer.bin"
_GRACE = 5.0  # Seconds after the time limit; CBC does not look at its clock in every phase.
_TRY_HIGHS = "try `--solver highs`"


def _cbc_arguments(settings: SolverSettings) -> list[str]:
    arguments = [_MODEL]
    if settings.time_limit is not None:
        arguments += ["-timeMode", "elapsed", "-seconds", str(settings.time_limit)]
    for name, value in settings.options.items():
        arguments += [f"-{name}", str({"True": "on", "False": "off"}.get(str(value), value))]
    outputs = ["-printingOptions", "all", "-solution", _ANSWER, "-saveSolution", _EXACT]
    return [*arguments, "-solve", *outputs]


def _glpsol_arguments(settings: SolverSettings) -> list[str]:
    arguments = ["--freemps", _MODEL, "-w", _ANSWER]
    if settings.time_limit is not None and settings.time_limit < 1e6:
        arguments += ["--tmlim", str(math.ceil(settings.time_limit))]
    for name, value in settings.options.items():
        as_flag = {"true": [f"--{name}"], "false": []}
        arguments += as_flag.get(str(value).lower(), [f"--{name}", str(value)])
    return arguments


@dataclass(frozen=True)
class _Program:
    command: str
    package: str
    arguments: Callable[[SolverSettings], list[str]]
    takes_qp: bool
    option_fault: str  # A pattern for the line of its log that rejects an option.
    option_help: str


_PROGRAMS = {
    "cbc": _Program(
        "cbc",
        "coinor-cbc",
        _cbc_arguments,
        takes_qp=True,
        option_fault="No match for|Short match for|Multiple matches|is illegal for|valid range is"
        "|Possible options for",
        option_help="`cbc '?'` lists them",
    ),
    "glpk": _Program(
        "glpsol",
        "glpk-utils",
        _glpsol_arguments,
        takes_qp=False,
        option_fault="^Invalid |^No .* specified|^Only one ",
        option_help="`glpsol --help` lists them; give a flag as `exact=true`",
    ),
}


class OutsideSolver:
    def __init__(self, settings: SolverSettings) -> None:
        self._settings, self._program = settings, _PROGRAMS[settings.solver]

    def solve(self, matrix: Matrix) -> Solution:
        command = self._program.command
        if matrix.hessian is not None and not self._program.takes_qp:
            raise UsageError(
                f"{command} cannot solve `{matrix.module}`: its objective is quadratic",
                "use `--solver highs` or `penalty`",
            )
        with tempfile.TemporaryDirectory(prefix="geminate-") as name:
            folder = Path(name)
            write_mps(matrix, folder / _MODEL)
            log = self._run(matrix, folder)
            answer = self._answer(matrix, folder, log)
        timed_out = "TIME LIMIT EXCEEDED" in log or "on time" in answer.status
        fault = f'it ended with "{answer.status}"'
        if not answer.denies_solution:
            try:
                solution = verified(matrix, answer)
            except Mismatch as mismatch:
                fault = f"in its answer, {mismatch}" if answer.claims_optimum else fault
            else:
                if solution.status == UNPROVED:  # It was this very matrix that was solved.
                    solution.status = "optimal"
                elif timed_out:
                    solution.status = "time limit"
                return solution
        if timed_out:
            raise failures.stopped(matrix, "the time limit")
        from geminate.runtime.linear.diagnosis import diagnose

        raise diagnose(matrix, self._settings.time_limit) or SolveError(
            f"{command} did not solve `{matrix.module}`: {fault}", _TRY_HIGHS
        )

    def _run(self, matrix: Matrix, folder: Path) -> str:
        """Run the program in the folder, and give its log."""
        program, limit = self._program, self._settings.time_limit
        executable = shutil.which(program.command)
        if executable is None:
            raise UsageError(
                f"`--solver {self._settings.solver}` needs the program `{program.command}`, "
                "which is not on PATH",
                f"install it (on Debian or Ubuntu, {program.package}), or {_TRY_HIGHS}",
            )
        try:
            log = subprocess.run(
                [Path(executable).absolute(), *program.arguments(self._settings)],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=None if limit is None or limit > 1e6 else limit + _GRACE,
                check=False,
            ).stdout.decode(errors="replace")
        except subprocess.TimeoutExpired:
            raise failures.stopped(matrix, "the time limit") from None
        except OSError as error:
            raise UsageError(f"cannot run {executable}: {error.strerror}", _TRY_HIGHS) from None
        for line in log.splitlines():
            if self._settings.options and re.search(program.option_fault, line):
                message = f"{program.command} rejects a solver option: {line.strip()}"
                raise UsageError(message, program.option_help)
        return log

    def _answer(self, matrix: Matrix, folder: Path, log: str) -> Answer:
        try:
            answer = parse((folder / _ANSWER).read_bytes())
        except (OSError, UnknownFormat, Damaged):
            ending = failures.listing(log.strip().splitlines()[-5:], str.strip)
            raise SolveError(
                f"{self._program.command} gave no answer to `{matrix.module}`"
                + f"; its log ends{ending}" * bool(ending),
                _TRY_HIGHS,
            ) from None
        with suppress(FileNotFoundError):
            _restore_digits(answer, (folder / _EXACT).read_bytes())
        return answer


def _restore_digits(answer: Answer, binary: bytes) -> None:
    """CBC's text has 8 digits. Its binary file has two counts, the objective, then the doubles."""
    m, n = len(answer.rows), len(answer.columns)
    if len(binary) != 16 * (1 + m + n):
        return
    rows, columns = np.split(np.frombuffer(binary, float, offset=16), [2 * m])
    for entries, numbers in (answer.rows, rows), (answer.columns, columns):
        names = [entry.name for entry in entries]
        entries[:] = map(Entry, names, *numbers.reshape(2, -1).tolist())
    answer.digits = 15
