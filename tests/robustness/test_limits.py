"""Past a stated limit comes a clear refusal, within a cap on memory and processor time."""

import os
import re
import subprocess
import sys

import pytest
from geminate.dsl import limits as of_specs

from geminate.runtime import limits as of_runs

resource = pytest.importorskip("resource")

MEMORY = 1500 * 2**20
SECONDS = 20
LARGE = "set s = 1 .. 20000\n"
PRODUCT = "would have 400,000,000 elements; the limit is 100,000,000"
WRITTEN_OUT = "limit of 200,000 operations or 160 levels"


def lines(template, count):
    """`template` once for each number, which stands for @, while ~ is the one before."""
    numbers = range(1, count + 1)
    return "".join(template.replace("@", str(n)).replace("~", str(n - 1)) + "\n" for n in numbers)


def procedure(body):
    return f"procedure p {{\nlet a = 0\n{body}\n}}"


REFUSED = {
    "file": ("#" * 5_000_001, "at most 5 MB"),
    "brackets": ("let y = " + "(" * 5000 + "1" + ")" * 5000, "more than 120 levels"),
    "else if": ("let y = " + "if 1 then 1 else " * 500 + "0", "more than 120 levels"),
    "powers": ("let y = " + "1^" * 500 + "1", "more than 120 levels"),
    "blocks": (procedure("if a {\n" * 500 + "}\n" * 500), "more than 120 levels"),
    "loops within loops": (
        "set s = {1}\n" + procedure(lines("for i@ in s {", 25) + "a := a + 1\n" + "}\n" * 25),
        "at most 18 loops and branches",
    ),
    "axes": ("set s = {1}\nlet y[" + ", ".join(["s"] * 70) + "] = 1", "70 sets; the limit is 30"),
    "divisions": ("param a = 1\nlet y = a" + " / a" * 5000, "more than 120 levels"),
    "unions": ("set a = {1}\nset b = a" + " | a" * 5000, "more than 120 levels"),
    "functions that double": (
        "function f0(a) = a\n" + lines("function f@(a) = f~(a) + f~(a)", 40) + "let y = f40(1)",
        WRITTEN_OUT,
    ),
    "arguments that double": (
        "param p = 1\nfunction f(a) = a * a\nlet y = " + "f(" * 40 + "p" + ")" * 40,
        WRITTEN_OUT,
    ),
    "deep functions": (
        "function f0(a) = a\n" + lines("function f@(a) = exp(f~(a))", 200) + "let y = f200(1)",
        WRITTEN_OUT,
    ),
    "lets that double in an LP": (
        "var y0 >= 1\n" + lines("let y@ = y~ + 2 * y~", 40) + "minimize cost: y40",
        WRITTEN_OUT,
    ),
    "periods": ("time 1 .. 1000001\nlet y = t", "1,000,001 periods; the limit is 1,000,000"),
    "range": ("set s = 1 .. 10000001\nlet y = size(s)", "limit of 10,000,000 members"),
    "param": (LARGE + "param p[s, s] = 1\nlet y = p[1, 1]", PRODUCT),
    "var": (LARGE + "var x[s, s] >= 0\nminimize cost: x[1, 1]", PRODUCT),
    "series": (LARGE + "time 1 .. 20000\nparam p[s](t) = 1\nlet y = p[1]", PRODUCT),
    "sum": (LARGE + "let y[i in s] = sum(i * j for j in s)", PRODUCT),
    "join": (
        LARGE + "set one = {1}\nset r within (s, one) = {(i, 1) for i in s}\n"
        "let y = sum(i * j for (i, k) in r for (j, k) in r)",
        PRODUCT,
    ),
    "matrix": (
        LARGE + "var x[s]\nlet z = sum(x[j] for j in s)\nminimize cost: z\nc[i in s]: z >= i",
        PRODUCT,
    ),
    "squares": (LARGE + "var x[s]\nminimize cost: sum(x[j] for j in s)^2", PRODUCT),
    "derivatives": (LARGE + "var x[s]\nc[i in s]: x[i]^2 == sum(x[j] for j in s)", PRODUCT),
    "results": (
        LARGE + "time 1 .. 100000\nlet y[i in s] = i * t",
        "2,000,000,000 values; the limit is 1,000,000,000",
    ),
    "while": (procedure("while a >= 0 {\na := a + 1\n}"), "after 100,000 rounds"),
    "loop steps": (
        "set s = 1 .. 5000\n" + procedure("for i in s {\nfor j in s {\na := a + 1\n}\n}"),
        "limit of 10,000,000 steps",
    ),
    "looking back": (
        "time 1 .. 2\nlet y = if t < -60 then 0 else y(t - 1) + y(t - 2)",
        "before the first period",
    ),
    "order of a delay": ("time 1 .. 2\nlet y = delay(1, 1, 1001)", "from 1 to 1,000"),
    "sub-steps": ("time 1 .. 2\nlet y = delay(1, 1e-9, 3)", "at least order * dt / 10,000"),
    "stocks of a delay": (
        "set s = 1 .. 400000\ntime 1 .. 2\nlet y[s] = delay(1, 2000, 1000)",
        PRODUCT,
    ),
}


def capped_run(path):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))

    return subprocess.run(
        [sys.executable, "-m", "geminate", "run", str(path)],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # Each thread reserves address space.
        preexec_fn=cap,
        capture_output=True,
        text=True,
        check=False,
    )


def assert_refused(path, message):
    done = capped_run(path)
    assert (done.returncode, done.stdout) == (1, ""), done.stderr[-2000:]
    assert "Traceback" not in done.stderr
    assert message in done.stderr.splitlines()[0]


@pytest.mark.parametrize("case", REFUSED)
def test_refusals(spec, case):
    text, message = REFUSED[case]
    assert_refused(spec(text), message)


@pytest.mark.parametrize(
    ("uses", "depth", "message"),
    [
        ('use "{}"', 22, "more than 20 files deep"),
        (lines('use "{0}" as part@', 5), 15, "more than 200 instances"),
    ],
    ids=["chain", "fan"],
)
def test_files_that_use_one_another(write, uses, depth, message):
    for number in range(depth):
        write(f"f{number}.eq", uses.format(f"f{number + 1}.eq"))
    write(f"f{depth}.eq", "let y = 1")
    assert_refused("f0.eq", message)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("param a = 2\nlet y = " + " + ".join(f"{n} * a" for n in range(1, 5001)), 5000 * 5001),
        ("param a = 3\nlet y = " + lines("if a == @ then @ else", 100).replace("\n", " ") + "0", 3),
        ("param y0 = 1\n" + lines("param y@ = y~ + 1", 1100) + "let y = y1100", 1101),
        ("var y0 >= 1\n" + lines("let y@ = y~ + 1", 500) + "minimize y: y500", 501),
    ],
    ids=["5,000 terms", "100 branches", "1,100 params in a chain", "500 lets in an LP"],
)
def test_long_specs_within_the_limits_run(run, text, value):
    assert float(run(text)["y"]) == value


def test_the_manual_states_the_limits_that_hold(checkout):
    section = (checkout / "docs/language.md").read_text(encoding="utf-8").split("## Limits")[1]
    rows = [line.split("|")[2] for line in section.splitlines() if line.startswith("|")]
    stated = [int(number.replace(",", "")) for number in re.findall(r"\d[\d,]*", " ".join(rows))]
    held = vars(of_specs) | vars(of_runs)
    del held["MAX_SYNTAX_ERRORS"]  # It shortens a message, and refuses nothing.
    assert sorted(stated) == sorted(held[name] for name in held if name.startswith("MAX_"))
