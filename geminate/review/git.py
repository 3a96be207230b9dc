"""A spec and its data as a git revision has them. The working tree and index are not touched."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Callable
from pathlib import Path

from geminate.runtime.errors import GeminateError, UsageError

_LINK = b"120000"


class Revision:
    """Copies files of the revision into `folder` as they are asked for; all specs at once."""

    def __init__(self, name: str, near: Path, folder: Path) -> None:
        self.name, self.folder = name, folder.resolve()
        self.top = near
        top = self._git("rev-parse", "--show-toplevel", fault=f"{near} is not in a git repository")
        self.top = Path(os.fsdecode(top.rstrip(b"\n"))).resolve()
        asked = ["--verify", "--end-of-options", f"{name}^{{tree}}"]
        tree = self._git("rev-parse", *asked, fault=f"git knows no revision `{name}`")
        self._waiting: dict[Path, list[bytes]] = {}  # Mode, type and hash.
        for line in filter(None, self._git("ls-tree", "-rz", tree.decode().strip()).split(b"\0")):
            facts, _, path = line.partition(b"\t")
            if b" blob " in facts and (copy := self._inside(self.folder / os.fsdecode(path))):
                self._waiting[copy] = facts.split()
        self._copy(lambda path: path.suffix == ".eq")

    def copy_of(self, path: Path) -> Path:
        """Where a path of the working tree lies in the copy."""
        return self.folder / (path.parent.resolve() / path.name).relative_to(self.top)

    def original_of(self, copy: Path) -> Path:
        return self.top / copy.relative_to(self.folder)

    def fetch(self, copy: Path) -> None:
        """Bring in a file or folder, if the revision has it."""
        copy = Path(os.path.normpath(copy))
        self._copy(lambda path: path.is_relative_to(copy) or copy.is_relative_to(path))

    def retold(self, message: str) -> str:
        """A message about the copy, with its files named as git names them."""
        return message.replace(f"{self.folder}{os.sep}", f"{self.name}:")

    def _copy(self, is_wanted: Callable[[Path], bool]) -> None:
        wanted = {path: self._waiting.pop(path) for path in list(self._waiting) if is_wanted(path)}
        hashes = b"".join(facts[2] + b"\n" for facts in wanted.values())
        output, start = self._git("cat-file", "--batch", given=hashes), 0
        for path, (mode, *_) in wanted.items():
            first = output.index(b"\n", start) + 1
            end = first + int(output[start:first].split()[2])
            content, start = output[first:end], end + 1
            path.parent.mkdir(parents=True, exist_ok=True)
            if mode != _LINK:
                path.write_bytes(content)
            elif target := self._inside(path.parent / os.fsdecode(content)):
                path.symlink_to(target)
                self.fetch(target)

    def _inside(self, path: Path) -> Path | None:
        path = Path(os.path.normpath(path))
        return path if path.is_relative_to(self.folder) else None

    def _git(self, *arguments: str, given: bytes = b"", fault: str = "") -> bytes:
        try:
            command = ["git", "-C", str(self.top), *arguments]
            done = subprocess.run(command, input=given, capture_output=True)
        except FileNotFoundError:
            raise UsageError("--git needs the program `git`", "install it") from None
        if done.returncode:
            said = "git says: " + done.stderr.decode(errors="replace").strip()
            raise UsageError(fault, said) if fault else GeminateError("git failed", said)
        return done.stdout
