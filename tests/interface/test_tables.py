"""What a run prints."""

import json
import math
import os
import pty
import re
import textwrap

import pytest

from geminate.runtime.output import digits


@pytest.mark.parametrize(
    ("numbers", "texts"),
    [
        ([4.0, 6.0], ["4", "6"]),
        ([153.675, 0.5, -2], ["153.675", "0.500", "-2.000"]),
        ([123456789.4, 0.001234], ["123456789", "0.00123"]),
        ([1 / 3, 2 / 3], ["0.333333", "0.666667"]),
        ([100, 1e-13, -0.0], ["100", "0", "0"]),
        ([1e12, 0.5], ["1000000000000", "0.5"]),
        ([1e-13], ["1e-13"]),
        ([2.5e20, math.inf, math.nan], ["2.5e+20", "inf", "-"]),
        ([0.99999999], ["1"]),
    ],
)
def test_numbers_share_decimals_but_small_ones_keep_their_digits(numbers, texts):
    assert digits.aligned(numbers) == texts


def test_a_change_is_relative_to_the_size_of_the_base():
    pairs = [(105, 100), (-50, -100), (1, 1), (1, 0), (math.nan, 1)]
    assert [digits.percent_change(*pair) for pair in pairs] == [
        "+5.00%",
        "+50.0%",
        "0",
        "n/a",
        "n/a",
    ]


@pytest.mark.parametrize("width", [40, 80, 120])
def test_wide_tables_wrap_and_lose_no_digit(cli, spec, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    out = cli("run", spec("model m\ntime 1 .. 20\nlet x = 123456700 + t  # " + "word " * 40)).out
    assert max(map(len, out.splitlines())) <= width
    assert re.findall(r"1234\d+", out) == [str(123456700 + t) for t in range(1, 21)]
    assert out.count("word") == 40


def test_what_is_left_out_is_said(cli, spec):
    text = "model m\ntime 0 .. 10 step 0.025\nset s = 1 .. 70\nlet x[i in s] = i * t\n"
    path = spec(text + "report r {\ntable x\n}\n")
    lines = cli("run", path).out.splitlines()
    assert lines[2].split() == list(map(str, range(11)))
    assert lines[-2:] == ["10 more rows of x are not shown.", "One period in 40 is shown."]
    last = cli("run", path, "--report", "x", "--every", 5).out.splitlines()[-1]
    assert last.split() == ["70", "0", "350", "700"]


def test_a_report_shows_the_labels_that_it_selects(cli, spec):
    text = (
        'model m\nset s = {"a", "b", "c"}\nset few within s = {"c", "a"}\nlet x[i in s] = ord(i)\n'
    )
    out = cli("run", spec(text + "report r {\ntable x[i in few]\n}\n")).out
    assert [line.split() for line in out.splitlines()[-2:]] == [["c", "3"], ["a", "1"]]


def test_scenarios_with_other_members_are_matched_by_label(cli, spec):
    text = """
        model m
        switch order in {"up", "down"} = "up"
        when order == "up" {
            set s = {1, 2}
        } else {
            set s = {3, 2}
        }
        let x[i in s] = 10 * i
        scenario other {
            order = "down"
        }
    """
    rows = cli("run", spec(text), "--scenario", "all").out.splitlines()[-3:]
    assert [row.split() for row in rows] == [
        ["1", "10", "-", "n/a"],
        ["2", "20", "20", "0"],
        ["3", "-", "30", "n/a"],
    ]


def test_a_label_cannot_command_the_terminal(run):
    result = run("model m\nset s\nlet x[i in s] = 1\n", {"s": ["\x1b[2Jx", "[bold]"]})
    assert "\x1b" not in str(result) and "[bold]" in str(result)


def test_a_terminal_gets_the_same_text_with_styles(cli, python, farm):
    ours, theirs = pty.openpty()
    python("-m", "geminate", "run", "farm", stdout=theirs, env={"TERM": "xterm"})
    shown = os.read(ours, 10_000).decode()
    os.close(ours), os.close(theirs)
    assert "\x1b[1m" in shown
    assert re.sub(r"\x1b\[[\d;]*m", "", shown).split() == cli("run", "farm").out.split()


def test_an_ascii_stream_gets_ascii_lines(python, store):
    done = python("-m", "geminate", "run", "store", env={"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0 and "-----" in done.stdout and "\\u" not in done.stdout


def test_json(cli, store):
    printed = json.loads(cli("run", store, "--json", "--report", "trade", "--until", 2002).out)
    results = printed["scenarios"]["base"]["results"]
    assert list(results) == ["bought", "bill"]
    assert results["bought"] == {
        "kind": "var",
        "unit": "t",
        "about": "Purchases",
        "dims": ["good", "t"],
        "labels": [["grain"]],
        "times": [2001, 2002],
        "values": [[10, 30]],
    }


def test_the_profile_counts_rows_and_nonzeros(cli, farm):
    lines = cli("run", farm, "--profile").out.splitlines()
    (field,) = [line for line in lines if line.startswith("field:")]
    assert field.split()[-2:] == ["1", "2"]


def test_a_static_model_with_no_report_gets_a_summary(cli, farm):
    assert cli("run", farm).out == textwrap.dedent("""\
        farm

                value
        ─────────────
        income     24

        area (ha)  Area sown
        crop   area (ha)
        ────────────────
        wheat          4
        rice           6

               value
        ────────────
        share      1
    """)


def test_scenarios_are_set_beside_the_base_even_if_it_was_not_listed(cli, store, edit):
    edit(store, "need(2003) = 99", "need(2003) = 50")
    edit(store, "table bought, bill", "table bill")
    assert cli("run", store, "--scenario", "hungry,famine").out == textwrap.dedent("""\
        trade  What is bought

                      2001    2002    2003
        ──────────────────────────────────
        bill  base      20      60      80
              hungry    20      90      80
                         0  +50.0%       0
              famine    20      60     100
                         0       0  +25.0%

                         2001 to 2003  first  last  min  max
        ────────────────────────────────────────────────────
        bought (t)  Purchases
          grain  base    ▁▁▅▅▆▆           10    40   10   40
                 hungry  ▁▁▇▇▆▆           10    40   10   45
                 famine  ▁▁▅▅██           10    50   10   50
    """)


def test_a_row_of_rounding_error_shows_as_zero(run):
    text = "model m\ntime 1 .. 2\nset s = {1, 2}\nparam p[s]\nlet x[i in s] = p[i] * t\n"
    assert str(run(text, {"p": [5000, 9e-13]})).splitlines()[-1].split() == ["2", "0", "0"]
