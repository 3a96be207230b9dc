"""The pieces of a sweep, gathered by quantity."""

from __future__ import annotations

import os
import tempfile
import weakref
from collections.abc import Mapping, Sequence
from pathlib import Path

from geminate.experiments.blocks import Block, Layout
from geminate.experiments.passes import Piece, one_of_each_kind

_BYTES_IN_MEMORY = 2**28


class Store:
    """Values stay in memory up to a limit, and beyond it go to a temporary file."""

    def __init__(self) -> None:
        self.done = 0
        self.blocks: dict[str, list[Block]] = {}
        self.failures: dict[int, str] = {}
        self.warnings: list[str] = []
        self._layouts: dict[Layout, int] = {}
        self._room = _BYTES_IN_MEMORY
        self._overflow: _Scratch | None = None

    def add(self, piece: Piece) -> None:
        blocks = list(map(self._kept, piece.blocks))
        self._note(len(piece.cases), blocks, piece.failures, piece.warnings)

    def _note(
        self, cases: int, blocks: Sequence[Block], failures: Mapping[int, str], told: Sequence[str]
    ) -> None:
        self.done += cases
        self.failures |= dict(sorted(failures.items()))
        self.warnings = one_of_each_kind([*self.warnings, *told])
        known = list(self._layouts)
        for block in blocks:
            number = self._layouts.setdefault(block.layout, len(self._layouts))
            layout = known[number] if number < len(known) else block.layout  # One copy of each.
            shared = Block(layout, block.cases, block.values)
            self.blocks.setdefault(layout.symbol.name, []).append(shared)

    def _kept(self, block: Block) -> Block:
        self._room -= 8 * block.layout.size * len(block.cases)
        if self._room >= 0:
            return block
        self._overflow = self._overflow or _Scratch()
        return block.appended_to(self._overflow)


class _Scratch(os.PathLike[str]):
    """A temporary file, which lasts as long as any block that lies in it."""

    def __init__(self) -> None:
        handle, self._name = tempfile.mkstemp(prefix="geminate-")
        os.close(handle)
        weakref.finalize(self, Path(self._name).unlink, missing_ok=True)

    def __fspath__(self) -> str:
        return self._name
