import pytest

# Wheat earns 5 a hectare and rice 3. Wheat takes its quota of 4 and rice the rest of the land, so
# the profit is 8 + 3 * land, land is worth 3 and the quota 2. Oats lose 2 against rice.
FARM = """
# A farm that grows
model farm
time 2001 .. 2003
set crop = {"wheat", "rice", "oats"}
param margin[i in crop] : usd/ha = if i == "wheat" then 5 else if i == "rice" then 3 else 1
param land(t) : ha = 10 + 2 * (t - 2001)
param quota : ha = 4
module plan {
    var area[crop] : ha >= 0  # Land sown
    maximize profit: sum(margin[i] * area[i] for i in crop)  # Gross margin
    room: sum(area[i] for i in crop) <= land  # All the land there is
    permit: area["wheat"] <= quota
    roomy: area["rice"] <= 25 * quota
}
# Half of the land is lost
scenario flood {
    land(2002 ..) *= 0.5
}
scenario free_wheat {
    quota = 100
}
scenario ruin {
    land(2003) = -1
}
# What the year brings
report outcome {
    table profit, area
    plot profit
}
"""


@pytest.fixture
def farm(load):
    return load(FARM)
