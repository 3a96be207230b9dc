"""Slips of the hand in a sound spec. Whatever comes of them must be a result or a clear error."""

import re
import signal
from contextlib import contextmanager

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source
from geminate.dsl.parser import parse

import geminate

TOKEN = re.compile(r'#.*|"[^"\n]*"|\w+(?:\.\d+)?|\.\.|[<>=!~:*+-]=|\S')
KINDS = [
    "+ - * / ^ | & .. and or in < <= == != >= ~= = , :",
    "param let state var set init next d/dt check expect minimize maximize module procedure",
    "sum prod min max mean any all abs log sqrt mod clip size first last ord pred succ lookup "
    "delay in_transit dual reduced_cost normal uniform round",
]
ODD_VALUES = [
    "0",
    "-1",
    "0.5",
    "1e308",
    "1e-320",
    "inf",
    "t",
    "dt",
    '"x"',
    "{}",
    "(1, 2)",
    "1 .. 2",
]
PATIENCE = 60  # Seconds of processor time; a sound bundled model takes a few at most.


def edit_token(text, random):
    tokens = [token for token in TOKEN.finditer(text) if token[0][0] != "#"]
    token = random.choice(tokens)
    options = ["", f"{token[0]} {token[0]}", random.choice(tokens)[0], random.choice(ODD_VALUES)]
    if token[0].isidentifier():
        options += random.choices([other[0] for other in tokens if other[0].isidentifier()], k=6)
    for kind in map(str.split, KINDS):
        options += random.choices(kind, k=12) if token[0] in kind else []
    return text[: token.start()] + random.choice(options) + text[token.end() :]


def edit_line(text, random):
    lines = text.split("\n")
    chosen = random.choice([n for n, line in enumerate(lines) if line.partition("#")[0].strip()])
    line = lines.pop(chosen)
    for _ in range(random.choice([0, 1, 1, 2])):
        lines.insert(random.randint(0, len(lines)), line)
    return "\n".join(lines)


def edit_expression(text, random):
    """It keeps the syntax sound, so it reaches the later stages."""
    nodes = tree.walk(parse(Source("", text)))
    spans = [node.span for node in nodes if isinstance(node, tree.Expr)]
    if not spans:
        return edit_token(text, random)
    span, other = random.choice(spans), random.choice(spans).text
    function, odd = random.choice(KINDS[2].split()), random.choice(ODD_VALUES)
    options = [other, other, odd, f"{function}({span.text})", f"{function}({span.text}, {other})"]
    options += [f"{span.text} {random.choice('*/^-')} {random.choice([other, odd, span.text])}"]
    options += [f"{span.text}({random.choice(['t - 1', 't + 1', other, odd])})"]
    return f"{text[: span.start]}({random.choice(options)}){text[span.end :]}"


def mutated(text, random):
    return random.choice([edit_token, edit_line, edit_expression, edit_expression])(text, random)


@contextmanager
def patience():
    def give_up(*_):
        raise TimeoutError("it hangs")

    previous = signal.signal(signal.SIGPROF, give_up)
    signal.setitimer(signal.ITIMER_PROF, PATIENCE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)


def try_out(path, data=None, scenario="base"):
    """Compile and run three periods. The outcome is "ran", or a message; all else is raised."""
    with patience():
        try:
            simulation = geminate.Model(path, lambda warning: None).start(data, scenario)
            for _ in range(3):
                if not simulation.done:
                    simulation.step()
        except (geminate.SpecError, geminate.GeminateError) as error:
            return str(error)
    return "ran"
