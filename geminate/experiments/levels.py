"""The values that something is to take: a list, a range in steps, or a distribution."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Protocol, runtime_checkable

import numpy as np

from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.reference import split_labels
from geminate.runtime.data.text import quote
from geminate.runtime.errors import DataError, UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.options import check_choice

MOST_LEVELS = 1_000_000
_FORMS = "write a list (1,2,5), a range (1..5 step 0.5) or a distribution (normal(3, 0.5))"


@runtime_checkable
class Distribution(Protocol):
    """Anything with a quantile function, as SciPy's distributions have."""

    def ppf(self, probabilities: Floats, /) -> Floats: ...


def _normal(u: Floats, mean: float, sd: float, low: float = -np.inf, high: float = np.inf) -> Any:
    from scipy.special import ndtr, ndtri

    if low > mean:  # The upper tail is mirrored, since probabilities near 1 have few digits.
        return -_normal(1 - u, -mean, sd, -high, -low)
    below, above = ndtr((low - mean) / sd), ndtr((high - mean) / sd)
    return np.clip(mean + sd * ndtri(below + u * (above - below)), low, high)


def _triangular(u: Floats, low: float, mode: float, high: float) -> Any:
    rising = low + np.sqrt(u * (high - low) * (mode - low))
    falling = high - np.sqrt((1 - u) * (high - low) * (high - mode))
    return np.where(u * (high - low) < mode - low, rising, falling)


@dataclass(frozen=True)
class _Family:
    form: str
    counts: tuple[int, ...]
    condition: str
    holds: Callable[..., bool]
    quantile: Callable[..., Floats]


_FAMILIES = {
    "uniform": _Family(
        "uniform(low, high)",
        (2,),
        "low < high",
        lambda low, high: -math.inf < low < high < math.inf,
        lambda u, low, high: low + u * (high - low),
    ),
    "loguniform": _Family(
        "loguniform(low, high)",
        (2,),
        "0 < low < high",
        lambda low, high: 0 < low < high < math.inf,
        lambda u, low, high: low * (high / low) ** u,
    ),
    "normal": _Family(
        "normal(mean, sd) or normal(mean, sd, low, high)",
        (2, 4),
        "sd > 0 and low < high, within 30 sd of the mean",
        lambda mean, sd, low=-math.inf, high=math.inf: (
            0 < sd < math.inf and low < high and low - 30 * sd < mean < high + 30 * sd
        ),
        _normal,
    ),
    "lognormal": _Family(
        "lognormal(median, sd of the logarithm)",
        (2,),
        "both above 0",
        lambda median, sd: 0 < median < math.inf and 0 < sd < math.inf,
        lambda u, median, sd: median * np.exp(_normal(u, 0.0, sd)),
    ),
    "triangular": _Family(
        "triangular(low, mode, high)",
        (3,),
        "low <= mode <= high and low < high",
        lambda low, mode, high: low <= mode <= high and -math.inf < low < high < math.inf,
        _triangular,
    ),
}


@dataclass(frozen=True)
class _Written:
    family: _Family
    arguments: list[float]

    def ppf(self, probabilities: Floats, /) -> Floats:
        return self.family.quantile(probabilities, *self.arguments)


def read_levels(given: Any, of: str) -> Floats | Distribution:
    """The text after the `=` of a --vary, or a Python object in its place."""
    if isinstance(given, Distribution):
        return given
    if isinstance(given, str):
        if call := re.fullmatch(r"\s*(\w+)\s*\((.*)\)\s*", given):
            return _distribution(call[1], call[2], of)
        if ends := re.fullmatch(r"(.+?)\.\.(.+?)(?:\bstep\b(.+))?", given):
            if ends[3] is None:
                return _distribution("uniform", f"{ends[1]},{ends[2]}", of)
            return _steps(*(read_number(text, of) for text in ends.groups()), of=of)
        if grouped := re.search(r"\d+,0\d\d\b(?!\.)", given):
            hint = "commas part the values of a list; write numbers without them"
            raise UsageError(f"{quote(grouped[0])} for `{of}` may be one number or two", hint)
    levels = np.array([read_number(level, of) for level in listed(given, of)])
    if not np.isfinite(levels).all():
        raise UsageError(f"the values of `{of}` must be finite")
    return levels


def listed(given: Any, of: str) -> list[Any]:
    if isinstance(given, str):
        given = split_labels(given.strip().removeprefix("{").removesuffix("}"))
    levels = list(given) if isinstance(given, Iterable) else [given]
    if not levels:
        raise UsageError(f"no values are given for `{of}`", _FORMS)
    return levels


def read_number(cell: object, of: str, hint: str = _FORMS) -> float:
    try:
        number = Notation().read(cell)
    except DataError:
        number = math.nan
    if math.isnan(number):
        raise UsageError(f"{quote(cell)} is not a number, so `{of}` cannot take it", hint)
    return number


def _distribution(name: str, inside: str, of: str) -> Distribution:
    check_choice("distribution", name, _FAMILIES)
    family = _FAMILIES[name]
    arguments = [read_number(text, of, f"write {family.form}") for text in inside.split(",")]
    if len(arguments) not in family.counts or not family.holds(*arguments):
        raise UsageError(
            f"`{of}` cannot be drawn from {name}({', '.join(f'{a:g}' for a in arguments)})",
            f"write {family.form}, with {family.condition}",
        )
    return _Written(family, arguments)


def _steps(first: float, last: float, step: float, *, of: str) -> Floats:
    count = (last - first) / step if step else math.nan
    if not (0 <= count < MOST_LEVELS and math.isfinite(step)):
        raise UsageError(
            f"`{of}` cannot go from {first:g} to {last:g} in steps of {step:g}",
            f"the step must lead from the first to the last, in at most {MOST_LEVELS:,} values",
        )
    # Rounded to the step's scale, so that 0.1 .. 0.5 holds 0.3 and not 0.30000000000000004.
    decimals = 14 - math.floor(math.log10(max(abs(first), abs(last), abs(step))))
    return np.array([round(first + k * step, decimals) + 0.0 for k in range(int(count + 1e-9) + 1)])
