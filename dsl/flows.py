"""Which name's values come from which, in this period or an earlier one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from geminate.dsl.graph import ordered
from geminate.dsl.ir import Expr, references
from geminate.dsl.model import Check, Feed, Input, Model, Solve, Statement, Symbol


def declared_name(symbol: Symbol) -> str:
    """A reduced cost or a delay's content goes by the name that it comes with."""
    return (symbol.base or symbol).name


def _formulas(statement: Statement) -> Iterable[Expr]:
    """What decides its values. An input's bounds do not, nor do other scenarios' changes."""
    if isinstance(statement, Input):
        return (*statement.domain, *filter(None, [statement.default]))
    return statement.expressions()


class Flows:
    def __init__(self, model: Model, scenario: str = "base") -> None:
        self._reports = model.reports
        self.writers: dict[str, list[Statement]] = defaultdict(list)
        self.checks: list[Check] = []
        self.sources: dict[str, dict[str, bool]] = defaultdict(dict)  # True: in the same period.
        self.readers: dict[str, list[str]] = defaultdict(list)
        self.solves: dict[str, Solve] = {
            declared_name(symbol): solve for solve in model.solves for symbol in solve.writes
        }
        statements = [*_opened(model.statements), *model.scenarios[scenario].changes]
        for statement in dict.fromkeys(statements):
            if isinstance(statement, Check):
                self.checks.append(statement)
            written = statement.delay.writes if isinstance(statement, Feed) else statement.writes
            for name in dict.fromkeys(map(declared_name, written)):
                self._add(name, statement)

    def _add(self, name: str, statement: Statement) -> None:
        self.writers[name].append(statement)
        role = getattr(statement, "role", "")
        is_later = isinstance(statement, Feed) or role in ("next", "d/dt", "init")
        sources = self.sources[name]
        for reference in references(*_formulas(statement)):
            source = declared_name(reference.symbol)
            if source not in sources:
                self.readers[source].append(name)
            sources[source] = sources.get(source) or (reference.time is None and not is_later)

    def downstream(self, names: Iterable[str]) -> set[str]:
        """These and all that they can move. Whatever is solved together moves together."""

        def fed(source: str | Solve) -> list[str | Solve]:
            if isinstance(source, Solve):
                return list(map(declared_name, source.writes))
            return [*self.readers[source], *filter(None, [self.solves.get(source)])]

        starts: list[str | Solve] = list(names)
        return {found for found in ordered(starts, fed) if isinstance(found, str)}

    def shown_of(self, names: Collection[str]) -> dict[str, list[str]]:
        """The reports that show any of these, each with those that it shows."""
        found = {}
        for report in self._reports:
            shown = (declared_name(item.symbol) for _, items in report.views for item in items)
            if own := [name for name in dict.fromkeys(shown) if name in names]:
                found[report.node.name.text] = own
        return found


def _opened(statements: Iterable[Statement]) -> Iterator[Statement]:
    for statement in statements:
        if isinstance(statement, Solve):
            yield from _opened([*statement.parts, *statement.inner])
        else:
            yield statement
