"""Whole random specs, of three kinds."""

from random_expressions import Quantity, subscript
from random_statements import SpecWriter


def computation(random):
    """Everything but modules with unknowns."""
    spec = SpecWriter(random)
    if spec.chance(0.3):
        spec.write_scenarios()
    if spec.chance(0.3):
        spec.write_derived_set()
    past = spec.open_past()
    for _ in range(spec.pick([1, 2, 3])):
        spec.one_of(
            (8, spec.write_let),
            (1.5, spec.write_procedure),
            (1, spec.write_crossed_pieces),
            (bool(spec.step), spec.write_delay),
            (0.7, spec.write_check),
            (0.5, spec.write_switch),
        )
    spec.close_past(*past)
    return spec.case()


def optimisation(random, kinds=("LP", "LP", "MIP", "QP")):
    """Bounded, and mostly feasible."""
    spec, kind = SpecWriter(random), random.choice(kinds)
    past = spec.open_past()

    def attributes(scope):
        if kind == "MIP" and spec.chance(0.2):
            return "binary"
        lower = spec.pick(["0", "-2", f"-abs({spec.number(scope, 0)})"])
        upper = spec.pick(["3", "4.5", f"1 + abs({spec.number(scope, 0)})"])
        return f">= {lower}, <= {upper}" + ", integer" * (kind == "MIP" and spec.chance(0.6))

    variables, lines = spec.unknowns(attributes)
    unknowns = list(variables)

    def linear(scope):
        return spec.linear(scope, spec.pick([0, 1, 1, 2]), unknowns)

    for _ in range(spec.pick([0, 1, 2])):
        quantity = spec.quantity("let")
        lines += spec.let(quantity, linear)
        if spec.step and spec.chance(0.3):
            spec.write_init(quantity)
            spec.lagged_only.append(quantity)
        unknowns.append(quantity)
    for _ in range(spec.pick([1, 2, 3])):
        head, scope = spec.head(spec.quantity("constraint"))
        body, room = linear(scope), f"(5 + abs({spec.number(scope, 0)}))"
        forms = [f"{body} <= {room}", f"{room} >= {body}", f"-{room} <= {body} <= {room}"]
        forms += [f"{body} + {room} >= {linear(scope)}", f"2 >= {body} >= -{room}"]
        lines.append(f"{head}: {spec.pick(forms * 2 + [f'{body} == {linear(scope)}'])}")
    terms = [spec.over_all(x, lambda x, s: f"{spec.number(s, 0)} * {x}") for x in variables]
    terms.append(linear({}))
    sense = spec.pick(["minimize", "maximize"])
    if kind == "QP":

        def square(element, scope):
            body = f"({element} + {linear(scope)})"
            return spec.pick([f"{body}^2", f"0.5 * {body} * {body}"])

        terms += [("-" * (sense == "maximize")) + spec.over_all(x, square) for x in variables]
    spec.write_module([*lines, f"{sense} {spec.name()}: {' + '.join(terms)}"])
    spec.lagged_only = [q for q in spec.lagged_only if q not in unknowns]
    spec.readable += unknowns
    if spec.chance(0.3):
        spec.write_let()
    spec.close_past(*past)
    return spec.case()


def system(random):
    """A square system or an NLP. Each unknown has a term of its own, so most can be solved."""
    spec = SpecWriter(random, risk=0)
    variables, lines = spec.unknowns(lambda scope: f"start {spec.pick([0.3, 0.7, 1.1])}")
    spec.lagged_only = []
    spec.readable += variables * 3
    spec.smooth = spec.chance(0.3)
    for _ in range(spec.pick([0, 1, 2])):
        quantity = spec.quantity("let")
        lines += spec.let(quantity, lambda scope: spec.number(scope, spec.pick([1, 2])))
        spec.readable += [quantity] * 3
    if not spec.smooth:
        for variable in variables:
            head, scope = spec.head(Quantity(spec.name(), variable.axes, variable.filter))
            own = variable.name + subscript(list(scope))
            lines.append(f"{head}: 50 * {own} + {spec.number(scope, 1)} == {spec.number(scope, 2)}")
    else:

        def cost(element, scope):
            return f"(50 * {element}^2 + exp({element}) + {spec.number(scope, 2)})"

        head, scope = spec.head(spec.quantity("constraint"))
        lines.append(f"{head}: {spec.read(scope, variables)} + {spec.number(scope, 2)} <= 1000")
        goal = " + ".join(spec.over_all(variable, cost) for variable in variables)
        lines.append(f"minimize {spec.name()}: {goal}")
    spec.write_module(lines)
    return spec.case()
