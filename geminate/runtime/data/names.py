"""The names of a spec, as a source of data may spell them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

from geminate.runtime.data.text import Spellings, fold, tidy
from geminate.runtime.errors import did_you_mean
from geminate.runtime.symbols import Symbol

FOR_PEOPLE = ("source", "note", "unit", "sources", "notes", "units", "description", "comment")
TIME_WORDS = ("t", "time", "year", "quarter", "month", "week", "day", "period", "date")
LABEL_WORDS = ("name", "label", "member", "id", "code")
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\((.+)\)|\[(.+)\])")


def split_unit(heading: str) -> tuple[str, str]:
    """`land (kha)` as a name and a unit."""
    match = _WITH_UNIT.fullmatch(tidy(heading))
    return (match[1], match[2] or match[3]) if match else (heading, "")


def takes_times(symbol: Symbol) -> bool:
    return symbol.series or symbol.kind not in ("param", "set")


class Names:
    """The symbols that a source may name. An instance's folder leaves out the prefix."""

    def __init__(
        self, symbols: Mapping[str, Symbol], inactive: Collection[str] = (), prefix: str = ""
    ) -> None:
        self.prefix = prefix
        self.identity = dict(symbols), list(inactive)  # Equal where files are read alike.
        self._all = symbols
        self._symbols = {
            name.removeprefix(prefix): symbol
            for name, symbol in symbols.items()
            if name.startswith(prefix) and symbol.kind != "constraint"
        }
        self.inactive = [name.removeprefix(prefix) for name in inactive if name.startswith(prefix)]
        # The table of an inactive `K` must not pass for that of `k`.
        self._spellings = Spellings([*self._symbols, *self.inactive])
        self._set_words = {
            fold(word)
            for name, symbol in self._symbols.items()
            if symbol.kind == "set"
            for word in (name, name.rpartition(".")[2])
        }

    def find(self, text: str) -> Symbol | None:
        return self._symbols.get(self._spellings.find(text) or "")

    def is_table(self, text: str) -> bool:
        return self.find(text) is not None or fold(text) == "scalars"

    def exactly(self, text: str) -> Symbol | None:
        return self._symbols.get(tidy(text))

    def quantity(self, heading: str) -> Symbol | None:
        symbol = self.find(split_unit(heading)[0])
        return symbol if symbol and symbol.kind != "set" else None

    def suggest(self, text: str) -> str:
        if tidy(text) in self.inactive:
            return "it is not used under the present switches"
        return did_you_mean(tidy(text), self._symbols)

    def marks_header(self, cell: str, among_numbers: bool) -> bool:
        """Whether a cell is a word that headers hold. Beside a number, `land` is a row's name."""
        word = fold(split_unit(cell)[0])
        if word in self._set_words or word == "t":
            return True
        return not among_numbers and (word in ("name", "value") or bool(self.quantity(cell)))

    def axis_names(self, symbol: Symbol) -> list[list[str]]:
        """For each index of a symbol, the headings that name it."""
        names = [self._with_parents(axis) for axis in symbol.axes]
        if len(symbol.over) == len(names):
            names = [[*found, name] for found, name in zip(names, symbol.over, strict=True)]
        if symbol.kind == "set" and len(names) <= 1:
            names = [[symbol.name, *(names[0] if names else ())]]
        return [[*found, *(name.rpartition(".")[2] for name in found)] for found in names]

    def _with_parents(self, name: str) -> list[str]:
        chain = [name]
        while (symbol := self._all.get(chain[-1])) and len(symbol.axes) == 1:
            if symbol.axes[0] in chain:
                break
            chain.append(symbol.axes[0])
        return chain


def axes_named_by(heading: str, axis_names: Sequence[Collection[str]]) -> list[int]:
    exact = [k for k, names in enumerate(axis_names) if tidy(heading) in names]
    return exact or [k for k, names in enumerate(axis_names) if fold(heading) in map(fold, names)]


def match_axes(
    headings: Mapping[int, str], axis_names: Sequence[Collection[str]]
) -> dict[int, int]:
    """The column of each axis that a heading names beyond doubt, unlike a set that comes twice."""
    options = {column: axes_named_by(text, axis_names) for column, text in headings.items()}
    matched: dict[int, int] = {}
    while True:
        claims: dict[int, list[int]] = {}
        for column, axes in options.items():
            free = [axis for axis in axes if axis not in matched]
            if len(free) == 1 and column not in matched.values():
                claims.setdefault(free[0], []).append(column)
        settled = {axis: columns[0] for axis, columns in claims.items() if len(columns) == 1}
        if not settled:
            return matched
        matched |= settled
