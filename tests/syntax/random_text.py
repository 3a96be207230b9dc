"""Seeded random specs: sound in syntax, though not in meaning, and untidy in layout."""

import re

NAMES = ["x", "σ", "price", "set", "time", "check", "start", "data", "d", "dt", "table", "model"]
NAMES += ["a_rather_long_name", "expected_world_market_price", "north.price", "step", "default"]


def name(rng):
    return rng.choice(NAMES).replace(".", "_")


def several(rng, make, joint=" , ", most=3):
    return joint.join(make() for _ in range(rng.randint(1, most)))


def expression(rng, depth=3):
    """Every part is bracketed, so that the printer has brackets to leave out."""
    if depth == 0 or rng.random() < 0.15:
        return rng.choice([*NAMES, "1", "2.5e3", ".5", '"a#b"', r'"q\"\\"'])

    def part():
        text = expression(rng, depth - 1)
        return f"( {text} )" if " " in text else text

    def chain(*operators):
        return part() + several(rng, lambda: f" {rng.choice(operators)} {part()}", "", 4)

    forms = [
        lambda: chain("+", "-", "*", "/"),
        lambda: chain("+", "-"),
        lambda: chain("and", "or"),
        lambda: chain("|", "&", "-"),
        lambda: chain("<=", "==", "~=", ">"),
        lambda: f"{rng.choice(['-', '+', 'not'])} {part()}",
        lambda: f"{part()} {rng.choice(['^', '^ -', '..', 'in', 'not in'])} {part()}",
        lambda: f"if {part()} then {expression(rng, depth - 1)} else {expression(rng, depth - 1)}",
        lambda: f"{name(rng)} [ {several(rng, part)} ] ( t - {part()} )",
        lambda: f"sum ( {part()} for i in {part()} for ( p , m ) in route if {part()} )",
        lambda: f"{{ {part()} for i in {part()} }}",
        lambda: f"{{ {several(rng, part)} }}",
        lambda: f"( {part()} , {part()} )",
    ]
    return rng.choice(forms)()


def statement(rng, depth=2):
    def block(make):
        if rng.random() < 0.3:
            return f"{{ {make()} }}"
        return "{\n" + "".join(f"{make()}\n" for _ in range(rng.randint(0, 3))) + "}"

    def value():
        return expression(rng, rng.randint(0, 3))

    def subject():
        domain = f' [ crop , "a" , -1 , i in ( {expression(rng, 1)} ) if ( {value()} ) ]'
        return name(rng) + rng.choice(["", " [ crop ]", domain])

    def inner():
        return statement(rng, depth - 1)

    def step():
        return rng.choice([f"{name(rng)} [ i ] := {value()}", f"let {subject()} = {value()}"])

    def steps():
        header = rng.choice(["for i in crop if x > 0 by - x", "while x < 1", "if x"])
        otherwise = f" else if d {block(step)} else {block(step)}" * (header == "if x")
        return f"{header} {block(step)}{otherwise}"

    def change():
        period = rng.choice(["", "( 1984 )", "( 1984 .. )", "( -1 .. 2.5 )"])
        updated = f"{subject()} {period} {rng.choice(['=', '*=', '-='])} {value()}"
        return rng.choice([updated, f"fix {subject()} = {value()}", f"free {subject()}"])

    plain = [
        lambda: f"model {name(rng)}",
        lambda: "time 1 .. 9 step .5 : yr",
        lambda: f"set {name(rng)} within ( a , b ) = {value()}",
        lambda: 'switch k in { "a" , "b" } = "a"',
        lambda: f"param {subject()} ( t ) : usd / ( kt * yr ^ -2 ) >= - 1 default 2 = {value()}",
        lambda: f"var {subject()} : 1 / yr <= ( {value()} ) , integer",
        lambda: f"{rng.choice(['let', 'state', 'next', 'init', 'd/dt'])} {subject()} = {value()}",
        lambda: f"function f ( a , b ) = {value()}",
        lambda: f"maximize {name(rng)} : {value()}",
        lambda: f"{rng.choice(['', 'check', 'expect'])} {subject()} : {value()}",
        lambda: f"{subject()} : {value()} perp x [ i ]",
        lambda: 'warning "mind this"',
    ]
    blocks = [
        lambda: f"module {name(rng)} {block(inner)}",
        lambda: f"when {value()} {block(inner)} else when x {block(inner)} else {block(inner)}",
        lambda: f"procedure p {block(steps)}",
        lambda: f"scenario s extends r {block(change)}",
        lambda: f'use "a.eq" as n data "d" {block(change)}',
        lambda: f"report r {block(lambda: 'table ' + several(rng, subject))}",
    ]
    return rng.choice(plain + blocks * (depth > 0))()


def untidy(rng, text):
    """The same statements, with comments, blank lines and line breaks wherever they may go."""

    def line_break(_=None):
        remark = f"remark {rng.randrange(999)} " * rng.choice([1, 1, 6])
        return rng.choice(["\n", "\n", "\n\n\n", f" #{remark}\n", f"\n\t# {remark}\n"])

    text = re.sub("\n", line_break, text + "\n")
    may_break = r"(?<=[-+*,=(\[:]) (?=[^\n#])| (?=(?:[+*)\]]|and|or|then|else|perp) )"
    return re.sub(may_break, lambda _: line_break() if rng.random() < 0.02 else " ", text)


def spec_text(rng):
    return untidy(rng, several(rng, lambda: statement(rng), "\n", 4))
