"""What can be known of sets and labels without the data."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from geminate.dsl import algebra
from geminate.dsl.ir import (
    FALSE,
    TRUE,
    Apply,
    Binder,
    Clauses,
    Const,
    Expr,
    Index,
    Label,
    Reduce,
    Ref,
    indices_of,
    is_op,
    substitute,
)
from geminate.dsl.model import Assign, Symbol

_LONGEST_LISTED_RANGE = 10_000


def width(members: Expr) -> int | None:
    """The number of labels in each member; None where any would do, as for `{}`."""
    match members:
        case Ref(symbol):
            return len(symbol.places) or None
        case Apply("set", (item, *_)) | Reduce(body=item):
            return len(item.children) if item.kind == "tuple" else 1
        case Apply("|" | "&" | "minus", (left, right)):
            return width(left) or width(right)
        case Apply("range" | "place"):
            return 1
    return None


def places(members: Expr) -> tuple[Expr, ...]:
    """For each place of a set's members, the set of labels that it draws from."""
    count = width(members) or 1
    if count == 1:
        return (members,)
    if isinstance(members, Ref):
        return members.symbol.places
    return tuple(Apply("place", (members, Const(k))) for k in range(count))


def supersets(members: Expr) -> list[Expr]:
    """The set itself and those that it is sure to lie within, nearest first."""
    kept = vars(members.symbol if isinstance(members, Ref) else members)
    if kept.get("supersets") is None:
        found = [members]
        for parent in _parents(members):
            known = set(map(id, found))
            found += [each for each in supersets(parent) if id(each) not in known]
        kept["supersets"] = found
    return kept["supersets"]  # type: ignore[no-any-return]


def _parents(members: Expr) -> Sequence[Expr]:
    match members:
        case Ref(symbol):
            return [*symbol.within[: len(symbol.within) == 1], *filter(None, [symbol.members])]
        case Apply("minus", (left, _)):
            return [left]
        case Apply("&", sides):
            return sides
        case Apply("|", (left, right)):
            return [parent for parent in supersets(left) if is_within(right, parent)]
        case Reduce(body=Index() as index):
            return [index.set]
        case Apply("place", (Reduce(body=body), Const(k))):
            key = body.children[int(k)]
            return [key.set] if isinstance(key, Index) else []
        case Apply("place", (Apply("set", items), Const(k))):
            return [Apply("set", tuple(item.children[int(k)] for item in items))]
        case Apply("place", (Apply("|" | "&" | "minus" as op, sides), Const(k))):
            own = tuple(places(side)[int(k)] for side in sides if width(side))
            return [Apply("|", own)] if op == "|" and len(own) == 2 else own[: 1 + (op == "&")]
    return []


def is_within(inner: Expr, outer: Expr) -> bool:
    above = supersets(inner)
    if outer in above:
        return True
    formula = outer.symbol.members if isinstance(outer, Ref) else None
    if formula is not None and not is_op(formula, "set") and is_within(inner, formula):
        return True
    if is_op(outer, "|") and any(is_within(inner, side) for side in outer.children):
        return True
    unions = (each for each in above if is_op(each, "|"))
    return any(all(is_within(side, outer) for side in union.children) for union in unions)


def are_related(one: Expr, other: Expr, declared: Iterable[Expr]) -> bool:
    """One lies within the other, or both within a third. Labels written in place fit any set."""
    if not any(isinstance(each, Ref) for each in supersets(one)) and _is_written_out(one):
        return True
    if not any(isinstance(each, Ref) for each in supersets(other)) and _is_written_out(other):
        return True
    thirds = [each for each in (*supersets(one), *supersets(other)) if not is_op(each, "set")]
    if any(is_within(one, third) and is_within(other, third) for third in (*thirds, *declared)):
        return True
    unions = [(each, b) for a, b in ((one, other), (other, one)) for each in supersets(a)]
    return any(
        are_related(side, rest, ())
        for union, rest in unions
        if is_op(union, "|")
        for side in union.children
        if not is_op(side, "set")
    )


def _is_written_out(members: Expr) -> bool:
    return any(is_op(each, "set") for each in supersets(members))


def named(members: Expr) -> Symbol | None:
    """The nearest declared set that holds all of this one."""
    return next((each.symbol for each in supersets(members) if isinstance(each, Ref)), None)


def text_of(label: Expr) -> str | None:
    """A literal label as text, by which labels match."""
    if isinstance(label, Const):
        return str(int(label.value)) if label.value.is_integer() else repr(label.value)
    return label.text if isinstance(label, Label) else None


def known_labels(members: Expr) -> Collection[str] | None:
    """The members of a set of labels, in order, if the text gives them."""
    if "known_labels" not in vars(members):
        labels = _listed(members)
        vars(members)["known_labels"] = None if labels is None else dict.fromkeys(labels).keys()
    return vars(members)["known_labels"]  # type: ignore[no-any-return]


def _listed(members: Expr) -> Iterable[str] | None:
    match members:
        case Ref(symbol) if symbol.members is not None:
            return known_labels(symbol.members)
        case Apply("set", items):
            texts = [text for item in items if (text := text_of(item)) is not None]
            return texts if len(texts) == len(items) else None
        case Apply("range", (Const(first), Const(last))) if last - first < _LONGEST_LISTED_RANGE:
            is_whole = first.is_integer() and last.is_integer()
            return map(str, range(int(first), int(last) + 1)) if is_whole else None
        case Apply("|" | "&" | "minus" as op, sides):
            left, right = map(known_labels, sides)
            if left is None or right is None:
                return None
            return (
                [*left, *right] if op == "|" else [x for x in left if (x in right) == (op == "&")]
            )
    return None


