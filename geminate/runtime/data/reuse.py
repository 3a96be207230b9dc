"""Files that a job has read, kept for its next run."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from geminate.runtime.data.files import Reading, read_layer
from geminate.runtime.data.names import Names


class Readings:
    """A file is parsed again only if its bytes have changed. A pickled copy starts empty."""

    def __init__(self) -> None:
        self._kept: dict[tuple[Path, str], tuple[object, Reading] | None] = {}

    def of(self, path: Path, names: Names) -> Reading:
        key = path, names.prefix
        if key not in self._kept:  # Most jobs run once, and should not pay for a hash.
            self._kept[key] = None
            return read_layer(path, names)
        from geminate.runtime.data.digest import digest

        stamp, kept = (digest([path]), names.identity), self._kept[key]
        if kept is None or kept[0] != stamp or kept[1].problems:
            kept = self._kept[key] = stamp, read_layer(path, names)
        return kept[1]

    def __reduce__(self) -> tuple[Any, ...]:
        return Readings, ()
