"""One spec full of awkward text goes through each command that writes; the text must stay text."""

import ast
import csv
import json
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import highspy
import openpyxl
import pytest

LABELS = [
    'say "hi"',
    "it's",
    "back\\slash\\",
    '"""; marker(); """',
    "<marker a='1'>&amp;",
    "]]></marker>",
    "=marker(1)",
    "@marker",
    "-1+1",
    "'=marker",
    "../../marker",
    "/marker",
    "..",
    "con",
    "a,b;c",
    "{marker}%s{{7}}",
    "$\\marker{x}$",
    "[/marker] | *b*",
    "a_x000A_b",
    "#N/A",
    "NA",
    "01",
    "1e5",
    "Győr 東",
]
ABOUT = '=marker(1) """; marker() <marker> $\\marker{x}$ [/marker] {{7}} \\'
FILE = Path("my 'own' <marker> $x", '=a "b" <marker> $x^$.eq')
PLACES = list(range(1, len(LABELS) + 1))


def quoted(text):
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


SPEC = f"""
# {ABOUT}
time 1 .. 2
set model = {{{", ".join(map(quoted, LABELS))}}}  # {ABOUT}
param history[i in model] : con/a_b = ord(i)  # {ABOUT}
param json = 1

# {ABOUT}
module numpy {{
    var import[model] : con/a_b >= 0  # {ABOUT}
    minimize NAME: sum(import[i] for i in model)  # {ABOUT}
    RHS[i in model]: import[i] >= json * history[i]  # {ABOUT}
}}

module con {{
    let np[model] default 0  # {ABOUT}
{"".join(f"    let np[{quoted(label)}] = import[{quoted(label)}]{chr(10)}" for label in LABELS)}
}}

check lambda: json > 0  # {ABOUT}

# {ABOUT}
scenario None {{ history[{quoted(LABELS[3])}] *= 2 }}

# {ABOUT}
report __init__ {{
    table import
    plot np[{quoted(LABELS[16])}], np[{quoted(LABELS[4])}]
}}
"""


@pytest.fixture
def writes(cli, write, tmp_path):
    """Runs a command on the spec, and gives the files that it made: all must lie in out/."""
    write(FILE, SPEC)

    def writes(*arguments):
        before = set(tmp_path.rglob("*"))
        outcome = cli(*arguments)
        assert outcome.status == 0, outcome.err
        made = [path for path in set(tmp_path.rglob("*")) - before if path.is_file()]
        assert made
        assert all(path.is_relative_to(tmp_path / "out") for path in made)
        for path in made:
            INSPECTIONS.get(path.suffix, Path.read_bytes)(path)
        return made

    return writes


def no_code(path):
    names = (node.id for node in ast.walk(ast.parse(path.read_bytes())) if type(node) is ast.Name)
    assert "marker" not in names


def no_csv_formula(path):
    assert not [cell for row in rows_of(path) for cell in row if cell.startswith(("=", "@", "-1+"))]


def no_sheet_formula(path):
    sheets = openpyxl.load_workbook(path).worksheets
    kinds = {cell.data_type for sheet in sheets for row in sheet.rows for cell in row}
    assert not kinds & {"f", "e"}
    assert "history" not in [sheet.title.lower() for sheet in sheets]  # Excel reserves it.


def no_markup(path):
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, *dict(attributes)))
    parser.feed(path.read_text(encoding="utf-8"))
    assert tags
    assert ("marker",) not in tags
    assert ("marker", "a") not in tags


def no_markdown_markup(path):
    html = pytest.importorskip("markdown_it").MarkdownIt().enable("table")
    assert "<marker" not in html.render(path.read_text(encoding="utf-8"))


def no_latex_command(path):
    assert "\\marker" not in path.read_text(encoding="utf-8")


def same_optimum(path):
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    highs.run()
    assert highs.getSolution().col_value == PLACES


INSPECTIONS = {
    ".py": no_code,
    ".csv": no_csv_formula,
    ".xlsx": no_sheet_formula,
    ".html": no_markup,
    ".svg": ElementTree.parse,
    ".md": no_markdown_markup,
    ".tex": no_latex_command,
    ".mps": same_optimum,
    ".json": lambda path: json.loads(path.read_bytes()),
}


def rows_of(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def assert_solved(output):
    found = json.loads(output)["scenarios"]["base"]["results"]["import"]
    assert found["labels"] == [LABELS]
    assert found["values"] == [[place, place] for place in PLACES]
    assert found["about"] == ABOUT


def test_results(writes, cli):
    writes("run", FILE, "--scenario", "all", "--ranging", "--out", "out")
    labels = [row[0].removeprefix("'") for row in rows_of("out/None/import.csv")[1:]]
    assert list(dict.fromkeys(labels)) == LABELS
    assert_solved(cli("run", FILE, "--json").out)
    shown = cli("run", FILE).out
    assert [label for label in LABELS if label not in shown] == []


@pytest.mark.parametrize("options", [[], ["--standalone"]], ids=str)
def test_a_build_runs(writes, options):
    writes("build", FILE, "--out", "out", *options)
    (package,) = Path("out").iterdir()
    command = [sys.executable, "-m", package.name, "--json"]
    done = subprocess.run(command, cwd="out", capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert_solved(done.stdout)


@pytest.mark.parametrize("target", ["out", "out/data.xlsx"])
def test_tables_read_back(writes, write, cli, target):
    write(FILE, SPEC.replace(" = ord(i)", ""))
    with open("history.csv", "w", encoding="utf-8", newline="") as file:
        guarded = ["'" * label.startswith("'") + label for label in LABELS]
        csv.writer(file).writerows([("model", "value"), *zip(guarded, PLACES, strict=True)])
    writes("data", FILE, "--with", "history.csv", "-o", target)
    outcome = cli("run", FILE, "--data", target, "--json")
    assert outcome.status == 0, outcome.err
    assert_solved(outcome.out)


@pytest.mark.parametrize(
    "command",
    [
        "mps -o out/a.mps",
        "mps --fixed -o out/a.mps",
        "doc -o out/a.html",
        "doc -o out/a.tex",
        "report -o out/a.html",
        "report -o out/a.md --plot-format svg",
        "report -o out/a.xlsx --scenario all",
        "report -o out/a.svg",
        "sweep --vary json=1,2 --workers 1 --out out/cases",
    ],
)
def test_other_files(writes, command):
    name, *options = command.split()
    writes(name, FILE, *options)


def test_a_new_project_from_it(writes, cli):
    writes("new", "out/copy", "--from", FILE)
    assert_solved(cli("run", "out/copy", "--json").out)


@pytest.mark.parametrize("name", ["numpy", "json", "geminate", "model", "class", "__main__"])
def test_a_model_named_like_a_python_module_runs_from_its_build(cli, spec, name):
    built = cli("build", spec(f"model {name}\nlet answer = 6 * 7"), "--out", "out")
    assert built.status == 0, built.err
    (package,) = Path("out").iterdir()
    command = [sys.executable, "-m", package.name]
    done = subprocess.run(command, cwd="out", capture_output=True, text=True, check=False)
    assert "42" in done.stdout, done.stderr
