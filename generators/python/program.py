"""The parts of `program.py`: the schedule, the scenarios and the reports."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from geminate.dsl.model import Procedure, Report, Scenario, Shown, Statement, Symbol
from geminate.dsl.safety import fixed_part
from geminate.dsl.timing import holds_infinity
from geminate.generators.python.layout import (
    INDENT,
    Bracket,
    Code,
    Joined,
    Piece,
    Text,
    call,
    function_of,
    number,
    tuple_of,
)
from geminate.generators.python.sections import Section, Sections

INTERFACE = 1  # Of the runtime that this generator writes for.


class ProgramWriter:
    def __init__(self, sections: Sections, file: Section) -> None:
        self._sections, self._file, self._model = sections, file, sections.model

    def arguments(self) -> Iterator[str]:
        model, plan = self._model, self._model.schedule
        modules = {solve.prefix + solve.name: Text(solve.kind) for solve in model.solves}
        procedures = [s.prefix + s.name for s in model.statements if isinstance(s, Procedure)]
        is_infinite = holds_infinity(*(e for s in model.statements for e in s.expressions()))
        values: dict[str, Piece | None] = {
            "name": Text(model.name),
            "interface": str(INTERFACE),
            "model": "Model",
            "about": Text(model.about) if model.about else None,
            "clock": self._clock(),
            "switches": _mapping((name, Text(value)) for name, value in model.switches.items()),
            "instance_data": _mapping(
                (name, Text(folder)) for name, folder in model.data_folders.items()
            ),
            "modules": _mapping(modules.items()),
            "inactive": tuple_of([*map(Text, model.inactive)]) if model.inactive else None,
            "procedures": tuple_of([*map(Text, procedures)]) if procedures else None,
            "writes_infinity": "True" if is_infinite else None,
            **{
                phase: self._steps(getattr(plan, phase))
                for phase in ("bind", "once", "period", "advance")
            },
            "earlier": _mapping(
                (s.name, self._earlier(s, steps)) for s, steps in plan.earlier.items()
            ),
            "scenarios": _mapping(
                (name, self._scenario(each)) for name, each in model.scenarios.items()
            ),
            "reports": Bracket("[]", map(self._report, model.reports), tall=True)
            if model.reports
            else None,
        }
        for key, value in values.items():
            if isinstance(value, Bracket):
                yield f"{key}={value.render(INDENT + len(key) + 1, INDENT, 1)}"
            elif value is not None:
                yield Joined(f"{key}=", value).render(INDENT, INDENT, 1)

    def _clock(self) -> Code | None:
        clock = self._model.clock
        if clock is None:
            return None
        ends = map(number, (clock.first, clock.last, clock.step))
        return call("Clock", *ends, unit=Text(clock.unit.text) if clock.unit else None)

    def _steps(self, statements: Sequence[Statement]) -> Code | None:
        steps = [self._sections.step(statement, self._file) for statement in statements]
        return Bracket("[]", steps, tall=True) if steps else None

    def _earlier(self, symbol: Symbol, statements: Sequence[Statement]) -> Code:
        domain = self._sections.printer().over(fixed_part(symbol.domain), is_domain=True)[0]
        steps = [self._sections.step(statement, self._file) for statement in statements]
        return call("Earlier", function_of(["m"], domain), *[Bracket("[]", steps)] * bool(steps))

    def _scenario(self, scenario: Scenario) -> Code:
        about = scenario.node.description if scenario.node else ""
        changes = [
            tuple_of(
                [
                    Text((change.symbol.base or change.symbol).name),
                    self._sections.step(change, self._file),
                ]
            )
            for change in scenario.changes
        ]
        return call(
            "Scenario",
            about=Text(about) if about else None,
            changes=Bracket("[]", changes) if changes else None,
            needs_own_build="True" if scenario.needs_own_build else None,
        )

    def _report(self, report: Report) -> Code:
        views = [
            call(
                "View",
                Text(view.kind),
                Bracket("[]", map(self._shown, items)),
                about=_about(view.description),
            )
            for view, items in report.views
        ]
        node = report.node
        return call(
            "Report", Text(node.name.text), Bracket("[]", views), about=_about(node.description)
        )

    def _shown(self, item: Shown) -> Code:
        printer = self._sections.printer()
        name = Text(printer.scope.name_of(item.symbol))
        if not item.keys:
            return call("Shown", name)
        space, inner = printer.over(fixed_part(item.domain), is_domain=True)
        keys = [inner.key(key) for key in item.keys]
        labels = space
        if [key.flat for key in keys] != list(inner.scope.space):
            labels = tuple_of(keys)
            if item.domain:
                labels = Joined(space, call(".evaluate", function_of(inner.scope.space, labels)))
        return call("Shown", name, function_of(["m"], labels))


def _about(description: str) -> Code | None:
    return Text(description) if description else None


def _mapping(items: Iterable[tuple[str, Code]]) -> Code | None:
    entries = [Joined(Text(key), ": ", value) for key, value in items]
    return Bracket("{}", entries, tall=True) if entries else None
