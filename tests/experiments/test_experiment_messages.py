"""Each command line of messages.txt, against the text and the status that follow it."""

import shlex
from pathlib import Path

import pytest

SPEC = """
    model fishery
    time 2001 .. 2004
    set ground = {"north", "south"}
    param growth[ground] >= 0 = 0.4
    param room > 0 = 900
    param effort(t) >= 0, <= 1 = 0.1
    state fish[ground] = 300
    let total = effort * sum(fish[g] for g in ground)
    next fish[g in ground] = fish[g] * (1 + growth[g] * (1 - fish[g] / room) - effort)
"""
FILES = {
    "history.csv": "t,total\n2001,60\n2002,66\n2003,73\n",
    "misspelt.csv": "t,totl\n2001,60\n",
    "garbled.csv": "t,total\n2001,60\n2002,abc\n",
    "cases.csv": "effort,rooom,growth[south],random seed\n,1,x,1.5\n0.1,2,3,4\n",
}
CASES = Path(__file__).with_name("messages.txt").read_text("utf-8").split("$ ")[1:]


@pytest.mark.parametrize("case", CASES, ids=[case.partition("\n")[0] for case in CASES])
def test_message(case, spec, write, cli):
    for name, text in FILES.items():
        write(name, text)
    line, _, expected = case.partition("\n")
    command, *arguments = shlex.split(line)
    outcome = cli(command, spec(SPEC), *arguments)
    assert f"{outcome.err}status {outcome.status}" == expected.strip()
