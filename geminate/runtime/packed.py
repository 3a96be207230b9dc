"""Data files held in memory, so that they can travel to another machine."""

from __future__ import annotations

import os
import weakref
from pathlib import Path
from typing import Any

from geminate.runtime.data.files import data_files


class Packed:
    """The contents of a file, or of the files of a folder."""

    def __init__(self, path: Path) -> None:
        path = Path(os.path.abspath(path))
        self._name = path.name
        self._is_folder = path.is_dir()
        files = filter(Path.is_file, data_files(path))
        self._contents = {file.name: file.read_bytes() for file in files}
        self._copy: Path | None = None

    def unpacked(self) -> Path:
        """A temporary copy, which lasts as long as this object."""
        if self._copy is None:
            import shutil
            import tempfile

            scratch = Path(tempfile.mkdtemp(prefix="geminate-"))
            weakref.finalize(self, shutil.rmtree, scratch, ignore_errors=True)
            folder = scratch / self._name if self._is_folder else scratch
            folder.mkdir(exist_ok=True)
            for name, content in self._contents.items():
                (folder / name).write_bytes(content)
            self._copy = scratch / self._name
        return self._copy

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_copy": None}
