"""What a failed solve says, through real specs."""

from pathlib import Path

import pytest
from golden import cases_in, verify

import geminate


def messages():
    model = geminate.load("model.eq")
    with pytest.raises(geminate.GeminateError) as caught:
        model.run(scenario=model.scenarios[-1])
    return str(caught.value)


@pytest.mark.parametrize(("file", "name", "case"), cases_in(Path(__file__).with_name("systems")))
def test_diagnosis(file, name, case, write):
    verify(file, name, case, write, messages)


@pytest.mark.parametrize(
    "equation", ["(x - 1)^0.1 + 1 == 0", "sin(x) == 2", "exp(-x) == 0", "1 / x == 0"]
)
def test_a_steep_slope_or_a_distant_tail_is_no_solution(run, equation):
    with pytest.raises(geminate.SolveError, match="did not converge"):
        run(f"model m\nmodule s {{\nvar x start 2\ne: {equation}\n}}")


def test_a_market_that_would_clear_inside_the_jump_of_a_rule(run):
    farm = "procedure farm {\nlet q = 0\nif price > 2 {\nq := 10\n}\n}"
    with pytest.raises(geminate.SolveError, match="(?s)clear: left.*may jump past the solution"):
        run(f"model m\n{farm}\nmodule s {{\nvar price > 0, start 3\nclear: q == 12 / price\n}}")


def test_the_time_limit(run):
    with pytest.raises(geminate.SolveError, match="`s` was not solved within the time limit"):
        run("model m\nmodule s {\nvar x\ne: x^2 == 2\n}", time_limit=1e-9)
