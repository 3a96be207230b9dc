"""A terminal's table with the part of each row and column spelled out, for HTML and Markdown."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from geminate.runtime.output.render import Heading, Row, Table

_WIDE = 70  # With more letters in a row's numbers, they lose a decimal, then shrink.
_LONG = 40  # With more rows, a table scrolls under its header.


@dataclass(frozen=True)
class Line:
    role: str  # heading, first (of an element's scenarios), again, level or change
    stubs: Sequence[str]
    cells: Sequence[str] = ()
    note: str = ""

    @property
    def indented(self) -> bool:
        return bool(self.stubs) and self.stubs[0].startswith("  ")


@dataclass(frozen=True)
class Grid:
    above: Sequence[Heading]
    header: Row
    roles: Sequence[str]  # Of each column of cells: level, change, or "" if it is always shown.
    lines: Sequence[Line]
    below: Sequence[str]

    @property
    def compares(self) -> bool:
        return "change" in self.roles or any(line.role == "change" for line in self.lines)

    @property
    def is_wide(self) -> bool:
        return _letters_across(line.cells for line in self.lines) > _WIDE

    @property
    def is_long(self) -> bool:
        return len(self.lines) > _LONG


def grid_of(table: Table) -> Grid:
    numbers = (row.cells for row in table.rows if isinstance(row, Row))
    if table.terser is not None and _letters_across(numbers) > _WIDE:
        table = table.terser()
    compares = table.header.stubs == ["", ""] and bool(table.header.cells)
    titles = list(table.header.cells)
    roles = [""] * len(titles)
    if table.has_change_columns:
        roles[1:] = ["level", "change"] * (len(titles) // 2)
        titles[2::2] = [f"{name}, change" for name in titles[1::2]]
    lines: list[Line] = []
    for row in table.rows:
        if isinstance(row, Heading):
            lines.append(Line("heading", [row.title], note=row.about))
        elif row.is_change:
            lines[-1] = replace(lines[-1], role="level")
            lines.append(Line("change", ["", lines[-1].stubs[-1]], row.cells))
        elif compares and row.stubs[0][:1].strip():  # A scalar; its name would widen every row.
            lines.append(Line("heading", row.stubs[:1], note=row.note))
            lines.append(Line("first", ["", *row.stubs[1:]], row.cells))
        else:
            continues = len(row.stubs) > 1 and not row.stubs[0]
            lines.append(Line("again" if continues else "first", row.stubs, row.cells, row.note))
    return Grid(table.above, replace(table.header, cells=titles), roles, lines, table.below)


def _letters_across(rows: Iterable[Sequence[str]]) -> int:
    return sum(max(map(len, column)) for column in zip(*filter(None, rows), strict=False))
