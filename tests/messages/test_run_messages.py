"""Golden messages of faults that only a run can find; golden.py describes the cases."""

from pathlib import Path

import pytest
from golden import cases_in, verify


@pytest.mark.parametrize(("file", "name", "case"), cases_in(Path(__file__).with_name("runs")))
def test_run_message(file, name, case, write, cli):
    def messages():
        outcome = cli("run", "model.eq")
        return f"{outcome.err.strip()}\nexit {outcome.status}"

    verify(file, name, case, write, messages)
