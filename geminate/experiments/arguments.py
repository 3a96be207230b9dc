"""Checks of what the user passes."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable

from geminate.runtime.errors import UsageError


def whole_number(value: object, of: str, least: int = 1) -> int:
    if not isinstance(value, numbers.Integral) or int(value) < least:
        raise UsageError(f"the number of {of} must be whole and at least {least}, not {value!r}")
    return int(value)


def names_in(given: str | Iterable[str]) -> list[str]:
    """From a list, or from texts like "a,b"."""
    names = (name.strip() for text in as_list(given) for name in text.split(","))
    return list(dict.fromkeys(filter(None, names)))


def as_list(given: str | Iterable[str]) -> list[str]:
    return [given] if isinstance(given, str) else list(given)


def split_assignment(text: str) -> tuple[str, str | None]:
    """What stands before and after the `=` that is outside any brackets."""
    found = re.fullmatch(r"((?:[^=\[]|\[.*\])*)=(.*)", text, re.DOTALL)
    return (found[1].strip(), found[2].strip()) if found else (text.strip(), None)
