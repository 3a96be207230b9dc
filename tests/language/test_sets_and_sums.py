import itertools

import pytest

import geminate

LETTERS = 'set s = {"a", "b", "c"}\nparam p[i in s] = 10^ord(i)\n'


def table(result, name):
    series = result[name].to_pandas()
    return dict(zip(series.index, series, strict=True))


@pytest.mark.parametrize(
    ("members", "labels"),
    [
        ('s - {"b"}', ["a", "c"]),
        ('{"c", "z"} | s', ["c", "z", "a", "b"]),
        ('s & {"c", "a"}', ["a", "c"]),
        ("{i for i in s if p[i] > 10}", ["b", "c"]),
        ("{mod(k, 3) for k in 4 .. 9}", [1, 2, 0]),
        ("-1 .. size(s) - 2", [-1, 0, 1]),
        ("{last(s), first(s)}", ["c", "a"]),
        ("3 .. 2", []),
        ("{}", []),
        ("s - s | {}", []),
    ],
)
def test_set_expressions_keep_their_order(run, members, labels):
    result = run(f"{LETTERS}set u = {members}\nlet y[i in u] = ord(i)")
    assert list(table(result, "y").items()) == [(x, k) for k, x in enumerate(labels, 1)]


@pytest.mark.parametrize(
    ("formula", "values"),
    [
        ("sum(p[j] for j in s if j != i)", [1100, 1010, 110]),
        ("sum(p[j] for j in s - {i})", [1100, 1010, 110]),
        ("sum(p[j] for j in s if j == i)", [10, 100, 1000]),
        ('sum(p[j] for j in {i, "a"})', [10, 110, 1010]),
        ("sum(p[j] for j in {k for k in s if p[k] < p[i]})", [0, 10, 110]),
        ("size({k for k in s if p[k] <= p[i]})", [1, 2, 3]),
        ("sum(k for k in 1 .. ord(i))", [1, 3, 6]),
        ("sum(k for k in ord(i) .. 2)", [3, 2, 0]),
        ("sum(k for k in (1 .. ord(i)) - {2})", [1, 1, 4]),
        ("prod(p[j] for j in s if ord(j) < ord(i))", [1, 10, 1000]),
        ("mean(p[j] for j in s if ord(j) <= ord(i))", [10, 55, 370]),
        ("min(p[j] for j in s if j != i)", [100, 10, 10]),
        ("max(-p[j] * p[i] for j in s)", [-100, -1000, -10000]),
        ("sum(1 for j in s for k in s)", [9, 9, 9]),
        ("sum(p[i] for j in s)", [30, 300, 3000]),
        ("any(p[j] > p[i] for j in s)", [1, 1, 0]),
        ("all(p[j] >= p[i] for j in s if j != i)", [1, 0, 0]),
        ("(p[i] > 10) + (p[i] > 100)", [0, 1, 2]),
        ("if i == first(s) then 0 else p[pred(i)]", [0, 10, 100]),
        ("if i != last(s) then p[succ(i)] else -1", [100, 1000, -1]),
        ("if ord(i) > 1 then min(p[j] for j in s if ord(j) < ord(i)) else 7", [7, 10, 10]),
        ('if i == "b" then sum(1 / p[j] for j in s if p[j] > 10) else 0', [0, 0.011, 0]),
        ("sum(sum(p[k] for k in s if ord(k) <= ord(j)) for j in s if j != i)", [1220, 1120, 120]),
        ("sum(ord(j) * p[pred(j)] for j in s - {first(s)})", [320, 320, 320]),
        ('p["b"] + (i in {"a", "c"})', [101, 100, 101]),
    ],
)
def test_sums_and_their_kin(run, formula, values):
    result = run(f"{LETTERS}let y[i in s] = {formula}")
    assert result["y"].values.tolist() == pytest.approx(values)


def test_integer_labels_take_arithmetic(run):
    result = run("""
        set year = 2001 .. 2004
        param back = 2
        param x[y in year] = (y - 2000)^2
        let change[y in year if y > 2001] = x[y] - x[y - 1]
        let older[y in 2003 .. 2004] = x[y - back]
        let next_one[y in year] = sum(x[z] for z in year if z == y + 1)
    """)
    assert table(result, "change") == {2002: 3, 2003: 5, 2004: 7}
    assert table(result, "older") == {2003: 1, 2004: 4}
    assert result["next_one"].values.tolist() == [4, 9, 16, 0]


NETWORK = """
    set node = {"a", "b", "c", "d"}
    set arc within (node, node) = {("b", "c"), ("a", "b"), ("a", "c"), ("c", "a"), ("c", "c")}
    param length[(i, j) in arc] = 10 * ord(i) + ord(j)
"""


