"""Random statements as text, with their data."""

import itertools
from contextlib import contextmanager
from dataclasses import dataclass, field

from random_expressions import (
    NUMERIC,
    ExpressionWriter,
    Index,
    Quantity,
    SetText,
    bracket,
    literal,
    subscript,
)

LABELS = {
    "crop": ["wheat", "rye", "a b", "NA", "x,y", "żyto"],
    "zone": ["north", "south", "a b", "50%"],
    NUMERIC: [0, 1, 2, 3, 4, 6],
}
PLAIN_NAMES = [letter + digit for letter in "abcdefgh" for digit in ("", "2", "3", "4")]
AWKWARD_WORDS = """
    yield lambda import class None σ Σ self model values total space len float range int list rt
    where x_ _x x__ A numpy math row columns system d_a state step main PROGRAM Model part result
    shape domain size_ pair i_ j_ i2 branch taken term object print type id ﬁ fi
"""


@dataclass(frozen=True)
class Case:
    text: str
    data: dict = field(default_factory=dict)
    scenario: str = "base"

    def __str__(self):
        return f"{self.text}\ndata = {self.data}\nscenario = {self.scenario}"


class SpecWriter(ExpressionWriter):
    def __init__(self, random, risk=None):
        super().__init__(random, random.choice([0, 0, 0.01, 0.05]) if risk is None else risk)
        self.statements, self.data, self.times, self.scenario = [], {}, [], "base"
        self.names = PLAIN_NAMES + AWKWARD_WORDS.split() * self.chance(0.5)
        random.shuffle(self.names)
        self.write_sets()
        if self.chance(0.55):
            start, self.step = self.pick([0, 1, 2]), self.pick([1, 1, 1, 0.5, 2])
            self.times = [start + n * self.step for n in range(self.pick([1, 2, 3, 3, 4]))]
            self.statements.append(f"time {start} .. {self.times[-1]} step {self.step}")
        for _ in range(self.pick([2, 3, 4])):
            self.write_parameter()
        self.parameters = list(self.readable)
        if self.chance(0.4):
            self.write_function()

    def case(self):
        if self.chance(0.5):
            self.random.shuffle(self.statements)
        return Case("\n".join(self.statements) + "\n", self.data, self.scenario)

    def name(self):
        return self.names.pop()

    @contextmanager
    def reading(self, quantities, timeless=False):
        saved = self.readable, self.lagged_only, self.step, self.functions
        self.readable, self.lagged_only = list(quantities), []
        if timeless:
            self.step = None
            self.readable = [q for q in quantities if not q.is_series]
        yield
        self.readable, self.lagged_only, self.step, self.functions = saved

    def sample(self, members, at_least=0):
        count = self.random.randint(min(at_least, len(members)), len(members))
        return self.random.sample(members, count)

    # Sets and parameters

    def write_sets(self):
        self.members = {}
        for family, labels in LABELS.items():
            count = self.pick([0, 1, 1] + [2, 3, 3, 4] * 5)
            self.roots[family] = self.random.sample(labels, count)
            if family == NUMERIC and self.chance(0.6):
                self.roots[family] = list(range(1, max(count, 1) + 1))
            elif family == NUMERIC and not count:
                self.roots[family] = [2]
            self.write_set(family, (family,), [], self.roots[family])
        for _ in range(self.pick([2, 3, 4])):
            parent = self.named_set()
            members = self.sample(self.members[parent.text], self.pick([0, 1, 2]))
            self.write_set(self.name(), parent.families, [parent.text], members)
        simple = list(self.sets)
        for _ in range(self.pick([0, 1, 1, 2])):
            places = self.random.choices(simple[:3] * 2 + simple, k=self.pick([2, 2, 2, 3]))
            product = list(itertools.product(*(self.members[place.text] for place in places)))
            families, name = tuple(place.families[0] for place in places), self.name()
            members = self.sample(product, self.pick([0, 2, 4]))[:8]
            self.write_set(name, families, [place.text for place in places], members)
            if self.chance(0.4):
                self.write_set(self.name(), families, [name], self.sample(members))

    def write_set(self, name, families, within, members):
        text = f"set {name}" + (f" within {bracket(within)}" if within else "")
        if members and self.chance(0.3):
            text += f" = {{{', '.join(map(literal, members))}}}"
        else:
            self.data[name] = members
        self.statements.append(text)
        self.members[name] = members
        self.sets.append(SetText(name, families))

    def quantity(self, kind, may_filter=True, varying=True):
        axes = [self.named_set() for _ in range(self.pick([0, 1, 1, 1, 1, 2, 2]))]
        axes = axes[:1] if sum(len(axis.families) for axis in axes) > 3 else axes
        quantity = Quantity(self.name(), axes, kind=kind)
        if axes and may_filter and self.chance(0.3):
            quantity.filter = self.filter(quantity.families, varying)
        return quantity

    def filter(self, families, varying):
        place = self.random.randrange(len(families))
        family, own = families[place], f"{{{place}}}"
        options = [f"{own} {self.pick(['in', 'not in'])} {self.named_set((family,)).text}"]
        options += [f"{{{k}}} != {own}" for k in range(place) if families[k] == family]
        if varying and self.step:
            options += [f"ord({own}, {family}) <= {{t}} + 1"]
            options += [f"mod(ord({own}, {family}) + floor({{t}}), 2) == 0"]
        return self.pick(options)

    def head(self, quantity, axes=None, also=None):
        """`name[domain]`, and the scope that it opens."""
        binders, labels, scope = [], [], {}
        for axis in axes or quantity.axes:
            if isinstance(axis, Index):  # One label, as the first axis.
                binder = axis.text
                labels.append(binder)
            else:
                binder, scope = self.binder(axis, scope, select=False)
            binders.append(binder)
        conditions = [quantity.filter.format(*labels, *scope, t="t")] if quantity.filter else []
        conditions += [also.format(*scope, t="t")] if also else []
        if conditions:
            binders[-1] += f" if {' and '.join(conditions)}"
        return quantity.name + subscript(binders), scope

    def keys(self, quantity):
        rows = itertools.product(*(self.members[axis.text] for axis in quantity.axes))
        return [sum((m if isinstance(m, tuple) else (m,) for m in row), ()) for row in rows]

    def datum(self):
        return self.pick([0, 0, 1, 1, 2, 3, 4, -1, -3, 0.5, 2.5, -0.5, 0.75])

    def write_parameter(self):
        if self.chance(0.2):
            whole = Quantity(self.name(), [self.pick(self.sets[:3])], kind="param")
            self.statements.append(f"param {self.head(whole)[0]}")
            self.data[whole.name] = {key: self.pick([0, 1, 2]) for key in self.keys(whole)}
            self.whole_numbers.append(whole)
        parameter = self.quantity("param", may_filter=False)
        parameter.is_series = parameter.has_past = bool(self.step) and self.chance(0.4)
        head, scope = self.head(parameter)
        head, keys = head + "(t)" * parameter.is_series, self.keys(parameter)
        if self.chance(0.35):
            with self.reading(self.readable, timeless=not parameter.is_series):
                head += f" = {self.number(scope, 2)}"
            keys = self.sample(keys) if self.chance(0.4) else []
        elif parameter.is_series or self.chance(0.3):
            head, keys = f"{head} default {self.datum()}", self.sample(keys, 2)
        if parameter.is_series:
            times = [self.times[0] - self.step, *self.times, self.times[-1] + self.step]
            keys = self.sample([(*key, time) for key in keys for time in times], 4)
        if keys:
            self.data[parameter.name] = {key: self.datum() for key in keys}
        self.statements.append(f"param {head}")
        self.readable.append(parameter)

    def write_function(self):
        name, family = self.name(), self.pick([None, *LABELS])
        first, second = self.pick([("p", "q"), ("q", "p"), ("y", "z")])
        scope = {second: Index(second, family)} if family else {}
        arguments = [Quantity(argument, [], kind="param") for argument in (first, second)]
        with self.reading(self.parameters + arguments[: 1 if family else 2] * 3, timeless=True):
            body = self.number(scope, 2)
        self.statements.append(f"function {name}({first}, {second}) = {body}")
        self.functions.append((name, (None, family)))

    # Computed quantities

    def pieces(self, quantity):
        """Heads that share out the domain between them, with their scopes."""
        first, rest = quantity.axes[0], quantity.axes[1:]
        other = self.named_set(first.families).text
        if first.text in self.roots and self.roots[first.text] and self.chance(0.3):
            label = literal(self.pick(self.roots[first.text]))
            others = SetText(f"{first.text} - {{{label}}}", first.families)
            heads = [self.head(quantity, [part, *rest]) for part in (Index(label, ""), others)]
        elif self.chance(0.5):
            parts = [SetText(f"{first.text} {sign} {other}", first.families) for sign in "&-"]
            heads = [self.head(quantity, [part, *rest]) for part in parts]
        else:
            test = self.filter(quantity.families, varying=quantity.kind == "let")
            heads = [self.head(quantity, also=test), self.head(quantity, also=f"not {test}")]
        if self.chance(self.risk * 3):
            heads[0] = self.head(quantity)
        return heads[:1] if self.chance(self.risk * 3) else heads

    def let(self, quantity, formula):
        """The statements that define it, at once or in pieces."""
        head, scope = self.head(quantity)
        if not quantity.axes or self.chance(0.7):
            return [f"let {head} = {formula(scope)}"]
        pieces = self.pieces(quantity)
        if self.chance(0.3):
            head, pieces = f"{head} default {self.whole(scope)}", pieces[:1]
        return ["\n".join([f"let {head}", *(f"let {h} = {formula(s)}" for h, s in pieces)])]

    def write_crossed_pieces(self):
        """Two `let`s on a set and on its complement, each piece reading the one before."""
        root = self.pick(self.sets[:3])
        other = self.named_set(root.families).text
        names = [self.name(), self.name()]
        self.statements += [f"let {name}[{root.text}]" for name in names]
        earlier = "0"
        for name, sign in zip([*names, *reversed(names)], "&&--", strict=True):
            piece = Quantity(name, [SetText(f"({root.text} {sign} {other})", root.families)])
            head, scope = self.head(piece)
            self.statements[-1] += f"\nlet {head} = {self.number(scope, 1)} + {earlier}"
            earlier = f"sum({name}[p] for p in {piece.axes[0].text})"
        self.readable += [Quantity(name, [root]) for name in names]

    def write_init(self, quantity):
        head, scope = self.head(quantity)
        with self.reading(self.parameters, timeless=quantity.is_delay):
            self.statements.append(f"init {head} = {self.number(scope, 1)}")
        quantity.has_past = True

    def write_let(self, quantity=None):
        quantity = quantity or self.quantity("let")
        self.has_past = True
        self.statements += self.let(quantity, lambda s: self.number(s, self.pick([1, 2, 2, 3])))
        if self.step and not quantity.has_past:
            quantity.has_past = self.has_past
            if self.chance(0.3):
                self.write_init(quantity)
        if quantity in self.lagged_only:
            self.lagged_only.remove(quantity)
        self.readable.append(quantity)

    def write_derived_set(self):
        with self.reading(self.parameters, timeless=True):
            members = self.named_set()
            binder, scope = self.binder(members, {})
            loops, scope = self.loops(scope, 2)
        names = self.random.choices(list(scope), k=self.pick([1, 2, 2]))
        families, name = tuple(scope[name].family for name in names), self.name()
        within = f" within {bracket(families)}"
        self.statements.append(f"set {name}{within} = {{{bracket(names)} for {binder} {loops}}}")
        self.sets.append(SetText(name, families))

    def open_state(self):
        state = self.quantity("state", varying=False)
        head, scope = self.head(state)
        with self.reading(self.parameters):
            self.statements.append(f"state {head} = {self.number(scope, 1)}")
        if self.chance(0.5):
            self.write_init(state)
        self.readable.append(state)
        return state

    def move_state(self, state):
        word = self.pick(["next", "d/dt"])
        heads = self.pieces(state) if state.axes and self.chance(0.3) else [self.head(state)]
        self.statements += [f"{word} {head} = {self.number(scope, 2)}" for head, scope in heads]

    def write_delay(self):
        delay, order = self.quantity("let", varying=False), self.pick([1, 2, 3])
        delay.is_delay = True
        head, scope = self.head(delay)
        with self.reading(self.parameters):
            mean_time = f"{order * self.step} + abs({self.number(scope, 0)})"
        self.statements.append(f"let {head} = delay({self.number(scope, 1)}, {mean_time}, {order})")
        if self.chance(0.5):
            self.write_init(delay)
        self.readable.append(delay)

    def write_procedure(self):
        results = [self.quantity("let", varying=False) for _ in range(2)]
        lines = [f"procedure {self.name()} {{"]
        for result in results:
            head, scope = self.head(result)
            lines.append(f"let {head} = {self.number(scope, 1)}")
            self.readable += [result, result]
        self.statements.append("\n".join([*lines, *self.steps(results, {}, 3), "}"]))

    def steps(self, results, scope, depth):
        def block(head, inner=scope):
            return [f"{head} {{", *self.steps(results, inner, depth - 1), "}"]

        def assignment():
            target, guards = self.reference(self.pick(results), scope)
            line = f"{target} := {self.number(scope, self.pick([1, 2]))}"
            return [f"if {' and '.join(guards)} {{", line, "}"] if guards else [line]

        def loop():
            axes = [axis for result in results for axis in result.axes]
            members = self.pick([*axes, self.set_expression(scope)])
            binder, inner = self.binder(members, scope)
            with self.reading([q for q in self.readable if q not in results]):
                binder += f" if {self.condition(inner, 1)}" * self.chance(0.3)
            return block(f"for {binder}" + f" by {self.number(inner, 0)}" * self.chance(0.4), inner)

        def branch():
            lines = block(f"if {self.condition(scope, 1)}")
            return lines[:-1] + block("} else") if self.chance(0.5) else lines

        def repeat():
            count = f"rounds{depth}_{self.random.randrange(10**6)}"
            head, *body = block(f"while {count} < 2 and {self.condition(scope, 1)}")
            return [f"let {count} = 0", head, f"{count} := {count} + 1", *body]

        deeper = depth > 0
        options = [(3, assignment), (4 * deeper, loop), (deeper, branch), (deeper, repeat)]
        return [line for _ in range(self.pick([1, 1, 2])) for line in self.one_of(*options)]

    def write_check(self):
        head, scope = self.head(self.quantity("check"))
        value = self.number(scope, 1)
        forms = [f"{value} <= 20", f"{value} >= -9", f"{value} + 1 ~= 1 + {value}"]
        self.statements.append(f"check {head}: {self.pick(forms)}")

    def write_scenarios(self):
        for parent in ("", " extends first")[: self.pick([1, 2])]:
            self.scenario = "second" if parent else "first"
            lines = [self.change() for _ in range(self.pick([1, 2, 3]))]
            self.statements.append("\n".join([f"scenario {self.scenario}{parent} {{", *lines, "}"]))

    def change(self):
        position = self.random.randrange(len(self.parameters))
        parameter = self.parameters[position]
        head, scope = parameter.name, {}
        if parameter.axes and self.chance(0.7):
            head, scope = self.pick(self.pieces(parameter))
        if parameter.is_series and self.chance(0.7):
            first, last = sorted(self.random.choices(self.times, k=2))
            head += self.pick([f"({first})", f"({first} .. {last})", f"({first} ..)"])
        with self.reading(self.parameters[:position], timeless=not parameter.is_series):
            self.functions = []
            return f"{head} {self.pick(['=', '*=', '+=', '-='])} {self.number(scope, 1)}"

    def write_switch(self):
        switch, quantity = self.name(), self.quantity("let")
        self.statements.append(f'switch {switch} in {{"on", "off"}} = "{self.pick(["on", "off"])}"')
        body, otherwise = (self.let(quantity, lambda s: self.number(s, 1))[0] for _ in range(2))
        self.statements.append(f'when {switch} == "on" {{\n{body}\n}} else {{\n{otherwise}\n}}')
        self.readable.append(quantity)

    def open_past(self):
        """States, and `let`s that are read through a lag before they are defined."""
        if not self.step:
            return [], []
        late = [self.quantity("let") for _ in range(self.pick([0, 1]))]
        for quantity in late:
            self.write_init(quantity)
        self.lagged_only += late
        return [self.open_state() for _ in range(self.pick([0, 1]))], late

    def close_past(self, states, late):
        for quantity in late:
            self.write_let(quantity)
        for state in states:
            self.move_state(state)

    # Modules

    def unknowns(self, attributes):
        unknowns = [self.quantity("var") for _ in range(self.pick([1, 2, 2, 3]))]
        lines = []
        for unknown in unknowns:
            head, scope = self.head(unknown)
            lines.append(f"var {head} {attributes(scope)}")
            if self.step and self.chance(0.5):
                self.write_init(unknown)
        self.lagged_only += [unknown for unknown in unknowns if unknown.has_past]
        return unknowns, lines

    def write_module(self, lines):
        self.statements.append("\n".join([f"module {self.name()} {{", *lines, "}"]))

    def over_all(self, quantity, term):
        """The sum of `term(element, scope)` over a quantity's domain."""
        head, scope = self.head(quantity)
        body = term(quantity.name + subscript(list(scope)), scope)
        loops = head.removeprefix(quantity.name)[1:-1]
        for axis in quantity.axes[:-1]:
            loops = loops.replace(f" in {axis.text}, ", f" in {axis.text} for ", 1)
        return f"sum({body} for {loops})" if loops else body
