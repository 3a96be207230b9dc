"""The spec files around the one being edited, as they stand in the editor or else on disk."""

from __future__ import annotations

import functools
import itertools
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, SpecError
from geminate.dsl.parser import parse_leniently, read_source
from geminate.dsl.syntax_source import as_source

_FOLDERS_UP = 3  # how far above a module's file its main spec is looked for
_MOST_FOLDERS = 2000  # searched in a workspace, which may be a whole home folder

_parse = functools.lru_cache(maxsize=256)(parse_leniently)


def canonical(path: str | Path) -> Path:
    return Path(os.path.realpath(path))


def statements_in(body: tuple[tree.Statement, ...]) -> Iterator[tree.Statement]:
    """The statements at any depth, under every setting of the switches."""
    for statement in body:
        yield statement
        nested = (child for child in tree.children(statement) if isinstance(child, tree.Statement))
        yield from statements_in(tuple(nested))


def target_of(use: tree.Use) -> Path:
    return canonical(Path(use.span.source.path).parent / use.path.value.replace("\0", ""))


class Files:
    """One moment's view. `buffers` holds the text of each open file, by its canonical path."""

    def __init__(self, buffers: Mapping[Path, str]) -> None:
        self.buffers = buffers
        self._trees: dict[Path, tree.File | None] = {}

    def read(self, path: Path) -> Source:
        text = self.buffers.get(canonical(path))
        if text is None:
            return read_source(path)
        # An editor does not count these as line ends, and positions must agree with it.
        return as_source(str(path), re.sub("[\x85\u2028\u2029\ufeff]", " ", text))

    def tree_of(self, path: Path) -> tree.File | None:
        """What can be made of a file; None if it cannot be read."""
        if path not in self._trees:
            try:
                self._trees[path] = _parse(self.read(path))
            except (OSError, SpecError):
                self._trees[path] = None
        return self._trees[path]

    def parts(self, main: Path) -> dict[Path, tree.File]:
        """A file and all that plain `use` adds to it."""
        found: dict[Path, tree.File] = {}
        waiting = [main]
        while waiting:
            path = waiting.pop()
            if path not in found and (file := self.tree_of(path)):
                found[path] = file
                uses = (s for s in statements_in(file.statements) if isinstance(s, tree.Use))
                waiting += [target_of(use) for use in uses if use.namespace is None]
        return found

    def main_spec(self, path: Path) -> Path:
        """The nearest spec that this file is a part of; else the file itself."""
        if self._names_model(path):
            return path
        users: list[Path] = []
        for folder in path.parents[:_FOLDERS_UP]:
            users += [spec for spec in self._specs_in(folder) if path in self.parts(spec)]
            if named := list(filter(self._names_model, users)):
                return min(named, key=lambda spec: spec.stem != spec.parent.name)
        return max(users, key=lambda spec: len(self.parts(spec)), default=path)

    def main_specs(self, path: Path, workspace: Path | None) -> list[Path]:
        """Every main spec that might share names with this file."""
        main = self.main_spec(path)
        folders = [*path.parents[:_FOLDERS_UP], *main.parents[:_FOLDERS_UP]]
        if workspace:
            folders += itertools.islice(_folders_under(workspace), _MOST_FOLDERS)
        specs = {spec for folder in set(folders) for spec in self._specs_in(folder)}
        used = {part for spec in specs for part in self.parts(spec) if part != spec}
        return sorted(specs - used | {main})

    def _specs_in(self, folder: Path) -> list[Path]:
        unsaved = (path for path in self.buffers if path.parent == folder)
        return sorted(
            {*(canonical(path) for path in folder.glob("*.eq") if path.is_file()), *unsaved}
        )

    def _names_model(self, path: Path) -> bool:
        file = self.tree_of(path)
        return file is not None and any(isinstance(s, tree.ModelName) for s in file.statements)


def _folders_under(top: Path) -> Iterator[Path]:
    for folder, below, _ in os.walk(top):
        below[:] = sorted(name for name in below if not name.startswith("."))
        yield Path(folder)
