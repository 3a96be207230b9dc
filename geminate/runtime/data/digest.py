"""A hash of the sources that does not depend on where their files lie."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from collections.abc import Set as Unordered
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from geminate.runtime.data.files import data_files, is_readable
from geminate.runtime.data.frames import library_of


def digest(sources: Iterable[Any]) -> str:
    total = hashlib.sha256()
    for piece in _pieces(list(sources)):
        total.update(len(piece).to_bytes(8, "little"))
        total.update(piece)
    return total.hexdigest()


def _pieces(value: Any) -> Iterator[bytes]:
    library = library_of(value)
    if isinstance(value, Path):
        with suppress(OSError):  # Reading has reported it.
            for file in filter(is_readable, filter(Path.is_file, data_files(value))):
                yield file.name.encode(errors="surrogateescape")
                yield file.read_bytes()
    elif isinstance(value, Mapping):
        yield from _pieces(list(value.items()))
    elif library == "xarray":
        yield from _pieces([value.dims, dict(value.indexes), value.to_numpy()])
    elif library == "pandas":
        sides = value.axes if hasattr(value, "axes") else value.names
        yield from _pieces([*sides, value.to_numpy()])
    elif hasattr(value, "to_pandas"):
        yield from _pieces(value.to_pandas())
    elif isinstance(value, np.ndarray):
        yield f"{value.dtype}{value.shape}".encode()
        yield from _pieces(value.tolist()) if value.dtype == object else [value.tobytes()]
    elif isinstance(value, list | tuple | Unordered):
        yield f"[{len(value)}".encode()
        for item in sorted(value, key=repr) if isinstance(value, set | frozenset) else value:
            yield from _pieces(item)
    else:
        yield repr(value).encode(errors="backslashreplace")
