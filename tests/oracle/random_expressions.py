"""Random expressions as text. Most are shielded from faults, in the ways that a modeller would.

Labels fall into families: a root set and all that lies within it. A scope maps each bound name
to its `Index`.
"""

from dataclasses import dataclass, field

INDEX_NAMES = ["i", "j", "k", "l", "m", "n", "r", "np", "lp", "u", "v", "w", "é", "index", "rows"]
COMPARISONS = ["<", "<=", "==", "!=", ">=", ">"]
NUMERIC = "year"  # The family whose labels are integers.


@dataclass(frozen=True)
class SetText:
    text: str
    families: tuple[str, ...]
    counted: bool = True  # Whether the language says what `ord` of its indices is.


@dataclass(frozen=True)
class Index:
    text: str
    family: str
    source: str = ""  # A set that it is known to be in.
    counted: bool = False
    guards: tuple[str, ...] = ()  # What must hold for it to have a label at all.


@dataclass
class Quantity:
    name: str
    axes: list[SetText]
    filter: str = ""  # A format string of the places and `t`.
    kind: str = "let"
    has_past: bool = False  # It may be lagged.
    is_series: bool = False
    is_delay: bool = False
    families: list[str] = field(init=False)

    def __post_init__(self):
        self.families = [family for axis in self.axes for family in axis.families]


def bracket(names):
    return names[0] if len(names) == 1 else f"({', '.join(names)})"


def subscript(names):
    return f"[{', '.join(names)}]" if names else ""


def literal(label):
    if isinstance(label, tuple):
        return bracket([literal(part) for part in label])
    return f'"{label}"' if isinstance(label, str) else str(label)


