import numpy as np
import pytest
from programmes import INF, ZERO, dense, domain, optimum_by, programme, random_programme, solve
from pytest import approx

from geminate.runtime.formulation import Block, Formulation, Term
from geminate.runtime.linear import mps, mps_names
from geminate.runtime.linear.decimals import exact_texts
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.mps import write_mps
from geminate.runtime.linear.mps_read import differences, read_mps

READERS = ["highs", "glpsol", "cbc"]

DEMO = programme(
    {"x": 4, "n": 2, "y": -1},
    {"total": (1, {"x": 1, "n": 1}, 4.5), "link": (0, {"y": 1, "x": -1}, INF)},
    maximize=True,
    constant=5,
    integer="n",
    x=(-INF, -1),
    y=(-INF, INF),
)

FREE = """\
* maximisation: the objective is negated
NAME demo.plan FREE
ROWS
 N goal
 G total
 G link
COLUMNS
 x goal -4
 x total 1
 x link -1
 MARKER 'MARKER' 'INTORG'
 n goal -2
 n total 1
 MARKER 'MARKER' 'INTEND'
 y goal 1
 y link 1
 _const goal -5
RHS
 RHS total 1
RANGES
 RNG total 3.5
BOUNDS
 MI BND x
 UP BND x -1
 LO BND n 0
 PL BND n
 FR BND y
 FX BND _const 1
ENDATA
"""

