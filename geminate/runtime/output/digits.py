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
    largest = max(map(abs, filter(math.isfinite, numbers)), default=0.0)
    decimals = max(0, digits - _whole_digits(largest))
    low, high = max(10.0 ** (_FEWEST_DIGITS - 1 - decimals), _PLAIN[0]), _PLAIN[1]
    decimals = _decimals_used([n for n in numbers if low <= abs(n) < high], decimals)
    form, noise = f".{decimals}f", noise_beside(largest)
    return [
        format(n, form) if low <= abs(n) < high else _odd_one(n, decimals, digits, noise)
        for n in numbers
    ]


def noise_beside(largest: float) -> float:
    return min(largest, 1e3) * _NOISE


def percent_change(value: float, base: float) -> str:
    if math.isclose(value, base, rel_tol=1e-9, abs_tol=1e-12):
        return "0"
    if abs(base) <= 1e-12 or not math.isfinite(value - base):
        return "n/a"
    change = 100 * (value - base) / abs(base)
    size = round(abs(change), 2)
    return f"{change:+.{2 if size < 10 else 1 if size < 999.95 else 0}f}%"


def _odd_one(number: float, decimals: int, digits: int, noise: float) -> str:
    """A number that would lose its digits with the decimals of its group."""
    if abs(number) <= noise:
        return "0"
    if math.isnan(number):
        return ABSENT
    if not _PLAIN[0] <= abs(number) < _PLAIN[1]:
        return f"{number:.{digits - 2}g}"
    own = _decimals_used([number], max(0, _FEWEST_DIGITS - _whole_digits(number)))
    return f"{number:.{max(own, decimals)}f}"


def _whole_digits(number: float) -> int:
    return math.floor(math.log10(abs(number))) + 1 if number else 1


def _decimals_used(numbers: Sequence[float], most: int) -> int:
    """How many of these decimals are not zero in every number."""
    used = 0
    for number in numbers:
        if used == most:
            break
        used = max(used, len(f"{number:.{most}f}".partition(".")[2].rstrip("0")))
    return used
