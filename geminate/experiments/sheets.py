"""Tables as a mapping of headings to columns: for CSV, Parquet, pandas and the screen."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO, Literal

import numpy as np
from numpy.typing import NDArray

from geminate.runtime.data import csv_cell
from geminate.runtime.extras import require
from geminate.runtime.output import digits, render
from geminate.runtime.output.render import Block, Heading, Row, Table
from geminate.runtime.output.values import Values

Sheet = Mapping[str, NDArray[Any]]  # A column of text has the type `object`.

_ROWS_AT_ONCE = 50_000


class Displayed:
    """Prints as tables, and shows as such in a notebook."""

    def blocks(self) -> list[Block]:
        raise NotImplementedError

    def __repr__(self) -> str:
        return render.as_text(self.blocks())

    def _repr_html_(self) -> str:
        return render.as_html(self.blocks())


def column(cells: Sequence[Any]) -> NDArray[Any]:
    is_text = any(isinstance(cell, str) for cell in cells)
    return np.array(list(map(str, cells)), object) if is_text else np.array(cells)


def of_rows(rows: Sequence[Mapping[str, Any]]) -> Sheet:
    return {title: column([row[title] for row in rows]) for title in (rows[0] if rows else ())}


def side_by_side(*parts: Sheet) -> Sheet:
    """A heading that is taken gets an underscore."""
    sheet: dict[str, NDArray[Any]] = {}
    for title, cells in (item for part in parts for item in part.items()):
        while title in sheet:
            title += "_"
        sheet[title] = cells
    return sheet


def long_form(values: Values) -> tuple[Sheet, Any]:
    """The labels and time of each value that exists, and the values."""
    codes, numbers = values.long_form()
    labels: list[Any] = [*(place.labels for place in values.domain.places), values.periods]
    titles = [*values.columns, "t"]
    parts = zip(titles, labels, codes, strict=False)
    return side_by_side(*({title: column(own)[at]} for title, own, at in parts)), numbers


def write_csv(sheet: Sheet, file: BinaryIO, header: bool = True) -> None:
    if header:
        file.write((",".join(map(csv_cell, sheet)) + "\n").encode(errors="backslashreplace"))
    for first in range(0, len(next(iter(sheet.values()), ())), _ROWS_AT_ONCE):
        columns = [_cells(cells[first : first + _ROWS_AT_ONCE]) for cells in sheet.values()]
        lines = "\n".join(map(",".join, zip(*columns, strict=True))) + "\n"
        file.write(lines.encode(errors="backslashreplace"))


def write_parquet(sheet: Sheet, file: BinaryIO) -> None:
    arrow = require("pyarrow")
    columns = {
        title: arrow.array(cells, arrow.string() if cells.dtype == object else None)
        for title, cells in sheet.items()
    }
    require("pyarrow.parquet").write_table(arrow.table(columns), file)


def to_pandas(sheet: Sheet, index: Sequence[str]) -> Any:
    return require("pandas").DataFrame(dict(sheet)).set_index(list(index))


def to_table(
    sheet: Sheet,
    stubs: int,
    title: str = "",
    about: str = "",
    *,
    together: Literal["column", "row", "nothing"] = "column",
) -> Table:
    """The first `stubs` columns name the rows. `together` says which numbers share decimals."""
    titles, columns = list(sheet), [cells.tolist() for cells in sheet.values()]
    names = [list(map(stub, cells)) for cells in columns[:stubs]]
    by_row = zip(*columns[stubs:], strict=True)
    numbers: list[Sequence[str]]
    if together == "column":
        numbers = list(zip(*(digits.aligned(cells, 5) for cells in columns[stubs:]), strict=True))
    elif together == "row":
        numbers = [digits.aligned(row, 5) for row in by_row]
    else:
        numbers = [[digits.aligned([number])[0] for number in row] for row in by_row]
    rows = zip(zip(*names, strict=True), numbers or [[]] * len(columns[0]), strict=True)
    above = [Heading(title, about)] if title or about else []
    return Table(Row(titles[:stubs], titles[stubs:]), [Row(*row) for row in rows], above)


def stub(cell: Any) -> str:
    return f"{cell:.6g}" if isinstance(cell, float) else str(cell)


def _cells(cells: NDArray[Any]) -> list[str]:
    if cells.dtype == object:
        return list(map(csv_cell, cells))
    distinct, rows = np.unique(cells, return_inverse=True)  # Labels and times repeat a lot.
    texts = ["" if number != number else repr(number + 0) for number in distinct.tolist()]
    chosen: list[str] = np.array(texts, object)[rows].tolist()
    return chosen
