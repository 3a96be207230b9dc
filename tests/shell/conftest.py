import io

import pytest

# Wheat takes its quota and rice the rest of the land: the base makes 4 * 5 + 6 * 3 = 38 a year.
FARM = """
model farm
time 2001 .. 2002
switch tax in {"none", "half"} = "none"  # What the state takes
set crop
param margin[crop] : usd/ha  # Earned on a hectare
param land(t) : ha >= 0 = 10
param quota : ha = 4
module plan {
    var area[crop] : ha >= 0
    maximize profit: sum(margin[i] * area[i] for i in crop)
    room: sum(area[i] for i in crop) <= land
    permit: area["wheat"] <= quota
}
when tax == "half" {
    let kept = profit / 2
} else {
    let kept = profit
}
check solvent: kept >= 5
use "scenarios.eq"
# What the year brings
report outcome {
    table kept
}
"""


@pytest.fixture
def farm(spec, write):
    write("scenarios.eq", "scenario large {\r\n    land = 20\r\n}\r\n")
    return spec(FARM, crop="crop,margin\nwheat,5\nwild rice,3\n")


@pytest.fixture
def shell(farm, cli, monkeypatch):
    """shell("run", "show kept") pipes those lines in. Runs of spaces in the output become one."""

    def shell(*lines, spec=farm, options=()):
        monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(lines)))
        outcome = cli("shell", spec, *options)
        return outcome._replace(out=[" ".join(line.split()) for line in outcome.out.splitlines()])

    return shell