def test_a_bound_name_in_a_tuple_binder_selects(run):
    result = run(
        NETWORK
        + """
    let leaving[i in node] = sum(length[i, j] for (i, j) in arc)
    let entering[j in node] = sum(length[i, j] for (i, j) in arc)
    let loops = sum(length[i, i] for (i, i) in arc)
    let back[(i, j) in arc] = sum(length[j, i] for (j, i) in arc)
    let whole = sum(length[r] for r in arc)
    let dense[i in node, j in node] = if (i, j) in arc then length[i, j] else 0
    """
    )
    assert result["leaving"].values.tolist() == [25, 23, 64, 0]
    assert result["entering"].values.tolist() == [31, 12, 69, 0]
    assert float(result["loops"]) == 33
    assert result["back"].values.tolist() == [0, 0, 31, 13, 33]
    assert float(result["whole"]) == 112 == result["dense"].values.sum()


def test_joins_give_tuples_in_the_order_of_nested_loops(run):
    result = run(
        NETWORK
        + """
    set path = {(i, j, k) for (i, j) in arc for (j, k) in arc if i != k}
    set sorted_arc = {(i, j) for i in node for j in node if (i, j) in arc}
    set ends = {(i, k) for (i, j, k) in path} - arc
    let a[path] = 0
    let b[sorted_arc] = 0
    let c[(i, j) in ends | {("d", "d")}] = 0
    let d[i in node, (i, j) in arc, k in 1 .. 2] = k * length[i, j]
    """
    )
    arcs = ["bc", "ab", "ac", "ca", "cc"]
    paths = [a + b[1] for a in arcs for b in arcs if a[1] == b[0] and a[0] != b[1]]
    assert ["".join(key) for key in table(result, "a")] == paths
    assert ["".join(key) for key in table(result, "b")] == sorted(arcs)
    assert ["".join(key) for key in table(result, "c")] == ["ba", "cb", "dd"]
    assert list(table(result, "d").items())[:3] == [
        (("a", "b", 1), 12),
        (("a", "b", 2), 24),
        (("a", "c", 1), 13),
    ]


def test_a_membership_filter_costs_the_tuples_not_the_product(run):
    size = 100_000  # The product would have 10^10 elements, far past the limit.
    pairs = [(k, (7 * k) % size) for k in range(0, size, 1000)]
    result = run(
        """
        set a
        set link within (a, a)
        let linked = sum(j for i in a for j in a if (i, j) in link)
        let diagonal = sum(1 for i in a for j in a if i == j)
        let shifted = sum(1 for i in a for j in a if j == i + 2)
        """,
        {"a": range(size), "link": pairs},
    )
    assert float(result["linked"]) == sum(j for _, j in pairs)
    assert (float(result["diagonal"]), float(result["shifted"])) == (size, size - 2)


def test_tuples_whose_product_overflows_an_integer_are_still_found(run):
    rows = [tuple(range(k, k + 5)) for k in (0, 50_000, 99_000)]
    result = run(
        """
        set a
        set big within (a, a, a, a, a)
        set some within big = {(i, j, k, l, n) for (i, j, k, l, n) in big if i > 0}
        param w[(i, j, k, l, n) in big] = n
        let y = sum(w[r] for r in some)
        """,
        {"a": range(100_000), "big": rows},
    )
    assert float(result["y"]) == 50_004 + 99_004


@pytest.mark.parametrize("order", list(itertools.permutations("ijk")))
def test_axes_line_up_by_name_in_any_order(run, order):
    axes = ", ".join({"i": "i in a", "j": "j in b", "k": "k in c"}[name] for name in order)
    result = run(f"""
        set a = 1 .. 2
        set b = 1 .. 3
        set c = 1 .. 4
        param x[i in a, j in b, k in c] = 100 * i + 10 * j + k
        let y[{axes}] = x[i, j, k] + x[1, j, 4] - x[i, 1, i]
    """)
    for labels, value in table(result, "y").items():
        i, j, k = (labels[order.index(name)] for name in "ijk")
        assert value == (100 * i + 10 * j + k) + (104 + 10 * j) - (101 * i + 10)


def test_sets_from_the_data_may_index_each_other_only_if_numeric(load):
    model = load("set a\nset b\nparam p[a] = 1\nlet y = sum(p[j] for j in b)")
    assert float(model.run({"a": [1, 2, 3], "b": [2, 3]})["y"]) == 2
    with pytest.raises(geminate.DataError, match="`j` comes from `b`, but `p` runs over `a`"):
        model.run({"a": ["x", "y"], "b": ["x"]})


def test_sets_within_a_union_are_related(run):
    result = run("""
        set crop = {"wheat"}
        set animal = {"pig"}
        set good = crop | animal
        param price[i in good] = ord(i)
        param feed[animal] = 5
        let y[i in good] = if i in animal then feed[i] * price[i] else 0
        let z = sum(price[i] for i in crop)
    """)
    assert (table(result, "y"), float(result["z"])) == ({"wheat": 0, "pig": 10}, 1)
