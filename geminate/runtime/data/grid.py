"""Finds the table among the rows of a file or sheet: past titles, blank lines and footnotes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from geminate.runtime.data.faults import Faults, warning
from geminate.runtime.data.keys import as_label
from geminate.runtime.data.names import Names
from geminate.runtime.data.numerals import Doubtful, Notation
from geminate.runtime.data.table import CellColumn, Table
from geminate.runtime.data.text import fold, quote, tidy, trim, unguard_text
from geminate.runtime.errors import DataError

Row = tuple[int, Sequence[Any]]  # A line number and the cells there.

HEADER_WITHIN = 30  # Rows that are not blank.
NAMING_TITLE = "table: "  # Names a table whose file or sheet cannot carry the name.
_REMARKS = ("# ", "```", NAMING_TITLE)
_FOOTNOTE = re.compile(r"(sources?|notes?) ?:|```", re.IGNORECASE)
_NUMBER = re.compile(r"[-+−]?[\d.,]*\d([eE][-+]?\d+)?")


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and not trim(cell)


def is_number(cell: object) -> bool:
    return not isinstance(cell, str) or bool(_NUMBER.fullmatch(trim(cell)))


def is_word(cell: object) -> bool:
    """Whether a cell is text that no one would take for a value, good or bad."""
    return isinstance(cell, str) and trim(cell)[:1].isalpha() and not _is_value(cell)


def _is_value(cell: object) -> bool:
    try:
        Notation().read(cell)
    except DataError:
        return False
    return True


def is_footnote(cells: Sequence[Any]) -> bool:
    filled = _filled(cells)
    return len(filled) == 1 and bool(_FOOTNOTE.match(trim(str(filled[0]))))


def header_words(cells: Sequence[Any], names: Names) -> int:
    """How many different cells of a row are words that a header would hold."""
    numbers = [is_number(cell) for cell in cells]
    words = {cell for cell, number in zip(cells, numbers, strict=True) if not number}
    return sum(names.marks_header(word, any(numbers)) for word in words)


def find_table(
    name: str, origin: str, rows: Sequence[Row], names: Names, warnings: list[str]
) -> Table | None:
    """The table in the rows, or None if all are blank."""
    rows = [row for row in rows if not all(map(is_blank, row[1]))]
    while len(rows) > 1 and is_footnote(rows[-1][1]):
        line, cells = rows.pop()
        if len(_filled(rows[-1][1])) == 1 and rows[-1][0] == line - 1:
            message = f"{quote(_filled(cells)[0])} is taken as a footnote and skipped"
            warnings.append(warning(f"{origin}:{line}", message))
    if not rows:
        return None
    start = _header_position(rows[:HEADER_WITHIN], names)
    header_line, header = rows[start]
    for k, (line, cells) in enumerate(rows[:start]):
        first, *others = _filled(cells)
        if str(first).startswith(NAMING_TITLE):
            name = trim(first.removeprefix(NAMING_TITLE))
        elif _might_be_data(cells, header) and (
            header_line - line == start - k or any(map(is_number, others))
        ):
            message = f"this row is skipped, since the header is in row {header_line}"
            warnings.append(warning(f"{origin}:{line}", message))
    body = rows[start + 1 :]
    if len(_filled(header)) > 1:
        body = [row for row in body if len(row[1]) > 1 or not str(row[1][0]).startswith("# ")]
    columns = list(zip_longest(header, *(cells for _, cells in body), fillvalue=""))
    used = [k for k, cells in enumerate(columns) if not all(map(is_blank, cells))]
    table = Table(
        name,
        origin,
        header=[unguard_text(tidy(str(as_label(columns[k][0])))) for k in used],
        columns=[CellColumn(columns[k][1:]) for k in used],
        size=len(body),
        header_line=header_line,
        lines=[line for line, _ in body],
        column_numbers=[k + 1 for k in used],
    )
    if names.is_table(name) or header_words(header, names):
        _refuse_stray_cells(table, header, body)
        _refuse_row_of_units(table, body)
    return table


def _filled(cells: Sequence[Any]) -> list[Any]:
    return [cell for cell in cells if not isinstance(cell, str) or trim(cell)]


def _might_be_data(cells: Sequence[Any], header: Sequence[Any]) -> bool:
    filled = _filled(cells)
    return len(filled) >= len(_filled(header)) and not str(filled[0]).startswith(_REMARKS)


def _header_position(rows: Sequence[Row], names: Names) -> int:
    """The first row that is no title, unless a later one is plainly the header."""
    widths = [len(_filled(cells)) for _, cells in rows]
    margin = min(next(k for k, cell in enumerate(cells) if not is_blank(cell)) for _, cells in rows)

    def is_title(k: int) -> bool:
        first = rows[k][1][margin]
        if str(first).startswith(_REMARKS):
            return True
        alone = widths[k] == 1 and not is_blank(first)
        return alone and max(widths) > 1 and not header_words([first], names)

    best = next((k for k in range(len(rows)) if not is_title(k)), 0)
    most = header_words(rows[best][1], names)
    for k in range(best + 1, len(rows)):
        if most == widths[best] == max(widths):
            break
        set_apart = rows[k][0] > rows[k - 1][0] + 1 or max(widths[:k]) < widths[k]
        if not set_apart and not header_words(_filled(rows[k][1])[:1], names):
            continue
        words = header_words(rows[k][1], names)
        if words > most and (set_apart or (words == widths[k] and (words > 1 or k == best + 1))):
            best, most = k, words
    return best


def _refuse_stray_cells(table: Table, header: Sequence[Any], body: Sequence[Row]) -> None:
    faults = Faults([])
    width = max(k for k, cell in enumerate(header) if not is_blank(cell)) + 1
    for k, cell in enumerate(header):
        if isinstance(cell, Doubtful) and not cell.serves_as_label:
            faults.add(cell.fault, cell.hint, f"{table.origin}:{table.header_line}:{k + 1}")
    for line, cells in body:
        stray = [k for k in range(width, len(cells)) if not is_blank(cells[k])]
        if stray:
            faults.add(
                f"{quote(cells[stray[0]])} stands beyond the last column of the header",
                'give the column a heading; a cell that holds the separator needs quotes: "1,5"',
                f"{table.origin}:{line}:{stray[0] + 1}",
            )
    faults.raise_any()


def _refuse_row_of_units(table: Table, body: Sequence[Row]) -> None:
    if len(body) < 2 or any(map(is_number, body[0][1])):
        return
    (line, cells), (_, below) = body[:2]
    pairs = zip(cells, below, strict=False)
    has_no_label = fold(cells[0]) in ("", "-", "unit", "units")
    if has_no_label and any(is_number(value) and not _is_value(unit) for unit, value in pairs):
        raise DataError(
            "this looks like a row of units",
            "delete it; a unit may stand in a `unit` column, or in a heading: land (kha)",
            f"{table.origin}:{line}",
        )
