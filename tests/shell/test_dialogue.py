import json
import re
import shlex
from pathlib import Path
from unittest.mock import MagicMock

import pytest


def test_asking(shell):
    status, out, _ = shell(
        "switches", "params", "tables", "scenario", "find HECTARE", "crop", "margin[wild rice]"
    )
    assert status == 0
    assert {
        "tax none 1=none 2=half",
        "margin[crop] 3 to 5 usd/ha Earned on a hectare",
        "1 outcome What the year brings",
        "* base",
        "margin[crop] param usd/ha Earned on a hectare",
        "crop wheat, wild rice",
    } <= set(out)
    assert out[-1] == "wild rice 3"


def test_what_a_name_means(shell):
    status, out, _ = shell("quota = 6", "what quota", "? tax", "what permit(2002)")
    text = "\n".join(out)
    assert status == 0
    assert 'area["wheat"] <= quota' in text and "What the state takes" in text
    assert "changes.eq" not in text


@pytest.mark.parametrize(
    ("change", "kept"),
    [
        ("quota = 5", "40 40"),
        ("set margin[wild rice] += 1", "44 44"),
        ('margin["wheat"] *= 2; land(2002 ..) = 4', "58 40"),
        ("margin[crop] *= 2", "76 76"),
        ('margin[i in crop if i != "wheat"] = 0', "20 20"),
        ("tax = half", "19 19"),
        ("tax = 2", "19 19"),
        ("fix area[wheat] = 1", "32 32"),
        ("scenario large", "68 68"),
    ],
)
def test_a_change_is_never_shown_with_stale_results(shell, change, kept):
    status, out, _ = shell("kept", change, "kept")
    assert (status, [line for line in out if line.startswith("kept")]) == (
        0,
        ["kept (usd) 38 38", f"kept (usd) {kept}"],
    )


def test_edits_to_the_spec_and_the_data_are_followed(farm, cli, write, monkeypatch):
    def typing():
        yield from ("quota = 5", "compare")
        write("data/crop.csv", "crop,margin\nwheat,15\nwild rice,3\n")
        yield "compare"
        write(farm, farm.read_text().replace("kept = profit\n", "kept = profit + 1\n"))
        yield from ("kept", "undo", "kept")

    monkeypatch.setattr("sys.stdin", MagicMock(isatty=lambda: False, __iter__=lambda _: typing()))
    status, out, err = cli("shell", farm)
    last = [line.split()[-1] for line in out.splitlines() if re.match(r"(kept| +run \d )", line)]
    assert (status, last) == (0, ["38", "40", "78", "90", "91", "79"])
    assert err.count("were read again") == 2


def test_undo_and_reset(shell):
    _, out, _ = shell("quota = 5", "tax = half", "undo", "kept", "reset", "1", "undo")
    assert [line for line in out if "kept" in line] == ["kept (usd) 40 40", "kept (usd) 38 38"]
    assert out[-2:] == ["scenario base, with:", "quota = 5"]


def test_runs_are_kept_and_compared(shell):
    lines = "run", "land(2002) = 20", "run wide", "tax = half", "run", "show kept of 1"
    status, out, _ = shell(*lines, "compare 1 wide kept", "report runs.html")
    assert status == 0
    assert "kept (usd) 38 38" in out
    assert out[-3:] == ["kept (usd) run 1 38 38", "wide 38 68", "0 +78.9%"]
    assert "land(2002) = 20; tax = " in Path("runs.html").read_text("utf-8")


def test_compare_alone_is_against_no_changes(shell):
    assert shell("tax = half", "compare").out[-2:] == ["run 2 19 19", "-50.0% -50.0%"]


def test_shadow_prices(shell):
    _, out, _ = shell("binding", "room")
    assert {"room (usd per ha) 3 3", "permit (usd per ha) 2 2"} <= set(out)
    assert any(line.startswith("room.dual") and " 3 3" in line for line in out)


@pytest.mark.parametrize("file", ["", "other/mine.eq"])
def test_the_saved_scenario_repeats_the_run(shell, cli, file):
    changes = "margin[wheat] *= 2", "tax = half", "land(2002) += 1", "margin[wheat] += 1"
    options = "--scenario", "large", "--set", "quota=6"
    status, out, _ = shell(*changes, "kept", f"save mine {file}", options=options)
    # Wheat earns 11 on 6 hectares, rice 3 on 14 and then 15; half is kept.
    assert status == 0 and "kept (usd) 54.0 55.5" in out
    repeated = cli(*shlex.split(out[-1])[1:], "--json")
    assert json.loads(repeated.out)["scenarios"]["mine"]["results"]["kept"]["values"] == [54, 55.5]
    assert cli("fmt", "--check", file or "scenarios.eq").status == 0


def test_a_scenario_joins_the_others_with_their_line_ends(shell):
    _, out, _ = shell("quota *= 2", "save mine", "quota += 1", "save more", "quota")
    assert out[-1] == "quota (ha) 9"
    assert Path("scenarios.eq").read_bytes() == (
        b"scenario large {\r\n    land = 20\r\n}\r\n\r\nscenario mine {\r\n    quota *= 2\r\n}\r\n"
        b"\r\nscenario more extends mine {\r\n    quota += 1\r\n}\r\n"
    )


def test_a_bundled_model_is_left_as_it_is(shell, monkeypatch):
    before = Path("scenarios.eq").read_bytes()
    monkeypatch.setattr("geminate.shell.saving.package_folder", lambda name: Path.cwd())
    assert shell("quota = 1", "save mine").out[-2] == "saved `mine` in mine.eq; to repeat it:"
    assert Path("scenarios.eq").read_bytes() == before


def test_an_instance_keeps_its_data(shell, write):
    write("pair/pair.eq", 'time 2001 .. 2002\nuse "../model.eq" as north')
    status, out, err = shell(
        "north.margin[wheat] = 6", "north.tax = half", "north.kept", spec="pair"
    )
    assert (status, out[-1]) == (0, "north.kept (usd) 21 21"), err


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        (
            "shw kept",
            2,
            "`shw` is neither a command nor a name of the model\n  hint: did you mean `show`?",
        ),
        ("quot = 1", 1, "`quot` is not defined\n  hint: did you mean `quota`?"),
        ("tax = all", 2, "the switch `tax` cannot be `all`\n  hint: choose from none, half"),
        ("margin[weat]", 2, "`weat` is not in `crop`\n  hint: did you mean `wheat`?"),
        ("land(2002) = -1", 1, "land at t = 2002 is -1, but must be at least 0\n"),
        ("quota = 1 } scenario x { quota = 2", 2, "`quota = 1 } scenario x { quota = 2` is no"),
        ("show 2", 2, "there is no table 2\n  hint: `tables` lists them"),
        ("show kept of 4", 2, "there is no run `4`\n  hint: see `runs`"),
        ("save mine", 2, "there are no changes to save"),
        ("undo", 2, "there is nothing to undo"),
        ("reset quota", 2, "`reset` takes nothing after it"),
    ],
)
def test_a_script_stops_at_its_first_fault(shell, line, status, message):
    outcome = shell("# a comment", line, "kept")
    assert (outcome.status, outcome.out) == (status, [])
    assert f"error: {message}" in outcome.err and "changes.eq" not in outcome.err
    assert outcome.err.endswith(f"note: stopped at line 2 of the input: {line}\n")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("save large", "there is already a scenario `large`"),
        ("save ../up", "`../up` cannot name a scenario"),
        ("save mine model.eq", "model.eq already exists"),
    ],
)
def test_saving_overwrites_nothing(shell, line, message):
    assert shell("quota = 1", line).err.startswith(f"error: {message}\n")
