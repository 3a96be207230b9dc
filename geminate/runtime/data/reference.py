"""`price[wheat](1984)`: the way `--set`, a key of a mapping or a row of scalars names values."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from geminate.runtime.data.entries import Block, Entries
from geminate.runtime.data.keys import Keys
from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.text import quote, trim
from geminate.runtime.data.times import on_clock, read_time
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError, UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.output.messages import counted
from geminate.runtime.symbols import Symbol

_REFERENCE = r"([^\[\]()=]+?)\s*(?:\[(.*)\])?\s*(?:\(([^()]+)\))?"
_LABEL = re.compile(r"""\s*(?:"([^"]*)"|'([^']*)'|([^,]*?))\s*,""")


class Assignment(dict[str, str]):
    """What one `--set` gives."""


def parse_assignment(text: str) -> Assignment:
    """`land=2e5`, `price[wheat]=3` or `p[a,b](1984)=1` as a source of data."""
    match = re.fullmatch(f"({_REFERENCE})\\s*=(?P<value>.+)", trim(text), re.DOTALL)
    if not match:
        raise UsageError(
            f"{quote(text)} is not an assignment",
            'write it like land=2e5, "price[wheat]=3" or "price[wheat](1984)=3"',
        )
    return Assignment({match[1].strip(): trim(match["value"])})


def split_labels(text: str) -> list[str]:
    return ["".join(forms) for forms in _LABEL.findall(f"{text},")] if trim(text) else []


class Reference(NamedTuple):
    name: str
    labels: list[str] | None  # None for every element.
    when: str | None  # A time or a range of times; None for all.

    @classmethod
    def parse(cls, text: str) -> Reference | None:
        match = re.fullmatch(_REFERENCE, trim(text), re.DOTALL)
        if not match:
            return None
        return cls(match[1], None if match[2] is None else split_labels(match[2]), match[3])

    def entries(
        self, symbol: Symbol, value: float, place: str, domain: Domain, clock: Floats | None
    ) -> Entries | Block:
        """One number for all that this refers to."""
        try:
            times = self._times(clock)
        except DataError as error:
            raise DataError(error.message, error.hint, place) from None
        rows = 1 if times is None else len(times)
        if self.labels is None and domain.places:
            return Block(times, np.broadcast_to(value, (rows, domain.size)), place)
        labels = self.labels or []
        if len(labels) != len(domain.places):
            raise wrong_label_count(symbol, len(labels), place)
        return Entries(
            [Keys.of([label]) for label in labels],
            None if times is None else Keys(times.tolist(), np.arange(rows)),
            np.full(rows, value),
            lambda entry, index: place,
            place,
        )

    def _times(self, clock: Floats | None) -> Floats | None:
        if self.when is None:
            return None
        ends: Floats = np.array([read_time(end, Notation()) for end in self.when.split("..", 1)])
        if len(ends) == 1 or clock is None:
            return np.nan_to_num(ends[:1])
        first, last = on_clock(ends, clock)
        times: Floats = clock[~(clock < first) & ~(clock > last)]
        if not times.size:
            raise DataError(f"the clock has no time in {quote(self.when)}")
        return times


def wrong_label_count(symbol: Symbol, found: int, place: str) -> DataError:
    form = symbol.name + f"[{', '.join(symbol.axes)}]" * bool(symbol.axes) + "(t)" * symbol.series
    message = f"`{symbol.name}` takes {counted(len(symbol.axes), 'label')}, not {found}"
    return DataError(message, f"the spec has `{form}`", place)
