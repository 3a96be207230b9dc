"""Numbers as a table shows them."""

from __future__ import annotations

import math
from collections.abc import Sequence

ABSENT = "-"
_NOISE = 1e-12  # Beside the largest number of a group, anything smaller is rounding error.
_PLAIN = (1e-4, 1e13)  # Sizes outside this range take an exponent.
_FEWEST_DIGITS = 3


def aligned(numbers: Sequence[float], digits: int = 6) -> list[str]:
    """A row or column with the same decimals, enough to give the largest `digits` digits."""
    largest = max((abs(number) for number in numbers if math.isfinite(number)), default=0.0)
    noise = min(largest, 1e3) * _NOISE
    numbers = [0.0 if abs(number) <= noise else number for number in numbers]
    decimals = max(0, digits - _whole_digits(largest))
    wanted = [_decimals_for(number, decimals) for number in numbers]
    sharing = [n for n, own in zip(numbers, wanted, strict=True) if own == decimals]
    shared = max((_decimals_used(number, decimals) for number in sharing), default=0)
    return [
        _fixed(number, shared) if own == decimals else _alone(number, own, digits)
        for number, own in zip(numbers, wanted, strict=True)
    ]


def percent_change(value: float, base: float) -> str:
    if math.isclose(value, base, rel_tol=1e-9, abs_tol=1e-12):
        return "0"
    if abs(base) <= 1e-12 or not math.isfinite(value - base):
        return ABSENT
    change = 100 * (value - base) / abs(base)
    return f"{change:+.{2 if abs(change) < 10 else 1 if abs(change) < 1000 else 0}f}%"


def _decimals_for(number: float, shared: int) -> int | None:
    """More than the group's if a small number would lose its digits; None for an exponent."""
    if number == 0:
        return shared
    if not _PLAIN[0] <= abs(number) < _PLAIN[1]:
        return None
    return max(shared, _decimals_used(number, max(0, _FEWEST_DIGITS - _whole_digits(number))))


def _alone(number: float, decimals: int | None, digits: int) -> str:
    if math.isnan(number):
        return ABSENT
    return f"{number:.{digits - 2}g}" if decimals is None else _fixed(number, decimals)


def _fixed(number: float, decimals: int) -> str:
    return f"{number:.{decimals}f}" if number else "0"


def _whole_digits(number: float) -> int:
    return math.floor(math.log10(abs(number))) + 1 if number else 1


def _decimals_used(number: float, decimals: int) -> int:
    return len(f"{number:.{decimals}f}".partition(".")[2].rstrip("0"))
