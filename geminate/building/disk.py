"""Compares a built package with its folder, and writes it. build.json lists what is ours."""

from __future__ import annotations

import contextlib
import difflib
import itertools
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from geminate.building.package import Package
from geminate.runtime.errors import DataError, GeminateError
from geminate.runtime.files import (
    BUILD_MANIFEST,
    manifest_bytes,
    read_manifest,
    replace_files,
)
from geminate.runtime.linear.mps_read import differences, parse_mps, read_mps

_MOST_DIFF_LINES = 200


@dataclass(frozen=True)
class Drift:
    kind: str  # stale, missing, left over
    path: Path
    detail: str = ""

    def __str__(self) -> str:
        return f"{self.kind}: {self.path}{self.detail}"


def drift(package: Package) -> Iterator[Drift]:
    """Each way in which the folder differs from the package."""
    wanted = _with_manifest(package)
    for name, content in wanted.items():
        path = package.folder / name
        if not path.is_file():
            yield Drift("missing", path)
        elif not _is_current(path, content):
            yield Drift("stale", path, "\n" + _diff(path, content))
    ours = _ours(package.folder)
    for name in _files_in(package.folder):
        if name not in wanted:
            foreign = "" if name in ours else " (not generated, so `build` will not remove it)"
            yield Drift("left over", package.folder / name, foreign)


def refuse_foreign_files(package: Package) -> None:
    ours = _ours(package.folder)
    for name, content in _with_manifest(package).items():
        path = package.folder / name
        if name not in ours and path.exists() and not _is_current(path, content):
            raise GeminateError(
                f"{path} is in the way, and `geminate build` did not write it",
                "move it, or build elsewhere with --out",
            )


def write(package: Package) -> tuple[int, int]:
    """Write what has changed and remove what is no longer generated; give both counts."""
    folder, wanted = package.folder, _with_manifest(package)
    ours = _ours(folder)
    changed = {name: c for name, c in wanted.items() if not _is_current(folder / name, c)}
    gone = [name for name in ours if name not in wanted and (folder / name).is_file()]
    if changed or gone:
        # The list comes first: after a kill half way, every new file is known to be ours.
        replace_files(folder, changed, remove=gone)
    return len(changed), len(gone)


def orphans(out: Path, packages: Sequence[Package]) -> list[Path]:
    """Folders that were built for a model which is no longer there."""
    current = {package.folder for package in packages}
    folders = (manifest.parent for manifest in sorted(out.glob(f"*/{BUILD_MANIFEST}")))
    return [
        folder
        for folder in folders
        if folder not in current and _ours(folder) and not _has_home_elsewhere(folder)
    ]


def remove(folder: Path) -> None:
    replace_files(folder, {}, remove=_ours(folder))
    shutil.rmtree(folder / "__pycache__", ignore_errors=True)
    with contextlib.suppress(OSError):
        folder.rmdir()


def _has_home_elsewhere(folder: Path) -> bool:
    notes = read_manifest(folder / BUILD_MANIFEST)
    return "home" in notes and any((folder / notes["home"]).glob("*.eq")) or "standalone" in notes


def _with_manifest(package: Package) -> dict[str, bytes]:
    manifest = manifest_bytes({**package.notes, "files": sorted(package.files)})
    return {BUILD_MANIFEST: manifest, **dict(sorted(package.files.items()))}


def _ours(folder: Path) -> list[str]:
    listed: list[str] = read_manifest(folder / BUILD_MANIFEST)["files"]
    return [*listed, BUILD_MANIFEST] if listed else []


def _files_in(folder: Path) -> list[str]:
    paths = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return [
        path.as_posix()
        for path in paths
        if not any(part.startswith(".") or part == "__pycache__" for part in path.parts)
    ]


def _is_current(path: Path, content: bytes) -> bool:
    if not path.is_file():
        return False
    return path.read_bytes() == content or (path.suffix == ".mps" and _same_matrix(path, content))


def _same_matrix(path: Path, content: bytes) -> bool:
    """Processors differ in the last digit, so numbers are compared within 1e-9."""
    try:
        old, new = read_mps(path), parse_mps(content.decode())
    except DataError:
        return False
    in_order = [list(old.rows), list(old.columns)] == [list(new.rows), list(new.columns)]
    return in_order and old.objective == new.objective and not differences(old, new)


def _diff(path: Path, content: bytes) -> str:
    old, new = (text.decode(errors="replace").splitlines() for text in (path.read_bytes(), content))
    lines = difflib.unified_diff(old, new, str(path), f"{path} (from the spec)", lineterm="")
    shown = list(itertools.islice(lines, _MOST_DIFF_LINES))
    if rest := sum(1 for _ in lines):
        shown.append(f"... and {rest} more lines")
    return "\n".join(shown) or "the line ends differ; add `* text=auto eol=lf` to .gitattributes"
