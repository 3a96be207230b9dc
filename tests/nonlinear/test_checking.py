"""What `geminate check` says of a system without solving it."""

import pytest


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ("var x\nvar y\na: x * y == 2", "is not square: it has 1 equation for 2 unknowns"),
        ("var x\nvar y\nlet z = x^2\na: z == 4\nb: x^3 == 8", "they do not pair off"),
        ("var x start 0\nvar y\na: log(x) == y\nb: y == 1\nc: x == 2", "3 equations for 2"),
    ],
)
def test_it_gives_the_diagnosis_of_a_run(cli, spec, body, fault):
    path = spec(f"model m\nmodule s {{\n{body}\n}}")
    checked, ran = cli("check", path), cli("run", path)
    assert fault in checked.err
    assert ran.err in checked.err
    assert checked.status == ran.status != 0


def test_a_closure_that_is_not_square(cli, spec):
    path = spec("model m\nvar x\na: x^2 == 4\nscenario held {\nfix x = 3\n}")
    told = cli("check", path).err
    assert "is not square" in told
    assert "in scenario `held`" in told


@pytest.mark.parametrize(
    "text",
    [
        "module s {\nvar x\na: x^2 == -1\n}",
        "module s {\nvar x start 0\na: log(x) == 1\n}",
        "module s {\nvar x\nlet z = x^2\na: z == 49\n}\nlet u = log(x - 5)\nlet v = log(z - 5)",
        "module s {\nvar x\na: x^2 == 4\n}\nmodule r {\nvar y\nb: (x - 1) * y == 1\n}",
        "module p {\nvar q <= 3\nmaximize f: q\n}\nmodule s {\nvar x\na: q * x == 1\n}",
        "time 1 .. 3\nvar x\nstate s = 1\na: x^2 == 49 * s\nnext s = log(x - 5)\ncheck c: x > 5",
    ],
    ids=["no root", "undefined start", "later lets", "later system", "after an LP", "states"],
)
def test_it_draws_nothing_from_the_start_values(cli, spec, text):
    path = spec(f"model m\n{text}")
    checked = cli("check", path)
    assert checked.status == 0, checked.err
