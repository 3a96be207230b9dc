"""The files of a new project: a copy of a model under a new name, and its settings for Git."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, Span
from geminate.dsl.parser import parse, read_source

_PRE_COMMIT = """\
repos:
  - repo: local
    hooks:
      - id: geminate-fmt
        name: the specs are formatted
        entry: geminate fmt --check
        language: system
        files: \\.eq$
      - id: geminate-build
        name: build/ is up to date
        entry: geminate build --check {name}.eq
        language: system
        pass_filenames: false
        always_run: true
"""


def project_files(name: str, main: Path) -> dict[str, bytes]:
    return _Copy(name, main).files | {
        ".gitattributes": b"* text=auto eol=lf\n",
        ".gitignore": b"__pycache__/\nresults/\n",
        ".pre-commit-config.yaml": _PRE_COMMIT.format(name=name).encode(),
    }


class _Copy:
    """A spec with all that it uses. What lies outside its folder goes to lib/."""

    def __init__(self, name: str, main: Path) -> None:
        self._name = name
        self._main = main.resolve()
        self.files: dict[str, bytes] = {}
        self._copy_spec(self._main)
        self._copy_data(self._main.parent / "data")

    def _place(self, path: Path) -> str:
        if path == self._main:
            return f"{self._name}.eq"
        parts = Path(os.path.relpath(path, self._main.parent)).parts
        ups = parts.count("..")
        return "/".join([*["lib" if ups == 1 else f"lib{ups}"] * bool(ups), *parts[ups:]])

    def _copy_data(self, path: Path) -> None:
        for file in sorted(path.rglob("[!.]*")) if path.is_dir() else [path]:
            if file.is_file():
                self.files[self._place(file)] = file.read_bytes()

    def _copy_spec(self, path: Path) -> None:
        if self._place(path) in self.files or not path.is_file():
            return
        self.files[self._place(path)] = b""
        source = read_source(path)
        self.files[self._place(path)] = _edited(source, list(self._edits(path, source))).encode()

    def _edits(self, path: Path, source: Source) -> Iterator[tuple[Span, str]]:
        for node in tree.walk(parse(source)):
            if isinstance(node, tree.ModelName) and path == self._main:
                yield node.name.span, self._name
            if not isinstance(node, tree.Use):
                continue
            used = (path.parent / node.path.value).resolve()
            self._copy_spec(used)
            yield node.path.span, self._link(path, used)
            if node.data is not None:
                data = (path.parent / node.data.value).resolve()
                self._copy_data(data)
                yield node.data.span, self._link(path, data)
            elif node.namespace is not None:
                self._copy_data(used.parent / "data")

    def _link(self, user: Path, used: Path) -> str:
        way = os.path.relpath(self._place(used) or ".", Path(self._place(user)).parent)
        return f'"{Path(way).as_posix()}"'


def _edited(source: Source, edits: list[tuple[Span, str]]) -> str:
    text = source.text
    for span, new in sorted(edits, key=lambda edit: -edit[0].start):
        text = text[: span.start] + new + text[span.end :]
    return text