class ExpressionWriter:
    def __init__(self, random, risk):
        self.random, self.pick = random, random.choice
        self.risk = risk  # The chance that a shield is left out.
        self.roots = {}  # family -> its labels
        self.sets = []
        self.readable = []  # In this period.
        self.lagged_only = []
        self.functions = []  # (name, for each argument its family, or None for a number)
        self.step = None  # Of the clock, while an expression may vary in time.
        self.whole_numbers = []  # Parameters with values from 0 to 2.
        self.smooth = False  # No kinks or jumps in unknowns, as an NLP must be.
        self.has_past = True  # Whether all that was read since it was last set has one.

    def chance(self, probability):
        return self.random.random() < probability

    def one_of(self, *options):
        """Call one of the (weight, function) pairs; a weight may be a condition."""
        weights, functions = zip(*options, strict=True)
        return self.random.choices(functions, weights)[0]()

    def constant(self):
        return self.pick(["0", "1", "1", "2", "2", "3", "5", "0.5", "1.5", "0.25", "(-1)", "(-2)"])

    # Sets and indices

    def named_set(self, families=None):
        return self.pick([s for s in self.sets if families in (None, s.families)])

    def set_expression(self, scope, families=None, depth=1):
        named = self.named_set(families)
        families = named.families
        if depth <= 0 or self.chance(0.65):
            return named
        own = [i.text for i in scope.values() if (i.family,) == families]
        single = len(families) == 1

        def algebra():
            sign, other = self.pick("-&|"), self.set_expression(scope, families, depth - 1)
            return SetText(f"({named.text} {sign} {other.text})", families, sign != "|")

        def built():
            binder, inner = self.binder(named, scope, select=False)
            names = bracket([name for name in inner if name not in scope])
            text = f"{{{names} for {binder} if {self.structural(inner)}}}"
            return SetText(text, families, False)

        def ranged():
            ends = [self.whole(scope), self.whole(scope)]
            text = f"(({ends[0]} .. {ends[1]} + {self.pick('012')}) & {NUMERIC})"
            return SetText(text, families, False)

        def listed(sign):
            return SetText(f"({named.text} {sign} {{{self.pick(own)}}})", families, sign != "|")

        return self.one_of(
            (3, algebra),
            (2, built),
            (3 * (families == (NUMERIC,)), ranged),
            (2 * bool(own and single), lambda: listed(self.pick("--&|"))),
        )

    def binder(self, members, scope, select=True):
        names, inner = [], dict(scope)
        for family in members.families:
            bound = [name for name, index in inner.items() if index.family == family]
            is_tuple = len(members.families) > 1
            has_fresh = len(inner) > len(scope) or len(names) + 1 < len(members.families)
            if select and is_tuple and bound and self.chance(0.55 if has_fresh else 0.15):
                names.append(self.pick(bound))
                continue
            free = [name for name in INDEX_NAMES if name not in inner] or [f"i{len(inner)}"]
            name = self.pick(free[:2] if self.chance(0.8) else free)
            inner[name] = Index(name, family, "" if is_tuple else members.text, members.counted)
            names.append(name)
        return f"{bracket(names)} in {members.text}", inner

    def loops(self, scope, depth, families=None):
        """`for ... for ... if ...`, and the scope within."""
        text = ""
        for _ in range(self.pick([1, 1, 1, 2])):
            binder, scope = self.binder(self.set_expression(scope, families), scope)
            text, families = f"{text} for {binder}", None
        if self.chance(0.45):
            text += f" if {self.condition(scope, depth - 1)}"
        return text.strip(), scope

    def index(self, family, scope):
        """Some label of the family, or None."""
        own = [index for index in scope.values() if index.family == family]
        if not own or self.chance(0.08):
            if self.roots[family] and self.chance(0.7):
                return Index(literal(self.pick(self.roots[family])), family, family)
            members = self.named_set((family,)).text
            text = f"{self.pick(['first', 'last'])}({members})"
            return Index(text, family, members, guards=(f"size({members}) > 0",))
        index = self.pick(own + own[-1:])
        name = index.text
        if self.chance(0.8):
            return index
        if family == NUMERIC and self.chance(0.6):
            moved = f"{name} {self.pick('+-')} {self.pick(['1', '1', self.whole(scope)])}"
            return Index(moved, family, guards=(f"{moved} in {family}",))
        if index.counted and self.chance(0.6):
            return Index(f"pred({name})", family, guards=(f"ord({name}) > 1",))
        members = self.named_set((family,)).text
        guards = (f"{name} in {members}", f"{name} != last({members})")
        return Index(f"succ({name}, {members})", family, members, guards=guards)

    def whole(self, scope):
        """A small whole number that never depends on an unknown."""
        options = ["0", "1", "2", f"size({self.named_set().text})"]
        for name, index in scope.items():
            options += [name] * 2 * (index.family == NUMERIC) + [f"ord({name})"] * index.counted
        if self.step:
            options.append("floor(t)")
        return self.pick(options + self.small_parameters(scope))

    def small_parameters(self, scope):
        return [
            f"{parameter.name}[{name}]"
            for parameter in self.whole_numbers
            for name, index in scope.items()
            if parameter.families == [index.family]
        ]

    # Reading quantities

    def reference(self, quantity, scope, when=""):
        """The text of an element, and the conditions under which it exists."""
        places = [self.index(family, scope) for family in quantity.families]
        guards = [guard for place in places for guard in place.guards]
        rest = iter(places)
        for axis in quantity.axes:
            own = [next(rest) for _ in axis.families]
            if axis.text not in (own[0].family, own[0].source):
                guards.append(f"{bracket([place.text for place in own])} in {axis.text}")
        texts = [place.text for place in places]
        if quantity.filter:
            guards.append(quantity.filter.format(*(f"({x})" for x in texts), t=when or "t"))
        return f"{quantity.name}{subscript(texts)}{when}", guards

    def shielded(self, text, guards, otherwise=None):
        guards = [guard for guard in guards if not self.chance(self.risk)]
        if not guards:
            return text
        otherwise = otherwise or self.constant()
        forms = [
            f"(if {' and '.join(guards)} then {text} else {otherwise})",
            f"(if {' or '.join(f'not {guard}' for guard in guards)} then {otherwise} else {text})",
        ]
        return self.pick(forms)

    def read(self, scope, among=None):
        """An element of a quantity, or a sum of them over the indices that the scope lacks."""
        lagged_only = self.lagged_only if self.step and among is None else []
        candidates = among or self.readable + lagged_only
        if not candidates:
            return self.constant()
        present = {index.family for index in scope.values()}
        weights = [4 if q.families and present >= set(q.families) else 1 for q in candidates]
        (quantity,) = self.random.choices(candidates, weights)
        binders = []
        for axis in quantity.axes:
            if self.chance(0.15 if present >= set(axis.families) else 0.7):
                members = axis if self.chance(0.6) else self.set_expression(scope, axis.families)
                binder, scope = self.binder(members, scope)
                binders.append(f"for {binder}")
        when = ""
        if quantity in lagged_only:
            when = self.lag(scope, at_least=1)
        elif self.step and among is None and quantity.has_past and self.chance(0.35):
            when = self.lag(
                scope, at_least=int(quantity.kind == "var"), may_lead=quantity.is_series
            )
        text, guards = self.reference(quantity, scope, when)
        self.has_past &= quantity.has_past or quantity.kind == "param"
        if quantity.is_delay and not when and self.chance(0.4):
            text, self.has_past = f"in_transit({text})", False
        if not binders:
            return self.shielded(text, guards)
        if guards and self.chance(0.6):
            return f"sum({text} {' '.join(binders)} if {' and '.join(guards)})"
        return f"sum({self.shielded(text, guards)} {' '.join(binders)})"

    def lag(self, scope, at_least, may_lead=False):
        sign = self.pick("+-") if may_lead else "-"
        own = self.small_parameters(scope)
        if own and self.chance(0.4):
            return f"(t {sign} ({self.pick(own)} + {at_least}) * dt)"
        return f"(t {sign} {self.pick(['dt', self.step, self.step, 2 * self.step])})"

    # Conditions and numbers

    def structural(self, scope):
        """A condition on labels alone."""
        families = [index.family for index in scope.values()]
        if not families:
            return f"{self.whole(scope)} {self.pick(COMPARISONS)} {self.whole(scope)}"
        name = self.pick([*scope, [*scope][-1]])
        family = scope[name].family

        def member():
            named = self.pick([s for s in self.sets if family in s.families])
            members = self.set_expression(scope, named.families, self.pick([0, 0, 1]))
            places = [self.index(other, scope) for other in named.families]
            test = f"{bracket([p.text for p in places])} {self.pick(['in', 'in', 'not in'])}"
            return guarded(f"{test} {members.text}", places)

        def equal():
            other = self.index(family, {k: v for k, v in scope.items() if k != name})
            return guarded(f"{name} {self.pick(['==', '!='])} {other.text}", [other])

        def guarded(test, places):
            guards = [g for place in places for g in place.guards if not self.chance(self.risk)]
            return f"({' and '.join([*guards, test])})"

        def ordered():
            return f"{self.whole(scope)} {self.pick(COMPARISONS)} {self.whole(scope)}"

        return self.one_of((3, member), (3, equal), (2, ordered))

    def condition(self, scope, depth):
        def joined(word):
            return f"({self.condition(scope, depth - 1)} {word} {self.condition(scope, depth - 1)})"

        def compared():
            left, right = self.number(scope, depth - 1), self.number(scope, 0)
            return f"{left} {self.pick(COMPARISONS)} {right}"

        def quantified():
            loops, inner = self.loops(scope, depth)
            return f"{self.pick(['any', 'all'])}({self.condition(inner, depth - 1)} {loops})"

        deeper = depth > 0
        return self.one_of(
            (4, lambda: self.structural(scope)),
            (4 * (not self.smooth), compared),
            (2 * deeper, lambda: joined("and")),
            (deeper, lambda: joined("or")),
            (deeper, lambda: f"(not {self.condition(scope, depth - 1)})"),
            (deeper, quantified),
        )

    def number(self, scope, depth):
        if depth <= 0:
            return self.one_of(
                (7, lambda: self.read(scope)),
                (1.5, self.constant),
                (1.5, lambda: self.whole(scope)),
                (0.5 * bool(self.step), lambda: "t"),
            )

        def part():
            return self.number(scope, depth - self.pick([1, 1, 2]))

        def partial():
            x = self.number(scope, depth - 2)
            text, guard = self.pick(
                [
                    (f"({part()} / {x})", f"{x} != 0"),
                    (f"log({x})", f"{x} > 0"),
                    (f"sqrt({x})", f"{x} > 0"),
                    (f"({x}^{self.pick(['0.5', '-1', f'sin({part()})'])})", f"{x} > 0"),
                    (f"mod({part()}, {x})", f"{x} > 0"),
                ]
            )
            return self.shielded(text, [guard])

        def unary():
            forms = "abs(#) (-#) (#^2) sin(#) cos(#) exp(sin(#)) floor(#) ceil(#) round(#) sign(#)"
            return self.pick([*forms.split(), "clip(#, -1, 2)"]).replace("#", part())

        def curved():
            forms = ["sin(#)", "(#^3)", "log(1 + #^2)", "sqrt(2 + cos(#))", "(@ / (1 + #^2))"]
            return (
                self.pick([*forms, "(2 + sin(#))^cos(@)"]).replace("#", part()).replace("@", part())
            )

        def aggregate():
            loops, inner = self.loops(scope, depth)
            function = self.pick(
                ["sum"] * 5 + ["prod", "mean"] + ["min", "max"] * (not self.smooth)
            )
            text = f"{function}({self.number(inner, depth - 1)} {loops})"
            may_be_empty = function in ("sum", "prod")
            return self.shielded(text, [] if may_be_empty else [f"sum(1 {loops}) > 0"])

        def call():
            name, families = self.pick(self.functions)
            given = [self.index(f, scope) if f else Index(part(), "") for f in families]
            text = f"{name}({', '.join(argument.text for argument in given)})"
            return self.shielded(text, [guard for argument in given for guard in argument.guards])

        def lookup():
            table = self.pick(tables)
            text, guards = self.reference(Quantity(table.name, table.axes[:-1]), scope)
            guards.append(f"size({table.axes[-1].text}) > 0")
            self.has_past &= table.has_past or table.kind == "param"
            return self.shielded(f"lookup({text}, {part()})", guards)

        tables = [
            q
            for q in self.readable
            if q.axes and q.axes[-1].families == (NUMERIC,) and not q.filter and q.kind == "param"
        ]
        return self.one_of(
            (6, lambda: f"({part()} {self.pick('++-**')} {part()})"),
            (3, lambda: f"(if {self.condition(scope, depth - 1)} then {part()} else {part()})"),
            (5 * (len(scope) < 5), aggregate),
            (2 * (not self.smooth), partial),
            (3 * self.smooth, curved),
            (2 * (not self.smooth), unary),
            (not self.smooth, lambda: f"{self.pick(['min', 'max'])}({part()}, {part()})"),
            (0.5, lambda: f"(({self.condition(scope, depth - 1)}) * {part()})"),
            (2 * bool(self.functions and not self.smooth), call),
            (0.7 * bool(tables and not self.smooth), lookup),
        )

    def linear(self, scope, depth, unknowns):
        """An expression of the first degree in `unknowns`."""
        if depth <= 0:
            return self.read(scope, unknowns)

        def part():
            return self.linear(scope, depth - 1, unknowns)

        def known(depths=(0, 0, 1)):
            """Never faulty: a coefficient that no term needs may go unevaluated."""
            risk, self.risk = self.risk, 0
            text, self.risk = self.number(scope, self.pick(depths)), risk
            return text

        def divided():
            divisor = known([0])
            return f"(if {divisor} != 0 then {part()} / {divisor} else {self.constant()})"

        def summed():
            loops, inner = self.loops(scope, depth)
            function, body = (
                self.pick(["sum"] * 6 + ["mean"]),
                self.linear(inner, depth - 1, unknowns),
            )
            guards = [f"sum(1 {loops}) > 0"] * (function == "mean")
            return self.shielded(f"{function}({body} {loops})", guards)

        def branch():
            other = self.pick([part, known])()
            return f"(if {self.condition(scope, 1)} then {part()} else {other})"

        return self.one_of(
            (4, lambda: f"({part()} {self.pick('+-')} {part()})"),
            (2, lambda: f"({known()} {self.pick('+-')} {part()})"),
            (3, lambda: f"({known()} * {part()})"),
            (1, lambda: f"({part()} * {known()})"),
            (1, lambda: f"(-{part()})"),
            (1, divided),
            (4 * (len(scope) < 5), summed),
            (2, branch),
        )
