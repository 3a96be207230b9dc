"""Reads CSV and TSV files."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from geminate.runtime.data.decoding import decode
from geminate.runtime.data.grid import HEADER_WITHIN, Row, find_table, header_words
from geminate.runtime.data.names import Names
from geminate.runtime.data.table import Table
from geminate.runtime.errors import DataError

LARGE = 1 << 20  # Bytes from which pyarrow repays the time that its import takes.
_HEAD = 1 << 16
_SEPARATORS = "\t;|,"  # In a tie the comma loses, since it also stands inside numbers.
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)


def read_delimited(
    name: str, origin: str, content: bytes, usual: str, names: Names, warnings: list[str]
) -> Table | None:
    """The table in a file whose separator is `usual`, unless its rows show another."""
    if len(content) >= LARGE and (table := _read_large(name, origin, content, usual, names)):
        return table
    return _read_text(name, origin, decode(content, origin, warnings), usual, names, warnings)


def _read_text(
    name: str, origin: str, text: str, usual: str, names: Names, warnings: list[str]
) -> Table | None:
    if stated := _SEPARATOR_LINE.match(text):
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = _find_separator(text[:_HEAD], usual, names)
    try:
        rows = list(_rows(text, separator, origin))
    except DataError:
        without_spaces = re.sub(f'" +(?=[{re.escape(separator)}\r\n]|$)', '"', text)
        rows = list(_rows(without_spaces, separator, origin))
    table = find_table(name, origin, rows, names, warnings)
    if table:
        table.separator = separator
    return table


def _read_large(name: str, origin: str, content: bytes, usual: str, names: Names) -> Table | None:
    """The careful reader finds the header in the first rows; pyarrow reads the rest if clean."""
    warnings: list[str] = []
    try:
        from geminate.runtime.data.arrow import read_clean_body

        head = content[: content.rindex(b"\n", 0, _HEAD)].decode("utf-8-sig")
        head = "\n".join(head.split("\n")[: 2 * HEADER_WITHIN])
        top = _read_text(name, origin, head, usual, names, warnings)
    except (ImportError, ValueError, DataError):
        return None
    return read_clean_body(top, content) if top and not warnings else None


def _rows(text: str, separator: str, origin: str) -> Iterator[Row]:
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        too_long = "limit" in str(error)
        raise DataError(
            "a cell in this row is too long"
            if too_long
            else "the quotes in this row do not pair up",
            'quotes go around a whole cell, and a quote inside it is doubled: "5"" pipe"',
            f"{origin}:{line}",
        ) from None


def _find_separator(head: str, usual: str, names: Names) -> str:
    present = [mark for mark in _SEPARATORS if mark in head or mark == usual]
    first = head.partition("\n")[0].split(usual)
    if len(present) == 1 or header_words(first, names) * 2 > len(first) > 1:
        return usual

    def merit(separator: str) -> tuple[int, bool, int, bool]:
        rows: list[Row] = []
        with suppress(DataError):
            rows.extend(islice(_rows(head, separator, ""), HEADER_WITHIN))
        split = sum(len(cells) > 1 for _, cells in rows)
        words, width = max(((header_words(c, names), len(c)) for _, c in rows), default=(0, 0))
        # Another separator has to split the header: `a;b` may be a label in a single column.
        credible = separator == usual or (width > 1 and (words > 0 or 2 * split > len(rows)))
        return words * credible, credible, split, separator == usual != ","

    return max(present, key=merit)
