"""From the syntax tree to mathematics."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from geminate.dsl import tree
from geminate.dsl.printer import show
from geminate.generators.documents.boxes import Box, Row, broken, is_tall, width

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "~=": "≈", "-": "−", "*": "·", "/": "/"}
_SIGNS |= {"|": "∪", "&": "∩", "and": "∧", "or": "∨", ":=": "←"}
_BIG = {"sum": "∑", "prod": "∏", "any": "⋁", "all": "⋀"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉", "size": "||"}
_LOGIC, _RELATION, _RANGE, _SET, _SUM, _PRODUCT, _ATOM = range(7)
_LEVELS = {"or": _LOGIC, "and": _LOGIC, "|": _SET, "&": _SET, "+": _SUM, "-": _SUM}
_WIDEST_FRACTION, _WIDEST_CASES, _WIDEST_LIMIT, _WIDEST_UNBROKEN = 64, 66, 34, 22

COMMA, GAP = Box("sign", ","), Box("gap")


def infix(sign: str) -> Box:
    return Box("infix", _SIGNS.get(sign, sign))


def keyword(text: str) -> Box:
    return Box("keyword", text)


def joined(rows: Iterable[Row], between: Box = COMMA) -> list[Box]:
    return [box for k, row in enumerate(rows) for box in ([between, *row] if k else row)]


def fenced(row: Row, pair: str = "()") -> list[Box]:
    tall = is_tall(row)
    if width(row) <= _WIDEST_UNBROKEN:
        row = [Box("group", rows=(row,), is_tall=tall)]
    return [Box("open", pair[0], is_tall=tall), *row, Box("close", pair[1], is_tall=tall)]


def scripted(base: Row, below: Row = (), above: Row = ()) -> list[Box]:
    """The scripts go on the last box of the base."""
    *rest, last = base
    if not below and not above:
        return list(base)
    if last.kind == "scripts" and not last.rows[2] and not below:
        return [*rest, Box("scripts", rows=(*last.rows[:2], above))]
    return [*rest, Box("scripts", rows=([last], below, above), is_tall=last.is_tall)]


class Typesetter:
    def __init__(self, symbol_of: Callable[[str], str], is_set: Callable[[str], bool]) -> None:
        """`symbol_of` gives what a name links to, or "" for an index or a built-in."""
        self._symbol_of, self._is_set = symbol_of, is_set

    def name(self, name: tree.Name) -> list[Box]:
        if symbol := self._symbol_of(name.text):
            return [Box("name", name.text, symbol=symbol)]
        spelt = {"inf": "∞", "dt": "Δt"}.get(name.text, name.text)
        return [Box("number" if spelt == "∞" else "index", spelt)]

    def binder(self, binder: tree.Binder) -> list[Box]:
        return [*self.indices(binder.names), infix("∈"), *self.operand(binder.set, _RANGE)]

    def indices(self, names: Sequence[tree.Name]) -> list[Box]:
        row = joined([Box("index", name.text)] for name in names)
        return fenced(row) if len(names) > 1 else row

    def listed(self, nodes: Iterable[tree.Expr]) -> list[Box]:
        return joined(map(self.row, nodes))

    def operand(self, node: tree.Expr, level: int) -> list[Box]:
        return fenced(self.row(node)) if _level(node) < level else self.row(node)

    def row(self, node: tree.Expr) -> list[Box]:
        match node:
            case tree.Number():
                return _number(show(node))
            case tree.Text(value):
                return [Box("label", value)]
            case tree.Reference():
                return self._reference(node)
            case tree.Aggregate(function, body):
                sign = Box(
                    "big", _BIG.get(function.text, function.text), self._limits(node), "", True
                )
                return [sign, *self.operand(body, _PRODUCT)]
            case tree.Unary(sign, operand):
                prefix = Box("prefix", "¬" if sign == "not" else _SIGNS.get(sign, sign))
                return [prefix, *self.factor(operand, is_last=True)]
            case tree.Chain(_, ("*" | "/", *_)):
                return self._product(node)
            case tree.Chain() | tree.Comparison():
                return self._chain(node)
            case tree.Power(base, exponent):
                below = self.row(base)
                if not isinstance(base, tree.Reference) and [b.kind for b in below] != ["number"]:
                    below = fenced(below)
                return scripted(below, above=self._small(exponent))
            case tree.Membership(item, members, negated):
                sign_ = infix("∉" if negated else "∈")
                return [*self.operand(item, _RANGE), sign_, *self.operand(members, _RANGE)]
            case tree.Conditional():
                return self._cases(node)
            case tree.Range(first, last):
                return fenced(joined([self.row(first), [Box("number", "…")], self.row(last)]), "{}")
            case tree.Tuple(items):
                return fenced(self.listed(items))
            case tree.SetLiteral(items):
                return fenced(self.listed(items), "{}")
        assert isinstance(node, tree.SetBuilder)
        return fenced([*self.row(node.body), infix(":"), *joined(self._clauses(node))], "{}")

    def _small(self, node: tree.Expr) -> list[Box]:
        """For an exponent, where a stacked fraction would be too small to read."""
        if isinstance(node, tree.Chain) and "/" in node.operators:
            return self._chain(node)
        return self.row(node)

    def _reference(self, node: tree.Reference) -> list[Box]:
        name, arguments = node.name.text, self.listed(node.arguments)
        if arguments and not self._symbol_of(name):
            if name == "sqrt":
                return [Box("root", rows=(arguments,), is_tall=is_tall(arguments))]
            if name in _FENCES:
                return fenced(arguments, _FENCES[name])
            return [Box("word", name), *fenced(arguments)]
        subject = scripted(self.name(node.name), self.listed(node.indices))
        return subject + fenced(arguments) if arguments else subject

    def _chain(self, node: tree.Chain | tree.Comparison) -> list[Box]:
        level = _level(node) + 1
        row = self.operand(node.operands[0], level)
        of_sets = self._are_sets(node.operands[0])
        for sign, operand in zip(node.operators, node.operands[1:], strict=True):
            is_signed = isinstance(operand, tree.Unary) and level > _SUM
            row.append(infix("∖" if sign == "-" and of_sets else sign))
            row += self.operand(operand, _ATOM if is_signed else level)
        return row

    def _are_sets(self, node: tree.Expr) -> bool:
        match node:
            case tree.Reference(name, (), ()):
                return self._is_set(name.text)
            case tree.Chain((first, *_)):
                return self._are_sets(first)
        return isinstance(node, tree.SetLiteral | tree.SetBuilder | tree.Range)

    def _product(self, node: tree.Chain) -> list[Box]:
        """`a * b / c * d` is the fraction of a·b and c, times d."""
        first, *rest = node.operands
        above = [first]
        below: list[tree.Expr] = []
        parts: list[tuple[list[tree.Expr], list[tree.Expr]]] = [(above, below)]
        for sign, operand in zip(node.operators, rest, strict=True):
            if sign == "*" and below:
                parts.append((above := [], below := []))
            (above if sign == "*" else below).append(operand)
        return joined((self._fraction(*part) for part in parts), infix("*"))

    def _fraction(self, above: Sequence[tree.Expr], below: Sequence[tree.Expr]) -> list[Box]:
        if not below:
            return self._factors(above, is_open_ended=True)
        rows = [self.row(s[0]) if len(s) == 1 else self._factors(s, True) for s in (above, below)]
        fits = [width(row) <= _WIDEST_FRACTION for row in rows]
        # Factors that would make it too wide or too tall go in front of it.
        if len(above) > 1 and fits[1] and (not fits[0] or is_tall(rows[0])):
            first = self._factors(above[:1], is_open_ended=False)
            return [*first, infix("*"), *self._fraction(above[1:], below)]
        if all(fits):
            return [Box("fraction", rows=tuple(rows), is_tall=True)]
        divisors = (self.factor(divisor, is_last=False) for divisor in below)
        return joined([self._factors(above, is_open_ended=False), *divisors], infix("/"))

    def _factors(self, nodes: Sequence[tree.Expr], is_open_ended: bool) -> list[Box]:
        rows = [self.factor(node, is_open_ended and node is nodes[-1]) for node in nodes]
        if isinstance(first := nodes[0], tree.Unary) and _level(first.operand) == _ATOM:
            rows[0] = self.row(first)
        return joined(rows, infix("*"))

    def factor(self, node: tree.Expr, is_last: bool) -> list[Box]:
        """A sum sign reaches to the end of its term, so one that is followed needs brackets."""
        row = self.row(node)
        is_whole = _level(node) == _ATOM or [box.kind for box in row] == ["fraction"]
        return row if is_whole or (is_last and isinstance(node, tree.Aggregate)) else fenced(row)

    def _cases(self, node: tree.Expr) -> list[Box]:
        arms: list[tuple[Row, Row]] = []
        while isinstance(node, tree.Conditional):
            arms.append((self.row(node.then), [keyword("if"), *self.row(node.condition)]))
            node = node.otherwise
        arms.append((self.row(node), [keyword("otherwise")]))
        values, conditions = (max(map(width, column)) for column in zip(*arms, strict=True))
        rows: list[Row] = []
        for value, condition in arms:
            if values + conditions <= _WIDEST_CASES:
                rows += value, condition
            else:
                lines = broken([*value, GAP, *condition], _WIDEST_CASES)
                rows += (part for line in lines for part in (line, ()))
        return [Box("cases", rows=tuple(rows), is_tall=True)]

    def _clauses(self, node: tree.Aggregate | tree.SetBuilder) -> list[Row]:
        binders: list[Row] = list(map(self.binder, node.binders))
        return binders + ([self.row(node.condition)] if node.condition else [])

    def _limits(self, node: tree.Aggregate) -> tuple[Row, ...]:
        return tuple(line for row in self._clauses(node) for line in broken(row, _WIDEST_LIMIT))


def _level(node: tree.Expr) -> int:
    match node:
        case tree.Chain(_, (sign, *_)):
            return _LEVELS.get(sign, _PRODUCT)
        case tree.Comparison() | tree.Membership():
            return _RELATION
        case tree.Conditional():
            return _RANGE  # Its brace closes on one side only.
        case tree.Unary() | tree.Aggregate():
            return _PRODUCT
    return _ATOM


def _number(text: str) -> list[Box]:
    digits, _, exponent = text.lower().replace("-", "−").partition("e")
    if not exponent:
        return [Box("number", digits)]
    power = scripted([Box("number", "10")], above=[Box("number", exponent.lstrip("+"))])
    return power if digits == "1" else [Box("number", digits), Box("prefix", "×"), *power]
