"""Numbers as the shortest text that reads back exactly, whole arrays at a time.

The digits are those of `repr`, which is too slow for a matrix whose numbers all differ. Each text
comes with a blank before it and may have NUL bytes anywhere in it, for the writer to drop.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.formulation import Floats

Texts = NDArray[np.bytes_]

_FEW = 600  # Up to this many distinct numbers, `repr` is quicker.
_LEAST, _MOST = -4, 14  # The decimal exponents that are done in bulk.
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)  # The multiplier of Fibonacci hashing.
_WIDTH = 24
_FIRST_DIGIT = _WIDTH - 17
_POWERS = np.array([float(10**k) for k in range(23)])  # All of these are exact.


def exact_text(value: float) -> str:
    return repr(value + 0.0).removesuffix(".0")


def exact_texts(values: Floats) -> Texts:
    distinct = distinct_of(values)
    if len(distinct) <= _FEW:
        return spell_each(values, distinct, exact_text)
    sizes = np.abs(values)
    usual = (sizes >= 10.0**_LEAST) & (sizes < 10.0 ** (_MOST + 1))
    sizes[~usual] = 1.0
    digits, exponents, certain = _shortest_digits(sizes)
    texts = _lay_out(digits, exponents, sizes == np.floor(sizes), values < 0)
    rest = np.flatnonzero(~(usual & certain))
    if len(rest):
        others = spell_each(values[rest], distinct_of(values[rest]), exact_text)
        texts = texts.astype(np.result_type(texts, others), copy=False)
        texts[rest] = others
    return texts


def distinct_of(values: Floats) -> Floats:
    ordered = np.sort(values)
    return np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])


def spell_each(values: Floats, distinct: Floats, spell: Callable[[float], str]) -> Texts:
    texts: Texts = np.array([" " + spell(value) for value in distinct.tolist()], "S")
    return texts.take(_positions(distinct, values))


def _positions(distinct: Floats, values: Floats) -> NDArray[np.intp]:
    """Where each value stands in `distinct`. Hashing finds most; a binary search mispredicts."""
    if not 4 < len(distinct) <= _FEW:
        return np.searchsorted(distinct, values)

    def hashes(numbers: Floats) -> Any:
        return (numbers.view(np.uint64) * _GOLDEN >> np.uint64(49)).view(np.int64)

    table = np.zeros(1 << 15, np.int16)
    table[hashes(distinct)] = np.arange(len(distinct))
    found: NDArray[np.intp] = table.take(hashes(values)).astype(np.intp)
    missed = np.flatnonzero(distinct.take(found) != values)
    found[missed] = np.searchsorted(distinct, values[missed])
    return found


def _shortest_digits(sizes: Floats) -> tuple[Any, Any, Any]:
    """Seventeen digits as an integer, the exponent of the first, and whether they are certain.

    The last one or two digits are made zero where the number still reads back the same. Since at
    most one text of 15 digits reads back as a given double, any shorter text shows up as zeros.
    """
    exponents = np.floor(np.log10(sizes)).astype(np.intp).clip(_LEAST, _MOST)
    power = _POWERS.take(16 - exponents)
    high, low = _exact_product(sizes, power)
    nearest = np.rint(low)
    digits = high.astype(np.int64) + nearest.astype(np.int64)
    hundreds = digits // 100 * 100
    tail = (digits - hundreds) + (low - nearest)
    mantissas, twos = np.frexp(sizes)
    reach = np.ldexp(power, twos - 54)  # Half the way to the next double, in last digits.
    chosen = np.rint(tail)
    margin = 0.5 - np.abs(tail - chosen)
    for unit in (10, 100):
        rounded = np.rint(tail / unit) * unit
        distance = np.abs(tail - rounded)
        chosen += (rounded - chosen) * (distance < reach)
        margin = np.minimum(margin, np.minimum(np.abs(distance - reach), unit / 2 - distance))
    digits = hundreds + chosen.astype(np.int64)
    # Left to `repr`: ties, a logarithm that was off by one, and powers of two, whose neighbours
    # are not equally far away.
    certain = (margin > 1e-9) & (high > 1e16) & (digits < 10**17) & (mantissas != 0.5)
    return digits.clip(max=10**17 - 1), exponents, certain


def _exact_product(left: Floats, right: Floats) -> tuple[Floats, Floats]:
    """Dekker's product: the rounded result, and exactly what rounding took from it."""
    (a, b), (c, d) = _halves(left), _halves(right)
    high = left * right
    return high, ((a * c - high) + a * d + b * c) + b * d


def _halves(values: Floats) -> tuple[Floats, Floats]:
    spread = values * (2.0**27 + 1)
    upper = spread - (spread - values)
    return upper, values - upper


def _lay_out(digits: Any, exponents: Any, whole: Any, negative: Any) -> Texts:
    """Spell the digits four at a time, then move those before the point one place left."""
    quartets, before, after, marks = _tables()
    spelled = np.zeros((len(digits) + 1, _WIDTH // 4), np.uint32)
    table = np.full(len(digits), 10_000)  # The half without trailing zeros, until a digit is met.
    for place in range(_WIDTH // 4 - 1, 0, -1):
        rest = digits // 10_000
        quartet = digits - rest * 10_000
        spelled[:-1, place] = quartets.take(quartet + table)
        table *= quartet == 0
        digits = rest
    letters, size = spelled.view(np.uint8).ravel(), len(exponents) * _WIDTH
    forms = exponents - _LEAST
    text = letters[1 : size + 1] & before.take(forms, axis=0).ravel()
    text |= letters[:size] & after.take(forms, axis=0).ravel()
    text |= marks.take(4 * forms + 2 * whole + negative, axis=0).ravel()
    return text.view(f"S{_WIDTH}")  # type: ignore[no-any-return]


@cache
def _tables() -> tuple[Any, Any, Any, Any]:
    """Digits by fours; and by exponent, masks for each side of the point, and all other signs."""
    full = [b"%04d" % quartet for quartet in range(10_000)]
    quartets = np.array(full + [text.rstrip(b"0") for text in full], "S4").view(np.uint32)
    count = _MOST - _LEAST + 1
    before, after = np.zeros((2, count, _WIDTH), np.uint8)
    marks = np.zeros((count, 2, 2, _WIDTH), np.uint8)
    marks[..., 0], marks[:, :, 1, 1] = ord(" "), ord("-")
    for form in range(count):
        point = _FIRST_DIGIT + _LEAST + form
        before[form, _FIRST_DIGIT - 1 : point] = after[form, point + 1 :] = 0xFF
        # The bits of "0" are in every digit, so this only brings back zeros that were dropped.
        marks[form, ..., min(_FIRST_DIGIT, point) - 1 : point] = ord("0")
        marks[form, 0, :, point] = ord(".")
    return quartets, before, after, marks.reshape(-1, _WIDTH)
