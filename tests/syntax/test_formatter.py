import random
import re
import textwrap

import pytest
from geminate.dsl import formatter
from geminate.dsl.diagnostics import Source
from geminate.dsl.formatter import format_source
from geminate.dsl.parser import parse
from random_text import spec_text

TIDY = """\
# A farm.
model farm
time 0 .. 10 step 0.5 : yr

set crop = {
    "winter_wheat", "spring_wheat", "winter_barley", "spring_barley", "rye", "oats", "maize",
    "sugar_beet"
}
param land : kha >= 0, default -1         # Acreage
param price[crop](t) : usd/(kt*yr^2)      # At the gate

module planning {
    d/dt stock[i in crop if not -a^-2 > 0] = (inflow[i] - north.outflow[i](t - 1))
    let sales[i in grain] : t/yr =
        if wish[i] >= 0 and stock[i] > 0 then wish[i]
        else if wish[i] < 0 and sum(stock[j] for j in grain) < capacity then wish[i]
        else 0
    clear[i in crop]:
        north.actual_imports[i] + south.actual_imports[i]
        == rest_supply[i] * (price[i] / first_price[i])^0.5
    minimize cost: sum(
        (freight_rate[plant, market] + handling_charge[plant]) * shipment[plant, market]
        for (plant, market) in route if distance[plant, market] > 0
    )
    let revenue =
        sum(price[i] * quantity_sold[i] for i in crop)
        + sum(subsidy[i] * area_sown[i] for i in crop)
        - rent
    when trade == "open" {
        var imports
    } else {
        error "closed"
    }
}

scenario dear {
    price["rye"](1984 ..) *= 1.2
}
"""


def formatted(text):
    return format_source(Source("model.eq", text))


def test_the_layout_is_reached_from_any_other():
    squeezed = re.sub(r" +", " ", re.sub(r"\n {8}(?!var|error)|\n {4}(?=[)\"])", " ", TIDY))
    squeezed = re.sub(r" ?([-+*,=]+) ", r"\1", squeezed).replace("\n\n", "\n\n\n")
    assert formatted(squeezed) == formatted(TIDY) == TIDY


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("", ""),
        ("#note  ", "# note\n"),
        ("c: a×b ≤ “x”", 'c: a * b <= "x"\n'),
        ("var x>=0 integer", "var x >= 0, integer\n"),
        ("module m {\n\n  var x\n\n  # end\n\n}", "module m {\n    var x\n\n    # end\n}\n"),
        ("module m { var x }", "module m {\n    var x\n}\n"),
        ("module m {var x} # Both", "module m { var x }".ljust(42) + "# Both\n"),
        ("let y =\n 1 # One", "let y = 1".ljust(42) + "# One\n"),
        ("var x # " + "long " * 12, "# " + "long " * 11 + "long\nvar x\n"),
    ],
)
def test_small_cases(given, expected):
    assert formatted(given) == expected


def test_comments_among_terms_keep_their_lines():
    assert formatted(
        "let y=\nsum(\na # First\n# Then\n+b # Second\nfor i in s\n)"
    ) == textwrap.dedent("""\
        let y =
            sum(
                a                                 # First
                # Then
                + b                               # Second
                for i in s
            )
    """)


def test_a_long_sum_fills_lines():
    text = formatted("let y = " + " + ".join(f"x[{n}]" for n in range(5000)))
    assert all(90 < len(line) <= 100 for line in text.splitlines()[1:-1])


def test_deep_brackets_are_laid_out():
    text = "let y = " + "a_long_name * (b + " * 55 + "1" + ")" * 55
    assert parse(Source("", formatted(text))) == parse(Source("", text))


@pytest.mark.parametrize("seed", range(8))
def test_random_specs_keep_meaning_and_comments_and_settle(seed):
    rng = random.Random(seed)
    for _ in range(25):
        text = spec_text(rng)
        tidy = formatted(text)
        assert parse(Source("", tidy)) == parse(Source("", text))
        assert re.findall(r"remark \d+", tidy) == re.findall(r"remark \d+", text)
        assert formatted(tidy) == tidy
        assert not re.search(r" \n|\n\n\n|\t", tidy)


def test_the_command_rewrites_a_folder(cli, write):
    untidy, hidden = write("m/a/x.eq", "set  a"), write("m/.venv/x.eq", "set  a")
    broken = write("m/a.eq", "set a;")
    status, _, err = cli("fmt", "m")
    assert status == 1 and "m/a.eq:1:6: error" in err and "formatted m/a/x.eq" in err
    assert [p.read_text() for p in (untidy, hidden, broken)] == ["set a\n", "set  a", "set a;"]


def test_check_writes_nothing(cli, write):
    path = write("x.eq", "set  a\n")
    status, out, _ = cli("fmt", "--check", path)
    assert (status, path.read_text()) == (1, "set  a\n")
    assert "-set  a\n+set a\n" in out
    assert cli("fmt", path).status == 0
    assert cli("fmt", "--check", path) == (0, "", "")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encoding_and_line_ends_are_kept(cli, write, encoding):
    path = write("x.eq", "")
    path.write_bytes("set  blé\r\n".encode(encoding))
    assert cli("fmt", path).status == 0
    assert path.read_bytes() == "set blé\r\n".encode(encoding)


def test_missing_files(cli, write):
    write("empty/notes.txt", "")
    assert cli("fmt", "empty") == (1, "", "error: there is no .eq file in empty\n")
    assert cli("fmt", "no.eq") == (1, "", "no.eq: error: No such file or directory\n")


@pytest.mark.parametrize(
    "spoilt", [["let y = 2  # One"], ["# One", "", "let y = 1"], ["let y = 1"], ["let y ="]]
)
def test_a_layout_that_changes_anything_is_not_written(cli, write, monkeypatch, spoilt):
    monkeypatch.setattr(formatter, "_aligned", lambda lines: spoilt)
    path = write("x.eq", "let y=1 # One")
    status, _, err = cli("fmt", path)
    assert (status, path.read_text()) == (1, "let y=1 # One")
    assert "the new layout would change what this file says" in err
