"""The cases of an experiment. Any stretch of them is made on demand, the same each time."""

from __future__ import annotations

import hashlib
import math
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geminate.experiments.levels import Distribution
from geminate.experiments.targets import Target
from geminate.runtime import draws
from geminate.runtime.errors import UsageError
from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Codes

MOST_CASES = 100_000_000
SCENARIO, SEED = "--scenario", "--seed"  # No name of a spec can be spelt so.
_HEADINGS = {SCENARIO: "scenario", SEED: "random seed"}
_SEEDS = 2**48  # A spreadsheet keeps 15 digits.
_HASHED_AT_ONCE = 10_000

Key = Target | str  # A string is the name of a switch, SCENARIO or SEED.
Variant = tuple[tuple[str, str], ...]  # The scenario and switches, which choose the code to run.


def heading(word: str, taken: Collection[str]) -> str:
    """The heading of a column of ours; it gives way to a name of the spec."""
    word = _HEADINGS.get(word, word)
    return heading(word + "_", taken) if word in taken else word


@dataclass(frozen=True)
class Cases:
    numbers: Codes
    columns: Mapping[Key, NDArray[Any]]

    def __len__(self) -> int:
        return len(self.numbers)

    def take(self, rows: Codes | slice) -> Cases:
        return Cases(self.numbers[rows], {key: cells[rows] for key, cells in self.columns.items()})

    def by_variant(self) -> dict[Variant, Cases]:
        choices = [key for key in self.columns if isinstance(key, str) and key != SEED]
        if not choices:
            return {(): self}
        rows: dict[Variant, list[int]] = {}
        for row, chosen in enumerate(zip(*(self.columns[key] for key in choices), strict=True)):
            rows.setdefault(tuple(sorted(zip(choices, chosen, strict=True))), []).append(row)
        return {variant: self.take(np.array(own)) for variant, own in rows.items()}


@dataclass(frozen=True)
class Axis:
    """Columns that move together; each gives its cells for any rows."""

    size: int
    columns: Sequence[tuple[Key, Callable[[Codes], NDArray[Any]]]]

    @classmethod
    def of(cls, columns: Sequence[tuple[Key, NDArray[Any]]]) -> Axis:
        return cls(len(columns[0][1]), [(key, cells.take) for key, cells in columns])

    @classmethod
    def drawn(cls, count: int, seed: int, laws: Sequence[tuple[Target, Distribution]]) -> Axis:
        """A draw depends on the seed, its number and its target, and on nothing else."""
        first = int(draws.uniform(seed % 2**64, "draws", 0.0, ()) * _SEEDS)

        def seeds(rows: Codes) -> Codes:
            return (first + rows.astype(np.int64)) % _SEEDS

        def drawn(target: Target, law: Distribution, rows: Codes) -> Floats:
            return np.asarray(law.ppf(draws.uniform(seeds(rows), f"vary {target}", 0.0, ())), float)

        return cls(count, [*((t, partial(drawn, t, law)) for t, law in laws), (SEED, seeds)])


class Design:
    """Every combination of a row of each axis. The last axis changes fastest."""

    def __init__(self, axes: Sequence[Axis]) -> None:
        self._axes = axes
        self.keys = [key for axis in axes for key, _ in axis.columns]
        self.outer = [key for axis in axes[:-1] for key, _ in axis.columns]
        self.count = math.prod(axis.size for axis in axes)
        if self.count > MOST_CASES:
            raise UsageError(
                f"this sweep would have {self.count:,} cases; the limit is {MOST_CASES:,}",
                "draws from distributions cover many parameters in fewer cases than a grid",
            )
        for key, times in Counter(self.keys).items():
            if times > 1:
                name = heading(str(key), ())
                raise UsageError(f"`{name}` is varied twice", "give all its values in one place")

    def cases(self, numbers: Codes) -> Cases:
        rows = np.unravel_index(numbers, [axis.size for axis in self._axes])
        pairs = zip(self._axes, rows, strict=True)
        return Cases(numbers, {key: at(own) for axis, own in pairs for key, at in axis.columns})

    def chunks(self, size: int, start: int = 0) -> Iterator[Cases]:
        for first in range(start, self.count, size):
            yield self.cases(np.arange(first, min(first + size, self.count)))

    def digest(self) -> str:
        total = hashlib.sha256(repr(list(map(str, self.keys))).encode())
        for chunk in self.chunks(_HASHED_AT_ONCE):
            for cells in chunk.columns.values():
                total.update(repr(cells.tolist()).encode() if cells.dtype == object else cells.data)
        return total.hexdigest()
