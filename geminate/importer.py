"""Imports generated packages from memory."""

from __future__ import annotations

import hashlib
import importlib
import importlib.machinery
import importlib.util
import marshal
import sys
from collections.abc import Mapping
from types import ModuleType


def to_bytecode(file: str, text: str) -> bytes:
    code = compile(text, f"generated/{file}", "exec", dont_inherit=True, optimize=0)
    return importlib.util.MAGIC_NUMBER + marshal.dumps(code)


def import_package(files: Mapping[str, str], bytecode: Mapping[str, bytes]) -> ModuleType:
    """Its name comes from its text, so the same code is imported once."""
    name = f"_geminate_{hashlib.sha256(repr(sorted(files.items())).encode()).hexdigest()[:20]}"
    if name not in _FINDER.packages:
        loaders = {file: _Loader(file, files[file], code) for file, code in bytecode.items()}
        _FINDER.packages[name] = loaders
    if _FINDER not in sys.meta_path:
        sys.meta_path.insert(0, _FINDER)
    return importlib.import_module(name)


class _Loader:
    def __init__(self, file: str, text: str, bytecode: bytes) -> None:
        self._file, self._text, self._bytecode = file, text, bytecode

    def create_module(self, spec: object) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        magic, code = importlib.util.MAGIC_NUMBER, self._bytecode
        if not code.startswith(magic):
            code = to_bytecode(self._file, self._text)
        exec(marshal.loads(code.removeprefix(magic)), vars(module))

    def get_source(self, name: str) -> str:
        return self._text


class _Finder:
    def __init__(self) -> None:
        self.packages: dict[str, dict[str, _Loader]] = {}

    def find_spec(
        self, name: str, path: object = None, target: object = None
    ) -> importlib.machinery.ModuleSpec | None:
        package, *parts = name.split(".")
        for file in ("/".join([*parts, "__init__.py"]), "/".join(parts) + ".py"):
            if loader := self.packages.get(package, {}).get(file):
                return importlib.machinery.ModuleSpec(
                    name,
                    loader,  # type: ignore[arg-type]  # importlib.abc is slow to import.
                    is_package=file.rpartition("/")[2] == "__init__.py",
                )
        return None


_FINDER = _Finder()
