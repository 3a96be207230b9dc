"""`build --watch`: build again whenever a spec or its data changes."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from geminate.runtime.output.messages import report, say

_PAUSE = 0.3

Stamps = dict[Path, tuple[int, int]]


def watch(build: Callable[[], object], watched: set[Path]) -> None:
    """Go on until Ctrl-C. `build` adds to `watched` the files and folders that it reads."""
    with contextlib.suppress(KeyboardInterrupt):
        while True:
            began = time.time_ns()
            before = _stamps(watched)
            try:
                build()
            except Exception as error:
                report(error)
            say("watching for changes; Ctrl-C stops")
            # A file saved during the build counts as changed.
            seen = {path: stamp for path, stamp in _stamps(watched).items() if stamp[0] < began}
            seen |= before
            while _stamps(watched) == seen:
                time.sleep(_PAUSE)


def _stamps(paths: Iterable[Path]) -> Stamps:
    stamps = {}
    for path in paths:
        for file in path.glob("[!.]*") if path.is_dir() else [path]:
            with contextlib.suppress(OSError):
                if file.is_file():
                    status = file.stat()
                    stamps[file] = (status.st_mtime_ns, status.st_size)
    return stamps
