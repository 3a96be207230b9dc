"""Writing the pieces of a sweep as they come, to a folder that survives a kill.

A chunk is appended to the tables and to a file of raw values. A line in the journal then records
how long each file is, so whatever a kill left unfinished can be cut off again.
"""

from __future__ import annotations

import contextlib
import io
import json
import os
import shutil
import sys
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geminate.experiments import sheets
from geminate.experiments.blocks import Block, Layout, Stored
from geminate.experiments.design import Cases
from geminate.experiments.outcome import VALUES_AT_ONCE, Outcome
from geminate.experiments.passes import Piece
from geminate.experiments.store import Store
from geminate.runtime.errors import UsageError
from geminate.runtime.files import atomic_write, inside, manifest_bytes, read_manifest

FORMATS = ("csv", "parquet")
MANIFEST = "sweep.json"
_JOURNAL, _RAW = ".sweep/journal.jsonl", ".sweep/values.bin"
_START_AGAIN = "choose another folder, or discard that sweep with --restart"


class Folder(Store):
    """`facts` tell this sweep from any other; `describe` gives the rows of the table of cases."""

    def __init__(
        self,
        path: Path,
        form: str,
        names: Sequence[str],
        facts: Mapping[str, Any],
        describe: Callable[[Cases, Mapping[int, str]], sheets.Sheet],
    ) -> None:
        super().__init__()
        self.path, self._form, self._describe = path, form, describe
        self._facts = json.loads(json.dumps({**facts, "format": form}, default=str))
        self._stems = _distinct_on_any_disk(names)
        self._growing = [f"{stem}.{form}" for stem in ["cases", *map(self._values_of, names)]]
        summaries = [f"summary/{stem}.{form}" for stem in self._stems.values()]
        self._files = [*self._growing, *summaries, f"sensitivity.{form}", _JOURNAL, _RAW]
        self._lengths: dict[str, int] = {}

    @contextlib.contextmanager
    def opened(self, restart: bool) -> Iterator[None]:
        """Take up what an earlier try has finished; at the end, leave no half-written chunk."""
        if self.path.is_file():
            raise UsageError(f"{self.path} is a file, but a sweep is written to a folder")
        self.path.mkdir(parents=True, exist_ok=True)
        with _locked(self.path):
            earlier = read_manifest(self.path / MANIFEST)
            if restart:
                self._remove(earlier["files"])
            is_begun = "sweep" in earlier and not restart
            if is_begun:
                self._require_same(earlier["sweep"])
                self._read_journal()
            else:
                self._require_room(has_manifest="sweep" in earlier)
                self._write_manifest(complete=False)
            if is_begun and earlier.get("complete"):
                self._require_whole([_RAW])
                yield
                return
            self._require_whole(list(self._lengths))
            self._cut_back()
            try:
                yield
            except BaseException:
                with contextlib.suppress(OSError):
                    self._cut_back()
                raise
            self._write_manifest(complete=True)

    def add(self, piece: Piece) -> None:
        self._append("cases", self._describe(piece.cases, piece.failures), piece.cases.numbers[0])
        for name in self._stems:
            if blocks := [block for block in piece.blocks if block.layout.symbol.name == name]:
                self._append_values(blocks, piece.cases)
        blocks = [block.appended_to(self._file(_RAW)) for block in piece.blocks]
        lengths = {
            name: path.stat().st_size
            for name in [*self._growing, _RAW]
            if (path := self._file(name)).is_file()
        }
        known = dict(self._layouts)
        new = [b.layout for b in blocks if b.layout not in known]
        known |= {layout: len(known) + k for k, layout in enumerate(new)}
        entry = {
            "cases": len(piece.cases),
            "layouts": [layout.to_json() for layout in new],
            "blocks": [[known[b.layout], _runs_of(b.cases)] for b in blocks],
            "failures": piece.failures,
            "warnings": piece.warnings,
            "lengths": lengths,
        }
        with self._file(_JOURNAL).open("ab") as journal:
            journal.write(json.dumps(entry).encode() + b"\n")
            lengths[_JOURNAL] = journal.tell()
        self._lengths = lengths
        self._note(len(piece.cases), blocks, piece.failures, piece.warnings)

    def write_summary(self, name: str, parts: Sequence[sheets.Sheet]) -> None:
        stacked = {title: np.concatenate([part[title] for part in parts]) for title in parts[0]}
        self.write(f"summary/{self._stems[name]}", stacked)

    def write(self, stem: str, sheet: sheets.Sheet) -> None:
        with atomic_write(self._file(f"{stem}.{self._form}")) as file:
            (sheets.write_csv if self._form == "csv" else sheets.write_parquet)(sheet, file)

    def _append_values(self, blocks: Sequence[Block], cases: Cases) -> None:
        step = max(VALUES_AT_ONCE // 4 // max(blocks[0].layout.size, 1), 1)
        for first in range(0, len(cases), step):
            outcome = Outcome(blocks, cases.numbers[first : first + step])
            labels, values = sheets.long_form(outcome.whole())
            if values.size:
                sheet = sheets.side_by_side(labels, {"value": values})
                self._append(self._values_of(outcome.name), sheet, outcome.cases[0])

    def _append(self, stem: str, sheet: sheets.Sheet, first_case: int) -> None:
        """Parquet cannot be appended to, so such a table is a folder of parts."""
        if self._form == "parquet":
            self.write(f"{stem}.parquet/{first_case:09}", sheet)
            return
        with self._file(f"{stem}.csv").open("ab") as file:
            sheets.write_csv(sheet, file, header=not file.tell())

    def _read_journal(self) -> None:
        path, layouts = self._file(_JOURNAL), list[Layout]()
        raw = self._file(_RAW)
        with path.open("rb") if path.exists() else io.BytesIO() as lines:
            for line in lines:
                try:
                    entry = json.loads(line if line.endswith(b"\n") else b"")
                except ValueError:
                    return  # The line that a kill cut short.
                layouts += map(Layout.from_json, entry["layouts"])
                offset, blocks = self._lengths.get(_RAW, 0), []
                for number, runs in entry["blocks"]:
                    cases = np.concatenate([np.arange(*run) for run in runs])
                    blocks.append(Block(layouts[number], cases, Stored(raw, offset, len(cases))))
                    offset += 8 * layouts[number].size * len(cases)
                failures = {int(case): text for case, text in entry["failures"].items()}
                self._note(entry["cases"], blocks, failures, entry["warnings"])
                read = self._lengths.get(_JOURNAL, 0) + len(line)
                self._lengths = entry["lengths"] | {_JOURNAL: read}

    def _cut_back(self) -> None:
        for name in [_JOURNAL, _RAW, *self._growing]:
            path = self._file(name)
            if path.is_dir():
                for part in path.glob("[0-9]" * 9 + ".parquet"):
                    if int(part.stem) >= self.done:
                        part.unlink()
            elif path.exists():
                os.truncate(path, self._lengths.get(name, 0))

    def _require_same(self, earlier: Mapping[str, Any]) -> None:
        if differing := [key for key, fact in self._facts.items() if earlier.get(key) != fact]:
            raise UsageError(
                f"{self.path} holds a sweep that differs from this in its {', '.join(differing)}",
                _START_AGAIN,
            )

    def _require_whole(self, names: Sequence[str]) -> None:
        for name in names:
            path = self._file(name)
            if (path.stat().st_size if path.exists() else 0) < self._lengths.get(name, 0):
                raise UsageError(f"{path} has lost part of what the sweep wrote", _START_AGAIN)

    def _require_room(self, has_manifest: bool) -> None:
        for name in [*self._files, *[MANIFEST] * (not has_manifest)]:
            if os.path.lexists(self.path / name):
                raise UsageError(
                    f"the sweep would overwrite {self.path / name}", "choose another folder"
                )

    def _remove(self, names: Sequence[str]) -> None:
        for path in (inside(self.path, name) for name in names):
            if path.is_dir() and not path.is_symlink():
                shutil.rmtree(path)
            else:
                path.unlink(missing_ok=True)

    def _write_manifest(self, complete: bool) -> None:
        entries = {"sweep": self._facts, "complete": complete, "files": self._files}
        entries |= {"failed": len(self.failures)} if complete else {}
        with atomic_write(self.path / MANIFEST) as file:
            file.write(manifest_bytes(entries))

    def _values_of(self, name: str) -> str:
        return f"values/{self._stems[name]}"

    def _file(self, name: str) -> Path:
        path = inside(self.path, name).absolute()
        path.parent.mkdir(parents=True, exist_ok=True)
        return path


@contextlib.contextmanager
def _locked(folder: Path) -> Iterator[None]:
    if sys.platform == "win32":
        yield
        return
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UsageError(f"another sweep is writing to {folder}") from None
        except OSError:
            pass  # A network disk may have no locks.
        yield
    finally:
        os.close(handle)


def _distinct_on_any_disk(names: Sequence[str]) -> dict[str, str]:
    folded = [unicodedata.normalize("NFC", name).casefold() for name in names]
    repeats = [folded[:k].count(own) for k, own in enumerate(folded)]
    return {name: f"{name}~{n + 1}" if n else name for name, n in zip(names, repeats, strict=True)}


def _runs_of(numbers: Any) -> list[list[int]]:
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) != 1) + 1)
    return [[int(run[0]), int(run[-1]) + 1] for run in runs]
