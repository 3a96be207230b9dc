"""Golden messages of the compiler; golden.py describes the cases."""

from pathlib import Path

import pytest
from geminate.dsl.compiler import compile_spec
from geminate.dsl.diagnostics import SpecError
from golden import cases_in, verify


def messages():
    try:
        return "\n".join(map(str, compile_spec(Path("model.eq")).warnings))
    except SpecError as error:
        return str(error)


@pytest.mark.parametrize(("file", "name", "case"), cases_in(Path(__file__).parent))
def test_message(file, name, case, write):
    verify(file, name, case, write, messages)
