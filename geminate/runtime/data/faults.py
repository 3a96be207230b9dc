"""Collects faults, so that the user sees them together."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from geminate.runtime.errors import DataError

MOST_SHOWN = 50  # For one name; a table that is wrong throughout would bury the others.
T = TypeVar("T")


class Faults:
    def __init__(self, warnings: list[str]) -> None:
        self._warnings = warnings
        self._errors: list[DataError] = []
        self._hidden = 0

    @property
    def _full(self) -> bool:
        return len(self._errors) >= MOST_SHOWN

    def add(self, message: str, hint: str, place: str) -> None:
        if self._full:
            self._hidden += 1
        else:
            self._errors.append(DataError(message, hint, place))

    def warn(self, message: str, hint: str, place: str) -> None:
        self._warnings.append(warning(place, message, hint))

    def pass_on(self, warnings: Sequence[str]) -> None:
        self._warnings += warnings

    def while_shown(self, cases: Sequence[T]) -> Iterator[T]:
        """The faulty cases that there is room for. The rest are counted, and cost no wording."""
        for k, case in enumerate(cases):
            if self._full:
                self._hidden += len(cases) - k
                return
            yield case

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except DataError as error:
            self._errors.append(error)

    def raise_any(self) -> None:
        rest = [DataError(f"and {self._hidden:,} more like these")] if self._hidden else []
        if self._errors:
            raise DataError.of(sorted(self._errors, key=_position) + rest)


def _position(error: DataError) -> tuple[str, list[int]]:
    file, *numbers = re.split(r":(?=\d+(?::\d+)?$)", error.place)
    return (file, list(map(int, numbers))) if numbers else ("", [])


def warning(place: str, message: str, hint: str = "") -> str:
    return f"{place}: {message}" + f"; {hint}" * bool(hint)
