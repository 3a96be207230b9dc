"""`--out`: a CSV file for each result, and run.json, which lists them."""

from __future__ import annotations

import os
import tempfile
import unicodedata
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import numpy as np

from geminate.runtime.data import csv_cell
from geminate.runtime.files import (
    SCRATCH_PREFIX,
    Content,
    manifest_bytes,
    read_manifest,
    replace_files,
)
from geminate.runtime.output.describe import FORMAT, run_facts
from geminate.runtime.sparing import spare_data_folders, spare_inputs

if TYPE_CHECKING:
    from geminate.runtime.output.result import Result
    from geminate.runtime.output.values import Values

MANIFEST = "run.json"
_ROWS_AT_ONCE = 100_000


def write_results(results: Sequence[Result], folder: Path) -> list[str]:
    """Replace an earlier run's files with these; several scenarios get a subfolder each.

    Gives a warning for each name that had to be spelled differently.
    """
    names = _FileNames(folder)
    if len(results) == 1:
        contents = _files_of(results[0], names)
        earlier = _written_before(folder, [""])
    else:
        subfolders = names.distinct(result.scenario for result in results)
        contents = {
            f"{subfolders[result.scenario]}/{name}": content
            for result in results
            for name, content in _files_of(result, names).items()
        }
        contents[MANIFEST] = manifest_bytes(
            {
                "format": FORMAT,
                "model": results[0].job.program.name,
                "complete": all(result.complete for result in results),
                "scenarios": subfolders,
                "files": list(contents),
            }
        )
        earlier = _written_before(folder, ["", *(f"{name}/" for name in subfolders.values())])
    jobs = [result.job for result in results]
    touched = [folder / name for name in [*contents, *earlier]]
    spare_inputs("the results", touched, jobs, "write them to another folder")
    spare_data_folders(folder, jobs)
    replace_files(folder, contents, remove=[name for name in earlier if name not in contents])
    return names.warnings


def _files_of(result: Result, names: _FileNames) -> dict[str, Content]:
    outputs = [values for values in result.outputs() if values.kind != "reduced_cost"]
    outputs = result.outputs() if result.job.settings.ranging else outputs
    stems = names.distinct(values.name for values in outputs)
    files: dict[str, Content] = {f"{stems[v.name]}.csv": partial(_write_csv, v) for v in outputs}
    renamed = {name: f"{stem}.csv" for name, stem in stems.items() if stem != name}
    facts = run_facts(result) | {"files": list(files), "renamed": renamed}
    return files | {MANIFEST: manifest_bytes(facts)}


def _written_before(folder: Path, prefixes: Iterable[str]) -> dict[str, None]:
    return {
        prefix + name: None
        for prefix in prefixes
        for name in [*read_manifest(folder / prefix / MANIFEST)["files"], MANIFEST]
        if not (folder / prefix / name).is_dir()
    }


def _write_csv(values: Values, file: BinaryIO) -> None:
    header = list(values.set_names)
    labels: list[Sequence[Any]] = [place.labels for place in values.domain.places]
    if values.times is not None:
        header, labels = [*header, "t"], [*labels, values.periods]
    cells = [np.array(list(map(_cell, column)), dtype=object) for column in labels]
    codes, numbers = values.long_form()
    file.write((",".join([*map(_cell, header), "value"]) + "\n").encode())
    for start in range(0, len(numbers), _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        columns = [texts[code[part]].tolist() for texts, code in zip(cells, codes, strict=True)]
        exact = map(repr, (numbers[part] + 0.0).tolist())  # Adding 0 turns -0.0 into 0.0.
        rows = map(",".join, zip(*columns, exact, strict=True))
        file.write(("\n".join(rows) + "\n").encode())


def _cell(label: object) -> str:
    return csv_cell(label) if isinstance(label, str) else str(label)


class _FileNames:
    """Keeps `X` and `x` apart on a disk that takes them for one name."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.warnings: list[str] = []

    def distinct(self, names: Iterable[str]) -> dict[str, str]:
        stems: dict[str, str] = {}
        alike: dict[str, list[str]] = {}
        for name in names:
            twins = alike.setdefault(unicodedata.normalize("NFC", name).casefold(), [])
            twins.append(name)
            stems[name] = name
            if len(twins) > 1 and _confuses(self._folder, twins[0], name):
                stems[name] = f"{name}~{len(twins)}"
                self.warnings.append(
                    f"this disk takes `{twins[0]}` and `{name}` for one name, "
                    f"so `{name}` is written as `{stems[name]}`"
                )
        return stems


def _confuses(folder: Path, first: str, second: str) -> bool:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=SCRATCH_PREFIX, dir=folder) as scratch:
        Path(scratch, first).touch()
        return os.path.exists(Path(scratch, second))
