"""The AMPL and Pyomo versions in docs/from-other-tools.md reach the cost that the page states."""

import re
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("glpsol"), reason="needs glpsol")

# North sends all it has to Ayr, and South supplies the rest.
LEAST_COST = 60 * 2 + 10 * 7 + 50 * 3


@pytest.fixture
def block(checkout):
    page = (checkout / "docs/from-other-tools.md").read_text("utf-8")
    return lambda language: re.search(rf"```{language}\n(.*?)```", page, re.S)[1]


def test_ampl_version(block, write):
    model, answer = write("transport.mod", block("ampl")), write("answer.txt", "")
    subprocess.run(["glpsol", "--math", model, "-o", answer], check=True, capture_output=True)
    assert f"cost = {LEAST_COST} (MINimum)" in answer.read_text()


def test_pyomo_version(block):
    pytest.importorskip("pyomo")
    names = {}
    exec(block("py"), names)
    assert names["m"].cost() == pytest.approx(LEAST_COST)
