"""Writing files so that a full disk, Ctrl-C or a kill leaves the earlier ones whole."""

from __future__ import annotations

import contextlib
import errno
import json
import os
import shutil
import signal
import stat
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any, BinaryIO

from geminate.runtime.errors import GeminateError

Content = bytes | Callable[[BinaryIO], object]  # The bytes, or a function that writes them.

SCRATCH_PREFIX = ".geminate-"
BUILD_MANIFEST = "build.json"


@contextlib.contextmanager
def atomic_write(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` once the block ends without an exception."""
    with _blaming(path):
        if os.path.exists(path) and not os.path.isfile(path):
            # A device or a pipe must be written to, not replaced.
            with open(path, "wb") as file:
                yield file
            return
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        _make_folder(target.parent)
        scratch = _scratch_in(target.parent)
        try:
            with open(scratch, "xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            _replace(scratch, target)
        finally:
            scratch.unlink(missing_ok=True)


def replace_files(
    folder: Path, contents: Mapping[str, Content], remove: Iterable[str] = ()
) -> None:
    """Write several files of a folder and remove others, all or nothing as far as can be.

    Nothing is touched until every new file is complete; then they are renamed in the order given.
    """
    targets = {name: inside(folder, name) for name in contents}
    doomed = [inside(folder, name) for name in remove]
    scratch = _scratch_in(folder)
    try:
        with _blaming(folder):
            _make_folder(folder)
            scratch.mkdir()
        for number, (name, content) in enumerate(contents.items()):
            with _blaming(targets[name]), open(scratch / str(number), "xb") as file:
                if targets[name].is_dir():
                    raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
                file.write(content) if isinstance(content, bytes) else content(file)
        for target in targets.values():
            _make_folder(target.parent)
        with _interrupt_deferred():
            for path in doomed:
                path.unlink(missing_ok=True)
            for number, target in enumerate(targets.values()):
                with _blaming(target):
                    _replace(scratch / str(number), target)
            for path in doomed:
                _remove_if_empty(path.parent, folder)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def inside(folder: Path, name: str) -> Path:
    """`folder / name`, unless the name or a link on the way leads out of the folder."""
    if not is_plain(name) or not (folder / name).parent.resolve().is_relative_to(folder.resolve()):
        raise GeminateError(f"`{name}` leads out of {folder}, so it was not written")
    return folder / name


def is_plain(name: object) -> bool:
    """Whether this is a relative path that only goes downwards, on any system."""
    if not isinstance(name, str) or any(sign in name for sign in "\\:\0"):
        return False
    path = PurePosixPath(name)
    return bool(path.parts) and not path.is_absolute() and ".." not in path.parts


def read_manifest(path: Path) -> dict[str, Any]:
    """A JSON file of ours that lists the `files` we wrote; it lists none if absent or foreign."""
    try:
        manifest = json.loads(path.read_bytes())
        if manifest["generator"] == "geminate":
            return {**manifest, "files": list(filter(is_plain, manifest["files"]))}
    except (OSError, ValueError, KeyError, TypeError):
        pass
    return {"files": []}


def manifest_bytes(entries: Mapping[str, Any]) -> bytes:
    text = json.dumps({"generator": "geminate", **entries}, indent=2, ensure_ascii=False)
    return (text + "\n").encode(errors="backslashreplace")


def _scratch_in(folder: Path) -> Path:
    return folder / f"{SCRATCH_PREFIX}{os.urandom(6).hex()}.tmp"


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise NotADirectoryError(errno.ENOTDIR, os.strerror(errno.ENOTDIR), str(folder)) from None


def _replace(scratch: Path, target: Path) -> None:
    with contextlib.suppress(OSError):
        scratch.chmod(stat.S_IMODE(target.stat().st_mode))
    os.replace(scratch, target)


def _remove_if_empty(folder: Path, top: Path) -> None:
    with contextlib.suppress(OSError):
        while folder != top:
            folder.rmdir()
            folder = folder.parent


@contextlib.contextmanager
def _blaming(path: str | os.PathLike[str]) -> Iterator[None]:
    """Make an OSError name the user's file rather than a scratch file, or none."""
    try:
        yield
    except OSError as error:
        if error.errno and (error.filename is None or SCRATCH_PREFIX in str(error.filename)):
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        raise


@contextlib.contextmanager
def _interrupt_deferred() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    before = {
        number: signal.signal(number, lambda received, _: caught.append(received))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        for received in caught:
            signal.raise_signal(received)
