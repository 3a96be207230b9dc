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


def test_setting_a_bound_parameter_warns_that_the_binding_wins(run):
    text = 'time 1 .. 2\nuse "farm/farm.eq" as north { price["rye"] = t }'
    with pytest.warns(UserWarning, match="binding"):
        result = run(text, data={"north.price": 10})
    assert result["north.supply"].values.tolist() == [[1, 2], [20, 20]]
    [said] = result.warnings
    assert "`north.price`" in said and "binding" in said
    assert not run(text, data={"north.slope": 10}).warnings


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


def test_a_function_reads_the_names_of_its_own_instance(run, write):
    write("part.eq", "param k = 0\nfunction scaled(x) = k * x\nlet y = scaled(1)")
    result = run("""
        use "part.eq" as a { k = 2 }
        use "part.eq" as b { k = 3 }
        param k = 5
        let z = 10 * a.scaled(k) + b.scaled(k)
    """)
    assert [float(result[name]) for name in ("a.y", "b.y", "z")] == [2, 3, 115]


def test_a_static_instance_follows_a_binding_that_varies(run, write):
    write(
        "shop.eq",
        """
        set t = {"a", "b"}
        param budget = 1
        param doubled = 2 * budget
        var x[t] >= 0
        maximize gain: sum(ord(i) * x[i] for i in t)
        money: sum(x[i] for i in t) <= doubled
        procedure count {
            let steps = 0
            while steps < budget { steps := steps + 1 }
        }
        """,
    )
    result = run("""
        time 1 .. 3
        use "shop.eq" as busy { budget = t }
        use "shop.eq" as idle
        let y = busy.gain + 10 * dual(busy.money) + 100 * idle.gain + 1000 * busy.steps
        let before = busy.doubled(t - 1)
        report r { table busy.x[i in busy.t], busy.money }
    """)
    assert result["y"].values.tolist() == [1424, 2428, 3432]
    assert result["before"].values.tolist() == [0, 2, 4]
    assert "busy.x" in str(result)


def test_each_instance_has_its_own_delays_lags_and_pieces(run, write):
    write(
        "pipe.eq",
        """
        time 0 .. 1
        param inflow(t) = 1
        set s = {"now", "old"}
        let out = delay(inflow, 1, 1)
        let y[s]
        let y["now"] = out
        let y["old"] = inflow(t - 1)
        """,
    )
    result = run("""
        time 1 .. 3
        use "pipe.eq" as a { inflow = 10 * t }
        use "pipe.eq" as b { inflow = a.out + in_transit(a.out) }
        init a.out = 7
        init b.inflow = 0
    """)
    assert result["a.y"].values.tolist() == [[7, 10, 20], [0, 10, 20]]
    assert result["b.y"].values[0].tolist() == [14, 14, 20]


def test_scenarios_reach_an_instances_switches_and_closure(load, write):
    write(
        "market.eq",
        """
        switch form in {"flat", "steep"} = "flat"
        param tax = 1
        var price
        cleared: price == (if form == "steep" then 4 else 2) * tax
        """,
    )
    model = load("""
        use "market.eq" as a
        use "market.eq" as b
        let both = 100 * a.price + b.price + 10000 * a.tax
        scenario steep { a.form = "steep" }
        scenario aimed extends steep {
            fix a.price = 12
            free a.tax
        }
    """)
    found = [float(model.run(scenario=name)["both"]) for name in ("base", "steep", "aimed")]
    assert found == pytest.approx([10202, 10402, 31202])
    assert float(model.run({"b.form": "steep"})["both"]) == pytest.approx(10204)


def test_an_instance_may_share_the_folder_of_its_user(run, write):
    write("part.eq", "param k\nlet y = k")
    write("data/k.csv", "value\n2\n")
    write("data/j.csv", "value\n3\n")
    write("data/stray.csv", "value\n4\n")
    with pytest.warns(match="stray.csv"):
        result = run('use "part.eq" as a\nparam j\nlet z = j * a.y')
    assert (float(result["z"]), len(result.warnings)) == (6, 1)


def test_an_instances_draws_are_its_own_wherever_they_are_evaluated(run, write):
    write("part.eq", "param price = 1\nparam luck = 0 * wage + normal(0, 1)\nparam wage = 1")
    write("grower.eq", "param price = 1\nlet supply = price * uniform(1, 2)")
    result = run("""
        time 1 .. 3
        use "part.eq" as a { wage = t }
        use "grower.eq" as b { price = x }
        var x >= 0
        minimize cost: x
        enough: b.supply >= 10
    """)
    assert result["b.supply"].values == pytest.approx([10, 10, 10])
    assert len(set(result["a.luck"].values)) == 1
