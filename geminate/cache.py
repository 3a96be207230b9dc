"""The compile cache. It only ever saves time: an entry in any doubt is ignored and made again."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import importlib.util
import marshal
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from geminate.compiled import Compiled, Preview, compile_afresh, file_hash, preview_afresh
from geminate.locate import package_folder
from geminate.runtime.release import VERSION

_ENTRIES_KEPT = 256
_CHECKSUM_BYTES = 32

Entry = TypeVar("Entry", bound=Preview)


def cache_folder() -> Path:
    """Where this user's caches go. Raises RuntimeError if there is no home to put them in."""
    if chosen := os.environ.get("GEMINATE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME", "")
    return (Path(base) if os.path.isabs(base) else Path.home() / ".cache") / "geminate"


def compile_cached(path: Path, switches: Mapping[str, str], scenario: str | None) -> Compiled:
    setting = sorted(switches.items()), scenario
    return _cached(Compiled, path, setting, lambda: compile_afresh(path, switches, scenario))


def preview_cached(path: Path) -> Preview:
    return _cached(Preview, path, None, lambda: preview_afresh(path))


def _cached(kind: type[Entry], path: Path, setting: object, make: Callable[[], Entry]) -> Entry:
    # Messages quote the path as it was given, so both forms of it are in the key.
    key = repr((_compiler(), str(path), str(path.absolute()), setting))
    name = hashlib.sha256(key.encode()).hexdigest()
    entry = _read(kind, name)
    if entry is None or not _is_current(entry):
        entry = make()
        with contextlib.suppress(OSError, RuntimeError):
            _write(name, entry)
    return entry


@functools.cache
def _compiler() -> str:
    """A hash of all the code that decides what a spec compiles to."""
    digest = hashlib.sha256(VERSION.encode() + importlib.util.MAGIC_NUMBER)
    for own in ("compiled.py", "importer.py"):
        digest.update(Path(__file__).with_name(own).read_bytes())
    for package in ("dsl", "generators", "grammar"):
        for folder, subfolders, files in os.walk(package_folder(package)):
            subfolders[:] = sorted(set(subfolders) - {"__pycache__"})
            for name in sorted(files):
                digest.update(f"{name}{file_hash(Path(folder, name))}".encode(errors="replace"))
    return digest.hexdigest()


def _is_current(entry: Preview) -> bool:
    return all(known and file_hash(Path(p)) == known for p, known in entry.sources.items())


def _read(kind: type[Entry], name: str) -> Entry | None:
    try:
        with open(cache_folder() / "compiled" / name, "rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                return None
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
    except (OSError, RuntimeError):
        return None
    return kind(**marshal.loads(content)) if checksum == _checksum(name, content) else None


def _write(name: str, entry: Preview) -> None:
    folder = cache_folder() / "compiled"
    folder.parent.mkdir(0o700, parents=True, exist_ok=True)
    folder.mkdir(0o700, exist_ok=True)
    if not _is_private(folder.stat()):
        return
    content = marshal.dumps(vars(entry))
    # Not `atomic_write`: that follows links and keeps a file's mode, and a checksum needs no fsync.
    scratch = folder / f"{name}.{os.urandom(6).hex()}"
    try:
        with open(scratch, "xb", opener=lambda path, flags: os.open(path, flags, 0o600)) as file:
            file.write(_checksum(name, content) + content)
        os.replace(scratch, folder / name)
    finally:
        scratch.unlink(missing_ok=True)
    _drop_oldest(folder)


def _checksum(name: str, content: bytes) -> bytes:
    return hashlib.sha256(name.encode() + content).digest()


def _is_private(status: os.stat_result) -> bool:
    """Entries are code that we run, so nobody else may have been able to write them."""
    return not hasattr(os, "getuid") or (
        status.st_uid == os.getuid() and not status.st_mode & 0o022
    )


def _drop_oldest(folder: Path) -> None:
    entries = list(folder.glob("[0-9a-f]" * 64 + "*"))
    if len(entries) > _ENTRIES_KEPT:
        entries.sort(key=lambda entry: entry.stat().st_mtime)
        for entry in entries[: -_ENTRIES_KEPT // 2]:
            entry.unlink(missing_ok=True)
