import gzip

import pytest
from programmes import INF, random_programme, textbook

from geminate.runtime.errors import DataError
from geminate.runtime.linear.highs import load
from geminate.runtime.linear.matrix import assemble
from geminate.runtime.linear.mps import write_mps
from geminate.runtime.linear.mps_read import Bounds, NamedProblem, differences, parse_mps, read_mps

FOREIGN = """\
NAME          other
OBJSENSE
    MAX
ROWS
 N  profit
 L  less
 G  more
 E  up
 E  down
COLUMNS
    x         profit             1D1   less                 2
    y         more                -1   up                   0
    M1        'MARKER'                 'INTORG'
    on        down                 1
    M2        'MARKER'                 'INTEND'
    b         down                 1
RHS
              profit              -5   less                10
    B         more                10   up                  10
    B         down                10
RANGES
    R         less                -3   more                -3
    R         up                   3   down                -3
BOUNDS
 UP BOUND     x                   -2
 UP BOUND     y                 1e30
 BV BOUND     b
QMATRIX
    x         y                   -1
    y         x                   -1
    x         x                   -4
ENDATA
"""


def test_the_dialects_of_other_tools(tmp_path):
    (tmp_path / "a.mps.gz").write_bytes(gzip.compress(FOREIGN.replace("\n", "\r\n").encode()))
    binary = Bounds(0, 1, True)
    assert read_mps(tmp_path / "a.mps.gz") == NamedProblem(
        "other",
        "profit",
        True,
        5,
        {
            "less": Bounds(7, 10),
            "more": Bounds(10, 13),
            "up": Bounds(10, 13),
            "down": Bounds(7, 10),
        },
        {"x": Bounds(-INF, -2), "y": Bounds(0, INF), "on": binary, "b": binary},
        {"x": 10},
        {("less", "x"): 2, ("more", "y"): -1, ("down", "on"): 1, ("down", "b"): 1},
        {("x", "y"): -1, ("x", "x"): -4},
    )


def test_fixed_names_may_hold_blanks():
    assert parse_mps(FOREIGN.replace("less", "a bc")).entries["a bc", "x"] == 2


def test_our_file_means_the_same_as_the_one_that_highs_writes(tmp_path):
    for seed in range(20):
        matrix = assemble(random_programme(seed))
        highs = load(matrix)
        for k, block in enumerate(matrix.columns):
            highs.passColName(k, block.name)
        for k, block in enumerate(matrix.rows):
            highs.passRowName(k, block.name)
        highs.writeModel(str(tmp_path / "theirs.mps"))
        write_mps(matrix, tmp_path / "ours.mps")
        assert differences(read_mps(tmp_path / "ours.mps"), read_mps(tmp_path / "theirs.mps")) == []


def test_differences_are_by_name_and_beyond_the_last_digits(tmp_path):
    write_mps(assemble(textbook()), tmp_path / "a.mps")
    text = (tmp_path / "a.mps").read_text()

    def after(old, new):
        return list(map(str, differences(parse_mps(text), parse_mps(text.replace(old, new)))))

    assert after(" L a\n L b\n", " L b\n L a\n") == []
    assert after("x c 3", "x c 3.000000000001") == []
    assert after("x c 3", "x c 3.00001") == ["~ coefficient of x in c: 3 -> 3.00001"]
    assert after("x c 3", "x b 3") == ["- coefficient of x in c: 3", "+ coefficient of x in b: 3"]
    assert after("y goal -5", "y goal -6") == ["~ cost of y: 5 -> 6"]
    assert after("c 18", "c 19") == ["~ row c: [-inf, 18] -> [-inf, 19]"]
    assert after(" y ", " z ") == ["- column y: [0, inf]", "+ column z: [0, inf]"]
    assert after("* max", "*")[0] == "~ objective sense: maximize -> minimize"


@pytest.mark.parametrize(
    ("old", "new", "place", "message"),
    [
        ("1D1", "ten", "a.mps:11", "`ten` is not a number"),
        (" G  more", " G  less", "a.mps:7", "the row `less` is declared twice"),
        (
            "   less                 2",
            "   les                  2",
            "a.mps:11",
            "there is no row `les`",
        ),
        ("    b     ", "    on    ", "a.mps:16", "`on` has two entries in the row `down`"),
        ("BOUND     b", "BOUND     c", "a.mps:27", "there is no column `c`"),
        (" BV ", " SC ", "a.mps:27", "this is not a bound that can be read"),
        ("QMATRIX", "SOS", "a.mps:28", "`SOS` is not a section of MPS that can be read"),
        ("ENDATA\n", "", "a.mps", "the file ends without ENDATA"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(old, new, place, message):
    with pytest.raises(DataError) as caught:
        parse_mps(FOREIGN.replace(old, new), "a.mps")
    assert (caught.value.place, caught.value.message) == (place, message)
