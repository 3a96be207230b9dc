from itertools import islice

import pytest
from geminate.dsl.model import Assign, Delay

import geminate
from geminate.locate import package_folder, specs_in
from geminate.review.evaluation import Evaluator, as_label
from geminate.review.explain import explain
from geminate.review.filling import Filling
from geminate.review.period import Period
from geminate.review.version import Version

FARM = """
time 2020 .. 2022
switch rotation in {"free", "strict"} = "free"
set crop
param land : ha = 100  # Land to sow
param margin[crop] : usd/ha
param water[crop]
module plan {
    var area[crop] : ha >= 0, <= 80
    maximize profit: sum(margin[i] * area[i] for i in crop)
    acreage: sum(area[i] for i in crop) <= land
    irrigation: sum(water[i] * area[i] for i in crop) <= 300
    floor[i in crop]: area[i] >= area[i](t - 1) - 5
    init area[i in crop] = 20
    when rotation == "strict" {
        limit[i in crop]: area[i] <= land / 2
    }
}
let bonus[crop] default 1
let bonus["rice"] = if t > 2020 then -margin["rice"] / 2 else 1 / 0.5
"""
CROPS = "crop,margin,water\nwheat,10,1\nrice,30,5\n"


@pytest.fixture
def farm(spec):
    return spec(FARM, crop=CROPS)


def test_a_name_alone_needs_no_data(write, cli):
    assert cli("explain", write("farm.eq", FARM), "land").out == """\
land
  Land to sow
  kind:   param
  unit:   ha
  time:   constant

Definition
  farm.eq:4
      param land : ha = 100

Appears in
  farm.eq:10
      acreage: sum(area[i] for i in crop) <= land
  farm.eq:15, when rotation == "strict" (now off)
      limit[i in crop]: area[i] <= land / 2

Feeds
  acreage
  in all, it can move 5 names
"""  # fmt: skip


def test_a_binding_constraint(farm, cli):
    # The duals solve u + v = 10 and u + 5v = 30.
    assert """\
At t = 2021
  irrigation: 300 <= 300, slack 0 (binding), dual 5
      water[wheat] * area[wheat] + water[rice] * area[rice] <= 300
      1 * 50 + 5 * 50 <= 300
  where
      water[wheat]   1
      area[wheat]   50  ha
""" in cli("explain", farm, "irrigation", "--at", 2021).out  # fmt: skip


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        ("floor[rice]", ["floor[rice]: 50 >= 15, slack 35, dual 0", "50 >= 20 - 5"]),
        ("floor.dual rice --at 2021", ["area[rice] >= area[rice](2020) - 5", "50 >= 50 - 5"]),
        (
            "area --values",
            ["area[wheat] = 50 ha, reduced cost 0", "area[rice] = 50 ha, reduced cost 0"],
        ),
        ("bonus wheat", ["bonus[wheat] = 1", "= 1"]),
        ("bonus rice --at 2022", ["bonus[rice] = -15", "= -margin[rice] / 2", "= -30 / 2"]),
        ("margin rice", ["margin[rice] = 30 usd/ha", "from data/crop.csv:3:2"]),
        ("crop --values", ["wheat, rice"]),
        ("limit rice --set rotation=strict", ["50 <= 100 / 2"]),
        ("plan", ["constraint: acreage, irrigation, floor, limit"]),
        ("rotation", ["now:    free", "limit[i in crop]: area[i] <= land / 2"]),
    ],
)
def test_lines(farm, cli, arguments, lines):
    out = cli("explain", farm, *arguments.split()).out
    assert set(lines) <= {line.strip() for line in out.splitlines()}, out


@pytest.mark.parametrize(
    ("arguments", "message", "hint"),
    [
        ("lnad", "the model has no `lnad`", "did you mean `land`?"),
        ("area rize", "there is no area[rize]", "did you mean `rice`?"),
        ("area rice rice", "`area` takes 1 label, not 2", ""),
        (
            "limit rice",
            "`limit` has no numbers to show",
            "it is switched off; --set can turn it on",
        ),
        (
            "land --at 1990",
            "1990 is not a time of this run",
            "the clock runs from 2020 to 2022 in steps of 1",
        ),
        ("area[rice", "cannot read `area[rice` as a name", "write need, or need[wheat]"),
    ],
)
def test_messages(farm, cli, arguments, message, hint):
    text = f"error: {message}\n" + f"  hint: {hint}\n" * bool(hint)
    assert cli("explain", farm, *arguments.split()) == (2, "", text)


def test_the_period_that_fails_can_be_looked_into(load):
    model = load("time 1 .. 3\nlet a = 2 - t\nlet b = 1 / a\nlet c = b + 1\n")
    text = explain(model, "b", at=2)
    assert "b has no value\n      = 1 / a\n      = 1 / 0\n" in text
    assert "This period failed:" in text
    assert "c has no value" in explain(model, "c", at=2)


def test_a_long_sum_keeps_its_total(load):
    text = explain(load("let total = sum(k for k in 1 .. 100)"), "total[]")
    assert f"= {' + '.join(map(str, range(90, 101)))} + 4005" in text


def test_what_chooses_the_terms_is_listed(load):
    model = load("param n = 2\nparam p = 7\nlet total = sum(p for k in 1 .. 5 if k <= n)")
    assert "= 7 + 7\n  where\n      n  2\n      p  7\n" in explain(model, "total[]")


def test_an_odd_label(spec, cli):
    path = spec("set s\nparam p[s]\n", s='s,p\n"a, ""b"" [c]",7\n')
    assert 'p[a, "b" [c]] = 7' in cli("explain", path, "p", 'a, "b" [c]').out


OPERATORS = """
time 1 .. 3
set s = {"a", "b", "c"}
set n = 1 .. 4
set pair = {(i, k) for i in s for k in n if k > ord(i)}
param table[k in n] = k^2
let a[i in s] = if i == first(s) then 0 else ord(pred(i)) + size(s - {"a"}) + normal(1, 2)
let b[k in n] = lookup(table, k / 2) + mod(k, 3) + round(k / 2) + clip(k, 2, 3) + uniform(0, 1)
let c[(i, k) in pair] = (k - 1 in n and table[k - 1] > 2) + mean(j for (i, j) in pair) + dt
let d = max(table[k] for k in n & {2, 3}) * prod(k for k in 1 .. 3) + any(a[i] > 3 for i in s)
"""


@pytest.mark.parametrize("name", ["", *specs_in(package_folder("specs"))])
def test_the_numbers_agree_with_the_generated_code(load, name):
    """Two evaluators that share only the checked model: one by element, one by arrays."""
    version = Version(geminate.load(name) if name else load(OPERATORS))
    clock = version.spec.clock
    period = Period(version.job, clock and clock.first + clock.step)
    period.reach()
    assert period.failure is None
    evaluator, compared = Evaluator(period), 0
    for let in version.spec.statements:
        if isinstance(let, Assign) and not isinstance(let, Delay) and let.role == "let":
            for bound in islice(evaluator.elements(let.domain, {}), 4):
                labels = [as_label(evaluator.value(key, bound)) for key in let.keys]
                expected = pytest.approx(period.read(let.symbol.name, labels), 1e-8, 1e-6)
                assert evaluator.value(let.value, bound) == expected, let.symbol.name
                assert Filling(evaluator, in_numbers=True).text(let.value, bound)
                compared += 1
    assert compared > 10
