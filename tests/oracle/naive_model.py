"""A whole spec, evaluated one element at a time and on demand: slow, and plainly right.

It shares the parser with the compiler, and nothing else. It solves nothing: the values of
unknowns come from a function that the caller gives.
"""

import functools
from collections import defaultdict

from geminate.dsl import tree
from naive_expressions import Expressions, Scope, flat, inside
from naive_numbers import Fault, Undecided, compare, refuse_near


def remembered(method):
    @functools.wraps(method)
    def remembering(self, *arguments):
        key = (method.__name__, *arguments)
        if key not in self.memory:
            self.memory[key] = method(self, *arguments)
        return self.memory[key]

    return remembering


def attribute(declaration, kind):
    return next((item for item in declaration.attributes if item.kind == kind), None)


def is_delay(formula):
    return isinstance(formula, tree.Reference) and formula.name.text == "delay"


class NaiveModel(Expressions):
    """`data` has a list for a set; for a quantity, values by labels, or by labels and time."""

    def __init__(self, file, data, scenario="base", unknown=None):
        self.data, self.unknown = data, unknown
        self.memory, self.read_early = {}, {}
        self.sets, self.functions, self.quantities, self.switches = {}, {}, {}, {}
        self.rules = defaultdict(list)  # (let | init | next, name) -> its pieces
        self.procedure_of, self.scenarios = {}, {}
        self.checks, self.constraints, self.objective = [], [], None
        self.start, self.step, self.periods = 0, 1, 1
        for statement in file.statements:
            if isinstance(statement, tree.Scenario):
                self.scenarios[statement.name.text] = statement
            elif isinstance(statement, tree.Switch):
                self.switches[statement.name.text] = statement.default.value
        self.changes = self.changes_of(scenario)
        for change in self.changes:
            if change.name.text in self.switches:
                self.switches[change.name.text] = change.value.value
        self.declare(file.statements)

    def changes_of(self, name):
        if name == "base":
            return []
        parent, changes = self.scenarios[name].extends, self.scenarios[name].changes
        return [*self.changes_of(parent.text if parent else "base"), *changes]

    def declare(self, statements):
        for statement in statements:
            match statement:
                case tree.Clock(first, last, step):
                    self.start, end = self.values((first, last), Scope(0))
                    self.step = self.value(step, Scope(0)) if step else 1
                    self.periods = round((end - self.start) / self.step) + 1
                case tree.SetDeclaration(name):
                    self.sets[name.text] = statement
                case tree.Function(name):
                    self.functions[name.text] = statement
                case tree.Declaration(kind, name, value=formula):
                    if formula is None or name.text not in self.quantities:
                        self.quantities[name.text] = statement
                    if kind == "let" and formula is not None:
                        self.rules[kind, name.text].append(statement)
                case tree.Rule(kind, name):
                    self.rules["init" if kind == "init" else "next", name.text].append(statement)
                case tree.Objective(_, name, formula):
                    self.objective = statement
                    self.declare([tree.Declaration("let", name, None, None, None, (), formula)])
                case tree.Constraint():
                    self.constraints.append(statement)
                case tree.Check("check"):
                    self.checks.append(statement)
                case tree.Module(_, body):
                    self.declare(body)
                case tree.When(condition, body, otherwise):
                    self.declare(body if self.value(condition, Scope(0)) else otherwise)
                case tree.Procedure(_, body):
                    for step in body:
                        if isinstance(step, tree.Declaration):
                            self.quantities[step.name.text] = step
                            self.procedure_of[step.name.text] = statement

    def time(self, period):
        return self.start + period * self.step

    # Sets and domains

    @remembered
    def members(self, name):
        declared = self.sets[name]
        members = self.value(declared.value, Scope(0)) if declared.value else self.data[name]
        parents = [self.members(parent.text) for parent in declared.within]
        for member in members if parents else ():
            labels = member if len(parents) > 1 else [member]
            if any(label not in parent for label, parent in zip(labels, parents, strict=True)):
                raise Fault(f"{member} is in {name} but not in its parent")
        return members

    @remembered
    def domain(self, name, period):
        return self.elements(self.quantities[name].domain, Scope(period))

    @remembered
    def pieces(self, kind, name, period):
        """The statement and the scope that define each element."""
        found = {}
        for piece in self.rules[kind, name]:
            for labels, scope in self.elements(piece.domain, Scope(period)).items():
                if labels in found:
                    raise Fault(f"{name}{list(labels)} is defined twice")
                inside(name, labels, self.domain(name, period))
                found[labels] = piece, scope
        return found

    # Quantities

    @remembered
    def read(self, name, labels, period):
        declared = self.quantities[name]
        scope = inside(name, labels, self.domain(name, period))
        if not 0 <= period < self.periods:
            self.read_early[name, period] = True
        if declared.kind == "param":
            return self.parameter(name, labels, period, len(self.changes))
        if period < 0:
            if (given := self.data.get(name, {}).get((*labels, self.time(period)))) is not None:
                return given
            if labels in self.pieces("init", name, period):
                piece, scope = self.pieces("init", name, period)[labels]
                return self.value(piece.value, scope)
            if declared.kind != "let":
                raise Fault(f"{name} has no value before the start")
        if declared.kind == "var":
            return self.unknown(name, labels, period)
        if declared.kind == "state":
            return self.state(name, labels, scope)
        if name in self.procedure_of:
            return self.performed(self.procedure_of[name], period)[name][labels]
        if labels not in self.pieces("let", name, period):
            return self.default(declared, scope)
        piece, scope = self.pieces("let", name, period)[labels]
        if is_delay(piece.value):
            return self.stages(name, labels, period)[-1] * self.emptying_rate(piece.value, scope)
        return self.value(piece.value, scope)

    def default(self, declared, scope):
        if (default := attribute(declared, "default")) is None:
            raise Fault(f"{declared.name.text} has an element with no value")
        return self.value(default.value, scope)

    def given(self, name, labels, scope):
        declared, table = self.quantities[name], self.data.get(name, {})
        for key in ((*labels, self.time(scope.period)), labels):
            if key in table:
                return table[key]
        if declared.value is not None:
            return self.value(declared.value, scope)
        return self.default(declared, scope)

    @remembered
    def parameter(self, name, labels, period, changes):
        """Its value after that many of the scenario's changes."""
        if not changes:
            return self.given(name, labels, self.domain(name, period)[labels])
        change = self.changes[changes - 1]
        first, last = change.period or (-float("inf"), float("inf"))
        reached = {}
        if change.name.text == name and first <= self.time(period) <= last:
            reached = self.elements(change.domain, Scope(period))
            reached = reached if change.domain else {labels: reached[()]}
        before = self.parameter(name, labels, period, changes - 1)
        if labels not in reached:
            return before
        value = self.value(change.value, reached[labels])
        results = {"=": value, "*=": before * value, "+=": before + value, "-=": before - value}
        return results[change.operator]

    def state(self, name, labels, scope):
        if scope.period == 0:
            return self.given(name, labels, scope)
        rule, before = inside(name, labels, self.pieces("next", name, scope.period - 1))
        value = self.value(rule.value, before)
        if rule.kind == "next":
            return value
        return self.read(name, labels, before.period) + self.step * value

    def emptying_rate(self, delay, scope):
        mean_time, order = self.values(delay.arguments[1:], scope)
        if mean_time / order < self.step:
            raise Undecided("the number of a delay's sub-steps is not laid down")
        return order / mean_time

    @remembered
    def stages(self, name, labels, period):
        piece, scope = inside(name, labels, self.pieces("let", name, max(period - 1, 0)))
        inflow, _, order = piece.value.arguments
        rate = self.emptying_rate(piece.value, scope)
        if period == 0:
            init, where = self.pieces("init", name, 0).get(labels, (None, scope))
            flow = self.value(init.value if init else inflow, where)
            return [flow / rate] * int(self.value(order, scope))
        contents = self.stages(name, labels, period - 1)
        flows = [self.value(inflow, scope), *(content * rate for content in contents)]
        return [c + self.step * (flows[k] - flows[k + 1]) for k, c in enumerate(contents)]

    # Procedures

    @remembered
    def performed(self, procedure, period):
        scope = Scope(period)
        self.perform(procedure.body, scope)
        return scope.overlay

    def perform(self, steps, scope):
        for step in steps:
            match step:
                case tree.Declaration(_, name, domain, value=formula):
                    found = self.elements(domain, scope).items()
                    scope.overlay[name.text] = {key: self.value(formula, at) for key, at in found}
                case tree.Assign(target, formula):
                    table = scope.overlay[target.name.text]
                    labels = flat(self.values(target.indices, scope))
                    inside(target.name.text, labels, table)
                    table[labels] = self.value(formula, scope)
                case tree.If(condition, body, otherwise):
                    self.perform(body if self.value(condition, scope) else otherwise, scope)
                case tree.While(condition, body):
                    for rounds in range(100):
                        if not self.value(condition, scope):
                            break
                        if rounds == 99:
                            raise Undecided("a long loop")
                        self.perform(body, scope)
                case tree.For(binder, condition, key, body):
                    passes = [inner for _, inner in self.choices([binder], condition, scope)]
                    keys = [self.value(key, inner) if key else 0 for inner in passes]
                    for a, b in zip(sorted(keys), sorted(keys)[1:], strict=False):
                        refuse_near(a, b)
                    for position in sorted(range(len(passes)), key=keys.__getitem__):
                        self.perform(body, passes[position])

    # Whole periods

    def table(self, name, period):
        return {labels: self.read(name, labels, period) for labels in self.domain(name, period)}

    def results(self, period):
        """Every quantity's values; raises Fault if the period cannot be finished."""
        for name in self.sets:
            self.members(name)
        for name, declared in self.quantities.items():
            self.pieces("let", name, period)
            if declared.kind == "state" and period:
                self.pieces("next", name, period - 1)
        for procedure in self.procedure_of.values():
            self.performed(procedure, period)
        for change in self.changes:
            for labels in self.elements(change.domain, Scope(period)) if change.domain else ():
                inside(change.name.text, labels, self.domain(change.name.text, period))
        results = {name: self.table(name, period) for name in self.quantities}
        for check in self.checks:
            for labels, scope in self.elements(check.domain, Scope(period)).items():
                if not self.holds(check.condition, scope):
                    raise Fault(f"the check {check.name.text}{list(labels)} fails")
        return results

    def holds(self, condition, scope):
        if not isinstance(condition, tree.Comparison):
            return self.value(condition, scope)
        (sign,), (a, b) = condition.operators, self.values(condition.operands, scope)
        if abs(a - b) < 1e-3 and sign in ("~=", "==", "<=", ">="):
            if abs(a - b) > 1e-7 * max(abs(a), abs(b)):
                raise Undecided("within reach of a check's tolerance")
            return True
        return compare(sign.replace("~", "="), a, b)

    def may_fail_outside_the_run(self):
        """Whether some element that nobody read is undefined, at a time when another was read."""
        try:
            while self.read_early:
                self.table(*self.read_early.popitem()[0])
        except Fault:
            return True
        return False

    def columns(self, period):
        """The bounds of each unknown, and whether it is whole."""
        found = {}
        for name, declared in self.quantities.items():
            for labels, scope in (
                self.domain(name, period).items() if declared.kind == "var" else ()
            ):
                is_binary = attribute(declared, "binary") is not None
                lower, upper = (0, 1) if is_binary else (-float("inf"), float("inf"))
                if bound := attribute(declared, ">="):
                    lower = max(lower, self.value(bound.value, scope))
                if bound := attribute(declared, "<="):
                    upper = min(upper, self.value(bound.value, scope))
                is_whole = is_binary or attribute(declared, "integer") is not None
                found[name, labels] = lower, upper, is_whole
        return found

    def rows(self, period):
        """Each constraint as (lower, left side less right side, upper)."""
        found, infinity = {}, float("inf")
        for constraint in self.constraints:
            for labels, scope in self.elements(constraint.domain, Scope(period)).items():
                sides = self.values(constraint.relation.operands, scope)
                sign = constraint.relation.operators[0]
                if len(sides) == 3:
                    row = tuple(sides if sign == "<=" else reversed(sides))
                else:
                    lower, upper = -infinity if sign == "<=" else 0, infinity if sign == ">=" else 0
                    row = lower, sides[0] - sides[1], upper
                found[constraint.name.text, labels] = row
        return found

    def goal(self, period):
        return self.read(self.objective.name.text, (), period)
