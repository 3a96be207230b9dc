"""A compiled spec as plain data, which can be cached, pickled and imported without the compiler."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geminate.importer import import_package, to_bytecode

if TYPE_CHECKING:
    from geminate.dsl.diagnostics import Source
    from geminate.runtime.job import Claim
    from geminate.runtime.program import Program


@dataclass(frozen=True)
class Preview:
    """What a spec's files tell as soon as they are loaded, long before they are compiled."""

    name: str
    sources: Mapping[str, str]  # Every file that was read: absolute path -> hash.
    switches: Mapping[str, str]
    switch_options: Mapping[str, Sequence[str]]
    scenarios: Mapping[str, bool]  # Whether each is known to need a build of its own.
    declared: Sequence[str]


@dataclass(frozen=True)
class Compiled(Preview):
    files: Mapping[str, str]  # The generated package: relative path -> text.
    bytecode: Mapping[str, bytes]  # Each begins with the magic number of the Python that made it.
    places: Mapping[str, str]  # Generated function -> "file:line:col".
    warnings: Sequence[str]
    unused: Sequence[str]  # Warnings that only `check` gives.
    numeric_claims: Sequence[tuple[Any, ...]]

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
        program: Program = import_package(self.files, self.bytecode).PROGRAM
        return program

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "program"}


def preview_afresh(path: Path) -> Preview:
    """Of the spec with its switches at their defaults."""
    from geminate.dsl import tree
    from geminate.dsl.compiler import room_to_recurse
    from geminate.dsl.diagnostics import Findings
    from geminate.dsl.loading import Loader
    from geminate.dsl.scenarios import written_scenarios

    sources: dict[str, str] = {}
    loader = Loader(partial(_read_noting, sources))
    with room_to_recurse():
        root = loader.load(path, {})
    loader.findings.raise_errors()
    switches = {name: setting.value for name, setting in root.all_switches.items()}
    return Preview(
        name=root.name,
        sources=sources,
        switches=switches,
        switch_options={name: setting.options for name, setting in root.all_switches.items()},
        scenarios={
            name: bool(written.closure)
            or any(switches.get(switch) != value for switch, (value, _) in written.switches.items())
            for name, written in written_scenarios(root, Findings()).items()
        },
        declared=[
            namespace.prefix + item.node.name.text
            for namespace in root.all()
            for item in namespace.items
            if isinstance(item.node, tree.Declaration | tree.SetDeclaration)
        ],
    )


def compile_afresh(path: Path, switches: Mapping[str, str], scenario: str | None) -> Compiled:
    from geminate.dsl.compiler import compile_spec
    from geminate.generators.python import generate

    sources: dict[str, str] = {}
    model = compile_spec(path, switches, scenario, partial(_read_noting, sources))
    package = generate(model)
    scripts = {name: text for name, text in package.files.items() if name.endswith(".py")}
    return Compiled(
        name=model.name,
        files=dict(package.files),
        bytecode={name: to_bytecode(name, text) for name, text in scripts.items()},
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
        scenarios={name: each.needs_own_build for name, each in model.scenarios.items()},
        declared=list(model.symbols),
    )


def _read_noting(hashes: dict[str, str], file: Path) -> Source:
    """A file that changes while it is read gets no hash, so that no cache entry matches it."""
    from geminate.dsl.parser import read_source

    before = file_hash(file)
    source = read_source(file)
    hashes.setdefault(str(file.absolute()), before if file_hash(file) == before else "changed")
    return source


def file_hash(path: Path) -> str:
    """The hash of a regular file, or "" if there is none to read."""
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
    except (OSError, ValueError):
        return ""
