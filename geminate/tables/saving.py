"""Saves tables so that they read back exactly, and no text becomes a formula."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geminate.runtime.data import guard_text
from geminate.runtime.data.grid import NAMING_TITLE
from geminate.runtime.data.text import fold
from geminate.runtime.errors import UsageError
from geminate.runtime.files import atomic_write, replace_files
from geminate.tables.layout import Cell, Sheet

_LONGEST_SHEET_NAME = 31
_LONGEST_FILE_NAME = 60  # Of up to four bytes a letter.
_MOST_SHEET_ROWS, _MOST_SHEET_COLUMNS = 1_048_576, 16_384
_RESERVED_SHEETS = ("history",)  # Excel keeps it for itself.
# What XML cannot hold, and the x of text that would pass for an escape.
_ESCAPED = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]|(?<=_)x(?=[0-9A-Fa-f]{4}_)|x(?=005F_)")

Rows = list[Sequence[Cell]]


def save_folder(sheets: Sequence[Sheet], folder: Path) -> list[str]:
    """Gives the names of the files."""
    files = {f"{name}.csv": _csv(rows) for name, _, rows in _named(sheets, _LONGEST_FILE_NAME)}
    replace_files(folder, files)
    return list(files)


def save_workbook(sheets: Sequence[Sheet], path: Path) -> None:
    import openpyxl
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook()
    if sheets:
        book.remove(book.active)
    for name, header_line, rows in _named(sheets, _LONGEST_SHEET_NAME, _RESERVED_SHEETS):
        header = rows[header_line - 1]
        if len(rows) > _MOST_SHEET_ROWS or len(header) > _MOST_SHEET_COLUMNS:
            raise UsageError(f"`{name}` is too large for a sheet", "write a folder instead")
        page = book.create_sheet(name)
        page.freeze_panes = f"A{header_line + 1}"
        for line, row in enumerate(rows, 1):
            for column, content in enumerate(row, 1):
                if content is not None:
                    _fill(page.cell(line, column), content)
        for column in range(len(header)):
            page.cell(header_line, column + 1).font = Font(bold=True)
            widest = max(len(_text(row[column])) for row in rows[header_line - 1 : 100])
            page.column_dimensions[get_column_letter(column + 1)].width = min(
                max(widest + 2, 10), 60
            )
    content_bytes = io.BytesIO()
    book.save(content_bytes)
    with atomic_write(path) as file:
        file.write(content_bytes.getvalue())


def _named(
    sheets: Sequence[Sheet], longest: int, reserved: Sequence[str] = ()
) -> Iterator[tuple[str, int, Rows]]:
    """Each table's name, the line of its header, and its rows.

    A name that is too long, reserved, or another's in other letter case, moves to a title row.
    """
    used = set(reserved)
    for number, sheet in enumerate(sheets, 1):
        name, title = sheet.name, []
        if len(name) > longest or fold(name) in used:
            name, title = f"{name[: longest - 5]}~{number}", [[NAMING_TITLE + sheet.name]]
        used.add(fold(name))
        yield name, len(title) + 1, [*title, sheet.header, *sheet.rows]


def _text(cell: Cell) -> str:
    if isinstance(cell, float):
        # With an exponent, a label would be text when read back.
        is_moderate = 1e-12 < abs(cell) < 1e15
        return (
            np.format_float_positional(cell, trim="-")
            if is_moderate
            else f"{cell!r}".removesuffix(".0")
        )
    return "" if cell is None else guard_text(cell) if isinstance(cell, str) else str(cell)


def _csv(rows: Rows) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(_text, row) for row in rows)
    # Without the mark, Excel takes UTF-8 for a code page.
    return text.getvalue().encode("utf-8" if text.getvalue().isascii() else "utf-8-sig")


def _fill(cell: Any, content: Cell) -> None:
    # openpyxl would round a number to 16 digits, and take #N/A for an error.
    cell.value = _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", _text(content))
    cell.data_type = "n" if isinstance(content, int | float) and math.isfinite(content) else "s"
    if isinstance(content, str):
        cell.number_format = "@"  # So that 01 stays 01 when it is edited.
