"""Gathering the statements that together define a quantity or move a state."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from geminate.dsl import relations
from geminate.dsl.diagnostics import Findings
from geminate.dsl.ir import FALSE, STEP, TIME, Apply, Binder, Expr, Ref, references, visible
from geminate.dsl.model import Assign, Blank, Delay, Input, Model, Statement, Symbol

_MOST_ELEMENTS_COMPARED = 20_000
MOVES = ("next", "d/dt")


def gather_pieces(model: Model, findings: Findings) -> None:
    groups: dict[tuple[Symbol, str], list[Assign]] = defaultdict(list)
    for statement in model.statements:
        if isinstance(statement, Assign):
            role = "next" if statement.role in MOVES else statement.role
            groups[statement.symbol, role].append(statement)
    gathered: list[Statement] = []
    for statement in model.statements:
        if isinstance(statement, Blank):
            symbol = statement.symbol
            gathered += _let(statement, groups[symbol, "let"], groups[symbol, "default"], findings)
        elif isinstance(statement, Input) and statement.symbol.kind == "state":
            gathered += [statement, *_state(statement, groups[statement.symbol, "next"], findings)]
        else:
            gathered.append(statement)
    model.statements = [s for s in gathered if not _is_empty_default(s)]
    for (symbol, role), inits in groups.items():
        if role == "init":
            _verify_cover(symbol, inits, findings, complete=False)
    _connect_delays(model, groups, findings)


def _is_empty_default(step: Statement) -> bool:
    return isinstance(step, Assign) and step.role == "default" and FALSE in step.domain


def _let(
    header: Blank, pieces: list[Assign], defaults: list[Assign], findings: Findings
) -> Iterator[Statement]:
    symbol = header.symbol
    if not pieces and not defaults:
        hint = "add `= formula`, or pieces; an input from the data is a `param`"
        findings.error(symbol.span, f"`{symbol.own_name}` is declared but never defined", hint)
    _verify_cover(symbol, pieces, findings, complete=not defaults)
    for default in defaults:
        default.domain += relations.uncovered(pieces, default.keys)
    needed = pieces + [default for default in defaults if FALSE not in default.domain]
    if len(needed) == 1 and _spans_whole(needed[0]):
        needed[0].is_whole = True
    elif needed:
        symbol.in_pieces = True
        yield header


def _state(first: Input, moves: list[Assign], findings: Findings) -> Iterator[Statement]:
    symbol = first.symbol
    if not moves:
        target = symbol.own_name + "[...]" * bool(symbol.places)
        hint = f"add `next {target} = ...` or `d/dt {target} = ...`; what stays put is a `param`"
        findings.error(symbol.span, f"nothing moves the state `{symbol.own_name}`", hint)
    _verify_cover(symbol, moves, findings, complete=True)
    if len(moves) == 1 and _spans_whole(moves[0]):
        moves[0].is_whole = True
    elif moves:
        yield Blank(first.node, first.prefix, first.section, symbol, symbol.domain, "next")


def _spans_whole(piece: Assign) -> bool:
    own, declared = piece.domain, piece.symbol.domain
    if piece.keys != visible(own) or len(own) != len(declared):
        return False
    return all(
        isinstance(a, Binder) and isinstance(b, Binder) and a.set == b.set
        for a, b in zip(own, declared, strict=True)
    )


def _verify_cover(
    symbol: Symbol, pieces: Sequence[Assign], findings: Findings, complete: bool
) -> None:
    """Find the overlaps and gaps that the text shows; the run finds those that the data make."""
    owners: dict[object, Assign] = {}
    is_known = bool(pieces)
    for piece in pieces:
        elements = _elements(piece.domain, piece.keys)
        is_known &= elements is not None
        if elements is None:
            is_plain = all(isinstance(clause, Binder) for clause in piece.domain)
            elements = [tuple(map(relations.range_of, piece.keys))] if is_plain else []
        for element in elements:
            if (first := owners.setdefault(element, piece)) is not piece:
                hint = "narrow one of them, for example with `i in all - some`" * bool(
                    symbol.places
                )
                message = f"{_name(symbol, element)} is already defined at {first.node.span}"
                findings.error(piece.node.span, message, hint or "keep one of them")
                break
    needed = _elements(symbol.domain, visible(symbol.domain)) if is_known and complete else None
    if (gap := next((e for e in needed or () if e not in owners), None)) is not None:
        hint = "add a piece for it" + ", or a `default`" * (symbol.kind == "let")
        findings.error(symbol.span, f"no piece defines {_name(symbol, gap)}", hint)


def _elements(domain: Sequence[Expr], keys: Sequence[Expr]) -> list[tuple[object, ...]] | None:
    if not all(isinstance(clause, Binder) and len(clause.indices) == 1 for clause in domain):
        return None
    found = [relations.known_labels(own) if (own := relations.range_of(k)) else None for k in keys]
    axes = [labels for labels in found if labels is not None]
    if len(axes) < len(found) or math.prod(map(len, axes)) > _MOST_ELEMENTS_COMPARED:
        return None
    return list(itertools.product(*axes))


def _name(symbol: Symbol, element: tuple[object, ...]) -> str:
    if element and all(isinstance(label, str) for label in element):
        return f"{symbol.own_name}[{', '.join(map(str, element))}]"
    return f"`{symbol.own_name}`"


def _connect_delays(
    model: Model, groups: dict[tuple[Symbol, str], list[Assign]], findings: Findings
) -> None:
    before = Apply("+", (TIME, Apply("neg", (STEP,))))
    for delay in [statement for statement in model.statements if isinstance(statement, Delay)]:
        symbol = delay.symbol
        symbol.lagged = True
        inits = groups.get((symbol, "init"), ())
        if any(relations.coverage(i.domain, i.keys, delay.keys)[0] != FALSE for i in inits):
            delay.value = Ref(symbol, delay.keys, before, span=delay.node.span)
        content = delay.in_transit = model.symbols.get(f"{symbol.name}.in_transit")
        if content is not None and symbol.in_pieces and not content.in_pieces:
            content.in_pieces = True
            opening = Blank(delay.node, delay.prefix, delay.section, content, symbol.domain, "let")
            opening.complete = False
            model.statements.insert(model.statements.index(delay), opening)
    written = {symbol for statement in model.statements for symbol in statement.writes}
    if all(s in written for s in model.symbols.values() if s.name.endswith(".in_transit")):
        return
    for statement in model.statements:
        for reference in references(*statement.expressions()):
            base = reference.symbol.base
            if base and reference.symbol.kind == "let" and reference.symbol not in written:
                hint = f"define it as `let {base.own_name} = delay(inflow, mean_time, order)`"
                findings.error(reference.span, f"`{base.own_name}` is not a delay", hint)
