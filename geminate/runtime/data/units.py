"""Compares a unit that a table states with the one in the spec."""

from __future__ import annotations

import re
import unicodedata

_TOKEN = re.compile(r"[/(]|(\)|[^\s*·/()^]+)(?:\s*\^\s*(-?\d+(?:\.\d+)?))?")
_SUPERSCRIPT = re.compile("[⁻⁰¹²³⁴-⁹]+")
_SYNONYMS = {"%": "percent", "pct": "percent", "-": "1"}


def same_unit(stated: str, declared: str) -> bool:
    """Whether both are one product of powers. Letter case counts: mt is not Mt."""
    return _powers(stated) == _powers(declared)


def _powers(unit: str) -> dict[str, float]:
    unit = unicodedata.normalize("NFKC", _SUPERSCRIPT.sub(r"^\g<0>", unit)).replace("−", "-")
    unit = re.sub(r"\^\((-?[\d.]+)\)", r"^\1", unit.replace("**", "^").replace(" per ", "/"))
    powers: dict[str, float] = {}
    enclosing: list[tuple[dict[str, float], int]] = []
    sign = 1
    for token in _TOKEN.finditer(unit):
        if token[0] == "/":
            sign = -1
            continue
        if token[0] == "(":
            enclosing.append((powers, sign))
            powers, sign = {}, 1
            continue
        factor = {_SYNONYMS.get(token[1], token[1]): 1.0}
        if token[1] == ")" and enclosing:
            factor, (powers, sign) = powers, enclosing.pop()
        for name, power in factor.items():
            powers[name] = powers.get(name, 0) + sign * power * float(token[2] or 1)
        sign = 1
    return {name: power for name, power in powers.items() if power and name != "1"}
