"""From what a user calls SPEC to the file that is meant."""

from __future__ import annotations

import importlib.util
import os
from pathlib import Path

from geminate.runtime.errors import GeminateError, did_you_mean


def find_spec(spec: str | os.PathLike[str]) -> Path:
    """An `.eq` file, the file of its own name in a folder, or a bundled model, in that order."""
    path = Path(spec)
    bundled = specs_in(package_folder("specs"))
    for candidate in (path, _main_file(path), Path(f"{path}.eq")):
        if candidate.is_file():
            return candidate
    if os.fspath(spec) in bundled:
        return bundled[os.fspath(spec)]
    if path.is_dir():
        files = sorted(map(str, path.glob("*.eq")))
        raise GeminateError(
            f"the folder {path} has no {_main_file(path).name}",
            f"name the file itself: {', '.join(files)}" if files else "it has no .eq file at all",
        )
    nearby = [str(file) for file in path.parent.glob("*.eq")]
    raise GeminateError(
        f"there is no spec `{path}`",
        did_you_mean(path, [*nearby, *bundled])
        or f"name an .eq file, a folder with one of its own name, or one of {', '.join(bundled)}",
    )


def specs_in(folder: Path) -> dict[str, Path]:
    """The main file of each model that has a subfolder here."""
    mains = map(_main_file, sorted(folder.iterdir()) if folder.is_dir() else [])
    return {main.stem: main for main in mains if main.is_file()}


def package_folder(name: str) -> Path:
    """Where `geminate.<name>` lies, found without importing it."""
    found = importlib.util.find_spec(f"geminate.{name}")
    assert found is not None and found.origin is not None
    return Path(found.origin).parent


def _main_file(folder: Path) -> Path:
    return folder / f"{os.path.basename(os.path.abspath(folder))}.eq"
