"""A compiled spec as plain data, which can be cached, pickled and imported without the compiler."""

from __future__ import annotations

import hashlib
import importlib
import importlib.machinery
import importlib.util
import marshal
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from geminate.runtime.job import Claim
    from geminate.runtime.program import Program


@dataclass(frozen=True)
class Compiled:
    name: str
    files: Mapping[str, str]  # The generated package: relative path -> text.
    bytecode: Mapping[str, bytes]  # Each begins with the magic number of the Python that made it.
    sources: Mapping[str, str]  # Every file that was read: absolute path -> hash.
    places: Mapping[str, str]  # Generated function -> "file:line:col".
    warnings: Sequence[str]
    unused: Sequence[str]  # Warnings that only `check` gives.
    numeric_claims: Sequence[tuple[Any, ...]]
    switches: Mapping[str, str]
    switch_options: Mapping[str, Sequence[str]]

    @property
    def digest(self) -> str:
        """A hash of the spec's files, the same wherever they lie."""
        return hashlib.sha256("".join(self.sources.values()).encode()).hexdigest()

    @property
    def claims(self) -> list[Claim]:
        from geminate.runtime.job import Claim

        return [Claim(*claim) for claim in self.numeric_claims]

    @cached_property
    def program(self) -> Program:
        code = hashlib.sha256(repr(sorted(self.files.items())).encode()).hexdigest()
        package = f"_geminate_{code[:20]}"
        _IMPORTER.packages.setdefault(package, self)
        if _IMPORTER not in sys.meta_path:
            sys.meta_path.insert(0, _IMPORTER)
        program: Program = importlib.import_module(package).PROGRAM
        return program

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "program"}


def compile_afresh(path: Path, switches: Mapping[str, str], scenario: str | None) -> Compiled:
    """Run the compiler. A source that changed meanwhile gets no hash, so it matches no file."""
    from geminate.dsl.compiler import compile_spec
    from geminate.dsl.diagnostics import Source
    from geminate.dsl.parser import read_source
    from geminate.generators.python import generate

    sources: dict[str, str] = {}

    def read(file: Path) -> Source:
        before = file_hash(file)
        source = read_source(file)
        sources.setdefault(str(file.absolute()), before if file_hash(file) == before else "changed")
        return source

    model = compile_spec(path, switches, scenario, read)
    package = generate(model)
    scripts = {name: text for name, text in package.files.items() if name.endswith(".py")}
    return Compiled(
        name=model.name,
        files=dict(package.files),
        bytecode={name: _bytecode(name, text) for name, text in scripts.items()},
        sources=sources,
        places={function: str(span) for function, span in package.places.items()},
        warnings=list(map(str, model.warnings)),
        unused=list(map(str, model.unused)),
        numeric_claims=[
            ((first, second), str(d.span), d.span.excerpt(), d.message, d.hint)
            for first, second, d in model.numeric_claims
        ],
        switches=dict(model.switches),
        switch_options={name: tuple(values) for name, values in model.switch_options.items()},
    )


def file_hash(path: Path) -> str:
    """The hash of a regular file, or "" if there is none to read."""
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
    except (OSError, ValueError):
        return ""


def _bytecode(name: str, text: str) -> bytes:
    code = compile(text, f"generated/{name}", "exec", dont_inherit=True, optimize=0)
    return importlib.util.MAGIC_NUMBER + marshal.dumps(code)


class _Importer:
    """Imports generated packages from memory."""

    def __init__(self) -> None:
        self.packages: dict[str, Compiled] = {}

    def find_spec(
        self, name: str, path: object = None, target: object = None
    ) -> importlib.machinery.ModuleSpec | None:
        package, *parts = name.split(".")
        if package not in self.packages:
            return None
        for file in ("/".join([*parts, "__init__.py"]), "/".join(parts) + ".py"):
            if file in self.packages[package].files:
                loader = _Loader(self.packages[package], file)
                return importlib.machinery.ModuleSpec(
                    name,
                    loader,  # type: ignore[arg-type]  # importlib.abc is slow to import.
                    is_package=file.endswith("__init__.py"),
                )
        return None


@dataclass(frozen=True)
class _Loader:
    compiled: Compiled
    file: str

    def create_module(self, spec: object) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        magic, code = importlib.util.MAGIC_NUMBER, self.compiled.bytecode[self.file]
        if not code.startswith(magic):
            code = _bytecode(self.file, self.get_source(module.__name__))
        exec(marshal.loads(code.removeprefix(magic)), vars(module))

    def get_source(self, name: str) -> str:
        return self.compiled.files[self.file]


_IMPORTER = _Importer()
