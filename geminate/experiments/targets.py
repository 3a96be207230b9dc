"""`price[wheat](1984)`: the numbers of a model that an experiment sets or reads."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from geminate.runtime.data.keys import find_label
from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.reference import Reference, wrong_label_count
from geminate.runtime.data.text import quote
from geminate.runtime.data.times import on_clock, read_time
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError, UsageError, did_you_mean
from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Codes, Label
from geminate.runtime.symbols import Symbol

EACH = "*"
ALWAYS = (-math.inf, math.inf)


@dataclass(frozen=True)
class Target:
    """What one column of the cases sets."""

    name: str
    labels: tuple[Label, ...] | None = None  # None for every element.
    times: tuple[float, float] = ALWAYS
    operator: str = "="  # Or "*" or "+", on the value that it would have had.

    def __str__(self) -> str:
        labels = f"[{','.join(map(_written, self.labels))}]" if self.labels else ""
        when = "..".join(dict.fromkeys(f"{time:.12g}" for time in self.times))
        when = "" if self.times == ALWAYS else f"({when})"
        return self.name + labels + when + self.operator.strip("=")

    @property
    def breadth(self) -> tuple[bool, float]:
        return self.labels is None, self.times[1] - self.times[0]


def read_reference(text: str) -> tuple[Reference, str]:
    """The reference, and the operator that may follow it."""
    bare = text.strip().removesuffix("=").rstrip()
    operator = bare[-1] if bare.endswith(("*", "+")) else "="
    reference = Reference.parse(bare.removesuffix(operator))
    if reference is None:
        hint = "write it like land, price[wheat] or price[wheat](1984)"
        raise UsageError(f"{quote(text)} does not name a value of the model", hint)
    return reference, operator


def settable(name: str, symbols: Mapping[str, Symbol]) -> Symbol:
    inputs = [known for known, symbol in symbols.items() if symbol.kind in ("param", "state")]
    if name in inputs:
        return symbols[name]
    if name not in symbols:
        raise UsageError(f"the spec has no parameter {quote(name)}", did_you_mean(name, inputs))
    raise UsageError(
        f"`{name}` is a {symbols[name].kind}, so it cannot be varied",
        "name a parameter, or a state for its first value",
    )


def expand(
    reference: Reference, operator: str, symbol: Symbol, domain: Domain, clock: Floats
) -> list[Target]:
    """A target for each label and period that a `*` stands for."""
    if reference.when is not None and not symbol.series:
        hint = "leave out the time" + ", or declare it with (t)" * (symbol.kind == "param")
        raise UsageError(f"`{symbol.name}` is not a series", hint)
    labels: list[tuple[Label, ...] | None] = [None]
    if reference.labels is not None:
        labels = [domain.labels(e) or None for e in elements(reference, symbol, domain).tolist()]
    spans = [ALWAYS]
    if reference.when is not None:
        times = clock[periods(reference, clock)].tolist()
        spans = (
            [(t, t) for t in times] if reference.when.strip() == EACH else [(times[0], times[-1])]
        )
    return [Target(symbol.name, *both, operator) for both in itertools.product(labels, spans)]


def elements(reference: Reference, symbol: Symbol, domain: Domain) -> Codes:
    """The numbers of the elements that the labels select."""
    chosen = np.arange(domain.size)
    if reference.labels is None:
        return chosen
    if len(reference.labels) != len(domain.places):
        fault = wrong_label_count(symbol, len(reference.labels), "")
        raise UsageError(fault.message, fault.hint)
    for k, (label, place) in enumerate(zip(reference.labels, domain.places, strict=True)):
        code = find_label(label, place)
        if code >= 0:
            chosen = chosen[domain.codes(chosen)[k] == code]
        elif label != EACH:
            hint = did_you_mean(label, place.labels)
            raise UsageError(f"{quote(label)} is not a label of `{symbol.name}`", hint)
    if not chosen.size:
        raise UsageError(f"there is no {symbol.name}[{', '.join(reference.labels)}]")
    return chosen


def periods(reference: Reference, clock: Floats) -> Codes:
    """The positions in `clock` of the time or the range of times."""
    when = (reference.when or EACH).strip()
    if when == EACH:
        return np.arange(len(clock))
    try:
        ends = on_clock(np.array([read_time(e, Notation()) for e in when.split("..", 1)]), clock)
    except DataError as error:
        raise UsageError(error.message, error.hint) from None
    chosen = np.flatnonzero(~(clock < ends[0]) & ~(clock > ends[-1]))
    if not chosen.size:
        raise UsageError(
            f"`{reference.name}` has no value at t = {when}",
            f"its periods go from {clock[0]:.12g} to {clock[-1]:.12g}",
        )
    return chosen


def _written(label: Label) -> str:
    text = str(label)
    if text == text.strip() and not any(sign in text for sign in ",\"'"):
        return text
    return f"'{text}'" if '"' in text else f'"{text}"'