FIXED = """\
* maximisation: the objective is negated
NAME          demo.pla
ROWS
 N  obj
 G  R0000001
 G  R0000002
COLUMNS
    C0000001  obj                 -4
    C0000001  R0000001             1
    C0000001  R0000002            -1
    MARKER    'MARKER'                 'INTORG'
    C0000002  obj                 -2
    C0000002  R0000001             1
    MARKER    'MARKER'                 'INTEND'
    C0000003  obj                  1
    C0000003  R0000002             1
    _const    obj                 -5
RHS
    RHS       R0000001             1
RANGES
    RNG       R0000001           3.5
BOUNDS
 MI BND       C0000001
 UP BND       C0000001            -1
 LO BND       C0000002             0
 PL BND       C0000002
 FR BND       C0000003
 FX BND       _const               1
ENDATA
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plan.mps"


def test_free_text(path):
    assert write_mps(assemble(DEMO), path) == []
    assert path.read_text() == FREE


def test_fixed_text_and_its_table_of_names(path):
    assert write_mps(assemble(DEMO), path, fixed=True) == []
    assert path.read_text() == FIXED
    assert path.with_name("plan.mps.names").read_text() == (
        "obj goal\nC0000001 x\nC0000002 n\nC0000003 y\nR0000001 total\nR0000002 link\n"
    )


@pytest.mark.parametrize("fixed", [False, True])
@pytest.mark.parametrize("reader", READERS)
def test_other_programs_find_our_optimum(reader, fixed, path):
    for seed in range(30):
        formulation = random_programme(seed)
        matrix = assemble(formulation)
        write_mps(matrix, path, fixed)
        ours = solve(formulation, options={"mip_rel_gap": 0}).objective
        assert matrix.sense * optimum_by(reader, path, fixed) == approx(ours, abs=1e-5), seed


@pytest.mark.parametrize("reader", READERS)
def test_files_with_little_in_them(reader, path):
    write_mps(assemble(programme({"x": 1, "unused": 0}, x=(2, 3), unused=(1, 4))), path)
    assert optimum_by(reader, path) == 2
    write_mps(assemble(programme({}, {"r": (-INF, {}, 5)}, constant=3)), path)
    assert optimum_by(reader, path) == 3


@pytest.mark.parametrize("fixed", [False, True])
def test_quadobj_has_one_triangle(fixed, path):
    hessian = {("x", "x"): -2, ("x", "y"): -1, ("y", "y"): -2}
    write_mps(assemble(programme({"x": 3, "y": 3}, hessian=hessian, maximize=True)), path, fixed)
    assert optimum_by("highs", path) == approx(-3)
    assert fixed or path.read_text().endswith("QUADOBJ\n x x 2\n x y 1\n y y 2\nENDATA\n")


def capped(*axes):
    """Maximise the sum of x, whose k-th element has a row that caps it at k."""
    x = domain(*axes)
    every = x.positions
    return Formulation(
        "a model",
        "plan",
        "goal",
        True,
        [Block("x", x, 0.0)],
        [Block("cap", x, upper=every + 1.0)],
        [Term("cap", every, "x", every, 1.0, x.shape)],
        [Term("goal", ZERO, "x", every, 1.0, x.shape)],
    )


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    "axes",
    [
        [["a b", "a_b", "a-b", "a%20b", "A B", "", "$a", "*", "a\nb", "a\0", "a\xa0b", "Київ"]],
        [["a,b", "a"], ["c", "b,c"]],
        [["é" * 300 + "1", "é" * 300 + "2", "short"], ["y" * 200, "z"]],
        [["long " * 9 + "1", "long " * 9 + "2"], *[["long" * 9]] * 12],
    ],
)
def test_awkward_labels_stay_distinct(axes, reader, path):
    matrix = assemble(capped(*axes))
    write_mps(matrix, path)
    count = len(matrix.cost)
    assert optimum_by(reader, path) == -count * (count + 1) / 2
    assert max(len(word.encode()) for word in path.read_text().split()) <= 159


def test_names_are_the_users_own():
    matrix = assemble(capped(["new york", "Київ"], [1980, "a,b"]))
    assert mps_names.mps_names(matrix)[0] == [
        "x[new%20york,1980]",
        "x[new%20york,a%2Cb]",
        "x[Київ,1980]",
        "x[Київ,a%2Cb]",
    ]


@pytest.mark.parametrize("reader", READERS)
def test_names_that_are_words_of_the_format(reader, path):
    text = "NAME name OBJSENSE RHS RNG BND ROWS BOUNDS ENDATA MARKER _const max MAXI N UP inf"
    words = text.split()
    rows = {word: (0.5, {word: 1}, 2) for word in words}
    bounds = dict.fromkeys(words, (1, 5))
    write_mps(assemble(programme(dict.fromkeys(words, -1), rows, constant=1, **bounds)), path)
    assert optimum_by(reader, path) == 1 - 2 * len(words)


def test_numbers_have_the_digits_of_repr():
    rng = np.random.default_rng(0)
    spread = rng.normal(size=20_000) * 10.0 ** rng.integers(-7, 18, 20_000)
    short = rng.integers(1, 10**6, 20_000) / 10.0 ** rng.integers(0, 9, 20_000)
    edges = np.append(10.0 ** np.arange(-6, 18), 2.0 ** np.arange(-20, 60))
    near = np.append(np.nextafter(edges, 0), np.nextafter(edges, INF))
    extreme = [0.0, 5e-324, -1.2345678901234567e-300, 1.7e308]
    values = np.concatenate([spread, short, short * 1000, edges, near, extreme])
    texts = mps_names.squeeze(exact_texts(values)).decode().split()
    assert texts == [repr(value).removesuffix(".0") for value in values.tolist()]


def test_a_free_file_reads_back_exactly_whatever_the_chunks(path, monkeypatch):
    rng = np.random.default_rng(0)
    table = rng.normal(size=(40, 50)) * (rng.random((40, 50)) < 0.7)
    cost, need, most = rng.normal(size=50), rng.normal(size=40), rng.uniform(1, 2, 50)
    matrix = assemble(dense(cost, table, need, INF, -INF, most))
    write_mps(matrix, path)
    whole, problem = path.read_bytes(), read_mps(path)
    assert problem.entries == {(f"r[{i}]", f"x[{j}]"): table[i, j] for i, j in np.argwhere(table)}
    assert list(problem.costs.values()) == cost.tolist()
    assert [row.lower for row in problem.rows.values()] == need.tolist()
    assert [column.upper for column in problem.columns.values()] == most.tolist()
    monkeypatch.setattr(mps, "CHUNK", 7)
    monkeypatch.setattr(mps_names, "CHUNK", 7)
    write_mps(matrix, path)
    assert path.read_bytes() == whole


@pytest.mark.parametrize("reader", READERS)
def test_a_wide_range_keeps_its_small_end(reader, path):
    write_mps(assemble(programme({"x": -1}, {"r": (-1e17, {"x": 1}, 0.1)})), path)
    assert optimum_by(reader, path) == approx(-0.1)


def test_a_fixed_file_says_when_digits_were_lost(path):
    matrix = assemble(programme({"x": 1 / 3}, {"r": (1, {"x": -1.234567891234e-7}, INF)}))
    assert write_mps(matrix, path, fixed=True) == [
        "fixed MPS has 12 characters for a number, so digits were lost: at worst "
        "-1.234567891234e-07 became -1.234568e-7, a relative error of 8.8e-08; free MPS is exact"
    ]
    write_mps(matrix, free := path.with_name("free.mps"))
    assert differences(read_mps(free), read_mps(path), tolerance=1e-6) == []


def test_a_huge_bound_is_left_out_with_a_warning(path):
    assert write_mps(assemble(programme({"x": 1}, x=(0, 1e30))), path) == [
        "bounds of 1e20 or more, as on x, count as none and were left out"
    ]
    assert "BOUNDS" not in path.read_text()


def test_an_interrupted_write_leaves_the_old_file(path, monkeypatch):
    def interrupt(values):
        raise KeyboardInterrupt

    path.write_text("old")
    monkeypatch.setattr(mps, "exact_texts", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_mps(assemble(DEMO), path)
    assert [file.read_text() for file in path.parent.iterdir()] == ["old"]
