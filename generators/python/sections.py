"""One file for each module of a model, with a function for each statement."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from geminate.dsl import tree
from geminate.dsl.diagnostics import Span
from geminate.dsl.model import Assign, Blank, Check, Feed, Model, Procedure, Solve, Statement
from geminate.dsl.printer import show
from geminate.generators.python.expressions import Printer
from geminate.generators.python.functions import Function
from geminate.generators.python.layout import Bracket, Code, Joined, Text, call
from geminate.generators.python.modules import LINEAR, ModuleWriter
from geminate.generators.python.naming import (
    FILE_NAMES,
    LOCAL_NAMES,
    Attributes,
    distinct,
    function_name,
    identifier,
    split_prefix,
)
from geminate.generators.python.scope import Scope
from geminate.generators.python.statements import write_statement


@dataclass(eq=False)
class Section:
    prefix: str
    name: str  # Of its file.
    about: str = ""
    functions: list[Function] = field(default_factory=list)
    taken: set[str] = field(default_factory=lambda: set(LOCAL_NAMES))
    imports: dict[str, str] = field(
        default_factory=dict
    )  # Sibling files and packages, with aliases.
    places: dict[str, Span] = field(default_factory=dict)
    has_loops: bool = False

    def new_function(self, name: str, statement: Statement, about: str) -> Function:
        function = Function(identifier(name, self.taken), about, show(statement.node))
        self.taken.add(function.name)
        self.functions.append(function)
        self.places[function.name] = statement.node.span
        return function


class Sections:
    """Names every function first, so that a solve can refer to those of any file."""

    def __init__(self, model: Model) -> None:
        self.model, self.attributes = model, Attributes(model)
        self.packages: dict[str, str] = {}  # For each instance, its package in that of its parent.
        self._moving = {symbol for solve in model.solves for symbol in solve.unknowns}
        # A constant may have had another value before the start; a host program may set a series.
        self._moving |= {*model.schedule.earlier, *(s for s in model.symbols.values() if s.series)}
        self._sections: dict[tuple[str, str], Section] = {}
        self._steps: dict[Statement, tuple[Section, Function]] = {}
        self._slopes: dict[Statement, tuple[Section, Function]] = {}
        self._part_of = {part: solve for solve in model.solves for part in solve.parts}
        self._inner_of = {step: solve for solve in model.solves for step in solve.inner}
        changes = {change: None for s in model.scenarios.values() for change in s.changes}
        for prefix in ["", *(instance.prefix for instance in model.instances)]:
            own = [statement for statement in model.statements if statement.prefix == prefix]
            files = distinct((s.section for s in own), FILE_NAMES | LOCAL_NAMES, fold=True)
            for statement in own:
                self._add(statement, files[statement.section])
        for change in changes:
            self._add(change, "scenarios")

    def _add(self, statement: Statement, file: str) -> None:
        section = self._sections.setdefault(
            (statement.prefix, file), Section(statement.prefix, file)
        )
        name = function_name(statement)
        self._steps[statement] = section, section.new_function(name, statement, _about(statement))
        section.has_loops |= isinstance(statement, Procedure)
        if isinstance(statement, Solve):
            section.about = statement.node.description
        if (solve := self._inner_of.get(statement)) is not None:
            is_rerun = statement in solve.reruns
            about = "Run again and differenced within the system." if is_rerun else ""
            slopes = section.new_function(
                f"{name}_{'rerun' if is_rerun else 'slopes'}", statement, about
            )
            self._slopes[statement] = section, slopes

    def of(self, prefix: str) -> list[Section]:
        return [section for section in self._sections.values() if section.prefix == prefix]

    def printer(self, prefix: str = "") -> Printer:
        return Printer(Scope(self.attributes, prefix, self._moving))

    def write(self, prefix: str) -> None:
        """Fill in the functions of one model; those of its instances must have their packages."""
        for statement, (section, body) in self._steps.items():
            if section.prefix != prefix:
                continue
            if isinstance(statement, Solve):
                self._solve(section, body, statement)
            elif statement in self._part_of:
                ModuleWriter(body, self.printer(prefix), self._part_of[statement]).part(statement)
            else:
                write_statement(body, self.printer(prefix), statement)
            if statement in self._slopes:
                writer = ModuleWriter(
                    self._slopes[statement][1], self.printer(prefix), self._inner_of[statement]
                )
                writer.intermediate(statement, body.name)

    def step(self, statement: Statement, user: Section, slopes: bool = False) -> Code:
        """How the file `user` names a statement's function."""
        section, function = (self._slopes if slopes else self._steps)[statement]
        if section is user:
            return Code(function.name)
        first, *rest = [*self._packages_to(section.prefix, user.prefix), section.name]
        if first not in user.imports:
            user.imports[first] = identifier(first, {*user.taken, *user.imports.values()})
        code = Code(".".join([user.imports[first], *rest, function.name]))
        instance = section.prefix.removeprefix(user.prefix)[:-1]
        return call("Within", Text(instance), code) if instance else code

    def _packages_to(self, prefix: str, start: str) -> Iterator[str]:
        if prefix != start:
            yield from self._packages_to(split_prefix(prefix)[0], start)
            yield self.packages[prefix]

    def _solve(self, section: Section, body: Function, solve: Solve) -> None:
        steps = [self.step(part, section) for part in solve.parts]
        objective = solve.objective
        if solve.kind in LINEAR and objective is not None:
            name = Text(objective.symbol.name.removeprefix(solve.prefix))
            solver = call(
                "m.maximize" if objective.maximize else "m.minimize", Text(solve.name), name
            )
        else:
            solver = call("m.system", Text(solve.name))
            declared = sum(part not in solve.forms for part in solve.parts)
            steps[declared:declared] = [
                self.step(step, section, slopes=True) for step in solve.inner
            ]
        body.add(Joined(solver, ".solve"), Bracket("()", steps, tall=True))


def _about(statement: Statement) -> str:
    """A description stands once, with the statement that it was written for."""
    is_derived = isinstance(statement, Feed | Check) or getattr(statement, "role", "") == "default"
    is_opening = isinstance(statement, Blank) and statement.role == "next"
    is_first_value = (
        isinstance(statement, Assign)
        and isinstance(statement.node, tree.Declaration)
        and statement.role == "init"
    )
    return "" if is_derived or is_opening or is_first_value else statement.node.description
