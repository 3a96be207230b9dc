"""What a source says about one name, before it is matched with the sets."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from geminate.runtime.data.faults import Faults
from geminate.runtime.data.keys import Keys
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats
from geminate.runtime.sets import Label

TIME = -1  # In place of an index, where the place of a cell is asked for.
# The place of the nth entry: of its label for an index, or of its value.
Locate = Callable[[int, int | None], str]


class Listing(NamedTuple):
    """The members of a set, a column of labels for each place."""

    keys: Sequence[Keys]
    locate: Locate
    origin: str
    may_repeat: bool = False  # The table has a row for each member and time.
    # Headings that name no set, and their place: perhaps the first member, with no header above.
    odd_header: tuple[Sequence[str], str] | None = None


class Entries(NamedTuple):
    """Values with their labels. The rows of all keys broadcast to the shape of the values."""

    keys: Sequence[Keys]
    times: Keys | None  # Its labels are numbers, NaN for none.
    values: Floats
    locate: Locate
    origin: str

    def label(self, entry: int, index: int) -> Label:
        keys = self.keys[index]
        return keys.labels[int(np.broadcast_to(keys.rows, self.values.shape).flat[entry])]


class Block(NamedTuple):
    """Values for all elements in their order: one row, or a row for each of `times`."""

    times: Floats | None
    values: Floats
    origin: str


# Gives its entries once the domain and the clock are known.
Part = Callable[[Domain, Floats | None, Faults], Entries | Block]


@dataclass
class Layer:
    """One source. It may give each value once, and overrides the layers below it."""

    listings: dict[str, list[Callable[[Faults], Listing]]] = field(default_factory=dict)
    parts: dict[str, list[Part]] = field(default_factory=dict)
    failures: dict[str, list[DataError]] = field(default_factory=dict)
    in_memory: bool = False
    # Results and an instance's own data may well hold what this model computes.
    may_hold_computed: bool = False

    def add_listing(self, name: str, listing: Callable[[Faults], Listing]) -> None:
        self.listings.setdefault(name, []).append(listing)

    def add_part(self, name: str, part: Part) -> None:
        self.parts.setdefault(name, []).append(part)

    def add_failure(self, name: str, error: DataError) -> None:
        self.failures.setdefault(name, []).append(error)
