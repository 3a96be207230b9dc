"""Lowering what binds indices: domains and the `for` of a sum."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from geminate.dsl import algebra, relations, tree
from geminate.dsl.diagnostics import Diagnostic, Span, did_you_mean
from geminate.dsl.ir import (
    INVALID,
    Apply,
    Binder,
    Clauses,
    Const,
    Expr,
    Index,
    Label,
    Reduce,
    Ref,
    is_op,
    renewed,
    substitute,
    visible,
    walk,
)
from geminate.dsl.model import Symbol

if TYPE_CHECKING:
    from geminate.dsl.expressions import Lowering


def comprehension(
    outer: Lowering, binders: Sequence[tree.Binder], condition: tree.Expr | None
) -> tuple[Clauses, Lowering]:
    clauses: Clauses = ()
    for binder in binders:
        own, outer = _bind(outer, binder.names, outer.set(binder.set), binder)
        clauses += own
    return clauses + filter_of(outer, condition), outer


def filter_of(lowering: Lowering, condition: tree.Expr | None) -> Clauses:
    return () if condition is None else algebra.conjuncts(lowering.condition(condition))


def domain_filter(lowering: Lowering, domain: tree.Domain | None) -> Clauses:
    return filter_of(lowering, domain.condition) if domain else ()


def axes(
    outer: Lowering, domain: tree.Domain | None, declares: bool
) -> tuple[Clauses, tuple[Expr, ...], Lowering]:
    """A domain without its filter, and the labels that it stands for.

    In a declaration a label is an axis of one member; elsewhere it picks elements out.
    """
    clauses: Clauses = ()
    keys: tuple[Expr, ...] = ()
    for axis in domain.axes if domain else ():
        if isinstance(axis, tree.Text | tree.Number):
            label = outer.any_kind(axis)
            if not declares:
                keys += (label,)
                continue
            own, outer = _bind(outer, (), Apply("set", (label,)), axis)
        elif isinstance(axis, tree.Name):
            own, outer = _bind(outer, (), _named_set(outer, axis), axis)
        else:
            own, outer = _bind(outer, axis.names, outer.set(axis.set), axis)
        clauses += own
        keys += visible(own)
    return clauses, keys, outer


def _named_set(outer: Lowering, name: tree.Name) -> Expr:
    scope = outer.scope
    if name.text == "t" and scope.has_clock:
        hint = (
            "time is no axis: a series is `param p[...](t)`, and all else has a value each period"
        )
        return outer.error(name.span, "`t` is the clock, not a set", hint)
    if name.text in scope.bound or scope.find(name.text) is None:
        near = scope.nearest(name.text) if len(name.text) > 2 else ""
        hint = f'bind an index with `{name.text} in SET`, or quote a label: "{name.text}"'
        return outer.error(name.span, f"there is no set `{name.text}`", near or hint)
    return outer.set(tree.Reference(name, span=name.span))


def fits(lowering: Lowering, count: int, members: Expr, node: tree.Node) -> bool:
    wanted = relations.width(members)
    if wanted in (None, count):
        return True
    example = "i" if wanted == 1 else "(" + ", ".join("ijklmnopqr"[: wanted or 0]) + ")"
    lowering.error(
        node.span,
        f"the members of this set have {wanted} label{'s' * (wanted != 1)}, not {count}",
        f"write `{example} in ...`",
    )
    return False


def _bind(
    outer: Lowering, names: Sequence[tree.Name], members: Expr, node: tree.Node
) -> tuple[Clauses, Lowering]:
    """With no names, or one name for a whole tuple, the indices are named after their sets."""
    scope = outer.scope
    if len(names) > 1 and not fits(outer, len(names), members, node):
        members = INVALID
    count = relations.width(members) or max(len(names), 1)
    source = _enumerable(outer, members, node)
    places = relations.places(source) if relations.width(source) else (source,) * count
    bound = dict(scope.bound)
    indices: list[Index] = []
    conditions: list[Expr] = []
    for k, place in enumerate(places):
        name = names[k] if len(names) == count else None
        twin = bound.get(name.text) if name and count > 1 else None
        if name and twin is not None and twin.kind in ("label", "number", "invalid"):
            verify_related(outer, twin, place, name.span, f"place {k + 1} of this set")
        else:
            twin = None
        order = _ordering(members if count == 1 else place)
        text = name.text if name else _name_for(place)
        indices.append(Index(text, place, order, twin, span=(name or node).span))
        if twin is not None:
            conditions.append(Apply("same", (indices[-1], twin)))
        elif name:
            bound[name.text] = INVALID if source == INVALID else indices[-1]
    if len(names) == 1:
        if names[0].text in scope.bound and not _is_argument(outer, names[0].text):
            message = f"`{names[0].text}` is already bound here"
            outer.error(names[0].span, message, "give the inner index another name")
        if count > 1:
            bound[names[0].text] = Apply("tuple", tuple(indices))
    if source is not members and source != INVALID:
        conditions += algebra.conjuncts(_remainder(indices, members))
    clauses = (Binder(tuple(indices), source, span=node.span), *conditions)
    inner = replace(scope, bound=bound, indices=scope.indices + visible(clauses))
    return clauses, outer.within(inner)


def _ordering(members: Expr) -> Expr | None:
    """The set in which `ord` counts. Cutting members out in place is like a filter."""
    while is_op(members, "minus", "&"):
        members = members.children[0]
    return None if members.free else members


def _is_argument(lowering: Lowering, name: str) -> bool:
    calls = lowering.scope.calls
    return bool(calls) and any(parameter.text == name for parameter in calls[-1].parameters)


def _name_for(place: Expr) -> str:
    symbol = relations.named(place)
    return symbol.own_name if symbol else "label"


def _enumerable(outer: Lowering, members: Expr, node: tree.Node) -> Expr:
    """A set that can be listed before the outer indices are known, and that holds `members`."""
    if not members.free or is_op(members, "range"):
        return members
    if is_op(members, "minus", "&"):
        return _enumerable(outer, members.children[0], node)
    if is_op(members, "|"):
        sides = tuple(_enumerable(outer, side, node) for side in members.children)
        if INVALID not in sides and not any(side.free for side in sides):
            return Apply("|", sides)
    elif relations.width(members) == 1:
        items = [members.body] if isinstance(members, Reduce) else members.children
        ranges = list(dict.fromkeys(relations.range_of(item) for item in items))
        known = [each for each in ranges if each is not None and not each.free]
        if len(known) == len(ranges):
            union = known[0]
            for each in known[1:]:
                union = Apply("|", (union, each))
            return union
    return outer.error(
        node.span,
        "this set depends on an outer index in a way that cannot be listed",
        "run over a declared set and add a filter: `for j in S if ...`",
    )


def _remainder(indices: Sequence[Index], members: Expr) -> Expr:
    """What is left to ask of a member of the enumerable set."""
    if is_op(members, "minus", "&") and (
        not members.children[0].free or is_op(members.children[0], "range")
    ):
        inside = relations.contains(indices, members.children[1])
        return algebra.deny(inside) if is_op(members, "minus") else inside
    match members:
        case Reduce(_, (Binder((own,), source), *rest), body) if (
            own is body
            and source == indices[0].set
            and not any(isinstance(clause, Binder) for clause in rest)
        ):
            return algebra.all_of(*(substitute(clause, {own: indices[0]}) for clause in rest))
    return relations.contains(indices, members)


def whole_domain(symbol: Symbol) -> tuple[Clauses, tuple[Expr, ...]]:
    clauses, _ = renewed(symbol.domain, {})
    return clauses, visible(clauses)


def verify_keys(lowering: Lowering, symbol: Symbol, keys: Sequence[Expr], span: Span) -> None:
    for k, (key, place) in enumerate(zip(keys, symbol.places, strict=False)):
        where = f"index {k + 1} of " * (len(symbol.places) > 1) + f"`{symbol.own_name}`"
        verify_related(lowering, key, place, span, where)


def verify_related(lowering: Lowering, key: Expr, place: Expr, span: Span, where: str) -> None:
    """Refuse a label that cannot belong to the axis, and an index from an unrelated set."""
    if place == INVALID or INVALID in walk(key):
        return
    if isinstance(key, Label | Const):
        # A label of the wider set may stand in a branch that is never taken; a misspelt one not.
        widest = next(
            s for s in reversed(relations.supersets(place)) if isinstance(s, Ref) or s == place
        )
        known, text = relations.possible_labels(widest), relations.text_of(key)
        axis = relations.named(widest)
        if known is not None and text not in known and isinstance(key, Label):
            hint = did_you_mean(key.text, known) or f"it holds {', '.join(list(known)[:8])}"
            owner = f"`{axis.own_name}`" if axis else f"the labels of {where}"
            lowering.error(key.span if key.span.end else span, f'"{text}" is not in {owner}', hint)
        if isinstance(key, Label) or known is None or text in known or relations.is_numeric(place):
            return
    own = relations.range_of(key) if key.kind == "label" else None
    if own is None:
        if relations.is_numeric(place) is False:
            hint = "for the labels next to one, use pred(i) and succ(i)"
            lowering.error(span, f"{where} takes text labels, but is given a number", hint)
        return
    if own != INVALID:
        _verify_sets(lowering, key, own, place, span, where)


def _verify_sets(
    lowering: Lowering, key: Expr, own: Expr, place: Expr, span: Span, where: str
) -> None:
    model = lowering.scope.names.model
    source, axis = relations.named(own), relations.named(place)
    if own == place or (source and axis and source.prefix != axis.prefix):
        return
    if relations.are_related(own, place, ()) or relations.are_related(
        own, place, _declared_sets(lowering)
    ):
        return
    numeric = relations.is_numeric(own), relations.is_numeric(place)
    if all(numeric):
        return
    subject = f"`{key.name}`" if isinstance(key, Index) else "this label"
    diagnostic = Diagnostic(
        span,
        f"{subject} comes from {_describe(own)}, but {where} runs over {_describe(place)}",
        "check the order of the indices; if the sets overlap, declare one `within` the other",
    )
    undecided = [
        s.name for s, known in zip((source, axis), numeric, strict=True) if s and not known
    ]
    if False in numeric:
        lowering.scope.names.findings.errors.append(diagnostic)
    elif undecided:
        model.numeric_claims.append((undecided[0], undecided[-1], diagnostic))


def _declared_sets(lowering: Lowering) -> list[Expr]:
    names = lowering.scope.names
    sets = [symbol for symbol in names.model.symbols.values() if symbol.kind == "set"]
    unions = [s for s in sets if isinstance(getattr(s.node, "value", None), tree.Chain)]
    return [Ref(symbol) for symbol in unions if names.resolve(symbol)]


def _describe(members: Expr) -> str:
    if (symbol := relations.named(members)) is not None:
        return f"`{symbol.own_name}`"
    return f"`{members.span.text}`" if members.span.end else "another set"
