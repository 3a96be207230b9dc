"""From files to flat lists of statements: `use` is followed and each `when` is decided."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.diagnostics import NOWHERE, Findings, Source, Span, SpecError, did_you_mean
from geminate.dsl.limits import MAX_INSTANCES, MAX_USE_DEPTH
from geminate.dsl.parser import parse
from geminate.dsl.switches import Setting, UndecidedError, decide, setting_of


@dataclass(frozen=True)
class Item:
    node: tree.Statement
    path: Path
    module: tree.Module | None

    @property
    def section(self) -> str:
        return self.module.name.text if self.module else self.path.stem


@dataclass(eq=False)
class Namespace:
    """The main model, or one instance of another."""

    path: Path
    prefix: str
    use: Item | None = None
    items: list[Item] = field(default_factory=list)
    switches: dict[str, Setting] = field(default_factory=dict)
    instances: dict[str, Namespace] = field(default_factory=dict)
    skipped: list[tree.Statement] = field(default_factory=list)  # By the switches.

    def all(self) -> Iterator[Namespace]:
        yield self
        for instance in self.instances.values():
            yield from instance.all()

    @cached_property
    def heading(self) -> tree.ModelName | None:
        own = (item.node for item in self.items if item.path == self.path)
        return next((node for node in own if isinstance(node, tree.ModelName)), None)

    @property
    def name(self) -> str:
        return self.heading.name.text if self.heading else self.path.stem

    @property
    def skipped_declarations(self) -> dict[str, tree.Statement]:
        """What only other settings of the switches declare."""
        nodes = (node for statement in self.skipped for node in tree.walk(statement))
        return {
            n.name.text: n for n in nodes if isinstance(n, tree.Declaration | tree.SetDeclaration)
        }

    @property
    def all_switches(self) -> dict[str, Setting]:
        return {ns.prefix + name: s for ns in self.all() for name, s in ns.switches.items()}


class Loader:
    def __init__(self, read: Callable[[Path], Source]) -> None:
        self._read = read
        self._parsed: dict[Path, tree.File | SpecError] = {}
        self._instance_count = 0
        self.findings = Findings()

    @property
    def files(self) -> tuple[Path, ...]:
        return tuple(self._parsed)

    def load(self, path: Path, chosen: Mapping[str, tuple[str, Span]]) -> Namespace:
        """`chosen` has a value for some switches, with the place that chose it."""
        self.findings, self._instance_count = Findings(), 0
        return self._namespace(Namespace(path, ""), chosen, ())

    def _namespace(
        self, namespace: Namespace, chosen: Mapping[str, tuple[str, Span]], users: Sequence[Path]
    ) -> Namespace:
        # A `when` may come before its switch, or hide further ones: go on until none is new.
        while True:
            expansion = _Expansion(self, namespace.switches)
            span = namespace.use.node.span if namespace.use else NOWHERE
            expansion.add_file(namespace.path, None, users, span)
            declared = [i.node for i in expansion.items if isinstance(i.node, tree.Switch)]
            if all(node.name.text in namespace.switches for node in declared):
                break
            for node in declared:
                if node.name.text not in namespace.switches:
                    choice = chosen.get(node.name.text)
                    namespace.switches[node.name.text] = setting_of(node, choice, self.findings)
        self.findings.errors += expansion.findings.errors
        self.findings.warnings += expansion.findings.warnings
        namespace.items, namespace.skipped = expansion.items, expansion.skipped
        for item in namespace.items:
            if isinstance(item.node, tree.Use) and item.node.namespace:
                self._add_instance(namespace, item, item.node, chosen, [*users, namespace.path])
        return namespace

    def _add_instance(
        self,
        parent: Namespace,
        item: Item,
        use: tree.Use,
        chosen: Mapping[str, tuple[str, Span]],
        users: Sequence[Path],
    ) -> None:
        assert use.namespace is not None
        name = use.namespace.text
        self._instance_count += 1
        if self._instance_count > MAX_INSTANCES:
            self.findings.error(use.span, f"the model has more than {MAX_INSTANCES} instances")
            raise SpecError(self.findings.errors)
        own = {}
        for binding in use.bindings:
            try:
                if binding.value is not None and not binding.domain:
                    value = decide(binding.value, parent.switches, Findings())
                    own[binding.name.text] = str(value), binding.value.span
            except UndecidedError:
                continue  # It binds a parameter.
        own |= {k.partition(".")[2]: v for k, v in chosen.items() if k.startswith(f"{name}.")}
        instance = Namespace(beside(item.path, use.path.value), f"{parent.prefix}{name}.", item)
        parent.instances.setdefault(name, self._namespace(instance, own, users))

    def parsed(self, path: Path) -> tree.File:
        if path not in self._parsed:
            try:
                self._parsed[path] = _parsed(self._read(path))
            except SpecError as error:
                self._parsed[path] = error
        if isinstance(found := self._parsed[path], SpecError):
            raise found
        return found


@lru_cache(maxsize=128)
def _parsed(source: Source) -> tree.File:
    """Kept, since each setting of the switches is compiled from the same files."""
    return parse(source)


def beside(path: Path, relative: str) -> Path:
    return Path(os.path.normpath(path.parent / relative.replace("\\", "/")))


class _Expansion:
    def __init__(self, loader: Loader, switches: Mapping[str, Setting]) -> None:
        self._loader, self._switches = loader, switches
        self._included: set[str] = set()
        self.items: list[Item] = []
        self.skipped: list[tree.Statement] = []
        self.findings = Findings()

    def add_file(
        self, path: Path, module: tree.Module | None, users: Sequence[Path], span: Span
    ) -> None:
        try:
            if self._admits(path, users, span):
                self._add(self._loader.parsed(path).statements, path, module, [*users, path])
        except SpecError as error:
            self.findings.errors += error.diagnostics
        except (OSError, ValueError) as error:
            if not users:
                raise
            near = (
                [other.name for other in path.parent.glob("*.eq")] if "\0" not in str(path) else []
            )
            self.findings.error(
                span,
                f"cannot read {path}: {getattr(error, 'strerror', None) or error}",
                did_you_mean(path.name, near) or "a path is relative to the file that holds it",
            )

    def _admits(self, path: Path, users: Sequence[Path], span: Span) -> bool:
        real = os.path.realpath(path)
        chain = [os.path.realpath(user) for user in users]
        if real in chain:
            circle = " -> ".join(user.name for user in [*users[chain.index(real) :], path])
            hint = "a file sees all names of its model, so it need not use the file that uses it"
            self.findings.error(span, f"these files use each other: {circle}", hint)
        elif len(users) > MAX_USE_DEPTH:
            hint = "let the main file use them side by side"
            self.findings.error(span, f"`use` nests more than {MAX_USE_DEPTH} files deep", hint)
        elif real not in self._included:
            self._included.add(real)
            return True
        return False

    def _add(
        self,
        statements: Sequence[tree.Statement],
        path: Path,
        module: tree.Module | None,
        users: Sequence[Path],
    ) -> None:
        for node in statements:
            match node:
                case tree.When():
                    self._add(self._branch(node), path, module, users)
                case tree.Use(namespace=None, bindings=(binding, *_)):
                    hint = 'write `use "file.eq" as name { ... }`'
                    self.findings.error(binding.span, "only an instance takes bindings", hint)
                case tree.Use(namespace=None):
                    self.items.append(Item(node, path, module))
                    self.add_file(beside(path, node.path.value), module, users, node.path.span)
                case tree.Module() if module is not None:
                    self.findings.error(
                        node.name.span,
                        f"the module `{node.name.text}` stands inside `{module.name.text}`",
                        "modules do not nest: close the outer one first",
                    )
                case tree.Module():
                    self.items.append(Item(node, path, None))
                    self._add(node.body, path, node, users)
                case tree.Notice(severity="error"):
                    self.findings.error(node.span, node.message.value, node.description)
                case tree.Notice():
                    self.findings.warn(node.span, node.message.value, node.description)
                case _:
                    self.items.append(Item(node, path, module))

    def _branch(self, node: tree.When) -> Sequence[tree.Statement]:
        try:
            holds = decide(node.condition, self._switches, self.findings)
            if not isinstance(holds, bool):
                raise UndecidedError(node.condition)
        except UndecidedError as undecided:
            self.findings.errors.append(undecided.diagnostic(self._switches))
            return ()
        self.skipped += node.otherwise if holds else node.body
        return node.body if holds else node.otherwise
