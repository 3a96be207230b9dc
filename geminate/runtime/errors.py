"""What can go wrong in a run, worded for the modeller."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from typing import Any


class GeminateError(Exception):
    """A fault that the user can mend. The run fills in where it happened."""

    exit_status = 1

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint
        self.time: float | None = None
        self.statement = ""  # The failing statement, as the spec has it.
        self.function = ""  # Its generated function: "planning.need".
        self.place = ""  # "file:line:col", where the spec is at hand.
        self.result: Any = None  # The periods that were finished.

    def __str__(self) -> str:
        when = "" if self.time is None else f"at t = {self.time:.12g}, "
        headline, *details = self.message.split("\n")
        lines = [f"{self.place}: " * bool(self.place) + f"error: {when}{headline}", *details]
        if self.statement and not (details and self.statement.startswith("module ")):
            lines.append(f"    {self.statement}")  # After a list it would read as one more item.
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)


class UsageError(GeminateError):
    """An option or argument that makes no sense."""

    exit_status = 2


class ModelError(GeminateError):
    """A read outside a domain, an undefined value, a loop that does not end."""


class SolveError(GeminateError):
    """A module has no solution, or the solver did not find it."""

    exit_status = 3


class CheckError(GeminateError):
    """A `check` statement failed."""

    exit_status = 3


class DataError(GeminateError):
    """One or more faults in the data; `problems` holds each of them."""

    def __init__(self, message: str, hint: str = "", place: str = "") -> None:
        super().__init__(message, hint)
        self.place = place
        self.problems: list[GeminateError] = [self]

    @classmethod
    def of(cls, errors: Iterable[GeminateError]) -> DataError:
        problems = [p for e in errors for p in (e.problems if isinstance(e, cls) else [e])]
        combined = cls(problems[0].message, problems[0].hint)
        combined.problems = problems
        return combined

    def __str__(self) -> str:
        return "\n".join(dict.fromkeys(map(GeminateError.__str__, self.problems)))


def did_you_mean(word: object, known: Iterable[object]) -> str:
    """A hint naming the nearest known name or label, or "" if none is near."""
    names = [str(name) for name in known]
    nearest = [name for name in names if name.casefold() == str(word).casefold()]
    nearest = nearest or difflib.get_close_matches(str(word), names[:20_000], n=1)
    return f"did you mean `{nearest[0]}`?" if nearest else ""
