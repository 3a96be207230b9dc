"""Reads the sheets of an xlsx workbook as rows of cells."""

from __future__ import annotations

import datetime
import io
import re
import warnings
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from geminate.runtime.data.grid import Row
from geminate.runtime.data.keys import as_label
from geminate.runtime.data.numerals import Doubtful, Percentage
from geminate.runtime.data.text import quote
from geminate.runtime.errors import DataError

_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
_ESCAPED = re.compile(r"_x(00[01][0-9A-F]|0078|FFF[EF])_")
_Cells = dict[int, dict[int, Any]]  # By row, then by column, both from 1.


def read_sheets(content: bytes, origin: str) -> dict[str, list[Row]]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which hold no data.
            book = _open(content, values=True)
            return {sheet.title: _rows(sheet, content) for sheet in book.worksheets}
    except MemoryError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise.
        raise DataError(
            "this is not an xlsx workbook, or it is damaged or has a password",
            'save it again as "Excel Workbook (.xlsx)"',
            origin,
        ) from None


def _open(content: bytes, values: bool) -> Any:
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # Some programs state too few rows.
    return book


def _rows(sheet: Any, content: bytes) -> list[Row]:
    with sheet._get_source() as source:  # The streaming reader has no other way to merged cells.
        xml = source.read()
    cells: _Cells = {}
    for row in sheet.iter_rows():
        for cell in row:
            if cell.value is not None or cell.data_type == "str":
                cells.setdefault(cell.row, {})[cell.column] = _content(cell)
    if _FORMULA.search(xml):
        _mark_bare_formulas(cells, _open(content, values=False)[sheet.title])
    for area in _MERGED.findall(xml):
        _spread_merged(cells, area.decode())
    return [
        (line, [row.get(column, "") for column in range(1, max(row) + 1)])
        for line, row in sorted(cells.items())
    ]


def _content(cell: Any) -> Any:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return Percentage(value) if "%" in _LITERAL_IN_FORMAT.sub("", cell.number_format) else value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        text = str(value).removesuffix(" 00:00:00")
        hint = "give the cell a number format and type the number again"
        return Doubtful.of(text, f"the cell holds the date or time {text}", hint, True)
    if cell.data_type == "e" and value != "#N/A":
        return Doubtful.of(value, f"the cell holds the error {value}", "mend its formula")
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), value)


def _mark_bare_formulas(cells: _Cells, formulas: Any) -> None:
    for row in formulas.iter_rows():
        for cell in row:
            if cell.data_type == "f" and cell.column not in cells.get(cell.row, {}):
                text = getattr(cell.value, "text", cell.value)
                cells.setdefault(cell.row, {})[cell.column] = Doubtful.of(
                    str(text),
                    f"the formula {quote(text)} was saved without its value",
                    "open the workbook in a spreadsheet program and save it again",
                )


def _spread_merged(cells: _Cells, area: str) -> None:
    """A merged label stands for each of its rows. A merged number may be each one's or the sum."""
    left, top, right, bottom = range_boundaries(area)
    shown = cells.get(top, {}).get(left)
    if shown is None:
        return
    fault = f"the cell is merged with others ({area})"
    copy = Doubtful.of(str(as_label(shown)), fault, "unmerge them and fill in each", True)
    for line in range(top, min(bottom, max(cells)) + 1):
        for column in range(left, (left if isinstance(shown, str) else right) + 1):
            if line in cells:
                cells[line].setdefault(column, copy)
