"""From a generated function back to the statement that it was made of."""

from __future__ import annotations

import traceback
from typing import Any

from geminate.runtime.errors import DataError, GeminateError
from geminate.runtime.program import Program, Step, Within

_LONGEST_STATEMENT = 300


def origin(step: Step, program: Program) -> tuple[str, str]:
    """The function's name in its package, and the statement that ends its docstring."""
    while isinstance(step, Within):
        step = step.step
    module = step.__module__.removeprefix(_package(program))
    statement = " ".join((step.__doc__ or "").strip().rpartition("\n\n")[2].split())
    if len(statement) > _LONGEST_STATEMENT:
        statement = statement[: _LONGEST_STATEMENT - 4] + " ..."
    return f"{module}.{step.__name__}", statement


def innermost(error: BaseException, program: Program) -> Step | None:
    """The generated function in which an exception arose."""
    found: Any = None
    for frame, _ in traceback.walk_tb(error.__traceback__):
        if frame.f_globals.get("__name__", "").startswith(_package(program)):
            found = frame.f_globals.get(frame.f_code.co_qualname.partition(".")[0], found)
    return found  # type: ignore[no-any-return]


def attribute(error: GeminateError, step: Step | None, program: Program) -> None:
    """Tell an error its statement, unless it has a place in the data."""
    for problem in error.problems if isinstance(error, DataError) else [error]:
        if step is not None and not problem.place and not problem.function:
            problem.function, problem.statement = origin(step, program)


def _package(program: Program) -> str:
    return program.model.__module__.rpartition(".")[0] + "."
