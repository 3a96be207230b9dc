import pytest
from geminate.dsl.compiler import compile_spec
from geminate.generators.python import generate

FARM = """
    model farm
    time 1 .. 9
    switch style in {"plain", "keen"} = "plain"
    set crop
    param price[crop](t)
    param slope[crop]
    param level(t) = sum(price[i] for i in crop)
    let supply[i in crop] = slope[i] * price[i] * (if style == "keen" then 2 else 1)
    state wealth = 0
    next wealth = wealth + level
    let noise = normal(0, 1)
"""


@pytest.fixture(autouse=True)
def farm(write):
    write("farm/farm.eq", FARM)
    write("farm/data/crop.csv", "crop,slope,price\nrye,1,7\noats,2,7\n")
    write("south/crop.csv", "crop,slope\noats,10\nrye,20\n")


def test_plain_use_adds_a_file_once(run, write):
    write("parts/a.eq", 'use "common.eq"\nlet a = c + 1')
    write("parts/common.eq", "model other\nlet c = top * 2")
    result = run('use "parts/a.eq"\nuse "parts/common.eq"\nparam top = 5')
    assert float(result["a"]) == 11


def test_bindings_match_by_label_and_leave_the_rest_to_the_data(run):
    text = """
        time 1 .. 2
        use "farm/farm.eq" as north { price["rye"] = t }
        use "farm/farm.eq" as south data "south" {
            style = "keen"
            price[i in north.crop] = north.supply[i]
        }
        scenario steep { north.slope["oats"] *= 2 }
    """
    result = run(text)
    assert result["north.supply"].values.tolist() == [[1, 2], [14, 14]]
    assert result["south.supply"].values.tolist() == [[280, 280], [40, 80]]
    assert result["north.wealth"].values.tolist() == [0, 8]
    assert (result["north.noise"].values != result["south.noise"].values).all()
    assert run(text, scenario="steep")["south.supply"]["oats", 1] == 560


LINKED = """
    time 1 .. 2
    set crop = {"oats", "rye"}
    use "farm/farm.eq" as north { price[i in crop] = p[i] }
    use "farm/farm.eq" as south data "south" { price[i in crop] = p[i] }
    var p[crop] > 0
    cleared[i in crop]: north.supply[i] + south.supply[i] == 84 * t / p[i]
"""


def test_instances_inside_a_system(run):
    result = run(LINKED)
    assert result["p"].values[:, 0] == pytest.approx([7**0.5, 2])
    assert result["south.wealth"].values[1] == pytest.approx(7**0.5 + 2)


def test_two_instances_share_their_code(spec):
    files = generate(compile_spec(spec(LINKED))).files
    assert {path.partition("/")[0] for path in files if "/" in path} == {"farm"}


def test_instances_nest_and_their_systems_merge(run, write):
    write("inner.eq", "param a\nvar x\ne: x == a / 2 + 1")
    write("middle.eq", 'param b\nuse "inner.eq" as low { a = b }\nlet twice = 2 * low.x')
    result = run('use "middle.eq" as mid { b = y }\nvar y\nf: 2 * y == mid.twice + mid.low.x')
    assert (float(result["y"]), float(result["mid.low.x"])) == pytest.approx((6, 4))


def test_a_plain_use_may_borrow_data_that_lie_beneath_the_models_own(load, write):
    write("south/other_model.csv", "crop,value\nrye,1\n")
    model = load(
        'use "farm/farm.eq" data "south"',
        price="crop,value\nrye,1\noats,1\n",
        slope="crop,value\nrye,3\n",
    )
    result = model.run()
    assert (result["supply"].values[:, 0].tolist(), result.warnings) == ([10, 3], [])
