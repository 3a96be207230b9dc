"""The files of one built model: its Python, its MPS files and notes for `python -m <model>`."""

from __future__ import annotations

import os
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from geminate.building import standalone
from geminate.locate import package_folder
from geminate.model import Model
from geminate.problem import Problem
from geminate.runtime.errors import DataError
from geminate.runtime.job import Job
from geminate.runtime.options import Assignment, RunOptions
from geminate.runtime.output.messages import warn

_IMPORTED = (
    "__main__", "et_xmlfile", "geminate", "highspy", "numpy", "openpyxl", "pandas", "pyarrow",
    "pygments", "rich", "scipy", "threadpoolctl", "xarray",
)  # fmt: skip


@dataclass(frozen=True)
class Package:
    folder: Path
    files: dict[str, bytes]
    notes: dict[str, Any]  # For build.json; what has its default value is left out.


def assemble(model: Model, scenario: str, options: RunOptions, out: Path, alone: bool) -> Package:
    compiled = model.compiled(options.sources(), scenario)
    job = model.job(options.sources(), scenario, **options.keywords())
    folder = out / _package_name(compiled.name)
    assignments = map(Assignment, options.assignments)
    notes: dict[str, Any] = {
        "scenario": scenario,
        "solver": options.solver,
        "set": [text for text in assignments if text.name not in compiled.switches],
        "numeric": [
            {"sets": c.sets, "message": c.message, "hint": c.hint} for c in job.code.claims
        ],
    }
    notes = {key: note for key, note in notes.items() if note not in ("base", "highs", [])}
    if alone:
        data, places = standalone.with_data(job)
        files = standalone.with_runtime(compiled.files, job) | data
        notes |= places
    else:
        files = {name: text.encode() for name, text in compiled.files.items()}
        notes |= _way_home(model.path.parent, folder)
        if options.data or options.extras:
            notes["data"] = [_way(folder, s) for s in job.sources if isinstance(s, Path)]
    return Package(folder, files | _matrices(job), notes)


def _package_name(model: str) -> str:
    """A package called `json` would hide that module from itself and from its neighbours."""
    return model + "_" * (model in sys.stdlib_module_names or model in _IMPORTED)


def _way_home(home: Path, folder: Path) -> dict[str, str]:
    """Where the package finds the spec's folder unaided, no path is noted."""
    beside = folder.resolve().parent.parent / "specs" / folder.name
    found = beside if beside.is_dir() else package_folder("specs") / folder.name
    return {} if home.resolve() == found.resolve() else {"home": _way(folder, home)}


def _way(start: Path, end: Path) -> str:
    return Path(os.path.relpath(end.resolve(), start.resolve())).as_posix()


def _matrices(job: Job) -> dict[str, bytes]:
    """Each optimisation in the first period."""
    try:
        simulation = job.start()
    except DataError:
        if job.sources or job.instance_sources:
            raise
        warn(f"{job.program.name} has no data yet, so only its Python is built")
        return {}
    for warning in simulation.warnings:
        warn(warning)
    files = {}
    with tempfile.TemporaryDirectory() as scratch:
        for module in simulation.optimisations:
            path = Path(scratch, f"{module}.mps")
            Problem(job.start().formulate(module), warn).write_mps(path)
            files[path.name] = path.read_bytes()
    return files
