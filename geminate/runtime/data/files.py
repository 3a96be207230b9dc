"""A folder or a file as a layer of data."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from geminate.runtime.data.delimited import read_delimited
from geminate.runtime.data.entries import Layer
from geminate.runtime.data.faults import warning
from geminate.runtime.data.forms import TableReader
from geminate.runtime.data.grid import HEADER_WITHIN, find_table, header_words
from geminate.runtime.data.names import Names
from geminate.runtime.data.table import Table
from geminate.runtime.errors import DataError, did_you_mean
from geminate.runtime.extras import how_to_install
from geminate.runtime.slots import SOLVER_OUTPUTS

_SEPARATORS = {".csv": ",", ".tsv": "\t"}
_READABLE = (*_SEPARATORS, ".xlsx", ".xlsm", ".parquet")
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".numbers")
_SAVE_AS = "save it as CSV, TSV, xlsx or Parquet"
_SOLVER_OUTPUT = tuple(f".{kind}" for kinds in SOLVER_OUTPUTS.values() for kind in kinds)


def data_files(path: Path) -> list[Path]:
    """The file itself, or those in a folder, but for hidden ones and a spreadsheet's lock."""
    if not path.is_dir():
        return [path]
    files = sorted(path.iterdir())
    return [file for file in files if not file.name.startswith((".", "~$")) and not file.is_dir()]


def is_readable(file: Path) -> bool:
    return file.suffix.lower() in _READABLE


class Reading(NamedTuple):
    layer: Layer
    problems: list[DataError]  # The faults that belong to no one name.
    warnings: list[str]


def read_layer(path: Path, names: Names) -> Reading:
    reading = Reading(Layer(), [], [])
    _FileReader(names, reading, TableReader(reading.layer, names, reading.warnings).add).read(path)
    return reading


def read_tables(path: Path, names: Names, warnings: list[str]) -> list[Table]:
    """The tables as they stand, not taken apart by name."""
    reading, tables = Reading(Layer(), [], warnings), list[Table]()
    _FileReader(names, reading, tables.append).read(path)
    failures = [error for errors in reading.layer.failures.values() for error in errors]
    if problems := [*reading.problems, *failures]:
        raise DataError.of(problems)
    return tables


class _FileReader:
    """Hands each table to `take`, and notes in `reading` what stood in the way."""

    def __init__(self, names: Names, reading: Reading, take: Callable[[Table], None]) -> None:
        self._names, self._take = names, take
        self._layer, self._problems, self._warnings = reading

    def read(self, path: Path) -> None:
        with self._reporting("", _shown(path)):
            if not path.exists():
                nearby = os.listdir(path.parent) if path.parent.is_dir() else []
                hint = did_you_mean(path.name, sorted(nearby))
                raise DataError("there is no such file or folder", hint, _shown(path))
            if not path.is_dir() and not is_readable(path):
                raise DataError(
                    "data cannot be read from this kind of file", _SAVE_AS, _shown(path)
                )
            self._layer.may_hold_computed = path.is_dir() and (path / "run.json").exists()
            for file in data_files(path):
                with self._reporting(file.stem, _shown(file)):
                    self._read_file(file, _shown(file))

    @contextmanager
    def _reporting(self, name: str, origin: str) -> Iterator[None]:
        """A table's fault goes to the name it bears, which then is not also reported missing."""
        try:
            yield
        except DataError as error:
            fault = error
        except OSError as error:
            fault = DataError(f"this cannot be read: {error.strerror}", "", origin)
        except ModuleNotFoundError as error:
            hint = how_to_install(error.name or "")
            fault = DataError("a package that reads such files is not installed", hint, origin)
        else:
            return
        symbol = self._names.find(name)
        if symbol and symbol.kind in ("set", "param", "state"):
            self._layer.add_failure(symbol.name, fault)
        else:
            self._problems.append(fault)

    def _read_file(self, file: Path, origin: str) -> None:
        name, kind = file.stem, file.suffix.lower()
        if not is_readable(file):
            is_named = self._names.find(file.name.partition(".")[0]) and kind not in (".md", ".eq")
            if (is_named or kind in _OTHER_SPREADSHEETS) and file.name != "run.json":
                self._warnings.append(warning(origin, "this kind of file is not read", _SAVE_AS))
            return
        if self._layer.may_hold_computed:
            name = name.partition("~")[0]  # Results keep `X` and `x` apart as X.csv and x~2.csv.
        if name.endswith(_SOLVER_OUTPUT) and not self._names.find(name):
            return
        if file.exists() and not file.is_file():
            raise DataError("this is not an ordinary file", "", origin)
        content = file.read_bytes()
        if kind in _SEPARATORS:
            usual = _SEPARATORS[kind]
            table = read_delimited(name, origin, content, usual, self._names, self._warnings)
            if table is None and self._names.is_table(name):
                raise DataError("the file is empty", "it needs at least a header", origin)
            if table is None:
                self._warnings.append(warning(origin, "the file is empty"))
            self._add(table)
        elif kind == ".parquet":
            from geminate.runtime.data.arrow import read_parquet

            self._add(read_parquet(name, origin, content))
        else:
            self._read_workbook(name, origin, content)

    def _read_workbook(self, book: str, origin: str, content: bytes) -> None:
        from geminate.runtime.data.workbook import read_sheets

        sheets = {title: rows for title, rows in read_sheets(content, origin).items() if rows}
        # price.xlsx with its table on Sheet1 is the table `price`.
        lends_name = self._names.is_table(book) and not any(map(self._names.is_table, sheets))
        for title, rows in sheets.items():
            has_header = any(header_words(cells, self._names) for _, cells in rows[:HEADER_WITHIN])
            name = book if lends_name and (has_header or len(sheets) == 1) else title
            sheet = f"{origin}[{title}]"
            with self._reporting(name, sheet):
                self._add(find_table(name, sheet, rows, self._names, self._warnings))

    def _add(self, table: Table | None) -> None:
        if table and table.header:
            self._take(table)


def _shown(path: Path) -> str:
    here = Path.cwd()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)