def possible_labels(members: Expr) -> Collection[str] | None:
    """Labels among which all members are to be found."""
    known = (known_labels(each) for each in supersets(members))
    return next((labels for labels in known if labels is not None), None)


def is_numeric(members: Expr) -> bool | None:
    """None where only the data can tell."""
    for each in supersets(members):
        if is_op(each, "range") or (isinstance(each, Reduce) and each.body.kind == "number"):
            return True
        if is_op(each, "set") and each.children:
            if any(isinstance(item, Label) for item in each.children):
                return False
            if all(item.kind == "number" for item in each.children):
                return True
        if is_op(each, "|"):
            sides = [is_numeric(side) for side in each.children]
            if False in sides or all(sides):
                return all(sides)
    return None


def are_disjoint(one: Expr, other: Expr) -> bool:
    left, right = possible_labels(one), possible_labels(other)
    if left is not None and right is not None and not any(label in right for label in left):
        return True
    return any(
        is_op(each, "minus") and surely_within(rest, each.children[1])
        for members, rest in ((one, other), (other, one))
        for each in supersets(members)
    )


def surely_within(inner: Expr, outer: Expr) -> bool:
    """Like `is_within`, but labels that the text lists count too."""
    if is_within(inner, outer):
        return True
    left, right = possible_labels(inner), known_labels(outer)
    return left is not None and right is not None and all(label in right for label in left)


def range_of(key: Expr) -> Expr | None:
    """A set that holds whatever labels a key takes."""
    if isinstance(key, Index):
        return key.set
    if is_op(key, "pred", "succ", "first", "last"):
        return key.children[-1]
    return Apply("set", (key,)) if text_of(key) is not None else None


def same(left: Expr, right: Expr) -> Expr:
    """The condition that two labels are equal, decided here if it can be."""
    if left == right or (text_of(left) is not None and text_of(left) == text_of(right)):
        return TRUE
    one, other = range_of(left), range_of(right)
    if one is not None and other is not None and are_disjoint(one, other):
        return FALSE
    return Apply("same", (left, right))


def member(keys: Sequence[Expr], members: Expr) -> Expr:
    """The condition `keys in members`, decided here if it can be."""
    if len(keys) == 1 and (own := range_of(keys[0])) is not None and not members.free:
        if surely_within(own, members):
            return TRUE
        if are_disjoint(own, members):
            return FALSE
    return contains(keys, members)


def contains(keys: Sequence[Expr], members: Expr) -> Expr:
    """`keys in members`. A set that depends on an index is never built, but asked about."""
    if is_op(members, "set") and not members.children:
        return FALSE
    if not members.free:
        return Apply("in", (members, *keys))
    match members:
        case Apply("|", sides):
            return algebra.any_of(*(contains(keys, side) for side in sides))
        case Apply("&", sides):
            return algebra.all_of(*(contains(keys, side) for side in sides))
        case Apply("minus", (left, right)):
            return algebra.all_of(contains(keys, left), algebra.deny(contains(keys, right)))
        case Apply("set", items):
            return algebra.any_of(*(_all_same(keys, item) for item in items))
        case Apply("range", (first, last)):
            value = keys[0] if keys[0].kind == "number" else Apply("number", (keys[0],))
            whole = Apply("==", (Apply("floor", (value,)), value))
            return algebra.all_of(Apply("<=", (first, value)), Apply("<=", (value, last)), whole)
    assert isinstance(members, Reduce)
    return Reduce("any", members.clauses, _all_same(keys, members.body))


def _all_same(keys: Sequence[Expr], item: Expr) -> Expr:
    labels = item.children if item.kind == "tuple" else (item,)
    return algebra.all_of(*(Apply("same", pair) for pair in zip(keys, labels, strict=True)))


def coverage(
    domain: Clauses, own_keys: Sequence[Expr], keys: Sequence[Expr]
) -> tuple[Expr, dict[Index, Expr]]:
    """The condition that a statement defines the element `keys`, and its indices there."""
    pairs = list(zip(own_keys, keys, strict=True))
    values = {own: key for own, key in pairs if isinstance(own, Index)}
    for index in indices_of(domain):
        if index.twin_of is not None:
            values[index] = substitute(index.twin_of, values)
    conditions = [same(key, own) for own, key in pairs if not isinstance(own, Index)]
    for clause in domain:
        if isinstance(clause, Binder):
            labels = [values[index] for index in clause.indices]
            conditions.append(member(labels, substitute(clause.set, values)))
        else:
            conditions.append(_decided(substitute(clause, values)))
    return algebra.all_of(*conditions), values


def _decided(condition: Expr) -> Expr:
    match condition:
        case Apply("same", (left, right)):
            return same(left, right)
        case Apply("in", (members, *keys)):
            return member(keys, members)
        case Apply("not", (denied,)):
            return algebra.deny(_decided(denied))
        case Apply("and", parts):
            return algebra.all_of(*map(_decided, parts))
    return condition


def uncovered(statements: Iterable[Assign], keys: Sequence[Expr]) -> Clauses:
    """The conditions that none of the statements defines the element `keys`."""
    listed: dict[Expr, list[Expr]] = {}
    others = []
    for statement in statements:
        covered = coverage(statement.domain, statement.keys, keys)[0]
        if is_op(covered, "same") and text_of(covered.children[1]) is not None:
            listed.setdefault(covered.children[0], []).append(covered.children[1])
        else:
            others.append(covered)
    named = [Apply("in", (Apply("set", tuple(labels)), key)) for key, labels in listed.items()]
    return algebra.conjuncts(algebra.all_of(*map(algebra.deny, [*named, *others])))
