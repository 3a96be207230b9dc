"""When each statement has to run: as the data are bound, once after a solve, or every period."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from enum import IntEnum

from geminate.dsl.diagnostics import Findings
from geminate.dsl.graph import ordered
from geminate.dsl.ir import Binder, Const, Expr, Ref, is_op, references, walk
from geminate.dsl.model import (
    Assign,
    Blank,
    Constraint,
    DefineSet,
    Delay,
    Input,
    Model,
    Procedure,
    Solve,
    Statement,
    Symbol,
    Variable,
)
from geminate.dsl.safety import fixed_part, is_changing, varies


class Phase(IntEnum):
    BIND = 0
    ONCE = 1
    PERIOD = 2


class Timing:
    """A statement is as late as what it reads, and as the others that write its symbol."""

    def __init__(self, model: Model, steps: Sequence[Statement], findings: Findings) -> None:
        self._model, self._findings = model, findings
        self._ready: dict[Symbol, Phase] = defaultdict(lambda: Phase.BIND)
        self.phase: dict[Statement, Phase] = dict.fromkeys(steps, Phase.BIND)
        self._sources = {step: _sources_of_change(step) for step in steps}
        self._readers: dict[Symbol, list[tuple[Statement, Ref]]] = defaultdict(list)
        self._writers: dict[Symbol, list[Statement]] = defaultdict(list)
        for step in steps:
            for node in self._sources[step]:
                if isinstance(node, Ref):
                    self._readers[node.symbol.written_as].append((step, node))
            for symbol in step.writes:
                self._writers[symbol].append(step)
        for symbol in model.symbols.values():
            symbol.varies = symbol.series or symbol.kind == "state"
        self._settle(steps)
        for symbol in model.symbols.values():
            symbol.varies = symbol.written_as.varies
            symbol.solved_once = bool(model.clock) and self._ready[symbol] == Phase.ONCE
        self._verify(steps)

    def _settle(self, steps: Sequence[Statement]) -> None:
        pending = [(step, self._own_phase(step)) for step in steps]
        while pending:
            step, phase = pending.pop()
            if phase <= self.phase[step]:
                continue
            self.phase[step] = phase
            if phase == Phase.PERIOD and isinstance(step, Input) and step.symbol.kind == "param":
                step.is_live = step.symbol.lagged = True
            for symbol in step.writes:
                if self._ready[symbol] < phase:
                    self._ready[symbol] = phase
                    symbol.varies |= phase == Phase.PERIOD
                    pending += [(writer, phase) for writer in self._writers[symbol]]
                    pending += [(r, self._delays_to(r, node)) for r, node in self._readers[symbol]]

    def _own_phase(self, step: Statement) -> Phase:
        if isinstance(step, Delay):
            return Phase.PERIOD
        earliest = Phase.ONCE if isinstance(step, Solve) else Phase.BIND
        return max([earliest, *(self._delays_to(step, node) for node in self._sources[step])])

    def _delays_to(self, step: Statement, node: Expr) -> Phase:
        if self._model.clock is None:
            return self._ready[node.symbol.written_as] if isinstance(node, Ref) else Phase.BIND
        # A series is worked out for all times at once, and a state's first value at the start.
        own = step.symbol if isinstance(step, Input) else None
        sees_series = own is not None and (own.series or own.kind == "state")
        if not isinstance(node, Ref):
            is_fixed = sees_series or (own is not None and not is_op(node, "t"))
            return Phase.BIND if is_fixed else Phase.PERIOD
        symbol = node.symbol.written_as
        if own is not None and sees_series:
            is_at_hand = symbol.kind == "param" or (symbol.kind == own.kind and node.time is None)
            if is_at_hand:
                return self._ready[symbol]
        changes = symbol.varies if node.time is None else is_changing(node)
        return Phase.PERIOD if changes else self._ready[symbol]

    def _verify(self, steps: Sequence[Statement]) -> None:
        promoted = [s.base for s in self._model.symbols.values() if s.given_only and s.base]

        def fed_by(symbol: Symbol) -> list[Symbol]:
            readers = dict.fromkeys(step for step, _ in self._readers[symbol])
            return [written for step in readers for written in step.writes]

        following = set(ordered(promoted, fed_by))
        for step in steps:
            if isinstance(step, DefineSet) and step.symbol.varies:
                hint = "keep the set whole, and filter where it is used: `for i in S if ...`"
                self._refuse(step, "a set cannot change with time", hint)
            elif (
                isinstance(step, Input)
                and step.is_live
                and not (step.symbol.series or step.symbol in following)
            ):
                hint = "declare it as a series with (t), or make it a `let`"
                self._refuse(step, f"`{step.symbol.own_name}` is not a series", hint)
        for symbol in self._model.symbols.values():
            is_fixed = symbol.kind in ("param", "state", "local")
            for clause in symbol.domain:
                if (is_fixed or isinstance(clause, Binder)) and varies(clause):
                    hint = "only the filter of a `let`, a `var` or a constraint may"
                    message = f"the domain of `{symbol.own_name}` changes with time"
                    self._findings.error(symbol.span, message, hint)

    def _refuse(self, step: Statement, message: str, hint: str) -> None:
        own = step.writes[0]
        changing = [
            node for node in self._sources[step] if self._delays_to(step, node) == Phase.PERIOD
        ]
        cause = next((n for n in changing if getattr(n, "symbol", None) is not own), None)
        if cause is not None:
            name = cause.symbol.own_name if isinstance(cause, Ref) else cause.span.text
            span = cause.span if cause.span.end else own.span
            self._findings.error(span, f"{message}, but depends on `{name}`, which varies", hint)


def _sources_of_change(step: Statement) -> list[Expr]:
    nodes = walk(*step.expressions())
    return [
        node for node in nodes if isinstance(node, Ref) or is_op(node, "t", "normal", "uniform")
    ]


def open_changing_domains(model: Model, findings: Findings) -> None:
    """A `let` whose filter changes with time lives on the unfiltered domain, with gaps."""
    statements: list[Statement] = []
    for step in model.statements:
        if isinstance(step, Procedure):
            for result in step.results:
                if varies(*result.domain):
                    message = "in a procedure, the domain of a `let` cannot change with time"
                    findings.error(result.span, message, "use `if ... then ... else`")
        elif isinstance(step, Delay) and varies(*step.domain):
            hint = "let its inflow be 0 instead"
            findings.error(step.node.span, "the domain of a delay cannot change with time", hint)
        elif isinstance(step, Delay) and step.order is not None and varies(step.order):
            hint = "its mean time may change; the number of its stages may not"
            findings.error(step.order.span, "the order of a delay cannot change with time", hint)
        elif isinstance(step, Blank) and varies(*step.domain):
            step.domain, step.complete = fixed_part(step.domain), False
        elif isinstance(step, Assign) and step.is_whole and varies(*step.domain):
            step.is_whole, step.symbol.in_pieces = False, True
            whole = fixed_part(step.domain)
            statements.append(
                Blank(step.node, step.prefix, step.section, step.symbol, whole, "let", False)
            )
        statements.append(step)
    model.statements = statements


def mark_possible_infinities(model: Model) -> None:
    """An infinity may stand in a bound, and so in whatever a bound is made of."""
    formulas: dict[Symbol, list[Expr]] = defaultdict(list)
    bounds: list[Expr] = []
    for step in model.statements:
        if isinstance(step, Input | Variable):
            bounds += step.bounds.values()
        if isinstance(step, Constraint) and step.sign != "==":
            bounds += step.sides
        elif isinstance(step, Assign) and step.symbol.kind == "let":
            formulas[step.symbol].append(step.value)
        elif isinstance(step, Input) and step.default is not None:
            formulas[step.symbol].append(step.default)
            step.symbol.infinite = holds_infinity(step.default)
    roots = [reference.symbol for reference in references(*bounds)]
    for symbol in ordered(roots, lambda s: [r.symbol for r in references(*formulas[s])]):
        symbol.infinite = symbol.kind in ("param", "let")


def holds_infinity(*roots: Expr) -> bool:
    return any(isinstance(n, Const) and abs(n.value) == float("inf") for n in walk(*roots))
